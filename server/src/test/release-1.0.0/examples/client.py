#!/usr/bin/env python3
"""Balances on a maxbalance server over gRPC. Needs grpcio and grpcio-tools.

    client.py HOST:PORT                 a small matrix, in one call
    client.py HOST:PORT INPUT OUTPUT    a file of any size: upload, watch, resume and download

If the server has a token, put it in the environment variable MAXBALANCE_TOKEN.
"""

import os
import sys
import tempfile
import time
import uuid
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import TypeVar

import grpc
import grpc_tools
from grpc_tools import protoc

ROOT = Path(__file__).resolve().parent.parent
CHUNK_BYTES = 1 << 20
RETRIES = 120
T = TypeVar("T")


def generate_stubs(folder: str) -> None:
    """Runs protoc. A real project would do this once, in its build."""
    protos = next(ROOT.glob("proto*/**/maxbalance/v1/service.proto")).parents[2]
    well_known_types = Path(grpc_tools.__file__).parent / "_proto"
    arguments = [f"-I{protos}", f"-I{well_known_types}", f"--python_out={folder}", f"--grpc_python_out={folder}"]
    if protoc.main(["protoc", *arguments, "maxbalance/v1/balance.proto", "maxbalance/v1/service.proto"]):
        sys.exit("protoc failed")
    sys.path.insert(0, folder)


STUBS = tempfile.TemporaryDirectory()
generate_stubs(STUBS.name)
from maxbalance.v1 import service_pb2 as api  # noqa: E402
from maxbalance.v1.service_pb2_grpc import BalanceServiceStub  # noqa: E402

TOKEN = os.environ.get("MAXBALANCE_TOKEN")
METADATA = [("authorization", f"Bearer {TOKEN}")] if TOKEN else []


def balance_small_matrix(service: BalanceServiceStub) -> None:
    matrix = api.Matrix(size=3, rows=[0, 1, 1, 2, 2], columns=[1, 0, 2, 0, 1], values=[64, 1, 0.5, 0.125, 8])
    potential: list[float] = []
    values: list[float] = []
    for response in service.Balance(api.BalanceRequest(matrix=matrix), metadata=METADATA):
        for iteration in response.iterations:
            print(f"iteration {iteration.sequence}: mean {iteration.mean:.6g} on {list(iteration.tails)}")
        potential += response.result.potential
        values += response.result.values
    print("potential:", *(f"{p:.6g}" for p in potential))
    print("values:", *(f"{value:.6g}" for value in values))


def persist(step: Callable[[], T]) -> T:
    """Repeats a step while the server is away. Each step goes on from where it broke off."""
    for _ in range(RETRIES):
        try:
            return step()
        except grpc.RpcError as error:
            if error.code() != grpc.StatusCode.UNAVAILABLE:
                raise
            time.sleep(0.5)
    return step()


def upload(service: BalanceServiceStub, path: Path) -> str:
    """The request id makes sure that a repeated upload gives the same job."""
    header = api.SubmitHeader(name=path.name, declared_size=path.stat().st_size, request_id=str(uuid.uuid4()))

    def messages() -> Iterator[api.SubmitJobRequest]:
        yield api.SubmitJobRequest(header=header)
        with path.open("rb") as file:
            while chunk := file.read(CHUNK_BYTES):
                yield api.SubmitJobRequest(content=chunk)

    return persist(lambda: service.SubmitJob(messages(), metadata=METADATA).job.id)


def watch(service: BalanceServiceStub, job_id: str) -> api.Job:
    """Prints each iteration once, and returns the ended job."""
    request = api.WatchJobRequest(job_id=job_id, omit_arcs=True)

    def resume() -> api.Job:
        for response in service.WatchJob(request, metadata=METADATA):
            for iteration in response.iterations:
                print(f"iteration {iteration.sequence}: mean {iteration.mean:.6g}")
                request.after_sequence = iteration.sequence
        return response.job

    return persist(resume)


def download(service: BalanceServiceStub, job_id: str, path: Path) -> None:
    suffixes = path.suffixes[-2:] if path.suffix == ".gz" else [path.suffix]
    request = api.ReadResultRequest(job_id=job_id, file_name="result" + "".join(suffixes))
    with path.open("wb") as file:

        def resume() -> None:
            for response in service.ReadResult(request, metadata=METADATA):
                request.offset += file.write(response.content)

        persist(resume)


def balance_file(service: BalanceServiceStub, source: Path, target: Path) -> None:
    job = watch(service, upload(service, source))
    if job.state != api.JOB_STATE_SUCCEEDED:
        sys.exit(job.error.message or "the job was cancelled")
    download(service, job.id, target)
    print(f"job {job.id}: imbalance {job.summary.imbalance:.3g}, result in {target}")


def main(arguments: list[str]) -> None:
    if len(arguments) not in (1, 3):
        sys.exit(__doc__)
    with grpc.insecure_channel(arguments[0], [("grpc.max_reconnect_backoff_ms", 1000)]) as channel:
        service = BalanceServiceStub(channel)
        try:
            if len(arguments) == 1:
                balance_small_matrix(service)
            else:
                balance_file(service, Path(arguments[1]), Path(arguments[2]))
        except grpc.RpcError as error:
            sys.exit(f"{error.code().name}: {error.details()}")


if __name__ == "__main__":
    main(sys.argv[1:])

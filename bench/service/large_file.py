"""Sends a 1 GB matrix in and out, over HTTP and over gRPC, through a server with a heap of 64 MB.

Only the solving is done by a server with a large heap, on the same data folder. It needs 7 GB of disk.
"""

import filecmp
import shutil
import subprocess
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

import grpc
import numpy as np
from harness import LAUNCHER, Server

import client  # isort: skip

SIZE, DIGITS = 7100, 19
T = TypeVar("T")


def write_matrix(path: Path) -> None:
    rng = np.random.default_rng(1)
    with path.open("wb") as file:
        file.write(f"%%MatrixMarket matrix array real general\n{SIZE} {SIZE}\n".encode())
        for _ in range(SIZE):
            column = rng.integers(ord("0"), ord("9") + 1, (SIZE, DIGITS + 1), np.uint8)
            column[:, 3], column[:, -1] = ord("."), ord("\n")
            file.write(column.tobytes())


def timed(what: str, step: Callable[[], T]) -> T:
    start = time.monotonic()
    value = step()
    print(f"{what}: {time.monotonic() - start:.1f} s", flush=True)
    return value


def stub(server: Server) -> client.BalanceServiceStub:
    return client.BalanceServiceStub(grpc.insecure_channel(server.address))


def main(folder: Path) -> None:
    source, expected, received, data = (folder / name for name in ("in.mtx", "local.mtx", "out.mtx", "data"))
    write_matrix(source)
    subprocess.run([LAUNCHER, "balance", source, "-o", expected], check=True, stdout=subprocess.DEVNULL)
    print(f"input {source.stat().st_size / 1e9:.2f} GB, result {expected.stat().st_size / 1e9:.2f} GB")
    with Server(data, "--workers", "0", heap="64m") as server, source.open("rb") as file:
        over_http = timed("upload over HTTP", lambda: server.submit(file))
        over_grpc = timed("upload over gRPC", lambda: client.upload(stub(server), source))
    with Server(data, heap="3g") as server:
        for job_id in over_http, over_grpc:
            server.finish(job_id)
        for job_id in over_http, over_grpc:
            server.open("GET", f"/v1/jobs/{job_id}/files/result.mtx").close()
    with Server(data, "--workers", "0", heap="64m") as server:
        with received.open("wb") as file:
            path = f"/v1/jobs/{over_http}/files/result.mtx"
            timed("download over HTTP", lambda: shutil.copyfileobj(server.open("GET", path), file, 1 << 20))
        assert filecmp.cmp(expected, received, shallow=False)
        timed("download over gRPC", lambda: client.download(stub(server), over_grpc, received))
        assert filecmp.cmp(expected, received, shallow=False)
    print("both results have the command line's bytes")


with tempfile.TemporaryDirectory() as scratch:
    main(Path(scratch))

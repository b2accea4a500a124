"""What 20,000 calls on a 3 x 3 matrix leave on disk: with discard, and with a cap of 40 MB on the folder."""

import subprocess
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor, wait
from pathlib import Path

import grpc
from harness import Server

from client import BalanceServiceStub, api  # isort: skip

CLIENTS, CALLS = 8, 20_000
MATRIX = api.Matrix(size=3, rows=[0, 1, 1, 2, 2], columns=[1, 0, 2, 0, 1], values=[64, 1, 0.5, 0.125, 8])


def call(address: str, discard: bool) -> None:
    with grpc.insecure_channel(address, [("grpc.use_local_subchannel_pool", 1)]) as channel:
        service = BalanceServiceStub(channel)
        for _ in range(CALLS // CLIENTS):
            responses = service.Balance(api.BalanceRequest(matrix=MATRIX, discard=discard))
            assert sum(len(response.result.values) for response in responses) == len(MATRIX.values)


def megabytes(folder: str) -> float:
    """What du reports. It complains of files that go while it counts."""
    return int(subprocess.run(["du", "-sk", folder], capture_output=True).stdout.split()[0]) * 1024 / 1e6


def main() -> None:
    for title, discard in ("discard", True), ("a cap of 40 MB", False):
        flags = [] if discard else ["--max-data-bytes=40000000"]
        with tempfile.TemporaryDirectory() as folder, Server(Path(folder), *flags) as server:
            start, most = time.perf_counter(), 0.0
            with ThreadPoolExecutor(CLIENTS) as threads:
                clients = [threads.submit(call, server.address, discard) for _ in range(CLIENTS)]
                while wait(clients, timeout=1).not_done:
                    most = max(most, megabytes(folder))
            for client in clients:
                client.result()
            rate = CALLS / (time.perf_counter() - start)
            print(
                f"{title}: {megabytes(folder):.2f} MB left, at most {most:.1f} MB meanwhile, {rate:.0f} calls a second"
            )


main()

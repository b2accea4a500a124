"""The warm round trip of Balance on a dense 100 x 100 matrix, and the jobs a second that 16 clients get."""

import random
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import grpc
from harness import Server, percentile

from client import BalanceServiceStub, api  # isort: skip

SIZE, CLIENTS, CALLS = 100, 16, 500
# On two cores, Java is still compiling until about this many calls have been made.
WARMING_CALLS = 3000
RNG = random.Random(1)
REQUEST = api.BalanceRequest(
    matrix=api.Matrix(
        size=SIZE,
        rows=[entry // SIZE for entry in range(SIZE * SIZE)],
        columns=[entry % SIZE for entry in range(SIZE * SIZE)],
        values=[RNG.lognormvariate(0, 5) for _ in range(SIZE * SIZE)],
    )
)


def call(address: str, count: int) -> list[float]:
    times = []
    with grpc.insecure_channel(address, [("grpc.use_local_subchannel_pool", 1)]) as channel:
        service = BalanceServiceStub(channel)
        for _ in range(count):
            start = time.perf_counter()
            assert sum(len(response.result.values) for response in service.Balance(REQUEST)) == SIZE * SIZE
            times.append(time.perf_counter() - start)
    return times


def main() -> None:
    with tempfile.TemporaryDirectory() as folder, Server(Path(folder)) as server:
        first = call(server.address, WARMING_CALLS)[:CALLS]
        print(f"a new server's first {CALLS} calls: median {1e3 * percentile(first, 0.5):.1f} ms")
        times = call(server.address, CALLS)
        median, slow = (1e3 * percentile(times, share) for share in (0.5, 0.99))
        print(f"one client: {len(times)} calls, median {median:.1f} ms, 99th percentile {slow:.1f} ms")
        start = time.perf_counter()
        with ThreadPoolExecutor(CLIENTS) as clients:
            calls = sum(map(len, clients.map(call, [server.address] * CLIENTS, [CALLS // 5] * CLIENTS)))
        print(f"{CLIENTS} clients: {calls / (time.perf_counter() - start):.0f} jobs a second")


main()

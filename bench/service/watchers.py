"""How much 50 watchers slow a job of 10^6 vertices, and how promptly /healthz answers meanwhile.

Half watch over gRPC and half over WebSocket, all with arcs, and five of each half never read.
"""

import http.client
import multiprocessing
import socket
import statistics
import tempfile
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from multiprocessing.synchronize import Event
from pathlib import Path

import grpc
from harness import Server, percentile, random_graph

from client import api  # isort: skip

READING, STALLED, ROUNDS = 20, 5, 3
NORMAL_CLOSE = b"\x88\x02\x03\xe8"


def open_websocket(server: Server, job_id: str, query: str = "") -> socket.socket:
    connection = socket.create_connection(("127.0.0.1", server.port))
    connection.sendall(
        f"GET /v1/jobs/{job_id}/watch{query} HTTP/1.1\r\nHost: localhost\r\n"
        "Connection: Upgrade\r\nUpgrade: websocket\r\n"
        f"Sec-WebSocket-Version: 13\r\nSec-WebSocket-Key: {'A' * 22}==\r\n\r\n".encode()
    )
    return connection


def read_websocket(server: Server, job_id: str, query: str = "") -> int:
    total, tail, buffer = 0, b"", memoryview(bytearray(1 << 20))
    with open_websocket(server, job_id, query) as connection:
        while tail != NORMAL_CLOSE:
            count = connection.recv_into(buffer)
            assert count, "the watch broke off"
            total += count
            tail = (tail + buffer[max(0, count - 4) : count])[-4:]
    return total


def open_grpc(server: Server, job_id: str) -> grpc.Call:
    """On a connection of its own. Messages are not parsed: real watchers would do that on their own machines."""
    channel = grpc.insecure_channel(server.address, [("grpc.use_local_subchannel_pool", 1)])
    watch = channel.unary_stream("/maxbalance.v1.BalanceService/WatchJob")
    call = watch(api.WatchJobRequest(job_id=job_id).SerializeToString())
    call.channel = channel
    return call


def read_grpc(server: Server, job_id: str) -> int:
    return sum(len(message) for message in open_grpc(server, job_id))


def probe(port: int, stop: Event, results: multiprocessing.Queue) -> None:
    connection, seconds = http.client.HTTPConnection("127.0.0.1", port), []
    while not stop.wait(0.01):
        start = time.perf_counter()
        connection.request("GET", "/healthz")
        assert connection.getresponse().read() == b"ok\n"
        seconds.append(time.perf_counter() - start)
    results.put(seconds)


def watched(server: Server, graph: bytes) -> tuple[float, list[float]]:
    processes = multiprocessing.get_context("spawn")
    stop, results = processes.Event(), processes.Queue()
    processes.Process(target=probe, args=(server.port, stop, results)).start()
    job_id = server.submit(graph)
    sockets = [open_websocket(server, job_id) for _ in range(STALLED)]
    calls = [open_grpc(server, job_id) for _ in range(STALLED)]
    clients: list[Callable[[Server, str], int]] = [read_websocket, read_grpc]
    with ThreadPoolExecutor(2 * READING) as threads:
        readers = [threads.submit(read, server, job_id) for read in clients * READING]
        seconds = server.finish(job_id)["summary"]["solveSeconds"]
        ended = time.monotonic()
        received = sum(reader.result() for reader in readers)
    print(
        f"  watched {seconds:.2f} s; {received / 1e9:.1f} GB received, {time.monotonic() - ended:.1f} s after the end"
    )
    stop.set()
    for connection in sockets:
        connection.close()
    for call in calls:
        call.cancel()
    return seconds, results.get()


def main() -> None:
    graph = random_graph(10**6)
    with tempfile.TemporaryDirectory() as folder, Server(Path(folder)) as server:
        watched(server, random_graph(10**5))
        alone, beside, health = [], [], []
        for _ in range(ROUNDS):
            alone.append(server.finish(server.submit(graph))["summary"]["solveSeconds"])
            print(f"unwatched {alone[-1]:.2f} s")
            seconds, answers = watched(server, graph)
            beside.append(seconds)
            health += answers
    print(f"ratio of the medians {statistics.median(beside) / statistics.median(alone):.2f}")
    print(f"/healthz: {len(health)} probes, 99th percentile {1e3 * percentile(health, 0.99):.1f} ms")


if __name__ == "__main__":
    main()

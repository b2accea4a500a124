"""How much the page's live map slows a job of 10^6 vertices. The limit is 15%.

Each viewer does what the page does, but without its pause: it watches without arcs, and asks for tile after tile. Half
ask for the whole matrix, and half for a part of their own. With --core the server has that one core alone, so that
drawing takes its time from the solver.
"""

import argparse
import statistics
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from harness import Server, random_graph, until
from watchers import read_websocket

LIMIT = 1.15


def view(server: Server, job_id: str, query: str) -> int:
    """Returns how many tiles of the running job came."""
    until(lambda: "input" in server.job(job_id), 0.1)
    tiles = 0
    while server.job(job_id)["phase"] in ("PHASE_READING", "PHASE_SOLVING"):
        if b'"settled"' in server.open("GET", f"/v1/jobs/{job_id}/views/tile?{query}").read():
            tiles += 1
    return tiles


def viewed(server: Server, graph: bytes, vertices: int, viewers: int) -> float:
    job_id = server.submit(graph)
    parts = [f"row={k * vertices // viewers}&step={vertices // 1024 + 1}" for k in range(viewers // 2)]
    queries = ["order=contraction"] * (viewers - len(parts)) + parts
    with ThreadPoolExecutor(2 * viewers) as threads:
        watches = [threads.submit(read_websocket, server, job_id, "?omitArcs=true") for _ in queries]
        tiles = [threads.submit(view, server, job_id, query) for query in queries]
        seconds = server.finish(job_id)["summary"]["solveSeconds"]
        counts = [count.result() for count in tiles]
        assert all(watch.result() for watch in watches)
    assert any(counts), "the job ended before a tile came; give it more vertices"
    print(f"   viewed {seconds:.2f} s; tiles for each viewer: {counts}")
    return seconds


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--vertices", type=int, default=10**6)
    parser.add_argument("--viewers", type=int, default=1)
    parser.add_argument("--rounds", type=int, default=5)
    parser.add_argument("--core", type=int)
    given = parser.parse_args()
    graph = random_graph(given.vertices)
    with tempfile.TemporaryDirectory() as folder, Server(Path(folder), core=given.core) as server:
        viewed(server, graph, given.vertices, given.viewers)
        alone, beside = [], []
        for _ in range(given.rounds):
            alone.append(server.finish(server.submit(graph))["summary"]["solveSeconds"])
            print(f"unwatched {alone[-1]:.2f} s")
            beside.append(viewed(server, graph, given.vertices, given.viewers))
    ratio = statistics.median(beside) / statistics.median(alone)
    print(f"ratio of the medians {ratio:.2f}, {'within' if ratio <= LIMIT else 'past'} the limit of {LIMIT}")


if __name__ == "__main__":
    main()

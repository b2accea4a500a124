"""A batch of medium jobs on one node and on two, each with one worker and pinned to a core; then what a tiny job costs
each kind of node, and how soon a lost node's job restarts."""

import signal
import tempfile
import time
from pathlib import Path

from harness import Server, random_graph, until

BATCH, TINY_BATCH = 40, 1500
MEDIUM, TINY, LONG = random_graph(50_000), random_graph(10), random_graph(500_000)

# A cluster's ports must be below those that the system gives to outgoing connections.
MEMBERS = [f"127.0.0.1:{port}" for port in (15701, 15702, 15703)]


def node(data: Path, index: int, workers: int = 1) -> Server:
    cluster = "--cluster-bind", MEMBERS[index], "--cluster-members", ",".join(MEMBERS)
    return Server(data, "--workers", str(workers), *cluster, heap="2g", core=index % 2)


def batch(server: Server, graph: bytes, count: int) -> float:
    start = time.monotonic()
    for job_id in [server.submit(graph) for _ in range(count)]:
        server.finish(job_id)
    return time.monotonic() - start


def failover(front: Server, nodes: dict[str, Server], how: signal.Signals) -> float:
    job_id = front.submit(LONG)
    until(lambda: front.job(job_id)["member"])
    victim = nodes[front.job(job_id)["member"]].process
    victim.send_signal(how)
    seconds = until(lambda: front.job(job_id)["attempts"] == 2)
    victim.send_signal(signal.SIGCONT)
    front.finish(job_id)
    return seconds


def overheads(first: Server, second: Server, bystander: Server) -> None:
    batch(first, TINY, TINY_BATCH)
    before = [server.cpu_seconds() for server in (first, second, bystander)]
    seconds = batch(first, TINY, TINY_BATCH)
    used = [1e3 * (s.cpu_seconds() - b) / TINY_BATCH for s, b in zip((first, second, bystander), before)]
    print(f"tiny jobs: {TINY_BATCH / seconds:.0f} a second; processor time a job {used[0] + used[1]:.1f} ms on the two")
    print(f"  nodes that take and run them, and {used[2]:.2f} ms on a node that only hears of them")


def main(data: Path) -> None:
    with node(data, 0) as first:
        batch(first, MEDIUM, BATCH // 2)
        alone = batch(first, MEDIUM, BATCH)
        with node(data, 1) as second:
            batch(first, MEDIUM, BATCH)
            together = batch(first, MEDIUM, BATCH)
            print(f"{BATCH} jobs: one node {alone:.1f} s, two {together:.1f} s, {alone / together:.2f} times as fast")
            with node(data, 2, workers=0) as front:
                overheads(first, second, front)
                nodes = {MEMBERS[0]: first, MEMBERS[1]: second}
                print(f"restart after SIGSTOP: {failover(front, nodes, signal.SIGSTOP):.1f} s")
                until(lambda: all(s.open("GET", "/v1/members").read().count(b"name") == 3 for s in nodes.values()))
                print(f"restart after SIGKILL: {failover(front, nodes, signal.SIGKILL):.1f} s")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        main(Path(folder))

"""How long a worker takes to let go of a job of 10^6 vertices that is cancelled, in each phase."""

import tempfile
import time
from pathlib import Path

from harness import Server, random_graph, until

PHASES = "READING", "SOLVING", "CHECKING", "WRITING"


def cancel_in(server: Server, graph: bytes, phase: str) -> str:
    job_id = server.submit(graph)
    until(lambda: (job := server.job(job_id))["phase"] == f"PHASE_{phase}" or "endTime" in job)
    start = time.monotonic()
    server.open("POST", f"/v1/jobs/{job_id}/cancel")
    until(lambda: server.metric("maxbalance_memory_reserved_bytes") == 0)
    seconds = time.monotonic() - start
    return f"{seconds:.2f} s" if server.job(job_id)["state"] == "JOB_STATE_CANCELLED" else "over too soon to cancel"


def main() -> None:
    graph = random_graph(10**6)
    with tempfile.TemporaryDirectory() as folder, Server(Path(folder)) as server:
        for phase in PHASES:
            print(f"{phase.lower()}: {cancel_in(server, graph, phase)}")


main()

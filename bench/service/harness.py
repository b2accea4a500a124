"""What the service's benchmarks share: a server on loopback, its HTTP API, and inputs."""

import http.client
import json
import os
import random
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any, BinaryIO

ROOT = Path(__file__).resolve().parents[2]
LAUNCHER = os.environ.get("MAXBALANCE", str(ROOT / "maxbalance"))
sys.path.insert(0, str(ROOT / "examples"))


class Server:
    """A server on a free port, which leaving the `with` block ends."""

    def __init__(self, data: Path, *flags: str, heap: str = "4g", core: int | None = None) -> None:
        pinning = [] if core is None else ["taskset", "-c", str(core)]
        self.process = subprocess.Popen(
            [*pinning, LAUNCHER, "serve", "--port", "0", "--data-dir", str(data), *flags],
            env={**os.environ, "JAVA_OPTS": f"-Xmx{heap}"},
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            text=True,
        )
        assert self.process.stdout
        self.port = int(self.process.stdout.readline().rsplit(":", 1)[1])
        self.address = f"127.0.0.1:{self.port}"

    def __enter__(self) -> "Server":
        return self

    def __exit__(self, *exception: object) -> None:
        self.process.kill()
        self.process.wait()

    def open(self, method: str, path: str, body: bytes | BinaryIO | None = None) -> http.client.HTTPResponse:
        connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=600, blocksize=1 << 20)
        connection.request(method, path, body)
        reply = connection.getresponse()
        assert reply.status < 300, reply.read()
        return reply

    def submit(self, body: bytes | BinaryIO) -> str:
        return json.load(self.open("POST", "/v1/jobs", body))["id"]

    def job(self, job_id: str) -> dict[str, Any]:
        return json.load(self.open("GET", f"/v1/jobs/{job_id}"))

    def finish(self, job_id: str) -> dict[str, Any]:
        """Waits for a job, which must succeed."""
        until(lambda: "endTime" in self.job(job_id), 0.1)
        job = self.job(job_id)
        assert "summary" in job, job
        return job

    def metric(self, name: str) -> float:
        lines = self.open("GET", "/metrics").read().decode().splitlines()
        return next(float(line.split()[-1]) for line in lines if line.startswith(name))

    def cpu_seconds(self) -> float:
        fields = Path(f"/proc/{self.process.pid}/stat").read_text().rsplit(")", 1)[1].split()
        return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")


def until(condition: Callable[[], object], pause: float = 0.01) -> float:
    """Waits until the condition holds, and returns the seconds that took."""
    start = time.monotonic()
    while not condition():
        assert time.monotonic() - start < 600, "it never came true"
        time.sleep(pause)
    return time.monotonic() - start


def random_graph(vertices: int) -> bytes:
    """A ring with three random chords a vertex, as DIMACS."""
    rng = random.Random(vertices)
    arcs = [(v, (v + 1) % vertices) for v in range(vertices)]
    arcs += [(rng.randrange(vertices), rng.randrange(vertices)) for _ in range(3 * vertices)]
    lines = [f"a {tail + 1} {head + 1} {rng.randrange(10**9)}\n" for tail, head in arcs]
    return (f"p random {vertices} {len(arcs)}\n" + "".join(lines)).encode()


def percentile(values: list[float], share: float) -> float:
    return sorted(values)[int(share * (len(values) - 1))]

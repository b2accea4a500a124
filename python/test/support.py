"""What the tests share: inputs, real servers and processes, and a relay that breaks connections."""

import contextlib
import os
import select
import socket
import subprocess
import sys
import textwrap
import threading
import time
from pathlib import Path

import numpy as np
from scipy import sparse

import maxbalance

CHECKOUT = Path(__file__).resolve().parents[2]
EXAMPLES = CHECKOUT / "examples"
LAUNCHER = CHECKOUT / "server/target/maxbalance/bin/maxbalance"
PATIENCE_SECONDS = 120


def dense(size, seed=1):
    rng = np.random.default_rng(seed)
    return rng.lognormal(0, 2, (size, size)) * rng.choice([-1, 1], (size, size))


def ring_with_chords(size, seed=1):
    rng = np.random.default_rng(seed)
    rows = np.tile(np.arange(size), 4)
    columns = np.concatenate([(np.arange(size) + 1) % size, rng.integers(size, size=3 * size)])
    return sparse.csr_array((rng.lognormal(0, 1, len(rows)), (rows, columns)), shape=(size, size))


def endless():
    """An input and options whose first iterations come soon, and whose last would take minutes."""
    return ring_with_chords(3000), {"method": "karp"}


def scaled(matrix, result):
    return result.factors[:, None] * matrix / result.factors


def until(condition):
    deadline = time.monotonic() + PATIENCE_SECONDS
    while not condition():
        assert time.monotonic() < deadline, "it never came true"
        time.sleep(0.02)


def private_jobs():
    return os.listdir(maxbalance._PRIVATE.child.folder / "jobs")


def has_ended(pid):
    """A process that nobody has waited for is still listed, in the state Z."""
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[0] == "Z"
    except (FileNotFoundError, ProcessLookupError):
        return True


@contextlib.contextmanager
def python(folder, code, stderr=None, **environment):
    """Another Python, in a session of its own, that imports what this one does and has `folder` for temporary files."""
    script = folder / "script.py"
    script.write_text("import os, sys, time, maxbalance, support\n" + textwrap.dedent(code))
    paths = os.pathsep.join([str(Path(maxbalance.__file__).parents[1]), str(Path(__file__).parent)])
    with subprocess.Popen(
        [sys.executable, script],
        env={**os.environ, "PYTHONPATH": paths, "TMPDIR": str(folder), **environment},
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=stderr,
        text=True,
        start_new_session=True,
    ) as process:
        watchdog = threading.Timer(PATIENCE_SECONDS, process.kill)
        watchdog.start()
        try:
            yield process
        finally:
            watchdog.cancel()
            process.kill()


def printed(folder, code, **environment):
    with python(folder, code, **environment) as process:
        output = process.stdout.read()
        assert process.wait() == 0, output
        return output


class SharedServer:
    """`maxbalance serve` with a token and TLS."""

    token = "a secret"

    def __init__(self, folder):
        self.folder = folder
        self.certificate = folder / "cert.pem"
        self.port = 0
        (folder / "token").write_text(self.token)
        openssl = "openssl req -x509 -newkey rsa:2048 -nodes -days 1 -keyout key.pem -out cert.pem -subj /CN=localhost"
        subprocess.run(
            [*openssl.split(), "-addext", "subjectAltName=IP:127.0.0.1"], cwd=folder, check=True, capture_output=True
        )
        self.start()

    def start(self):
        flags = f"--port {self.port} --token-file token --tls-cert cert.pem --tls-key key.pem".split()
        with (self.folder / "log").open("a") as log:
            self.process = subprocess.Popen(
                [LAUNCHER, "serve", *flags], cwd=self.folder, stdout=subprocess.PIPE, stderr=log, text=True
            )
        with self.process.stdout as output:
            self.port = int(output.readline().rpartition(":")[2])

    def kill(self):
        self.process.kill()
        self.process.wait()

    def connect(self, port=None, **changes):
        settings = {"token": self.token, "tls_ca": self.certificate, **changes}
        return maxbalance.connect(f"127.0.0.1:{port or self.port}", **settings)


class Relay:
    """Passes connections on to a port of loopback, and breaks one off when it has carried the bytes that are allowed."""

    def __init__(self, target):
        self.bytes_allowed = float("inf")
        self.breaks = 0
        self._target = target
        self._listener = socket.create_server(("127.0.0.1", 0))
        self.port = self._listener.getsockname()[1]
        threading.Thread(target=self._accept, daemon=True).start()

    def _accept(self):
        with contextlib.suppress(OSError):
            while True:
                threading.Thread(target=self._carry, args=self._listener.accept()[:1], daemon=True).start()

    def _carry(self, client):
        with contextlib.suppress(OSError), client, socket.create_connection(("127.0.0.1", self._target)) as server:
            other = {client: server, server: client}
            while piece := (side := select.select(other, [], [])[0][0]).recv(16384):
                self.bytes_allowed -= len(piece)
                if self.bytes_allowed < 0:
                    self.bytes_allowed = float("inf")
                    self.breaks += 1
                    return
                other[side].sendall(piece)

    def close(self):
        self._listener.shutdown(socket.SHUT_RDWR)
        self._listener.close()

"""A server as a child process, on loopback, with a token and a temporary folder.

The child reads its standard input, a pipe that only this process holds. The system closes that however this process
ends, and the child then removes its folder and exits.
"""

from __future__ import annotations

import os
import re
import secrets
import shutil
import subprocess
import tempfile
import threading
from collections import deque
from pathlib import Path

from ._errors import ServerError
from ._web_transport import WebTransport

_START_SECONDS = 120
_READY = re.compile(r"maxbalance is ready at http://(\S+)\s")
_JAVA_SETTINGS = (
    "-Dmaxbalance.temporary=true",
    "-XX:+IgnoreUnrecognizedVMOptions",
    # Java loads only the package's own jars, and starts sooner if it does not verify them.
    "-XX:+UnlockDiagnosticVMOptions",
    "-XX:-BytecodeVerificationRemote",
    # A small call runs most methods once, so by default the first 200 calls would all be interpreted.
    "-XX:Tier0InvokeNotifyFreqLog=4",
    "-XX:Tier3MinInvocationThreshold=15",
    "-XX:Tier3InvocationThreshold=30",
    # The caller's next step needs the memory that a large job took, so an idle server gives it back.
    "-XX:G1PeriodicGCInterval=10000",
)
_GET_JAVA = (
    "maxbalance needs Java 17 or later, {}. Install it with `apt install default-jre-headless`, `brew install openjdk`"
    " or `conda install -c conda-forge openjdk`, and put it on the PATH or set JAVA_HOME."
)


def _launcher() -> list[str]:
    """A wheel carries the server. In a checkout it is where the last build left it."""
    package = Path(__file__).resolve().parent
    for home in (package / "_dist", package / "../../../server/target/maxbalance"):
        if (home / "lib/maxbalance.jar").exists():
            script = home.resolve() / "bin/maxbalance"
            return [f"{script}.cmd"] if os.name == "nt" else [shutil.which("bash") or "/bin/bash", str(script)]
    raise ServerError("the package lacks its server; install it with pip, or run ./maxbalance once", "UNAVAILABLE")


def _java_problem() -> str | None:
    """Why no server can start on the Java that the launcher picks, if that is so."""
    home = os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=os.path.join(home, "bin") if home else None)
    if java is None:
        return f"but JAVA_HOME is {home}, which has none" if home else "but there is none on the PATH"
    try:
        printed = subprocess.run([java, "-version"], capture_output=True, text=True, timeout=_START_SECONDS).stderr
    except (OSError, subprocess.TimeoutExpired):
        printed = ""
    version = re.search(r'version "(?:1\.)?(\d+)', printed)
    if version is None:
        return f"but {java} does not run"
    return f"but {java} is Java {version[1]}" if int(version[1]) < 17 else None


class Child:
    """A running server. A forked process may go on using it, but only the process that started it ends it."""

    def __init__(self) -> None:
        command = _launcher()
        token = secrets.token_hex(32)
        self._owner = os.getpid()
        self.address: str | None = None
        self._last_lines: deque[str] = deque(maxlen=20)
        self._started = threading.Event()
        self.folder = Path(tempfile.mkdtemp(prefix="maxbalance-"))
        try:
            (self.folder / "token").write_text(token)
            self.process = subprocess.Popen(
                [*command, "serve", self.folder],
                env={**os.environ, "JAVA_OPTS": " ".join([*_JAVA_SETTINGS, os.environ.get("JAVA_OPTS", "")])},
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=subprocess.STDOUT,
                bufsize=0,
                # Ctrl-C goes to a terminal's whole process group, and is meant only for the job.
                start_new_session=True,
            )
        except OSError as cause:
            shutil.rmtree(self.folder, ignore_errors=True)
            raise ServerError(f"the private server did not start: {cause}", "UNAVAILABLE") from None
        try:
            threading.Thread(target=self._read_log, name="maxbalance-log", daemon=True).start()
            self._started.wait(_START_SECONDS)
            if self.address is None:
                problem = _java_problem()
                why = _GET_JAVA.format(problem) if problem else "the private server did not start:\n" + self.log()
                raise ServerError(why, "UNAVAILABLE")
        except BaseException:
            self.stop()
            raise
        self.transport: WebTransport = WebTransport(self.address, token, None, retry_seconds=0)

    def _read_log(self) -> None:
        """Keeps the pipe empty, so that the server never waits to log."""
        assert self.process.stdout
        with self.process.stdout as pipe:
            while piece := pipe.read(4096):
                self._last_lines.append(piece.decode(errors="replace"))
                if self.address is None and (ready := _READY.search(self.log())):
                    self.address = ready[1]
                    self._started.set()
        self._started.set()

    def log(self) -> str:
        """The end of what the server has printed."""
        return "".join(self._last_lines.copy())[-4096:]

    def is_running(self) -> bool:
        if os.getpid() == self._owner:
            return self.process.poll() is None
        # A forked process cannot ask for the status of its parent's child, but a server that ends loses its folder.
        return self.folder.exists()

    def ends_within(self, wait_seconds: float) -> bool:
        """A forked process cannot wait for its parent's child, and takes a failed call for the end."""
        if os.getpid() != self._owner:
            return True
        try:
            self.process.wait(wait_seconds)
        except subprocess.TimeoutExpired:
            return False
        return True

    def close_pipe(self) -> None:
        assert self.process.stdin
        self.process.stdin.close()

    def stop(self) -> None:
        """Nothing in the folder is worth an orderly stop."""
        if os.getpid() == self._owner:
            # Removed first, in case this process is ended between the steps, and again for what was written meanwhile.
            shutil.rmtree(self.folder, ignore_errors=True)
            self.process.kill()
            self.process.wait()
            self.close_pipe()
            shutil.rmtree(self.folder, ignore_errors=True)

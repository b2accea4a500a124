"""The server behind the package's functions. It is started by the first call, and again if it has died."""

from __future__ import annotations

import atexit
import os
import threading
from collections.abc import Callable
from typing import TypeVar

from ._child import Child
from ._errors import ServerError
from ._tasks import Tasks
from ._transport import Transport

# A server that is told to stop drops its calls a little before it exits.
_EXIT_SECONDS = 5

T = TypeVar("T")


class PrivateServer(Tasks):
    def __init__(self) -> None:
        self._lock = threading.Lock()
        self.child: Child | None = None

    def __reduce__(self) -> str:
        """The package's functions are this object's methods, and `multiprocessing` sends them by its name."""
        return "PRIVATE"

    def _with_transport(self, work: Callable[[Transport], T]) -> T:
        """Tries on two servers at most, since it may be the work itself that ends them."""
        for _ in range(2):
            # Another program may by now have the port of a server that has died.
            if (last := self.child) is not None and not last.is_running():
                self._drop(last)
            with self._lock:
                child = self.child = self.child or Child()
            try:
                return work(child.transport)
            except ServerError as failure:
                if failure.code != "UNAVAILABLE" or not child.ends_within(_EXIT_SECONDS):
                    raise
                self._drop(child)
        raise ServerError("the private server ended twice during this call:\n" + child.log(), "UNAVAILABLE")

    def _drop(self, child: Child) -> None:
        with self._lock:
            if self.child is child:
                self.child = None
                child.transport.close()
                child.stop()

    def stop(self) -> None:
        if self.child is not None:
            self._drop(self.child)

    def after_fork(self) -> None:
        """The lock may have been held by a thread that is not here, and the pipe would keep the server alive."""
        self._lock = threading.Lock()
        if self.child is not None:
            self.child.close_pipe()


PRIVATE = PrivateServer()
atexit.register(PRIVATE.stop)
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=PRIVATE.after_fork)

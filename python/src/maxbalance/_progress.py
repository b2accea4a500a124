"""Follows the news of a job: its state, whole iterations, and the progress bar."""

from __future__ import annotations

import sys
import time
from collections.abc import Callable, Iterator
from typing import Any

from .v1 import balance_pb2, service_pb2

OnIteration = Callable[[balance_pb2.Iteration], object]

_QUIET_SECONDS = 1.0


def _has_viewer() -> bool:
    return "ipykernel" in sys.modules or (sys.stderr is not None and sys.stderr.isatty())


class ProgressBar:
    """Shows the phase of a job that has run for a second. `wanted=None` asks for a terminal or a notebook, and tqdm."""

    def __init__(self, wanted: bool | None) -> None:
        self._wanted = wanted
        self._due = time.monotonic() + (0 if wanted else _QUIET_SECONDS)
        self._bar: Any = None

    def show(self, job: service_pb2.Job) -> None:
        if self._wanted is False or job.HasField("end_time") or time.monotonic() < self._due:
            return
        phase = balance_pb2.Phase.Name(job.phase).replace("PHASE_", "").lower()
        if self._bar is None:
            self._bar = self._open(phase)
        if self._bar is not None:
            self._bar.n = job.progress
            self._bar.set_description_str(phase)

    def _open(self, phase: str) -> Any:
        try:
            if self._wanted or _has_viewer():
                from tqdm.auto import tqdm

                return tqdm(total=1, desc=phase, leave=False, bar_format="{desc}: {percentage:3.0f}%|{bar}| {elapsed}")
        except ImportError:
            pass  # The bar is optional, and so is tqdm.
        self._wanted = False
        return None

    def close(self) -> None:
        if self._bar is not None:
            self._bar.close()


class News:
    """Gives each iteration whole and once, even if a stream breaks off and another repeats some."""

    def __init__(self, after: int = 0, bar: ProgressBar | None = None) -> None:
        self.job = service_pb2.Job()
        self.sequence = after
        self._bar = bar
        self._unfinished = balance_pb2.Iteration()

    def read(self, message: bytes) -> Iterator[balance_pb2.Iteration]:
        """Takes a WatchJobResponse, or a BalanceResponse, which numbers its fields alike."""
        response = service_pb2.WatchJobResponse.FromString(message)
        if response.HasField("job"):
            self.job = response.job
            if self._bar is not None:
                self._bar.show(response.job)
        iterations = list(response.iterations)
        if response.HasField("more_arcs"):
            self._unfinished.tails.extend(response.more_arcs.tails)
            self._unfinished.heads.extend(response.more_arcs.heads)
            iterations = [self._unfinished]
        if response.arcs_follow and iterations:
            self._unfinished = iterations.pop()
        for iteration in iterations:
            if iteration.sequence > self.sequence:
                self.sequence = iteration.sequence
                yield iteration

"""What a call raises and warns of."""

from __future__ import annotations

import sys
import warnings
from collections.abc import Mapping, Sequence
from types import FrameType

from ._options import advised_options, in_python_words, keyword_of
from .v1 import balance_pb2, service_pb2


class AmbiguousInputError(ValueError):
    """A file can be read in several ways. The keyword `option` settles it, with one of the `candidates`."""

    def __init__(self, message: str, option: str = "", candidates: Sequence[str] = ()) -> None:
        super().__init__(message)
        self.option = option
        self.candidates = list(candidates)


class ServerError(RuntimeError):
    """A failure that is not the input's fault. `code` is the name of a gRPC status, such as "UNAVAILABLE"."""

    def __init__(self, message: str, code: str = "INTERNAL") -> None:
        super().__init__(message)
        self.code = code


class AdviceWarning(UserWarning):
    """A reason to run again with other `options`, in which None says to leave one out. `code` names the finding."""

    def __init__(self, message: str, code: str = "", options: Mapping[str, object] | None = None) -> None:
        super().__init__(message)
        self.code = code
        self.options = dict(options or {})


def error_of(code: str, message: str, details: bytes = b"") -> Exception:
    """The exception for a gRPC status. `details` is an Error message, which tells how to settle an ambiguous file."""
    error = service_pb2.Error.FromString(details)
    if error.option:
        return AmbiguousInputError(in_python_words(message), keyword_of(error.option), error.candidates)
    return ValueError(in_python_words(message)) if code == "INVALID_ARGUMENT" else ServerError(message, code)


def code_name(number: int) -> str:
    known = number in service_pb2.ErrorCode.values()
    return service_pb2.ErrorCode.Name(number).replace("ERROR_CODE_", "") if known else "UNKNOWN"


def require_success(job: service_pb2.Job) -> None:
    """Raises what an ended job has in place of a result."""
    if job.state == service_pb2.JOB_STATE_CANCELLED:
        raise ServerError("the job was cancelled", "CANCELLED")
    if job.state != service_pb2.JOB_STATE_SUCCEEDED:
        raise error_of(code_name(job.error.code), job.error.message, job.error.SerializeToString())


def advice_of(summary: balance_pb2.Summary) -> list[AdviceWarning]:
    names = {number: name.replace("ADVICE_CODE_", "") for name, number in balance_pb2.AdviceCode.items()}
    return [
        AdviceWarning(in_python_words(piece.message), names.get(piece.code, "UNKNOWN"), advised_options(piece.options))
        for piece in summary.advice
    ]


def warn(advice: AdviceWarning) -> None:
    """Warns at the caller's own line, which is the first outside this package."""
    frame: FrameType | None = sys._getframe()
    level = 1
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    warnings.warn(advice, stacklevel=level)

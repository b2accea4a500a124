"""Max-balancing of matrices and directed graphs.

    result = maxbalance.balance(a, mild=True)
    b, t = maxbalance.matrix_balance(a)

The functions run on a private server, which the first call starts. `connect` offers the same calls on a shared one.
"""

from importlib import metadata as _metadata

from ._errors import AdviceWarning, AmbiguousInputError, ServerError
from ._job import Job
from ._private import PRIVATE as _PRIVATE
from ._results import Balancing, CycleMean, CycleRatio, Verification
from ._server import Server, connect

__all__ = [
    "AdviceWarning",
    "AmbiguousInputError",
    "Balancing",
    "CycleMean",
    "CycleRatio",
    "Job",
    "Server",
    "ServerError",
    "Verification",
    "balance",
    "connect",
    "cycle_mean",
    "cycle_ratio",
    "inspect",
    "matrix_balance",
    "verify",
]

try:
    __version__ = _metadata.version(__name__)
except _metadata.PackageNotFoundError:
    __version__ = "(not packaged)"

balance = _PRIVATE.balance
cycle_mean = _PRIVATE.cycle_mean
cycle_ratio = _PRIVATE.cycle_ratio
inspect = _PRIVATE.inspect
matrix_balance = _PRIVATE.matrix_balance
verify = _PRIVATE.verify

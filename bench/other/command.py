"""Runs this checkout's command on a matrix."""
import json
import statistics
import subprocess
from pathlib import Path
from typing import Any

LAUNCHER = Path(__file__).resolve().parents[2] / "maxbalance"
RUNS = 3


def balance(file: Path, *options: str) -> dict[str, Any]:
    """The summary of one run."""
    command = [str(LAUNCHER), "balance", str(file), "--json", *options]
    return json.loads(subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout)


def timed(file: Path, *options: str) -> dict[str, Any]:
    """The summary, with the median solveSeconds of a few runs. Each starts a new JVM."""
    summaries = [balance(file, *options) for _ in range(RUNS)]
    return summaries[0] | {"solveSeconds": statistics.median(run["solveSeconds"] for run in summaries)}

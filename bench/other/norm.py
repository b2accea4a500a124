"""Times --norm beside plain Osborne sweeps on a grid with drift, to the same residual.

usage: python3 bench/other/norm.py [SIDE [SECONDS_FOR_OSBORNE]]
"""
import subprocess
import sys
import tempfile
from pathlib import Path

from scipy import io

import command
import matrices


def main(side: str = "300", limit: str = "600") -> None:
    print("| P | `--norm P` | Osborne's sweeps |\n| --- | --- | --- |")
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder) / "grid.mtx"
        io.mmwrite(file, matrices.drifting_grid(int(side)))
        for norm in "1", "2":
            summary = command.timed(file, "--norm", norm)
            ours = (
                f"{summary['solveSeconds']:.1f} s, {summary['iterations']} steps, residual {summary['imbalance']:.0e}"
            )
            osborne = ["java", str(Path(__file__).with_name("Osborne.java")), str(file), norm, limit]
            theirs = subprocess.run(osborne, check=True, stdout=subprocess.PIPE, text=True).stdout.strip()
            print(f"| {norm} | {ours} | {theirs} |", flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])

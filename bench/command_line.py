#!/usr/bin/env python3
"""Times whole commands: start-up beside a Java hello-world, and what --events adds.

usage: bench/command_line.py [start|events] [VERTICES]

The commands of a comparison take turns, so that a busy moment weighs on all alike. Each figure is a median.
"""
import os
import random
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
BALANCE = [str(ROOT / "maxbalance"), "balance"]


def compare(commands: dict[str, list[str]], rounds: int) -> None:
    """Prints each command's time, and its ratio to the first's."""
    seconds: dict[str, list[float]] = {name: [] for name in commands}
    for _ in range(rounds):
        for name, command in commands.items():
            start = time.perf_counter()
            subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
            seconds[name].append(time.perf_counter() - start)
    medians = {name: statistics.median(times) for name, times in seconds.items()}
    first = next(iter(medians.values()))
    for name, median in medians.items():
        print(f"{name:24}{median:8.3f} s {median / first:6.2f}")


def start_up(folder: Path) -> None:
    tools = Path(os.environ["JAVA_HOME"], "bin") if "JAVA_HOME" in os.environ else Path()
    source = folder / "Hello.java"
    source.write_text('class Hello { public static void main(String[] a) { System.out.println("hello"); } }')
    subprocess.run([tools / "javac", source], check=True)
    tiny = [*BALANCE, str(ROOT / "examples" / "tiny.mtx")]
    hello = [str(tools / "java"), "-cp", str(folder), "Hello"]
    compare({"hello-world": hello, "balance": tiny, "balance --json": [*tiny, "--json"]}, rounds=21)


def events(folder: Path, vertices: int) -> None:
    """On a random tour with four random arcs more for each vertex."""
    generator = random.Random(1)
    tour = generator.sample(range(1, vertices + 1), vertices)
    graph = folder / "random.d"
    with graph.open("w") as file:
        file.write(f"p sp {vertices} {5 * vertices}\n")
        for place, tail in enumerate(tour):
            for head in [tour[place - 1], *generator.choices(tour, k=4)]:
                file.write(f"a {tail} {head} {generator.uniform(-10, 10)}\n")
    plain = [*BALANCE, str(graph)]
    compare({"balance": plain, "balance --events": [*plain, "--events", str(folder / "events.jsonl")]}, rounds=3)


def main() -> None:
    parts = sys.argv[1:2] or ["start", "events"]
    if not set(parts) <= {"start", "events"}:
        sys.exit(__doc__)
    subprocess.run([BALANCE[0], "--version"], check=True)
    with tempfile.TemporaryDirectory() as folder:
        if "start" in parts:
            start_up(Path(folder))
        if "events" in parts:
            events(Path(folder), int(sys.argv[2]) if len(sys.argv) > 2 else 10**6)


if __name__ == "__main__":
    main()

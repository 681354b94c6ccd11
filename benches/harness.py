"""Running the contestants, each in a process of its own, and printing what they did."""

import json
import os
import subprocess
import sys
import tempfile
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from statistics import median
from typing import Any

# The first release, which scripts/bench builds too.
RELEASE = "38e97ed"
HERE = Path(__file__).resolve().parent
SCRATCH = tempfile.TemporaryDirectory(prefix="pathlens-bench-")
# Each run's standard output. It stays on disk, since a child's peak memory is never reported below its parent's.
OUTPUT = Path(SCRATCH.name, "output")


@dataclass(frozen=True)
class Usage:
    ms: float
    peak_bytes: int


@dataclass(frozen=True)
class Result:
    """One contestant's median time and answer for each pair of ends."""

    times: list[float]
    answers: list[Any]
    peak_bytes: int

    @property
    def ms(self) -> float:
        return median(self.times)


def run(*command: object) -> Usage:
    """The processor time and peak memory of a whole process."""
    words = [str(word) for word in command]
    with OUTPUT.open("wb") as output, tempfile.TemporaryFile() as errors:
        process = subprocess.Popen(words, stdout=output, stderr=errors)
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode:
            errors.seek(0)
            sys.exit(f"{' '.join(words)} failed:\n{errors.read().decode()}")
    return Usage((usage.ru_utime + usage.ru_stime) * 1000, usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024))


def contest(*command: object) -> Result:
    usage = run(*command)
    rows = json.loads(OUTPUT.read_text())
    return Result([row["ms"] for row in rows], [row["answer"] for row in rows], usage.peak_bytes)


def rust(*arguments: object) -> Result:
    return contest("pathlens-bench", *arguments)


def python(*arguments: object) -> Result:
    return contest(sys.executable, HERE / "peers.py", *arguments)


@cache
def generated(weights: str, shape: str, *sizes: int) -> Path:
    file = Path(SCRATCH.name, "-".join(map(str, [shape, *sizes, weights])) + ".csv")
    run("pathlens-bench", "write", file, weights, shape, *sizes)
    return file


def shared(name: str) -> Path | None:
    file = HERE.parent.parent / "shared" / "networks" / name
    if not file.exists():
        print(f"Skipped: ../shared/networks/{name} is absent.\n")
    return file if file.exists() else None


def agree(what: str, ours: object, theirs: object) -> None:
    if ours != theirs:
        sys.exit(f"The answers differ for {what}:\n{str(ours)[:400]}\n{str(theirs)[:400]}")


def figure(value: float) -> str:
    return f"{value:,.0f}" if value >= 99.5 else f"{value:.1f}" if value >= 1 else f"{value:#.2g}"


def milliseconds(ms: float) -> str:
    return f"{figure(ms)} ms"


def times(ratio: float) -> str:
    return f"{figure(ratio)}×"


def megabytes(*results: Result) -> str:
    return " / ".join(f"{result.peak_bytes / 1e6:,.0f}" for result in results) + " MB"


def verdict(met: bool) -> str:
    return "met" if met else "**missed**"


def table(title: str, header: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    print(f"### {title}\n")
    for lines in [header, ["---"] * len(header)], rows:
        for line in lines:
            print(f"| {' | '.join(line)} |", flush=True)
    print()

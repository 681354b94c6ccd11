"""Reading a million edges of CSV, beside the first release."""

from collections.abc import Iterator
from pathlib import Path
from statistics import median

from harness import RELEASE, SCRATCH, agree, contest, generated, megabytes, milliseconds, run, table, times

SIDE = 708
# The two builds take turns, so that a busy spell on the machine slows both.
TURNS = 7


def reading() -> None:
    header = ["File", "Size", "Pathlens", RELEASE, "Ratio", "Peak memory"]
    table(f"Reading a {SIDE} × {SIDE} grid from CSV, {2 * SIDE * (SIDE - 1):,} edges", header, rows())


def rows() -> Iterator[list[str]]:
    yield row("Pathlens's own export", generated("distinct", "grid", SIDE))
    yield row("Numeric ids, shuffled rows", shuffled("numbers"))
    yield row("Place names and decimals, shuffled rows", shuffled("places"))


def shuffled(ids: str) -> Path:
    file = Path(SCRATCH.name, f"shuffled-{ids}.csv")
    run("pathlens-bench", "shuffle", file, ids, SIDE)
    return file


def row(name: str, file: Path) -> list[str]:
    turns = [(contest("pathlens-reading", file), contest("released-reading", file)) for _ in range(TURNS)]
    for new, old in turns:
        agree(name, new.answers, old.answers)
    ours, theirs = median(new.ms for new, _ in turns), median(old.ms for _, old in turns)
    size, ratio = f"{file.stat().st_size / 1e6:.0f} MB", f"{times(theirs / ours)} faster"
    return [name, size, milliseconds(ours), milliseconds(theirs), ratio, megabytes(*turns[0])]

"""Whole runs of the real `pathlens`, parsing and printing included, at 100,000 and 1,000,000 edges."""

from collections.abc import Iterator
from dataclasses import dataclass
from statistics import median

from harness import OUTPUT, Usage, generated, milliseconds, run, table, times

LARGE_EDGES = 1_000_000
ENOUGH_MS = 300
ENOUGH_RUNS = 5

PATH_COMMANDS = {
    "deviant": "deviant {file} {ends} --weight cost",
    "sequential": "sequential {file} {ends} --by widest:width --by sum:cost",
    "pareto": "pareto {file} {ends} --by sum:cost --by widest:width",
    "tolerance": "tolerance {file} {ends} --weight cost",
    "near": "near {file} {ends} --weight cost --top 10",
}
COMMANDS = PATH_COMMANDS | {
    "tolerance, shortest": "tolerance {file} {ends} --weight cost --objective shortest",
    "tolerance, tree": "tolerance {file} --weight cost --objective tree",
    "median": "median {file} --vertices {vertices} --length cost --demand demand --top 10",
    "info": "info {file}",
    "convert": "convert {file} --to graphml",
    "generate": "generate grid {size} {size}",
}


@dataclass(frozen=True)
class Family:
    name: str
    weights: str
    shape: str
    # For the small graph and the large: the shape's size, and the last vertex.
    sizes: tuple[int, int]
    ends: tuple[int, int]
    commands: list[str]


SIDES, CORNERS, TREES = (224, 708), (224**2, 708**2), (100_000, 1_000_000)
FAMILIES = [
    Family("Grid, distinct", "distinct", "grid", SIDES, CORNERS, [name for name in COMMANDS if name != "median"]),
    Family("Grid, all equal", "equal", "grid", SIDES, CORNERS, [*PATH_COMMANDS]),
    Family("Grid, a third one-way", "distinct", "streets", SIDES, CORNERS, ["deviant", "tolerance"]),
    Family("Ladder", "distinct", "ladder", (33_334, 333_334), (66_668, 666_668), [*PATH_COMMANDS]),
    Family("Complete graph", "distinct", "dense", (448, 1415), (448, 1415), [*PATH_COMMANDS]),
    Family("One-way fan of tied routes", "rising", "fan", (50_000, 500_000), (50_002, 500_002), ["deviant"]),
    Family("Random tree", "distinct", "tree", TREES, TREES, ["median"]),
    Family("Chain, all equal", "equal", "chain", TREES, TREES, ["median"]),
]


def scaling() -> None:
    header = ["Graph", "Command", "100,000 edges", "1,000,000 edges", "Ratio", "Bytes an edge"]
    table("Every command, parsing included", header, rows())


def rows() -> Iterator[list[str]]:
    for family in FAMILIES:
        for name in family.commands:
            small, large = (measure(family, name, index) for index in (0, 1))
            ratio, each, complete = large.ms / small.ms, large.peak_bytes / LARGE_EDGES, is_complete()
            yield [
                family.name,
                name,
                milliseconds(small.ms),
                milliseconds(large.ms) + ("" if complete else ", cut short"),
                times(ratio),
                f"{each:,.0f}",
            ]


def measure(family: Family, name: str, index: int) -> Usage:
    file = generated(family.weights, family.shape, family.sizes[index])
    values = {"file": file, "vertices": file.with_suffix(".vertices.csv"), "size": family.sizes[index]}
    template = COMMANDS[name].replace("{ends}", f"--from 1 --to {family.ends[index]}")
    template += "" if name in ("convert", "generate") else " --json"
    runs: list[Usage] = []
    while len(runs) < ENOUGH_RUNS and sum(usage.ms for usage in runs) < ENOUGH_MS:
        runs.append(run("pathlens", *(word.format(**values) for word in template.split())))
    return Usage(median(usage.ms for usage in runs), max(usage.peak_bytes for usage in runs))


def is_complete() -> bool:
    """Whether the last answer was finished within its budget. An answer of "no path" would measure nothing."""
    tail, complete = b"", True
    with OUTPUT.open("rb") as output:
        while chunk := output.read(1 << 20):
            tail = tail[-32:] + chunk
            if b'"reason"' in tail:
                raise SystemExit("A benchmark graph has no path between its ends.")
            complete &= b'"complete":false' not in tail
    return complete

"""New York's roads beside the first release, and further questions about the roads and about OpenFlights."""

import csv
import gzip
import random
import shutil
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path
from statistics import median

from harness import RELEASE, SCRATCH, Result, agree, contest, megabytes, milliseconds, shared, table, times

PAIRS = 21
# The two builds take turns, so that other work on the machine slows both equally.
PAIRS_A_TURN = 3
NEIGHBOUR_STEPS = 10
# The targeted multiobjective Dijkstra of Maristany and others finds this many points between these ends.
LARGE_FRONT_ENDS = ("96205", "209066")
LARGE_FRONT_POINTS = 15_112


def roads() -> None:
    packed = [shared(f"USA-road-{kind}.NY.gr.gz") for kind in "dt"]
    files = [unpacked(file) for file in packed if file]
    if len(files) == len(packed) and (listing := shared("ny-fronts.tsv")):
        with listing.open() as lines:
            fronts = list(csv.DictReader(lines, delimiter="\t"))
        ends = [end for front in fronts for end in (front["from"], front["to"])]
        header = ["Work", "Pathlens", RELEASE, "Ratio"]
        table(f"A first question about New York, {PAIRS} pairs", header, first_rows(files, ends[: 2 * PAIRS]))
        header = ["Work", "Pairs", "Median", "Slowest", "Whole"]
        table("A further question about New York", header, further_rows(files, ends, fronts))
        header = ["Ends", "Points", "Time", "Peak memory"]
        table("A front of distance, time and hops with no budget", header, [large_front_row(files)])


def unpacked(file: Path) -> Path:
    plain = Path(SCRATCH.name, file.stem)
    with gzip.open(file) as source, plain.open("wb") as target:
        shutil.copyfileobj(source, target)
    return plain


def first_rows(files: Sequence[Path], ends: Sequence[str]) -> Iterator[list[str]]:
    for work, name in ("paths", "1,000 shortest simple paths"), ("front", "Front of distance against time"):
        ours: list[float] = []
        theirs: list[float] = []
        for start in range(0, len(ends), 2 * PAIRS_A_TURN):
            job = work, *files, *ends[start : start + 2 * PAIRS_A_TURN]
            new, old = contest("pathlens-first-question", *job), contest("released-first-question", *job)
            for own, released in zip(new.answers, old.answers, strict=True):
                if released["complete"]:
                    agree(name, own, released)
            ours += new.times
            theirs += old.times
        ratio = f"{times(median(theirs) / median(ours))} faster"
        yield [name, milliseconds(median(ours)), milliseconds(median(theirs)), ratio]


def further_rows(files: Sequence[Path], ends: Sequence[str], fronts: Sequence[dict[str, str]]) -> Iterator[list[str]]:
    far = ends[: 2 * PAIRS]
    near = neighbours(files[0], ends[: 2 * PAIRS : 2])
    every = further("front", files, ends)
    for front, found in zip(fronts, every.answers, strict=True):
        if found["complete"]:
            expected = [int(front[field]) for field in ("points", "distance_sum", "time_sum")]
            agree(f"the front from {front['from']} to {front['to']}", [found["points"], *found["totals"]], expected)
    yield row("Front of distance against time", every)
    yield row("The same between near neighbours", further("front", files, near))
    yield row("1,000 shortest simple paths", further("paths", files, far))
    yield row("The same between near neighbours", further("paths", files, near))
    yield row("Front of distance, time and hops", further("three", files, far))


def large_front_row(files: Sequence[Path]) -> list[str]:
    result = further("three-unlimited", files, LARGE_FRONT_ENDS)
    [found] = result.answers
    agree("the large front", [found["points"], found["complete"]], [LARGE_FRONT_POINTS, True])
    return [" to ".join(LARGE_FRONT_ENDS), f"{found['points']:,}", milliseconds(result.ms), megabytes(result)]


def neighbours(file: Path, starts: Sequence[str]) -> list[str]:
    """Returns each start, and a vertex that is NEIGHBOUR_STEPS edges from it.

    We read the file again for each step to save memory, because a child's peak never reads below this script's.
    """
    seen = [{start} for start in starts]
    rings = [{start} for start in starts]
    for _ in range(NEIGHBOUR_STEPS):
        exits: dict[str, list[str]] = {vertex: [] for ring in rings for vertex in ring}
        with file.open() as lines:
            for words in (line.split() for line in lines if line.startswith("a ")):
                if words[1] in exits:
                    exits[words[1]].append(words[2])
        for index, ring in enumerate(rings):
            rings[index] = {vertex for inner in ring for vertex in exits[inner]} - seen[index]
            seen[index] |= rings[index]
    return [end for start, ring in zip(starts, rings, strict=True) for end in (start, min(ring))]


def flights() -> None:
    routes, airports = shared("routes.dat"), shared("airports.dat")
    if routes and airports:
        with routes.open() as lines:
            departures = Counter(route[2] for route in csv.reader(lines))
        busy = [code for code, _ in departures.most_common(1000)]
        rng = random.Random(7)
        ends = [end for _ in range(100) for end in rng.sample(busy, 2)]
        works = {
            "flights-two": "Front of distance against hops",
            "flights-three": "Front of distance, longest leg and hops",
            "flights-limited": "Front of distance against longest leg, within 4 hops",
            "flights-routes": "1,000 distinct routes",
        }
        rows = (row(name, further(work, [routes, airports], ends)) for work, name in works.items())
        table("A change of ends on OpenFlights", ["Work", "Pairs", "Median", "Slowest", "Whole"], rows)


def further(work: str, files: Sequence[Path], ends: Sequence[str]) -> Result:
    return contest("pathlens-further-question", work, *files, *ends)


def row(name: str, result: Result) -> list[str]:
    whole = sum(answer is None or answer["complete"] for answer in result.answers)
    return [name, str(len(result.times)), milliseconds(result.ms), milliseconds(max(result.times)), str(whole)]

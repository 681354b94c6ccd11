"""The solvers beside their peers, parsing excluded."""

import csv
import random
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import partial
from pathlib import Path
from statistics import median

from harness import Result, agree, generated, megabytes, milliseconds, python, rust, shared, table, times

HEADER = ["Work", "Pathlens", "Peer", "Ratio", "Peak memory, Pathlens / peer"]
GRID_ENDS = (1, 500 * 500)


def seeded_pairs(vertices: Sequence[object], count: int) -> list[object]:
    """Flat, as the contestants take them."""
    dice = random.Random(7)
    return [end for _ in range(count) for end in dice.sample(vertices, 2)]


def part(result: Result, pairs: slice) -> Result:
    return Result(result.times[pairs], result.answers[pairs], result.peak_bytes)


def faster(work: str, ours: Result, peer: Result) -> list[str]:
    """The ratio is the median of the pairs' own ratios."""
    ratios = [theirs / own for own, theirs in zip(ours.times, peer.times, strict=True)]
    ratio = f"{times(median(ratios))} faster" + (f", least {times(min(ratios))}" if len(ratios) > 1 else "")
    return [work, milliseconds(ours.ms), milliseconds(peer.ms), ratio, megabytes(ours, peer)]


def within(work: str, ours: Result, peer: Result) -> list[str]:
    ratio = ours.ms / peer.ms
    return [work, milliseconds(ours.ms), milliseconds(peer.ms), times(ratio), megabytes(ours, peer)]


def near() -> None:
    if rome := shared("rome99.gr"):
        table("1,000 shortest simple paths on rome99", HEADER, near_rows(rome))


def near_rows(rome: Path) -> Iterator[list[str]]:
    peers = {"igraph": partial(python, "shortest-paths", rome), "pathfinding": partial(rust, "yen", rome)}
    ours, trials = rust("near", rome, 1, 3353), {name: peer(1, 3353) for name, peer in peers.items()}
    for name, trial in trials.items():
        yield paths_row("1 → 3353", name, ours, trial)
    # A peer takes seconds for each pair, so only the faster goes on.
    name, ends = min(trials, key=lambda name: trials[name].ms), seeded_pairs(range(1, 3354), 20)
    yield paths_row("20 seeded pairs", name, rust("near", rome, *ends), peers[name](*ends))


def paths_row(pairs: str, name: str, ours: Result, peer: Result) -> list[str]:
    """After a tie, pathfinding can overlook paths and list longer ones. It must find none that Pathlens lacks."""
    work, overlooked = f"{pairs}, against {name}", 0
    for own, theirs in zip(ours.answers, peer.answers, strict=True):
        if name == "pathfinding":
            lacking = [length for length in Counter(theirs) - Counter(own) if length < own[-1]]
            agree(work, (len(own), own[:1], []), (len(theirs), theirs[:1], lacking))
            overlooked += (Counter(own) - Counter(theirs)).total()
        else:
            agree(work, own, theirs)
    return faster(work + (f", which overlooks {overlooked:,} paths" if overlooked else ""), ours, peer)


def grid() -> None:
    table("The 500 × 500 grid, against rustworkx's spanning tree", HEADER, grid_rows())


def grid_rows() -> Iterator[list[str]]:
    file = generated("distinct", "grid", 500)
    ends = [*GRID_ENDS, *seeded_pairs(range(1, GRID_ENDS[1] + 1), 5)]
    tree, first = python("spanning-tree", file, *ends), rust("tolerance", file, *GRID_ENDS)
    further = rust("further-tolerance", file, *ends)
    agree("the widest paths", first.answers + further.answers, tree.answers[:1] + tree.answers)
    yield within("Tolerances of every edge, corner to corner", first, tree)
    yield within("The same as a further pair", part(further, slice(1)), tree)
    yield within("5 seeded further pairs", part(further, slice(1, None)), tree)
    for shape, work in [
        ("grid", "Least deviant path, corner to corner"),
        ("streets", "The same, a third of the edges one-way at random"),
        ("downhill", "The same, every edge one-way towards the end"),
    ]:
        file = generated("distinct", shape, 500)
        ours = rust("deviant", file, *GRID_ENDS)
        agree(work, [True, False, False], python("window", file, *GRID_ENDS, *map(int, ours.answers[0])).answers)
        yield within(work, ours, tree)


def pareto() -> None:
    fares = shared("us_airport_fares_2025q2.csv")
    table("Pareto front, against a threshold loop on petgraph's Dijkstra", HEADER, pareto_rows(fares))


def pareto_rows(fares: Path | None) -> Iterator[list[str]]:
    if fares:
        with fares.open() as lines:
            airports = sorted({row[end] for row in csv.DictReader(lines) for end in ("source", "target")})
        ends = ["BOS", "SAN", *seeded_pairs(airports, 20)]
        peer = rust("threshold-loop", fares, *ends)
        for state, work in ("graph prepared", "further-pareto"), ("preparing included", "pareto"):
            ours = rust(work, fares, *ends)
            agree("the fronts of the US fares", ours.answers, peer.answers)
            for name, pairs in ("BOS → SAN", slice(1)), ("20 seeded pairs", slice(1, None)):
                yield faster(f"US fares, {name}, {state}", part(ours, pairs), part(peer, pairs))
    job = generated("distinct", "grid", 200), 1, 200 * 200
    ours, peer = rust("pareto", *job), rust("threshold-loop", *job)
    agree("the front of the grid", ours.answers, peer.answers)
    yield faster("200 × 200 grid, preparing included", ours, peer)


def median_path() -> None:
    header = ["Tree", "100,000 vertices", "1,000,000 vertices", "Ratio", "Peak memory"]
    shapes = {"Random": "tree", "Chain": "chain", "Star": "star"}
    works = {"no limit": "median", "length limited": "limited-median"}
    rows = (median_row(f"{tree}, {kind}", shapes[tree], works[kind]) for tree in shapes for kind in works)
    table("Median path", header, rows)


def median_row(name: str, shape: str, work: str) -> list[str]:
    small, large = (rust(work, generated("distinct", shape, size), 1, 2) for size in (100_000, 1_000_000))
    ratio = large.ms / small.ms
    return [name, milliseconds(small.ms), milliseconds(large.ms), times(ratio), megabytes(large)]

"""The Python peers, with the arguments and output of pathlens-bench: peers.py WORK FILE FROM TO [FROM TO]..."""

import csv
import json
import sys
import time
from collections.abc import Callable, Iterator
from functools import partial
from statistics import median
from typing import Any

import igraph
import rustworkx

PATHS = 1000
ENOUGH_MS = 1000
ENOUGH_RUNS = 11

Row = dict[str, Any]


def timed(work: Callable[[], Any]) -> tuple[float, Any]:
    """The lesser of processor time and elapsed time, so that a peer is credited with every core it uses."""
    times: list[float] = []
    while True:
        processor, elapsed = time.process_time(), time.perf_counter()
        result = work()
        times.append(min(time.process_time() - processor, time.perf_counter() - elapsed) * 1000)
        if len(times) == ENOUGH_RUNS or sum(times) > ENOUGH_MS:
            return median(times), result
        del result


def shortest_paths(file: str, numbers: list[int]) -> Iterator[Row]:
    """igraph's Yen on a DIMACS file. Paths come as edges, which tells parallel arcs apart."""
    with open(file) as lines:
        arcs = [[int(word) for word in line.split()[1:]] for line in lines if line.startswith("a ")]
    graph, weights = igraph.Graph([arc[:2] for arc in arcs], directed=True), [arc[2] for arc in arcs]
    for start, end in zip(numbers[::2], numbers[1::2], strict=True):
        ms, paths = timed(partial(graph.get_k_shortest_paths, start, end, k=PATHS, weights=weights, output="epath"))
        yield {"ms": ms, "answer": [sum(weights[edge] for edge in path) for path in paths]}


def read_edges(file: str) -> Iterator[tuple[int, int, float, bool]]:
    with open(file) as lines:
        for row in csv.DictReader(lines):
            yield int(row["source"]), int(row["target"]), float(row["cost"]), row["type"] == "Directed"


def spanning_tree(file: str, numbers: list[int]) -> Iterator[Row]:
    """Times the maximum spanning tree alone. The answers are the widths of its paths between the pairs."""
    graph = rustworkx.PyGraph()
    for tail, head, cost, _ in read_edges(file):
        graph.extend_from_weighted_edge_list([(tail, head, -cost)])
    ms, edges = timed(lambda: rustworkx.minimum_spanning_edges(graph, weight_fn=float))
    tree = igraph.Graph(edge[:2] for edge in edges)
    for start, end in zip(numbers[::2], numbers[1::2], strict=True):
        path = tree.get_shortest_path(start, end, output="epath")
        yield {"ms": ms, "answer": -max(edges[edge][2] for edge in path)}


def window(file: str, numbers: list[int]) -> Iterator[Row]:
    """Whether a window of weights joins the ends: whole, without its lowest weight, and without its highest."""
    start, end, low, high = numbers
    inside = [edge for edge in read_edges(file) if low <= edge[2] <= high]
    for dropped in None, low, high:
        arcs = [(tail, head) for tail, head, cost, _ in inside if cost != dropped]
        arcs += [(head, tail) for tail, head, cost, one_way in inside if cost != dropped and not one_way]
        graph = igraph.Graph(max(start, end) + 1, arcs, directed=True)
        yield {"ms": 0, "answer": end in graph.subcomponent(start, mode="out")}


if __name__ == "__main__":
    work = {"shortest-paths": shortest_paths, "spanning-tree": spanning_tree, "window": window}[sys.argv[1]]
    print(json.dumps(list(work(sys.argv[2], [int(word) for word in sys.argv[3:]]))))

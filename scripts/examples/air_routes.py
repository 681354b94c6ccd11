"""Kelvin Lawrence's air routes, which the package holds as Gremlin statements."""

import re
from collections import Counter
from functools import cache

import packages

FOLDER = "graph_notebook/seed/queries/propertygraph/gremlin/airports/"
PROPERTY = re.compile(r'\.property\("?(\w+)"?,(?:"([^"]*)"|([-\d.]+))')
ROUTE = re.compile(r'\.from\(V\("(\d+)"\)\)\.to\(V\("(\d+)"\)\)\.property\("dist",(\d+)\)')


def statements(*names: str) -> str:
    return "".join(packages.read("graph-notebook", FOLDER + name).decode() for name in names)


@cache
def records(kind: str) -> list[dict[str, str]]:
    """The properties of each `airport` or `country`."""
    parts = statements("0_nodes.txt").split("addV(")
    found = (PROPERTY.findall(part) for part in parts if part.startswith(f'"{kind}"'))
    return [{name: (text or number).strip() for name, text, number in properties} for properties in found]


@cache
def routes() -> list[tuple[str, str, int]]:
    """Origin, destination and miles."""
    code = {airport["id"]: airport["code"] for airport in records("airport")}
    found = ROUTE.findall(statements("1_edges_part_1.txt", "2_edges_part_2.txt"))
    return [(code[start], code[end], int(miles)) for start, end, miles in found]


@cache
def departures() -> Counter[str]:
    """How many routes leave each airport."""
    return Counter(start for start, _, _ in routes())

"""A water network and a power feeder."""

import statistics
from collections import defaultdict

import packages
from example import Edge, Example, Questions, Vertex
from geography import Point, on_map

GRID = "LV3.101"


def fitted(points: dict[str, Point]) -> dict[str, Point]:
    """The same shape, moved to the origin and scaled to 2,400 units on its longer side."""
    xs, ys = zip(*points.values(), strict=True)
    scale = 2400 / max(max(xs) - min(xs), max(ys) - min(ys))
    return {name: (round((x - min(xs)) * scale), round((y - min(ys)) * scale)) for name, (x, y) in points.items()}


def epanet_sections(text: str) -> dict[str, list[list[str]]]:
    sections: dict[str, list[list[str]]] = {}
    rows: list[list[str]] = []
    for line in text.splitlines():
        fields = line.split(";")[0].split()
        if line.startswith("["):
            rows = sections.setdefault(line.strip("[] "), [])
        elif fields:
            rows.append(fields)
    return sections


def water_network() -> Example:
    sections = epanet_sections(packages.read("wntr", "wntr/library/networks/Net3.inp").decode())
    patterns: defaultdict[str, list[float]] = defaultdict(list)
    for pattern, *multipliers in sections["PATTERNS"]:
        patterns[pattern] += map(float, multipliers)
    demand = {
        junction: round(float(base) * statistics.mean(patterns[own_pattern[0] if own_pattern else "1"]))
        for junction, _, base, *own_pattern in sections["JUNCTIONS"]
    }
    name = {row[0]: f"J{row[0]}" for row in sections["JUNCTIONS"]}
    name |= {row[0]: f"Tank {row[0]}" for row in sections["TANKS"]}
    name |= {row[0]: row[0] for row in sections["RESERVOIRS"]}
    piped = {node for pipe in sections["PIPES"] for node in pipe[1:3]}
    points = fitted({node: (float(x), -float(y)) for node, x, y in sections["COORDINATES"] if node in piped})
    return Example(
        id="water-network",
        title="Water network",
        notice="The widest path from the river to J255 narrows to 10 inches. "
        "If its last pipe falls below 8, another path takes over.",
        credit="EPANET example network 3, from the US Environmental Protection Agency, through WNTR (BSD 3-Clause).",
        questions=Questions(
            panel="tolerances",
            ends=("River", "J255"),
            deviant="diameter",
            criteria=("sum:length", "hops"),
            tolerances="diameter",
            near="length",
            within=0.02,
            length="length",
            demand="demand",
            max_length=25000,
        ),
        vertex_columns={"demand": "gpm"},
        edge_columns={"diameter": "in", "length": "ft"},
        vertices=[Vertex(name[node], point, (demand.get(node, 0),)) for node, point in points.items()],
        edges=[Edge(name[pipe[1]], name[pipe[2]], (float(pipe[4]), float(pipe[3]))) for pipe in sections["PIPES"]],
        edge_noun="pipe",
    )


def grid_table(table: str) -> list[dict[str, str]]:
    rows = packages.rows("simbench", f"simbench/networks/1-complete_data-mixed-all-0-sw/{table}.csv", ";")
    return [row for row in rows if row["subnet"] == GRID]


def bus(node: str) -> str:
    """`LV3.101 Bus 16_6` is one of the switch terminals of bus 16."""
    return node.removeprefix(f"{GRID} Bus ").split("_")[0]


def kilowatts(table: str, column: str) -> dict[str, float]:
    totals: defaultdict[str, float] = defaultdict(float)
    for row in grid_table(table):
        totals[bus(row["node"])] += float(row[column]) * 1000
    return {name: round(total, 1) for name, total in totals.items()}


def feeder() -> Example:
    places = {row["id"]: on_map(float(row["y"]), float(row["x"])) for row in grid_table("Coordinates")}
    low_voltage = [row for row in grid_table("Node") if row["id"].startswith(GRID)]
    points = fitted({bus(row["id"]): places[row["coordID"]] for row in low_voltage})
    name = {number: f"Bus {number}" for number in points} | {bus(grid_table("Transformer")[0]["nodeLV"]): "Transformer"}
    load, solar = kilowatts("Load", "pLoad"), kilowatts("RES", "pRES")
    return Example(
        id="feeder",
        title="Village power feeder",
        notice="The best 300 m of trunk cable for the load is not the best for the solar panels: "
        "four paths trade one against the other.",
        credit=f"SimBench grid {GRID}, by the University of Kassel, TU Dortmund, RWTH Aachen University and "
        "Fraunhofer IEE (ODbL).",
        questions=Questions(
            panel="median",
            ends=("Transformer", "Bus 125"),
            deviant="length",
            criteria=("sum:length", "hops"),
            tolerances="length",
            objective="minimax",
            near="length",
            within=0.25,
            length="length",
            demand="load",
            second_demand="solar",
            max_length=300,
        ),
        vertex_columns={"load": "kW", "solar": "kW"},
        edge_columns={"length": "m"},
        vertices=[Vertex(name[n], points[n], (load.get(n, 0), solar.get(n, 0))) for n in sorted(points, key=int)],
        edges=[
            Edge(name[bus(row["nodeA"])], name[bus(row["nodeB"])], (round(float(row["length"]) * 1000, 1),))
            for row in grid_table("Line")
        ],
        edge_noun="cable",
    )

"""The streets of downtown Denver. Each direction is its own edge, because its grade has the opposite sign."""

import ast
import re
from collections import Counter, defaultdict

import packages
from example import Edge, Example, Questions, Vertex
from geography import on_map

FOLDER = "nrel/routee/compass/resources/downtown_denver_example"


def street_names(cell: str) -> list[str]:
    """A segment that changes name on the way holds a Python list of them."""
    return sorted(ast.literal_eval(cell)) if cell.startswith("[") else [cell] if cell else []


def short_name(street: str) -> str:
    """`17th Street` is `17th`. Numbered avenues keep `Ave`, as they share their numbers with streets."""
    street = re.sub(r"^(East|West) | West$", "", street)
    if street[0].isdigit() or street == "Park Avenue":
        street = street.replace("Avenue", "Ave")
    return re.sub(r" (Street|Avenue|Place|Boulevard|Court)$", "", street)


def corner_name(streets: Counter[str]) -> str:
    return " & ".join(sorted(street for street, _ in streets.most_common(2))) or "Slip road"


def denver_streets() -> Example:
    edges = []
    streets_at: defaultdict[str, Counter[str]] = defaultdict(Counter)
    for row in packages.rows("nrel-routee-compass", f"{FOLDER}/edges-complete.csv.gz"):
        names, start, end = street_names(row["name"]), row["src_vertex_id"], row["dst_vertex_id"]
        for vertex in (start, end):
            streets_at[vertex].update(map(short_name, names))
        grade = round(float(row["grade"]) * 100, 1) + 0.0
        cells = (grade, round(float(row["distance"])), round(float(row["speed_kph"])), " / ".join(names))
        edges.append(Edge(start, end, cells))

    vertices = []
    uses: Counter[str] = Counter()
    for row in packages.rows("nrel-routee-compass", f"{FOLDER}/vertices-complete.csv.gz"):
        name = corner_name(streets_at[row["vertex_id"]])
        uses[name] += 1
        label = name if uses[name] == 1 else f"{name} ({uses[name]})"
        x, y = on_map(float(row["y"]), float(row["x"]))
        vertices.append(Vertex(row["vertex_id"], (round(x, 5), round(y, 5)), (label, int(row["street_count"]))))

    return Example(
        id="denver-streets",
        title="Denver streets",
        notice="Going the long way round keeps the grade between −1.5% and 0.4%. "
        "On the shortest route it swings more than three times as much.",
        credit="© OpenStreetMap contributors (ODbL), with grades, through NREL’s RouteE Compass. "
        "Speeds are estimates where no limit is posted.",
        questions=Questions(
            panel="deviant",
            ends=("241", "232"),
            deviant="grade",
            criteria=("sum:length", "range:grade"),
            tolerances="grade",
            objective="minimax",
            near="length",
            within=0.02,
            length="length",
            demand="streets",
            max_length=3000,
        ),
        vertex_columns={"label": "", "streets": ""},
        edge_columns={"grade": "%", "length": "m", "speed": "km/h", "street": ""},
        vertices=vertices,
        edges=edges,
        edge_noun="street",
        one_way=True,
        on_map=True,
    )

"""Writes an example in the format of docs/saved-files.md."""

import json
from collections.abc import Iterable, Sequence

from example import Cell, Example

# In a longer list, spaces would be a fifth of the file.
MOST_SPACED_ROWS = 2000


def compact(value: object) -> str:
    return json.dumps(value, ensure_ascii=False)


def one_a_line(rows: Iterable[object], indent: str = "") -> str:
    rows = list(rows)
    if len(rows) > MOST_SPACED_ROWS:
        return "[\n" + ",\n".join(json.dumps(row, ensure_ascii=False, separators=(",", ":")) for row in rows) + "\n]"
    return "[\n" + ",\n".join(f"{indent}  {compact(row)}" for row in rows) + f"\n{indent}]"


def tidy(cells: Sequence[Cell]) -> list[Cell]:
    return [int(cell) if isinstance(cell, float) and cell.is_integer() else cell for cell in cells]


def columns(units: dict[str, str], first_row: Sequence[Cell]) -> list[dict[str, object]]:
    return [
        {"name": name, **({"unit": unit} if unit else {}), **({"text": True} if isinstance(cell, str) else {})}
        for (name, unit), cell in zip(units.items(), first_row, strict=True)
    ]


def criterion(text: str) -> dict[str, str]:
    aim, _, column = text.partition(":")
    return {"aim": aim, "column": column}


def inquiry(example: Example) -> dict[str, object]:
    asked = example.questions
    start, end = map([vertex.id for vertex in example.vertices].index, asked.ends)
    weights: dict[str, object] = {"plain": asked.near}
    if isinstance(asked.near, tuple):
        weights = {"triangular": dict(zip(("low", "peak", "high"), asked.near, strict=True))}
    return {
        "panel": asked.panel,
        "from": start,
        "to": end,
        "deviant": {"weight": asked.deviant},
        "trade_offs": {"criteria": [criterion(text) for text in asked.criteria]},
        "tolerances": {"weight": asked.tolerances, "objective": asked.objective},
        "near": {"weights": weights, "within": asked.within},
        "median": {
            "length": asked.length,
            "demand": asked.demand,
            "second_demand": asked.second_demand,
            "max_length": asked.max_length,
            "spanning_tree": len(example.edges) >= len(example.vertices),
        },
    }


def document(example: Example) -> str:
    about = {name: getattr(example, name) for name in ("title", "notice", "credit", "illustrative", "edge_noun")}
    arrow = "->" if example.one_way else "--"
    members = {
        "pathlens": "1",
        "about": compact(about),
        "vertex_columns": compact(columns(example.vertex_columns, example.vertices[0].cells)),
        "vertices": one_a_line(([vertex.id, vertex.point, *tidy(vertex.cells)] for vertex in example.vertices), "  "),
        "edge_columns": compact(columns(example.edge_columns, example.edges[0].cells)),
        "edges": one_a_line(([edge.start, arrow, edge.end, *tidy(edge.cells)] for edge in example.edges), "  "),
        "on_map": compact(example.on_map),
        "inquiry": compact(inquiry(example)),
    }
    return "{\n" + ",\n".join(f'  "{name}": {value}' for name, value in members.items()) + "\n}\n"


def index(examples: Iterable[Example]) -> str:
    rows = ({"id": e.id, "title": e.title, "notice": e.notice, "panel": e.questions.panel} for e in examples)
    return one_a_line(rows) + "\n"

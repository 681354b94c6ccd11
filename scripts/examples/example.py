"""An example in memory: a graph, what to notice in it, and a question for each panel."""

from dataclasses import dataclass, field

from geography import Point

Cell = str | float


@dataclass
class Vertex:
    id: str
    point: Point
    cells: tuple[Cell, ...]


@dataclass
class Edge:
    start: str
    end: str
    cells: tuple[Cell, ...]


@dataclass
class Questions:
    """Criteria are written as on the command line: `sum:fare`, `hops`."""

    panel: str
    ends: tuple[str, str]
    deviant: str
    criteria: tuple[str, str]
    tolerances: str
    # One column, or the low, peak and high of a triangular weight.
    near: str | tuple[str, str, str]
    within: float
    length: str
    demand: str
    max_length: float
    second_demand: str | None = None
    objective: str = "widest"


@dataclass
class Example:
    """Columns map each name to its unit, in the order of the cells."""

    id: str
    title: str
    notice: str
    credit: str
    questions: Questions
    vertex_columns: dict[str, str]
    edge_columns: dict[str, str]
    vertices: list[Vertex] = field(default_factory=list)
    edges: list[Edge] = field(default_factory=list)
    edge_noun: str = ""
    illustrative: bool = False
    one_way: bool = False
    on_map: bool = False

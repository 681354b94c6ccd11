"""One small, made-up graph for each paper."""

from example import Edge, Example, Questions, Vertex

ILLUSTRATIVE = "The figures are illustrative."


def vertices(table: str) -> list[Vertex]:
    """Reads `name x y cell…` rows, separated by commas."""
    rows = map(str.split, table.split(","))
    return [Vertex(name, (int(x), int(y)), tuple(map(int, cells))) for name, x, y, *cells in rows]


def edges(table: str) -> list[Edge]:
    """Reads `start end cell…` rows, separated by commas."""
    return [Edge(start, end, tuple(map(int, cells))) for start, end, *cells in map(str.split, table.split(","))]


def steady_route() -> Example:
    return Example(
        id="steady-route",
        title="Steady route",
        notice="The best paths from u to w and from w to v each have a range of 1, yet the best from u to v avoids w.",
        credit="After Figure 1 of Klostermeyer, “On the Least Deviant Path in a Graph”. " + ILLUSTRATIVE,
        questions=Questions(
            panel="deviant",
            ends=("u", "v"),
            deviant="weight",
            criteria=("sum:weight", "range:weight"),
            tolerances="weight",
            near="weight",
            within=0.25,
            length="weight",
            demand="demand",
            max_length=15,
        ),
        vertex_columns={"demand": ""},
        edge_columns={"weight": ""},
        vertices=vertices("u 40 420 1, a 290 420 1, w 450 140 1, b 610 420 1, v 860 420 1"),
        edges=edges("u a 5, a w 4, a b 9, w b 11, b v 10"),
        illustrative=True,
    )


def baggage() -> Example:
    return Example(
        id="baggage",
        title="Fares and baggage",
        notice="Flying straight to Hub allows 40 kg, but no way on from there allows over 25 kg, "
        "so the cheaper way through B carries just as much.",
        credit=ILLUSTRATIVE,
        questions=Questions(
            panel="trade_offs",
            ends=("Home", "Coast"),
            deviant="fare",
            criteria=("sum:fare", "widest:baggage"),
            tolerances="baggage",
            near="fare",
            within=0.4,
            length="fare",
            demand="travellers",
            max_length=200,
        ),
        vertex_columns={"travellers": ""},
        edge_columns={"fare": "$", "baggage": "kg"},
        vertices=vertices("Home 40 330 9, A 330 60 3, B 320 290 4, Hub 540 540 8, C 660 100 2, Coast 860 330 6"),
        edges=edges(
            "Home A 100 15, Home B 150 30, Home Hub 420 40, B A 30 23, B Hub 190 32, A Hub 90 20, A C 120 18,"
            "Hub C 110 28, Hub Coast 200 25, C Coast 110 16"
        ),
        edge_noun="flight",
        illustrative=True,
        one_way=True,
    )


def pipeline() -> Example:
    return Example(
        id="pipeline",
        title="Pipeline",
        notice="The widest path carries 50. It stays the best until C – F falls below 35, or D – F rises above 50.",
        credit=ILLUSTRATIVE,
        questions=Questions(
            panel="tolerances",
            ends=("Plant", "Town"),
            deviant="capacity",
            criteria=("sum:length", "widest:capacity"),
            tolerances="capacity",
            near="length",
            within=0.25,
            length="length",
            demand="demand",
            max_length=12,
        ),
        vertex_columns={"demand": ""},
        edge_columns={"capacity": "", "length": "km"},
        vertices=vertices(
            "Plant 50 320 0, A 240 140 8, B 250 500 5, C 450 310 6, D 500 70 4, E 640 520 7, F 680 230 3,"
            "Town 855 350 17"
        ),
        edges=edges(
            "Plant A 90 6, Plant B 55 4, A C 75 6, A D 65 5, B C 40 5, B E 20 7, C E 30 5, C F 50 6, D F 35 5,"
            "E Town 60 5, F Town 80 4"
        ),
        edge_noun="pipe",
        illustrative=True,
    )


def commute() -> Example:
    return Example(
        id="commute",
        title="Morning commute",
        notice="Two routes usually take 30 minutes. A pessimist prefers the bridge (27 to 36), "
        "and an optimist the tunnel (21 to 51).",
        credit=ILLUSTRATIVE,
        questions=Questions(
            panel="near",
            ends=("Home", "Office"),
            deviant="time",
            criteria=("sum:time low", "sum:time high"),
            tolerances="time",
            objective="shortest",
            near=("time low", "time", "time high"),
            within=0.1,
            length="time",
            demand="commuters",
            max_length=20,
        ),
        vertex_columns={"commuters": ""},
        edge_columns={"time": "min", "time low": "min", "time high": "min"},
        vertices=vertices(
            "Home 30 300 6, Park 250 70 2, Bridge 620 70 3, Market 330 300 8, Station 600 300 9, Ring 230 530 4,"
            "Tunnel 650 530 1, Office 870 300 7"
        ),
        edges=edges(
            "Home Park 8 7 10, Park Bridge 10 9 12, Bridge Office 12 11 14, Home Ring 6 4 11, Ring Tunnel 14 10 24,"
            "Tunnel Office 10 7 16, Home Market 12 9 16, Market Station 9 7 13, Station Office 11 9 14,"
            "Park Market 5 4 7, Market Bridge 9 6 12, Ring Market 9 7 14, Station Tunnel 4 3 6"
        ),
        edge_noun="road",
        illustrative=True,
    )


def valley() -> Example:
    return Example(
        id="valley",
        title="Valley bus line",
        notice="The best line uses only 8 of the 10 km allowed, and the second best misses Ford, "
        "the middle of the tree.",
        credit=ILLUSTRATIVE,
        questions=Questions(
            panel="median",
            ends=("Crag", "Quay"),
            deviant="length",
            criteria=("sum:length", "hops"),
            tolerances="length",
            objective="minimax",
            near="length",
            within=0.25,
            length="length",
            demand="residents",
            max_length=10,
        ),
        vertex_columns={"residents": "", "visitors": ""},
        edge_columns={"length": "km"},
        vertices=vertices(
            "Ford 470 290 11 5, Mill 335 280 6 6, Tarn 180 95 9 7, Fell 195 395 5 2, Crag 50 505 12 3,"
            "Abbey 580 75 1 9, Weir 760 50 1 4, Kiln 625 380 3 7, Moor 840 275 2 12, Quay 865 555 2 11"
        ),
        edges=edges(
            "Ford Mill 2, Mill Tarn 4, Mill Fell 3, Fell Crag 3, Ford Abbey 4, Abbey Weir 3, Ford Kiln 3,"
            "Kiln Moor 4, Kiln Quay 5"
        ),
        edge_noun="road",
        illustrative=True,
    )

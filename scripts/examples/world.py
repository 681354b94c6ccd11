"""The world's air routes."""

import air_routes
import airports
from example import Edge, Example, Questions, Vertex
from geography import on_map


def vertex(code: str) -> Vertex:
    it = airports.by_code()[code]
    x, y = on_map(it.latitude, it.longitude)
    degrees = (round(it.latitude, 3), round(it.longitude, 3))
    return Vertex(code, (round(x, 2), round(y, 2)), (it.name, it.city, it.country, it.routes, *degrees))


def world_routes() -> Example:
    return Example(
        id="world-routes",
        title="World air routes",
        notice="Cape Town to Cusco takes three flights if you go by New York. A fourth flight saves nearly "
        "3,900 miles, and a fifth 700 more.",
        credit="Air routes of August 2021 by Kelvin R. Lawrence, from graph-notebook (Apache 2.0). "
        "Names and positions from airportsdata (MIT).",
        questions=Questions(
            panel="trade_offs",
            ends=("CPT", "CUZ"),
            deviant="distance",
            criteria=("sum:distance", "hops"),
            tolerances="distance",
            objective="shortest",
            near="distance",
            within=0.02,
            length="distance",
            demand="routes",
            max_length=8000,
        ),
        vertex_columns={"airport": "", "city": "", "country": "", "routes": "", "lat": "", "lon": ""},
        edge_columns={"distance": "mi"},
        vertices=[vertex(airport["code"]) for airport in air_routes.records("airport")],
        edges=[Edge(start, end, (miles,)) for start, end, miles in air_routes.routes()],
        edge_noun="flight",
        one_way=True,
        on_map=True,
    )

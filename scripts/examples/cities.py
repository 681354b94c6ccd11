"""The fourteen cities of Mahayni's thesis, with made-up airlines and figures."""

from typing import NamedTuple

from example import Edge, Example, Questions, Vertex
from geography import airport_on_map, kilometres

# Name, airport fee and travellers.
CITIES = {
    "AMM": ("Amman", 25, 90),
    "BEY": ("Beirut", 30, 70),
    "BER": ("Berlin", 35, 250),
    "CAI": ("Cairo", 20, 260),
    "DAM": ("Damascus", 15, 30),
    "DMM": ("Dammam", 20, 110),
    "FRA": ("Frankfurt", 70, 600),
    "JED": ("Jeddah", 40, 420),
    "SVO": ("Moscow", 30, 380),
    "MUC": ("Munich", 45, 390),
    "JFK": ("New York", 60, 620),
    "CDG": ("Paris", 80, 680),
    "RUH": ("Riyadh", 35, 320),
    "FCO": ("Rome", 30, 410),
}


class Airline(NamedTuple):
    name: str
    baggage: int
    price: float
    routes: str


AIRLINES = [
    Airline("Paper Kite", 15, 0.62, "DMM-CAI CAI-FCO FCO-BER BER-CDG BER-SVO FCO-CDG AMM-DAM RUH-CAI BER-JFK"),
    Airline(
        "Flying Teapot",
        20,
        0.85,
        "BEY-JED JED-FRA DMM-AMM AMM-FCO FCO-JFK JED-CAI DAM-CAI RUH-DAM MUC-BER FCO-MUC DAM-SVO",
    ),
    Airline(
        "Air Hoopoe",
        23,
        1.0,
        "BEY-FRA BEY-CDG BEY-RUH BEY-DMM DMM-RUH RUH-AMM RUH-MUC MUC-JFK AMM-BER CAI-MUC MUC-CDG SVO-MUC JED-DAM",
    ),
    Airline(
        "Magic Carpet",
        30,
        1.2,
        "DMM-SVO SVO-JFK DMM-DAM AMM-CAI JED-AMM JED-FCO CAI-FRA AMM-FRA FRA-BER FRA-FCO SVO-FRA RUH-JED CAI-CDG",
    ),
    Airline("Cloud Whale", 35, 1.4, "DMM-FRA FRA-JFK RUH-FRA FRA-MUC FRA-CDG CAI-JFK JED-MUC"),
    Airline("Golden Goose", 40, 1.6, "DMM-JED JED-CDG CDG-JFK RUH-CDG SVO-CDG"),
]

# The thesis prints one result: $721 direct, and $707 in all through Jeddah.
SET_FARES = {("BEY", "FRA"): 721, ("BEY", "JED"): 212, ("JED", "FRA"): 495, ("BEY", "CDG"): 640}


def flight(airline: Airline, origin: str, destination: str, is_return: bool) -> Edge:
    distance = kilometres(origin, destination)
    fare = round((110 + 0.11 * distance) * airline.price * (1.06 if is_return else 1))
    cells = (SET_FARES.get((origin, destination), fare), airline.baggage, round(0.6 + distance / 820, 1), airline.name)
    return Edge(CITIES[origin][0], CITIES[destination][0], cells)


def fourteen_cities() -> Example:
    edges = []
    for airline in AIRLINES:
        for route in airline.routes.split():
            origin, destination = route.split("-")
            edges += [flight(airline, origin, destination, False), flight(airline, destination, origin, True)]
    return Example(
        id="fourteen-cities",
        title="Fourteen cities",
        notice="From Dammam to New York, each step up in baggage costs more: six routes, "
        "from $1,062 with 15 kg to $2,546 with 40 kg.",
        credit="Cities from Mahayni, “Sequential Optimization of Paths in Directed Graphs Relative to Different Cost "
        "Functions”. Airlines and figures are illustrative. Positions from airportsdata (MIT).",
        questions=Questions(
            panel="trade_offs",
            ends=("Dammam", "New York"),
            deviant="hours",
            criteria=("sum:fare", "widest:baggage"),
            tolerances="fare",
            objective="shortest",
            near="fare",
            within=0.25,
            length="hours",
            demand="travellers",
            max_length=8,
        ),
        vertex_columns={"airport fee": "$", "travellers": ""},
        edge_columns={"fare": "$", "baggage": "kg", "hours": "h", "airline": ""},
        vertices=[Vertex(name, airport_on_map(code), (fee, people)) for code, (name, fee, people) in CITIES.items()],
        edges=edges,
        edge_noun="flight",
        illustrative=True,
        one_way=True,
        on_map=True,
    )

"""The map projection, and where airports are."""

import math
from functools import cache

import packages

Point = tuple[float, float]


def on_map(latitude: float, longitude: float) -> Point:
    """The same projection as `Point::on_map` in src/layout/point.rs."""
    northing = math.degrees(math.asinh(math.tan(math.radians(max(-85, min(85, latitude))))))
    return longitude * 10, northing * -10


@cache
def airports() -> dict[str, Point]:
    """Latitude and longitude by IATA code."""
    rows = packages.rows("airportsdata", "airportsdata/airports.csv")
    return {row["iata"]: (float(row["lat"]), float(row["lon"])) for row in rows if row["iata"]}


def airport_on_map(code: str) -> Point:
    x, y = on_map(*airports()[code])
    return round(x, 2), round(y, 2)


def kilometres(origin: str, destination: str) -> float:
    """The great-circle distance between two airports."""
    north_a, east_a, north_b, east_b = map(math.radians, airports()[origin] + airports()[destination])
    cosine = math.sin(north_a) * math.sin(north_b) + math.cos(north_a) * math.cos(north_b) * math.cos(east_b - east_a)
    return 6371 * math.acos(cosine)

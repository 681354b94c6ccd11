"""The table that places airports and cities on the map. Its format is in docs/data.md."""

import re
from collections import Counter, defaultdict
from dataclasses import dataclass
from functools import cache

import air_routes
import packages

# Where the sources have no name, a misspelt one, or one that few travellers use.
COUNTRIES = {
    "AQ": "Antarctica",
    "AZ": "Azerbaijan",
    "BQ": "Caribbean Netherlands",
    "GB": "United Kingdom",
    "KP": "North Korea",
    "KR": "South Korea",
    "LA": "Laos",
    "MK": "North Macedonia",
    "NU": "Niue",
    "RU": "Russia",
    "SX": "Sint Maarten",
    "SY": "Syria",
    "SZ": "Eswatini",
    "UM": "US Minor Outlying Islands",
    "VN": "Vietnam",
    "XK": "Kosovo",
}
CITIES = {
    "BSL": "Basel",
    "CEB": "Cebu",
    "CFU": "Corfu",
    "CHQ": "Chania",
    "DEL": "Delhi",
    "DMM": "Dammam",
    "DPS": "Denpasar/Bali",
    "EWR": "New York",
    "FLR": "Florence",
    "MFM": "Macau",
    "MLA": "Malta",
    "OKC": "Oklahoma City",
    "SEN": "London",
    "SVQ": "Seville",
    "SXM": "Sint Maarten",
    "XIY": "Xi'an",
}
OTHER_COUNTRY_NAMES = {"AE": ["UAE"], "GB": ["UK"], "US": ["USA"]}
NAMED_BY_STATE = {"AU", "CA", "US"}


@dataclass
class Airport:
    iata: str
    icao: str
    name: str
    city: str
    country: str
    latitude: float
    longitude: float
    routes: int
    other_city_names: list[str]
    regions: list[str]


def parts(city: str) -> list[str]:
    """`Raleigh/Durham` names two cities."""
    return [part.strip() for part in re.split(r"[/,(]", city.rstrip(")")) if part.strip()]


@cache
def by_code() -> dict[str, Airport]:
    """Every airport with an IATA code in either source, busiest first."""
    listed = {row["iata"]: row for row in packages.rows("airportsdata", "airportsdata/airports.csv") if row["iata"]}
    served = {row["code"]: row for row in air_routes.records("airport")}
    areas = {row["Airport Code"]: row for row in packages.rows("airportsdata", "airportsdata/iata_macs.csv")}
    countries = {row["code"]: row["desc"] for row in air_routes.records("country")} | COUNTRIES
    state_codes: defaultdict[str, Counter[str]] = defaultdict(Counter)
    for code in sorted(listed.keys() & served.keys()):
        state_codes[listed[code]["subd"]][served[code]["region"].partition("-")[2]] += 1

    def airport(code: str) -> Airport:
        row, old, area = listed.get(code) or served[code], served.get(code, {}), areas.get(code, {})
        named = (CITIES.get(code), area.get("City Name"), old.get("city"), row["city"], area.get("City Code"))
        city, *others = dict.fromkeys(part for name in named if name for part in parts(name)) or [""]
        regions = [row["country"], *OTHER_COUNTRY_NAMES.get(row["country"], [])]
        if row["country"] in NAMED_BY_STATE and (state := row.get("subd")):
            regions += [state, *(short for short, _ in state_codes[state].most_common(1))]
        return Airport(
            iata=code,
            icao=row["icao"] if re.fullmatch("[A-Z]{4}", row["icao"]) else "",
            name=(row.get("name") or row["desc"]).strip(),
            city=city,
            country=countries[row["country"]],
            latitude=round(float(row["lat"]), 3),
            longitude=round(float(row["lon"]), 3),
            routes=air_routes.departures()[code],
            other_city_names=[name for name in others if name != code],
            regions=regions,
        )

    airports = sorted(map(airport, listed.keys() | served.keys()), key=lambda it: (-it.routes, it.regions, it.iata))
    return {airport.iata: airport for airport in airports}


def table() -> str:
    def line(it: Airport) -> str:
        cells = (it.iata, it.icao, it.name, it.city, it.country, it.latitude, it.longitude, it.routes)
        return "\t".join([*map(str, cells), "|".join(it.regions), "|".join(it.other_city_names)]).rstrip() + "\n"

    return "".join(map(line, by_code().values()))

"""Rewrites the examples, the airports, the land outlines and the font under assets/. See docs/data.md."""

from pathlib import Path

import airports
import attribution
import cities
import font
import land
import lessons
import saved
import streets
import us_flights
import utilities
import world

ASSETS = Path(__file__).resolve().parents[2] / "assets"


def write(name: str, content: str | bytes) -> None:
    path = ASSETS / name
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    print(f"assets/{name}: {path.stat().st_size:,} bytes")


def main() -> None:
    examples = [
        cities.fourteen_cities(),
        world.world_routes(),
        us_flights.us_fares(),
        us_flights.us_delays(),
        streets.denver_streets(),
        utilities.water_network(),
        utilities.feeder(),
        lessons.steady_route(),
        lessons.baggage(),
        lessons.pipeline(),
        lessons.commute(),
        lessons.valley(),
    ]
    for example in examples:
        write(f"examples/{example.id}.pathlens.json", saved.document(example))
    write("examples/index.json", saved.index(examples))
    write("examples/licences.txt", attribution.licences())
    write("airports.txt", airports.table())
    write("land-coarse.txt", land.outlines(tolerance=1.6, grid=10))
    write("land-fine.txt", land.outlines(tolerance=0.1, grid=2))
    write("fonts/inter.woff2", font.inter())
    write("fonts/OFL.txt", font.licence())


if __name__ == "__main__":
    main()

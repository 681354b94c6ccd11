"""Land outlines: a ring a line, `x y` then `dx dy` pairs, in hundredths of a map unit."""

import json
from collections.abc import Iterator
from itertools import accumulate, pairwise

import shapely
import shapely.affinity

import packages
from geography import Point, on_map

WORLD_WIDTH = 3600


def rings() -> Iterator[tuple[list[Point], bool]]:
    """Each ring of world-atlas's TopoJSON, as longitudes and latitudes, and whether it is a lake."""
    topology = json.loads(packages.read("world-atlas", "land-50m.json"))
    (x_scale, y_scale), (west, south) = topology["transform"]["scale"], topology["transform"]["translate"]
    arcs = []
    for steps in topology["arcs"]:
        xs, ys = map(accumulate, zip(*steps, strict=True))
        arcs.append([(west + x * x_scale, south + y * y_scale) for x, y in zip(xs, ys, strict=True)])
    for geometry in topology["objects"]["land"]["geometries"]:
        for polygon in geometry["arcs"]:
            for place, ring in enumerate(polygon):
                yield [point for arc in ring for point in (arcs[arc] if arc >= 0 else arcs[~arc][::-1])], place > 0


def projected(ring: list[Point]) -> list[Point]:
    """The ring on the map, running on past the antimeridian where it would jump across."""
    points = [on_map(ring[0][1], ring[0][0])]
    for longitude, latitude in ring[1:]:
        x, y = on_map(latitude, longitude)
        points.append((x + WORLD_WIDTH * round((points[-1][0] - x) / WORLD_WIDTH), y))
    if abs(points[-1][0] - points[0][0]) > WORLD_WIDTH / 2:
        # Antarctica's coast circles the pole, so it closes along the bottom of the map.
        bottom = on_map(-90, 0)[1]
        points += [(points[-1][0], bottom), (points[0][0], bottom)]
    return points


def outlines(tolerance: float, grid: int) -> str:
    """Points move by at most `tolerance` map units, and then snap to multiples of `grid` hundredths."""
    world = shapely.box(-WORLD_WIDTH / 2, -WORLD_WIDTH, WORLD_WIDTH / 2, WORLD_WIDTH)
    lines = []
    for ring, is_lake in rings():
        shape = shapely.Polygon(projected(ring)).buffer(0)
        copies = [shapely.affinity.translate(shape, turn * WORLD_WIDTH) & world for turn in (-1, 0, 1)]
        for part in shapely.get_parts(shapely.union_all(copies)):
            if part.area > 4 * tolerance**2:
                # Lakes wind the other way, so that either fill rule leaves them open.
                coast = shapely.orient_polygons(part.simplify(tolerance), exterior_cw=is_lake).exterior.coords[:-1]
                points = [(round(x * 100 / grid) * grid, round(y * 100 / grid) * grid) for x, y in coast]
                steps = [(x - last_x, y - last_y) for (last_x, last_y), (x, y) in pairwise([(0, 0), *points])]
                lines.append(" ".join(f"{dx} {dy}" for dx, dy in steps if dx or dy) + "\n")
    return "".join(lines)

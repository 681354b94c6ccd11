//! Distances and routes on the Earth, and how its map wraps.

use super::Point;

const EARTH_RADIUS_KM: f64 = 6371.0088;
/// Points on a map that are this far apart in x are the same place.
pub const WORLD_WIDTH: f64 = 3_600.0;
pub(super) const UNITS_PER_RADIAN: f64 = WORLD_WIDTH / std::f64::consts::TAU;
/// The northing of latitude 85°, where [`Point::on_map`] stops. A northing is Mercator's distance north of the equator,
/// in radians.
const MAX_NORTHING: f64 = 3.1314;
/// Mercator puts the poles at infinity, so we compress all latitudes beyond 85° into this much northing.
const POLAR_CAP_HEIGHT: f64 = 0.3;
/// If two ends are closer than this in x, the great circle between them looks straight.
const MIN_CURVED_WIDTH: f64 = 20.0;

/// Returns the distance between two places by the haversine formula. Each place is a latitude and a longitude in
/// degrees.
pub fn great_circle_km(from: [f64; 2], to: [f64; 2]) -> f64 {
    let [from_lat, from_lon] = from.map(f64::to_radians);
    let [to_lat, to_lon] = to.map(f64::to_radians);
    let haversine = |angle: f64| (angle / 2.0).sin().powi(2);
    let chord = haversine(to_lat - from_lat) + from_lat.cos() * to_lat.cos() * haversine(to_lon - from_lon);
    2.0 * EARTH_RADIUS_KM * chord.sqrt().min(1.0).asin()
}

/// The map repeats in x. This returns the copy of `point` that is nearest to `x`.
#[inline]
pub fn wrapped(point: Point, x: f64) -> Point {
    Point::new(point.x - WORLD_WIDTH * ((point.x - x) / WORLD_WIDTH + 0.5).floor(), point.y)
}

/// The shortest way over the Earth between two points of the map.
pub struct GreatCircle {
    start_x: f64,
    /// The two ends as unit vectors, on a globe that is rotated to put the start at longitude 0.
    ends: [[f64; 3]; 2],
    pub(super) angle: f64,
}

impl GreatCircle {
    /// Returns `None` if a straight line is good enough. It also returns `None` for opposite points of the Earth, which
    /// have many shortest routes.
    pub fn between(from: Point, to: Point) -> Option<Self> {
        let across = wrapped(to, from.x).x - from.x;
        if across.abs() < MIN_CURVED_WIDTH || from.y.abs().max(to.y.abs()) > MAX_NORTHING * UNITS_PER_RADIAN {
            return None;
        }
        let vector = |x: f64, y: f64| {
            let longitude = x / UNITS_PER_RADIAN;
            let rise = (-y / UNITS_PER_RADIAN).exp();
            let radius = 2.0 / (rise + 1.0 / rise);
            [radius * longitude.cos(), radius * longitude.sin(), radius * rise - 1.0]
        };
        let start = vector(0.0, from.y);
        let end = vector(across, to.y);
        let cosine = start[0] * end[0] + start[2] * end[2];
        (cosine > -0.999_99).then(|| Self { start_x: from.x, ends: [start, end], angle: cosine.acos() })
    }

    /// Returns the point at the fraction `share` of the route. The route continues past longitude 180°, and does not
    /// jump to the other side of the map.
    pub fn at(&self, share: f64) -> Point {
        let exact = self.exactly_at(share);
        let excess = (exact.y.abs() / UNITS_PER_RADIAN - MAX_NORTHING).max(0.0);
        Point::new(
            exact.x,
            exact.y
                - (excess - POLAR_CAP_HEIGHT * excess / (POLAR_CAP_HEIGHT + excess)).copysign(exact.y)
                    * UNITS_PER_RADIAN,
        )
    }

    /// As [`Self::at`], but it does not compress the latitudes beyond 85°.
    pub(super) fn exactly_at(&self, share: f64) -> Point {
        let [start, end] = self.ends;
        let [before, after] = [1.0 - share, share].map(|part| (part * self.angle).sin());
        let [x, y, z] = [0, 1, 2].map(|axis| start[axis] * before + end[axis] * after);
        let northing = (z.abs() / (x * x + y * y).sqrt().max(1e-9)).asinh();
        Point::new(self.start_x + y.atan2(x) * UNITS_PER_RADIAN, -northing.copysign(z) * UNITS_PER_RADIAN)
    }

    /// Returns an upper bound on how far a great circle goes beyond its ends in y, if the ends are `across` apart in x.
    pub fn most_bulge(across: f64) -> f64 {
        if across.abs() <= WORLD_WIDTH / 3.0 { across * across / WORLD_WIDTH } else { WORLD_WIDTH }
    }
}

//! Distances and routes on the Earth, and how its map wraps.

use super::Point;

const EARTH_RADIUS_KM: f64 = 6371.0088;
/// Points on a map that are this far apart in x are the same place.
pub const WORLD_WIDTH: f64 = 3_600.0;
pub(super) const UNITS_PER_RADIAN: f64 = WORLD_WIDTH / std::f64::consts::TAU;
/// The northing of latitude 85°, in radians, where [`Point::on_map`] stops.
const RIM: f64 = 3.1314;
/// Mercator puts the poles at infinity, so the caps beyond the rim are squeezed into this much northing.
const CAP: f64 = 0.3;
/// Ends that are closer than this in x are joined by a line that cannot be told from a straight one.
const LEAST_BENT: f64 = 20.0;

/// The haversine formula, on latitude and longitude in degrees.
pub fn great_circle_km(from: [f64; 2], to: [f64; 2]) -> f64 {
    let [from_lat, from_lon] = from.map(f64::to_radians);
    let [to_lat, to_lon] = to.map(f64::to_radians);
    let haversine = |angle: f64| (angle / 2.0).sin().powi(2);
    let chord = haversine(to_lat - from_lat) + from_lat.cos() * to_lat.cos() * haversine(to_lon - from_lon);
    2.0 * EARTH_RADIUS_KM * chord.sqrt().min(1.0).asin()
}

/// The same place on the copy of the world whose middle is at `x`.
#[inline]
pub fn wrapped(point: Point, x: f64) -> Point {
    Point::new(point.x - WORLD_WIDTH * ((point.x - x) / WORLD_WIDTH + 0.5).floor(), point.y)
}

/// The shortest way over the Earth between two points of the map.
pub struct GreatCircle {
    start_x: f64,
    /// Unit vectors, with the start on longitude 0.
    ends: [[f64; 3]; 2],
    pub(super) angle: f64,
}

impl GreatCircle {
    /// `None` where a straight line will do, and between opposite points, which have no one shortest way.
    pub fn between(from: Point, to: Point) -> Option<Self> {
        let across = wrapped(to, from.x).x - from.x;
        if across.abs() < LEAST_BENT || from.y.abs().max(to.y.abs()) > RIM * UNITS_PER_RADIAN {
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

    /// The point `share` of the way along. It runs on past the antimeridian, and never jumps.
    pub fn at(&self, share: f64) -> Point {
        let exact = self.exactly_at(share);
        let past = (exact.y.abs() / UNITS_PER_RADIAN - RIM).max(0.0);
        Point::new(exact.x, exact.y - (past - CAP * past / (CAP + past)).copysign(exact.y) * UNITS_PER_RADIAN)
    }

    /// With no squeeze.
    pub(super) fn exactly_at(&self, share: f64) -> Point {
        let [start, end] = self.ends;
        let [before, after] = [1.0 - share, share].map(|part| (part * self.angle).sin());
        let [x, y, z] = [0, 1, 2].map(|axis| start[axis] * before + end[axis] * after);
        let northing = (z.abs() / (x * x + y * y).sqrt().max(1e-9)).asinh();
        Point::new(self.start_x + y.atan2(x) * UNITS_PER_RADIAN, -northing.copysign(z) * UNITS_PER_RADIAN)
    }

    /// The most that one can stray in y beyond its ends, when they are `across` apart in x.
    pub fn most_bulge(across: f64) -> f64 {
        if across.abs() <= WORLD_WIDTH / 3.0 { across * across / WORLD_WIDTH } else { WORLD_WIDTH }
    }
}

//! A map with a pole at its centre. It is for routes near a pole, which Mercator would stretch along the edge of the
//! map.

use serde::{Deserialize, Serialize};

use super::globe::UNITS_PER_RADIAN;
use super::{GreatCircle, Point, WORLD_WIDTH, wrapped};

/// The drawing units in one radian of latitude. With this value, middle latitudes are about as large as they are in
/// Mercator.
const RADIAL_UNITS: f64 = 1.5 * UNITS_PER_RADIAN;
/// Beyond latitude 76°, Mercator draws a line over four times as long as at the equator.
const POLAR_NORTHING: f64 = 2.097;

/// The azimuthal equidistant projection, with the pole at the origin. Stored positions always use Mercator.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Pole {
    pub is_north: bool,
    /// The meridian along which north points up, as its x in Mercator.
    pub meridian: f64,
}

impl Pole {
    /// Returns the sign of y in the direction from the pole to the equator.
    fn outward(self) -> f64 {
        if self.is_north { 1.0 } else { -1.0 }
    }

    /// Returns the drawn distance from the pole to a latitude that is `degrees` away from it.
    pub fn radius(degrees: f64) -> f64 {
        degrees.to_radians() * RADIAL_UNITS
    }

    pub fn project(self, mercator: Point) -> Point {
        let radius = 2.0 * (mercator.y * self.outward() / UNITS_PER_RADIAN).exp().atan() * RADIAL_UNITS;
        let (sin, cos) = ((mercator.x - self.meridian) / UNITS_PER_RADIAN).sin_cos();
        Point::new(sin, cos * self.outward()) * radius
    }

    /// The inverse of [`Self::project`]. The result is clamped to the square of the Mercator map.
    pub fn to_mercator(self, point: Point) -> Point {
        let from_pole = (point.length() / RADIAL_UNITS).clamp(1e-9, std::f64::consts::PI - 1e-9);
        let x = self.meridian + point.x.atan2(point.y * self.outward()) * UNITS_PER_RADIAN;
        let y = (from_pole / 2.0).tan().ln() * UNITS_PER_RADIAN * self.outward();
        wrapped(Point::new(x, y.clamp(-WORLD_WIDTH / 2.0, WORLD_WIDTH / 2.0)), 0.0)
    }
}

impl GreatCircle {
    /// As [`Self::at`], on a map that may be drawn round a pole.
    pub fn round(&self, pole: Option<Pole>, share: f64) -> Point {
        pole.map_or_else(|| self.at(share), |pole| pole.project(self.exactly_at(share)))
    }

    /// If the route passes near a pole, returns a projection around that pole in which the route runs from side to
    /// side.
    pub fn pole(&self) -> Option<Pole> {
        // A short route near a pole keeps its shape in Mercator, so it needs no other projection.
        if self.angle <= 0.3 {
            return None;
        }
        let mut points = (1..32).map(|step| self.at(f64::from(step) / 32.0));
        let peak = points.find(|point| point.y.abs() > POLAR_NORTHING * UNITS_PER_RADIAN)?;
        Some(Pole { is_north: peak.y < 0.0, meridian: ((self.at(0.0).x + self.at(1.0).x) / 2.0).round() })
    }
}

/// Converts a stored position to a point of the plane that is drawn.
#[inline]
pub fn projected(pole: Option<Pole>, stored: Point) -> Point {
    pole.map_or(stored, |pole| pole.project(stored))
}

/// Converts a point of the plane that is drawn to a position that can be stored.
pub fn stored(pole: Option<Pole>, point: Point) -> Point {
    pole.map_or(point, |pole| pole.to_mercator(point))
}

//! The mapping from the plane to the screen.

use super::{Bounds, Point, Pole, projected, stored};

const ZOOM_RANGE: (f64, f64) = (1e-4, 1e6);

/// `screen = plane × zoom + offset`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Camera {
    pub zoom: f64,
    pub offset: Point,
    /// The pole at the centre of the plane, if this is a map that is drawn around a pole.
    pub pole: Option<Pole>,
}

impl Default for Camera {
    fn default() -> Self {
        Self { zoom: 1.0, offset: Point::default(), pole: None }
    }
}

impl Camera {
    /// Returns the camera that centres `subject` in the screen box `room`. It zooms in as far as fits, up to
    /// `max_zoom`.
    pub fn fitting(subject: Bounds, room: Bounds, max_zoom: f64) -> Self {
        let needed = subject.size();
        let free = room.size();
        let zoom = (free.x.max(1.0) / needed.x).min(free.y.max(1.0) / needed.y).min(max_zoom);
        let zoom = zoom.clamp(ZOOM_RANGE.0, ZOOM_RANGE.1);
        Self { zoom, offset: room.centre() - subject.centre() * zoom, pole: None }
    }

    #[inline]
    pub fn to_screen(self, point: Point) -> Point {
        Point::new(point.x * self.zoom + self.offset.x, point.y * self.zoom + self.offset.y)
    }

    pub fn to_plane(self, point: Point) -> Point {
        (point - self.offset) * (1.0 / self.zoom)
    }

    /// Converts a stored position to a screen point. It does not wrap the position to the visible copy of the world.
    pub fn show(self, position: Point) -> Point {
        self.to_screen(projected(self.pole, position))
    }

    /// Converts a screen point to a position that can be stored.
    pub fn position_at(self, point: Point) -> Point {
        stored(self.pole, self.to_plane(point))
    }

    pub fn panned(self, by: Point) -> Self {
        Self { offset: self.offset + by, ..self }
    }

    /// Zooms so that what lies under the screen point `pivot` stays there.
    pub fn zoomed(self, pivot: Point, factor: f64) -> Self {
        let zoom = (self.zoom * factor).clamp(ZOOM_RANGE.0, ZOOM_RANGE.1);
        Self { zoom, offset: pivot - self.to_plane(pivot) * zoom, ..self }
    }

    /// Returns the part of the plane that is visible in the screen box `room`.
    pub fn visible_area(self, room: Bounds) -> Bounds {
        Bounds { min: self.to_plane(room.min), max: self.to_plane(room.max) }
    }
}

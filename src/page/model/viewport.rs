//! What part of the plane the canvas shows. A large drawing follows a gesture by a CSS transform, and is redrawn
//! once the gesture rests.

use crate::document::{Document, View};
use crate::graph::Decimal;
use crate::layout::{Bounds, Camera, Point};

#[derive(Default)]
pub struct Viewport {
    pub camera: Camera,
    /// The camera of the last redraw.
    pub drawn: Camera,
    pub screen: Bounds,
}

impl Viewport {
    /// Redraws now if the drawing lags, so that what is picked is what is seen.
    pub fn settle(&mut self) {
        self.drawn = self.camera;
    }

    /// The screen, less the margins that the toolbars and labels need.
    pub fn room(&self) -> Bounds {
        let size = self.screen.size();
        let margins = Point::new((size.x * 0.18).min(200.0), (size.y * 0.36).min(200.0));
        Bounds::around(self.screen.centre(), size - margins)
    }

    /// The view that would give this camera again.
    pub fn view(&self) -> View {
        View { frame: Some(self.camera.sees(self.room())) }
    }

    /// Shows the document's own view, or else all of its graph.
    pub fn restore(&mut self, document: &Document) {
        let closest = if document.placement.on_map { 40_000.0 } else { 2.2 };
        self.camera = match document.view.frame {
            Some(frame) => Camera::fitting(frame, self.room(), f64::INFINITY),
            None => Bounds::of(document.placement.points.iter().copied())
                .map(|extent| Camera::fitting(extent, self.room(), closest))
                .unwrap_or_default(),
        };
        self.settle();
    }

    pub fn resize(&mut self, size: Point, document: &Document) {
        let before = std::mem::replace(&mut self.screen, Bounds { min: Point::default(), max: size }).size();
        if before.x == 0.0 || document.view.frame.is_none() {
            self.restore(document);
        } else {
            self.camera = self.camera.panned((size - before) * 0.5);
            self.settle();
        }
    }

    /// The CSS transform that makes a drawing through `drawn` look as it would through the camera.
    pub fn transform_from(&self, drawn: Camera) -> String {
        let factor = self.camera.zoom / drawn.zoom;
        let shift = self.camera.offset - drawn.offset * factor;
        let [factor, x, y] = [factor, shift.x, shift.y].map(|number| Decimal::from_f64(number, 5).unwrap_or_default());
        format!("matrix({factor},0,0,{factor},{x},{y})")
    }
}

//! What the parts round a graph are drawn on, so that SVG and TikZ get the same shapes. A class says how each looks.

use super::markup::{Markup, Outline};
use crate::layout::{Bounds, Point};

pub trait Surface {
    /// With no `width`, the class gives it.
    fn shape(&mut self, class: &str, outline: &Outline, width: Option<f64>);
    fn block(&mut self, class: &str, bounds: Bounds, rounding: f64);
    fn disc(&mut self, class: &str, centre: Point, radius: f64);
    /// Centred on `at`, unless the class has `start` or `end`.
    fn words(&mut self, class: &str, at: Point, font: f64, text: &str);
}

impl Surface for Markup {
    fn shape(&mut self, class: &str, outline: &Outline, width: Option<f64>) {
        match width {
            Some(width) => self.tag("path", class).number("stroke-width", width).outline(outline).close(),
            None => self.path(class, outline),
        }
    }

    fn block(&mut self, class: &str, bounds: Bounds, rounding: f64) {
        self.rect(class, bounds, rounding);
    }

    fn disc(&mut self, class: &str, centre: Point, radius: f64) {
        self.circle(class, centre, radius);
    }

    fn words(&mut self, class: &str, at: Point, font: f64, text: &str) {
        self.tag("text", class).at(at).number("font-size", font).text(text);
    }
}

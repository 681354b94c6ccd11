//! Two axes, and the room between them.

use super::marks::Marks;
use super::picture::{Picture, WIDTH};
use super::style::{ShapeStyle, TextStyle};
use crate::graph::{Decimal, is_minutes};
use crate::layout::{Bounds, Point, Scale};
use crate::render::text::{clipped, text_width};
use crate::render::words::with_unit;

pub const FONT: f64 = 12.0;

pub struct Plot {
    pub x: Scale,
    pub y: Scale,
    pub area: Bounds,
    pub marks: Marks,
    height: f64,
}

impl Plot {
    /// Scales that hold `points`, with the y axis drawn. `y_label` writes a tick.
    pub fn new(
        points: &[Point],
        [x_unit, y_unit]: [&str; 2],
        height: f64,
        y_title: &str,
        y_label: &dyn Fn(Decimal) -> String,
    ) -> Self {
        let (xs, ys): (Vec<_>, Vec<_>) = points.iter().map(|point| (point.x, point.y)).unzip();
        let y = Scale::in_unit(y_unit, &ys, (height - 38.0, 28.0), 4);
        let y_label = |tick| y.time_label(tick).unwrap_or_else(|| y_label(tick));
        let gutter = y.ticks().map(|tick| text_width(&y_label(tick), FONT)).fold(0.0, f64::max).min(120.0) + 10.0;
        let area = Bounds { min: Point::new(gutter, y.span.1), max: Point::new(WIDTH - 16.0, y.span.0) };
        let x = Scale::in_unit(x_unit, &xs, (area.min.x, area.max.x), 4);
        let mut marks = Marks::default();
        marks.text(TextStyle::MUTED.start(), Point::new(0.0, 8.0), &clipped(&format!("↑ {y_title}"), FONT, WIDTH));
        for tick in y.ticks() {
            let level = y.position(tick.to_f64());
            marks.line(ShapeStyle::Grid, Point::new(area.min.x, level), Point::new(area.max.x, level));
            marks.text(TextStyle::MUTED.end(), Point::new(gutter - 7.0, level), &y_label(tick));
        }
        Self { x, y, area, marks, height }
    }

    pub fn x_axis(&mut self, title: &str, label: &dyn Fn(Decimal) -> String) {
        x_ticks(&mut self.marks, &self.x, self.area.max.y + 14.0, label);
        self.marks.text(
            TextStyle::MUTED.end(),
            Point::new(WIDTH, self.height - 8.0),
            &clipped(&format!("{title} →"), FONT, WIDTH),
        );
    }

    pub fn at(&self, point: Point) -> Point {
        Point::new(self.x.position(point.x), self.y.position(point.y))
    }

    pub fn finish(self, summary: String, targets: Vec<(Point, u32)>) -> Picture {
        Picture { marks: self.marks, height: self.height, summary, targets, in_rows: false }
    }
}

/// An axis's name, with its unit unless the ticks show that.
pub fn axis_title(name: &str, unit: &str) -> String {
    with_unit(name, if is_minutes(unit) { "" } else { unit })
}

/// The labels of a horizontal axis, leaving out any that would touch the one before.
pub fn x_ticks(marks: &mut Marks, scale: &Scale, level: f64, label: &dyn Fn(Decimal) -> String) {
    let mut taken_to = f64::NEG_INFINITY;
    for tick in scale.ticks() {
        let text = scale.time_label(tick).unwrap_or_else(|| label(tick));
        let half = text_width(&text, FONT) / 2.0;
        let x = scale.position(tick.to_f64()).min(WIDTH - half).max(half);
        if x - half > taken_to + 6.0 {
            marks.text(TextStyle::MUTED, Point::new(x, level), &text);
            taken_to = x + half;
        }
    }
}

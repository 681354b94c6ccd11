//! A chart's shapes and texts as values, so that they can be changed after drawing and written in any format.

use super::style::{ShapeStyle, TextStyle};
use crate::layout::{Bounds, Point};
use crate::render::markup::Markup;
use crate::render::outline::Outline;

/// A `width` or a `font` is given only where it depends on the data. Otherwise the style gives it.
#[derive(Clone, Debug, PartialEq)]
pub enum Mark {
    Path {
        style: ShapeStyle,
        outline: Outline,
        width: Option<f64>,
    },
    Rect {
        style: ShapeStyle,
        bounds: Bounds,
        rounding: f64,
    },
    Circle {
        style: ShapeStyle,
        centre: Point,
        radius: f64,
    },
    Text {
        style: TextStyle,
        at: Point,
        font: Option<f64>,
        text: String,
    },
    /// The `markup` of other marks. A lesson's diagrams reach the page in this form, which needs less code to read.
    Written(String),
}

/// Later marks lie over earlier ones.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Marks(pub Vec<Mark>);

impl Marks {
    pub fn path(&mut self, style: ShapeStyle, outline: Outline) {
        self.0.push(Mark::Path { style, outline, width: None });
    }

    pub fn line(&mut self, style: ShapeStyle, from: Point, to: Point) {
        self.path(style, Outline::through(&[from, to]));
    }

    pub fn rect(&mut self, style: ShapeStyle, bounds: Bounds, rounding: f64) {
        self.0.push(Mark::Rect { style, bounds, rounding });
    }

    pub fn circle(&mut self, style: ShapeStyle, centre: Point, radius: f64) {
        self.0.push(Mark::Circle { style, centre, radius });
    }

    pub fn text(&mut self, style: TextStyle, at: Point, text: &str) {
        self.0.push(Mark::Text { style, at, font: None, text: text.to_owned() });
    }

    /// The SVG elements for the page.
    pub fn markup(&self) -> String {
        let mut markup = Markup::default();
        for mark in &self.0 {
            match mark {
                Mark::Path { outline, .. } if outline.is_empty() => {}
                Mark::Path { style, outline, width } => {
                    markup.tag("path").classes(&style.classes()).path(outline, *width)
                }
                Mark::Rect { style, bounds, rounding } => {
                    markup.tag("rect").classes(&style.classes()).rect(*bounds, *rounding)
                }
                Mark::Circle { style, centre, radius } => {
                    markup.tag("circle").classes(&style.classes()).circle(*centre, *radius)
                }
                Mark::Text { style, at, font, text } => {
                    markup.tag("text").classes(&style.classes()).at(*at).optional("font-size", *font).text(text)
                }
                Mark::Written(written) => markup.0.push_str(written),
            }
        }
        markup.0
    }
}

//! An edge's label: its values, a note and perhaps a gauge, in a rounded box.

use super::gauge::Gauge;
use super::highlights::Role;
use super::markup::Markup;
use super::surface::Surface;
use super::text::text_width;
use super::values::VALUE_SEPARATOR;
use crate::graph::EdgeId;
use crate::layout::{Bounds, Point};

/// Each column's values have a look of their own, which the legend repeats.
pub const VALUE_CLASSES: [&str; 4] = ["value v1", "value v2", "value v3", "value v4"];
/// In font sizes.
const TRACK_HEIGHT: f64 = 0.95;
const NOTE_SIZE: f64 = 0.9;

#[derive(Clone)]
pub struct Pill {
    pub values: Vec<String>,
    pub note: String,
    pub gauge: Option<Gauge>,
    pub font: f64,
    pub is_roomy: bool,
    /// One value to a line, for a short edge.
    pub is_stacked: bool,
}

impl Pill {
    /// Each value and the note, with its class.
    pub fn parts(&self) -> impl Iterator<Item = (&str, &'static str)> {
        let values = self.values.iter().map(String::as_str).zip(VALUE_CLASSES.into_iter().cycle());
        values.chain([(self.note.as_str(), "note")]).filter(|(part, _)| !part.is_empty())
    }

    fn font_of(&self, class: &str) -> f64 {
        if class == "note" { self.font * NOTE_SIZE } else { self.font }
    }

    fn text_size(&self) -> Point {
        let widths = self.parts().map(|(part, class)| text_width(part, self.font_of(class)));
        let count = self.parts().count() as f64;
        if self.is_stacked {
            return Point::new(widths.fold(0.0, f64::max) + self.font * 0.6, self.font * (count * 1.08 + 0.35));
        }
        let gaps = (self.values.len().max(1) - 1) as f64 * 0.84 + if self.note.is_empty() { 0.0 } else { 0.4 };
        let padding = self.font * if self.is_roomy { 1.2 } else { 0.8 };
        Point::new(widths.sum::<f64>() + gaps * self.font + padding, self.font * 0.75 + padding)
    }

    pub fn size(&self) -> Point {
        let text = self.text_size();
        let least_width = if self.is_stacked { 4.4 } else { 8.6 };
        match self.gauge {
            Some(_) => Point::new(text.x.max(self.font * least_width), text.y + self.font * (TRACK_HEIGHT + 0.25)),
            None => text,
        }
    }

    pub fn text_centre(&self, place: Bounds) -> Point {
        Point::new(place.centre().x, place.min.y + self.text_size().y / 2.0)
    }

    pub fn rounding(&self) -> f64 {
        (self.size().y / 2.0).min(self.font * if self.is_stacked || self.gauge.is_some() { 0.55 } else { 1.0 })
    }

    pub fn draw_gauge(&self, place: Bounds, role: Role, surface: &mut dyn Surface) {
        let centre = Point::new(place.centre().x, place.max.y - self.font * (TRACK_HEIGHT / 2.0 + 0.35));
        let track = Bounds::around(centre, Point::new(place.size().x - self.font * 0.6, self.font * TRACK_HEIGHT));
        self.gauge.iter().for_each(|gauge| gauge.draw(track, role, surface));
    }

    /// `exact` is a tip for a label that is rounded.
    pub fn write(&self, edge: EdgeId, place: Bounds, role: Role, exact: Option<String>, markup: &mut Markup) {
        let tag = markup.tag("g", &["pill ", role.class()].concat()).number("data-edge-label", edge.into());
        tag.flag("data-gauge", self.gauge.is_some()).open();
        if let Some(exact) = exact {
            markup.tag("title", "").text(&exact);
        }
        markup.rect("", place, self.rounding());
        let centre = self.text_centre(place);
        if self.is_stacked {
            let top = centre.y - (self.parts().count() - 1) as f64 * self.font * 0.54;
            for (row, (text, class)) in self.parts().enumerate() {
                markup.words(
                    class,
                    Point::new(centre.x, top + self.font * 1.08 * row as f64),
                    self.font_of(class),
                    text,
                );
            }
        } else {
            markup.tag("text", "").at(centre).number("font-size", self.font).open();
            for (index, (text, class)) in self.parts().enumerate() {
                let gap = if index == 0 {
                    ""
                } else if class == "note" {
                    " "
                } else {
                    VALUE_SEPARATOR
                };
                markup.tag("tspan", class).number("font-size", self.font_of(class)).text(&[gap, text].concat());
            }
            markup.end("text");
        }
        self.draw_gauge(place, role, markup);
        markup.end("g");
    }
}

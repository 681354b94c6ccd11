//! An edge's label: its values, a note and perhaps a gauge, in a rounded box.

use super::gauge::Gauge;
use super::highlights::Role;
use super::style::Style;
use super::surface::{Surface, Svg};
use super::text::text_width;
use super::values::VALUE_SEPARATOR;
use crate::graph::EdgeId;
use crate::layout::{Bounds, Point};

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
    /// Each value and the note, with its style on an edge that has `role`.
    pub fn parts(&self, role: Role) -> impl Iterator<Item = (&str, Style)> {
        let part = move |column: usize| match self.values.get(column) {
            Some(value) => (value.as_str(), Style::Value { role, column: column as u8 }),
            None => (self.note.as_str(), Style::PillNote),
        };
        (0..self.values.len() + 1).map(part).filter(|(part, _)| !part.is_empty())
    }

    pub fn part_count(&self) -> usize {
        self.parts(Role::Plain).count()
    }

    /// What comes before the part at `index`, when all are on one line.
    pub fn separator(index: usize, style: Style) -> &'static str {
        match (index, style) {
            (0, _) => "",
            (_, Style::PillNote) => " ",
            _ => VALUE_SEPARATOR,
        }
    }

    fn font_of(&self, style: Style) -> f64 {
        if matches!(style, Style::PillNote) { self.font * NOTE_SIZE } else { self.font }
    }

    fn text_size(&self) -> Point {
        let widths = self.parts(Role::Plain).map(|(part, style)| text_width(part, self.font_of(style)));
        let count = self.part_count() as f64;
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
    pub fn write(&self, edge: EdgeId, place: Bounds, role: Role, exact: Option<String>, svg: &mut Svg) {
        let tag = svg.tag("g", Style::Pill(role)).number("data-edge-label", edge.into());
        tag.flag("data-gauge", self.gauge.is_some()).open();
        if let Some(exact) = exact {
            svg.markup.tag("title").text(&exact);
        }
        svg.rect(Style::PillBox(role), place, self.rounding());
        let centre = self.text_centre(place);
        if self.is_stacked {
            let top = centre.y - (self.part_count() - 1) as f64 * self.font * 0.54;
            for (row, (text, style)) in self.parts(role).enumerate() {
                svg.text(style, Point::new(centre.x, top + self.font * 1.08 * row as f64), self.font_of(style), text);
            }
        } else {
            svg.tag("text", Style::PillText).at(centre).number("font-size", self.font).open();
            for (index, (text, style)) in self.parts(role).enumerate() {
                let text = [Self::separator(index, style), text].concat();
                svg.tag("tspan", style).number("font-size", self.font_of(style)).text(&text);
            }
            svg.markup.end("text");
        }
        self.draw_gauge(place, role, svg);
        svg.markup.end("g");
    }
}

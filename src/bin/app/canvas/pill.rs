//! An edge's label: its values and a note, in a rounded box.

use pathlens::layout::{Bounds, Point, Role};

use crate::markup::{Markup, text_width};
use crate::scene::role_class;
use crate::words::VALUE_SEPARATOR;

pub struct Pill<'a> {
    value: &'a str,
    note: &'a str,
    font: f64,
    pub size: Point,
    is_stacked: bool,
}

impl<'a> Pill<'a> {
    pub fn in_a_row(value: &'a str, note: &'a str, font: f64, is_roomy: bool) -> Self {
        let padding = font * if is_roomy { 1.24 } else { 0.8 };
        let size = Point::new(text_width(value, font) + note_width(note, font) + padding, font * 0.75 + padding);
        Self { value, note, font, size, is_stacked: false }
    }

    /// One value to a line, for a short edge.
    pub fn stacked(self) -> Self {
        let font = self.font * 0.94;
        let widest = self.lines().map(|(line, _)| text_width(line, font)).fold(0.0, f64::max);
        let size = Point::new(widest + font * 0.5, font * (self.lines().count() as f64 * 1.05 + 0.4));
        Self { font, size, is_stacked: true, ..self }
    }

    fn lines(&self) -> impl Iterator<Item = (&'a str, &'static str)> + use<'a> {
        let values = self.value.split(VALUE_SEPARATOR).map(|value| (value, ""));
        values.chain([(self.note, "note")]).filter(|line| !line.0.is_empty())
    }

    pub fn write(&self, place: Bounds, role: Role, markup: &mut Markup) {
        let Self { value, note, font, size, .. } = *self;
        markup.tag("g", &format!("pill {}", role_class(role))).open();
        markup.rect("", place, (size.y / 2.0).min(font * if self.is_stacked { 0.6 } else { 1.0 }));
        let mut line = |class: &str, at: Point, font: f64, text: &str| {
            markup.tag("text", class).at(at).number("font-size", font).text(text)
        };
        if self.is_stacked {
            for (row, (text, class)) in self.lines().enumerate() {
                line(class, Point::new(place.centre().x, place.min.y + font * (0.72 + 1.05 * row as f64)), font, text);
            }
        } else {
            line("", place.centre() - Point::new(note_width(note, font) / 2.0, 0.0), font, value);
            if !note.is_empty() {
                let end = (text_width(value, font) + note_width(note, font)) / 2.0;
                line("note end", place.centre() + Point::new(end, 0.0), font * 0.92, note);
            }
        }
        markup.end_group();
    }
}

/// With the gap before it.
fn note_width(note: &str, font: f64) -> f64 {
    if note.is_empty() { 0.0 } else { text_width(note, font * 0.92) + font * 0.45 }
}

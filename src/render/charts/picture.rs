//! A drawn chart, and which of its parts stand out.

use super::marks::{Mark, Marks};
use super::style::{Emphasis, TextStyle};
use crate::layout::Point;
use crate::render::frame::nearest;
use crate::render::text::clipped;
use crate::render::words::has_number;

/// Every picture is this wide, and is scaled to its column.
pub const WIDTH: f64 = 380.0;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Picture {
    pub marks: Marks,
    pub height: f64,
    /// What it shows, for those who cannot see it.
    pub summary: String,
    /// Points that can be pointed at, each with its key.
    pub targets: Vec<(Point, u32)>,
    /// Whether a target stands for its whole row.
    pub in_rows: bool,
}

impl Picture {
    /// Adds a line under the picture that only an export shows.
    pub fn add_on_paper(&mut self, text: &str) {
        let is_footnote = |mark: &&Mark| matches!(mark, Mark::Text { style, .. } if style.is_footnote());
        let row = self.marks.0.iter().filter(is_footnote).count() as f64;
        let at = Point::new(0.0, self.height + 12.0 + 15.0 * row);
        self.marks.text(TextStyle::FOOTNOTE, at, &clipped(text, 9.0, WIDTH));
    }

    /// Stresses each text that has `number`.
    pub fn light(&mut self, number: &str) {
        for mark in &mut self.marks.0 {
            if let Mark::Text { style, text, .. } = mark {
                style.is_lit = has_number(text, number);
            }
        }
    }

    /// The inside of the page's `<svg>`.
    pub fn markup(&self) -> String {
        self.marks.markup()
    }

    pub fn target_near(&self, at: Point) -> Option<u32> {
        let distance = |target: Point| if self.in_rows { (target.y - at.y).abs() } else { (target - at).length() };
        nearest(&mut self.targets.iter().map(|&(target, key)| (key, distance(target))), 40.0)
    }
}

/// The points of a chart and the rows of a table have keys. These are the one pointed at and the one chosen.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Marked {
    pub lit: Option<u32>,
    pub chosen: Option<u32>,
}

impl Marked {
    pub fn emphasis(self, key: u32) -> Emphasis {
        match Some(key) {
            key if key == self.chosen => Emphasis::Chosen,
            key if key == self.lit => Emphasis::Lit,
            _ => Emphasis::None,
        }
    }

    /// The class of a table's row.
    pub fn class(self, key: u32) -> &'static str {
        self.emphasis(key).class()
    }
}

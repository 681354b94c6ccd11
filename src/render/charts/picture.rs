//! A drawn chart, and which of its parts stand out.

use crate::layout::Point;
use crate::render::frame::nearest;
use crate::render::markup::Markup;
use crate::render::text::clipped;
use crate::render::words::has_number;

/// Every picture is this wide, and is scaled to its column.
pub const WIDTH: f64 = 380.0;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Picture {
    pub markup: Markup,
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
        let row = self.markup.0.matches(" on-paper\"").count() as f64;
        self.markup.text(
            "start name small on-paper",
            Point::new(0.0, self.height + 12.0 + 15.0 * row),
            &clipped(text, 9.0, WIDTH),
        );
    }

    /// Stresses each text that has `number`.
    pub fn light(&mut self, number: &str) {
        let lit = |tag: &str| match tag.strip_prefix("text class=\"").zip(tag.split_once('>')) {
            Some((rest, (_, text))) if has_number(text, number) => ["text class=\"lit ", rest].concat(),
            _ => tag.to_owned(),
        };
        // Text is escaped, so every `<` starts a tag.
        self.markup.0 = Vec::from_iter(self.markup.0.split('<').map(lit)).join("<");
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
    pub fn class(self, key: u32) -> &'static str {
        match Some(key) {
            key if key == self.chosen => "chosen",
            key if key == self.lit => "lit",
            _ => "",
        }
    }
}

//! Windows of weights: one on a strip of all the weights, and the table of them all.

use std::ops::Range;

use super::picture::{Picture, WIDTH};
use super::plot::{FONT, x_ticks};
use crate::graph::{Decimal, Numbers};
use crate::layout::{Bounds, Point, Scale};
use crate::render::highlights::Role;
use crate::render::markup::{Markup, Outline};
use crate::render::text::{clipped, text_width};
use crate::render::words::tick_label;

const BINS: usize = 90;
const TABLE: Bounds = Bounds { min: Point::new(62.0, 24.0), max: Point::new(362.0, 284.0) };

pub fn strip_scale(numbers: &Numbers, unit: &str) -> Scale {
    let (low, high) = numbers.bounds().unwrap_or_default();
    Scale::in_unit(unit, &[low.to_f64(), high.to_f64()], (14.0, WIDTH - 14.0), 5)
}

/// How many of an even sample of the weights fall in each stretch of the strip.
pub fn histogram(numbers: &Numbers, scale: &Scale) -> Vec<u32> {
    let mut bins = vec![0; BINS + 1];
    for weight in (0..numbers.len()).step_by(numbers.len() / 20_000 + 1).filter_map(|row| numbers.get(row)) {
        bins[(((weight.to_f64() - scale.low) / (scale.high - scale.low) * BINS as f64).round() as usize).min(BINS)] +=
            1;
    }
    bins
}

pub fn strip(scale: &Scale, bins: &[u32], window: [Decimal; 2], connects: bool) -> Picture {
    let mut markup = Markup::default();
    let [left, right] = window.map(|end| scale.position(end.to_f64()));
    let state = if connects { "" } else { "broken" };
    markup.rect(&format!("area {state}"), Bounds { min: Point::new(left, 4.0), max: Point::new(right, 52.0) }, 0.0);
    let tallest = f64::from(bins.iter().copied().max().unwrap_or(1));
    let mut bars = Outline::default();
    for (bin, &count) in bins.iter().enumerate().filter(|bin| *bin.1 > 0) {
        let x = scale.span.0 + bin as f64 / BINS as f64 * (scale.span.1 - scale.span.0);
        bars.polyline([Point::new(x, 52.0), Point::new(x, 49.0 - 30.0 * f64::from(count) / tallest)]);
    }
    markup.path("bars", &bars);
    markup.line("axis", Point::new(scale.span.0, 52.0), Point::new(scale.span.1, 52.0));
    for x in [left, right] {
        markup.line(&format!("curve {state}"), Point::new(x, 4.0), Point::new(x, 52.0));
        markup.circle(&format!("point {state}"), Point::new(x, 10.0), 6.0);
    }
    x_ticks(&mut markup, scale, 66.0, &|tick| tick_label(tick, ""));
    let summary = format!("All weights, with a window from {} to {}.", window[0], window[1]);
    Picture { markup, height: 76.0, summary, ..Picture::default() }
}

/// The table of windows: the lower end runs across and the upper end up, one cell for each distinct weight.
pub struct WindowTable<'a> {
    pub weights: &'a [Decimal],
    /// Feasible windows; every window that holds one is shaded.
    pub feasible: &'a [(u32, u32)],
    pub tested: &'a [(u32, u32, bool)],
    pub best: Option<(u32, u32)>,
    pub current: Option<(u32, u32)>,
    /// Runs of lower ends and of upper ends, whose windows are filled in a role's colour.
    pub blocks: &'a [([Range<u32>; 2], Role)],
}

/// The `(low, high)` cell under a point of the picture.
pub fn cell_at(size: usize, at: Point) -> (usize, usize) {
    let index = |share: f64| ((share * size as f64) as usize).min(size.saturating_sub(1));
    let low = index((at.x - TABLE.min.x) / TABLE.size().x);
    let high = index((TABLE.max.y - at.y) / TABLE.size().y);
    (low.min(high), high)
}

impl WindowTable<'_> {
    fn corner(&self, across: f64, up: f64) -> Point {
        let size = self.weights.len() as f64;
        Point::new(TABLE.min.x + across / size * TABLE.size().x, TABLE.max.y - up / size * TABLE.size().y)
    }

    fn cell(&self, low: u32, high: u32) -> Bounds {
        let (low, high) = (f64::from(low), f64::from(high));
        Bounds { min: self.corner(low, high + 1.0), max: self.corner(low + 1.0, high) }
    }

    /// The corners of a block, less the part whose lower end is above its upper end.
    fn round(&self, [lows, highs]: &[Range<u32>; 2]) -> Vec<Point> {
        let corner = |low: u32, high: u32| self.corner(low.into(), high.into());
        let last = lows.end.min(highs.end);
        let mut corners = vec![corner(lows.start, highs.end)];
        let stride = lows.len() / 40 + 1;
        for low in (lows.start..last).step_by(stride) {
            let bottom = low.max(highs.start);
            corners.extend([corner(low, bottom), corner((low + stride as u32).min(last), bottom)]);
        }
        corners.extend([corner(last, highs.end), corners[0]]);
        corners
    }

    pub fn picture(&self) -> Picture {
        let mut markup = Markup::default();
        let size = self.weights.len();
        let mut possible = vec![self.corner(0.0, size as f64)];
        for rank in (0..size).step_by(size / 300 + 1).map(|rank| rank as f64) {
            possible.extend([self.corner(rank, rank), self.corner(rank + 1.0, rank)]);
        }
        possible.push(self.corner(size as f64, size as f64));
        markup.path("area rival", &Outline::through(possible));
        // Overlapping parts of one path are filled once, so the region needs no outline of its own.
        let mut region = Outline::default();
        for &(low, high) in self.feasible.iter().step_by(self.feasible.len() / 2_000 + 1) {
            let far = self.cell(low, high).max;
            region.polyline([TABLE.min, Point::new(far.x, TABLE.min.y), far, Point::new(TABLE.min.x, far.y)]);
        }
        markup.path("area feasible", &region);
        let mut ruled_out = Outline::default();
        let (dimmed, stressed): (Vec<_>, Vec<_>) = self.blocks.iter().partition(|block| block.1 == Role::Dimmed);
        dimmed.into_iter().for_each(|(block, _)| ruled_out.polyline(self.round(block)));
        markup.path("block dimmed", &ruled_out);
        for rank in (1..size).filter(|_| size <= 30).map(|rank| rank as f64) {
            markup.line("seam", self.corner(rank, rank - 1.0), self.corner(rank, size as f64));
            markup.line("seam", self.corner(0.0, rank), self.corner(rank, rank));
        }
        // A quarter is drawn whole, though part of it may lie where there are no windows.
        for ([lows, highs], role) in stressed {
            let min = self.corner(lows.start.into(), highs.end.into());
            let max = self.corner(lows.end.into(), highs.start.into());
            markup.rect(&["block ", role.class()].concat(), Bounds { min, max }, 2.0);
        }
        self.tests(&mut markup);
        self.key(&mut markup);
        for (cell, class) in [(self.best, "outlined critical"), (self.current, "outlined active")] {
            if let Some((low, high)) = cell {
                markup.rect(class, self.cell(low, high).grown(if size > 30 { 4.0 } else { 0.0 }), 2.0);
            }
        }
        self.axes(&mut markup);
        let summary = format!(
            "The table of windows over {size} distinct weights, with {} tested cells marked.",
            self.tested.len()
        );
        Picture { markup, height: 322.0, summary, ..Picture::default() }
    }

    fn tests(&self, markup: &mut Markup) {
        let reach = (TABLE.size().y / self.weights.len() as f64 * 0.22).clamp(0.9, 5.0);
        let (mut passed, mut failed) = (Outline::default(), Outline::default());
        for &(low, high, feasible) in self.tested {
            let at = self.cell(low, high).centre();
            if feasible {
                match self.width(low, high) {
                    Some(width) => markup.text("strong", at, &width),
                    None => passed.dot(at),
                }
            } else {
                for slant in [1.0, -1.0] {
                    failed.polyline([at - Point::new(reach, reach * slant), at + Point::new(reach, reach * slant)]);
                }
            }
        }
        markup.tag("path", "passed").number("stroke-width", reach * 2.2).outline(&passed).close();
        markup.tag("path", "failed").number("stroke-width", (reach * 0.4).max(0.6)).outline(&failed).close();
    }

    /// A window's width, if its cell has room for it.
    fn width(&self, low: u32, high: u32) -> Option<String> {
        let width = tick_label(self.weights[high as usize].checked_sub(self.weights[low as usize])?, "");
        let room = self.cell(low, high).size();
        (room.y >= 16.0 && text_width(&width, FONT + 2.0) < room.x - 2.0).then_some(width)
    }

    /// It lies where there are no windows, and lists what is drawn.
    fn key(&self, markup: &mut Markup) {
        let has = |role| self.blocks.iter().any(|block| block.1 == role);
        let rows = [
            (!self.feasible.is_empty(), "area feasible", "connects"),
            (has(Role::Dimmed), "block dimmed", "fails"),
            (self.best.is_some(), "outlined critical", "the narrowest"),
            (has(Role::Alternative), "block alternative", "box to search"),
            (self.tested.iter().any(|cell| !cell.2), "", "tested"),
        ];
        let mut at = TABLE.max - Point::new(112.0, 12.0);
        for (_, class, meaning) in rows.into_iter().rev().filter(|row| row.0) {
            match class {
                "" => markup.text("strong", at, "×"),
                _ => markup.rect(class, Bounds::around(at, Point::new(13.0, 11.0)), 2.0),
            }
            markup.text("start name", at + Point::new(12.0, 0.0), meaning);
            at.y -= 17.0;
        }
    }

    fn axes(&self, markup: &mut Markup) {
        let label = |rank: usize, width: f64| clipped(&tick_label(self.weights[rank], ""), FONT, width);
        let size = self.weights.len();
        let short = self.weights.iter().all(|weight| weight.to_string().len() <= 2);
        let stride = size.div_ceil(if short { 14 } else { 6 }).max(1);
        let tested = self.blocks.iter().find(|block| block.1 == Role::Candidate);
        for axis in 0..2 {
            // The window being tested has its ends written, in place of any labels near them.
            let own = tested.map(|(ends, _)| ends[axis].start as usize);
            let others = (0..size).step_by(stride).filter(|rank| own.is_none_or(|own| own.abs_diff(*rank) >= stride));
            for rank in others.chain(own) {
                let centre = self.cell(rank as u32, rank as u32).centre();
                let class = if own == Some(rank) { "current" } else { "" };
                match axis {
                    0 => markup.text(class, Point::new(centre.x, TABLE.max.y + 12.0), &label(rank, 50.0)),
                    _ => markup.text(
                        &["end ", class].concat(),
                        Point::new(TABLE.min.x - 6.0, centre.y),
                        &label(rank, 56.0),
                    ),
                }
            }
        }
        markup.text("start", Point::new(0.0, 8.0), "↑ upper end of the window");
        markup.text("end", Point::new(WIDTH, 314.0), "lower end →");
    }
}

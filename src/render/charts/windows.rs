//! Windows of weights: one on a strip of all the weights, and the table of them all.

use std::ops::Range;

use super::marks::{Mark, Marks};
use super::picture::{Picture, WIDTH};
use super::plot::{FONT, x_ticks};
use super::style::{Emphasis, ShapeStyle, TextStyle};
use crate::graph::{Decimal, Numbers};
use crate::layout::{Bounds, Point, Scale};
use crate::render::highlights::Role;
use crate::render::outline::Outline;
use crate::render::text::{clipped, text_width};
use crate::render::words::tick_label;
use crate::text::t;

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
    let mut marks = Marks::default();
    let [left, right] = window.map(|end| scale.position(end.to_f64()));
    let role = if connects { Role::Plain } else { Role::Candidate };
    let end_style = if connects { ShapeStyle::Curve(role) } else { ShapeStyle::BrokenCurve };
    marks.rect(ShapeStyle::Area(role), Bounds { min: Point::new(left, 4.0), max: Point::new(right, 52.0) }, 0.0);
    let tallest = f64::from(bins.iter().copied().max().unwrap_or(1));
    let mut bars = Outline::default();
    for (bin, &count) in bins.iter().enumerate().filter(|bin| *bin.1 > 0) {
        let x = scale.span.0 + bin as f64 / BINS as f64 * (scale.span.1 - scale.span.0);
        bars.polyline(&[Point::new(x, 52.0), Point::new(x, 49.0 - 30.0 * f64::from(count) / tallest)]);
    }
    marks.path(ShapeStyle::Histogram, bars);
    marks.line(ShapeStyle::Axis, Point::new(scale.span.0, 52.0), Point::new(scale.span.1, 52.0));
    for x in [left, right] {
        marks.line(end_style, Point::new(x, 4.0), Point::new(x, 52.0));
        marks.circle(ShapeStyle::Point(role, Emphasis::None), Point::new(x, 10.0), 6.0);
    }
    x_ticks(&mut marks, scale, 66.0, &|tick| tick_label(tick, ""));
    let summary = t!("All weights, with a window from {low} to {high}.", low = window[0], high = window[1]);
    Picture { marks, height: 76.0, summary, ..Picture::default() }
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
        let mut marks = Marks::default();
        let size = self.weights.len();
        let mut possible = vec![self.corner(0.0, size as f64)];
        for rank in (0..size).step_by(size / 300 + 1).map(|rank| rank as f64) {
            possible.extend([self.corner(rank, rank), self.corner(rank + 1.0, rank)]);
        }
        possible.push(self.corner(size as f64, size as f64));
        marks.path(ShapeStyle::Area(Role::Candidate), Outline::through(&possible));
        // Overlapping parts of one path are filled once, so the region needs no outline of its own.
        let mut region = Outline::default();
        for &(low, high) in self.feasible.iter().step_by(self.feasible.len() / 2_000 + 1) {
            let far = self.cell(low, high).max;
            region.polyline(&[TABLE.min, Point::new(far.x, TABLE.min.y), far, Point::new(TABLE.min.x, far.y)]);
        }
        marks.path(ShapeStyle::FeasibleArea(Role::Plain), region);
        let mut ruled_out = Outline::default();
        let (dimmed, stressed): (Vec<_>, Vec<_>) = self.blocks.iter().partition(|block| block.1 == Role::Dimmed);
        dimmed.into_iter().for_each(|(block, _)| ruled_out.polyline(&self.round(block)));
        marks.path(ShapeStyle::Block(Role::Dimmed), ruled_out);
        for rank in (1..size).filter(|_| size <= 30).map(|rank| rank as f64) {
            marks.line(ShapeStyle::Seam, self.corner(rank, rank - 1.0), self.corner(rank, size as f64));
            marks.line(ShapeStyle::Seam, self.corner(0.0, rank), self.corner(rank, rank));
        }
        // A quarter is drawn whole, though part of it may lie where there are no windows.
        for ([lows, highs], role) in stressed {
            let min = self.corner(lows.start.into(), highs.end.into());
            let max = self.corner(lows.end.into(), highs.start.into());
            marks.rect(ShapeStyle::Block(*role), Bounds { min, max }, 2.0);
        }
        self.tests(&mut marks);
        self.key(&mut marks);
        for (cell, role) in [(self.best, Role::Critical), (self.current, Role::Active)] {
            if let Some((low, high)) = cell {
                marks.rect(
                    ShapeStyle::OutlinedCell(role),
                    self.cell(low, high).grown(if size > 30 { 4.0 } else { 0.0 }),
                    2.0,
                );
            }
        }
        self.axes(&mut marks);
        let summary = t!(
            "The table of windows over {weights}, with {count} tested cell marked."
                | "The table of windows over {weights}, with {count} tested cells marked.",
            count = self.tested.len(),
            weights = t!("{count} distinct weight" | "{count} distinct weights", count = size)
        );
        Picture { marks, height: 322.0, summary, ..Picture::default() }
    }

    fn tests(&self, marks: &mut Marks) {
        let reach = (TABLE.size().y / self.weights.len() as f64 * 0.22).clamp(0.9, 5.0);
        let mut passed = Outline::default();
        let mut failed = Outline::default();
        for &(low, high, feasible) in self.tested {
            let at = self.cell(low, high).centre();
            if feasible {
                match self.width(low, high) {
                    Some(width) => marks.text(TextStyle::STRONG, at, &width),
                    None => passed.dot(at),
                }
            } else {
                for slant in [1.0, -1.0] {
                    failed.polyline(&[at - Point::new(reach, reach * slant), at + Point::new(reach, reach * slant)]);
                }
            }
        }
        marks.0.push(Mark::Path { style: ShapeStyle::PassedTests, outline: passed, width: Some(reach * 2.2) });
        marks.0.push(Mark::Path {
            style: ShapeStyle::FailedTests,
            outline: failed,
            width: Some((reach * 0.4).max(0.6)),
        });
    }

    /// A window's width, if its cell has room for it.
    fn width(&self, low: u32, high: u32) -> Option<String> {
        let width = tick_label(self.weights[high as usize].checked_sub(self.weights[low as usize])?, "");
        let room = self.cell(low, high).size();
        (room.y >= 16.0 && text_width(&width, FONT + 2.0) < room.x - 2.0).then_some(width)
    }

    /// The key lists what is drawn. It lies in the corner that has no windows.
    fn key(&self, marks: &mut Marks) {
        let has = |role| self.blocks.iter().any(|block| block.1 == role);
        let mut at = TABLE.max - Point::new(112.0, 12.0);
        // Each row goes above the last.
        let mut add_row = |sample: Option<ShapeStyle>, meaning: String| {
            match sample {
                Some(style) => marks.rect(style, Bounds::around(at, Point::new(13.0, 11.0)), 2.0),
                None => marks.text(TextStyle::STRONG, at, "×"),
            }
            marks.text(TextStyle::DARK.start(), at + Point::new(12.0, 0.0), &meaning);
            at.y -= 17.0;
        };
        if self.tested.iter().any(|cell| !cell.2) {
            add_row(None, t!(context = "a window", "tested"));
        }
        if has(Role::Alternative) {
            add_row(Some(ShapeStyle::Block(Role::Alternative)), t!("box to search"));
        }
        if self.best.is_some() {
            add_row(Some(ShapeStyle::OutlinedCell(Role::Critical)), t!(context = "a window", "the narrowest"));
        }
        if has(Role::Dimmed) {
            add_row(Some(ShapeStyle::Block(Role::Dimmed)), t!(context = "a window", "fails"));
        }
        if !self.feasible.is_empty() {
            add_row(Some(ShapeStyle::FeasibleArea(Role::Plain)), t!(context = "a window", "connects"));
        }
    }

    fn axes(&self, marks: &mut Marks) {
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
                let style = if own == Some(rank) { TextStyle::CURRENT } else { TextStyle::MUTED };
                match axis {
                    0 => marks.text(style, Point::new(centre.x, TABLE.max.y + 12.0), &label(rank, 50.0)),
                    _ => marks.text(style.end(), Point::new(TABLE.min.x - 6.0, centre.y), &label(rank, 56.0)),
                }
            }
        }
        marks.text(TextStyle::MUTED.start(), Point::new(0.0, 8.0), &t!("↑ upper end of the window"));
        marks.text(TextStyle::MUTED.end(), Point::new(WIDTH, 314.0), &t!("lower end →"));
    }
}

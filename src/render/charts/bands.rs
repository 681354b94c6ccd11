//! One band for each edge: the weights it may take, with a handle at the one it has.

use super::marks::Marks;
use super::picture::{Picture, WIDTH};
use super::plot::{FONT, x_ticks};
use super::style::{Emphasis, ShapeStyle, TextStyle};
use crate::layout::{Bounds, Point, Scale};
use crate::render::highlights::Role;
use crate::render::text::{clipped, text_width};
use crate::render::words::tick_label;
use crate::text::t;

/// `style/charts.css` lays the sliders over the rows by these same measures.
const TOP: f64 = 24.0;
const PITCH: f64 = 30.0;
const LEFT: f64 = 124.0;
const RIGHT: f64 = WIDTH - 14.0;

#[derive(Clone, PartialEq)]
pub struct Band {
    pub key: u32,
    pub name: String,
    pub role: Role,
    pub weight: f64,
    pub low: Option<f64>,
    pub high: Option<f64>,
}

/// A scale with room past every limit, so that each handle can be dragged beyond its own.
pub fn scale(bands: &[Band], unit: &str, allows_negative: bool) -> Scale {
    let limits = || bands.iter().flat_map(|band| [band.low, band.high]).flatten();
    let values = || limits().chain(bands.iter().map(|band| band.weight));
    let least = values().fold(f64::INFINITY, f64::min);
    let most = values().fold(f64::NEG_INFINITY, f64::max);
    let room = (most - least).max(most.abs() * 0.1) * 0.08;
    let lowest = if least > 0.0 || !allows_negative { (least - room).max(0.0) } else { least - room };
    Scale::in_unit(unit, &[lowest, most + room], (LEFT, RIGHT), 4)
}

/// A long name gives each end a line.
fn write_name(name: &str, at: Point, marks: &mut Marks) {
    let room = LEFT - 12.0;
    match name.find(" – ").or(name.find(" → ")).filter(|_| text_width(name, FONT) > room) {
        None => marks.text(TextStyle::DARK.start(), at, &clipped(name, FONT, room)),
        Some(split) => {
            for (part, drop) in [(&name[..split], -6.0), (&name[split + 1..], 6.0)] {
                marks.text(TextStyle::DARK.start().small(), at + Point::new(0.0, drop), &clipped(part, 10.0, room));
            }
        }
    }
}

/// `trial` is a handle that has been moved: its key and where to.
pub fn picture(bands: &[Band], scale: &Scale, trial: Option<(u32, f64)>, lit: Option<u32>) -> Picture {
    let mut marks = Marks::default();
    let height = TOP + PITCH * bands.len() as f64;
    x_ticks(&mut marks, scale, 10.0, &|tick| tick_label(tick, ""));
    let middle = |row: usize| TOP + PITCH * (row as f64 + 0.5);
    if let Some(row) = bands.iter().position(|band| Some(band.key) == lit) {
        marks.rect(
            ShapeStyle::LitRow,
            Bounds::around(Point::new(WIDTH / 2.0, middle(row)), Point::new(WIDTH, PITCH)),
            5.0,
        );
    }
    for x in scale.ticks().map(|tick| scale.position(tick.to_f64())) {
        marks.line(ShapeStyle::Grid, Point::new(x, TOP), Point::new(x, height));
    }
    let mut targets = vec![];
    for (row, band) in bands.iter().enumerate() {
        let y = middle(row);
        let at = |value: f64| Point::new(scale.position(value), y);
        write_name(&band.name, Point::new(2.0, y), &mut marks);
        let from = band.low.map_or(LEFT, |low| at(low).x);
        let to = band.high.map_or(RIGHT + 8.0, |high| at(high).x);
        marks.rect(
            ShapeStyle::Band(band.role),
            Bounds { min: Point::new(from, y - 5.0), max: Point::new(to, y + 5.0) },
            0.0,
        );
        for end in [band.low, band.high].into_iter().flatten().map(at) {
            marks.line(ShapeStyle::Stop(band.role), end - Point::new(0.0, 9.0), end + Point::new(0.0, 9.0));
        }
        let tried = trial.filter(|trial| trial.0 == band.key).map(|trial| trial.1);
        if tried.is_some() {
            marks.circle(ShapeStyle::Origin, at(band.weight), 2.5);
        }
        marks.circle(
            ShapeStyle::Point(if tried.is_some() { Role::Active } else { band.role }, Emphasis::None),
            at(tried.unwrap_or(band.weight)),
            6.0,
        );
        targets.push((at(band.weight), band.key));
    }
    let summary = t!(
        "The interval of the tightest edge; the table below lists it."
            | "The intervals of the {count} tightest edges; the table below lists them.",
        count = bands.len()
    );
    Picture { marks, height, summary, targets, in_rows: true }
}

//! Path lengths as ticks, bars or triangles, against the bound.

use super::marks::Marks;
use super::picture::{Marked, Picture, WIDTH};
use super::plot::x_ticks;
use super::style::{ShapeStyle, TextStyle};
use crate::graph::Decimal;
use crate::layout::{Bounds, Point, Scale};
use crate::query::near::{Ranked, Weights};
use crate::render::highlights::Role;
use crate::render::outline::Outline;
use crate::render::words::tick_label;
use crate::text::t;

const TOP: f64 = 24.0;
const PITCH: f64 = 22.0;

/// `first` is the rank, from 0, of the first of `paths`.
pub fn picture(
    paths: &[Ranked],
    first: usize,
    weights: &Weights,
    unit: &str,
    bound: Option<(Decimal, String)>,
    marked: Marked,
) -> Picture {
    let mut ends = vec![];
    for path in paths {
        ends.push(path.low.to_f64());
        ends.push(path.high.to_f64());
    }
    if let Some((bound, _)) = &bound {
        ends.push(bound.to_f64());
    }
    let scale = Scale::in_unit(unit, &ends, (34.0, WIDTH - 14.0), 5);
    let mut marks = Marks::default();
    let bottom = TOP + PITCH * paths.len() as f64;
    x_ticks(&mut marks, &scale, 10.0, &|tick| tick_label(tick, ""));
    for x in scale.ticks().map(|tick| scale.position(tick.to_f64())) {
        marks.line(ShapeStyle::Grid, Point::new(x, TOP), Point::new(x, bottom));
    }
    let mut targets = vec![];
    for (row, path) in paths.iter().enumerate() {
        let key = (first + row) as u32;
        let y = TOP + PITCH * (row as f64 + 0.5);
        let [low, centre, high] = [path.low, path.centre, path.high].map(|value| scale.position(value.to_f64()));
        let emphasis = marked.emphasis(key);
        let style = ShapeStyle::Length(emphasis);
        marks.text(TextStyle::DARK.end(), Point::new(24.0, y), &(key + 1).to_string());
        match weights {
            Weights::Triangular { .. } if low < high => {
                let corners = [(low, 8.0), (centre, -8.0), (high, 8.0), (low, 8.0)];
                marks.path(style, Outline::through(&corners.map(|(x, rise)| Point::new(x, y + rise))));
            }
            _ if low < high => {
                marks.rect(style, Bounds { min: Point::new(low, y - 5.0), max: Point::new(high, y + 5.0) }, 2.0)
            }
            _ => marks.circle(ShapeStyle::Point(Role::Plain, emphasis), Point::new(centre, y), 5.5),
        }
        if low < high {
            marks.line(ShapeStyle::Stop(Role::Path), Point::new(centre, y - 8.0), Point::new(centre, y + 8.0));
        }
        targets.push((Point::new(centre, y), key));
    }
    if let Some((bound, label)) = &bound {
        let x = scale.position(bound.to_f64());
        marks.line(ShapeStyle::Limit, Point::new(x, TOP - 4.0), Point::new(x, bottom + 4.0));
        let style = TextStyle::MUTED.in_role(Role::Critical);
        marks.text(if x > WIDTH / 2.0 { style.end() } else { style.start() }, Point::new(x, bottom + 14.0), label);
    }
    let summary = t!(
        "The totals of paths {first} to {last}; the table below lists them.",
        first = first + 1,
        last = first + paths.len()
    );
    Picture { marks, height: bottom + if bound.is_some() { 24.0 } else { 4.0 }, summary, targets, in_rows: true }
}

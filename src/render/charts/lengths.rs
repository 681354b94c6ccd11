//! Path lengths as ticks, bars or triangles, against the bound.

use super::picture::{Marked, Picture, WIDTH};
use super::plot::x_ticks;
use crate::graph::Decimal;
use crate::layout::{Bounds, Point, Scale};
use crate::query::near::{Ranked, Weights};
use crate::render::markup::{Markup, Outline};
use crate::render::words::tick_label;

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
    let ends = paths.iter().flat_map(|path| [path.low, path.high]).chain(bound.as_ref().map(|&(bound, _)| bound));
    let scale = Scale::in_unit(unit, &ends.map(Decimal::to_f64).collect::<Vec<_>>(), (34.0, WIDTH - 14.0), 5);
    let mut markup = Markup::default();
    let bottom = TOP + PITCH * paths.len() as f64;
    x_ticks(&mut markup, &scale, 10.0, &|tick| tick_label(tick, ""));
    for x in scale.ticks().map(|tick| scale.position(tick.to_f64())) {
        markup.line("grid", Point::new(x, TOP), Point::new(x, bottom));
    }
    let mut targets = vec![];
    for (row, path) in paths.iter().enumerate() {
        let key = (first + row) as u32;
        let y = TOP + PITCH * (row as f64 + 0.5);
        let [low, centre, high] = [path.low, path.centre, path.high].map(|value| scale.position(value.to_f64()));
        let class = format!("length {}", marked.class(key));
        markup.text("end name", Point::new(24.0, y), &(key + 1).to_string());
        match weights {
            Weights::Triangular { .. } if low < high => {
                let corners = [(low, 8.0), (centre, -8.0), (high, 8.0), (low, 8.0)];
                markup.path(&class, &Outline::through(corners.map(|(x, rise)| Point::new(x, y + rise))));
            }
            _ if low < high => {
                markup.rect(&class, Bounds { min: Point::new(low, y - 5.0), max: Point::new(high, y + 5.0) }, 2.0)
            }
            _ => markup.circle(&format!("point {}", marked.class(key)), Point::new(centre, y), 5.5),
        }
        if low < high {
            markup.line("stop path", Point::new(centre, y - 8.0), Point::new(centre, y + 8.0));
        }
        targets.push((Point::new(centre, y), key));
    }
    if let Some((bound, label)) = &bound {
        let x = scale.position(bound.to_f64());
        markup.line("limit", Point::new(x, TOP - 4.0), Point::new(x, bottom + 4.0));
        markup.text(
            if x > WIDTH / 2.0 { "end critical" } else { "start critical" },
            Point::new(x, bottom + 14.0),
            label,
        );
    }
    let summary = format!("The totals of paths {} to {}; the table below lists them.", first + 1, first + paths.len());
    Picture { markup, height: bottom + if bound.is_some() { 24.0 } else { 4.0 }, summary, targets, in_rows: true }
}

//! A front of three or four criteria: an axis for each, best at the top, and a line across them for each point. Lines
//! that cross show what is given up for what.

use super::marks::Marks;
use super::picture::{Marked, Picture, WIDTH};
use super::point_names;
use super::staircase::Axis;
use super::style::{Emphasis, ShapeStyle, TextStyle};
use crate::graph::Decimal;
use crate::layout::{Bounds, BoxGrid, Point};
use crate::render::highlights::Role;
use crate::render::outline::Outline;
use crate::render::text::{clipped, text_width};
use crate::render::words::in_unit;
use crate::text::{comma_list, t};

const TOP: f64 = 48.0;
const BOTTOM: f64 = 208.0;
const HEIGHT: f64 = 236.0;
const SIDE: f64 = 50.0;
const MAX_LINES: usize = 300;

/// Each of `points` has a value for each axis, and its index as its key. The first have `names`.
pub fn picture(points: &[&[Decimal]], axes: &[Axis], marked: Marked, names: &[String]) -> Picture {
    let pitch = (WIDTH - 2.0 * SIDE) / (axes.len() - 1) as f64;
    let best_and_worst = |(part, axis): (usize, &Axis)| {
        let values = || points.iter().map(|point| point[part]);
        let [low, high] = [values().min(), values().max()].map(Option::unwrap_or_default);
        if axis.higher_is_better { [high, low] } else { [low, high] }
    };
    let spans: Vec<_> = axes.iter().enumerate().map(best_and_worst).collect();
    let at = |part: usize, value: Decimal| {
        let [best, worst] = spans[part].map(Decimal::to_f64);
        let share = if best == worst { 0.0 } else { (value.to_f64() - best) / (worst - best) };
        Point::new(SIDE + pitch * part as f64, TOP + share * (BOTTOM - TOP))
    };
    let corners = |key: usize| points[key].iter().enumerate().map(|(part, &value)| at(part, value));
    let mut marks = Marks::default();
    let mut targets = vec![];
    for (part, (axis, &[best, worst])) in axes.iter().zip(&spans).enumerate() {
        let x = at(part, best).x;
        marks.text(TextStyle::STRONG, Point::new(x, 10.0), &clipped(&axis.title, 12.0, pitch.min(2.0 * SIDE) - 2.0));
        marks.line(ShapeStyle::Axis, Point::new(x, TOP), Point::new(x, BOTTOM));
        marks.text(TextStyle::MUTED, Point::new(x, TOP - 17.0), &in_unit(best, &axis.unit));
        if worst != best {
            marks.text(TextStyle::MUTED, Point::new(x, BOTTOM + 17.0), &in_unit(worst, &axis.unit));
        }
    }
    let stressed: Vec<_> = [marked.chosen, marked.lit]
        .into_iter()
        .flatten()
        .map(|key| key as usize)
        .filter(|&key| key < points.len())
        .collect();
    let others =
        (0..points.len()).step_by(points.len().div_ceil(MAX_LINES).max(1)).filter(|key| !stressed.contains(key));
    for key in others.chain(stressed.iter().copied()) {
        let corners: Vec<_> = corners(key).collect();
        let emphasis = marked.emphasis(key as u32);
        let is_stressed = emphasis != Emphasis::None;
        marks.path(ShapeStyle::Route(emphasis), Outline::through(&corners));
        if is_stressed || points.len() <= 40 {
            for &corner in &corners {
                marks.circle(ShapeStyle::Point(Role::Plain, emphasis), corner, if is_stressed { 4.5 } else { 2.5 });
            }
        }
        let along =
            corners.windows(2).flat_map(|pair| [0.1, 0.3, 0.5, 0.7, 0.9].map(|share| pair[0].towards(pair[1], share)));
        targets.extend(along.map(|point| (point, key as u32)));
    }
    // The line on show has its values beside it, unless they are the axis's own.
    let values = stressed.last().map_or(&[][..], |&key| points[key]);
    for (part, &value) in values.iter().enumerate().filter(|&(part, value)| !spans[part].contains(value)) {
        let text = in_unit(value, &axes[part].unit);
        let next = if part + 1 == axes.len() { part - 1 } else { part + 1 };
        let own = at(part, value);
        let heading = at(next, values[next]) - at(part, value);
        // They keep to the side that the line turns away from.
        let aside = Point::new((text_width(&text, 12.0) / 2.0 + 9.0).copysign(heading.x), 9f64.copysign(-heading.y));
        marks.text(TextStyle::STRONG.haloed(), own + aside, &text);
    }
    let mut room = BoxGrid::new(Bounds { min: Point::default(), max: Point::new(SIDE, HEIGHT) });
    for key in stressed.iter().copied().chain((0..names.len()).filter(|key| !stressed.contains(key))) {
        let choices = [14.0, 28.0, 42.0]
            .map(|gap| Bounds::around(at(0, points[key][0]) - Point::new(gap, 0.0), Point::new(12.0, 9.0)));
        if let Some(place) = room.claim(&choices, 0.0) {
            marks.text(TextStyle::DARK.small(), place.centre(), &(key + 1).to_string());
        }
    }
    let titles: Vec<_> = axes.iter().map(|axis| axis.title.clone()).collect();
    let summary = t!(
        "{count} line across the axes {axes}, best at the top; the table below lists it."
            | "{count} lines across the axes {axes}, best at the top; the table below lists them.",
        count = points.len(),
        axes = comma_list(&titles)
    );
    let mut picture = Picture { marks, height: HEIGHT, summary, targets, in_rows: false };
    point_names::list(&mut picture, names);
    picture
}

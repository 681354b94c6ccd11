//! Several measured series, on plain or logarithmic axes.

use super::picture::{Picture, WIDTH};
use super::plot::{FONT, Plot};
use super::style::{SERIES_STYLES, ShapeStyle, TextStyle};
use crate::graph::Decimal;
use crate::layout::{Bounds, Point};
use crate::render::outline::Outline;
use crate::render::text::text_width;
use crate::render::words::{raised, tick_label};
use crate::text::t;

const HEIGHT: f64 = 230.0;

fn label(tick: Decimal, is_log: bool) -> String {
    match tick.units_at(0).filter(|_| tick.scale() <= 0) {
        _ if !is_log => tick_label(tick, ""),
        Some(power @ -3..=6) => tick_label(Decimal::new(1, -power as i32), ""),
        Some(power) => format!("10{}", raised(power)),
        None => String::new(),
    }
}

/// `is_log` is for the x axis and the y axis.
pub fn picture(mut series: Vec<(String, Vec<Point>)>, x_title: &str, is_log: [bool; 2]) -> Option<Picture> {
    let scaled = |value: f64, is_log: bool| if is_log { value.log10() } else { value };
    let mut all = vec![];
    for (_, points) in &mut series {
        points.iter_mut().for_each(|point| *point = Point::new(scaled(point.x, is_log[0]), scaled(point.y, is_log[1])));
        points.retain(|point| point.x.is_finite() && point.y.is_finite());
        all.extend_from_slice(points);
    }
    let bounds = Bounds::of(all.iter().copied())?;
    // A logarithmic axis spans whole powers of ten, so that it always has labels.
    let whole = |value: f64, is_log: bool, round: fn(f64) -> f64| if is_log { round(value) } else { value };
    for (corner, round) in [(bounds.min, f64::floor as fn(f64) -> f64), (bounds.max, f64::ceil)] {
        all.push(Point::new(whole(corner.x, is_log[0], round), whole(corner.y, is_log[1], round)));
    }
    let y_title = if is_log[1] { t!("log scale") } else { String::new() };
    let mut plot = Plot::new(&all, ["", ""], HEIGHT, &y_title, &|tick| label(tick, is_log[1]));
    plot.x_axis(x_title, &|tick| label(tick, is_log[0]));
    let mut key = Point::new(0.0, HEIGHT + 10.0);
    for ((name, points), style) in series.iter().zip((0..SERIES_STYLES).map(ShapeStyle::Series)) {
        let points: Vec<_> = points.iter().map(|&point| plot.at(point)).collect();
        if points.is_sorted_by(|first, second| first.x < second.x) {
            plot.marks.path(style, Outline::through(&points));
        }
        points.iter().for_each(|&point| plot.marks.circle(style, point, 2.5));
        let width = text_width(name, FONT) + 42.0;
        if key.x > 0.0 && key.x + width > WIDTH {
            key = Point::new(0.0, key.y + 18.0);
        }
        plot.marks.line(style, key, key + Point::new(26.0, 0.0));
        plot.marks.text(TextStyle::MUTED.start(), key + Point::new(31.0, 0.0), name);
        key.x += width;
    }
    let summary = t!(
        "{count} series against {x_title}; the table below lists its values."
            | "{count} series against {x_title}; the table below lists their values.",
        count = series.len(),
        x_title
    );
    Some(Picture { height: key.y + 12.0, ..plot.finish(summary, vec![]) })
}

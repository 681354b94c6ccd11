//! Weight along two paths, side by side, each inside its window.

use super::picture::Picture;
use super::plot::{Plot, axis_title};
use super::style::{Emphasis, ShapeStyle, TextStyle};
use crate::graph::{Column, EdgeId, Path};
use crate::layout::{Bounds, Point};
use crate::render::highlights::Role;
use crate::render::outline::Outline;
use crate::render::words::{shown, tick_label};
use crate::text::{sentences, t};

const MAX_DOTS: usize = 40;
const MAX_POINTS: usize = 2_000;

/// The first of `paths` is the chosen one.
pub fn picture(column: &Column, paths: &[(&Path, &str)], lit: Option<EdgeId>) -> Option<Picture> {
    let numbers = column.numbers()?;
    let weighed = |path: &Path| -> Vec<(EdgeId, f64)> {
        path.edges.iter().filter_map(|&edge| Some((edge, numbers.get(edge as usize)?.to_f64()))).collect()
    };
    let series: Vec<_> = paths.iter().map(|(path, _)| weighed(path)).collect();
    let all: Vec<_> = series.iter().flatten().map(|&(_, weight)| Point::new(0.0, weight)).collect();
    let title = axis_title(column.name(), column.unit());
    let mut plot = Plot::new(&all, ["", column.unit()], 200.0, &title, &|tick| tick_label(tick, ""));
    let mut targets = vec![];
    let mut summary = String::new();
    let width = (plot.area.size().x + 16.0) / paths.len() as f64;
    for (index, (weights, (_, name))) in series.iter().zip(paths).enumerate() {
        let left = plot.area.min.x + index as f64 * width;
        let role = if index == 0 { Role::Path } else { Role::Candidate };
        let extreme = |sign: f64| weights.iter().min_by(|a, b| (a.1 * sign).total_cmp(&(b.1 * sign))).copied();
        let (Some(low), Some(high)) = (extreme(1.0), extreme(-1.0)) else { continue };
        let window = Bounds {
            min: Point::new(left, plot.y.position(high.1) - 1.0),
            max: Point::new(left + width - 16.0, plot.y.position(low.1) + 1.0),
        };
        plot.marks.rect(ShapeStyle::Area(role), window, 0.0);
        let place = |(step, &(edge, weight)): (usize, &(EdgeId, f64))| {
            (
                Point::new(
                    left + (step as f64 + 0.5) / weights.len() as f64 * window.size().x,
                    plot.y.position(weight),
                ),
                edge,
            )
        };
        let points: Vec<_> =
            weights.iter().enumerate().step_by(weights.len().div_ceil(MAX_POINTS)).map(place).collect();
        let corners: Vec<_> = points.iter().map(|&(at, _)| at).collect();
        plot.marks.path(ShapeStyle::Curve(role), Outline::through(&corners));
        for &(at, edge) in &points {
            let own_role = match edge {
                _ if index > 0 => role,
                edge if edge == high.0 => Role::Critical,
                edge if edge == low.0 => Role::Lightest,
                _ => role,
            };
            let lit = lit == Some(edge);
            if lit || points.len() <= MAX_DOTS || own_role != role {
                let radius = if lit {
                    7.0
                } else if points.len() > 15 && own_role == role {
                    2.5
                } else {
                    4.5
                };
                plot.marks.circle(ShapeStyle::Point(own_role, Emphasis::None), at, radius);
            }
        }
        let span = numbers.get(high.0 as usize)?.checked_sub(numbers.get(low.0 as usize)?)?;
        let range = shown(column, span);
        plot.marks.text(TextStyle::STRONG, Point::new(window.centre().x, plot.area.max.y + 15.0), name);
        plot.marks.text(
            TextStyle::MUTED,
            Point::new(window.centre().x, plot.area.max.y + 30.0),
            &t!("range {range}", range),
        );
        summary = sentences(&[&summary, &t!("{path}: range {range}.", path = name, range)]);
        targets.extend(points);
    }
    Some(plot.finish(summary, targets))
}

//! A Pareto front, or any curve that improves in steps.

use serde::{Deserialize, Serialize};

use super::picture::{Marked, Picture, WIDTH};
use super::plot::{Plot, axis_title};
use super::point_names;
use super::style::{Emphasis, ShapeStyle, TextStyle};
use crate::graph::Decimal;
use crate::layout::{Bounds, Point};
use crate::render::highlights::Role;
use crate::render::outline::Outline;
use crate::render::text::text_width;
use crate::render::words::tick_label;
use crate::text::t;

/// With more points than this, only those that are chosen or pointed at get a dot.
const MAX_DOTS: usize = 80;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Axis {
    pub title: String,
    pub unit: String,
    pub higher_is_better: bool,
    /// A limit to mark with a line.
    pub limit: Option<Decimal>,
}

impl Axis {
    pub fn new(title: String, unit: &str) -> Self {
        Self { title, unit: unit.to_owned(), higher_is_better: false, limit: None }
    }

    fn label(&self, tick: Decimal) -> String {
        tick_label(tick, &self.unit)
    }

    fn full_title(&self) -> String {
        axis_title(&self.title, if self.unit.starts_with(char::is_alphabetic) { &self.unit } else { "" })
    }
}

/// A point with its values written beside it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct NamedPoint {
    pub values: [Decimal; 2],
    pub label: String,
    pub role: Role,
}

fn point([x, y]: &[Decimal; 2]) -> Point {
    Point::new(x.to_f64(), y.to_f64())
}

fn plot(extent: &[[Decimal; 2]], [x, y]: &[Axis; 2], height: f64) -> Plot {
    let points: Vec<_> = extent.iter().map(point).collect();
    let mut plot = Plot::new(&padded(&points), [&x.unit, &y.unit], height, &y.full_title(), &|tick| y.label(tick));
    plot.x_axis(&x.full_title(), &|tick| x.label(tick));
    plot
}

/// `values` are `[x, y]`, in order along the front, and a point's key is its index. The first points have `names`.
/// `unsupported` has the keys of the points that no weighted sum picks.
pub fn picture(
    values: &[[Decimal; 2]],
    axes: &[Axis; 2],
    marked: Marked,
    unsupported: &[u32],
    names: &[String],
) -> Picture {
    draw(plot(values, axes, 215.0), values, axes, marked, unsupported, names)
}

/// A front as far as it is known, on scales that hold `extent`.
pub fn growing(
    values: &[[Decimal; 2]],
    axes: &[Axis; 2],
    extent: &[[Decimal; 2]],
    named: Option<&NamedPoint>,
) -> Picture {
    let plot = plot(extent, axes, 250.0);
    let named = named.map(|named| (plot.at(point(&named.values)), named));
    let mut picture = draw(plot, values, axes, Marked::default(), &[], &[]);
    if let Some((at, NamedPoint { label, role, .. })) = named {
        let style = if *role == Role::Path {
            ShapeStyle::Point(Role::Path, Emphasis::Chosen)
        } else {
            ShapeStyle::Point(Role::Active, Emphasis::None)
        };
        picture.marks.circle(style, at, 7.0);
        let half = text_width(label, 15.0) / 2.0;
        let above = Point::new(at.x.min(WIDTH - half).max(half + 30.0), at.y + if at.y < 45.0 { 19.0 } else { -18.0 });
        picture.marks.text(TextStyle::MUTED.haloed().in_role(*role), above, label);
    }
    picture
}

fn draw(
    mut plot: Plot,
    values: &[[Decimal; 2]],
    [x, y]: &[Axis; 2],
    marked: Marked,
    unsupported: &[u32],
    names: &[String],
) -> Picture {
    let targets: Vec<_> = values.iter().map(|values| plot.at(point(values))).zip(0..).collect();
    let area = plot.area;
    let worst = Point::new(
        if x.higher_is_better { area.min.x } else { area.max.x },
        if y.higher_is_better { area.max.y } else { area.min.y },
    );
    let mut best_x_first: Vec<_> = targets.iter().map(|target| target.0).collect();
    if let [first, .., last] = best_x_first[..]
        && (first.x - worst.x).abs() < (last.x - worst.x).abs()
    {
        best_x_first.reverse();
    }
    let mut steps = vec![];
    let mut level = worst.y;
    for point in best_x_first {
        steps.extend([Point::new(point.x, level), point]);
        level = point.y;
    }
    steps.push(Point::new(worst.x, level));
    let curve = Outline::through(&steps);
    steps.push(worst);
    plot.marks.path(ShapeStyle::Area(Role::Plain), Outline::through(&steps));
    plot.marks.path(ShapeStyle::Curve(Role::Plain), curve);
    if let Some(at) =
        x.limit.map(|limit| plot.x.position(limit.to_f64())).filter(|at| (area.min.x..=area.max.x).contains(at))
    {
        plot.marks.line(ShapeStyle::Limit, Point::new(at, area.min.y), Point::new(at, area.max.y));
    }
    if let Some(at) =
        y.limit.map(|limit| plot.y.position(limit.to_f64())).filter(|at| (area.min.y..=area.max.y).contains(at))
    {
        plot.marks.line(ShapeStyle::Limit, Point::new(area.min.x, at), Point::new(area.max.x, at));
    }
    // The stressed points come last, so that they lie over the others.
    for is_stressed in [false, true] {
        for &(at, key) in &targets {
            let emphasis = marked.emphasis(key);
            if is_stressed != (emphasis != Emphasis::None) || (!is_stressed && values.len() > MAX_DOTS) {
                continue;
            }
            let radius = if is_stressed {
                7.0
            } else if values.len() > 25 {
                3.0
            } else {
                4.5
            };
            if unsupported.contains(&key) {
                let corners = [(0.0, -1.3), (1.3, 0.0), (0.0, 1.3), (-1.3, 0.0), (0.0, -1.3)];
                let diamond = Outline::through(&corners.map(|(x, y)| at + Point::new(x, y) * radius));
                plot.marks.path(ShapeStyle::Point(Role::Critical, emphasis), diamond);
            } else {
                plot.marks.circle(ShapeStyle::Point(Role::Plain, emphasis), at, radius);
            }
        }
    }
    let places: Vec<_> = targets.iter().map(|&(at, _)| at).collect();
    let summary = t!(
        "A staircase of {count} point: {y} against {x}." | "A staircase of {count} points: {y} against {x}.",
        count = values.len(),
        y = y.title,
        x = x.title
    );
    let mut picture = plot.finish(summary, targets);
    let outward = Point::new((area.centre().x - worst.x).signum(), (area.centre().y - worst.y).signum());
    point_names::write(&mut picture, &places, names, area, outward);
    picture
}

/// The points, and a margin round them so that no step lies on an axis.
fn padded(points: &[Point]) -> Vec<Point> {
    let Some(bounds) = Bounds::of(points.iter().copied()) else { return vec![] };
    let pad = |part: fn(&Point) -> f64| {
        let (low, high) = (part(&bounds.min), part(&bounds.max));
        // A count stays whole, so that its ticks do.
        let is_whole = points.iter().all(|point| part(point).fract() == 0.0);
        let margin = if is_whole { ((high - low) * 0.04).ceil() } else { (high - low) * 0.04 };
        [if low >= 0.0 { (low - margin).max(0.0) } else { low - margin }, high + margin]
    };
    let ([left, right], [low, high]) = (pad(|point| point.x), pad(|point| point.y));
    vec![Point::new(left, low), Point::new(right, high)]
}

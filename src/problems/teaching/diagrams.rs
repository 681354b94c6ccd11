//! The small pictures inside lesson pages. A role gives each part its colour.

use super::lesson::Diagram;
use crate::layout::{Bounds, Point, Scale};
use crate::render::charts::{Emphasis, Marks, ShapeStyle, TextStyle, WIDTH};
use crate::render::words::tick_label;
use crate::render::{Outline, Role};
use crate::text::{group_thousands, t};

const INSET: f64 = 12.0;

/// One row of a diagram, with its name above it on the left and a remark on the right.
pub struct Strip {
    name: String,
    remark: String,
    role: Role,
    shape: Shape,
}

pub enum Shape {
    Bar(i64),
    /// Numbers, and a window that is shaded round some of them.
    Dots(Vec<i64>, [i64; 2]),
    /// An interval, perhaps unlimited, and a dot.
    Gauge([Option<i64>; 2], i64),
    Triangle([i64; 3]),
}

impl Strip {
    pub fn new(name: impl Into<String>, role: Role, shape: Shape, remark: impl Into<String>) -> Self {
        Self { name: name.into(), remark: remark.into(), role, shape }
    }

    pub fn bar(name: impl Into<String>, role: Role, value: i64) -> Self {
        Self::new(name, role, Shape::Bar(value), group_thousands(value))
    }
}

fn across([low, high]: [i64; 2], value: f64) -> f64 {
    INSET + (value - low as f64) / (high - low) as f64 * (WIDTH - 2.0 * INSET)
}

/// Rows on one scale. A `limit` is a dashed line across them all, with its name.
pub fn strips(scale: [i64; 2], rows: &[Strip], limit: Option<(i64, &str)>) -> Diagram {
    let mut marks = Marks::default();
    let mut top = 0.0;
    for &Strip { ref name, ref remark, role, ref shape } in rows {
        marks.text(TextStyle::DARK.start(), Point::new(INSET, top + 9.0), name);
        marks.text(TextStyle::STRONG.end(), Point::new(WIDTH - INSET, top + 9.0), remark);
        let at = |value: i64, drop: f64| Point::new(across(scale, value as f64), top + drop);
        let band = |marks: &mut Marks, min, max| marks.rect(ShapeStyle::Band(role), Bounds { min, max }, 3.0);
        top += match shape {
            &Shape::Bar(value) => {
                // The shortest bar must still be seen.
                band(&mut marks, at(scale[0], 19.0), at(value, 31.0) + Point::new(1.0, 0.0));
                marks.line(ShapeStyle::Stop(role), at(value, 19.0), at(value, 31.0));
                38.0
            }
            Shape::Dots(values, [low, high]) => {
                let margin = Point::new(10.0, 0.0);
                marks.line(ShapeStyle::Axis, at(scale[0], 32.0), at(scale[1], 32.0));
                band(&mut marks, at(*low, 19.0) - margin, at(*high, 45.0) + margin);
                for value in values {
                    let role = if (low..=high).contains(&value) { role } else { Role::Dimmed };
                    marks.circle(ShapeStyle::Point(role, Emphasis::None), at(*value, 32.0), 8.5);
                    marks.text(TextStyle::DARK.small(), at(*value, 32.0), &value.to_string());
                }
                52.0
            }
            &Shape::Gauge(ends, dot) => {
                marks.line(ShapeStyle::Axis, at(scale[0], 27.0), at(scale[1], 27.0));
                band(&mut marks, at(ends[0].unwrap_or(scale[0]), 21.0), at(ends[1].unwrap_or(scale[1]), 33.0));
                for ((end, edge), outward) in ends.into_iter().zip(scale).zip([-8.0, 8.0]) {
                    if let Some(end) = end {
                        marks.line(ShapeStyle::Stop(role), at(end, 18.0), at(end, 36.0));
                        marks.text(TextStyle::DARK, at(end, 45.0), &end.to_string());
                    } else {
                        let tip = at(edge, 27.0) + Point::new(outward, 0.0);
                        marks.path(
                            ShapeStyle::OutlinedBand(role),
                            Outline::polygon(&[at(edge, 21.0), tip, at(edge, 33.0)]),
                        );
                        let style = if outward < 0.0 { TextStyle::MUTED.start() } else { TextStyle::MUTED.end() };
                        marks.text(style, at(edge, 45.0), &t!("no limit"));
                    }
                }
                marks.circle(ShapeStyle::Point(role, Emphasis::Chosen), at(dot, 27.0), 5.0);
                56.0
            }
            &Shape::Triangle([low, peak, high]) => {
                marks.path(
                    ShapeStyle::OutlinedBand(role),
                    Outline::polygon(&[at(low, 48.0), at(peak, 20.0), at(high, 48.0)]),
                );
                marks.line(ShapeStyle::Stop(role), at(peak, 20.0), at(peak, 48.0));
                for value in [low, peak, high] {
                    marks.text(TextStyle::DARK, at(value, 58.0), &value.to_string());
                }
                68.0
            }
        };
    }
    if let Some((value, name)) = limit {
        let x = across(scale, value as f64);
        marks.line(ShapeStyle::Limit, Point::new(x, 17.0), Point::new(x, top));
        marks.text(TextStyle::MUTED.in_role(Role::Critical), Point::new(x, top + 8.0), name);
        top += 18.0;
    }
    Diagram { svg: marks.markup(), height: top }
}

/// Bars from zero, the longest filling the width.
pub fn bars(rows: &[(&str, Role, i64)]) -> Diagram {
    let longest = rows.iter().map(|&(.., value)| value).max().unwrap_or(1);
    let rows: Vec<_> = rows.iter().map(|&(name, role, value)| Strip::bar(name, role, value)).collect();
    strips([0, longest], &rows, None)
}

/// Two named triangles, the first neither peaking nor ending after the second, with their gap, facing spreads and overlap.
pub fn overlap(scale: [i64; 2], [(first_name, first), (second_name, second)]: [(&str, [i64; 3]); 2]) -> Diagram {
    let mut marks = Marks::default();
    let top = 38.0;
    let base = 108.0;
    let at = |value: i64, y: f64| Point::new(across(scale, value as f64), y);
    let gap = second[1] - first[1];
    let spreads = [first[2] - first[1], second[1] - second[0]];
    marks.line(ShapeStyle::Axis, at(scale[0], base), at(scale[1], base));
    for (name, role, [low, peak, high], side) in
        [(first_name, Role::Path, first, -1.0), (second_name, Role::Critical, second, 1.0)]
    {
        marks.path(ShapeStyle::OutlinedBand(role), Outline::polygon(&[at(low, base), at(peak, top), at(high, base)]));
        let style = if side < 0.0 { TextStyle::DARK.end() } else { TextStyle::DARK.start() };
        marks.text(style, at(peak, top - 6.0) + Point::new(8.0 * side, 0.0), &format!("{name} {peak}"));
    }
    let index = gap as f64 / (spreads[0] + spreads[1]) as f64;
    if index < 1.0 {
        let [a, b] = [first, second].map(|parts| parts.map(|part| part as f64));
        let height = |[low, peak, high]: [f64; 3], x: f64| ((x - low) / (peak - low)).min((high - x) / (high - peak));
        // The lower of the two outlines can bend only at a peak, or where two sides cross.
        let rising = (a[0] * b[1] - b[0] * a[1]) / ((b[1] - b[0]) - (a[1] - a[0]));
        let mut bends = vec![a[0], b[0], rising, a[1], a[1] + index * (a[2] - a[1]), a[2]];
        bends.retain(|x| (a[0].max(b[0])..=a[2]).contains(x));
        bends.sort_by(f64::total_cmp);
        let corner = |x: f64| Point::new(across(scale, x), base - (base - top) * height(a, x).min(height(b, x)));
        marks.path(ShapeStyle::Overlap, Outline::polygon(&Vec::from_iter(bends.into_iter().map(corner))));
    }
    let measures = [
        (t!("gap {gap}", gap), Role::Candidate, [first[1], second[1]], 22.0, -11.0),
        (t!("spread {spread}", spread = spreads[0]), Role::Path, [first[1], first[2]], base + 10.0, 11.0),
        (t!("spread {spread}", spread = spreads[1]), Role::Critical, [second[0], second[1]], base + 33.0, 11.0),
    ];
    for (name, role, ends, y, drop) in measures {
        let [from, to] = ends.map(|end| at(end, y));
        marks.line(ShapeStyle::Stop(role), from, to);
        for end in [from, to] {
            marks.line(ShapeStyle::Stop(role), end - Point::new(0.0, 4.0), end + Point::new(0.0, 4.0));
        }
        marks.text(TextStyle::DARK, from.towards(to, 0.5) + Point::new(0.0, drop), &name);
    }
    Diagram { svg: marks.markup(), height: base + 54.0 }
}

/// A point with the role `Path` is the chosen one, and is filled. `shaded` is two opposite corners of a box, which
/// is cut off at the axes.
pub fn scatter([x_name, y_name]: [&str; 2], points: &[([i64; 2], Role)], shaded: Option<[[i64; 2]; 2]>) -> Diagram {
    let mut marks = Marks::default();
    let height = 170.0;
    let area = Bounds { min: Point::new(40.0, 26.0), max: Point::new(WIDTH - 20.0, height - 38.0) };
    let values = |axis: usize| points.iter().map(|(point, _)| point[axis] as f64).collect::<Vec<_>>();
    let x = Scale::in_unit("", &values(0), (area.min.x + 10.0, area.max.x), 4);
    let y = Scale::in_unit("", &values(1), (area.max.y, area.min.y), 3);
    let at = |[across, up]: [i64; 2]| Point::new(x.position(across as f64), y.position(up as f64));
    marks.text(TextStyle::MUTED.start(), Point::new(0.0, 8.0), &format!("↑ {y_name}"));
    marks.text(TextStyle::MUTED.end(), Point::new(WIDTH, height - 6.0), &format!("{x_name} →"));
    for tick in y.ticks() {
        let level = y.position(tick.to_f64());
        marks.line(ShapeStyle::Grid, Point::new(area.min.x, level), Point::new(area.max.x, level));
        marks.text(TextStyle::MUTED.end(), Point::new(area.min.x - 9.0, level), &tick_label(tick, ""));
    }
    for tick in x.ticks() {
        marks.text(TextStyle::MUTED, Point::new(x.position(tick.to_f64()), area.max.y + 17.0), &tick_label(tick, ""));
    }
    if let Some([min, max]) = shaded.map(|corners| corners.map(|corner| area.grown(8.0).nearest(at(corner)))) {
        marks.rect(ShapeStyle::FeasibleArea(Role::Lightest), Bounds { min, max }, 0.0);
    }
    for &(point, role) in points {
        let (emphasis, radius) = if role == Role::Path { (Emphasis::Chosen, 6.5) } else { (Emphasis::None, 4.5) };
        marks.circle(ShapeStyle::Point(role, emphasis), at(point), radius);
    }
    Diagram { svg: marks.markup(), height }
}

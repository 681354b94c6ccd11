//! GeoJSON: each line is an edge between its first and its last point, and its properties are the columns.

use std::collections::{HashMap, HashSet};

use super::record::Record;
use super::rows::Rows;
use super::value::{Members, Value, member};
use crate::formats::read::content::Content;
use crate::formats::read::report::{Line, LineFinder, Report, Result, WHOLE_FILE, error_at};
use crate::layout::great_circle_km;
use crate::notation::column_name::DISTANCES;
use crate::notation::words::mentions;

#[derive(Clone, Copy)]
struct Position<'a> {
    written: [Value<'a>; 2],
    axes: [f64; 2],
}

type Path<'a> = Vec<Position<'a>>;

impl Position<'_> {
    fn key(&self) -> [u64; 2] {
        self.axes.map(f64::to_bits)
    }
}

/// The features, if this is GeoJSON.
pub fn features<'a>(holder: Value<'a>, members: &Members<'a>) -> Result<Option<Members<'a>>> {
    Ok(match member(members, &["type"]).map(Value::text).as_deref() {
        Some("FeatureCollection") => Some(member(members, &["features"]).map_or(Ok(vec![]), Value::members)?),
        Some("Feature") => Some(vec![("".into(), holder)]),
        _ => None,
    })
}

pub fn read<'a>(text: &'a str, features: &Members<'a>, report: &mut Report) -> Result<Content> {
    let mut lines = LineFinder::new(text);
    let mut rows = Rows::default();
    let mut paths = vec![];
    for &(_, feature) in features {
        let line = lines.at(feature.offset_in(text));
        let members = feature.members()?;
        let geometry = member(&members, &["geometry"]).map_or(Ok(vec![]), Value::members)?;
        let own = match (member(&geometry, &["type"]).map(Value::text).as_deref(), member(&geometry, &["coordinates"]))
        {
            (Some("LineString"), Some(points)) => vec![path(points, line)?],
            (Some("MultiLineString"), Some(parts)) => joined(parts, line)?,
            _ => {
                report.warn("feature", line, format_args!("this feature is no line, so it is skipped"));
                continue;
            }
        };
        if own.len() > 1 {
            report.warn(
                "parts",
                line,
                format_args!("this line is in separate parts; each is an edge with all its values"),
            );
        }
        let properties = member(&members, &["properties"]).map_or(Ok(vec![]), Value::members)?;
        let record = Record { members: properties, line, is_element: false };
        own.iter().try_for_each(|_| rows.add(&record))?;
        paths.extend(own.into_iter().map(|path| (line, path)));
    }
    if paths.is_empty() {
        return Err(error_at(WHOLE_FILE, "this GeoJSON has no lines, and only lines can be edges"));
    }
    let is_on_globe = |point: &Position| point.axes[0].abs() <= 360.0 && point.axes[1].abs() <= 90.0;
    let is_geographic = paths.iter().flat_map(|(_, path)| path).all(is_on_globe);
    if !rows.names().any(|name| mentions(name, DISTANCES) || mentions(name, "len leng")) {
        for (row, (_, path)) in paths.iter().enumerate() {
            rows.set(row, "length", length(path, is_geographic).into())?;
        }
        let message = format_args!("column “length” is measured along each line, and rounded to one decimal place");
        report.warn("length", WHOLE_FILE, message);
    }
    let axes = if is_geographic { ["lon", "lat"] } else { ["x", "y"] };
    for (row, (_, path)) in paths.iter().enumerate() {
        for (end, point) in [("first", path[0]), ("last", path[path.len() - 1])] {
            for (axis, value) in axes.iter().zip(point.written) {
                rows.set(row, &format!("{end} {axis}"), value.text())?;
            }
        }
    }
    warn_of_crossings(&paths, report);
    let mut table = rows.finish("GeoJSON")?;
    table.has_geometry = true;
    Ok(Content::Tables(table, None))
}

fn path(points: Value<'_>, line: Line) -> Result<Path<'_>> {
    let bad = || error_at(line, "a line needs two or more points, each a pair of numbers");
    let mut path = vec![];
    for (_, point) in points.members()? {
        let [(_, x), (_, y), ..] = point.members()?[..] else { return Err(bad()) };
        let axes = x.text().parse().ok().zip(y.text().parse().ok()).ok_or_else(bad)?;
        path.push(Position { written: [x, y], axes: axes.into() });
    }
    if path.len() < 2 { Err(bad()) } else { Ok(path) }
}

/// The parts of a line, joined wherever one starts at the end of the last.
fn joined(parts: Value<'_>, line: Line) -> Result<Vec<Path<'_>>> {
    let mut paths: Vec<Path> = vec![];
    for (_, part) in parts.members()? {
        let part = path(part, line)?;
        match paths.last_mut().filter(|last| last[last.len() - 1].key() == part[0].key()) {
            Some(last) => last.extend(&part[1..]),
            None => paths.push(part),
        }
    }
    Ok(paths)
}

fn length(path: &Path, is_geographic: bool) -> String {
    let step = |pair: &[Position]| {
        let ([from_x, from_y], [to_x, to_y]) = (pair[0].axes, pair[1].axes);
        if is_geographic {
            1000.0 * great_circle_km([from_y, from_x], [to_y, to_x])
        } else {
            (to_x - from_x).hypot(to_y - from_y)
        }
    };
    format!("{:.1}{}", path.windows(2).map(step).sum::<f64>(), if is_geographic { " m" } else { "" })
}

/// Warns when lines cross part-way. They look joined on a map, but the graph has no vertex there.
fn warn_of_crossings(paths: &[(Line, Path)], report: &mut Report) {
    let ends: HashSet<_> = paths.iter().flat_map(|(_, path)| [path[0].key(), path[path.len() - 1].key()]).collect();
    let mut first_to_pass = HashMap::new();
    for (index, (line, path)) in paths.iter().enumerate() {
        let own_ends = [path[0].key(), path[path.len() - 1].key()];
        let mut inner = path.iter().map(Position::key).filter(|point| !own_ends.contains(point));
        if inner.any(|point| ends.contains(&point) || *first_to_pass.entry(point).or_insert(index) != index) {
            let message = format_args!("another line meets this one part-way, but lines are joined only at their ends");
            report.warn("crossing", *line, message);
        }
    }
}

//! Turns a draft into a graph that follows the conventions: `label`, `lat` and `lon`, `x` and `y`, main weight first.

use super::draft::Draft;
use super::fields::{Fields, Kind};
use super::report::{Report, Result, WHOLE_FILE, fault, quoted};
use super::{PREVIEW_ROWS, columns};
use crate::formats::{Import, Part, Preview};
use crate::graph::{Column, Graph, LABEL, Texts};
use crate::notation::column_name;
use crate::notation::column_name::{LATITUDE, LONGITUDE};
use crate::notation::words::is_named;

pub fn finish(draft: Draft, report: &mut Report) -> Result<Import> {
    let Draft { ids, mut edges, mut vertex_fields, edge_fields, mut preview, is_geographic, .. } = draft;
    if ids.is_empty() {
        return Err(fault(WHOLE_FILE, format!("read as {}, it has no vertices and no edges", preview.format)));
    }
    if let Some(one_way) = report.options.directed {
        edges.iter_mut().for_each(|edge| edge.one_way = one_way);
    }
    let ids: Texts = ids.into_iter().collect();
    name_the_label(&mut vertex_fields);
    let mut vertex_columns = columns::finish(vertex_fields, ids.len(), report)?;
    name_the_positions(&mut vertex_columns, is_geographic, report);
    let mut edge_columns = columns::finish(edge_fields, edges.len(), report)
        .map_err(|error| if preview.parts_changeable { error.showing(&preview) } else { error })?;
    if preview.parts_changeable {
        let kept = preview.columns.iter_mut().filter(|(_, part)| matches!(part, Part::Number | Part::Text));
        kept.zip(&edge_columns).for_each(|((_, part), column)| *part = part_of(column));
    }
    put_main_weight_first(&mut edge_columns);
    let graph =
        Graph::new(ids, edges, vertex_columns, edge_columns).map_err(|error| fault(WHOLE_FILE, error.to_string()))?;
    if !preview.parts_changeable {
        show_first_edges(&graph, &mut preview);
    }
    Ok(Import { graph, warnings: std::mem::take(&mut report.warnings), preview })
}

fn part_of(column: &Column) -> Part {
    if column.numbers().is_some() { Part::Number } else { Part::Text }
}

fn name_the_label(fields: &mut Fields) {
    let named = |list| fields.columns.keys().position(|name| is_named(name, list));
    if let Some(column) = fields.columns.get_index_of(LABEL).or_else(|| named(LABEL)).or_else(|| named("name")) {
        fields.columns[column].kind = Kind::Text;
        fields.columns.replace_index(column, LABEL.to_owned()).expect("no other column is called label");
    }
}

fn name_the_positions(columns: &mut [Column], is_geographic: bool, report: &mut Report) {
    let find = |columns: &[Column], wanted: &str, list: &str| {
        let exact = columns.iter().position(|column| column.name() == wanted);
        let found = exact.or_else(|| columns.iter().position(|column| is_named(column.name(), list)));
        found.filter(|&found| columns[found].numbers().is_some())
    };
    let plane = find(columns, "x", "x").zip(find(columns, "y", "y"));
    let is_lat_lon_free = !columns.iter().any(|column| matches!(column.name(), "lat" | "lon"));
    let globe = find(columns, "lon", LONGITUDE).zip(find(columns, "lat", LATITUDE));
    let globe = globe
        .or(plane
            .filter(|&(x, y)| is_geographic && is_lat_lon_free && within(&columns[x], 180) && within(&columns[y], 90)));
    for (pair, names) in [(plane, ["x", "y"]), (globe, ["lon", "lat"])] {
        if let Some((across, up)) = pair {
            [columns[across].name, columns[up].name] = names.map(str::to_owned);
        }
    }
    let is_off_globe = |&(column, most): &(usize, i64)| !within(&columns[column], most);
    if let Some((column, _)) = globe.into_iter().flat_map(|(lon, lat)| [(lon, 360), (lat, 90)]).find(is_off_globe) {
        let message = format_args!("column {} holds values that are not on the globe", quoted(columns[column].name()));
        report.warn("globe", WHOLE_FILE, message);
    }
}

fn within(column: &Column, most: i64) -> bool {
    let bounds = column.numbers().and_then(|numbers| numbers.bounds());
    bounds.is_none_or(|(low, high)| low >= (-most).into() && high <= most.into())
}

/// The file's order stands unless a later column is more plainly the weight.
fn put_main_weight_first(columns: &mut [Column]) {
    let rank = |name: &str| match name {
        _ if is_named(name, "weight") => 0,
        _ if is_named(name, "linkspeedraw") => 1,
        _ if column_name::is_weight(name) => 2,
        _ if is_named(name, LABEL) => 4,
        _ => 3,
    };
    let mut numeric = columns.iter().enumerate().filter(|(_, column)| column.numbers().is_some());
    let main = numeric.clone().min_by_key(|(_, column)| rank(column.name()));
    if let Some(((first, _), (main, _))) = numeric.next().zip(main) {
        columns[first..=main].rotate_right(1);
    }
}

fn show_first_edges(graph: &Graph, preview: &mut Preview) {
    let ends = [("from".to_owned(), Part::From), ("to".to_owned(), Part::To)];
    let others = graph.edge_columns().iter().map(|column| (column.name().to_owned(), part_of(column)));
    preview.columns = ends.into_iter().chain(others).collect();
    let rows = graph.edges().iter().take(PREVIEW_ROWS).enumerate().map(|(row, edge)| {
        let ends = [edge.from, edge.to].map(|end| graph.name(end).to_owned());
        ends.into_iter().chain(graph.edge_columns().iter().map(|column| column.cell(row))).collect()
    });
    preview.rows = rows.collect();
}

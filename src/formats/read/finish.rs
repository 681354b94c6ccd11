//! Turns a draft into a graph that follows the conventions: `label`, `lat` and `lon`, `x` and `y`, main weight first.

use super::draft::Draft;
use super::fields::{Fields, Kind};
use super::report::{Audience, PREVIEW_ROWS, Report, Result, WHOLE_FILE, error_at, quoted};
use super::{columns, plausibility};
use crate::formats::{Import, Part, Preview};
use crate::graph::{Column, Decimal, Graph, LABEL};
use crate::notation::column_name::{self, LATITUDE, LONGITUDE};
use crate::notation::number::{DecimalMark, Written};
use crate::notation::words::is_named;

pub fn finish(mut draft: Draft, report: &mut Report) -> Result<Import> {
    if let Some(no_edge) = report.options.no_edge {
        drop_edges_with(no_edge, &mut draft);
    }
    let Draft { ids, mut edges, mut vertex_fields, edge_fields, mut preview, .. } = draft;
    if ids.is_empty() {
        return Err(error_at(WHOLE_FILE, format!("read as {}, it has no vertices and no edges", preview.format)));
    }
    if let Some(one_way) = report.options.directed {
        edges.iter_mut().for_each(|edge| edge.one_way = one_way);
    }
    let ids = ids.into_texts();
    name_the_label(&mut vertex_fields);
    let mut vertex_columns = columns::finish(vertex_fields, ids.len(), false, report)?;
    let names: Vec<_> = edge_fields.columns.keys().cloned().collect();
    let mut edge_columns = columns::finish(edge_fields, edges.len(), true, report)
        .map_err(|error| if preview.parts_changeable { error.with_preview(&preview) } else { error })?;
    if preview.parts_changeable {
        let kept = preview.columns.iter_mut().filter(|(_, part)| matches!(part, Part::Number | Part::Text));
        // A column of ranges has added two columns, which the preview does not show.
        let own = edge_columns.iter().filter(|column| names.contains(&column.name));
        kept.zip(own).for_each(|((_, part), column)| *part = part_of(column));
    }
    if draft.has_units_in_headings {
        take_units_from_names(&mut vertex_columns);
        take_units_from_names(&mut edge_columns);
    }
    name_the_positions(&mut vertex_columns, draft.is_geographic, report);
    put_main_weight_first(&mut edge_columns);
    let mut graph = Graph::of_distinct_ids(ids, edges, vertex_columns, edge_columns)
        .map_err(|error| error_at(WHOLE_FILE, error.to_string()))?;
    if !preview.parts_changeable {
        show_first_edges(&graph, &mut preview);
    }
    if report.audience != Audience::Addition {
        plausibility::warn_if_implausible(&graph, draft.has_vertex_table, report);
    }
    plausibility::warn_of_no_edge_number(&graph, draft.is_matrix, report);
    if !preview.direction_stated {
        preview.looks_one_way =
            preview.looks_one_way.or_else(|| plausibility::why_it_looks_one_way(&graph, &draft.end_headings));
    }
    let mut is_direction_chosen = report.options.directed.is_some();
    if !is_direction_chosen && let Some(sign) = &preview.looks_one_way {
        if report.audience == Audience::Program {
            let message = format_args!("it states no direction, so edges are two-way, but it looks one-way: {sign}");
            report.warn_with_choices("one-way", WHOLE_FILE, message, vec![report.direction_choice(true)]);
        } else {
            graph.edges.iter_mut().for_each(|edge| edge.one_way = true);
            is_direction_chosen = true;
        }
    }
    preview.summary = summary(&graph, &preview, &draft.method, is_direction_chosen);
    Ok(Import { graph, warnings: std::mem::take(&mut report.warnings), preview })
}

fn summary(graph: &Graph, preview: &Preview, method: &str, is_direction_chosen: bool) -> String {
    let sheet = preview.sheet.as_ref().map_or(String::new(), |sheet| format!(", sheet {}", quoted(sheet)));
    let method = if method.is_empty() { String::new() } else { format!(": {method}") };
    let direction = match (graph.is_directed(), graph.edges().iter().all(|edge| edge.one_way)) {
        (false, _) => "two-way",
        (true, true) => "one-way",
        (true, false) => "partly one-way",
    };
    let reason = match (is_direction_chosen, preview.direction_stated) {
        (true, _) if preview.looks_one_way.is_some() && graph.is_directed() => ", as it seems to be",
        (true, _) => ", as chosen",
        (false, true) => "",
        (false, false) => ", as it states no direction",
    };
    format!("Read as {}{sheet}{method}; {direction}{reason}.", preview.format)
}

/// Drops the edges that have this number in a column that measures something.
fn drop_edges_with(no_edge: Decimal, draft: &mut Draft) {
    let mut keeps = vec![true; draft.edges.len()];
    let mut scratch = String::new();
    let measures = draft
        .edge_fields
        .columns
        .iter()
        .filter(|(name, field)| field.kind != Kind::Text && column_name::is_measure(name));
    for (_, field) in measures {
        for (keeps, (cell, _)) in keeps.iter_mut().zip(field.by_row(draft.edges.len())) {
            *keeps &=
                Written::of(cell).and_then(|written| written.value(DecimalMark::Point, &mut scratch)) != Some(no_edge);
        }
    }
    draft.retain_edges(&keeps);
}

fn take_units_from_names(columns: &mut [Column]) {
    for index in 0..columns.len() {
        let (name, unit) = column_name::name_and_unit(columns[index].name());
        let is_free = !name.is_empty() && columns.iter().all(|column| column.name() != name);
        // The brackets in `Cost (2023)` hold no unit.
        if is_free && !unit.starts_with(char::is_numeric) && columns[index].numbers().is_some() {
            (columns[index].name, columns[index].unit) = (name.to_owned(), unit.to_owned());
        }
    }
}

fn part_of(column: &Column) -> Part {
    if column.numbers().is_some() { Part::Number } else { Part::Text }
}

pub fn name_the_label(fields: &mut Fields) {
    let named = |list| fields.columns.keys().position(|name| is_named(name, list));
    if let Some(column) = fields.columns.get_index_of(LABEL).or_else(|| named(LABEL)).or_else(|| named("name")) {
        fields.columns[column].kind = Kind::Text;
        fields.columns.replace_index(column, LABEL.to_owned()).expect("no other column is called label");
    }
}

pub fn name_the_positions(columns: &mut [Column], is_geographic: bool, report: &mut Report) {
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

/// Moves the column that is most likely the weight in front of the other numeric columns.
fn put_main_weight_first(columns: &mut [Column]) {
    let rank = |column: &Column| match column.name() {
        name if is_named(name, "weight") => 0,
        name if is_named(name, "linkspeedraw") => 1,
        name if column_name::is_weight(name) => 2,
        name if is_named(name, LABEL) => 4,
        _ if numbers_the_rows(column) => 5,
        _ => 3,
    };
    let mut numeric = columns.iter().enumerate().filter(|(_, column)| column.numbers().is_some());
    let main = numeric.clone().min_by_key(|(_, column)| rank(column));
    if let Some(((first, _), (main, _))) = numeric.next().zip(main) {
        columns[first..=main].rotate_right(1);
    }
}

fn numbers_the_rows(column: &Column) -> bool {
    let counts_from = |first: i64| {
        column
            .numbers()
            .is_some_and(|numbers| numbers.iter().zip(first..).all(|(number, count)| number == Some(count.into())))
    };
    column.len() > 3 && (counts_from(0) || counts_from(1))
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

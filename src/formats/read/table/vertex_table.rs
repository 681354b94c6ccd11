//! A table with one vertex in each row, added to a graph of any format.

use std::collections::{HashMap, HashSet};

use super::grid::Table;
use super::profile::counts_up;
use super::vertex_key;
use super::width::Width;
use crate::formats::read::draft::Draft;
use crate::formats::read::limits::COLUMNS;
use crate::formats::read::report::{Audience, Report, Result, WHOLE_FILE, error_at, quoted};
use crate::graph::{LABEL, VertexId};
use crate::notation::column_name;
use crate::notation::number;
use crate::notation::words::is_named;
use crate::text::t;

/// What becomes of rows for vertices that the graph lacks.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum UnknownVertices {
    Added,
    Skipped,
}

pub fn add(table: &Table, unknown_vertices: UnknownVertices, draft: &mut Draft, report: &mut Report) -> Result<()> {
    let first = table.row(0);
    draft.has_vertex_table = true;
    let has_header = !(draft.ids.contains(first.get(0)) && first.cells().skip(1).all(|cell| !number::is_word(cell)));
    let name = |column| match first.get(column) {
        name if has_header && !name.is_empty() => name.to_owned(),
        _ if !has_header && first.len() == 2 => "weight".to_owned(),
        _ => format!("column {}", column + 1),
    };
    let width = if has_header { first.len() } else { table.width() };
    COLUMNS.check(width, first.line())?;
    let rows = table.rows_from(usize::from(has_header));
    let named = |test: fn(&str) -> bool| if has_header { first.cells().position(test) } else { None };
    let key = named(|name| is_named(name, "id")).or_else(|| named(column_name::is_vertex_key));
    let chosen = vertex_key::choose(table, has_header, |id| known(draft, id));
    if let Some(chosen) = &chosen
        && let Some(other) = chosen.alternative
    {
        let message = t!(
            "rows are matched to vertices by column {key}, but column {other} holds vertex ids too; call the right one “id”",
            key = quoted(&name(chosen.column)),
            other = quoted(&name(other))
        );
        report.warn("join", first.line(), message);
    }
    let matching = chosen.map(|chosen| chosen.column);
    let by_label = if matching.is_none() { vertices_by_label(draft) } else { HashMap::new() };
    let key = matching.or(key).unwrap_or(0);
    if matching.is_none() && !rows.clone().any(|row| by_label.contains_key(row.get(key))) {
        let cause = format!(
            "as a vertex table it fits no vertex of the graph: nothing in column {} is a vertex's id",
            quoted(&name(key))
        );
        return Err(error_at(first.line(), cause));
    }
    // pandas and R write their row numbers under an empty heading.
    let has_index = has_header && first.get(0).is_empty() && counts_up(rows.clone().map(|row| row.get(0))).is_some();
    let others = (usize::from(has_index)..width).filter(|&column| column != key);
    // The table's columns replace any columns of the same name from the graph file.
    let replaced: HashSet<_> = others.clone().map(name).collect();
    draft.vertex_fields.columns.retain(|name, _| !replaced.contains(name));
    let mut kept = vec![];
    for column in others {
        let field = draft.vertex_fields.new_column(&name(column), table.notation, first.line())?;
        draft.vertex_fields.columns[field].file = Some(report.file.clone());
        kept.push((column, field));
    }
    let mut listed_on = vec![None; draft.ids.len()];
    for row in rows {
        let id = row.get(key);
        let line = row.line();
        let vertex = by_label.get(id).copied().or_else(|| known(draft, id));
        if vertex.is_none() && unknown_vertices == UnknownVertices::Skipped {
            continue;
        } else if id.is_empty() {
            report.warn("key", line, format_args!("skipped, as it has no id"));
            continue;
        }
        Width::of_header(table, width).check(row, report)?;
        let vertex = vertex.map_or_else(|| draft.vertex(id, line), Ok)?;
        if vertex as usize == listed_on.len() {
            report.warn("unused", line, format_args!("vertex {} is on no edge", quoted(id)));
            listed_on.push(None);
        }
        if let Some(earlier) =
            listed_on[vertex as usize].replace(row).filter(|earlier| !earlier.cells().eq(row.cells()))
        {
            return Err(error_at(
                line,
                format!("vertex {} is also on line {}, with other values", quoted(id), earlier.line()),
            ));
        }
        kept.iter().try_for_each(|&(column, field)| row.store(column, &mut draft.vertex_fields, field, vertex))?;
    }
    for (id, _) in draft.ids.iter().zip(listed_on).filter(|(_, row)| row.is_none()) {
        warn_of_unlisted(id, report);
    }
    Ok(())
}

pub fn warn_of_unlisted(id: &str, report: &mut Report) {
    // In a graph that is open, the vertex keeps the cells that it has.
    let outcome = if report.audience == Audience::Addition { "" } else { ", so its cells are blank" };
    report.warn("unlisted", WHOLE_FILE, format_args!("vertex {} is not in this table{outcome}", quoted(id)));
}

/// The vertex with this id, though one table may write `1` where the other has `1.0`.
fn known(draft: &Draft, id: &str) -> Option<VertexId> {
    let respelt =
        || if number::is_digits(id) { format!("{id}.0") } else { number::without_zero_fraction(id).to_owned() };
    draft.ids.find(id).or_else(|| draft.ids.find(&respelt()))
}

/// The vertices whose label no other shares.
fn vertices_by_label(draft: &Draft) -> HashMap<String, VertexId> {
    let Some(labels) = draft.vertex_fields.columns.get(LABEL) else { return HashMap::new() };
    let mut found = HashMap::new();
    for (vertex, (label, _)) in (0..).zip(labels.by_row(draft.ids.len())) {
        found.entry(label).and_modify(|only| *only = None).or_insert(Some(vertex));
    }
    found.into_iter().filter_map(|(label, vertex)| Some((label.to_owned(), vertex?))).collect()
}

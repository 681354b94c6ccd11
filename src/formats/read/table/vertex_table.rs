//! A table with one vertex in each row, added to a graph of any format.

use std::collections::{HashMap, HashSet};

use super::edge_list::check_width;
use super::{SAMPLE_ROWS, Table};
use crate::formats::read::draft::Draft;
use crate::formats::read::report::{Report, Result, WHOLE_FILE, fault, quoted};
use crate::graph::{LABEL, VertexId};
use crate::notation::column_name;
use crate::notation::end_names;
use crate::notation::number;
use crate::notation::words::is_named;

impl Table {
    /// Whether its header has a key, or coordinates, and no ends of edges.
    pub fn is_plainly_of_vertices(&self) -> bool {
        let header = self.row(0).start();
        let has = |list| header.iter().any(|name| is_named(name, list));
        let has_ends = end_names::plain_ends(&header).or_else(|| end_names::possible_ends(&header)).is_some();
        let describes = has("label name demand") || header.len() <= 2;
        let has_key = header.iter().any(|name| column_name::is_vertex_key(name));
        !has_ends
            && !self.labels_agree()
            && ((has_key && describes)
                || has(column_name::LATITUDE)
                || (has("x") && has("y") && header.len() > 2 && (has_key || describes)))
    }

    pub fn starts_with_key(&self) -> bool {
        column_name::is_vertex_key(self.row(0).get(0)) && !self.labels_agree()
    }

    /// Whether its first column could be a key.
    pub fn could_be_of_vertices(&self) -> bool {
        let mut seen = HashSet::new();
        !self.names_its_ends() && self.rows_from(0).take(SAMPLE_ROWS).all(|row| seen.insert(row.get(0)))
    }
}

pub fn add(table: &Table, draft: &mut Draft, report: &mut Report) -> Result<()> {
    let first = table.row(0);
    let has_header = !(draft.ids.contains(first.get(0)) && first.cells().skip(1).all(|cell| !number::is_word(cell)));
    let name = |column| match first.get(column) {
        name if has_header && !name.is_empty() => name.to_owned(),
        _ if !has_header && first.len() == 2 => "weight".to_owned(),
        _ => format!("column {}", column + 1),
    };
    let width = if has_header { first.len() } else { table.width() };
    let rows = table.rows_from(usize::from(has_header));
    let named = |test: fn(&str) -> bool| first.cells().position(test).filter(|_| has_header);
    let key = named(|name| is_named(name, "id")).or_else(|| named(column_name::is_vertex_key));
    let is_known = |column: usize| rows.clone().any(|row| draft.ids.contains(row.get(column)));
    let matching = key
        .into_iter()
        .chain(0..width.min(20))
        .find(|&column| is_known(column) && (Some(column) == key || column == 0 || !table.holds_numbers(column, 1)));
    let by_label = if matching.is_none() { vertices_by_label(draft) } else { HashMap::new() };
    let key = matching.or(key).unwrap_or(0);
    if matching.is_none() && !rows.clone().any(|row| by_label.contains_key(row.get(key))) {
        let cause = format!(
            "as a vertex table it fits no vertex of the graph: nothing in column {} is a vertex's id",
            quoted(&name(key))
        );
        return Err(fault(first.line(), cause));
    }
    let others = (0..width).filter(|&column| column != key);
    // The table is the later word, so it replaces columns of the same name.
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
        let (id, line) = (row.get(key), row.line());
        if id.is_empty() {
            report.warn("key", line, format_args!("skipped, as it has no id"));
            continue;
        }
        check_width(row, width, None, report)?;
        let vertex = by_label.get(id).map_or_else(|| draft.vertex(id, line), |&vertex| Ok(vertex))?;
        if vertex as usize == listed_on.len() {
            report.warn("unused", line, format_args!("vertex {} is on no edge", quoted(id)));
            listed_on.push(None);
        }
        if let Some(earlier) =
            listed_on[vertex as usize].replace(row).filter(|earlier| !earlier.cells().eq(row.cells()))
        {
            return Err(fault(
                line,
                format!("vertex {} is also on line {}, with other values", quoted(id), earlier.line()),
            ));
        }
        for &(column, field) in kept.iter().take_while(|&&(column, _)| column < row.len()) {
            draft.vertex_fields.put(field, vertex, row.get(column), line)?;
        }
    }
    for (id, _) in draft.ids.iter().zip(listed_on).filter(|(_, row)| row.is_none()) {
        report.warn(
            "unlisted",
            WHOLE_FILE,
            format_args!("vertex {} is not in this table, so its cells are blank", quoted(id)),
        );
    }
    Ok(())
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

//! A table with one edge in each row.

use super::directions::{self, Directions};
use super::ends::Ends;
use super::grid::{Row, Table};
use super::header;
use super::parts::{Layout, lay_out};
use super::row_ends::RowEnds;
use super::width::Width;
use crate::formats::Part;
use crate::formats::read::draft::Draft;
use crate::formats::read::fields::Kind;
use crate::formats::read::plausibility;
use crate::formats::read::report::{Line, Report, Result, WHOLE_FILE, error_at, quoted};
use crate::graph::{EdgeId, VertexId};
use crate::notation::column_name::TOTALS;
use crate::notation::direction::Direction;
use crate::notation::end_names;
use crate::notation::number::{Written, is_blank, is_digits};
use crate::notation::words::{is_among, is_named};
use crate::text::t;

pub fn read(table: &Table, report: &mut Report) -> Result<Draft> {
    let mut layout = lay_out(table, report)?;
    let first_row = layout.first_row;
    let mut directions = Directions::new(table, &mut layout.preview.columns, first_row, report);
    if let Ends::Route(column) = layout.ends {
        directions.follow_arrows(table, column, first_row);
    }
    let mut draft = Draft::default();
    for (id, line) in &table.listed_vertices {
        draft.vertex(id, *line)?;
    }
    // networkx writes `A B {'weight': 7}`, whose keys name the columns.
    let has_dictionaries = table.rows_from(0).all(|row| row.len() == 3 && row.get(2).starts_with('{'));
    let kept = if has_dictionaries { vec![] } else { add_columns(table, &layout, &mut draft, report)? };
    let width = match first_row {
        0 => Width::MostRows { cells: table.usual_width(), is_spaced: table.is_spaced },
        _ => Width::of_header(table, layout.preview.columns.len()),
    };
    let last_line = table.rows_from(0).next_back().map(|row| row.line());
    let mut ends = RowEnds::new(table, &layout);
    let mut skipped = 0;
    let mut lone_vertices = vec![];
    for (index, row) in (first_row..).zip(table.rows_from(first_row)) {
        let line = row.line();
        if first_row == 1 && row.cells().eq(table.row(0).cells()) {
            report.warn("header", line, format_args!("the header is repeated here, and skipped"));
            continue;
        }
        let Some([from, to]) = ends.add(index, &mut draft)? else {
            if first_row == 0 && row.len() == 1 && names_a_vertex(row.get(0), table, &draft) {
                lone_vertices.push((draft.vertex(row.get(0), line)?, line));
            } else {
                let message = format_args!("skipped, as it lacks an end: {}", quoted(&row.start().join(", ")));
                report.warn("end", line, message);
                skipped += 1;
            }
            continue;
        };
        width.check(row, report)?;
        if Some(line) == last_line && is_named(row.get(0), TOTALS) {
            let message = format_args!("{} looks like a row of totals, and is read as an edge", quoted(row.get(0)));
            report.warn("total", line, message);
        }
        let mut add = |from, to, one_way, source: &dyn Fn(usize) -> usize| {
            let edge = draft.edge(from, to, one_way, line)?;
            kept.iter()
                .try_for_each(|&(column, field)| row.store(source(column), &mut draft.edge_fields, field, edge))?;
            if has_dictionaries { read_dictionary(&mut draft, edge, row) } else { Ok(()) }
        };
        if let Some(&reverse_cost) = directions.reverse_columns.get(directions.cost) {
            let [forth, back] = [directions.cost, reverse_cost].map(|column| can_be_travelled(row.get(column)));
            if forth {
                add(from, to, true, &|column| column)?;
            }
            if back {
                add(to, from, true, &|column| directions.reverse_columns[column])?;
            } else if !forth {
                report.warn("closed", line, format_args!("both costs are negative or blank, so this row is no edge"));
            }
            continue;
        }
        match directions.of(row, report) {
            Direction::Backward => add(to, from, true, &|column| column)?,
            direction => add(from, to, direction == Direction::Forward, &|column| column)?,
        }
    }
    if draft.edges.is_empty() || (first_row == 0 && skipped > draft.edges.len()) {
        let cause = if skipped == 0 { "there is a header and no edges" } else { "most rows lack a source or a target" };
        return Err(error_at(WHOLE_FILE, cause).with_preview(&layout.preview));
    }
    warn_of_isolated(lone_vertices, &draft, report);
    add_counted_vertices(table, &mut draft)?;
    plausibility::warn_of_lookalikes(&draft, report);
    draft.method = format!("one edge in each row, {}", layout.method);
    if !directions.reverse_columns.is_empty() {
        draft.method = format!("one edge for each cost and reverse cost that is not negative, {}", layout.method);
    }
    directions::split_streets(&mut draft, &layout.preview.columns);
    if let (Ends::Columns(from, to), 1) = (layout.ends, first_row) {
        draft.end_headings = [from, to].map(|column| table.row(0).get(column).to_owned());
    }
    draft.has_units_in_headings = table.has_units_in_headings;
    draft.preview = layout.preview;
    draft.preview.parts_changeable = !has_dictionaries;
    draft.preview.direction_stated = directions.are_stated();
    Ok(draft)
}

/// Returns each column that is kept, with its field.
fn add_columns(table: &Table, layout: &Layout, draft: &mut Draft, report: &Report) -> Result<Vec<(usize, usize)>> {
    let mut kept = vec![];
    for (column, (name, part)) in layout.preview.columns.iter().enumerate() {
        if matches!(part, Part::Number | Part::Text) {
            let field = draft.edge_fields.new_column(name, table.notation, table.row(0).line())?;
            if report.options.parts.contains(&(column, *part)) {
                draft.edge_fields.columns[field].kind = if *part == Part::Number { Kind::Number } else { Kind::Text };
            }
            kept.push((column, field));
        }
    }
    Ok(kept)
}

fn can_be_travelled(cost: &str) -> bool {
    Written::of(cost).map_or(!is_blank(cost) && !cost.starts_with('-'), |written| !written.is_negative)
}

/// Whether a cell alone on its row is a vertex, and not a remark.
fn names_a_vertex(cell: &str, table: &Table, draft: &Draft) -> bool {
    let is_before_edges = draft.edges.is_empty();
    is_before_edges
        || draft.ids.contains(cell)
        || (cell.len() <= 2 && is_digits(cell) == is_digits(table.row(0).get(0)))
}

/// A word alone on its line may have been a title or a note, unless an edge names it too.
fn warn_of_isolated(lone_vertices: Vec<(VertexId, Line)>, draft: &Draft, report: &mut Report) {
    if lone_vertices.is_empty() {
        return;
    }
    let mut has_edge = vec![false; draft.ids.len()];
    draft.edges.iter().flat_map(|edge| [edge.from, edge.to]).for_each(|end| has_edge[end as usize] = true);
    for (vertex, line) in lone_vertices.into_iter().filter(|&(vertex, _)| !has_edge[vertex as usize]) {
        let message = t!(
            "{name} is alone on its line, and is read as a vertex with no edges",
            name = quoted(draft.ids.get(vertex))
        );
        report.warn("lone", line, message);
    }
}

/// Adds the numbered vertices that a count line promises and no edge has.
fn add_counted_vertices(table: &Table, draft: &mut Draft) -> Result<()> {
    let Some(count) = table.vertex_count else { return Ok(()) };
    let first = u32::from(!draft.ids.contains("0"));
    let numbers = first..first + count;
    if draft.ids.iter().all(|id| id.parse().is_ok_and(|id: u32| numbers.contains(&id)))
        && draft.ids.len() < count as usize
    {
        numbers.into_iter().try_for_each(|number| draft.vertex(&number.to_string(), WHOLE_FILE).map(drop))?;
    }
    Ok(())
}

fn read_dictionary(draft: &mut Draft, edge: EdgeId, row: Row) -> Result<()> {
    let entries = row.get(2).trim_start_matches(['{', '\'']).trim_end_matches('}').split(", '");
    for (name, value) in entries.filter_map(|entry| entry.split_once("': ")) {
        let value = value.strip_prefix("np.").and_then(|call| call.split(['(', ')']).nth(1)).unwrap_or(value);
        draft.edge_fields.set(name, edge, value.trim_matches('\''), row.line())?;
    }
    Ok(())
}

/// Reads pairs of a start and an end from the columns that the header names, or else from the first two.
pub fn read_pairs(table: &Table) -> Result<Vec<(String, String)>> {
    let first = table.row(0).start();
    let is_header = header::names_its_ends(table)
        || (is_among(&first.join("-"), "u-v i-j") && header::has_header(table) == Some(true));
    let (from, to) = if is_header { end_names::plain_ends(&first).unwrap_or((0, 1)) } else { (0, 1) };
    let pair = |row: Row| match (row.get(from), row.get(to)) {
        ("", _) | (_, "") => Err(error_at(row.line(), "expected two vertices, a start and an end")),
        (from, to) => Ok((from.to_owned(), to.to_owned())),
    };
    table.rows_from(usize::from(is_header)).map(pair).collect()
}

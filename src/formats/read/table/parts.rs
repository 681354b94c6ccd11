//! Which column of an edge list plays which part.

use std::collections::HashSet;

use super::{SAMPLE_ROWS, Table};
use crate::formats::read::PREVIEW_ROWS;
use crate::formats::read::limits::COLUMNS;
use crate::formats::read::report::{Report, Result, WHOLE_FILE, fault, listed, quoted};
use crate::formats::{Options, Part, Preview};
use crate::notation::column_name;
use crate::notation::end_names;
use crate::notation::number;
use crate::notation::words::is_among;
use crate::notation::words::is_named;

/// How the columns are to be used. `Number` and `Text` are first impressions unless the caller chose them.
pub struct Layout {
    pub preview: Preview,
    pub first_row: usize,
    pub from: usize,
    pub to: usize,
}

pub fn lay_out(table: &Table, report: &mut Report) -> Result<Layout> {
    let options = report.options;
    let names_a_column =
        [&options.from_column, &options.to_column].into_iter().flatten().any(|name| name.parse::<usize>().is_err());
    let has_header = options.header.or(names_a_column.then_some(true)).or_else(|| table.has_header());
    let first_row = usize::from(has_header == Some(true));
    let mut preview = first_impressions(table, first_row)?;
    if has_header.is_none() {
        let cause = format!("{} could be a header or the first edge", quoted(&table.row(0).start().join(", ")));
        return Err(fault(table.row(0).line(), cause).showing(&preview).offering([
            report.choice("It is a header", "--header yes", |options| options.header = Some(true)),
            report.choice("It is an edge", "--header no", |options| options.header = Some(false)),
        ]));
    }
    let header = if first_row == 1 { table.row(0).start() } else { vec![] };
    let named = end_names::plain_ends(&header).or_else(|| end_names::possible_ends(&header));
    let is_of_vertices = first_row == 1 && table.is_plainly_of_vertices();
    let ends = named.or_else(|| ends_by_content(table, first_row, &preview).filter(|_| !is_of_vertices));
    if let Some((from, to)) = ends {
        (preview.columns[from].1, preview.columns[to].1) = (Part::From, Part::To);
    }
    let chosen = chosen_parts(options, &preview)?;
    for &(column, part) in &chosen {
        for (other, (_, held)) in preview.columns.iter_mut().enumerate() {
            if other == column {
                *held = part;
            } else if *held == part && matches!(part, Part::From | Part::To | Part::Direction) {
                *held = Part::Text;
            }
        }
    }
    let position = |part| preview.columns.iter().position(|&(_, held)| held == part);
    let Some((from, to)) = position(Part::From).zip(position(Part::To)) else {
        let cause = match preview.columns.len() {
            1 => "this is no known graph format, and as a table it has only one column; an edge needs a source and a target".to_owned(),
            _ if is_of_vertices => "this looks like a table of vertices; open it together with its edges, or choose two columns as ends (--from-column, --to-column)".to_owned(),
            _ => format!("cannot tell which of {} are the ends of an edge; name two columns “source” and “target”, or choose them (--from-column, --to-column)", column_names(&preview)),
        };
        return Err(fault(table.row(0).line(), cause).showing(&preview));
    };
    preview.direction_stated = position(Part::Direction).is_some();
    if first_row == 0 {
        name_by_part(&mut preview.columns);
    }
    let are_alike = table.holds_numbers(from, 0) == table.holds_numbers(to, 0);
    let is_as_usual = first_row == 0 && are_alike && from == 0 && (to == 1 || preview.direction_stated);
    if named.is_none() && chosen.is_empty() && !is_as_usual {
        let [from, to] =
            [from, to].map(|column| header.get(column).map_or((column + 1).to_string(), |name| quoted(name)));
        report.warn(
            "ends",
            table.row(0).line(),
            format_args!("edges are taken to run from column {from} to column {to}"),
        );
    }
    Ok(Layout { preview, first_row, from, to })
}

fn column_names(preview: &Preview) -> String {
    listed(preview.columns.iter().map(|(name, _)| name.as_str()))
}

fn first_impressions(table: &Table, first_row: usize) -> Result<Preview> {
    let width = if first_row == 1 { table.row(0).len() } else { table.width() };
    COLUMNS.check(width, table.row(0).line())?;
    let mut has_direction = false;
    let columns = (0..width).map(|column| {
        let name = if first_row == 1 { table.row(0).get(column) } else { "" };
        // pandas and R write their row numbers under an empty name.
        let is_index = first_row == 1 && column == 0 && width > 2 && matches!(name, "" | "Unnamed: 0");
        let part = if is_index || (name.is_empty() && table.rows_from(0).all(|row| row.get(column).is_empty())) {
            Part::Skip
        } else if !has_direction && tells_direction(table, column, name, first_row) {
            has_direction = true;
            Part::Direction
        } else if table.holds_numbers(column, first_row) {
            Part::Number
        } else {
            Part::Text
        };
        (if name.is_empty() { format!("column {}", column + 1) } else { name.to_owned() }, part)
    });
    let rows = table.rows_from(first_row).take(PREVIEW_ROWS);
    Ok(Preview {
        columns: columns.collect(),
        rows: rows.map(|row| (0..width).map(|column| row.get(column).to_owned()).collect()).collect(),
        parts_changeable: true,
        has_header: Some(first_row == 1),
        ..table.preview.clone()
    })
}

fn tells_direction(table: &Table, column: usize, name: &str, first_row: usize) -> bool {
    let cells = table.rows_from(first_row).take(SAMPLE_ROWS).map(|row| row.get(column));
    let mostly = |list: &str| {
        let fitting = cells.clone().filter(|cell| is_among(cell, list)).count();
        fitting * 2 > cells.clone().filter(|cell| !number::is_blank(cell)).count()
    };
    let is_mere_type = name.is_empty() || is_named(name, "type edgetype direction dir");
    is_named(name, "oneway isoneway directed isdirected")
        || (is_mere_type && mostly("directed undirected mutual one-way two-way oneway twoway -> --> <- <-> -- → ↔ –"))
        || (is_mere_type
            && column == 1
            && table.row(0).len() > 2
            && first_row == 0
            && cells.clone().all(|cell| cell == "-"))
}

/// The first two columns; or, under unknown names, the first two that have values in common.
fn ends_by_content(table: &Table, first_row: usize, preview: &Preview) -> Option<(usize, usize)> {
    let part = |column: usize| preview.columns[column].1;
    let is_candidate = |&column: &usize| {
        let name = &preview.columns[column].0;
        let measures = part(column) == Part::Number && column_name::is_weight(name);
        matches!(part(column), Part::Number | Part::Text) && !measures && !is_named(name, "id edge edgeid key")
    };
    let candidates: Vec<_> = (0..preview.columns.len()).filter(is_candidate).take(20).collect();
    let &[first, second, ref others @ ..] = &candidates[..] else { return None };
    if first_row == 0 {
        return Some((first, second));
    }
    let values = |&column: &usize| -> HashSet<_> {
        table.rows_from(first_row).take(2000).map(|row| row.get(column)).filter(|cell| !cell.is_empty()).collect()
    };
    let sets: Vec<_> = candidates.iter().map(values).collect();
    let pairs = (0..sets.len()).flat_map(|a| (a + 1..sets.len()).map(move |b| (a, b)));
    let sharing = pairs.filter(|&(a, b)| !sets[a].is_disjoint(&sets[b])).map(|(a, b)| (candidates[a], candidates[b]));
    let texts: Vec<_> = candidates.iter().copied().filter(|&column| part(column) == Part::Text).collect();
    let is_textual = |&(a, b): &(usize, usize)| part(a) == Part::Text && part(b) == Part::Text;
    match texts[..] {
        [from, to] => Some((from, to)),
        _ => sharing.clone().find(is_textual).or_else(|| {
            let leads =
                sharing.clone().next() == Some((first, second)) || (others.is_empty() && part(first) == part(second));
            leads.then_some((first, second))
        }),
    }
}

fn chosen_parts(options: &Options, preview: &Preview) -> Result<Vec<(usize, Part)>> {
    let columns = &preview.columns;
    let mut chosen = vec![];
    for (wanted, part) in [(&options.from_column, Part::From), (&options.to_column, Part::To)] {
        let Some(wanted) = wanted.as_deref().map(str::trim) else { continue };
        let column = (columns.iter().position(|(name, _)| name == wanted))
            .or_else(|| columns.iter().position(|(name, _)| name.to_lowercase() == wanted.to_lowercase()))
            .or_else(|| wanted.parse::<usize>().ok()?.checked_sub(1).filter(|&column| column < columns.len()));
        let cause = || format!("there is no column {}; the columns are {}", quoted(wanted), column_names(preview));
        chosen.push((column.ok_or_else(|| fault(WHOLE_FILE, cause()).showing(preview))?, part));
    }
    chosen.extend(options.parts.iter().filter(|(column, _)| *column < columns.len()));
    Ok(chosen)
}

fn name_by_part(columns: &mut [(String, Part)]) {
    for (wanted, name) in
        [(Part::From, "source"), (Part::To, "target"), (Part::Direction, "direction"), (Part::Number, "weight")]
    {
        if let Some(column) = columns.iter_mut().find(|(_, part)| *part == wanted) {
            name.clone_into(&mut column.0);
        }
    }
}

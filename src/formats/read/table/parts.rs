//! Gives each column of an edge list its part. The caller's choices come first, and the rest is guessed from the table.

use std::collections::HashSet;

use super::ends::{self, Ends, Verdict};
use super::grid::Table;
use super::profile::{counts_up, holds_values};
use super::{directions, find_matrix, header, stop_list};
use crate::formats::read::limits::COLUMNS;
use crate::formats::read::report::{PREVIEW_ROWS, Report, Result, WHOLE_FILE, error_at, listed, quoted};
use crate::formats::read::unsupported;
use crate::formats::{Choice, Options, Part, Preview, ReadError};
use crate::notation::end_names::{self, Places};
use crate::notation::moment::is_moment;
use crate::notation::number::is_digits;
use crate::text::t;

/// How the columns are used. `Number` and `Text` are first guesses, unless the caller chose them.
pub struct Layout {
    pub preview: Preview,
    pub first_row: usize,
    pub ends: Ends,
    /// The columns that hold the coordinates of the ends.
    pub places: Option<Places>,
    /// Where the ends are, in words.
    pub method: String,
}

pub fn lay_out(table: &Table, report: &mut Report) -> Result<Layout> {
    let options = report.options;
    let line = table.row(0).line();
    let names_a_column =
        [&options.from_column, &options.to_column].into_iter().flatten().any(|name| name.parse::<usize>().is_err());
    let stated = table.fixed_header.or(options.header).or(names_a_column.then_some(true));
    let has_header = stated.or_else(|| header::has_header(table));
    let first_row = usize::from(has_header == Some(true));
    let header = if first_row == 1 && !header::numbers_columns(table.row(0)) { table.row(0).start() } else { vec![] };
    let mut preview = raw_preview(table, first_row, !header.is_empty())?;
    if has_header.is_none() {
        let cause = format!("{} could be a header or the first edge", quoted(&table.row(0).start().join(", ")));
        return Err(error_at(line, cause).with_preview(&preview).with_choices([
            report.alternative("It is a header", "--header yes", |options| options.header = Some(true)),
            report.alternative("It is an edge", "--header no", |options| options.header = Some(false)),
        ]));
    }
    let chosen = chosen_parts(options, &preview)?;
    let has_chosen_ends = chosen.iter().any(|(_, part)| is_end(*part));
    if !has_chosen_ends {
        unsupported::refuse_table(&header)?;
    }
    let is_free = |&column: &usize| matches!(preview.columns[column].1, Part::Number | Part::Text);
    let free: Vec<_> = (0..preview.columns.len()).filter(is_free).collect();
    let is_of_vertices = first_row == 1 && header::describes_vertices(table);
    let verdict = ends::choose(table, first_row, &header, &free);
    let is_expected = verdict.as_ref().is_some_and(|verdict| verdict.is_expected);
    let lists_stops = !is_expected && stop_list::lists_stops_in_order(table, &header);
    let verdict = if is_expected || !(is_of_vertices || lists_stops) { verdict } else { None };
    if let Some(verdict) = &verdict {
        mark_ends(&mut preview, verdict.ends);
    }
    chosen.iter().for_each(|&(column, part)| give_part(&mut preview, column, part));
    let guessed = verdict.as_ref().map(|verdict| verdict.ends);
    let Some(ends) = marked_ends(&preview, guessed) else {
        return Err(ReadError {
            needs_ends: preview.columns.len() > 1,
            is_of_vertices,
            ..error_at(line, no_ends(&preview, is_of_vertices, lists_stops))
        }
        .with_preview(&preview));
    };
    let method = describe(ends, &header);
    if !has_chosen_ends && let Some(verdict) = verdict {
        warn_of_ends(&verdict, &header, table, report);
    }
    let places = match ends {
        Ends::Places(places) => Some(places),
        _ if table.has_geometry => end_names::places(&header),
        _ => None,
    };
    for &column in places.iter().flat_map(|places| places.columns.as_flattened()) {
        let part = &mut preview.columns[column].1;
        if !is_end(*part) {
            *part = Part::Skip;
        }
    }
    if header.is_empty() {
        name_by_part(&mut preview);
    }
    Ok(Layout { preview, first_row, ends, places, method })
}

/// Whether we can tell which columns of this table are the ends.
pub fn has_ends(table: &Table, options: &Options) -> bool {
    lay_out(table, &mut Report::new(options)).is_ok()
}

/// The cells of the columns that hold the ends, or the labels of a matrix.
pub fn vertex_ids<'a>(table: &'a Table, options: &Options) -> HashSet<&'a str> {
    let (first_row, columns) = match (find_matrix::labels_agree(table), lay_out(table, &mut Report::new(options))) {
        (true, _) => (1, [0, 0]),
        (false, Ok(Layout { first_row, ends: Ends::Columns(from, to), .. })) => (first_row, [from, to]),
        _ => return HashSet::new(),
    };
    table.rows_from(first_row).flat_map(|row| columns.map(|column| row.get(column))).collect()
}

fn is_end(part: Part) -> bool {
    matches!(part, Part::From | Part::To | Part::Route)
}

fn mark_ends(preview: &mut Preview, ends: Ends) {
    let parts = match ends {
        Ends::Columns(from, to) => vec![(from, Part::From), (to, Part::To)],
        Ends::Route(column) => vec![(column, Part::Route)],
        Ends::Places(Places { columns: [from, to], .. }) => {
            [from.map(|column| (column, Part::From)), to.map(|column| (column, Part::To))].concat()
        }
    };
    parts.into_iter().for_each(|(column, part)| preview.columns[column].1 = part);
}

/// Gives `column` a part. If only one column can have that part, the column that had it becomes text.
fn give_part(preview: &mut Preview, column: usize, part: Part) {
    for (other, (_, held)) in preview.columns.iter_mut().enumerate() {
        let is_same = *held == part && (is_end(part) || part == Part::Direction);
        let conflicts = is_end(*held) && is_end(part) && (*held == Part::Route || part == Part::Route);
        if other == column {
            *held = part;
        } else if is_same || conflicts {
            *held = Part::Text;
        }
    }
}

fn marked_ends(preview: &Preview, guessed: Option<Ends>) -> Option<Ends> {
    let columns = |part| (0..preview.columns.len()).filter(|&at| preview.columns[at].1 == part).collect::<Vec<_>>();
    match (&columns(Part::From)[..], &columns(Part::To)[..]) {
        (&[from], &[to]) => Some(Ends::Columns(from, to)),
        ([_, _], [_, _]) => guessed,
        _ => columns(Part::Route).first().copied().map(Ends::Route),
    }
}

fn no_ends(preview: &Preview, is_of_vertices: bool, lists_stops: bool) -> String {
    match preview.columns.len() {
        1 => {
            "this is no known graph format, and as a table it has only one column; an edge needs a source and a target"
                .to_owned()
        }
        _ if lists_stops => t!(
            "this looks like a list of stops in order, and consecutive rows are not joined; make a table with From and To columns, and a row for each stop and the next"
        ),
        _ if is_of_vertices => {
            "this looks like a table of vertices; open it together with its edges, or choose the From and To columns"
                .to_owned()
        }
        _ => format!(
            "cannot tell which of {} are the ends of an edge; choose the From and To columns, or add them if there are none",
            column_names(preview)
        ),
    }
}

fn describe(ends: Ends, header: &[&str]) -> String {
    let name = |column: usize| header.get(column).map_or((column + 1).to_string(), |name| quoted(name));
    match ends {
        Ends::Columns(from, to) => format!("from column {} to column {}", name(from), name(to)),
        Ends::Route(column) => format!("between the two names in column {}", name(column)),
        Ends::Places(Places { columns: [from, to], .. }) => {
            format!(
                "from the point at {}, {} to that at {}, {}",
                name(from[0]),
                name(from[1]),
                name(to[0]),
                name(to[1])
            )
        }
    }
}

/// Warns which columns were taken as the ends, unless they are the expected ones and there is no alternative.
fn warn_of_ends(verdict: &Verdict, header: &[&str], table: &Table, report: &mut Report) {
    if verdict.is_expected && verdict.alternatives.is_empty() {
        return;
    }
    let alternative = |&ends: &Ends| -> Option<Choice> {
        let (from, to) = match ends {
            Ends::Columns(from, to) => (from, to),
            Ends::Route(column) => (column, column),
            Ends::Places(_) => return None,
        };
        // `--from-column 2` looks for a heading "2" before it counts columns. So if a heading is a number, use
        // names.
        let has_numbers = header.iter().any(|name| is_digits(name));
        let [from, to] = [from, to].map(|column| match header.get(column) {
            Some(&name) if has_numbers => name.to_owned(),
            _ => (column + 1).to_string(),
        });
        let flag = format!("--from-column {from} --to-column {to}");
        let label = format!("Edges {}", describe(ends, header));
        Some(report.alternative(&label, &flag, |options| {
            options.from_column = Some(from);
            options.to_column = Some(to);
        }))
    };
    let alternatives: Vec<_> = verdict.alternatives.iter().filter_map(alternative).collect();
    let doubt = if alternatives.is_empty() { "" } else { ", though other columns could be the ends" };
    let message = format_args!("edges are taken to run {}{doubt}", describe(verdict.ends, header));
    report.warn_with_choices("ends", table.row(0).line(), message, alternatives);
}

fn column_names(preview: &Preview) -> String {
    listed(preview.columns.iter().map(|(name, _)| name.as_str()))
}

fn raw_preview(table: &Table, first_row: usize, has_names: bool) -> Result<Preview> {
    let width = if has_names { table.row(0).len() } else { table.width() };
    COLUMNS.check(width, table.row(0).line())?;
    let mut has_direction = false;
    let columns = (0..width).map(|column| {
        let name = if has_names { table.row(0).get(column) } else { "" };
        // pandas and R write their row numbers under an empty name.
        let is_index = first_row == 1 && column == 0 && width > 2 && matches!(table.row(0).get(0), "" | "Unnamed: 0");
        let part = if is_index || (name.is_empty() && table.rows_from(0).all(|row| row.get(column).is_empty())) {
            Part::Skip
        } else if !has_direction && directions::holds_directions(table, column, name, first_row) {
            has_direction = true;
            Part::Direction
        } else if holds_values(table, column, first_row) {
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
        has_header: if table.fixed_header.is_some() { table.preview.has_header } else { Some(first_row == 1) },
        ..table.preview.clone()
    })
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
        chosen.push((column.ok_or_else(|| error_at(WHOLE_FILE, cause()).with_preview(preview))?, part));
    }
    if let [(from, _), (to, _)] = chosen[..]
        && from == to
    {
        chosen = vec![(from, Part::Route)];
    }
    chosen.extend(options.parts.iter().filter(|(column, _)| *column < columns.len()));
    Ok(chosen)
}

/// Names the columns of a table with no header. The weight is the first numeric column after the ends, because a number
/// before them is usually an id.
fn name_by_part(Preview { columns, rows, .. }: &mut Preview) {
    let first_end = columns.iter().position(|(_, part)| is_end(*part)).unwrap_or(0);
    // A column called `id` is kept as text, so row numbers cannot become the weight.
    if first_end > 0 && rows.len() > 1 && counts_up(rows.iter().map(|row| row[0].as_str())).is_some() {
        columns[0] = ("id".to_owned(), if columns[0].1 == Part::Skip { Part::Skip } else { Part::Text });
    }
    let has_clock_times = |column: usize| rows.iter().any(|row| is_moment(&row[column]));
    let order: Vec<_> = (first_end..columns.len()).chain(0..first_end).collect();
    let (clocks, numbers): (Vec<_>, Vec<_>) = order
        .iter()
        .copied()
        .filter(|&column| columns[column].1 == Part::Number)
        .partition(|&column| has_clock_times(column));
    // One column like `2:50` may be a duration. Two are a departure and an arrival.
    if let ([weight, ..], _) | ([], [weight]) = (&numbers[..], &clocks[..]) {
        columns[*weight].0 = "weight".to_owned();
    }
    for (part, name) in [(Part::From, "source"), (Part::To, "target"), (Part::Direction, "direction")] {
        if let Some(&column) = order.iter().find(|&&column| columns[column].1 == part) {
            columns[column].0 = name.to_owned();
        }
    }
}

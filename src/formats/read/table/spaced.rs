//! Puts back together what splitting on spaces has cut apart: `New York`, `23 kg`, `2h 50m`.

use std::collections::HashSet;

use super::grid::{Row, SAMPLE_ROWS, Table};
use super::header::SPACES_HINT;
use super::profile::is_value;
use crate::formats::read::report::{Report, Result, quoted};
use crate::notation::duration::Duration;
use crate::notation::end_names::plain_ends;
use crate::notation::number::{is_digits, plain};
use crate::notation::unit;

/// The most words in a row's two names together.
const MAX_WORDS: usize = 10;
/// A name found in one row can show where to cut other rows, so we go through the rows several times.
const MAX_ROUNDS: usize = 8;

/// Replaces no-break spaces in lines that have no other separator, as in text copied from a web page.
pub fn with_plain_spaces(text: &str) -> Option<String> {
    const NO_BREAK: char = '\u{A0}';
    let is_unsplit = |line: &str| line.contains(NO_BREAK) && !line.contains([' ', '\t', ',', ';', '|', '"']);
    let plain = |line: &str| if is_unsplit(line) { line.replace(NO_BREAK, " ") } else { line.to_owned() };
    (text.contains(NO_BREAK) && text.lines().any(is_unsplit)).then(|| text.split_inclusive('\n').map(plain).collect())
}

/// The text with tabs between its columns, if wide gaps line them up and single spaces are inside names.
pub fn by_wide_gaps(text: &str) -> Option<String> {
    let cells = |line| str::split(line, "  ").map(str::trim).filter(|cell| !cell.is_empty());
    let lines = text.lines().filter(|line| !line.trim().is_empty() && !line.starts_with('#'));
    let width = cells(lines.clone().next()?).count();
    let is_name = |cell: &str| cell.contains(' ') && !cell.split(' ').any(is_value);
    let words = |line| str::split_whitespace(line).count();
    let first_words = words(lines.clone().next()?);
    let fits = width > 2
        && lines.clone().take(SAMPLE_ROWS).any(|line| words(line) != first_words)
        && lines.clone().take(SAMPLE_ROWS).skip(1).any(|line| cells(line).any(is_name))
        && lines.clone().all(|line| cells(line).count() == width && !line.contains(['\t', '"']));
    fits.then(|| text.lines().map(|line| cells(line).collect::<Vec<_>>().join("\t") + "\n").collect())
}

/// If each row is two names and then values, joins the words of each name and each value into one cell. Returns any
/// other table unchanged.
pub fn regroup(table: Table, report: &mut Report) -> Result<Table> {
    // The rows above and below the edges are copied as they are.
    let is_like_edge = |row: Row| (2..=MAX_WORDS.min(row.len() - 1)).contains(&name_words(row));
    let Some(first_row) = table.rows_from(0).position(is_like_edge) else { return Ok(table) };
    let edges: Vec<_> = table.rows_from(first_row).take_while(|&row| is_like_edge(row)).collect();
    let end = first_row + edges.len();
    if table.rows_from(end).any(is_like_edge) || (edges.len() == 1 && table.len() > 2) {
        return Ok(table);
    }
    let rows = || edges.iter().copied();
    let header = table.rows_from(0).take(first_row).last().filter(|&row| is_header(row));
    if header.is_some_and(|header| rows().all(|row| row.len() == header.len())) {
        return Ok(table);
    }
    let may_be_names = |row| splits(row).any(|(_, names)| names.iter().all(|name| is_like_a_name(name)));
    let long = rows().find(|&row| name_words(row) > 2);
    let has_long_names = long.is_some() && rows().take(SAMPLE_ROWS).all(may_be_names);
    let has_units = has_split_values(&edges);
    let Some(cuts) = (has_long_names || has_units).then(|| cuts(&edges)).flatten() else {
        // Rows of another length get their own warning.
        let is_silent = has_long_names && header.is_none() && rows().all(|row| row.len() == edges[0].len());
        if let Some(row) = long.filter(|row| is_silent && row.get(2).starts_with(char::is_uppercase)) {
            report.warn("spaces", row.line(), format_args!("each word is read as a cell{SPACES_HINT}"));
        }
        return Ok(table);
    };
    let mut joined = Table::new(&table.preview.format, table.notation);
    joined.is_spaced = true;
    table.rows_from(0).take(first_row).try_for_each(|row| joined.push_row(row.cells(), row.line()))?;
    for (row, cut) in rows().zip(cuts) {
        let [from, to] = names(row, cut);
        if name_words(row) > 2 {
            let message = format_args!("the ends are taken to be {} and {}", quoted(&from), quoted(&to));
            report.warn("spaces", row.line(), message);
        }
        joined.push_row([from, to].into_iter().chain(values(row, has_units)), row.line())?;
    }
    table.rows_from(end).try_for_each(|row| joined.push_row(row.cells(), row.line()))?;
    Ok(joined)
}

fn is_header(row: Row) -> bool {
    !row.cells().any(is_value) && (row.len() <= 3 || plain_ends(&row.start()) == Some((0, 1)))
}

fn name_words(row: Row) -> usize {
    row.cells().take(MAX_WORDS + 1).take_while(|cell| !is_value(cell)).count()
}

fn names(row: Row, cut: usize) -> [String; 2] {
    let words: Vec<_> = row.cells().take(name_words(row)).collect();
    [words[..cut].join(" "), words[cut..].join(" ")]
}

/// Each place where the second name could start, with the two names.
fn splits(row: Row) -> impl Iterator<Item = (usize, [String; 2])> {
    (1..name_words(row)).map(move |cut| (cut, names(row, cut)))
}

fn values(row: Row, joins_units: bool) -> Vec<String> {
    let mut values: Vec<String> = vec![];
    for (column, cell) in row.cells().enumerate().skip(name_words(row)) {
        // The 30 of `2h 30` may be the next value.
        let next = row.get(column + 1);
        let own_unit = if is_digits(cell) { unit::is_known(next).then_some(next) } else { Some("") };
        let continues = |value: &str| {
            let is_duration = |unit| value.contains('h') && Duration::of(&format!("{value} {cell} {unit}")).is_some();
            value.len() < 40 && ((plain(value).is_some() && unit::is_known(cell)) || own_unit.is_some_and(is_duration))
        };
        match values.last_mut().filter(|value| joins_units && continues(value)) {
            Some(value) => value.extend([" ", cell]),
            None => values.push(cell.to_owned()),
        }
    }
    values
}

/// Whether the first row has a unit or a duration in pieces, and all rows then have as many values in the same units.
fn has_split_values(edges: &[Row]) -> bool {
    let units = |row: Row| -> Vec<_> {
        let unit = |value: &String| match value.split_once(' ') {
            Some((_, unit)) if Duration::of(value).is_none() => unit.to_owned(),
            _ => String::new(),
        };
        values(row, true).iter().map(unit).collect()
    };
    let is_split = |row: Row| name_words(row) + values(row, true).len() < row.len();
    let first = units(edges[0]);
    edges.iter().copied().take(SAMPLE_ROWS).any(is_split) && edges.iter().all(|&row| units(row) == first)
}

/// Where each row's second name starts, if the other rows show that for all of them.
fn cuts(edges: &[Row]) -> Option<Vec<usize>> {
    let rows = || edges.iter().copied();
    let (starts, ends): (HashSet<_>, HashSet<_>) = rows().flat_map(splits).map(|(_, names)| names.into()).unzip();
    // What starts one row and ends another is a whole name.
    let mut known: HashSet<String> = starts.intersection(&ends).cloned().collect();
    known.extend(rows().filter(|&row| name_words(row) == 2).flat_map(|row| names(row, 1)));
    let mut cuts: Vec<_> = rows().map(|row| (name_words(row) == 2).then_some(1)).collect();
    for _ in 0..MAX_ROUNDS {
        let known_before = known.len();
        for (row, cut) in rows().zip(&mut cuts).filter(|(_, cut)| cut.is_none()) {
            let fitting = splits(row).filter(|(_, names)| names.iter().all(|name| is_like_a_name(name)));
            let mut scored: Vec<_> =
                fitting.map(|(cut, names)| (names.iter().filter(|name| known.contains(*name)).count(), cut)).collect();
            scored.sort_unstable_by(|first, second| second.cmp(first));
            // Two whole names and then another word are an edge and a remark.
            let has_remark = known.contains(row.get(0)) && known.contains(row.get(1));
            if let Some(&(score @ 1.., best)) = scored.first()
                && scored.get(1).is_none_or(|&(next, _)| next < score)
                && (score == 2 || !has_remark)
            {
                *cut = Some(best);
                known.extend(names(row, best));
            }
        }
        if known.len() == known_before {
            break;
        }
    }
    cuts.into_iter().collect()
}

/// Whether these words could be one name. `Rio de Janeiro` could, but `Leeds toll` and `B x` could not.
fn is_like_a_name(name: &str) -> bool {
    let (Some((first, _)), Some((_, last))) = (name.split_once(' '), name.rsplit_once(' ')) else { return true };
    first.len() > 1 && last.len() > 1 && first.starts_with(char::is_uppercase) == last.starts_with(char::is_uppercase)
}

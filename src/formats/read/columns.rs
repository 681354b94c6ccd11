//! Decides which columns hold numbers, in what unit and with which decimal mark.

use super::decimal_marks::{self, Example, Marks};
use super::fields::{Field, Fields, Kind, Notation};
use super::limits::CELLS;
use super::report::{Line, Report, Result, WHOLE_FILE, error_at, quoted};
use super::values;
use crate::formats::{DecimalMark, MixedUnits};
use crate::graph::{Column, Decimal, Numbers};
use crate::notation::column_name;
use crate::notation::moment::is_moment;
use crate::notation::number::{self, Written};
use crate::notation::unit;
use crate::notation::words::is_named;
use crate::notation::words::words;

/// What one pass over a column finds, with the first example of each.
#[derive(Default)]
struct ColumnSummary {
    numbers: usize,
    words: usize,
    word: Example,
    /// How many of the words look like ranges.
    ranges: usize,
    marks: Marks,
    bare: Example,
    unit: String,
    with_unit: Example,
    with_other_unit: Example,
    has_unknown_unit: bool,
}

pub fn finish(mut fields: Fields, rows: usize, are_of_edges: bool, report: &mut Report) -> Result<Vec<Column>> {
    values::rewrite(&mut fields, are_of_edges, report);
    CELLS.check_u64(fields.columns.len() as u64 * rows as u64, WHOLE_FILE)?;
    let graph_file = report.file.clone();
    let summaries: Vec<_> = fields.columns.iter().map(|(name, field)| ColumnSummary::of(name, field, rows)).collect();
    let table_mark =
        decimal_marks::of_table(summaries.iter().filter(|summary| summary.words == 0).map(|summary| &summary.marks));
    let mut columns = vec![];
    for ((name, field), summary) in fields.columns.into_iter().zip(&summaries) {
        report.set_file(field.file.as_ref().unwrap_or(&graph_file));
        let unit = if summary.is_numeric(&name, &field, report) { summary.unit(&name, &field, report)? } else { None };
        columns.push(match unit {
            Some(unit) => {
                let mark = summary.marks.choose(&name, unit, field.notation, table_mark, report)?;
                Column::of_numbers(&name, numbers(&name, &field, rows, mark, report)).with_unit(unit)
            }
            None => {
                let cells = field.by_row(rows).map(|(cell, _)| if cell == "\\N" { "" } else { cell });
                Column::of_texts(name, cells.collect())
            }
        });
    }
    report.set_file(&graph_file);
    Ok(columns)
}

/// Reads a column quickly if every cell is empty or like `7` or `12.5`, and none needs rounding.
fn plain_numbers(field: &Field, rows: usize) -> Option<Numbers> {
    let places = |cell: &str| cell.bytes().rev().position(|byte| byte == b'.').unwrap_or(0);
    let scale = field.cells().map(places).max()? as i32;
    let units = |cell| number::plain(cell)?.units_at(scale).filter(|&units| units < 10i128.pow(Numbers::DIGITS as u32));
    let cells = field.by_row(rows).map(|(cell, _)| cell);
    let units = cells.map_while(|cell| if cell.is_empty() { Some(None) } else { Some(Some(units(cell)? as i64)) });
    Some(Numbers::from_units(scale, units)).filter(|numbers| numbers.len() == rows)
}

fn numbers(name: &str, field: &Field, rows: usize, mark: DecimalMark, report: &mut Report) -> Numbers {
    if mark == DecimalMark::Point
        && let Some(numbers) = plain_numbers(field, rows)
    {
        return numbers;
    }
    let mut scratch = String::new();
    let mut read = |(row, (cell, line)): (u32, (&str, Line))| {
        let cell = cell.trim();
        let mark =
            if mark == DecimalMark::Comma && field.stored_numbers.contains(&row) { DecimalMark::Point } else { mark };
        let plain = if mark == DecimalMark::Point { number::plain(cell) } else { None };
        let value = plain.or_else(|| Written::of(cell)?.value(mark, &mut scratch));
        if value.is_none() && !number::is_blank(cell) {
            let reason = values::why_not_a_number(cell);
            let message = format_args!("{} in column {} {reason}, so it is left blank", quoted(cell), quoted(name));
            report.warn("not a number", line, message);
        }
        value
    };
    let values: Vec<Option<Decimal>> = (0..).zip(field.by_row(rows)).map(&mut read).collect();
    let (numbers, is_rounded) = Numbers::pack(values.iter().copied());
    if is_rounded {
        let first = field.by_row(rows).enumerate().find(|&(row, _)| numbers.get(row) != values[row]);
        let message = format_args!("column {} needs more than 18 digits, so it is rounded", quoted(name));
        report.warn("rounded", first.map_or(WHOLE_FILE, |(_, (_, line))| line), message);
    }
    numbers
}

impl ColumnSummary {
    fn of(name: &str, field: &Field, rows: usize) -> Self {
        let mut summary = Self::default();
        if field.kind == Kind::Number || (field.kind == Kind::Unknown && !column_name::is_never_a_quantity(name)) {
            for (row, (cell, line)) in (0..).zip(field.by_row(rows)) {
                summary.add(name, cell.trim(), line, field.stored_numbers.contains(&row));
            }
        }
        summary
    }

    fn add(&mut self, name: &str, cell: &str, line: Line, is_stored_number: bool) {
        let note = |example: &mut Example| {
            example.get_or_insert_with(|| (cell.to_owned(), line));
        };
        let Some(written) = Written::of(cell) else {
            if !number::is_blank(cell) && !number::is_infinite(cell) {
                self.words += 1;
                self.ranges += usize::from(values::is_like_range(cell, name));
                note(&mut self.word);
            }
            return;
        };
        self.numbers += 1;
        if !is_stored_number {
            self.marks.add(&written, cell, line);
        }
        if written.unit.is_empty() {
            note(&mut self.bare);
        } else if self.unit.is_empty() {
            written.unit.clone_into(&mut self.unit);
            self.has_unknown_unit = !unit::is_known(written.unit);
            note(&mut self.with_unit);
        } else if !self.unit.eq_ignore_ascii_case(written.unit) {
            self.has_unknown_unit = self.has_unknown_unit || !unit::is_known(written.unit);
            note(&mut self.with_other_unit);
        }
    }

    fn is_numeric(&self, name: &str, field: &Field, report: &mut Report) -> bool {
        if field.kind == Kind::Number {
            return true;
        }
        let Some((word, line)) = &self.word else { return self.numbers > 0 };
        let is_weight = column_name::is_weight(name);
        let is_caption = is_named(name, "label edgelabel name title note notes comment description");
        let is_numeric = !is_caption && self.numbers + usize::from(is_weight) > self.words;
        let is_of_day = self.numbers == 0 && values::is_time_of_day(name) && is_moment(word);
        let is_like_weight = is_weight || (!is_caption && (self.numbers + self.ranges) * 2 > self.numbers + self.words);
        let was_meant = is_like_weight && !is_of_day && (self.numbers > 0 || field.notation != Notation::Specified);
        if !is_numeric && (was_meant || self.numbers >= self.words) {
            let reason = values::why_not_a_number(word);
            let message = format_args!("{} {reason}, so column {} is kept as text", quoted(word), quoted(name));
            report.warn("text", *line, message);
        }
        is_numeric
    }

    /// The column's unit, or `None` when it stays text because it has several.
    fn unit(&self, name: &str, field: &Field, report: &mut Report) -> Result<Option<&str>> {
        let Some((first, first_line)) = &self.with_unit else { return Ok(Some("")) };
        let Some((other, other_line)) = self.with_other_unit.as_ref().or(self.bare.as_ref()) else {
            return Ok(Some(&self.unit));
        };
        let line = *first_line.max(other_line);
        let is_table = field.notation != Notation::Specified;
        let is_other_unit = |word: &str| unit::is_known(word) && !word.eq_ignore_ascii_case(&self.unit);
        let may_share_unit = self.with_other_unit.is_none()
            && !self.has_unknown_unit
            && self.unit != "%"
            && !words(name).any(is_other_unit);
        if self.with_other_unit.is_none() && (unit::is_currency(&self.unit) || (may_share_unit && is_table)) {
            let message =
                format_args!("numbers with no unit in column {} are taken to be in {}", quoted(name), self.unit);
            report.warn("bare", *other_line, message);
            return Ok(Some(&self.unit));
        }
        let cause = format!("column {} mixes units: {} and {}", quoted(name), quoted(first), quoted(other));
        let matters =
            field.kind == Kind::Number || column_name::is_weight(name) || (is_table && !self.has_unknown_unit);
        match report.options.mixed_units {
            Some(MixedUnits::Ignore) => {
                report.warn("units", line, format_args!("{cause}; the units are ignored"));
                Ok(Some(""))
            }
            None if matters => Err(error_at(line, cause).with_choices([
                report.choice("Keep the column as text", "--mixed-units text", |options| {
                    options.mixed_units = Some(MixedUnits::Text);
                }),
                report.choice("Use the numbers as they are, ignoring units", "--mixed-units ignore", |options| {
                    options.mixed_units = Some(MixedUnits::Ignore);
                }),
            ])),
            _ => {
                if !self.has_unknown_unit {
                    report.warn("units", line, format_args!("{cause}; it is kept as text"));
                }
                Ok(None)
            }
        }
    }
}

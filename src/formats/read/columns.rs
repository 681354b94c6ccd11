//! Decides which columns hold numbers, in what unit and with which decimal mark.

use super::fields::{Field, Fields, Kind, Notation};
use super::limits::CELLS;
use super::report::{Line, Report, Result, WHOLE_FILE, fault, quoted};
use crate::formats::{DecimalMark, MixedUnits};
use crate::graph::{Column, Decimal, Numbers};
use crate::notation::column_name;
use crate::notation::number::{self, Written};
use crate::notation::unit;
use crate::notation::words::is_among;
use crate::notation::words::is_named;
use crate::notation::words::words;

/// A cell and its line.
type Example = Option<(String, Line)>;

/// What one pass over a column finds, with the first example of each.
#[derive(Default)]
struct Survey {
    numbers: usize,
    words: usize,
    word: Example,
    point: Example,
    comma: Example,
    doubtful_point: Example,
    doubtful_comma: Example,
    bare: Example,
    unit: String,
    with_unit: Example,
    with_other_unit: Example,
    has_unknown_unit: bool,
}

pub fn finish(fields: Fields, rows: usize, report: &mut Report) -> Result<Vec<Column>> {
    CELLS.check_claim(fields.columns.len() as u64 * rows as u64, WHOLE_FILE)?;
    let graph_file = report.file.clone();
    let surveys: Vec<_> = fields.columns.iter().map(|(name, field)| Survey::of(name, field, rows)).collect();
    let shown =
        |pick: fn(&Survey) -> &Example| surveys.iter().any(|survey| survey.words == 0 && pick(survey).is_some());
    let table_mark = sole_mark(shown(|survey| &survey.point), shown(|survey| &survey.comma));
    let mut columns = vec![];
    for ((name, field), survey) in fields.columns.into_iter().zip(&surveys) {
        report.turn_to(field.file.as_ref().unwrap_or(&graph_file));
        let unit = if survey.is_numeric(&name, &field, report) { survey.unit(&name, &field, report)? } else { None };
        columns.push(match unit {
            Some(unit) => {
                let mark = survey.mark(&name, field.notation, table_mark, report)?;
                Column::of_numbers(&name, numbers(&name, &field, rows, mark, report)).with_unit(unit)
            }
            None => {
                let cells = field.by_row(rows).map(|(cell, _)| if cell == "\\N" { "" } else { cell });
                Column::of_texts(name, cells.collect())
            }
        });
    }
    report.turn_to(&graph_file);
    Ok(columns)
}

fn sole_mark(point: bool, comma: bool) -> Option<DecimalMark> {
    (point != comma).then_some(if point { DecimalMark::Point } else { DecimalMark::Comma })
}

fn numbers(name: &str, field: &Field, rows: usize, mark: DecimalMark, report: &mut Report) -> Numbers {
    let trusts_points = matches!(field.notation, Notation::Specified | Notation::Workbook);
    let mut scratch = String::new();
    let mut read = |(cell, line): (&str, Line)| {
        let cell = cell.trim();
        let plain = if trusts_points { cell.parse().ok() } else { None };
        let value = plain.or_else(|| Written::of(cell)?.value(mark, &mut scratch));
        if value.is_none() && !number::is_blank(cell) {
            let message =
                format_args!("{} in column {} is not a number, so it is left blank", quoted(cell), quoted(name));
            report.warn("stray", line, message);
        }
        value
    };
    let values: Vec<Option<Decimal>> = field.by_row(rows).map(&mut read).collect();
    let (numbers, is_rounded) = Numbers::pack(values.iter().copied());
    let is_position = [column_name::LATITUDE, column_name::LONGITUDE, "x y"].iter().any(|list| is_named(name, list));
    if is_rounded && !is_position {
        let first = field.by_row(rows).enumerate().find(|&(row, _)| numbers.get(row) != values[row]);
        let message = format_args!("column {} needs more than 18 digits, so it is rounded", quoted(name));
        report.warn("rounded", first.map_or(WHOLE_FILE, |(_, (_, line))| line), message);
    }
    numbers
}

impl Survey {
    fn of(name: &str, field: &Field, rows: usize) -> Self {
        let mut survey = Self::default();
        if field.kind == Kind::Number || (field.kind == Kind::Unknown && !column_name::is_never_a_quantity(name)) {
            field.by_row(rows).for_each(|(cell, line)| survey.add(cell.trim(), line));
        }
        survey
    }

    fn add(&mut self, cell: &str, line: Line) {
        let note = |example: &mut Example| {
            example.get_or_insert_with(|| (cell.to_owned(), line));
        };
        let Some(written) = Written::of(cell) else {
            if !number::is_blank(cell) && !number::is_infinite(cell) {
                self.words += 1;
                note(&mut self.word);
            }
            return;
        };
        self.numbers += 1;
        match (written.mark(), written.doubtful_separator()) {
            (Some(DecimalMark::Point), _) => note(&mut self.point),
            (Some(DecimalMark::Comma), _) => note(&mut self.comma),
            (_, Some('.')) => note(&mut self.doubtful_point),
            (_, Some(_)) => note(&mut self.doubtful_comma),
            _ => {}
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
        let Some((word, line)) = self.word.as_ref().filter(|_| field.kind != Kind::Number) else {
            return field.kind == Kind::Number || self.numbers > 0;
        };
        let is_weight = column_name::is_weight(name);
        let is_caption = is_named(name, "label edgelabel name title note notes comment description");
        let is_numeric = !is_caption && self.numbers + usize::from(is_weight) > self.words;
        let was_meant = is_weight && (self.numbers > 0 || field.notation != Notation::Specified);
        if !is_numeric && (was_meant || self.numbers >= self.words) {
            let message = format_args!("{} is not a number, so column {} is kept as text", quoted(word), quoted(name));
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
        let (line, is_table) = (*first_line.max(other_line), field.notation != Notation::Specified);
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
            None if matters => Err(fault(line, cause).offering([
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

    /// The mark for those numbers that do not show their own.
    fn mark(
        &self,
        name: &str,
        notation: Notation,
        table_mark: Option<DecimalMark>,
        report: &mut Report,
    ) -> Result<DecimalMark> {
        let trusts_points = matches!(notation, Notation::Specified | Notation::Workbook);
        let has_point = self.point.is_some() && notation != Notation::Workbook;
        let own_mark = sole_mark(has_point, self.comma.is_some());
        let clash = self.point.as_ref().zip(self.comma.as_ref()).filter(|_| has_point);
        if let Some(((point, _), (comma, line))) = clash {
            let message = format_args!(
                "column {} has both {} and {}; each is read as a fraction",
                quoted(name),
                quoted(point),
                quoted(comma)
            );
            report.warn("marks", *line, message);
        }
        if let Some(mark) = own_mark.or(report.options.decimal_mark) {
            return Ok(mark);
        }
        let is_coordinate = is_named(name, column_name::LATITUDE) || is_named(name, column_name::LONGITUDE);
        let doubts_points = !trusts_points && !is_coordinate && (notation == Notation::Continental || clash.is_some());
        let doubtful = self.doubtful_comma.as_ref().or(self.doubtful_point.as_ref().filter(|_| doubts_points));
        let inferred = match doubtful {
            None => return Ok(DecimalMark::Point),
            Some(_) if clash.is_some() || notation == Notation::Workbook => None,
            Some(_) => table_mark,
        };
        let by_currency =
            (self.doubtful_comma.is_some() && is_among(&self.unit, "$ £ US$")).then_some(DecimalMark::Point);
        let (cell, line) = doubtful.cloned().unwrap_or_default();
        inferred.or(by_currency).ok_or_else(|| ask_for_mark(name, &cell, line, report))
    }
}

fn ask_for_mark(name: &str, cell: &str, line: Line, report: &Report) -> crate::formats::ReadError {
    let reading =
        |mark| Written::of(cell).and_then(|written| written.value(mark, &mut String::new())).unwrap_or_default();
    let (point, comma) = (reading(DecimalMark::Point), reading(DecimalMark::Comma));
    let cause = format!(
        "{} in column {} is {point} with a decimal point, or {comma} with a decimal comma",
        quoted(cell),
        quoted(name)
    );
    fault(line, cause).offering([
        report.choice(&format!("Decimal point: it is {point}"), "--decimal-mark point", |options| {
            options.decimal_mark = Some(DecimalMark::Point);
        }),
        report.choice(&format!("Decimal comma: it is {comma}"), "--decimal-mark comma", |options| {
            options.decimal_mark = Some(DecimalMark::Comma);
        }),
    ])
}

//! One sheet of a workbook as a table.

use std::collections::{BTreeMap, HashMap, HashSet};

use calamine::{Cell, DataRef, Dimensions, ExcelDateTime, ExcelDateTimeType};

use super::arithmetic::Results;
use super::formulas::cell_name;
use super::number_format::NumberFormat;
use crate::formats::read::limits::CELLS;
use crate::formats::read::report::{Line, Report, Result, WHOLE_FILE, error_at, quoted};
use crate::formats::read::table::grid::Table;
use crate::notation::column_name::{ENDS, STARTS};
use crate::notation::words::is_named;
use crate::text::t;

/// A date that counts fewer days than this is a long duration, and not a day in January 1900.
const FIRST_DATE: f64 = 3.0;
/// A spreadsheet's calendar ends in the year 9999, at about this many days.
const LAST_DATE: f64 = 3e6;
const SECONDS_PER_DAY: f64 = 86_400.0;

#[derive(Clone)]
struct Value {
    text: String,
    is_number: bool,
}

/// Fills a table cell by cell. calamine's `Range` would allocate the whole rectangle between the two furthest cells.
pub struct Sheet<'a> {
    table: Table,
    /// The results of the formulas that have no stored result.
    results: &'a Results,
    /// How many cells the sheets before it have.
    earlier_cells: usize,
    /// The last row of each block of merged cells, by its first cell.
    merged: HashMap<(u32, u32), u32>,
    /// For each column that is inside such a block, the block's last row and its value.
    merged_values: BTreeMap<u32, (u32, Value)>,
    row: u32,
    cells: BTreeMap<u32, Value>,
    is_rounded: bool,
    /// The number formats that we have already warned about.
    ignored_formats: HashSet<String>,
    /// Whether dates count days from 1904, and not from 1900.
    is_1904: bool,
}

impl<'a> Sheet<'a> {
    pub fn new(table: Table, merged: &[Dimensions], results: &'a Results, earlier_cells: usize, is_1904: bool) -> Self {
        Self {
            table,
            results,
            earlier_cells,
            merged: merged.iter().map(|block| (block.start, block.end.0)).collect(),
            merged_values: BTreeMap::new(),
            row: 0,
            cells: BTreeMap::new(),
            is_rounded: false,
            ignored_formats: HashSet::new(),
            is_1904,
        }
    }

    pub fn add(&mut self, cell: &Cell<DataRef>, format: Option<&NumberFormat>, report: &mut Report) -> Result<()> {
        let (row, column) = cell.get_position();
        if row < self.row {
            return Err(error_at(WHOLE_FILE, "the workbook is damaged: its cells are out of order"));
        } else if row > self.row {
            self.end_row()?;
            self.row = row;
        }
        let line = row.saturating_add(1);
        let formula_result = self.formula_result(cell, line, report);
        let value = formula_result.as_ref().unwrap_or(cell.get_value());
        let mut text = text(value, self.is_1904);
        if matches!(value, DataRef::Float(number) if text.parse() != Ok(*number)) && !self.is_rounded {
            report.warn("digits", line, format_args!("numbers are rounded to the 15 digits that Excel shows"));
            self.is_rounded = true;
        }
        if text.is_empty() {
            return Ok(());
        }
        CELLS.check(self.earlier_cells + self.table.cell_count() + column as usize, line)?;
        let is_number = matches!(value, DataRef::Float(_));
        if is_number && let Some(format) = format {
            text = format.apply(text);
            if format.is_partly_ignored && self.ignored_formats.insert(format.code.clone()) {
                let message = t!(
                    "cell {cell} is read as {text}; its number format {format} shows it differently",
                    cell = cell_name((row, column)),
                    text = quoted(&text),
                    format = quoted(&format.code)
                );
                report.warn("number format", line, message);
            }
        }
        let value = Value { text, is_number };
        // A heading may be merged over two header rows. It must not become a vertex in the second.
        let is_heading = || is_named(&value.text, STARTS) || is_named(&value.text, ENDS);
        if let Some(&last) = self.merged.get(&(row, column))
            && !is_heading()
        {
            self.merged_values.insert(column, (last, value.clone()));
        }
        self.cells.insert(column, value);
        Ok(())
    }

    /// What to put in place of a formula that has no result stored.
    fn formula_result(&self, cell: &Cell<DataRef>, line: Line, report: &mut Report) -> Option<DataRef<'static>> {
        let result = self.results.get(&cell.get_position())?.and_then(|number| number.to_string().parse().ok());
        let name = cell_name(cell.get_position());
        let is_empty = text(cell.get_value(), self.is_1904).is_empty();
        let state = if is_empty { "no value" } else { "only a 0" };
        match result.map(DataRef::Float) {
            Some(value) if value == *cell.get_value() => None,
            Some(value) => {
                let number = text(&value, self.is_1904);
                let message = format_args!("the formula in {name} has {state} stored, and is worked out as {number}");
                report.warn("worked out", line, message);
                Some(value)
            }
            None => {
                let advice = "open the workbook in a spreadsheet and save it again";
                report.warn("formula", line, format_args!("the formula in {name} has {state} stored; {advice}"));
                None
            }
        }
    }

    /// A value in cells merged down a column belongs to each of their rows.
    fn end_row(&mut self) -> Result<()> {
        let row = self.row;
        let line = self.row.saturating_add(1);
        let mut next = 0;
        if self.cells.is_empty() {
            return Ok(());
        }
        self.merged_values.retain(|_, (last, _)| *last >= row);
        for (&column, (_, value)) in &self.merged_values {
            self.cells.entry(column).or_insert_with(|| value.clone());
        }
        for (column, Value { text, is_number }) in std::mem::take(&mut self.cells) {
            self.table.push_blanks((column - next) as usize);
            if is_number { self.table.push_number(&text, line) } else { self.table.push(&text, line) }?;
            next = column + 1;
        }
        self.table.end_row(line)
    }

    pub fn finish(mut self) -> Result<Table> {
        self.end_row()?;
        Ok(self.table)
    }
}

fn text(value: &DataRef, is_1904: bool) -> String {
    match value {
        DataRef::Empty => String::new(),
        DataRef::Int(whole) => whole.to_string(),
        // Excel keeps 15 digits; any beyond them are noise from binary arithmetic.
        DataRef::Float(number) => format!("{number:.14e}").parse::<f64>().unwrap_or(*number).to_string(),
        DataRef::Bool(truth) => truth.to_string(),
        DataRef::SharedString(text) => (*text).to_owned(),
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => text.clone(),
        DataRef::Error(error) => error.to_string(),
        DataRef::DateTime(moment) => date_or_time(moment, is_1904),
    }
}

/// A workbook stores a date or a time as a number of days. That number is not exact, so we round it to the second.
fn date_or_time(moment: &ExcelDateTime, is_1904: bool) -> String {
    let seconds = (moment.as_f64() * SECONDS_PER_DAY).round();
    if moment.is_duration() || !(FIRST_DATE..LAST_DATE).contains(&moment.as_f64()) {
        let sign = if seconds < 0.0 { "-" } else { "" };
        let seconds = seconds.abs() as u64;
        return format!("{sign}{}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }
    // calamine drops the fraction of a second, so we give it the middle of the right second.
    let days = (seconds + 0.5) / SECONDS_PER_DAY;
    match ExcelDateTime::new(days, ExcelDateTimeType::DateTime, is_1904).to_ymd_hms_milli() {
        (year, month, day, 0, 0, 0, _) => format!("{year}-{month:02}-{day:02}"),
        (year, month, day, hour, minute, second, _) => {
            format!("{year}-{month:02}-{day:02} {hour:02}:{minute:02}:{second:02}")
        }
    }
}

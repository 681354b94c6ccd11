//! Excel workbooks.

use std::io::{Cursor, Read};

use calamine::{DataRef, Reader, Xlsx};

use super::Table;
use crate::formats::ReadError;
use crate::formats::read::fields::Notation;
use crate::formats::read::limits::{CELLS, SHEETS, UNPACKED_BYTES};
use crate::formats::read::report::{Report, Result, WHOLE_FILE, fault, listed, quoted};
use crate::notation::words::is_named;

pub fn is_zip(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04")
}

/// The sheet to read, and a sheet of vertices that goes with it.
pub fn read(bytes: &[u8], is_vertex_table: bool, report: &mut Report) -> Result<(Table, Option<Table>)> {
    check_unpacked_size(bytes)?;
    // calamine does unchecked arithmetic on cell references, and so can panic on a damaged one.
    let mut sheets = std::panic::catch_unwind(|| sheets(bytes)).map_err(|_| damaged("its parts do not agree"))??;
    let names: Vec<_> = sheets.iter().map(|sheet| sheet.name.clone()).collect();
    sheets.retain(|sheet| !sheet.is_empty());
    // Only the chosen sheets' titles deserve a warning, so each sheet keeps its own until then.
    let mut warnings = vec![];
    for sheet in &mut sheets {
        let mut own = Report::new(report.options);
        own.turn_to(&report.file);
        sheet.tidy(&mut own);
        warnings.push(own.warnings);
        (sheet.preview.sheets, sheet.preview.sheet) = (names.clone(), Some(sheet.name.clone()));
    }
    let is_of_vertices = |sheet: &Table| {
        !sheet.is_empty()
            && !sheet.names_its_ends()
            && (is_named(&sheet.name, "nodes vertices") || sheet.is_plainly_of_vertices())
    };
    let vertices = sheets.iter().position(is_of_vertices);
    let chosen = if is_vertex_table && !sheets.is_empty() {
        vertices.unwrap_or(0)
    } else {
        choose(&sheets, vertices, &names, report)?
    };
    let mut take = |sheet: usize| {
        report.warnings.append(&mut warnings[sheet]);
        std::mem::take(&mut sheets[sheet])
    };
    Ok((take(chosen), vertices.filter(|&vertices| vertices != chosen).map(take)))
}

fn choose(sheets: &[Table], vertices: Option<usize>, names: &[String], report: &Report) -> Result<usize> {
    let wanted = report.options.sheet.as_ref();
    let mut candidates: Vec<_> = (0..sheets.len()).filter(|&sheet| !sheets[sheet].is_empty()).collect();
    if let Some(found) = wanted.and_then(|wanted| {
        candidates.iter().find(|&&sheet| sheets[sheet].name.trim().to_lowercase() == wanted.trim().to_lowercase())
    }) {
        return Ok(*found);
    }
    let narrowings: [&dyn Fn(usize) -> bool; 3] =
        [&|sheet| sheets[sheet].width() > 1, &|sheet| Some(sheet) != vertices, &|sheet| {
            sheets[sheet].names_its_ends() || sheets[sheet].is_square() || (sheets[sheet].holds_numbers(2, 0))
        }];
    for keeps in narrowings {
        if candidates.iter().any(|&sheet| keeps(sheet)) {
            candidates.retain(|&sheet| keeps(sheet));
        }
    }
    let all = listed(names.iter().map(String::as_str));
    let cause = match (wanted, &candidates[..]) {
        (_, []) => return Err(fault(WHOLE_FILE, "the workbook is empty")),
        (Some(wanted), _) => format!("there is no sheet {} with cells in it; the sheets are {all}", quoted(wanted)),
        (None, &[only]) => return Ok(only),
        (None, _) => format!("more than one sheet could hold the edges; the sheets are {all}"),
    };
    let choices = candidates.iter().map(|&sheet| &sheets[sheet].name).map(|name| {
        report.choice(&format!("Sheet {}", quoted(name)), &format!("--sheet {name:?}"), |options| {
            options.sheet = Some(name.clone())
        })
    });
    Err(fault(WHOLE_FILE, cause).offering(choices.collect::<Vec<_>>()))
}

fn damaged(cause: impl std::fmt::Display) -> ReadError {
    fault(WHOLE_FILE, format!("this zip archive is not a readable xlsx workbook ({cause})"))
}

/// Checks the sizes that the archive claims, and then the true ones, without keeping a byte.
fn check_unpacked_size(bytes: &[u8]) -> Result<()> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut total = 0u64;
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(damaged)?;
        UNPACKED_BYTES.check_claim(total.saturating_add(part.size()), WHOLE_FILE)?;
        total +=
            std::io::copy(&mut part.take(UNPACKED_BYTES.most + 1 - total), &mut std::io::sink()).map_err(damaged)?;
        UNPACKED_BYTES.check_claim(total, WHOLE_FILE)?;
    }
    Ok(())
}

/// Streams the cells, because a range would be as large as the two furthest cells make it.
fn sheets(bytes: &[u8]) -> Result<Vec<Table>> {
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let (mut tables, mut cells_so_far, mut stored_bytes) = (vec![], 0, 0);
    let worksheets = workbook.sheets_metadata().iter().filter(|sheet| sheet.typ == calamine::SheetType::WorkSheet);
    let names: Vec<_> = worksheets.map(|sheet| sheet.name.clone()).collect();
    SHEETS.check(names.len(), WHOLE_FILE)?;
    for name in names {
        let mut reader = workbook.worksheet_cells_reader(&name).map_err(damaged)?;
        let mut table = Table { name, stored_bytes, ..Table::new("Excel workbook", Notation::Workbook) };
        let (mut line, mut next_column) = (WHOLE_FILE, 0);
        while let Some(cell) = reader.next_cell().map_err(damaged)? {
            let (row, column) = cell.get_position();
            if row.saturating_add(1) != line {
                table.end_row(line)?;
                (line, next_column) = (row.saturating_add(1), 0);
            }
            let gap = column.checked_sub(next_column).ok_or_else(|| damaged("its cells are out of order"))?;
            CELLS.check_claim(cells_so_far + table.cells.len() as u64 + u64::from(column), line)?;
            table.waiting_blanks += gap as usize;
            table.push(&text(cell.get_value()), line)?;
            next_column = column + 1;
        }
        table.end_row(line)?;
        (cells_so_far, stored_bytes) = (cells_so_far + table.cells.len() as u64, table.stored_bytes);
        tables.push(table);
    }
    Ok(tables)
}

fn text(value: &DataRef) -> String {
    match value {
        DataRef::Empty => String::new(),
        DataRef::Int(whole) => whole.to_string(),
        // Excel keeps 15 digits; any beyond them are noise from binary arithmetic.
        DataRef::Float(number) => format!("{number:.14e}").parse::<f64>().unwrap_or(*number).to_string(),
        DataRef::Bool(truth) => truth.to_string(),
        DataRef::SharedString(text) => (*text).to_owned(),
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => text.clone(),
        DataRef::Error(error) => error.to_string(),
        // Behind a date is a count of days, which must not pass for a weight.
        DataRef::DateTime(moment) if moment.is_duration() || !(1.0..3e6).contains(&moment.as_f64()) => {
            let seconds = (moment.as_f64() * 86_400.0).round() as i64;
            format!("{}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60)
        }
        DataRef::DateTime(moment) => match moment.to_ymd_hms_milli() {
            (year, month, day, 0, 0, 0, _) => format!("{year}-{month:02}-{day:02}"),
            (year, month, day, hour, minute, second, _) => {
                format!("{year}-{month:02}-{day:02} {hour:02}:{minute:02}:{second:02}")
            }
        },
    }
}

//! Loads every sheet of a workbook as a table.

use std::collections::HashSet;
use std::io::Cursor;
use std::panic::{AssertUnwindSafe, catch_unwind};

use calamine::{DataRef, Reader, SheetType, SheetVisible, Xlsx};

use super::arithmetic::{self, Stored};
use super::formulas::WorkbookIndex;
use super::number_format::NumberFormat;
use super::sheet::Sheet;
use crate::formats::read::archive;
use crate::formats::read::fields::Notation;
use crate::formats::read::limits::SHEETS;
use crate::formats::read::report::{Report, Result, WHOLE_FILE, error_at, quoted};
use crate::formats::read::table::grid::Table;
use crate::formats::read::table::header;
use crate::formats::{ReadError, Warning};
use crate::text::t;

pub struct LoadedSheet {
    pub table: Table,
    pub is_hidden: bool,
    /// These are shown only if the sheet is used.
    pub warnings: Vec<Warning>,
}

pub fn load(bytes: &[u8], report: &Report) -> Result<Vec<LoadedSheet>> {
    // A damaged workbook must give a message, even if it makes calamine panic.
    catch_unwind(AssertUnwindSafe(|| load_sheets(bytes, report))).map_err(|_| damaged())?
}

fn damaged() -> ReadError {
    error_at(WHOLE_FILE, t!("this workbook is damaged; open it in a spreadsheet and save it again"))
}

fn damaged_sheet(name: &str) -> ReadError {
    let cause =
        t!("sheet {name} is damaged; open the workbook in a spreadsheet and save it again", name = quoted(name));
    error_at(WHOLE_FILE, cause)
}

fn load_sheets(bytes: &[u8], report: &Report) -> Result<Vec<LoadedSheet>> {
    // This pass also checks the limit on the unpacked size, which calamine would not.
    let mut index = WorkbookIndex::default();
    let mut has_merged_cells = false;
    archive::each_member(bytes, &mut archive::UnpackedSize::default(), &mut |path, bytes| {
        let part = str::from_utf8(&bytes).unwrap_or("");
        has_merged_cells |= part.contains("mergeCell");
        index.add_part(path, part).map_err(|_| damaged())
    })?;
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(|_| damaged())?;
    let is_1904 = workbook.has_1904_epoch();
    let mut listed = workbook.sheets_metadata().to_vec();
    listed.retain(|sheet| sheet.typ == SheetType::WorkSheet);
    SHEETS.check(listed.len(), WHOLE_FILE)?;
    // Sheets that share a part would unpack it again and again, past the limit on the unpacked size.
    let mut parts = HashSet::new();
    if let Some(sheet) = listed.iter().find(|sheet| index.part_of(&sheet.name).is_some_and(|part| !parts.insert(part)))
    {
        return Err(damaged_sheet(&sheet.name));
    }
    let mut formats = vec![];
    let mut sheets = vec![];
    let mut cells = 0;
    let mut stored_bytes = 0;
    for calamine::Sheet { name, visible, .. } in listed {
        let mut merged = vec![];
        if has_merged_cells {
            merged = workbook.merge_cells_by_sheet_name(&name).map_err(|_| damaged_sheet(&name))?;
        }
        let formulas = index.take_formulas(&name);
        let stored = if formulas.is_empty() { Stored::new() } else { stored_numbers(&mut workbook, &name)? };
        let results = arithmetic::evaluate(&formulas, stored);
        let mut reader = workbook.worksheet_cells_reader(&name).map_err(|_| damaged_sheet(&name))?;
        // All sheets share one list of styles.
        if formats.is_empty() {
            let listed = reader.styles().iter().map(|style| style.number_format.as_ref());
            formats = listed.map(|format| format.map(NumberFormat::of).unwrap_or_default()).collect();
        }
        let mut sheet_report = Report::new(report.options);
        sheet_report.set_file(&report.file);
        let mut table = Table::new("Excel workbook", Notation::Typed);
        table.name.clone_from(&name);
        table.is_sheet = true;
        table.stored_bytes = stored_bytes;
        let mut sheet = Sheet::new(table, &merged, &results, cells, is_1904);
        while let Some((cell, style)) = reader.next_cell_with_style_id().map_err(|_| damaged_sheet(&name))? {
            sheet.add(&cell, formats.get(style), &mut sheet_report)?;
        }
        let mut table = sheet.finish()?;
        cells += table.cell_count();
        stored_bytes = table.stored_bytes;
        header::set_titles_aside(&mut table, &mut sheet_report);
        sheets.push(LoadedSheet {
            table,
            is_hidden: visible != SheetVisible::Visible,
            warnings: sheet_report.warnings,
        });
    }
    Ok(sheets)
}

fn stored_numbers(workbook: &mut Xlsx<Cursor<&[u8]>>, sheet: &str) -> Result<Stored> {
    let mut reader = workbook.worksheet_cells_reader(sheet).map_err(|_| damaged_sheet(sheet))?;
    let mut stored = Stored::new();
    while let Some(cell) = reader.next_cell().map_err(|_| damaged_sheet(sheet))? {
        match cell.get_value() {
            DataRef::Empty => None,
            DataRef::Float(number) => stored.insert(cell.get_position(), number.to_string().parse().ok()),
            _ => stored.insert(cell.get_position(), None),
        };
    }
    Ok(stored)
}

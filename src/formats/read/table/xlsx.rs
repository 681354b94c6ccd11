//! Excel workbooks: which sheet holds the edges, and which the vertices.

use std::io::Cursor;
use std::panic::{AssertUnwindSafe, catch_unwind};

use calamine::{DataRef, Reader, SheetType, SheetVisible, Xlsx};

use super::arithmetic::{self, Stored};
use super::formulas::WorkbookIndex;
use super::grid::Table;
use super::profile::holds_values;
use super::shape::{self, VertexEvidence};
use super::sheet::Sheet;
use super::{header, parts};
use crate::formats::read::archive;
use crate::formats::read::fields::Notation;
use crate::formats::read::limits::SHEETS;
use crate::formats::read::report::{Report, Result, WHOLE_FILE, error_at, listed, quoted};
use crate::formats::{ReadError, Warning};
use crate::notation::words::is_named;

struct LoadedSheet {
    table: Table,
    is_hidden: bool,
    /// Only the chosen sheets deserve theirs, so each keeps its own until then.
    warnings: Vec<Warning>,
}

/// The sheet to read, and a sheet of vertices that goes with it.
pub fn read(bytes: &[u8], is_vertex_table: bool, report: &mut Report) -> Result<(Table, Option<Table>)> {
    // calamine does unchecked arithmetic on cell references, and so can panic on a damaged one.
    let sheets = catch_unwind(AssertUnwindSafe(|| sheets(bytes, report)));
    let mut sheets = sheets.map_err(|_| damaged("its parts do not agree"))??;
    let names: Vec<_> = sheets.iter().map(|index| index.table.name.clone()).collect();
    sheets.retain(|index| !index.table.is_empty());
    let is_of_vertices = |table: &Table| {
        !header::names_its_ends(table)
            && (is_named(&table.name, "nodes vertices")
                || shape::vertex_evidence(table) == Some(VertexEvidence::ByHeader))
    };
    let vertices = (0..sheets.len())
        .filter(|&index| is_of_vertices(&sheets[index].table))
        .min_by_key(|&index| sheets[index].is_hidden);
    let chosen = if is_vertex_table && !sheets.is_empty() {
        vertices.unwrap_or(0)
    } else {
        choose(&sheets, vertices, &names, report)?
    };
    let mut take = |index: usize| {
        let LoadedSheet { table, is_hidden, warnings } = &mut sheets[index];
        if *is_hidden && report.options.sheet.is_none() {
            report.warn(
                "hidden",
                WHOLE_FILE,
                format_args!("sheet {} is read, though it is hidden", quoted(&table.name)),
            );
        }
        report.warnings.append(warnings);
        (table.preview.sheets, table.preview.sheet) = (names.clone(), Some(table.name.clone()));
        std::mem::take(table)
    };
    Ok((take(chosen), vertices.filter(|&vertices| vertices != chosen).map(take)))
}

fn choose(sheets: &[LoadedSheet], vertices: Option<usize>, names: &[String], report: &Report) -> Result<usize> {
    let wanted = report.options.sheet.as_ref();
    let is_called =
        |name: &String, index: &LoadedSheet| index.table.name.trim().to_lowercase() == name.trim().to_lowercase();
    if let Some(found) = wanted.and_then(|wanted| sheets.iter().position(|index| is_called(wanted, index))) {
        return Ok(found);
    }
    let is_plain =
        |table: &Table| header::names_its_ends(table) || shape::is_square(table) || holds_values(table, 2, 0);
    let has_weights = |table: &Table| (2..table.width().min(20)).any(|column| holds_values(table, column, 0));
    let may_be_graph =
        |table: &Table| is_plain(table) || (has_weights(table) && parts::has_ends(table, report.options));
    let filters: [&dyn Fn(usize) -> bool; 5] = [
        &|index| sheets[index].table.width() > 1,
        &|index| Some(index) != vertices,
        &|index| may_be_graph(&sheets[index].table),
        &|index| !sheets[index].is_hidden,
        &|index| is_plain(&sheets[index].table),
    ];
    let mut candidates: Vec<_> = (0..sheets.len()).collect();
    for keeps in filters {
        if candidates.len() > 1 && candidates.iter().any(|&index| keeps(index)) {
            candidates.retain(|&index| keeps(index));
        }
    }
    let all = listed(names.iter().map(String::as_str));
    let cause = match (wanted, &candidates[..]) {
        (_, []) => return Err(error_at(WHOLE_FILE, "the workbook is empty")),
        (Some(wanted), _) => format!("there is no sheet {} with cells in it; the sheets are {all}", quoted(wanted)),
        (None, &[only]) => return Ok(only),
        (None, _) => format!("more than one sheet could hold the edges; the sheets are {all}"),
    };
    let choices = candidates.iter().map(|&index| &sheets[index].table.name).map(|name| {
        report.alternative(&format!("Sheet {}", quoted(name)), &format!("--sheet {name:?}"), |options| {
            options.sheet = Some(name.clone());
        })
    });
    Err(error_at(WHOLE_FILE, cause).with_choices(choices.collect::<Vec<_>>()))
}

fn damaged(cause: impl std::fmt::Display) -> ReadError {
    error_at(WHOLE_FILE, format!("this zip archive is not a readable xlsx workbook ({cause})"))
}

fn sheets(bytes: &[u8], report: &Report) -> Result<Vec<LoadedSheet>> {
    // This pass also keeps the workbook within the limit, which calamine would not.
    let mut parts_index = WorkbookIndex::default();
    let mut has_merged_cells = false;
    archive::each_member(bytes, &mut archive::UnpackedSize::default(), &mut |path, bytes| {
        let part = str::from_utf8(&bytes).unwrap_or("");
        has_merged_cells |= part.contains("mergeCell");
        parts_index.add_part(path, part).map_err(damaged)
    })?;
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut sheets = workbook.sheets_metadata().to_vec();
    sheets.retain(|sheet| sheet.typ == SheetType::WorkSheet);
    SHEETS.check(sheets.len(), WHOLE_FILE)?;
    let mut sheets = vec![];
    let mut cells = 0;
    let mut stored_bytes = 0;
    for calamine::Sheet { name, visible, .. } in sheets {
        let merged = has_merged_cells.then(|| workbook.worksheet_merge_cells(&name)).flatten();
        let merged = merged.transpose().map_err(damaged)?.unwrap_or_default();
        let formulas = parts_index.take(&name);
        let stored = if formulas.is_empty() { Stored::new() } else { stored(&mut workbook, &name)? };
        let results = arithmetic::evaluate(&formulas, stored);
        let mut reader = workbook.worksheet_cells_reader(&name).map_err(damaged)?;
        let mut own = Report::new(report.options);
        own.set_file(&report.file);
        let mut table = Table::new("Excel workbook", Notation::Typed);
        (table.name, table.stored_bytes) = (name, stored_bytes);
        let mut sheet = Sheet::new(table, &merged, &results, cells);
        while let Some(cell) = reader.next_cell().map_err(damaged)? {
            sheet.add(&cell, &mut own)?;
        }
        let mut table = sheet.finish()?;
        (cells, stored_bytes) = (cells + table.cell_count(), table.stored_bytes);
        header::drop_titles(&mut table, &mut own);
        sheets.push(LoadedSheet { table, is_hidden: visible != SheetVisible::Visible, warnings: own.warnings });
    }
    Ok(sheets)
}

fn stored(workbook: &mut Xlsx<Cursor<&[u8]>>, sheet: &str) -> Result<Stored> {
    let mut reader = workbook.worksheet_cells_reader(sheet).map_err(damaged)?;
    let mut stored = Stored::new();
    while let Some(cell) = reader.next_cell().map_err(damaged)? {
        match cell.get_value() {
            DataRef::Empty => None,
            DataRef::Float(number) => stored.insert(cell.get_position(), number.to_string().parse().ok()),
            _ => stored.insert(cell.get_position(), None),
        };
    }
    Ok(stored)
}

//! Excel workbooks: which sheet holds the edges, and which the vertices.

use std::io::Cursor;
use std::panic::{AssertUnwindSafe, catch_unwind};

use calamine::{DataRef, Reader, SheetType, SheetVisible, Xlsx};

use super::arithmetic::{self, Stored};
use super::formulas::Unworked;
use super::grid::Table;
use super::profile::holds_values;
use super::shape::{self, OfVertices};
use super::sheet::Sheet;
use super::{header, parts};
use crate::formats::read::archive;
use crate::formats::read::fields::Notation;
use crate::formats::read::limits::SHEETS;
use crate::formats::read::report::{Report, Result, WHOLE_FILE, fault, listed, quoted};
use crate::formats::{ReadError, Warning};
use crate::notation::words::is_named;

struct Tab {
    table: Table,
    is_hidden: bool,
    /// Only the chosen sheets deserve theirs, so each keeps its own until then.
    warnings: Vec<Warning>,
}

/// The sheet to read, and a sheet of vertices that goes with it.
pub fn read(bytes: &[u8], is_vertex_table: bool, report: &mut Report) -> Result<(Table, Option<Table>)> {
    // calamine does unchecked arithmetic on cell references, and so can panic on a damaged one.
    let tabs = catch_unwind(AssertUnwindSafe(|| tabs(bytes, report)));
    let mut tabs = tabs.map_err(|_| damaged("its parts do not agree"))??;
    let names: Vec<_> = tabs.iter().map(|tab| tab.table.name.clone()).collect();
    tabs.retain(|tab| !tab.table.is_empty());
    let is_of_vertices = |table: &Table| {
        !header::names_its_ends(table)
            && (is_named(&table.name, "nodes vertices") || shape::of_vertices(table) == Some(OfVertices::ByHeader))
    };
    let vertices =
        (0..tabs.len()).filter(|&tab| is_of_vertices(&tabs[tab].table)).min_by_key(|&tab| tabs[tab].is_hidden);
    let chosen = if is_vertex_table && !tabs.is_empty() {
        vertices.unwrap_or(0)
    } else {
        choose(&tabs, vertices, &names, report)?
    };
    let mut take = |tab: usize| {
        let Tab { table, is_hidden, warnings } = &mut tabs[tab];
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

fn choose(tabs: &[Tab], vertices: Option<usize>, names: &[String], report: &Report) -> Result<usize> {
    let wanted = report.options.sheet.as_ref();
    let is_called = |name: &String, tab: &Tab| tab.table.name.trim().to_lowercase() == name.trim().to_lowercase();
    if let Some(found) = wanted.and_then(|wanted| tabs.iter().position(|tab| is_called(wanted, tab))) {
        return Ok(found);
    }
    let is_plain =
        |table: &Table| header::names_its_ends(table) || shape::is_square(table) || holds_values(table, 2, 0);
    let has_weights = |table: &Table| (2..table.width().min(20)).any(|column| holds_values(table, column, 0));
    let may_be_graph =
        |table: &Table| is_plain(table) || (has_weights(table) && parts::has_ends(table, report.options));
    let narrowings: [&dyn Fn(usize) -> bool; 5] = [
        &|tab| tabs[tab].table.width() > 1,
        &|tab| Some(tab) != vertices,
        &|tab| may_be_graph(&tabs[tab].table),
        &|tab| !tabs[tab].is_hidden,
        &|tab| is_plain(&tabs[tab].table),
    ];
    let mut candidates: Vec<_> = (0..tabs.len()).collect();
    for keeps in narrowings {
        if candidates.len() > 1 && candidates.iter().any(|&tab| keeps(tab)) {
            candidates.retain(|&tab| keeps(tab));
        }
    }
    let all = listed(names.iter().map(String::as_str));
    let cause = match (wanted, &candidates[..]) {
        (_, []) => return Err(fault(WHOLE_FILE, "the workbook is empty")),
        (Some(wanted), _) => format!("there is no sheet {} with cells in it; the sheets are {all}", quoted(wanted)),
        (None, &[only]) => return Ok(only),
        (None, _) => format!("more than one sheet could hold the edges; the sheets are {all}"),
    };
    let choices = candidates.iter().map(|&tab| &tabs[tab].table.name).map(|name| {
        report.alternative(&format!("Sheet {}", quoted(name)), &format!("--sheet {name:?}"), |options| {
            options.sheet = Some(name.clone());
        })
    });
    Err(fault(WHOLE_FILE, cause).offering(choices.collect::<Vec<_>>()))
}

fn damaged(cause: impl std::fmt::Display) -> ReadError {
    fault(WHOLE_FILE, format!("this zip archive is not a readable xlsx workbook ({cause})"))
}

fn tabs(bytes: &[u8], report: &Report) -> Result<Vec<Tab>> {
    // This pass also keeps the workbook within the limit, which calamine would not.
    let mut unworked = Unworked::default();
    let mut has_merged_cells = false;
    archive::each_member(bytes, &mut archive::Budget::default(), &mut |path, bytes| {
        let part = str::from_utf8(&bytes).unwrap_or("");
        has_merged_cells |= part.contains("mergeCell");
        unworked.add_part(path, part).map_err(damaged)
    })?;
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut sheets = workbook.sheets_metadata().to_vec();
    sheets.retain(|sheet| sheet.typ == SheetType::WorkSheet);
    SHEETS.check(sheets.len(), WHOLE_FILE)?;
    let mut tabs = vec![];
    let mut cells = 0;
    let mut stored_bytes = 0;
    for calamine::Sheet { name, visible, .. } in sheets {
        let merged = has_merged_cells.then(|| workbook.worksheet_merge_cells(&name)).flatten();
        let merged = merged.transpose().map_err(damaged)?.unwrap_or_default();
        let formulas = unworked.take(&name);
        let stored = if formulas.is_empty() { Stored::new() } else { stored(&mut workbook, &name)? };
        let results = arithmetic::work_out(&formulas, stored);
        let mut reader = workbook.worksheet_cells_reader(&name).map_err(damaged)?;
        let mut own = Report::new(report.options);
        own.turn_to(&report.file);
        let mut table = Table::new("Excel workbook", Notation::Typed);
        (table.name, table.stored_bytes) = (name, stored_bytes);
        let mut sheet = Sheet::new(table, &merged, &results, cells);
        while let Some(cell) = reader.next_cell().map_err(damaged)? {
            sheet.add(&cell, &mut own)?;
        }
        let mut table = sheet.finish()?;
        (cells, stored_bytes) = (cells + table.cell_count(), table.stored_bytes);
        header::tidy(&mut table, &mut own);
        tabs.push(Tab { table, is_hidden: visible != SheetVisible::Visible, warnings: own.warnings });
    }
    Ok(tabs)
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

//! Excel workbooks: which sheet holds the edges, and which the vertices.

mod arithmetic;
mod formulas;
mod load;
mod number_format;
mod sheet;

use std::collections::HashSet;

use load::LoadedSheet;

use super::grid::Table;
use super::profile::holds_values;
use super::shape::{self, VertexEvidence};
use super::vertex_key::KEY_WORDS;
use super::{header, parts};
use crate::formats::read::report::{Report, Result, WHOLE_FILE, error_at, listed, quoted};
use crate::notation::words::{is_named, mentions};
use crate::text::t;

/// The sheet to read, and a sheet of vertices that goes with it.
pub fn read(bytes: &[u8], is_vertex_table: bool, report: &mut Report) -> Result<(Table, Option<Table>)> {
    let mut sheets = load::load(bytes, report)?;
    let names: Vec<_> = sheets.iter().map(|sheet| sheet.table.name.clone()).collect();
    sheets.retain(|sheet| !sheet.table.is_empty());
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
    let mut vertices = vertices.filter(|&vertices| vertices != chosen);
    if vertices.is_none() && !is_vertex_table && sheets.len() > 1 {
        vertices = sheet_that_lists_the_ends(&sheets, chosen, report);
    }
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
        table.preview.sheets.clone_from(&names);
        table.preview.sheet = Some(table.name.clone());
        std::mem::take(table)
    };
    Ok((take(chosen), vertices.map(take)))
}

/// Finds a sheet of vertices by its content: one of its columns names the ends of the edges, each once.
fn sheet_that_lists_the_ends(sheets: &[LoadedSheet], edges: usize, report: &mut Report) -> Option<usize> {
    let ends = parts::vertex_ids(&sheets[edges].table, report.options);
    let lists_ends = |table: &Table, column: usize| {
        let mut cells = table.rows_from(1).map(|row| row.get(column)).filter(|cell| !cell.is_empty());
        let mut seen = HashSet::new();
        // Any column of small numbers holds numeric ids by chance, so its heading must name a key.
        let is_key = !holds_values(table, column, 1) || mentions(table.row(0).get(column), KEY_WORDS);
        is_key
            && cells.all(|cell| seen.insert(cell))
            && seen.intersection(&ends).count() * 2 > seen.len().max(ends.len())
    };
    let found = sheets.iter().enumerate().position(|(index, LoadedSheet { table, is_hidden, .. })| {
        let width = table.row(0).len();
        index != edges
            && !is_hidden
            && width > 1
            && !ends.contains(table.row(0).get(0))
            && (0..width.min(20)).filter(|&column| lists_ends(table, column)).count() == 1
            && !header::names_its_ends(table)
            && !shape::is_square(table)
    })?;
    let message = t!("sheet {name} is read as a table of the vertices", name = quoted(&sheets[found].table.name));
    report.warn("vertex sheet", WHOLE_FILE, message);
    Some(found)
}

fn choose(sheets: &[LoadedSheet], vertices: Option<usize>, names: &[String], report: &Report) -> Result<usize> {
    let wanted = report.options.sheet.as_ref();
    let is_called =
        |name: &String, sheet: &LoadedSheet| sheet.table.name.trim().to_lowercase() == name.trim().to_lowercase();
    if let Some(found) = wanted.and_then(|wanted| sheets.iter().position(|sheet| is_called(wanted, sheet))) {
        return Ok(found);
    }
    let is_plain =
        |table: &Table| header::names_its_ends(table) || shape::is_square(table) || holds_values(table, 2, 0);
    let has_weights = |table: &Table| (2..table.width().min(20)).any(|column| holds_values(table, column, 0));
    let may_be_graph =
        |table: &Table| is_plain(table) || (has_weights(table) && parts::has_ends(table, report.options));
    let filters: [&dyn Fn(usize) -> bool; 6] = [
        &|index| sheets[index].table.width() > 1,
        &|index| Some(index) != vertices,
        &|index| may_be_graph(&sheets[index].table),
        &|index| !sheets[index].is_hidden,
        &|index| shape::is_square(&sheets[index].table) || parts::has_ends(&sheets[index].table, report.options),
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

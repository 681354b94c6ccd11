//! Matrices in brackets: MATLAB's `A = [0 1; 1 0];` and the nested lists of Python and JSON.

use super::grid::Table;
use crate::formats::read::fields::Notation;
use crate::formats::read::limits::{COLUMNS, NESTING};
use crate::formats::read::report::{Line, Result, error_at, filled_lines};
use crate::notation::number::{is_infinite, is_number, is_word};

/// A line without its comment.
fn code(line: &str) -> &str {
    line.split(['%', '#']).next().unwrap_or("").trim()
}

/// Whether a bracket opens a line or follows a name and `=`, and numbers come next.
pub fn is_bracketed(text: &str) -> bool {
    let mut lines = filled_lines(text).map(|(_, line)| code(line)).filter(|line| !line.is_empty()).take(20);
    let Some((before, after)) = lines.find_map(|line| line.split_once('[')) else { return false };
    let is_opening = before.is_empty() || variable(before).is_some() || before.ends_with("array(");
    let mut cells = std::iter::once(after).chain(lines).flat_map(|line| line.split([' ', '\t', ',', ';', '[', ']']));
    is_opening && cells.find(|cell| !cell.is_empty() && *cell != "...").is_some_and(|cell| !is_word(cell))
}

/// An array of arrays of numbers as C and Java write it, with its braces turned into brackets.
pub fn from_braces(text: &str) -> Option<String> {
    let (declaration, array) = text.split_at(text.bytes().take(500).position(|byte| byte == b'{')?);
    let is_declared = declaration.trim().is_empty() || declaration.trim_end().ends_with(['=', ']']);
    let mut cells = array.split(|letter: char| "{},;".contains(letter) || letter.is_whitespace());
    let is_cell = |cell: &str| cell.is_empty() || is_number(cell) || is_infinite(cell);
    (is_declared && array[1..].trim_start().starts_with('{') && cells.all(is_cell))
        .then(|| "\n".repeat(declaration.matches('\n').count()) + &array.replace('{', "[").replace('}', "]"))
}

fn variable(before_bracket: &str) -> Option<&str> {
    let name = before_bracket.rsplit_once('=')?.0.rsplit([';', ',']).next()?.trim();
    (!name.is_empty() && name.chars().all(|letter| letter.is_alphanumeric() || letter == '_')).then_some(name)
}

pub fn read(text: &str) -> Result<Vec<Table>> {
    let mut tables: Vec<Table> = vec![];
    let mut depth = 0;
    let mut opened_on = 0;
    for (line, content) in filled_lines(text) {
        let (content, continues) =
            code(content).split_once("...").map_or((code(content), false), |(start, _)| (start, true));
        for piece in content.split_inclusive(['[', ']']) {
            let inner = piece.trim_end_matches(['[', ']']);
            if depth > 0
                && let Some(table) = tables.last_mut()
            {
                add_cells(table, inner, line)?;
                if piece.ends_with(']') {
                    table.end_row(line)?;
                    depth -= 1;
                }
            } else if inner.starts_with('\'') && !tables.is_empty() {
                return Err(error_at(line, "a transposed matrix is not read; write it out without the apostrophe"));
            }
            if piece.ends_with('[') {
                if depth == 0 {
                    COLUMNS.check(tables.len(), line)?;
                    let name = variable(inner).unwrap_or("").to_owned();
                    let mut table = Table::new("brackets", Notation::Specified);
                    table.name = name;
                    table.is_spaced = true;
                    table.is_bracketed = true;
                    tables.push(table);
                    opened_on = line;
                }
                depth += 1;
                NESTING.check(depth, line)?;
            }
        }
        // Inside nested lists only a bracket ends a row.
        if depth == 1
            && !continues
            && let Some(table) = tables.last_mut()
        {
            table.end_row(line)?;
        }
    }
    if depth > 0 {
        return Err(error_at(opened_on, "this bracket is never closed"));
    }
    tables.retain(|table| !table.is_empty() && table.row(0).cells().any(|cell| is_number(cell) || !is_word(cell)));
    Ok(tables)
}

fn add_cells(table: &mut Table, text: &str, line: Line) -> Result<()> {
    for row in text.split_inclusive(';') {
        for cell in row.split([' ', '\t', ',', ';']).filter(|cell| !cell.is_empty()) {
            table.push(cell, line)?;
        }
        if row.ends_with(';') {
            table.end_row(line)?;
        }
    }
    Ok(())
}

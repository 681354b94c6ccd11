//! Edges from typed or pasted lines.

use super::names::Directory;
use super::{Draft, EditError};
use crate::document::{Table, shown_columns};
use crate::graph::{Edge, Graph};
use crate::notation::amount::Amount;
use crate::notation::column_name::{self, ENDS, STARTS};
use crate::notation::direction::{VAGUE_HEADINGS, YES_OR_NO_HEADINGS, one_way};
use crate::notation::edge_line::{EdgeLine, pieces};
use crate::notation::number::starts_as_number;
use crate::notation::words::is_named;

/// More new columns than this is a sign of prose or a matrix, not of edges.
const MAX_CELLS: usize = 100;

impl Draft {
    pub(super) fn append_lines(&mut self, text: &str) -> Result<(), EditError> {
        let graph = self.document.graph.clone();
        let text = text.trim_start_matches('\u{feff}').replace("\r\n", "\n");
        let numbered = (1..).zip(text.split(['\n', '\r']));
        let mut lines: Vec<EdgeLine> = numbered
            .filter(|(_, line)| !line.trim_start().starts_with('#'))
            .flat_map(|(number, line)| pieces(line).into_iter().map(move |piece| EdgeLine::read(number, piece)))
            .filter(|line| line.one_way || line.fields.iter().any(|field| !field.is_empty()))
            .collect();
        let header = lines.first().is_some_and(|line| is_header(line, &graph)).then(|| lines.remove(0));
        let names = match header {
            Some(header) => self.columns_by_header(header, &mut lines)?,
            None => self.columns_in_order(&mut lines)?,
        };

        let (mut directory, mut edges, mut sources) = (Directory::of(&graph), vec![], vec![]);
        for line in &lines {
            if line.fields.iter().take(2).any(String::is_empty) || (line.one_way && line.fields.len() < 2) {
                return Err(fault(line, "needs a vertex at each end"));
            }
            if line.fields.iter().skip(2 + names.len()).any(|cell| !cell.is_empty()) {
                return Err(fault(line, "has more cells than there are columns"));
            }
            let from = directory.find_or_add(&line.fields[0])?;
            if let Some(to) = line.fields.get(1) {
                edges.push(Edge { from, to: directory.find_or_add(to)?, one_way: line.one_way });
                sources.push(line);
            }
        }
        self.append(&directory.new_ids, &edges)?;
        let first = graph.edges().len() as u32;
        let origin = |row: u32| format!("line {}", sources[(row - first) as usize].number);
        for (index, name) in (2..).zip(&names) {
            let cells: Vec<_> = (first..).zip(sources.iter().map(|line| line.field(index))).collect();
            self.type_in(Table::Edges, name, &cells, Some(&origin))?;
        }
        Ok(())
    }

    /// With no header, cells fill the shown columns in order, and then new numeric ones.
    fn columns_in_order(&mut self, lines: &mut [EdgeLine]) -> Result<Vec<String>, EditError> {
        let shown = shown_columns(self.graph(), Table::Edges);
        for fields in lines.iter_mut().map(|line| &mut line.fields) {
            // Spaces split `23 kg` in two.
            for (next, column) in (3..).zip(&shown) {
                if !column.unit().is_empty() && fields.get(next).is_some_and(|field| field == column.unit()) {
                    fields.remove(next);
                }
            }
        }
        let mut names: Vec<String> = shown.iter().map(|column| column.name().to_owned()).collect();
        let filled = |line: &EdgeLine| line.fields.iter().rposition(|field| !field.is_empty()).unwrap_or(0);
        let needed = lines.iter().map(filled).max().unwrap_or(0).saturating_sub(1);
        while names.len() < needed.min(MAX_CELLS) {
            names.push(self.add_weight_column()?);
        }
        Ok(names)
    }

    fn columns_by_header(&mut self, mut header: EdgeLine, lines: &mut [EdgeLine]) -> Result<Vec<String>, EditError> {
        take_directions(&mut header, lines);
        while header.fields.last().is_some_and(String::is_empty) {
            header.fields.pop();
        }
        let mut names = vec![];
        for (index, heading) in header.fields.iter().enumerate().skip(2) {
            let (name, unit) = name_and_unit(heading, self.graph());
            if name.is_empty() || names.contains(&name) || names.len() == MAX_CELLS {
                return Err(fault(&header, "needs a different name for each column, and at most 100 of them"));
            }
            match self.graph().edge_column(&name).map(|column| column.unit().to_owned()) {
                Some(existing_unit) => self.note_other_unit(&name, &existing_unit, unit),
                None => {
                    let first = lines.iter().map(|line| line.field(index)).find(|cell| !cell.is_empty());
                    let numeric = first.is_none_or(|cell| starts_as_number(cell) && !is_code(cell, unit));
                    self.add_column(Table::Edges, &name, unit, numeric)?;
                }
            }
            names.push(name);
        }
        Ok(names)
    }
}

fn fault(line: &EdgeLine, fault: &str) -> EditError {
    EditError::Line { line: line.number, fault: fault.to_owned() }
}

/// Text such as “5th Avenue” or “9W”.
fn is_code(cell: &str, unit: &str) -> bool {
    Amount::parse(cell, unit).is_err() && cell.contains(char::is_alphabetic)
}

/// A header has no numbers, and names either the two ends or only columns that exist.
fn is_header(line: &EdgeLine, graph: &Graph) -> bool {
    let [start, end, rest @ ..] = &line.fields[..] else { return false };
    let names_ends = is_named(start, STARTS) && is_named(end, ENDS);
    let exists = |heading: &String| graph.edge_column(&name_and_unit(heading, graph).0).is_some();
    (names_ends || (!rest.is_empty() && rest.iter().all(exists))) && !rest.iter().any(|cell| starts_as_number(cell))
}

/// Reads `Fare ($)`, spelling the name as the graph does if it has that column.
fn name_and_unit<'a>(heading: &'a str, graph: &Graph) -> (String, &'a str) {
    let (name, unit) =
        if graph.edge_column(heading).is_some() { (heading, "") } else { column_name::name_and_unit(heading) };
    let alike = || graph.edge_columns().iter().find(|column| column.name().eq_ignore_ascii_case(name.trim()));
    (graph.edge_column(name.trim()).or_else(alike).map_or(name.trim(), |column| column.name()).to_owned(), unit)
}

/// Turns a column such as `oneway` into the edges' directions.
fn take_directions(header: &mut EdgeLine, lines: &mut [EdgeLine]) {
    let holds_directions = |&index: &usize| {
        let heading = header.field(index);
        // Under a heading such as `type`, 0 and 1 may be kinds of road.
        let is_vague = is_named(heading, VAGUE_HEADINGS);
        let is_direction = |cell: &str| cell.is_empty() || (one_way(cell).is_some() && !(is_vague && cell.len() == 1));
        (is_vague || is_named(heading, YES_OR_NO_HEADINGS)) && lines.iter().all(|line| is_direction(line.field(index)))
    };
    let Some(index) = (2..header.fields.len()).find(holds_directions) else { return };
    for line in lines.iter_mut().chain([header]).filter(|line| index < line.fields.len()) {
        line.one_way |= one_way(&line.fields.remove(index)) == Some(true);
    }
}

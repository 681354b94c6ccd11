//! Tells each file's format from its content, and joins the files into one draft.

use super::decode::decode;
use super::draft::Draft;
use super::report::{Report, Result, WHOLE_FILE, fault, quoted};
use super::table::matrix::{self, Labels, Matrix};
use super::table::{Table, delimited, edge_list, matlab, openflights, vertex_table, xlsx};
use super::{dimacs, dot, gml, json, limits, matrix_market, pajek, xml};
use crate::formats::{Shape, Source};

type Test = fn(&str) -> bool;
type Reader = fn(&str, &mut Report) -> Result<Draft>;

/// The formats that describe a whole graph, each with the test that recognises it.
const FORMATS: [(Test, Reader); 7] = [
    (xml::is_xml, xml::read),
    (json::is_json, json::read),
    (matrix_market::is_matrix_market, matrix_market::read),
    (pajek::is_pajek, pajek::read),
    (dimacs::is_dimacs, dimacs::read),
    (dot::is_dot, dot::read),
    (gml::is_gml, gml::read),
];

/// What the files hold, each with its file's name.
#[derive(Default)]
struct Contents<'a> {
    graphs: Vec<(&'a str, Draft)>,
    matrices: Vec<Matrix>,
    tables: Vec<(&'a str, Table)>,
    vertex_tables: Vec<(&'a str, Table)>,
}

/// Leaves `report` turned to the file that holds the edges.
pub fn read(files: &[Source], report: &mut Report) -> Result<Draft> {
    let mut contents = Contents::default();
    for file in files {
        report.turn_to(&file.name);
        contents.add(file, report)?;
    }
    let mut draft = contents.edges(report)?;
    let edge_file = report.file.clone();
    for (file, table) in contents.vertex_tables {
        report.turn_to(file);
        vertex_table::add(&table, &mut draft, report)?;
    }
    report.turn_to(&edge_file);
    Ok(draft)
}

/// A file that can only be a table.
pub fn read_table(file: &Source, report: &mut Report) -> Result<Table> {
    limits::BYTES.check(file.bytes.len(), WHOLE_FILE)?;
    if xlsx::is_zip(&file.bytes) {
        return Ok(xlsx::read(&file.bytes, file.is_vertex_table, report)?.0);
    }
    text_table(&decode(&file.bytes, report)?, report)
}

fn text_table(text: &str, report: &mut Report) -> Result<Table> {
    let mut table = delimited::read(text, report)?;
    table.tidy(report);
    if table.is_empty() { Err(fault(WHOLE_FILE, "the file is empty, or holds only comments")) } else { Ok(table) }
}

fn stem(file: &str) -> String {
    let name = file.rsplit(['/', '\\']).next().unwrap_or(file);
    name.rsplit_once('.').map(|(stem, _)| stem).filter(|stem| !stem.is_empty()).unwrap_or(name).to_owned()
}

impl<'a> Contents<'a> {
    fn add(&mut self, file: &'a Source, report: &mut Report) -> Result<()> {
        let name = file.name.as_str();
        limits::BYTES.check(file.bytes.len(), WHOLE_FILE)?;
        if file.is_vertex_table {
            self.vertex_tables.push((name, read_table(file, report)?));
            return Ok(());
        }
        if xlsx::is_zip(&file.bytes) {
            let (table, vertices) = xlsx::read(&file.bytes, false, report)?;
            self.tables.push((name, table));
            self.vertex_tables.extend(vertices.map(|table| (name, table)));
            return Ok(());
        }
        let text = decode(&file.bytes, report)?;
        if let Some((_, read)) = FORMATS.iter().find(|(recognises, _)| recognises(&text)) {
            self.graphs.push((name, read(&text, report)?));
        } else if matlab::is_bracketed(&text) {
            self.add_bracketed(name, matlab::read(&text)?, report);
        } else {
            let table = text_table(&text, report)?;
            let stacked = if report.options.shape == Some(Shape::EdgeList) { vec![] } else { table.unstack()? };
            self.tables
                .extend(stacked.is_empty().then_some(table).into_iter().chain(stacked).map(|table| (name, table)));
        }
        Ok(())
    }

    /// Brackets round a square mean a matrix; other arrays count only when there is no square.
    fn add_bracketed(&mut self, file: &'a str, tables: Vec<Table>, report: &mut Report) {
        let has_matrix = report.options.shape != Some(Shape::EdgeList) && tables.iter().any(Table::is_square);
        for mut table in tables {
            if !has_matrix {
                self.tables.push((file, table));
            } else if table.is_square() {
                if table.name.is_empty() {
                    table.name = stem(file);
                }
                self.matrices.push(Matrix { table, file: file.to_owned(), labels: Labels::default() });
            } else {
                report.warn(
                    "array",
                    WHOLE_FILE,
                    format_args!("{} is not square, so it is skipped", quoted(&table.name)),
                );
            }
        }
    }

    fn edges(&mut self, report: &mut Report) -> Result<Draft> {
        self.read_flights(report)?;
        self.set_vertex_tables_aside();
        let squares = self.matrices.len() + self.tables.iter().filter(|(_, table)| table.is_square()).count();
        for (file, mut table) in std::mem::take(&mut self.tables) {
            report.turn_to(file);
            if let Some(labels) = table.matrix_labels(squares > 1, report)? {
                if table.name.is_empty() || table.preview.sheet.is_some() {
                    table.name = stem(file);
                }
                self.matrices.push(Matrix { table, file: file.to_owned(), labels });
            } else {
                self.graphs.push((file, edge_list::read(&table, report)?));
            }
        }
        let matrix_file = self.matrices.first().map(|matrix| matrix.file.as_str());
        let holders: Vec<_> = self.graphs.iter().map(|&(file, _)| file).chain(matrix_file).collect();
        report.turn_to(holders.first().unwrap_or(&""));
        match holders[..] {
            [] => Err(fault(WHOLE_FILE, "no file holds any edges; a vertex table needs an edge list or a graph file")),
            [_] => match self.graphs.pop() {
                Some((_, draft)) => Ok(draft),
                None => matrix::read(&std::mem::take(&mut self.matrices), report),
            },
            [_, other, ..] => Err(fault(
                WHOLE_FILE,
                format!("this holds edges, and so does {}; open one graph at a time", quoted(other)),
            )),
        }
    }

    fn read_flights(&mut self, report: &mut Report) -> Result<()> {
        let take = |tables: &mut Vec<(&'a str, Table)>, test: fn(&Table) -> bool| {
            tables.iter().position(|(_, table)| test(table)).map(|found| tables.remove(found))
        };
        if let Some((file, routes)) = take(&mut self.tables, Table::is_routes) {
            let airports = take(&mut self.tables, Table::is_airports)
                .or_else(|| take(&mut self.vertex_tables, Table::is_airports));
            report.turn_to(file);
            self.graphs.push((file, openflights::read(&routes, airports.as_ref().map(|(_, table)| table), report)?));
        } else if let Some((file, _)) = take(&mut self.tables, Table::is_airports) {
            report.turn_to(file);
            return Err(fault(WHOLE_FILE, "this is OpenFlights' airport table; open it together with routes.dat"));
        }
        Ok(())
    }

    /// Takes the surest vertex tables first, and always leaves something to hold the edges.
    fn set_vertex_tables_aside(&mut self) {
        let spare = usize::from(self.graphs.is_empty() && self.matrices.is_empty());
        let tests: [fn(&Table) -> bool; 3] = [
            |table| table.is_plainly_of_vertices(),
            |table| table.could_be_of_vertices() && table.starts_with_key(),
            |table| table.could_be_of_vertices() && !table.is_square(),
        ];
        for test in tests {
            while self.tables.len() > spare
                && let Some(found) = self.tables.iter().rposition(|(_, table)| test(table))
            {
                self.vertex_tables.push(self.tables.remove(found));
            }
        }
    }
}

//! Joins what several files hold into one draft.

use std::borrow::Cow;

use super::content::Content;
use super::draft::Draft;
use super::report::{Report, Result, WHOLE_FILE, error_at, quoted};
use super::table::grid::Table;
use super::table::matrix::{self, Matrix};
use super::table::shape::{self, TableShape, VertexEvidence};
use super::table::vertex_table::UnknownVertices;
use super::table::{adjacency, edge_list, header, openflights, preamble, vertex_table};
use super::{detect, dimacs};
use crate::formats::{ReadError, Shape, Source};

/// What the files hold, each with its file's name.
#[derive(Default)]
struct Contents<'a> {
    graphs: Vec<(&'a str, Draft)>,
    tables: Vec<(&'a str, Table)>,
    vertex_tables: Vec<(&'a str, Table)>,
}

/// Afterwards, `report` names the file that holds the edges.
pub fn read(files: &[Cow<Source>], report: &mut Report) -> Result<Draft> {
    let mut contents = Contents::default();
    for file in files {
        report.set_file(&file.name);
        contents.add(file, report)?;
    }
    let mut draft = contents.edges(report)?;
    let edge_file = report.file.clone();
    for (file, table) in contents.vertex_tables {
        report.set_file(file);
        add_vertex_table(&table, UnknownVertices::Added, &mut draft, report)?;
    }
    report.set_file(&edge_file);
    Ok(draft)
}

pub fn add_vertex_table(
    table: &Table,
    unknown_vertices: UnknownVertices,
    draft: &mut Draft,
    report: &mut Report,
) -> Result<()> {
    header::warn_of_titles(table, report);
    if openflights::is_airports(table) {
        openflights::add_airports(table, draft, report)
    } else {
        vertex_table::add(table, unknown_vertices, draft, report)
    }
}

/// A file's name without its folder and its extension, as a name for its column.
fn stem(file: &str) -> &str {
    let name = file.rsplit(['/', '\\']).next().unwrap_or(file).trim_end_matches(".gz");
    name.rsplit_once('.').map(|(stem, _)| stem).filter(|stem| !stem.is_empty()).unwrap_or(name)
}

impl<'a> Contents<'a> {
    fn add(&mut self, file: &'a Source, report: &mut Report) -> Result<()> {
        let name = file.name.as_str();
        if file.is_vertex_table {
            self.vertex_tables.push((name, detect::table(file, report)?));
            return Ok(());
        }
        for content in detect::contents(file, report)? {
            match content {
                Content::Graph(draft) => self.graphs.push((name, draft)),
                Content::Tables(table, vertices) => {
                    self.tables.push((name, table));
                    self.vertex_tables.extend(vertices.map(|table| (name, table)));
                }
            }
        }
        Ok(())
    }

    fn edges(&mut self, report: &mut Report) -> Result<Draft> {
        self.join_dimacs(report)?;
        self.read_flights(report)?;
        self.set_vertex_tables_aside();
        let has_squares =
            self.tables.len() > 1 && self.tables.iter().filter(|(_, table)| shape::is_square(table)).count() > 1;
        let mut matrices = vec![];
        for (file, mut table) in std::mem::take(&mut self.tables) {
            report.set_file(file);
            preamble::keep_edges(&mut table, report)?;
            let table_shape = shape::choose(&table, has_squares, report)?;
            table.preview.shape = Some(match table_shape {
                TableShape::EdgeList => Shape::EdgeList,
                TableShape::AdjacencyList => Shape::AdjacencyList,
                TableShape::Matrix(_) => Shape::Matrix,
            });
            match table_shape {
                TableShape::EdgeList => self.graphs.push((file, edge_list::read(&table, report)?)),
                TableShape::AdjacencyList => self.graphs.push((file, adjacency::read(&table, report)?)),
                TableShape::Matrix(layout) => {
                    if table.name.is_empty() {
                        stem(file).clone_into(&mut table.name);
                    }
                    matrices.push(Matrix { table, file: file.to_owned(), layout });
                }
            }
        }
        let matrix_file = matrices.first().map(|matrix| matrix.file.as_str());
        let files_with_edges: Vec<_> = self.graphs.iter().map(|&(file, _)| file).chain(matrix_file).collect();
        report.set_file(files_with_edges.first().unwrap_or(&report.file.clone().as_str()));
        match files_with_edges[..] {
            [] => {
                Err(error_at(WHOLE_FILE, "no file holds any edges; a vertex table needs an edge list or a graph file"))
            }
            [_] => match self.graphs.pop() {
                Some((_, draft)) => Ok(draft),
                None => matrix::read(&matrices, report),
            },
            [_, other, ..] => Err(error_at(
                WHOLE_FILE,
                format!("this holds edges, and so does {}; open one graph at a time", quoted(other)),
            )),
        }
    }

    /// Several DIMACS files of one network give it a column each, and its positions.
    fn join_dimacs(&mut self, report: &mut Report) -> Result<()> {
        let mut take = |format: &str| -> Vec<_> {
            self.graphs.extract_if(.., |(_, draft)| draft.preview.format == format).collect()
        };
        let mut weights = take(dimacs::FORMAT).into_iter();
        let positions = take(dimacs::COORDINATES);
        let Some((first, mut draft)) = weights.next() else {
            let Some((file, _)) = positions.first() else { return Ok(()) };
            report.set_file(file);
            return Err(error_at(WHOLE_FILE, "these are DIMACS coordinates; open them together with the file of arcs"));
        };
        for (file, other) in weights {
            report.set_file(file);
            dimacs::add_weights(&mut draft, stem(first), other, stem(file))?;
            draft.method = "a column for each file of arcs".to_owned();
        }
        for (file, positions) in positions {
            report.set_file(file);
            dimacs::add_positions(&mut draft, positions)?;
        }
        self.graphs.push((first, draft));
        Ok(())
    }

    fn read_flights(&mut self, report: &mut Report) -> Result<()> {
        let take = |tables: &mut Vec<(&'a str, Table)>, test: fn(&Table) -> bool| {
            tables.iter().position(|(_, table)| test(table)).map(|found| tables.remove(found))
        };
        if let Some((file, routes)) = take(&mut self.tables, openflights::is_routes) {
            let airports = take(&mut self.tables, openflights::is_airports)
                .or_else(|| take(&mut self.vertex_tables, openflights::is_airports));
            report.set_file(file);
            header::warn_of_titles(&routes, report);
            self.graphs.push((file, openflights::read(&routes, airports.as_ref(), report)?));
        } else if let Some((file, airports)) = take(&mut self.tables, openflights::is_airports) {
            if self.tables.is_empty() && self.graphs.is_empty() {
                report.set_file(file);
                let cause = "this is OpenFlights' airport table; open it together with routes.dat";
                return Err(ReadError { is_of_vertices: true, ..error_at(WHOLE_FILE, cause) });
            }
            self.vertex_tables.push((file, airports));
        }
        Ok(())
    }

    /// Moves tables to `vertex_tables`, the most certain first. One table always stays, unless a graph file holds the
    /// edges.
    fn set_vertex_tables_aside(&mut self) {
        let needed_for_edges = usize::from(self.graphs.is_empty());
        if self.tables.len() <= needed_for_edges {
            return;
        }
        let mut evidence: Vec<_> = self.tables.iter().map(|(_, table)| shape::vertex_evidence(table)).collect();
        for wanted in [VertexEvidence::ByHeader, VertexEvidence::ByKey, VertexEvidence::Possibly] {
            while self.tables.len() > needed_for_edges
                && let Some(found) = evidence.iter().rposition(|&sign| sign == Some(wanted))
            {
                evidence.remove(found);
                self.vertex_tables.push(self.tables.remove(found));
            }
        }
    }
}

//! A graph while it is being read. Every format fills one of these, so all share the limits and the checks.

use super::fields::Fields;
use super::ids::Ids;
use super::limits::{EDGES, VERTICES};
use super::report::{Line, Report, Result, WHOLE_FILE, error_at, quoted};
use crate::formats::Preview;
use crate::graph::{Edge, EdgeId, VertexId};

/// Which way a format's y axis grows.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum YAxis {
    Up,
    Down,
}

/// What a value belongs to.
#[derive(Clone, Copy)]
pub enum Item {
    Vertex(VertexId),
    Edge(EdgeId),
}

impl Item {
    /// Returns true for an edge and false for a vertex, and the item's row in its table.
    pub fn place(self) -> (bool, u32) {
        match self {
            Self::Vertex(row) => (false, row),
            Self::Edge(row) => (true, row),
        }
    }
}

#[derive(Default)]
pub struct Draft {
    pub ids: Ids,
    pub edges: Vec<Edge>,
    pub vertex_fields: Fields,
    pub edge_fields: Fields,
    pub preview: Preview,
    /// How its edges were found, to follow the format's name in a sentence. Empty when the format says it all.
    pub method: String,
    /// The headings of the columns that hold the ends.
    pub end_headings: [String; 2],
    pub is_matrix: bool,
    pub has_vertex_table: bool,
    /// Whether its headings end in their units, as in `fare ($)`.
    pub has_units_in_headings: bool,
    /// Whether the vertex columns `x` and `y` are really longitude and latitude.
    pub is_geographic: bool,
    /// For each vertex that the file has not declared, the line where an edge first named it.
    undeclared: Vec<Option<Line>>,
}

impl Draft {
    pub fn new(format: &str, direction_stated: bool) -> Self {
        Self {
            preview: Preview { format: format.to_owned(), direction_stated, ..Preview::default() },
            ..Self::default()
        }
    }

    /// The vertex with this id, which is added if it is new.
    pub fn vertex(&mut self, id: &str, line: Line) -> Result<VertexId> {
        if let Some(vertex) = self.ids.find(id) {
            return Ok(vertex);
        }
        VERTICES.check(self.ids.len() + 1, line)?;
        self.undeclared.push(Some(line));
        Ok(self.ids.add(id))
    }

    /// As [`Self::vertex`], for formats that list each vertex once.
    pub fn declare(&mut self, id: &str, line: Line, report: &mut Report) -> Result<VertexId> {
        let vertex = self.vertex(id, line)?;
        if self.undeclared[vertex as usize].take().is_none() {
            report.warn("repeated", line, format_args!("vertex {} is listed again; the two are merged", quoted(id)));
        }
        Ok(vertex)
    }

    /// Drops unused columns and warns about undeclared vertices. Call it last, in formats that declare both.
    pub fn close(&mut self, report: &mut Report) {
        self.vertex_fields.drop_unused();
        self.edge_fields.drop_unused();
        self.vertex_fields.drop_colours();
        if self.edge_fields.drop_colours() {
            let message = format_args!("the edges' “r”, “g” and “b” are taken as a colour, and left out");
            report.warn("colour", WHOLE_FILE, message);
        }
        if self.undeclared.iter().all(Option::is_some) {
            return;
        }
        for (id, line) in self.ids.iter().zip(&self.undeclared) {
            if let Some(line) = *line {
                report.warn(
                    "undeclared",
                    line,
                    format_args!("vertex {} is not among those listed, so it is added", quoted(id)),
                );
            }
        }
    }

    /// Where an edge first named a vertex that nothing declares.
    pub fn first_line(&self, vertex: VertexId) -> Line {
        self.undeclared[vertex as usize].unwrap_or(WHOLE_FILE)
    }

    pub fn fields(&mut self, is_of_edges: bool) -> &mut Fields {
        if is_of_edges { &mut self.edge_fields } else { &mut self.vertex_fields }
    }

    pub fn set(&mut self, item: Item, name: &str, cell: &str, line: Line) -> Result<()> {
        let (is_of_edges, row) = item.place();
        self.fields(is_of_edges).set(name, row, cell, line)
    }

    /// Starts with the vertices `1` to `count`, the size that a header claims.
    pub fn number_vertices(&mut self, count: u64, line: Line) -> Result<()> {
        VERTICES.check_u64(count, line)?;
        for number in 1..=count {
            self.ids.add(&number.to_string());
        }
        self.undeclared.resize(self.ids.len(), None);
        Ok(())
    }

    /// The vertex whose number, counted from 1, is `word`.
    pub fn numbered(&self, word: &str, line: Line) -> Result<VertexId> {
        let count = self.ids.len();
        let number = word.parse::<VertexId>().ok().filter(|&number| (1..=count).contains(&(number as usize)));
        let cause = || format!("expected a vertex number from 1 to {count}, found {}", quoted(word));
        number.map(|number| number - 1).ok_or_else(|| error_at(line, cause()))
    }

    pub fn edge(&mut self, from: VertexId, to: VertexId, one_way: bool, line: Line) -> Result<EdgeId> {
        EDGES.check(self.edges.len() + 1, line)?;
        self.edges.push(Edge { from, to, one_way });
        Ok(self.edges.len() as EdgeId - 1)
    }

    pub fn edge_between(&mut self, from: &str, to: &str, one_way: bool, line: Line) -> Result<EdgeId> {
        let from = self.vertex(from, line)?;
        let to = self.vertex(to, line)?;
        self.edge(from, to, one_way, line)
    }

    /// Keeps the edges whose place in `keeps` is true.
    pub fn retain_edges(&mut self, keeps: &[bool]) {
        let mut kept = 0..;
        let new_rows: Vec<_> = keeps.iter().map(|&keeps| if keeps { kept.next() } else { None }).collect();
        self.edge_fields.renumber(&new_rows);
        self.edges = self.edges.iter().zip(keeps).filter_map(|(&edge, &keeps)| keeps.then_some(edge)).collect();
    }

    /// Sets the column `weight`, for formats in which it can only be a number.
    pub fn set_weight(&mut self, edge: EdgeId, weight: &str, line: Line) -> Result<()> {
        if weight.parse::<crate::graph::Decimal>().is_err() {
            return Err(error_at(line, format!("expected a weight, found {}", quoted(weight))));
        }
        self.edge_fields.set("weight", edge, weight, line)
    }

    pub fn place(&mut self, vertex: VertexId, [x, y]: [&str; 2], axis: YAxis, line: Line) -> Result<()> {
        self.vertex_fields.set("x", vertex, x, line)?;
        match axis {
            YAxis::Up => self.vertex_fields.set("y", vertex, y, line),
            YAxis::Down => self.vertex_fields.set("y", vertex, &negated(y.trim()), line),
        }
    }
}

/// The opposite of a number that is still text.
pub fn negated(number: &str) -> String {
    number.strip_prefix('-').map_or_else(|| format!("-{}", number.trim_start_matches('+')), str::to_owned)
}

/// Reads a size from a header. A size too large for a `u64` becomes `u64::MAX`, so that a limit refuses it.
pub fn header_count(word: Option<&str>, what: &str, line: Line) -> Result<u64> {
    let digits = word.filter(|word| !word.is_empty() && word.bytes().all(|byte| byte.is_ascii_digit()));
    let cause = || format!("expected the number of {what}, found {}", quoted(word.unwrap_or("")));
    digits.map(|digits| digits.parse().unwrap_or(u64::MAX)).ok_or_else(|| error_at(line, cause()))
}

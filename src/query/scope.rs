//! The part of a graph that one question may use, and the checks every question shares.

use serde::{Deserialize, Serialize};

use super::{Answer, Avoid, NoPath, QueryError, edge_numbers};
use crate::graph::{Adjacency, EdgeId, Graph, Numbers, VertexId, group_thousands};
use crate::solve::search::fewest_edges;

/// The start and the end of a path.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Ends {
    /// The start.
    pub from: VertexId,
    /// The end.
    pub to: VertexId,
}

impl Ends {
    pub(crate) fn check(self, graph: &Graph) -> Result<Self, QueryError> {
        let last = self.from.max(self.to);
        if last as usize >= graph.vertex_count() {
            return Err(QueryError::UnknownVertex { name: format!("number {last}"), near: None });
        }
        if self.from == self.to {
            return Err(QueryError::SameEnds(graph.name(self.from).to_owned()));
        }
        Ok(self)
    }
}

/// Starts as the whole graph, and narrows as the question names its columns and what it avoids.
pub(crate) struct Scope<'a> {
    graph: &'a Graph,
    blank: Vec<bool>,
    avoided: Vec<bool>,
    blank_columns: Vec<String>,
    pub notes: Vec<String>,
}

impl<'a> Scope<'a> {
    pub fn new(graph: &'a Graph) -> Self {
        let none = vec![false; graph.edges().len()];
        Self { graph, blank: none.clone(), avoided: none, blank_columns: vec![], notes: vec![] }
    }

    /// Looks up a numeric edge column, and leaves out the edges that are blank in it.
    pub fn column(&mut self, name: &str) -> Result<&'a Numbers, QueryError> {
        let numbers = edge_numbers(self.graph, name)?;
        let mut any_blank = false;
        for edge in (0..numbers.len()).filter(|&edge| numbers.units(edge).is_none()) {
            (self.blank[edge], any_blank) = (true, true);
        }
        if any_blank && !self.blank_columns.iter().any(|known| known == name) {
            self.blank_columns.push(name.to_owned());
        }
        Ok(numbers)
    }

    /// As [`Self::column`], for a column to be added up: a negative number on an edge not avoided is refused.
    pub fn summed_column(&mut self, name: &str) -> Result<&'a Numbers, QueryError> {
        let numbers = self.column(name)?;
        let negative = |&edge: &usize| !self.avoided[edge] && numbers.units(edge).is_some_and(|units| units < 0);
        match (0..numbers.len()).find(negative) {
            None => Ok(numbers),
            Some(edge) => Err(QueryError::Negative {
                place: format!("Edge {edge} ({})", self.graph.edge_name(edge as EdgeId)),
                column: name.to_owned(),
                value: numbers.decimal(numbers.raw()[edge]),
            }),
        }
    }

    pub fn avoid(&mut self, avoid: &Avoid, ends: Ends) {
        let mut closed = vec![false; self.graph.vertex_count()];
        for &vertex in avoid.vertices.iter().filter(|&&vertex| vertex != ends.from && vertex != ends.to) {
            closed.get_mut(vertex as usize).into_iter().for_each(|closed| *closed = true);
        }
        for (avoided, edge) in self.avoided.iter_mut().zip(self.graph.edges()) {
            *avoided |= closed[edge.from as usize] || closed[edge.to as usize];
        }
        for &edge in &avoid.edges {
            self.avoided.get_mut(edge as usize).into_iter().for_each(|avoided| *avoided = true);
        }
        for (column, value) in &avoid.values {
            let cells = self.graph.edge_column(column).and_then(|column| column.texts());
            for (avoided, cell) in self.avoided.iter_mut().zip(cells.iter().flat_map(|cells| cells.iter())) {
                *avoided |= cell == value;
            }
        }
    }

    #[inline]
    pub fn allows(&self, edge: EdgeId) -> bool {
        !self.blank[edge as usize] && !self.avoided[edge as usize]
    }

    pub fn forward(&self) -> Adjacency {
        Adjacency::forward(self.graph.vertex_count(), self.graph.edges(), |edge| self.allows(edge))
    }

    pub fn backward(&self) -> Adjacency {
        Adjacency::backward(self.graph.vertex_count(), self.graph.edges(), |edge| self.allows(edge))
    }

    /// Wraps a solver's result, working out the reason when there is no path.
    pub fn answer<Finding>(&self, ends: Ends, finding: Option<Finding>) -> Answer<Finding> {
        self.conclude(finding.ok_or_else(|| self.why_no_path(ends)))
    }

    pub fn conclude<Finding>(&self, finding: Result<Finding, NoPath>) -> Answer<Finding> {
        let left_out = self.blank.iter().filter(|&&blank| blank).count();
        let mut notes = self.notes.clone();
        if left_out > 0 {
            let edges = if left_out == 1 { "edge was" } else { "edges were" };
            let columns = self.blank_columns.join(" or ");
            notes.insert(0, format!("{} {edges} left out for a blank in {columns}.", group_thousands(left_out)));
        }
        Answer { finding, left_out, notes }
    }

    fn why_no_path(&self, Ends { from, to }: Ends) -> NoPath {
        let (size, edges) = (self.graph.vertex_count(), self.graph.edges());
        let joins = |links: Adjacency| fewest_edges(&links, from, Some(to), |_| true).reaches(to);
        if !joins(Adjacency::undirected(size, edges, |_| true)) {
            NoPath::OtherComponent
        } else if !joins(Adjacency::forward(size, edges, |_| true)) {
            NoPath::OneWayEdges
        } else if !joins(Adjacency::forward(size, edges, |edge| !self.blank[edge as usize])) {
            NoPath::Blanks
        } else {
            NoPath::Avoided
        }
    }
}

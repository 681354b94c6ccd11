//! The part of a graph that one question may use, and the checks every question shares.

use std::borrow::Cow;

use super::times::{looks_like_time, time_columns};
use super::{Answer, Avoid, Ends, NoPath, OtherEnds, QueryError, edge_numbers};
use crate::graph::{Adjacency, Edge, EdgeId, Graph, Numbers, VertexId};
use crate::solve::Usable;
use crate::solve::search::fewest_edges;
use crate::text::group_thousands;

/// Why an edge may not be used; it can have several of these.
const BLANK: u8 = 1;
const AVOIDED: u8 = 2;
const PAST_LIMIT: u8 = 4;

/// Starts as the whole graph, and narrows as the question names its columns and what it avoids.
pub(crate) struct Scope<'a> {
    graph: &'a Graph,
    edges: Cow<'a, [Edge]>,
    /// The further starts and ends, which `edges` no longer meet.
    merged: Vec<VertexId>,
    bars: Vec<u8>,
    blank_columns: Vec<String>,
    pub notes: Vec<String>,
}

impl<'a> Scope<'a> {
    pub fn new(graph: &'a Graph) -> Self {
        let edges = graph.edges().into();
        let bars = vec![0; graph.edges().len()];
        Self { graph, edges, merged: vec![], bars, blank_columns: vec![], notes: vec![] }
    }

    /// For a question about travelling that does not check connections: it says so when the edges have times.
    pub fn untimed(graph: &'a Graph) -> Self {
        let note = time_columns(graph, looks_like_time).map(|[departs, arrives]| {
            format!(
                "This answer does not check the times in {departs} and {arrives}, so a leg may leave before the one \
                 before it arrives."
            )
        });
        Self { notes: note.into_iter().collect(), ..Self::new(graph) }
    }

    /// Adds a sentence to the answer's notes, once.
    pub fn note(&mut self, sentence: String) {
        if !self.notes.contains(&sentence) {
            self.notes.push(sentence);
        }
    }

    /// Checks the ends, and makes one start and one end of several. Paths then need [`OtherEnds::unmerge`].
    pub fn merge_ends(&mut self, ends: Ends, others: &OtherEnds) -> Result<(), QueryError> {
        ends.check(self.graph)?;
        if !others.is_empty() {
            self.edges = others.merge(self.graph, ends)?.into();
            self.merged = [&others.from[..], &others.to].concat();
        }
        Ok(())
    }

    pub fn merged(&self) -> &[VertexId] {
        &self.merged
    }

    pub fn edges(&self) -> &[Edge] {
        &self.edges
    }

    /// Looks up a numeric edge column, and leaves out the edges that are blank in it.
    pub fn column(&mut self, name: &str) -> Result<&'a Numbers, QueryError> {
        let numbers = edge_numbers(self.graph, name)?;
        for edge in (0..numbers.len()).filter(|&edge| numbers.units(edge).is_none()) {
            self.leave_out_blank(edge as EdgeId, name);
        }
        Ok(numbers)
    }

    pub fn leave_out_blank(&mut self, edge: EdgeId, column: &str) {
        self.bars[edge as usize] |= BLANK;
        if !self.blank_columns.iter().any(|known| known == column) {
            self.blank_columns.push(column.to_owned());
        }
    }

    pub fn leave_out_past_limit(&mut self, edge: EdgeId) {
        self.bars[edge as usize] |= PAST_LIMIT;
    }

    /// As [`Self::column`], for a column to be added up: a negative number on an edge not avoided is refused.
    pub fn summed_column(&mut self, name: &str) -> Result<&'a Numbers, QueryError> {
        let numbers = edge_numbers(self.graph, name)?;
        if numbers.is_full_and_not_negative() {
            return Ok(numbers);
        }
        self.column(name)?;
        let negative =
            |&edge: &usize| self.bars[edge] & AVOIDED == 0 && numbers.units(edge).is_some_and(i64::is_negative);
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
            if let Some(closed) = closed.get_mut(vertex as usize) {
                *closed = true;
            }
        }
        let mut bar = |edge: usize| {
            if let Some(bars) = self.bars.get_mut(edge) {
                *bars |= AVOIDED;
            }
        };
        let meets_closed = |(_, edge): &(usize, &Edge)| closed[edge.from as usize] || closed[edge.to as usize];
        self.edges.iter().enumerate().filter(meets_closed).for_each(|(id, _)| bar(id));
        avoid.edges.iter().for_each(|&edge| bar(edge as usize));
        for (column, value) in &avoid.values {
            if let Some(cells) = self.graph.edge_column(column).and_then(|column| column.texts()) {
                cells.iter().enumerate().filter(|(_, cell)| cell == value).for_each(|(id, _)| bar(id));
            }
        }
    }

    #[inline]
    pub fn allows(&self, edge: EdgeId) -> bool {
        self.bars[edge as usize] == 0
    }

    pub fn usable(&self) -> Usable<'_> {
        Usable { vertex_count: self.graph.vertex_count(), edges: &self.edges, bars: &self.bars }
    }

    pub fn forward(&self) -> Adjacency {
        self.usable().forward()
    }

    /// Wraps a solver's result, working out the reason when there is no path.
    pub fn answer<Finding>(&self, ends: Ends, finding: Option<Finding>) -> Answer<Finding> {
        self.conclude(finding.ok_or_else(|| self.why_no_path(ends)))
    }

    pub fn conclude<Finding>(&self, finding: Result<Finding, NoPath>) -> Answer<Finding> {
        let mut notes = self.notes.clone();
        let mut left_out = 0;
        if !self.blank_columns.is_empty() {
            left_out = self.bars.iter().filter(|&&bars| bars & BLANK != 0).count();
            let edges = if left_out == 1 { "edge was" } else { "edges were" };
            let columns = self.blank_columns.join(" or ");
            notes.insert(0, format!("{} {edges} left out for a blank in {columns}.", group_thousands(left_out)));
        }
        Answer { finding, left_out, notes, out_of_budget: false }
    }

    fn why_no_path(&self, Ends { from, to }: Ends) -> NoPath {
        let size = self.graph.vertex_count();
        let edges = &self.edges;
        let joins = |links: Adjacency| fewest_edges(&links, from, Some(to), |_| true).reaches(to);
        let joins_without =
            |bars: u8| joins(Adjacency::forward(size, edges, |edge| self.bars[edge as usize] & bars == 0));
        if !joins(Adjacency::undirected(size, edges, |_| true)) {
            return NoPath::OtherComponent;
        }
        let causes = [(0, NoPath::OneWayEdges), (BLANK, NoPath::Blanks), (BLANK | AVOIDED, NoPath::Avoided)];
        causes.into_iter().find(|&(bars, _)| !joins_without(bars)).map_or(NoPath::Limits, |(_, cause)| cause)
    }
}

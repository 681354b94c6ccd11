//! The part of a graph that one question may use, and the checks every question shares.

use std::borrow::Cow;

use super::times::{looks_like_time, time_columns};
use super::{Answer, Avoid, Ends, NoPath, OtherEnds, QueryError, edge_numbers};
use crate::graph::{Adjacency, Edge, EdgeId, Graph, Numbers, VertexId};
use crate::solve::Usable;
use crate::solve::search::fewest_edges;
use crate::text::group_thousands;

/// Bit flags for the reasons why an edge may not be used. An edge can have several.
const BLANK: u8 = 1;
const AVOIDED: u8 = 2;
const PAST_LIMIT: u8 = 4;

/// The edges that a question may use. A scope starts with all edges. It leaves out more as the question looks up its
/// columns and applies what it avoids.
pub(crate) struct Scope<'a> {
    graph: &'a Graph,
    edges: Cow<'a, [Edge]>,
    /// The other starts and ends. In `edges` they are replaced by the question's own start and end.
    merged: Vec<VertexId>,
    /// For each edge, the flags for why it may not be used. It is 0 for a usable edge.
    exclusions: Vec<u8>,
    blank_columns: Vec<String>,
    pub notes: Vec<String>,
}

impl<'a> Scope<'a> {
    pub fn new(graph: &'a Graph) -> Self {
        let edges = graph.edges().into();
        let exclusions = vec![0; graph.edges().len()];
        Self { graph, edges, merged: vec![], exclusions, blank_columns: vec![], notes: vec![] }
    }

    /// As [`Self::new`], for a question about travel that does not check connections. If the edges have times, it adds
    /// a note that they are not checked.
    pub fn untimed(graph: &'a Graph) -> Self {
        let note = time_columns(graph, looks_like_time).map(|[departs, arrives]| {
            format!(
                "This answer does not check the times in {departs} and {arrives}, so a leg may leave before the one \
                 before it arrives."
            )
        });
        Self { notes: note.into_iter().collect(), ..Self::new(graph) }
    }

    /// Adds a sentence to the answer's notes, unless it is already there.
    pub fn note(&mut self, sentence: String) {
        if !self.notes.contains(&sentence) {
            self.notes.push(sentence);
        }
    }

    /// Checks the ends, and merges all starts into one vertex and all ends into another. Pass each path that is found
    /// to [`OtherEnds::unmerge`].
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
        self.exclusions[edge as usize] |= BLANK;
        if !self.blank_columns.iter().any(|known| known == column) {
            self.blank_columns.push(column.to_owned());
        }
    }

    pub fn leave_out_past_limit(&mut self, edge: EdgeId) {
        self.exclusions[edge as usize] |= PAST_LIMIT;
    }

    /// As [`Self::column`], for a column that will be added up. A negative number is an error, unless its edge is
    /// avoided.
    pub fn summed_column(&mut self, name: &str) -> Result<&'a Numbers, QueryError> {
        let numbers = edge_numbers(self.graph, name)?;
        if numbers.is_full_and_not_negative() {
            return Ok(numbers);
        }
        self.column(name)?;
        let negative =
            |&edge: &usize| self.exclusions[edge] & AVOIDED == 0 && numbers.units(edge).is_some_and(i64::is_negative);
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
        let mut is_avoided = vec![false; self.graph.vertex_count()];
        for &vertex in avoid.vertices.iter().filter(|&&vertex| vertex != ends.from && vertex != ends.to) {
            if let Some(is_avoided) = is_avoided.get_mut(vertex as usize) {
                *is_avoided = true;
            }
        }
        let mut mark_avoided = |edge: usize| {
            if let Some(exclusions) = self.exclusions.get_mut(edge) {
                *exclusions |= AVOIDED;
            }
        };
        let touches_avoided_vertex =
            |(_, edge): &(usize, &Edge)| is_avoided[edge.from as usize] || is_avoided[edge.to as usize];
        self.edges.iter().enumerate().filter(touches_avoided_vertex).for_each(|(id, _)| mark_avoided(id));
        avoid.edges.iter().for_each(|&edge| mark_avoided(edge as usize));
        for (column, value) in &avoid.values {
            if let Some(cells) = self.graph.edge_column(column).and_then(|column| column.texts()) {
                cells.iter().enumerate().filter(|(_, cell)| cell == value).for_each(|(id, _)| mark_avoided(id));
            }
        }
    }

    #[inline]
    pub fn allows(&self, edge: EdgeId) -> bool {
        self.exclusions[edge as usize] == 0
    }

    pub fn usable(&self) -> Usable<'_> {
        Usable { vertex_count: self.graph.vertex_count(), edges: &self.edges, exclusions: &self.exclusions }
    }

    pub fn forward(&self) -> Adjacency {
        self.usable().forward()
    }

    /// Builds the answer from a solver's result. If there is no path, it finds out why.
    pub fn answer<Finding>(&self, ends: Ends, finding: Option<Finding>) -> Answer<Finding> {
        self.conclude(finding.ok_or_else(|| self.why_no_path(ends)))
    }

    /// Builds the answer, with the notes and the number of edges that were left out.
    pub fn conclude<Finding>(&self, finding: Result<Finding, NoPath>) -> Answer<Finding> {
        let mut notes = self.notes.clone();
        let mut left_out = 0;
        if !self.blank_columns.is_empty() {
            left_out = self.exclusions.iter().filter(|&&exclusions| exclusions & BLANK != 0).count();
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
        let joins_without = |exclusions: u8| {
            joins(Adjacency::forward(size, edges, |edge| self.exclusions[edge as usize] & exclusions == 0))
        };
        if !joins(Adjacency::undirected(size, edges, |_| true)) {
            return NoPath::OtherComponent;
        }
        let causes = [(0, NoPath::OneWayEdges), (BLANK, NoPath::Blanks), (BLANK | AVOIDED, NoPath::Avoided)];
        causes
            .into_iter()
            .find(|&(exclusions, _)| !joins_without(exclusions))
            .map_or(NoPath::Limits, |(_, cause)| cause)
    }
}

//! Checks a question, converts its numbers to integers, and converts the results back to decimals.

use super::{Question, Ranked, find_tree};
use crate::graph::{Decimal, EdgeId, Graph, Numbers, VertexId};
use crate::query::{QueryError, Scope, vertex_numbers};
use crate::solve::median::{Choice, Decomposition, Tree};
use crate::solve::search::Total;
use crate::text::group_thousands;

pub(crate) struct Setup<'a> {
    pub scope: Scope<'a>,
    pub tree: Tree,
    /// The tree's edges in file order.
    pub edges: Vec<EdgeId>,
    pub lengths: ScaledColumn<'a>,
    pub demands: Vec<ScaledColumn<'a>>,
    /// The longest path allowed, on the scale of `lengths`.
    pub limit: Total,
}

/// A column's integers in the tree's order.
pub(crate) struct ScaledColumn<'a> {
    name: &'a str,
    pub units: Vec<i64>,
    scale: i32,
}

impl<'a> Setup<'a> {
    pub fn new(graph: &'a Graph, question: &'a Question, second_demand: Option<&'a str>) -> Result<Self, QueryError> {
        if graph.vertex_count() == 0 {
            return Err(QueryError::Unsuitable("This graph has no vertices.".to_owned()));
        }
        if let Some(limit) = question.max_length.filter(|limit| limit.is_negative()) {
            return Err(QueryError::Unsuitable(format!("The length limit is {limit}, and it cannot be negative.")));
        }
        let mut scope = Scope::new(graph);
        let length_column = scope.summed_column(&question.length)?;
        let mut demand_columns = vec![];
        for name in [question.demand.as_str()].into_iter().chain(second_demand) {
            demand_columns.push((name, demand_column(graph, name, &mut scope)?));
        }
        if graph.is_directed() {
            scope.notes.push("One-way edges count as two-way: a median path ignores direction.".to_owned());
        }

        let mut edges: Vec<EdgeId> = (0..graph.edges().len() as EdgeId).filter(|&edge| scope.allows(edge)).collect();
        let mut tree = find_tree::as_tree(graph, &edges);
        if tree.is_none() && question.spanning_tree {
            let root = find_tree::keep_spanning_tree(graph, &mut edges, length_column, demand_columns[0].1, &mut scope);
            tree = Tree::new(graph.vertex_count(), graph.edges(), &edges, root);
        }
        let tree = tree.ok_or_else(|| find_tree::why_not_a_tree(graph, &edges, &question.length))?;

        let mut lengths = ScaledColumn::new(&question.length, length_column, tree.edges());
        let mut demands: Vec<_> =
            demand_columns.iter().map(|&(name, numbers)| ScaledColumn::new(name, numbers, tree.vertices())).collect();
        if tree.vertex_count() < graph.vertex_count() {
            scope.notes.push(unserved_note(graph, &tree, &demand_columns, &demands));
        }
        round_to_avoid_overflow(&mut lengths, &mut demands, &mut scope.notes);
        let limit = question.max_length.map_or(Total::MAX, |limit| limit.units_within(lengths.scale));
        Ok(Self { scope, tree, edges, lengths, demands, limit })
    }

    /// Returns the tree's decomposition, with costs from demand column number `column`, which is 0 or 1.
    pub fn decompose(&self, column: usize) -> Decomposition {
        Decomposition::new(&self.tree, &self.lengths.units, &self.demands[column].units)
    }

    pub fn cost(&self, column: usize, units: Total) -> Decimal {
        Decimal::new(units, self.lengths.scale + self.demands[column].scale)
    }

    pub fn ranked(&self, choice: &Choice) -> Ranked {
        let path = self.tree.path(choice.ends);
        Ranked { cost: self.cost(0, choice.cost), length: self.lengths.decimal(choice.length), path }
    }
}

impl<'a> ScaledColumn<'a> {
    fn new(name: &'a str, numbers: &Numbers, rows: impl Iterator<Item = u32>) -> Self {
        Self { name, units: rows.map(|row| numbers.units(row as usize).unwrap_or(0)).collect(), scale: numbers.scale() }
    }

    pub fn decimal(&self, units: Total) -> Decimal {
        Decimal::new(units, self.scale)
    }

    fn total(&self) -> Total {
        self.units.iter().copied().map(Total::from).sum()
    }

    /// Rounds off as many last digits as are needed to bring the total down to `most`.
    fn round_within(&mut self, most: Total, notes: &mut Vec<String>) {
        let total = self.total();
        let Some(digits @ 1..) = (0..=18).find(|&digits| total / (10 as Total).pow(digits) <= most) else { return };
        let divisor = 10i64.pow(digits);
        self.scale -= digits as i32;
        if self.units.iter().any(|units| units % divisor != 0) {
            let name = self.name;
            let step = self.decimal(1);
            notes.push(format!("{name} was rounded to the nearest {step}, so that length × demand fits in 38 digits."));
        }
        self.units.iter_mut().for_each(|units| *units = (*units + divisor / 2) / divisor);
    }
}

/// Rounds the columns, if necessary, so that no cost can overflow. A cost is at most total length × total demand, and
/// the solver adds a few costs together. A column is rounded only if it uses more than half of the available digits.
fn round_to_avoid_overflow(lengths: &mut ScaledColumn, demands: &mut [ScaledColumn], notes: &mut Vec<String>) {
    const MAX_PRODUCT: Total = Total::MAX / 8;
    let demand = demands.iter().map(ScaledColumn::total).max().unwrap_or_default();
    lengths.round_within((MAX_PRODUCT / demand.max(1)).max(MAX_PRODUCT.isqrt()), notes);
    let most = MAX_PRODUCT / lengths.total().max(1);
    demands.iter_mut().for_each(|demand| demand.round_within(most, notes));
}

fn demand_column<'a>(graph: &'a Graph, name: &str, scope: &mut Scope) -> Result<&'a Numbers, QueryError> {
    let numbers = vertex_numbers(graph, name)?;
    let mut blanks = 0;
    for row in 0..numbers.len() {
        match numbers.units(row) {
            None => blanks += 1,
            Some(0..) => {}
            Some(units) => {
                let place = format!("Vertex {}", graph.name(row as VertexId));
                return Err(QueryError::Negative { place, column: name.to_owned(), value: numbers.decimal(units) });
            }
        }
    }
    if blanks > 0 {
        let have = if blanks == 1 { "vertex has" } else { "vertices have" };
        scope.notes.push(format!("{} {have} a blank {name}, counted as 0.", group_thousands(blanks)));
    }
    Ok(numbers)
}

/// Returns a note on the vertices and the demand that are outside the tree's component.
fn unserved_note(graph: &Graph, tree: &Tree, columns: &[(&str, &Numbers)], served: &[ScaledColumn]) -> String {
    let lost = columns.iter().zip(served).map(|((name, all), served)| {
        let lost = all.sum().checked_sub(served.decimal(served.total())).unwrap_or_default();
        format!("{lost} of the {} {name}", all.sum())
    });
    let count = graph.vertex_count() - tree.vertex_count();
    format!(
        "The graph is in several pieces, and only the one with the most demand is served. That leaves out {} {}, with {}.",
        group_thousands(count),
        if count == 1 { "vertex" } else { "vertices" },
        lost.collect::<Vec<_>>().join(" and ")
    )
}

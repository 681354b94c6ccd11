//! Connects a criterion to a graph's columns. The solvers work with integer scores, where lower is better. A
//! `BoundCriterion` gives them the integers, and converts their scores back to values.

use std::borrow::Cow;

use super::{Aim, Avoid, Criterion, Ends, QueryError, Scope, vertex_numbers};
use crate::graph::{Decimal, Graph, Numbers, VertexId};
use crate::solve::measure::{Costs, Measure};
use crate::solve::search::Total;
use crate::text::group_thousands;

pub(crate) struct BoundCriterion<'a> {
    pub measure: Measure<'a>,
    scale: i32,
    negated: bool,
}

impl<'a> BoundCriterion<'a> {
    /// Checks a question. Returns the edges that it may use, and a `BoundCriterion` for each criterion.
    pub fn bind(
        graph: &'a Graph,
        ends: Ends,
        criteria: &[Criterion],
        avoid: &Avoid,
    ) -> Result<(Scope<'a>, Vec<Self>), QueryError> {
        ends.check(graph)?;
        let mut scope = Scope::untimed(graph);
        Self::bind_in(&mut scope, graph, ends, criteria, avoid).map(|bound_criteria| (scope, bound_criteria))
    }

    /// As [`Self::bind`], but it removes edges from an existing scope. The caller must have checked the ends.
    pub fn bind_in(
        scope: &mut Scope<'a>,
        graph: &'a Graph,
        ends: Ends,
        criteria: &[Criterion],
        avoid: &Avoid,
    ) -> Result<Vec<Self>, QueryError> {
        if *avoid != Avoid::default() {
            scope.avoid(avoid, ends);
        }
        let mut bound_criteria = Vec::new();
        for criterion in criteria {
            let column = &criterion.column;
            let bound = |measure, scale| Self { measure, scale, negated: criterion.aim == Aim::Widest };
            let sum = |edges, stops, scale| bound(Measure::Sum(Costs { edges, stops }), scale);
            bound_criteria.push(match (criterion.aim, &criterion.stop_cost) {
                (Aim::Hops, _) => sum(vec![1; graph.edges().len()].into(), vec![], 0),
                (Aim::Sum, None) => {
                    let numbers = scope.summed_column(column)?;
                    sum(numbers.raw().into(), vec![], numbers.scale())
                }
                (Aim::Sum, Some(stop_cost)) => {
                    let edges = scope.summed_column(column)?;
                    let stops = stop_costs(graph, ends, stop_cost, avoid, scope)?;
                    let (both, rounded) = Numbers::pack(edges.iter().chain(stops.iter().copied().map(Some)));
                    if rounded {
                        scope.note(format!("To be added up, {column} and {stop_cost} were rounded to 18 digits."));
                    }
                    let (edges, stops) = both.raw().split_at(edges.len());
                    sum(edges.to_vec().into(), stops.to_vec(), both.scale())
                }
                (aim, _) => {
                    let numbers = scope.column(column)?;
                    let measure = match aim {
                        Aim::Widest => Measure::Peak(numbers.raw().iter().map(|units| units.wrapping_neg()).collect()),
                        Aim::Minimax => Measure::Peak(Cow::Borrowed(numbers.raw())),
                        _ => Measure::Range(Cow::Borrowed(numbers.raw())),
                    };
                    bound(measure, numbers.scale())
                }
            });
        }
        Ok(bound_criteria)
    }

    pub fn into_owned(self) -> BoundCriterion<'static> {
        BoundCriterion { measure: self.measure.into_owned(), scale: self.scale, negated: self.negated }
    }

    /// Converts a score, or one of the measure's weights, to a value of the column.
    pub fn value(&self, score: impl Into<Total>) -> Decimal {
        let score = score.into();
        Decimal::new(if self.negated { -score } else { score }, self.scale)
    }

    /// Returns the highest score whose value is no worse than `limit`. The limit may lie between two scores, or outside
    /// the range of all scores.
    pub fn worst_score_within(&self, limit: Decimal) -> Total {
        let on_overflow = if limit.is_negative() { -Total::MAX } else { Total::MAX };
        let nearest = limit.units_at(self.scale).unwrap_or(on_overflow);
        match Decimal::new(nearest, self.scale) {
            value if self.negated => -nearest - Total::from(value < limit),
            value => nearest - Total::from(value > limit),
        }
    }
}

/// Returns the cost of stopping at each vertex. A path never stops at its ends or at an avoided vertex, so their cells
/// are ignored.
fn stop_costs(
    graph: &Graph,
    ends: Ends,
    column: &str,
    avoid: &Avoid,
    scope: &mut Scope,
) -> Result<Vec<Decimal>, QueryError> {
    let mut cells: Vec<_> = vertex_numbers(graph, column)?.iter().collect();
    for &vertex in avoid.vertices.iter().chain(&[ends.from, ends.to]).chain(scope.merged()) {
        if let Some(cell) = cells.get_mut(vertex as usize) {
            *cell = Some(Decimal::ZERO);
        }
    }
    let costs: Vec<_> = cells.iter().map(|cell| cell.unwrap_or_default()).collect();
    if let Some(vertex) = costs.iter().position(|cost| cost.is_negative()) {
        let place = format!("Vertex {}", graph.name(vertex as VertexId));
        return Err(QueryError::Negative { place, column: column.to_owned(), value: costs[vertex] });
    }
    let blanks = cells.iter().filter(|cell| cell.is_none()).count();
    if blanks > 0 {
        let vertices = if blanks == 1 { "vertex is" } else { "vertices are" };
        scope.note(format!("{} {vertices} blank in {column}; a stop there counts as 0.", group_thousands(blanks)));
    }
    Ok(costs)
}

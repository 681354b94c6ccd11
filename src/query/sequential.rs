//! Sequential optimisation. It keeps the best paths by the first criterion, then the best of those by the second
//! criterion, and so on.

use serde::{Deserialize, Serialize};

use super::{Aim, Answer, Avoid, BoundCriterion, Criterion, Ends, OtherEnds, Progress, QueryError, Scope, WorkLimit};
use crate::graph::{Decimal, EdgeId, Graph, Path, VertexId};
use crate::solve::Budget;
use crate::solve::sequential::{Arc, Survivors};
use crate::text::group_thousands;

/// The budget for listing tied paths. There can be exponentially many.
const TIE_STEPS: u64 = 100_000_000;
const MAX_DRAWN_VERTICES: usize = 8;
const MAX_DRAWN_ARCS: usize = 300;

/// Which paths survive these criteria, in this order?
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Question {
    /// The start and the end.
    pub ends: Ends,
    /// One or more criteria. None of them may be a range.
    pub criteria: Vec<Criterion>,
    /// The vertices and edges to avoid.
    pub avoid: Avoid,
    /// How many of the tied optimal paths to list.
    pub ties: usize,
}

impl Question {
    /// Makes a question that avoids nothing and lists no ties.
    pub fn new(ends: Ends, criteria: Vec<Criterion>) -> Self {
        Self { ends, criteria, avoid: Avoid::default(), ties: 0 }
    }
}

/// The result of each stage, and the optimal path.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Finding {
    /// The number of walks in the layered graph before the first stage, in decimal digits. It is `None` if the graph is
    /// too large for counting.
    pub walks: Option<String>,
    /// One stage for each criterion.
    pub stages: Vec<Stage>,
    /// The optimal path with the fewest edges.
    pub path: Path,
    /// The optimal paths, fewest edges first, starting with `path`.
    pub ties: Vec<Path>,
    /// True if there are more optimal paths than the question asked for. It is also true if the listing stopped early,
    /// because there may be more.
    pub more_ties: bool,
    /// True if the listing of ties reached a limit on work or memory. The stages and the path are still exact.
    #[serde(default)]
    pub ties_cut_short: bool,
}

/// The result of applying one criterion.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Stage {
    /// The best value among the paths that reached this stage.
    pub value: Decimal,
    /// The number of walks that survive, in decimal digits. It is `None` if the graph is too large for counting.
    pub walks: Option<String>,
    /// The edges that lie on a surviving walk.
    pub edges: Vec<EdgeId>,
}

/// The layered graph of Mahayni's thesis, for drawing. Layer 0 holds the start, and the last layer holds the end. Each
/// layer between them holds a copy of every vertex in `inner`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[doc(hidden)]
pub struct Layers {
    pub inner: Vec<VertexId>,
    /// Every arc that lies on a walk from the start to the end.
    pub arcs: Vec<LayerArc>,
}

/// An arc from the vertex `from` in `layer` to the vertex `to` in the next layer. If `to` is the end, the arc goes to
/// the last layer.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[doc(hidden)]
pub struct LayerArc {
    pub layer: u32,
    pub from: VertexId,
    pub to: VertexId,
    pub edge: EdgeId,
    /// How many stages it survives.
    pub survives: u32,
}

/// Applies the criteria in order. Each stage takes O(E log V), and counting its walks O(VE) additions. Walks are
/// counted for every graph of up to 200 vertices, and for sparse ones of up to 500.
///
/// ```
/// use pathlens::graph::{Column, Edge, Graph};
/// use pathlens::query::{Ends, sequential};
///
/// let flights = [(0, 2), (0, 1), (1, 2)].map(|(from, to)| Edge { from, to, one_way: true });
/// let columns = vec![Column::of_integers("fare", &[70, 30, 40]), Column::of_integers("kg", &[20, 23, 30])];
/// let graph = Graph::new(["A", "B", "C"].into_iter().collect(), flights.to_vec(), vec![], columns)?;
///
/// let question = sequential::Question::new(Ends { from: 0, to: 2 }, vec!["sum:fare".parse()?, "widest:kg".parse()?]);
/// let finding = sequential::answer(&graph, &question, &mut |_| {})?.finding?;
/// assert_eq!(finding.stages[0].walks.as_deref(), Some("2"));
/// assert_eq!(finding.stages[1].value, 23.into());
/// assert_eq!(finding.path.vertices, [0, 1, 2]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn answer(graph: &Graph, question: &Question, progress: Progress) -> Result<Answer<Finding>, QueryError> {
    answer_within(graph, question, &OtherEnds::default(), WorkLimit::default(), progress)
}

/// As [`answer`], with other starts and ends, and with another budget for listing ties. When walks are counted, all
/// starts count as one vertex, and so do all ends.
pub fn answer_within(
    graph: &Graph,
    question: &Question,
    other_ends: &OtherEnds,
    budget: WorkLimit,
    progress: Progress,
) -> Result<Answer<Finding>, QueryError> {
    let (mut scope, bound_criteria, survivors) = begin_with_other_ends(graph, question, other_ends)?;
    let Some(mut survivors) = survivors else { return Ok(scope.answer(question.ends, None)) };
    let walks = survivors.is_countable().then(|| survivors.count_walks());
    let mut stages: Vec<Stage> = Vec::new();
    for bound in &bound_criteria {
        let arcs_before = survivors.arcs().len();
        let walks_before = stages.last().map_or(&walks, |stage| &stage.walks);
        let value = bound.value(survivors.keep_best(&bound.measure));
        let walks = match walks_before {
            Some(_) if survivors.arcs().len() < arcs_before => Some(survivors.count_walks()),
            unchanged => unchanged.clone(),
        };
        stages.push(Stage { value, walks, edges: survivors.edges() });
    }
    let mut budget = Budget::new(budget.steps(TIE_STEPS), progress);
    let (ties, finished) = survivors.paths(question.ties.saturating_add(1), &mut budget);
    if !finished {
        scope.notes.push(format!("Listing tied paths reached its limit after {}.", group_thousands(ties.len())));
    }
    let more_ties = !finished || ties.len() > question.ties;
    let unmerge = |path| other_ends.unmerge(graph, path);
    let path = unmerge(survivors.first_path());
    let ties = ties.into_iter().take(question.ties).map(unmerge).collect();
    let finding = Finding { walks, stages, path, ties, more_ties, ties_cut_short: !finished };
    Ok(Answer { out_of_budget: !finished && budget.is_spent(), ..scope.conclude(Ok(finding)) })
}

/// Returns the layered graph, with the number of stages that each arc survives. The finding is `None` if the graph is
/// too large to draw.
#[doc(hidden)]
pub fn layers(graph: &Graph, question: &Question) -> Result<Answer<Option<Layers>>, QueryError> {
    let (scope, bound_criteria, survivors) = begin(graph, question)?;
    let drawn = survivors.map(|mut survivors| {
        if graph.vertex_count() > MAX_DRAWN_VERTICES {
            return None;
        }
        let unrolled = survivors.unroll();
        if unrolled.len() > MAX_DRAWN_ARCS {
            return None;
        }
        let new_arc = |&(layer, Arc { from, to, edge })| LayerArc { layer, from, to, edge, survives: 0 };
        let mut arcs: Vec<_> = unrolled.iter().map(new_arc).collect();
        for bound in &bound_criteria {
            survivors.keep_best(&bound.measure);
            let surviving = survivors.unroll();
            arcs.iter_mut()
                .zip(&unrolled)
                .for_each(|(drawn, arc)| drawn.survives += u32::from(surviving.contains(arc)));
        }
        let Ends { from, to } = question.ends;
        let inner = (0..graph.vertex_count() as VertexId).filter(|&vertex| vertex != from && vertex != to).collect();
        Some(Layers { inner, arcs })
    });
    Ok(scope.answer(question.ends, drawn))
}

type Beginning<'a> = (Scope<'a>, Vec<BoundCriterion<'a>>, Option<Survivors>);

/// Checks the question, and finds the walks that enter the first stage.
pub(crate) fn begin<'a>(graph: &'a Graph, question: &Question) -> Result<Beginning<'a>, QueryError> {
    begin_with_other_ends(graph, question, &OtherEnds::default())
}

fn begin_with_other_ends<'a>(
    graph: &'a Graph,
    question: &Question,
    other_ends: &OtherEnds,
) -> Result<Beginning<'a>, QueryError> {
    let Question { ends, criteria, avoid, .. } = question;
    if criteria.is_empty() {
        return Err(QueryError::Unsuitable("Give at least one criterion to optimise.".to_owned()));
    }
    if let Some(range) = criteria.iter().find(|criterion| criterion.aim == Aim::Range) {
        return Err(QueryError::Unsuitable(format!(
            "“{range}” cannot be a stage: parts of two paths with the lowest range can join into a worse one, so no \
             set of edges holds just the best. Use it in a Pareto front, or find the least deviant path."
        )));
    }
    let mut scope = Scope::untimed(graph);
    scope.merge_ends(*ends, other_ends)?;
    let bound_criteria = BoundCriterion::bind_in(&mut scope, graph, *ends, criteria, avoid)?;
    let survivors =
        Survivors::new(graph.vertex_count(), scope.edges(), [ends.from, ends.to], |edge| scope.allows(edge));
    Ok((scope, bound_criteria, survivors))
}

//! Answers the questions about median paths.

use super::{Curve, Finding, Front, Point, Question, Ranked, Setup};
use crate::graph::{Adjacency, EdgeId, Graph, Link, Path};
use crate::query::{Answer, Progress, QueryError, WorkLimit};
use crate::solve::median::{Choice, Event, best, cost_curve, pareto_front, supported};
use crate::solve::search::Total;
use crate::solve::{Budget, Observer, Silent};

/// The most paths in one answer, and the most edges in all of them together. The first path is always given.
const MAX_PATHS: usize = 500_000;
const MAX_EDGES: u64 = 12_000_000;
const FRONT_STEPS: u64 = 200_000_000;
const CURVE_STEPS: u64 = 8_000_000;
/// A sampled curve solves the problem once for each sample. The number of samples times the number of vertices is about
/// this.
const SAMPLED_VERTICES: usize = 500_000;

/// Lists the best paths by cost, then by length, then by fewest edges, then by their ends in vertex order.
///
/// ```
/// use pathlens::graph::{Column, Edge, Graph};
/// use pathlens::query::median;
///
/// let edges = [(0, 1), (1, 2), (1, 3)].map(|(from, to)| Edge { from, to, one_way: false });
/// let (people, km) = (Column::of_integers("people", &[5, 0, 4, 1]), Column::of_integers("km", &[2, 2, 3]));
/// let graph = Graph::new(["A", "B", "C", "D"].into_iter().collect(), edges.to_vec(), vec![people], vec![km])?;
///
/// let found = median::answer(&graph, &median::Question::new("km", "people"), &mut |_| {})?.finding?;
/// assert_eq!(found.paths[0].path.vertices, [0, 1, 2]);
/// assert_eq!(found.paths[0].cost, 3.into());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
///
/// Refuses a negative length, demand or limit, a count of 0, and a graph that is not a tree unless the question asks
/// for its spanning tree.
pub fn answer(graph: &Graph, question: &Question, progress: Progress) -> Result<Answer<Finding>, QueryError> {
    let setup = Setup::new(graph, question, None)?;
    let (paths, complete) = setup.list(question.top, &mut Silent, progress)?;
    let diameter = setup.lengths.decimal(setup.tree.diameter(&setup.lengths.units));
    Ok(setup.scope.conclude(Ok(Finding { paths, tree: setup.edges, diameter, complete })))
}

impl Setup<'_> {
    /// Returns the `top` best paths, and false if a limit on work or memory shortened the list.
    pub fn list(
        &self,
        top: usize,
        observer: &mut impl Observer<Event>,
        progress: Progress,
    ) -> Result<(Vec<Ranked>, bool), QueryError> {
        if top == 0 {
            return Err(QueryError::Unsuitable("Ask for at least one path.".to_owned()));
        }
        let (choices, complete) = best(self.decompose(0), self.limit, top.min(MAX_PATHS + 1), observer, progress);
        let kept = count_that_fits(choices.iter()).min(MAX_PATHS);
        Ok((choices[..kept].iter().map(|choice| self.ranked(choice)).collect(), complete && kept == choices.len()))
    }
}

/// Returns how many of the first paths fit in memory when all their edges are listed.
fn count_that_fits<'a>(choices: impl Iterator<Item = &'a Choice>) -> usize {
    let mut edges = 0;
    let has_room = |choice: &&Choice| {
        let before = edges;
        edges += u64::from(choice.hops);
        before <= MAX_EDGES
    };
    choices.take_while(has_room).count()
}

/// Finds the Pareto front of the question's demand column against `second_demand`, among the paths within the length
/// limit. It ignores the question's `top`.
///
/// ```
/// use pathlens::graph::{Column, Edge, Graph};
/// use pathlens::query::median;
///
/// let demands = vec![Column::of_integers("homes", &[3, 0]), Column::of_integers("jobs", &[0, 2])];
/// let edges = vec![Edge { from: 0, to: 1, one_way: false }];
/// let graph = Graph::new(["A", "B"].into_iter().collect(), edges, demands, vec![Column::of_integers("km", &[5])])?;
///
/// let mut question = median::Question::new("km", "homes");
/// question.max_length = Some(4.into());
/// let front = median::front(&graph, &question, "jobs", &mut |_| {})?.finding?;
/// assert_eq!(front.points[0].values, [0.into(), 10.into()]);
/// assert_eq!(front.points[1].values, [15.into(), 0.into()]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
///
/// As [`answer`].
pub fn front(
    graph: &Graph,
    question: &Question,
    second_demand: &str,
    progress: Progress,
) -> Result<Answer<Front>, QueryError> {
    front_within(graph, question, second_demand, WorkLimit::default(), progress)
}

/// As [`front`], with another budget.
pub fn front_within(
    graph: &Graph,
    question: &Question,
    second_demand: &str,
    budget: WorkLimit,
    progress: Progress,
) -> Result<Answer<Front>, QueryError> {
    let setup = Setup::new(graph, question, Some(second_demand))?;
    let decompositions = [0, 1].map(|column| setup.decompose(column));
    let mut budget = Budget::new(budget.steps(FRONT_STEPS), progress);
    let (stairs, searched) = pareto_front(decompositions, setup.limit, &mut budget);
    let kept = count_that_fits(stairs.iter().map(|stair| &stair.choice));
    let points = stairs[..kept].iter().zip(supported(&stairs)).map(|(stair, supported)| {
        let Ranked { cost, length, path } = setup.ranked(&stair.choice);
        Point { values: [cost, setup.cost(1, stair.second)], length, supported, path }
    });
    let front = Front { points: points.collect(), complete: searched && kept == stairs.len() };
    Ok(Answer { out_of_budget: !searched, ..setup.scope.conclude(Ok(front)) })
}

/// Finds the best cost at every length limit. It ignores the question's `max_length` and `top`.
#[doc(hidden)]
pub fn curve(graph: &Graph, question: &Question, progress: Progress) -> Result<Answer<Curve>, QueryError> {
    let question = Question { max_length: None, ..question.clone() };
    let setup = Setup::new(graph, &question, None)?;
    let exact = cost_curve(setup.decompose(0), &mut Budget::new(CURVE_STEPS, &mut |_| {}));
    let complete = exact.is_some();
    let choices = exact.unwrap_or_else(|| sample_curve(&setup, progress));
    let steps = choices.iter().map(|choice| [setup.lengths.decimal(choice.length), setup.cost(0, choice.cost)]);
    Ok(setup.scope.conclude(Ok(Curve { steps: steps.collect(), complete })))
}

/// Returns the best paths at evenly spaced length limits, up to the length of the best path with no limit.
fn sample_curve(setup: &Setup, progress: Progress) -> Vec<Choice> {
    let solve = |limit: Total| best(setup.decompose(0), limit, 1, &mut Silent, &mut |_| {}).0[0];
    let count = (SAMPLED_VERTICES / setup.tree.vertex_count()).clamp(8, 100);
    let unlimited = solve(Total::MAX);
    let mut samples = vec![];
    for index in 0..count {
        progress((index + 1) as f32 / (count + 1) as f32);
        samples.push(solve(unlimited.length * index as Total / count as Total));
    }
    samples.push(unlimited);
    samples.dedup();
    samples
}

/// Returns each vertex's next step towards `path` along the edges of `tree`. The step is `None` for a vertex that is on
/// the path or outside the tree. O(V).
#[doc(hidden)]
pub fn steps_to_path(graph: &Graph, tree: &[EdgeId], path: &Path) -> Vec<Option<Link>> {
    let mut is_unvisited = vec![false; graph.edges().len()];
    tree.iter().for_each(|&edge| is_unvisited[edge as usize] = true);
    path.edges.iter().for_each(|&edge| is_unvisited[edge as usize] = false);
    let links = Adjacency::undirected(graph.vertex_count(), graph.edges(), |edge| is_unvisited[edge as usize]);
    let mut steps = vec![None; graph.vertex_count()];
    let mut waiting = path.vertices.clone();
    while let Some(vertex) = waiting.pop() {
        for link in links.links(vertex) {
            if std::mem::take(&mut is_unvisited[link.edge as usize]) {
                steps[link.to as usize] = Some(Link { to: vertex, edge: link.edge });
                waiting.push(link.to);
            }
        }
    }
    steps
}

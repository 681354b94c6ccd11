//! Fronts of any number of sums and peaks, under limits and a timetable, by multi-objective A*.
//!
//! Partial paths leave a queue in order of their least possible scores. We drop a path if a path kept at its vertex is
//! no worse in the traded scores, the limited scores and the time of arrival.

use super::dominance::KeptPaths;
use super::exits::{Exits, Rule};
use super::front::{MAX_BYTES, MAX_PATH_EDGES, MAX_POINTS};
use super::network::Network;
use super::problem::{Limited, Problem};
use super::{hop_sweep, three_sums};
use crate::graph::{EdgeId, Path, VertexId};
use crate::solve::Budget;
use crate::solve::length::Length;
use crate::solve::measure::{Costs, Measure};
use crate::solve::queue::{Keyed, RadixQueue};
use crate::solve::search::Total;
use crate::solve::sparse::Sparse;

/// One push and one pop take about as long as scanning this many links.
const QUEUE_STEPS: usize = 24;

/// Returns a path of the fewest edges for each non-dominated tuple of scores, and true if the front is complete.
///
/// Coming back to a vertex gains nothing, so the search does not remember where a path has been. The exception is a
/// timetable in which a round trip can end before it began. If a best path then repeats a vertex, we limit that vertex
/// to one visit and start again.
pub fn front_of_many(network: &Network, problem: Problem, budget: &mut Budget) -> (Vec<Path>, bool) {
    if let Some(paths) = hop_sweep::front(network, problem) {
        return (paths, true);
    }
    if let Some(found) = three_sums::front(network, problem, budget) {
        return found;
    }
    let free_edges = vec![0; problem.timetable.map_or(0, |timetable| timetable.departs.len())];
    let mut visits: Vec<Measure> = vec![];
    loop {
        let mut limited = problem.limited.to_vec();
        limited.extend(visits.iter().map(|measure| Limited { measure, limit: 1 }));
        let mut search = Search::new(network, Problem { limited: &limited, ..problem });
        let ending = search.run(budget);
        let Ending::Repeats(vertex) = ending else { return (search.paths, ending == Ending::Complete) };
        let mut stops = vec![0; network.vertex_count()];
        stops[vertex as usize] = 1;
        visits.push(Measure::Sum(Costs { edges: free_edges[..].into(), stops }));
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Ending {
    Complete,
    CutShort,
    Repeats(VertexId),
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Label {
    /// A copy of the first score, which the queue can read without following a pointer.
    key: i64,
    /// A row, as [`Problem`] describes. Each score is the least that the path can have at the end.
    scores: Box<[Total]>,
    trail: Trail,
}

impl Label {
    fn new(scores: &[Total], trail: Trail) -> Self {
        Self { key: scores[0].key(), scores: scores.into(), trail }
    }
}

impl Keyed for Label {
    fn key(&self) -> i64 {
        self.key
    }
}

/// The kept path numbered `parent`, and one more edge to `vertex`. The start is number 0.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Trail {
    parent: u32,
    edge: EdgeId,
    vertex: VertexId,
}

struct Search<'a> {
    network: &'a Network,
    problem: Problem<'a>,
    exits: Exits<'a>,
    kept: KeptPaths<'a>,
    trails: Vec<Trail>,
    paths: Vec<Path>,
    /// By slot.
    rules: Vec<Rule>,
    /// This row and the next are buffers for [`Self::expand`].
    scores: Vec<Total>,
    ceilings: Vec<Total>,
}

impl<'a> Search<'a> {
    fn new(network: &'a Network, problem: Problem<'a>) -> Self {
        let exits = Exits::new(network, problem);
        let kept = KeptPaths::new(problem, network.vertex_count());
        let rules = Rule::of(problem);
        let scores = vec![0; problem.width()];
        let ceilings = vec![0; problem.width()];
        Self { network, problem, exits, kept, trails: vec![], paths: vec![], rules, scores, ceilings }
    }

    fn run(&mut self, budget: &mut Budget) -> Ending {
        let start = self.network.start;
        let mut path_edges = 0;
        let Some(ideal) = self.exits.best_scores(start) else { return Ending::Complete };
        let label_bytes = size_of::<Label>() + size_of_val(&ideal[..]);
        let mut queue = RadixQueue::new(Label::new(&ideal, Trail { parent: 0, edge: 0, vertex: start }));
        while let Some(label) = queue.pop() {
            if self.kept.rule_out(label.trail.vertex, &label.scores) {
                continue;
            }
            let bytes =
                queue.len() * label_bytes + self.kept.bytes() + self.exits.bytes + size_of_val(&self.trails[..]);
            let has_room = bytes < MAX_BYTES && self.paths.len() < MAX_POINTS && path_edges < MAX_PATH_EDGES;
            if !budget.spend(self.kept.take_steps() + self.network.uncharged_steps.take()) || !has_room {
                return Ending::CutShort;
            }
            if label.trail.vertex != self.network.end {
                self.expand(&label, &mut queue);
                continue;
            }
            let path = self.path(label.trail);
            if let Some(vertex) = first_repeat(&path, self.network.vertex_count()) {
                return Ending::Repeats(vertex);
            }
            path_edges += path.edges.len();
            self.paths.push(path);
            self.kept.add_point(&label.scores);
        }
        Ending::Complete
    }

    /// Keeps a path, and queues it with each next link that leaves late enough and may still lead to a new point.
    fn expand(&mut self, label: &Label, queue: &mut RadixQueue<Label>) {
        let Self { network, problem, exits, kept, trails, rules, scores, ceilings, .. } = self;
        let parent = trails.len() as u32;
        let fan = exits.fan(label.trail.vertex);
        trails.push(label.trail);
        kept.add(label.trail.vertex, &label.scores);
        kept.set_ceilings(&label.scores, ceilings);
        network.count_steps(fan.links.len());
        let ready = problem.ready_slot().map_or(0, |slot| label.scores[slot]);
        for (&(link, departs), effects) in fan.iter(rules.len()) {
            let within = |slot: usize| {
                scores[slot] = rules[slot].apply(label.scores[slot], effects[slot]);
                scores[slot] <= ceilings[slot]
            };
            if Total::from(departs) >= ready && (0..rules.len()).all(within) && !kept.rule_out(link.to, scores) {
                queue.push(Label::new(scores, Trail { parent, edge: link.edge, vertex: link.to }));
                network.count_steps(QUEUE_STEPS);
            }
        }
    }

    fn path(&self, mut trail: Trail) -> Path {
        let mut path = Path { vertices: vec![trail.vertex], edges: vec![] };
        while trail.vertex != self.network.start {
            path.edges.push(trail.edge);
            trail = self.trails[trail.parent as usize];
            path.vertices.push(trail.vertex);
        }
        path.vertices.reverse();
        path.edges.reverse();
        path
    }
}

fn first_repeat(path: &Path, vertex_count: usize) -> Option<VertexId> {
    let mut seen = Sparse::<bool>::new(vertex_count);
    path.vertices.iter().copied().find(|&vertex| std::mem::replace(seen.get_mut(vertex), true))
}

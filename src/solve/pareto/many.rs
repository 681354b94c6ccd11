//! Fronts of any number of sums and peaks, under limits and a timetable, by multi-objective A*.
//!
//! Partial paths leave a queue in order of their least possible scores. Each is dropped if one kept at its vertex is
//! no worse in everything that can still matter: the traded scores, the limited ones and the time of arrival.

use super::dominance::{KeptPaths, Layout};
use super::front::{MAX_PATH_EDGES, MAX_POINTS};
use super::network::Network;
use crate::graph::{EdgeId, Link, Path, VertexId};
use crate::solve::Budget;
use crate::solve::distances::Distances;
use crate::solve::length::Length;
use crate::solve::measure::{Costs, Measure};
use crate::solve::queue::{Keyed, RadixQueue};
use crate::solve::search::Total;

/// The most that the waiting and the kept paths may hold together.
const MAX_BYTES: usize = 500_000_000;
/// What scoring a link, and a trip through the queue, cost in links scanned by a plain search.
const LINK_STEPS: usize = 2;
const QUEUE_STEPS: usize = 16;

/// A sum or a peak, and the worst score that a path may have by it.
#[derive(Clone, Copy)]
pub struct Limited<'a> {
    pub measure: &'a Measure<'a>,
    pub limit: Total,
}

/// By edge, in seconds.
pub struct Timetable {
    pub departs: Vec<i64>,
    pub arrives: Vec<i64>,
}

impl Timetable {
    /// The time spent at each stop between a path's ends.
    pub fn waits(&self, path: &Path) -> Vec<i64> {
        path.edges.windows(2).map(|legs| self.departs[legs[1] as usize] - self.arrives[legs[0] as usize]).collect()
    }
}

#[derive(Clone, Copy)]
pub struct Problem<'a> {
    /// Points are found best first by the first of these. The search is quickest when that is a sum with few ties.
    pub traded: &'a [Limited<'a>],
    /// These only have to stay within their limits.
    pub limited: &'a [Limited<'a>],
    pub timetable: Option<&'a Timetable>,
    /// The least time between one edge's arrival and the next one's departure.
    pub layover: i64,
}

/// A path of the fewest edges for each non-dominated tuple of scores, and whether those are all.
///
/// Coming back to a vertex gains nothing, so the search need not remember where a path has been, unless the timetable
/// lets a round trip end before it began. A vertex that a best path repeats is then limited to one visit, and the
/// search starts again.
pub fn front_of_many(network: &Network, problem: Problem, budget: &mut Budget) -> (Vec<Path>, bool) {
    let free_edges = vec![0; problem.timetable.map_or(0, |timetable| timetable.departs.len())];
    let mut visits: Vec<Measure> = vec![];
    loop {
        let mut limited = problem.limited.to_vec();
        limited.extend(visits.iter().map(|measure| Limited { measure, limit: 1 }));
        let mut search = Search::new(network, Problem { limited: &limited, ..problem });
        let ending = search.run(budget);
        let Ending::Repeats(vertex) = ending else { return (search.paths, ending == Ending::Complete) };
        let mut stops = vec![0; network.size()];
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
    /// As [`Layout`] arranges them. Each score is the least that the path can have at the end.
    scores: Box<[Total]>,
    trail: Trail,
}

impl Keyed for Label {
    fn key(&self) -> i64 {
        self.scores[0].key()
    }
}

/// The kept path numbered `parent`, and one more edge to `vertex`. The start is number 0.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Trail {
    parent: u32,
    edge: EdgeId,
    vertex: VertexId,
}

/// One measure, and the best that it can score from each vertex on.
struct Outlook<'a> {
    limited: Limited<'a>,
    to_end: Distances<'a, Total>,
}

impl<'a> Outlook<'a> {
    fn new(network: &'a Network, limited: Limited<'a>) -> Self {
        let at_end = if matches!(limited.measure, Measure::Sum(_)) { 0 } else { i64::MIN.into() };
        Self { limited, to_end: Distances::new(network.links.backward(), network.end, at_end) }
    }

    fn rest(&mut self, vertex: VertexId) -> Option<Total> {
        let measure = self.limited.measure;
        self.to_end.get(vertex, |rest, link| (measure.extend(rest, link.edge, link.to), link.to))
    }

    /// What a path's bound becomes when it leaves `from` by `link`, unless that breaks the limit.
    fn after(&mut self, bound: Total, from: VertexId, link: Link) -> Option<Total> {
        let (measure, there) = (self.limited.measure, self.rest(link.to)?);
        let by_link = measure.extend(there, link.edge, from);
        let bound = match measure {
            Measure::Sum(_) => bound - self.rest(from)? + by_link,
            _ => bound.max(by_link),
        };
        (bound <= self.limited.limit).then_some(bound)
    }
}

struct Search<'a> {
    network: &'a Network,
    problem: Problem<'a>,
    layout: Layout,
    /// The traded measures, then the limited ones.
    outlooks: Vec<Outlook<'a>>,
    kept: KeptPaths,
    trails: Vec<Trail>,
    paths: Vec<Path>,
}

impl<'a> Search<'a> {
    fn new(network: &'a Network, problem: Problem<'a>) -> Self {
        let sums = problem.traded.iter().map(|traded| matches!(traded.measure, Measure::Sum(_))).collect();
        let layout = Layout::new(sums, problem.limited.len(), problem.timetable.is_some());
        let outlooks = problem.traded.iter().chain(problem.limited).map(|&one| Outlook::new(network, one)).collect();
        let kept = KeptPaths::new(layout.clone(), network.size());
        Self { network, problem, layout, outlooks, kept, trails: vec![], paths: vec![] }
    }

    fn run(&mut self, budget: &mut Budget) -> Ending {
        let Some(first) = self.first_label() else { return Ending::Complete };
        let (mut scores, mut path_edges) = (first.scores.clone(), 0);
        let mut queue = RadixQueue::new(first);
        while let Some(label) = queue.pop() {
            let vertex = label.trail.vertex;
            if self.kept.rule_out(vertex, &label.scores) {
                continue;
            }
            let label_bytes = size_of::<Label>() + size_of_val(&*scores);
            let bytes = queue.len() * label_bytes + self.kept.bytes() + size_of_val(&self.trails[..]);
            let has_room = bytes < MAX_BYTES && self.paths.len() < MAX_POINTS && path_edges < MAX_PATH_EDGES;
            if !budget.spend(self.kept.take_steps() + self.network.unpaid.take()) || !has_room {
                return Ending::CutShort;
            }
            if vertex == self.network.end {
                let path = self.path(label.trail);
                if let Some(vertex) = first_repeat(&path) {
                    return Ending::Repeats(vertex);
                }
                path_edges += path.edges.len();
                self.paths.push(path);
                self.kept.add_point(&label.scores);
                continue;
            }
            self.kept.add(vertex, &label.scores);
            let (parent, links) = (self.trails.len() as u32, self.network.links.forward.links(vertex));
            self.trails.push(label.trail);
            self.network.count(LINK_STEPS * links.len());
            for &link in links.iter().filter(|link| link.to != self.network.start) {
                if self.extend(&label, link, &mut scores).is_some() && !self.kept.rule_out(link.to, &scores) {
                    let trail = Trail { parent, edge: link.edge, vertex: link.to };
                    queue.push(Label { scores: scores.clone(), trail });
                    self.network.count(QUEUE_STEPS);
                }
            }
        }
        Ending::Complete
    }

    fn first_label(&mut self) -> Option<Label> {
        let (start, mut scores) = (self.network.start, vec![0; self.layout.width()]);
        for (slot, outlook) in self.layout.measures().zip(&mut self.outlooks) {
            scores[slot] = outlook.rest(start)?;
        }
        if let Some(slot) = self.layout.ready() {
            scores[slot] = Total::MIN;
        }
        Some(Label { scores: scores.into(), trail: Trail { parent: 0, edge: 0, vertex: start } })
    }

    /// Writes the scores of `label` after one more link, unless the link leaves too early or breaks a limit.
    fn extend(&mut self, label: &Label, link: Link, scores: &mut [Total]) -> Option<()> {
        if let Some((timetable, slot)) = self.problem.timetable.zip(self.layout.ready()) {
            if Total::from(timetable.departs[link.edge as usize]) < label.scores[slot] {
                return None;
            }
            scores[slot] = (timetable.arrives[link.edge as usize] + self.problem.layover).into();
        }
        scores[self.layout.edges()] = label.scores[self.layout.edges()] + 1;
        for (slot, outlook) in self.layout.measures().zip(&mut self.outlooks) {
            scores[slot] = outlook.after(label.scores[slot], label.trail.vertex, link)?;
        }
        Some(())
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

fn first_repeat(path: &Path) -> Option<VertexId> {
    let mut vertices = path.vertices.clone();
    vertices.sort_unstable();
    vertices.windows(2).find(|pair| pair[0] == pair[1]).map(|pair| pair[0])
}

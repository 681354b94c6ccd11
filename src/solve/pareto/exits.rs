//! The *effect* of each link out of a vertex on a row of scores. We compute it when the first path leaves that vertex.

use super::network::Network;
use super::problem::Problem;
use crate::graph::{Link, VertexId};
use crate::solve::distances::Distances;
use crate::solve::heap_sorted;
use crate::solve::search::Total;
use crate::solve::sparse::Sparse;

/// How a link's effect changes one score.
#[derive(Clone, Copy)]
pub(super) enum Rule {
    Add,
    Max,
    Replace,
}

impl Rule {
    /// Returns the rule of each slot.
    pub fn of(problem: Problem) -> Vec<Self> {
        let mut rules = vec![Self::Replace; problem.width()];
        rules[problem.edges_slot()] = Self::Add;
        for (slot, limited) in problem.measures() {
            rules[slot] = if limited.is_sum() { Self::Add } else { Self::Max };
        }
        rules
    }

    #[inline]
    pub fn apply(self, score: Total, effect: Total) -> Total {
        match self {
            Self::Add => score + effect,
            Self::Max => score.max(effect),
            Self::Replace => effect,
        }
    }
}

/// The useful links out of one vertex.
#[derive(Clone, Default)]
pub(super) struct Fan {
    /// Each link has its time of departure, which is 0 without a timetable.
    pub links: Vec<(Link, i64)>,
    /// One row for each link.
    effects: Vec<Total>,
}

impl Fan {
    /// Returns each link with its row of effects, which has `width` slots.
    #[inline]
    pub fn iter(&self, width: usize) -> impl Iterator<Item = (&(Link, i64), &[Total])> {
        self.links.iter().zip(self.effects.chunks_exact(width))
    }
}

pub(super) struct Exits<'a> {
    network: &'a Network,
    problem: Problem<'a>,
    /// For each measure, its best score from each vertex to the end.
    to_end: Vec<Distances<'a, Total>>,
    fans: Sparse<Option<Box<Fan>>>,
    pub bytes: usize,
}

impl<'a> Exits<'a> {
    pub fn new(network: &'a Network, problem: Problem<'a>) -> Self {
        let at_end = problem.measures().map(|(_, limited)| if limited.is_sum() { 0 } else { i64::MIN.into() });
        let to_end = at_end.map(|score| Distances::new(network.links.backward(), network.end, score)).collect();
        Self { network, problem, to_end, fans: Sparse::new(network.vertex_count()), bytes: 0 }
    }

    /// Returns the best possible scores from `vertex` to the end, or `None` if there is no path.
    pub fn best_scores(&mut self, vertex: VertexId) -> Option<Vec<Total>> {
        let mut scores = vec![0; self.problem.width()];
        for ((slot, limited), to_end) in self.problem.measures().zip(&mut self.to_end) {
            scores[slot] =
                to_end.get(vertex, |rest, link| (limited.measure.extend(rest, link.edge, link.to), link.to))?;
        }
        if let Some(slot) = self.problem.ready_slot() {
            scores[slot] = Total::MIN;
        }
        Some(scores)
    }

    pub fn fan(&mut self, from: VertexId) -> &Fan {
        if self.fans.get(from).is_none() {
            let fan = self.build_fan(from);
            self.bytes += size_of_val(&fan.links[..]) + size_of_val(&fan.effects[..]);
            *self.fans.get_mut(from) = Some(Box::new(fan));
        }
        self.fans.get_mut(from).get_or_insert_default()
    }

    /// As [`Self::fan`], but does not store the result.
    pub fn build_fan(&mut self, from: VertexId) -> Fan {
        let network = self.network;
        let here = self.best_scores(from).unwrap_or_default();
        let links = network.links.forward.links(from).iter().filter(|link| link.to != network.start);
        let exits = links.filter_map(|&link| Some((link.to, self.effects(from, &here, link)?, link.edge))).collect();
        let mut fan = Fan::default();
        for (to, effects, edge) in heap_sorted(exits) {
            let link = Link { to, edge };
            let departs = self.problem.timetable.map_or(0, |timetable| timetable.departs[link.edge as usize]);
            // We skip a parallel link that is no better than the last one, such as a second airline on the same route.
            let is_no_worse = |&(last, last_departs): &(Link, i64)| {
                let last_effects = &fan.effects[fan.effects.len() - effects.len()..];
                last.to == link.to && last_departs >= departs && last_effects.iter().zip(&effects).all(|(a, b)| a <= b)
            };
            if !fan.links.last().is_some_and(is_no_worse) {
                fan.links.push((link, departs));
                fan.effects.extend(effects);
            }
        }
        fan
    }

    /// For a sum, the effect is the best total to the end through this link, minus the best total through any link.
    /// For a peak, it is the lowest peak to the end through this link.
    fn effects(&mut self, from: VertexId, here: &[Total], link: Link) -> Option<Vec<Total>> {
        let problem = self.problem;
        let mut effects = self.best_scores(link.to)?;
        for (slot, limited) in problem.measures() {
            effects[slot] = limited.measure.extend(effects[slot], link.edge, from);
            if limited.is_sum() {
                effects[slot] -= here[slot];
            }
        }
        effects[problem.edges_slot()] = 1;
        if let Some((timetable, slot)) = problem.timetable.zip(problem.ready_slot()) {
            effects[slot] = (timetable.arrives[link.edge as usize] + problem.layover).into();
        }
        Some(effects)
    }
}

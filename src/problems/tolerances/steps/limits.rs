//! Why one edge has the limits that it has.

use super::script::{Script, Topic};
use super::{Narrator, Remark};
use crate::graph::{Decimal, EdgeId, Path};
use crate::query::tolerance::{self, Objective};
use crate::render::words::{interval_words, shown};
use crate::render::{Item, Role};
use crate::solve::search::Total;
use crate::solve::tolerance::{Limit, UNLIMITED};

/// Drawing the path that avoids an edge takes a search of its own, which only a graph up to this size gets.
const MOST_EDGES_FOR_DETOURS: usize = 2_000;

impl Narrator<'_> {
    pub(super) fn tell_limit(&mut self, limit: Limit) -> Remark {
        let mut remark = match &self.chosen {
            None => self.tell_forest_edge(limit),
            Some((path, value)) if path.edges.contains(&limit.edge) => {
                Remark::new(Topic::Inside, self.tell_path_edge(limit, *value))
                    .marking(self.detour(path, limit.edge), Role::Alternative)
            }
            Some((_, value)) => Remark::new(Topic::Outside, self.tell_other_edge(limit, *value)),
        };
        let exact = self.setup.limit(limit);
        let room = |side: Option<Decimal>| side.map_or("any amount".to_owned(), |room| shown(self.column, room));
        remark.data =
            vec![("Edge", self.edge(limit.edge)), ("May fall", room(exact.down)), ("May rise", room(exact.up))];
        remark.data.extend(self.replacements[limit.edge as usize].map(|rival| ("Replacement", self.edge(rival))));
        if limit.tightest() != UNLIMITED {
            self.notes.push(self.note(&exact));
        }
        remark.marking([limit.edge], Role::Active)
    }

    /// Such as `down to 40`.
    pub(super) fn note(&self, limit: &tolerance::Limit) -> (Item, String) {
        let weight = self.setup.numbers.get(limit.edge as usize).unwrap_or_default();
        let ends =
            [limit.down.and_then(|down| weight.checked_sub(down)), limit.up.and_then(|up| weight.checked_add(up))];
        (Item::Edge(limit.edge), interval_words(ends.map(|end| end.map(|end| shown(self.column, end)))))
    }

    /// Where the best path that avoids `edge` leaves `path`.
    fn detour(&self, path: &Path, edge: EdgeId) -> Vec<EdgeId> {
        let ends = [0, path.edges.len()].map(|at| path.vertices[at]);
        let is_small = self.graph.edges().len() <= MOST_EDGES_FOR_DETOURS;
        let detour = is_small.then(|| self.setup.best_path(self.network, ends, Some(edge))).flatten();
        let mut edges = detour.map(|(detour, _)| detour.edges).unwrap_or_default();
        edges.retain(|edge| !path.edges.contains(edge));
        edges
    }

    fn tell_forest_edge(&self, limit: Limit) -> Remark {
        let (edge, rival) = (self.edge(limit.edge), self.replacements[limit.edge as usize]);
        let (topic, sentence) = match rival.map(|rival| (self.edge(rival), self.show(self.weight(rival)))) {
            None => (Topic::Inside, format!("No spare edge could replace {edge}, so it stays at any weight.")),
            Some((rival, end)) if limit.up == UNLIMITED => {
                (Topic::Inside, format!("{edge} may fall to {end}; any lower, and {rival} takes its place."))
            }
            Some((rival, end)) => (
                Topic::Outside,
                format!("{edge} may rise to {end}; any higher, and it pushes {rival} out of the tree."),
            ),
        };
        Remark::new(topic, sentence).marking(rival, Role::Alternative)
    }

    fn tell_path_edge(&self, Limit { edge, down, up }: Limit, value: Total) -> String {
        let Script { measure, moves: [worsen, improve], .. } = self.script;
        let (name, weight) = (self.edge(edge), self.weight(edge));
        let is_total = self.setup.objective == Objective::Shortest;
        let mut sentence = if (if is_total { up } else { down }) == UNLIMITED {
            format!("Every path needs {name}, so it may {worsen} any amount")
        } else {
            let (rival, end) = if is_total { (value + up, weight + up) } else { (weight - down, weight - down) };
            let room =
                if end == weight { format!("not {worsen} at all") } else { format!("{worsen} to {}", self.show(end)) };
            format!("The best path that avoids {name} has {measure} {}, so the edge may {room}", self.show(rival))
        };
        if !is_total && up != UNLIMITED {
            let end = self.show(weight + up);
            sentence += &format!("; should it {improve} past {end}, another path through it gains more than ours");
        }
        sentence + "."
    }

    fn tell_other_edge(&self, Limit { edge, down, up }: Limit, value: Total) -> String {
        let (name, best, improve) = (self.edge(edge), self.show(value), self.script.moves[1]);
        match (self.setup.objective, down, up) {
            (Objective::Shortest, UNLIMITED, _) => {
                format!("Even if {name} fell to zero, no path through it would be shorter than {best}.")
            }
            (Objective::Shortest, 0, _) => format!("A path through {name} ties at {best}, so it may not fall at all."),
            (Objective::Shortest, ..) => {
                let (through, room) = (self.show(value + down), self.show(down));
                format!(
                    "The best path through {name} has length {through} against our {best}, so it may fall by {room}."
                )
            }
            (.., 0) => {
                format!("{name} links the two sides and ties with the bottleneck, so it may not {improve} at all.")
            }
            _ => format!("{name} links the two sides, so it may {improve} to {best}; any further opens a better path."),
        }
    }
}

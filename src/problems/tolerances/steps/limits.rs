//! Why one edge has the limits that it has.

use super::script::{Script, Topic};
use super::{MOST_SEARCHED, Narrator, Remark};
use crate::graph::{EdgeId, Path};
use crate::problems::teaching::sentence::{Sentence, edges, number, number_at, say};
use crate::problems::teaching::steps::Interest;
use crate::query::tolerance::{self, Objective};
use crate::render::charts::lists::List;
use crate::render::words::{interval_words, shown};
use crate::render::{Item, Role};
use crate::solve::search::Total;
use crate::solve::tolerance::{Limit, UNLIMITED};

/// A sentence, and the value that it compares the best with.
type Reason = (Sentence, Option<(&'static str, String)>);

impl Narrator<'_> {
    pub(super) fn tell_limit(&mut self, limit: Limit) -> Remark {
        let (topic, (sentence, rival)) = match &self.chosen {
            None => self.tell_forest_edge(limit),
            Some((path, value)) if path.edges.contains(&limit.edge) => {
                (Topic::Inside, self.tell_path_edge(limit, path, *value))
            }
            Some((_, value)) => (Topic::Outside, self.tell_other_edge(limit, *value)),
        };
        let is_free = limit.tightest() == UNLIMITED;
        self.notes.push(if is_free {
            (Item::Edge(limit.edge), "any weight".to_owned())
        } else {
            self.note(&self.setup.limit(limit))
        });
        let list = self.limits("Limits found", self.notes.iter().collect(), Some(self.notes.len() - 1));
        let interest = if is_free && topic == Topic::Outside { Interest::Idle } else { Interest::Routine };
        Remark { data: rival.into_iter().collect(), interest, ..Remark::new(topic, sentence, list) }
    }

    pub(super) fn limits(&self, title: &str, notes: Vec<&(Item, String)>, current: Option<usize>) -> List {
        List::of(title, notes.len(), current, |place| {
            let (item, note) = notes[place].clone();
            self.tile(
                item.edge().unwrap_or_default(),
                note,
                if current == Some(place) { Role::Active } else { Role::Plain },
            )
        })
    }

    /// An end of the edge's interval, which its note shows.
    fn reach(&self, edge: EdgeId, end: Total) -> Sentence {
        number_at(self.show(end), Item::Edge(edge))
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
        let is_small = self.graph.edges().len() <= MOST_SEARCHED;
        let detour = is_small.then(|| self.setup.best_path(self.network, ends, Some(edge))).flatten();
        let mut edges = detour.map(|(detour, _)| detour.edges).unwrap_or_default();
        edges.retain(|edge| !path.edges.contains(edge));
        edges
    }

    fn tell_forest_edge(&self, limit: Limit) -> (Topic, Reason) {
        let (edge, rival) = (self.edge(limit.edge, Role::Active), self.replacements[limit.edge as usize]);
        let (topic, sentence) =
            match rival.map(|rival| (self.edge(rival, Role::Critical), self.reach(limit.edge, self.weight(rival)))) {
                None => (Topic::Inside, say!("No spare edge could replace {}, so it stays at any weight.", edge)),
                Some((rival, end)) if limit.up == UNLIMITED => {
                    (Topic::Inside, say!("{} may fall to {}; any lower, and {} takes its place.", edge, end, rival))
                }
                Some((rival, end)) => (
                    Topic::Outside,
                    say!("{} may rise to {}; any higher, and it pushes {} out of the tree.", edge, end, rival),
                ),
            };
        (topic, (sentence, None))
    }

    fn tell_path_edge(&self, Limit { edge, down, up }: Limit, path: &Path, value: Total) -> Reason {
        let Script { measure, moves: [worsen, improve], .. } = self.script;
        let (name, weight) = (self.edge(edge, Role::Active), self.weight(edge));
        let is_total = self.setup.objective == Objective::Shortest;
        let gain = match !is_total && up != UNLIMITED {
            true => {
                say!(" Should it {} past {}, another path through it wins.", improve, self.reach(edge, weight + up))
            }
            false => Sentence::default(),
        };
        if (if is_total { up } else { down }) == UNLIMITED {
            return (say!("Every path needs {}, so it may {} any amount.{}", name, worsen, gain), None);
        }
        let (rival, end) = if is_total { (value + up, weight + up) } else { (weight - down, weight - down) };
        let room =
            if end == weight { say!("not {} at all", worsen) } else { say!("{} to {}", worsen, self.reach(edge, end)) };
        let (detour, rival) = (edges("best path", self.detour(path, edge), Role::Alternative), self.show(rival));
        let sentence = say!(
            "The {} that avoids {} has {} {}, so the edge may {}.{}",
            detour,
            name,
            measure,
            number(&rival),
            room,
            gain
        );
        (sentence, Some(("Avoiding it", rival)))
    }

    fn tell_other_edge(&self, Limit { edge, down, up }: Limit, value: Total) -> Reason {
        let (name, best, improve) = (self.edge(edge, Role::Active), number(self.show(value)), self.script.moves[1]);
        let sentence = match (self.setup.objective, down, up) {
            (Objective::Shortest, UNLIMITED, _) => {
                say!("Even if {} fell to zero, no path through it would be shorter than {}.", name, best)
            }
            (Objective::Shortest, 0, _) => say!("A path through {} ties at {}, so it may not fall at all.", name, best),
            (Objective::Shortest, ..) => {
                let (through, end) = (self.show(value + down), self.reach(edge, self.weight(edge) - down));
                let sentence = say!(
                    "The best path through {} has length {} against our {}, so it may fall to {}.",
                    name,
                    number(&through),
                    best,
                    end
                );
                return (sentence, Some(("Through it", through)));
            }
            (.., 0) => {
                say!("{} links the two sides and ties with the bottleneck, so it may not {} at all.", name, improve)
            }
            _ => say!(
                "{} links the two sides, so it may {} to {}; any further opens a better path.",
                name,
                improve,
                best
            ),
        };
        (sentence, None)
    }
}

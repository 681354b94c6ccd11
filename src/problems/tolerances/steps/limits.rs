//! Why one edge has the limits that it has.

use super::script::Topic;
use super::{Narrator, Reason, Remark, ends};
use crate::graph::{Decimal, Edge, Path, VertexId};
use crate::problems::teaching::sentence::{Sentence, edges, number, number_at, sentences};
use crate::problems::teaching::steps::{Guess, Interest, Turn, is_crowded};
use crate::query::tolerance;
use crate::render::charts::lists::List;
use crate::render::words::{interval_words, shown};
use crate::render::{Item, Role};
use crate::solve::search::Total;
use crate::solve::tolerance::{Limit, UNLIMITED};
use crate::text::{rich, t};

impl Narrator<'_> {
    pub(super) fn tell_limit(&mut self, limit: Limit) -> Remark {
        let (topic, (sentence, mut notes)) = match &self.chosen {
            None => self.tell_forest_edge(limit),
            Some((path, value)) if path.edges.contains(&limit.edge) => {
                (Topic::Inside, self.tell_path_edge(limit, path, *value))
            }
            Some((path, value)) if self.is_shortest() => (Topic::Outside, self.tell_way_through(limit, path, *value)),
            Some((_, value)) => (Topic::Outside, (self.tell_link(limit, *value), vec![])),
        };
        let turn = self.limit_turn(limit, topic, &sentence);
        let is_free = limit.tightest() == UNLIMITED;
        self.notes.push(if is_free {
            (Item::Edge(limit.edge), t!("any weight"))
        } else {
            self.note(&self.setup.limit(limit))
        });
        notes.extend(self.notes.last().cloned());
        let list = self.limits(&t!("Limits found"), self.notes.iter().collect(), Some(self.notes.len() - 1));
        let interest = if is_free && topic == Topic::Outside { Interest::Idle } else { Interest::Routine };
        Remark { notes, interest, turn, ..Remark::new(topic, sentence, list) }
    }

    /// Asks how far an edge may move in the direction that can make another path better.
    fn limit_turn(&mut self, Limit { edge, down, up }: Limit, topic: Topic, reason: &Sentence) -> Option<Box<Turn>> {
        if is_crowded(self.graph) {
            return None;
        }
        let &(_, value) = self.chosen.as_ref()?;
        let is_inside = topic == Topic::Inside;
        let weight = self.weight(edge);
        let (room, sign) = if is_inside == self.is_shortest() { (up, 1) } else { (down, -1) };
        // One option is a common mistake: moving to the detour's whole length, to zero, or only to the bottleneck.
        let mistake = match (self.is_shortest(), is_inside) {
            _ if room == UNLIMITED => 0,
            (true, true) => value + room - weight,
            (true, false) => weight,
            (false, _) => (weight - value).abs(),
        };
        let mut rooms = vec![0, mistake, room, UNLIMITED];
        rooms.sort_unstable();
        rooms.dedup();
        let guess = |own: Total| {
            let label = match own {
                0 => t!("Not at all"),
                UNLIMITED => t!("Any amount"),
                _ => t!("To {weight}", weight = self.show(weight + sign * own)),
            };
            let why = match own {
                _ if own < room => sentences(&[rich!("It can go further."), reason.clone()]).to_string(),
                _ if own > room => sentences(&[rich!("That is too far."), reason.clone()]).to_string(),
                UNLIMITED => t!("No other path can get ahead that way."),
                _ => t!("Any further, and another path is better."),
            };
            Guess { label, item: None, is_right: own == room, why }
        };
        let options = rooms.into_iter().map(guess).collect();
        let edge = self.edge(edge, Role::Active);
        let question = if is_inside == self.prefers_heavy() {
            rich!("How far may {edge} fall before another path is better?", edge)
        } else {
            rich!("How far may {edge} rise before another path is better?", edge)
        };
        let list = self.limits(&t!("Limits found"), self.notes.iter().collect(), None);
        self.ask(Remark { notes: self.distance_notes(), ..Remark::new(topic, question, list) }, options)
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

    /// Such as `down to 40`.
    pub(super) fn note(&self, limit: &tolerance::Limit) -> (Item, String) {
        let weight = self.setup.numbers.get(limit.edge as usize).unwrap_or_default();
        let ends =
            [limit.down.and_then(|down| weight.checked_sub(down)), limit.up.and_then(|up| weight.checked_add(up))];
        let words = match (limit.down, limit.up) {
            (Some(Decimal::ZERO), None) => t!("may not fall"),
            (None, Some(Decimal::ZERO)) => t!("may not rise"),
            _ => interval_words(ends.map(|end| end.map(|end| shown(self.column, end)))),
        };
        (Item::Edge(limit.edge), words)
    }

    fn tell_forest_edge(&self, limit: Limit) -> (Topic, Reason) {
        let edge = self.edge(limit.edge, Role::Active);
        let Some(other) = self.replacements[limit.edge as usize] else {
            let sentence = rich!("No spare edge could replace {edge}, so it stays at any weight.", edge);
            return (Topic::Inside, (sentence, vec![]));
        };
        let weight = self.number_on(limit.edge, self.weight(other));
        let other = self.edge(other, Role::Critical);
        if limit.up == UNLIMITED {
            let sentence =
                rich!("{edge} may fall to {weight}; any lower, and {other} takes its place.", edge, weight, other);
            (Topic::Inside, (sentence, vec![]))
        } else {
            let sentence = rich!(
                "{edge} may rise to {weight}; any higher, and it pushes {other} out of the tree.",
                edge,
                weight,
                other
            );
            (Topic::Outside, (sentence, vec![]))
        }
    }

    /// Explains the limit of an edge that is not on the shortest path.
    fn tell_way_through(&self, Limit { edge, down, .. }: Limit, path: &Path, value: Total) -> Reason {
        let Edge { from, to, one_way } = self.graph.edge(edge);
        let [start, end] = ends(path);
        let parts = |[tail, head]: [VertexId; 2]| [self.distances[0][tail as usize], self.distances[1][head as usize]];
        let rest = |way| parts(way).into_iter().fold(0, Total::saturating_add);
        let [tail, head] = if one_way || rest([from, to]) <= rest([to, from]) { [from, to] } else { [to, from] };
        let [before, after] = parts([tail, head]).map(|part| self.show(part));
        let notes = vec![
            (Item::Vertex(tail), t!("{distance} from the start", distance = before)),
            (Item::Vertex(head), t!("{distance} to the end", distance = after)),
        ];
        let way = [[start, tail], [head, end]].into_iter().flat_map(|ends| self.detour(path, ends, edge).1);
        let weight = self.weight(edge);
        // Translators: {way} is the word "way", in colour.
        let length = rich!(
            "The best {way} through {edge} has length {before} + {weight} + {after}.",
            way = edges(t!(context = "through an edge", "way"), way, Role::Alternative),
            edge = self.edge(edge, Role::Active),
            before = number_at(before, Item::Vertex(tail)),
            weight = self.number_on(edge, weight),
            after = number_at(after, Item::Vertex(head)),
        );
        let best = number(self.show(value));
        let verdict = match down {
            UNLIMITED => rich!("Even with the edge at zero, that would not beat our {best}.", best),
            0 => rich!("That ties with our {best}, so it may not fall at all.", best),
            _ => {
                let limit = self.number_on(edge, weight - down);
                rich!("It may fall to {limit}, where that ties with our {best}.", limit, best)
            }
        };
        (sentences(&[length, verdict]), notes)
    }

    /// Explains the limit of an edge that links the two sides of the bottleneck.
    fn tell_link(&self, Limit { edge, up, .. }: Limit, value: Total) -> Sentence {
        let limit = self.number_on(edge, value);
        let edge = self.edge(edge, Role::Active);
        match (up, self.prefers_heavy()) {
            (0, true) => {
                rich!("{edge} links the two sides and ties with the bottleneck, so it may not rise at all.", edge)
            }
            (0, false) => {
                rich!("{edge} links the two sides and ties with the bottleneck, so it may not fall at all.", edge)
            }
            (_, true) => rich!(
                "{edge} links the two sides, so it may rise to {limit}; any further opens a better path.",
                edge,
                limit
            ),
            (_, false) => rich!(
                "{edge} links the two sides, so it may fall to {limit}; any further opens a better path.",
                edge,
                limit
            ),
        }
    }
}

//! Why one edge has the limits that it has.

use super::script::{Script, Topic};
use super::{MOST_SEARCHED, Narrator, Remark};
use crate::graph::{Decimal, Edge, EdgeId, Path, VertexId};
use crate::problems::teaching::sentence::{Sentence, edges, number, number_at, say};
use crate::problems::teaching::steps::{Guess, Interest, Turn, is_crowded};
use crate::query::tolerance;
use crate::render::charts::lists::List;
use crate::render::words::{interval_words, shown};
use crate::render::{Item, Role};
use crate::solve::search::Total;
use crate::solve::tolerance::{Limit, UNLIMITED};

/// A sentence, and the notes that put its numbers on the graph.
type Reason = (Sentence, Vec<(Item, String)>);

impl Narrator<'_> {
    pub(super) fn tell_limit(&mut self, limit: Limit) -> Remark {
        let (topic, (sentence, mut notes)) = match &self.chosen {
            None => self.tell_forest_edge(limit),
            Some((path, value)) if path.edges.contains(&limit.edge) => {
                (Topic::Inside, self.tell_path_edge(limit, path, *value))
            }
            Some((path, value)) if self.is_total() => (Topic::Outside, self.tell_way_through(limit, path, *value)),
            Some((_, value)) => (Topic::Outside, (self.tell_link(limit, *value), vec![])),
        };
        let turn = self.limit_turn(limit, topic, &sentence);
        let is_free = limit.tightest() == UNLIMITED;
        self.notes.push(if is_free {
            (Item::Edge(limit.edge), "any weight".to_owned())
        } else {
            self.note(&self.setup.limit(limit))
        });
        notes.extend(self.notes.last().cloned());
        let list = self.limits("Limits found", self.notes.iter().collect(), Some(self.notes.len() - 1));
        let interest = if is_free && topic == Topic::Outside { Interest::Idle } else { Interest::Routine };
        Remark { notes, interest, turn, ..Remark::new(topic, sentence, list) }
    }

    /// Asks how far an edge may move in the direction that threatens the path.
    fn limit_turn(&mut self, Limit { edge, down, up }: Limit, topic: Topic, reason: &Sentence) -> Option<Box<Turn>> {
        let &(_, value) = self.chosen.as_ref().filter(|_| !is_crowded(self.graph))?;
        let is_inside = topic == Topic::Inside;
        let weight = self.weight(edge);
        let (room, sign) = if is_inside == self.is_total() { (up, 1) } else { (down, -1) };
        // The tempting slips: as far as the detour's whole length, as far as zero, and only as far as the bottleneck.
        let slip = match (self.is_total(), is_inside) {
            _ if room == UNLIMITED => 0,
            (true, true) => value + room - weight,
            (true, false) => weight,
            (false, _) => (weight - value).abs(),
        };
        let mut rooms = vec![0, slip, room, UNLIMITED];
        rooms.sort_unstable();
        rooms.dedup();
        let guess = |own: Total| {
            let label = match own {
                0 => "Not at all".to_owned(),
                UNLIMITED => "Any amount".to_owned(),
                _ => format!("To {}", self.show(weight + sign * own)),
            };
            let why = match own {
                _ if own < room => format!("It can go further. {reason}"),
                _ if own > room => format!("That is too far. {reason}"),
                UNLIMITED => "No other path can get ahead that way.".to_owned(),
                _ => "Any further, and another path is better.".to_owned(),
            };
            Guess { label, item: None, is_right: own == room, why }
        };
        let options = rooms.into_iter().map(guess).collect();
        let name = self.edge(edge, Role::Active);
        let way = self.script.moves[usize::from(!is_inside)];
        let question = say!("How far may {} {} before another path is better?", name, way);
        let list = self.limits("Limits found", self.notes.iter().collect(), None);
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

    /// An end of the edge's interval, which its note shows.
    fn reach(&self, edge: EdgeId, end: Total) -> Sentence {
        number_at(self.show(end), Item::Edge(edge))
    }

    /// Such as `down to 40`.
    pub(super) fn note(&self, limit: &tolerance::Limit) -> (Item, String) {
        let weight = self.setup.numbers.get(limit.edge as usize).unwrap_or_default();
        let ends =
            [limit.down.and_then(|down| weight.checked_sub(down)), limit.up.and_then(|up| weight.checked_add(up))];
        let words = match (limit.down, limit.up) {
            (Some(Decimal::ZERO), None) => "may not fall".to_owned(),
            (None, Some(Decimal::ZERO)) => "may not rise".to_owned(),
            _ => interval_words(ends.map(|end| end.map(|end| shown(self.column, end)))),
        };
        (Item::Edge(limit.edge), words)
    }

    /// The best path between `ends` that avoids `edge`: the edges that it shares with `path`, and the rest.
    fn detour(&self, path: &Path, ends: [VertexId; 2], edge: EdgeId) -> (Vec<EdgeId>, Vec<EdgeId>) {
        let is_small = self.graph.edges().len() <= MOST_SEARCHED;
        let detour = is_small.then(|| self.setup.best_path(self.network, ends, Some(edge))).flatten();
        detour.into_iter().flat_map(|(detour, _)| detour.edges).partition(|edge| path.edges.contains(edge))
    }

    fn tell_forest_edge(&self, limit: Limit) -> (Topic, Reason) {
        let edge = self.edge(limit.edge, Role::Active);
        let rival = self.replacements[limit.edge as usize];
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
        (topic, (sentence, vec![]))
    }

    fn tell_path_edge(&self, Limit { edge, down, up }: Limit, path: &Path, value: Total) -> Reason {
        let Script { measure, moves: [worsen, improve], .. } = self.script;
        let name = self.edge(edge, Role::Active);
        let weight = self.weight(edge);
        let is_total = self.is_total();
        let gain = if !is_total && up != UNLIMITED {
            say!(" Should it {} past {}, another path through it wins.", improve, self.reach(edge, weight + up))
        } else {
            Sentence::default()
        };
        if (if is_total { up } else { down }) == UNLIMITED {
            return (say!("Every path needs {}, so it may {} any amount.{}", name, worsen, gain), vec![]);
        }
        let (rival, end) = if is_total { (value + up, weight + up) } else { (weight - down, weight - down) };
        let [_, last] = ends(path);
        let (shared, detour) = self.detour(path, ends(path), edge);
        let decides = |edge: &EdgeId| !is_total && self.weight(*edge) == rival;
        let replacement =
            self.replacements[edge as usize].filter(|by| self.tree.contains(&edge) && detour.contains(by));
        // A detour can be no better than the part of the path that it keeps, however good the replacement.
        let by = match (replacement.filter(decides), shared.into_iter().find(decides)) {
            (Some(by), _) => say!(", by its replacement {},", self.edge(by, Role::Critical)),
            (None, Some(kept)) => say!(", which still takes {},", self.edge(kept, Role::Critical)),
            (None, None) => Sentence::default(),
        };
        let rival = self.show(rival);
        let notes = vec![(Item::Vertex(last), format!("detour {rival}"))];
        let rival = number_at(rival, Item::Vertex(last));
        let room = match is_total {
            _ if end == weight => say!("not {} at all", worsen),
            true => {
                let own = self.reach(edge, weight);
                let best = number(self.show(value));
                say!("{} to {} + {} − {} = {}", worsen, own, rival.clone(), best, self.reach(edge, end))
            }
            false => say!("{} to {}", worsen, self.reach(edge, end)),
        };
        let detour = edges("detour", detour, Role::Alternative);
        (
            say!(
                "The best {} round {}{} has {} {}, so the edge may {}.{}",
                detour,
                name,
                by,
                measure,
                rival,
                room,
                gain
            ),
            notes,
        )
    }

    /// An edge off a shortest path.
    fn tell_way_through(&self, Limit { edge, down, .. }: Limit, path: &Path, value: Total) -> Reason {
        let Edge { from, to, one_way } = self.graph.edge(edge);
        let [start, last] = ends(path);
        let parts = |[tail, head]: [VertexId; 2]| [self.distances[0][tail as usize], self.distances[1][head as usize]];
        let rest = |way| parts(way).into_iter().fold(0, Total::saturating_add);
        let [tail, head] = if one_way || rest([from, to]) <= rest([to, from]) { [from, to] } else { [to, from] };
        let [there, onward] = parts([tail, head]).map(|part| self.show(part));
        let notes = vec![
            (Item::Vertex(tail), format!("{there} from the start")),
            (Item::Vertex(head), format!("{onward} to the end")),
        ];
        let [there, onward] = [(there, tail), (onward, head)].map(|(part, at)| number_at(part, Item::Vertex(at)));
        let way = [[start, tail], [head, last]].into_iter().flat_map(|ends| self.detour(path, ends, edge).1);
        let name = self.edge(edge, Role::Active);
        let weight = self.weight(edge);
        let best = number(self.show(value));
        let verdict = match down {
            UNLIMITED => say!("Even with the edge at zero, that would not beat our {}", best),
            0 => say!("That ties with our {}, so it may not fall at all", best),
            _ => say!("It may fall to {}, where that ties with our {}", self.reach(edge, weight - down), best),
        };
        let way = edges("way", way, Role::Alternative);
        let own = self.reach(edge, weight);
        (say!("The best {} through {} has length {} + {} + {}. {}.", way, name, there, own, onward, verdict), notes)
    }

    /// An edge across the bottleneck's cut.
    fn tell_link(&self, Limit { edge, up, .. }: Limit, value: Total) -> Sentence {
        let name = self.edge(edge, Role::Active);
        let best = self.reach(edge, value);
        let improve = self.script.moves[1];
        match up {
            0 => say!("{} links the two sides and ties with the bottleneck, so it may not {} at all.", name, improve),
            _ => say!(
                "{} links the two sides, so it may {} to {}; any further opens a better path.",
                name,
                improve,
                best
            ),
        }
    }
}

fn ends(path: &Path) -> [VertexId; 2] {
    [0, path.edges.len()].map(|at| path.vertices[at])
}

//! Why an edge of the best path has its limits: it may get worse until the best detour round it is as good.

use super::{Narrator, Reason, ends};
use crate::graph::{EdgeId, Path};
use crate::problems::teaching::sentence::{Sentence, edges, number, number_at, sentences};
use crate::render::{Item, Role};
use crate::solve::search::Total;
use crate::solve::tolerance::{Limit, UNLIMITED};
use crate::text::{rich, t};

/// The arguments of a sentence about the best detour round an edge.
struct Detour {
    /// The word "detour", which marks the detour's edges.
    detour: Sentence,
    edge: Sentence,
    /// The detour's width, peak or length.
    value: Sentence,
    /// How far the edge may move. It is `None` if the edge may not move at all.
    limit: Option<Sentence>,
}

/// The worst edge of a detour.
enum Bottleneck {
    /// It is the replacement of the edge that the detour avoids.
    Replacement(Sentence),
    /// It is also on the best path.
    Shared(Sentence),
}

impl Narrator<'_> {
    pub(super) fn tell_path_edge(&self, limit: Limit, path: &Path, best: Total) -> Reason {
        let (worsening, notes) = self.worsening(limit, path, best);
        (sentences(&[worsening, self.improving(limit)]), notes)
    }

    /// Says how far the edge may get worse.
    fn worsening(&self, Limit { edge, down, up }: Limit, path: &Path, best: Total) -> Reason {
        let name = self.edge(edge, Role::Active);
        let weight = self.weight(edge);
        let room = if self.is_shortest() { up } else { down };
        if room == UNLIMITED {
            let sentence = if self.prefers_heavy() {
                rich!("Every path needs {edge}, so it may fall any amount.", edge = name)
            } else {
                rich!("Every path needs {edge}, so it may rise any amount.", edge = name)
            };
            return (sentence, vec![]);
        }
        let limit = if self.is_shortest() { weight + room } else { weight - room };
        let value = if self.is_shortest() { best + room } else { limit };
        let end = Item::Vertex(ends(path)[1]);
        let (shared, others) = self.detour(path, ends(path), edge);
        let detour = Detour {
            detour: edges(t!("detour"), others.iter().copied(), Role::Alternative),
            edge: name,
            value: number_at(self.show(value), end),
            limit: (room != 0).then(|| self.number_on(edge, limit)),
        };
        let sentence = if self.is_shortest() {
            shortest_detour(detour, self.number_on(edge, weight), number(self.show(best)))
        } else if self.prefers_heavy() {
            widest_detour(detour, self.bottleneck(edge, value, &shared, &others))
        } else {
            minimax_detour(detour, self.bottleneck(edge, value, &shared, &others))
        };
        (sentence, vec![(end, t!("detour {value}", value = self.show(value)))])
    }

    /// Finds the edge that gives the detour round `edge` its `value`. However good the replacement is, the detour is
    /// no better than the edges that it shares with the path.
    fn bottleneck(&self, edge: EdgeId, value: Total, shared: &[EdgeId], others: &[EdgeId]) -> Option<Bottleneck> {
        if let Some(by) = self.replacements[edge as usize]
            && self.tree.contains(&edge)
            && others.contains(&by)
            && self.weight(by) == value
        {
            return Some(Bottleneck::Replacement(self.edge(by, Role::Critical)));
        }
        let &worst = shared.iter().find(|&&other| self.weight(other) == value)?;
        Some(Bottleneck::Shared(self.edge(worst, Role::Critical)))
    }

    /// Says how far the edge may get better. The sentence is empty if there is no such limit, which is usual.
    fn improving(&self, Limit { edge, up, .. }: Limit) -> Sentence {
        if self.is_shortest() || up == UNLIMITED {
            return Sentence::default();
        }
        let limit = self.number_on(edge, self.weight(edge) + up);
        if self.prefers_heavy() {
            rich!("Should it rise past {limit}, another path through it wins.", limit)
        } else {
            rich!("Should it fall past {limit}, another path through it wins.", limit)
        }
    }
}

fn shortest_detour(Detour { detour, edge, value, limit }: Detour, weight: Sentence, best: Sentence) -> Sentence {
    match limit {
        // Translators: {detour} is the word "detour", in colour.
        Some(limit) => rich!(
            "The best {detour} round {edge} has length {value}, so the edge may rise to {weight} + {value} − {best} \
             = {limit}.",
            detour,
            edge,
            value,
            weight,
            best,
            limit,
        ),
        None => rich!(
            "The best {detour} round {edge} has length {value}, so the edge may not rise at all.",
            detour,
            edge,
            value
        ),
    }
}

fn widest_detour(Detour { detour, edge, value, limit }: Detour, bottleneck: Option<Bottleneck>) -> Sentence {
    match (bottleneck, limit) {
        (Some(Bottleneck::Replacement(by)), Some(limit)) => rich!(
            "The best {detour} round {edge}, by its replacement {by}, has width {value}, so the edge may fall to \
             {limit}.",
            detour,
            edge,
            by,
            value,
            limit
        ),
        (Some(Bottleneck::Replacement(by)), None) => rich!(
            "The best {detour} round {edge}, by its replacement {by}, has width {value}, so the edge may not fall \
             at all.",
            detour,
            edge,
            by,
            value,
        ),
        (Some(Bottleneck::Shared(shared)), Some(limit)) => rich!(
            "The best {detour} round {edge}, which still takes {shared}, has width {value}, so the edge may fall \
             to {limit}.",
            detour,
            edge,
            shared,
            value,
            limit
        ),
        (Some(Bottleneck::Shared(shared)), None) => rich!(
            "The best {detour} round {edge}, which still takes {shared}, has width {value}, so the edge may not \
             fall at all.",
            detour,
            edge,
            shared,
            value,
        ),
        (None, Some(limit)) => rich!(
            "The best {detour} round {edge} has width {value}, so the edge may fall to {limit}.",
            detour,
            edge,
            value,
            limit
        ),
        (None, None) => rich!(
            "The best {detour} round {edge} has width {value}, so the edge may not fall at all.",
            detour,
            edge,
            value,
        ),
    }
}

fn minimax_detour(Detour { detour, edge, value, limit }: Detour, bottleneck: Option<Bottleneck>) -> Sentence {
    match (bottleneck, limit) {
        (Some(Bottleneck::Replacement(by)), Some(limit)) => rich!(
            "The best {detour} round {edge}, by its replacement {by}, has peak {value}, so the edge may rise to \
             {limit}.",
            detour,
            edge,
            by,
            value,
            limit
        ),
        (Some(Bottleneck::Replacement(by)), None) => rich!(
            "The best {detour} round {edge}, by its replacement {by}, has peak {value}, so the edge may not rise \
             at all.",
            detour,
            edge,
            by,
            value,
        ),
        (Some(Bottleneck::Shared(shared)), Some(limit)) => rich!(
            "The best {detour} round {edge}, which still takes {shared}, has peak {value}, so the edge may rise to \
             {limit}.",
            detour,
            edge,
            shared,
            value,
            limit
        ),
        (Some(Bottleneck::Shared(shared)), None) => rich!(
            "The best {detour} round {edge}, which still takes {shared}, has peak {value}, so the edge may not \
             rise at all.",
            detour,
            edge,
            shared,
            value,
        ),
        (None, Some(limit)) => rich!(
            "The best {detour} round {edge} has peak {value}, so the edge may rise to {limit}.",
            detour,
            edge,
            value,
            limit
        ),
        (None, None) => rich!(
            "The best {detour} round {edge} has peak {value}, so the edge may not rise at all.",
            detour,
            edge,
            value,
        ),
    }
}

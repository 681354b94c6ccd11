//! The spanning tree as it grows, and the replacement of each of its edges.

use super::script::Topic;
use super::{MOST_SEARCHED, Narrator, Remark};
use crate::graph::{Adjacency, EdgeId, VertexId};
use crate::problems::teaching::sentence::{self, Tone, say};
use crate::problems::teaching::steps::{Guess, Turn, is_crowded};
use crate::render::charts::lists::List;
use crate::render::{Item, Role};
use crate::solve::search::{SearchTree, fewest_edges};

impl Narrator<'_> {
    /// The edges in the order that the tree takes them, with the fate of those it has seen.
    pub(super) fn sorted_edges(&self, current: Option<(usize, Role)>) -> List {
        let title = format!("The edges, {} first", self.script.extremes[0]);
        List::of(&title, self.order.len(), current.map(|(place, _)| place), |place| {
            let edge = self.order[place];
            let role = match current {
                Some((own, role)) if own == place => role,
                _ if place >= self.seen => Role::Plain,
                _ if self.replacements[edge as usize].is_some() => Role::Dimmed,
                _ => Role::Tree,
            };
            self.tile(edge, self.show(self.weight(edge)), role)
        })
    }

    /// A search of the tree from `root`, which does not use `edge`.
    fn search_around(&self, edge: EdgeId, root: VertexId) -> Option<SearchTree> {
        let graph = self.graph;
        let mut kept = vec![false; self.graph.edges().len().min(MOST_SEARCHED + 1)];
        (kept.len() <= MOST_SEARCHED).then(|| {
            self.tree.iter().for_each(|&id| kept[id as usize] = id != edge);
            let links = Adjacency::undirected(graph.vertex_count(), graph.edges(), |id| kept[id as usize]);
            fewest_edges(&links, root, None, |_| true)
        })
    }

    fn guess(&self, edge: EdgeId, is_right: bool, why: String) -> Guess {
        Guess { label: self.name(edge), item: Some(Item::Edge(edge)), is_right, why }
    }

    /// `weakest` is the worst tree edge on the cycle that `edge` would close.
    pub(super) fn tell_edge(&mut self, edge: EdgeId, weakest: Option<EdgeId>) -> Remark {
        let place = self.order[self.seen..].iter().position(|&other| other == edge).map(|ahead| self.seen + ahead);
        let turn = (weakest.is_none() && !is_crowded(self.graph)).then(|| self.next_edge_turn(edge)).flatten();
        self.seen = place.map_or(self.seen, |place| place + 1);
        self.replacements[edge as usize] = weakest;
        let list = |role| self.sorted_edges(place.map(|place| (place, role)));
        let Some(weakest) = weakest else {
            let sentence =
                say!("{} joins two separate parts, so it goes into the tree.", self.edge(edge, Role::Active));
            return Remark { turn, ..Remark::new(Topic::Taken, sentence, list(Role::Active)) };
        };
        let cycle = self
            .search_around(edge, self.graph.edge(edge).from)
            .and_then(|search| search.path_to(self.graph.edge(edge).to));
        let sentence = say!(
            "{} would close a cycle with {}, so it stays spare. The {} edge on that path is {}.",
            self.edge(edge, Role::Active),
            sentence::edges("the tree's path", cycle.unwrap_or_default().edges, Role::Path),
            self.script.extremes[1],
            self.edge(weakest, Role::Critical),
        );
        Remark::new(Topic::Skipped, sentence, list(Role::Active))
    }

    fn next_edge_turn(&mut self, taken: EdgeId) -> Option<Box<Turn>> {
        let mut waiting: Vec<_> = self.order[self.seen..].iter().copied().take(5).collect();
        waiting.sort_unstable();
        let best = self.script.extremes[0];
        let name = self.name(taken);
        let guess = |edge: EdgeId| {
            let closes = self
                .search_around(edge, self.graph.edge(edge).from)
                .is_some_and(|search| search.reaches(self.graph.edge(edge).to));
            let is_right = !closes && self.weight(edge) == self.weight(taken);
            let why = match is_right {
                true => format!("It is a {best} edge left that closes no cycle."),
                false if closes => "Its ends are already joined in the tree, so it would close a cycle.".to_owned(),
                false => format!("{name} is {} and closes no cycle, so it comes first.", self.script.better),
            };
            self.guess(edge, is_right, why)
        };
        let options = waiting.into_iter().map(guess).collect();
        let list = List::of("The tree so far", self.tree.len(), None, |at| {
            self.tile(self.tree[at], self.show(self.weight(self.tree[at])), Role::Tree)
        });
        let question = say!("Which edge goes into the tree next?");
        self.ask(Remark::new(Topic::Taken, question, list), options).map(|mut turn| {
            turn.before.line = 0;
            turn
        })
    }

    fn replacement_list(&self, current: EdgeId) -> List {
        let pointer = self.tree.iter().position(|&edge| edge == current);
        List::of("Tree edges, and each one's replacement", self.tree.len(), pointer, |place| {
            let edge = self.tree[place];
            let by =
                self.replacements[edge as usize].map(|by| self.tile(by, String::new(), Role::Plain).lines.remove(0));
            self.tile(
                edge,
                by.map_or("?".to_owned(), |by| format!("by {by}")),
                if edge == current { Role::Critical } else { Role::Tree },
            )
        })
    }

    pub(super) fn tell_replacement(&mut self, edge: EdgeId, by: EdgeId) -> Remark {
        let graph = self.graph;
        let best = self.script.extremes[0];
        let part_of = |end| {
            let search = self.search_around(edge, end)?;
            Some(Vec::from_iter((0..graph.vertex_count() as VertexId).filter(|&vertex| search.reaches(vertex))))
        };
        let parts = [graph.edge(edge).from, graph.edge(edge).to].into_iter().filter_map(part_of);
        let side = parts.min_by_key(Vec::len).unwrap_or_default();
        let is_cut_off = |vertex| side.contains(&vertex);
        let part = if side.is_empty() { say!("a part") } else { sentence::vertices(graph, &side, Tone::Shaded) };
        let loss =
            say!("Without {}, the tree is cut in two, with {} on one side.", self.edge(edge, Role::Critical), part);
        let mut turn = None;
        if !is_crowded(graph) {
            let guess = |spare: EdgeId| {
                let crosses = is_cut_off(graph.edge(spare).from) != is_cut_off(graph.edge(spare).to);
                let is_right = crosses && self.weight(spare) == self.weight(by);
                let why = match is_right {
                    true => format!("It is a {best} spare edge across the cut."),
                    false if crosses => {
                        format!("It crosses the cut, but {} does too and is {}.", self.name(by), self.script.better)
                    }
                    false => "It does not lead from the shaded part to the rest, so the tree stays cut.".to_owned(),
                };
                self.guess(spare, is_right, why)
            };
            let options = self.order.iter().copied().filter(|spare| !self.tree.contains(spare)).map(guess).collect();
            let question = say!("{} Which spare edge replaces it?", loss.clone());
            turn = self.ask(Remark::new(Topic::Replaced, question, self.replacement_list(edge)), options);
        }
        self.replacements[edge as usize] = Some(by);
        let sentence =
            say!("{} The {} spare edge across, {}, would replace it.", loss, best, self.edge(by, Role::Active));
        Remark { turn, ..Remark::new(Topic::Replaced, sentence, self.replacement_list(edge)) }
    }
}

//! The spanning tree as it grows, and the replacement of each of its edges.

use super::script::Topic;
use super::{MAX_SEARCHED, Narrator, Remark};
use crate::graph::{Adjacency, EdgeId, VertexId};
use crate::problems::teaching::sentence::{self, Sentence, Tone, sentences};
use crate::problems::teaching::steps::{Guess, Turn, is_crowded};
use crate::render::charts::lists::List;
use crate::render::{Item, Role};
use crate::solve::search::{SearchTree, fewest_edges};
use crate::text::{rich, t};

impl Narrator<'_> {
    /// The edges in the order that the tree takes them, marked by whether they were taken or skipped.
    pub(super) fn sorted_edges(&self, current: Option<(usize, Role)>) -> List {
        let title =
            if self.prefers_heavy() { t!("The edges, heaviest first") } else { t!("The edges, lightest first") };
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

    /// Searches the tree from `root` without using `edge`. Returns `None` in a large graph.
    fn search_around(&self, edge: EdgeId, root: VertexId) -> Option<SearchTree> {
        let graph = self.graph;
        if graph.edges().len() > MAX_SEARCHED {
            return None;
        }
        let mut kept = vec![false; graph.edges().len()];
        self.tree.iter().for_each(|&id| kept[id as usize] = id != edge);
        let links = Adjacency::undirected(graph.vertex_count(), graph.edges(), |id| kept[id as usize]);
        Some(fewest_edges(&links, root, None, |_| true))
    }

    fn guess(&self, edge: EdgeId, is_right: bool, why: String) -> Guess {
        Guess { label: self.name(edge), item: Some(Item::Edge(edge)), is_right, why }
    }

    /// `weakest` is the worst tree edge on the cycle that `edge` would close.
    pub(super) fn tell_edge(&mut self, edge: EdgeId, weakest: Option<EdgeId>) -> Remark {
        let place = self.order[self.seen..].iter().position(|&other| other == edge).map(|ahead| self.seen + ahead);
        let turn = if weakest.is_none() && !is_crowded(self.graph) { self.next_edge_turn(edge) } else { None };
        self.seen = place.map_or(self.seen, |place| place + 1);
        self.replacements[edge as usize] = weakest;
        let list = |role| self.sorted_edges(place.map(|place| (place, role)));
        let name = self.edge(edge, Role::Active);
        let Some(weakest) = weakest else {
            let sentence = rich!("{edge} joins two separate parts, so it goes into the tree.", edge = name);
            return Remark { turn, ..Remark::new(Topic::Taken, sentence, list(Role::Active)) };
        };
        let cycle = self
            .search_around(edge, self.graph.edge(edge).from)
            .and_then(|search| search.path_to(self.graph.edge(edge).to));
        let tree_path = sentence::edges(t!("the tree's path"), cycle.unwrap_or_default().edges, Role::Path);
        let skip = rich!("{edge} would close a cycle with {tree_path}, so it stays spare.", edge = name, tree_path);
        let edge = self.edge(weakest, Role::Critical);
        let worst = if self.prefers_heavy() {
            rich!("The lightest edge on that path is {edge}.", edge)
        } else {
            rich!("The heaviest edge on that path is {edge}.", edge)
        };
        let sentence = sentences(&[skip, worst]);
        Remark::new(Topic::Skipped, sentence, list(Role::Active))
    }

    fn next_edge_turn(&mut self, taken: EdgeId) -> Option<Box<Turn>> {
        let mut waiting: Vec<_> = self.order[self.seen..].iter().copied().take(5).collect();
        waiting.sort_unstable();
        let name = self.name(taken);
        let guess = |edge: EdgeId| {
            let closes = self
                .search_around(edge, self.graph.edge(edge).from)
                .is_some_and(|search| search.reaches(self.graph.edge(edge).to));
            let is_right = !closes && self.weight(edge) == self.weight(taken);
            let why = match (is_right, self.prefers_heavy()) {
                _ if closes => t!("Its ends are already joined in the tree, so it would close a cycle."),
                (true, true) => t!("It is a heaviest edge left that closes no cycle."),
                (true, false) => t!("It is a lightest edge left that closes no cycle."),
                (false, true) => t!("{edge} is heavier and closes no cycle, so it comes first.", edge = name),
                (false, false) => t!("{edge} is lighter and closes no cycle, so it comes first.", edge = name),
            };
            self.guess(edge, is_right, why)
        };
        let options = waiting.into_iter().map(guess).collect();
        let list = List::of(&t!("The tree so far"), self.tree.len(), None, |at| {
            self.tile(self.tree[at], self.show(self.weight(self.tree[at])), Role::Tree)
        });
        let question = rich!("Which edge goes into the tree next?");
        self.ask(Remark::new(Topic::Taken, question, list), options).map(|mut turn| {
            turn.before.line = 0;
            turn
        })
    }

    fn replacement_list(&self, current: EdgeId) -> List {
        let pointer = self.tree.iter().position(|&edge| edge == current);
        List::of(&t!("Tree edges, and each one's replacement"), self.tree.len(), pointer, |place| {
            let edge = self.tree[place];
            let by =
                self.replacements[edge as usize].map(|by| self.tile(by, String::new(), Role::Plain).lines.remove(0));
            self.tile(
                edge,
                // Translators: this stands under a tree edge, which is replaced by {edge}.
                by.map_or("?".to_owned(), |edge| t!("by {edge}", edge)),
                if edge == current { Role::Critical } else { Role::Tree },
            )
        })
    }

    pub(super) fn tell_replacement(&mut self, edge: EdgeId, by: EdgeId) -> Remark {
        let graph = self.graph;
        let part_of = |end| {
            let search = self.search_around(edge, end)?;
            Some(Vec::from_iter((0..graph.vertex_count() as VertexId).filter(|&vertex| search.reaches(vertex))))
        };
        let parts = [graph.edge(edge).from, graph.edge(edge).to].into_iter().filter_map(part_of);
        let side = parts.min_by_key(Vec::len).unwrap_or_default();
        let is_cut_off = |vertex| side.contains(&vertex);
        let removed = self.edge(edge, Role::Critical);
        let loss: Sentence = if side.is_empty() {
            rich!("Without {edge}, the tree is cut in two.", edge = removed)
        } else {
            let vertices = sentence::vertices(graph, &side, Tone::Shaded);
            rich!("Without {edge}, the tree is cut in two, with {vertices} on one side.", edge = removed, vertices)
        };
        let mut turn = None;
        if !is_crowded(graph) {
            let guess = |spare: EdgeId| {
                let crosses = is_cut_off(graph.edge(spare).from) != is_cut_off(graph.edge(spare).to);
                let is_right = crosses && self.weight(spare) == self.weight(by);
                let why = match (is_right, self.prefers_heavy()) {
                    _ if !crosses => t!("It does not lead from the shaded part to the rest, so the tree stays cut."),
                    (true, true) => t!("It is a heaviest spare edge across the cut."),
                    (true, false) => t!("It is a lightest spare edge across the cut."),
                    (false, true) => {
                        t!("It crosses the cut, but {edge} does too and is heavier.", edge = self.name(by))
                    }
                    (false, false) => {
                        t!("It crosses the cut, but {edge} does too and is lighter.", edge = self.name(by))
                    }
                };
                self.guess(spare, is_right, why)
            };
            let options = self.order.iter().copied().filter(|spare| !self.tree.contains(spare)).map(guess).collect();
            let question = sentences(&[loss.clone(), rich!("Which spare edge replaces it?")]);
            turn = self.ask(Remark::new(Topic::Replaced, question, self.replacement_list(edge)), options);
        }
        self.replacements[edge as usize] = Some(by);
        let spare = self.edge(by, Role::Active);
        let replacement = if self.prefers_heavy() {
            rich!("The heaviest spare edge across, {spare}, would replace it.", spare)
        } else {
            rich!("The lightest spare edge across, {spare}, would replace it.", spare)
        };
        let sentence = sentences(&[loss, replacement]);
        Remark { turn, ..Remark::new(Topic::Replaced, sentence, self.replacement_list(edge)) }
    }
}

//! The steps about the best path, the distances, and the two sides of the bottleneck.

use super::script::Topic;
use super::{MAX_NOTES, Narrator, Remark};
use crate::graph::{Path, VertexId};
use crate::problems::teaching::sentence::{self, Sentence, Tone, number, sentences};
use crate::query::tolerance::Objective;
use crate::render::charts::lists::{List, Tile};
use crate::render::{Item, Role};
use crate::solve::search::Total;
use crate::text::{rich, t};

impl Narrator<'_> {
    pub(super) fn tell_path(&mut self, path: Path, value: Total) -> Remark {
        let sentence = self.describe_path(&path, value);
        self.chosen = Some((path, value));
        Remark::new(Topic::Chosen, sentence, self.path_edges())
    }

    fn describe_path(&self, path: &Path, value: Total) -> Sentence {
        let bottleneck = path.edges.iter().find(|&&edge| self.weight(edge) == value);
        let leaves_tree = !self.tree.is_empty() && path.edges.iter().any(|edge| !self.tree.contains(edge));
        let path = sentence::path(self.graph, path, " → ", Role::Path);
        let value = number(self.show(value));
        let name = match (self.setup.objective, leaves_tree) {
            (Objective::Widest, false) => rich!("The widest path is {path}.", path),
            (Objective::Widest, true) => rich!("The widest path is {path}, which ties with the tree's own.", path),
            (Objective::Minimax, false) => rich!("The minimax path is {path}.", path),
            (Objective::Minimax, true) => rich!("The minimax path is {path}, which ties with the tree's own.", path),
            _ => return rich!("The shortest path is {path}, with length {value}.", path, value),
        };
        let Some(edge) = bottleneck.map(|&edge| self.edge(edge, Role::Critical)) else { return name };
        let reason = if self.prefers_heavy() {
            rich!("Its lightest edge, {edge}, gives it width {value}.", edge, value)
        } else {
            rich!("Its heaviest edge, {edge}, gives it peak {value}.", edge, value)
        };
        sentences(&[name, reason])
    }

    pub(super) fn tell_sides(&mut self, sides: [Vec<VertexId>; 2]) -> Remark {
        let value = number(self.chosen.as_ref().map(|&(_, value)| self.show(value)).unwrap_or_default());
        let near = sentence::vertices(self.graph, &sides[0], Tone::Shaded);
        let far = sentence::vertices(self.graph, &sides[1], Tone::Marked(Role::Candidate));
        let split = if self.prefers_heavy() {
            rich!(
                "On edges heavier than {value}, the start's side is {near} and the end's side is {far}.",
                value,
                near,
                far
            )
        } else {
            rich!(
                "On edges lighter than {value}, the start's side is {near} and the end's side is {far}.",
                value,
                near,
                far
            )
        };
        let sentence = sentences(&[split, rich!("A better path would have to link them.")]);
        self.sides = sides;
        Remark::new(Topic::Sides, sentence, self.path_edges())
    }

    fn path_edges(&self) -> List {
        let edges = self.chosen.as_ref().map_or(&[][..], |(path, _)| &path.edges);
        List::of(&t!("The path's edges"), edges.len(), None, |at| {
            self.tile(edges[at], self.show(self.weight(edges[at])), Role::Path)
        })
    }

    pub(super) fn tell_distances(&mut self, distances: [Vec<Total>; 2]) -> Remark {
        self.distances = distances;
        let sentence = rich!(
            "Each vertex shows its distance from the start plus its distance to the end; the lowest sums lie on \
             shortest paths."
        );
        Remark { notes: self.distance_notes(), ..Remark::new(Topic::Distances, sentence, self.distance_list()) }
    }

    /// Such as `55 + 80`, or `? + ?` before the searches.
    fn both_distances(&self, vertex: usize) -> String {
        let show = |distances: &Vec<Total>| match distances.get(vertex) {
            None => "?".to_owned(),
            Some(&Total::MAX) => "∞".to_owned(),
            Some(&distance) => self.show(distance),
        };
        self.distances.each_ref().map(show).join(" + ")
    }

    pub(super) fn distance_notes(&self) -> Vec<(Item, String)> {
        let vertices = (0..self.distances[0].len()).take(MAX_NOTES);
        vertices.map(|vertex| (Item::Vertex(vertex as VertexId), self.both_distances(vertex))).collect()
    }

    pub(super) fn distance_list(&self) -> List {
        List::of(&t!("From the start + to the end"), self.graph.vertex_count(), None, |at| {
            let lines = vec![self.graph.name(at as VertexId).to_owned(), self.both_distances(at)];
            Tile { lines, role: Role::Plain, item: Some(Item::Vertex(at as VertexId)) }
        })
    }
}

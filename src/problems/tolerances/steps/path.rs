//! The best path, and what is known round it: the distances, or the two sides of its bottleneck.

use super::script::{Script, Topic};
use super::{MOST_NOTES, Narrator, Remark};
use crate::graph::{Path, VertexId};
use crate::problems::teaching::sentence::{self, Tone, number, say};
use crate::render::charts::lists::{List, Tile};
use crate::render::{Item, Role};
use crate::solve::search::Total;

impl Narrator<'_> {
    pub(super) fn tell_path(&mut self, path: Path, value: Total) -> Remark {
        let Script { optimum, measure, extremes: [_, worst], .. } = self.script;
        let route = sentence::path(self.graph, &path, " → ", Role::Path);
        let shown = number(self.show(value));
        let bottleneck = path.edges.iter().find(|&&edge| self.weight(edge) == value).filter(|_| !self.is_total());
        let leaves_tree = !self.tree.is_empty() && path.edges.iter().any(|edge| !self.tree.contains(edge));
        let aside = if leaves_tree { ", which ties with the tree's own" } else { "" };
        let sentence = match bottleneck.map(|&edge| self.edge(edge, Role::Critical)) {
            Some(edge) => say!(
                "The {} is {}{}. Its {} edge, {}, gives it {} {}.",
                optimum,
                route,
                aside,
                worst,
                edge,
                measure,
                shown
            ),
            None => say!("The {} is {}, with {} {}.", optimum, route, measure, shown),
        };
        self.chosen = Some((path, value));
        Remark::new(Topic::Chosen, sentence, self.path_edges())
    }

    pub(super) fn tell_sides(&mut self, sides: [Vec<VertexId>; 2]) -> Remark {
        let value = self.chosen.as_ref().map(|&(_, value)| self.show(value)).unwrap_or_default();
        let sentence = say!(
            "On edges {} than {}, the start's side is {} and the end's side is {}. A better path would have to link them.",
            self.script.better,
            number(value),
            sentence::vertices(self.graph, &sides[0], Tone::Shaded),
            sentence::vertices(self.graph, &sides[1], Tone::Marked(Role::Candidate)),
        );
        self.sides = sides;
        Remark::new(Topic::Sides, sentence, self.path_edges())
    }

    fn path_edges(&self) -> List {
        let edges = self.chosen.as_ref().map_or(&[][..], |(path, _)| &path.edges);
        List::of("The path's edges", edges.len(), None, |at| {
            self.tile(edges[at], self.show(self.weight(edges[at])), Role::Path)
        })
    }

    pub(super) fn tell_distances(&mut self, distances: [Vec<Total>; 2]) -> Remark {
        self.distances = distances;
        let sentence = say!(
            "Each vertex shows its distance from the start plus its distance to the end; the lowest sums lie on shortest paths."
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
        let vertices = (0..self.distances[0].len()).take(MOST_NOTES);
        vertices.map(|vertex| (Item::Vertex(vertex as VertexId), self.both_distances(vertex))).collect()
    }

    pub(super) fn distance_list(&self) -> List {
        List::of("From the start + to the end", self.graph.vertex_count(), None, |at| {
            let lines = vec![self.graph.name(at as VertexId).to_owned(), self.both_distances(at)];
            Tile { lines, role: Role::Plain, item: Some(Item::Vertex(at as VertexId)) }
        })
    }
}

//! The steps of the three textbook algorithms that the five problems build on.

mod kruskal;
mod search;

use serde::{Deserialize, Serialize};

use super::teaching::staging::sketch;
use super::teaching::steps::Trace;
use crate::document::{Document, Panel, Settings};
use crate::graph::{Column, EdgeId, Graph, Numbers};
use crate::query::edge_numbers;
use crate::render::words::shown;
use crate::solve::search::Total;
use crate::text::t;

/// Each step lists every vertex, so a larger graph would fill the recording and show nothing.
const MAX_SIZE: usize = 2_000;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Basic {
    BreadthFirst,
    Dijkstra,
    Kruskal,
}

impl Basic {
    pub const ALL: [Self; 3] = [Self::BreadthFirst, Self::Dijkstra, Self::Kruskal];

    /// Its name in addresses.
    pub fn slug(self) -> &'static str {
        ["bfs", "dijkstra", "kruskal"][self as usize]
    }

    pub fn title(self) -> String {
        match self {
            Self::BreadthFirst => t!("Breadth-first search"),
            Self::Dijkstra => t!("Dijkstra's algorithm"),
            Self::Kruskal => t!("Kruskal's algorithm"),
        }
    }

    /// A graph on which the shortest path does not have the fewest edges, and is not the first path found.
    pub fn document(self) -> Document {
        let vertices = [
            ("S", 40, 300),
            ("A", 270, 90),
            ("B", 270, 510),
            ("C", 450, 300),
            ("D", 640, 90),
            ("E", 640, 510),
            ("T", 860, 300),
        ];
        let edges = [
            ("S", "A", 7),
            ("S", "B", 2),
            ("A", "C", 1),
            ("B", "C", 3),
            ("A", "D", 4),
            ("B", "E", 9),
            ("C", "D", 6),
            ("C", "E", 5),
            ("D", "T", 10),
            ("E", "T", 8),
        ];
        sketch(&self.title(), Panel::Deviant, "weight", &vertices, &edges)
    }

    /// Runs on the ends and the column that the least deviant panel has.
    pub fn record(self, graph: &Graph, settings: &Settings) -> Result<Trace, String> {
        if graph.edges().len().max(graph.vertex_count()) > MAX_SIZE {
            return Err(t!("{algorithm} is shown only on small graphs. Open it from Learn.", algorithm = self.title()));
        }
        let weights = || {
            let numbers = edge_numbers(graph, &settings.deviant.weight).map_err(|error| error.to_string())?;
            let column = graph.edge_column(&settings.deviant.weight).expect("its numbers were just found");
            Ok::<_, String>(Weights { column, numbers })
        };
        let ends = settings.ends().ok_or_else(|| t!("Choose a start and an end first."));
        match self {
            Self::BreadthFirst => search::record(self.title(), graph, ends?, None),
            Self::Dijkstra => search::record(self.title(), graph, ends?, Some(weights()?)),
            Self::Kruskal => Ok(kruskal::record(self.title(), graph, weights()?)),
        }
    }
}

#[derive(Clone, Copy)]
struct Weights<'a> {
    column: &'a Column,
    numbers: &'a Numbers,
}

impl Weights<'_> {
    /// Returns `None` for a blank weight.
    fn of(self, edge: EdgeId) -> Option<Total> {
        self.numbers.get(edge as usize)?.units_at(self.numbers.scale())
    }

    fn show(self, units: Total) -> String {
        shown(self.column, self.numbers.decimal(units))
    }
}

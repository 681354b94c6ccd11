//! Seeded random graphs. A seed gives the same graph on every platform and in every release.

use std::collections::HashSet;

use rand_pcg::Pcg64Mcg;
use rand_pcg::rand_core::{RngCore, SeedableRng};
use serde::{Deserialize, Serialize};

use super::limits::{MAX_EDGES, MAX_VERTICES};
use super::{Column, Edge, Graph, GraphError, VertexId};
use crate::text::group_thousands;

/// A random number generator. It uses PCG directly, because links hold seeds and the distributions of the `rand` crate
/// may change between releases.
pub struct Rng(Pcg64Mcg);

impl Rng {
    pub fn new(seed: u64) -> Self {
        Self(Pcg64Mcg::seed_from_u64(seed))
    }

    /// Returns a number in `0..count`.
    pub fn below(&mut self, count: u64) -> u64 {
        ((u128::from(self.0.next_u64()) * u128::from(count)) >> 64) as u64
    }

    /// Returns a number in `low..=high`.
    pub fn between(&mut self, low: i64, high: i64) -> i64 {
        low.wrapping_add_unsigned(self.below(high.abs_diff(low).saturating_add(1)))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Shape {
    /// The edges join distinct random pairs of vertices. There are no loops.
    Random {
        vertices: u32,
        edges: u32,
        one_way: bool,
    },
    Grid {
        rows: u32,
        columns: u32,
    },
    /// Each vertex is joined to a random earlier vertex.
    Tree {
        vertices: u32,
    },
}

/// A column of whole numbers drawn evenly from `low..=high`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct RandomColumn {
    pub name: String,
    pub low: i64,
    pub high: i64,
}

impl RandomColumn {
    pub fn new(name: &str, low: i64, high: i64) -> Self {
        Self { name: name.to_owned(), low, high }
    }

    fn draw(&self, rows: usize, rng: &mut Rng) -> Result<Column, RecipeError> {
        if self.low > self.high {
            return Err(RecipeError::EmptyRange(self.name.clone()));
        }
        let values: Vec<i64> = (0..rows).map(|_| rng.between(self.low, self.high)).collect();
        Ok(Column::of_integers(&self.name, &values))
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Recipe {
    pub shape: Shape,
    pub edge_columns: Vec<RandomColumn>,
    pub vertex_columns: Vec<RandomColumn>,
    pub seed: u64,
}

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum RecipeError {
    #[error(
        "a generated graph has from 1 to {} vertices and at most {} edges",
        group_thousands(MAX_VERTICES),
        group_thousands(MAX_EDGES)
    )]
    Size,
    #[error("{vertices} vertices have room for at most {most} edges")]
    TooDense { vertices: u32, most: u64 },
    #[error("the lowest value of “{0}” is above its highest")]
    EmptyRange(String),
    #[error(transparent)]
    Graph(#[from] GraphError),
}

impl Recipe {
    /// Makes the graph. Up to 26 vertices are named A, B, C, …, and more are numbered from 1. O(V + E).
    pub fn generate(&self) -> Result<Graph, RecipeError> {
        let vertex_count = match self.shape {
            Shape::Random { vertices, .. } | Shape::Tree { vertices } => u64::from(vertices),
            Shape::Grid { rows, columns } => u64::from(rows) * u64::from(columns),
        };
        if !(1..=MAX_VERTICES as u64).contains(&vertex_count) {
            return Err(RecipeError::Size);
        }
        let rng = &mut Rng::new(self.seed);
        let edges = match self.shape {
            Shape::Random { vertices, edges, one_way } => random_edges(vertices, edges.into(), one_way, rng)?,
            Shape::Grid { rows, columns } => grid_edges(rows, columns),
            Shape::Tree { vertices } => (1..vertices).map(|to| two_way(rng.below(to.into()) as u32, to)).collect(),
        };
        let mut draw = |columns: &[RandomColumn], rows: usize| -> Result<Vec<Column>, RecipeError> {
            columns.iter().map(|column| column.draw(rows, rng)).collect()
        };
        let edge_columns = draw(&self.edge_columns, edges.len())?;
        let vertex_columns = draw(&self.vertex_columns, vertex_count as usize)?;
        let ids = match vertex_count {
            ..=26 => ('A'..='Z').take(vertex_count as usize).map(String::from).collect(),
            _ => (1..=vertex_count).map(|number| number.to_string()).collect(),
        };
        Ok(Graph::new(ids, edges, vertex_columns, edge_columns)?)
    }
}

fn two_way(from: VertexId, to: VertexId) -> Edge {
    Edge { from, to, one_way: false }
}

fn grid_edges(rows: u32, columns: u32) -> Vec<Edge> {
    let neighbours = |vertex: u32| {
        let right = (vertex % columns + 1 < columns).then(|| two_way(vertex, vertex + 1));
        let below = (vertex / columns + 1 < rows).then(|| two_way(vertex, vertex + columns));
        right.into_iter().chain(below)
    };
    (0..rows * columns).flat_map(neighbours).collect()
}

/// Chooses pairs of vertices by Floyd's sampling algorithm. It needs no retries, even when the graph is nearly
/// complete.
fn random_edges(vertices: u32, count: u64, one_way: bool, rng: &mut Rng) -> Result<Vec<Edge>, RecipeError> {
    let size = u64::from(vertices);
    let most = size * (size - 1) / if one_way { 1 } else { 2 };
    if count > most {
        return Err(RecipeError::TooDense { vertices, most });
    }
    if count > MAX_EDGES as u64 {
        return Err(RecipeError::Size);
    }
    let mut chosen = HashSet::with_capacity(count as usize);
    for last in most - count..most {
        if !chosen.insert(rng.below(last + 1)) {
            chosen.insert(last);
        }
    }
    // With n vertices, pair number k joins vertex k mod n to the vertex that is 1 + k / n places later. So the first
    // half of the numbers gives each two-way pair exactly once.
    let edge = |pair: u64| Edge { from: (pair % size) as u32, to: ((pair + 1 + pair / size) % size) as u32, one_way };
    let mut edges: Vec<Edge> = chosen.into_iter().map(edge).collect();
    edges.sort_unstable_by_key(|edge| (edge.from, edge.to));
    Ok(edges)
}

//! A random plane graph: columns of vertices from left to right, with triangles between neighbouring columns.

use super::exercise::SIZES;
use crate::graph::generate::Rng;
use crate::graph::{Edge, VertexId};
use crate::layout::Point;
use crate::solve::spanning_forest;

/// How many vertices stand in each column between the two ends, for 5 to 16 vertices in all.
const COLUMNS: [&[u32]; 12] = [
    &[3],
    &[2, 2],
    &[2, 3],
    &[3, 3],
    &[2, 3, 2],
    &[3, 2, 3],
    &[3, 3, 3],
    &[3, 4, 3],
    &[4, 3, 4],
    &[3, 3, 3, 3],
    &[3, 4, 3, 3],
    &[3, 4, 4, 3],
];
const WIDTH: i64 = 820;
/// A column's vertices stand at the middles of equal shares of this.
const HEIGHT: i64 = 680;
const MARGIN: i64 = 40;
const JITTER: i64 = 16;

/// The first vertex is the leftmost and the last the rightmost. Every vertex lies on a rightward path between them.
pub struct PlaneGraph {
    pub points: Vec<Point>,
    pub edges: Vec<Edge>,
}

/// A vertex and its height before jitter.
type Slot = (VertexId, i64);

impl PlaneGraph {
    pub fn new(size: u32, rng: &mut Rng) -> Self {
        let counts = [&[1], COLUMNS[(size - SIZES.start()) as usize], &[1]].concat();
        let mut plane = Self { points: vec![], edges: vec![] };
        let mut previous: Vec<Slot> = vec![];
        for (place, &count) in (0..).zip(&counts) {
            let x = MARGIN + WIDTH * place / (counts.len() as i64 - 1);
            let first = plane.points.len() as VertexId;
            let slot = |row: u32| (first + row, HEIGHT * i64::from(2 * row + 1) / i64::from(2 * count) - MARGIN);
            let column: Vec<Slot> = (0..count).map(slot).collect();
            for &(vertex, y) in &column {
                let [x, y] = [x, y].map(|exact| (exact + rng.between(-JITTER, JITTER)) as f64);
                plane.points.push(Point::new(x, y));
                if vertex > first && rng.below(4) > 0 {
                    plane.join(vertex - 1, vertex);
                }
            }
            if !previous.is_empty() {
                plane.join_columns(&previous, &column, rng);
            }
            previous = column;
        }
        plane
    }

    /// Keeps a random spanning tree.
    pub fn prune(&mut self, rng: &mut Rng) {
        let mut order: Vec<_> = (0..self.edges.len() as u32).map(|edge| (rng.below(1 << 32), edge)).collect();
        order.sort_unstable();
        let mut kept = spanning_forest(self.points.len(), &self.edges, order.iter().map(|&(_, edge)| edge));
        kept.sort_unstable();
        self.edges = kept.iter().map(|&edge| self.edges[edge as usize]).collect();
    }

    fn join(&mut self, from: VertexId, to: VertexId) {
        self.edges.push(Edge { from, to, one_way: false });
    }

    /// Goes down both columns together and always adds the more level edge, so no edges cross. It skips some diagonals.
    fn join_columns(&mut self, mut left: &[Slot], mut right: &[Slot], rng: &mut Rng) {
        loop {
            self.join(left[0].0, right[0].0);
            let (down_left, down_right) = match (left, right) {
                ([a, next_a, ..], [b, next_b, ..]) => {
                    let flatter = next_a.1.abs_diff(b.1).cmp(&a.1.abs_diff(next_b.1));
                    let down_left = if flatter.is_eq() { rng.below(2) == 0 } else { flatter.is_lt() };
                    let both = next_a.1.abs_diff(next_b.1) < HEIGHT as u64 / 5 && rng.below(3) == 0;
                    (both || down_left, both || !down_left)
                }
                ([_], [_]) => return,
                _ => (left.len() > 1, right.len() > 1),
            };
            (left, right) = (&left[usize::from(down_left)..], &right[usize::from(down_right)..]);
        }
    }
}

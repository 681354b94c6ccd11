//! Moves vertices until their distances on the plane match those in the graph. See Zheng, Pawar and Goodman, "Graph
//! Drawing by Stochastic Gradient Descent".

use super::pieces::{Piece, UNREACHED, sweep};
use super::pivots::Pivot;
use crate::graph::VertexId;
use crate::graph::generate::Rng;
use crate::layout::Point;

const ROUNDS: i32 = 30;
/// How many of its nearest vertices each one keeps its distance from, when not from all.
const NEIGHBOURHOOD: usize = 40;

/// The wish of two vertices to be `hops` apart, and how strongly each end feels it.
pub struct Spring {
    ends: [VertexId; 2],
    hops: f32,
    stiffness: [f32; 2],
}

impl Spring {
    fn new(ends: [VertexId; 2], hops: u32, strength: [f32; 2]) -> Self {
        let hops = hops as f32;
        Self { ends, hops, stiffness: strength.map(|strength| strength / (hops * hops)) }
    }
}

/// A spring for every pair. O(V × E).
pub fn all_springs(piece: &Piece) -> Vec<Spring> {
    let mut springs = vec![];
    for vertex in 1..piece.size() as VertexId {
        let earlier = (0..vertex).zip(piece.hops_from(vertex));
        springs.extend(earlier.map(|(other, hops)| Spring::new([vertex, other], hops, [1.0; 2])));
    }
    springs
}

/// Springs along edges, to near vertices, and to pivots, each of which stands in for the vertices around it.
pub fn sparse_springs(piece: &Piece, pivots: &[Pivot]) -> Vec<Spring> {
    let mut springs: Vec<_> = piece.edges.iter().map(|edge| Spring::new([edge.from, edge.to], 1, [1.0; 2])).collect();
    let mut hops = vec![UNREACHED; piece.size()];
    let mut regions = vec![vec![]; pivots.len()];
    for vertex in 0..piece.size() {
        for other in sweep(&piece.links, vertex as VertexId, &mut hops, NEIGHBOURHOOD) {
            let hops = std::mem::replace(&mut hops[other as usize], UNREACHED);
            springs.extend((hops > 1).then(|| Spring::new([vertex as VertexId, other], hops, [0.5; 2])));
        }
        let nearest = (0..pivots.len()).min_by_key(|&pivot| pivots[pivot].hops[vertex]).unwrap_or(0);
        regions[nearest].push(pivots[nearest].hops[vertex]);
    }
    for (pivot, region) in pivots.iter().zip(&mut regions) {
        region.sort_unstable();
        for (vertex, &hops) in (0..).zip(&pivot.hops).filter(|&(_, &hops)| hops > 1) {
            let stood_for = region.partition_point(|&member| member <= hops / 2);
            springs.push(Spring::new([vertex, pivot.vertex], hops, [stood_for as f32, 0.0]));
        }
    }
    springs
}

/// Satisfies one spring at a time, in random order and ever more gently.
pub fn relax(points: &mut [Point], springs: &mut [Spring], rng: &mut Rng) {
    for last in 1..springs.len() {
        springs.swap(last, rng.below(last as u64 + 1) as usize);
    }
    let slackest = springs.iter().map(|spring| spring.stiffness[0]).fold(1.0, f32::min);
    let first_step = 1.0 / f64::from(slackest);
    let last_step = 0.02;
    for round in 0..ROUNDS {
        let step = first_step * (last_step / first_step).powf(f64::from(round) / f64::from(ROUNDS - 1));
        // Starting somewhere else mixes about as well as shuffling again, at no cost.
        let (early, late) = springs.split_at(rng.below(springs.len() as u64) as usize);
        for spring in late.iter().chain(early) {
            let [near, far] = [spring.ends[0] as usize, spring.ends[1] as usize];
            let apart = points[far] - points[near];
            let length = apart.length();
            let pull = if length > 1e-9 { apart * (0.5 - 0.5 * f64::from(spring.hops) / length) } else { NUDGE };
            points[near] = points[near] + pull * (step * f64::from(spring.stiffness[0])).min(1.0);
            points[far] = points[far] - pull * (step * f64::from(spring.stiffness[1])).min(1.0);
        }
    }
}

/// Parts two vertices that are in the same place.
const NUDGE: Point = Point::new(0.3, 0.4);

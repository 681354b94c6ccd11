//! Moves vertices until their distances on the plane match those in the graph. See Zheng, Pawar and Goodman, "Graph
//! Drawing by Stochastic Gradient Descent".

use super::components::{Component, UNREACHED, breadth_first};
use super::pivots::Pivot;
use crate::graph::VertexId;
use crate::graph::generate::Rng;
use crate::layout::Point;

const ROUNDS: i32 = 30;
/// In a large graph, each vertex has springs to only this many of its nearest vertices.
const NEIGHBOURHOOD: usize = 40;

/// A spring tries to keep two vertices `hops` apart. `stiffness` says how strongly it moves each end.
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

/// Returns a spring for every pair of vertices. O(V × E).
pub fn all_springs(component: &Component) -> Vec<Spring> {
    let mut springs = vec![];
    for vertex in 1..component.size() as VertexId {
        let earlier = (0..vertex).zip(component.hops_from(vertex));
        springs.extend(earlier.map(|(other, hops)| Spring::new([vertex, other], hops, [1.0; 2])));
    }
    springs
}

/// Returns springs along the edges, to near vertices and to the pivots. A spring to a pivot replaces the springs to all
/// the vertices near that pivot.
pub fn sparse_springs(component: &Component, pivots: &[Pivot]) -> Vec<Spring> {
    let mut springs: Vec<_> =
        component.edges.iter().map(|edge| Spring::new([edge.from, edge.to], 1, [1.0; 2])).collect();
    let mut hops = vec![UNREACHED; component.size()];
    let mut regions = vec![vec![]; pivots.len()];
    for vertex in 0..component.size() {
        for other in breadth_first(&component.links, vertex as VertexId, &mut hops, NEIGHBOURHOOD) {
            let hops = std::mem::replace(&mut hops[other as usize], UNREACHED);
            if hops > 1 {
                springs.push(Spring::new([vertex as VertexId, other], hops, [0.5; 2]));
            }
        }
        let nearest = (0..pivots.len()).min_by_key(|&pivot| pivots[pivot].hops[vertex]).unwrap_or(0);
        regions[nearest].push(pivots[nearest].hops[vertex]);
    }
    for (pivot, region) in pivots.iter().zip(&mut regions) {
        region.sort_unstable();
        for (vertex, &hops) in (0..).zip(&pivot.hops).filter(|&(_, &hops)| hops > 1) {
            let represented_count = region.partition_point(|&member| member <= hops / 2);
            springs.push(Spring::new([vertex, pivot.vertex], hops, [represented_count as f32, 0.0]));
        }
    }
    springs
}

/// Moves the ends of one spring at a time, in random order. The moves get smaller in each round.
pub fn relax(points: &mut [Point], springs: &mut [Spring], rng: &mut Rng) {
    for last in 1..springs.len() {
        springs.swap(last, rng.below(last as u64 + 1) as usize);
    }
    let lowest_stiffness = springs.iter().map(|spring| spring.stiffness[0]).fold(1.0, f32::min);
    let first_step = 1.0 / f64::from(lowest_stiffness);
    let last_step = 0.02;
    for round in 0..ROUNDS {
        let step = first_step * (last_step / first_step).powf(f64::from(round) / f64::from(ROUNDS - 1));
        // Starting each round at a random spring works about as well as a new shuffle, and takes no time.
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

/// The move that separates two vertices that are at the same point.
const NUDGE: Point = Point::new(0.3, 0.4);

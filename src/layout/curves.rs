//! The shape of an edge: a straight line, a curve beside parallel edges, or a loop.

use super::Point;
use crate::graph::Edge;

/// The gap between the middles of neighbouring parallel edges, in drawing units.
const LANE_GAP: f64 = 28.0;
/// The size of the smallest loop, in drawing units.
const LOOP_SIZE: f64 = 70.0;

/// Returns each edge's lane, which is its position among the edges that join the same two vertices. O(E log E).
///
/// A single edge has lane 0. Parallel edges have lanes that are spread evenly around 0, and a positive lane is to the
/// left of the edge's own direction. The loops of a vertex have lanes 0, 1, 2 and so on.
pub fn lanes(edges: &[Edge]) -> Vec<f32> {
    let pair = |edge: &Edge| u64::from(edge.from.min(edge.to)) << 32 | u64::from(edge.from.max(edge.to));
    let mut order: Vec<(u64, u32)> = edges.iter().map(pair).zip(0..).collect();
    order.sort_unstable();
    let mut lanes = vec![0.0; edges.len()];
    for bundle in order.chunk_by(|first, second| first.0 == second.0) {
        for (place, &(_, id)) in bundle.iter().enumerate() {
            let Edge { from, to, .. } = edges[id as usize];
            let centred = place as f32 - (bundle.len() - 1) as f32 / 2.0;
            lanes[id as usize] = match from.cmp(&to) {
                std::cmp::Ordering::Less => centred,
                std::cmp::Ordering::Equal => place as f32,
                std::cmp::Ordering::Greater => -centred,
            };
        }
    }
    lanes
}

/// Returns how far the middle of an edge moves sideways for its lane. `chord` runs from the edge's start to its end.
pub fn fan_offset(chord: Point, lane: f32) -> Point {
    let lane = f64::from(lane);
    // The gap is smaller for short edges and for outer lanes, so that the curves are never wider than the edge is long.
    let gap = LANE_GAP.min(chord.length() * 0.14).min(chord.length() * 0.2 / lane.abs().max(1.0));
    chord.unit().left() * (lane * gap)
}

/// A cubic Bézier curve.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Curve(pub [Point; 4]);

impl Curve {
    pub fn between(from: Point, to: Point, lane: f32) -> Self {
        let bend = fan_offset(to - from, lane) * (4.0 / 3.0);
        Self([from, from.towards(to, 1.0 / 3.0) + bend, from.towards(to, 2.0 / 3.0) + bend, to])
    }

    /// Returns the curve that passes through the four points at 0, 1/3, 2/3 and 1 of its parameter.
    pub fn through([a, b, c, d]: [Point; 4]) -> Self {
        let control = |a: Point, b: Point, c: Point, d: Point| (b * 18.0 - a * 5.0 - c * 9.0 + d * 2.0) * (1.0 / 6.0);
        Self([a, control(a, b, c, d), control(d, c, b, a), d])
    }

    pub fn looped(at: Point, lane: f32) -> Self {
        let size = LOOP_SIZE + f64::from(lane) * LANE_GAP;
        Self([at, at + Point::new(-0.7, -1.0) * size, at + Point::new(0.7, -1.0) * size, at])
    }

    /// Returns the curve of `edge`, whose ends are drawn at `from` and `to`.
    pub fn of(edge: Edge, from: Point, to: Point, lane: f32) -> Self {
        if edge.from == edge.to { Self::looped(from, lane) } else { Self::between(from, to, lane) }
    }

    pub fn at(self, share: f64) -> Point {
        self.up_to(share).0[3]
    }

    pub fn is_straight(self) -> bool {
        let [from, first, second, to] = self.0;
        (first - from.towards(to, 1.0 / 3.0)).length() + (second - from.towards(to, 2.0 / 3.0)).length() < 0.6
    }

    pub fn distance_to(self, point: Point) -> f64 {
        let pieces = if self.is_straight() { 1 } else { 12 };
        let gap = |piece: u32| {
            let [start, end] = [piece, piece + 1].map(|step| self.at(f64::from(step) / f64::from(pieces)));
            let along = (point - start).dot(end - start) / (end - start).dot(end - start).max(f64::MIN_POSITIVE);
            (point - start.towards(end, along.clamp(0.0, 1.0))).length()
        };
        (0..pieces).map(gap).fold(f64::INFINITY, f64::min)
    }

    /// Returns the part of the curve from 0 to `share`, by de Casteljau's algorithm.
    pub fn up_to(self, share: f64) -> Self {
        let [a, b, c, d] = self.0;
        let ab = a.towards(b, share);
        let bc = b.towards(c, share);
        let cd = c.towards(d, share);
        let abc = ab.towards(bc, share);
        let bcd = bc.towards(cd, share);
        Self([a, ab, abc, abc.towards(bcd, share)])
    }
}

//! The shape of an edge: straight, fanned from its parallels, or a loop.

use super::Point;
use crate::graph::Edge;

/// The gap between the middles of neighbouring parallel edges, and a loop's reach, in drawing units.
const FAN_GAP: f64 = 28.0;
const LOOP_REACH: f64 = 70.0;

/// Each edge's lane among those with the same two ends: 0 when alone, else spread evenly about 0, counted to the left
/// of its own direction. A vertex's loops take lanes 0, 1, 2 and so on. O(E log E).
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

/// How far the middle of an edge is moved aside for its lane.
pub fn fan_offset(chord: Point, lane: f32) -> Point {
    let lane = f64::from(lane);
    // Short edges and wide bundles close their fan, so that it never outgrows the edge.
    let gap = FAN_GAP.min(chord.length() * 0.14).min(chord.length() * 0.2 / lane.abs().max(1.0));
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

    /// The curve that passes these points at even shares.
    pub fn through([a, b, c, d]: [Point; 4]) -> Self {
        let control = |a: Point, b: Point, c: Point, d: Point| (b * 18.0 - a * 5.0 - c * 9.0 + d * 2.0) * (1.0 / 6.0);
        Self([a, control(a, b, c, d), control(d, c, b, a), d])
    }

    pub fn looped(at: Point, lane: f32) -> Self {
        let reach = LOOP_REACH + f64::from(lane) * FAN_GAP;
        Self([at, at + Point::new(-0.7, -1.0) * reach, at + Point::new(0.7, -1.0) * reach, at])
    }

    /// The curve of `edge`, whose ends are drawn at `from` and `to`.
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

    pub fn up_to(self, share: f64) -> Self {
        let [a, b, c, d] = self.0;
        let ab = a.towards(b, share);
        let bc = b.towards(c, share);
        let cd = c.towards(d, share);
        let (abc, bcd) = (ab.towards(bc, share), bc.towards(cd, share));
        Self([a, ab, abc, abc.towards(bcd, share)])
    }
}

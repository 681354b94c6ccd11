//! Many edges as one path, reduced to what a screen can show.

use super::frame::Frame;
use super::outline::Outline;
use super::style::Style;
use super::surface::Surface;
use crate::graph::EdgeId;
use crate::layout::Point;

const MAX_STROKES: usize = 12_000;
/// Of more edges than this in sight, only an even sample is looked at.
const MAX_CONSIDERED: usize = 120_000;
const SEEN_BITS: u32 = 22;
/// How many pixels a merged edge may lie from its great circle.
const ROUGHNESS: f64 = 4.0;
/// Arcs are long and bent, so each costs the browser several times what a street does.
const MAX_ARCS: usize = 3_000;
/// On a map, a stroke longer than this many pixels may be bent, or cut.
const SHORT_STROKE: f64 = 24.0;

/// One outline for those of `count` edges that are on the sheet, and whether it had to be reduced.
pub fn merged_edges(frame: &Frame, all: &mut dyn Iterator<Item = EdgeId>, count: usize) -> (Outline, bool) {
    let expected = count as f64 * frame.share_in_sight;
    // An odd stride does not fall into step with the edges of a grid.
    let stride = (expected / MAX_CONSIDERED as f64).ceil() as usize | 1;
    let edges: Vec<_> = all.step_by(stride).filter(|&edge| frame.may_cross(edge, frame.sheet)).collect();
    let mut outline = Outline::default();
    let most = if frame.placement.on_map && frame.graph.is_dense() { MAX_ARCS } else { MAX_STROKES };
    if edges.len() <= most.min(MAX_STROKES / 3) && stride == 1 {
        edges.iter().for_each(|&edge| outline.edge_path(&frame.edge_path_within(edge, ROUGHNESS)));
        return (outline, false);
    }
    let reduced = edges.len() > most || stride > 1;
    // Edges whose ends fall in the same cells would paint the same pixels, so one stands for them all.
    let cell = if edges.len() * stride > 100_000 { 10.0 } else { 1.0 };
    let snap = |point: Point| [(point.x / cell) as i32, (point.y / cell) as i32];
    let mut seen = vec![0u8; 1 << (SEEN_BITS - 3)];
    let mut strokes = vec![];
    for &id in &edges {
        let edge = frame.graph.edge(id);
        let (from, to) = (snap(frame.point(edge.from)), snap(frame.point(edge.to)));
        let bit = (mix(from).wrapping_add(mix(to)) >> (32 - SEEN_BITS)) as usize;
        if from != to && !(reduced && seen[bit / 8] & (1 << (bit % 8)) != 0) {
            seen[bit / 8] |= 1 << (bit % 8);
            strokes.push((id, [from, to]));
        }
    }
    if most == MAX_ARCS && strokes.len() > most {
        // Edges between hubs are left out first, because a remote place would look cut off without its few edges.
        let degrees = frame.graph.degrees();
        let mut allowance = 256;
        while strokes.len() > most && allowance > 1 {
            allowance = allowance * 2 / 3;
            strokes.retain(|&(id, _)| {
                let edge = frame.graph.edge(id);
                (mix([id as i32, 0]) >> 8) % degrees[edge.from as usize].min(degrees[edge.to as usize]) < allowance
            });
        }
    }
    for &(id, stroke) in strokes.iter().step_by(strokes.len().div_ceil(most).max(1)) {
        let [from, to] = stroke.map(|[x, y]| Point::new(f64::from(x) * cell, f64::from(y) * cell));
        if frame.placement.on_map && (to - from).length() > SHORT_STROKE {
            outline.edge_path(&frame.edge_path_within(id, ROUGHNESS));
        } else {
            outline.polyline(&[from, to]);
        }
    }
    (outline, reduced)
}

fn mix([x, y]: [i32; 2]) -> u32 {
    let mixed = (x as u32).wrapping_mul(0x9e37_79b1) ^ (y as u32).wrapping_mul(0x85eb_ca77);
    (mixed ^ (mixed >> 15)).wrapping_mul(0xc2b2_ae3d)
}

/// Draws every edge and vertex of a large graph, to go under its highlights. Returns whether that is reduced.
pub fn backdrop(frame: &Frame, surface: &mut dyn Surface) -> bool {
    if frame.is_piecewise() {
        return false;
    }
    let count = frame.graph.edges().len();
    let (edges, reduced) = merged_edges(frame, &mut (0..count as EdgeId), count);
    surface.path(if frame.graph.is_dense() { Style::DenseMesh } else { Style::Mesh }, &edges, None);
    let mut dots = Outline::default();
    frame.vertices.iter().for_each(|&vertex| dots.dot(frame.point(vertex)));
    surface.path(Style::Dots, &dots, Some(frame.radius * 2.0));
    reduced
}

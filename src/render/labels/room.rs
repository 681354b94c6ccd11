//! Finding a free place for a label, as close as can be to what it names and over as little else as can be.

use crate::graph::EdgeId;
use crate::layout::{Bounds, BoxGrid, EdgePath, Point};
use crate::render::highlights::Item;
use crate::render::painter::Painter;

/// With more edges than this, labels keep off the chosen path alone, unless the graph is nearly a tree.
const MAX_AVOIDED: usize = 60;
const MAX_PATH_EDGES: usize = 400;
/// The cost of lying over another edge, on the scale of a choice's own cost.
const COVERING: f64 = 16.0;
/// The cost of lying within `NEAR` pixels of one, where it could be taken for that edge's own.
const NEARNESS: f64 = 4.0;
const NEAR: f64 = 7.0;
/// The cost of another edge through the middle of a weight, which then passes for that edge's.
const MISLEADING: f64 = 60.0;
const RING_GAP: f64 = 9.0;
const NO_EDGE: EdgeId = EdgeId::MAX;

/// A place, and how much less welcome it is than the best.
pub type Choice = (Bounds, f64);

pub struct Room {
    screen: Bounds,
    taken: BoxGrid,
    /// What a label should not cover if it can help it.
    lines: BoxGrid,
    /// The chosen path's edges. Another edge's label on one of them would be taken for its own.
    on_path: Vec<EdgeId>,
}

impl Room {
    pub fn new(painter: &Painter) -> Self {
        let frame = painter.frame;
        let marks = &painter.scene.highlights.marks;
        let mut room = Self {
            screen: frame.screen,
            taken: BoxGrid::new(frame.screen),
            lines: BoxGrid::new(frame.screen),
            on_path: vec![],
        };
        frame.covered.iter().for_each(|&covered| room.take(covered));
        let edges: Vec<EdgeId> = match frame.graph.edges().len() {
            count if count <= MAX_AVOIDED.max(MAX_PATH_EDGES.min(frame.graph.vertex_count() * 3 / 2)) => {
                (0..count as EdgeId).collect()
            }
            _ => marks.iter().rev().filter_map(|&(item, role)| item.edge().filter(|_| role.is_on_path())).collect(),
        };
        let in_sight =
            edges.into_iter().filter(|&edge| frame.has(Item::Edge(edge)) && frame.may_cross(edge, frame.screen));
        for edge in in_sight.take(MAX_PATH_EDGES) {
            room.on_path.extend(Some(edge).filter(|&edge| painter.edge_roles[edge as usize].is_on_path()));
            let edge_path = frame.edge_path(edge);
            let length = edge_path.chord().length() + (edge_path.at(0.5) - edge_path.at(0.0)).length();
            for point in edge_path.points((length / if frame.discs { 6.0 } else { 12.0 }).clamp(1.0, 200.0) as u32) {
                room.lines.insert(Bounds::around(point, Point::new(3.0, 3.0)), edge);
            }
        }
        room
    }

    pub fn take(&mut self, bounds: Bounds) {
        self.taken.insert(bounds, 0);
    }

    pub fn keep_clear(&mut self, bounds: Bounds) {
        self.lines.insert(bounds, NO_EDGE);
    }

    /// How many things other than `own` lie under `bounds`. For an edge's label, the chosen path counts fourfold.
    pub fn covers(&self, bounds: Bounds, own: Option<EdgeId>) -> f64 {
        let mut seen = Vec::from_iter(own);
        for key in self.lines.overlapping(bounds) {
            if !seen.contains(&key) {
                seen.push(key);
            }
        }
        let count = |key: &EdgeId| if own.is_some() && self.on_path.contains(key) { 4.0 } else { 1.0 };
        seen.iter().skip(own.is_some().into()).map(count).sum()
    }

    /// Whether another edge runs through the middle of an edge's label.
    pub fn misleads(&self, place: Bounds, own: Option<EdgeId>) -> bool {
        let core = Bounds::around(place.centre(), place.size() * 0.5).grown(1.5);
        own.is_some() && self.lines.overlapping(core).any(|key| key != NO_EDGE && Some(key) != own)
    }

    /// Takes the best of `choices` that is free. Unless it `insists`, that must cover nothing.
    pub fn claim(&mut self, choices: &[Choice], own: Option<EdgeId>, margin: f64, insists: bool) -> Option<Bounds> {
        let mut best: Option<Choice> = None;
        for &(place, cost) in choices {
            if best.is_some_and(|(_, least)| least <= cost) || !self.taken.is_free(place, margin) {
                continue;
            }
            let covers = self.covers(place, own);
            let near = if own.is_some() { self.covers(place.grown(NEAR), own) } else { 0.0 };
            let cost = cost
                + covers * COVERING
                + near * NEARNESS
                + if covers > 0.0 && self.misleads(place, own) { MISLEADING } else { 0.0 };
            if (insists || covers == 0.0) && best.is_none_or(|(_, least)| cost < least) {
                best = Some((place, cost));
            }
        }
        best.map(|(place, _)| place).inspect(|&place| self.take(place))
    }

    /// Takes a free place round `anchor`, however far off that is. It needs a leader to say whose it is.
    pub fn claim_around(&mut self, anchor: Point, size: Point, own: Option<EdgeId>, first_ring: u32) -> Option<Bounds> {
        let rings = (self.screen.size().length().min(700.0) / RING_GAP) as u32;
        // The first search stays near, and avoids places where the label would seem to be another edge's.
        for (rings, is_choosy) in [(rings.min(10), true), (rings, false)] {
            // Three rings at a time, so that a little more distance can buy a clearer place.
            for first in (first_ring..rings).step_by(3) {
                let mut places = vec![];
                for ring in first..first + 3 {
                    let count = 8 + 4 * ring;
                    let gap = f64::from(ring) * RING_GAP;
                    for step in 0..count {
                        let (sin, cos) = (f64::from(step) / f64::from(count) * std::f64::consts::TAU).sin_cos();
                        let offset = Point::new(cos * (size.x / 2.0 + gap), sin * (size.y / 2.0 + gap));
                        let place = Bounds::around(anchor + offset, size);
                        if !(is_choosy && self.misleads(place, own)) {
                            places.push((place, gap));
                        }
                    }
                }
                if let Some(place) = self.claim(&places, own, 1.5, true) {
                    return Some(place);
                }
            }
        }
        None
    }
}

/// Places for a label of `size` on an edge, from its middle outward.
pub fn on_edge(edge_path: &EdgePath, size: Point, cost: f64) -> impl Iterator<Item = Choice> {
    let shares = [0.5, 0.43, 0.57, 0.36, 0.64, 0.29, 0.71, 0.22, 0.78].into_iter();
    shares.map(move |share: f64| (Bounds::around(edge_path.at(share), size), cost + (share - 0.5).abs() * 30.0))
}

/// Places on either side of an edge, `gap` from it.
pub fn beside_edge(edge_path: &EdgePath, size: Point, gap: f64, cost: f64) -> Vec<Choice> {
    let mut choices = vec![];
    for share in [0.5_f64, 0.38, 0.62, 0.26, 0.74] {
        let across = edge_path.heading(share).left();
        let reach = (across.x.abs() * size.x + across.y.abs() * size.y) / 2.0 + gap;
        let cost = cost + (share - 0.5).abs() * 30.0;
        for reach in [reach, -reach] {
            choices.push((Bounds::around(edge_path.at(share) + across * reach, size), cost));
        }
    }
    choices
}

/// Places round a vertex, with the one below it first.
pub fn round_vertex(centre: Point, radius: f64, size: Point) -> Vec<Choice> {
    // In sixteenths of a turn from straight down.
    let place = |(turn, rank): (u8, u8)| {
        let (x, y) = (f64::from(turn) * std::f64::consts::TAU / 16.0).sin_cos();
        let corner = Point::new(size.x * (x * 1.5).clamp(-1.0, 1.0), size.y * (y * 1.5).clamp(-1.0, 1.0)) * 0.5;
        let offset = Point::new(x, y) * (radius + 3.5) + corner;
        (Bounds::around(centre + offset, size), f64::from(rank.min(8)))
    };
    [0, 8, 4, 12, 2, 14, 6, 10, 1, 15, 7, 9, 3, 13, 5, 11].into_iter().zip(0..).map(place).collect()
}

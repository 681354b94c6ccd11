//! The graph as it lies on the screen: what is in sight, how large it is drawn, and what is under a point.

use std::sync::Arc;

use super::highlights::Item;
use super::text::text_width;
use crate::graph::{EdgeId, Graph, VertexId};
use crate::layout::curves::{Curve, fan_offset, lanes};
use crate::layout::{Bounds, BoxGrid, Camera, EdgePath, GreatCircle, Placement, Point, WORLD_WIDTH, wrapped};

/// Up to this many edges or vertices, each is an element of its own.
pub const PIECEWISE: usize = 1_500;
/// The smallest type for a name inside its disc.
pub const LEAST_FONT: f64 = 10.0;
/// More vertices in sight than this are thinned.
const MAX_VERTICES: usize = 5_000;
/// How far past the screen the drawing goes, so that a pan has something to reveal.
const OVERSCAN: f64 = 160.0;
/// Sorting more edges than this into lanes would stall the page, and fans that dense cannot be seen.
const MAX_FANNED: usize = 20_000;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Medium {
    Screen,
    Projector,
    /// A file or a sheet, which cannot be zoomed for more: nothing is thinned, and more is labelled.
    Paper,
    /// A file of a graph too large for that, drawn as a screen would.
    Overview,
}

/// The lanes of a graph's parallel edges, for [`Frame::new`] on a screen.
pub fn fan_out(graph: &Graph) -> Arc<Vec<f32>> {
    Arc::new(if graph.edges().len() <= MAX_FANNED { lanes(graph.edges()) } else { vec![] })
}

pub struct Frame {
    pub graph: Arc<Graph>,
    /// On the camera's plane.
    pub placement: Arc<Placement>,
    pub camera: Camera,
    pub screen: Bounds,
    /// The screen and its overscan.
    pub sheet: Bounds,
    pub medium: Medium,
    /// 1, or more for a projector.
    pub scale: f64,
    /// Whether vertices are discs with their names inside, rather than dots.
    pub discs: bool,
    pub radius: f64,
    /// Whether there is room for arrowheads on edges that are not highlighted.
    pub shows_arrows: bool,
    /// The vertices on the sheet.
    pub vertices: Vec<VertexId>,
    /// How many of all vertices that is, before any thinning.
    pub share_in_sight: f64,
    /// The length of a typical edge.
    pub span: f64,
    /// The parts of the screen that controls lie over.
    pub covered: Vec<Bounds>,
    /// On a flat map, the x of the plane in the middle of the screen. Each place is drawn once, on the copy of the world
    /// that is centred there.
    meridian: Option<f64>,
    /// Empty for a graph too large to fan.
    lanes: Arc<Vec<f32>>,
    index: BoxGrid,
}

impl Frame {
    pub fn new(
        graph: Arc<Graph>,
        placement: Arc<Placement>,
        lanes: Arc<Vec<f32>>,
        camera: Camera,
        screen: Bounds,
        medium: Medium,
    ) -> Self {
        let scale = if medium == Medium::Projector { 1.45 } else { 1.0 };
        let sheet = screen.grown(OVERSCAN);
        let seen = camera.visible_area(sheet);
        let placement = match camera.pole {
            Some(pole) => Arc::new(Placement {
                points: Vec::from_iter(placement.points.iter().map(|&at| pole.project(at))),
                on_map: true,
            }),
            None => placement,
        };
        let mut vertices = vec![];
        let meridian = (placement.on_map && camera.pole.is_none()).then(|| seen.centre().x);
        let place = |point: Point| meridian.map_or(point, |meridian| wrapped(point, meridian));
        for (vertex, &point) in (0..).zip(&placement.points) {
            let point = place(point);
            if point.x >= seen.min.x && point.x <= seen.max.x && point.y >= seen.min.y && point.y <= seen.max.y {
                vertices.push(vertex);
            }
        }
        let crowd = vertices.len();
        let stride = if medium == Medium::Paper { 1 } else { crowd.div_ceil(MAX_VERTICES).max(1) };
        let vertices: Vec<_> = vertices.iter().step_by(stride).copied().collect();
        let share_in_sight = crowd as f64 / placement.points.len().max(1) as f64;
        let mut index = BoxGrid::new(sheet);
        let point = |vertex| camera.to_screen(place(placement.points[vertex as usize]));
        for &vertex in &vertices {
            index.insert(Bounds::around(point(vertex), Point::default()), vertex);
        }
        let span = typical_edge_length(&graph, &placement) * camera.zoom;
        let disc = (span * 0.16).min(20.0 * scale);
        let is_cramped = |&&vertex: &&VertexId| {
            index
                .overlapping(Bounds::around(point(vertex), Point::default()).grown(disc.max(12.0) * 1.7))
                .any(|other| other != vertex)
        };
        let discs = !placement.on_map
            && crowd <= 150
            && span >= 50.0
            && (crowd <= 30 || vertices.iter().filter(is_cramped).count() * 8 <= crowd);
        let dot = match crowd {
            ..=60 => 4.5,
            61..=250 => 3.0,
            251..=2_000 => 2.2,
            _ => 1.3,
        };
        let radius = if discs {
            // Discs grow to hold their names, where the edges leave room for that.
            let widest =
                vertices.iter().map(|&vertex| text_width(graph.name(vertex), 12.8 * scale)).fold(0.0, f64::max);
            let needed = widest / 2.0 + 3.5;
            let has_room = needed <= (span * 0.16).min(30.0 * scale);
            disc.max(12.0).max(if has_room { needed } else { 0.0 })
        } else {
            dot * scale
        };
        let shows_arrows = discs || crowd <= 60 || span > 60.0;
        Self {
            graph,
            placement,
            camera,
            screen,
            sheet,
            medium,
            scale,
            discs,
            radius,
            shows_arrows,
            vertices,
            share_in_sight,
            span,
            covered: vec![],
            meridian,
            lanes,
            index,
        }
    }

    /// The radius of the start's and the end's discs.
    pub fn end_radius(&self) -> f64 {
        (self.radius * 1.35).min(27.0 * self.scale).max(self.radius)
    }

    /// A disc grows to hold its name in small type, if its edges are long enough. A name outside the disc could seem
    /// to belong to a neighbour.
    pub fn disc_radius(&self, vertex: VertexId, is_end: bool) -> f64 {
        let usual = if is_end { self.end_radius() } else { self.radius };
        let needed = text_width(self.graph.name(vertex), LEAST_FONT * self.scale) / 2.0 + 2.5;
        if needed <= (self.span * 0.27).min(30.0 * self.scale) { usual.max(needed) } else { usual }
    }

    /// Whether this many things are few enough to be an element each.
    pub fn draws_each_of(&self, count: usize) -> bool {
        count <= PIECEWISE || self.medium == Medium::Paper
    }

    pub fn is_piecewise(&self) -> bool {
        self.draws_each_of(self.graph.edges().len().max(self.graph.vertex_count()))
    }

    pub fn has(&self, item: Item) -> bool {
        item.is_in(&self.graph)
    }

    #[inline]
    pub fn point(&self, vertex: VertexId) -> Point {
        let point = self.placement.points[vertex as usize];
        self.camera.to_screen(self.meridian.map_or(point, |meridian| wrapped(point, meridian)))
    }

    pub fn centre_of(&self, item: Item) -> Point {
        match item {
            Item::Vertex(vertex) => self.point(vertex),
            Item::Edge(edge) => self.edge_path(edge).at(0.5),
        }
    }

    /// The part of the sheet that the one copy of the world takes; all of it, off a map.
    pub fn world(&self) -> Bounds {
        let width = self.meridian.map_or(f64::INFINITY, |_| WORLD_WIDTH * self.camera.zoom);
        Bounds::around(self.sheet.centre(), Point::new(self.sheet.size().x.min(width), self.sheet.size().y))
    }

    /// An edge's ends, and the shift to its second copy if it goes round the back of the world. The ends are then
    /// those of the copy that has its middle in sight.
    #[inline]
    fn ends(&self, id: EdgeId) -> ([Point; 2], Option<Point>) {
        let edge = self.graph.edge(id);
        let from = self.point(edge.from);
        let to = self.point(edge.to);
        let width = WORLD_WIDTH * self.camera.zoom;
        if self.meridian.is_none() || (to.x - from.x).abs() <= width / 2.0 {
            return ([from, to], None);
        }
        let turn = Point::new(width.copysign(to.x - from.x), 0.0);
        let middle = self.sheet.centre().x;
        if (from.x - middle).abs() < (to.x - middle).abs() {
            ([from, to - turn], Some(turn))
        } else {
            ([from + turn, to], Some(turn * -1.0))
        }
    }

    pub fn edge_path(&self, id: EdgeId) -> EdgePath {
        self.edge_path_within(id, 0.4)
    }

    /// A great circle is followed to within `tolerance` pixels.
    pub fn edge_path_within(&self, id: EdgeId, tolerance: f64) -> EdgePath {
        let edge = self.graph.edge(id);
        let ([from, to], wrap_offset) = self.ends(id);
        let camera = self.camera;
        let fan = if self.shows_arrows || edge.from == edge.to { 1.0 } else { 0.45 };
        let lane = self.lanes.get(id as usize).copied().unwrap_or_default() * fan;
        let circle = self
            .placement
            .on_map
            .then(|| GreatCircle::between(camera.position_at(from), camera.position_at(to)))
            .flatten();
        let mut edge_path = match circle {
            Some(circle) => {
                let aside = fan_offset(to - from, lane) * 4.0;
                EdgePath::tracing(
                    &|share| camera.to_screen(circle.round(camera.pole, share)) + aside * (share * (1.0 - share)),
                    tolerance,
                )
            }
            None => EdgePath::along(Curve::of(edge, from, to, lane)),
        };
        edge_path.wrap_offset = wrap_offset;
        edge_path
    }

    /// False only when the edge lies wholly beyond one side of `area`.
    #[inline]
    pub fn may_cross(&self, id: EdgeId, area: Bounds) -> bool {
        let ([a, b], wrap_offset) = self.ends(id);
        let zoom = self.camera.zoom;
        let area = if self.camera.pole.is_some() { area.grown((b - a).length() / 2.0) } else { area };
        let bulge = self.meridian.map_or(0.0, |_| GreatCircle::most_bulge((b.x - a.x) / zoom) * zoom);
        let is_beside = |shift: f64| a.x.max(b.x) + shift < area.min.x || a.x.min(b.x) + shift > area.max.x;
        !((is_beside(0.0) && wrap_offset.is_none_or(|wrap_offset| is_beside(wrap_offset.x)))
            || a.y.max(b.y) + bulge < area.min.y
            || a.y.min(b.y) - bulge > area.max.y)
    }

    pub fn vertex_at(&self, at: Point, slack: f64) -> Option<VertexId> {
        let reach = self.radius + slack;
        let near = self.index.overlapping(Bounds::around(at, Point::default()).grown(reach));
        nearest(&mut near.map(|vertex| (vertex, (self.point(vertex) - at).length())), reach)
    }

    pub fn edge_at(&self, at: Point, slack: f64, among: &mut dyn Iterator<Item = EdgeId>) -> Option<EdgeId> {
        let around = Bounds::around(at, Point::default()).grown(100.0);
        let near = among.filter(|&edge| self.has(Item::Edge(edge)) && self.may_cross(edge, around)).take(20_000);
        nearest(&mut near.map(|edge| (edge, self.edge_path(edge).distance_to(at))), slack)
    }
}

/// The key with the least distance, if that is at most `within`.
pub fn nearest(distances: &mut dyn Iterator<Item = (u32, f64)>, within: f64) -> Option<u32> {
    let near = distances.filter(|&(_, distance)| distance <= within);
    near.min_by(|(_, first), (_, second)| first.total_cmp(second)).map(|(key, _)| key)
}

/// The median of a sample, in plane units.
fn typical_edge_length(graph: &Graph, placement: &Placement) -> f64 {
    let sample = graph.edges().iter().step_by(graph.edges().len() / 200 + 1).filter(|edge| edge.from != edge.to);
    let length =
        |from: VertexId, to: VertexId| (placement.points[from as usize] - placement.points[to as usize]).length();
    // Floats that are not negative sort as their bits do.
    let mut lengths: Vec<u64> = sample.map(|edge| length(edge.from, edge.to).to_bits()).collect();
    lengths.sort_unstable();
    lengths.get(lengths.len() / 2).map_or(120.0, |&bits| f64::from_bits(bits))
}

//! Which part of the plane a picture should show. On a map that depends on the answer, which must not be cut.

use super::frame::PIECEWISE;
use super::highlights::{Item, Role};
use super::scene::Scene;
use crate::graph::{EdgeId, Graph, VertexId};
use crate::layout::{Bounds, GreatCircle, Placement, Point, Pole, WORLD_WIDTH, projected, wrapped};

/// The arcs of this many edges are kept in view; those of a busier map may run off its top.
const MAX_ARCS: usize = 60;
/// So few places are shown together, however many edges join them.
const MAX_SHOWN_WHOLE: usize = 40;
const DEGREE: f64 = WORLD_WIDTH / 360.0;
/// A picture of a route on a large map is at least this share of the whole, so that it can be told where it is.
const LEAST_CONTEXT: f64 = 0.07;

#[derive(Clone, Copy)]
pub struct Subject<'a> {
    pub graph: &'a Graph,
    pub placement: &'a Placement,
    pub scene: &'a Scene,
    /// With one, all bounds are of the map drawn round it.
    pub pole: Option<Pole>,
}

impl<'a> Subject<'a> {
    /// A map is drawn round a pole if the chosen route passes one, or if another does and a flat map would cut a route.
    pub fn new(graph: &'a Graph, placement: &'a Placement, scene: &'a Scene) -> Self {
        let flat = Self { graph, placement, scene, pole: None };
        let passed = |legs: Vec<EdgeId>| {
            let mut ends = legs.into_iter().take(MAX_ARCS).filter_map(|edge| flat.ends(edge));
            ends.find_map(|[from, to]| GreatCircle::between(from, to)?.pole())
        };
        let by_another = || passed(flat.stressed()).filter(|_| flat.middle(&mut flat.stressed().into_iter()).is_none());
        let pole = if placement.on_map { passed(scene.route()).or_else(by_another) } else { None };
        Self { pole, ..flat }
    }

    /// The answer, on a large map; otherwise the whole graph.
    pub fn best(&self) -> Option<Bounds> {
        if !self.is_large_map() || self.scene.ends.is_empty() || self.scene.route().is_empty() {
            return self.whole();
        }
        let size = Bounds::of(self.placement.points.iter().copied())?.size();
        let least = size.x.max(size.y) * LEAST_CONTEXT;
        Some(self.answer()?.at_least(Point::new(least, least * 0.6)))
    }

    pub fn is_large_map(&self) -> bool {
        self.placement.on_map && self.graph.edges().len() > PIECEWISE && self.graph.vertex_count() > MAX_SHOWN_WHOLE
    }

    /// All of the graph. A map is cut where nothing lies, or else as far as can be from the answer.
    pub fn whole(&self) -> Option<Bounds> {
        let points = &self.placement.points;
        let edge_count = self.graph.edges().len();
        let plain = Bounds::of(points.iter().map(|&point| projected(self.pole, point)))?;
        if !self.placement.on_map || plain.size().x < 2.0 * DEGREE {
            return Some(plain);
        }
        let all = || 0..edge_count as EdgeId;
        let free = if plain.size().x < WORLD_WIDTH / 2.0 { Some(plain.centre().x) } else { self.middle(&mut all()) };
        let middle = free.or_else(|| Some(self.answer()?.centre().x)).unwrap_or(0.0);
        let vertices = Bounds::of(points.iter().map(|&point| projected(self.pole, wrapped(point, middle))))?;
        let arcs = if edge_count <= MAX_ARCS { all().collect() } else { self.stressed() };
        Some(self.extent(&arcs, middle).map_or(vertices, |arcs| arcs.joined(vertices)))
    }

    /// The chosen route with the other stressed ones; or alone, where between them they circle the Earth.
    pub fn answer(&self) -> Option<Bounds> {
        let stressed = self.stressed();
        let route = self.scene.route();
        if !self.placement.on_map || self.pole.is_some() {
            return self.extent(&stressed, 0.0);
        }
        match self.middle(&mut stressed.iter().copied()) {
            Some(middle) => self.extent(&stressed, middle),
            None => self.extent(&route, self.middle(&mut route.iter().copied()).unwrap_or(0.0)),
        }
    }

    /// What `edges` cover on the copy of the world centred at `middle`. Those cut by its edge count by their ends.
    pub fn extent(&self, edges: &[EdgeId], middle: f64) -> Option<Bounds> {
        let mut points = vec![];
        for &edge in edges {
            let Some(ends) = self.ends(edge) else { continue };
            let [from, to] = ends.map(|end| if self.placement.on_map { wrapped(end, middle) } else { end });
            points.extend([from, to].map(|end| projected(self.pole, end)));
            if let Some(circle) = GreatCircle::between(from, to).filter(|_| self.placement.on_map) {
                let along = (1..16).map(|step| circle.round(self.pole, f64::from(step) / 16.0));
                points.extend(along.map(|at| if self.pole.is_some() { at } else { Point::new(from.x, at.y) }));
            }
        }
        Bounds::of(points.into_iter().chain(self.pole.map(|_| Point::default())))
    }

    /// Whether one of `edges` goes round the back of the world centred at `middle`.
    pub fn is_cut(&self, edges: &[EdgeId], middle: f64) -> bool {
        let is_cut =
            |[from, to]: [Point; 2]| (wrapped(from, middle).x - wrapped(to, middle).x).abs() > WORLD_WIDTH / 2.0;
        self.placement.on_map && self.pole.is_none() && edges.iter().filter_map(|&edge| self.ends(edge)).any(is_cut)
    }

    fn ends(&self, edge: EdgeId) -> Option<[Point; 2]> {
        let edge = self.graph.edges().get(edge as usize)?;
        let point = |end: VertexId| self.placement.points.get(end as usize);
        Some([*point(edge.from)?, *point(edge.to)?])
    }

    fn stressed(&self) -> Vec<EdgeId> {
        let is_stressed = |&(item, role): &(Item, Role)| item.edge().filter(|_| role > Role::Tree);
        self.scene.highlights.marks.iter().filter_map(is_stressed).chain(self.scene.gauged_edges()).collect()
    }

    /// The x opposite the widest band of longitudes that none of `edges` crosses, if there is one.
    fn middle(&self, edges: &mut dyn Iterator<Item = EdgeId>) -> Option<f64> {
        // Over two turns, so that a band may lie across the antimeridian.
        let mut changes = [0i32; 722];
        for [from, to] in edges.filter_map(|edge| self.ends(edge)) {
            let to = wrapped(to, from.x);
            let west = wrapped(Point::new(from.x.min(to.x), 0.0), WORLD_WIDTH / 2.0).x;
            changes[(west / DEGREE) as usize] += 1;
            changes[((west + (to.x - from.x).abs()) / DEGREE) as usize + 1] -= 1;
        }
        let mut is_crossed = [false; 360];
        let mut depth = 0;
        for (degree, change) in changes.into_iter().enumerate() {
            depth += change;
            is_crossed[degree % 360] |= depth > 0;
        }
        let mut run = 0;
        let mut widest = (0, 0);
        for degree in 0..720 {
            run = if is_crossed[degree % 360] { 0 } else { run + 1 };
            widest = if run > widest.0 { (run, degree + 1) } else { widest };
        }
        let (width, east) = widest;
        let middle = Point::new((east as f64 - f64::from(width) / 2.0 + 180.0) * DEGREE, 0.0);
        (1..360).contains(&width).then(|| wrapped(middle, 0.0).x)
    }
}

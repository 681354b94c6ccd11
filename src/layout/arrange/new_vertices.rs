//! Finds positions for new vertices among those that are already drawn. The code is small and fast, so it runs in the
//! page and needs no worker.

use std::collections::{HashSet, VecDeque};
use std::f64::consts::{PI, TAU};

use super::{EDGE_LENGTH, rounded, spiral_point, square_of, squares_around, typical_length, unit_vector};
use crate::graph::{Adjacency, Graph, VertexId};
use crate::layout::{Bounds, Placement, Point};

/// If no vertex has a position and there are at most this many, they go on a circle, where no edge hides another.
const MAX_CIRCLE_VERTICES: usize = 16;
const SPOTS_TRIED: u32 = 24;

/// Keeps the given positions, and puts every other vertex in a free spot near its neighbours. O(V + E).
pub fn complete(graph: &Graph, mut points: Vec<Option<Point>>, on_map: bool) -> Placement {
    let count = points.len();
    if count <= MAX_CIRCLE_VERTICES && points.iter().all(Option::is_none) {
        let radius = EDGE_LENGTH * (count as f64 / 5.0).max(0.8);
        for (index, point) in points.iter_mut().enumerate() {
            *point = Some(rounded(unit_vector(PI + TAU * index as f64 / count as f64) * radius, on_map));
        }
    } else if points.contains(&None) {
        Placer::new(graph, &mut points, on_map).place_all();
    }
    Placement { points: points.into_iter().flatten().collect(), on_map }
}

struct Placer<'a> {
    links: Adjacency,
    points: &'a mut [Option<Point>],
    on_map: bool,
    gap: f64,
    taken: HashSet<(i64, i64)>,
    /// Vertices that have a position, and whose neighbours may still need one.
    waiting: VecDeque<VertexId>,
}

impl<'a> Placer<'a> {
    fn new(graph: &Graph, points: &'a mut [Option<Point>], on_map: bool) -> Self {
        let gap = typical_length(graph.edges(), &|vertex| points[vertex]).unwrap_or(EDGE_LENGTH);
        let taken = points.iter().flatten().map(|&point| square_of(point, gap / 2.5)).collect();
        let waiting = (0..).zip(points.iter()).filter_map(|(vertex, point)| point.map(|_| vertex)).collect();
        let links = Adjacency::undirected(points.len(), graph.edges(), |_| true);
        Self { links, points, on_map, gap, taken, waiting }
    }

    fn place_all(mut self) {
        self.place_neighbours();
        // A component that has no placed vertex gets its first position in rows below the drawing.
        let bounds = Bounds::of(self.points.iter().flatten().copied()).unwrap_or_default();
        let unplaced_count = self.points.iter().filter(|point| point.is_none()).count();
        let row_length = unplaced_count.isqrt() + 3;
        let mut started = 0;
        for vertex in 0..self.points.len() {
            if self.points[vertex].is_none() {
                let slot = Point::new((started % row_length) as f64, (started / row_length + 1) as f64);
                let spot = Point::new(bounds.min.x, bounds.max.y) + slot * (self.gap * 1.5);
                let spot = if self.is_free(spot) { spot } else { self.spot_near(spot, 0, vertex as VertexId) };
                self.put(vertex as VertexId, spot);
                self.place_neighbours();
                started += 1;
            }
        }
    }

    fn place_neighbours(&mut self) {
        while let Some(parent) = self.waiting.pop_front() {
            let origin = self.points[parent as usize].unwrap_or_default();
            let mut placed = 0;
            for index in 0..self.links.links(parent).len() {
                let child = self.links.links(parent)[index].to;
                if self.points[child as usize].is_none() {
                    self.put(child, self.spot_near(origin, placed, child));
                    placed += 1;
                }
            }
        }
    }

    /// Returns the free spot around `origin` that is closest to the vertex's placed neighbours.
    fn spot_near(&self, origin: Point, earlier_siblings: u32, vertex: VertexId) -> Point {
        let neighbours = self.links.links(vertex).iter().filter_map(|link| self.points[link.to as usize]);
        let (total, count) = neighbours.fold((origin, 1.0), |(total, count), point| (total + point, count + 1.0));
        let distance = |spot: Point| (spot - total * (1.0 / count)).length();
        let spot = |tried: u32| origin + spiral_point(2 + earlier_siblings + tried) * self.gap;
        let mut best = (f64::INFINITY, spot(vertex % SPOTS_TRIED));
        for spot in (0..SPOTS_TRIED).map(spot) {
            if distance(spot) < best.0 && self.is_free(spot) {
                best = (distance(spot), spot);
            }
        }
        best.1
    }

    fn is_free(&self, spot: Point) -> bool {
        !squares_around(square_of(spot, self.gap / 2.5)).any(|square| self.taken.contains(&square))
    }

    fn put(&mut self, vertex: VertexId, spot: Point) {
        self.points[vertex as usize] = Some(rounded(spot, self.on_map));
        self.taken.insert(square_of(spot, self.gap / 2.5));
        self.waiting.push_back(vertex);
    }
}

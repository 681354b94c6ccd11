//! The automatic layout. It uses slower and better methods for small graphs, and faster methods for large ones.

use super::components::{Component, lay_out_components};
use super::{pivots, spacing, stress, unit_vector};
use crate::graph::generate::Rng;
use crate::graph::{Edge, Graph};
use crate::layout::{Bounds, Point};

/// In a graph with more vertices than this, we skip [`stress::relax`] for all but the smallest components.
const MAX_RELAXED_VERTICES: usize = 30_000;
/// The approximate limit on the number of springs in the whole graph.
const MAX_SPRINGS: usize = 600_000;

pub fn force(graph: &Graph) -> Vec<Point> {
    lay_out_components(graph, &|component| draw(component, graph))
}

fn draw(component: &Component, graph: &Graph) -> Vec<Point> {
    let total = graph.vertex_count();
    let rng = &mut Rng::new(1);
    // One breadth-first search reads every edge, so we limit the number of searches.
    let searches = (MAX_SPRINGS / total).min(100_000_000 / graph.edges().len());
    let mut points = if component.size() <= (2 * searches).max(8) {
        clearest_of_several(component, total, rng)
    } else if total <= MAX_RELAXED_VERTICES {
        let pivots = pivots::choose(component, searches.clamp(40, 200));
        let mut points = pivots::project(component, &pivots[..pivots.len().min(50)]);
        stress::relax(&mut points, &mut stress::sparse_springs(component, &pivots), rng);
        points
    } else {
        pivots::project(component, &pivots::choose(component, (5_000_000 / total).clamp(16, 50)))
    };
    align_with_axes(&mut points, &component.edges);
    spacing::enlarge(&mut points);
    spacing::fan_out(&mut points);
    if total <= MAX_RELAXED_VERTICES {
        spacing::push_apart(&mut points);
    }
    points
}

/// Lays out a small component from several random starts, and returns the drawing with the least [`clutter`].
fn clearest_of_several(component: &Component, total: usize, rng: &mut Rng) -> Vec<Point> {
    let mut springs = stress::all_springs(component);
    let tries = (200_000 / (total * component.edges.len())).clamp(1, 40);
    let mut best = (usize::MAX, vec![]);
    for _ in 0..tries {
        let mut coordinate = || rng.below(1 << 20) as f64 / f64::from(1 << 20);
        let mut points: Vec<_> = (0..component.size()).map(|_| Point::new(coordinate(), coordinate())).collect();
        stress::relax(&mut points, &mut springs, rng);
        let clutter = if tries > 1 { clutter(&points, &component.edges) } else { 0 };
        if clutter < best.0 {
            best = (clutter, points);
        }
        if clutter == 0 {
            break;
        }
    }
    best.1
}

/// Counts 1 for each pair of edges that cross, and 2 for each vertex that lies on an edge that is not its own. O(E²).
fn clutter(points: &[Point], edges: &[Edge]) -> usize {
    let ends = |edge: &Edge| (points[edge.from as usize], points[edge.to as usize]);
    let separates = |(start, end): (Point, Point), (one, other): (Point, Point)| {
        let normal = (end - start).left();
        normal.dot(one - start) * normal.dot(other - start) < -1e-12
    };
    let mut count = 0;
    for (index, line) in edges.iter().map(ends).enumerate() {
        let crosses = |&other: &(Point, Point)| separates(line, other) && separates(other, line);
        let along = (line.1 - line.0).unit();
        let length = (line.1 - line.0).length();
        let touches = |&&point: &&Point| {
            let offset = point - line.0;
            (0.01..length - 0.01).contains(&offset.dot(along)) && offset.dot(along.left()).abs() < 0.15
        };
        count += edges[..index].iter().map(ends).filter(crosses).count() + 2 * points.iter().filter(touches).count();
    }
    count
}

/// Rotates a drawing so that a grid's edges are horizontal and vertical. Any other drawing gets its long axis
/// horizontal. Then it mirrors the drawing, so that the first vertex is at the upper left.
fn align_with_axes(points: &mut [Point], edges: &[Edge]) {
    let double_angle = |vector: Point| Point::new(vector.x * vector.x - vector.y * vector.y, 2.0 * vector.x * vector.y);
    let centre = mean(points.iter().copied());
    let headings = edges.iter().map(|edge| (points[edge.to as usize] - points[edge.from as usize]).unit());
    // The four directions of a grid are 90° apart, so multiplying their angles by four makes them equal.
    let grid_direction = mean(headings.map(|heading| double_angle(double_angle(heading))));
    let long_axis = mean(points.iter().map(|&point| double_angle(point - centre)));
    let angle = if grid_direction.length() > 0.5 {
        grid_direction.y.atan2(grid_direction.x) / 4.0
    } else {
        long_axis.y.atan2(long_axis.x) / 2.0
    };
    let horizontal = unit_vector(angle);
    for point in points.iter_mut() {
        *point = Point::new((*point - centre).dot(horizontal), (*point - centre).dot(horizontal.left()));
    }
    let size = Bounds::of(points.iter().copied()).unwrap_or_default().size();
    let landscape = |point: Point| if size.y > size.x { point.left() } else { point };
    let first = landscape(points[0]);
    for point in points {
        let turned = landscape(*point);
        *point = Point::new(turned.x * -first.x.signum(), turned.y * -first.y.signum());
    }
}

fn mean(points: impl ExactSizeIterator<Item = Point>) -> Point {
    let share = 1.0 / points.len() as f64;
    points.fold(Point::default(), |total, point| total + point) * share
}

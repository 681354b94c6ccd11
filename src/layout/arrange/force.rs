//! The layout that shows a graph's own shape, with as much care as the graph's size allows.

use super::pieces::{Piece, side_by_side};
use super::{direction, pivots, spacing, stress};
use crate::graph::generate::Rng;
use crate::graph::{Edge, Graph};
use crate::layout::{Bounds, Point};

/// Past this many vertices in the graph, all but tiny components are only projected.
const MOST_RELAXED: usize = 30_000;
/// About how many springs a whole graph may have.
const SPRINGS: usize = 600_000;

pub fn force(graph: &Graph) -> Vec<Point> {
    side_by_side(graph, &|piece| draw(piece, graph))
}

fn draw(piece: &Piece, graph: &Graph) -> Vec<Point> {
    let total = graph.vertex_count();
    let rng = &mut Rng::new(1);
    // Each search from a vertex costs the whole edge list.
    let searches = (SPRINGS / total).min(100_000_000 / graph.edges().len());
    let mut points = if piece.size() <= (2 * searches).max(8) {
        clearest_of_several(piece, total, rng)
    } else if total <= MOST_RELAXED {
        let pivots = pivots::choose(piece, searches.clamp(40, 200));
        let mut points = pivots::project(piece, &pivots[..pivots.len().min(50)]);
        stress::relax(&mut points, &mut stress::sparse_springs(piece, &pivots), rng);
        points
    } else {
        pivots::project(piece, &pivots::choose(piece, (5_000_000 / total).clamp(16, 50)))
    };
    turn_level(&mut points, &piece.edges);
    spacing::enlarge(&mut points);
    spacing::fan_out(&mut points);
    if total <= MOST_RELAXED {
        spacing::push_apart(&mut points);
    }
    points
}

/// Small graphs are relaxed from several random starts, and the drawing with the least clutter wins.
fn clearest_of_several(piece: &Piece, total: usize, rng: &mut Rng) -> Vec<Point> {
    let mut springs = stress::all_springs(piece);
    let tries = (200_000 / (total * piece.edges.len())).clamp(1, 40);
    let mut best = (usize::MAX, vec![]);
    for _ in 0..tries {
        let mut coordinate = || rng.below(1 << 20) as f64 / f64::from(1 << 20);
        let mut points: Vec<_> = (0..piece.size()).map(|_| Point::new(coordinate(), coordinate())).collect();
        stress::relax(&mut points, &mut springs, rng);
        let clutter = if tries > 1 { clutter(&points, &piece.edges) } else { 0 };
        if clutter < best.0 {
            best = (clutter, points);
        }
        if clutter == 0 {
            break;
        }
    }
    best.1
}

/// Counts crossings, and twice over the vertices that lie on an edge not their own. O(E²).
fn clutter(points: &[Point], edges: &[Edge]) -> usize {
    let ends = |edge: &Edge| (points[edge.from as usize], points[edge.to as usize]);
    let straddles = |(start, end): (Point, Point), (one, other): (Point, Point)| {
        let normal = (end - start).left();
        normal.dot(one - start) * normal.dot(other - start) < -1e-12
    };
    let mut count = 0;
    for (index, line) in edges.iter().map(ends).enumerate() {
        let crosses = |&other: &(Point, Point)| straddles(line, other) && straddles(other, line);
        let (along, length) = ((line.1 - line.0).unit(), (line.1 - line.0).length());
        let touches = |&&point: &&Point| {
            let offset = point - line.0;
            (0.01..length - 0.01).contains(&offset.dot(along)) && offset.dot(along.left()).abs() < 0.15
        };
        count += edges[..index].iter().map(ends).filter(crosses).count() + 2 * points.iter().filter(touches).count();
    }
    count
}

/// Turns a drawing so that a grid's edges, or else its long axis, run level, with the first vertex to the upper left.
fn turn_level(points: &mut [Point], edges: &[Edge]) {
    let doubled = |vector: Point| Point::new(vector.x * vector.x - vector.y * vector.y, 2.0 * vector.x * vector.y);
    let centre = mean(points.iter().copied());
    let headings = edges.iter().map(|edge| (points[edge.to as usize] - points[edge.from as usize]).unit());
    // Four times the angle is the same for all four directions of a grid.
    let grain = mean(headings.map(|heading| doubled(doubled(heading))));
    let spread = mean(points.iter().map(|&point| doubled(point - centre)));
    let angle = if grain.length() > 0.5 { grain.y.atan2(grain.x) / 4.0 } else { spread.y.atan2(spread.x) / 2.0 };
    let level = direction(angle);
    for point in points.iter_mut() {
        *point = Point::new((*point - centre).dot(level), (*point - centre).dot(level.left()));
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

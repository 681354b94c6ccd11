//! Layouts as a circle, a layered tree or a grid. The positions are measured in edge lengths.

use std::f64::consts::{PI, TAU};

use super::components::{ASPECT_RATIO, Component, UNREACHED, breadth_first, farthest};
use super::unit_vector;
use crate::graph::{Adjacency, Edge, Graph, VertexId};
use crate::layout::Point;

/// Puts the vertices on a circle in depth-first order. This keeps neighbours together, and draws a cycle with no
/// crossings.
pub fn circle(graph: &Graph) -> Vec<Point> {
    let count = graph.vertex_count();
    let links = Adjacency::undirected(count, graph.edges(), |_| true);
    let radius = (count as f64 * 0.8 / TAU).max(1.0);
    let mut points = vec![None; count];
    let mut placed = 0.0;
    let mut waiting: Vec<VertexId> = (0..count as VertexId).rev().collect();
    while let Some(vertex) = waiting.pop() {
        if points[vertex as usize].is_none() {
            points[vertex as usize] = Some(unit_vector(PI + TAU * placed / count as f64) * radius);
            placed += 1.0;
            waiting.extend(links.links(vertex).iter().rev().map(|link| link.to));
        }
    }
    points.into_iter().flatten().collect()
}

/// Draws a breadth-first tree with its root at the top. Each vertex is centred above its leaves.
pub fn tree(component: &Component) -> Vec<Point> {
    let mut depths = vec![UNREACHED; component.size()];
    let order = breadth_first(&component.links, root(component), &mut depths, usize::MAX);
    let parent = |vertex: VertexId| {
        let mut neighbours = component.links.links(vertex).iter().map(|link| link.to as usize);
        neighbours.find(|&other| depths[other] < depths[vertex as usize])
    };
    let mut widths = vec![0.0; component.size()];
    for &vertex in order.iter().rev() {
        widths[vertex as usize] = f64::max(widths[vertex as usize], 0.8);
        if let Some(parent) = parent(vertex) {
            widths[parent] += widths[vertex as usize];
        }
    }
    let levels = f64::from(depths[farthest(&depths) as usize]);
    let level_gap = (widths[order[0] as usize] / levels / 3.0).max(1.0);
    let mut points = vec![Point::default(); component.size()];
    let mut next_left = vec![0.0; component.size()];
    for &vertex in &order {
        let index = vertex as usize;
        let width = widths[vertex as usize];
        if let Some(parent) = parent(vertex) {
            next_left[index] = next_left[parent];
            next_left[parent] += width;
        }
        points[index] = Point::new(next_left[index] + width / 2.0, f64::from(depths[index]) * level_gap);
    }
    points
}

/// Chooses the root. If exactly one vertex has no incoming edge, that is the root. Otherwise it is the vertex in the
/// middle between two vertices that are far apart.
fn root(component: &Component) -> VertexId {
    let mut entered = vec![false; component.size()];
    for edge in &component.edges {
        entered[edge.to as usize] = true;
        entered[edge.from as usize] |= !edge.one_way;
    }
    let mut sources = (0..component.size()).filter(|&vertex| !entered[vertex]);
    if let (Some(source), None) = (sources.next(), sources.next()) {
        return source as VertexId;
    }
    let from_one_end = component.hops_from(farthest(&component.hops_from(0)));
    let from_other_end = component.hops_from(farthest(&from_one_end));
    (0..component.size()).min_by_key(|&vertex| from_one_end[vertex].max(from_other_end[vertex])).unwrap_or(0)
        as VertexId
}

/// Returns the exact positions if the graph is a grid whose vertices are numbered row by row.
pub fn lattice(graph: &Graph) -> Option<Vec<Point>> {
    let count = graph.vertex_count() as u32;
    let edges = graph.edges();
    let stride = |edge: &Edge| edge.from.abs_diff(edge.to);
    let columns = edges.iter().map(stride).max().filter(|&columns| columns > 1 && count.is_multiple_of(columns))?;
    let fits = |edge: &Edge| stride(edge) == columns || (stride(edge) == 1 && edge.from / columns == edge.to / columns);
    let is_grid = edges.len() as u32 >= 2 * count - columns - count / columns && edges.iter().all(fits);
    is_grid.then(|| (0..count).map(|at| Point::new((at % columns).into(), (at / columns).into())).collect())
}

/// Moves the points on to a wide grid. It keeps their order from left to right, and from top to bottom within a column.
pub fn snap_to_grid(drawing: &[Point]) -> Vec<Point> {
    let rows = ((drawing.len() as f64 / ASPECT_RATIO).sqrt().round() as usize).max(1);
    let mut order: Vec<usize> = (0..drawing.len()).collect();
    order.sort_by(|&first, &second| drawing[first].x.total_cmp(&drawing[second].x));
    let mut points = vec![Point::default(); drawing.len()];
    for (column, members) in order.chunks_mut(rows).enumerate() {
        members.sort_by(|&first, &second| drawing[first].y.total_cmp(&drawing[second].y));
        for (row, &vertex) in members.iter().enumerate() {
            points[vertex] = Point::new(column as f64, row as f64);
        }
    }
    points
}

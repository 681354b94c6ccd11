//! Lays out each connected component alone, and then packs the components into a wide rectangle.

use crate::graph::{Adjacency, Edge, Graph, VertexId};
use crate::layout::{Bounds, Point};

pub const UNREACHED: u32 = u32::MAX;
/// The width of a drawing divided by its height.
pub const ASPECT_RATIO: f64 = 1.5;

/// One component of two or more vertices, numbered from 0, with no loops or parallel edges.
pub struct Component {
    pub edges: Vec<Edge>,
    pub links: Adjacency,
}

impl Component {
    pub fn size(&self) -> usize {
        self.links.vertex_count()
    }

    /// Returns the number of edges from `root` to each vertex.
    pub fn hops_from(&self, root: VertexId) -> Vec<u32> {
        let mut hops = vec![UNREACHED; self.size()];
        breadth_first(&self.links, root, &mut hops, usize::MAX);
        hops
    }
}

/// Returns up to `most` vertices in breadth-first order, and writes their depths to `hops`. It visits only vertices
/// whose entry in `hops` is [`UNREACHED`].
pub fn breadth_first(links: &Adjacency, root: VertexId, hops: &mut [u32], most: usize) -> Vec<VertexId> {
    let mut order = vec![root];
    let mut head = 0;
    hops[root as usize] = 0;
    while let Some(&vertex) = order.get(head) {
        head += 1;
        for link in links.links(vertex) {
            if order.len() == most {
                return order;
            }
            if hops[link.to as usize] == UNREACHED {
                hops[link.to as usize] = hops[vertex as usize] + 1;
                order.push(link.to);
            }
        }
    }
    order
}

/// Returns the first vertex with the most hops.
pub fn farthest(hops: &[u32]) -> VertexId {
    (0..hops.len()).rev().max_by_key(|&vertex| hops[vertex]).unwrap_or(0) as VertexId
}

pub fn lay_out_components(graph: &Graph, draw: &dyn Fn(&Component) -> Vec<Point>) -> Vec<Point> {
    let count = graph.vertex_count();
    let links = Adjacency::undirected(count, graph.edges(), |_| true);
    let mut points = vec![Point::default(); count];
    let mut drawn = vec![];
    let mut hops = vec![UNREACHED; count];
    let mut local_ids = vec![0; count];
    for root in 0..count {
        if hops[root] != UNREACHED {
            continue;
        }
        let members = breadth_first(&links, root as VertexId, &mut hops, usize::MAX);
        if members.len() > 1 {
            (0..).zip(&members).for_each(|(index, &vertex)| local_ids[vertex as usize] = index);
            let component = extract(graph, &links, &members, &local_ids);
            members.iter().zip(draw(&component)).for_each(|(&vertex, point)| points[vertex as usize] = point);
        }
        let bounds = Bounds::of(members.iter().map(|&vertex| points[vertex as usize])).unwrap_or_default();
        drawn.push((bounds.grown(0.5), members));
    }
    pack(drawn, &mut points);
    points
}

fn extract(graph: &Graph, links: &Adjacency, members: &[VertexId], local_ids: &[VertexId]) -> Component {
    let mut edges = vec![];
    let mut last_joined_to = vec![UNREACHED; members.len()];
    for (near, &vertex) in (0..).zip(members) {
        for link in links.links(vertex) {
            let far = local_ids[link.to as usize];
            if near < far && std::mem::replace(&mut last_joined_to[far as usize], near) != near {
                let Edge { from, to, one_way } = graph.edge(link.edge);
                edges.push(Edge { from: local_ids[from as usize], to: local_ids[to as usize], one_way });
            }
        }
    }
    Component { links: Adjacency::undirected(members.len(), &edges, |_| true), edges }
}

/// Packs the components into rows, called shelves, starting with the tallest component. Short components are stacked
/// within a shelf.
fn pack(mut drawn: Vec<(Bounds, Vec<VertexId>)>, points: &mut [Point]) {
    drawn.sort_by(|first, second| second.0.size().y.total_cmp(&first.0.size().y));
    let sizes = || drawn.iter().map(|(bounds, _)| bounds.size());
    let area: f64 = sizes().map(|size| size.x * size.y).sum();
    let width = sizes().map(|size| size.x).fold((area * ASPECT_RATIO).sqrt() * 1.1, f64::max);
    let mut shelf_top = 0.0;
    let mut shelf_bottom = 0.0;
    let mut stack_right = 0.0;
    let mut corner = Point::default();
    for (bounds, members) in &drawn {
        let size = bounds.size();
        if corner.y + size.y > shelf_bottom || corner.x + size.x > width {
            corner = Point::new(stack_right, shelf_top);
        }
        if corner.x + size.x > width {
            shelf_top = shelf_bottom;
            stack_right = 0.0;
            corner = Point::new(0.0, shelf_bottom);
        }
        members.iter().for_each(|&vertex| points[vertex as usize] = points[vertex as usize] - bounds.min + corner);
        corner.y += size.y;
        stack_right = f64::max(stack_right, corner.x + size.x);
        shelf_bottom = f64::max(shelf_bottom, corner.y);
    }
}

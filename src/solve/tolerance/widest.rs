//! The tolerances of a widest path, exact with ties and one-way edges.

use super::detours::widths_avoiding;
use super::{Analysis, Event, Limit, Network, SpanningForest, UNLIMITED};
use crate::graph::{Edge, EdgeId, Path, VertexId};
use crate::solve::Observer;
use crate::solve::search::{Total, fewest_edges, highest_minimum};

/// The widest path of fewest edges that does not use `barred`, and its width, with no preprocessing. O(E log V).
pub fn optimum(network: &Network, [from, to]: [VertexId; 2], barred: Option<EdgeId>) -> Option<(Path, Total)> {
    let weight = |edge| network.weight(edge).filter(|_| Some(edge) != barred);
    let width = highest_minimum(network.forward(), from, Some(to), weight)[to as usize];
    let tree = fewest_edges(network.forward(), from, Some(to), |edge| weight(edge) >= Some(width));
    Some((tree.path_to(to)?, width.into()))
}

/// O(V + E) on a two-way network whose forest is built, and O(E log E) otherwise.
pub fn analyse(network: &Network, ends: [VertexId; 2], observer: &mut impl Observer<Event>) -> Option<Analysis> {
    let forest = network.is_two_way().then(|| network.forest(observer));
    let weight = |edge: EdgeId| network.weights[edge as usize];
    let (path, width) = match forest {
        Some(forest) => {
            let width = weight(forest.weakest_between(ends[0], ends[1])?);
            (path_of_width(network, ends, width)?, width)
        }
        None => optimum(network, ends, None).map(|(path, width)| (path, width as i64))?,
    };
    observer.see(|| Event::Chosen(path.clone(), width.into()));
    let sides = Sides::above(network, forest, ends, width);
    observer.see(|| Event::Sides(sides.members()));

    // Raising a lightest edge helps the path only up to its next lightest, which a tie makes no help at all.
    let exit = path.vertices.iter().position(|&vertex| !sides.start[vertex as usize])?;
    let bottleneck = path.edges[exit - 1];
    let next_lightest = path.edges.iter().filter(|&&edge| edge != bottleneck).map(|&edge| weight(edge)).min();
    let rise = |edge: EdgeId| {
        let Some(rest) = next_lightest.filter(|_| weight(edge) == width) else { return UNLIMITED };
        let higher = (rest > width).then(|| Sides::above(network, forest, ends, rest));
        let overtaken = higher.as_ref().unwrap_or(&sides).are_joined_by(network.edges[edge as usize]);
        if overtaken { (rest - width).into() } else { UNLIMITED }
    };
    let detours = match forest {
        Some(forest) => path.edges.iter().map(|&edge| width_avoiding(network, forest, edge, width)).collect(),
        None => widths_avoiding(network, &path, width),
    };
    let mut analysis = Analysis { value: width.into(), bottleneck: Some(bottleneck), ..Analysis::default() };
    for (&edge, detour) in path.edges.iter().zip(detours) {
        let down = detour.map_or(UNLIMITED, |detour| (weight(edge) - detour).into());
        analysis.add(Limit { edge, down, up: rise(edge) }, observer);
    }
    let (on_path, cut) = (network.flag(&path.edges), cut(network, &sides.start));
    for &edge in &cut {
        if sides.are_joined_by(network.edges[edge as usize]) && !on_path[edge as usize] {
            analysis.add(Limit { up: (width - weight(edge)).into(), ..Limit::free(edge) }, observer);
        }
    }
    Some(Analysis { path: Some(path), start_side: sides.start, cut, ..analysis })
}

/// The path that `fewest_edges` finds on the edges from `width` up. This search is most of a further pair's cost, and
/// which links pass is unpredictable, so it writes each link to the queue and keeps it or not without a branch.
fn path_of_width(network: &Network, [from, to]: [VertexId; 2], width: i64) -> Option<Path> {
    let adjacency = network.forward();
    let mut seen = vec![false; network.vertex_count];
    // Each entry is a vertex, the edge into it, and the position of the entry that it was reached from.
    let mut queue = vec![[0u32; 3]; network.vertex_count + 1];
    (queue[0][0], seen[from as usize]) = (from, true);
    let (mut head, mut tail) = (0, 1);
    while head < tail && !seen[to as usize] {
        for link in adjacency.links(queue[head][0]) {
            let passes = !seen[link.to as usize] & (network.weights[link.edge as usize] >= width);
            queue[tail] = [link.to, link.edge, head as u32];
            seen[link.to as usize] |= passes;
            tail += usize::from(passes);
        }
        head += 1;
    }
    let mut position = queue[..tail].iter().rposition(|entry| entry[0] == to)?;
    let mut edges = vec![];
    while position > 0 {
        edges.push(queue[position][1]);
        position = queue[position][2] as usize;
    }
    edges.reverse();
    Some(Path::along(&network.edges, from, edges))
}

/// The edges that lead out of `side`.
fn cut(network: &Network, side: &[bool]) -> Vec<EdgeId> {
    let mut cut = vec![];
    for (id, edge) in (0..).zip(&network.edges) {
        let (tail, head) = (side[edge.from as usize], side[edge.to as usize]);
        if tail != head && (tail || !edge.one_way) && network.weight(id).is_some() {
            cut.push(id);
        }
    }
    cut
}

/// min(b, c(L(e))). It holds for any widest path: one that crosses the cut of e again shows that c(L(e)) ≥ b.
fn width_avoiding(network: &Network, forest: &SpanningForest, edge: EdgeId, width: i64) -> Option<i64> {
    if !forest.contains(edge) {
        return Some(width);
    }
    Some(width.min(network.weights[forest.replacement(network, edge)? as usize]))
}

/// What the start reaches, and what reaches the end, by edges heavier than some floor.
struct Sides {
    start: Vec<bool>,
    end: Vec<bool>,
}

impl Sides {
    fn above(network: &Network, forest: Option<&SpanningForest>, ends: [VertexId; 2], floor: i64) -> Self {
        let [start, end] = match forest {
            Some(forest) => {
                let labels = forest.components_above(network, floor);
                ends.map(|end| labels[end as usize]).map(|own| labels.iter().map(|&label| label == own).collect())
            }
            None => [(network.forward(), ends[0]), (network.backward(), ends[1])].map(|(adjacency, root)| {
                let tree = fewest_edges(adjacency, root, None, |edge| network.weights[edge as usize] > floor);
                (0..network.vertex_count as VertexId).map(|vertex| tree.reaches(vertex)).collect()
            }),
        };
        Self { start, end }
    }

    #[inline]
    fn are_joined_by(&self, edge: Edge) -> bool {
        let (from, to) = (edge.from as usize, edge.to as usize);
        (self.start[from] & self.end[to]) | (!edge.one_way & self.start[to] & self.end[from])
    }

    fn members(&self) -> [Vec<VertexId>; 2] {
        [&self.start, &self.end].map(|side| members(side))
    }
}

/// The vertices that `side` flags.
pub fn members(side: &[bool]) -> Vec<VertexId> {
    (0..).zip(side).filter(|&(_, &inside)| inside).map(|(vertex, _)| vertex).collect()
}

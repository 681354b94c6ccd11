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
            let tree = fewest_edges(network.forward(), ends[0], Some(ends[1]), |edge| weight(edge) >= width);
            (tree.path_to(ends[1])?, width)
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
    let on_path = network.flag(&path.edges);
    for (id, edge, weight) in network.usable() {
        if sides.are_joined_by(edge) && !on_path[id as usize] {
            analysis.add(Limit { up: (width - weight).into(), ..Limit::free(id) }, observer);
        }
    }
    Some(Analysis { path: Some(path), start_side: sides.start, ..analysis })
}

/// The edges that lead out of `side`.
pub fn cut(network: &Network, side: &[bool]) -> Vec<EdgeId> {
    let leaves =
        |Edge { from, to, one_way }| side[from as usize] != side[to as usize] && (side[from as usize] || !one_way);
    network.usable().filter(|&(_, edge, _)| leaves(edge)).map(|(id, ..)| id).collect()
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

//! The tolerances of a widest path. They are exact, even with ties and one-way edges.

use std::hint::select_unpredictable;

use super::detours::widths_avoiding;
use super::weighted::LEFT_OUT;
use super::{Analysis, Event, Limit, Network, SpanningForest, UNLIMITED};
use crate::graph::{Edge, EdgeId, Path, VertexId};
use crate::solve::Observer;
use crate::solve::search::{Total, fewest_edges, highest_minimum};

/// Returns the widest path that does not use the edge `barred`, and its width. A tie goes to the path with fewer edges.
/// It needs no preprocessing. O(E log V).
pub fn optimum(network: &Network, [from, to]: [VertexId; 2], barred: Option<EdgeId>) -> Option<(Path, Total)> {
    let weight = |edge| if Some(edge) == barred { None } else { network.weight(edge) };
    let width = highest_minimum(network.forward(), from, Some(to), weight)[to as usize];
    let tree = fewest_edges(network.forward(), from, Some(to), |edge| weight(edge) >= Some(width));
    Some((tree.path_to(to)?, width.into()))
}

/// Finds the widest path and its tolerances. It takes O(V + E) on a two-way network whose forest is already built, and
/// O(E log E) otherwise.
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

    // If a lightest edge rises, the path gets wider only up to the weight of its next lightest edge. If the two are
    // tied, it does not get wider at all.
    let exit = path.vertices.iter().position(|&vertex| !sides.start[vertex as usize])?;
    let bottleneck = path.edges[exit - 1];
    let next_lightest = path.edges.iter().filter(|&&edge| edge != bottleneck).map(|&edge| weight(edge)).min();
    let rise = |edge: EdgeId| {
        if weight(edge) != width {
            return UNLIMITED;
        }
        let Some(rest) = next_lightest else { return UNLIMITED };
        let link = network.edges[edge as usize];
        let overtaken = match forest {
            _ if rest == width => sides.are_joined_by(link),
            Some(forest) => [link, link.reversed()].iter().any(|link| {
                let is_wide = |from, to| from == to || forest.weakest_between(from, to).map(weight) > Some(rest);
                is_wide(ends[0], link.from) && is_wide(link.to, ends[1])
            }),
            None => Sides::above(network, None, ends, rest).are_joined_by(link),
        };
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
    let on_path = network.edge_flags(&path.edges);
    let cut = cut(network, &sides.start);
    for &edge in &cut {
        if sides.are_joined_by(network.edges[edge as usize]) && !on_path[edge as usize] {
            analysis.add(Limit { up: (width - weight(edge)).into(), ..Limit::free(edge) }, observer);
        }
    }
    Some(Analysis { path: Some(path), start_side: sides.start, cut, ..analysis })
}

/// Returns the same path as `fewest_edges` on the edges of weight `width` or more, for a two-way network. It searches
/// backward from the end, and then takes at each vertex the first edge that leads one level nearer to the end.
///
/// This search takes most of the time for each further pair of ends, so it is written for speed. It collects all
/// neighbours of a level before it reads their levels, so that the cache misses overlap. It does not branch on whether
/// a vertex is new.
fn path_of_width(network: &Network, [from, to]: [VertexId; 2], width: i64) -> Option<Path> {
    let adjacency = network.forward();
    let is_open: Vec<_> = network.weights.iter().map(|&weight| weight >= width).collect();
    // The levels repeat as 1, 2, 3, 1, …. That is enough, because neighbours differ by at most one level. An unseen
    // vertex has 0.
    let mut levels = vec![0u8; network.vertex_count];
    let mut level = 1;
    let mut frontier = vec![to];
    let mut rows = vec![];
    levels[to as usize] = level;
    while !frontier.is_empty() && levels[from as usize] == 0 {
        level = level % 3 + 1;
        rows.extend(frontier.drain(..).map(|vertex| adjacency.links(vertex)));
        for row in rows.drain(..) {
            frontier.extend(row.iter().map(|link| select_unpredictable(is_open[link.edge as usize], link.to, to)));
        }
        let mut kept = 0;
        for index in 0..frontier.len() {
            let vertex = frontier[index];
            let is_new = levels[vertex as usize] == 0;
            levels[vertex as usize] |= level * u8::from(is_new);
            frontier[kept] = vertex;
            kept += usize::from(is_new);
        }
        frontier.truncate(kept);
    }
    let mut at = from;
    let mut edges = vec![];
    while at != to {
        let nearer = (levels[at as usize] + 1) % 3 + 1;
        let link = adjacency
            .links(at)
            .iter()
            .find(|link| is_open[link.edge as usize] && levels[link.to as usize] == nearer)?;
        edges.push(link.edge);
        at = link.to;
    }
    Some(Path::along(&network.edges, from, edges))
}

/// Returns the edges that lead out of `side`.
fn cut(network: &Network, side: &[bool]) -> Vec<EdgeId> {
    positions(network.edges.iter().zip(&network.weights).map(|(edge, &weight)| {
        let (tail, head) = (side[edge.from as usize], side[edge.to as usize]);
        (tail != head) & (tail | !edge.one_way) & (weight != LEFT_OUT)
    }))
}

/// Returns the width of the widest path that avoids `edge`. For a forest edge e, that is the smaller of `width` and the
/// weight of its replacement L(e). This is true for any widest path: if the path crosses the cut of e a second time,
/// then L(e) weighs at least `width`.
fn width_avoiding(network: &Network, forest: &SpanningForest, edge: EdgeId, width: i64) -> Option<i64> {
    if !forest.contains(edge) {
        return Some(width);
    }
    Some(width.min(network.weights[forest.replacement(network, edge)? as usize]))
}

/// The vertices that the start reaches, and the vertices that reach the end, along edges heavier than some weight.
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

/// Returns the vertices whose flag in `side` is true.
pub fn members(side: &[bool]) -> Vec<VertexId> {
    positions(side.iter().copied())
}

/// Returns the positions at which `flags` is true. The processor cannot predict the flags, so the loop does not branch
/// on them.
fn positions(flags: impl ExactSizeIterator<Item = bool>) -> Vec<u32> {
    let mut found = vec![0; flags.len()];
    let mut count = 0;
    for (position, edge_flags) in (0..).zip(flags) {
        found[count] = position;
        count += usize::from(edge_flags);
    }
    found.truncate(count);
    found
}

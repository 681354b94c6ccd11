//! The question that a new graph opens on.

use std::cmp::Reverse;
use std::sync::Arc;

use super::{About, Document, Panel, Settings, View};
use crate::graph::{Adjacency, Column, EdgeId, Graph, VertexId};
use crate::layout::Placement;
use crate::notation::column_name::CARRIERS;
use crate::notation::words::mentions;
use crate::query::multicriteria::Cache;
use crate::query::{Aim, Connections, Ends, WorkLimit};

/// A front of this many points shows a trade-off well, and no more pairs are tried.
const ENOUGH_POINTS: usize = 4;
/// Pairs are tried until about this many edges have been searched, so that opening stays quick.
const MAX_EDGES_SEARCHED: usize = 600_000;
const STEPS_PER_PAIR: u64 = 3_000_000;
const HUBS: usize = 6;
/// A network with vertices more edges apart than this is one of streets or pipes, and has no hubs.
const MAX_HUB_DEPTH: usize = 14;
const FLIGHT_LAYOVER_MINUTES: u32 = 60;

impl Document {
    /// A document that opens on a question with an answer worth seeing.
    pub fn from_graph(title: &str, graph: Graph, placement: Placement) -> Self {
        let mut document = Self::between_far_ends(title, graph, placement);
        let graph = &*document.graph;
        let settings = &mut document.settings;
        let names_flights = |column: &Column| mentions(column.name(), "airline airlines flight");
        let has_flights = graph.vertex_column("airport").is_some() || graph.edge_columns().iter().any(names_flights);
        settings.trade_offs.connections = Connections::suggest(graph);
        if has_flights {
            "flight".clone_into(&mut document.about.edge_noun);
            settings.trade_offs.connections.iter_mut().for_each(|times| times.layover = FLIGHT_LAYOVER_MINUTES);
        }
        let is_travel = has_flights || graph.edge_columns().iter().any(|column| mentions(column.name(), CARRIERS));
        let has_two_columns = settings.trade_offs.criteria.iter().all(|criterion| criterion.aim != Aim::Hops);
        if is_travel && graph.weights().next().is_some() {
            settings.panel = Panel::TradeOffs;
        }
        let prefers_hubs = is_travel || graph.is_dense();
        if let Some(ends) = (is_travel || has_two_columns || document.placement.on_map)
            .then(|| telling_ends(graph, settings, prefers_hubs))
            .flatten()
        {
            settings.set_ends(Some(ends));
        }
        document
    }

    /// As [`Self::from_graph`], but it runs no solver. O(V + E).
    pub fn between_far_ends(title: &str, graph: Graph, placement: Placement) -> Self {
        let mut settings = Settings::default();
        settings.refill(&graph);
        let weights = graph.edge_column(&settings.deviant.weight).and_then(Column::numbers);
        let ends = far_ends(&graph, &|edge| weights.is_none_or(|weights| weights.units(edge as usize).is_some()));
        settings.set_ends(ends);
        let about = About { title: title.to_owned(), ..About::default() };
        Self { about, graph: Arc::new(graph), placement: Arc::new(placement), settings, view: View::default(), id: 0 }
    }
}

/// Of some pairs of well-connected vertices, the first with the largest front.
fn telling_ends(graph: &Graph, settings: &Settings, prefers_hubs: bool) -> Option<Ends> {
    let tries = (MAX_EDGES_SEARCHED / graph.edges().len().max(1)).min(60);
    let mut pairs = Some(tries).filter(|&tries| tries > 0).and_then(|_| hub_pairs(graph))?;
    // Among streets, or in a drawing that can be taken in at a glance, the ends that lie furthest apart show most.
    let far = settings.ends()?;
    pairs.insert(if graph.edges().len() <= 12 || !prefers_hubs { 0 } else { pairs.len() }, far);
    let mut cache = Cache::default();
    let mut best = (0, None);
    for &ends in pairs.iter().take(tries) {
        let question = settings.trade_offs.pareto_question(ends);
        let answer = cache.answer(graph, &question, WorkLimit::Steps(STEPS_PER_PAIR), &mut |_| {}).ok()?;
        let points = answer.finding.map_or(0, |finding| finding.front.len());
        best = if points > best.0 { (points, Some(ends)) } else { best };
        if points >= ENOUGH_POINTS {
            break;
        }
    }
    best.1
}

/// From each of the busiest vertices to the busiest at each distance from it. Those that need a change come first,
/// since a direct edge is so often best at everything.
fn hub_pairs(graph: &Graph) -> Option<Vec<Ends>> {
    let links = Adjacency::forward(graph.vertex_count(), graph.edges(), |_| true);
    let degrees = graph.degrees();
    let mut hubs: Vec<VertexId> = (0..graph.vertex_count() as VertexId).collect();
    hubs.sort_by_key(|&vertex| Reverse(links.links(vertex).len()));
    let mut ranked = vec![];
    for (hub_rank, &from) in hubs.iter().take(HUBS).enumerate() {
        let mut seen = vec![false; graph.vertex_count()];
        let mut ring = vec![from];
        seen[from as usize] = true;
        for depth in 1.. {
            let neighbours = ring.iter().flat_map(|&vertex| links.links(vertex)).map(|link| link.to);
            ring = neighbours.filter(|&next| !std::mem::replace(&mut seen[next as usize], true)).collect();
            match ring.is_empty() {
                true => break,
                false if depth > MAX_HUB_DEPTH => return None,
                false => ring.sort_by_key(|&vertex| Reverse(degrees[vertex as usize])),
            }
            let lateness = if depth == 1 { 4 } else { depth - 2 };
            ranked.extend(
                ring.iter().take(4).enumerate().map(|(rank, &to)| (hub_rank + rank + lateness, Ends { from, to })),
            );
        }
    }
    ranked.sort_by_key(|&(rank, _)| rank);
    Some(ranked.into_iter().map(|(_, ends)| ends).collect())
}

/// Two vertices many edges apart with a usable path between them, from the part of the graph that reaches the most.
fn far_ends(graph: &Graph, usable: &dyn Fn(EdgeId) -> bool) -> Option<Ends> {
    let count = graph.vertex_count();
    let forward = Adjacency::forward(count, graph.edges(), usable);
    let mut seen = vec![false; count];
    let mut most = 1;
    let mut to = None;
    for root in 0..count as VertexId {
        let (reached, last) = explore(&forward, root, &mut seen);
        if reached > most {
            (most, to) = (reached, Some(last));
        }
    }
    // A search that meets only vertices seen before finds nothing, so any edge will do then.
    let to = to.or_else(|| graph.edges().iter().find(|edge| edge.from != edge.to).map(|edge| edge.to))?;
    let (_, from) = explore(&Adjacency::backward(count, graph.edges(), usable), to, &mut vec![false; count]);
    let (_, to) = explore(&forward, from, &mut vec![false; count]);
    Some(if graph.is_directed() { Ends { from, to } } else { Ends { from: from.min(to), to: from.max(to) } })
}

/// Searches breadth first through unseen vertices, and returns how many it reached and the last.
fn explore(links: &Adjacency, root: VertexId, seen: &mut [bool]) -> (usize, VertexId) {
    if std::mem::replace(&mut seen[root as usize], true) {
        return (0, root);
    }
    let mut queue = vec![root];
    let mut head = 0;
    while let Some(&vertex) = queue.get(head) {
        head += 1;
        let neighbours = links.links(vertex).iter().map(|link| link.to);
        queue.extend(neighbours.filter(|&next| !std::mem::replace(&mut seen[next as usize], true)));
    }
    (head, queue[head - 1])
}

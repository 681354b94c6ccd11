//! Chooses the question that is shown when a new graph opens.

use std::cmp::Reverse;
use std::sync::Arc;

use super::{About, Document, Panel, Settings, View};
use crate::graph::{Adjacency, Column, EdgeId, Graph, VertexId};
use crate::layout::Placement;
use crate::notation::column_name::CARRIERS;
use crate::notation::words::mentions;
use crate::query::multicriteria::Cache;
use crate::query::{Aim, Connections, Ends, WorkLimit};

/// We stop trying pairs of ends when a front has this many points, which is enough to show a trade-off.
const ENOUGH_POINTS: usize = 4;
/// Pairs are tried until about this many edges have been searched, so that opening stays quick.
const MAX_EDGES_SEARCHED: usize = 600_000;
const STEPS_PER_PAIR: u64 = 3_000_000;
const HUB_COUNT: usize = 6;
/// If a vertex is more than this many edges from a hub, the network is like streets or pipes, and we do not use hubs.
const MAX_HUB_DEPTH: usize = 14;
const FLIGHT_LAYOVER_MINUTES: u32 = 60;

impl Document {
    /// Makes a document, and chooses a first question that has an interesting answer.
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
        if (is_travel || has_two_columns || document.placement.on_map)
            && let Some(ends) = ends_with_largest_front(graph, settings, prefers_hubs)
        {
            settings.set_ends(Some(ends));
        }
        document
    }

    /// As [`Self::from_graph`], but it runs no solver and chooses two ends that are far apart. O(V + E).
    pub fn between_far_ends(title: &str, graph: Graph, placement: Placement) -> Self {
        let mut settings = Settings::default();
        settings.choose_missing_columns(&graph);
        let weights = graph.edge_column(&settings.deviant.weight).and_then(Column::numbers);
        let ends = far_ends(&graph, &|edge| weights.is_none_or(|weights| weights.units(edge as usize).is_some()));
        settings.set_ends(ends);
        let about = About { title: title.to_owned(), ..About::default() };
        Self { about, graph: Arc::new(graph), placement: Arc::new(placement), settings, view: View::default(), id: 0 }
    }
}

/// Tries some pairs of well-connected vertices, and returns the first pair with the largest Pareto front.
fn ends_with_largest_front(graph: &Graph, settings: &Settings, prefers_hubs: bool) -> Option<Ends> {
    let tries = (MAX_EDGES_SEARCHED / graph.edges().len().max(1)).min(60);
    if tries == 0 {
        return None;
    }
    let mut pairs = hub_pairs(graph)?;
    // In a street network or a very small graph, the ends that are furthest apart are the best example, so we try them
    // first.
    let far = settings.ends()?;
    pairs.insert(if graph.edges().len() <= 12 || !prefers_hubs { 0 } else { pairs.len() }, far);
    let mut cache = Cache::default();
    let mut best = (0, None);
    for &ends in pairs.iter().take(tries) {
        let question = settings.trade_offs.pareto_question(ends);
        let answer = cache.answer(graph, &question, WorkLimit::Steps(STEPS_PER_PAIR), &mut |_| {}).ok()?;
        let points = answer.finding.map_or(0, |finding| finding.front.len());
        if points > best.0 {
            best = (points, Some(ends));
        }
        if points >= ENOUGH_POINTS {
            break;
        }
    }
    best.1
}

/// Returns pairs of ends to try. Each start is a hub, which is one of the vertices with the most edges. Each end is a
/// vertex with many edges at some distance from that hub. Pairs that one edge joins come late, because that edge is
/// often best by every criterion.
fn hub_pairs(graph: &Graph) -> Option<Vec<Ends>> {
    let links = Adjacency::forward(graph.vertex_count(), graph.edges(), |_| true);
    let degrees = graph.degrees();
    let mut hubs: Vec<VertexId> = (0..graph.vertex_count() as VertexId).collect();
    hubs.sort_by_key(|&vertex| Reverse(links.links(vertex).len()));
    let mut ranked = vec![];
    for (hub_rank, &from) in hubs.iter().take(HUB_COUNT).enumerate() {
        let mut seen = vec![false; graph.vertex_count()];
        let mut level = vec![from];
        seen[from as usize] = true;
        for depth in 1.. {
            let neighbours = level.iter().flat_map(|&vertex| links.links(vertex)).map(|link| link.to);
            level = neighbours.filter(|&next| !std::mem::replace(&mut seen[next as usize], true)).collect();
            if level.is_empty() {
                break;
            }
            if depth > MAX_HUB_DEPTH {
                return None;
            }
            level.sort_by_key(|&vertex| Reverse(degrees[vertex as usize]));
            let penalty = if depth == 1 { 4 } else { depth - 2 };
            ranked.extend(
                level.iter().take(4).enumerate().map(|(rank, &to)| (hub_rank + rank + penalty, Ends { from, to })),
            );
        }
    }
    ranked.sort_by_key(|&(rank, _)| rank);
    Some(ranked.into_iter().map(|(_, ends)| ends).collect())
}

/// Returns two vertices that are many edges apart and have a usable path between them. They are taken from the search
/// that reaches the most vertices.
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
    // Each search skips the vertices that earlier searches saw, so all of them may find nothing. Then we take any edge.
    let to = to.or_else(|| graph.edges().iter().find(|edge| edge.from != edge.to).map(|edge| edge.to))?;
    let (_, from) = explore(&Adjacency::backward(count, graph.edges(), usable), to, &mut vec![false; count]);
    let (_, to) = explore(&forward, from, &mut vec![false; count]);
    Some(if graph.is_directed() { Ends { from, to } } else { Ends { from: from.min(to), to: from.max(to) } })
}

/// Searches breadth first through the vertices that are not yet `seen`. Returns how many it reached, and the last one.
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

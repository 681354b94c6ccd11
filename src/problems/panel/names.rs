//! What to call edges and paths, so that parallel ones can be told apart.

use std::sync::Arc;

use crate::controls::Cell;
use crate::graph::{EdgeId, Graph, Path, VertexId};
use crate::query::ParallelEdges;
use crate::render::words::{remark, route, via, whole_route};

/// Looking for parallels among more edges would stall the page, so each edge's remark must do.
const MAX_EDGES: usize = 300_000;
const MAX_NAME_BYTES: usize = 36;
const MAX_NAMED_LEGS: usize = 6;

/// Cheap to clone.
#[derive(Clone)]
pub struct Names {
    graph: Arc<Graph>,
    /// `None` where there are none.
    parallel: Option<Arc<ParallelEdges>>,
}

impl Names {
    pub fn new(graph: &Arc<Graph>) -> Self {
        let parallel = (graph.edges().len() <= MAX_EDGES).then(|| ParallelEdges::new(graph));
        Self { graph: graph.clone(), parallel: parallel.filter(|parallel| parallel.exist(graph)).map(Arc::new) }
    }

    /// True too where the graph is too large to tell.
    pub fn may_have_parallels(&self) -> bool {
        self.parallel.is_some() || self.graph.edges().len() > MAX_EDGES
    }

    fn among_parallels(&self, from: VertexId, edge: EdgeId) -> Option<String> {
        let name = self.parallel.as_ref()?.name(&self.graph, from, edge)?;
        // In a timetable it can take every column to tell two flights apart, and the number does as well.
        let first = name.split(", ").next().filter(|first| name.len() > MAX_NAME_BYTES && first.len() < name.len());
        Some(first.map(|first| format!("{first}, edge {edge}")).unwrap_or(name))
    }

    fn which(&self, from: VertexId, edge: EdgeId) -> Option<String> {
        self.among_parallels(from, edge).or_else(|| remark(&self.graph, edge).map(str::to_owned))
    }

    /// `A → B`, or `A → B (Qantas)` where another edge leads the same way.
    pub fn edge(&self, edge: EdgeId) -> String {
        let mut name = self.graph.edge_name(edge);
        name.extend(self.among_parallels(self.graph.edge(edge).from, edge).map(|which| format!(" ({which})")));
        name
    }

    /// One step of a path in the direction taken, with its airline or its street.
    pub fn leg(&self, path: &Path, leg: usize) -> Cell {
        let graph = &self.graph;
        let from = path.vertices[leg];
        with_remark(
            format!("{} → {}", graph.name(from), graph.name(path.vertices[leg + 1])),
            self.which(from, path.edges[leg]),
        )
    }

    /// A path by its stops, and by its edges where it had a choice of them. `shows_ends` is for several starts or ends.
    pub fn path(&self, path: &Path, lead: &str, shows_ends: bool) -> Cell {
        let legs = || path.vertices.iter().copied().zip(path.edges.iter().copied());
        let mut choices: Vec<_> =
            legs().filter_map(|(from, edge)| self.among_parallels(from, edge)).take(MAX_NAMED_LEGS).collect();
        if !choices.is_empty() && path.edges.len() <= MAX_NAMED_LEGS {
            choices = legs().filter_map(|(from, edge)| self.which(from, edge)).collect();
            choices.truncate(if choices.iter().all(|choice| *choice == choices[0]) { 1 } else { MAX_NAMED_LEGS });
        }
        let choices = (!choices.is_empty()).then(|| choices.join(" · "));
        let stops = if shows_ends { route(&self.graph, path) } else { via(&self.graph, path) };
        let exact = with_remark(whole_route(&self.graph, path), choices.clone()).exact;
        Cell { exact, ..with_remark([lead, &stops].concat(), choices) }
    }
}

fn with_remark(name: String, remark: Option<String>) -> Cell {
    match remark {
        Some(remark) => Cell::showing(format!("{name}\n{remark}"), format!("{name} ({remark})")),
        None => Cell::text(name),
    }
}

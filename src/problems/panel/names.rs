//! What to call edges and paths, so that parallel ones can be told apart.

use std::sync::Arc;

use crate::controls::Cell;
use crate::graph::{EdgeId, Graph, Path, VertexId};
use crate::query::ParallelEdges;
use crate::render::words::{remark, route, via, whole_route};
use crate::text::t;

/// Looking for parallel edges in a larger graph would freeze the page, so there an edge is named by its remark alone.
const MAX_EDGES: usize = 300_000;
const MAX_NAME_BYTES: usize = 36;
const MAX_NAMED_LEGS: usize = 6;

/// Cheap to clone.
#[derive(Clone)]
pub struct Names {
    graph: Arc<Graph>,
    /// `None` if the graph has no parallel edges, or is too large to check.
    parallel: Option<Arc<ParallelEdges>>,
}

impl Names {
    pub fn new(graph: &Arc<Graph>) -> Self {
        let parallel = (graph.edges().len() <= MAX_EDGES).then(|| ParallelEdges::new(graph));
        Self { graph: graph.clone(), parallel: parallel.filter(|parallel| parallel.exist(graph)).map(Arc::new) }
    }

    /// It is also true if the graph is too large to check.
    pub fn may_have_parallels(&self) -> bool {
        self.parallel.is_some() || self.graph.edges().len() > MAX_EDGES
    }

    /// What tells `edge` apart from the other edges that lead the same way, if there are any.
    fn among_parallels(&self, from: VertexId, edge: EdgeId) -> Option<String> {
        let name = self.parallel.as_ref()?.name(&self.graph, from, edge)?;
        if name.len() <= MAX_NAME_BYTES {
            return Some(name);
        }
        // In a timetable it can take every column to tell two flights apart. The cell that the name starts with and
        // the edge's number do the same in less room.
        let cells = self.graph.edge_columns().iter().filter_map(|column| Some(column.texts()?.get(edge as usize)));
        match cells.filter(|cell| !cell.is_empty() && name.starts_with(cell)).max_by_key(|cell| cell.len()) {
            Some(first) if first != name => Some(t!("{name}, edge {number}", name = first, number = edge)),
            _ => Some(name),
        }
    }

    fn leg_remark(&self, from: VertexId, edge: EdgeId) -> Option<String> {
        self.among_parallels(from, edge).or_else(|| remark(&self.graph, edge).map(str::to_owned))
    }

    /// `A → B`, or `A → B (Qantas)` where another edge leads the same way.
    pub fn edge(&self, edge: EdgeId) -> String {
        let name = self.graph.edge_name(edge);
        match self.among_parallels(self.graph.edge(edge).from, edge) {
            Some(remark) => t!(context = "an edge and its airline", "{name} ({remark})", name, remark),
            None => name,
        }
    }

    /// One step of a path in the direction taken, with its airline or its street.
    pub fn leg(&self, path: &Path, leg: usize) -> Cell {
        let graph = &self.graph;
        let from = path.vertices[leg];
        with_remark(
            format!("{} → {}", graph.name(from), graph.name(path.vertices[leg + 1])),
            self.leg_remark(from, path.edges[leg]),
        )
    }

    /// Names a path by its stops, and also by its edges where it had a choice of parallel ones. `number` is its place
    /// in a numbered list. `shows_ends` is for a list whose paths have different starts or ends.
    pub fn path(&self, path: &Path, number: Option<usize>, shows_ends: bool) -> Cell {
        let legs = || path.vertices.iter().copied().zip(path.edges.iter().copied());
        let mut choices: Vec<_> =
            legs().filter_map(|(from, edge)| self.among_parallels(from, edge)).take(MAX_NAMED_LEGS).collect();
        if !choices.is_empty() && path.edges.len() <= MAX_NAMED_LEGS {
            choices = legs().filter_map(|(from, edge)| self.leg_remark(from, edge)).collect();
            choices.truncate(if choices.iter().all(|choice| *choice == choices[0]) { 1 } else { MAX_NAMED_LEGS });
        }
        let choices = (!choices.is_empty()).then(|| choices.join(" · "));
        let stops = if shows_ends { route(&self.graph, path) } else { via(&self.graph, path) };
        let exact = with_remark(whole_route(&self.graph, path), choices.clone()).exact;
        let name = match number {
            Some(number) => numbered(number, &stops),
            None => stops,
        };
        Cell { exact, ..with_remark(name, choices) }
    }
}

/// `2. A → B`.
pub fn numbered(number: usize, item: &str) -> String {
    t!(context = "an item of a numbered list", "{number}. {item}", number, item)
}

fn with_remark(name: String, remark: Option<String>) -> Cell {
    match remark {
        Some(remark) => Cell::showing(format!("{name}\n{remark}"), format!("{name} ({remark})")),
        None => Cell::text(name),
    }
}

//! What an answer, a step or an exercise asks a picture of the graph to show.

use serde::{Deserialize, Serialize};

use super::highlights::{Highlights, Role};
use crate::graph::{Decimal, EdgeId, VertexId};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Scene {
    pub highlights: Highlights,
    /// The edge columns whose values label the edges.
    pub columns: Vec<String>,
    /// Whether they are the parts of one interval or triangular weight.
    pub is_imprecise: bool,
    /// A key is left out when nothing has its role.
    pub legend: Vec<(Role, String)>,
    /// The start and the end, drawn filled.
    pub ends: Vec<VertexId>,
    /// The route that the user chose, where pointing at another one highlights that instead.
    pub chosen: Vec<EdgeId>,
    /// The edges that a sentence names, which are labelled however crowded the picture is.
    pub named: Vec<EdgeId>,
    pub cut: Option<Cut>,
    /// A second set, shaded in another colour.
    pub apart: Option<Cut>,
    pub gauges: Option<Gauges>,
    /// The vertex column that sizes the vertices.
    pub sized_by: Option<String>,
    /// A weight shown in place of an edge's own, while it is tried.
    pub trial: Option<(EdgeId, Decimal)>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Cut {
    /// The vertices on the side that is shaded, and what the legend calls it.
    pub side: Vec<VertexId>,
    pub side_name: String,
    /// The edges across it. The caption goes near the first.
    pub edges: Vec<EdgeId>,
    pub caption: String,
}

/// How far some weights of the first column may move, all on one scale.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Gauges {
    pub scale: [Decimal; 2],
    /// The decimal places that a drag moves a weight by.
    pub places: i32,
    /// Each edge with its lowest and highest weight, where it has them. Earlier ones get room first.
    pub intervals: Vec<(EdgeId, [Option<Decimal>; 2])>,
}

impl Scene {
    /// The same labels, ends and sizes, with nothing of the answer.
    pub fn bare(&self) -> Self {
        Self {
            columns: self.columns.clone(),
            is_imprecise: self.is_imprecise,
            ends: self.ends.clone(),
            sized_by: self.sized_by.clone(),
            ..Self::default()
        }
    }

    pub fn key(&mut self, role: Role, meaning: impl Into<String>) {
        self.legend.push((role, meaning.into()));
    }

    /// The edges to keep in view.
    pub fn route(&self) -> Vec<EdgeId> {
        let on_path =
            self.highlights.marks.iter().filter_map(|&(item, role)| item.edge().filter(|_| role.is_on_path()));
        if self.chosen.is_empty() { on_path.collect() } else { self.chosen.clone() }
    }

    pub fn gauged_edges(&self) -> impl Iterator<Item = EdgeId> {
        let intervals = self.gauges.as_ref().map_or(&[][..], |gauges| &gauges.intervals);
        intervals.iter().map(|&(edge, _)| edge)
    }
}

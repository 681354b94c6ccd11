//! One undo or redo step: what turns the present document into a neighbouring one.

use std::sync::Arc;

use super::delta::{Alignment, GraphDelta, PlacementDelta};
use super::size::document_bytes;
use crate::document::{About, Document, Edit, Settings, View};

/// How much of a document an edit takes over.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Reach {
    Content,
    /// A new layout makes the old view meaningless, so undoing it brings back both.
    ContentAndView,
    Everything,
}

impl Reach {
    pub fn of(edit: &Edit) -> Self {
        match edit {
            Edit::Replace(_) => Self::Everything,
            Edit::Place(_) | Edit::SetVertexColumns { placement: Some(_), .. } => Self::ContentAndView,
            _ => Self::Content,
        }
    }
}

#[derive(Debug)]
pub enum Step {
    Swap(Document),
    Patch {
        about: About,
        settings: Settings,
        view: Option<View>,
        graph: Option<Box<GraphDelta>>,
        placement: Option<PlacementDelta>,
    },
}

impl Step {
    pub fn between(from: &Document, to: &Document, reach: Reach) -> Self {
        if reach == Reach::Everything {
            return Self::Swap(to.clone());
        }
        let (mut graph, mut placement) = (None, None);
        let same_graph = Arc::ptr_eq(&from.graph, &to.graph);
        let same_placement = Arc::ptr_eq(&from.placement, &to.placement);
        if !same_graph || !same_placement {
            let vertices = Alignment::of_vertices(&from.graph, &to.graph);
            placement = (!same_placement).then(|| PlacementDelta::between(&from.placement, &to.placement, &vertices));
            graph = (!same_graph).then(|| Box::new(GraphDelta::between(&from.graph, &to.graph, vertices)));
        }
        let view = (reach == Reach::ContentAndView).then_some(to.view);
        Self::Patch { about: to.about.clone(), settings: to.settings.clone(), view, graph, placement }
    }

    /// About how much memory it holds.
    pub fn bytes(&self) -> usize {
        match self {
            Self::Swap(document) => document_bytes(document),
            Self::Patch { graph, placement, .. } => {
                graph.as_ref().map_or(0, |delta| delta.bytes()) + placement.as_ref().map_or(0, PlacementDelta::bytes)
            }
        }
    }

    /// Changes the document, and returns the step that leads back.
    pub fn take(self, document: &mut Document) -> Self {
        match self {
            Self::Swap(other) => Self::Swap(std::mem::replace(document, other)),
            Self::Patch { about, settings, view, graph, placement } => {
                let left = document.clone();
                (document.about, document.settings, document.view) = (about, settings, view.unwrap_or(left.view));
                if let Some(delta) = graph {
                    document.graph = Arc::new(delta.apply(&left.graph));
                }
                if let Some(delta) = placement {
                    document.placement = Arc::new(delta.apply(&left.placement));
                }
                Self::between(document, &left, if view.is_some() { Reach::ContentAndView } else { Reach::Content })
            }
        }
    }
}

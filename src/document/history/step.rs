//! One undo or redo step, which turns the current document into the previous or the next one.

use std::sync::Arc;

use super::delta::{Alignment, GraphDelta, PlacementDelta};
use super::size::document_bytes;
use crate::document::{About, Document, Edit, Settings, View};

/// How much of a document an edit replaces.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Extent {
    Content,
    /// The old view does not suit a new layout, so undo must restore the view as well as the content.
    ContentAndView,
    Everything,
}

impl Extent {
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
    pub fn between(from: &Document, to: &Document, extent: Extent) -> Self {
        if extent == Extent::Everything {
            return Self::Swap(to.clone());
        }
        let mut graph = None;
        let mut placement = None;
        let same_graph = Arc::ptr_eq(&from.graph, &to.graph);
        let same_placement = Arc::ptr_eq(&from.placement, &to.placement);
        if !same_graph || !same_placement {
            let vertices = Alignment::of_vertices(&from.graph, &to.graph);
            if !same_placement {
                placement = Some(PlacementDelta::between(&from.placement, &to.placement, &vertices));
            }
            if !same_graph {
                graph = Some(Box::new(GraphDelta::between(&from.graph, &to.graph, vertices)));
            }
        }
        let view = (extent == Extent::ContentAndView).then_some(to.view);
        Self::Patch { about: to.about.clone(), settings: to.settings.clone(), view, graph, placement }
    }

    /// Estimates the memory that the step uses.
    pub fn bytes(&self) -> usize {
        match self {
            Self::Swap(document) => document_bytes(document),
            Self::Patch { graph, placement, .. } => {
                graph.as_ref().map_or(0, |delta| delta.bytes()) + placement.as_ref().map_or(0, PlacementDelta::bytes)
            }
        }
    }

    /// Changes the document, and returns the step that reverses the change.
    pub fn apply(self, document: &mut Document) -> Self {
        match self {
            Self::Swap(other) => Self::Swap(std::mem::replace(document, other)),
            Self::Patch { about, settings, view, graph, placement } => {
                let before = document.clone();
                document.about = about;
                document.settings = settings;
                document.view = view.unwrap_or(before.view);
                if let Some(delta) = graph {
                    document.graph = Arc::new(delta.apply(&before.graph));
                }
                if let Some(delta) = placement {
                    document.placement = Arc::new(delta.apply(&before.placement));
                }
                Self::between(document, &before, if view.is_some() { Extent::ContentAndView } else { Extent::Content })
            }
        }
    }
}

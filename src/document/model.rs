//! Everything a user works on.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::Settings;
use crate::graph::Graph;
use crate::layout::arrange::is_in_range;
use crate::layout::{Bounds, Placement, Point, Pole};
use crate::text::{EdgeNoun, t};

/// A graph with its positions, settings and view.
///
/// The graph and the placement are shared, so a copy is cheap, and `Arc::ptr_eq` shows if an edit left them unchanged.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Document {
    pub about: About,
    pub graph: Arc<Graph>,
    pub placement: Arc<Placement>,
    pub settings: Settings,
    pub view: View,
    /// Each document that a tab opens gets a new id. The id shows whether an undo went back to another document, or
    /// only reversed an edit. It is not saved.
    #[serde(skip)]
    pub id: u32,
}

impl Document {
    /// Returns the number of vertices plus the number of edges.
    pub fn rows(&self) -> usize {
        self.graph.vertex_count() + self.graph.edges().len()
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct About {
    pub title: String,
    /// A sentence that tells the reader what to look for in this graph.
    pub notice: String,
    /// Where the data comes from, and its licence.
    pub credit: String,
    /// Whether the figures are made up.
    pub illustrative: bool,
    /// What this graph's edges are called, in the singular: "flight", "pipe". Empty for "edge".
    pub edge_noun: String,
}

impl About {
    pub fn credit_line(&self) -> String {
        if self.illustrative && self.credit.is_empty() {
            t!("The figures are illustrative.")
        } else {
            self.credit.clone()
        }
    }

    pub fn edge_noun(&self) -> EdgeNoun<'_> {
        EdgeNoun::named(&self.edge_noun)
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct View {
    /// The part of the plane that is visible. With `None`, the view fits the whole graph.
    pub frame: Option<Bounds>,
    /// The pole at the centre of the map, if the map is drawn around a pole. `frame` is then in that projection.
    pub pole: Option<Pole>,
}

impl View {
    /// Returns true if the view can be drawn: its frame has an area, and its coordinates are in range.
    pub(super) fn is_drawable(self) -> bool {
        let is_valid_frame =
            |Bounds { min, max }| is_in_range(min) && is_in_range(max) && min.x < max.x && min.y < max.y;
        self.frame.is_none_or(is_valid_frame)
            && self.pole.is_none_or(|pole| is_in_range(Point::new(pole.meridian, 0.0)))
    }
}

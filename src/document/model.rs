//! Everything a user works on.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::Settings;
use crate::graph::Graph;
use crate::layout::arrange::within_reach;
use crate::layout::{Bounds, Placement, Point, Pole};

/// The graph and the placement are shared, so a copy is cheap and `Arc::ptr_eq` tells what an edit left alone.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Document {
    pub about: About,
    pub graph: Arc<Graph>,
    pub placement: Arc<Placement>,
    pub settings: Settings,
    pub view: View,
    /// Numbers the documents opened in one tab, so that undoing an opening can be told from undoing an edit.
    /// It is not saved.
    #[serde(skip)]
    pub id: u32,
}

impl Document {
    /// How many vertices and edges it has.
    pub fn rows(&self) -> usize {
        self.graph.vertex_count() + self.graph.edges().len()
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct About {
    pub title: String,
    /// A sentence on what to notice.
    pub notice: String,
    /// Where the data comes from, and its licence.
    pub credit: String,
    /// Whether the figures are made up.
    pub illustrative: bool,
    /// What this graph's edges are called, in the singular: "flight", "pipe". Empty for "edge".
    pub edge_noun: String,
}

impl About {
    pub fn credit_line(&self) -> &str {
        if self.illustrative && self.credit.is_empty() { "The figures are illustrative." } else { &self.credit }
    }

    pub fn edge_noun(&self) -> &str {
        if self.edge_noun.is_empty() { "edge" } else { &self.edge_noun }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct View {
    /// The part of the plane in sight; `None` fits the graph.
    pub frame: Option<Bounds>,
    /// The frame is of a map drawn round this, if there is one.
    pub pole: Option<Pole>,
}

impl View {
    /// Whether the frame, if there is one, has an area and can be drawn.
    pub(super) fn is_sound(self) -> bool {
        let sound = |Bounds { min, max }| within_reach(min) && within_reach(max) && min.x < max.x && min.y < max.y;
        self.frame.is_none_or(sound) && self.pole.is_none_or(|pole| within_reach(Point::new(pole.meridian, 0.0)))
    }
}

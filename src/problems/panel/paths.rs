//! An answer's paths: which one is shown, and the table of its legs.

use super::context::Context;
use super::memory::Slot;
use super::reaction::{Control, Reaction};
use crate::controls::{Cell, Link, Rows, result_table};
use crate::graph::{EdgeId, Path};
use crate::render::words::weight;
use crate::render::{Item, Scene};

const CHOSEN: Slot<Option<u32>> = Slot::new("chosen-path");
const HOVERED: Slot<Option<u32>> = Slot::new("hovered-path");
const LAST_SELECTED_EDGE: Slot<Option<EdgeId>> = Slot::new("last-selected-edge");

/// Which of an answer's paths is chosen, and which is shown. The path under the pointer is shown, whether the
/// pointer is on the canvas, a chart or a table. Otherwise the chosen path is shown.
pub struct PathSelection {
    pub chosen: usize,
    pub shown: usize,
    pub link: Link<Reaction>,
}

impl PathSelection {
    /// The choice goes back to the first path when `subject` changes. Selecting an edge chooses a path that takes it.
    pub fn new(context: &Context, paths: &[&Path], subject: &[u8]) -> Self {
        Self::starting_at(0, context, paths, subject)
    }

    /// As [`Self::new`], but the choice goes back to the path with index `first`.
    pub fn starting_at(first: usize, context: &Context, paths: &[&Path], subject: &[u8]) -> Self {
        let kept = context.memory.recall_about(CHOSEN, subject).map_or(first, |kept| kept as usize);
        let mut chosen = kept.min(paths.len().saturating_sub(1));
        let path_with = |edge: EdgeId, first: usize| {
            let takes = |index: &usize| paths.get(*index).is_some_and(|path| path.edges.contains(&edge));
            [first].into_iter().chain(0..paths.len()).find(takes)
        };
        let selected = context.selected_edge();
        if context.memory.recall(LAST_SELECTED_EDGE) != selected {
            context.memory.store(LAST_SELECTED_EDGE, selected);
            chosen = selected.and_then(|edge| path_with(edge, chosen)).unwrap_or(chosen);
            context.memory.store(CHOSEN, Some(chosen as u32));
        }
        let mut link = context.choice_link(HOVERED, Some(chosen as u32), Self::choose);
        let on_canvas = || Some(path_with(context.hover.and_then(Item::edge)?, chosen)? as u32);
        link.marked.lit = link.marked.lit.filter(|&key| (key as usize) < paths.len()).or_else(on_canvas);
        Self { chosen, shown: link.marked.lit.map_or(chosen, |key| key as usize), link }
    }

    /// Keeps the chosen path in view while another is pointed at.
    pub fn keep_in_view(&self, paths: &[&Path], scene: &mut Scene) {
        scene.chosen = paths.get(self.chosen).map(|path| path.edges.clone()).unwrap_or_default();
    }

    pub fn choose(panel: &mut Reaction, index: u32) {
        panel.memory.store(CHOSEN, Some(index));
    }
}

/// The edges of one path with their values in some columns, linked to the canvas.
pub fn legs_table(context: &Context, title: String, path: Option<&Path>, columns: &[String]) -> Control {
    let Some(path) = path.cloned() else { return Control::default() };
    let headers = [&[context.edge_noun().singular()], columns].concat();
    let graph = context.graph.clone();
    let names = context.names();
    let columns = columns.to_vec();
    let rows = Rows::new(&headers, path.edges.len(), move |leg| {
        let edge = path.edges[leg];
        let value = |column: &String| {
            weight(&graph, column, edge).map_or(Cell::text(""), |value| Cell::amount(&graph, column, value))
        };
        (edge, [names.leg(&path, leg)].into_iter().chain(columns.iter().map(value)).collect())
    });
    result_table("legs", title, Some(&context.edge_link()), Some(rows))
}

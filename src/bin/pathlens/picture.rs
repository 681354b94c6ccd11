//! Opens the graph for a question, and draws the same picture of the answer as the page exports.

use std::path::PathBuf;
use std::sync::Arc;

use clap::Args;
use pathlens::document::{Document, Panel, Settings};
use pathlens::graph::Graph;
use pathlens::layout::arrange::place;
use pathlens::problems::panel::Presentation;
use pathlens::problems::presenter;
use pathlens::render::land::Land;
use pathlens::render::{Caption, Drawing, standalone};

use crate::failure::{Failure, Outcome};
use crate::input::{Input, Loaded};

const COASTS: [&str; 2] =
    [include_str!("../../../assets/land-coarse.txt"), include_str!("../../../assets/land-fine.txt")];

/// The files that a question is about, and where its picture goes.
#[derive(Args)]
pub struct FileFlags {
    /// Also write the answer as a picture, with its headline and legend
    #[arg(long, value_name = "FILE")]
    svg: Option<PathBuf>,
    #[command(flatten)]
    pub input: Input,
}

pub struct OpenedGraph {
    pub graph: Arc<Graph>,
    saved: Option<Box<Document>>,
    svg: Option<PathBuf>,
}

impl FileFlags {
    pub fn open(&self) -> Outcome<OpenedGraph> {
        let (graph, saved) = match self.input.load()? {
            Loaded::Graph(graph) => (Arc::new(graph), None),
            Loaded::Saved(document) => (document.graph.clone(), Some(document)),
        };
        Ok(OpenedGraph { graph, saved, svg: self.svg.clone() })
    }
}

impl OpenedGraph {
    /// Returns the saved file's settings, which supply what the flags leave out. Returns `None` if the flags give the
    /// whole question, because the saved question is then ignored.
    pub fn saved_settings(&self, has_all_flags: bool, needed_flags: &str) -> Outcome<Option<&Settings>> {
        if has_all_flags {
            return Ok(None);
        }
        match &self.saved {
            Some(document) => Ok(Some(&document.settings)),
            None => Err(Failure::refused(format!(
                "Give {needed_flags}. Only a saved Pathlens file holds a question of its own."
            ))),
        }
    }

    /// Writes the picture if `--svg` was given. `set_question` stores the settings that were answered.
    pub fn draw(&self, panel: Panel, set_question: impl FnOnce(&mut Settings)) -> Outcome {
        let Some(file) = &self.svg else { return Ok(()) };
        let mut document = self
            .saved
            .as_deref()
            .cloned()
            .unwrap_or_else(|| Document::between_far_ends("", (*self.graph).clone(), Default::default()));
        if document.placement.points.is_empty() {
            document.placement = Arc::new(place(&self.graph));
        }
        let saved_ends = document.settings.ends();
        document.settings.panel = panel;
        set_question(&mut document.settings);
        document.settings.respell_columns(&self.graph);
        let Presentation { headline, scene, .. } = presenter(panel).answered(&document);
        let caption = Caption::of(&headline.text, &headline.detail, &headline.notes, &document.about);
        // The saved view may not show the answer for other ends.
        let view = if document.settings.ends() == saved_ends { document.view.frame } else { None };
        let mut land = Land::default();
        if document.placement.on_map {
            for (level, coasts) in COASTS.iter().enumerate() {
                land.read(level, coasts);
            }
        }
        let drawing =
            Drawing { placement: (*document.placement).clone(), scene, caption, view, pole: document.view.pole, land };
        std::fs::write(file, standalone::svg(&self.graph, &drawing))
            .map_err(|error| Failure::refused(format!("{} cannot be written: {error}.", file.display())))
    }
}

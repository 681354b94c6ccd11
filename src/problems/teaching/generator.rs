//! Seeded exercises. Links hold only a [`ExerciseSpec`], so no draw may ever change, here or in a problem's folder.

use super::exercise::{ExerciseError, ExerciseSpec, SIZES};
use super::plane_graph::PlaneGraph;
use crate::document::Document;
use crate::graph::generate::Rng;
use crate::graph::{Column, Graph};
use crate::layout::Placement;

/// Far more than the rarest kind of exercise needs.
const DRAWS: usize = 20_000;

pub struct Generator {
    /// Keeps this problem's random numbers apart from the others'.
    pub stream: u64,
    pub title: &'static str,
    pub edge_noun: &'static str,
    /// Weighs a random drawing, and sets the question.
    pub draw: fn(PlaneGraph, Variant, &mut Rng) -> Document,
    /// Whether the obvious methods fail. No verdict may hang on how a solver breaks ties, or a seed could lose its
    /// exercise.
    pub is_instructive: fn(&Document) -> Result<bool, ExerciseError>,
}

#[derive(Clone, Copy)]
pub struct Variant {
    pub is_harder: bool,
    pub is_hopeful: bool,
}

impl Generator {
    /// Draws graphs until one is instructive.
    pub fn generate(&self, ExerciseSpec { problem, seed, size }: ExerciseSpec) -> Result<Document, ExerciseError> {
        if !SIZES.contains(&size) {
            return Err(ExerciseError::Size(size));
        }
        let rng = &mut Rng::new(self.stream << 40 | u64::from(size) << 32 | u64::from(seed));
        // Drawn once, or the variant that is easier to satisfy would crowd out the other.
        let variant = Variant { is_harder: rng.below(3) == 0, is_hopeful: rng.below(2) == 0 };
        for _ in 0..DRAWS {
            let mut document = (self.draw)(PlaneGraph::new(size, rng), variant, rng);
            let settings = &mut document.settings;
            (settings.panel, settings.from, settings.to) = (problem, Some(0), Some(size - 1));
            if (self.is_instructive)(&document)? {
                let about = &mut document.about;
                (about.title, about.edge_noun) =
                    (format!("{}: exercise {seed}", self.title), self.edge_noun.to_owned());
                (about.credit, about.illustrative) = ("The figures are illustrative.".to_owned(), true);
                return Ok(document);
            }
        }
        Err(ExerciseError::Barren(seed))
    }
}

/// Names the vertices by letters. Without `demands`, the first is S and the last T.
pub fn lettered(plane: PlaneGraph, edge_columns: Vec<Column>, demands: Option<Column>) -> Document {
    let mut names: Vec<char> = ('A'..='Z').take(plane.points.len()).collect();
    if demands.is_none() {
        names = [&['S'], &names[..names.len() - 2], &['T']].concat();
    }
    let ids = names.into_iter().map(String::from).collect();
    let graph = Graph::new(ids, plane.edges, demands.into_iter().collect(), edge_columns)
        .expect("the names are distinct and each column has a value for each row");
    Document::between_far_ends("", graph, Placement { points: plane.points, on_map: false })
}

pub fn roll(count: usize, low: i64, high: i64, rng: &mut Rng) -> Vec<i64> {
    (0..count).map(|_| rng.between(low, high)).collect()
}

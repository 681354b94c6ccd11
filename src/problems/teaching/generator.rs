//! Seeded exercises. A link holds only an [`ExerciseSpec`], so the way that random numbers are used must never
//! change, here or in a problem's folder.

use super::exercise::{ExerciseError, ExerciseSpec, SIZES};
use super::plane_graph::PlaneGraph;
use crate::document::Document;
use crate::graph::generate::Rng;
use crate::graph::{Column, Graph};
use crate::layout::Placement;
use crate::text::{Message, t};

/// Far more than the rarest kind of exercise needs.
const MAX_DRAWS: usize = 20_000;

pub struct Generator {
    /// Keeps this problem's random numbers apart from the others'.
    pub stream: u64,
    pub title: Message,
    pub edge_noun: &'static str,
    /// Gives a random graph its weights, and sets the question.
    pub draw: fn(PlaneGraph, Variant, &mut Rng) -> Document,
    /// Whether the obvious methods fail. This must not depend on how a solver breaks ties, or a change to the
    /// solver could change the exercise that a seed gives.
    pub is_instructive: fn(&Document) -> Result<bool, ExerciseError>,
}

#[derive(Clone, Copy)]
pub struct Variant {
    pub is_harder: bool,
    pub is_optimist: bool,
}

impl Generator {
    /// Draws graphs until one is instructive.
    pub fn generate(&self, ExerciseSpec { problem, seed, size }: ExerciseSpec) -> Result<Document, ExerciseError> {
        if !SIZES.contains(&size) {
            return Err(ExerciseError::Size(size));
        }
        let rng = &mut Rng::new(self.stream << 40 | u64::from(size) << 32 | u64::from(seed));
        // The variant is chosen before the loop. Otherwise the one that is easier to satisfy would be far more common.
        let variant = Variant { is_harder: rng.below(3) == 0, is_optimist: rng.below(2) == 0 };
        for _ in 0..MAX_DRAWS {
            let mut document = (self.draw)(PlaneGraph::new(size, rng), variant, rng);
            document.settings.panel = problem;
            (document.settings.from, document.settings.to) = (Some(0), Some(size - 1));
            if (self.is_instructive)(&document)? {
                let about = &mut document.about;
                about.title = t!("{problem}: exercise {seed}", problem = self.title.text(), seed);
                about.edge_noun = self.edge_noun.to_owned();
                about.credit = t!("The figures are illustrative.");
                about.illustrative = true;
                return Ok(document);
            }
        }
        Err(ExerciseError::UnusableSeed(seed))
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

/// Returns `count` random whole numbers from `low` to `high`.
pub fn random_values(count: usize, low: i64, high: i64, rng: &mut Rng) -> Vec<i64> {
    (0..count).map(|_| rng.between(low, high)).collect()
}

//! Find the least deviant path.

use crate::document::Document;
use crate::graph::Column;
use crate::graph::generate::Rng;
use crate::problems::teaching::exercise::{ExerciseError, Puzzle, ends};
use crate::problems::teaching::generator::{Generator, Variant, lettered, random_values};
use crate::problems::teaching::obvious::{dijkstra_misses, front};
use crate::problems::teaching::plane_graph::PlaneGraph;
use crate::problems::teaching::route_puzzle::RoutePuzzle;
use crate::query::{Aim, Avoid, Criterion, deviant};
use crate::text::message;

pub const GENERATOR: Generator =
    Generator { stream: 0, title: message!("Least deviant path"), edge_noun: "", draw, is_instructive };

pub fn puzzle(document: &Document) -> Result<Box<dyn Puzzle + '_>, ExerciseError> {
    let question = deviant::Question::new(ends(document)?, &document.settings.deviant.weight);
    let best = deviant::answer(&document.graph, &question, &mut |_| {})?.finding?.path;
    let criteria = vec![Criterion::new(Aim::Range, question.weight)];
    Ok(Box::new(RoutePuzzle::new(document, criteria, Avoid::default(), None, best)?))
}

fn draw(plane: PlaneGraph, _: Variant, rng: &mut Rng) -> Document {
    let weights = Column::of_integers("weight", &random_values(plane.edges.len(), 1, 25, rng));
    lettered(plane, vec![weights], None)
}

/// Neither a shortest path nor Dijkstra's algorithm finds the answer.
fn is_instructive(document: &Document) -> Result<bool, ExerciseError> {
    let [sum, range] = [Aim::Sum, Aim::Range].map(|aim| Criterion::new(aim, &document.settings.deviant.weight));
    // A second point on the front means that no shortest path is least deviant.
    let front = front(document, [sum, range.clone()])?;
    Ok(front.len() > 1 && dijkstra_misses(document, &[range], &front[front.len() - 1].path)?)
}

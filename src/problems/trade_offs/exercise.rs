//! Find the best route within a budget, or by one criterion after another.

use crate::document::{Document, TradeOffMode, TradeOffs};
use crate::graph::generate::Rng;
use crate::graph::{Column, Decimal};
use crate::problems::teaching::exercise::{ExerciseError, Puzzle, ends};
use crate::problems::teaching::generator::{Generator, Variant, lettered, random_values};
use crate::problems::teaching::obvious::{dijkstra_misses, front};
use crate::problems::teaching::plane_graph::PlaneGraph;
use crate::problems::teaching::route_puzzle::RoutePuzzle;
use crate::query::{Aim, Criterion, pareto, sequential};
use crate::text::message;

const ALLOWANCES: [i64; 7] = [10, 15, 20, 25, 30, 35, 40];

pub const GENERATOR: Generator =
    Generator { stream: 1, title: message!("Trade-offs"), edge_noun: "flight", draw, is_instructive };

pub fn puzzle(document: &Document) -> Result<Box<dyn Puzzle + '_>, ExerciseError> {
    let graph = &*document.graph;
    let ends = ends(document)?;
    super::check_taught(&document.settings)?;
    let TradeOffs { mode, criteria, avoid, .. } = document.settings.trade_offs.clone();
    if mode == TradeOffMode::Sequential {
        let question = sequential::Question { ends, criteria, avoid, ties: 0 };
        let best = sequential::answer(graph, &question, &mut |_| {})?.finding?.path;
        return Ok(Box::new(RoutePuzzle::new(document, question.criteria, question.avoid, None, best)?));
    }
    let criteria = criteria.first_chunk().ok_or(ExerciseError::NoCriteria)?.clone();
    let mut question = pareto::Question::new(ends, criteria);
    question.avoid = avoid;
    let finding = pareto::answer(graph, &question, &mut |_| {})?.finding?;
    let middle = finding.front.len().checked_sub(1).ok_or(ExerciseError::TooLarge)? / 2;
    let point = &finding.front[middle];
    let budget = round_budget(&finding, &question.criteria, middle).unwrap_or(point.values[0]);
    Ok(Box::new(RoutePuzzle::new(
        document,
        question.criteria.into(),
        question.avoid,
        Some(budget),
        point.path.clone(),
    )?))
}

/// A round budget that allows the point at `index` and not the next one, so that the budget does not reveal the answer.
fn round_budget(finding: &pareto::Finding, criteria: &[Criterion; 2], index: usize) -> Option<Decimal> {
    if !finding.complete {
        return None;
    }
    let next = finding.front.get(index + 1)?.values[0];
    let own = finding.front[index].values[0];
    let midway = own.checked_add(next)?.checked_mul(Decimal::new(5, 1))?;
    let finest = own.scale().max(next.scale());
    (finest - 18..=finest)
        .filter_map(|scale| Some(Decimal::new(midway.units_at(scale)?, scale)))
        .find(|&budget| finding.best_within(criteria, 0, budget) == Some(index))
}

fn draw(plane: PlaneGraph, variant: Variant, rng: &mut Rng) -> Document {
    let classes = random_values(plane.edges.len(), 0, ALLOWANCES.len() as i64 - 1, rng);
    let fares: Vec<_> = classes.iter().map(|class| 10 * (class + rng.between(1, 9))).collect();
    let baggage: Vec<_> = classes.iter().map(|&class| ALLOWANCES[class as usize]).collect();
    let columns = vec![
        Column::of_integers("fare", &fares).with_unit("$"),
        Column::of_integers("baggage", &baggage).with_unit("kg"),
    ];
    let mut document = lettered(plane, columns, None);
    let settings = &mut document.settings.trade_offs;
    settings.criteria = vec![Criterion::new(Aim::Sum, "fare"), Criterion::new(Aim::Widest, "baggage")];
    if variant.is_harder {
        settings.mode = TradeOffMode::Sequential;
        settings.criteria.reverse();
    }
    document
}

/// Neither the cheapest path nor a single search finds the answer.
fn is_instructive(document: &Document) -> Result<bool, ExerciseError> {
    let TradeOffs { mode, criteria, .. } = &document.settings.trade_offs;
    let front = front(document, [criteria[0].clone(), criteria[1].clone()])?;
    match mode {
        // The task's budget then falls strictly between the cheapest path and the widest.
        TradeOffMode::Pareto => Ok(front.len() > 2),
        TradeOffMode::Sequential => Ok(front.len() > 1 && dijkstra_misses(document, criteria, &front[0].path)?),
    }
}

//! Whether the obvious methods fail on a generated graph. No verdict hangs on how a solver breaks ties, so that a seed
//! keeps its exercise.

use super::interval::Interval;
use super::near::standing;
use super::{ExerciseError, ends};
use crate::document::{Document, Panel, TradeOffMode};
use crate::graph::Path;
use crate::query::{Aim, Avoid, BoundCriterion, Criterion, median, near, pareto, sequential, vertex_numbers};
use crate::solve::search::Total;

pub fn fails(document: &Document) -> Result<bool, ExerciseError> {
    let settings = &document.settings;
    match settings.panel {
        Panel::Deviant => {
            let [sum, range] = [Aim::Sum, Aim::Range].map(|aim| Criterion::new(aim, &settings.deviant.weight));
            // A second point on the front means that no shortest path is least deviant.
            let front = front(document, [sum, range.clone()])?;
            Ok(front.len() > 1 && dijkstra_misses(document, &[range], &front[front.len() - 1].path)?)
        }
        Panel::TradeOffs => {
            let criteria = &settings.trade_offs.criteria;
            let front = front(document, [criteria[0].clone(), criteria[1].clone()])?;
            match settings.trade_offs.mode {
                // The task's budget then falls strictly between the cheapest path and the widest.
                TradeOffMode::Pareto => Ok(front.len() > 2),
                TradeOffMode::Sequential => Ok(front.len() > 1 && dijkstra_misses(document, criteria, &front[0].path)?),
            }
        }
        Panel::Tolerances => {
            let criteria =
                vec![Criterion::new(Aim::Widest, &settings.tolerances.weight), Criterion::new(Aim::Hops, "")];
            let question = sequential::Question { ties: 1, ..sequential::Question::new(ends(document)?, criteria) };
            let tied = sequential::answer(&document.graph, &question, &mut |_| {})?.finding?.more_ties;
            Ok(!tied && Interval::new(document)?.is_surprising())
        }
        Panel::Near => runner_up_hides(document),
        Panel::Median => median_hides(document),
    }
}

fn front(document: &Document, criteria: [Criterion; 2]) -> Result<Vec<pareto::Point>, ExerciseError> {
    let question = pareto::Question::new(ends(document)?, criteria);
    Ok(pareto::answer(&document.graph, &question, &mut |_| {})?.finding?.front)
}

/// Whether keeping only the best path to each vertex ends worse than `best`, with no tie met on the way.
fn dijkstra_misses(document: &Document, criteria: &[Criterion], best: &Path) -> Result<bool, ExerciseError> {
    let (graph, ends) = (&*document.graph, ends(document)?);
    let (scope, bound_criteria) = BoundCriterion::bind(graph, ends, criteria, &Avoid::default())?;
    let scores = |path: &Path| bound_criteria.iter().map(|bound| bound.measure.score(path)).collect::<Vec<Total>>();
    let links = scope.forward();
    let (mut labels, mut open) = (vec![None; graph.vertex_count()], vec![true; graph.vertex_count()]);
    labels[ends.from as usize] = Some((vec![], vec![]));
    while let Some(at) = (0..open.len()).filter(|&at| open[at] && labels[at].is_some()).min_by_key(|&at| &labels[at]) {
        let Some((score, edges)) = labels[at].clone() else { break };
        if at == ends.to as usize {
            return Ok(score != scores(best));
        }
        open[at] = false;
        for link in links.links(at as u32) {
            let path = Path::along(graph.edges(), ends.from, [&edges[..], &[link.edge]].concat());
            if path.vertices[..path.edges.len()].contains(&link.to) {
                continue;
            }
            let (score, label) = (scores(&path), &mut labels[link.to as usize]);
            match label {
                Some((known, _)) if *known == score => return Ok(false),
                Some((known, _)) if *known < score => {}
                _ => *label = Some((score, path.edges)),
            }
        }
    }
    Ok(false)
}

/// Deleting the best path and searching again misses the path sought, and centres alone cannot place it.
fn runner_up_hides(document: &Document) -> Result<bool, ExerciseError> {
    let settings = &document.settings.near;
    let place = settings.top.unwrap_or(2);
    let mut question = near::Question::new(ends(document)?, settings.weights.clone());
    (question.top, question.attitude) = (Some(place + 1), settings.attitude);
    let paths = near::answer(&document.graph, &question, &mut |_| {})?.finding?.paths;
    let Some([before, sought, after]) = paths.get(place - 2..=place) else { return Ok(false) };
    Ok(paths.windows(2).all(|pair| standing(&pair[0]) != standing(&pair[1]))
        && [before.centre, after.centre].contains(&sought.centre)
        && sought.path.edges.iter().any(|edge| paths[0].path.edges.contains(edge)))
}

/// The one best path is neither the longest that fits nor the one that passes through the most demand.
fn median_hides(document: &Document) -> Result<bool, ExerciseError> {
    let (graph, settings) = (&*document.graph, &document.settings.median);
    let mut question = median::Question::new(&settings.length, &settings.demand);
    (question.max_length, question.top) = (settings.max_length, graph.vertex_count().pow(2));
    let median::Finding { paths, diameter, .. } = median::answer(graph, &question, &mut |_| {})?.finding?;
    let demands = vertex_numbers(graph, &settings.demand)?;
    let passed = |path: &Path| path.vertices.iter().filter_map(|&at| demands.units(at as usize)).sum::<i64>();
    let [best, second, ..] = &paths[..] else { return Ok(false) };
    Ok(best.cost < second.cost
        && best.path.edges.len() > 1
        && settings.max_length < Some(diameter)
        && paths.iter().any(|other| other.length > best.length)
        && paths.iter().any(|other| passed(&other.path) > passed(&best.path)))
}

//! The obvious methods, which must fail on a generated graph.

use super::exercise::{ExerciseError, ends};
use crate::document::Document;
use crate::graph::Path;
use crate::query::{Avoid, BoundCriterion, Criterion, pareto};
use crate::solve::search::Total;

pub fn front(document: &Document, criteria: [Criterion; 2]) -> Result<Vec<pareto::Point>, ExerciseError> {
    let question = pareto::Question::new(ends(document)?, criteria);
    Ok(pareto::answer(&document.graph, &question, &mut |_| {})?.finding?.front)
}

/// Whether a search that keeps only the best path to each vertex finds a worse path than `best`.
/// Returns false if the search meets a tie, because its result would then depend on the order of the edges.
pub fn dijkstra_misses(document: &Document, criteria: &[Criterion], best: &Path) -> Result<bool, ExerciseError> {
    let graph = &*document.graph;
    let ends = ends(document)?;
    let (scope, bound_criteria) = BoundCriterion::bind(graph, ends, criteria, &Avoid::default())?;
    let scores = |path: &Path| bound_criteria.iter().map(|bound| bound.measure.score(path)).collect::<Vec<Total>>();
    let links = scope.forward();
    let mut labels = vec![None; graph.vertex_count()];
    let mut open = vec![true; graph.vertex_count()];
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
            let score = scores(&path);
            let label = &mut labels[link.to as usize];
            match label {
                Some((known, _)) if *known == score => return Ok(false),
                Some((known, _)) if *known < score => {}
                _ => *label = Some((score, path.edges)),
            }
        }
    }
    Ok(false)
}

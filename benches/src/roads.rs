//! New York's roads, from two DIMACS files that list the same arcs: one by distance and one by time.

use std::error::Error;

use pathlens::graph::{Column, Decimal, Edge, Graph};
use pathlens::query::{Aim, Criterion, Ends, near, pareto};
use serde_json::{Value, json};

/// Reads the files without Pathlens's readers, so that every commit is timed on the same graph. Vertex 0 is unused.
pub fn read(distances: &str, times: &str) -> Result<Graph, Box<dyn Error>> {
    let mut edges = vec![];
    let mut columns = vec![];
    for (name, file) in [("distance", distances), ("time", times)] {
        let mut weights = vec![];
        edges.clear();
        for arc in std::fs::read_to_string(file)?.lines().filter_map(|line| line.strip_prefix("a ")) {
            let numbers = arc.split(' ').map(str::parse).collect::<Result<Vec<u32>, _>>()?;
            edges.push(Edge { from: numbers[0], to: numbers[1], one_way: true });
            weights.push(numbers[2].into());
        }
        columns.push(Column::of_integers(name, &weights));
    }
    let last = edges.iter().map(|edge| edge.from.max(edge.to)).max().unwrap_or_default();
    Ok(Graph::new((0..=last).map(|id| id.to_string()).collect(), edges, vec![], columns)?)
}

pub fn pairs(ids: &[String]) -> Result<Vec<Ends>, Box<dyn Error>> {
    ids.chunks_exact(2).map(|pair| Ok(Ends { from: pair[0].parse()?, to: pair[1].parse()? })).collect()
}

pub fn thousand_paths(ends: Ends) -> near::Question {
    let mut question = near::Question::new(ends, near::Weights::Plain("distance".into()));
    question.top = Some(1000);
    question
}

pub fn two_sums(ends: Ends) -> pareto::Question {
    pareto::Question::new(ends, ["distance", "time"].map(|column| Criterion::new(Aim::Sum, column)))
}

/// Returns each path's length and number of edges. These do not depend on how other ties are broken.
pub fn paths_summary(found: &near::Finding) -> Value {
    let paths = found.paths.iter().map(|ranked| json!([ranked.centre.to_f64(), ranked.path.edges.len()]));
    json!({ "paths": Value::from_iter(paths), "complete": found.complete })
}

/// Returns the number of points and the total of each of the first two values, as `ny-fronts.tsv` has them.
pub fn front_summary<'a>(points: impl Iterator<Item = &'a [Decimal]> + Clone, complete: bool) -> Value {
    let totals = [0, 1].map(|part| points.clone().map(|values| values[part].to_f64()).sum::<f64>());
    json!({ "points": points.count(), "totals": totals, "complete": complete })
}

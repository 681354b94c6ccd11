//! The thesis's experiments: both orders of sequential optimisation, and the Pareto set.

use super::case::{Datum, seeds};
use super::plans::{DIGRAPHS, FLIGHT_PAIRS};
use crate::document::Document;
use crate::graph::generate::{RandomColumn, Recipe, Rng, Shape};
use crate::graph::{Graph, VertexId};
use crate::query::{Aim, Criterion, Ends, pareto, sequential};

const FARE: &str = "fare";
const BAGGAGE: &str = "baggage";

pub fn fourteen_cities() -> Document {
    Document::from_json(include_str!("../../../assets/examples/fourteen-cities.pathlens.json"))
        .expect("the example is a sound document")
}

pub fn random_digraph(seed: u32, case: usize, clock: &dyn Fn() -> f64) -> Option<Vec<Datum>> {
    let mut sizes = DIGRAPHS.iter().flat_map(|&(vertices, edges)| edges.iter().map(move |&edges| (vertices, edges)));
    let (vertices, edges) = sizes.nth(case)?;
    seeds(seed, case).find_map(|seed| {
        let shape = Shape::Random { vertices, edges, one_way: true };
        let edge_columns = [FARE, BAGGAGE].map(|name| RandomColumn::new(name, 1, 20)).into();
        let graph = Recipe { shape, edge_columns, vertex_columns: vec![], seed }.generate().ok()?;
        let row = vec![Datum::number(vertices), Datum::number(edges)];
        measure(row, &graph, Ends { from: 0, to: vertices - 1 }, clock)
    })
}

pub fn flight_pair(seed: u32, case: usize, clock: &dyn Fn() -> f64) -> Option<Vec<Datum>> {
    let graph = fourteen_cities().graph;
    let cities = 0..graph.vertex_count() as VertexId;
    let pairs = cities.clone().flat_map(|from| cities.clone().map(move |to| Ends { from, to }));
    let mut unused: Vec<_> = pairs.filter(|ends| ends.from != ends.to).collect();
    let mut rng = Rng::new(seed.into());
    let drawn: Vec<_> =
        (0..FLIGHT_PAIRS).map(|_| unused.swap_remove(rng.below(unused.len() as u64) as usize)).collect();
    let ends = *drawn.get(case)?;
    let name = format!("{} → {}", graph.name(ends.from), graph.name(ends.to));
    measure(vec![Datum::named(name, case + 1)], &graph, ends, clock)
}

/// Completes a row, unless no path joins the ends.
fn measure(mut row: Vec<Datum>, graph: &Graph, ends: Ends, clock: &dyn Fn() -> f64) -> Option<Vec<Datum>> {
    let criteria = [Criterion::new(Aim::Sum, FARE), Criterion::new(Aim::Widest, BAGGAGE)];
    let since = |start: f64| Datum::number(((clock() - start) * 100.0).round() / 100.0);
    for order in [[0, 1], [1, 0]] {
        let question = sequential::Question::new(ends, order.map(|place| criteria[place].clone()).into());
        let start = clock();
        let finding = sequential::answer(graph, &question, &mut |_| {}).ok()?.finding.ok()?;
        let time = since(start);
        if order[0] == 0 {
            row.push(Datum::number(finding.walks?));
        }
        for stage in &finding.stages {
            row.push(Datum::number(stage.walks.as_ref()?));
        }
        row.extend(order.map(|place| Datum::number(finding.stages[place].value)));
        row.push(time);
    }
    let start = clock();
    let front = pareto::answer(graph, &pareto::Question::new(ends, criteria), &mut |_| {}).ok()?.finding.ok()?.front;
    row.extend([Datum::number(front.len()), since(start)]);
    Some(row)
}

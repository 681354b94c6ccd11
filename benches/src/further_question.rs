//! Times what the first release cannot do: questions that share one cache, as in the page's worker.
//!
//! ```text
//! pathlens-further-question WORK FILE FILE FROM TO [FROM TO]...
//! ```
//!
//! The files are New York's distances and times, or for a work named `flights-…` OpenFlights' routes and airports.

mod clock;
mod roads;

use std::error::Error;

use pathlens::formats::{self, Options, Source};
use pathlens::graph::Graph;
use pathlens::query::{Criterion, Ends, WorkLimit, find_vertex, multicriteria, near};
use serde_json::{Value, json};

type Fallible<T> = Result<T, Box<dyn Error>>;

const THREE_SUMS: [&str; 3] = ["sum:distance", "sum:time", "hops"];

fn main() -> Fallible<()> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [work, first, second, ids @ ..] = &arguments[..] else { return Err("Run scripts/bench.".into()) };
    let (graph, pairs) = if work.starts_with("flights-") {
        let source = |file: &String| Ok(Source::new(file, std::fs::read(file)?));
        let sources = [first, second].into_iter().map(source).collect::<Fallible<Vec<_>>>()?;
        let graph = formats::read(&sources, &Options::default())?.graph;
        let ends =
            |pair: &[String]| Ok(Ends { from: find_vertex(&graph, &pair[0])?, to: find_vertex(&graph, &pair[1])? });
        let pairs = ids.chunks_exact(2).map(ends).collect::<Fallible<_>>()?;
        (graph, pairs)
    } else {
        (roads::read(first, second)?, roads::pairs(ids)?)
    };
    let usual = WorkLimit::default();
    let results = match work.as_str() {
        "paths" => paths(&graph, &pairs, false),
        "flights-routes" => paths(&graph, &pairs, true),
        "front" => fronts(&graph, &pairs, roads::two_sums(pairs[0]).criteria.into(), &[], usual),
        "three" => fronts(&graph, &pairs, parse(&THREE_SUMS)?, &[], usual),
        "three-unlimited" => fronts(&graph, &pairs, parse(&THREE_SUMS)?, &[], WorkLimit::Unlimited),
        "flights-two" => fronts(&graph, &pairs, parse(&["sum:distance", "hops"])?, &[], usual),
        "flights-three" => fronts(&graph, &pairs, parse(&["sum:distance", "minimax:distance", "hops"])?, &[], usual),
        "flights-limited" => {
            fronts(&graph, &pairs, parse(&["sum:distance", "minimax:distance"])?, &["hops=4".parse()?], usual)
        }
        _ => return Err(format!("There is no work called {work}.").into()),
    };
    println!("{}", Value::from(results?));
    Ok(())
}

fn parse(criteria: &[&str]) -> Fallible<Vec<Criterion>> {
    Ok(criteria.iter().map(|text| text.parse()).collect::<Result<_, _>>()?)
}

/// Asks about the first pair without timing it, and then times each pair.
fn time<Found>(
    pairs: &[Ends],
    mut ask: impl FnMut(Ends) -> Fallible<Found>,
    summary: impl Fn(Found) -> Value,
) -> Fallible<Vec<Value>> {
    ask(pairs[0])?;
    let timed = |&ends: &Ends| {
        let (ms, found) = clock::median(|| (), |()| ask(ends));
        Ok(json!({ "ms": ms, "answer": summary(found?) }))
    };
    pairs.iter().map(timed).collect()
}

fn paths(graph: &Graph, pairs: &[Ends], distinct_routes: bool) -> Fallible<Vec<Value>> {
    let mut cache = near::Cache::default();
    let ask = |ends| {
        let mut question = roads::thousand_paths(ends);
        question.distinct_routes = distinct_routes;
        Ok(cache.answer(graph, &question, WorkLimit::default(), &mut |_| {})?.finding.ok())
    };
    time(pairs, ask, |found| found.as_ref().map_or(Value::Null, roads::paths_summary))
}

fn fronts(
    graph: &Graph,
    pairs: &[Ends],
    criteria: Vec<Criterion>,
    limits: &[multicriteria::Limit],
    budget: WorkLimit,
) -> Fallible<Vec<Value>> {
    let mut cache = multicriteria::Cache::default();
    let mut question = multicriteria::Question::new(pairs[0], criteria);
    question.limits = limits.to_vec();
    let ask = |ends| {
        question.ends = ends;
        Ok(cache.answer(graph, &question, budget, &mut |_| {})?.finding.ok())
    };
    time(pairs, ask, |found| {
        let (points, complete) = found.map_or((vec![], true), |found| (found.front, found.complete));
        roads::front_summary(points.iter().map(|point| &point.values[..]), complete)
    })
}

//! The mended depth-first search: its trace, and what goes wrong without each mend.

use std::collections::BTreeSet;

use pathlens::graph::{Decimal, EdgeId, Graph};
use pathlens::problems::near::steps::record;
use pathlens::problems::teaching::steps::{Step, Trace};
use pathlens::query::near::{Question, Weights, answer};
use proptest::prelude::*;

use crate::common::{ENDS, ends, graphs, number, seeded, sketch};

/// Within 50%, its paths have lengths 2 and 3; the route through c has 9.
const THREE_ROUTES: &str = "s>a 1, a>t 1, s>c 4, c>t 5, s>b 1, b>t 2";
/// Within 50%, going out to b and back fits the bound.
const SIDE_STREET: &str = "s>a 2, a-b 1, a>t 2";

fn within(graph: &Graph, margin: &str) -> Question {
    let mut question = Question::new(ends(graph, "s", "t"), Weights::Plain("a".into()));
    question.within = Some(number(margin));
    question
}

fn on_path(graph: &Graph, step: &Step) -> BTreeSet<EdgeId> {
    let (_, roles) = step.highlights.roles(graph.vertex_count(), graph.edges().len());
    (0..).zip(roles).filter(|(_, role)| role.is_on_path()).map(|(edge, _)| edge).collect()
}

fn reported(graph: &Graph, trace: &Trace) -> Vec<BTreeSet<EdgeId>> {
    let reports = trace.steps.iter().filter(|step| trace.pseudocode[step.line].contains("report the path"));
    reports.map(|step| on_path(graph, step)).collect()
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn the_search_reports_what_the_fast_method_lists(
        graph in graphs(0),
        margin in proptest::option::of(0..150i128),
        top in proptest::option::of(1..6usize),
    ) {
        let mut question = Question::new(ENDS, Weights::Plain("a".into()));
        (question.within, question.top) = (margin.map(|percent| Decimal::new(percent, 2)), top);
        let told = record(&graph, &question).unwrap();
        let found = answer(&graph, &question, &mut |_| {}).unwrap();
        prop_assert_eq!(told.finding.as_ref().err(), found.finding.as_ref().err());
        let (Ok(trace), Ok(found)) = (told.finding, found.finding) else { return Ok(()) };

        let last = trace.steps.last().unwrap();
        prop_assert_eq!(on_path(&graph, last), found.paths[0].path.edges.iter().copied().collect());
        let value = format!("at {}", found.paths[0].centre);
        prop_assert!(last.sentence.to_string().contains(&value));
        prop_assert!(trace.pseudocode.len() <= 12 && trace.pseudocode.iter().all(|line| line.chars().count() <= 48));

        prop_assume!(!trace.cut);
        let bound = found.bound.unwrap_or(found.paths.last().unwrap().centre);
        (question.within, question.top) = (None, None);
        let all = answer(&graph, &question, &mut |_| {}).unwrap().finding.unwrap().paths;
        let wanted = all.iter().filter(|ranked| ranked.centre <= bound);
        let mut wanted: Vec<BTreeSet<_>> = wanted.map(|ranked| ranked.path.edges.iter().copied().collect()).collect();
        let mut reported = reported(&graph, &trace);
        wanted.sort();
        reported.sort();
        prop_assert_eq!(reported, wanted);
    }
}

#[test]
fn sentences_give_the_real_numbers() {
    let graph = sketch(THREE_ROUTES);
    let trace = record(&graph, &within(&graph, "0.5")).unwrap().finding.unwrap();
    let sentences: Vec<_> = trace.steps.iter().map(|step| step.sentence.to_string()).collect();
    assert_eq!(sentences[1], "The best total is 2, and 50% more is allowed, so the bound is 3.");
    assert_eq!(
        sentences[6],
        "Back at s, try s → c: 0 so far + 4 + 5 still to go = 9, over the bound of 3, so skip it."
    );
    assert_eq!(sentences.last().unwrap(), "Sorted, the answer is 2 paths; the best is s → a → t, at 2.");
}

/// Every route into the clique must come back through a, so its 20! orders are all dead ends.
#[test]
fn dead_ends_cut_the_trace_but_not_the_answer() {
    let clique = (0..20).flat_map(|high| (0..high).map(move |low| format!("k{low}-k{high} 0")));
    let graph = sketch(&format!("s-a 1, a-k0 0, {}, a-t 1", clique.collect::<Vec<_>>().join(", ")));
    let question = within(&graph, "0");
    let found = answer(&graph, &question, &mut |_| {}).unwrap().finding.unwrap();
    assert_eq!((found.paths.len(), found.complete), (1, true));

    let trace = record(&graph, &question).unwrap().finding.unwrap();
    assert!(trace.cut && trace.steps.len() <= 2_001 && reported(&graph, &trace).is_empty());
    assert_eq!(on_path(&graph, trace.steps.last().unwrap()), found.paths[0].path.edges.iter().copied().collect());
}

#[derive(Clone, Copy, PartialEq)]
enum Misprint {
    ReversedTest,
    NoVisitCheck,
    PopOnFailure,
}

/// The routes that the paper's search prints with one of its misprints left in, or none.
fn printed(graph: &Graph, margin: &str, misprint: Option<Misprint>) -> Vec<String> {
    let question = within(graph, margin);
    let weight = |edge: EdgeId| crate::common::weight(graph, "a", edge).unwrap().to_f64();
    let distance = |from: u32| {
        let routes = crate::common::all_paths(graph, pathlens::query::Ends { from, ..question.ends }, &["a"]);
        routes.iter().map(|path| path.edges.iter().copied().map(weight).sum()).fold(f64::INFINITY, f64::min)
    };
    let bound = (1.0 + number(margin).to_f64()) * distance(question.ends.from);
    let mut stack = vec![(question.ends.from, 0.0, 0..graph.edges().len() as EdgeId)];
    let mut routes = vec![];
    while let Some((at, travelled, untried)) = stack.last_mut() {
        let leaves = |&id: &EdgeId| graph.edge(id).from == *at || (graph.edge(id).to == *at && !graph.edge(id).one_way);
        let Some(edge) = untried.find(leaves) else {
            stack.pop();
            continue;
        };
        let next = graph.edge(edge).other(*at);
        let travelled = *travelled + weight(edge);
        let estimate = travelled + distance(next);
        let passes = if misprint == Some(Misprint::ReversedTest) { estimate >= bound } else { estimate <= bound };
        let repeats = misprint != Some(Misprint::NoVisitCheck) && stack.iter().any(|frame| frame.0 == next);
        if !passes && misprint == Some(Misprint::PopOnFailure) {
            stack.pop();
        } else if passes && next == question.ends.to {
            routes.push(stack.iter().map(|frame| graph.id(frame.0)).chain(["t"]).collect());
        } else if passes && !repeats {
            stack.push((next, travelled, 0..graph.edges().len() as EdgeId));
        }
    }
    routes
}

fn listed(graph: &Graph, margin: &str) -> Vec<String> {
    let paths = answer(graph, &within(graph, margin), &mut |_| {}).unwrap().finding.unwrap().paths;
    let routes: Vec<String> = paths.iter().map(|r| r.path.vertices.iter().map(|&at| graph.id(at)).collect()).collect();
    assert_eq!(routes, printed(graph, margin, None));
    routes
}

#[test]
fn the_printed_test_keeps_the_paths_over_the_bound() {
    let graph = sketch(THREE_ROUTES);
    assert_eq!(listed(&graph, "0.5"), ["sat", "sbt"]);
    assert_eq!(printed(&graph, "0.5", Some(Misprint::ReversedTest)), ["sct", "sbt"]);
}

#[test]
fn popping_on_a_failed_test_loses_the_edges_after_it() {
    assert_eq!(printed(&sketch(THREE_ROUTES), "0.5", Some(Misprint::PopOnFailure)), ["sat"]);
}

#[test]
fn without_the_visit_check_a_route_repeats_a_vertex() {
    let graph = sketch(SIDE_STREET);
    assert_eq!(listed(&graph, "0.5"), ["sat"]);
    assert_eq!(printed(&graph, "0.5", Some(Misprint::NoVisitCheck)), ["sabat", "sat"]);
}

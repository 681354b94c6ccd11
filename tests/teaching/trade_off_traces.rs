//! The step-throughs of sequential optimisation and the Pareto front end in the solvers' answers.

use pathlens::graph::generate::Shape;
use pathlens::graph::{Decimal, Graph, Path};
use pathlens::problems::teaching::steps::{Figure, Trace};
use pathlens::problems::trade_offs::steps;
use pathlens::query::{Ends, pareto, sequential};
use pathlens::render::Role;
use proptest::prelude::*;

use crate::common::trade_offs::*;
use crate::common::{ENDS, ends, seeded, sketch};

fn check_ending(graph: &Graph, trace: &Trace, path: &Path, values: &[Decimal]) {
    assert!(trace.pseudocode.len() <= 12 && trace.pseudocode.iter().all(|line| line.len() <= 48));
    assert!(trace.steps.is_sorted_by_key(|step| step.phase));
    assert!(trace.steps.iter().all(|step| step.phase < trace.phases.len() && step.line < trace.pseudocode.len()));
    let last = trace.steps.last().unwrap();
    let (_, roles) = last.highlights.roles(graph.vertex_count(), graph.edges().len());
    assert!((0..).zip(roles).all(|(edge, role)| role.is_on_path() == path.edges.contains(&edge)));
    let sentence = last.sentence.to_string().replace(',', "");
    assert!(values.iter().all(|value| sentence.contains(&format!(" {value}"))), "{sentence}");
}

fn check_sequential(graph: &Graph, question: &sequential::Question) -> Option<Trace> {
    let recorded = steps::sequential::record(graph, question).unwrap();
    let answer = sequential::answer(graph, question, &mut |_| {}).unwrap();
    assert_eq!(recorded.clone().map(drop), answer.clone().map(drop));
    let (trace, finding) = (recorded.finding.ok()?, answer.finding.ok()?);
    check_ending(graph, &trace, &finding.path, &Vec::from_iter(finding.stages.iter().map(|stage| stage.value)));
    for (phase, stage) in (1..).zip(&finding.stages).filter(|_| !trace.cut) {
        let pruned = trace.steps.iter().rfind(|step| step.phase == phase).unwrap();
        let (_, roles) = pruned.highlights.roles(graph.vertex_count(), graph.edges().len());
        assert!((0..).zip(roles).all(|(edge, role)| (role != Role::Dimmed) == stage.edges.contains(&edge)));
    }
    Some(trace)
}

fn check_pareto(graph: &Graph, question: &pareto::Question) -> Option<Trace> {
    let recorded = steps::pareto::record(graph, question).unwrap();
    let answer = pareto::answer(graph, question, &mut |_| {}).unwrap();
    assert_eq!(recorded.clone().map(drop), answer.clone().map(drop));
    let trace = recorded.finding.ok()?;
    let front = answer.finding.ok()?.front;
    check_ending(graph, &trace, &front[0].path, &front[0].values);
    if !trace.cut {
        // The points gathered on the way are the answer's, in one direction or the other.
        let values = || front.iter().map(|point| point.values);
        let [.., before, last] = &trace.steps[..] else { panic!("too few steps") };
        let [before, last] = [before, last].map(|step| match &step.figure {
            Figure::Front { points, .. } => points.clone(),
            _ => panic!("no front"),
        });
        assert_eq!(last, Vec::from_iter(values()));
        assert!(before == last || before == Vec::from_iter(values().rev()));
    }
    Some(trace)
}

fn sentences(trace: Option<Trace>) -> Vec<String> {
    trace.unwrap().steps.into_iter().map(|step| step.sentence.to_string()).collect()
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn labelling_layers_ends_in_the_answer(
        graph in graphs_with_fees(0),
        criteria in proptest::collection::vec(criteria(STAGE_AIMS), 1..=3),
        avoid in avoids(),
    ) {
        let mut question = sequential::Question::new(ENDS, criteria);
        question.avoid = avoid;
        let Some(trace) = check_sequential(&graph, &question) else { return Ok(()) };
        let (_, layers) = trace.layers.unwrap();
        for step in &trace.steps {
            let Figure::Layers { alive, labels, .. } = &step.figure else { panic!("no layers") };
            assert_eq!(alive.len(), layers.arcs.len());
            for &(layer, vertex, _) in labels.iter().filter(|label| label.1 != ENDS.to) {
                assert!(layers.arcs.iter().any(|arc| (arc.layer + 1, arc.to) == (layer, vertex)));
            }
        }
    }

    #[test]
    fn every_front_ends_in_the_answer(graph in graphs_with_fees(0), criteria in [criteria(AIMS), criteria(AIMS)]) {
        check_pareto(&graph, &pareto::Question::new(ENDS, criteria));
    }
}

#[test]
fn a_graph_too_large_to_unroll_on_screen_has_its_labels_listed() {
    let graph = generated(Shape::Random { vertices: 30, edges: 200, one_way: true }, 9, 1);
    let trace =
        check_sequential(&graph, &sequential::Question::new(ENDS, parse(["widest:b", "sum:a"]).into())).unwrap();
    assert!(trace.layers.is_none() && !trace.cut);
    assert!(trace.steps.iter().any(|step| matches!(&step.figure, Figure::Lists(lists) if lists[0].tiles.len() > 5)));
}

#[test]
fn long_runs_are_cut_and_bounded() {
    let graph = generated(Shape::Grid { rows: 40, columns: 40 }, 99, 1);
    let corners = Ends { from: 0, to: 1599 };
    let layered = check_sequential(&graph, &sequential::Question::new(corners, parse(["widest:b", "sum:a"]).into()));
    let grown = check_pareto(&graph, &pareto::Question::new(corners, parse(["sum:a", "sum:b"])));
    for trace in [layered.unwrap(), grown.unwrap()] {
        assert!(trace.cut && trace.steps.len() <= 2001);
        assert!(postcard::to_allocvec(&trace).unwrap().len() < 4_000_000);
    }
}

#[test]
fn sentences_give_the_names_and_numbers() {
    let graph = sketch("s>t 721 23, s>j 400 20, j>t 307 30");
    let ends = ends(&graph, "s", "t");
    let criteria = parse(["sum:a", "widest:b"]);
    let layered = sentences(check_sequential(&graph, &sequential::Question::new(ends, criteria.to_vec())));
    assert_eq!(layered[3], "Over 2 edges, the best way to t comes from j: 400 + 307 = 707.");
    let swept = sentences(check_pareto(&graph, &pareto::Question::new(ends, criteria)));
    assert_eq!(swept[2], "s → j → t joins the front with total a 707 and minimum b 20.");
    assert_eq!(swept[3], "Its bottleneck is s → j, so drop every edge with b 20 or below.");
}

//! The step-through of least deviant paths and of tolerances ends in the solver's answer, and stays bounded.

use pathlens::graph::{Column, Decimal, Edge, Graph, Path};
use pathlens::problems;
use pathlens::problems::teaching::steps::{Figure, Trace};
use pathlens::query::Ends;
use pathlens::query::deviant::{self, Method};
use pathlens::query::tolerance::{self, Objective};
use proptest::prelude::*;

use crate::common::{ENDS, ends, graphs, seeded, sketch};

const METHODS: [Method; 5] = [Method::Auto, Method::Ranks, Method::Binary, Method::Quadrants, Method::Staircase];
const OBJECTIVES: [Objective; 4] = [Objective::Widest, Objective::Minimax, Objective::Shortest, Objective::Tree];

fn check(graph: &Graph, trace: &Trace, path: Option<&Path>, value: Decimal) {
    assert!(trace.pseudocode.len() <= 12 && trace.pseudocode.iter().all(|line| line.chars().count() <= 48));
    assert!(trace.steps.is_sorted_by_key(|step| step.phase));
    assert!(
        trace.steps.iter().all(|step| step.line < trace.pseudocode.len() && step.sentence.to_string().ends_with('.'))
    );
    let last = trace.steps.last().unwrap();
    assert_eq!(last.phase, trace.phases.len() - 1);
    assert!(last.sentence.to_string().contains(&graph.edge_column("a").unwrap().show(value)), "{}", last.sentence);
    let (_, roles) = last.highlights.roles(graph.vertex_count(), graph.edges().len());
    let marked: Vec<u32> = (0..).zip(roles).filter(|(_, role)| role.is_on_path()).map(|(edge, _)| edge).collect();
    let mut expected = path.map(|path| path.edges.clone()).unwrap_or_default();
    expected.sort_unstable();
    assert_eq!(marked, expected);
}

fn deviant_trace(graph: &Graph, ends: Ends, method: Method) -> Option<Trace> {
    let mut question = deviant::Question::new(ends, "a");
    let finding = deviant::answer(graph, &question, &mut |_| {}).unwrap().finding;
    question.method = method;
    let trace = problems::deviant::steps::record(graph, &question).unwrap().finding;
    assert_eq!(trace.as_ref().err(), finding.as_ref().err());
    let (trace, finding) = (trace.ok()?, finding.ok()?);
    check(graph, &trace, Some(&finding.path), finding.deviation);
    let Figure::Windows { tested, best: Some((low, high)), .. } = trace.steps.last()?.figure else {
        panic!("no table")
    };
    assert_eq!(tested, trace.cells.len());
    assert_eq!([low, high].map(|rank| trace.weights[rank as usize]), [finding.low, finding.high]);
    Some(trace)
}

fn tolerance_trace(graph: &Graph, ends: Ends, objective: Objective) -> Option<Trace> {
    let mut question = tolerance::Question::new(Some(ends), "a");
    question.objective = objective;
    let finding = tolerance::answer(graph, &question, &mut |_| {}).unwrap().finding;
    let trace = problems::tolerances::steps::record(graph, &question).unwrap().finding;
    assert_eq!(trace.as_ref().err(), finding.as_ref().err());
    let (trace, finding) = (trace.ok()?, finding.ok()?);
    check(graph, &trace, finding.path.as_ref(), finding.value);
    Some(trace)
}

fn says(trace: &Trace, sentence: &str) -> bool {
    trace.steps.iter().any(|step| step.sentence.to_string() == sentence)
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn every_trace_ends_in_the_answer(graph in graphs(0)) {
        let deviant = METHODS.iter().filter_map(|&method| deviant_trace(&graph, ENDS, method));
        let tolerance = OBJECTIVES.iter().filter_map(|&objective| tolerance_trace(&graph, ENDS, objective));
        prop_assert!(deviant.chain(tolerance).all(|trace| !trace.cut));
    }
}

#[test]
fn each_test_of_a_window_is_a_step() {
    let graph = sketch("u-a 5, a-w 4, a-b 9, w-b 11, b-v 10");
    let told = |method| deviant_trace(&graph, ends(&graph, "u", "v"), method).unwrap();
    let integers = told(Method::Integers);
    let ranks = told(Method::Ranks);
    let auto = told(Method::Auto);
    assert_eq!([integers.steps.len(), ranks.steps.len()], [66 + 2, 15 + 2]);
    assert_eq!(integers.cells, ranks.cells);
    assert!(auto.title.contains("staircase") && auto.steps == told(Method::Staircase).steps);
    let best = "Using only weights 5 to 10, the search finds u → a → b → v. The window is 5 wide, the best so far. To narrow it, drop weight 5.";
    assert!(says(&auto, best));
}

#[test]
fn each_limit_is_explained_in_the_column_s_own_numbers() {
    let graph = sketch("s-a 1, a-t 3, a-b 4, b-t 2, s-t 0");
    for (objective, sentence) in OBJECTIVES.into_iter().zip([
        "The best detour round a – t (3), which still takes s – a (1), has width 1, so the edge may fall to 1.",
        "The best detour round s – t (0), by its replacement a – t (3), has peak 3, so the edge may rise to 3.",
        "The best detour round s – t (0) has length 4, so the edge may rise to 0 + 4 − 0 = 4.",
        "a – t (3) may fall to 2; any lower, and b – t (2) takes its place.",
    ]) {
        assert!(says(&tolerance_trace(&graph, ends(&graph, "s", "t"), objective).unwrap(), sentence), "{sentence}");
    }
}

#[test]
fn a_window_s_width_is_not_given_as_its_path_s_range() {
    let graph = sketch("s-a 2, a-t 4, a-b 1");
    let trace = deviant_trace(&graph, ends(&graph, "s", "t"), Method::Ranks).unwrap();
    assert!(says(
        &trace,
        "Using only weights 1 to 4, the search finds s → a → t. The window is 3 wide, the best so far."
    ));
}

#[test]
fn whole_numbers_fold_their_wasted_tests_and_keep_every_real_one() {
    let graph = sketch("u-a 5, a-w 4, a-b 9, w-b 11, b-v 10");
    let trace = deviant_trace(&graph, ends(&graph, "u", "v"), Method::Integers).unwrap();
    let shown = || trace.steps.iter().filter(|step| !step.is_folded);
    assert_eq!(shown().filter(|step| step.turn.is_some()).count(), 15);
    // The first three, and the first that finds a path.
    assert_eq!(shown().filter(|step| step.sentence.to_string().contains("wasteful")).count(), 4);
}

#[test]
fn an_edge_off_a_shortest_path_has_its_way_through_added_up() {
    let graph = sketch("s-a 2, a-t 7, s-b 3, c-b 8, c-t 1, s-d 4, d-t 5");
    let trace = tolerance_trace(&graph, ends(&graph, "s", "t"), Objective::Shortest).unwrap();
    assert!(says(
        &trace,
        "The best way through c – b (8) has length 3 + 8 + 1. It may fall to 5, where that ties with our 9."
    ));
    assert!(says(
        &trace,
        "The best way through s – d (4) has length 0 + 4 + 5. That ties with our 9, so it may not fall at all."
    ));
}

#[test]
fn a_large_run_is_cut_and_bounded() {
    const SIZE: u32 = 1_500;
    let hop = |length| (0..SIZE - length).map(move |from| Edge { from, to: from + length, one_way: false });
    let edges: Vec<_> = hop(1).chain(hop(2)).collect();
    let weights = Column::of_integers("a", &(0..edges.len() as i64).map(|edge| edge * 389 % 701).collect::<Vec<_>>());
    let graph = Graph::new((0..SIZE).map(|vertex| vertex.to_string()).collect(), edges, vec![], vec![weights]).unwrap();
    let ends = Ends { from: 0, to: SIZE - 1 };
    let traces = OBJECTIVES.map(|objective| tolerance_trace(&graph, ends, objective));
    for trace in traces.into_iter().chain([deviant_trace(&graph, ends, Method::Ranks)]).map(Option::unwrap) {
        let marks: usize =
            trace.steps.iter().map(|step| step.highlights.marks.len() + step.highlights.notes.len()).sum();
        assert!(trace.cut && trace.steps.len() <= 2_001 && marks < 420_000 && trace.cells.len() <= 20_000);
    }
}

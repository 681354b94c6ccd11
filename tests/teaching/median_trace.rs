//! The step-through of the centroid decomposition.

use pathlens::graph::{Decimal, Graph};
use pathlens::problems::median::steps::record;
use pathlens::problems::teaching::steps::{Figure, Trace};
use pathlens::query::median::{Question, answer};
use pathlens::render::Role;
use proptest::prelude::*;

use crate::common::seeded;
use crate::common::trees::{question, tree, trees};

fn trace_ending_in_the_answer(graph: &Graph, question: &Question) -> Trace {
    let trace = record(graph, question).unwrap().finding.unwrap();
    let mut best = answer(graph, question, &mut |_| {}).unwrap().finding.unwrap().paths.remove(0);
    let last = trace.steps.last().unwrap();
    let (vertices, edges) = last.highlights.roles(graph.vertex_count(), graph.edges().len());
    let on_path = |roles: Vec<Role>| (0..).zip(roles).filter(|(_, role)| role.is_on_path()).map(|(id, _)| id).collect();
    best.path.vertices.sort_unstable();
    best.path.edges.sort_unstable();
    assert_eq!((best.path.vertices, best.path.edges), (on_path(vertices), on_path(edges)));
    let cost = graph.edge_column("km").unwrap().show(best.cost);
    assert!(last.sentence.to_string().ends_with(&format!("cost {cost}.")));
    // The narrator's own record of the best so far must have got there too.
    assert!(trace.cut || trace.steps[trace.steps.len() - 2].data[0].1.ends_with(&format!("cost {cost}")));
    trace
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn a_trace_ends_in_the_answer(graph in trees(), limit in proptest::option::of(0..40i128), top in 1..5usize) {
        let mut question = question();
        (question.max_length, question.top) = (limit.map(|tenths| Decimal::new(tenths, 1)), top);
        let trace = trace_ending_in_the_answer(&graph, &question);
        prop_assert!(!trace.cut);
        prop_assert!(trace.pseudocode.len() <= 12 && trace.pseudocode.iter().all(|line| line.chars().count() <= 48));
        let lone_edges = trace.steps.iter().filter(|step| trace.pseudocode[step.line].contains("one edge"));
        prop_assert_eq!(lone_edges.count(), graph.edges().len());
        // The lesson says that a split leaves two thirds at worst.
        for step in trace.steps.iter().filter(|step| trace.pseudocode[step.line].contains("centroid")) {
            let sizes: Vec<usize> = step.sentence.to_string().split(' ').filter_map(|word| word.parse().ok()).collect();
            prop_assert!(sizes[0] == sizes[1] + sizes[2] + 1 && 3 * sizes[1].max(sizes[2]) <= 2 * sizes[0], "{}", step.sentence);
        }
    }
}

#[test]
fn steps_give_the_real_demands_and_savings() {
    let graph = tree((1..5).map(|to| (to - 1, to, 10)).collect(), [5, 5, 1, 1, 1].map(|homes| (homes, 0)).to_vec());
    let mut question = question();
    question.max_length = Some(2.into());
    let steps = trace_ending_in_the_answer(&graph, &question).steps;
    assert!(steps[1].sentence.to_string().starts_with("v2 is the centroid of this part's 5 vertices"));
    let Figure::Lists(sides) = &steps[2].figure else { panic!("no lists") };
    let mut beyond: Vec<_> = sides.iter().flat_map(|side| &side.tiles).map(|tile| tile.lines.join(" ")).collect();
    beyond.sort();
    assert_eq!(beyond, ["v0 5", "v1 10", "v3 2", "v4 1"]);
    assert!(
        steps[3].sentence.to_string().starts_with("v2 alone costs 18")
            && steps[3].sentence.to_string().ends_with("v0 saves 1 × 10 + 1 × 5 = 15.")
    );
    assert!(steps[5].sentence.to_string().ends_with("costs 18 − 2 − 10 = 6, the best so far."));
}

#[test]
fn a_large_run_is_cut_and_bounded() {
    for size in [900, 30_000] {
        let graph = tree((1..size).map(|to| (to / 3, to, 7)).collect(), vec![(2, 0); size as usize]);
        let trace = trace_ending_in_the_answer(&graph, &question());
        let entries: usize =
            trace.steps.iter().map(|step| step.highlights.marks.len() + step.highlights.notes.len()).sum();
        assert!(trace.cut && trace.steps.len() <= 2_001 && entries < 410_000);
    }
}

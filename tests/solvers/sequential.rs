//! Sequential optimisation against an explicit list of the layered graph's walks.

use std::collections::BTreeSet;

use num_bigint::BigUint;
use pathlens::graph::generate::Shape;
use pathlens::graph::{Column, Edge, Graph, Path};
use pathlens::query::sequential::{Finding, Question, answer, layers};
use pathlens::query::{Aim, Ends, NoPath, QueryError};
use proptest::prelude::*;

use crate::common::trade_offs::*;
use crate::common::{ENDS, all_paths, ends, number, seeded, sketch, weight};

fn find(graph: &Graph, question: &Question) -> Finding {
    answer(graph, question, &mut |_| {}).unwrap().finding.unwrap()
}

fn question_with(graph: &Graph, criteria: &[&str]) -> Question {
    Question::new(ends(graph, "s", "t"), criteria.iter().map(|text| text.parse().unwrap()).collect())
}

fn complete(vertices: u32) -> Graph {
    generated(Shape::Random { vertices, edges: vertices * (vertices - 1), one_way: true }, 20, 1)
}

/// Returns all walks of at most n − 1 edges that visit the start and the end only once each.
fn all_walks(graph: &Graph, question: &Question) -> Vec<Path> {
    let Ends { from, to } = question.ends;
    let columns = columns(&question.criteria);
    let mut found = vec![];
    let mut open = vec![Path::along(graph.edges(), from, vec![])];
    while let Some(walk) = open.pop() {
        let at = *walk.vertices.last().unwrap();
        if at == to {
            found.push(walk);
        } else if walk.vertices.len() < graph.vertex_count() {
            for (id, edge) in (0..).zip(graph.edges()) {
                let leaves = edge.from == at || (edge.to == at && !edge.one_way);
                let has_weights = || columns.iter().all(|column| weight(graph, column, id).is_some());
                if leaves && ![at, from].contains(&edge.other(at)) && has_weights() {
                    open.push(Path::along(graph.edges(), from, [&walk.edges[..], &[id]].concat()));
                }
            }
        }
    }
    found.retain(|walk| respects(&question.avoid, walk));
    found
}

fn layered_arcs(walks: &[Path]) -> BTreeSet<(u32, u32, u32, u32)> {
    let arc =
        |walk: &Path, layer: usize| (layer as u32, walk.vertices[layer], walk.vertices[layer + 1], walk.edges[layer]);
    walks.iter().flat_map(|walk| (0..walk.edges.len()).map(move |layer| arc(walk, layer))).collect()
}

fn check(graph: &Graph, question: &Question) {
    let mut walks = all_walks(graph, question);
    let Ok(finding) = answer(graph, question, &mut |_| {}).unwrap().finding else {
        return assert_eq!(walks, []);
    };
    let drawn = layers(graph, question).unwrap().finding.unwrap().unwrap().arcs;
    let drawn_after = |stages: usize| -> BTreeSet<_> {
        let left = drawn.iter().filter(|arc| arc.survives as usize >= stages);
        left.map(|arc| (arc.layer, arc.from, arc.to, arc.edge)).collect()
    };
    assert_eq!(finding.walks, Some(walks.len().to_string()));
    assert_eq!(drawn_after(0), layered_arcs(&walks));
    assert_eq!(finding.stages.len(), question.criteria.len());
    for (index, (criterion, stage)) in question.criteria.iter().zip(&finding.stages).enumerate() {
        let values = walks.iter().map(|walk| value(graph, criterion, walk));
        let best = values.min_by_key(|&value| badness(criterion, value)).unwrap();
        walks.retain(|walk| value(graph, criterion, walk) == best);
        let edges: BTreeSet<_> = walks.iter().flat_map(|walk| walk.edges.iter().copied()).collect();
        assert_eq!((stage.value, &stage.walks), (best, &Some(walks.len().to_string())));
        assert_eq!(stage.edges, Vec::from_iter(edges));
        assert_eq!(drawn_after(index + 1), layered_arcs(&walks));
    }
    walks.retain(|walk| BTreeSet::from_iter(&walk.vertices).len() == walk.vertices.len());
    walks.sort_by_key(|path| (path.edges.len(), path.edges.clone()));
    assert_eq!(finding.path, walks[0]);
    assert_eq!(finding.more_ties, walks.len() > question.ties);
    assert_eq!(finding.ties, walks[..walks.len().min(question.ties)]);
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn agrees_with_the_listed_walks(
        graph in graphs_with_fees(0),
        criteria in proptest::collection::vec(criteria(STAGE_AIMS), 1..=4),
        avoid in avoids(),
        ties in prop_oneof![0..4usize, Just(usize::MAX)],
    ) {
        let mut question = Question::new(ENDS, criteria);
        (question.avoid, question.ties) = (avoid, ties);
        check(&graph, &question);
    }

    #[test]
    fn bottlenecks_take_negative_weights(
        graph in graphs_with_fees(-3),
        criteria in proptest::collection::vec(criteria(&[Aim::Widest, Aim::Minimax, Aim::Hops]), 1..=3),
    ) {
        check(&graph, &Question::new(ENDS, criteria));
    }
}

#[test]
fn complete_digraphs_have_the_thesis_walk_counts() {
    let walks = |size| find(&complete(size), &Question::new(ENDS, parse(["hops"]).into())).walks.unwrap();
    assert_eq!(walks(4), "5");
    assert_eq!(walks(6), "161");
    assert_eq!(walks(45), "6613084712361112431130004432405940263711478898710786138732285868951502");
    // There is one direct walk. A walk with stops has 198 choices for its first stop, and 197 for each later stop.
    let with_stops: BigUint = (0..198).map(|later| BigUint::from(197u32).pow(later) * 198u32).sum();
    assert_eq!(walks(200), (with_stops + 1u32).to_string());
}

#[test]
fn large_graphs_are_answered_without_counts_or_layers() {
    let graph = generated(Shape::Grid { rows: 40, columns: 40 }, 9, 1);
    let mut question = Question::new(Ends { from: 0, to: 1599 }, parse(["hops"]).into());
    question.ties = 50;
    let finding = find(&graph, &question);
    assert_eq!((finding.walks, &finding.stages[0].walks), (None, &None));
    assert_eq!((finding.stages[0].value, finding.ties.len(), finding.more_ties), (78.into(), 50, true));
    assert_eq!(layers(&graph, &question).unwrap().finding, Ok(None));
}

#[test]
fn ties_are_every_simple_path_in_order_when_all_weights_are_zero() {
    let graph = generated(Shape::Grid { rows: 4, columns: 5 }, 0, 1);
    let mut question = Question::new(Ends { from: 6, to: 19 }, parse(["sum:a"]).into());
    question.ties = usize::MAX;
    let mut paths = all_paths(&graph, question.ends, &[]);
    paths.sort_by_key(|path| (path.edges.len(), path.edges.clone()));
    assert_eq!(find(&graph, &question).ties, paths);
}

#[test]
fn asking_for_endless_ties_stops_with_a_note() {
    let edges = (0..4000).map(|edge| Edge { from: edge / 2, to: edge / 2 + 1, one_way: true }).collect();
    let ladder = Graph::new((0..=2000).map(|id| id.to_string()).collect(), edges, vec![], vec![]).unwrap();
    let mut question = Question::new(Ends { from: 0, to: 2000 }, parse(["hops"]).into());
    question.ties = usize::MAX;
    let answer = answer(&ladder, &question, &mut |_| {}).unwrap();
    assert!(answer.notes[0].starts_with("Listing tied paths reached its limit"));
    assert!(answer.finding.unwrap().more_ties);
}

#[test]
fn a_bottleneck_first_does_not_commit_to_the_widest_prefix() {
    // A search with one pair of values for each vertex would keep only the wide, expensive edge to m. But the last edge
    // is narrow, so that width is useless.
    let graph = sketch("s>m 9 30, s>m 1 20, m>t 1 20");
    let finding = find(&graph, &question_with(&graph, &["widest:b", "sum:a"]));
    assert_eq!((finding.stages[1].value, finding.path.edges), (2.into(), vec![1, 2]));
}

#[test]
fn a_two_way_edge_can_survive_one_way_only() {
    let graph = sketch("s-a 0.1, a-b 0.2, b-t 0, s-t 0.3, c-d 1");
    let finding = find(&graph, &question_with(&graph, &["sum:a"]));
    assert_eq!((finding.walks.unwrap(), finding.stages[0].walks.clone().unwrap()), ("3".into(), "2".into()));
}

#[test]
fn stop_costs_skip_the_ends_note_blanks_and_refuse_negatives() {
    let graph = sketch("s-t 10, s-a 1, a-b 1, b-t 1");
    let mut question = question_with(&graph, &["sum:a"]);
    question.criteria[0].stop_cost = Some("fee".into());
    let ask = |fees: [&str; 4]| answer(&with_fees(&graph, fees.map(|fee| fee.parse().ok())), &question, &mut |_| {});

    let blank = ask(["-5", "", "0.25", ""]).unwrap();
    assert_eq!(blank.finding.unwrap().stages[0].value, number("3.25"));
    assert_eq!(blank.notes, ["1 vertex is blank in fee; a stop there counts as 0."]);
    let refusal = ask(["0", "0", "1", "-2"]).unwrap_err().to_string();
    assert_eq!(refusal, "Vertex b has fee -2, and a total cannot use a negative number.");
    assert!(ask(["0", "0", "1e-30", "0"]).unwrap().notes[0].contains("rounded"));
}

#[test]
fn sums_do_not_wrap() {
    let edges = (0..20).map(|from| Edge { from, to: from + 1, one_way: false }).collect();
    let columns = vec![Column::of_integers("a", &[999_999_999_999_999_999; 20])];
    let graph = Graph::new((0..=20).map(|id| id.to_string()).collect(), edges, vec![], columns).unwrap();
    let finding = find(&graph, &Question::new(Ends { from: 0, to: 20 }, parse(["sum:a"]).into()));
    assert_eq!(finding.stages[0].value, number("19999999999999999980"));
}

#[test]
fn bad_questions_are_refused_and_no_path_is_an_answer() {
    let graph = sketch("t>s -1 1");
    let ask = |criteria: &[&str]| answer(&graph, &question_with(&graph, criteria), &mut |_| {});
    assert!(ask(&["hops", "range:a"]).unwrap_err().to_string().starts_with("“range:a” cannot be a stage"));
    assert!(matches!(ask(&[]), Err(QueryError::Unsuitable(_))));
    assert!(matches!(ask(&["sum:a"]), Err(QueryError::Negative { .. })));
    assert!(matches!(ask(&["sum:z"]), Err(QueryError::UnknownColumn { .. })));
    assert_eq!(ask(&["sum:b"]).unwrap().finding, Err(NoPath::OneWayEdges));
}

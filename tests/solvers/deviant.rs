//! The least deviant path against brute force, and the figures that go with each method.

use pathlens::graph::generate::Rng;
use pathlens::graph::{Column, Decimal, Edge, Graph, Path};
use pathlens::query::deviant::{self, Finding, Method, Question};
use pathlens::query::{Answer, Ends, NoPath, QueryError, WorkLimit};
use proptest::prelude::*;

use crate::common::{ENDS, all_paths, column, ends, graphs, number, seeded, sketch, weight};

const METHODS_THAT_COUNT_TESTS: [Method; 5] =
    [Method::Integers, Method::Ranks, Method::Binary, Method::Quadrants, Method::Staircase];

fn ask(graph: &Graph, ends: Ends, method: Method) -> Result<Answer<Finding>, QueryError> {
    let mut question = Question::new(ends, "a");
    question.method = method;
    deviant::answer(graph, &question, &mut |_| {})
}

fn find(graph: &Graph, ends: Ends, method: Method) -> Finding {
    ask(graph, ends, method).unwrap().finding.unwrap()
}

fn bounds(graph: &Graph, path: &Path) -> [Decimal; 2] {
    let weights = || path.edges.iter().map(|&edge| weight(graph, "a", edge).unwrap());
    [weights().min().unwrap(), weights().max().unwrap()]
}

fn numbered_graph(size: usize, edges: Vec<Edge>, weights: Column) -> Graph {
    Graph::new((0..size).map(|vertex| vertex.to_string()).collect(), edges, vec![], vec![weights]).unwrap()
}

/// Returns the same graph with each weight multiplied by ten, so that all weights are whole.
fn with_whole_weights(graph: &Graph) -> Graph {
    let weights = (0..graph.edges().len() as u32).map(|edge| weight(graph, "a", edge)?.checked_mul(10.into()));
    numbered_graph(graph.vertex_count(), graph.edges().to_vec(), column("a", weights))
}

/// Returns a graph of m/2 disjoint routes with two edges each. Route i has the weights i and i + m/2.
fn fan(m: u32, one_way: bool) -> Graph {
    let edges = (2..m / 2 + 2).flat_map(|via| [(0, via), (via, 1)]).map(|(from, to)| Edge { from, to, one_way });
    let weights: Vec<_> = (1..=m / 2).flat_map(|i| [i, i + m / 2]).map(i64::from).collect();
    numbered_graph(m as usize / 2 + 2, edges.collect(), Column::of_integers("a", &weights))
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn every_method_finds_the_same_best_path(graph in graphs(-3)) {
        let graph = with_whole_weights(&graph);
        let paths = all_paths(&graph, ENDS, &["a"]);
        let rank = |path: &Path| {
            let [low, high] = bounds(&graph, path);
            (high.checked_sub(low).unwrap(), path.edges.len(), low, high)
        };
        let auto = ask(&graph, ENDS, Method::Auto).unwrap().finding.ok();
        let found = auto.as_ref().map(|best| (best.deviation, best.path.edges.len(), best.low, best.high));
        prop_assert_eq!(found, paths.iter().map(rank).min());
        if let Some(best) = &auto {
            prop_assert!(paths.contains(&best.path) && best.tests.is_none() && best.complete);
            prop_assert_eq!(Some(rank(&best.path)), found);
        }
        for method in METHODS_THAT_COUNT_TESTS {
            let path = ask(&graph, ENDS, method).unwrap().finding.ok().map(|finding| finding.path);
            prop_assert_eq!(path.as_ref(), auto.as_ref().map(|best| &best.path), "{:?}", method);
        }
    }

    #[test]
    fn a_search_cut_short_gives_a_real_path_and_says_so(graph in graphs(-3), steps in 0..40u64) {
        let cut = deviant::answer_within(&graph, &Question::new(ENDS, "a"), WorkLimit::Steps(steps), &mut |_| {}).unwrap();
        let whole = ask(&graph, ENDS, Method::Auto).unwrap();
        match (&cut.finding, &whole.finding) {
            (Ok(found), Ok(best)) if found.approximate => {
                prop_assert!(graph.is_directed() && cut.out_of_budget && !found.complete);
                prop_assert!(all_paths(&graph, ENDS, &["a"]).contains(&found.path) && found.deviation >= best.deviation);
                prop_assert_eq!([found.low, found.high], bounds(&graph, &found.path));
            }
            _ => prop_assert_eq!(cut, whole),
        }
    }

    #[test]
    fn the_table_and_the_probe_agree_with_the_paths(graph in graphs(-3)) {
        let graph = with_whole_weights(&graph);
        let spans: Vec<_> = all_paths(&graph, ENDS, &["a"]).iter().map(|path| bounds(&graph, path)).collect();
        let Ok(table) = deviant::table(&graph, ENDS, "a", &mut |_| {}).unwrap().finding else {
            prop_assert!(spans.is_empty());
            return Ok(());
        };
        let within = |inner: [Decimal; 2], outer: [Decimal; 2]| outer[0] <= inner[0] && inner[1] <= outer[1];
        let window = |low: u32, high: u32| [table.weights[low as usize], table.weights[high as usize]];
        let mut corners = spans.clone();
        corners.retain(|&span| spans.iter().all(|&other| other == span || !within(other, span)));
        corners.sort();
        corners.dedup();
        prop_assert_eq!(table.corners.iter().map(|&(low, high)| window(low, high)).collect::<Vec<_>>(), &corners[..]);
        for (run, method) in table.runs.iter().zip(METHODS_THAT_COUNT_TESTS) {
            prop_assert_eq!((run.method, Some(run.tests)), (method, find(&graph, ENDS, method).tests));
            prop_assert!(run.cells.iter().enumerate().all(|(index, cell)| !run.cells[..index].contains(cell)));
            for &(low, high, feasible) in &run.cells {
                prop_assert_eq!(feasible, corners.iter().any(|&corner| within(corner, window(low, high))));
            }
        }
        for &(low, high, feasible) in &table.runs[4].cells {
            let probe = deviant::probe(&graph, ENDS, "a", window(low, high)).unwrap().finding.unwrap();
            prop_assert_eq!((probe.path.is_some(), probe.reached.contains(&ENDS.to)), (feasible, feasible));
        }
    }
}

#[test]
fn the_fast_method_agrees_with_the_staircase_on_larger_graphs() {
    let mut rng = Rng::new(7);
    for round in 0..90 {
        let mut edge =
            |_| Edge { from: rng.below(40) as u32, to: rng.below(40) as u32, one_way: rng.below(2) < round % 3 };
        let edges = (0..300).map(&mut edge).collect();
        let weights: Vec<_> = (0..300).map(|_| rng.between(0, 20 + round as i64 * round as i64)).collect();
        let graph = numbered_graph(40, edges, Column::of_integers("a", &weights));
        assert_eq!(find(&graph, ENDS, Method::Auto).path, find(&graph, ENDS, Method::Staircase).path, "round {round}");
    }
}

#[test]
fn the_best_path_is_not_made_of_best_parts() {
    let graph = sketch("u-a 5, a-w 4, a-b 9, w-b 11, b-v 10");
    let best = |from, to| find(&graph, ends(&graph, from, to), Method::Auto);
    assert_eq!([best("u", "w").deviation, best("w", "v").deviation], [1.into(); 2]);
    let across = best("u", "v");
    assert_eq!((across.deviation, across.low, across.high), (5.into(), 5.into(), 10.into()));
    assert_eq!(across.path.edges, [0, 2, 4]);
}

#[test]
fn quadrants_take_far_more_tests_than_the_paper_claims() {
    let graph = fan(1_024, false);
    let tests = find(&graph, ENDS, Method::Quadrants).tests.unwrap();
    assert!((53_000..55_000).contains(&tests), "{tests}");
    let table = deviant::table(&graph, ENDS, "a", &mut |_| {}).unwrap().finding.unwrap();
    let counts: Vec<_> = table.runs.iter().map(|run| run.tests).collect();
    assert_eq!(counts, [524_800, 524_800, 8_519, tests, 1_536]);
    assert!(table.runs.iter().all(|run| run.complete && (1_000..=4_000).contains(&run.cells.len())));
}

#[test]
fn a_table_too_large_for_its_budget_says_so_and_shows_only_true_corners() {
    // Every route also leads to one shared dead end with many edges. The search of each window must scan those edges
    // again.
    let routes = 6_000;
    let dead_end = 2;
    let route = |i: u32| [(0, i + 2, i), (i + 2, dead_end, i + routes), (i + 2, 1, i + routes), (dead_end, 0, i)];
    let arcs = (1..=routes).flat_map(route).map(|(from, to, a)| (Edge { from, to, one_way: true }, i64::from(a)));
    let (edges, weights): (Vec<_>, Vec<_>) = arcs.unzip();
    let graph = numbered_graph(routes as usize + 3, edges, Column::of_integers("a", &weights));
    let answer = deviant::table(&graph, ENDS, "a", &mut |_| {}).unwrap();
    let table = answer.finding.unwrap();
    assert!(!table.complete && !table.runs[1].complete && answer.notes.len() == 1);
    assert!(!table.corners.is_empty() && (0..).zip(&table.corners).all(|(low, &corner)| corner == (low, low + 6_000)));
}

#[test]
fn integers_refuses_other_weights_by_name() {
    for (text, expected) in
        [("s-t 1, s-t 2.5", "edge 1 (s – t) has a 2.5"), ("s>t 90000", "edge 0 (s → t) has a 90000")]
    {
        let graph = sketch(text);
        let message = ask(&graph, ENDS, Method::Integers).unwrap_err().to_string();
        assert!(message.contains(expected), "{message}");
        assert_eq!(
            deviant::table(&graph, ENDS, "a", &mut |_| {}).unwrap().finding.unwrap().runs[0].refusal,
            Some(message)
        );
    }
}

#[test]
fn the_widest_weights_do_not_overflow() {
    let graph =
        sketch("s-a -999999999999999999, a-t 999999999999999999, s-b -999999999999999998, b>t 999999999999999999");
    assert_eq!(find(&graph, ends(&graph, "s", "t"), Method::Auto).deviation, number("1999999999999999997"));
}

#[test]
fn no_path_has_a_reason_and_equal_ends_are_refused() {
    let blank = ask(&sketch("s-t x, t-u 1"), ENDS, Method::Auto).unwrap();
    assert_eq!((blank.finding, blank.left_out), (Err(NoPath::Blanks), 1));
    let graph = sketch("s>t 1");
    assert_eq!(ask(&graph, ends(&graph, "t", "s"), Method::Binary).unwrap().finding, Err(NoPath::OneWayEdges));
    assert_eq!(ask(&graph, ends(&graph, "s", "s"), Method::Auto), Err(QueryError::SameEnds("s".into())));
}

#[test]
fn the_path_for_comparison_counts_edges_when_a_weight_is_negative() {
    for (text, edges, by_edge_count) in [("s-t 9, s-a 1, a-t 1", 2, false), ("s-t 9, s-a -1, a-t 1", 1, true)] {
        let shortest = deviant::shortest(&sketch(text), ENDS, "a").unwrap().finding.unwrap();
        assert_eq!((shortest.path.edges.len(), shortest.by_edge_count), (edges, by_edge_count));
    }
}

//! Checks tolerances against their definition: change one weight, and compare the optimum with every alternative.

use pathlens::graph::generate::Rng;
use pathlens::graph::{Column, Decimal, Edge, EdgeId, Graph};
use pathlens::query::tolerance::{self, Cache, Finding, Objective, Question};
use pathlens::query::{Ends, NoPath, QueryError};
use proptest::prelude::*;

use crate::common::{ENDS, all_paths, ends, graphs, number, seeded, sketch, weight};

const PATH_OBJECTIVES: [Objective; 3] = [Objective::Widest, Objective::Minimax, Objective::Shortest];
/// A weight, in hundredths, that is larger than any tolerance in these tests.
const FAR: i64 = 1_000_000_000;

fn question(ends: Option<Ends>, objective: Objective) -> Question {
    let mut question = Question::new(ends, "a");
    question.objective = objective;
    question
}

fn find(graph: &Graph, ends: Ends, objective: Objective) -> Option<Finding> {
    tolerance::answer(graph, &question(Some(ends), objective), &mut |_| {}).unwrap().finding.ok()
}

fn hundredths(value: Decimal) -> i64 {
    value.units_at(2).unwrap() as i64
}

fn limits(finding: &Finding, edge: EdgeId) -> [Option<Decimal>; 2] {
    finding.limits.iter().find(|limit| limit.edge == edge).map_or([None; 2], |limit| [limit.down, limit.up])
}

fn numbered(size: u32, rows: &[(u32, u32, bool, i64)]) -> Graph {
    let edges = rows.iter().map(|&(from, to, one_way, _)| Edge { from, to, one_way }).collect();
    let weights = Column::of_integers("a", &rows.iter().map(|row| row.3).collect::<Vec<_>>());
    Graph::new((0..size).map(|vertex| vertex.to_string()).collect(), edges, vec![], vec![weights]).unwrap()
}

/// Returns the value of a set of edges. `moved` is an edge and the weight that replaces its own.
fn value(graph: &Graph, objective: Objective, edges: &[EdgeId], moved: Option<(EdgeId, i64)>) -> i64 {
    let weights = edges.iter().map(|&edge| match moved {
        Some((moved, weight)) if moved == edge => weight,
        _ => hundredths(weight(graph, "a", edge).unwrap()),
    });
    match objective {
        Objective::Widest => weights.min().unwrap(),
        Objective::Minimax => weights.max().unwrap(),
        _ => weights.sum(),
    }
}

/// Returns weights to try on `edge`: each end of its interval, and a weight just past each end. Each comes with whether
/// the optimum should stay optimal.
fn trials(graph: &Graph, objective: Objective, finding: &Finding, edge: EdgeId) -> Vec<(i64, bool)> {
    let Some(now) = weight(graph, "a", edge).map(hundredths) else {
        assert_eq!(limits(finding, edge), [None; 2]);
        return vec![];
    };
    let floor = if objective == Objective::Shortest { 0 } else { -FAR };
    let sides = limits(finding, edge).into_iter().zip([(-1, floor), (1, FAR)]);
    let trials = sides.flat_map(|(limit, (sign, furthest))| match limit.map(hundredths) {
        Some(limit) => vec![(now + sign * limit, true), (now + sign * (limit + 1), false)],
        None => vec![(furthest, true)],
    });
    trials.collect()
}

/// Checks the value, each limit and each what-if against `alternatives`, which are all paths or all spanning forests.
fn check(graph: &Graph, objective: Objective, finding: &Finding, own: &[EdgeId], alternatives: &[Vec<EdgeId>]) {
    let best = |moved| {
        let values = alternatives.iter().map(|alternative| value(graph, objective, alternative, moved));
        if matches!(objective, Objective::Widest | Objective::Tree) { values.max() } else { values.min() }.unwrap()
    };
    assert_eq!([hundredths(finding.value), value(graph, objective, own, None)], [best(None); 2]);
    assert!(finding.complete && finding.limits.iter().all(|limit| limit.down.or(limit.up).is_some()));
    assert!(finding.limits.is_sorted_by_key(|limit| limit.down.into_iter().chain(limit.up).min()));
    let mut cache = Cache::default();
    let question = question(Some(ENDS), objective);
    for edge in 0..graph.edges().len() as EdgeId {
        for (weight, holds) in trials(graph, objective, finding, edge) {
            let moved = Some((edge, weight));
            let best = best(moved);
            assert_eq!(value(graph, objective, own, moved) == best, holds, "{objective:?}: edge {edge} at {weight}");
            let outcome = cache.what_if(graph, &question, edge, Decimal::new(weight.into(), 2));
            let outcome = outcome.unwrap().finding.unwrap();
            assert_eq!((outcome.holds, hundredths(outcome.value)), (holds, best));
            assert!(holds || value(graph, objective, &outcome.successor, moved) == best);
        }
    }
}

fn check_paths(graph: &Graph, objective: Objective) {
    let alternatives: Vec<_> = all_paths(graph, ENDS, &["a"]).into_iter().map(|path| path.edges).collect();
    let Some(finding) = find(graph, ENDS, objective) else { return assert!(alternatives.is_empty()) };
    let own = &finding.path.as_ref().unwrap().edges;
    let tied = alternatives
        .iter()
        .filter(|alternative| value(graph, objective, alternative, None) == hundredths(finding.value));
    assert!(alternatives.contains(own) && tied.map(Vec::len).min() == Some(own.len()));
    check(graph, objective, &finding, own, &alternatives);
    if let Some(bottleneck) = finding.bottleneck {
        assert!(own.contains(&bottleneck) && finding.cut.contains(&bottleneck));
        assert!(finding.start_side.contains(&ENDS.from) && !finding.start_side.contains(&ENDS.to));
        assert!(alternatives.iter().all(|alternative| alternative.iter().any(|edge| finding.cut.contains(edge))));
        let opposite = if objective == Objective::Widest { Objective::Minimax } else { Objective::Widest };
        assert_eq!(value(graph, opposite, &finding.cut, None), hundredths(finding.value));
    }
}

/// Returns all spanning forests, which are the largest sets of edges with no cycle.
fn all_forests(graph: &Graph) -> Vec<Vec<EdgeId>> {
    let mut forests = vec![(vec![], (0..graph.vertex_count()).collect::<Vec<_>>())];
    for (id, edge) in (0..).zip(graph.edges()).filter(|&(id, _)| weight(graph, "a", id).is_some()) {
        for (edges, labels) in forests.clone() {
            let (kept, merged) = (labels[edge.from as usize], labels[edge.to as usize]);
            if kept != merged {
                let labels = labels.iter().map(|&label| if label == merged { kept } else { label }).collect();
                forests.push(([edges, vec![id]].concat(), labels));
            }
        }
    }
    let largest = forests.iter().map(|(edges, _)| edges.len()).max();
    forests.into_iter().map(|(edges, _)| edges).filter(|edges| Some(edges.len()) == largest).collect()
}

/// Returns a chain of good edges from 0 to 1, with worse random edges added. The optimal paths are then long.
fn chain_with_shortcuts(rng: &mut Rng, objective: Objective, size: u32, extra: u32) -> Graph {
    let one_way_halves = rng.below(3);
    let spread = [2, 9, 60][rng.below(3) as usize];
    let chain: Vec<_> = [0].into_iter().chain(2..size * 2 / 3).chain([1]).collect();
    let mut pairs: Vec<_> = chain.windows(2).map(|pair| (pair[0], pair[1], 0)).collect();
    pairs.extend((0..extra).map(|_| (rng.below(size.into()) as u32, rng.below(size.into()) as u32, 1)));
    let row = |(from, to, penalty): (u32, u32, i64)| {
        let cost = rng.between(0, spread) + penalty * rng.between(0, 4 * spread);
        (from, to, rng.below(2) < one_way_halves, if objective == Objective::Widest { -cost } else { cost })
    };
    numbered(size, &pairs.into_iter().map(row).collect::<Vec<_>>())
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn widest_and_minimax_meet_the_definition(graph in graphs(-3)) {
        check_paths(&graph, Objective::Widest);
        check_paths(&graph, Objective::Minimax);
    }

    #[test]
    fn shortest_meets_the_definition(graph in graphs(0)) {
        check_paths(&graph, Objective::Shortest);
    }

    #[test]
    fn long_paths_meet_the_definition(seed: u64) {
        for objective in [Objective::Widest, Objective::Shortest] {
            check_paths(&chain_with_shortcuts(&mut Rng::new(seed), objective, 12, 11), objective);
        }
    }

    #[test]
    fn a_batch_is_its_pairs_and_their_tightest_limits(graph in graphs(0), objective in 0..3usize) {
        let objective = PATH_OBJECTIVES[objective];
        let pairs: Vec<_> = (1..graph.vertex_count() as u32).map(|from| Ends { from, to: from / 2 }).collect();
        let batch = tolerance::batch(&graph, &question(None, objective), &pairs, &mut |_| {}).unwrap().finding.unwrap();
        let singles: Vec<_> = pairs.iter().filter_map(|&ends| find(&graph, ends, objective)).collect();
        let findings = batch.pairs.iter().flat_map(|answer| &answer.finding);
        prop_assert!(findings.map(|one| (&one.path, &one.limits)).eq(singles.iter().map(|one| (&one.path, &one.limits))));
        for edge in 0..graph.edges().len() as EdgeId {
            let each = || singles.iter().map(|single| limits(single, edge)).filter(|&sides| sides != [None; 2]);
            let expected = ([0, 1].map(|side| each().filter_map(|sides| sides[side]).min()), each().count());
            let joint = batch.tightest.iter().find(|(limit, _)| limit.edge == edge);
            prop_assert_eq!(joint.map_or(([None; 2], 0), |(limit, count)| ([limit.down, limit.up], *count)), expected);
        }
    }
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn the_forest_meets_the_definition(graph in graphs(-3)) {
        let finding = find(&graph, ENDS, Objective::Tree).unwrap();
        let forest = Cache::default().forest(&graph, &question(None, Objective::Tree)).unwrap().finding.unwrap();
        check(&graph, Objective::Tree, &finding, &forest.edges, &all_forests(&graph));
        if let Some(path) = &finding.path {
            prop_assert!(path.vertices.last() == Some(&ENDS.to) && path.edges.iter().all(|edge| forest.edges.contains(edge)));
        }
        prop_assert_eq!(forest.replacements.iter().flatten().count(), finding.limits.len());
    }
}

#[test]
fn larger_graphs_agree_with_solving_again() {
    let mut rng = Rng::new(3);
    for objective in PATH_OBJECTIVES.repeat(10) {
        let graph = chain_with_shortcuts(&mut rng, objective, 60, 70);
        let finding = find(&graph, ENDS, objective).unwrap();
        let mut cache = Cache::default();
        for &edge in &finding.path.as_ref().unwrap().edges {
            for (weight, holds) in trials(&graph, objective, &finding, edge) {
                let outcome =
                    cache.what_if(&graph, &question(Some(ENDS), objective), edge, Decimal::new(weight.into(), 2));
                assert_eq!(outcome.unwrap().finding.unwrap().holds, holds);
            }
        }
    }
}

#[test]
fn a_path_edge_may_fall_further_than_algorithm_3_says() {
    let graph = sketch("s-a 1, a-t 3, a-b 4, b-t 2");
    let finding = find(&graph, ends(&graph, "s", "t"), Objective::Widest).unwrap();
    assert_eq!(finding.path.as_ref().unwrap().edges, [0, 1]);
    let forest = Cache::default().forest(&graph, &question(None, Objective::Widest)).unwrap().finding.unwrap();
    assert_eq!(forest.replacements[1], Some(3), "as printed, the fall is 3 − 2");
    assert_eq!(limits(&finding, 1), [Some(2.into()), None]);
}

#[test]
fn the_pipeline_has_its_known_limits() {
    let graph =
        sketch("Plant-A 90, A-C 75, C-F 50, F-Town 80, Plant-B 55, B-C 40, A-D 65, D-F 35, C-E 30, B-E 20, E-Town 60");
    let finding = find(&graph, ends(&graph, "Plant", "Town"), Objective::Widest).unwrap();
    assert_eq!((finding.value, finding.bottleneck, &finding.cut[..]), (50.into(), Some(2), &[2, 7, 8, 9][..]));
    let show = |limit: &tolerance::Limit| format!("{} {:?} {:?}", graph.edge_name(limit.edge), limit.down, limit.up);
    let expected = [
        "C – F Some(15) None",
        "D – F None Some(15)",
        "C – E None Some(20)",
        "B – E None Some(30)",
        "A – C Some(35) None",
        "Plant – A Some(50) None",
        "F – Town Some(50) None",
    ];
    assert_eq!(finding.limits.iter().map(show).collect::<Vec<_>>(), expected);
}

#[test]
fn an_edge_that_only_a_walk_can_use_has_no_limit() {
    let graph = sketch("s-t 5, s-a 0, a-b 9, b-s 0");
    assert_eq!(find(&graph, ENDS, Objective::Shortest).unwrap().limits, []);
}

#[test]
fn another_pair_reuses_the_preprocessing() {
    let graph = sketch("s-a 1 1, a-t 3 1, a-b 4 1, b-t 2 1");
    let mut cache = Cache::default();
    for (from, to) in [("s", "t"), ("b", "s"), ("a", "b")] {
        let ends = ends(&graph, from, to);
        let answer = cache.answer(&graph, &Question::new(Some(ends), "a"), &mut |_| {}).unwrap();
        assert_eq!(answer.finding.ok(), find(&graph, ends, Objective::Widest));
    }
    assert_eq!(cache.preparations(), 1);
    let minimax = cache.answer(&graph, &question(Some(ENDS), Objective::Minimax), &mut |_| {}).unwrap();
    assert_eq!(minimax.finding.ok(), find(&graph, ENDS, Objective::Minimax));
    cache.answer(&graph, &Question::new(Some(ENDS), "b"), &mut |_| {}).unwrap();
    assert_eq!(cache.preparations(), 3);
}

#[test]
fn a_long_ladder_needs_no_search_for_each_rung() {
    const RUNGS: u32 = 10_000;
    for (objective, one_way) in
        PATH_OBJECTIVES.into_iter().flat_map(|objective| [(objective, false), (objective, true)])
    {
        let good = if objective == Objective::Widest { 9 } else { 1 };
        let rails = (0..2 * RUNGS - 2).map(|from| (from, from + 2, one_way, if from % 2 == 0 { good } else { 5 }));
        let rows: Vec<_> = rails.chain((0..RUNGS).map(|rung| (2 * rung, 2 * rung + 1, false, 5))).collect();
        let finding = find(&numbered(2 * RUNGS, &rows), Ends { from: 0, to: 2 * RUNGS - 2 }, objective).unwrap();
        let room = Decimal::from(if objective == Objective::Shortest { 14 } else { 4 });
        assert!(finding.complete && finding.limits.len() == RUNGS as usize - 1);
        assert!(finding.limits.iter().all(|limit| limit.down.or(limit.up) == Some(room)));
    }
}

#[test]
fn bad_questions_are_refused_with_their_cause() {
    let graph = sketch("s>t 1, s-t x, t-u -2");
    let ask = |ends, objective| tolerance::answer(&graph, &question(ends, objective), &mut |_| {});
    assert!(ask(Some(ENDS), Objective::Shortest).unwrap_err().to_string().contains("Edge 2 (t – u)"));
    assert!(ask(None, Objective::Widest).unwrap_err().to_string().contains("a start and an end"));
    assert_eq!(ask(None, Objective::Tree).unwrap().finding.unwrap().value, number("-1"));
    assert_eq!(ask(Some(ends(&graph, "t", "s")), Objective::Widest).unwrap().finding, Err(NoPath::Blanks));
    let what_if = |graph: &Graph, objective, edge| {
        Cache::default().what_if(graph, &question(Some(ENDS), objective), edge, number("-1")).unwrap_err()
    };
    assert!(what_if(&graph, Objective::Widest, 1).to_string().contains("blank"));
    assert!(what_if(&graph, Objective::Widest, 3).to_string().contains("no edge 3"));
    assert!(matches!(what_if(&sketch("s-t 1"), Objective::Shortest, 0), QueryError::Negative { .. }));
}

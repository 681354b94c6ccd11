//! Fronts of two to four criteria, with limits, connections and several ends, against every simple path.

use pathlens::graph::generate::{Rng, Shape};
use pathlens::graph::{Column, Decimal, Edge, Graph};
use pathlens::query::multicriteria::{Cache, Limit, Question, answer, answer_within};
use pathlens::query::{Aim, Criterion, Ends, NoPath, OtherEnds, WorkLimit, sequential};
use proptest::collection::vec;
use proptest::prelude::*;

use crate::common::fronts::*;
use crate::common::trade_offs::*;
use crate::common::{ENDS, number, seeded, sketch};

/// With these, some searches for three sums finish in 32 bits, and others must pass the work to the general search.
const WEIGHTS_NEAR_32_BITS: &[i64] = &[0, 0, 1, 1, 2, 3, 1 << 31, (1 << 32) - 2, (1 << 32) - 1, 1 << 32];

/// Makes each vertex after the first two a start (1), an end (2) or neither.
fn other_ends(graph: &Graph, roles: &[u8]) -> OtherEnds {
    let with_role = |role| (2..graph.vertex_count() as u32).filter(|&vertex| roles[vertex as usize] == role).collect();
    let mut others = OtherEnds::default();
    (others.from, others.to) = (with_role(1), with_role(2));
    others
}

/// Returns the same question for the general search. A limit on a further sum selects that search. This sum is 0 on
/// every path, so it removes no path and decides no tie.
fn for_general_search(graph: &Graph, question: &Question) -> (Graph, Question) {
    let zeros = Column::of_integers("zero", &vec![0; graph.edges().len()]);
    let mut question = question.clone();
    question.limits.push("sum:zero=0".parse().unwrap());
    (with_edge_columns(graph, [zeros]), question)
}

/// Checks that the general search finds the same points and the same paths, and returns the number of points.
fn check_against_general_search(graph: &Graph, question: &Question) -> usize {
    let found = ask(graph, question).finding.ok();
    let (graph, question) = for_general_search(graph, question);
    assert_eq!(found, ask(&graph, &question).finding.ok());
    found.map_or(0, |found| found.front.len())
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn criteria_and_limits_agree_with_brute_force(
        graph in graphs_with_fees(0),
        criteria in vec(criteria(STAGE_AIMS), 2..=4),
        limits in limits(),
        avoid in avoids(),
        steps in 0..150u64,
    ) {
        let mut question = Question::new(ENDS, criteria);
        question.limits = limits;
        question.avoid = avoid;
        check(&graph, &question, &[], steps);
    }

    #[test]
    fn a_sum_a_bottleneck_and_hops_agree_with_brute_force(
        graph in graphs_with_fees(0),
        sum in criteria(&[Aim::Sum]),
        bottleneck in criteria(&[Aim::Widest, Aim::Minimax]),
        limits in limits(),
    ) {
        let mut question = Question::new(ENDS, vec![sum, bottleneck, Criterion::new(Aim::Hops, "")]);
        question.limits = limits;
        check(&graph, &question, &[], 0);
    }

    #[test]
    fn three_sums_agree_with_brute_force(
        graph in graphs_with_fees(0),
        criteria in vec(criteria(&[Aim::Sum, Aim::Sum, Aim::Hops]), 3),
        limits in vec((0..3usize, -1..100i128), 0..=2),
        roles in vec(0..9u8, 7),
        avoid in avoids(),
        steps in 0..150u64,
    ) {
        let mut question = Question::new(ENDS, criteria.clone());
        question.other_ends = other_ends(&graph, &roles);
        question.avoid = avoid;
        // Only a limit on a traded sum keeps the search for three sums.
        for (index, size) in limits {
            let decimals = if criteria[index].aim == Aim::Hops { 1 } else { 2 };
            question.limits.push(Limit::new(criteria[index].clone(), Decimal::new(size * 5, decimals)));
        }
        check(&graph, &question, &[], steps);
        check_against_general_search(&graph, &question);
    }

    #[test]
    fn three_sums_are_exact_near_32_bits(
        weights in vec(vec(proptest::sample::select(WEIGHTS_NEAR_32_BITS), 12), 3),
        limit in proptest::option::of((0..3usize, (1i64 << 32) - 2..(1 << 32) + 3)),
    ) {
        let columns =
            ["x", "y", "z"].into_iter().zip(&weights).map(|(name, weights)| Column::of_integers(name, weights));
        let graph = with_edge_columns(&generated(Shape::Grid { rows: 3, columns: 3 }, 1, 0), columns);
        let mut question = Question::new(Ends { from: 0, to: 8 }, parse(["sum:x", "sum:y", "sum:z"]).into());
        if let Some((index, value)) = limit {
            question.limits.push(Limit::new(question.criteria[index].clone(), value.into()));
        }
        check(&graph, &question, &[], 0);
    }

    #[test]
    fn bottlenecks_take_negative_weights_and_limits(
        graph in graphs_with_fees(-4),
        criteria in vec(criteria(&STAGE_AIMS[1..]), 2..=4),
        limited in criteria(&STAGE_AIMS[1..3]),
        limit in -10..4i128,
    ) {
        let mut question = Question::new(ENDS, criteria);
        question.limits.push(Limit::new(limited, Decimal::new(limit * 5, 2)));
        check(&graph, &question, &[], 0);
    }

    #[test]
    fn several_ends_give_the_best_of_every_pair(
        graph in graphs_with_fees(0),
        criteria in prop_oneof![vec(criteria(AIMS), 2), vec(criteria(STAGE_AIMS), 2..=4)],
        roles in vec(0..5u8, 7),
        avoid in avoids(),
        hours in proptest::option::of(timetables(-2)),
    ) {
        let mut question = Question::new(ENDS, criteria.clone());
        question.other_ends = other_ends(&graph, &roles);
        question.avoid = avoid;
        if criteria.iter().any(|criterion| criterion.aim == Aim::Range) {
            check(&graph, &question, &[], 0);
        } else if let Some(hours) = hours {
            question.connections = connections(0);
            check(&with_times(&graph, &hours), &question, &hours, 0);
        } else {
            check(&graph, &question, &[], 0);
            // The first point of a front is also the best by its criteria in order.
            let mut in_order = sequential::Question::new(ENDS, criteria);
            in_order.avoid = question.avoid.clone();
            in_order.ties = 3;
            let best = sequential::answer_within(&graph, &in_order, &question.other_ends, WorkLimit::default(), &mut |_| {});
            let best = best.unwrap().finding;
            let paths = candidates(&graph, &question, &[]);
            assert!(best.iter().flat_map(|best| best.ties.iter().chain([&best.path])).all(|path| paths.contains(path)));
            let values = best.map(|best| best.stages.iter().map(|stage| stage.value).collect());
            assert_eq!(values, ask(&graph, &question).finding.map(|found| found.front[0].values.clone()));
        }
    }

    #[test]
    fn a_cache_answers_as_if_afresh(
        graph in graphs_with_fees(0),
        criteria in vec(criteria(STAGE_AIMS), 3),
        limits in limits(),
        avoid in avoids(),
        turns in vec((0..4u32, 0..4u32, 0..12u8), 6),
    ) {
        let mut cache = Cache::default();
        for (from, to, change) in turns {
            let mut question = Question::new(Ends { from, to }, criteria.clone());
            question.limits.clone_from(&limits);
            match change {
                0 => question.limits.clear(),
                1 => question.criteria.truncate(2),
                2 | 3 => question.avoid = avoid.clone(),
                4 | 5 => question.other_ends.from.push(3),
                _ => {}
            }
            let afresh = answer(&graph, &question, &mut |_| {});
            prop_assert_eq!(cache.answer(&graph, &question, WorkLimit::default(), &mut |_| {}), afresh);
        }
    }
}

#[test]
fn longer_fronts_agree_with_brute_force() {
    let shapes = [Shape::Grid { rows: 4, columns: 4 }, Shape::Random { vertices: 16, edges: 50, one_way: true }];
    let sets = [
        &["sum:a", "sum:b", "hops"][..],
        &["widest:a", "sum:a", "minimax:b", "sum:b"],
        &["widest:a", "minimax:a", "widest:b"],
        &["hops", "sum:b"],
    ];
    for seed in 0..240 {
        let graph = generated(shapes[seed % 2], [2, 12, 500][seed % 3], seed as u64);
        let criteria = sets[seed / 2 % 4].iter().map(|text| text.parse().unwrap()).collect();
        let mut question = Question::new(Ends { from: 0, to: 15 }, criteria);
        if seed % 5 == 0 {
            question.limits.push("hops=8".parse().unwrap());
        }
        // Most legs arrive before they leave, so a walk with a round trip often makes a connection that no path can make.
        let rng = &mut Rng::new(seed as u64);
        let hours: Vec<_> =
            (0..50).map(|_| Some([rng.between(3, 9), rng.between(0, 7)].map(|hour| hour as u32))).collect();
        if seed >= 48 {
            question.connections = connections(0);
        }
        check(&with_times(&graph, &hours), &question, &hours, seed as u64 * 5);
    }
}

#[test]
fn the_sweep_for_a_sum_a_bottleneck_and_hops_agrees_with_the_general_search() {
    let shapes = [Shape::Grid { rows: 7, columns: 7 }, Shape::Random { vertices: 60, edges: 400, one_way: true }];
    let mut points = 0;
    for seed in 0..60 {
        let graph = generated(shapes[seed % 2], [2, 12, 500][seed % 3], seed as u64);
        let criteria = [["sum:a", "widest:b", "hops"], ["hops", "minimax:a", "sum:a"]][seed / 2 % 2];
        let mut question = Question::new(Ends { from: 0, to: 48 }, parse(criteria).into());
        question
            .limits
            .extend([None, Some("hops=14"), Some("sum:a=900")][seed % 5 % 3].map(|text| text.parse().unwrap()));
        let values = |question: &Question| {
            let front = ask(&graph, question).finding.map(|found| found.front).unwrap_or_default();
            Vec::from_iter(front.into_iter().map(|point| point.values))
        };
        let swept = values(&question);
        // A limit on another sum selects the general search, even if the limit removes no path.
        question.limits.push("sum:b=1e9".parse().unwrap());
        assert_eq!(swept, values(&question), "seed {seed}");
        points += swept.len();
    }
    assert!(points > 200, "{points}");
}

#[test]
fn the_search_for_three_sums_breaks_ties_as_the_general_search_does() {
    let shapes = [Shape::Grid { rows: 7, columns: 7 }, Shape::Random { vertices: 60, edges: 400, one_way: true }];
    let mut points = 0;
    for seed in 0..60 {
        let graph = generated(shapes[seed % 2], [1, 3, 500][seed % 3], seed as u64);
        let mut criteria = parse([["sum:a", "sum:b", "hops"], ["hops", "sum:b", "sum:a"]][seed / 2 % 2]);
        if seed % 5 == 0 {
            criteria[1].stop_cost = Some("fee".to_owned());
        }
        points += check_against_general_search(&graph, &Question::new(Ends { from: 0, to: 48 }, criteria.into()));
    }
    assert!(points > 200, "{points}");
}

#[test]
fn three_sums_get_further_on_a_budget_than_the_general_search() {
    let graph = generated(Shape::Grid { rows: 15, columns: 15 }, 500, 1);
    let question = Question::new(Ends { from: 0, to: 224 }, parse(["sum:a", "sum:b", "hops"]).into());
    let points_within_budget = |graph: &Graph, question: &Question| {
        let found = answer_within(graph, question, WorkLimit::Steps(10_000), &mut |_| {}).unwrap().finding.unwrap();
        assert!(!found.complete);
        found.front
    };
    let further = points_within_budget(&graph, &question);
    let (general_graph, general_question) = for_general_search(&graph, &question);
    let general = points_within_budget(&general_graph, &general_question);
    assert!(further.len() > general.len() && further.starts_with(&general));
    assert!(ask(&graph, &question).finding.unwrap().front.starts_with(&further));
}

#[test]
fn a_limit_brings_out_a_path_that_the_whole_front_lacks() {
    let graph = sketch("s>m 1 1, m>t 1 1, s>t 5 5");
    let edges = |limits| {
        ask(&graph, &from_s_to_t(&graph, &["sum:a", "sum:b"], limits))
            .finding
            .map(|found| found.front[0].path.edges.clone())
    };
    assert_eq!([edges(&[]), edges(&["hops=1"]), edges(&["widest:b=2"])], [Ok(vec![0, 1]), Ok(vec![2]), Ok(vec![2])]);
    assert_eq!([edges(&["sum:a=1e60"]), edges(&["widest:a=-1e60"])], [Ok(vec![0, 1]), Ok(vec![0, 1])]);
    for impossible in [&["hops=1", "sum:a=4.9"][..], &["widest:a=1e60"], &["sum:a=-1e60"]] {
        assert_eq!(edges(impossible), Err(NoPath::Limits));
    }
}

#[test]
fn bad_questions_say_why() {
    let graph = sketch("s>m 1 -1, m>t 1 1");
    let refusal = |criteria: &[&str], limits: &[&str], change: fn(&mut Question)| {
        let mut question = from_s_to_t(&graph, criteria, limits);
        change(&mut question);
        answer(&graph, &question, &mut |_| {}).unwrap_err().to_string()
    };
    let pair = &["sum:a", "hops"];
    for (message, expected) in [
        (refusal(&["hops"], &[], |_| {}), "two to four criteria, and this has 1"),
        (refusal(&["hops"; 5], &[], |_| {}), "this has 5"),
        (refusal(&["sum:a", "hops", "range:a"], &[], |_| {}), "“range:a” can be traded against one other"),
        (refusal(&["sum:a", "range:a"], &["hops=2"], |_| {}), "“range:a” can be traded against one other"),
        (refusal(pair, &["range:a=2"], |_| {}), "“range:a” cannot be a limit"),
        (refusal(pair, &["sum:b=2"], |_| {}), "Edge 0 (s → m) has b -1"),
        (refusal(pair, &[], |q| q.other_ends.from.push(2)), "both t"),
        (refusal(pair, &[], |q| (q.other_ends.from, q.other_ends.to) = (vec![1], vec![1])), "both m"),
        (refusal(pair, &[], |q| q.other_ends.to.push(9)), "no vertex “number 9”"),
        (refusal(pair, &[], |q| q.connections = connections(0)), "no edge column “departs”. Columns: a, b."),
    ] {
        assert!(message.contains(expected), "{message}");
    }
    assert!("hops".parse::<Limit>().unwrap_err().to_string().contains("CRITERION=NUMBER"));
    assert_eq!("sum:a=b=2.5".parse(), Ok(Limit::new(Criterion::new(Aim::Sum, "a=b"), number("2.5"))));
}

#[test]
fn totals_past_64_bits_are_exact() {
    let most = 999_999_999_999_999_999;
    let edges = (0..24).map(|edge| Edge { from: edge / 2, to: edge / 2 + 1, one_way: true }).collect();
    let side = |name: &str, side: i64| {
        Column::of_integers(name, &Vec::from_iter((0..24).map(|edge| most - (edge + side) % 2)))
    };
    let graph =
        Graph::new((0..=12).map(|id| id.to_string()).collect(), edges, vec![], vec![side("a", 0), side("b", 1)])
            .unwrap();
    for criteria in
        [&parse(["sum:a", "sum:b"])[..], &parse(["sum:a", "sum:b", "hops"]), &parse(["sum:a", "widest:b", "hops"])]
    {
        check(&graph, &Question::new(Ends { from: 0, to: 12 }, criteria.to_vec()), &[], 0);
    }
}

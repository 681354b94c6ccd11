//! Fronts of two to four criteria, with limits, connections and several ends, against every simple path.

mod common;
mod trade_offs;

use common::{ENDS, all_paths, ends, number, seeded, sketch};
use pathlens::graph::generate::{Dice, Shape};
use pathlens::graph::{Column, Decimal, Edge, Graph, Path};
use pathlens::query::multicriteria::{Cache, Finding, Limit, Question, answer, answer_within};
use pathlens::query::{Aim, Answer, Connections, Criterion, Ends, NoPath, OtherEnds, WorkLimit, sequential};
use proptest::collection::vec;
use proptest::prelude::*;
use trade_offs::*;

/// Each edge's departure and arrival, in hours from one midnight.
type Hours = [Option<[u32; 2]>];

fn ask(graph: &Graph, question: &Question) -> Answer<Finding> {
    answer(graph, question, &mut |_| {}).unwrap()
}

fn with_times(graph: &Graph, hours: &Hours) -> Graph {
    let cells = |side: usize| {
        let cell = |hour: u32| format!("2030-05-{:02} {}:00", 1 + hour / 24, hour % 24);
        hours[..graph.edges().len()]
            .iter()
            .map(|times| times.map(|times| cell(times[side])).unwrap_or_default())
            .collect()
    };
    with_edge_columns(graph, [Column::of_texts("departs", cells(0)), Column::of_texts("arrives", cells(1))])
}

fn connections(layover: u32) -> Option<Connections> {
    let mut connections = Connections::new("departs", "arrives");
    connections.layover = layover;
    Some(connections)
}

/// The seconds spent at each stop, or `None` when a time is blank.
fn waits(hours: &Hours, path: &Path) -> Option<Vec<i64>> {
    let legs = path.edges.iter().map(|&edge| hours[edge as usize]).collect::<Option<Vec<_>>>()?;
    Some(legs.windows(2).map(|legs| (i64::from(legs[1][0]) - i64::from(legs[0][1])) * 3600).collect())
}

fn is_within(graph: &Graph, Limit { criterion, value: limit, .. }: &Limit, path: &Path) -> bool {
    badness(criterion, value(graph, criterion, path)) <= badness(criterion, *limit)
}

/// Every path that counts, from any start to any end.
fn candidates(graph: &Graph, question: &Question, hours: &Hours) -> Vec<Path> {
    let limited = question.limits.iter().map(|limit| limit.criterion.clone());
    let used: Vec<_> = question.criteria.iter().cloned().chain(limited).collect();
    let (Ends { from, to }, others) = (question.ends, &question.other_ends);
    let mut paths = vec![];
    for &from in [from].iter().chain(&others.from) {
        paths
            .extend([to].iter().chain(&others.to).flat_map(|&to| all_paths(graph, Ends { from, to }, &columns(&used))));
    }
    paths.retain(|path| {
        respects(&question.avoid, path) && question.limits.iter().all(|limit| is_within(graph, limit, path))
    });
    if let Some(connections) = &question.connections {
        let shortest = i64::from(connections.layover) * 60;
        paths.retain(|path| waits(hours, path).is_some_and(|waits| waits.iter().all(|&wait| wait >= shortest)));
    }
    paths
}

fn check(graph: &Graph, question: &Question, hours: &Hours, steps: u64) {
    let (criteria, paths) = (&question.criteria, candidates(graph, question, hours));
    let Ok(finding) = ask(graph, question).finding else { return assert_eq!(paths, []) };
    let values = |path: &Path| criteria.iter().map(|criterion| value(graph, criterion, path)).collect::<Vec<_>>();
    let bad =
        |values: &[Decimal]| criteria.iter().zip(values).map(|(by, &value)| badness(by, value)).collect::<Vec<_>>();
    let mut expected: Vec<_> = paths.iter().map(|path| (bad(&values(path)), path.edges.len())).collect();
    expected.sort();
    expected.dedup_by(|next, kept| next.0 == kept.0);
    let all = expected.clone();
    expected
        .retain(|(own, _)| !all.iter().any(|(other, _)| other != own && other.iter().zip(own).all(|(a, b)| a <= b)));
    let found: Vec<_> = finding.front.iter().map(|point| (bad(&point.values), point.path.edges.len())).collect();
    assert!(finding.complete && !found.is_empty());
    assert_eq!(found, expected);
    for point in &finding.front {
        assert!(paths.contains(&point.path), "{point:?}");
        assert_eq!(point.values, values(&point.path));
        assert_eq!(point.waits, question.connections.as_ref().map_or(vec![], |_| waits(hours, &point.path).unwrap()));
    }

    let (bounded, limit) = (steps as usize % criteria.len(), values(&paths[0])[steps as usize % criteria.len()]);
    let within = (0..found.len()).filter(|&index| found[index].0[bounded] <= badness(&criteria[bounded], limit));
    let best = within.min_by_key(|&index| [&found[index].0[..bounded], &found[index].0[bounded + 1..]].concat());
    assert_eq!(finding.best_within(criteria, bounded, limit), best);

    let cut = answer_within(graph, question, WorkLimit::Steps(steps), &mut |_| {}).unwrap();
    let part = cut.finding.unwrap();
    assert!(part.front.iter().all(|point| finding.front.iter().any(|whole| whole.values == point.values)));
    assert_eq!(cut.out_of_budget, !part.complete);
    assert!(!part.complete || part == finding);
}

/// Limits in twentieths, so that half of them fall between two values of a column.
fn limits() -> impl Strategy<Value = Vec<Limit>> {
    let limit = (criteria(STAGE_AIMS), prop_oneof![-1..8i128, 0..100i128]).prop_map(|(criterion, size)| {
        let value = if criterion.aim == Aim::Hops { Decimal::new(size % 9 * 5, 1) } else { Decimal::new(size * 5, 2) };
        Limit::new(criterion, value)
    });
    vec(limit, 0..=2)
}

/// Legs take from `quickest` hours up. Below 0, as on local clocks, a round trip can even end before it began.
fn timetables(quickest: i32) -> impl Strategy<Value = Vec<Option<[u32; 2]>>> {
    let leg = (20..30u32, quickest..3).prop_map(|(departs, takes)| [departs, departs.saturating_add_signed(takes)]);
    vec(proptest::option::weighted(0.97, leg), 64)
}

/// Makes each vertex after the first two a start (1), an end (2) or neither.
fn other_ends(graph: &Graph, roles: &[u8]) -> OtherEnds {
    let with_role = |role| (2..graph.vertex_count() as u32).filter(|&vertex| roles[vertex as usize] == role).collect();
    let mut others = OtherEnds::default();
    (others.from, others.to) = (with_role(1), with_role(2));
    others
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
        (question.limits, question.avoid) = (limits, avoid);
        check(&graph, &question, &[], steps);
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
    fn connections_agree_with_brute_force(
        graph in graphs_with_fees(0),
        hours in prop_oneof![timetables(0), timetables(-9)],
        criteria in vec(criteria(STAGE_AIMS), 2..=4),
        limits in prop_oneof![Just(vec![]), limits()],
        layover in proptest::sample::select(&[0, 60, 61][..]),
        steps in 0..150u64,
    ) {
        let mut question = Question::new(ENDS, criteria);
        (question.limits, question.connections) = (limits, connections(layover));
        check(&with_times(&graph, &hours), &question, &hours, steps);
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
        (question.other_ends, question.avoid) = (other_ends(&graph, &roles), avoid);
        if criteria.iter().any(|criterion| criterion.aim == Aim::Range) {
            check(&graph, &question, &[], 0);
        } else if let Some(hours) = hours {
            question.connections = connections(0);
            check(&with_times(&graph, &hours), &question, &hours, 0);
        } else {
            check(&graph, &question, &[], 0);
            // The first point of a front is also the best by its criteria in order.
            let mut in_order = sequential::Question::new(ENDS, criteria);
            (in_order.avoid, in_order.ties) = (question.avoid.clone(), 3);
            let best = sequential::answer_within(&graph, &in_order, &question.other_ends, WorkLimit::default(), &mut |_| {});
            let (best, paths) = (best.unwrap().finding, candidates(&graph, &question, &[]));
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
        question.limits.extend((seed % 5 == 0).then(|| "hops=8".parse().unwrap()));
        // Most legs arrive before they leave, so round trips often open connections that no path can make.
        let dice = &mut Dice::new(seed as u64);
        let hours: Vec<_> =
            (0..50).map(|_| Some([dice.between(3, 9), dice.between(0, 7)].map(|hour| hour as u32))).collect();
        question.connections = connections(0).filter(|_| seed >= 48);
        check(&with_times(&graph, &hours), &question, &hours, seed as u64 * 5);
    }
}

fn from_s_to_t(graph: &Graph, criteria: &[&str], limits: &[&str]) -> Question {
    let mut question =
        Question::new(ends(graph, "s", "t"), criteria.iter().map(|text| text.parse().unwrap()).collect());
    question.limits = limits.iter().map(|text| text.parse().unwrap()).collect();
    question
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
fn a_round_trip_back_in_time_makes_no_connection() {
    let hours = [[0, 10], [10, 11], [11, 2], [5, 6], [12, 13]].map(Some);
    let graph = with_times(&sketch("s>m 1, m>x 1, x>m 1, m>t 1, m>t 50"), &hours);
    let mut question = from_s_to_t(&graph, &["sum:a", "hops"], &[]);
    assert!(ask(&graph, &question).notes[0].contains("does not check the times in departs and arrives"));
    question.connections = connections(0);
    let found = ask(&graph, &question);
    assert!(found.notes.is_empty());
    assert_eq!(found.finding.unwrap().front.iter().map(|point| &point.path.edges).collect::<Vec<_>>(), [&[0, 4]]);

    question.limits.push("sum:a=50".parse().unwrap());
    assert_eq!(ask(&graph, &question).finding, Err(NoPath::Limits));
    question.connections = connections(121);
    assert_eq!(ask(&graph, &question).finding, Err(NoPath::Connections));
}

/// The wait between an arrival and a departure in minutes, or the refusal.
fn wait_between(arrives: &str, departs: &str) -> Result<i64, String> {
    let times = |name, cells: [&str; 2]| Column::of_texts(name, cells.into_iter().collect());
    let graph = with_edge_columns(
        &sketch("s>m 1, m>t 1"),
        [times("departs", [arrives, departs]), times("arrives", [arrives, departs])],
    );
    let mut question = from_s_to_t(&graph, &["sum:a", "hops"], &[]);
    question.connections = connections(0);
    let found = answer(&graph, &question, &mut |_| {}).map_err(|error| error.to_string())?;
    Ok(found.finding.unwrap().front[0].waits[0] / 60)
}

#[test]
fn times_are_read_in_their_common_spellings() {
    for (arrives, departs, minutes) in [
        ("2030-12-31T23:30", "2031-01-01 00:15:00", 45),
        ("2032-02-28", "2032/3/1 12:00 AM", 2 * 24 * 60),
        ("2030-05-01 11:50 am", "2030-05-01 12:10PM", 20),
        ("2030-05-01T14:00+05:30", "2030-05-01T09:00:00.000Z", 30),
        ("2030-05-01 10:00 UTC", "2030-05-01 06:00 -0430", 30),
        ("2030-05-01T10:00+02", "2030-05-01T10:00-01:00", 180),
    ] {
        assert_eq!(wait_between(arrives, departs), Ok(minutes), "{arrives}");
    }
    for bad in [
        "14:05",
        "05/01/2030 14:05",
        "1/5/30",
        "2030-02-30 10:00",
        "2030-05-01 25:00",
        "2030-05-01 13:00 PM",
        "2030-05-01 10:00 EST",
        "é",
    ] {
        let expected = format!("Edge 1 (m → t) has departs “{bad}”, which is not a date and time.");
        assert!(wait_between("2030-05-01", bad).unwrap_err().starts_with(&expected), "{bad}");
    }
    assert!(
        wait_between("2030-05-01 10:00", "2030-05-01 11:00Z").unwrap_err().ends_with("Give all times a zone, or none.")
    );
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
    for criteria in [&parse(["sum:a", "sum:b"])[..], &parse(["sum:a", "sum:b", "hops"])] {
        check(&graph, &Question::new(Ends { from: 0, to: 12 }, criteria.to_vec()), &[], 0);
    }
}

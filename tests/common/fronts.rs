//! The front from its definition: the non-dominated tuples of every simple path that counts.

use pathlens::graph::{Column, Decimal, Graph, Path};
use pathlens::query::multicriteria::{Finding, Limit, Question, answer, answer_within};
use pathlens::query::{Aim, Answer, Connections, Ends, WorkLimit};
use proptest::collection::vec;
use proptest::prelude::*;

use crate::common::trade_offs::*;
use crate::common::{all_paths, ends};

/// Each edge's departure and arrival, in hours from one midnight.
pub type Hours = [Option<[u32; 2]>];

pub fn ask(graph: &Graph, question: &Question) -> Answer<Finding> {
    answer(graph, question, &mut |_| {}).unwrap()
}

pub fn with_times(graph: &Graph, hours: &Hours) -> Graph {
    let cells = |side: usize| {
        let cell = |hour: u32| format!("2030-05-{:02} {}:00", 1 + hour / 24, hour % 24);
        hours[..graph.edges().len()]
            .iter()
            .map(|times| times.map(|times| cell(times[side])).unwrap_or_default())
            .collect()
    };
    with_edge_columns(graph, [Column::of_texts("departs", cells(0)), Column::of_texts("arrives", cells(1))])
}

pub fn connections(layover: u32) -> Option<Connections> {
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
pub fn candidates(graph: &Graph, question: &Question, hours: &Hours) -> Vec<Path> {
    let limited = question.limits.iter().map(|limit| limit.criterion.clone());
    let used: Vec<_> = question.criteria.iter().cloned().chain(limited).collect();
    let Ends { from, to } = question.ends;
    let others = &question.other_ends;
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

pub fn check(graph: &Graph, question: &Question, hours: &Hours, steps: u64) {
    let criteria = &question.criteria;
    let paths = candidates(graph, question, hours);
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

    let bounded = steps as usize % criteria.len();
    let limit = values(&paths[0])[steps as usize % criteria.len()];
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
pub fn limits() -> impl Strategy<Value = Vec<Limit>> {
    let limit = (criteria(STAGE_AIMS), prop_oneof![-1..8i128, 0..100i128]).prop_map(|(criterion, size)| {
        let value = if criterion.aim == Aim::Hops { Decimal::new(size % 9 * 5, 1) } else { Decimal::new(size * 5, 2) };
        Limit::new(criterion, value)
    });
    vec(limit, 0..=2)
}

/// Legs take from `quickest` hours up. Below 0, as on local clocks, a round trip can even end before it began.
pub fn timetables(quickest: i32) -> impl Strategy<Value = Vec<Option<[u32; 2]>>> {
    let leg = (20..30u32, quickest..3).prop_map(|(departs, takes)| [departs, departs.saturating_add_signed(takes)]);
    vec(proptest::option::weighted(0.97, leg), 64)
}

pub fn from_s_to_t(graph: &Graph, criteria: &[&str], limits: &[&str]) -> Question {
    let mut question =
        Question::new(ends(graph, "s", "t"), criteria.iter().map(|text| text.parse().unwrap()).collect());
    question.limits = limits.iter().map(|text| text.parse().unwrap()).collect();
    question
}

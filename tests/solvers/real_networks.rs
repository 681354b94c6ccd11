//! Every solver on the shipped real networks, against slow and simple methods that share no code with it.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use pathlens::document::Document;
use pathlens::graph::generate::Rng;
use pathlens::graph::{Decimal, EdgeId, Graph, VertexId};
use pathlens::query::{Aim, Criterion, Ends, deviant, median, multicriteria, near, sequential, tolerance};

use crate::common::trade_offs::{badness, value};

/// No example has more decimal places than this.
const SCALE: i32 = 4;

fn example(id: &str) -> Graph {
    let file = format!("{}/assets/examples/{id}.pathlens.json", env!("CARGO_MANIFEST_DIR"));
    Graph::clone(&Document::from_json(&std::fs::read_to_string(file).unwrap()).unwrap().graph)
}

fn units(number: Decimal) -> i64 {
    assert!(number.scale() <= SCALE);
    number.units_at(SCALE).unwrap() as i64
}

fn weights(graph: &Graph, column: &str) -> Vec<Option<i64>> {
    graph.edge_column(column).unwrap().numbers().unwrap().iter().map(|cell| cell.map(units)).collect()
}

/// Returns, for each vertex, the edges that leave it and the vertices that they lead to.
fn exits(graph: &Graph) -> Vec<Vec<(usize, usize)>> {
    let mut exits = vec![vec![]; graph.vertex_count()];
    for (id, edge) in graph.edges().iter().enumerate() {
        exits[edge.from as usize].push((id, edge.to as usize));
        if !edge.one_way {
            exits[edge.to as usize].push((id, edge.from as usize));
        }
    }
    exits
}

/// Returns each vertex's non-dominated tuples for paths from `start`, where lower is better. It corrects labels until
/// none changes.
fn fronts(graph: &Graph, start: VertexId, criteria: &[(Aim, Vec<Option<i64>>)]) -> Vec<Vec<Vec<i64>>> {
    let exits = exits(graph);
    let mut fronts = vec![vec![]; graph.vertex_count()];
    let covers = |one: &[i64], other: &[i64]| one.iter().zip(other).all(|(a, b)| a <= b);
    let empty = criteria.iter().map(|(aim, _)| if matches!(aim, Aim::Sum | Aim::Hops) { 0 } else { i64::MIN });
    fronts[start as usize].push(empty.collect::<Vec<_>>());
    let mut open = BinaryHeap::from([Reverse((fronts[start as usize][0].clone(), start as usize))]);
    while let Some(Reverse((tuple, at))) = open.pop() {
        if !fronts[at].contains(&tuple) {
            continue;
        }
        for &(edge, to) in &exits[at] {
            let extend = |((aim, weights), &so_far): (&(Aim, Vec<Option<i64>>), &i64)| {
                weights[edge].map(|weight| match aim {
                    Aim::Widest => so_far.max(-weight),
                    Aim::Minimax => so_far.max(weight),
                    _ => so_far + weight,
                })
            };
            let Some(next) = criteria.iter().zip(&tuple).map(extend).collect::<Option<Vec<_>>>() else { continue };
            if !fronts[to].iter().any(|known| covers(known, &next)) {
                fronts[to].retain(|known| !covers(&next, known));
                fronts[to].push(next.clone());
                open.push(Reverse((next, to)));
            }
        }
    }
    fronts.iter_mut().for_each(|front| front.sort());
    fronts
}

fn bound(graph: &Graph, criteria: &[Criterion]) -> Vec<(Aim, Vec<Option<i64>>)> {
    let weights = |criterion: &Criterion| match criterion.aim {
        Aim::Hops => vec![Some(units(1.into())); graph.edges().len()],
        _ => weights(graph, &criterion.column),
    };
    criteria.iter().map(|criterion| (criterion.aim, weights(criterion))).collect()
}

fn pairs(graph: &Graph, from: VertexId, count: usize) -> Vec<Ends> {
    let mut rng = Rng::new(5);
    let ends = std::iter::repeat_with(|| Ends { from, to: rng.below(graph.vertex_count() as u64) as VertexId });
    ends.filter(|ends| ends.to != from).take(count).collect()
}

#[test]
fn fronts_limits_and_stages_agree_with_correcting_labels() {
    for (id, criteria) in [
        ("denver-streets", "sum:length minimax:grade"),
        ("denver-streets", "sum:length sum:speed"),
        ("denver-streets", "widest:speed sum:length hops"),
        ("us-fares", "sum:fare widest:passengers sum:distance hops"),
        ("us-fares", "sum:fare sum:distance"),
        ("water-network", "sum:length widest:diameter hops"),
    ] {
        let graph = example(id);
        let mut points = 0;
        let criteria: Vec<Criterion> = criteria.split(' ').map(|text| text.parse().unwrap()).collect();
        let expected = fronts(&graph, 0, &bound(&graph, &criteria));
        let tuple = |values: &[Decimal]| -> Vec<_> {
            criteria.iter().zip(values).map(|(criterion, &value)| units(badness(criterion, value))).collect()
        };
        for ends in pairs(&graph, 0, 12) {
            let expected = &expected[ends.to as usize];
            let mut question = multicriteria::Question::new(ends, criteria.clone());
            let ask = |question: &_| {
                multicriteria::answer(&graph, question, &mut |_| {})
                    .unwrap()
                    .finding
                    .map_or(vec![], |found| found.front)
            };
            let front = ask(&question);
            assert_eq!(&front.iter().map(|point| tuple(&point.values)).collect::<Vec<_>>(), expected, "{id} {ends:?}");
            for point in &front {
                assert!(criteria.iter().zip(&point.values).all(|(by, &own)| value(&graph, by, &point.path) == own));
            }
            points += front.len();
            let Some(middle) = front.get(front.len() / 2) else { continue };

            let stages = sequential::answer(&graph, &sequential::Question::new(ends, criteria.clone()), &mut |_| {});
            let values: Vec<_> = stages.unwrap().finding.unwrap().stages.iter().map(|stage| stage.value).collect();
            assert_eq!(tuple(&values), expected[0]);

            // We turn the last of three or four criteria into a limit. The front must then be the non-dominated tuples
            // among those within the limit.
            if let last @ 2.. = criteria.len() - 1 {
                question.limits.push(multicriteria::Limit::new(question.criteria.remove(last), middle.values[last]));
                let within = expected.iter().filter(|own| own[last] <= tuple(&middle.values)[last]);
                let mut best: Vec<&[i64]> = vec![];
                for own in within.map(|own| &own[..last]) {
                    if !best.iter().any(|other| other.iter().zip(own).all(|(a, b)| a <= b)) {
                        best.push(own);
                    }
                }
                assert_eq!(ask(&question).iter().map(|point| tuple(&point.values)).collect::<Vec<_>>(), best);
            }
        }
        assert!(points > 12, "{id} has no trade-off");
    }
}

#[test]
fn the_least_deviant_path_has_the_closest_pair_of_bottlenecks() {
    for (id, column) in [("denver-streets", "grade"), ("us-fares", "fare"), ("water-network", "length")] {
        let graph = example(id);
        let expected = fronts(&graph, 0, &[Aim::Widest, Aim::Minimax].map(|aim| (aim, weights(&graph, column))));
        for ends in pairs(&graph, 0, 12) {
            let found = deviant::answer(&graph, &deviant::Question::new(ends, column), &mut |_| {}).unwrap().finding;
            let least = expected[ends.to as usize].iter().map(|pair| pair[0] + pair[1]).min();
            assert_eq!(found.ok().map(|found| units(found.deviation)), least, "{id} {ends:?}");
        }
    }
}

#[test]
fn near_shortest_paths_agree_with_a_bounded_depth_first_search() {
    for (id, column) in [("denver-streets", "length"), ("us-fares", "fare"), ("water-network", "length")] {
        let graph = example(id);
        let exits = exits(&graph);
        let lengths = weights(&graph, column);
        let mut listed = 0;
        let from_start = fronts(&graph, 0, &[(Aim::Sum, lengths.clone())]);
        let mut entries = vec![vec![]; exits.len()];
        for (from, exits) in exits.iter().enumerate() {
            exits.iter().for_each(|&(edge, to)| entries[to].push((edge, from)));
        }
        for ends in pairs(&graph, 0, 6) {
            let mut question = near::Question::new(ends, near::Weights::Plain(column.into()));
            question.top = Some(60);
            let Ok(found) = near::answer(&graph, &question, &mut |_| {}).unwrap().finding else {
                assert!(from_start[ends.to as usize].is_empty());
                continue;
            };
            let found: Vec<_> =
                found.paths.iter().map(|ranked| (units(ranked.centre), ranked.path.edges.len())).collect();
            // We search backward from the end for all paths that are no longer than the last listed path.
            let mut expected = vec![];
            let mut open = vec![(0, vec![ends.to as usize])];
            while let Some((length, path)) = open.pop() {
                let at = path[path.len() - 1];
                if at == 0 {
                    expected.push((length, path.len() - 1));
                    continue;
                }
                for &(edge, from) in entries[at].iter().filter(|(_, from)| !path.contains(from)) {
                    if let (Some(step), Some(rest)) = (lengths[edge], from_start[from].first())
                        && length + step + rest[0] <= found[found.len() - 1].0
                    {
                        open.push((length + step, [&path[..], &[from]].concat()));
                    }
                }
            }
            expected.sort();
            expected.truncate(60);
            assert_eq!(found, expected, "{id} {ends:?}");
            listed += found.len();
        }
        assert!(listed > 60, "{id}");
    }
}

#[test]
fn a_pipe_may_move_as_far_as_its_tolerance_and_no_further() {
    let graph = example("water-network");
    for (objective, aim, column) in
        [(tolerance::Objective::Widest, Aim::Widest, "diameter"), (tolerance::Objective::Shortest, Aim::Sum, "length")]
    {
        for ends in pairs(&graph, 0, 2) {
            let mut question = tolerance::Question::new(Some(ends), column);
            question.objective = objective;
            let found = tolerance::answer(&graph, &question, &mut |_| {}).unwrap().finding.unwrap();
            let holds = |edge: EdgeId, change: i64| {
                let mut weights = weights(&graph, column);
                weights[edge as usize] = weights[edge as usize].map(|weight| weight + change);
                let along = found.path.iter().flat_map(|path| &path.edges).map(|&edge| weights[edge as usize].unwrap());
                let own = if aim == Aim::Sum { along.sum() } else { -along.min().unwrap() };
                own == fronts(&graph, 0, &[(aim, weights)])[ends.to as usize][0][0]
            };
            assert!(!found.limits.is_empty());
            for limit in &found.limits {
                for (room, sign) in [(limit.down, -1), (limit.up, 1)] {
                    let room = room.map(units);
                    assert!(
                        room.is_none_or(|room| holds(limit.edge, sign * room) && !holds(limit.edge, sign * (room + 1)))
                    );
                }
            }
        }
    }
}

#[test]
fn the_feeder_s_median_paths_are_the_best_of_all_its_paths() {
    let graph = example("feeder");
    let lengths = [(Aim::Sum, weights(&graph, "length"))];
    let size = graph.vertex_count();
    let row = |from| fronts(&graph, from, &lengths).iter().map(|front| front[0][0]).collect();
    let between: Vec<Vec<i64>> = (0..size as VertexId).map(row).collect();
    let loads = graph.vertex_column("load").unwrap().numbers().unwrap();
    let loads: Vec<_> = loads.iter().map(|load| units(load.unwrap_or_default())).collect();
    let mut expected = vec![];
    for (one, other) in (0..size).flat_map(|one| (0..=one).map(move |other| (one, other))) {
        let length = between[one][other];
        let cost = (0..size).map(|vertex| loads[vertex] * (between[vertex][one] + between[vertex][other] - length) / 2);
        if length <= units(300.into()) {
            expected.push((Decimal::new(cost.sum::<i64>().into(), 2 * SCALE), Decimal::new(length.into(), SCALE)));
        }
    }
    expected.sort();

    let mut question = median::Question::new("length", "load");
    (question.max_length, question.top) = (Some(300.into()), 200);
    let found = median::answer(&graph, &question, &mut |_| {}).unwrap().finding.unwrap();
    assert_eq!(found.paths.iter().map(|ranked| (ranked.cost, ranked.length)).collect::<Vec<_>>(), expected[..200]);
    let curve = median::curve(&graph, &question, &mut |_| {}).unwrap().finding.unwrap();
    assert!(curve.complete && curve.steps.contains(&[expected[0].1, expected[0].0]));
}

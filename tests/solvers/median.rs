//! Median paths, fronts and curves against brute force.

use pathlens::graph::generate::Rng;
use pathlens::graph::{Decimal, Graph, Path};
use pathlens::query::median::{Question, answer, curve, front, steps_to_path};
use proptest::prelude::*;

use crate::common::trees::{Priced, every_path, question, tree, trees};
use crate::common::{number, seeded};

fn tenths(units: i64) -> Decimal {
    Decimal::new(units.into(), 1)
}

fn check_ranking(graph: &Graph, all: &[Priced], question: &Question) {
    let found = answer(graph, question, &mut |_| {}).unwrap().finding.unwrap();
    let fitting = all.iter().filter(|priced| question.max_length.is_none_or(|limit| tenths(priced.length) <= limit));
    let expected =
        fitting.take(question.top).map(|priced| (tenths(priced.costs[0]), tenths(priced.length), priced.ends));
    let listed = found.paths.iter().map(|ranked| (ranked.cost, ranked.length, checked_ends(graph, &ranked.path)));
    assert_eq!(listed.collect::<Vec<_>>(), expected.collect::<Vec<_>>());
    assert_eq!(Some(found.diameter), all.iter().map(|priced| tenths(priced.length)).max());
    assert!(found.complete);
}

/// Checks that the path follows its edges and never turns back, and returns its ends. In a tree, it is then the only
/// path between them.
fn checked_ends(graph: &Graph, path: &Path) -> [u32; 2] {
    assert_eq!(*path, Path::along(graph.edges(), path.vertices[0], path.edges.clone()));
    assert!(path.edges.windows(2).all(|pair| pair[0] != pair[1]));
    [path.vertices[0], path.vertices[path.edges.len()]]
}

fn limits() -> impl Strategy<Value = Option<Decimal>> {
    proptest::option::weighted(0.8, (0..400i128).prop_map(|hundredths| Decimal::new(hundredths * hundredths / 400, 2)))
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn the_ranking_is_the_brute_force_order(graph in trees(), limit in limits(), top in 1..12usize) {
        let all = every_path(&graph);
let mut question = question();
        question.max_length = limit;
        for count in [1, top, top * top, usize::MAX] {
            question.top = count;
            check_ranking(&graph, &all, &question);
        }
    }

    #[test]
    fn the_front_is_every_non_dominated_pair(graph in trees(), limit in limits()) {
        let mut question = question();
        question.max_length = limit;
        let mut all = every_path(&graph);
        all.retain(|priced| limit.is_none_or(|limit| tenths(priced.length) <= limit));
        let beats = |a: [i64; 2], b: [i64; 2]| a != b && a[0] <= b[0] && a[1] <= b[1];
        let mut best: Vec<_> = all.iter().filter(|p| !all.iter().any(|q| beats(q.costs, p.costs))).collect();
        best.dedup_by_key(|priced| priced.costs);
        // A point is unsupported when it lies strictly above the segment between two others.
        let is_under = |[x, y]: [i64; 2], [a, b]: [i64; 2], [c, d]: [i64; 2]| {
            a < x && x < c && (y - b) * (c - a) > (d - b) * (x - a)
        };
        let expected = best.iter().map(|p| {
            let supported = !best.iter().any(|left| best.iter().any(|right| is_under(p.costs, left.costs, right.costs)));
            (p.costs.map(tenths), tenths(p.length), p.ends, supported)
        });
        let found = front(&graph, &question, "jobs", &mut |_| {}).unwrap().finding.unwrap();
        let points = found.points.iter().map(|p| (p.values, p.length, checked_ends(&graph, &p.path), p.supported));
        prop_assert_eq!(points.collect::<Vec<_>>(), expected.collect::<Vec<_>>());
        prop_assert!(found.complete);
    }

    #[test]
    fn the_curve_has_every_step(graph in trees()) {
        let mut all: Vec<_> = every_path(&graph).iter().map(|priced| [priced.length, priced.costs[0]]).collect();
        all.sort_unstable();
        all.dedup_by(|later, kept| later[1] >= kept[1]);
        let found = curve(&graph, &question(), &mut |_| {}).unwrap().finding.unwrap();
        prop_assert_eq!(found.steps, all.iter().map(|step| step.map(tenths)).collect::<Vec<_>>());
        prop_assert!(found.complete);
    }

    #[test]
    fn following_the_steps_costs_what_the_path_costs(graph in trees(), limit in limits()) {
        let mut question = question();
        question.max_length = limit;
        let found = answer(&graph, &question, &mut |_| {}).unwrap().finding.unwrap();
        let best = &found.paths[0];
let mut total = Decimal::ZERO;
        let steps = steps_to_path(&graph, &found.tree, &best.path);
        for (start, demand) in (0..).zip(graph.vertex_column("homes").unwrap().numbers().unwrap().iter()) {
            let mut at = start;
            while let Some(link) = steps[at as usize] {
                let length = crate::common::weight(&graph, "km", link.edge).unwrap();
                total = total.checked_add(length.checked_mul(demand.unwrap_or_default()).unwrap()).unwrap();
                at = link.to;
            }
            prop_assert!(best.path.vertices.contains(&at));
        }
        prop_assert_eq!(total, best.cost);
    }
}

/// On a star, a path's cost is the total of length × demand over all edges, minus that of its own one or two edges.
#[test]
fn a_star_with_thousands_of_arms_in_one_sweep_is_ranked_exactly() {
    let rng = &mut Rng::new(3);
    let spokes: Vec<_> = (0..2_400).map(|_| (rng.between(1, 90_000), rng.between(1, 9))).collect();
    let lengths = spokes.iter().zip(1..).map(|(&(length, _), leaf)| (0, leaf, length));
    let graph = tree(lengths.collect(), [(0, 0)].into_iter().chain(spokes.iter().map(|s| (s.1, 0))).collect());
    let mut savings = vec![0];
    for (at, &(length, demand)) in spokes.iter().enumerate() {
        let partners = spokes[..at].iter().chain(&[(0, 0)]).filter(|partner| partner.0 + length <= 90_000);
        savings
            .extend(partners.map(|partner| length * demand + partner.0 * partner.1).filter(|&saved| saved > 740_000));
    }
    assert!(savings.len() > 3_000, "the cut-off above must leave enough paths");
    savings.sort_unstable();
    let total: i64 = spokes.iter().map(|(length, demand)| length * demand).sum();
    let mut question = question();
    (question.max_length, question.top) = (Some(number("9000")), 3_000);
    let found = answer(&graph, &question, &mut |_| {}).unwrap().finding.unwrap();
    let expected: Vec<_> = savings.iter().rev().take(3_000).map(|saved| tenths(total - saved)).collect();
    assert!(found.paths.iter().map(|ranked| ranked.cost).eq(expected));
}

fn chain(size: u32) -> Graph {
    tree((1..size).map(|to| (to - 1, to, 10)).collect(), vec![(1, 1); size as usize])
}

#[test]
fn a_long_chain_needs_no_deep_stack() {
    let solve = || {
        let mut question = question();
        question.max_length = Some(1_000.into());
        answer(&chain(100_001), &question, &mut |_| {}).unwrap().finding.unwrap().paths.remove(0)
    };
    let best = std::thread::Builder::new().stack_size(128 << 10).spawn(solve).unwrap().join().unwrap();
    assert_eq!((best.cost, best.path.vertices[0]), ((49_500i64 * 49_501).into(), 49_500));
}

#[test]
fn a_list_too_large_to_hold_is_cut_and_says_so() {
    let mut question = question();
    question.top = 5_000;
    let found = answer(&chain(5_000), &question, &mut |_| {}).unwrap().finding.unwrap();
    assert!(!found.complete && (2_000..3_000).contains(&found.paths.len()));
    assert_eq!(found.paths[0].cost, Decimal::ZERO);
}

#[test]
fn a_large_curve_is_sampled_exactly() {
    let found = curve(&chain(20_001), &question(), &mut |_| {}).unwrap().finding.unwrap();
    assert!(!found.complete && found.steps.len() > 8);
    assert_eq!([found.steps[0][0], found.steps[found.steps.len() - 1][1]], [Decimal::ZERO; 2]);
    for [length, cost] in found.steps {
        let off_path = 20_000 - length.to_f64() as i64;
        let triangle = |side: i64| side * (side + 1) / 2;
        assert_eq!(cost, (triangle(off_path / 2) + triangle(off_path - off_path / 2)).into());
    }
}

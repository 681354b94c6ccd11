//! Pareto fronts against the non-dominated pairs of every simple path.

use pathlens::graph::generate::Shape;
use pathlens::graph::{Column, Decimal, Edge, Graph, Path, Texts};
use pathlens::query::pareto::{Finding, Question, answer};
use pathlens::query::{Aim, Criterion, Ends, NoPath, WorkLimit, multicriteria, sequential};
use proptest::prelude::*;

use crate::common::trade_offs::*;
use crate::common::{ENDS, all_paths, ends, seeded, sketch};

fn find(graph: &Graph, question: &Question) -> Finding {
    answer(graph, question, &mut |_| {}).unwrap().finding.unwrap()
}

fn values(graph: &Graph, criteria: &[Criterion; 2], path: &Path) -> [Decimal; 2] {
    criteria.each_ref().map(|criterion| value(graph, criterion, path))
}

/// Returns each point's values and number of edges.
fn summary(finding: &Finding) -> Vec<([Decimal; 2], usize)> {
    finding.front.iter().map(|point| (point.values, point.path.edges.len())).collect()
}

fn check(graph: &Graph, question: &Question, steps: u64) {
    let criteria = &question.criteria;
    let mut paths = all_paths(graph, question.ends, &columns(criteria));
    paths.retain(|path| respects(&question.avoid, path));
    let mut general = multicriteria::Question::new(question.ends, criteria.to_vec());
    general.avoid = question.avoid.clone();
    let cut = multicriteria::answer_within(graph, &general, WorkLimit::Steps(steps), &mut |_| {}).unwrap();
    let Ok(finding) = answer(graph, question, &mut |_| {}).unwrap().finding else {
        return assert!(paths.is_empty() && cut.finding.is_err());
    };
    let bad = |values: [Decimal; 2]| [0, 1].map(|part| badness(&criteria[part], values[part]));
    let mut ranked: Vec<_> = paths.iter().map(|path| (values(graph, criteria, path), path.edges.len())).collect();
    ranked.sort_by_key(|&(values, edges)| (bad(values), edges));
    // In this order, a pair is dominated or repeated unless its second value beats all before it.
    ranked.dedup_by(|next, kept| bad(next.0)[1] >= bad(kept.0)[1]);
    assert!(finding.complete);
    assert_eq!(summary(&finding), ranked);
    for point in &finding.front {
        assert!(paths.contains(&point.path));
        assert_eq!(values(graph, criteria, &point.path), point.values);
    }

    for bounded in 0..2 {
        let limits = paths.iter().take(8).map(|path| value(graph, &criteria[bounded], path));
        for limit in limits.chain([-1000, 1000].map(Decimal::from)) {
            let within = |&index: &usize| bad(ranked[index].0)[bounded] <= badness(&criteria[bounded], limit);
            let best = (0..ranked.len()).filter(within).min_by_key(|&index| bad(ranked[index].0)[1 - bounded]);
            assert_eq!(finding.best_within(criteria, bounded, limit), best);
        }
    }

    let stretch = cut.finding.unwrap();
    let whole: Vec<_> = finding.front.iter().map(|point| &point.path).collect();
    let part: Vec<_> = stretch.front.iter().map(|point| &point.path).collect();
    assert!(whole.starts_with(&part) || whole.ends_with(&part));
    assert!(!stretch.complete || part == whole);
    assert_eq!(cut.notes.iter().any(|note| note.contains("reached its limit")), !stretch.complete);
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn agrees_with_brute_force(
        graph in graphs_with_fees(0),
        criteria in [criteria(AIMS), criteria(AIMS)],
        avoid in avoids(),
        steps in 0..150u64,
    ) {
        let mut question = Question::new(ENDS, criteria);
        question.avoid = avoid;
        check(&graph, &question, steps);
    }

    #[test]
    fn a_cache_answers_as_if_afresh(
        graph in graphs_with_fees(0),
        criteria in [criteria(AIMS), criteria(AIMS), criteria(AIMS)],
        avoid in avoids(),
        turns in proptest::collection::vec((0..4u32, 0..4u32, 1..3usize, any::<bool>()), 6),
    ) {
        let mut cache = multicriteria::Cache::default();
        for (from, to, second, avoiding) in turns {
            let mut question = multicriteria::Question::new(Ends { from, to }, [0, second].map(|index| criteria[index].clone()).into());
            question.avoid = if avoiding { avoid.clone() } else { Default::default() };
            let afresh = multicriteria::answer(&graph, &question, &mut |_| {});
            prop_assert_eq!(cache.answer(&graph, &question, Default::default(), &mut |_| {}), afresh);
        }
    }

    #[test]
    fn takes_negative_weights_outside_sums(
        graph in graphs_with_fees(-4),
        criteria in [criteria(&AIMS[1..]), criteria(&AIMS[1..])],
    ) {
        check(&graph, &Question::new(ENDS, criteria), 0);
    }
}

#[test]
fn every_pair_of_aims_agrees_with_brute_force_on_longer_fronts() {
    let shapes = [Shape::Grid { rows: 4, columns: 4 }, Shape::Random { vertices: 16, edges: 44, one_way: true }];
    let pairs = AIMS.iter().flat_map(|&first| AIMS.iter().map(move |&second| (first, second)));
    for (seed, (first, second)) in (0..150).zip(pairs.cycle()) {
        let graph = generated(shapes[seed as usize % 2], [3, 12, 500][seed as usize % 3], seed);
        let mut criteria = [Criterion::new(first, "a"), Criterion::new(second, "b")];
        criteria[0].stop_cost = (seed % 4 == 0).then(|| "fee".to_owned());
        check(&graph, &Question::new(Ends { from: 0, to: 15 }, criteria), seed * 5);
    }
}

#[test]
fn the_guided_sweep_agrees_with_optimising_afresh_at_each_threshold() {
    let graph = generated(Shape::Grid { rows: 25, columns: 25 }, 300, 3);
    let mut question = Question::new(Ends { from: 130, to: 494 }, parse(["sum:a", "widest:b"]));
    question.criteria[0].stop_cost = Some("fee".into());
    let mut afresh = sequential::Question::new(question.ends, question.criteria.to_vec());
    let mut expected = Vec::new();
    while let Ok(best) = sequential::answer(&graph, &afresh, &mut |_| {}).unwrap().finding {
        let width = best.stages[1].value;
        expected.push(([best.stages[0].value, width], best.path.edges.len()));
        let edges = 0..graph.edges().len() as u32;
        afresh.avoid.edges = edges.filter(|&edge| crate::common::weight(&graph, "b", edge) <= Some(width)).collect();
    }
    assert!(expected.len() > 10);
    assert_eq!(summary(&find(&graph, &question)), expected);
}

#[test]
fn an_exponential_front_is_cut_and_reports_progress() {
    // Each pair of parallel edges adds 2^i to one sum or to the other, so all 2^40 paths are on the front.
    let edges = (0..80).map(|edge| Edge { from: edge / 2, to: edge / 2 + 1, one_way: true }).collect();
    let side = |name: &str, side: i64| {
        Column::of_integers(name, &Vec::from_iter((0..80i64).map(|e| ((e + side) % 2) << (39 - e / 2))))
    };
    let ids = (0..=40).map(|id| id.to_string()).collect();
    let graph = Graph::new(ids, edges, vec![], vec![side("a", 0), side("b", 1)]).unwrap();
    let question = Question::new(Ends { from: 0, to: 40 }, parse(["sum:a", "sum:b"]));
    let mut shares = Vec::new();
    let finding = answer(&graph, &question, &mut |share| shares.push(share)).unwrap().finding.unwrap();
    assert!(!finding.complete && finding.front.len() > 1000);
    assert!((0..).zip(&finding.front).all(|(a, point)| point.values == [a.into(), ((1 << 40) - 1 - a).into()]));
    assert!(!shares.is_empty() && shares.is_sorted());
}

#[test]
fn airlines_can_be_avoided() {
    let plain = sketch("s>t 721 23, s>j 400 20, j>t 307 30");
    let airlines = Column::of_texts("airline", ["Cedar", "Dune", "Dune"].into_iter().collect::<Texts>());
    let graph = with_edge_columns(&plain, [airlines]);
    let mut question = Question::new(ends(&graph, "s", "t"), parse(["sum:a", "widest:b"]));
    let (via, direct) = (([707.into(), 20.into()], 2), ([721.into(), 23.into()], 1));
    assert_eq!(summary(&find(&graph, &question)), [via, direct]);
    question.avoid.values.push(("airline".into(), "Dune".into()));
    assert_eq!(summary(&find(&graph, &question)), [direct]);
    question.avoid.values.push(("airline".into(), "Cedar".into()));
    assert_eq!(answer(&graph, &question, &mut |_| {}).unwrap().finding, Err(NoPath::Avoided));
}

#[test]
fn the_largest_weights_do_not_overflow() {
    let most = "999999999999999999";
    let graph = sketch(&format!("s-m {most} -{most}, m-t {most} {most}, s-t 0 {most}, s-t {most} -{most}, m-t 0 0"));
    for second in [Aim::Widest, Aim::Minimax, Aim::Range] {
        for &first in AIMS {
            let criteria = [Criterion::new(first, "a"), Criterion::new(second, "b")];
            check(&graph, &Question::new(ends(&graph, "s", "t"), criteria), 0);
        }
    }
}

//! Marking, against brute force on awkward graphs.

mod generated;
mod wording;
mod working;

use pathlens::document::{Document, Panel, Settings, TradeOffMode};
use pathlens::graph::{Decimal, Edge, EdgeId, Graph, Path};
use pathlens::layout::Placement;
use pathlens::problems::teacher;
use pathlens::problems::teaching::exercise::{Attempt, ExerciseError, ExerciseSpec, Kind, Solution, Task, Verdict};
use pathlens::query::near::{Attitude, Weights};
use pathlens::query::tolerance::{self, Objective};
use pathlens::query::{Aim, Criterion, Ends};
use proptest::prelude::*;

use crate::common::trade_offs::{
    AIMS, STAGE_AIMS, avoids, badness, columns, criteria, graphs_with_fees, respects, value,
};
use crate::common::trees::{every_path, trees};
use crate::common::{ENDS, all_paths, column, graphs, number, seeded, weight};

fn document(graph: &Graph, panel: Panel, ask: impl FnOnce(&mut Settings)) -> Document {
    let mut document = Document::from_graph("", graph.clone(), Placement::default());
    let settings = &mut document.settings;
    (settings.panel, settings.from, settings.to) = (panel, Some(ENDS.from), Some(ENDS.to));
    ask(settings);
    document
}

fn generate(spec: ExerciseSpec) -> Result<Document, ExerciseError> {
    teacher(spec.problem).exercises.unwrap().generator.generate(spec)
}

fn pose(document: &Document) -> Result<Task, ExerciseError> {
    Ok((teacher(document.settings.panel).exercises.unwrap().puzzle)(document)?.task())
}

fn solve(document: &Document) -> Result<Solution, ExerciseError> {
    Ok((teacher(document.settings.panel).exercises.unwrap().puzzle)(document)?.solution())
}

fn mark(document: &Document, attempt: &Attempt) -> Result<Verdict, ExerciseError> {
    (teacher(document.settings.panel).exercises.unwrap().puzzle)(document)?.mark(attempt)
}

fn accepts(document: &Document, attempt: Attempt) -> bool {
    mark(document, &attempt).unwrap().correct
}

/// Exactly the paths that `is_right` are accepted, the solution among them; with none, there is no task.
fn check(document: &Document, paths: &[Path], is_right: impl Fn(&Path) -> bool) {
    if !paths.iter().any(&is_right) {
        return assert!(matches!(pose(document), Err(ExerciseError::NoPath(_))));
    }
    for path in paths {
        assert_eq!(accepts(document, Attempt::Path(path.clone())), is_right(path), "{path:?}");
    }
    assert!(accepts(document, solve(document).unwrap().attempt));
}

fn scores(graph: &Graph, criteria: &[Criterion], path: &Path) -> Vec<Decimal> {
    criteria.iter().map(|criterion| badness(criterion, value(graph, criterion, path))).collect()
}

/// The limit as a student reads it from the prompt.
fn budget(document: &Document) -> Option<Decimal> {
    let prompt = pose(document).ok()?.prompt.replace('−', "-");
    let (_, rest) = prompt.split_once("at most ").or(prompt.split_once("at least ")).unwrap();
    Some(number(rest.split(' ').next().unwrap().trim_end_matches('.')))
}

fn reweighted(graph: &Graph, edge: EdgeId, new: Decimal) -> Graph {
    let weights =
        (0..graph.edges().len() as EdgeId).map(|id| if id == edge { Some(new) } else { weight(graph, "a", id) });
    let ids = (0..graph.vertex_count() as u32).map(|vertex| graph.id(vertex)).collect();
    Graph::new(ids, graph.edges().to_vec(), vec![], vec![column("a", weights)]).unwrap()
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn every_least_deviant_path_is_accepted(graph in graphs(-3)) {
        let paths = all_paths(&graph, ENDS, &["a"]);
        let range = [Criterion::new(Aim::Range, "a")];
        let best = paths.iter().map(|path| scores(&graph, &range, path)).min();
        let document = document(&graph, Panel::Deviant, |settings| settings.deviant.weight = "a".into());
        check(&document, &paths, |path| Some(scores(&graph, &range, path)) == best);
    }

    #[test]
    fn every_path_best_in_order_is_accepted(
        graph in graphs_with_fees(0),
        order in proptest::collection::vec(criteria(STAGE_AIMS), 2..=3),
        avoid in avoids(),
    ) {
        let paths = all_paths(&graph, ENDS, &columns(&order));
        let best = paths.iter().filter(|path| respects(&avoid, path)).map(|path| scores(&graph, &order, path)).min();
        let document = document(&graph, Panel::TradeOffs, |Settings { trade_offs: asked, .. }| {
            (asked.mode, asked.criteria, asked.avoid) = (TradeOffMode::Sequential, order.clone(), avoid.clone());
        });
        check(&document, &paths, |path| respects(&avoid, path) && Some(scores(&graph, &order, path)) == best);
    }

    #[test]
    fn the_best_within_budget_is_accepted(graph in graphs_with_fees(0), pair in [criteria(AIMS), criteria(AIMS)]) {
        let paths = all_paths(&graph, ENDS, &columns(&pair));
        let document = document(&graph, Panel::TradeOffs, |settings| settings.trade_offs.criteria = pair.to_vec());
        let limit = budget(&document).map(|budget| badness(&pair[0], budget));
        prop_assert_eq!(limit.is_some(), !paths.is_empty());
        let within = |path: &Path| {
            let both = scores(&graph, &pair, path);
            (Some(both[0]) <= limit).then_some(both[1])
        };
        let best = paths.iter().filter_map(within).min();
        check(&document, &paths, |path| best.is_some() && within(path) == best);
    }

    #[test]
    fn every_path_that_ties_for_the_place_is_accepted(graph in graphs(0), top in 1..5usize, optimist: bool) {
        let ids = (0..graph.vertex_count() as u32).map(|vertex| graph.id(vertex)).collect();
        let part = |name, edge| weight(&graph, name, edge);
        let highs = (0..graph.edges().len() as EdgeId).map(|edge| part("a", edge)?.checked_add(part("b", edge)?));
        let parts = vec![graph.edge_columns()[0].clone(), column("high", highs)];
        let graph = Graph::new(ids, graph.edges().to_vec(), vec![], parts).unwrap();
        let document = document(&graph, Panel::Near, |Settings { near, .. }| {
            (near.weights, near.top) = (Weights::Interval { low: "a".into(), high: "high".into() }, Some(top));
            near.attitude = if optimist { Attitude::Optimist } else { Attitude::Pessimist };
        });
        let key = |path: &Path| {
            let [low, high] = ["a", "high"].map(|name| value(&graph, &Criterion::new(Aim::Sum, name), path));
            (low.checked_add(high), if optimist { low.checked_sub(high) } else { high.checked_sub(low) })
        };
        let mut paths = all_paths(&graph, ENDS, &["high"]);
        paths.sort_by_key(key);
        let prompt = pose(&document).map(|task| task.prompt).unwrap_or_default();
        let place = ["the best", "the second", "the third"].iter().position(|place| prompt.contains(place));
        prop_assert_eq!(place == Some(0), paths.len() == 1);
        check(&document, &paths, |path| key(path) == key(&paths[place.unwrap()]));
    }

    #[test]
    fn the_accepted_interval_is_where_the_named_path_stays_optimal(graph in graphs(0), choice in 0..3usize) {
        let objective = [Objective::Widest, Objective::Minimax, Objective::Shortest][choice];
        let aim = [Aim::Widest, Aim::Minimax, Aim::Sum][choice];
        let document = document(&graph, Panel::Tolerances, |Settings { tolerances, .. }| {
            (tolerances.weight, tolerances.objective) = ("a".into(), objective);
        });
        let paths = all_paths(&graph, ENDS, &["a"]);
        prop_assume!(!paths.is_empty());
        let Kind::Interval { edge } = pose(&document).unwrap().kind else { panic!() };
        let Attempt::Interval { low, high } = solve(&document).unwrap().attempt else { panic!() };
        let mut question = tolerance::Question::new(Some(ENDS), "a");
        question.objective = objective;
        let fixed = tolerance::answer(&graph, &question, &mut |_| {}).unwrap().finding.unwrap().path.unwrap();
        let holds = |new: Decimal| {
            let graph = reweighted(&graph, edge, new);
            let goal = [Criterion::new(aim, "a")];
            paths.iter().all(|path| scores(&graph, &goal, path) >= scores(&graph, &goal, &fixed))
        };
        let past = |end: Decimal, step| end.checked_add(number(step)).unwrap();
        let floor = if aim == Aim::Sum { Decimal::ZERO } else { number("-99") };
        prop_assert!(holds(low.unwrap_or(floor)) && holds(high.unwrap_or(number("99"))));
        prop_assert!(low.is_none_or(|low| low == floor || !holds(past(low, "-0.01"))));
        prop_assert!(high.is_none_or(|high| !holds(past(high, "0.01"))));
        let nudged = |end: Option<Decimal>| Some(past(end.unwrap_or_default(), "0.01"));
        let attempts = [(low, high), (nudged(low), high), (low, nudged(high))];
        let verdicts = attempts.map(|(low, high)| accepts(&document, Attempt::Interval { low, high }));
        prop_assert_eq!(verdicts, [true, false, false]);
        for (low, high) in &attempts[1..] {
            let Verdict { explanation, working, .. } = mark(&document, &Attempt::Interval { low: *low, high: *high }).unwrap();
            let working = working.unwrap();
            let (_, tried) = working.scene.trial.unwrap();
            prop_assert_eq!(working.lines[0].contains("none beats it"), holds(tried));
            prop_assert_eq!(explanation.contains("another path is better"), !holds(tried));
        }
    }
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn every_median_path_is_accepted(tree in trees(), limit in 0..30i64) {
        let document = document(&tree, Panel::Median, |Settings { median, .. }| {
            (median.demand, median.max_length) = ("homes".into(), Some(Decimal::new(limit.into(), 1)));
        });
        let two_way: Vec<_> = tree.edges().iter().map(|edge| Edge { one_way: false, ..*edge }).collect();
        let ids = (0..tree.vertex_count() as u32).map(|vertex| tree.id(vertex)).collect();
        let bare = Graph::new(ids, two_way, vec![], vec![]).unwrap();
        let priced = every_path(&tree);
        let best = priced.iter().find(|path| path.length <= limit).unwrap().costs[0];
        for path in &priced {
            let clicked = all_paths(&bare, Ends { from: path.ends[1], to: path.ends[0] }, &[]).remove(0);
            prop_assert_eq!(accepts(&document, Attempt::Path(clicked)), path.length <= limit && path.costs[0] == best);
        }
        prop_assert!(accepts(&document, solve(&document).unwrap().attempt));
    }
}

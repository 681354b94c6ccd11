//! Checks upgrades against their definition: make one edge infinitely good, and compare all paths.

use pathlens::graph::{Decimal, EdgeId};
use pathlens::query::tolerance::{Objective, Question, upgrades};
use proptest::prelude::*;

use crate::common::{ENDS, all_paths, graphs, seeded, weight};

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn each_upgrade_reaches_what_brute_force_finds(graph in graphs(-2), is_minimax: bool) {
        let paths = all_paths(&graph, ENDS, &["a"]);
let sign = if is_minimax { -1 } else { 1 };
        let tenths = |value: Decimal| sign * value.units_at(1).unwrap();
        let best_with = |perfect: Option<EdgeId>| {
            let width = |edge: &EdgeId| if Some(*edge) == perfect { i128::MAX } else { tenths(weight(&graph, "a", *edge).unwrap()) };
            paths.iter().map(|path| path.edges.iter().map(width).min().unwrap()).max()
        };
        let expected = best_with(None).map(|best| {
            let all = (0..graph.edges().len() as EdgeId).map(|edge| (edge, best_with(Some(edge)).unwrap()));
            let mut gains: Vec<_> = all.filter(|gain| gain.1 > best).collect();
            gains.sort_by_key(|&(edge, reaches)| (-reaches, edge));
            gains
        });
        let mut question = Question::new(Some(ENDS), "a");
        question.objective = if is_minimax { Objective::Minimax } else { Objective::Widest };
        let found = upgrades(&graph, &question).unwrap().finding.ok();
        let found = found.map(|found| found.iter().map(|upgrade| (upgrade.edge, upgrade.reaches.map_or(i128::MAX, tenths))).collect());
        prop_assert_eq!(found, expected);
    }
}

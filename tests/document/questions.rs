//! The questions that settings give.

use pathlens::document::{Settings, TradeOffMode};
use pathlens::query::Ends;
use pathlens::query::near::Weights;
use pathlens::query::tolerance::Objective;

fn complete_settings() -> Settings {
    let mut settings = Settings::default();
    settings.set_ends(Some(Ends { from: 0, to: 1 }));
    settings.deviant.weight = "km".into();
    settings.trade_offs.criteria = ["sum:fare", "hops", "sum:km"].map(|text| text.parse().unwrap()).into();
    settings.tolerances.weight = "km".into();
    settings.near.weights = Weights::Plain("km".into());
    settings.median.length = "km".into();
    settings.median.demand = "people".into();
    settings
}

fn possible_questions(settings: &Settings) -> Vec<&'static str> {
    let questions = [
        ("deviant", settings.deviant_question().is_some()),
        ("pareto", settings.pareto_question().is_some()),
        ("sequential", settings.sequential_question().is_some()),
        ("tolerance", settings.tolerance_question().is_some()),
        ("near", settings.near_question().is_some()),
        ("median", settings.median_question().is_some()),
    ];
    questions.into_iter().filter(|&(_, exists)| exists).map(|(name, _)| name).collect()
}

#[test]
fn only_the_median_and_the_spanning_tree_need_no_ends() {
    let mut settings = complete_settings();
    assert_eq!(possible_questions(&settings).len(), 6);
    settings.to = None;
    assert_eq!(possible_questions(&settings), ["median"]);
    settings.tolerances.objective = Objective::Tree;
    assert_eq!(possible_questions(&settings), ["tolerance", "median"]);
}

#[test]
fn there_is_no_question_while_a_column_is_not_chosen() {
    let mut settings = complete_settings();
    settings.deviant.weight.clear();
    settings.trade_offs.criteria[0].column.clear();
    settings.tolerances.weight.clear();
    settings.near.weights = Weights::Interval { low: "km".into(), high: String::new() };
    settings.median.demand.clear();
    assert!(possible_questions(&settings).is_empty());
}

#[test]
fn the_front_takes_the_traded_criteria_and_the_stages_take_all() {
    let mut settings = complete_settings();
    assert_eq!(settings.pareto_question().unwrap().criteria, settings.trade_offs.criteria[..2]);
    settings.trade_offs.mode = TradeOffMode::Sequential;
    assert_eq!(settings.sequential_question().unwrap().criteria, settings.trade_offs.criteria);
}

#[test]
fn a_limit_adds_the_stop_cost_of_the_criterion_on_the_same_total() {
    let mut settings = complete_settings();
    settings.trade_offs.criteria[0].stop_cost = Some("fee".into());
    settings.trade_offs.limits = ["sum:fare=500", "sum:km=90"].map(|text| text.parse().unwrap()).into();
    let limits = settings.pareto_question().unwrap().limits;
    let stop_costs: Vec<_> = limits.iter().map(|limit| limit.criterion.stop_cost.as_deref()).collect();
    assert_eq!(stop_costs, [Some("fee"), None]);
}

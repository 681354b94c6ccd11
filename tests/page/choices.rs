//! A choice on the screen belongs to its question, and a control changes only what it says.

use pathlens::controls::{Input, Kind};
use pathlens::query::Aim;

use super::browser::Tab;

impl Tab {
    /// What the legend calls the path that is drawn.
    fn drawn_path_name(&self) -> &str {
        &self.screen.canvas.drawing.painting.0.legend[0].meaning
    }

    fn criteria(&self) -> Vec<String> {
        self.page.document().settings.trade_offs.criteria.iter().map(ToString::to_string).collect()
    }
}

#[test]
fn only_the_best_path_is_called_the_median_path() {
    let mut tab = Tab::at("example=valley");
    assert_eq!(tab.drawn_path_name(), "Median path");
    tab.give("The best paths in order", Input::Pick(1)).settle();
    assert_eq!(tab.drawn_path_name(), "Path 2");
    tab.give("Length limit", Input::Number(Some(15.into()))).settle();
    assert_eq!(tab.drawn_path_name(), "Median path");
}

#[test]
fn a_chosen_near_shortest_path_is_dropped_with_its_question() {
    let mut tab = Tab::at("example=commute");
    tab.give("Paths in order", Input::Pick(1)).settle();
    assert_eq!(tab.drawn_path_name(), "Path 2");
    tab.press("Swap start and end").settle();
    assert_eq!(tab.drawn_path_name(), "Path 1");
}

#[test]
fn trading_one_more_criterion_keeps_the_later_sequential_ones() {
    let mut document = Tab::at("example=fourteen-cities").page.document().clone();
    let later = ["minimax:fare", "hops"].map(|criterion| criterion.parse().unwrap());
    document.settings.trade_offs.criteria.extend(later);

    let mut tab = Tab::opening(&document);
    let chip = tab.control("Also trade hours");
    tab.press("Also trade hours").settle();
    assert!(tab.widgets().iter().all(|widget| widget.id() != chip.id()), "another control inherits the focus");
    assert_eq!(tab.criteria(), ["sum:fare", "widest:baggage", "sum:hours", "minimax:fare", "hops"]);
    tab.press("Also trade number of flights").settle();
    assert_eq!(tab.criteria(), ["sum:fare", "widest:baggage", "sum:hours", "hops", "minimax:fare"]);
    assert_eq!(tab.page.document().settings.trade_offs.active_criteria().last().unwrap().aim, Aim::Hops);
}

#[test]
fn the_columns_of_a_median_front_are_headed_as_costs() {
    let mut document = Tab::at("example=valley").page.document().clone();
    document.settings.median.second_demand = Some("residents".into());
    let table = Tab::opening(&document).control("Paths on the front");
    let Kind::Table { rows, .. } = table.kind() else { panic!("it is no table") };
    assert_eq!(rows.0.headers[2], "Cost for residents (residents·km)");
}

//! The step-through: folding, links, the clicker, pointing, and taking turns.

use pathlens::controls::{Input, Kind};
use pathlens::page::screen::PlayerScreen;
use pathlens::page::{KeyTarget, Location, Message};

use super::browser::{SITE, Tab};
use super::user::key;

impl Tab {
    fn player(&self) -> &PlayerScreen {
        self.panel().player.as_ref().unwrap()
    }

    fn step_count(&self) -> usize {
        let text = self.text();
        text.lines().find_map(|line| line.strip_prefix("Step ")?.split_once(" of ")?.1.parse().ok()).unwrap()
    }
}

#[test]
fn the_answer_comes_only_at_the_end() {
    let mut tab = Tab::at("example=pipeline&step=1");
    assert_eq!(tab.headline(), "The answer comes at the last step");
    tab.keys("End");
    assert_eq!(tab.headline(), "The widest path carries 50");
}

#[test]
fn a_clicker_goes_one_step_even_from_the_slider() {
    let mut tab = Tab::at("example=pipeline&step=2");
    assert!(tab.send(Message::Key(key("PageDown"), KeyTarget::Field)));
    tab.assert_says("Step 3 of");
    assert!(tab.send(Message::Key(key("PageUp"), KeyTarget::Field)));
    tab.assert_says("Step 2 of");
}

#[test]
fn links_count_every_step_whether_folded_or_not() {
    let mut tab = Tab::at("example=valley&step=1");
    assert!(tab.step_count() <= 30);
    tab.press("Every step");
    assert_eq!(tab.step_count(), 62);
    for step in 1..=62 {
        assert_eq!(Tab::at(&format!("example=valley&step={step}")).player().sentence(), tab.player().sentence());
        tab.press("Next");
    }
}

#[test]
fn pointing_at_a_phrase_lights_it_on_the_graph() {
    let mut tab = Tab::at("example=pipeline&step=2");
    let hover = tab.player().on_phrase.clone();
    let edge = 0;
    assert_eq!(tab.screen.canvas.glow.0, "");
    tab.operate(&hover, Input::Hover(Some(edge)));
    assert_eq!(tab.screen.canvas.glow.0.matches("<path").count(), 1);
    assert_eq!(tab.player().phrases[0].1, "said active lit");
}

#[test]
fn pointing_at_a_number_of_the_diagram_lights_it_there() {
    let mut tab = Tab::at("example=commute&step=4");
    let lit = |tab: &Tab| {
        let entry = |kind: &Kind| match kind {
            Kind::Definitions { style: "lit", entries } => Some(entries[0].0.clone()),
            _ => None,
        };
        Vec::from_iter(tab.widgets().iter().filter_map(|widget| entry(widget.kind())))
    };
    assert!(lit(&tab).is_empty());
    let bound = tab.player().phrases.iter().position(|(text, _)| text == "33 min").unwrap();
    tab.operate(&tab.player().on_phrase.clone(), Input::Hover(Some(bound as u32)));
    assert_eq!(lit(&tab), ["Bound"]);
}

#[test]
fn a_tied_guess_is_told_that_the_run_may_differ() {
    let mut tab = Tab::showing(crate::common::sketch("s-a 9, a-b 9, b-t 5, s-t 2"));
    tab.press("Tolerances").settle();
    tab.press("Watch it step by step").settle();
    tab.press("You do the next step").press("a – b (9)").assert_says("Several tie");
}

#[test]
fn an_attempt_leads_to_the_steps_but_an_exercise_does_not() {
    let mut tab = Tab::at("example=steady-route&try");
    tab.press("Watch it step by step").settle();
    assert!(!tab.has("Check"));
    assert_eq!(tab.player().sentence(), Tab::at("example=steady-route&step=1").player().sentence());
    assert!(!Tab::at("exercise=deviant").has("Watch it step by step"));
}

#[test]
fn a_miss_is_told_why_and_a_hit_shows_the_step() {
    let mut tab = Tab::at("basic=dijkstra");
    tab.press("You do the next step");
    assert_eq!(tab.player().sentence(), "Of A and B, which leaves the queue next?");
    tab.press("A").assert_says("Its 7 may yet fall, by way of B, which has only 2.");
    tab.click("B").assert_says("Right");
    assert!(tab.player().sentence().starts_with("B has the lowest label in the queue, 2."));
}

#[test]
fn learn_leads_to_the_basics() {
    let mut tab = Tab::at("example=pipeline");
    tab.press("Learn").press("Kruskal's algorithm").settle();
    tab.keys("End");
    assert_eq!(tab.player().sentence(), "The minimum spanning tree has 6 edges, with a total of 23.");
    assert_eq!(Tab::at("basic=kruskal&step=99").player().sentence(), tab.player().sentence());
}

#[test]
fn a_crowded_graph_offers_the_small_example() {
    const OFFER: &str = "Crowded? Use a small example";
    let mut tab = Tab::at("example=fourteen-cities&step=1");
    tab.press(OFFER).settle();
    assert!(!tab.has(OFFER) && tab.graph().vertex_count() < 10);
    tab.assert_says("Pareto front");
}

/// A link's `step=N` keeps its moment only while each run keeps all its steps.
#[test]
fn runs_have_as_many_steps_as_when_they_were_released() {
    let released = [
        ("steady-route", 9),
        ("baggage", 15),
        ("baggage&trade_offs.mode=sequential", 16),
        ("pipeline", 29),
        ("commute", 48),
    ];
    for (example, steps) in released {
        let mut tab = Tab::at(&format!("example={example}&step=1"));
        if tab.has("Every step") {
            tab.press("Every step");
        }
        assert_eq!(tab.step_count(), steps, "{example}");
    }
}

#[test]
fn the_legend_lists_a_path_only_once_there_is_one() {
    let mut tab = Tab::at("basic=dijkstra");
    assert_eq!(tab.legend(), [""; 0]);
    assert!(tab.keys("End").legend().contains(&"Path".to_owned()));
    assert_eq!(Tab::at("exercise=deviant&seed=3").legend(), [""; 0]);
}

#[test]
fn what_a_search_has_reached_is_shaded_along_the_edges_that_it_took() {
    // It has reached u, a, w and b by three edges. The edge w – b is outside the window.
    let tab = Tab::at("example=steady-route&step=4");
    assert_eq!(tab.screen.canvas.drawing.painting.0.cut.0.matches('M').count(), 4 + 3);
}

#[test]
fn the_median_lesson_tells_the_split_that_its_steps_make() {
    let mut tab = Tab::at("lesson=median&page=4");
    tab.assert_says("The cheapest single stop is Mill, but the middle vertex, or centroid, is Ford");
    tab.assert_says("the 10 villages become parts of 6 and 5");
    assert!(tab.player().sentence().ends_with("lone vertex is Mill, at 213. For longer paths, split at Ford."));
    assert!(tab.press("Next").player().sentence().starts_with("Ford is the centroid of this part's 10 vertices"));
    let later: String = (2..tab.step_count()).map(|_| tab.press("Next").player().sentence()).collect();
    assert!(later.contains("this part's 6 vertices") && later.contains("this part's 5 vertices"));
}

#[test]
fn turns_are_offered_only_where_there_is_a_choice() {
    const TURNS: &str = "You do the next step";
    assert!(Tab::at("example=steady-route&deviant.weight=weight&deviant.method=ranks&step=1").has(TURNS));
    assert!(!Tab::at("example=water-network&step=1").has(TURNS));
}

#[test]
fn a_link_to_a_folded_step_keeps_its_count() {
    let mut tab = Tab::at("example=valley&step=12");
    let sentence = tab.player().sentence();
    let count = tab.step_count();
    assert_eq!(tab.press("Next").step_count(), count);
    assert_eq!(tab.press("Back").player().sentence(), sentence);
}

#[test]
fn a_key_before_the_run_is_recorded_loses_no_place() {
    let location = Location { url: format!("{SITE}#example=valley&step=3"), saved: None };
    let mut tab = Tab::visiting(Default::default(), location);
    while tab.screen.side.panel.as_ref().is_none_or(|panel| panel.player.is_none()) {
        tab.deliver(0);
        tab.wait(0);
    }
    assert_eq!(tab.player().sentence(), "");
    tab.send(Message::Key(key("PageDown"), KeyTarget::Other));
    tab.settle();
    tab.assert_says("Step 3 of");
}

//! Lessons and exercises: their controls, what is remembered, and what is reported.

use pathlens::controls::Input;
use pathlens::page::{Effect, Location};
use pathlens::problems::teacher;
use pathlens::problems::teaching::exercise::Attempt;

use super::browser::{SITE, Tab};
use super::profile::Profile;

const EXERCISE: &str = "exercise=deviant&seed=7&size=8";

fn visit(profile: &Profile, fragment: &str) -> Tab {
    let mut tab = Tab::visiting(profile.clone(), Location { url: format!("{SITE}#{fragment}"), saved: None });
    tab.settle();
    tab
}

fn click_out_the_answer(tab: &mut Tab) {
    let document = tab.page.document().clone();
    let solution = (teacher(document.settings.panel).exercises.unwrap().puzzle)(&document).unwrap().solution();
    let Attempt::Path(path) = solution.attempt else { panic!() };
    for &vertex in &path.vertices[1..] {
        tab.click(document.graph.name(vertex));
    }
}

fn scores(tab: &Tab) -> Vec<u64> {
    let score = |effect: &Effect| {
        let Effect::PostToParent(json) = effect else { return None };
        serde_json::from_str::<serde_json::Value>(json).unwrap()["score"].as_u64()
    };
    tab.effects.iter().filter_map(score).collect()
}

fn cards(tab: &mut Tab) -> String {
    let kind = |widget: pathlens::page::Control| match widget.kind() {
        pathlens::controls::Kind::Card { kind, .. } => Some(kind.clone() + "\n"),
        _ => None,
    };
    tab.press("Learn").widgets().into_iter().filter_map(kind).collect()
}

#[test]
fn a_figures_control_moves_its_caption_and_the_canvas() {
    let mut tab = Tab::at("lesson=tolerances&page=2");
    let has_key = |tab: &Tab| tab.screen.canvas.drawing.painting.0.legend.iter().any(|key| key.meaning == "Takes over");
    assert!(!has_key(&tab));
    tab.give("Capacity of A – C", Input::Slide(7)).assert_says("the other path takes over");
    assert!(has_key(&tab));
}

#[test]
fn a_phone_is_told_to_tap() {
    let phone = Profile::default();
    phone.is_touch.set(true);
    for (address, words) in [("lesson=deviant", "Long-press B – C"), (EXERCISE, "Tap the vertices")] {
        visit(&phone, address).assert_says(words);
        assert!(!Tab::at(address).text().contains(words));
    }
}

#[test]
fn a_path_stops_at_the_end() {
    let mut tab = Tab::at("example=pipeline&panel=deviant&try");
    tab.click("B").click("E").click("Town");
    assert!(!tab.names().iter().any(|name| name.starts_with("to ")));
    tab.click("F").assert_says("Your path: Plant → B → E → Town\n");
    tab.assert_says("Your path has reached Town");
}

#[test]
fn progress_outlives_the_tab_until_it_is_forgotten() {
    let profile = Profile::default();
    visit(&profile, "lesson=deviant&page=2").press("Next page").press("Previous page");
    let mut tab = visit(&profile, EXERCISE);
    click_out_the_answer(&mut tab);
    for _ in 0..2 {
        tab.press("Check").settle();
    }
    visit(&profile, "lesson=near&page=4&embed");
    let mut later = visit(&profile, "example=pipeline&panel=near");
    assert_eq!(cards(&mut later), format!("Lesson · page 3 of 8 · 1 exercise solved\n{}", "Lesson\n".repeat(4)));
    later.press("Least deviant").settle();
    later.assert_says("3 of 8");
    later.press("Learn").press("Forget it");
    assert!(!profile.items.borrow().contains_key("pathlens.progress"));
}

#[test]
fn a_score_is_reported_only_when_an_embedded_link_asks() {
    for (ending, expected) in [("&embed&score", &[0, 1][..]), ("&embed", &[]), ("&score", &[])] {
        let mut tab = Tab::at(&format!("{EXERCISE}{ending}"));
        tab.press("Check").settle();
        click_out_the_answer(&mut tab);
        tab.press("Check").settle();
        assert_eq!(scores(&tab), expected);
        assert_eq!(tab.text().contains("for practice only"), !expected.is_empty());
    }
}

#[test]
fn an_answer_that_was_shown_scores_nothing() {
    let mut tab = Tab::at(&format!("{EXERCISE}&embed&score"));
    tab.press("Show the answer").settle();
    click_out_the_answer(&mut tab);
    tab.press("Check").settle();
    tab.assert_says("Correct.");
    assert_eq!(scores(&tab), [0]);
}

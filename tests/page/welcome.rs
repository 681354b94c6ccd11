//! The first visit.

use super::browser::Tab;

#[test]
fn the_welcome_stands_beside_a_live_answer_until_it_is_dismissed_for_good() {
    let mut tab = Tab::at("");
    assert!(tab.has("Learn it") && tab.headline().contains("routes"));
    assert!(tab.duplicate().has("Learn it"));
    tab.press("Dismiss the welcome");
    assert!(!tab.has("Learn it") && !tab.duplicate().has("Learn it"));
}

#[test]
fn links_embeds_and_the_projector_get_no_welcome() {
    for address in
        ["example=pipeline", "example=fourteen-cities&embed", "example=fourteen-cities&present", "lesson=deviant"]
    {
        assert!(!Tab::at(address).has("Learn it"), "{address}");
    }
}

#[test]
fn each_way_in_leads_somewhere() {
    assert!(Tab::at("").press("Learn it").screen.dialog.is_some());
    assert_eq!(Tab::at("").press("Draw a graph").graph().vertex_count(), 0);
    let mut tab = Tab::at("");
    tab.press("Explore flights").settle();
    assert_eq!(tab.graph().vertex_count(), 3_503);
}

#[test]
fn a_blank_canvas_is_one_press_from_a_lesson() {
    let mut tab = Tab::at("lesson=median");
    tab.press("New").settle();
    assert!(tab.graph().vertex_count() == 0 && tab.screen.side.lesson.is_none());
}

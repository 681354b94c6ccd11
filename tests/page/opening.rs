//! A document on its way never takes the place of something that the user has done since.

use pathlens::layout::Point;
use pathlens::page::{Location, Message};

use super::browser::{Profile, SITE, Tab};

const ROADS: (&str, &str) = ("roads.csv", "from,to,km\nYork,Leeds,40\nLeeds,Hull,95\n");

fn arriving_at(fragment: &str) -> Tab {
    Tab::visiting(Profile::default(), Location { url: format!("{SITE}#{fragment}"), saved: None })
}

#[test]
fn a_slow_example_shows_that_it_is_loading() {
    let mut tab = arriving_at("example=pipeline");
    assert!(!tab.text().contains("Loading"), "a quick one shows no sign");
    tab.wait(200);
    tab.assert_says("Loading the example");
    tab.settle();
    assert!(tab.title().contains("ipeline") && !tab.text().contains("Loading"), "{}", tab.title());
}

#[test]
fn a_slow_example_does_not_replace_a_drawing_begun_meanwhile() {
    let mut tab = arriving_at("example=pipeline");
    tab.press("Draw").click_at(Point::new(300.0, 300.0)).assert_says("Stopped loading the example");
    tab.settle();
    assert_eq!(tab.graph().vertex_count(), 1);
    assert_eq!(tab.duplicate().graph().vertex_count(), 1, "a reload gives the drawing too");
}

#[test]
fn a_new_drawing_calls_off_the_example_chosen_before_it() {
    let mut tab = Tab::at("");
    tab.press("Examples").receive_all();
    let example = tab.names().into_iter().find(|name| name.contains("ipeline")).unwrap();
    tab.press(&example).press("Draw a new graph").settle();
    assert_eq!(tab.graph().vertex_count(), 0);
}

#[test]
fn of_two_addresses_the_later_opens_whichever_arrives_last() {
    let mut tab = arriving_at("example=pipeline");
    tab.send(Message::Navigated(Location { url: format!("{SITE}#example=valley"), saved: None }));
    while let Some(last) = tab.arrivals.len().checked_sub(1) {
        tab.deliver(last);
    }
    assert_eq!(tab.location.url, format!("{SITE}#example=valley"));
}

#[test]
fn cancel_in_the_preview_calls_off_a_slow_import() {
    let mut tab = Tab::at("");
    let before = tab.title().to_owned();
    tab.drop_files(&[ROADS]).receive_all();
    tab.press("Import").wait(1_000);
    tab.assert_says("Loading the graph");
    tab.press("Cancel").settle();
    assert!(tab.screen.dialog.is_none());
    assert_eq!(tab.title(), before);
    tab.import(&[ROADS]);
    assert_eq!(tab.title(), "roads");
}

#[test]
fn cancel_in_the_preview_calls_off_a_second_reading() {
    let mut tab = Tab::at("");
    tab.drop_files(&[ROADS]).receive_all();
    tab.give("Direction", pathlens::controls::Input::Pick(2)).press("Cancel").settle();
    assert!(tab.screen.dialog.is_none());
}

#[test]
fn an_example_that_cannot_be_fetched_is_reported_and_the_graph_stays() {
    let mut tab = Tab::at("example=valley");
    let before = tab.title().to_owned();
    tab.send(Message::Navigated(Location { url: format!("{SITE}#example=pipeline"), saved: None }));
    tab.deliver(0);
    tab.fail(0);
    tab.assert_says("could not be loaded");
    assert_eq!(tab.title(), before);
}

#[test]
fn a_link_opens_at_its_step() {
    Tab::at("example=pipeline&step=3").assert_says("Step 3 of");
}

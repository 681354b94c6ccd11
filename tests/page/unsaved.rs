//! Work that cannot be saved is always shown as such, and nothing promises to keep it or leaves it behind.

use pathlens::document::Document;
use pathlens::page::{Effect, Location, Message};

use super::browser::{SITE, Tab};
use super::saving::large_graph;

const ROADS: (&str, &str) = ("roads.csv", "from,to,km\nYork,Leeds,40\nLeeds,Hull,95\n");

fn with_full_storage() -> Tab {
    let tab = Tab::at("example=pipeline");
    tab.profile.is_full.set(true);
    tab
}

fn downloaded(tab: &Tab) -> Document {
    let Some(Effect::Download { text, .. }) = tab.effects.last() else { panic!("{:?}", tab.effects) };
    Document::from_json(text).unwrap()
}

fn go_to(tab: &mut Tab, fragment: &str) {
    tab.send(Message::Navigated(Location { url: format!("{SITE}#{fragment}"), saved: None }));
    tab.settle();
}

#[test]
fn full_storage_offers_a_download_and_holds_the_tab_open() {
    let mut tab = with_full_storage();
    tab.keys("n").settle();
    assert!(tab.keys("n").press("Download").send(Message::Leaving));
    assert_eq!(*downloaded(&tab).graph, *tab.graph());
    assert!(tab.press("Dismiss").has("Not saved"), "the mark outlasts the warning");

    tab.profile.is_full.set(false);
    tab.keys("n").settle();
    assert!(!tab.has("Download") && !tab.has("Not saved") && !tab.send(Message::Leaving));
}

#[test]
fn a_graph_that_is_left_unsaved_is_still_known_and_can_be_had_back() {
    let mut tab = with_full_storage();
    tab.import(&[ROADS]);
    let roads = tab.graph().clone();
    let entry = tab.location.clone();
    go_to(&mut tab, "example=valley");
    assert!(tab.send(Message::Leaving));
    tab.press("1 other graph not saved").press("Download");
    assert_eq!(*downloaded(&tab).graph, roads);
    assert_eq!(*tab.press("Open").graph(), roads);

    go_to(&mut tab, "example=valley");
    tab.send(Message::Navigated(entry));
    assert_eq!(*tab.graph(), roads, "Back finds it too");
    go_to(&mut tab, "example=valley");
    tab.press("1 other graph not saved").press("Discard");
    assert!(!tab.send(Message::Leaving));
}

#[test]
fn every_unsaved_graph_is_saved_once_there_is_room() {
    let mut tab = with_full_storage();
    tab.keys("n").import(&[ROADS]);
    tab.assert_says("2 graphs are not saved");
    tab.profile.is_full.set(false);
    tab.press("Show them").press("Try saving again").settle();
    tab.assert_says("Nothing is waiting");
    assert_eq!(tab.profile.titles(), ["Pipeline", "roads"]);
}

#[test]
fn an_update_offers_no_reload_while_work_cannot_be_saved() {
    let mut tab = with_full_storage();
    tab.keys("n").send(Message::UpdateReady);
    tab.press("Reload").settle();
    assert!(!tab.effects.contains(&Effect::Reload), "the save failed after the press");
    assert!(tab.has("Download") && !tab.has("Reload"));
    tab.assert_says("Download what is not saved before you reload");

    tab.profile.is_full.set(false);
    tab.keys("n").settle();
    assert!(tab.has("Reload") && !tab.effects.contains(&Effect::Reload));
}

#[test]
fn an_update_waits_for_a_slow_save() {
    let mut tab = Tab::showing(large_graph());
    tab.keys("n").send(Message::UpdateReady);
    assert!(!tab.press("Reload").effects.contains(&Effect::Reload));
    tab.receive_all();
    assert!(tab.effects.contains(&Effect::Reload));
    assert_eq!(tab.duplicate().graph(), tab.graph());
}

#[test]
fn an_embedded_page_carries_its_work_over_an_update_in_the_address() {
    let mut tab = Tab::at("example=pipeline&embed");
    tab.keys("n").send(Message::UpdateReady);
    assert!(tab.has("Not saved") && tab.press("Reload").effects.contains(&Effect::Reload));
    let reloaded = tab.duplicate();
    assert!(reloaded.screen.root.is_embedded && reloaded.graph() == tab.graph());
}

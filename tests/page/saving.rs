//! Autosave, the address, and notices.

use pathlens::document::Document;
use pathlens::page::{Effect, Message};

use crate::browser::{SITE, Tab};

#[test]
fn an_example_is_stored_only_once_it_is_changed() {
    let mut tab = Tab::at("example=pipeline");
    tab.press("Least deviant").settle();
    assert!(tab.profile.items.borrow().is_empty());
    assert_eq!(tab.location.url, format!("{SITE}#example=pipeline&panel=deviant"));
    tab.keys("n").settle();
    assert_eq!((tab.profile.items.borrow().len(), &*tab.location.url), (1, SITE));
    assert_eq!(tab.duplicate().graph(), tab.graph());
}

#[test]
fn a_closing_tab_saves_at_once() {
    let mut tab = Tab::at("example=pipeline");
    assert!(!tab.keys("n").send(Message::Leaving), "there is nothing to warn of");
    assert_eq!(tab.duplicate().graph(), tab.graph());
}

#[test]
fn full_storage_offers_a_download_and_holds_the_tab_open() {
    let mut tab = Tab::at("example=pipeline");
    tab.profile.is_full.set(true);
    tab.keys("n").settle();
    assert!(tab.keys("n").press("Download").send(Message::Leaving));
    let Some(Effect::Download { text, .. }) = tab.effects.last() else { panic!("{:?}", tab.effects) };
    assert_eq!(*Document::from_json(text).unwrap().graph, *tab.graph());

    tab.profile.is_full.set(false);
    tab.keys("n").settle();
    assert!(!tab.has("Download") && !tab.send(Message::Leaving));
}

#[test]
fn two_tabs_that_change_one_graph_keep_both_versions() {
    let mut first = Tab::at("example=pipeline");
    first.keys("n").settle();
    let mut second = first.duplicate();
    first.keys("n").settle();
    second.keys("n n n").settle();
    second.assert_says("saved as a copy");
    assert_eq!([first.duplicate().graph(), second.duplicate().graph()], [first.graph(), second.graph()]);
}

#[test]
fn an_embedded_page_stores_nothing() {
    let mut tab = Tab::at("example=pipeline&embed");
    tab.keys("n").settle();
    assert!(!tab.send(Message::Leaving) && tab.profile.items.borrow().is_empty());
}

#[test]
fn a_notice_goes_by_itself_and_a_problem_waits_to_be_dismissed() {
    let mut tab = Tab::at("example=pipeline");
    tab.command("a").send(Message::Copy { cuts: false });
    tab.assert_says("Copied");
    tab.wait(7_000);
    assert!(!tab.text().contains("Copied"));

    tab.send(Message::Copy { cuts: false });
    tab.send(Message::PictureFailed);
    tab.wait(60_000);
    tab.assert_says("could not make the picture");
    assert!(!tab.press("Dismiss").has("Dismiss"));
}

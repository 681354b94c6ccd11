//! Autosave, the address, and notices.

use pathlens::graph::Graph;
use pathlens::graph::generate::{RandomColumn, Recipe, Shape};
use pathlens::page::{Effect, Message, Program};

use super::browser::{Arrival, SITE, Tab};

/// Too large to be packed on the page's own thread.
pub fn large_graph() -> Graph {
    let shape = Shape::Grid { rows: 40, columns: 40 };
    let edge_columns = vec![RandomColumn::new("w", 1, 99)];
    Recipe { shape, edge_columns, vertex_columns: vec![], seed: 1 }.generate().unwrap()
}

#[test]
fn an_example_is_stored_only_once_it_is_changed() {
    let mut tab = Tab::at("example=pipeline");
    tab.press("Least deviant").settle();
    assert!(tab.profile.titles().is_empty());
    assert_eq!(tab.location.url, format!("{SITE}#example=pipeline&panel=deviant"));
    tab.keys("n").settle();
    assert_eq!((tab.profile.titles().len(), &*tab.location.url), (1, SITE));
    assert_eq!(tab.duplicate().graph(), tab.graph());
}

#[test]
fn a_closing_tab_saves_at_once() {
    let mut tab = Tab::at("example=pipeline");
    assert!(!tab.keys("n").send(Message::Leaving), "there is nothing to warn of");
    assert_eq!(tab.duplicate().graph(), tab.graph());
}

#[test]
fn the_address_names_the_record_from_the_first_change_on() {
    let mut tab = Tab::at("example=pipeline");
    let reloaded = tab.keys("n").location.clone();
    tab.send(Message::Leaving);
    tab.location = reloaded;
    assert_eq!(tab.duplicate().graph(), tab.graph());
}

#[test]
fn a_change_that_is_undone_at_once_leaves_the_example_as_it_was() {
    let mut tab = Tab::at("example=pipeline");
    tab.keys("n").command("z").settle();
    assert_eq!((&*tab.location.url, &tab.location.saved), (&*format!("{SITE}#example=pipeline"), &None));
    assert!(tab.profile.titles().is_empty());
}

#[test]
fn a_change_that_is_undone_while_it_is_being_saved_does_not_come_back() {
    let mut tab = Tab::at("example=pipeline");
    tab.keys("n").settle();
    tab.keys("n").wait(200);
    tab.command("z").send(Message::Leaving);
    let (_, late) = tab.store_requests.pop_front().unwrap();
    tab.duplicate();
    tab.profile.serve(late).unwrap();
    assert_eq!(tab.duplicate().graph(), tab.graph());
}

#[test]
fn a_large_graph_is_packed_by_a_worker_of_its_own_or_else_by_the_page() {
    for is_worker_missing in [false, true] {
        let mut tab = Tab::showing(large_graph());
        tab.keys("n").receive_all();
        tab.wait(2_000);
        tab.assert_says("Saving…");
        let packer = tab.arrivals.iter().position(|arrival| *arrival == Arrival::Ready(Program::Packer)).unwrap();
        if is_worker_missing {
            tab.fail(packer);
        }
        tab.receive_all();
        tab.assert_says("Saved");
        assert_eq!(tab.duplicate().graph(), tab.graph());
    }
}

#[test]
fn a_full_database_falls_back_on_the_other_store() {
    let mut tab = Tab::at("example=pipeline");
    tab.profile.is_database_full.set(true);
    tab.keys("n").settle();
    tab.assert_says("Saved");
    assert_eq!(tab.duplicate().graph(), tab.graph());
}

#[test]
fn a_deleted_graph_stays_deleted_until_it_changes() {
    let mut tab = Tab::at("example=pipeline");
    tab.keys("n").press("Examples").receive_all();
    tab.press("Delete Pipeline").press("Delete for good").settle();
    tab.send(Message::CloseDialog);
    assert!(tab.profile.titles().is_empty() && !tab.text().contains("Saved"));
    tab.keys("n").settle();
    assert_eq!(tab.duplicate().graph(), tab.graph());
}

#[test]
fn all_graphs_download_as_one_archive_that_opens_in_another_browser() {
    let mut tab = Tab::at("example=pipeline");
    tab.keys("n").settle();
    for name in ["roads.csv", "Roads.csv"] {
        tab.import(&[(name, "from,to,km\nYork,Leeds,40\n")]);
    }
    tab.profile.is_full.set(true);
    tab.import(&[("unsaved.csv", "from,to,km\nYork,Hull,60\n")]);
    tab.press("Examples").receive_all();
    tab.press("Download all my graphs").receive_all();
    let Some(Effect::DownloadBytes { bytes, .. }) = tab.effects.last() else { panic!("{:?}", tab.effects) };
    let mut other = Tab::at("");
    let upload = other.upload("pathlens-graphs.zip", bytes);
    other.send(Message::Files(vec![upload]));
    other.settle();
    other.assert_says("Opened 4 graphs");
    assert_eq!(other.profile.titles(), ["unsaved", "Roads", "roads", "Pipeline"]);
    assert_eq!(other.graph(), tab.graph());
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
    assert!(!tab.send(Message::Leaving) && tab.profile.items.borrow().is_empty() && tab.profile.titles().is_empty());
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

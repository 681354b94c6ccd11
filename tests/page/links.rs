//! The links that Share gives.

use pathlens::controls::{Input, Kind};
use pathlens::page::Message;
use pathlens::query::find_vertex;

use super::browser::{SITE, Tab};

fn shared(tab: &mut Tab) -> String {
    let field = |widget: pathlens::page::Control| match widget.kind() {
        Kind::Copyable { text, .. } if widget.id() == "share-link" => {
            text.strip_prefix(&format!("{SITE}#")).map(str::to_owned)
        }
        _ => None,
    };
    tab.press("Share").widgets().into_iter().find_map(field).expect("a link")
}

fn from_boston() -> Tab {
    let mut tab = Tab::at("example=us-fares");
    let boston = find_vertex(tab.graph(), "Boston").unwrap();
    tab.give("Start", Input::Pick(boston)).settle();
    tab
}

#[test]
fn a_question_on_an_example_has_a_short_link_and_a_qr_code() {
    let mut tab = from_boston();
    let link = shared(&mut tab);
    assert!(link.starts_with("example=us-fares&panel=trade_offs&from=Boston&to=") && link.len() < 300, "{link}");
    tab.receive_all();
    let is_drawn = |kind: &Kind| matches!(kind, Kind::Card { thumbnail, .. } if thumbnail.contains("<path"));
    assert!(is_drawn(tab.control("QR code").kind()));

    let mut opened = Tab::at(&link);
    assert_eq!((&opened.page.document().settings, opened.headline()), (&tab.page.document().settings, tab.headline()));
    assert!(opened.profile.titles().is_empty() && !opened.has("Dismiss"), "it is no change, and needs no word");
    assert_eq!(opened.location.url, format!("{SITE}#{link}"));
    assert_eq!(shared(&mut opened), link);
}

#[test]
fn the_link_is_still_short_on_the_next_visit() {
    let mut tab = from_boston();
    assert_eq!(shared(&mut tab.duplicate()), shared(&mut tab));
}

#[test]
fn a_changed_example_goes_whole_into_a_link_that_is_said_to_be_long() {
    let mut tab = from_boston();
    let link = shared(tab.keys("n"));
    tab.receive_all();
    tab.assert_says("may cut it");
    assert!(link.starts_with("graph=") && !tab.has("QR code"));
    tab.send(Message::CloseDialog);
    assert!(shared(tab.command("z")).starts_with("example="));
}

#[test]
fn a_link_to_an_earlier_revision_says_so() {
    Tab::at("example=pipeline&panel=near&from=A&to=Nowhere&rev=0").assert_says("could not find the vertex “Nowhere”");
}

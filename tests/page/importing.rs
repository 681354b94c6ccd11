//! The preview: what it assumes, what it asks, and the rival readings.

use pathlens::controls::{Input, Kind};
use pathlens::page::Effect;

use super::browser::Tab;

const FLIGHTS: &str = "origin,destination,duration,fare\nOSL,FCO,2h 50m,$120\nFCO,CAI,3h 15m,$80\n";

fn previewing(text: &str) -> Tab {
    let mut tab = Tab::at("example=pipeline");
    tab.drop_files(&[("mine.csv", text)]).receive_all();
    tab
}

fn choose(tab: &mut Tab, name: &str, input: Input) {
    tab.give(name, input).receive_all();
}

/// Each one's title and size.
fn drawn_readings(tab: &Tab) -> Vec<(String, String)> {
    let reading = |widget: pathlens::page::Control| match widget.kind() {
        Kind::Card { title, kind, thumbnail, .. } if thumbnail.contains("<path") => Some((title.clone(), kind.clone())),
        _ => None,
    };
    tab.widgets().into_iter().filter_map(reading).collect()
}

#[test]
fn a_table_that_looks_one_way_is_asked_about_with_one_way_chosen() {
    let mut tab = previewing(FLIGHTS);
    tab.assert_says("Does each row go one way only?");
    tab.assert_says("3 vertices and 2 edges, all one-way.");
    choose(&mut tab, "Two-way", Input::Press);
    tab.assert_says("all two-way.");
    choose(&mut tab, "Undo my choices", Input::Press);
    tab.press("Import").settle();
    assert!(tab.graph().edges().iter().all(|edge| edge.one_way));
}

#[test]
fn a_plain_table_is_described_and_not_asked_about() {
    let tab = previewing("from,to,km\nYork,Leeds,40\nLeeds,Hull,95\n");
    tab.assert_says("from column “from” to column “to”; two-way, as it states no direction.");
    assert!(!tab.has("One-way") && drawn_readings(&tab).is_empty());
}

#[test]
fn rival_readings_show_their_counts_and_pictures_and_can_be_chosen() {
    let mut tab = previewing("from,to,km\nA,B,4\nB,C,7\nC,D,5\nA,D,99999\n");
    let readings = [("As read below", "4 vertices and 4 edges"), ("99999 means no edge", "4 vertices and 3 edges")];
    assert_eq!(drawn_readings(&tab), readings.map(|(title, size)| (title.to_owned(), size.to_owned())));
    choose(&mut tab, "99999 means no edge", Input::Press);
    tab.press("Import").settle();
    assert_eq!(tab.graph().edges().len(), 3);
}

#[test]
fn the_shape_of_a_table_can_be_overruled() {
    let mut tab = previewing("0,4,7\n4,0,2\n7,2,0\n");
    tab.assert_says("Matrix");
    choose(&mut tab, "Each row is", Input::Pick(0));
    assert!(!tab.text().contains("Matrix") && tab.has("The first row names the columns"), "{}", tab.text());
}

#[test]
fn no_message_of_the_preview_names_a_flag() {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/reading/samples");
    let texts =
        std::fs::read_dir(folder).unwrap().filter_map(|file| std::fs::read_to_string(file.unwrap().path()).ok());
    let doubtful =
        ["a,b\n1,2\n", "from\tto\tw\nA\tB\t1,234\n", "x\n", "id,lat,lon\nA,1,2\n", "from,to,d\nA,B,2 km\nB,C,5 m\n"];
    for text in texts.chain(doubtful.map(str::to_owned)) {
        let tab = previewing(&text);
        assert!(tab.screen.dialog.is_some() || tab.has("Dismiss"));
        assert!(!tab.text().contains(" --") && !tab.names().concat().contains("--"), "{}", tab.text());
    }
}

#[test]
fn durations_are_shown_in_hours_and_leave_as_minutes_with_their_unit() {
    let mut tab = previewing(FLIGHTS);
    tab.press("Import").settle();
    assert!(tab.screen.canvas.drawing.painting.0.labels.0.contains("2 h 50 min"));
    tab.press("Export").press("Edges CSV").settle();
    let Some(Effect::Download { text, .. }) = tab.effects.last() else { panic!("{:?}", tab.effects) };
    assert!(text.starts_with("\u{feff}source,target,type,duration (min),fare ($)\nOSL,FCO,Directed,170,120"), "{text}");
}

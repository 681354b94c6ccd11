//! The data table: searching, filtering, durations and pasted edges.

use pathlens::controls::Input;
use pathlens::page::{Message, TableMessage};

use super::browser::Tab;

fn flights() -> Tab {
    let mut tab = Tab::at("example=pipeline");
    tab.import(&[("flights.csv", include_str!("../reading/inputs/flights_by_code.csv"))]);
    tab.press("Table");
    tab
}

/// The cells in sight of one column.
fn column(tab: &Tab, column: usize) -> Vec<String> {
    tab.screen.table.as_ref().unwrap().rows.iter().map(|row| row.content.cells[column].text.clone()).collect()
}

fn routes(tab: &Tab) -> String {
    column(tab, 0).iter().zip(column(tab, 1)).map(|(from, to)| format!("{from}-{to}")).collect::<Vec<_>>().join(" ")
}

fn search(tab: &mut Tab, words: &str) -> String {
    let field = tab.screen.table.as_ref().unwrap().search.clone();
    routes(tab.operate(&field, Input::Text(words.into())))
}

fn commit(tab: &mut Tab, place: usize, column: usize, text: &str) -> bool {
    tab.send(Message::Table(TableMessage::Commit { place, column, text: text.into() }))
}

fn paste_edges(tab: &mut Tab, lines: &str) {
    tab.press("Paste edges…").give("Edges", Input::Text(lines.into())).press("Add edges").receive_all();
}

#[test]
fn a_search_finds_every_word_in_a_row_or_in_its_ends() {
    let mut tab = flights();
    assert_eq!(search(&mut tab, "qatar airways"), "LHR-DOH DOH-SYD");
    assert_eq!(search(&mut tab, "sýdney SIN"), "SIN-SYD SIN-SYD");
    assert_eq!(search(&mut tab, "$910"), "DXB-SYD");
    tab.assert_says("1 of 17 rows");
    assert_eq!(search(&mut tab, "nowhere"), "");
    tab.press("Add row");
    tab.assert_says("18 rows");
}

#[test]
fn filters_combine_with_each_other_and_with_sorting() {
    let mut tab = flights();
    tab.press("Filter")
        .give("Column of filter 1", Input::Pick(5))
        .give("Value of filter 1", Input::Text("7h 25m".into()));
    assert_eq!(routes(&tab), "LHR-DXB LHR-DOH LHR-IST DXB-SIN SYD-AKL");
    tab.press("Filter").give("Column of filter 2", Input::Pick(0)).give("Value of filter 2", Input::Text("lhr".into()));
    assert_eq!(routes(tab.press("fare ($)")), "LHR-IST LHR-DOH LHR-DXB");
    assert_eq!(routes(tab.give("Test of filter 2", Input::Pick(2))), "SYD-AKL DXB-SIN");
    tab.press("Remove filter 2").give("Value of filter 1", Input::Text("soon".into()));
    tab.assert_says("“soon” is not a number.");
    tab.press("Change column duration").press("Remove column");
    assert!(!tab.has("Column of filter 1"));
}

#[test]
fn an_edit_goes_to_the_row_on_show_which_stays_there() {
    let mut tab = flights();
    search(&mut tab, "Scoot");
    assert!(commit(&mut tab, 0, 3, "Jetstar") && commit(&mut tab, 0, 4, "1,250"));
    assert_eq!((routes(&tab).as_str(), tab.graph().edge_column("fare").unwrap().cell(9).as_str()), ("SIN-SYD", "1250"));
    tab.assert_says("“1,250” was read as 1250.");
}

#[test]
fn durations_are_shown_and_typed_as_hours_and_minutes() {
    let mut tab = flights();
    assert_eq!(column(&tab, 6)[0], "6 h 55 min");
    for (typed, shown) in [
        ("2h 50m", "2 h 50 min"),
        ("45", "45 min"),
        ("1 h, 1 h 10 min, 2 h", "(1 h, 1 h 10 min, 2 h)"),
        ("10..75", "[10 min, 1 h 15 min]"),
    ] {
        for text in [typed, shown] {
            assert!(commit(&mut tab, 0, 6, "1") && commit(&mut tab, 0, 6, text));
            assert_eq!(column(&tab, 6)[0], shown);
        }
    }
}

#[test]
fn a_weight_on_the_canvas_is_typed_as_a_cell_is() {
    let mut tab = Tab::blank();
    tab.press("Table");
    paste_edges(&mut tab, "A B 1h 5m");
    tab.press("Select").settle();
    tab.send(Message::ContextMenu((tab.point("A") + tab.point("B")) * 0.5));
    tab.press("Edit weight").enter("2h 50m");
    assert_eq!(tab.graph().edge_columns()[0].cell(0), "170");
}

#[test]
fn pasted_edges_go_through_the_file_reader_which_asks_when_in_doubt() {
    let mut tab = Tab::blank();
    tab.press("Table");
    paste_edges(&mut tab, "from,to,km\nA,B,4\nC,D,5");
    paste_edges(&mut tab, "B -> C 7");
    assert_eq!((routes(&tab).as_str(), column(&tab, 3).join(" ").as_str()), ("A-B C-D B-C", "4 5 7"));
    paste_edges(&mut tab, "D\tE\t1,250");
    tab.press("Decimal point: it is 1250").receive_all();
    tab.press("Add edges").settle();
    assert_eq!(column(&tab, 3)[3], "1250");
    tab.press("Undo");
    assert_eq!(tab.graph().vertex_count(), 4);
}

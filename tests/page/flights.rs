//! What travellers ask. The fares and times are illustrative.

use pathlens::controls::{Input, Kind, matching_vertices, parse_number};
use pathlens::document::{Document, Panel};
use pathlens::layout::Point;
use pathlens::page::{Message, TableMessage};
use pathlens::query::Aim;

use super::browser::Tab;
use crate::common::number;

const FLIGHTS: &str = "from,to,airline,fare,baggage,duration,price_per_mile
LHR,SIN,Kite,$690,23 kg,13h 20m,0.1
LHR,SIN,Swift,$790,30 kg,13h 05m,0.12
LGW,DXB,Crane,$300,20 kg,7h,0.09
DXB,SIN,Crane,$250,20 kg,7h 30m,0.07
SIN,SYD,Tern,$210,10 kg,7h 50m,0.05
SIN,SYD,Swift,$460,30 kg,7h 40m,0.11
NRT,LAX,Heron,$700,23 kg,10h,0.13
SYD,SCL,Condor,$900,23 kg,12h 30m,0.13
DXB,LAX,Crane,$950,30 kg,16h,0.11
SCL,GRU,Condor,$150,23 kg,4h,0.09
LHR,YXU,Kite,$500,23 kg,8h,0.14
";
const AIRPORTS: &str = "id,airport,city,country,lat,lon
LHR,Heathrow,London,United Kingdom,51.47,-0.46
LGW,Gatwick,London,United Kingdom,51.15,-0.19
YXU,London International,London,Canada,43.04,-81.15
SIN,Changi,Singapore,Singapore,1.35,103.99
DXB,Dubai International,Dubai,United Arab Emirates,25.25,55.36
SYD,Kingsford Smith,Sydney,Australia,-33.95,151.18
NRT,Narita,Tokyo,Japan,35.76,140.39
LAX,Los Angeles International,Los Angeles,United States,33.94,-118.41
SCL,Arturo Merino Benítez,Santiago,Chile,-33.39,-70.79
GRU,Guarulhos,São Paulo,Brazil,-23.43,-46.47
";
const TIMETABLE: &str = "origin,destination,flight,departs,arrives,fare
Ayr,Bath,K1,2030-05-01 08:00,2030-05-01 10:00,50
Bath,Cork,K2,2030-05-01 09:00,2030-05-01 11:00,10
Bath,Cork,K3,2030-05-01 10:30,2030-05-01 12:00,20
Bath,Cork,K4,2030-05-01 13:15,2030-05-01 15:00,30
";

fn flights(from: &str, to: &str) -> Tab {
    let mut tab = Tab::at("example=pipeline");
    tab.import(&[("flights.csv", FLIGHTS), ("airports.csv", AIRPORTS)]);
    tab.search("Start", from).search("End", to).settle();
    tab
}

#[test]
fn flights_open_on_fare_against_baggage_between_ends_with_a_choice() {
    let mut tab = Tab::at("example=pipeline");
    tab.import(&[("flights.csv", FLIGHTS), ("airports.csv", AIRPORTS)]);
    let settings = &tab.page.document().settings;
    let criteria: Vec<_> =
        settings.trade_offs.active_criteria().iter().map(|criterion| (criterion.aim, &*criterion.column)).collect();
    assert_eq!(
        (settings.panel, &criteria[..]),
        (Panel::TradeOffs, &[(Aim::Sum, "fare"), (Aim::Widest, "baggage")][..])
    );
    assert_eq!(tab.headline(), "3 routes are worth considering");
    assert!(tab.has("Also trade duration") && !tab.has("Also trade price_per_mile"));
}

#[test]
fn a_third_criterion_is_one_press_away_and_the_table_names_the_airlines() {
    let mut tab = flights("LHR", "SYD");
    tab.press("Also trade duration").settle();
    assert_eq!(
        tab.table("Routes"),
        [
            "1. SIN / Kite · Tern | $900 | 10 kg | 21 h 10 min",
            "2. SIN / Swift · Tern | $1,000 | 10 kg | 20 h 55 min",
            "3. SIN / Kite · Swift | $1,150 | 23 kg | 21 h",
            "4. SIN / Swift | $1,250 | 30 kg | 20 h 45 min",
        ]
    );
    assert!(!tab.has("Watch it step by step"));
    tab.press("Remove criterion 2").settle();
    assert_eq!(tab.table("Routes").len(), 3);
    assert!(tab.has("Watch it step by step"));
}

#[test]
fn a_whole_city_can_be_an_end_and_limits_apply_before_dominance() {
    let mut tab = flights("london", "sydney");
    assert!(tab.table("Routes")[0].starts_with("1. LGW → DXB → SIN → SYD"));
    tab.give("Limits", Input::Check(true)).give("Limit on stops", Input::Number(Some(number("1")))).settle();
    assert!(tab.table("Routes")[0].starts_with("1. LHR → SIN → SYD / Kite · Tern | $900"));
    tab.give("Limit on total duration", Input::Number(Some(number("21")))).settle();
    assert!(tab.table("Routes")[0].contains("$1,000"));
    assert!(
        tab.panel()
            .answer
            .detail
            .ends_with("Only routes with at most 1 stop and total duration of at most 21 h count.")
    );
    assert_eq!(tab.duplicate().table("Routes"), tab.table("Routes"));
    tab.give("Limit on baggage", Input::Number(Some(number("31")))).settle();
    assert!(tab.headline() == "No route keeps to these limits" && tab.has("Limit on baggage"));
}

#[test]
fn a_limit_takes_what_a_cell_does() {
    let mut tab = flights("heathrow", "sydney");
    tab.give("Limits", Input::Check(true));
    for (name, text) in [("total fare", "$1,300"), ("baggage", "10 kg"), ("total duration", "21h 5m")] {
        let name = format!("Limit on {name}");
        let Kind::NumberField { unit, .. } = tab.control(&name).kind().clone() else { panic!("{name}") };
        let typed = parse_number(text, &unit).unwrap();
        tab.give(&name, Input::Number(typed)).settle();
        assert!(matches!(tab.control(&name).kind(), Kind::NumberField { value, .. } if *value == typed), "{name}");
    }
    let limits = &tab.page.document().settings.trade_offs.limits;
    assert_eq!(Vec::from_iter(limits.iter().map(|limit| limit.value.to_string())), ["1300", "10", "1265"]);
    assert!(parse_number("23 lb", "kg").is_err() && parse_number("2h 50m", "").is_err());
}

#[test]
fn an_exported_table_has_its_units_in_its_headings() {
    let mut tab = flights("heathrow", "sydney");
    tab.press("Also trade duration").settle();
    let routes = tab.widgets().into_iter().find_map(|widget| match widget.kind() {
        Kind::Table { title, rows, .. } if title == "Routes" => Some(rows.0.exact()),
        _ => None,
    });
    assert_eq!(routes.unwrap()[0], ["Via", "Fare ($)", "Baggage (kg)", "Duration (min)"]);
}

#[test]
fn an_airport_typed_into_the_table_goes_to_its_place_or_says_that_it_has_none() {
    let mut tab = flights("heathrow", "sydney");
    tab.press("Table");
    for (place, text) in ["BKK", "Nowhere Else"].into_iter().enumerate() {
        tab.send(Message::Table(TableMessage::Commit { place, column: 1, text: text.into() }));
    }
    tab.receive_all();
    tab.assert_says("“BKK” was added at Bangkok, Thailand.");
    assert_eq!([10, 11].map(|vertex| tab.graph().name(vertex)), ["BKK", "Nowhere Else (not placed)"]);
    assert!((tab.page.document().placement.points[10] - Point::on_map(13.68, 100.75)).length() < 1.0);
}

#[test]
fn another_tab_says_which_airport_stands_for_a_city() {
    let mut tab = flights("london", "sydney");
    tab.press("Near-shortest").settle();
    tab.assert_says("Here it is LHR alone.");
}

#[test]
fn one_airport_of_a_city_replaces_the_whole_city() {
    let mut tab = flights("london", "sydney");
    tab.search("Start", "heathrow").settle();
    assert!(tab.table("Routes")[0].starts_with("1. SIN"));
    tab.search("Start", "london").search("End", "LGW").settle();
    assert!(tab.page.document().settings.trade_offs.end_groups.is_empty());
}

#[test]
fn places_are_found_as_people_name_them() {
    let tab = flights("LHR", "SYD");
    let found =
        |text| matching_vertices(tab.graph(), text, true).into_iter().map(|found| found.name).collect::<Vec<_>>();
    assert_eq!(found("LONDON"), ["London (all airports)", "LHR", "LGW", "YXU"]);
    assert_eq!(found("London (all airports)")[0], "London (all airports)");
    for (text, code) in
        [("sao paulo", "GRU"), ("benitez", "SCL"), ("japan", "NRT"), ("london canada", "YXU"), ("sin", "SIN")]
    {
        assert_eq!(found(text)[0], code);
    }
}

#[test]
fn cities_of_one_name_are_kept_apart_and_a_large_map_shows_the_answer() {
    let mut tab = Tab::at("example=world-routes");
    let cities = |text| {
        matching_vertices(tab.graph(), text, true)
            .into_iter()
            .filter(|found| found.name.ends_with("(all airports)"))
            .count()
    };
    assert_eq!([cities("portland"), cities("new york")], [0, 1]);
    for (from, to) in [("NRT", "LAX"), ("SYD", "SCL"), ("EWR", "SIN"), ("london", "AKL")] {
        tab.search("Start", from).search("End", to).settle();
        tab.assert_path_in_view();
        let elements = tab.screen.canvas.drawing.painting.0.stressed_vertices.0.matches("<circle").count();
        assert!(elements <= 300, "the other airports are the backdrop's dots, and not {elements} elements");
        assert_eq!(tab.legend().iter().any(|key| key.contains("round the North Pole")), from == "EWR");
        assert!(from != "NRT" || tab.drawn_path().len() == 1, "a stop that saves 3 miles is not shown first");
    }
}

#[test]
fn weights_that_would_bury_a_phone_s_map_are_listed_under_the_answer() {
    let mut tab = flights("LHR", "SYD");
    tab.press("Also trade duration").settle();
    let edges = tab.graph().edges().len();
    let shown = |tab: &Tab| {
        [(0..edges).filter_map(|edge| tab.label(edge)).count(), tab.screen.canvas.drawing.painting.0.listed.len()]
    };
    assert_eq!(shown(&tab), [edges, 0]);
    tab.send(Message::Resize(Point::new(360.0, 300.0)));
    assert!(matches!(shown(&tab), [1..=4, listed] if listed == edges), "{:?}", shown(&tab));
    let is_list =
        |kind: &Kind| matches!(kind, Kind::Definitions { entries, .. } if entries[0].1 == "$690 · 23 kg · 13 h 20 min");
    assert!(tab.widgets().iter().any(|widget| is_list(widget.kind())));
}

#[test]
fn a_polar_rival_turns_the_map_so_that_it_is_not_cut() {
    let mut tab = Tab::at("example=pipeline");
    let sheet = "from,to,fare,baggage\nJFK,HKG,1000,23 kg\nJFK,LHR,350,20 kg\nLHR,HKG,450,20 kg\n";
    tab.import(&[
        ("flights.csv", sheet),
        ("airports.csv", "id,lat,lon\nJFK,40.64,-73.78\nLHR,51.47,-0.46\nHKG,22.31,113.91\n"),
    ]);
    tab.press("Trade-offs").search("Start", "JFK").search("End", "HKG").settle();
    assert_eq!(tab.table("Routes").len(), 2, "{:?}", tab.table("Routes"));
    tab.assert_path_in_view();
    assert_eq!((tab.drawn_path().len(), tab.screen.canvas.drawing.camera.pole.is_some()), (2, true));
}

#[test]
fn a_polar_route_is_drawn_round_its_pole_where_places_can_still_be_moved_and_the_view_is_saved() {
    let mut tab = Tab::at("example=world-routes");
    tab.search("Start", "DXB").search("End", "SFO").settle();
    let (from, to) = (tab.point("DXB"), tab.point("SFO"));
    let off_line = |point: &Point| (*point - from).dot((to - from).unit().left()).abs() / (to - from).length();
    assert!(tab.drawn_path().iter().flatten().all(|point| off_line(point) < 0.05), "it is all but straight");

    tab.keys("+ -").settle();
    let view = tab.page.document().view;
    let saved = tab.page.document().to_json();
    assert!(view.pole.is_some_and(|pole| pole.is_north));
    assert_eq!(Document::from_json(&saved).unwrap().view, view);

    let at = tab.point("DXB");
    tab.click("DXB").drag(at, at + Point::new(-30.0, 20.0)).settle();
    assert!((tab.point("DXB") - at - Point::new(-30.0, 20.0)).length() < 0.5);
}

#[test]
fn only_connections_that_can_be_made_count_and_an_unchecked_answer_says_so() {
    let mut tab = Tab::at("example=pipeline");
    tab.import(&[("timetable.csv", TIMETABLE)]);
    tab.search("Start", "Ayr").search("End", "Cork").settle();
    assert_eq!(
        tab.table("Times of the chosen route")[1],
        "Bath → Cork / K4 | 3 h 15 min | 13:15 / 1 May | 15:00 / 1 May"
    );
    tab.give("Layover in minutes", Input::Number(Some(number("30")))).settle();
    assert!(tab.table("Routes")[0].ends_with("| 70 | 2 | 30 min"));
    tab.give("only connections that can be made", Input::Check(false)).settle();
    assert!(tab.table("Routes")[0].contains("| 60 |") && tab.panel().answer.notes.contains("does not check the times"));
}

#[test]
fn near_shortest_lists_each_routing_once_unless_told_otherwise() {
    let mut tab = flights("LHR", "SYD");
    tab.press("Near-shortest").give("Margin in percent", Input::Number(None)).settle();
    assert_eq!(tab.table("Paths in order"), ["1. SIN / Kite · Tern | $900"]);
    tab.give("each routing once, by its best flights", Input::Check(false)).settle();
    assert_eq!(tab.table("Paths in order").len(), 4);
}

#[test]
fn routes_over_the_pacific_are_whole_and_bend_poleward() {
    for (from, to, is_northern) in [("NRT", "LAX", true), ("SYD", "SCL", false)] {
        let tab = flights(from, to);
        tab.assert_path_in_view();
        let [line] = &tab.drawn_path()[..] else { panic!("one flight") };
        let start = line[0];
        let end = line[line.len() - 1];
        let poleward = |y: f64| if is_northern { -y } else { y };
        assert!(line.iter().any(|point| poleward(point.y) > poleward(start.y).max(poleward(end.y)) + 20.0), "{from}");
        assert!(start.x < end.x, "{from} to {to} runs east");
    }
}

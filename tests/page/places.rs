//! Airports and cities on the map, and tables of vertices added to the open graph.

use pathlens::controls::{Input, Kind, matching_vertices};
use pathlens::layout::Point;
use pathlens::query::find_vertex;

use super::browser::{Arrival, Tab};

const FLIGHTS: &str = include_str!("../reading/inputs/flights_by_code.csv");
const ON_A_MAP: &str = "Place them on a map";
const DISTANCE: &str = "Add a great-circle distance to each edge";
const AIRPORTS_DAT: &str = r#"1,"Ash Field","Ash","Nowhere","AAA","XAAA",10,20,5,0,"U","UTC","airport","Test"
2,"Birch Field","Birch","Nowhere","BBB","XBBB",10,21,5,0,"U","UTC","airport","Test"
3,"Unused Field","Dale","Nowhere","DDD","XDDD",50,60,5,0,"U","UTC","airport","Test"
"#;

fn previewing(text: &str) -> Tab {
    let mut tab = Tab::at("example=pipeline");
    tab.drop_files(&[("mine.csv", text)]).receive_all();
    tab
}

fn imported(text: &str) -> Tab {
    let mut tab = previewing(text);
    tab.press("Import").settle();
    tab
}

/// Whether the map is on, if it is offered.
fn map_choice(text: &str) -> Option<bool> {
    let tab = previewing(text);
    tab.has(ON_A_MAP).then(|| matches!(tab.control(ON_A_MAP).kind(), Kind::Checkbox { is_checked: true, .. }))
}

fn cells(tab: &Tab, vertex: &str, columns: &str) -> String {
    let row = find_vertex(tab.graph(), vertex).unwrap() as usize;
    columns.split(' ').map(|name| tab.graph().vertex_column(name).unwrap().cell(row)).collect::<Vec<_>>().join("|")
}

fn point(tab: &Tab, vertex: &str) -> Point {
    tab.page.document().placement.points[find_vertex(tab.graph(), vertex).unwrap() as usize]
}

#[test]
fn a_sheet_of_airport_codes_opens_on_a_map() {
    let mut tab = previewing(FLIGHTS);
    tab.assert_says("9 of the 9 vertices are recognised as airports or cities.");
    tab.give(DISTANCE, Input::Check(true)).press("Import").settle();
    assert!(tab.page.document().placement.on_map);
    assert_eq!(cells(&tab, "LHR", "airport city country"), "London Heathrow Airport|London|United Kingdom");
    assert!((point(&tab, "SYD") - Point::on_map(-33.946, 151.177)).length() < 0.01);
    let distance = tab.graph().edge_column("distance").unwrap();
    assert!(distance.unit() == "km" && distance.cell(0).starts_with("549"), "{}", distance.cell(0));
}

#[test]
fn the_map_can_be_turned_off() {
    let mut tab = previewing(FLIGHTS);
    tab.give(ON_A_MAP, Input::Check(false));
    assert!(!tab.has(DISTANCE));
    tab.press("Import").settle();
    assert!(!tab.page.document().placement.on_map && tab.graph().vertex_columns().is_empty());
}

#[test]
fn three_letters_alone_are_weak_evidence() {
    for (text, choice) in [
        (include_str!("../reading/inputs/ends_placeholder_codes.csv"), None),
        (include_str!("../reading/inputs/flights_one_way.csv"), Some(false)),
        ("from,to,w\nAAA,ABC,1\nABC,BBB,2", Some(false)),
        ("from,to,trade\nUSA,CAN,1\nCAN,MEX,2\nMEX,DEU,3\nDEU,GBR,4\nGBR,FRA,5", Some(false)),
        ("from,to,w\nValjean,Javert,1\nJavert,Cosette,2", None),
        ("from,to,w\njfk,lax,1\nlax,nrt,2", Some(true)),
        ("origin,destination,w\nEGLL,KJFK,1", Some(true)),
        ("from,to,km\nZürich,SAO PAULO,1\nSAO PAULO,Saint Louis,2", Some(true)),
    ] {
        assert_eq!(map_choice(text), choice, "{text}");
    }
}

#[test]
fn a_name_is_read_with_its_region_or_else_by_its_company() {
    let names = ["Birmingham", "\"Portland, ME\"", "Boston MA", "London (LGW)", "NYC", "Atlanta", "Denver"];
    let rows: String = names.iter().map(|name| format!("Chicago,{name},1\n")).collect();
    let tab = imported(&format!("from,to,fare\n{rows}"));
    assert_eq!(cells(&tab, "Birmingham", "airport country"), "|United States");
    assert!(cells(&tab, "Portland, ME", "lon").starts_with("-70."));
    assert_eq!(["Boston MA", "NYC"].map(|name| cells(&tab, name, "city")), ["Boston", "New York"]);
    assert_eq!(cells(&tab, "London (LGW)", "airport"), "London Gatwick Airport");
    let tab = imported("from,to,fare\nBirmingham,Edinburgh,1\nEdinburgh,Paris,2");
    assert_eq!(cells(&tab, "Birmingham", "country"), "United Kingdom");
}

#[test]
fn unknown_and_ambiguous_places_are_listed_and_placed_by_hand() {
    let mut tab = previewing(
        "from,to,fare\nSantiago,Lima,1\nLima,San Jose,2\nLima,Base Camp,3\nLima,Atlantis,4\nLima,Quito,5\nQuito,Rome,6",
    );
    tab.assert_says("5 of the 7 vertices");
    tab.assert_says("drawn beside their neighbours: Base Camp, Atlantis.");
    tab.assert_says("San Jose");
    tab.give("Place them by hand", Input::Check(true));
    tab.give("Place of Base Camp", Input::Text("-13.2, -72.5".into())).receive_all();
    tab.give("Place of Atlantis", Input::Text("Lemuria".into())).receive_all();
    tab.assert_says("No such place is known.");
    let Kind::Select { options, .. } = tab.control("Place of San Jose").kind().clone() else { panic!() };
    let costa_rica = options.iter().position(|place| place.contains("Costa Rica")).unwrap();
    tab.give("Place of San Jose", Input::Pick(costa_rica as u32)).receive_all();
    tab.assert_says("6 of the 7 vertices");
    tab.give(DISTANCE, Input::Check(true)).press("Import").settle();
    assert_eq!(
        [cells(&tab, "Base Camp", "lat lon"), cells(&tab, "San Jose", "country")],
        ["-13.2|-72.5", "Costa Rica"]
    );
    assert!((point(&tab, "Atlantis") - point(&tab, "Lima")).length() < 100.0);
    assert_eq!(tab.graph().edge_column("distance").unwrap().cell(3), "");
    assert_eq!(["Atlantis", "Base Camp"].map(|name| cells(&tab, name, "label")), ["Atlantis (not placed)", ""]);
    tab.drop_files(&[("more.csv", "id,lat,lon\nAtlantis,31,-24")]).receive_all();
    tab.press("Add to the graph").settle();
    assert_eq!(cells(&tab, "Atlantis", "label lat"), "Atlantis|31");
}

#[test]
fn the_airports_are_fetched_only_for_names_and_are_not_needed() {
    let fetch = |text: &str| {
        let mut tab = Tab::at("example=pipeline");
        tab.drop_files(&[("mine.csv", text)]);
        while !tab.arrivals.is_empty() && !matches!(&tab.arrivals[0], Arrival::File(_, path) if path == "airports.txt")
        {
            tab.deliver(0);
        }
        tab
    };
    assert!(fetch("A B 1\nB C 2").arrivals.is_empty());
    let mut tab = fetch(FLIGHTS);
    tab.fail(0);
    tab.assert_says("The table of airports could not be loaded");
    tab.press("Import").settle();
    assert_eq!(tab.graph().edges().len(), 17);
}

#[test]
fn edges_pasted_into_a_map_bring_their_airports() {
    let mut tab = imported(FLIGHTS);
    tab.press("Table").press("Paste edges…").give("Edges", Input::Text("from,to,fare\nLAX,NRT,$700".into()));
    tab.press("Add edges").receive_all();
    tab.press("Add edges").settle();
    assert_eq!(cells(&tab, "NRT", "city"), "Tokyo");
    assert!((point(&tab, "NRT") - Point::on_map(35.765, 140.386)).length() < 0.01);
}

#[test]
fn a_dropped_table_of_airports_joins_the_open_graph_in_one_step() {
    let mut tab = imported("from,to\nAAA,BBB\nBBB,CCC\nCCC,AAA");
    let before = tab.page.document().clone();
    tab.drop_files(&[("airports.dat", AIRPORTS_DAT)]).receive_all();
    tab.assert_says("It has values for 2 of this graph's 3 vertices.");
    tab.assert_says("vertex “CCC” is not in this table");
    tab.press("Add to the graph").settle();
    assert_eq!((tab.graph().vertex_count(), tab.page.document().placement.on_map), (3, true));
    assert_eq!(cells(&tab, "BBB", "airport city country lon"), "Birch Field|Birch|Nowhere|21");
    assert_eq!(tab.graph().edge_column("distance").unwrap().cell(0), "109.5");

    tab.drop_files(&[("more.csv", "code,latitude,longitude\nCCC,11,20\nEEE,0,0")]).receive_all();
    tab.press("Add to the graph").settle();
    assert_eq!(["AAA", "CCC"].map(|name| cells(&tab, name, "lat")), ["10", "11"]);
    tab.press("Undo").press("Undo").settle();
    assert_eq!(tab.page.document(), &before);
}

#[test]
fn any_table_can_be_added_as_vertex_data() {
    let mut tab = imported("from,to,km\nAsh,Birch,1\nBirch,Cedar,2");
    tab.drop_files(&[("people.csv", "town;people\nAsh;1,200\nElm;50\nCedar;300")]).receive_all();
    tab.press("Decimal point: it is 1200").receive_all();
    tab.press("Add to the graph").settle();
    assert_eq!(["Ash", "Birch"].map(|name| cells(&tab, name, "people")), ["1200", ""]);

    tab.press("Table").press("Vertices").press("Add vertex data…");
    tab.drop_files(&[("other.csv", "id,demand\nOak,1")]).receive_all();
    tab.assert_says("fits no vertex of the graph");
    assert_eq!(tab.graph().vertex_count(), 3);
}

#[test]
fn a_map_with_no_distances_offers_them_in_the_table() {
    let mut tab = Tab::at("example=fourteen-cities");
    tab.press("Table").press("Add distance").settle();
    assert!(tab.graph().edge_column("distance").unwrap().numbers().unwrap().bounds().unwrap().1 > 5_000.into());
    assert!(!tab.has("Add distance"));
}

#[test]
fn cities_are_known_by_their_other_names() {
    let tab = imported("from,to,fare\nBombay,München,1\nMünchen,Peking,2\nPeking,Wien,3");
    let cities = ["Bombay", "München", "Peking", "Wien"].map(|name| cells(&tab, name, "city"));
    assert_eq!(cities, ["Mumbai", "Munich", "Beijing", "Vienna"]);
}

#[test]
fn the_search_knows_other_names_and_prefers_whole_words() {
    let tab = imported("from,to,fare\nKRK,JFK,1\nKRK,BOM,2\nKRK,LHR,3\nBOM,DPS,4\nLHR,EWR,5");
    let found = |text| matching_vertices(tab.graph(), text, true).swap_remove(0).name;
    assert_eq!(["Bombay", "NYC", "UK", "Bali"].map(found), ["BOM", "New York (all airports)", "LHR", "DPS"]);
    let tab = imported("from,to,w\nBalice,West Bali,1");
    assert_eq!(matching_vertices(tab.graph(), "bali", false)[0].name, "West Bali");
}

#[test]
fn a_table_keyed_by_the_open_vertices_is_offered_as_their_data() {
    let mut tab = imported("from,to,km\nAsh,Birch,1\nBirch,Cedar,2");
    let people = [("pop.csv", "village,population\nAsh,1200\nBirch,300\nCedar,850\nUnused,5")];
    tab.drop_files(&people).receive_all();
    tab.press("Open it as a new graph instead").press("Cancel");
    tab.drop_files(&people).receive_all();
    tab.press("Add to the graph").settle();
    assert_eq!(cells(&tab, "Cedar", "population"), "850");
}

//! The question that a new graph opens on.

use pathlens::document::{Document, Settings};
use pathlens::formats::{Options, Source, read};
use pathlens::layout::arrange::place;
use pathlens::query::tolerance::Objective;

fn settings(files: &[Source]) -> Settings {
    let graph = read(files, &Options::default()).unwrap().graph;
    Document::from_graph("", graph.clone(), place(&graph)).settings
}

fn with_columns(headings: &str) -> Settings {
    let numbers = ",3".repeat(headings.split(',').count());
    settings(&[Source::new("edges.csv", format!("from,to,{headings}\nA,B{numbers}\nB,C{numbers}\n").into())])
}

fn criteria(settings: &Settings) -> String {
    settings.trade_offs.criteria.iter().map(ToString::to_string).collect::<Vec<_>>().join(" ")
}

#[test]
fn rates_and_bookkeeping_are_never_added_up() {
    for (headings, expected) in [
        ("price_per_mile,fare,miles", "sum:fare sum:miles"),
        ("year,quarter,distance,stops", "sum:distance hops"),
        ("flight_number,duration,baggage,price", "sum:price widest:baggage"),
        ("fare,fare_business,time", "sum:fare sum:time"),
        ("Price,Bags", "sum:Price widest:Bags"),
        ("cost,risk", "sum:cost sum:risk"),
        ("capacity", "widest:capacity hops"),
        ("price_per_mile", "minimax:price_per_mile hops"),
    ] {
        assert_eq!(criteria(&with_columns(headings)), expected);
    }
}

#[test]
fn a_constant_column_is_not_suggested() {
    let rows: String = (0..8).map(|row| format!("v{row},v{},0,{}\n", row + 1, row % 3 + 1)).collect();
    assert_eq!(
        criteria(&settings(&[Source::new("roads.csv", format!("from,to,toll,time\n{rows}").into())])),
        "sum:time hops"
    );
}

#[test]
fn a_cost_is_never_suggested_for_the_widest_path() {
    for (headings, column, objective) in [
        ("price", "price", Objective::Shortest),
        ("price_per_mile,duration", "duration", Objective::Shortest),
        ("price,seats", "seats", Objective::Widest),
        ("weight", "weight", Objective::Widest),
    ] {
        let tolerances = with_columns(headings).tolerances;
        assert_eq!((&*tolerances.weight, tolerances.objective), (column, objective));
    }
}

#[test]
#[ignore = "needs ../shared"]
fn shared_openflights_opens_on_a_trade_off_between_busy_airports() {
    let source = |name: &str| Source::new(name, std::fs::read(format!("../shared/networks/{name}")).unwrap());
    let graph = read(&[source("routes.dat"), source("airports.dat")], &Options::default()).unwrap().graph;
    let document = Document::from_graph("", graph.clone(), place(&graph));
    assert_eq!(criteria(&document.settings), "sum:distance hops");
    let departures = |end: Option<u32>| graph.edges().iter().filter(|edge| Some(edge.from) == end).count();
    assert!(departures(document.settings.from) > 300 && departures(document.settings.to) > 20);
    let headline = pathlens::problems::presenter(document.settings.panel).answered(&document).headline.text;
    assert!(headline.ends_with("routes are worth considering"), "{headline}");
}

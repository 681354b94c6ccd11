//! Every example opens and answers all five questions, and what its notice says is true.

use pathlens::document::Document;
use pathlens::graph::{Decimal, Path};
use pathlens::query::near::{Attitude, Weights};
use pathlens::query::{Ends, deviant, find_vertex, median, near, pareto, tolerance};
use serde_json::{Value, json};

use crate::common::{ends, number, weight};

fn read(name: &str) -> String {
    std::fs::read_to_string(format!("{}/assets/examples/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

/// An example, with each panel's question as the file presets it.
struct Example(Document);

impl Example {
    fn open(id: &str) -> Self {
        Self(Document::from_json(&read(&format!("{id}.pathlens.json"))).unwrap())
    }

    fn between(mut self, from: &str, to: &str) -> Self {
        let Ends { from, to } = ends(&self.0.graph, from, to);
        (self.0.settings.from, self.0.settings.to) = (Some(from), Some(to));
        self
    }

    fn ends(&self) -> Ends {
        self.0.settings.ends().unwrap()
    }

    fn route(&self, path: &Path) -> String {
        path.vertices.iter().map(|&vertex| self.0.graph.name(vertex)).collect::<Vec<_>>().join(" ")
    }

    fn weights(&self, path: &Path, column: &str) -> Vec<Decimal> {
        path.edges.iter().map(|&edge| weight(&self.0.graph, column, edge).unwrap()).collect()
    }

    fn deviant(&self) -> deviant::Finding {
        let question = self.0.settings.deviant_question().unwrap();
        deviant::answer(&self.0.graph, &question, &mut |_| {}).unwrap().finding.unwrap()
    }

    fn front(&self) -> Vec<pareto::Point> {
        let criteria = self.0.settings.trade_offs.criteria.clone().try_into().unwrap();
        let question = pareto::Question::new(self.ends(), criteria);
        pareto::answer(&self.0.graph, &question, &mut |_| {}).unwrap().finding.unwrap().front
    }

    fn front_in_words(&self) -> Vec<String> {
        let words = |pareto::Point { values: [a, b], path, .. }| format!("{a} {b} {}", self.route(&path));
        self.front().into_iter().map(words).collect()
    }

    fn tolerances(&self) -> tolerance::Finding {
        let question = self.0.settings.tolerance_question().unwrap();
        tolerance::answer(&self.0.graph, &question, &mut |_| {}).unwrap().finding.unwrap()
    }

    fn near(&self) -> Vec<near::Ranked> {
        let mut question = self.0.settings.near_question().unwrap();
        question.page = Some(100);
        near::answer(&self.0.graph, &question, &mut |_| {}).unwrap().finding.unwrap().paths
    }

    fn median_question(&self) -> median::Question {
        self.0.settings.median_question().unwrap()
    }

    fn median(&self) -> Vec<median::Ranked> {
        median::answer(&self.0.graph, &self.median_question(), &mut |_| {}).unwrap().finding.unwrap().paths
    }

    fn median_front(&self, second_demand: &str) -> Vec<median::Point> {
        let answer = median::front(&self.0.graph, &self.median_question(), second_demand, &mut |_| {});
        answer.unwrap().finding.unwrap().points
    }
}

#[test]
fn every_example_is_listed_credited_and_answers_every_panel() {
    let index: Vec<Value> = serde_json::from_str(&read("index.json")).unwrap();
    assert_eq!(index.len(), 12);
    for entry in index {
        let id = entry["id"].as_str().unwrap();
        let example = Example::open(id);
        let Document { about, graph, placement, settings, .. } = &example.0;
        assert_eq!(entry, json!({"id": id, "title": about.title, "notice": about.notice, "panel": settings.panel}));
        assert!(!about.credit.is_empty(), "{id}");
        assert_eq!(about.illustrative, about.credit.contains("illustrative"), "{id}");
        assert_eq!(placement.points.len(), graph.vertex_count(), "{id}");
        assert!(example.deviant().path.edges.len() > 1, "{id}");
        assert!(!example.front().is_empty(), "{id}");
        assert!(example.tolerances().path.is_some(), "{id}");
        assert!(example.near().len() > 1 || !settings.median.spanning_tree, "{id}: only a tree has one path");
        assert!(!example.median()[0].path.edges.is_empty(), "{id}");
    }
}

#[test]
fn fourteen_cities_opens_on_six_routes() {
    let cities = Example::open("fourteen-cities");
    assert_eq!((cities.0.graph.vertex_count(), cities.0.graph.edges().len()), (14, 116));
    let front = cities.front();
    assert_eq!(front.len(), 6);
    assert_eq!([front[0].values, front[5].values], [["1062", "15"], ["2546", "40"]].map(|pair| pair.map(number)));
}

#[test]
fn fourteen_cities_reproduces_the_thesis() {
    let cities = Example::open("fourteen-cities").between("Beirut", "Frankfurt");
    assert_eq!(cities.front_in_words(), ["707 20 Beirut Jeddah Frankfurt", "721 23 Beirut Frankfurt"]);
}

#[test]
fn more_flights_shorten_the_way_to_cusco() {
    let world = Example::open("world-routes");
    assert_eq!((world.0.graph.vertex_count(), world.0.graph.edges().len()), (3_503, 50_532));
    let front = ["7223 5 CPT JNB GRU VVI LPB CUZ", "7930 4 CPT JNB GRU LIM CUZ", "11828 3 CPT EWR LIM CUZ"];
    assert_eq!(world.front_in_words(), front);
}

#[test]
fn the_airports_of_one_city_share_its_name() {
    let graph = Example::open("world-routes").0.graph;
    for (codes, place) in [
        ("LHR LGW STN LCY LTN", ["London", "United Kingdom"]),
        ("JFK LGA EWR", ["New York", "United States"]),
        ("NRT HND", ["Tokyo", "Japan"]),
        ("CDG ORY", ["Paris", "France"]),
    ] {
        for airport in codes.split(' ').map(|code| find_vertex(&graph, code).unwrap() as usize) {
            assert_eq!(["city", "country"].map(|name| graph.vertex_column(name).unwrap().cell(airport)), place);
        }
    }
}

#[test]
fn busier_us_routes_more_than_double_the_fare() {
    let front = Example::open("us-fares").front_in_words();
    assert_eq!(front.len(), 8);
    assert_eq!(front[0], "233.3 5829 Seattle Las Vegas Orlando Fort Lauderdale");
    assert_eq!(front[7], "551.29 28988 Seattle Los Angeles New York Fort Lauderdale");
}

#[test]
fn the_quickest_us_route_depends_on_the_day() {
    for (column, hub) in [("time", "Denver"), ("time low", "Dallas"), ("time high", "Houston")] {
        let mut delays = Example::open("us-delays");
        delays.0.settings.near.weights = Weights::Plain(column.into());
        assert_eq!(delays.route(&delays.near()[0].path), format!("Seattle {hub} Miami"));
    }
}

#[test]
fn the_steady_way_through_denver_is_a_detour() {
    let denver = Example::open("denver-streets");
    let steady = denver.deviant();
    let shortest = &denver.near()[0].path;
    assert_eq!([steady.low, steady.high], ["-1.5", "0.4"].map(number));
    let grades = denver.weights(shortest, "grade");
    let swing = grades.iter().max().unwrap().to_f64() - grades.iter().min().unwrap().to_f64();
    assert!(swing > 3.0 * steady.deviation.to_f64());
    let metres = |path| denver.weights(path, "length").iter().map(|length| length.to_f64()).sum::<f64>();
    assert!(metres(&steady.path) > 1.3 * metres(shortest));
}

#[test]
fn the_last_water_pipe_may_narrow_to_8_inches() {
    let water = Example::open("water-network");
    let found = water.tolerances();
    let last = *found.path.unwrap().edges.last().unwrap();
    let down = found.limits.iter().find(|limit| limit.edge == last).unwrap().down.unwrap();
    assert_eq!(found.value, number("10"));
    assert_eq!(weight(&water.0.graph, "diameter", last).unwrap().checked_sub(down), Some(number("8")));
}

#[test]
fn four_feeder_paths_trade_load_against_solar() {
    assert_eq!(Example::open("feeder").median_front("solar").len(), 4);
}

#[test]
fn the_steady_route_avoids_w() {
    for (from, to, range, route) in [("u", "w", "1", "u a w"), ("w", "v", "1", "w b v"), ("u", "v", "5", "u a b v")] {
        let example = Example::open("steady-route").between(from, to);
        let found = example.deviant();
        assert_eq!((found.deviation, example.route(&found.path).as_str()), (number(range), route));
    }
}

#[test]
fn the_best_baggage_route_does_not_extend_the_best_route_to_the_hub() {
    let baggage = Example::open("baggage");
    let front =
        ["330 15 Home A C Coast", "410 16 Home B A C Coast", "470 20 Home B A Hub Coast", "540 25 Home B Hub Coast"];
    assert_eq!(baggage.front_in_words(), front);
    assert_eq!(baggage.between("Home", "Hub").front_in_words().last().unwrap(), "420 40 Home Hub");
}

#[test]
fn the_pipeline_has_two_tightest_pipes() {
    let pipeline = Example::open("pipeline");
    let found = pipeline.tolerances();
    assert_eq!(found.value, number("50"));
    assert_eq!(pipeline.route(&found.path.unwrap()), "Plant A C F Town");
    let tightest: Vec<_> =
        found.limits[..2].iter().map(|limit| (pipeline.0.graph.edge_name(limit.edge), limit.down, limit.up)).collect();
    assert_eq!(tightest, [("C – F".into(), Some(number("15")), None), ("D – F".into(), None, Some(number("15")))]);
}

#[test]
fn commuters_disagree_on_equal_centres() {
    for (attitude, route, length) in [
        (Attitude::Pessimist, "Home Park Bridge Office", ["27", "30", "36"]),
        (Attitude::Optimist, "Home Ring Tunnel Office", ["21", "30", "51"]),
    ] {
        let mut commute = Example::open("commute");
        commute.0.settings.near.attitude = attitude;
        let best = &commute.near()[0];
        assert_eq!(commute.route(&best.path), route);
        assert_eq!([best.low, best.centre, best.high], length.map(number));
    }
}

#[test]
fn the_valley_shows_what_the_median_lesson_needs() {
    let valley = Example::open("valley");
    let ranked = valley.median();
    assert_eq!([ranked[0].length, ranked[1].length], ["8", "10"].map(number));
    assert!(valley.route(&ranked[0].path).contains("Ford"));
    assert!(!valley.route(&ranked[1].path).contains("Ford"));
    assert!(valley.median_front("visitors").iter().any(|point| !point.supported));
}

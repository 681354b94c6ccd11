//! What each experiment measures and plots. Nothing here calls a solver.

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Experiment {
    RandomDigraphs,
    FlightPairs,
    DeviantTests,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Plan {
    pub title: String,
    pub about: String,
    /// The first column names the row.
    pub headers: Vec<String>,
    pub cases: usize,
    pub plots: Vec<PlotSpec>,
    /// Whether a row of means belongs under the table.
    pub averaged: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct PlotSpec {
    pub title: String,
    /// A column.
    pub x: usize,
    /// At most six.
    pub series: Vec<Series>,
    pub log_x: bool,
    pub log_y: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Series {
    pub name: String,
    /// A column.
    pub y: usize,
    /// Only the rows whose value in this column is this number.
    pub only: Option<(usize, i64)>,
}

/// The vertex and edge counts of Tables VI.1 to VI.6 in Mahayni's thesis.
pub const DIGRAPHS: [(u32, &[u32]); 3] = [
    (20, &[127, 170, 213, 256, 299, 342]),
    (45, &[660, 880, 1_100, 1_320, 1_540, 1_760, 1_980]),
    (70, &[1_610, 2_147, 2_684, 3_221, 3_758, 4_295]),
];
pub const FLIGHT_PAIRS: usize = 40;
pub const EDGE_COUNTS: [u32; 8] = [8, 16, 32, 64, 128, 256, 512, 1_024];
pub const FAMILIES: [&str; 2] = ["two-edge routes", "random"];

const ORDER_HEADERS: [&str; 13] = [
    "Walks",
    "After ψ",
    "After ψ, φ",
    "ψ first: ψ",
    "ψ first: φ",
    "ψ first: ms",
    "After φ",
    "After φ, ψ",
    "φ first: ψ",
    "φ first: φ",
    "φ first: ms",
    "Pareto points",
    "Pareto: ms",
];

pub fn plan(experiment: Experiment) -> Plan {
    match experiment {
        Experiment::RandomDigraphs => random_digraphs(),
        Experiment::FlightPairs => flight_pairs(),
        Experiment::DeviantTests => deviant_tests(),
    }
}

impl Plan {
    fn new(title: &str, about: &str, headers: &[&str], cases: usize) -> Self {
        let headers = headers.iter().map(|&header| header.to_owned()).collect();
        Self { title: title.to_owned(), about: about.to_owned(), headers, cases, plots: vec![], averaged: false }
    }

    fn column(&self, header: &str) -> usize {
        self.headers.iter().position(|known| known == header).expect("a plot names a column of its plan")
    }

    /// One series for each of the columns `ys`, over the rows whose first column holds `group`.
    fn series(&self, ys: &[&str], group: Option<i64>) -> Vec<Series> {
        ys.iter()
            .map(|&y| Series { name: y.to_owned(), y: self.column(y), only: group.map(|group| (0, group)) })
            .collect()
    }

    fn plot(&mut self, title: &str, x: &str, series: Vec<Series>, [log_x, log_y]: [bool; 2]) {
        self.plots.push(PlotSpec { title: title.to_owned(), x: self.column(x), series, log_x, log_y });
    }
}

fn random_digraphs() -> Plan {
    let mut plan = Plan::new(
        "Two orders on random digraphs",
        "Random digraphs with the vertex and edge counts of Mahayni's thesis, each edge with two whole weights from 1 \
         to 20. ψ is the lowest total of one and φ the highest minimum of the other. Each row counts the walks at the \
         start and after each stage, in both orders. The times include that counting.",
        &[&["Vertices", "Edges"], &ORDER_HEADERS[..]].concat(),
        DIGRAPHS.iter().map(|(_, edges)| edges.len()).sum(),
    );
    let plots: [(&str, &[&str], bool); 4] = [
        ("Walks at the start", &["Walks"], true),
        ("Walks left by the first stage", &["After ψ", "After φ"], true),
        ("Time for both stages (ms)", &["ψ first: ms", "φ first: ms"], false),
        ("Size of the Pareto set", &["Pareto points"], false),
    ];
    for (title, ys, log_y) in plots {
        let mut all = vec![];
        for (size, _) in DIGRAPHS {
            let of_size = |series: Series| Series { name: format!("{}, n = {size}", series.name), ..series };
            all.extend(plan.series(ys, Some(size.into())).into_iter().map(of_size));
        }
        plan.plot(title, "Edges", all, [false, log_y]);
    }
    plan
}

fn flight_pairs() -> Plan {
    let mut plan = Plan::new(
        "Forty flight pairs",
        "Forty different pairs of the fourteen cities, drawn at random as in Mahayni's thesis. ψ is the lowest total \
         fare in dollars and φ the highest baggage allowance in kg. Taking the fare first leaves almost nothing for \
         the second stage to choose from. The fares and allowances are illustrative.",
        &[&["Pair"], &ORDER_HEADERS[..]].concat(),
        FLIGHT_PAIRS,
    );
    plan.plot("Walks at each stage", "Pair", plan.series(&["Walks", "After φ", "After ψ"], None), [false, true]);
    plan.plot("Fare in each order ($)", "Pair", plan.series(&["ψ first: ψ", "φ first: ψ"], None), [false; 2]);
    plan.plot("Size of the Pareto set", "Pair", plan.series(&["Pareto points"], None), [false; 2]);
    Plan { averaged: true, ..plan }
}

fn deviant_tests() -> Plan {
    let headers = ["Graph", "m", "Integers", "Ranks", "Binary", "Quadrants", "Staircase", "m^0.793"];
    let mut plan = Plan::new(
        "Tests made by the least deviant methods",
        "How many windows each method tests on a graph with m distinct weights: first on m/2 separate two-edge routes \
         weighted i and i + m/2, then on random graphs. On log axes a power of m is a straight line. Klostermeyer's \
         paper gives m^0.793 for quadrants; its table has m² cells, so the bound should read m^1.585.",
        &headers,
        FAMILIES.len() * EDGE_COUNTS.len(),
    );
    plan.plot("Tests on two-edge routes", "m", plan.series(&headers[3..], Some(0)), [true; 2]);
    plan.plot("Tests on random graphs", "m", plan.series(&headers[2..], Some(1)), [true; 2]);
    plan
}

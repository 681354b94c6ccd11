//! What each experiment measures and plots. Nothing here calls a solver.

use serde::{Deserialize, Serialize};

use crate::text::{Message, message, t};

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
    /// The index of the column on the x axis.
    pub x: usize,
    /// At most six.
    pub series: Vec<Series>,
    pub log_x: bool,
    pub log_y: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Series {
    pub name: String,
    /// The index of the column on the y axis.
    pub y: usize,
    /// A column and a number. If they are set, only the rows with that number in that column are plotted.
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
pub const FAMILIES: [Message; 2] = [message!("two-edge routes"), message!(context = "kind of graph", "random")];

/// The columns that both experiments on orders have, after the columns that describe the case.
const ORDER_HEADERS: [Message; 13] = [
    message!("Walks"),
    message!("After ψ"),
    message!("After ψ, φ"),
    message!("ψ first: ψ"),
    message!("ψ first: φ"),
    message!("ψ first: ms"),
    message!("After φ"),
    message!("After φ, ψ"),
    message!("φ first: ψ"),
    message!("φ first: φ"),
    message!("φ first: ms"),
    message!("Pareto points"),
    message!("Pareto: ms"),
];

// The indices in `ORDER_HEADERS` of the columns that are plotted. A pair is for ψ first and for φ first.
const WALKS: usize = 0;
const WALKS_AFTER_FIRST_STAGE: [usize; 2] = [1, 6];
const TOTALS: [usize; 2] = [3, 8];
const TIMES: [usize; 2] = [5, 10];
const PARETO_POINTS: usize = 11;

pub fn plan(experiment: Experiment) -> Plan {
    match experiment {
        Experiment::RandomDigraphs => random_digraphs(),
        Experiment::FlightPairs => flight_pairs(),
        Experiment::DeviantTests => deviant_tests(),
    }
}

impl Plan {
    fn new(title: String, about: String, headers: Vec<String>, cases: usize) -> Self {
        Self { title, about, headers, cases, plots: vec![], averaged: false }
    }

    /// One series for each of the `columns`, over the rows whose first column holds `group`.
    fn series(&self, columns: impl Iterator<Item = usize>, group: Option<i64>) -> Vec<Series> {
        columns.map(|y| Series { name: self.headers[y].clone(), y, only: group.map(|group| (0, group)) }).collect()
    }

    /// As [`Self::series`], for indices into [`ORDER_HEADERS`].
    fn order_series(&self, columns: &[usize], group: Option<i64>) -> Vec<Series> {
        let first = self.headers.len() - ORDER_HEADERS.len();
        self.series(columns.iter().map(|column| first + column), group)
    }

    fn plot(&mut self, title: String, x: usize, series: Vec<Series>, [log_x, log_y]: [bool; 2]) {
        self.plots.push(PlotSpec { title, x, series, log_x, log_y });
    }
}

fn with_order_headers(mut headers: Vec<String>) -> Vec<String> {
    headers.extend(ORDER_HEADERS.map(Message::text));
    headers
}

fn random_digraphs() -> Plan {
    const EDGES: usize = 1;
    let mut plan = Plan::new(
        t!("Two orders on random digraphs"),
        t!("Random digraphs with the vertex and edge counts of Mahayni's thesis, each edge with two whole weights \
            from 1 to 20. ψ is the lowest total of one and φ the highest minimum of the other. Each row counts the \
            walks at the start and after each stage, in both orders. The times include that counting."),
        with_order_headers(vec![t!("Vertices"), t!("Edges")]),
        DIGRAPHS.iter().map(|(_, edges)| edges.len()).sum(),
    );
    let plots: [(String, &[usize], bool); 4] = [
        (t!("Walks at the start"), &[WALKS], true),
        (t!("Walks left by the first stage"), &WALKS_AFTER_FIRST_STAGE, true),
        (t!("Time for both stages (ms)"), &TIMES, false),
        (t!("Size of the Pareto set"), &[PARETO_POINTS], false),
    ];
    for (title, columns, log_y) in plots {
        let mut all = vec![];
        for (size, _) in DIGRAPHS {
            let of_size = |series: Series| Series { name: format!("{}, n = {size}", series.name), ..series };
            all.extend(plan.order_series(columns, Some(size.into())).into_iter().map(of_size));
        }
        plan.plot(title, EDGES, all, [false, log_y]);
    }
    plan
}

fn flight_pairs() -> Plan {
    const PAIR: usize = 0;
    let mut plan = Plan::new(
        t!("Forty flight pairs"),
        t!("Forty different pairs of the fourteen cities, drawn at random as in Mahayni's thesis. ψ is the lowest \
            total fare in dollars and φ the highest baggage allowance in kg. Taking the fare first leaves almost \
            nothing for the second stage to choose from. The fares and allowances are illustrative."),
        with_order_headers(vec![t!("Pair")]),
        FLIGHT_PAIRS,
    );
    let [after_fare, after_baggage] = WALKS_AFTER_FIRST_STAGE;
    let walks = plan.order_series(&[WALKS, after_baggage, after_fare], None);
    plan.plot(t!("Walks at each stage"), PAIR, walks, [false, true]);
    plan.plot(t!("Fare in each order ($)"), PAIR, plan.order_series(&TOTALS, None), [false; 2]);
    plan.plot(t!("Size of the Pareto set"), PAIR, plan.order_series(&[PARETO_POINTS], None), [false; 2]);
    Plan { averaged: true, ..plan }
}

fn deviant_tests() -> Plan {
    const DISTINCT_WEIGHTS: usize = 1;
    const INTEGERS: usize = 2;
    const RANKS: usize = 3;
    let methods = [t!("Integers"), t!("Ranks"), t!("Binary"), t!("Quadrants"), t!("Staircase")];
    let headers = [&[t!("Graph"), "m".to_owned()][..], &methods, &["m^0.793".to_owned()]].concat();
    let width = headers.len();
    let mut plan = Plan::new(
        t!("Tests made by the least deviant methods"),
        t!("How many windows each method tests on a graph with m distinct weights: first on m/2 separate two-edge \
            routes weighted i and i + m/2, then on random graphs. On log axes a power of m is a straight line. \
            Klostermeyer's paper gives m^0.793 for quadrants; its table has m² cells, so the bound should read \
            m^1.585."),
        headers,
        FAMILIES.len() * EDGE_COUNTS.len(),
    );
    plan.plot(t!("Tests on two-edge routes"), DISTINCT_WEIGHTS, plan.series(RANKS..width, Some(0)), [true; 2]);
    plan.plot(t!("Tests on random graphs"), DISTINCT_WEIGHTS, plan.series(INTEGERS..width, Some(1)), [true; 2]);
    plan
}

//! Each experiment's rows fit its plan, and agree with what can be worked out by hand.

use std::cell::Cell;
use std::collections::HashSet;

use pathlens::problems::experiments::{Datum, Experiment, plan, run};

struct Row {
    headers: Vec<String>,
    data: Vec<Datum>,
}

impl Row {
    /// Runs one case, on a clock that gains 1.5 ms at each reading.
    fn new(experiment: Experiment, seed: u32, case: usize) -> Self {
        let now = Cell::new(0.0);
        let data = run(experiment, seed, case, &|| now.replace(now.get() + 1.5));
        let headers = plan(experiment).headers;
        assert_eq!(data.len(), headers.len());
        Self { headers, data }
    }

    fn datum(&self, header: &str) -> &Datum {
        &self.data[self.headers.iter().position(|known| known == header).unwrap()]
    }

    fn get(&self, header: &str) -> f64 {
        self.datum(header).value.unwrap()
    }

    fn check_orders(&self) {
        for [first, both] in [["After ψ", "After ψ, φ"], ["After φ", "After φ, ψ"]] {
            assert!(self.get("Walks") >= self.get(first) && self.get(first) >= self.get(both) && self.get(both) >= 1.0);
        }
        assert!(self.get("ψ first: ψ") <= self.get("φ first: ψ") && self.get("ψ first: φ") <= self.get("φ first: φ"));
        assert_eq!(self.get("Pareto points") == 1.0, self.get("ψ first: ψ") == self.get("φ first: ψ"));
        assert_eq!(["ψ first: ms", "φ first: ms", "Pareto: ms"].map(|time| self.get(time)), [1.5; 3]);
    }
}

#[test]
fn plots_name_real_columns_and_plans_end() {
    for experiment in [Experiment::RandomDigraphs, Experiment::FlightPairs, Experiment::DeviantTests] {
        let plan = plan(experiment);
        for plot in &plan.plots {
            assert!((1..=6).contains(&plot.series.len()));
            assert!(plot.series.iter().all(|series| series.y.max(plot.x) < plan.headers.len()));
        }
        assert_eq!(run(experiment, 1, plan.cases, &|| 0.0), []);
        assert_eq!(postcard::from_bytes(&postcard::to_allocvec(&plan).unwrap()), Ok(plan));
    }
}

#[test]
fn random_digraphs_have_the_thesis_sizes() {
    assert_eq!(plan(Experiment::RandomDigraphs).cases, 19);
    let rows = [0, 5, 12, 18].map(|case| Row::new(Experiment::RandomDigraphs, 1, case));
    rows.iter().for_each(Row::check_orders);
    let sizes = rows.each_ref().map(|row| [row.get("Vertices"), row.get("Edges")]);
    assert_eq!(sizes, [[20.0, 127.0], [20.0, 342.0], [45.0, 1_980.0], [70.0, 4_295.0]]);
    assert_eq!(rows[2].datum("Walks").text, "6613084712361112431130004432405940263711478898710786138732285868951502");
}

#[test]
fn a_seed_repeats_its_row_and_another_does_not() {
    for (experiment, case) in
        [(Experiment::RandomDigraphs, 0), (Experiment::FlightPairs, 0), (Experiment::DeviantTests, 11)]
    {
        let [first, again, other] = [7, 7, 8].map(|seed| Row::new(experiment, seed, case).data);
        assert!(first == again && first != other);
    }
}

#[test]
fn forty_flight_pairs_are_all_different() {
    let rows: Vec<_> =
        (0..plan(Experiment::FlightPairs).cases).map(|case| Row::new(Experiment::FlightPairs, 1, case)).collect();
    rows.iter().for_each(Row::check_orders);
    assert_eq!(rows.iter().map(|row| &row.datum("Pair").text).collect::<HashSet<_>>().len(), 40);
    assert!(rows.iter().map(|row| row.get("After ψ")).sum::<f64>() < 80.0);
}

#[test]
fn test_counts_keep_to_their_bounds_and_pass_the_claim() {
    for case in 0..plan(Experiment::DeviantTests).cases {
        let row = Row::new(Experiment::DeviantTests, 1, case);
        let m = row.get("m");
        assert_eq!(row.get("Ranks"), m * (m + 1.0) / 2.0);
        assert!(row.get("Integers") >= row.get("Ranks") && row.get("Staircase") < 2.0 * m);
        assert!(row.get("Binary") <= m * (m.log2() + 1.0) && row.get("Quadrants") <= 3.0 * m.powf(1.585));
        assert!(row.get("Graph") == 1.0 || row.get("Quadrants") > row.get("m^0.793"));
    }
}

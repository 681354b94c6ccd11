//! The papers' experiments, run live one case at a time.

use leptos::prelude::*;
use pathlens::graph::Decimal;
use pathlens::layout::Point;
use pathlens::teach::experiment::{Datum, Experiment, Plan, PlotSpec};

use crate::charts::{Chart, Picture, lines};
use crate::controls::{Cell, Rows, block, button, choose, dynamic, keyed, live_text, result_table, shown_if};
use crate::dialogs::{Whole, download_rows, field};
use crate::state::app;
use crate::words::{big_count, plain};
use crate::workers::errand::Errand;
use crate::workers::{Halt, dispatch, send};

const EXPERIMENTS: [(Experiment, &str); 3] = [
    (Experiment::RandomDigraphs, "Sequential optimisation on random digraphs"),
    (Experiment::FlightPairs, "Forty random flight pairs"),
    (Experiment::DeviantTests, "Least-deviant tests against m"),
];

#[derive(Clone, Copy)]
struct Bench {
    experiment: Experiment,
    plan: RwSignal<Option<Plan>>,
    results: RwSignal<Vec<Vec<Datum>>>,
    /// Counts the runs, so that a cancelled run's last case is dropped; odd while one is under way.
    turn: RwSignal<u32>,
}

impl Bench {
    fn is_running(self) -> bool {
        self.turn.get() % 2 == 1
    }

    fn cases(self) -> usize {
        self.plan.read().as_ref().map_or(0, |plan| plan.cases)
    }

    fn start(self, seed: u32) {
        self.results.set(vec![]);
        *self.turn.write() += 1;
        self.run_case(seed, 0, self.turn.get_untracked());
    }

    fn run_case(self, seed: u32, case: usize, turn: u32) {
        dispatch(Errand::Trial(self.experiment, seed, case), vec![], move |reply: Result<Vec<Datum>, Halt>| {
            if self.turn.try_get_untracked() != Some(turn) {
                return;
            }
            match reply {
                Ok(row) => self.results.write().push(row),
                Err(halt) => app().warn(halt.to_string()),
            }
            if self.results.read_untracked().len() > case && case + 1 < untrack(|| self.cases()) {
                self.run_case(seed, case + 1, turn);
            } else {
                *self.turn.write() += 1;
            }
        });
    }

    fn rows(self) -> Option<Rows> {
        let (plan, results) = (self.plan.get()?, self.results.get());
        let cell = |datum: &Datum| {
            let is_count = datum.text.len() > 12 && datum.text.bytes().all(|byte| byte.is_ascii_digit());
            Cell::showing(if is_count { big_count(&datum.text) } else { datum.text.clone() }, datum.text.clone())
        };
        let mut rows: Vec<Vec<Cell>> = results.iter().map(|row| row.iter().map(cell).collect()).collect();
        if plan.averaged && !rows.is_empty() {
            let mean = |column: usize| {
                let total = results.iter().map(|row| row[column].value).sum::<Option<f64>>();
                let mean = total.and_then(|total| Decimal::from_f64(total / results.len() as f64, 3));
                mean.map_or(Cell::text(""), |mean| Cell::showing(plain(mean), mean.to_string()))
            };
            rows.insert(0, [Cell::text("Mean")].into_iter().chain((1..plan.headers.len()).map(mean)).collect());
        }
        Some(Rows::new(&plan.headers.iter().map(String::as_str).collect::<Vec<_>>(), rows.len(), move |row| {
            (row as u32, rows[row].clone())
        }))
    }

    fn picture(self, spec: &PlotSpec) -> Option<Picture> {
        let (plan, results) = (self.plan.get()?, self.results.read());
        let series = spec.series.iter().map(|series| {
            let rows = results
                .iter()
                .filter(|row| series.only.is_none_or(|(column, value)| row[column].value == Some(value as f64)));
            (
                series.name.clone(),
                rows.filter_map(|row| Some(Point::new(row[spec.x].value?, row[series.y].value?))).collect(),
            )
        });
        lines::picture(series.collect(), &plan.headers[spec.x], [spec.log_x, spec.log_y])
    }
}

fn bench(experiment: Experiment, seed: Whole) -> AnyView {
    let bench =
        Bench { experiment, plan: RwSignal::default(), results: RwSignal::default(), turn: RwSignal::default() };
    send(Errand::Plan(experiment), move |plan| _ = bench.plan.try_set(Some(plan)));
    let save = move || {
        untrack(|| bench.plan.get().zip(bench.rows()))
            .into_iter()
            .for_each(|(plan, rows)| download_rows(plan.title, &rows))
    };
    let runner = dynamic(move || match bench.is_running() {
        true => vec![button("", "Cancel", move || *bench.turn.write() += 1)],
        false => bench
            .plan
            .read()
            .iter()
            .map(|_| button("primary", "Run", move || seed.get().into_iter().for_each(|seed| bench.start(seed))))
            .collect(),
    });
    let done = move || bench.results.read().len();
    let progress =
        view! { <progress aria-label="Cases run" max=move || bench.cases().max(1) value=done></progress> }.into_any();
    let plots = dynamic(move || {
        let chart = |spec: PlotSpec| {
            let title = spec.title.clone();
            Chart::new(move || title.clone(), move || bench.picture(&spec)).view()
        };
        bench.plan.get().into_iter().flat_map(|plan| plan.plots).map(chart).collect()
    });
    let table = result_table(|| "Results".into(), None, move || bench.rows());
    block(
        "",
        vec![
            live_text("prose", move || bench.plan.get().map(|plan| plan.about).unwrap_or_default()),
            block(
                "line",
                vec![
                    runner,
                    progress,
                    live_text("hint", move || format!("{} of {} cases", done(), bench.cases())),
                    shown_if(move || done() > 0, move || button("", "Download CSV", save)),
                ],
            ),
            block("plots", vec![plots]),
            view! { <div class="wide" tabindex="0" role="group" aria-label="Results">{table}</div> }.into_any(),
        ],
    )
}

pub fn content() -> Vec<AnyView> {
    let (experiment, seed) = (RwSignal::new(Experiment::RandomDigraphs), Whole::new("Seed", 1));
    vec![
        field(
            "Experiment",
            choose("Experiment", &EXPERIMENTS, move || experiment.get(), move |chosen| experiment.set(chosen)),
        ),
        seed.field(),
        keyed(move || Some(experiment.get() as u32), move || bench(experiment.get(), seed)),
    ]
}

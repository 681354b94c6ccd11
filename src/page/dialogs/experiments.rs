//! The papers' experiments, run live one case at a time.

use super::whole_number::WholeNumber;
use crate::controls::{Cell, Chart, Kind, Rows, button, choose, field, group, line, paragraph, result_table, when};
use crate::graph::Decimal;
use crate::layout::Point;
use crate::page::downloads::download_rows;
use crate::page::jobs;
use crate::page::model::queue::Purpose;
use crate::page::state::{Control, Dialog, Page};
use crate::problems::experiments::{Datum, Experiment, Plan, PlotSpec};
use crate::protocol::jobs::{PlanExperiment, RunCase};
use crate::render::charts::{Picture, lines};
use crate::render::words::{big_count, plain};

const EXPERIMENTS: [(Experiment, &str); 3] = [
    (Experiment::RandomDigraphs, "Sequential optimisation on random digraphs"),
    (Experiment::FlightPairs, "Forty random flight pairs"),
    (Experiment::DeviantTests, "Least-deviant tests against m"),
];

struct ExperimentsDialog {
    experiment: Experiment,
    seed: WholeNumber,
    plan: Option<Plan>,
    results: Vec<Vec<Datum>>,
    /// The number of the run under way, so that a cancelled run's last case is dropped.
    run: Option<u32>,
}

pub fn open(page: &mut Page) {
    let experiment = Experiment::RandomDigraphs;
    let seed = WholeNumber::new("Seed", 1);
    page.open_dialog(ExperimentsDialog { experiment, seed, plan: None, results: vec![], run: None });
    set_experiment(page, experiment);
}

fn set_experiment(page: &mut Page, experiment: Experiment) {
    let Some(purpose) = page.dialog_serial().map(Purpose::Dialog) else { return };
    page.change_dialog(|lab: &mut ExperimentsDialog| {
        (lab.experiment, lab.plan, lab.results, lab.run) = (experiment, None, vec![], None)
    });
    jobs::run(page, purpose, &PlanExperiment(experiment), move |page, plan| {
        if let Some(lab) = page.dialog::<ExperimentsDialog>().filter(|lab| lab.experiment == experiment) {
            lab.plan = Some(plan);
        }
    });
}

fn start(page: &mut Page) {
    let run = page.next_serial();
    let Some(lab) = page.dialog::<ExperimentsDialog>() else { return };
    match lab.seed.get() {
        Ok(seed) => {
            (lab.results, lab.run) = (vec![], Some(run));
            run_next_case(page, seed, run);
        }
        Err(complaint) => page.warn(complaint),
    }
}

fn run_next_case(page: &mut Page, seed: u32, run: u32) {
    let (Some(serial), Some(lab)) = (page.dialog_serial(), page.dialog::<ExperimentsDialog>()) else { return };
    if lab.plan.as_ref().is_none_or(|plan| lab.results.len() >= plan.cases) {
        return lab.run = None;
    }
    let job = RunCase(lab.experiment, seed, lab.results.len());
    let then = move |page: &mut Page, reply| {
        let Some(lab) = page.dialog::<ExperimentsDialog>().filter(|lab| lab.run == Some(run)) else { return };
        match reply {
            Ok(row) => {
                lab.results.push(row);
                run_next_case(page, seed, run);
            }
            Err(halt) => {
                lab.run = None;
                page.warn(halt);
            }
        }
    };
    jobs::try_run(page, Purpose::Dialog(serial), &job, vec![], Box::new(then));
}

fn download(page: &mut Page) {
    let table = page
        .dialog::<ExperimentsDialog>()
        .and_then(|lab| lab.plan.as_ref().map(|plan| (plan.title.clone(), lab.rows(plan))));
    if let Some((title, rows)) = table {
        download_rows(page, &title, &rows);
    }
}

impl ExperimentsDialog {
    fn rows(&self, plan: &Plan) -> Rows {
        let cell = |datum: &Datum| {
            let is_count = datum.text.len() > 12 && datum.text.bytes().all(|byte| byte.is_ascii_digit());
            Cell::showing(if is_count { big_count(&datum.text) } else { datum.text.clone() }, datum.text.clone())
        };
        let mut rows: Vec<Vec<Cell>> = self.results.iter().map(|row| row.iter().map(cell).collect()).collect();
        if plan.averaged && !rows.is_empty() {
            let mean = |column: usize| {
                let total = self.results.iter().map(|row| row.get(column)?.value).sum::<Option<f64>>();
                let mean = total.and_then(|total| Decimal::from_f64(total / self.results.len() as f64, 3));
                mean.map_or(Cell::text(""), |mean| Cell::showing(plain(mean), mean.to_string()))
            };
            rows.insert(0, [Cell::text("Mean")].into_iter().chain((1..plan.headers.len()).map(mean)).collect());
        }
        Rows::listed(&plan.headers.iter().map(String::as_str).collect::<Vec<_>>(), rows)
    }

    fn picture(&self, plan: &Plan, spec: &PlotSpec) -> Option<Picture> {
        let series = spec.series.iter().map(|series| {
            let point = |row: &Vec<Datum>| {
                let value = |column: usize| row.get(column)?.value;
                let belongs = series.only.is_none_or(|(column, only)| value(column) == Some(only as f64));
                belongs.then_some(Point::new(value(spec.x)?, value(series.y)?))
            };
            (series.name.clone(), self.results.iter().filter_map(point).collect())
        });
        lines::picture(series.collect(), &plan.headers[spec.x], [spec.log_x, spec.log_y])
    }

    fn bench(&self, plan: &Plan) -> Vec<Control> {
        let done = self.results.len();
        let cases = plan.cases;
        let runner = match self.run {
            Some(_) => button("", "Cancel", |page: &mut Page| page.change_dialog(|lab: &mut Self| lab.run = None)),
            None => button("primary", "Run", start),
        };
        let status = vec![
            runner,
            Control::showing(Kind::Progress { name: "Cases run", share: Some((100 * done / cases.max(1)) as u32) }),
            paragraph("hint", &format!("{done} of {cases} cases")),
            when(done > 0, || button("", "Download CSV", download)),
        ];
        let plots = plan.plots.iter().map(|spec| Chart::plain().showing(&spec.title, self.picture(plan, spec)));
        let table = result_table("Results", None, Some(self.rows(plan)));
        vec![
            paragraph("prose", &plan.about),
            line(status),
            group("plots", plots.collect()),
            Control::new(Kind::Wide { name: "Results" }, vec![table], None),
        ]
    }
}

impl Dialog for ExperimentsDialog {
    fn title(&self) -> &'static str {
        "Experiments"
    }

    fn content(&self, _: &Page) -> Vec<Control> {
        vec![
            field("Experiment", choose("Experiment", &EXPERIMENTS, self.experiment, set_experiment)),
            field("Seed", self.seed.input(|lab: &mut Self| &mut lab.seed)),
            // It is as wide with no plots as with them.
            group("", self.plan.as_ref().map_or_else(|| vec![group("plots", vec![])], |plan| self.bench(plan))),
        ]
    }
}

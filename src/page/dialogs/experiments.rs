//! The papers' experiments, run live one case at a time.

use super::whole_number::WholeNumber;
use crate::controls::{
    Cell, Chart, Kind, Rows, button, choose, field, group, line, paragraph, primary_button, result_table, when,
};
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
use crate::text::{Message, message, t};

const EXPERIMENTS: [(Experiment, Message); 3] = [
    (Experiment::RandomDigraphs, message!("Sequential optimisation on random digraphs")),
    (Experiment::FlightPairs, message!("Forty random flight pairs")),
    (Experiment::DeviantTests, message!("Least-deviant tests against m")),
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
    let seed = WholeNumber::new("seed", message!("Seed"), 1);
    page.open_dialog(ExperimentsDialog { experiment, seed, plan: None, results: vec![], run: None });
    set_experiment(page, experiment);
}

fn set_experiment(page: &mut Page, experiment: Experiment) {
    let Some(purpose) = page.dialog_serial().map(Purpose::Dialog) else { return };
    page.change_dialog(|dialog: &mut ExperimentsDialog| {
        (dialog.experiment, dialog.plan, dialog.results, dialog.run) = (experiment, None, vec![], None)
    });
    jobs::run(page, purpose, &PlanExperiment(experiment), move |page, plan| {
        if let Some(dialog) = page.dialog::<ExperimentsDialog>().filter(|dialog| dialog.experiment == experiment) {
            dialog.plan = Some(plan);
        }
    });
}

fn start(page: &mut Page) {
    let run = page.next_serial();
    let Some(dialog) = page.dialog::<ExperimentsDialog>() else { return };
    match dialog.seed.get() {
        Ok(seed) => {
            (dialog.results, dialog.run) = (vec![], Some(run));
            run_next_case(page, seed, run);
        }
        Err(error_text) => page.warn(error_text),
    }
}

fn run_next_case(page: &mut Page, seed: u32, run: u32) {
    let (Some(serial), Some(dialog)) = (page.dialog_serial(), page.dialog::<ExperimentsDialog>()) else { return };
    if dialog.plan.as_ref().is_none_or(|plan| dialog.results.len() >= plan.cases) {
        return dialog.run = None;
    }
    let job = RunCase(dialog.experiment, seed, dialog.results.len());
    let then = move |page: &mut Page, reply| {
        let Some(dialog) = page.dialog::<ExperimentsDialog>().filter(|dialog| dialog.run == Some(run)) else { return };
        match reply {
            Ok(row) => {
                dialog.results.push(row);
                run_next_case(page, seed, run);
            }
            Err(halt) => {
                dialog.run = None;
                page.warn(halt);
            }
        }
    };
    jobs::try_run(page, Purpose::Dialog(serial), &job, vec![], Box::new(then));
}

fn download(page: &mut Page) {
    let table = page
        .dialog::<ExperimentsDialog>()
        .and_then(|dialog| dialog.plan.as_ref().map(|plan| (plan.title.clone(), dialog.rows(plan))));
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
            rows.insert(0, [Cell::text(t!("Mean"))].into_iter().chain((1..plan.headers.len()).map(mean)).collect());
        }
        Rows::listed(&plan.headers, rows)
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

    fn run_controls_and_results(&self, plan: &Plan) -> Vec<Control> {
        let done = self.results.len();
        let cases = plan.cases;
        let runner = match self.run {
            Some(_) => {
                button("run", t!("Cancel"), |page: &mut Page| page.change_dialog(|dialog: &mut Self| dialog.run = None))
            }
            None => primary_button("run", t!("Run"), start),
        };
        let status = vec![
            runner,
            Control::showing(Kind::Progress { name: t!("Cases run"), share: Some((100 * done / cases.max(1)) as u32) }),
            paragraph("hint", t!("{done} of {count} case" | "{done} of {count} cases", count = cases, done)),
            when(done > 0, || button("download-results", t!("Download CSV"), download)),
        ];
        let plots = plan.plots.iter().enumerate().map(|(index, spec)| {
            Chart::plain().showing(format!("plot-{index}"), spec.title.clone(), self.picture(plan, spec))
        });
        let table = result_table("results", t!("Results"), None, Some(self.rows(plan)));
        vec![
            paragraph("prose", plan.about.clone()),
            line(status),
            group("plots", plots.collect()),
            Control::holding(Kind::Wide { name: t!("Results") }, vec![table]),
        ]
    }
}

impl Dialog for ExperimentsDialog {
    fn title(&self) -> String {
        t!("Experiments")
    }

    fn content(&self, _: &Page) -> Vec<Control> {
        vec![
            field(
                t!("Experiment"),
                choose("experiment", t!("Experiment"), &EXPERIMENTS, self.experiment, set_experiment),
            ),
            field(t!("Seed"), self.seed.input(|dialog: &mut Self| &mut dialog.seed)),
            // An empty group of plots keeps the dialog at its full width until the plan arrives.
            group(
                "",
                self.plan
                    .as_ref()
                    .map_or_else(|| vec![group("plots", vec![])], |plan| self.run_controls_and_results(plan)),
            ),
        ]
    }
}

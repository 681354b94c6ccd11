//! The way in to lessons, exercises and experiments.

use strum::VariantArray;

use super::experiments;
use super::whole_number::WholeNumber;
use crate::controls::{button, card, field, group, heading, line, select, text, when};
use crate::document::Panel;
use crate::page::learn::progress::{self, Progress};
use crate::page::learn::{lesson, player, quiz, sheet};
use crate::page::model::queue::Purpose;
use crate::page::state::{Control, Dialog, Page};
use crate::page::storage::opening::Visit;
use crate::problems::basics::Basic;
use crate::problems::presenter;
use crate::problems::teaching::exercise::ExerciseSpec;

struct Contents {
    problem: Panel,
    size: WholeNumber,
    seed: WholeNumber,
    progress: Progress,
}

pub fn open(page: &mut Page) {
    page.open_dialog(Contents {
        problem: page.document().settings.panel,
        size: WholeNumber::new("Vertices", quiz::DEFAULT_SIZE.into()),
        seed: WholeNumber::new("Seed", (page.host.random() * 9_999.0) as i64 + 1),
        progress: Progress::read(page),
    });
}

/// The exercise that the fields describe, or else a warning.
fn spec(page: &mut Page) -> Option<ExerciseSpec> {
    let &mut Contents { problem, size, seed, .. } = page.dialog()?;
    let spec = seed.get().and_then(|seed| Ok(ExerciseSpec { problem, seed, size: size.get()? }));
    spec.map_err(|complaint| page.warn(complaint)).ok()
}

fn start_exercise(page: &mut Page) {
    if let Some(spec) = spec(page) {
        quiz::open_exercise(page, spec, Visit::New);
    }
}

fn print(page: &mut Page) {
    if let (Some(spec), Some(serial)) = (spec(page), page.dialog_serial()) {
        sheet::print(page, Purpose::Dialog(serial), spec);
    }
}

fn present(page: &mut Page) {
    page.shell.is_presenting = true;
    page.close_dialog();
}

fn forget(page: &mut Page) {
    progress::forget(page);
    page.change_dialog(|form: &mut Contents| form.progress = Progress::default());
}

fn lesson_card(problem: Panel, progress: &Progress) -> Control {
    let number = progress.page_to_open(problem);
    card([presenter(problem).title, &progress.summary(problem), presenter(problem).teaser], move |page| {
        lesson::open(page, problem, number, Visit::New, Box::new(|_, ()| {}))
    })
}

fn basic_button(basic: Basic) -> Control {
    button("", basic.title(), move |page| player::open_basic(page, basic, Visit::New, Box::new(|_, ()| {})))
}

impl Dialog for Contents {
    fn title(&self) -> &'static str {
        "Learn"
    }

    fn content(&self, page: &Page) -> Vec<Control> {
        let titles = Panel::VARIANTS.iter().map(|&problem| presenter(problem).title.to_owned()).collect();
        let problem = select("Problem", titles, Some(self.problem as usize), |page: &mut Page, index| {
            page.change_dialog(|form: &mut Self| form.problem = Panel::VARIANTS[index])
        });
        let ways = vec![
            button("", "Start the exercise", start_exercise),
            button("", "Print a sheet and its key", print),
            when(page.panel.is_found, || button("", "Try it first on this graph", quiz::try_first)),
        ];
        let about = "Each seed gives a fresh graph on which the obvious method fails. The same seed always gives the \
                     same exercise.";
        vec![
            group("cards", Panel::VARIANTS.iter().map(|&problem| lesson_card(problem, &self.progress)).collect()),
            when(!self.progress.is_empty(), || {
                line(vec![text("hint", "Progress is kept in this browser only."), button("link", "Forget it", forget)])
            }),
            heading("The tools they rest on, step by step"),
            line(Basic::ALL.map(basic_button).into()),
            heading("Exercises"),
            text("hint", about),
            field("Problem", problem),
            field("Vertices", self.size.input(|form: &mut Self| &mut form.size)),
            field("Seed", self.seed.input(|form: &mut Self| &mut form.seed)),
            line(ways),
            heading("In class"),
            line(vec![button("", "Experiments", experiments::open), button("", "Present", present)]),
        ]
    }
}

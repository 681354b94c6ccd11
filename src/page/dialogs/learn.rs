//! The way in to lessons, exercises and experiments.

use strum::VariantArray;

use super::experiments;
use super::whole_number::WholeNumber;
use crate::controls::{button, card, field, group, heading, line, link_button, select, text, when};
use crate::document::Panel;
use crate::page::learn::progress::{self, Progress};
use crate::page::learn::{lesson, player, quiz, sheet};
use crate::page::model::queue::Purpose;
use crate::page::state::{Control, Dialog, Page};
use crate::page::storage::opening::Visit;
use crate::problems::basics::Basic;
use crate::problems::panel::Presenter;
use crate::problems::teaching::exercise::ExerciseSpec;
use crate::problems::{presenter, teaching_parts};
use crate::text::{message, t};

struct LearnDialog {
    problem: Panel,
    size: WholeNumber,
    seed: WholeNumber,
    progress: Progress,
}

pub fn open(page: &mut Page) {
    let shown = page.document().settings.panel;
    let problem = if teaching_parts(shown).has_exercises { shown } else { Panel::default() };
    page.open_dialog(LearnDialog {
        problem,
        size: WholeNumber::new("vertices", message!("Vertices"), quiz::DEFAULT_SIZE.into()),
        seed: WholeNumber::new("seed", message!("Seed"), (page.host.random() * 9_999.0) as i64 + 1),
        progress: Progress::read(page),
    });
}

/// Returns the exercise that the fields describe. If a field is wrong, it warns the user and returns nothing.
fn spec(page: &mut Page) -> Option<ExerciseSpec> {
    let &mut LearnDialog { problem, size, seed, .. } = page.dialog()?;
    let spec = seed.get().and_then(|seed| Ok(ExerciseSpec { problem, seed, size: size.get()? }));
    spec.map_err(|error_text| page.warn(error_text)).ok()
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
    page.change_dialog(|form: &mut LearnDialog| form.progress = Progress::default());
}

fn lesson_card(problem: Panel, progress: &Progress) -> Control {
    let number = progress.page_to_open(problem);
    let Presenter { slug, title, teaser, .. } = presenter(problem);
    card(format!("lesson-{slug}"), [title.text(), progress.summary(problem), teaser.text()], move |page| {
        lesson::open(page, problem, number, Visit::New, Box::new(|_, ()| {}))
    })
}

fn basic_button(basic: Basic) -> Control {
    button(format!("basic-{}", basic.slug()), basic.title(), move |page| {
        player::open_basic(page, basic, Visit::New, Box::new(|_, ()| {}))
    })
}

impl Dialog for LearnDialog {
    fn title(&self) -> String {
        t!("Learn")
    }

    fn content(&self, page: &Page) -> Vec<Control> {
        let with_lessons = Panel::VARIANTS.iter().filter(|&&problem| teaching_parts(problem).has_lesson);
        let with_exercises: Vec<_> =
            Panel::VARIANTS.iter().copied().filter(|&problem| teaching_parts(problem).has_exercises).collect();
        let titles = with_exercises.iter().map(|&problem| presenter(problem).title.text()).collect();
        let chosen = with_exercises.iter().position(|&problem| problem == self.problem);
        let problem = select("problem", t!("Problem"), titles, chosen, move |page: &mut Page, index| {
            page.change_dialog(|form: &mut Self| form.problem = with_exercises[index])
        });
        let ways = vec![
            button("start-exercise", t!("Start the exercise"), start_exercise),
            button("print-sheet", t!("Print a sheet and its key"), print),
            when(page.panel.has_exercise, || {
                button("try-this-graph", t!("Try it first on this graph"), quiz::try_first)
            }),
        ];
        let about =
            t!("Each seed gives a fresh graph on which the obvious method fails. The same seed always gives the \
                     same exercise.");
        vec![
            group("cards", with_lessons.map(|&problem| lesson_card(problem, &self.progress)).collect()),
            when(!self.progress.is_empty(), || {
                line(vec![
                    text("hint", t!("Progress is kept in this browser only.")),
                    link_button("forget-progress", t!("Forget it"), forget),
                ])
            }),
            heading(t!("The tools they rest on, step by step")),
            line(Basic::ALL.map(basic_button).into()),
            heading(t!("Exercises")),
            text("hint", about),
            field(t!("Problem"), problem),
            field(t!("Vertices"), self.size.input(|form: &mut Self| &mut form.size)),
            field(t!("Seed"), self.seed.input(|form: &mut Self| &mut form.seed)),
            line(ways),
            heading(t!("In class")),
            line(vec![
                button("experiments", t!("Experiments"), experiments::open),
                button("start-presenting", t!("Present"), present),
            ]),
        ]
    }
}

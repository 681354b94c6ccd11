//! Learn: lessons, exercises and experiments.

mod experiments;
mod lesson;
mod paper;
mod quiz;

use std::sync::Arc;

use leptos::prelude::*;
use pathlens::document::Panel;
use pathlens::teach::exercise::Brief;
use pathlens::teach::lesson::Lesson;

use crate::controls::{block, button, choose, text};
use crate::dialogs::{Dialog, Whole, card, field, heading};
use crate::keeping::address::{Fragment, refuse};
use crate::keeping::sittings::{self, Visit};
use crate::state::{Tool, app};
use crate::words::PANELS;
use crate::workers::errand::Errand;
use crate::workers::send;
pub use experiments::content as experiments;
pub use lesson::card as lesson_card;
pub use paper::view as paper;
pub use quiz::card as quiz_card;

const DEFAULT_SIZE: u32 = 8;
const TEASERS: [&str; 5] = [
    "Keep the weights along a path as even as possible.",
    "Fare against baggage: every route worth considering.",
    "How far may an edge change before the best path does?",
    "The runners-up, when times are only roughly known.",
    "Where to run one line through a tree to serve everyone.",
];
const PROBLEMS: [(Panel, &str); 5] = {
    let mut problems = [(Panel::Deviant, ""); 5];
    let mut index = 0;
    while index < PANELS.len() {
        problems[index] = (PANELS[index].0, PANELS[index].2);
        index += 1;
    }
    problems
};

#[derive(Clone)]
pub enum Activity {
    Lesson(Panel, Arc<Lesson>, usize),
    /// The answer is hidden. A generated exercise has its brief.
    Quiz(Option<Brief>),
}

/// The activity, while its own document is the one on the page.
fn activity() -> Option<Activity> {
    app().activity.get().filter(|activity| activity.0 == app().lineage.get()).map(|activity| activity.1)
}

fn begin(activity: Activity) {
    app().tool.set(Tool::Select);
    app().activity.set(Some((app().lineage.get_untracked(), activity)));
}

pub fn is_trying() -> bool {
    matches!(activity(), Some(Activity::Quiz(_)))
}

pub fn is_exercise() -> bool {
    matches!(activity(), Some(Activity::Quiz(Some(_))))
}

pub fn try_first() {
    app().step.set(None);
    app().dialog.set(None);
    begin(Activity::Quiz(None));
}

fn slug(problem: Panel) -> &'static str {
    PANELS[problem as usize].1
}

fn open_exercise(brief: Brief, visit: Visit) {
    send(Errand::Exercise(brief), move |reply: Result<_, String>| match reply {
        Ok(document) => {
            let address = format!("exercise={}&seed={}&size={}", slug(brief.problem), brief.seed, brief.size);
            sittings::open(document, Some(address), None, visit);
            begin(Activity::Quiz(Some(brief)));
        }
        Err(reason) => refuse(reason),
    });
}

/// Opens the lesson or exercise that an address names.
pub fn follow(fragment: Fragment) {
    let number = |key: &str, default: u32| fragment.get(key).map_or(Some(default), |_| fragment.number(key));
    match (fragment.panel("lesson"), fragment.panel("exercise"), number("seed", 1), number("size", DEFAULT_SIZE)) {
        (Some(problem), ..) => lesson::open(problem, Visit::Same, fragment),
        (_, Some(problem), Some(seed), Some(size)) => open_exercise(Brief { problem, seed, size }, Visit::Same),
        _ => refuse("This link names no lesson or exercise that exists. It may have been cut short.".into()),
    }
}

pub fn contents() -> Vec<AnyView> {
    let lesson = |((problem, _, title), teaser): ((Panel, &str, &str), &str)| {
        card(title.to_owned(), "Lesson".into(), teaser.to_owned(), move || {
            lesson::open(problem, Visit::New, Fragment::default())
        })
    };
    let problem = RwSignal::new(app().settings.read_untracked().panel);
    let (size, seed) = (
        Whole::new("Vertices", DEFAULT_SIZE.into()),
        Whole::new("Seed", (js_sys::Math::random() * 9_999.0) as i64 + 1),
    );
    let brief = move || Some(Brief { problem: problem.get_untracked(), seed: seed.get()?, size: size.get()? });
    let mut ways = vec![
        button("", "Start the exercise", move || {
            brief().into_iter().for_each(|brief| open_exercise(brief, Visit::New))
        }),
        button("", "Print a sheet and its key", move || brief().into_iter().for_each(paper::print)),
    ];
    ways.extend(app().is_answered.get_untracked().then(|| button("", "Try it first on this graph", try_first)));
    vec![
        block("cards", PANELS.into_iter().zip(TEASERS).map(lesson).collect()),
        heading("Exercises"),
        text(
            "hint",
            "Each seed gives a fresh graph on which the obvious method fails. The same seed always gives the same exercise.",
        ),
        field("Problem", choose("Problem", &PROBLEMS, move || problem.get(), move |chosen| problem.set(chosen))),
        size.field(),
        seed.field(),
        block("line", ways),
        heading("In class"),
        block(
            "line",
            vec![
                button("", "Experiments", || app().dialog.set(Some(Dialog::Experiments))),
                button("", "Present", || {
                    app().presenting.set(true);
                    app().dialog.set(None);
                }),
            ],
        ),
    ]
}

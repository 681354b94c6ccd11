//! A printable sheet of exercises, with its answer key on pages of its own.

use crate::page::effect::{Effect, Timer};
use crate::page::jobs;
use crate::page::model::queue::Purpose;
use crate::page::state::Page;
use crate::problems::presenter;
use crate::problems::teaching::exercise::ExerciseSpec;
use crate::protocol::jobs::{Illustrated, Print, Printed};
use crate::text::t;

const EXERCISES: u32 = 4;
/// The pictures need a moment to decode.
const DECODING_MILLISECONDS: u32 = 300;

#[derive(Clone, PartialEq)]
pub struct SheetPart {
    pub title: String,
    /// Whether a student writes on it.
    pub has_blanks: bool,
    pub entries: Vec<SheetEntry>,
}

#[derive(Clone, PartialEq)]
pub struct SheetEntry {
    pub text: String,
    pub svg: String,
    pub lines: Vec<String>,
    pub caption: String,
}

/// Prints exercises from `first`'s seed on.
pub fn print(page: &mut Page, purpose: Purpose, first: ExerciseSpec) {
    let specs: Vec<_> =
        (0..EXERCISES).map(|offset| ExerciseSpec { seed: first.seed.wrapping_add(offset), ..first }).collect();
    jobs::run(page, purpose, &Print(specs.clone()), move |page, printed| {
        page.learning.sheet = specs.into_iter().zip(printed).collect();
        page.close_dialog();
        page.effect(Effect::SetTimer(Timer::Print, DECODING_MILLISECONDS));
    });
}

/// None, unless a sheet is being printed.
pub fn parts(page: &Page) -> Vec<SheetPart> {
    let sheet = &page.learning.sheet;
    let Some((first, _)) = sheet.first() else { return vec![] };
    let part = |title, has_blanks, side: fn(&Printed) -> &Illustrated| {
        let entry = |(number, (spec, printed)): (u32, &(ExerciseSpec, Printed))| SheetEntry {
            text: format!("{number}. {}", side(printed).text),
            svg: side(printed).svg.clone(),
            lines: side(printed).lines.clone(),
            caption: t!(
                "Seed {seed}, {count} vertex. Illustrative figures."
                    | "Seed {seed}, {count} vertices. Illustrative figures.",
                count = spec.size,
                seed = spec.seed
            ),
        };
        let entries = (1..).zip(sheet).map(entry).collect();
        SheetPart { title, has_blanks, entries }
    };
    let problem = presenter(first.problem).title.text();
    vec![
        part(t!("{problem}: exercises", problem), true, |printed| &printed.question),
        part(t!("{problem}: answer key", problem), false, |printed| &printed.answer),
    ]
}

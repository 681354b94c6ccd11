//! How far each lesson has been read, and which exercises were solved, as the browser remembers it.

use crate::document::Panel;
use crate::page::state::Page;
use crate::page::storage::store::store;
use crate::problems::presenter;
use crate::problems::teaching::exercise::ExerciseSpec;
use crate::text::t;

const KEY: &str = "pathlens.progress";

/// Entries of `page PROBLEM NUMBER COUNT` and `solved PROBLEM SEED SIZE`, between commas. Others are kept and ignored.
#[derive(Default)]
pub struct Progress(String);

fn prefix(kind: &str, problem: Panel) -> String {
    format!("{kind} {} ", presenter(problem).slug)
}

impl Progress {
    pub fn read(page: &Page) -> Self {
        Self(store(page).get(KEY).ok().flatten().unwrap_or_default())
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    fn entries(&self, kind: &str, problem: Panel) -> impl Iterator<Item = (u32, u32)> {
        let prefix = prefix(kind, problem);
        self.0.split_terminator(',').filter_map(move |entry| {
            let (first, second) = entry.strip_prefix(&prefix)?.split_once(' ')?;
            first.parse().ok().zip(second.parse().ok())
        })
    }

    /// The furthest page reached, or the first of a lesson that was finished.
    pub fn page_to_open(&self, problem: Panel) -> u32 {
        self.entries("page", problem).find(|(number, pages)| number < pages).map_or(1, |(number, _)| number)
    }

    /// `Lesson · page 3 of 8 · 2 exercises solved`.
    pub fn summary(&self, problem: Panel) -> String {
        let read = match self.entries("page", problem).next() {
            Some((number, pages)) if number < pages => t!("Lesson · page {number} of {pages}", number, pages),
            Some(_) => t!("Lesson · read"),
            None => t!("Lesson"),
        };
        match self.entries("solved", problem).count() {
            0 => read,
            solved => {
                t!("{read} · {count} exercise solved" | "{read} · {count} exercises solved", count = solved, read)
            }
        }
    }

    /// Where storage is blocked or full, nothing is remembered, and the lesson goes on.
    fn write(&self, page: &Page, entry: &str, replacing: impl Fn(&str) -> bool) {
        let kept = self.0.split_terminator(',').filter(|old| !replacing(old));
        _ = store(page).set(KEY, &kept.chain([entry]).collect::<Vec<_>>().join(","));
    }
}

pub fn note_page(page: &Page, problem: Panel, number: usize, pages: usize) {
    let progress = Progress::read(page);
    let prefix = prefix("page", problem);
    if progress.entries("page", problem).all(|(furthest, _)| (furthest as usize) < number) {
        progress.write(page, &format!("{prefix}{number} {pages}"), |old| old.starts_with(&prefix));
    }
}

pub fn note_solved(page: &Page, ExerciseSpec { problem, seed, size }: ExerciseSpec) {
    let entry = format!("{}{seed} {size}", prefix("solved", problem));
    Progress::read(page).write(page, &entry, |old| old == entry);
}

pub fn forget(page: &Page) {
    store(page).remove(KEY);
}

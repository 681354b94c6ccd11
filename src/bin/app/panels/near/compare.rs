//! How acceptable it is to call one listed path shorter than another.

use leptos::prelude::*;
use pathlens::graph::Decimal;
use pathlens::query::near::{Attitude, Dominance, acceptability};
use pathlens::query::{Question, near};

use crate::controls::{Choices, live_text, section, select};
use crate::panels::parts::{Browser, line, solved, word};
use crate::words::plain;
use crate::workers::Asked;

pub fn view(asked: Asked, paths: Browser) -> AnyView {
    let size = move || {
        solved!(let (_, _, found) = asked, Near);
        Some(found.paths.len())
    };
    let wished = RwSignal::new(1usize);
    let other = move || {
        let other = wished.get().min(size()?.checked_sub(1)?);
        Some(if other == paths.picked() { usize::from(other == 0) } else { other })
    };
    let choices = move |chosen: Option<usize>| Choices {
        labels: (1..=size().unwrap_or_default()).map(|rank| format!("path {rank}")).collect(),
        chosen,
    };
    let verdict = move || {
        solved!(let (_, Question::Near(question), found) = asked, Near);
        let (first, second) = (paths.picked().min(other()?), paths.picked().max(other()?));
        Some(verdict([first + 1, second + 1], found.paths.get(first)?, found.paths.get(second)?, question.attitude))
    };
    section(
        || "Compare two".into(),
        move || size() > Some(1),
        vec![
            line(vec![
                select(
                    "First path to compare",
                    move || choices(Some(paths.picked())),
                    move |index| paths.chosen.set(index as u32),
                ),
                word("against"),
                select("Second path to compare", move || choices(other()), move |index| wished.set(index)),
            ]),
            live_text("found", move || verdict().unwrap_or_default()),
        ],
    )
}

fn verdict([first, second]: [usize; 2], better: &near::Ranked, worse: &near::Ranked, attitude: Attitude) -> String {
    let found = acceptability(better, worse);
    let (gap, spread) = (plain(found.gap), plain(found.spread));
    // Rounding down keeps a partial dominance from showing as 1.
    let index = Decimal::from_f64((found.gap.to_f64() / found.spread.to_f64() * 100.0 + 1e-9).floor() / 100.0, 2);
    let sum = match index {
        Some(index) if index.checked_mul(found.spread) == Some(found.gap) => {
            format!("Its acceptability index is {gap} ÷ {spread} = {index}")
        }
        Some(index) => format!("Its acceptability index is {gap} ÷ {spread} ≈ {index}"),
        None => format!("It is {gap} shorter, with no spread"),
    };
    match found.dominance {
        Dominance::Total => {
            format!("Path {first} dominates path {second} totally. {sum}: their lengths do not overlap.")
        }
        Dominance::Partial => format!(
            "Path {first} dominates path {second} partially. {sum}: path {second} could still turn out shorter."
        ),
        Dominance::None if (better.low, better.high) == (worse.low, worse.high) => {
            "The two lengths are equal: the acceptability index is 0.".to_owned()
        }
        Dominance::None => {
            let taste = if attitude == Attitude::Pessimist {
                "A pessimist takes the narrower"
            } else {
                "An optimist takes the wider"
            };
            format!("The centres are equal, so the acceptability index is 0. {taste} first.")
        }
    }
}

//! How acceptable it is to call one listed path better than another.

use super::sentence::main_column;
use crate::controls::{self, line, paragraph, select};
use crate::graph::{Decimal, Graph};
use crate::problems::panel::{Context, Control, Found, PathSelection, Reaction, Slot, TotalKind};
use crate::query::near::{self, Attitude, Dominance, Question, Weights, acceptability};
use crate::render::words::{amount, plain};
use crate::text::{rich, sentences, t};

const OTHER: Slot<Option<usize>> = Slot::new("compared-path");

pub fn section(context: &Context, Found { graph, question, finding, .. }: &Found<Question>, chosen: usize) -> Control {
    let paths = &finding.paths;
    if paths.len() < 2 {
        return Control::default();
    }
    let other = context.memory.recall(OTHER).unwrap_or(1).min(paths.len() - 1);
    let other = if other == chosen { usize::from(other == 0) } else { other };
    let first = chosen.min(other);
    let second = chosen.max(other);
    let options: Vec<_> = (1..=paths.len()).map(|number| t!("path {number}", number)).collect();
    let choose_path = |panel: &mut Reaction, index| PathSelection::choose(panel, index as u32);
    let choose_other = |panel: &mut Reaction, index| panel.memory.store(OTHER, Some(index));
    let selects = line(rich!(
        "{path} against {other_path}",
        path = select("compare-first", t!("First path to compare"), options.clone(), Some(chosen), choose_path),
        other_path = select("compare-second", t!("Second path to compare"), options, Some(other), choose_other),
    ));
    let verdict = verdict(graph, question, [first + 1, second + 1], [&paths[first], &paths[second]]);
    controls::section(t!("Compare two"), vec![selects, paragraph("found", verdict)])
}

/// `first` and `second` are the numbers of `better` and `worse` in the list of paths.
fn verdict(
    graph: &Graph,
    question: &Question,
    [first, second]: [usize; 2],
    [better, worse]: [&near::Ranked; 2],
) -> String {
    let found = acceptability(better, worse);
    let column = main_column(&question.weights);
    let kind = TotalKind::of(graph, &column);
    let difference = amount(graph, &column, found.gap);
    if matches!(question.weights, Weights::Plain(_)) {
        return match kind {
            _ if found.gap == Decimal::ZERO => t!("Paths {first} and {second} tie on {column}.", first, second, column),
            TotalKind::Money => {
                t!("Path {first} is {difference} cheaper than path {second}.", first, difference, second)
            }
            TotalKind::Time => {
                t!("Path {first} is {difference} quicker than path {second}.", first, difference, second)
            }
            TotalKind::Length => {
                t!("Path {first} is {difference} shorter than path {second}.", first, difference, second)
            }
            TotalKind::Other => t!("Path {first} is {difference} lower than path {second}.", first, difference, second),
        };
    }
    match (found.dominance, index_calculation(found.gap, found.spread)) {
        (Dominance::None, _) if (better.low, better.high) == (worse.low, worse.high) => {
            t!("The two totals are equal: the acceptability index is 0.")
        }
        (Dominance::None, _) => sentences(&[
            &t!("The centres are equal, so the acceptability index is 0."),
            &match question.attitude {
                Attitude::Pessimist => t!("A pessimist takes the narrower first."),
                Attitude::Optimist => t!("An optimist takes the wider first."),
            },
        ]),
        (Dominance::Partial, Some(calculation)) => sentences(&[
            &t!("Path {first} dominates path {second} partially.", first, second),
            &overlapping_totals(kind, &calculation, second),
        ]),
        // Totals with no spread cannot overlap, so the dominance is total whenever there is no index.
        (_, calculation) => sentences(&[
            &t!("Path {first} dominates path {second} totally.", first, second),
            &separate_totals(kind, calculation, &difference),
        ]),
    }
}

/// How the acceptability index is worked out: `3 ÷ 4 = 0.75`. There is no index if `spread` is 0.
fn index_calculation(gap: Decimal, spread: Decimal) -> Option<String> {
    // Rounding down keeps a partial dominance from showing as 1.
    let index = Decimal::from_f64((gap.to_f64() / spread.to_f64() * 100.0 + 1e-9).floor() / 100.0, 2)?;
    let sign = if index.checked_mul(spread) == Some(gap) { '=' } else { '≈' };
    Some(format!("{} ÷ {} {sign} {index}", plain(gap), plain(spread)))
}

fn overlapping_totals(kind: TotalKind, calculation: &str, second: usize) -> String {
    match kind {
        TotalKind::Money => t!(
            "Its acceptability index is {calculation}: path {second} could still turn out cheaper.",
            calculation,
            second
        ),
        TotalKind::Time => t!(
            "Its acceptability index is {calculation}: path {second} could still turn out quicker.",
            calculation,
            second
        ),
        TotalKind::Length => t!(
            "Its acceptability index is {calculation}: path {second} could still turn out shorter.",
            calculation,
            second
        ),
        TotalKind::Other => t!(
            "Its acceptability index is {calculation}: path {second} could still turn out lower.",
            calculation,
            second
        ),
    }
}

fn separate_totals(kind: TotalKind, calculation: Option<String>, difference: &str) -> String {
    if let Some(calculation) = calculation {
        return t!("Its acceptability index is {calculation}: their totals do not overlap.", calculation);
    }
    match kind {
        TotalKind::Money => t!("It is {difference} cheaper, with no spread: their totals do not overlap.", difference),
        TotalKind::Time => t!("It is {difference} quicker, with no spread: their totals do not overlap.", difference),
        TotalKind::Length => t!("It is {difference} shorter, with no spread: their totals do not overlap.", difference),
        TotalKind::Other => t!("It is {difference} lower, with no spread: their totals do not overlap.", difference),
    }
}

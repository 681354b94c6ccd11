//! How acceptable it is to call one listed path better than another.

use super::sentence::main_column;
use crate::controls::{self, line, paragraph, select, word};
use crate::graph::{Decimal, Graph};
use crate::problems::panel::{Context, Control, Found, PathSelection, Reaction, Slot, Vocabulary};
use crate::query::near::{self, Attitude, Dominance, Question, Weights, acceptability};
use crate::render::words::{amount, plain};

const OTHER: Slot<Option<usize>> = Slot::new("path to compare with");

pub fn section(context: &Context, Found { graph, question, finding, .. }: &Found<Question>, chosen: usize) -> Control {
    let paths = &finding.paths;
    if paths.len() < 2 {
        return Control::default();
    }
    let other = context.memory.recall(OTHER).unwrap_or(1).min(paths.len() - 1);
    let other = if other == chosen { usize::from(other == 0) } else { other };
    let (first, second) = (chosen.min(other), chosen.max(other));
    let options: Vec<_> = (1..=paths.len()).map(|rank| format!("path {rank}")).collect();
    let pickers = vec![
        select("First path to compare", options.clone(), Some(chosen), |panel, index| {
            PathSelection::choose(panel, index as u32)
        }),
        word("against"),
        select("Second path to compare", options, Some(other), |panel: &mut Reaction, index| {
            panel.memory.store(OTHER, Some(index))
        }),
    ];
    let verdict = verdict(graph, question, [first + 1, second + 1], [&paths[first], &paths[second]]);
    controls::section("Compare two", vec![line(pickers), paragraph("found", &verdict)])
}

fn verdict(
    graph: &Graph,
    question: &Question,
    [first, second]: [usize; 2],
    [better, worse]: [&near::Ranked; 2],
) -> String {
    let found = acceptability(better, worse);
    let column = main_column(&question.weights);
    let attitude = question.attitude;
    let Vocabulary { better: cheaper, .. } = Vocabulary::of(graph, &column);
    let difference = amount(graph, &column, found.gap);
    match question.weights {
        Weights::Plain(_) if found.gap == Decimal::ZERO => {
            return format!("Paths {first} and {second} tie on {column}.");
        }
        Weights::Plain(_) => return format!("Path {first} is {difference} {cheaper} than path {second}."),
        _ => {}
    }
    let (gap, spread) = (plain(found.gap), plain(found.spread));
    // Rounding down keeps a partial dominance from showing as 1.
    let index = Decimal::from_f64((found.gap.to_f64() / found.spread.to_f64() * 100.0 + 1e-9).floor() / 100.0, 2);
    let sum = match index {
        Some(index) if index.checked_mul(found.spread) == Some(found.gap) => {
            format!("Its acceptability index is {gap} ÷ {spread} = {index}")
        }
        Some(index) => format!("Its acceptability index is {gap} ÷ {spread} ≈ {index}"),
        None => format!("It is {difference} {cheaper}, with no spread"),
    };
    match found.dominance {
        Dominance::Total => {
            format!("Path {first} dominates path {second} totally. {sum}: their totals do not overlap.")
        }
        Dominance::Partial => format!(
            "Path {first} dominates path {second} partially. {sum}: path {second} could still turn out {cheaper}."
        ),
        Dominance::None if (better.low, better.high) == (worse.low, worse.high) => {
            "The two totals are equal: the acceptability index is 0.".to_owned()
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

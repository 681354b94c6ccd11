//! In another language, steps and exercises keep their structure and have no English left in them.

use pathlens::document::{Document, Panel, TradeOffMode};
use pathlens::layout::Placement;
use pathlens::problems::basics::Basic;
use pathlens::problems::teaching::exercise::{Attempt, Puzzle};
use pathlens::problems::teaching::steps::{Step, Trace};
use pathlens::problems::{self, teacher};
use pathlens::query::deviant::Method;
use pathlens::query::near::Weights;
use pathlens::query::tolerance::Objective;
use pathlens::text::{Language, Message, set_language, template};
use proptest::prelude::*;

use crate::common::trade_offs::{AIMS, criteria, graphs_with_fees};
use crate::common::trees::{self, trees};
use crate::common::{ENDS, all_paths, seeded};

/// Writes every letter of a message as "ж", and keeps its arguments.
struct NoLatinLetters;

impl Language for NoLatinLetters {
    fn translate(&self, message: Message, count: Option<u64>) -> Option<String> {
        let mut text = String::new();
        template::split(message.english(count), &mut |words, name| {
            text += &words.replace(|letter: char| letter.is_ascii_alphabetic(), "ж");
            text.extend(name.map(|name| format!("{{{name}}}")));
        });
        Some(text)
    }
}

fn translated<T>(make: impl FnOnce() -> T) -> T {
    set_language(Some(Box::new(NoLatinLetters)));
    let made = make();
    set_language(None);
    made
}

/// The test graphs' names have one letter, except for three columns.
fn assert_no_english(text: &str) {
    let mut words = text.split(|letter: char| !letter.is_ascii_alphabetic());
    assert!(words.all(|word| word.len() < 2 || ["fee", "km", "homes"].contains(&word)), "{text}");
}

fn check_step(english: &Step, step: &Step) {
    let structure =
        |step: &Step| (step.phase, step.line, step.is_folded, step.highlights.marks.clone(), step.turn.is_some());
    assert_eq!(structure(english), structure(step), "{}", english.sentence);
    assert_no_english(&step.sentence.to_string());
    for (name, value) in &step.data {
        assert_no_english(&format!("{name} {value}"));
    }
    if let Some((english, turn)) = english.turn.as_ref().zip(step.turn.as_ref()) {
        check_step(&english.before, &turn.before);
        for guess in &turn.options {
            assert_no_english(&format!("{} {}", guess.label, guess.why));
        }
    }
}

fn check_trace(record: impl Fn() -> Option<Trace>) {
    let Some(english) = record() else { return };
    let trace = translated(record).unwrap();
    assert_eq!([english.steps.len(), english.phases.len()], [trace.steps.len(), trace.phases.len()]);
    let labels = [&trace.title, &trace.shaded].into_iter().chain(&trace.pseudocode).chain(&trace.phases);
    labels.chain(trace.legend.iter().map(|(_, meaning)| meaning)).for_each(|label| assert_no_english(label));
    english.steps.iter().zip(&trace.steps).for_each(|(english, step)| check_step(english, step));
}

fn check_puzzle(document: &Document, puzzle: &dyn Puzzle) {
    let paths = all_paths(&document.graph, ENDS, &[]).into_iter().take(3).map(Attempt::Path);
    let intervals = [None, Some(1.into())].map(|end| Attempt::Interval { low: end, high: end });
    let attempts: Vec<_> = paths.chain(intervals).chain([puzzle.solution().attempt]).collect();
    let texts = translated(|| {
        let verdicts = attempts.iter().filter_map(|attempt| Some(puzzle.mark(attempt).ok()?.explanation));
        Vec::from_iter(verdicts.chain([puzzle.task().prompt, puzzle.solution().text]))
    });
    texts.iter().for_each(|text| assert_no_english(text));
}

fn check(document: &mut Document, panel: Panel) {
    document.settings.panel = panel;
    check_trace(|| (teacher(panel).steps.unwrap().record)(&document.graph, &document.settings)?.ok()?.finding.ok());
    if let Ok(puzzle) = (teacher(panel).exercises.unwrap().puzzle)(document) {
        check_puzzle(document, &*puzzle);
    }
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn paths_between_two_ends(graph in graphs_with_fees(0), criteria in [criteria(AIMS), criteria(AIMS)]) {
        let document = &mut Document::from_graph("", graph, Placement::default());
        let settings = &mut document.settings;
        (settings.from, settings.to) = (Some(ENDS.from), Some(ENDS.to));
        settings.deviant.weight = "a".into();
        settings.tolerances.weight = "a".into();
        settings.near.weights = Weights::Plain("a".into());
        settings.trade_offs.criteria = criteria.into();
        for method in [Method::Ranks, Method::Binary, Method::Quadrants, Method::Staircase] {
            document.settings.deviant.method = method;
            check(document, Panel::Deviant);
        }
        for objective in [Objective::Widest, Objective::Minimax, Objective::Shortest, Objective::Tree] {
            document.settings.tolerances.objective = objective;
            check(document, Panel::Tolerances);
        }
        for mode in [TradeOffMode::Pareto, TradeOffMode::Sequential] {
            document.settings.trade_offs.mode = mode;
            check(document, Panel::TradeOffs);
        }
        check(document, Panel::Near);
        for basic in Basic::ALL {
            check_trace(|| basic.record(&document.graph, &document.settings).ok());
        }
    }

    #[test]
    fn median_paths(tree in trees(), limit in proptest::option::of(0..4i64), top in 1..4usize) {
        let mut question = trees::question();
        question.max_length = limit.map(Into::into);
        question.top = top;
        check_trace(|| problems::median::steps::record(&tree, &question).unwrap().finding.ok());
        prop_assume!(tree.vertex_count() > 1);
        let mut document = Document::from_graph("", tree, Placement::default());
        document.settings.median.demand = "homes".into();
        document.settings.median.max_length = question.max_length;
        check_puzzle(&document, &*(teacher(Panel::Median).exercises.unwrap().puzzle)(&document).unwrap());
    }
}

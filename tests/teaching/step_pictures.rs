//! Every step of every algorithm shows what it says: what it names is marked, and its numbers are the picture's.

use std::sync::Arc;

use pathlens::document::{Document, Panel, Settings};
use pathlens::graph::{Decimal, Graph};
use pathlens::problems::basics::Basic;
use pathlens::problems::teaching::figure;
use pathlens::problems::teaching::sentence::Tone;
use pathlens::problems::teaching::steps::{Step, Trace};
use pathlens::problems::{self, teacher};
use pathlens::query::deviant::Method;
use pathlens::query::tolerance::Objective;
use pathlens::query::{deviant, near, pareto, sequential, tolerance};
use pathlens::render::{Item, Role, Scene};
use proptest::prelude::*;
use strum::VariantArray;

use crate::common::trade_offs::{AIMS, STAGE_AIMS, criteria, graphs_with_fees};
use crate::common::trees::{self, trees};
use crate::common::{ENDS, all_paths, graphs, seeded, trade_offs, weight};

fn tokens(text: &str) -> impl Iterator<Item = &str> {
    let parts = text.split(|letter: char| !letter.is_alphanumeric() && !".,".contains(letter));
    parts.map(|part| part.trim_end_matches(['.', ','])).filter(|part| !part.is_empty())
}

fn numbers(text: &str) -> Vec<Decimal> {
    tokens(text).filter_map(|token| token.replace(',', "").parse().ok()).collect()
}

/// The numbers in an item's label and note.
fn written_on(graph: &Graph, columns: &[&str], step: &Step, item: Item) -> Vec<Decimal> {
    let note = step.highlights.notes.iter().find(|(noted, _)| *noted == item).map(|(_, note)| numbers(note));
    let weights =
        item.edge().into_iter().flat_map(|edge| columns.iter().filter_map(move |name| weight(graph, name, edge)));
    weights.chain(note.unwrap_or_default()).collect()
}

fn check_step(graph: &Graph, columns: &[&str], trace: &Trace, step: &Step) {
    let sentence = step.sentence.to_string();
    let scene = step.scene(trace, &Scene::default());
    let (vertex_roles, edge_roles) = scene.highlights.roles(graph.vertex_count(), graph.edges().len());
    let markup = figure::picture(graph, trace, step, &[]).expect(&sentence).markup();
    let texts = markup.split('<').filter_map(|tag| Some(tag.split_once('>')?.1));
    let diagram: Vec<_> = texts.chain(step.data.iter().map(|(_, value)| value.as_str())).flat_map(numbers).collect();
    let phrases = &step.sentence.0;
    for (place, phrase) in phrases.iter().enumerate() {
        let on_items = || phrase.items.iter().flat_map(|&item| written_on(graph, columns, step, item));
        let shown: Vec<_> = match phrase.tone {
            Tone::Count => numbers(&phrase.text),
            Tone::Words => vec![],
            Tone::Number if phrase.items.is_empty() => diagram.clone(),
            Tone::Number => on_items().collect(),
            Tone::Marked(_) | Tone::Shaded => {
                on_items().chain(diagram.clone()).chain([(phrase.items.len() as i64).into()]).collect()
            }
        };
        assert!(numbers(&phrase.text).iter().all(|number| shown.contains(number)), "“{}” in: {sentence}", phrase.text);
        for vertex in (0..graph.vertex_count() as u32)
            .filter(|&vertex| tokens(&phrase.text).any(|word| word == graph.name(vertex)))
        {
            let touches = |item: &Item| match *item {
                Item::Vertex(own) => own == vertex,
                Item::Edge(edge) => [graph.edge(edge).from, graph.edge(edge).to].contains(&vertex),
            };
            assert!(phrase.items.iter().any(touches), "“{}” in: {sentence}", phrase.text);
        }
        for &item in &phrase.items {
            let role = match item {
                Item::Vertex(vertex) => vertex_roles[vertex as usize],
                Item::Edge(edge) => edge_roles[edge as usize],
            };
            // A later phrase may single out part of an earlier one, as a bottleneck on its path.
            let is_said =
                phrases[place..].iter().any(|later| later.tone == Tone::Marked(role) && later.items.contains(&item));
            let is_shaded =
                || scene.cut.as_ref().is_some_and(|cut| item.vertex().is_some_and(|vertex| cut.side.contains(&vertex)));
            match phrase.tone {
                Tone::Marked(_) => assert!(is_said && role > Role::Plain, "“{}” in: {sentence}", phrase.text),
                Tone::Shaded => assert!(is_shaded(), "“{}” in: {sentence}", phrase.text),
                _ => {}
            }
        }
    }
}

fn check(graph: &Graph, columns: &[&str], trace: Option<Trace>) {
    let Some(trace) = trace else { return };
    assert!(!trace.steps[0].is_folded && !trace.steps.last().unwrap().is_folded);
    for step in &trace.steps {
        check_step(graph, columns, &trace, step);
        if let Some(turn) = &step.turn {
            check_step(graph, columns, &trace, &turn.before);
            // What the run goes on to name is among the right answers.
            let named = |item| step.sentence.0.iter().any(|phrase| phrase.items.contains(&item));
            assert!(
                turn.options.iter().any(|guess| guess.is_right && guess.item.is_none_or(named)),
                "{}",
                step.sentence
            );
        }
    }
}

fn basic(basic: Basic, graph: &Graph) -> Option<Trace> {
    let mut settings = Settings { from: Some(ENDS.from), to: Some(ENDS.to), ..Settings::default() };
    settings.deviant.weight = "a".to_owned();
    basic.record(graph, &settings).ok()
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn least_deviant(graph in graphs(0)) {
        for method in [Method::Ranks, Method::Binary, Method::Quadrants, Method::Staircase] {
            let mut question = deviant::Question::new(ENDS, "a");
            question.method = method;
            check(&graph, &["a"], problems::deviant::steps::record(&graph, &question).unwrap().finding.ok());
        }
    }

    #[test]
    fn tolerances(graph in graphs(0)) {
        for objective in [Objective::Widest, Objective::Minimax, Objective::Shortest, Objective::Tree] {
            let mut question = tolerance::Question::new(Some(ENDS), "a");
            question.objective = objective;
            check(&graph, &["a"], problems::tolerances::steps::record(&graph, &question).unwrap().finding.ok());
        }
    }

    #[test]
    fn layers(graph in graphs_with_fees(0), criteria in proptest::collection::vec(criteria(STAGE_AIMS), 1..=3)) {
        let question = sequential::Question::new(ENDS, criteria.clone());
        let recorded = problems::trade_offs::steps::sequential::record(&graph, &question);
        check(&graph, &trade_offs::columns(&criteria), recorded.unwrap().finding.ok());
    }

    #[test]
    fn fronts(graph in graphs_with_fees(0), criteria in [criteria(AIMS), criteria(AIMS)]) {
        let recorded = problems::trade_offs::steps::pareto::record(&graph, &pareto::Question::new(ENDS, criteria.clone()));
        check(&graph, &trade_offs::columns(&criteria), recorded.unwrap().finding.ok());
    }

    #[test]
    fn near_shortest(graph in graphs(0), margin in proptest::option::of(0..150i128), top in proptest::option::of(1..6usize)) {
        let mut question = near::Question::new(ENDS, near::Weights::Plain("a".into()));
        (question.within, question.top) = (margin.map(|percent| Decimal::new(percent, 2)), top);
        check(&graph, &["a"], problems::near::steps::record(&graph, &question).unwrap().finding.ok());
    }

    #[test]
    fn median(graph in trees(), limit in proptest::option::of(0..40i128), top in 1..5usize) {
        let mut question = trees::question();
        (question.max_length, question.top) = (limit.map(|tenths| Decimal::new(tenths, 1)), top);
        check(&graph, &["km"], problems::median::steps::record(&graph, &question).unwrap().finding.ok());
    }

    #[test]
    fn the_basics(graph in graphs(0)) {
        Basic::ALL.into_iter().for_each(|own| check(&graph, &["a"], basic(own, &graph)));
        let answer = |own| basic(own, &graph).map(|trace| *numbers(&trace.steps.last().unwrap().sentence.to_string()).last().unwrap());
        let fewest = all_paths(&graph, ENDS, &[]).iter().map(|path| Decimal::from(path.edges.len() as i64)).min();
        let total = "sum:a".parse().unwrap();
        let lowest = all_paths(&graph, ENDS, &["a"]).iter().map(|path| trade_offs::value(&graph, &total, path)).min();
        prop_assert_eq!([answer(Basic::BreadthFirst), answer(Basic::Dijkstra)], [fewest, lowest]);
    }
}

#[test]
fn windows_of_whole_numbers_show_what_they_say() {
    let graph = crate::common::sketch("s-t 9, s-p 2, p>t 4, p-q 4, q-t 7");
    let mut question = deviant::Question::new(ENDS, "a");
    question.method = Method::Integers;
    check(&graph, &["a"], Some(problems::deviant::steps::record(&graph, &question).unwrap().finding.unwrap()));
}

#[test]
fn kruskal_shades_the_two_sets_that_an_edge_joins_apart() {
    let graph = crate::common::sketch("s-a 1, t-b 2, a-b 3, s-t 4");
    let steps = basic(Basic::Kruskal, &graph).unwrap().steps;
    let sizes: Vec<_> = steps[1..5].iter().map(|step| [step.shaded.len(), step.apart.len()]).collect();
    assert_eq!(sizes, [[1, 1], [1, 1], [2, 2], [4, 0]]);
}

#[test]
fn a_tie_is_a_right_answer() {
    let graph = crate::common::sketch("s-t 9, s-a 2, s-b 2, s-c 3, a-t 1");
    let trace = basic(Basic::Dijkstra, &graph).unwrap();
    let turn = trace.steps.iter().find_map(|step| step.turn.as_ref()).unwrap();
    let marked: Vec<_> = turn.options.iter().map(|guess| (guess.label.as_str(), guess.is_right)).collect();
    assert_eq!(marked, [("t", false), ("a", true), ("b", true), ("c", false)]);
}

#[test]
fn a_lesson_s_graph_takes_at_most_thirty_steps_and_asks_questions() {
    let pages =
        Panel::VARIANTS.iter().flat_map(|&panel| teacher(panel).lesson.unwrap()().pages).filter(|page| page.steps);
    let record =
        |graph: &Arc<Graph>, settings: &Settings| (teacher(settings.panel).steps.unwrap().record)(graph, settings);
    let lessons =
        pages.map(|page| record(&page.document.graph, &page.document.settings).unwrap().unwrap().finding.unwrap());
    let basics = Basic::ALL.map(|basic| {
        let Document { graph, settings, .. } = basic.document();
        basic.record(&graph, &settings).unwrap()
    });
    for trace in lessons.chain(basics) {
        let shown: Vec<_> = trace.steps.iter().filter(|step| !step.is_folded).collect();
        assert!((5..=30).contains(&shown.len()), "{}: {} steps", trace.title, shown.len());
        assert!(shown.iter().any(|step| step.turn.is_some()), "{}", trace.title);
    }
}

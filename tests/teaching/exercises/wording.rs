//! What a student is asked and told.

use pathlens::document::{Document, Panel, TradeOffMode};
use pathlens::graph::{Edge, Path};
use pathlens::problems::teaching::exercise::{Attempt, ExerciseError};
use pathlens::query::tolerance::Objective;
use pathlens::query::{NoPath, find_vertex};

use super::document;
use super::{mark, pose, solve};
use crate::common::sketch;

pub fn example(id: &str) -> Document {
    let path = format!("{}/assets/examples/{id}.pathlens.json", env!("CARGO_MANIFEST_DIR"));
    Document::from_json(&std::fs::read_to_string(path).unwrap()).unwrap()
}

pub fn attempt(document: &Document, route: &str) -> Attempt {
    let graph = &document.graph;
    let mut path = Path::default();
    path.vertices = route.split_whitespace().map(|name| find_vertex(graph, name).unwrap()).collect();
    let joins = |step: &[u32], edge: &Edge| step.contains(&edge.from) && step.contains(&edge.to);
    let edge = |step| graph.edges().iter().position(|edge| joins(step, edge)).unwrap_or(0) as u32;
    path.edges = path.vertices.windows(2).map(edge).collect();
    Attempt::Path(path)
}

fn told(document: &Document, route: &str) -> String {
    mark(document, &attempt(document, route)).unwrap().explanation
}

#[test]
fn a_worse_path_is_told_its_numbers() {
    assert_eq!(told(&example("steady-route"), "u a w b v"), "Yours has a range of 7; 5 is possible.");
    let mut flights = example("baggage");
    assert_eq!(
        pose(&flights).unwrap().prompt,
        "Find a path from Home to Coast with the highest minimum baggage, for a total fare of at most $440."
    );
    assert_eq!(told(&flights, "Home Hub Coast"), "Yours has a total fare of $620; it must be at most $440.");
    assert_eq!(
        told(&flights, "Home A C Coast"),
        "Yours keeps to the limit but has a minimum baggage of 15 kg; 16 kg is possible."
    );
    flights.settings.trade_offs.mode = TradeOffMode::Sequential;
    flights.settings.trade_offs.criteria.reverse();
    assert_eq!(
        told(&flights, "Home Hub Coast"),
        "Yours is best by minimum baggage but has a total fare of $620; $540 is possible."
    );
    assert_eq!(
        told(&example("commute"), "Home Park Bridge Office"),
        "Yours is centred on 30 min (27 to 36). That makes it the best. The second best has the same centre and is \
         30 min wide, not 9 min."
    );
    let valley = example("valley");
    assert_eq!(told(&valley, "Tarn Mill Fell Crag"), "Yours costs 90; 86 is possible.");
    assert_eq!(told(&valley, "Crag Fell Mill Ford Kiln"), "Yours is 11 km long; the limit is 10 km.");
    assert!(pose(&valley).unwrap().prompt.contains("Ford 11, Mill 6, Tarn 9"));
}

#[test]
fn what_is_not_a_path_is_told_why() {
    let flights = example("baggage");
    for (route, fault) in [
        ("", "Choose a path first"),
        ("Home", "stops at Home"),
        ("Home A", "Yours stops at A; it must end at Coast."),
        ("A C Coast", "starts at A"),
        ("Home A B Hub Coast", "B → A is one-way"),
        ("Home A B Home", "visits Home twice"),
        ("Home Coast", "does not join Home to Coast"),
    ] {
        assert!(told(&flights, route).contains(fault), "{route}: {}", told(&flights, route));
    }
    let mut stale = Path::default();
    (stale.vertices, stale.edges) = (vec![0, 99], vec![99]);
    assert!(mark(&flights, &Attempt::Path(stale)).unwrap().explanation.contains("does not fit"));
    let mut pipes = example("pipeline");
    pipes.settings.panel = Panel::Median;
    assert_eq!(told(&pipes, "B E"), "B – E is not part of the tree.");
}

#[test]
fn a_wrong_interval_is_told_which_end() {
    let pipes = example("pipeline");
    let prompt = pose(&pipes).unwrap().prompt;
    assert!(prompt.contains("Plant → A → C → F → Town") && prompt.contains("of Plant – A is 90"), "{prompt}");
    let told = |low: Option<i64>, high: Option<i64>| {
        mark(&pipes, &Attempt::Interval { low: low.map(Into::into), high: high.map(Into::into) }).unwrap().explanation
    };
    assert_eq!(told(Some(40), None), "Plant – A may fall to 40 and rise without limit.");
    assert_eq!(
        told(Some(50), None),
        "The lower end is too cautious: just below 50, the path is still optimal. The upper end is right."
    );
    assert!(told(Some(30), None).contains("at 30, another path is better"));
    assert!(told(None, None).starts_with("There is a limit below"));
    assert!(told(Some(40), Some(80)).ends_with("holds the present 90."));
    assert!(solve(&pipes).unwrap().text.ends_with("Below 40, Plant → B → C → F → Town takes over."));
}

#[test]
fn a_forest_needs_no_ends() {
    let triangle = document(&sketch("s-t 5, t-u 4, u-s 2"), Panel::Tolerances, |settings| {
        (settings.from, settings.tolerances.objective) = (None, Objective::Tree);
    });
    assert!(pose(&triangle).unwrap().prompt.contains("includes"));
    assert_eq!(solve(&triangle).unwrap().text, "s – t may fall to 2 and rise without limit.");
}

#[test]
fn the_key_says_which_parallel_edge() {
    let twins = document(&sketch("s-t 9, s-u 1, s-u 6, u-t 7"), Panel::Near, |_| {});
    assert!(solve(&twins).unwrap().text.contains("s → u (by the edge of 1) → t"));
}

#[test]
fn a_question_with_no_answer_is_no_task() {
    let against =
        |panel, from| document(&sketch("s>t 1"), panel, |settings| (settings.from, settings.to) = (from, Some(0)));
    for panel in [Panel::Deviant, Panel::TradeOffs, Panel::Tolerances, Panel::Near] {
        assert_eq!(pose(&against(panel, None)), Err(ExerciseError::NoEnds));
        assert_eq!(pose(&against(panel, Some(1))), Err(NoPath::OneWayEdges.into()));
    }
    assert!(matches!(pose(&against(Panel::Median, None)), Err(ExerciseError::Query(_))));
    assert_eq!(mark(&example("pipeline"), &Attempt::Path(Path::default())), Err(ExerciseError::OtherKind));
}

#[test]
fn every_panel_of_the_examples_makes_a_task() {
    for id in ["baggage", "commute", "fourteen-cities", "pipeline", "steady-route", "valley", "water-network"] {
        for panel in super::generated::PANELS {
            let mut document = example(id);
            document.settings.panel = panel;
            let (task, solution) = (pose(&document).unwrap(), solve(&document).unwrap());
            assert!(task.columns.iter().all(|name| document.graph.edge_column(name).is_some()));
            let sent = postcard::to_allocvec(&(&task, &solution)).unwrap();
            assert!(mark(&document, &solution.attempt).unwrap().correct, "{id} {panel:?}");
            assert_eq!(postcard::from_bytes(&sent), Ok((task, solution)));
        }
    }
}

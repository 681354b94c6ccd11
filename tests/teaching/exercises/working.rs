//! The arithmetic that goes with a verdict or an answer.

use pathlens::document::Document;
use pathlens::problems::teaching::exercise::Attempt;
use pathlens::problems::teaching::working::Working;
use pathlens::render::{Item, Role};

use super::wording::{attempt, example};
use super::{mark, pose, solve};

/// The lines, and then each note beside what it is on.
fn read(document: &Document, Working { lines, scene }: Working) -> Vec<String> {
    let note = |(item, note): (Item, String)| match item {
        Item::Vertex(vertex) => format!("{}: {note}", document.graph.name(vertex)),
        Item::Edge(edge) => format!("{}: {note}", document.graph.edge_name(edge)),
    };
    lines.into_iter().chain(scene.highlights.notes.into_iter().map(note)).collect()
}

fn worked(id: &str, route: &str) -> Vec<String> {
    let document = example(id);
    read(&document, mark(&document, &attempt(&document, route)).unwrap().working.unwrap())
}

#[test]
fn a_wrong_path_is_worked_out_in_words_and_on_the_graph() {
    assert_eq!(
        worked("steady-route", "u a w b v"),
        [
            "Range of weight: highest − lowest of 5, 4, 11, 10 = 11 − 4 = 7",
            "a – w: lowest",
            "w – b: highest",
            "v: 11 − 4 = 7"
        ]
    );
    assert_eq!(
        worked("baggage", "Home Hub Coast"),
        [
            "Total fare: 420 + 200 = $620",
            "Minimum baggage: min(40, 25) = 25 kg",
            "Hub: $420",
            "Coast: 420 + 200 = $620",
            "Hub → Coast: lowest"
        ]
    );
    assert_eq!(
        worked("commute", "Home Park Bridge Office"),
        [
            "Yours: (7, 8, 10) + (9, 10, 12) + (11, 12, 14) = (27, 30, 36). Centre 30, width 36 − 27 = 9",
            "Park: (7, 8, 10)",
            "Bridge: (16, 18, 22)",
            "Office: (27, 30, 36)"
        ]
    );
    let line = worked("valley", "Tarn Mill Fell Crag");
    assert_eq!(line[0], "Length: 4 + 3 + 3 = 10 km");
    assert!(line[1].ends_with("= 90") && line.contains(&"Quay: 2 × 10 = 20".to_owned()), "{line:?}");
    let flights = example("baggage");
    assert_eq!(mark(&flights, &attempt(&flights, "Home A")).unwrap().working, None);
}

#[test]
fn a_wrong_interval_is_tried_at_a_weight_that_shows_the_fault() {
    let pipes = example("pipeline");
    let lines = |low: i64| {
        mark(&pipes, &Attempt::Interval { low: Some(low.into()), high: None }).unwrap().working.unwrap().lines
    };
    let rival = "its rival Plant → B → C → F → Town has min(55, 40, 50, 80) = 40";
    assert_eq!(
        lines(50),
        [format!("With Plant – A at 49, the path has min(49, 75, 50, 80) = 49, and none beats it: {rival}")]
    );
    let cautious = mark(&pipes, &Attempt::Interval { low: Some(50.into()), high: None }).unwrap().working.unwrap();
    let (_, roles) = cautious.scene.highlights.roles(0, pipes.graph.edges().len());
    assert_eq!(
        roles.iter().filter(|&&role| role == Role::Active).count(),
        2,
        "the rival is drawn where it leaves the path"
    );
    let beaten = "min(30, 75, 50, 80) = 30, and Plant → B → C → F → Town beats it with min(55, 40, 50, 80) = 40";
    assert!(lines(30)[0].ends_with(beaten));
    let key = solve(&pipes).unwrap().working.lines;
    assert!(key[0].contains("at 40") && key[0].ends_with("none beats it") && key[1].contains("at 39"), "{key:?}");
}

#[test]
fn the_path_asked_about_is_drawn() {
    let pipes = example("pipeline");
    let (_, roles) = pose(&pipes).unwrap().scene.highlights.roles(0, pipes.graph.edges().len());
    let named = |role| {
        (0..)
            .zip(&roles)
            .filter(|pair| *pair.1 == role)
            .map(|(edge, _)| pipes.graph.edge_name(edge))
            .collect::<Vec<_>>()
    };
    assert_eq!(named(Role::Critical), ["Plant – A"]);
    assert_eq!(named(Role::Path), ["A – C", "C – F", "F – Town"]);
}

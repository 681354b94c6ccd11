//! What each panel says about money, time, capacity and a column with no telling name.

use std::collections::HashSet;
use std::fmt::Write;

use pathlens::controls::Kind;
use pathlens::document::{Document, Panel, TradeOffMode};
use pathlens::graph::{Column, Graph};
use pathlens::layout::arrange::place;
use pathlens::problems::panel::{Control, Presentation};
use pathlens::problems::presenter;
use pathlens::query::multicriteria::Limit;
use pathlens::query::near::{Attitude, Weights};
use pathlens::query::tolerance::Objective;
use pathlens::query::{Aim, Criterion, Ends};
use pathlens::text::{Language, Message, set_language};

use crate::common::sketch;

const COLUMNS: [(&str, &str); 4] = [("fare", "$"), ("duration", "min"), ("bandwidth", "Mbps"), ("c1", "")];
const NETWORK: &str = "S-A 40 9, A-T 50 8, S-B 70 2, B-T 30 3, A-B 20 1, S-T 105 7";

/// The first column takes the name and the unit, and every panel asks about it.
fn document(edges: &str, (name, unit): (&str, &str), panel: Panel) -> Document {
    let shape = sketch(edges);
    let numbers = |column| shape.edge_column(column).unwrap().numbers().unwrap().clone();
    let columns =
        vec![Column::of_numbers(name, numbers("a")).with_unit(unit), Column::of_numbers("risk", numbers("b"))];
    let ids = (0..shape.vertex_count() as u32).map(|vertex| shape.id(vertex)).collect();
    let residents = Column::of_integers("residents", &[10, 20, 30, 40][..shape.vertex_count()]);
    let graph = Graph::new(ids, shape.edges().to_vec(), vec![residents], columns).unwrap();
    let mut document = Document::from_graph("", graph.clone(), place(&graph));
    let settings = &mut document.settings;
    (settings.panel, settings.from, settings.to) = (panel, Some(0), Some(2));
    (settings.near.weights, settings.median.length) = (Weights::Plain(name.into()), name.into());
    (settings.median.spanning_tree, settings.median.max_length, settings.median.top) = (true, Some(35.into()), 2);
    document
}

fn read(control: &Control, out: &mut String) {
    control.visit(&mut |widget| {
        _ = match widget.kind() {
            Kind::Group { style } if style.starts_with("line") => writeln!(out),
            Kind::Text { text, .. } => write!(out, "{text} "),
            Kind::Paragraph { text, .. } if !text.is_empty() => write!(out, "\n{text}"),
            Kind::Select { options, chosen: Some(chosen), .. } => write!(out, "[{}] ", options[*chosen]),
            Kind::VertexPicker { choice, .. } => write!(out, "[{}] ", choice.chosen),
            Kind::Section { title } => write!(out, "\n## {title}"),
            Kind::Table { rows, .. } => {
                let lines =
                    rows.0.first(3).into_iter().map(|(_, cells)| cells.into_iter().map(|cell| cell.shown).collect());
                [rows.0.headers.clone()]
                    .into_iter()
                    .chain(lines)
                    .try_for_each(|cells: Vec<_>| write!(out, "\n| {}", cells.join(" | ")))
            }
            _ => Ok(()),
        }
    });
}

fn transcript(document: &Document) -> String {
    let Presentation { sentence, headline, scene, body } = presenter(document.settings.panel).answered(document);
    let mut out = String::new();
    sentence.iter().for_each(|control| read(control, &mut out));
    let legend: Vec<_> =
        scene.legend.into_iter().map(|(_, meaning)| meaning).chain(scene.cut.map(|cut| cut.caption)).collect();
    _ = write!(out, "\n# {}\n{}\nLegend: {}", headline.text, headline.detail, legend.join("; "));
    body.iter().for_each(|control| read(control, &mut out));
    out.lines().map(str::trim_end).filter(|line| !line.is_empty()).collect::<Vec<_>>().join("\n")
}

fn on_each_column(panel: Panel, change: fn(&mut Document)) -> String {
    let one = |column: (&str, &str)| {
        let mut document = document(NETWORK, column, panel);
        change(&mut document);
        format!("=== {} ===\n{}", column.0, transcript(&document))
    };
    COLUMNS.map(one).join("\n\n")
}

#[test]
fn least_deviant() {
    insta::assert_snapshot!(on_each_column(Panel::Deviant, |_| {}));
}

#[test]
fn pareto_front() {
    insta::assert_snapshot!(on_each_column(Panel::TradeOffs, |_| {}));
}

#[test]
fn sequential() {
    insta::assert_snapshot!(
        on_each_column(Panel::TradeOffs, |document| document.settings.trade_offs.mode = TradeOffMode::Sequential)
    );
}

#[test]
fn tolerances() {
    insta::assert_snapshot!(on_each_column(Panel::Tolerances, |_| {}));
}

#[test]
fn near_shortest() {
    let said = on_each_column(Panel::Near, |_| {});
    assert!(["pessimist", "centre", "length", "shorter"].iter().all(|word| !said.to_lowercase().contains(word)));
    insta::assert_snapshot!(said);
}

#[test]
fn median_path() {
    insta::assert_snapshot!(on_each_column(Panel::Median, |_| {}));
}

#[test]
fn only_a_capacity_is_carried() {
    let headline = |column| {
        let mut document = document(NETWORK, column, Panel::Tolerances);
        (document.settings.tolerances.objective, document.settings.tolerances.weight) =
            (Objective::Widest, String::from(column.0));
        presenter(Panel::Tolerances).answered(&document).headline.text
    };
    assert_eq!(headline(COLUMNS[0]), "The widest path keeps fare at $105 or more");
    assert_eq!(headline(COLUMNS[2]), "The widest path carries 105 Mbps");
}

#[test]
fn a_heading_can_give_the_unit() {
    let headline = |name, panel| presenter(panel).answered(&document(NETWORK, (name, ""), panel)).headline.text;
    assert_eq!(headline("toll (€)", Panel::Tolerances), "The cheapest path costs €90");
    assert_eq!(headline("km", Panel::Median), "The median path costs 1,000 residents·km");
}

#[test]
fn a_trivial_answer_says_why() {
    for panel in [Panel::Deviant, Panel::TradeOffs, Panel::Tolerances, Panel::Near] {
        assert!(
            transcript(&document("S-A 1 2, A-T 3 4", COLUMNS[0], panel)).contains("The graph is a tree"),
            "{panel:?}"
        );
    }
    let mut twice = document(NETWORK, COLUMNS[0], Panel::TradeOffs);
    twice.settings.trade_offs.criteria = vec![Criterion::new(Aim::Sum, "fare"); 2];
    assert!(transcript(&twice).contains("the same column"));
}

/// Each panel, with the settings that open its folded sections.
fn every_panel() -> Vec<Document> {
    let mut documents: Vec<_> =
        [Panel::Deviant, Panel::TradeOffs, Panel::TradeOffs, Panel::Tolerances, Panel::Near, Panel::Median]
            .map(|panel| document(NETWORK, COLUMNS[0], panel))
            .into();
    documents[2].settings.trade_offs.mode = TradeOffMode::Sequential;
    for Document { settings, .. } in &mut documents {
        settings.trade_offs.criteria.push(Criterion::new(Aim::Hops, ""));
        settings.trade_offs.limits.push(Limit::new(Criterion::new(Aim::Sum, "fare"), 200.into()));
        settings.trade_offs.avoid.edges.push(0);
        settings.tolerances.more_pairs.push(Ends { from: 1, to: 3 });
    }
    documents
}

#[test]
fn each_control_has_an_id_of_its_own() {
    for document in every_panel() {
        let Presentation { sentence, body, .. } = presenter(document.settings.panel).answered(&document);
        let mut ids = HashSet::new();
        for control in sentence.iter().chain(&body) {
            control.visit(&mut |widget| {
                let id = widget.id();
                if widget.handler().is_some() || !id.is_empty() {
                    assert!(!id.is_empty(), "{} has no id", widget.kind().name());
                    assert!(ids.insert(id), "{id} is used twice");
                }
            });
        }
        assert!(ids.len() >= 5, "{ids:?}");
    }
}

/// It gives two sentences another order of words, and leaves the rest in English.
struct Reordered;

impl Language for Reordered {
    fn translate(&self, message: Message, _: Option<u64>) -> Option<String> {
        match message.english(None) {
            "From {start} to {end}" => Some("{end} is reached from {start}".to_owned()),
            english if english.starts_with("Serve {demand} {alone}") => {
                Some("{length} is at most {limit} {slider}\nand the best {number} serve {demand} {alone}".to_owned())
            }
            _ => None,
        }
    }
}

#[test]
fn a_language_chooses_the_order_of_the_controls_and_the_line_breaks() {
    set_language(Some(Box::new(Reordered)));
    let [deviant, median] =
        [Panel::Deviant, Panel::Median].map(|panel| transcript(&document(NETWORK, COLUMNS[0], panel)));
    set_language(None);
    assert!(deviant.starts_with("[T] is reached from [S]\n"), "{deviant}");
    assert!(median.starts_with("[fare] is at most\nand the best serve [residents]\n#"), "{median}");
}

#[test]
fn an_attitude_has_the_right_article() {
    let mut document = document(NETWORK, COLUMNS[0], Panel::Near);
    document.settings.near.weights = Weights::Interval { low: "risk".into(), high: "fare".into() };
    assert!(transcript(&document).contains("as a [pessimist]"));
    document.settings.near.attitude = Attitude::Optimist;
    assert!(transcript(&document).contains("as an [optimist]"));
}

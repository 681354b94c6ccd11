//! Every weight of a small graph is drawn whole, at every size, and no label lies on another or on a vertex.

use std::collections::BTreeMap;

use pathlens::controls::Kind;
use pathlens::document::{Document, Panel};
use pathlens::graph::{Column, Graph};
use pathlens::layout::{Bounds, Point};
use pathlens::page::Message;
use pathlens::problems::presenter;
use pathlens::render::{Piece, Role, Style};
use strum::VariantArray;

use super::browser::Tab;
use crate::common::{column, number, sketch};

const SMALL_EXAMPLES: [&str; 5] = ["steady-route", "baggage", "pipeline", "commute", "valley"];
/// The canvas of a small phone and of a usual one, of windows as narrow, and of a projector of 1280 × 720.
const CANVASES: [(Point, Device); 5] = [
    (Point::new(360.0, 300.0), Device::Phone),
    (Point::new(390.0, 385.0), Device::Phone),
    (Point::new(360.0, 300.0), Device::Window),
    (Point::new(390.0, 385.0), Device::Window),
    (Point::new(734.0, 588.0), Device::Projector),
];

#[derive(Clone, Copy, Debug, PartialEq)]
enum Device {
    /// It has no zoom buttons.
    Phone,
    Window,
    Projector,
}

impl Tab {
    fn resize_on(&mut self, device: Device, size: Point) {
        self.profile.is_touch.set(device == Device::Phone);
        self.send(Message::Resize(size));
    }

    /// The text of an edge's label.
    pub fn label(&self, edge: usize) -> Option<String> {
        let markup = &self.screen.canvas.drawing.painting.0.labels.0;
        let (_, rest) = markup.split_once(&format!("data-edge-label=\"{edge}\""))?;
        let (pill, _) = rest.split_once("</g>")?;
        let pill = pill.rsplit("</title>").next()?;
        let texts = pill.split('>').skip(1).filter_map(|part| part.split('<').next()).map(str::trim);
        Some(texts.filter(|text| !text.is_empty()).collect::<Vec<_>>().join(" "))
    }

    pub fn legend(&self) -> Vec<String> {
        let keys = self
            .widgets()
            .into_iter()
            .find_map(|widget| if let Kind::Legend(keys) = widget.kind() { Some(keys.clone()) } else { None });
        keys.into_iter().flatten().map(|key| key.meaning).collect()
    }
}

#[track_caller]
fn check_labels(tab: &mut Tab, case: &str) {
    for (size, device) in CANVASES {
        if tab.screen.root.is_presenting != (device == Device::Projector) {
            tab.keys("p");
        }
        tab.resize_on(device, size);
        let case = format!("{case} on a {device:?} of {size:?}");
        let document = tab.page.document();
        let boxes: Vec<_> =
            tab.screen.canvas.drawing.painting.0.label_boxes.iter().map(|&(bounds, _)| bounds).collect();
        let vertices = (0..tab.graph().vertex_count() as u32).map(|vertex| tab.point(tab.graph().id(vertex)));
        let dots: Vec<_> = vertices.map(|at| Bounds::around(at, Point::new(6.0, 6.0))).collect();
        let zoom_buttons = Bounds { min: size - Point::new(50.0, 80.0), max: size };
        for (index, &bounds) in boxes.iter().enumerate() {
            assert!(
                device == Device::Phone || !zoom_buttons.overlaps(bounds),
                "{case}: a label is under the zoom buttons"
            );
            assert!(Bounds { min: Point::default(), max: size }.holds(bounds), "{case}: a label is off the canvas");
            assert!(
                boxes[..index].iter().chain(&dots).all(|other| !other.overlaps(bounds)),
                "{case}: a label covers something"
            );
        }
        let columns = presenter(document.settings.panel).unanswered(document).scene.columns;
        for edge in (0..tab.graph().edges().len()).filter(|_| tab.graph().edges().len() <= 20) {
            let label = tab.label(edge).unwrap_or_else(|| panic!("{case}: edge {edge} has no label")).replace(',', "");
            for cells in columns.iter().filter_map(|name| tab.graph().edge_column(name)) {
                assert!(label.contains(&cells.cell(edge)), "{case}: “{label}” lacks its {}", cells.name());
            }
        }
    }
}

#[test]
fn small_examples_show_every_weight_on_every_panel() {
    for (example, &panel) in
        SMALL_EXAMPLES.iter().flat_map(|example| Panel::VARIANTS.iter().map(move |panel| (example, panel)))
    {
        let address = format!("example={example}&panel={}", presenter(panel).slug);
        check_labels(&mut Tab::at(&address), &address);
    }
}

#[test]
fn two_hundred_exercises_show_every_weight_both_set_and_answered() {
    for (seed, &panel) in (1..=40).flat_map(|seed| Panel::VARIANTS.iter().map(move |panel| (seed, panel))) {
        let address = format!("exercise={}&seed={seed}&size={}", presenter(panel).slug, 6 + seed % 6);
        let mut tab = Tab::at(&address);
        check_labels(&mut tab, &address);
        check_labels(&mut Tab::opening(tab.page.document()), &format!("the answer to {address}"));
    }
}

#[test]
fn a_triangle_keeps_its_peak_and_other_panels_show_only_the_weight_they_use() {
    let mut tab = Tab::at("example=commute");
    let edges = 0..tab.graph().edges().len();
    assert!(
        edges.clone().all(|edge| tab
            .label(edge)
            .is_some_and(|label| label.starts_with('(') && label.matches(", ").count() == 2))
    );
    tab.press("Least deviant").settle();
    assert!(edges.clone().all(|edge| !tab.label(edge).unwrap().contains('(')));
}

#[test]
fn a_step_labels_the_edge_it_names_and_repeats_no_value() {
    let mut tab = Tab::at("example=fourteen-cities&step=1");
    tab.send(Message::Resize(Point::new(390.0, 385.0)));
    let mut bottlenecks = 0;
    for _ in 0..60 {
        let sentence = tab.panel().player.as_ref().unwrap().sentence();
        if sentence.starts_with("Its bottleneck is") {
            let named =
                (0..tab.graph().edges().len()).filter(|&edge| sentence.contains(&tab.graph().edge_name(edge as u32)));
            let label = named.filter_map(|edge| tab.label(edge)).next().expect(&sentence);
            assert_eq!(label.matches("kg").count(), 1, "{label}");
            bottlenecks += 1;
        }
        tab.press("Next");
    }
    assert!(bottlenecks > 2);
}

#[test]
fn a_long_fraction_is_rounded_and_exact_on_hover() {
    let shape = sketch("s-t");
    let columns: Vec<Column> = vec![column("length", [Some(number("253.66400000000002"))])];
    let mut tab =
        Tab::showing(Graph::new(["s", "t"].into_iter().collect(), shape.edges().to_vec(), vec![], columns).unwrap());
    assert_eq!(tab.label(0).unwrap(), "253.664");
    tab.send(Message::PointerMove(super::user::mouse(tab.point("s").towards(tab.point("t"), 0.5))));
    assert!(tab.screen.canvas.top.0.contains("253.66400000000002"));
}

#[test]
fn the_legend_lists_only_what_is_drawn() {
    let graph = sketch("s-m 4, m-t 6");
    let mut document = Document::from_graph("", graph.clone(), pathlens::layout::arrange::place(&graph));
    document.settings.panel = Panel::Tolerances;
    assert_eq!(Tab::opening(&document).legend(), ["Widest path", "Bottleneck", "The start's side of the cut"]);
}

#[test]
fn dragging_a_gauge_tries_a_weight_and_edits_nothing_until_it_is_kept() {
    let mut tab = Tab::at("example=pipeline");
    let edge = (0..).find(|&edge| tab.graph().edge_name(edge) == "C – F").unwrap();
    assert!(tab.label(edge as usize).unwrap().ends_with("down to 35"));
    let boxes = tab.screen.canvas.drawing.painting.0.label_boxes.clone();
    let at = boxes.iter().find(|&&(_, own)| own == Some(edge)).unwrap().0.centre();
    let before = tab.graph().clone();
    tab.drag(at, at - Point::new(300.0, 0.0)).settle();
    tab.assert_says("takes over");
    assert_eq!(*tab.graph(), before);
    tab.press("Keep this weight").settle();
    assert_ne!(*tab.graph(), before);
}

#[test]
fn a_limit_that_is_the_weight_itself_is_not_repeated() {
    let graph = sketch("s-t 5, s-t 5");
    let mut document = Document::from_graph("", graph.clone(), pathlens::layout::arrange::place(&graph));
    document.settings.panel = Panel::Tolerances;
    let tab = Tab::opening(&document);
    assert_eq!([0, 1].map(|edge| tab.label(edge).unwrap()), ["5 cannot fall", "5 cannot rise"]);
}

#[test]
fn a_large_graph_has_a_few_gauges_and_a_shaded_side() {
    let tab = Tab::at("example=denver-streets&panel=tolerances");
    let painting = &tab.screen.canvas.drawing.painting.0;
    assert!((1..=5).contains(&painting.gauged.len()));
    assert!(painting.cut.0.contains("class=\"side\""));
    assert!(painting.plain_edges.iter().filter(|edge| edge.style == Style::Edge(Role::Dimmed)).count() > 1_000);
}

#[test]
fn a_headline_s_rounded_number_is_exact_in_its_tip() {
    let shape = sketch("s-m, m-t");
    let lengths = column("length", ["253.66400000000002", "1"].map(|text| Some(number(text))));
    let graph =
        Graph::new(["s", "t", "m"].into_iter().collect(), shape.edges().to_vec(), vec![], vec![lengths]).unwrap();
    let mut tab = Tab::showing(graph);
    for (panel, exact) in [("Least deviant", "252.66400000000002"), ("Near-shortest", "254.66400000000002")] {
        tab.press(panel).settle();
        let answer = &tab.panel().answer;
        assert!(
            answer.exact.contains(exact) && !(answer.headline.clone() + &answer.detail).contains(exact),
            "{}",
            answer.exact
        );
    }
    assert_eq!(Tab::at("example=pipeline").panel().answer.exact, "");
}

#[test]
fn weights_keep_their_places_from_step_to_step_and_names_stay_in_their_discs() {
    for (example, (size, device)) in
        ["baggage", "commute", "pipeline"].into_iter().flat_map(|example| CANVASES.map(|canvas| (example, canvas)))
    {
        let mut tab = Tab::at(&format!("example={example}&step=1"));
        tab.resize_on(device, size);
        let mut seen = BTreeMap::new();
        for _ in 0..30 {
            let painting = tab.screen.canvas.drawing.painting.0.clone();
            for (bounds, edge) in painting.label_boxes.iter().filter_map(|&(bounds, edge)| Some((bounds, edge?))) {
                // A note makes another label of it.
                let first = seen.entry((edge, tab.label(edge as usize))).or_insert(bounds);
                let has_note = tab
                    .label(edge as usize)
                    .is_some_and(|label| label.contains(['≥', '≤']) || label.matches(char::is_alphabetic).count() > 2);
                assert!(has_note || *first == bounds, "{example} at {size:?}: edge {edge} has moved");
            }
            let discs = Piece::markup(&painting.plain_vertices) + &painting.stressed_vertices.0;
            assert!(
                size.x < 390.0 || discs.matches("<circle").count() == discs.matches("<text").count(),
                "{example} at {size:?}"
            );
            tab.press("Next");
        }
    }
}

/// The edges whose labels lie across the middle of another straight edge, and not on their own.
fn mistakable(tab: &Tab) -> Vec<String> {
    let graph = tab.graph();
    let at = |vertex| tab.point(tab.graph().id(vertex));
    let passes = |edge: u32, place: Bounds| {
        let core = Bounds::around(place.centre(), place.size() * 0.4);
        let ends = graph.edge(edge);
        (0..=100).any(|step| core.contains(at(ends.from).towards(at(ends.to), f64::from(step) / 100.0)))
    };
    let labels =
        tab.screen.canvas.drawing.painting.0.label_boxes.iter().filter_map(|&(place, edge)| Some((place, edge?)));
    let is_astray = |&(place, own): &(Bounds, u32)| {
        !passes(own, place) && (0..graph.edges().len() as u32).any(|edge| passes(edge, place))
    };
    labels.filter(is_astray).map(|(_, edge)| graph.edge_name(edge)).collect()
}

#[test]
fn no_label_passes_for_another_edge_s() {
    let examples = SMALL_EXAMPLES.iter().flat_map(|example| {
        Panel::VARIANTS.iter().map(move |&panel| format!("example={example}&panel={}", presenter(panel).slug))
    });
    let exercises = (1..=10).flat_map(|seed| {
        Panel::VARIANTS
            .iter()
            .map(move |&panel| format!("exercise={}&seed={seed}&size={}", presenter(panel).slug, 6 + seed % 6))
    });
    let mut faults = vec![];
    for address in examples.chain(exercises) {
        let mut tab = Tab::opening(Tab::at(&address).page.document());
        for (size, device) in CANVASES {
            tab.resize_on(device, size);
            faults.extend(mistakable(&tab).into_iter().map(|edge| format!("{address} at {}: {edge}", size.x)));
        }
    }
    assert!(faults.is_empty(), "{} {faults:?}", faults.len());
}

#[test]
fn a_long_name_is_folded_and_not_cut() {
    let names = ["Northern Distribution Centre", "International Freight Terminal"];
    let shape = sketch("s-t 4");
    let graph = Graph::new(names.into_iter().collect(), shape.edges().to_vec(), vec![], shape.edge_columns().to_vec());
    let tab = Tab::showing(graph.unwrap());
    let markup = &tab.screen.canvas.drawing.painting.0.labels.0;
    assert!(
        names.iter().all(|name| !markup.contains(name) && name.split(' ').all(|word| markup.contains(word))),
        "{markup}"
    );
}

#[test]
fn a_swollen_disc_does_not_hide_its_glow() {
    let mut tab = Tab::at("example=commute");
    tab.send(Message::Resize(Point::new(390.0, 385.0)));
    tab.send(Message::PointerMove(super::user::mouse(tab.point("Station"))));
    let radius =
        |markup: &str| markup.split(" r=\"").nth(1).unwrap().split('"').next().unwrap().parse::<f64>().unwrap();
    let painting = &tab.screen.canvas.drawing.painting.0;
    let discs = Piece::markup(&painting.plain_vertices) + &painting.stressed_vertices.0;
    let disc = discs.split("<g ").find(|vertex| vertex.contains(">Station<")).unwrap();
    assert!(radius(&tab.screen.canvas.glow.0) > radius(disc) + 6.0);
}

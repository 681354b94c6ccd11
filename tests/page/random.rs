//! Seeded runs of random messages, with replies delayed, reordered and lost.

use std::collections::BTreeSet;
use std::sync::Arc;

use pathlens::controls::{Input, Kind};
use pathlens::document::{Document, Panel};
use pathlens::graph::{Decimal, Graph};
use pathlens::layout::Point;
use pathlens::page::{Control, Key, KeyTarget, Location, Message, Modifiers, Pointer, PointerKind, TableMessage};
use pathlens::problems::presenter;
use pathlens::render::Item;
use rand_pcg::Pcg32;
use rand_pcg::rand_core::{RngCore, SeedableRng};

use super::browser::{SITE, Tab};
use super::user::{key, mouse};

const MESSAGES: usize = 400;
const ADDRESSES: [&str; 9] = [
    "example=pipeline",
    "example=valley",
    "example=baggage",
    "example=commute",
    "example=steady-route&step=4",
    "example=pipeline&try",
    "lesson=tolerances&page=5",
    "lesson=trade-offs&page=4",
    "exercise=near&seed=3",
];
const KEYS: &str = "n c c e e s t r o m 3 f p v d Enter Enter Delete Escape ArrowLeft ArrowRight ArrowUp ArrowDown End";
const TEXTS: [&str; 8] = ["", "0", "3", "2.5", "-1", "x", "1\t2\n3\t4", "A B 4\nB C 2\nA C 7"];
/// The first makes a headline that the document alone does not give. The rest take too long in a debug build.
const LEFT_ALONE: [&str; 6] = ["Find the next", "Run", "Print a sheet", "US ", "Denver", "feeder"];

fn is_usable(widget: &Control) -> bool {
    match widget.kind() {
        Kind::Button(button) if button.is_disabled => false,
        kind => widget.handler().is_some() && !LEFT_ALONE.iter().any(|name| kind.name().contains(name)),
    }
}

struct Monkey {
    tab: Tab,
    rng: Pcg32,
    /// Controls of earlier screens, since a view may lag behind the state.
    seen: Vec<Control>,
}

impl Monkey {
    fn below(&mut self, bound: usize) -> usize {
        self.rng.next_u32() as usize % bound.max(1)
    }

    fn one_of<T: Clone>(&mut self, options: &[T]) -> T {
        options[self.below(options.len())].clone()
    }

    fn text(&mut self) -> String {
        self.one_of(&TEXTS).into()
    }

    fn modifiers(&mut self) -> Modifiers {
        Modifiers { shift: self.below(5) == 0, command: self.below(12) == 0, alt: false }
    }

    /// On a vertex, halfway between two, or anywhere.
    fn point(&mut self) -> Point {
        let points = self.tab.page.document().placement.points.clone();
        let camera = self.tab.screen.canvas.drawing.camera;
        if points.is_empty() || self.below(4) == 0 {
            return Point::new(self.below(1_000) as f64, self.below(700) as f64);
        }
        camera.to_screen(self.one_of(&points).towards(self.one_of(&points), self.one_of(&[0.0, 0.0, 0.5])))
    }

    fn pointer(&mut self) -> Pointer {
        let id = self.one_of(&[1, 1, 1, 2]);
        let kind = self.one_of(&[PointerKind::Mouse, PointerKind::Touch]);
        Pointer { id, kind, is_primary: id == 1, modifiers: self.modifiers(), ..mouse(self.point()) }
    }

    fn input(&mut self, kind: &Kind) -> Input {
        let keys: Vec<u32> = match kind {
            Kind::Checkbox { is_checked, .. } => return Input::Check(!is_checked),
            Kind::Disclosure { is_open, .. } => return Input::Check(!is_open),
            Kind::TextField { .. } | Kind::TextArea { .. } => return Input::Text(self.text()),
            Kind::NumberField { .. } => return Input::Number(self.text().parse::<Decimal>().ok()),
            Kind::Slider { range, .. } => {
                return Input::Slide(range.min + self.below((range.max - range.min + 1) as usize) as i64);
            }
            Kind::Chart { is_draggable: true, .. } => {
                return Input::Drag { at: self.point() * 0.3, is_start: self.below(2) == 0 };
            }
            Kind::Select { options, .. } => return Input::Pick(self.below(options.len()) as u32),
            Kind::VertexPicker { choice, .. } => (0..choice.graph.0.vertex_count() as u32).collect(),
            Kind::Chart { picture, .. } => picture.targets.iter().map(|&(_, key)| key).collect(),
            Kind::Table { rows, .. } => rows.0.first(50).into_iter().map(|(key, _)| key).collect(),
            _ => return Input::Press,
        };
        match (keys.is_empty(), self.below(3)) {
            (true, _) => Input::Hover(None),
            (_, 0) => Input::Hover(Some(self.one_of(&keys))),
            _ => Input::Pick(self.one_of(&keys)),
        }
    }

    fn use_a_control(&mut self) {
        let usable: Vec<_> = self.tab.widgets().into_iter().filter(is_usable).collect();
        // Half the choices go to what comes last, the panel's own controls, which the toolbars would crowd out.
        let first = self.one_of(&[0, usable.len() * 2 / 3]);
        if let Some(choices) = usable.get(first..).filter(|choices| !choices.is_empty()) {
            let control = self.one_of(choices);
            let input = self.input(control.kind());
            self.tab.operate(&control, input);
        }
    }

    fn use_an_old_control(&mut self) {
        if let Some(control) = self.seen.pop() {
            let input = self.input(control.kind());
            self.tab.operate(&control, input);
        }
        let mut details = vec![];
        for widget in self.tab.screen.side.panel.iter().flat_map(|panel| panel.details.iter().chain(&panel.question)) {
            widget.visit(&mut |widget| details.extend(Some(widget.clone()).filter(is_usable)));
        }
        if !details.is_empty() {
            let control = self.one_of(&details);
            self.seen.push(control);
        }
    }

    fn table_message(&mut self) -> TableMessage {
        let place = self.below(14);
        let column = self.below(6);
        let text = self.text();
        let messages = [
            TableMessage::Hover(Some(place)),
            TableMessage::Focus { place },
            TableMessage::Delete { place },
            TableMessage::Commit { place, column, text: text.clone() },
            TableMessage::Paste { place, column, text },
        ];
        self.one_of(&messages)
    }

    fn message(&mut self) -> Message {
        if self.tab.screen.dialog.is_some() {
            return Message::CloseDialog;
        }
        if self.tab.screen.menu.is_some() {
            return Message::CloseMenu;
        }
        if self.tab.screen.canvas.inline.is_some() && self.below(2) == 0 {
            return Message::InlineKey(key(self.one_of(&["Enter", "Tab", "Escape"])), self.text());
        }
        match self.below(30) {
            0..8 => {
                let name = self.one_of(&KEYS.split(' ').collect::<Vec<_>>());
                Message::Key(Key { modifiers: self.modifiers(), ..key(name) }, KeyTarget::Canvas)
            }
            8..11 => {
                let modifiers = Modifiers { command: true, ..self.modifiers() };
                Message::Key(Key { modifiers, ..key("z") }, KeyTarget::Other)
            }
            11..14 => Message::PointerDown(self.pointer()),
            14..18 => Message::PointerMove(self.pointer()),
            18..21 => Message::PointerUp(self.pointer()),
            21 => Message::DoubleClick(self.point()),
            22 => Message::ContextMenu(self.point()),
            23 => {
                Message::Wheel { at: self.point(), pixels: self.one_of(&[-200.0, 200.0]), modifiers: self.modifiers() }
            }
            24 => Message::Copy { cuts: self.below(2) == 0 },
            25 => Message::Paste { text: self.text(), files: vec![] },
            26 => Message::Navigated(Location { url: format!("{SITE}#{}", self.one_of(&ADDRESSES)), saved: None }),
            _ => Message::Table(self.table_message()),
        }
    }

    fn act(&mut self) {
        let arrival = self.below(self.tab.arrivals.len());
        match self.below(100) {
            0..30 if !self.tab.arrivals.is_empty() => self.tab.deliver(arrival),
            30 if !self.tab.arrivals.is_empty() => self.tab.fail(arrival),
            31..35 => self.tab.receive_all(),
            35..42 => {
                let pause = self.one_of(&[0, 120, 500]);
                self.tab.wait(pause);
            }
            42..47 => self.use_an_old_control(),
            47..72 => self.use_a_control(),
            _ => {
                let message = self.message();
                self.tab.send(message);
            }
        }
    }
}

/// The right headline of each question asked so far about the graph on the page.
#[derive(Default)]
struct Truths {
    graph: Arc<Graph>,
    headlines: Vec<(pathlens::document::Settings, String)>,
}

impl Truths {
    fn of(&mut self, document: &Document) -> String {
        if !Arc::ptr_eq(&self.graph, &document.graph) {
            *self = Self { graph: document.graph.clone(), headlines: vec![] };
        }
        if let Some((_, known)) = self.headlines.iter().find(|(settings, _)| *settings == document.settings) {
            return known.clone();
        }
        let headline = presenter(document.settings.panel).answered(document).headline.text;
        self.headlines.push((document.settings.clone(), headline.clone()));
        headline
    }

    fn is_of_an_earlier_question(&self, panel: Panel, shown: &str) -> bool {
        self.headlines.iter().any(|(settings, headline)| settings.panel == panel && headline == shown)
    }
}

fn assert_each_control_has_its_own_id(tab: &Tab) {
    let mut ids = BTreeSet::new();
    for control in tab.widgets().into_iter().filter(|widget| widget.handler().is_some() || !widget.id().is_empty()) {
        let (id, name) = (control.id(), control.kind().name());
        assert!(!id.is_empty() && ids.insert(id.to_owned()), "“{name}” has the id “{id}”, which is not its own");
    }
}

/// Returns whether a finished answer was on the screen.
fn check(tab: &Tab, truths: &mut Truths) -> bool {
    let document = tab.page.document();
    let graph = tab.graph();
    let exists = |item: &Item| match *item {
        Item::Vertex(vertex) => (vertex as usize) < graph.vertex_count(),
        Item::Edge(edge) => (edge as usize) < graph.edges().len(),
    };
    assert!(tab.page.selection().iter().all(exists));
    assert_each_control_has_its_own_id(tab);
    // With two demands, the question for the first alone is asked too.
    let mut simpler = document.clone();
    let has_two_demands = simpler.settings.median.second_demand.take().is_some();
    let [_, truth] = [&simpler, document].map(|document| truths.of(document));
    let Some(panel) = tab.screen.side.panel.as_ref().filter(|_| !tab.screen.is_held) else { return false };
    match panel.answer.headline.as_str() {
        "Your turn" | "No answer yet" | "The answer comes at the last step" => false,
        _ if has_two_demands && tab.has("Try again") => false,
        shown if panel.is_busy => {
            assert!(shown.is_empty() || truths.is_of_an_earlier_question(document.settings.panel, shown), "{shown}");
            false
        }
        shown => {
            assert_eq!(shown, truth);
            true
        }
    }
}

#[test]
fn no_run_of_messages_panics_or_shows_a_stale_answer() {
    let runs = std::env::var("PATHLENS_RUNS").map_or(36, |runs| runs.parse().unwrap());
    let mut answers_checked = 0;
    for seed in 0..runs {
        println!("seed {seed}");
        let tab = Tab::at(ADDRESSES[seed % ADDRESSES.len()]);
        let mut monkey = Monkey { tab, rng: Pcg32::seed_from_u64(seed as u64), seen: vec![] };
        let mut truths = Truths::default();
        for _ in 0..MESSAGES {
            answers_checked += usize::from(check(&monkey.tab, &mut truths));
            monkey.act();
        }
        monkey.tab.settle();
        check(&monkey.tab, &mut truths);
        assert!(!monkey.tab.send(Message::Leaving), "something was never saved");
        if monkey.tab.graph().vertex_count() > 0 && monkey.tab.location.saved.is_some() {
            assert_eq!(monkey.tab.duplicate().graph(), monkey.tab.graph(), "a reload gives another graph");
        }
        assert!(!monkey.tab.screen.is_held && monkey.tab.screen.side.panel.is_none_or(|panel| !panel.is_busy));
    }
    assert!(answers_checked > runs * MESSAGES / 4, "only {answers_checked} answers were seen");
}

//! What a user does and sees, by the names on the screen.

use pathlens::controls::{Cell, Input, Kind, matching_vertices};
use pathlens::document::Document;
use pathlens::graph::Graph;
use pathlens::layout::Point;
use pathlens::layout::arrange::place;
use pathlens::page::screen::PanelScreen;
use pathlens::page::{Control, Key, KeyTarget, Message, Modifiers, Pointer, PointerKind};

use super::browser::Tab;

pub const SHIFT: Modifiers = Modifiers { shift: true, command: false, alt: false };
pub const COMMAND: Modifiers = Modifiers { shift: false, command: true, alt: false };

pub fn mouse(at: Point) -> Pointer {
    let modifiers = Modifiers::default();
    Pointer { id: 1, kind: PointerKind::Mouse, at, is_primary: true, is_middle_button: false, modifiers }
}

pub fn key(name: &str) -> Key {
    Key { name: name.into(), modifiers: Modifiers::default() }
}

impl Tab {
    pub fn showing(graph: Graph) -> Self {
        let placement = place(&graph);
        let mut tab = Self::at("");
        tab.drop_files(&[("mine.pathlens.json", &Document::from_graph("Mine", graph, placement).to_json())]).settle();
        tab
    }

    pub fn blank() -> Self {
        let mut tab = Self::at("");
        tab.press("Examples").press("Draw a new graph").settle();
        tab
    }

    pub fn graph(&self) -> &Graph {
        &self.page.document().graph
    }

    pub fn title(&self) -> &str {
        &self.page.document().about.title
    }

    pub fn panel(&self) -> &PanelScreen {
        self.screen.side.panel.as_ref().expect("a panel")
    }

    pub fn headline(&self) -> &str {
        &self.panel().answer.headline
    }

    /// Every widget within reach. A dialog or a menu covers the rest.
    pub fn widgets(&self) -> Vec<Control> {
        let screen = &self.screen;
        let mut lists = vec![];
        let under = vec![screen.legend_line.clone()];
        if let Some(dialog) = &screen.dialog {
            lists.extend([&dialog.content, &dialog.alerts, &dialog.statuses]);
        } else if let Some(menu) = &screen.menu {
            lists.push(&menu.entries);
        } else {
            let messages = &screen.messages;
            lists.extend([&screen.tabs, &screen.nav_buttons, &screen.over, &messages.alerts, &messages.statuses]);
            lists.extend([&screen.welcome, &under]);
            lists.extend(screen.side.lesson.iter().flat_map(|lesson| [&lesson.top, &lesson.parts]));
            if let Some(panel) = &screen.side.panel {
                lists.extend([&panel.question, &panel.answer.remedies, &panel.quiz, &panel.details]);
                lists.extend(
                    panel
                        .player
                        .iter()
                        .flat_map(|player| [&player.heading, &player.figure, &player.turn, &player.controls]),
                );
            }
            if let Some(table) = &screen.table {
                lists.push(&table.bar);
                lists.extend(table.headers.iter().map(|header| &header.buttons));
            }
        }
        let mut found = vec![];
        for widget in lists.into_iter().flatten() {
            widget.visit(&mut |widget| found.push(widget.clone()));
        }
        found
    }

    pub fn names(&self) -> Vec<String> {
        self.widgets().iter().map(|widget| widget.kind().name().to_owned()).filter(|name| !name.is_empty()).collect()
    }

    pub fn has(&self, name: &str) -> bool {
        self.names().iter().any(|known| known == name)
    }

    /// All the prose within reach.
    pub fn text(&self) -> String {
        let prose = |widget: Control| match widget.kind() {
            Kind::Text { text, .. } | Kind::Paragraph { text, .. } | Kind::Prose(text) => Some(text.clone() + "\n"),
            _ => None,
        };
        self.widgets().into_iter().filter_map(prose).collect()
    }

    #[track_caller]
    pub fn assert_says(&self, words: &str) {
        assert!(self.text().contains(words), "“{words}” is not in:\n{}", self.text());
    }

    #[track_caller]
    pub fn control(&self, name: &str) -> Control {
        let found =
            self.widgets().into_iter().find(|widget| widget.handler().is_some() && widget.kind().name() == name);
        found.unwrap_or_else(|| panic!("no “{name}” among {:?}", self.names()))
    }

    pub fn operate(&mut self, control: &Control, input: Input) -> &mut Self {
        let was_in_menu = self.screen.menu.is_some() && self.screen.dialog.is_none();
        if was_in_menu {
            self.send(Message::CloseMenu);
        }
        self.send(Message::Control(control.handler().unwrap().clone(), input));
        self
    }

    #[track_caller]
    pub fn give(&mut self, name: &str, input: Input) -> &mut Self {
        self.operate(&self.control(name), input)
    }

    #[track_caller]
    pub fn press(&mut self, name: &str) -> &mut Self {
        self.give(name, Input::Press)
    }

    /// Types in a list of vertices, and takes its first match.
    #[track_caller]
    pub fn search(&mut self, name: &str, text: &str) -> &mut Self {
        let control = self.control(name);
        let Kind::VertexPicker { choice, .. } = control.kind() else { panic!("“{name}” lists no vertices") };
        let key = matching_vertices(&choice.graph.0, text, choice.offers_cities).first().expect("a match").key;
        self.operate(&control, Input::Pick(key))
    }

    /// The cells of a table of results, a line to a row.
    #[track_caller]
    pub fn table(&self, title: &str) -> Vec<String> {
        let control = self.control(title);
        let Kind::Table { rows, .. } = control.kind() else { panic!("“{title}” is no table") };
        let line = |(_, cells): (u32, Vec<Cell>)| {
            cells.iter().map(|cell| cell.shown.replace('\n', " / ")).collect::<Vec<_>>().join(" | ")
        };
        rows.0.first(100).into_iter().map(line).collect()
    }

    pub fn opening(document: &Document) -> Self {
        let mut tab = Self::at("example=pipeline");
        tab.drop_files(&[("mine.pathlens.json", &document.to_json())]).settle();
        tab
    }

    pub fn drop_files(&mut self, files: &[(&str, &str)]) -> &mut Self {
        let uploads = files.iter().map(|(name, text)| self.upload(name, text.as_bytes())).collect();
        self.send(Message::Files(uploads));
        self
    }

    pub fn import(&mut self, files: &[(&str, &str)]) {
        self.drop_files(files).receive_all();
        self.press("Import").settle();
    }

    /// Where a vertex is on the canvas.
    pub fn point(&self, name: &str) -> Point {
        let vertex = pathlens::query::find_vertex(self.graph(), name).unwrap();
        self.screen.canvas.drawing.camera.show(self.page.document().placement.points[vertex as usize])
    }

    pub fn drag_with(&mut self, from: Point, to: Point, modifiers: Modifiers) -> &mut Self {
        let pointer = |at| Pointer { modifiers, ..mouse(at) };
        self.send(Message::PointerDown(pointer(from)));
        self.send(Message::PointerMove(pointer(to)));
        self.send(Message::PointerUp(pointer(to)));
        self
    }

    pub fn drag(&mut self, from: Point, to: Point) -> &mut Self {
        self.drag_with(from, to, Modifiers::default())
    }

    pub fn click_at(&mut self, at: Point) -> &mut Self {
        self.drag(at, at)
    }

    pub fn click(&mut self, vertex: &str) -> &mut Self {
        self.click_at(self.point(vertex))
    }

    /// Keys on the canvas, with spaces between their names.
    pub fn keys(&mut self, names: &str) -> &mut Self {
        for name in names.split(' ') {
            self.send(Message::Key(key(name), KeyTarget::Canvas));
        }
        self
    }

    pub fn command(&mut self, name: &str) -> &mut Self {
        self.send(Message::Key(Key { modifiers: COMMAND, ..key(name) }, KeyTarget::Canvas));
        self
    }

    /// Fills the field that is open on the canvas.
    pub fn enter(&mut self, text: &str) -> &mut Self {
        assert!(self.screen.canvas.inline.is_some(), "no field is open");
        self.send(Message::InlineKey(key("Enter"), text.into()));
        self
    }
}

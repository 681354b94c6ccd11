//! The page in a made-up language. It shows which text is not a message, and whether any logic reads English.

use std::collections::BTreeSet;

use pathlens::controls::{Input, Kind};
use pathlens::document::Settings;
use pathlens::page::{Control, Message};
use pathlens::text::{self, Language, set_language, template};

use super::browser::Tab;

/// English in full-width letters, so that any ASCII word on the screen is one that no message gave.
struct FullWidth;

impl Language for FullWidth {
    fn translate(&self, message: text::Message, count: Option<u64>) -> Option<String> {
        let widen = |letter: char| match letter {
            'a'..='z' | 'A'..='Z' => char::from_u32(letter as u32 + 0xFEE0).unwrap(),
            _ => letter,
        };
        let mut translation = String::new();
        template::split(message.english(count), &mut |words, name| {
            translation.extend(words.chars().map(widen));
            translation.extend(name.map(|name| format!("{{{name}}}")));
        });
        Some(translation)
    }
}

/// Illustrative graphs. The first has a cycle, parallel edges and a column of each kind. The second is a tree.
const EDGES: [&str; 2] = [
    "from,to,fare ($),duration (min),baggage (kg),miles,airline\nS,A,40,90,30,400,Q\nA,T,50,80,23,300,Q\nS,B,70,20,40,100,R\n\
     B,T,30,30,32,200,R\nA,B,20,10,20,100,Q\nS,T,125,70,25,600,R\nS,T,135,60,45,600,Q",
    "from,to,low,high,weight\nS,A,1,3,2\nA,T,4,6,5\nA,B,2,8,3",
];
const VERTICES: &str = "id,residents,jobs\nS,10,40\nA,20,5\nT,30,1\nB,40,9";
/// Names and symbols that are the same in every language, and what the graphs above give without having it in a cell.
const NOT_WORDS: &str = "Pathlens SVG PNG CSV TikZ GraphML GEXF GML DOT JSON log edges vertices csv";
/// The panels quote a solver's refusal by its `Display`, which is English.
const REFUSALS: [&str; 2] = ["is out of order", "This graph is not a tree"];

fn text_in_markup(markup: &str) -> String {
    markup.split('<').filter_map(|tag| tag.split_once('>')).map(|(_, text)| text).collect::<Vec<_>>().join(" ")
}

fn texts_of(widget: &Control) -> Vec<String> {
    let mut texts = vec![widget.kind().name().to_owned()];
    match widget.kind() {
        Kind::Heading(text) | Kind::Text { text, .. } | Kind::Paragraph { text, .. } => texts.push(text.clone()),
        Kind::Wide { name } | Kind::Progress { name, .. } => texts.push(name.clone()),
        Kind::Button(button) => texts.push(button.label.clone()),
        Kind::Card { kind, about, .. } => texts.extend([kind.clone(), about.clone()]),
        Kind::Select { options, .. } => texts.extend(options.clone()),
        Kind::Slider { range, .. } => texts.push(range.spoken.clone()),
        Kind::Definitions { entries, .. } => {
            texts.extend(entries.iter().map(|(term, value)| format!("{term} {value}")))
        }
        Kind::Legend(keys) => texts.extend(keys.iter().map(|key| key.meaning.clone())),
        Kind::Chart { picture, .. } => texts.extend([picture.summary.clone(), text_in_markup(&picture.markup())]),
        Kind::Table { rows, .. } => {
            texts.extend(rows.0.headers.clone());
            texts.extend(rows.0.first(20).into_iter().flat_map(|(_, cells)| cells).map(|cell| cell.shown));
        }
        _ => {}
    }
    texts
}

fn texts_on_screen(tab: &Tab) -> Vec<String> {
    let screen = &tab.screen;
    let answer = &tab.panel().answer;
    let mut texts: Vec<_> = tab.widgets().iter().flat_map(texts_of).collect();
    texts.extend([&answer.headline, &answer.detail, &answer.exact, &screen.messages.announcement].map(String::clone));
    texts.push(text_in_markup(&screen.canvas.drawing.painting.0.labels.0));
    texts.extend(screen.dialog.iter().map(|dialog| dialog.title.clone()));
    texts.extend(tab.panel().player.iter().map(|player| player.sentence()));
    for row in screen.table.iter().flat_map(|table| &table.rows) {
        texts.push(row.content.delete_name.clone());
        texts.extend(row.content.cells.iter().map(|cell| cell.name.clone()));
    }
    texts
}

fn inputs_for(kind: &Kind) -> Vec<Input> {
    match kind {
        Kind::Button(_) => vec![Input::Press],
        Kind::Checkbox { is_checked, .. } => vec![Input::Check(!is_checked)],
        Kind::Select { options, .. } => (0..options.len() as u32).map(Input::Pick).collect(),
        Kind::NumberField { .. } => vec![Input::Number(Some(1.into())), Input::Number(Some(100.into()))],
        Kind::Slider { range, .. } => vec![Input::Slide(range.min), Input::Slide(range.max)],
        Kind::Table { rows, .. } => rows.0.first(2).into_iter().map(|(key, _)| Input::Pick(key)).collect(),
        _ => vec![],
    }
}

impl Tab {
    fn control_with_id(&self, id: &str) -> Option<Control> {
        self.widgets().into_iter().find(|widget| widget.id() == id && widget.handler().is_some())
    }

    #[track_caller]
    fn press_id(&mut self, id: &str) -> &mut Self {
        let control = self.control_with_id(id).unwrap_or_else(|| panic!("there is no control “{id}”"));
        self.operate(&control, Input::Press).settle();
        self
    }

    fn unfold_all(&mut self) {
        while let Some(section) =
            self.widgets().into_iter().find(|widget| matches!(widget.kind(), Kind::Disclosure { is_open: false, .. }))
        {
            self.operate(&section, Input::Check(true)).settle();
        }
    }
}

#[derive(Default)]
struct Tour {
    /// For each screen: the control that led to it, the ids on it, and the question.
    screens: Vec<(String, Vec<String>, Settings)>,
    texts: BTreeSet<String>,
}

impl Tour {
    fn note(&mut self, tab: &mut Tab, cause: &str) {
        tab.settle();
        tab.unfold_all();
        let ids = tab.widgets().iter().map(|widget| widget.id().to_owned()).filter(|id| !id.is_empty()).collect();
        self.screens.push((cause.to_owned(), ids, tab.page.document().settings.clone()));
        self.texts.extend(texts_on_screen(tab));
    }

    /// Gives each control of the panel each of its inputs in turn, and undoes those that change the question.
    fn try_panel(&mut self, tab: &mut Tab) {
        self.note(tab, "the panel");
        let mut controls = vec![];
        for widget in tab.panel().question.iter().chain(&tab.panel().details) {
            widget.visit(&mut |widget| controls.push((widget.id().to_owned(), inputs_for(widget.kind()))));
        }
        let document = tab.page.document().clone();
        for (id, inputs) in controls.into_iter().filter(|(id, _)| id != "try-first") {
            for input in inputs {
                let Some(control) = tab.control_with_id(&id) else { continue };
                self.note(tab.operate(&control, input), &id);
                while tab.page.document().settings != document.settings || tab.page.document().graph != document.graph {
                    tab.press_id("undo");
                }
            }
        }
    }

    fn try_frame(&mut self, tab: &mut Tab) {
        for id in ["export", "learn", "share", "title", "more"] {
            self.note(tab.press_id(id), id);
            tab.send(Message::CloseDialog);
            tab.send(Message::CloseMenu);
        }
        self.note(tab.press_id("more").press_id("keys"), "keys");
        tab.send(Message::CloseDialog);
        tab.send(Message::ContextMenu(tab.point("A")));
        self.note(tab, "the menu of a vertex");
        tab.send(Message::CloseMenu);
        for id in ["tool-draw", "tool-select", "table", "table-add-filter", "table-vertices", "table-add-column"] {
            self.note(tab.press_id(id), id);
        }
    }

    fn of_every_panel() -> Self {
        let mut tour = Self::default();
        for edges in EDGES {
            let mut tab = Tab::at("example=pipeline");
            tab.drop_files(&[("edges.csv", edges), ("vertices.csv", VERTICES)]).receive_all();
            tab.press_id("import");
            for problem in ["deviant", "trade_offs", "tolerances", "near", "median"] {
                tour.try_panel(tab.press_id(&format!("tab-{problem}")));
            }
            tour.try_panel(tab.press_id("tab-trade_offs").press_id("mode-sequential"));
            tour.try_frame(&mut tab);
        }
        tour
    }
}

fn ascii_words(text: &str) -> impl Iterator<Item = String> {
    text.split(|letter: char| !letter.is_ascii_alphabetic()).filter(|word| word.len() > 1).map(str::to_lowercase)
}

#[test]
fn the_panels_and_the_frame_show_only_messages_and_work_alike_in_any_language() {
    let english = Tour::of_every_panel();
    set_language(Some(Box::new(FullWidth)));
    let wide = Tour::of_every_panel();
    set_language(None);

    assert!(english.screens.len() > 200, "only {} screens were seen", english.screens.len());
    for (english, wide) in english.screens.iter().zip(&wide.screens) {
        assert_eq!(english, wide, "the page acts on its wording");
    }
    let mut data: BTreeSet<_> = [EDGES[0], EDGES[1], VERTICES, NOT_WORDS].into_iter().flat_map(ascii_words).collect();
    // These headings name no column, so on the screen they can only be English.
    data.retain(|word| !["from", "to", "id"].contains(&word.as_str()));
    let is_refusal = |text: &str| REFUSALS.iter().any(|refusal| text.contains(refusal));
    let untranslated: Vec<_> = wide
        .texts
        .iter()
        .filter(|text| !is_refusal(text) && ascii_words(text).any(|word| !data.contains(&word)))
        .collect();
    assert!(untranslated.is_empty(), "this text has English that is not a message: {untranslated:#?}");
}

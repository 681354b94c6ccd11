//! The screen as elements: their identity, their text, and what their events do.

use std::cell::RefCell;

use pathlens::layout::Point;
use pathlens::page::elements::{Content, Element, Target, WidgetStates, page_elements};
use pathlens::page::{Key, Message};
use pathlens::text::{self, Language, set_language};

use super::browser::Tab;
use super::user::key;

/// Stands in for one of the browser's elements. It keeps the messages, and notes the other calls.
#[derive(Default)]
struct Node {
    key: &'static str,
    value: RefCell<String>,
    invalid: RefCell<String>,
    messages: RefCell<Vec<Message>>,
    calls: RefCell<Vec<String>>,
}

impl Node {
    fn holding(text: &str) -> Self {
        Self { value: RefCell::new(text.into()), ..Self::default() }
    }

    fn pressing(key: &'static str) -> Self {
        Self { key, ..Self::default() }
    }

    fn note(&self, call: &str) {
        self.calls.borrow_mut().push(call.into());
    }
}

#[rustfmt::skip]
impl Target for Node {
    fn send(&self, message: Message) -> bool { self.messages.borrow_mut().push(message); false }
    fn redraw(&self) { self.note("redraw") }
    fn prevent_default(&self) { self.note("prevent default") }
    fn stop_propagation(&self) { self.note("stop propagation") }
    fn is_from_child(&self) -> bool { false }
    fn key(&self) -> Key { key(self.key) }
    fn pasted_text(&self) -> String { String::new() }
    fn pointer(&self, _: f64) -> Point { Point::default() }
    fn is_pointer_down(&self) -> bool { false }
    fn capture_pointer(&self) { self.note("capture pointer") }
    fn matches(&self, selector: &str) -> bool { selector == ":focus:invalid" && !self.invalid.borrow().is_empty() }
    fn scroll_top(&self) -> f64 { 0.0 }
    fn value(&self) -> String { self.value.borrow().clone() }
    fn set_value(&self, value: &str) { self.value.replace(value.into()); }
    fn set_checked(&self, _: bool) { self.note("set checked") }
    fn set_invalid(&self, reason: &str) { self.invalid.replace(reason.into()); }
    fn select_text(&self) { self.note("select text") }
    fn focus(&self, selector: &str) { self.note(&format!("focus {selector}")) }
    fn scroll_to_option(&self, _: &str) { self.note("scroll") }
    fn close_menu(&self) { self.messages.borrow_mut().push(Message::CloseMenu) }
}

struct Window {
    tab: Tab,
    states: WidgetStates,
}

fn children(element: &Element) -> &[Element] {
    if let Content::Children(children) = element.content() { children } else { &[] }
}

fn flattened(elements: &[Element]) -> Vec<Element> {
    elements.iter().flat_map(|element| [vec![element.clone()], flattened(children(element))].concat()).collect()
}

fn text(element: &Element) -> String {
    match element.content() {
        Content::Text(text) => text.clone(),
        _ => children(element).iter().map(text).collect(),
    }
}

impl Window {
    fn at(fragment: &str) -> Self {
        Self { tab: Tab::at(fragment), states: WidgetStates::default() }
    }

    fn all(&mut self) -> Vec<Element> {
        flattened(&page_elements(&self.tab.screen, true, &mut self.states))
    }

    fn having(&mut self, name: &str, value: &str) -> Vec<Element> {
        self.all().into_iter().filter(|element| element.attribute(name) == Some(value)).collect()
    }

    /// The control whose name starts with these words.
    #[track_caller]
    fn control(&mut self, words: &str) -> Element {
        let name = |element: &Element| element.attribute("aria-label").map_or_else(|| text(element), str::to_owned);
        let found = self.all().into_iter().find(|it| it.events().next().is_some() && name(it).starts_with(words));
        found.unwrap_or_else(|| panic!("no control is named “{words}”"))
    }

    /// Sends an event to a control, lets the page settle, and updates `node` as the app would.
    #[track_caller]
    fn fire(&mut self, words: &str, event: &str, node: &Node) {
        let old = self.control(words);
        assert!(old.events().any(|name| name == event), "“{words}” does not listen for {event}");
        old.handle(event, node);
        for message in node.messages.take() {
            self.tab.send(message);
        }
        self.tab.settle();
        let is_same = |new: &Element| new.replaces(&old) && new.attribute("aria-label") == old.attribute("aria-label");
        if let Some(new) = self.all().into_iter().find(is_same) {
            new.finish_update(Some(&old), node);
        }
    }

    #[track_caller]
    fn click(&mut self, words: &str) {
        self.fire(words, "click", &Node::default());
    }
}

#[test]
fn a_button_keeps_its_element_when_its_label_changes() {
    let mut window = Window::at("example=pipeline&step=1");
    let play = window.control("Play");
    let node = Node::default();
    play.handle("click", &node);
    window.tab.send(node.messages.take().remove(0));
    let pause = window.control("Pause");
    assert!(pause.replaces(&play));
    assert!(pause.attribute("data-id").is_some());
    assert!(!window.control("Back").replaces(&play));
}

#[test]
fn a_users_text_is_never_markup() {
    let name = "<img src=x>";
    let mut window = Window::at("example=commute");
    window.tab.import(&[("graph.csv", &format!("from,to,<img>\n{name},B,1\nB,C,2\n{name},C,4\n"))]);
    window.click("Table");
    for panel in ["Least deviant", "Trade-offs", "Tolerances", "Near-shortest", "Median path"] {
        window.click(panel);
        let all = window.all();
        assert!(all.iter().any(|element| text(element).contains("<img")), "{panel} shows the user's text");
        for element in all {
            assert!(!matches!(element.content(), Content::Markup(markup) if markup.contains("<img")), "in {panel}");
        }
    }
}

#[test]
fn a_vertex_is_picked_by_typing_and_the_arrow_keys() {
    let mut window = Window::at("example=commute");
    let field = Node::holding("par");
    window.fire("End", "input", &field);
    assert_eq!(field.value(), "par");
    assert_eq!(window.having("role", "option").iter().map(text).collect::<Vec<_>>(), ["Park"]);

    window.fire("End", "input", &Node::holding(""));
    window.fire("End", "keydown", &Node::pressing("ArrowDown"));
    let second = window.having("role", "option")[1].clone();
    assert_eq!(window.control("End").attribute("aria-activedescendant"), second.attribute("id"));
    let field = Node::pressing("Enter");
    window.fire("End", "keydown", &field);
    assert_eq!(field.value(), text(&second));
    assert!(window.having("role", "option").is_empty());
}

#[test]
fn a_search_that_finds_nothing_is_undone_by_escape() {
    let mut window = Window::at("example=commute");
    window.fire("Start", "input", &Node::holding("nowhere"));
    let is_hidden = |element: &Element| element.attribute("hidden").is_some();
    assert_eq!(window.having("class", "no-match").iter().map(is_hidden).collect::<Vec<_>>(), [false, true]);
    let field = Node::pressing("Escape");
    window.fire("Start", "keydown", &field);
    assert_eq!(field.value(), "Home");
    assert!(window.having("class", "no-match").iter().all(is_hidden));
}

#[test]
fn a_number_field_keeps_what_is_half_typed() {
    let mut window = Window::at("example=commute");
    let field = Node::holding("2.");
    window.fire("Margin in percent", "input", &field);
    assert_eq!(field.value(), "2.");
    assert!(window.tab.headline().contains("within 2%"), "{}", window.tab.headline());

    field.set_value("soon");
    window.fire("Margin in percent", "input", &field);
    assert_eq!(field.value(), "soon");
    assert!(field.invalid.borrow().contains("is not a number"));
    window.fire("Margin in percent", "change", &field);
    window.tab.assert_says("“soon” is not a number");
}

#[test]
fn a_long_table_shows_more_rows_until_the_panel_changes() {
    let mut window = Window::at("example=commute");
    let edges: String = (1..=100).map(|fare| format!("A,B,{fare},{fare}\n")).collect();
    window.tab.import(&[("graph.csv", &format!("from,to,fare,baggage\n{edges}"))]);
    window.click("Trade-offs");
    let row_count = |window: &mut Window| children(&children(&window.having("class", "results")[0])[1]).len();
    assert_eq!(row_count(&mut window), 20);
    window.click("Show more of the other 80");
    assert_eq!(row_count(&mut window), 60);
    window.click("Tolerances");
    window.click("Trade-offs");
    assert_eq!(row_count(&mut window), 20);
}

#[test]
fn a_cell_keeps_refused_text_until_escape() {
    let mut window = Window::at("example=steady-route");
    window.click("Table");
    let cell = Node { key: "Escape", ..Node::default() };
    window.control("weight, row 1").finish_update(None, &cell);
    let weight = cell.value();
    assert_eq!(weight, window.tab.screen.table.as_ref().unwrap().rows[0].content.cells[3].text);

    cell.set_value("heavy");
    window.fire("weight, row 1", "change", &cell);
    assert_eq!((cell.value().as_str(), cell.invalid.borrow().as_str()), ("heavy", "Not accepted"));
    window.fire("weight, row 1", "keydown", &cell);
    assert_eq!((cell.value(), cell.invalid.take()), (weight, String::new()));
}

#[test]
fn the_arrow_keys_go_round_the_menu() {
    let mut window = Window::at("example=commute");
    window.click("More");
    let count = window.having("role", "menuitem").len();
    let entry = Node::pressing("ArrowUp");
    window.fire("Force layout", "keydown", &entry);
    assert!(entry.calls.take().contains(&format!("focus .menu > :nth-child({count})")));
    let entry = Node::pressing("ArrowDown");
    window.fire("Keys", "keydown", &entry);
    assert!(entry.calls.take().contains(&"focus .menu > :nth-child(1)".to_owned()));
    window.click("Keys");
    assert!(window.tab.screen.menu.is_none() && window.tab.screen.dialog.is_some());
}

/// Puts each message in brackets.
struct Bracketed;

impl Language for Bracketed {
    fn translate(&self, message: text::Message, count: Option<u64>) -> Option<String> {
        Some(format!("[{}]", message.english(count)))
    }
}

#[test]
fn the_words_that_elements_add_are_translated() {
    let mut window = Window::at("example=commute");
    window.click("Table");
    window.click("More");
    // The screen was made in English, so only what the elements add is in brackets.
    set_language(Some(Box::new(Bracketed)));
    let all = window.all();
    set_language(None);
    let names = all.iter().flat_map(|element| element.attributes().iter().map(|(_, value)| value.clone()));
    let words: Vec<_> = all.iter().map(text).chain(names).collect();
    for english in ["Problems", "Legend", "Licences", "No.", "Search", "choose…", "Start choices", "Actions"] {
        assert!(words.contains(&format!("[{english}]")), "“{english}” is not a message");
    }
}

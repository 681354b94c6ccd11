//! Messages: their arguments, plural forms and translations.

use pathlens::controls::{Kind, Widget, button};
use pathlens::text::{EdgeNoun, Language, Message, and_list, message, rich, sentences, set_language, t};

/// A few messages in a language with another word order, and one form for every count.
struct Reversed;

impl Language for Reversed {
    fn translate(&self, message: Message, _: Option<u64>) -> Option<String> {
        let translation = match message.english(None) {
            "From {start} to {end}" => "{end} ← {start}",
            "{count} path" => "path × {count}",
            "Open" if message == message!(context = "door", "Open") => "Not shut",
            "Hello, {name}" => "Hello, {nme} {",
            _ => return None,
        };
        Some(translation.to_owned())
    }
}

fn outline(widgets: Vec<Widget<()>>) -> Vec<String> {
    let part = |widget: &Widget<()>| match widget.kind() {
        Kind::Text { text, .. } => Some(text.clone()),
        Kind::Button(_) => Some(format!("[{}]", widget.id())),
        _ => None,
    };
    widgets.iter().filter_map(part).collect()
}

#[test]
fn only_a_count_of_one_is_singular_in_english() {
    let paths = |count: usize| t!("{count} path" | "{count} paths", count = count);
    assert_eq!([0, 1, 2, 1_001].map(paths), ["0 paths", "1 path", "2 paths", "1,001 paths"]);
    assert_eq!(t!("One path to {end}" | "Several paths to {end}", count = 1, end = "B"), "One path to B");
}

#[test]
fn an_argument_is_never_read_as_a_message() {
    assert_eq!(t!("From {start} to {end}", start = "{end}", end = "{start"), "From {end} to {start");
}

#[test]
fn a_translation_orders_the_arguments_and_english_fills_its_gaps() {
    set_language(Some(Box::new(Reversed)));
    assert_eq!(t!("From {start} to {end}", start = "A", end = "B"), "B ← A");
    assert_eq!(t!("{count} path" | "{count} paths", count = 2), "path × 2");
    assert_eq!([t!(context = "door", "Open"), t!("Open")], ["Not shut", "Open"]);
    assert_eq!(t!("{count} row" | "{count} rows", count = 2), "2 rows");
    assert_eq!(t!("Hello, {name}", name = "A"), "Hello, {nme} {");
    set_language(None);
    assert_eq!(t!("From {start} to {end}", start = "A", end = "B"), "From A to B");
}

#[test]
fn controls_take_their_places_from_the_language_and_text_joins_the_words() {
    let line = || outline(rich!("From {start} to {end}", start = "A", end = button("end", t!("End"), |_| {})));
    assert_eq!(line(), ["From A to", "[end]"]);
    set_language(Some(Box::new(Reversed)));
    assert_eq!(line(), ["[end]", "← A"]);
    set_language(None);
}

#[test]
fn lists_and_sentences_are_joined() {
    let list = |size: usize| and_list(&["a", "b", "c"].map(String::from)[..size]);
    assert_eq!([0, 1, 2, 3].map(list), ["", "a", "a and b", "a, b and c"]);
    assert_eq!(sentences(&["One.", "", "Two."]), "One. Two.");
}

#[test]
fn a_graph_may_have_any_word_for_an_edge() {
    let forms = |name| {
        let noun = EdgeNoun::named(name);
        [noun.singular(), noun.plural(), noun.counted(1), noun.counted(1_200)].join("; ")
    };
    assert_eq!(forms(""), "edge; edges; 1 edge; 1,200 edges");
    assert_eq!(forms("flight"), "flight; flights; 1 flight; 1,200 flights");
    assert_eq!(forms("canal"), "canal; canals; 1 canal; 1,200 canals");
}

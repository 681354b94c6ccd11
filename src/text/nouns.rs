//! Counted things, for a message with two counts or with a graph's own word for an edge. A message with one count is
//! better written whole, in its plural forms.

use super::Message;
use super::macros::{message, t};

/// `1 vertex`, `2,500 vertices`.
pub fn vertex_count(count: usize) -> String {
    t!("{count} vertex" | "{count} vertices", count = count)
}

/// `1 edge`, `2,500 edges`.
pub fn edge_count(count: usize) -> String {
    t!("{count} edge" | "{count} edges", count = count)
}

/// The name in a saved file, the singular, the plural, and the noun with a count.
type Forms = (&'static str, Message, Message, fn(usize) -> String);

const KNOWN: [Forms; 6] = [
    ("edge", message!("edge"), message!("edges"), edge_count),
    ("flight", message!("flight"), message!("flights"), |n| t!("{count} flight" | "{count} flights", count = n)),
    ("road", message!("road"), message!("roads"), |n| t!("{count} road" | "{count} roads", count = n)),
    ("street", message!("street"), message!("streets"), |n| t!("{count} street" | "{count} streets", count = n)),
    ("pipe", message!("pipe"), message!("pipes"), |n| t!("{count} pipe" | "{count} pipes", count = n)),
    ("cable", message!("cable"), message!("cables"), |n| t!("{count} cable" | "{count} cables", count = n)),
];

/// What a graph's edges are called.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct EdgeNoun<'a>(&'a str);

impl<'a> EdgeNoun<'a> {
    pub const EDGE: Self = Self("edge");

    /// `name` is the singular that a saved file gives. It may be any word, or empty for "edge".
    pub fn named(name: &'a str) -> Self {
        if name.is_empty() { Self::EDGE } else { Self(name) }
    }

    fn known(self) -> Option<&'static Forms> {
        KNOWN.iter().find(|(name, ..)| *name == self.0)
    }

    pub fn singular(self) -> String {
        self.known().map_or_else(|| self.0.to_owned(), |(_, singular, ..)| singular.text())
    }

    pub fn plural(self) -> String {
        match self.known() {
            Some((_, _, plural, _)) => plural.text(),
            // Translators: the plural of a user's own word for an edge. Write {noun} alone if no ending suits most words.
            None => t!("{noun}s", noun = self.0),
        }
    }

    /// `1 flight`, `3 flights`.
    pub fn counted(self, count: usize) -> String {
        match self.known() {
            Some((.., counted)) => counted(count),
            // Translators: {noun} is a user's own word for an edge, in the singular.
            None => t!("{count} {noun}" | "{count} {noun}s", count = count, noun = self.0),
        }
    }
}

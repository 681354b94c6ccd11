//! What the XML formats share.

use std::fmt::{self, Display, Formatter, Write};

use super::tables::{Cell, Field, Tables};
use crate::graph::Texts;

pub const DECLARATION: &str = r#"<?xml version="1.0" encoding="UTF-8"?>"#;

/// The type of an attribute, which GraphML and GEXF call by the same names.
pub fn kind(field: &Field) -> &'static str {
    match field.column.numbers().map(|numbers| numbers.scale()) {
        None => "string",
        Some(0) => "long",
        Some(_) => "double",
    }
}

pub fn value(cell: Cell) -> String {
    match cell {
        Cell::Number(number) => number.to_string(),
        Cell::Text(text) => Xml(text).to_string(),
    }
}

pub fn caveats(tables: &Tables) -> Vec<String> {
    let fields = || tables.both().into_iter().flatten();
    let cells = fields().filter_map(|field| field.column.texts()).chain([&tables.graph.ids]).flat_map(Texts::iter);
    let altered = cells.chain(fields().map(|field| field.name.as_str())).find(|text| text.contains(is_forbidden));
    let caveat = |text| format!("XML cannot hold control characters, as in “{text}”. Each is written as its symbol.");
    altered.map(caveat).into_iter().collect()
}

/// Text escaped for an element or a double-quoted attribute.
pub struct Xml<'a>(pub &'a str);

/// Whether XML 1.0 has no way to write it, not even as a reference.
fn is_forbidden(letter: char) -> bool {
    matches!(letter, '\0'..='\x08' | '\x0b' | '\x0c' | '\x0e'..='\x1f' | '\u{fffe}' | '\u{ffff}')
}

impl Display for Xml<'_> {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        self.0.chars().try_for_each(|letter| match letter {
            '&' => out.write_str("&amp;"),
            '<' => out.write_str("&lt;"),
            '>' => out.write_str("&gt;"),
            '"' => out.write_str("&quot;"),
            // Each control character has its own picture, so ids that differ still do.
            '\0'..='\x1f' if is_forbidden(letter) => out.write_char(control_picture(letter)),
            _ if is_forbidden(letter) => out.write_char(char::REPLACEMENT_CHARACTER),
            // Parsers would turn a bare tab or line end into a space.
            _ if letter.is_control() => write!(out, "&#{};", u32::from(letter)),
            _ => out.write_char(letter),
        })
    }
}

fn control_picture(control: char) -> char {
    char::from_u32(0x2400 + u32::from(control)).unwrap_or(char::REPLACEMENT_CHARACTER)
}

//! What the XML formats share.

use std::fmt::{self, Display, Formatter};

use super::tables::{Cell, Field, Tables};
use crate::graph::Texts;
use crate::render::xml::{escape, is_forbidden};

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

impl Display for Xml<'_> {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        let mut escaped = String::new();
        escape(&mut escaped, self.0);
        out.write_str(&escaped)
    }
}

//! Graphviz's DOT.

use std::fmt::{self, Display, Formatter, Write};

use super::tables::{Cell, Field, Names, Tables, cells};

/// Besides those that Pathlens reads, these make Graphviz open a file, make a link, or take a label for markup.
pub const NAMES: Names = Names {
    vertex_reserved: &["pos", "image", "shapefile", "shape", "url", "href", "texlbl"],
    edge_reserved: &[
        "pos",
        "dir",
        "key",
        "url",
        "href",
        "edgeurl",
        "edgehref",
        "headurl",
        "headhref",
        "tailurl",
        "tailhref",
        "labelurl",
        "labelhref",
        "texlbl",
    ],
    ..Names::ANY
};

const KEYWORDS: [&str; 6] = ["graph", "digraph", "subgraph", "node", "edge", "strict"];

pub fn write(out: &mut Formatter, tables: &Tables) -> fmt::Result {
    let is_directed = tables.graph.is_directed();
    let (kind, link) = if is_directed { ("digraph", "->") } else { ("graph", "--") };
    writeln!(out, "{kind} {{")?;
    let axis = |name: &str| tables.vertex_fields.iter().find(|field| field.name == name);
    let axes = axis("x").zip(axis("y"));
    for (row, id) in tables.graph.ids.iter().enumerate() {
        write!(out, "  {}", Dot(id))?;
        match axes.map(|(x, y)| (x.cell(row), y.cell(row))) {
            Some((Some(Cell::Number(x)), Some(Cell::Number(y)))) => {
                finish(out, Some(format!(r#"pos="{x},{y}""#)), &tables.vertex_fields, row, &["x", "y"])
            }
            _ => finish(out, None, &tables.vertex_fields, row, &[]),
        }?;
    }
    for (row, edge, [from, to]) in tables.edges() {
        write!(out, "  {} {link} {}", Dot(from), Dot(to))?;
        let exception = (edge.one_way != is_directed).then(|| "dir=none".to_owned());
        finish(out, exception, &tables.edge_fields, row, &[])?;
    }
    writeln!(out, "}}")
}

/// Ends a statement with the attribute `first`, which stands for the fields `replaced`, and the rest of its row.
fn finish(out: &mut Formatter, first: Option<String>, fields: &[Field], row: usize, replaced: &[&str]) -> fmt::Result {
    let others = cells(fields, row).filter(|(name, _)| !replaced.contains(name)).map(|(name, cell)| match cell {
        Cell::Number(number) => format!("{}={number}", Dot(name)),
        Cell::Text(text) => format!("{}={}", Dot(name), Dot(text)),
    });
    match first.into_iter().chain(others).collect::<Vec<_>>().join(", ") {
        attributes if attributes.is_empty() => writeln!(out, ";"),
        attributes => writeln!(out, " [{attributes}];"),
    }
}

/// A name or a value, quoted unless it is a plain word. As a label it shows exactly its text.
struct Dot<'a>(&'a str);

impl Display for Dot<'_> {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        let text = self.0;
        let is_word = text.starts_with(|first: char| first.is_ascii_alphabetic())
            && text.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_')
            && !KEYWORDS.iter().any(|keyword| keyword.eq_ignore_ascii_case(text));
        if is_word {
            return out.write_str(text);
        }
        out.write_char('"')?;
        for (at, letter) in text.char_indices() {
            match letter {
                '"' | '\\' => write!(out, "\\{letter}"),
                '&' if starts_entity(&text[at + 1..]) => out.write_str("&amp;"),
                _ if letter.is_control() => write!(out, "&#{};", u32::from(letter)),
                _ => out.write_char(letter),
            }?;
        }
        out.write_char('"')
    }
}

/// Graphviz decodes `&lt;` and `&#60;` even in a plain label.
fn starts_entity(after_ampersand: &str) -> bool {
    after_ampersand.trim_start_matches(|letter: char| letter.is_ascii_alphanumeric() || letter == '#').starts_with(';')
}

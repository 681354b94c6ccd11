//! Graphviz's DOT.

use std::fmt::{self, Display, Formatter, Write};

use super::tables::{Cell, Names, Tables, cells};
use crate::formats::renamed::DOT_WEIGHT;
use crate::graph::Decimal;
use crate::notation::column_name::unique;

/// Data under these names would place or style the drawing, open a file, make a link, or turn a label into markup.
pub const NAMES: Names = Names {
    vertex_reserved: "pos dir width height margin style color shape sides orientation image shapefile url href texlbl",
    edge_reserved: "pos dir key margin style color shape constraint minlen texlbl url href edgeurl edgehref headurl \
                    headhref tailurl tailhref labelurl labelhref",
    ..Names::ANY
};

const KEYWORDS: [&str; 6] = ["graph", "digraph", "subgraph", "node", "edge", "strict"];

/// Graphviz multiplies each `weight` and adds them up in 32 bits, so a large one makes it crash.
const MAX_LAYOUT_WEIGHT: i64 = 1_000;

/// Graphviz uses `weight` for its layout. A column of that name is renamed unless Graphviz can use its numbers.
pub fn rename_unsafe_weight(tables: &mut Tables) {
    let fields = &mut tables.edge_fields;
    let Some(weight) = fields.iter().position(|field| field.name == "weight") else { return };
    let is_safe = fields[weight].column.numbers().is_some_and(|numbers| {
        numbers.bounds().is_none_or(|(low, high)| low >= Decimal::ZERO && high <= MAX_LAYOUT_WEIGHT.into())
    });
    if !is_safe {
        fields[weight].name = unique(DOT_WEIGHT, |name| fields.iter().any(|field| field.name == name));
    }
}

pub fn write(out: &mut Formatter, tables: &Tables) -> fmt::Result {
    let is_directed = tables.graph.is_directed();
    let (kind, link) = if is_directed { ("digraph", "->") } else { ("graph", "--") };
    writeln!(out, "{kind} {{")?;
    if !tables.credit.is_empty() {
        writeln!(out, "  comment={};", Dot(tables.credit))?;
    }
    for (row, id) in tables.graph.ids.iter().enumerate() {
        write!(out, "  {}", Dot(id))?;
        let (position, cells) = tables.position_and_cells(row);
        finish(out, position.map(|[x, y]| format!(r#"pos="{x},{y}""#)), cells)?;
    }
    for (row, edge, [from, to]) in tables.edges() {
        write!(out, "  {} {link} {}", Dot(from), Dot(to))?;
        let exception = (edge.one_way != is_directed).then(|| "dir=none".to_owned());
        finish(out, exception, cells(&tables.edge_fields, row))?;
    }
    writeln!(out, "}}")
}

/// Ends a statement with its list of attributes.
fn finish<'a>(
    out: &mut Formatter,
    first: Option<String>,
    cells: impl Iterator<Item = (&'a str, Cell<'a>)>,
) -> fmt::Result {
    let others = cells.map(|(name, cell)| match cell {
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

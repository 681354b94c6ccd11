//! GraphML. Its schema allows only name tokens, with no spaces, as ids and attribute names.

use std::fmt::{self, Formatter};

use super::tables::{Field, Names, Tables, allowed_names};
use super::xml::{self, DECLARATION, Xml};
use crate::formats::renamed::{GRAPHML_ID_KEY, GRAPHML_KEY_PREFIX};
use crate::graph::LABEL;
use crate::notation::column_name::unique;
use crate::text::t;

/// networkx would merge parallel edges that share a `key`, or refuse the file.
pub const NAMES: Names = Names { vertex_reserved: "", edge_reserved: "key", spelling: name_token };

/// The common letters that every edition of XML 1.0 allows in a name. Validators follow the older, stricter editions.
fn is_name_character(letter: char) -> bool {
    matches!(letter,
        '0'..='9' | 'A'..='Z' | 'a'..='z' | '.' | '-' | '_' | ':'
        | 'À'..='Ö' | 'Ø'..='ö' | 'ø'..='ı' | 'Ĵ'..='ľ' | 'Ł'..='ň' | 'Ŋ'..='ž'
        | 'Ά' | 'Έ'..='Ί' | 'Ό' | 'Ύ'..='Ρ' | 'Σ'..='ώ'
        | 'Ё'..='Ќ' | 'Ў'..='я' | 'ё'..='ќ' | 'ў'..='ҁ'
        // Hebrew, Arabic, kana, Chinese characters and Hangul.
        | '\u{5D0}'..='\u{5EA}' | '\u{621}'..='\u{63A}' | '\u{641}'..='\u{64A}'
        | '\u{3041}'..='\u{3094}' | '\u{30A1}'..='\u{30FA}' | '\u{30FC}'
        | '\u{4E00}'..='\u{9FA5}' | '\u{AC00}'..='\u{D7A3}'
    )
}

/// `New_York` for `New York`, and `Distance_km` for `Distance (km)`.
fn name_token(name: &str) -> String {
    let pieces: Vec<_> = name.split(|letter| !is_name_character(letter)).filter(|piece| !piece.is_empty()).collect();
    if pieces.is_empty() { "_".to_owned() } else { pieces.join("_") }
}

fn first_invalid_id<'a>(tables: &Tables<'a>) -> Option<&'a str> {
    tables.graph.ids.iter().find(|id| id.is_empty() || !id.chars().all(is_name_character))
}

/// The attribute that holds the real ids. Other programs show the one called `label`.
fn real_id_name(tables: &Tables) -> String {
    let is_taken = |name: &str| tables.vertex_fields.iter().any(|field| field.name == name);
    if is_taken(LABEL) { name_token(&unique("original_id", is_taken)) } else { LABEL.to_owned() }
}

pub fn caveats(tables: &Tables) -> Vec<String> {
    let Some(id) = first_invalid_id(tables) else { return vec![] };
    vec![t!(
        "GraphML does not allow ids such as “{id}”, so they are changed. The real ids are in “{attribute}”.",
        id,
        attribute = real_id_name(tables)
    )]
}

pub fn write(out: &mut Formatter, tables: &Tables) -> fmt::Result {
    let graph = tables.graph;
    let tokens = first_invalid_id(tables).map(|_| allowed_names(graph.ids.iter(), "", name_token));
    let id = |vertex: usize| tokens.as_ref().map_or(graph.ids.get(vertex), |tokens| &tokens[vertex]);
    writeln!(out, "{DECLARATION}\n<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">")?;
    if !tables.credit.is_empty() {
        writeln!(out, r#"  <key id="credit" for="graph" attr.name="credit" attr.type="string"/>"#)?;
    }
    if tokens.is_some() {
        let name = real_id_name(tables);
        writeln!(out, r#"  <key id="{GRAPHML_ID_KEY}" for="node" attr.name="{name}" attr.type="string"/>"#)?;
    }
    let vertex_keys = declare_keys(out, "node", &tables.vertex_fields)?;
    let edge_keys = declare_keys(out, "edge", &tables.edge_fields)?;
    let is_directed = graph.is_directed();
    writeln!(out, r#"  <graph edgedefault="{}">"#, if is_directed { "directed" } else { "undirected" })?;
    if !tables.credit.is_empty() {
        writeln!(out, r#"    <data key="credit">{}</data>"#, Xml(tables.credit))?;
    }
    for (row, real_id) in graph.ids.iter().enumerate() {
        write!(out, r#"    <node id="{}">"#, id(row))?;
        if tokens.is_some() {
            write!(out, r#"<data key="{GRAPHML_ID_KEY}">{}</data>"#, Xml(real_id))?;
        }
        data(out, &vertex_keys, &tables.vertex_fields, row)?;
        writeln!(out, "</node>")?;
    }
    for (row, edge) in graph.edges().iter().enumerate() {
        let exception = if edge.one_way == is_directed { "" } else { r#" directed="false""# };
        write!(out, r#"    <edge source="{}" target="{}"{exception}>"#, id(edge.from as usize), id(edge.to as usize))?;
        data(out, &edge_keys, &tables.edge_fields, row)?;
        writeln!(out, "</edge>")?;
    }
    writeln!(out, "  </graph>\n</graphml>")
}

/// Returns the id of each field's key.
fn declare_keys(out: &mut Formatter, owner: &str, fields: &[Field]) -> Result<Vec<String>, fmt::Error> {
    let mut keys = vec![];
    for (index, field) in fields.iter().enumerate() {
        let is_renamed = field.name != field.column.name();
        let key = format!("{}{}{index}", if is_renamed { GRAPHML_KEY_PREFIX } else { "" }, &owner[..1]);
        write!(out, r#"  <key id="{key}" for="{owner}" attr.name="{}" attr.type="{}""#, field.name, xml::kind(field))?;
        if is_renamed {
            writeln!(out, "><desc>{}</desc></key>", Xml(field.column.name()))?;
        } else {
            writeln!(out, "/>")?;
        }
        keys.push(key);
    }
    Ok(keys)
}

fn data(out: &mut Formatter, keys: &[String], fields: &[Field], row: usize) -> fmt::Result {
    let mut cells = keys.iter().zip(fields).filter_map(|(key, field)| Some((key, field.cell(row)?)));
    cells.try_for_each(|(key, cell)| write!(out, r#"<data key="{key}">{}</data>"#, xml::value(cell)))
}

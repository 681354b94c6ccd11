//! Writes and reads a question about an example as URL parameters: `panel=near&from=Boston&to=Miami&near.top=5&rev=…`.
//!
//! The parameters have the same names as the saved file's `inquiry`, so a new setting needs no code here. A link holds
//! its whole question. It does not depend on the example's own question, because a later release may change that.

mod flat;
mod revision;

use flat::{Pair, flatten, members, nest, split};
use revision::{ROW_HASH_LENGTH, fingerprint};

use super::{Document, Panel, Settings, Table};
use crate::graph::{Graph, VertexId};
use crate::notation::words::excerpt;
use crate::text::{sentences, t};

const REVISION: &str = "rev";
/// These limits protect the reader. Its time is quadratic in the number of pairs, and its recursion is as deep as a
/// path is long.
const MAX_PAIRS: usize = 1_000;
const MAX_PATH_BYTES: usize = 200;

/// The question that a link gives.
pub struct LinkedQuestion {
    pub settings: Settings,
    /// A warning for the user, if the question or its answer may differ from what the sender saw.
    pub caveat: Option<String>,
}

impl Settings {
    pub fn to_json(&self) -> String {
        serde_json::to_string_pretty(self).expect("settings are plain data")
    }
}

/// Returns true if the settings member `name` belongs to a panel other than `panel`.
fn is_of_other_panel(name: &str, panel: Panel) -> bool {
    serde_json::from_str::<Panel>(&format!("\"{name}\"")).is_ok_and(|other| other != panel)
}

/// Returns the parameters for `settings` on `example`, or `None` if reading them would not give the same settings.
pub fn to_question_link(settings: &Settings, example: &Document) -> Option<String> {
    let graph = &example.graph;
    let mut pairs = vec![];
    let jsons = [settings, &example.settings, &Settings::default()].map(Settings::to_json);
    let [asked, of_example, defaults] = jsons.each_ref().map(|json| members(json));
    flatten("panel", asked["panel"].get(), None, &mut pairs);
    for (name, end) in [("from", settings.from), ("to", settings.to)] {
        if let Some(vertex) = end {
            pairs.push((name.to_owned(), graph.id(vertex).to_owned()));
        }
    }
    for (&name, json) in asked.iter().filter(|(name, _)| !matches!(**name, "panel" | "from" | "to")) {
        if !is_of_other_panel(name, settings.panel) || json.get() != of_example[name].get() {
            flatten(name, json.get(), Some(defaults[name].get()), &mut pairs);
        }
    }
    pairs.push((REVISION.to_owned(), fingerprint(graph)));
    let link = form_urlencoded::Serializer::new(String::new()).extend_pairs(pairs).finish();
    (from_question_link(&link, example)?.settings == *settings).then_some(link)
}

/// Reads the question from a URL fragment. Returns `None` if the fragment names no setting other than the panel.
pub fn from_question_link(fragment: &str, example: &Document) -> Option<LinkedQuestion> {
    let graph = &*example.graph;
    let json = example.settings.to_json();
    let of_example = members(&json);
    let is_setting = |(path, _): &Pair| path == REVISION || of_example.contains_key(split(path).0);
    let pairs: Vec<Pair> = form_urlencoded::parse(fragment.as_bytes()).into_owned().filter(is_setting).collect();
    if pairs.iter().all(|(path, _)| path == "panel") {
        return None;
    }
    let value = |name: &str| pairs.iter().find(|(path, _)| path == name).map(|(_, value)| value.as_str());

    let Some(mut settings) = read_settings(&pairs, &example.settings, value(REVISION).is_some()) else {
        let caveat =
            t!("This link's question cannot be read, so the example asks its own. It may have been cut short.");
        return Some(LinkedQuestion { settings: example.settings.clone(), caveat: Some(caveat) });
    };
    let current_revision = fingerprint(graph);
    let link_revision = value(REVISION).unwrap_or(&current_revision);
    let mut missing = vec![];
    if !link_revision.starts_with(&current_revision[..ROW_HASH_LENGTH]) || settings.dangling_reference(graph).is_some()
    {
        let before = settings.clone();
        settings.renumber_rows(&[], &[]);
        if settings != before {
            missing.push(t!("the vertices and edges that it gives by number"));
        }
    }
    let ends = [("from", &mut settings.from, example.settings.from), ("to", &mut settings.to, example.settings.to)];
    for (key, end, example_end) in ends {
        let Some(name) = value(key) else {
            *end = if value(REVISION).is_some() { None } else { example_end };
            continue;
        };
        *end = find_by_name(graph, name);
        if end.is_none() {
            missing.push(t!("the vertex “{name}”", name = excerpt(name)));
        }
    }
    if let Some(name) = missing_column(&mut settings, graph) {
        missing.push(t!("the column “{name}”", name = excerpt(&name)));
    }
    Some(LinkedQuestion { settings, caveat: caveat(link_revision != current_revision, missing) })
}

/// Returns a warning if the example has changed since the link was made, or lacks something that the link names.
fn caveat(is_revised: bool, missing: Vec<String>) -> Option<String> {
    let consequence = match missing.into_iter().reduce(|list, last| t!("{list}, or {last}", list, last)) {
        // Translators: {missing} is a list such as: the vertex “A”, or the column “fare”.
        Some(missing) => t!("This is not the link's whole question: it could not find {missing}.", missing),
        None if is_revised => t!("The question is the same, but its answer may differ."),
        None => return None,
    };
    if !is_revised {
        return Some(consequence);
    }
    Some(sentences(&[&t!("This example has been revised since the link was made."), &consequence]))
}

/// Reads all settings except the start and the end.
///
/// A member that the link names comes only from the link. Other members keep the example's values. There is one
/// exception: if the link `is_exact`, an unnamed member of its own question gets the default value.
fn read_settings(pairs: &[Pair], of_example: &Settings, is_exact: bool) -> Option<Settings> {
    if pairs.len() > MAX_PAIRS || pairs.iter().any(|(path, _)| path.len() > MAX_PATH_BYTES) {
        return None;
    }
    let named = pairs.iter().filter(|(path, _)| !matches!(split(path).0, "from" | "to" | REVISION));
    let mut given: Vec<(&str, &str)> = named.map(|(path, value)| (path.as_str(), value.as_str())).collect();
    let panel = serde_json::from_str::<Settings>(&nest(&given)).ok()?.panel;
    let json = Settings { from: None, to: None, ..of_example.clone() }.to_json();
    for (name, json) in members(&json) {
        if given.iter().all(|(path, _)| split(path).0 != name) && (!is_exact || is_of_other_panel(name, panel)) {
            given.push((name, json.get()));
        }
    }
    serde_json::from_str(&nest(&given)).ok()
}

/// Finds a vertex by its id, or else by its label if that is unique. We do not call `query::find_vertex`, because its
/// code for suggesting similar names would make the page's download larger.
fn find_by_name(graph: &Graph, name: &str) -> Option<VertexId> {
    let vertices = 0..graph.vertex_count() as VertexId;
    if let Some(vertex) = vertices.clone().find(|&vertex| graph.id(vertex) == name) {
        return Some(vertex);
    }
    let mut labelled = vertices.filter(|&vertex| graph.name(vertex) == name);
    match (labelled.next(), labelled.next()) {
        (Some(only), None) => Some(only),
        _ => None,
    }
}

fn missing_column(settings: &mut Settings, graph: &Graph) -> Option<String> {
    let tables = [(Table::Edges, graph.edge_columns()), (Table::Vertices, graph.vertex_columns())];
    tables.into_iter().find_map(|(table, columns)| {
        let is_missing = |name: &&mut String| !name.is_empty() && columns.iter().all(|column| column.name() != **name);
        settings.column_settings(table).into_iter().find(is_missing).cloned()
    })
}

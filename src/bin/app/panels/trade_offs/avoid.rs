//! Airlines, vertices and edges to keep away from, and costs at the stops.

use leptos::prelude::*;
use pathlens::document::TradeOffMode;
use pathlens::graph::Graph;
use pathlens::layout::{Item, Role};
use pathlens::query::Avoid;

use super::criteria;
use crate::controls::{
    block, button, checkbox, disclosure, dynamic, keyed, live_text, shown_if, sign_button, text, text_field,
    vertex_picker,
};
use crate::panels::parts::{line, settings, word};
use crate::scene::Scene;
use crate::state::app;
use crate::words::{describe, edge_noun};

/// A longer list of airlines is searched rather than shown whole.
const MAX_TICKS: usize = 24;

pub fn current() -> Avoid {
    settings(|settings| settings.trade_offs.avoid.clone())
}

fn items() -> Vec<Item> {
    let avoid = current();
    avoid.vertices.into_iter().map(Item::Vertex).chain(avoid.edges.into_iter().map(Item::Edge)).collect()
}

pub fn is_avoided(item: Item) -> bool {
    untrack(items).contains(&item)
}

pub fn set_avoided(item: Item, avoided: bool) {
    app().ask(|settings| {
        let avoid = &mut settings.trade_offs.avoid;
        let (list, id) = match item {
            Item::Vertex(vertex) => (&mut avoid.vertices, vertex),
            Item::Edge(edge) => (&mut avoid.edges, edge),
        };
        list.retain(|&known| known != id);
        list.extend(avoided.then_some(id));
    });
}

/// Fades what is avoided.
pub fn highlight(graph: &Graph, avoid: &Avoid, scene: &mut Scene) {
    if *avoid == Avoid::default() {
        return;
    }
    let ticked_off = |id: u32| {
        avoid.values.iter().any(|(column, value)| {
            graph
                .edge_column(column)
                .and_then(|column| column.texts())
                .is_some_and(|cells| cells.get(id as usize) == value)
        })
    };
    let closed = |vertex: u32| avoid.vertices.contains(&vertex) && !scene.ends.contains(&vertex);
    let barred = (0..)
        .zip(graph.edges())
        .filter(|&(id, edge)| closed(edge.from) || closed(edge.to) || avoid.edges.contains(&id) || ticked_off(id));
    let barred: Vec<_> = barred.map(|(id, _)| id).collect();
    scene.highlights.edges(barred, Role::Dimmed);
    scene.highlights.vertices(avoid.vertices.iter().copied(), Role::Dimmed);
    scene.highlights.notes.extend(avoid.vertices.iter().map(|&vertex| (Item::Vertex(vertex), "(avoided)".to_owned())));
    scene.key(Role::Dimmed, "Avoided");
}

/// The column of airlines, and its distinct values.
fn airlines() -> Option<(String, Vec<String>)> {
    let graph = app().graph.get();
    let is_airline =
        |name: &str| ["airline", "carrier", "operator"].iter().any(|word| name.to_ascii_lowercase().contains(word));
    let (name, cells) = graph
        .edge_columns()
        .iter()
        .filter(|column| is_airline(column.name()))
        .find_map(|column| Some((column.name(), column.texts()?)))?;
    let mut values: Vec<String> = vec![];
    for cell in cells.iter().filter(|cell| !cell.is_empty()) {
        if let (Err(place), true) = (values.binary_search_by(|known| known.as_str().cmp(cell)), values.len() < 5_000) {
            values.insert(place, cell.to_owned());
        }
    }
    Some((name.to_owned(), values))
}

fn airline_ticks() -> AnyView {
    let (airlines, search) = (Memo::new(|_| airlines()), RwSignal::new(String::new()));
    let ticks = dynamic(move || {
        let Some((column, values)) = airlines.get() else { return vec![] };
        let wanted = search.read().to_ascii_lowercase();
        let tick = |value: String| {
            let entry = (column.clone(), value.clone());
            let listed = entry.clone();
            let set = move |allowed: bool| {
                app().ask(|settings| {
                    let values = &mut settings.trade_offs.avoid.values;
                    values.retain(|known| *known != entry);
                    values.extend((!allowed).then(|| entry.clone()));
                });
            };
            checkbox(value, move || !current().values.contains(&listed), set)
        };
        values
            .into_iter()
            .filter(|value| value.to_ascii_lowercase().contains(&wanted))
            .take(MAX_TICKS)
            .map(tick)
            .collect()
    });
    let is_long = move || airlines.read().as_ref().is_some_and(|airlines| airlines.1.len() > MAX_TICKS);
    let finder = move || {
        line(vec![
            word("Find an airline"),
            text_field("Find an airline", move || search.get(), move |text| search.set(text)),
        ])
    };
    block("", vec![shown_if(is_long, finder), block("ticks", vec![ticks])])
}

pub fn view() -> AnyView {
    let has_stop_cost =
        settings(|settings| settings.trade_offs.criteria.iter().any(|criterion| criterion.stop_cost.is_some()));
    disclosure("Avoid, and pay at stops", has_stop_cost || current() != Avoid::default(), || {
        let avoided = dynamic(|| {
            let graph = app().graph.get();
            let chip = |item: Item| {
                let name = describe(&graph, item, &[]);
                block(
                    "tag",
                    vec![
                        text("", name.clone()),
                        sign_button("×", format!("Stop avoiding {name}"), move || set_avoided(item, false)),
                    ],
                )
            };
            items().into_iter().map(chip).collect()
        });
        let selected_edge = dynamic(|| match app().selection.read()[..] {
            [item @ Item::Edge(edge)] if !items().contains(&item) => {
                vec![button("link", format!("Avoid {}", app().graph.read().edge_name(edge)), move || {
                    set_avoided(item, true)
                })]
            }
            _ => vec![],
        });
        let in_use = || {
            settings(|settings| {
                if settings.trade_offs.mode == TradeOffMode::Pareto { 2 } else { settings.trade_offs.criteria.len() }
            })
        };
        block(
            "",
            vec![
                airline_ticks(),
                line(vec![
                    word("Avoid"),
                    vertex_picker("Vertex to avoid", || None, |vertex| set_avoided(Item::Vertex(vertex), true)),
                    avoided,
                    selected_edge,
                ]),
                live_text("hint", || {
                    format!("To avoid one {}, click it on the canvas or in the table of legs.", edge_noun())
                }),
                keyed(
                    move || Some(in_use() as u32),
                    move || block("", (0..in_use()).map(criteria::stop_cost).collect()),
                ),
            ],
        )
    })
}

//! Airlines, vertices and edges to keep away from, and costs at the stops.

use super::criteria::stop_cost;
use crate::controls::{button, checkbox, group, line, paragraph, sign_button, text, text_field, when, word};
use crate::document::Settings;
use crate::graph::{Graph, Texts};
use crate::notation::column_name::CARRIERS;
use crate::notation::words::mentions;
use crate::problems::panel::{Context, Control, Reaction, Slot};
use crate::query::Avoid;
use crate::render::{Item, Role, Scene};

/// A longer list of airlines is searched rather than shown whole.
const MAX_TICKS: usize = 24;
const SEARCH: Slot<String> = Slot::new("airline sought");

fn items(avoid: &Avoid) -> Vec<Item> {
    avoid.vertices.iter().copied().map(Item::Vertex).chain(avoid.edges.iter().copied().map(Item::Edge)).collect()
}

fn set_avoided(panel: &mut Reaction, item: Item, is_avoided: bool) {
    let avoid = &mut panel.settings.trade_offs.avoid;
    let (list, id) = match item {
        Item::Vertex(vertex) => (&mut avoid.vertices, vertex),
        Item::Edge(edge) => (&mut avoid.edges, edge),
    };
    list.retain(|&known| known != id);
    list.extend(is_avoided.then_some(id));
}

pub fn item_actions(settings: &Settings, item: Item) -> Vec<Control> {
    let is_avoided = items(&settings.trade_offs.avoid).contains(&item);
    let label = if is_avoided { "Stop avoiding" } else { "Avoid" };
    vec![button("", label, move |panel| set_avoided(panel, item, !is_avoided))]
}

pub fn section(context: &Context) -> Control {
    let settings = &context.settings.trade_offs;
    let has_stop_cost = settings.criteria.iter().any(|criterion| criterion.stop_cost.is_some());
    context.disclosure("Avoid, and pay at stops", has_stop_cost || settings.avoid != Avoid::default(), &|| {
        let avoided = items(&settings.avoid);
        let tag = |&item: &Item| {
            let name = match item {
                Item::Vertex(vertex) => context.graph.name(vertex).to_owned(),
                Item::Edge(edge) => context.names().edge(edge),
            };
            let remove =
                sign_button("×", &format!("Stop avoiding {name}"), move |panel| set_avoided(panel, item, false));
            group("tag", vec![text("", &name), remove])
        };
        let picker = context
            .vertex_picker("Vertex to avoid", None, |panel, vertex| set_avoided(panel, Item::Vertex(vertex), true));
        let mut parts = vec![word("Avoid"), picker];
        parts.extend(avoided.iter().map(tag));
        if let &[item @ Item::Edge(edge)] = context.selection
            && !avoided.contains(&item)
        {
            let label = format!("Avoid {}", context.names().edge(edge));
            parts.push(button("link", &label, move |panel| set_avoided(panel, item, true)));
        }
        let hint = format!("To avoid one {}, click it on the canvas or in the table of legs.", context.edge_noun());
        let stop_costs =
            settings.of_mode().iter().enumerate().map(|(index, criterion)| stop_cost(context, index, criterion));
        vec![
            airline_ticks(context).unwrap_or_default(),
            line(parts),
            paragraph("hint", &hint),
            group("", stop_costs.collect()),
        ]
    })
}

/// In alphabetical order, as far as a list of them is of any use.
fn distinct(cells: &Texts) -> Vec<&str> {
    let mut values: Vec<&str> = vec![];
    for cell in cells.iter().filter(|cell| !cell.is_empty()) {
        if let (Err(place), true) = (values.binary_search(&cell), values.len() < 5_000) {
            values.insert(place, cell);
        }
    }
    values
}

fn airline_ticks(context: &Context) -> Option<Control> {
    let mut columns = context.graph.edge_columns().iter().filter(|column| mentions(column.name(), CARRIERS));
    let (column, cells) = columns.find_map(|column| Some((column.name(), column.texts()?)))?;
    let airlines = distinct(cells);
    let search = context.memory.recall(SEARCH);
    let tick = |airline: &&str| {
        let entry = (column.to_owned(), (*airline).to_owned());
        let is_allowed = !context.settings.trade_offs.avoid.values.contains(&entry);
        checkbox(airline, is_allowed, move |panel: &mut Reaction, is_allowed| {
            let values = &mut panel.settings.trade_offs.avoid.values;
            values.retain(|known| *known != entry);
            values.extend((!is_allowed).then(|| entry.clone()));
        })
    };
    let finder = when(airlines.len() > MAX_TICKS, || {
        let field =
            text_field("Find an airline", &search, |panel: &mut Reaction, text| panel.memory.store(SEARCH, text));
        line(vec![word("Find an airline"), field])
    });
    let wanted = search.to_ascii_lowercase();
    let matching = airlines.iter().filter(|airline| airline.to_ascii_lowercase().contains(&wanted));
    Some(group("", vec![finder, group("ticks", matching.take(MAX_TICKS).map(tick).collect())]))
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

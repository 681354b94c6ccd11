//! Airlines, vertices and edges to keep away from, and costs at the stops.

use super::criteria::stop_cost;
use crate::controls::{button, checkbox, group, line, link_button, paragraph, sign_button, text, text_field, when};
use crate::document::Settings;
use crate::graph::{Graph, Texts};
use crate::notation::column_name::CARRIERS;
use crate::notation::words::mentions;
use crate::problems::panel::{Context, Control, Reaction, Slot, line_with};
use crate::query::Avoid;
use crate::render::{Item, Role, Scene};
use crate::text::{rich, t};

/// A longer list of airlines is searched rather than shown whole.
const MAX_TICKS: usize = 24;
const MAX_AIRLINES: usize = 5_000;
const SEARCH: Slot<String> = Slot::new("airline-search");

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
    if is_avoided {
        list.push(id);
    }
}

pub fn item_actions(settings: &Settings, item: Item) -> Vec<Control> {
    let is_avoided = items(&settings.trade_offs.avoid).contains(&item);
    let label = if is_avoided { t!("Stop avoiding") } else { t!("Avoid") };
    vec![button("avoid-item", label, move |panel| set_avoided(panel, item, !is_avoided))]
}

pub fn section(context: &Context) -> Control {
    let settings = &context.settings.trade_offs;
    let has_stop_cost = settings.criteria.iter().any(|criterion| criterion.stop_cost.is_some());
    let starts_open = has_stop_cost || settings.avoid != Avoid::default();
    context.disclosure("avoid", t!("Avoid, and pay at stops"), starts_open, &|| {
        let hint = t!(
            "To avoid one {edge}, click it on the canvas or in the table of legs.",
            edge = context.edge_noun().singular()
        );
        let stop_costs = settings
            .active_criteria()
            .iter()
            .enumerate()
            .map(|(index, criterion)| stop_cost(context, index, criterion));
        vec![
            airline_ticks(context).unwrap_or_default(),
            avoided_line(context),
            paragraph("hint", hint),
            group("", stop_costs.collect()),
        ]
    })
}

/// A picker for a vertex, a tag for each thing that is avoided, and a button for the selected edge.
fn avoided_line(context: &Context) -> Control {
    let avoided = items(&context.settings.trade_offs.avoid);
    let tag = |&item: &Item| {
        let (id, name) = match item {
            Item::Vertex(vertex) => (format!("allow-vertex-{vertex}"), context.graph.name(vertex).to_owned()),
            Item::Edge(edge) => (format!("allow-edge-{edge}"), context.names().edge(edge)),
        };
        let remove =
            sign_button(id, '×', t!("Stop avoiding {name}", name), move |panel| set_avoided(panel, item, false));
        group("tag", vec![text("", name), remove])
    };
    let mut extras: Vec<Control> = avoided.iter().map(tag).collect();
    if let &[item @ Item::Edge(edge)] = context.selection
        && !avoided.contains(&item)
    {
        let label = t!("Avoid {name}", name = context.names().edge(edge));
        extras.push(link_button("avoid-edge", label, move |panel| set_avoided(panel, item, true)));
    }
    let picker = context.vertex_picker("avoid-vertex", t!("Vertex to avoid"), None, |panel, vertex| {
        set_avoided(panel, Item::Vertex(vertex), true)
    });
    line_with(rich!("Avoid {name}", name = picker), extras)
}

/// The first [`MAX_AIRLINES`] distinct values, in alphabetical order.
fn distinct(cells: &Texts) -> Vec<&str> {
    let mut values: Vec<&str> = vec![];
    for cell in cells.iter().filter(|cell| !cell.is_empty()) {
        if values.len() < MAX_AIRLINES
            && let Err(place) = values.binary_search(&cell)
        {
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
    let tick = |(index, airline): (usize, &&str)| {
        let entry = (column.to_owned(), (*airline).to_owned());
        let is_allowed = !context.settings.trade_offs.avoid.values.contains(&entry);
        checkbox(
            format!("airline-{}", index + 1),
            (*airline).to_owned(),
            is_allowed,
            move |panel: &mut Reaction, is_allowed| {
                let values = &mut panel.settings.trade_offs.avoid.values;
                values.retain(|known| *known != entry);
                if !is_allowed {
                    values.push(entry.clone());
                }
            },
        )
    };
    let finder = when(airlines.len() > MAX_TICKS, || {
        let field = text_field("find-airline", t!("Find an airline"), &search, |panel: &mut Reaction, text| {
            panel.memory.store(SEARCH, text)
        });
        line(rich!("Find an airline {field}", field))
    });
    let wanted = search.to_ascii_lowercase();
    let matching = airlines.iter().enumerate().filter(|(_, airline)| airline.to_ascii_lowercase().contains(&wanted));
    Some(group("", vec![finder, group("ticks", matching.take(MAX_TICKS).map(tick).collect())]))
}

/// Fades what is avoided.
pub fn highlight(graph: &Graph, avoid: &Avoid, scene: &mut Scene) {
    if *avoid == Avoid::default() {
        return;
    }
    let has_avoided_value = |id: u32| {
        avoid.values.iter().any(|(column, value)| {
            graph
                .edge_column(column)
                .and_then(|column| column.texts())
                .is_some_and(|cells| cells.get(id as usize) == value)
        })
    };
    let is_closed = |vertex: u32| avoid.vertices.contains(&vertex) && !scene.ends.contains(&vertex);
    let avoided_edges = (0..).zip(graph.edges()).filter(|&(id, edge)| {
        is_closed(edge.from) || is_closed(edge.to) || avoid.edges.contains(&id) || has_avoided_value(id)
    });
    let avoided_edges: Vec<_> = avoided_edges.map(|(id, _)| id).collect();
    scene.highlights.edges(avoided_edges, Role::Dimmed);
    scene.highlights.vertices(avoid.vertices.iter().copied(), Role::Dimmed);
    scene.highlights.notes.extend(avoid.vertices.iter().map(|&vertex| (Item::Vertex(vertex), t!("(avoided)"))));
    scene.key(Role::Dimmed, t!("Avoided"));
}

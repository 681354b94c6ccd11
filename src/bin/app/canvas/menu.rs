//! The canvas's context menu.

use leptos::prelude::*;
use pathlens::document::Panel;
use pathlens::layout::{Item, Point};

use super::{actions, inline};
use crate::browser::find;
use crate::controls::Menu;
use crate::state::app;

pub fn open(at: Point, item: Option<Item>) {
    let corner = find(".surface").map(|surface| surface.get_bounding_client_rect());
    let mut menu = Menu::new(at + corner.map_or(Point::default(), |corner| Point::new(corner.left(), corner.top())));
    match item {
        Some(item) => item_entries(&mut menu, item),
        None => {
            menu.add("Add a vertex here", move || _ = actions::add_vertex(at));
            if let Some(fragment) = actions::copied() {
                menu.add("Paste here", move || actions::paste(fragment.clone(), Some(at)));
            }
            menu.add("Select all", actions::select_all);
        }
    }
    menu.open();
}

fn item_entries(menu: &mut Menu, item: Item) {
    let others =
        Some(app().selection.get_untracked()).filter(|selection| !selection.is_empty() && !selection.contains(&item));
    if !app().selection.read_untracked().contains(&item) {
        app().selection.set(vec![item]);
    }
    match item {
        Item::Vertex(vertex) => {
            menu.add("Start here", move || actions::set_end(vertex, true));
            menu.add("End here", move || actions::set_end(vertex, false));
            menu.add("Rename", move || inline::open(item, None));
            menu.add("Add a loop", move || actions::connect(vertex, vertex));
        }
        Item::Edge(id) => {
            let edge = app().graph.read_untracked().edge(id);
            menu.add("Edit weight", move || inline::open(item, None));
            menu.add(if edge.one_way { "Make two-way" } else { "Make one-way" }, actions::toggle_one_way);
            if edge.one_way {
                menu.add("Reverse", actions::reverse);
            }
            menu.add("Add a parallel edge", move || actions::connect(edge.from, edge.to));
        }
    }
    if app().settings.read_untracked().panel == Panel::TradeOffs {
        let avoided = crate::panels::is_avoided(item);
        menu.add(if avoided { "Stop avoiding" } else { "Avoid" }, move || crate::panels::set_avoided(item, !avoided));
    }
    // Touch has no Shift key, so this is its way to select several things.
    if let Some(others) = others {
        menu.add("Add to selection", move || app().selection.set([&others[..], &[item]].concat()));
    }
    menu.add("Copy", || _ = actions::copy());
    menu.add("Delete", actions::delete);
}

//! The canvas's context menu.

use super::{actions, inline};
use crate::controls::button;
use crate::layout::Point;
use crate::page::state::{Control, Menu, MenuPlace, Page};
use crate::page::{editing, panel};
use crate::problems::presenter;
use crate::render::Item;
use crate::text::t;

pub fn open(page: &mut Page, at: Point, item: Option<Item>) {
    let entries = match item {
        Some(item) => item_entries(page, item),
        None => blank_entries(page, at),
    };
    page.shell.menu = Some(Menu { place: MenuPlace::OnCanvas(at), entries });
}

fn blank_entries(page: &Page, at: Point) -> Vec<Control> {
    let mut entries =
        vec![button("menu-add-vertex-here", t!("Add a vertex here"), move |page| _ = actions::add_vertex(page, at))];
    if let Some(fragment) = page.tools.clipboard.clone() {
        entries.push(button("menu-paste-here", t!("Paste here"), move |page| {
            actions::paste(page, fragment.clone(), Some(at))
        }));
    }
    entries.push(button("menu-select-all", t!("Select all"), actions::select_all));
    entries
}

fn item_entries(page: &mut Page, item: Item) -> Vec<Control> {
    let is_selected = page.selection().contains(&item);
    let others = if is_selected { vec![] } else { std::mem::replace(&mut page.interaction.selection, vec![item]) };
    let edit = move |page: &mut Page| inline::open(page, item, None);
    let mut entries = match item {
        Item::Vertex(vertex) => vec![
            button("menu-start-here", t!("Start here"), move |page| editing::set_end(page, vertex, true)),
            button("menu-end-here", t!("End here"), move |page| editing::set_end(page, vertex, false)),
            button("menu-rename", t!("Rename"), edit),
            button("menu-add-loop", t!("Add a loop"), move |page| actions::connect(page, vertex, vertex)),
        ],
        Item::Edge(id) => {
            let edge = page.graph().edge(id);
            let turn = button(
                "menu-direction",
                if edge.one_way { t!("Make two-way") } else { t!("Make one-way") },
                actions::toggle_one_way,
            );
            let mut entries = vec![button("menu-edit-weight", t!("Edit weight"), edit), turn];
            if edge.one_way {
                entries.push(button("menu-reverse", t!("Reverse"), actions::reverse));
            }
            entries.push(button("menu-add-parallel-edge", t!("Add a parallel edge"), move |page| {
                actions::connect(page, edge.from, edge.to)
            }));
            entries
        }
    };
    let settings = &page.document().settings;
    entries.extend(panel::lift(page, &(presenter(settings.panel).item_actions)(settings, item)));
    // Touch has no Shift key, so this is its way to select several things.
    if !others.is_empty() {
        let add = move |page: &mut Page| page.interaction.selection = [&others[..], &[item]].concat();
        entries.push(button("menu-add-to-selection", t!("Add to selection"), add));
    }
    entries.extend([
        button("menu-copy", t!("Copy"), |page| _ = actions::copy(page)),
        button("menu-delete", t!("Delete"), actions::delete),
    ]);
    entries
}

//! Edges and vertices as editable tables. Only the rows in sight exist on the page.

mod fields;
mod rows;

use std::sync::Arc;

use leptos::prelude::*;
use pathlens::document::{Edit, Table};
use pathlens::layout::Item;

use crate::browser::pixels;
use crate::canvas::{actions, canvas};
use crate::controls::{block, button, dynamic, keyed, live_text, segmented, sign_button};
use crate::dialogs::Dialog;
use crate::state::app;
use crate::words::count;
use fields::Field;

/// As in `style/table.css`.
const ROW_HEIGHT: f64 = 32.0;
const ROWS_IN_SIGHT: usize = 16;
/// Browsers cap an element's height, so past this the scroll bar is scaled.
const MAX_HEIGHT: f64 = 8e6;

#[derive(Clone, Copy)]
struct Grid {
    table: Table,
    fields: Memo<Vec<Field>>,
    /// The row shown at each place.
    order: Memo<Arc<Vec<u32>>>,
    scroller: NodeRef<leptos::html::Div>,
}

impl Grid {
    fn item(self, row: u32) -> Item {
        if self.table == Table::Edges { Item::Edge(row) } else { Item::Vertex(row) }
    }

    /// How many pixels of rows one pixel of scrolling passes.
    fn gearing(self) -> f64 {
        (self.order.read().len() as f64 * ROW_HEIGHT / MAX_HEIGHT).max(1.0)
    }

    fn reveal(self, place: usize) {
        let Some(scroller) = self.scroller.get_untracked() else { return };
        let gearing = untrack(|| self.gearing());
        let (wanted, top) = (place as f64 * ROW_HEIGHT, f64::from(scroller.scroll_top()) * gearing);
        let room = f64::from(scroller.client_height()) - 2.2 * ROW_HEIGHT;
        scroller.set_scroll_top((top.min(wanted).max(wanted - room) / gearing) as i32);
    }
}

fn size(table: Table) -> usize {
    app().graph.with(|graph| if table == Table::Edges { graph.edges().len() } else { graph.vertex_count() })
}

fn header(field: Field, table: Table, sort: RwSignal<Option<(Field, bool)>>) -> AnyView {
    let order = sort.get().filter(|sort| sort.0 == field).map(|sort| sort.1);
    let label =
        field.title(&app().graph.read(), table) + order.map_or("", |descending| if descending { " ↓" } else { " ↑" });
    let settings = field.column().map(str::to_owned).map(|name| {
        sign_button("…", format!("Change column {name}"), move || {
            app().dialog.set(Some(Dialog::Column(table, Some(name.clone()))))
        })
    });
    let cycle = move || {
        sort.set(
            order
                .map_or(Some(false), |descending| (!descending).then_some(true))
                .map(|descending| (field.clone(), descending)),
        )
    };
    let sorted = order.map(|descending| if descending { "descending" } else { "ascending" });
    view! { <div role="columnheader" aria-sort=sorted>{[button("quiet", label, cycle)].into_iter().chain(settings).collect::<Vec<_>>()}</div> }.into_any()
}

fn grid(table: Table) -> AnyView {
    let (sort, scrolled) = (RwSignal::new(None::<(Field, bool)>), RwSignal::new(0.0));
    let size = Memo::new(move |_| size(table));
    // Editing a cell does not sort again, or the row being edited would jump away.
    let order =
        move |_: Option<&_>| Arc::new(fields::order(&app().graph.get_untracked(), table, size.get(), sort.get()));
    let fields = Memo::new(move |_| Field::all(&app().graph.read(), table));
    let grid = Grid { table, fields, order: Memo::new_with_compare(order, |_, _| true), scroller: NodeRef::new() };
    let first = Memo::new(move |_| ((scrolled.get() * grid.gearing() / ROW_HEIGHT) as usize).saturating_sub(1));
    Effect::new(move || {
        let selected = app().selection.read().last().copied();
        grid.order
            .get_untracked()
            .iter()
            .position(|&row| Some(grid.item(row)) == selected)
            .into_iter()
            .for_each(|place| grid.reveal(place));
    });
    let headers = dynamic(move || fields.get().into_iter().map(|field| header(field, table, sort)).collect());
    let in_sight = move || first.get()..(first.get() + ROWS_IN_SIGHT).min(size.get());
    view! {
        <div class="scroller" node_ref=grid.scroller on:scroll=move |event| _ = scrolled.try_set(event_target::<web_sys::Element>(&event).scroll_top().into())>
            <div role="table" aria-label=if table == Table::Edges { "Edges" } else { "Vertices" } aria-rowcount=move || size.get() + 1>
                <div role="row" class="head"><div role="columnheader" class="number">"No."</div>{headers}<div role="columnheader" class="last"><span class="unseen">"Delete"</span></div></div>
                <div role="rowgroup" class="body" style:height=move || pixels(size.get() as f64 * ROW_HEIGHT / grid.gearing() + if grid.gearing() > 1.0 { 300.0 } else { 0.0 })>
                    <div class="in-sight" style:top=move || pixels(first.get() as f64 * ROW_HEIGHT - scrolled.get() * (grid.gearing() - 1.0))>
                        <For each=in_sight key=|place| *place children=move |place| rows::row(grid, place) />
                    </div>
                </div>
            </div>
        </div>
    }
    .into_any()
}

fn add_row(table: Table) {
    let (graph, ends) = (app().graph.get_untracked(), app().settings.read_untracked().ends());
    let added = match (table, ends) {
        (Table::Vertices, _) => actions::add_vertex(canvas().free_spot(None)).map(Item::Vertex),
        (Table::Edges, Some(ends)) => {
            let edge = Edit::AddEdge { from: ends.from, to: ends.to, one_way: app().draws_one_way.get_untracked() };
            app().apply(edge).then_some(Item::Edge(graph.edges().len() as u32))
        }
        (Table::Edges, None) => return app().dialog.set(Some(Dialog::Paste { appends: true })),
    };
    app().selection.set(added.into_iter().collect());
}

pub fn view() -> AnyView {
    let table = RwSignal::new(Table::Edges);
    let bar = vec![
        segmented(
            &[(Table::Edges, "Edges"), (Table::Vertices, "Vertices")],
            move || table.get(),
            move |chosen| table.set(chosen),
        ),
        button("quiet", "Add row", move || add_row(table.get_untracked())),
        button("quiet", "Add column", move || app().dialog.set(Some(Dialog::Column(table.get_untracked(), None)))),
        button("quiet", "Paste edges…", || app().dialog.set(Some(Dialog::Paste { appends: true }))),
        live_text("hint", move || count(size(table.get()), "row")),
    ];
    let key = move || Some(app().lineage.get() * 2 + u32::from(table.get() == Table::Edges));
    block("data-table", vec![block("line", bar), keyed(key, move || grid(table.get()))])
}

//! A table of results: linked to the canvas, shown a page at a time, and offered for export.

use std::cell::RefCell;
use std::sync::Arc;

use leptos::prelude::*;
use pathlens::graph::{Decimal, Graph, Path, group_thousands};

use super::{Getter, Link, Reader, button, dynamic, section};
use crate::words::{amount, whole_route};

const PAGE: usize = 20;

/// A table's title and its rows.
type Listed = (Getter<String>, Getter<Option<Rows>>);

thread_local! {
    static ON_SHOW: RefCell<Vec<Listed>> = const { RefCell::new(vec![]) };
}

/// The result tables now on the page, with their titles.
pub fn tables_on_show() -> Vec<(String, Rows)> {
    ON_SHOW.with_borrow(Clone::clone).iter().filter_map(|(title, rows)| Some((title(), rows()?))).collect()
}

#[derive(Clone)]
pub struct Cell {
    shown: String,
    /// What an export holds: a number with no unit, or a route with no stop left out.
    pub exact: String,
}

impl Cell {
    pub fn text(text: impl Into<String>) -> Self {
        let exact: String = text.into();
        Self { shown: exact.clone(), exact }
    }

    pub fn showing(shown: String, exact: String) -> Self {
        Self { shown, exact }
    }

    pub fn amount(graph: &Graph, column: &str, value: Decimal) -> Self {
        Self { shown: amount(graph, column, value), exact: value.to_string() }
    }

    /// An amount, or `None` for no limit.
    pub fn limit(graph: &Graph, column: &str, value: Option<Decimal>) -> Self {
        value.map_or(Self::showing("any".into(), "unlimited".into()), |value| Self::amount(graph, column, value))
    }

    pub fn route(graph: &Graph, path: &Path, shown: String) -> Self {
        Self { shown, exact: whole_route(graph, path) }
    }
}

/// Rows are made on demand, since an answer can have a million.
#[derive(Clone)]
pub struct Rows {
    pub headers: Vec<String>,
    pub count: usize,
    /// A row's key for the link, and its cells. All but the first are aligned as numbers.
    pub row: Arc<dyn Fn(usize) -> (u32, Vec<Cell>) + Send + Sync>,
}

impl Rows {
    pub fn new(
        headers: &[&str],
        count: usize,
        row: impl Fn(usize) -> (u32, Vec<Cell>) + Send + Sync + 'static,
    ) -> Self {
        Self {
            headers: headers.iter().map(|header| crate::words::capitalised(header)).collect(),
            count,
            row: Arc::new(row),
        }
    }
}

pub fn result_table(title: impl Reader<String>, link: Option<Link>, rows: impl Reader<Option<Rows>>) -> AnyView {
    build(Arc::new(title), link, Arc::new(rows))
}

fn build(title: Getter<String>, link: Option<Link>, source: Getter<Option<Rows>>) -> AnyView {
    ON_SHOW.with_borrow_mut(|tables| tables.push((title.clone(), source.clone())));
    let listed = source.clone();
    on_cleanup(move || ON_SHOW.with_borrow_mut(|tables| tables.retain(|table| !Arc::ptr_eq(&table.1, &listed))));
    let (rows, limit) = (Memo::new_with_compare(move |_| source(), |_, _| true), RwSignal::new(PAGE));
    let head = dynamic(move || {
        let headers = rows.get().map(|rows| rows.headers).unwrap_or_default();
        headers.into_iter().map(|header| view! { <th scope="col">{header}</th> }.into_any()).collect()
    });
    let body = dynamic(move || {
        let Some(rows) = rows.get() else { return vec![] };
        (0..rows.count.min(limit.get())).map(|index| row_view((rows.row)(index), link)).collect()
    });
    let more = dynamic(move || {
        let hidden = rows.read().as_ref().map_or(0, |rows| rows.count.saturating_sub(limit.get()));
        let show_more = || {
            button("link", format!("Show more of the other {}", group_thousands(hidden)), move || {
                *limit.write() += 2 * PAGE
            })
        };
        (hidden > 0).then(show_more).into_iter().collect()
    });
    let table = view! { <table class="results"><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table> }.into_any();
    section(move || title(), move || rows.read().as_ref().is_some_and(|rows| rows.count > 0), vec![table, more])
}

fn row_view((key, cells): (u32, Vec<Cell>), link: Option<Link>) -> AnyView {
    let cells: Vec<_> = cells.into_iter().map(|cell| view! { <td>{cell.shown}</td> }.into_any()).collect();
    let Some(link) = link else { return view! { <tr>{cells}</tr> }.into_any() };
    // Read here and not in closures: a signal keeps each row's dead effect until it next changes.
    let (class, is_chosen) = (link.class(key), link.chosen.get() == Some(key));
    let pressed = move |event: web_sys::KeyboardEvent| {
        if matches!(event.key().as_str(), "Enter" | " ") {
            event.prevent_default();
            link.pick(key);
        }
    };
    view! {
        <tr
            tabindex="0"
            class=class
            aria-current=is_chosen.then_some("true")
            on:pointerenter=move |_| link.hover(Some(key))
            on:pointerleave=move |_| link.hover(None)
            on:focus=move |_| link.hover(Some(key))
            on:blur=move |_| link.hover(None)
            on:click=move |_| link.pick(key)
            on:keydown=pressed
        >
            {cells}
        </tr>
    }
    .into_any()
}

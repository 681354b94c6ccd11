//! A table of results, shown a page at a time.

use std::sync::Arc;

use leptos::prelude::*;
use pathlens::controls::{Cell, Input, Rows};
use pathlens::render::charts::Marked;
use pathlens::text::group_thousands;

use super::fields::OnInput;
use super::keyed::patched;

const PAGE: usize = 20;

#[derive(Default, PartialEq)]
struct Shown {
    headers: Vec<String>,
    rows: Vec<(u32, Vec<Cell>)>,
    marked: Option<Marked>,
    hidden: usize,
}

type Table = (Arc<Rows>, Option<Marked>);

#[component]
pub fn ResultTable(table: Signal<Option<Table>>, on_input: OnInput) -> impl IntoView {
    let limit = RwSignal::new(PAGE);
    let shown = Memo::new(move |_| {
        let (Some((rows, marked)), limit) = (table.get(), limit.get()) else { return Shown::default() };
        Shown {
            headers: rows.headers.clone(),
            rows: rows.first(limit),
            marked,
            hidden: rows.count.saturating_sub(limit),
        }
    });
    patched(move || {
        let Shown { headers, rows, marked, hidden } = &*shown.read();
        let head: Vec<_> =
            headers.iter().map(|header| view! { <th scope="col">{header.clone()}</th> }.into_any()).collect();
        let body: Vec<_> = rows.iter().map(|(key, cells)| row(*key, cells, *marked, &on_input)).collect();
        let more = (*hidden > 0).then(|| {
            let label = format!("Show more of the other {}", group_thousands(hidden));
            view! { <button type="button" class="link" on:click=move |_| *limit.write() += 2 * PAGE>{label}</button> }
                .into_any()
        });
        let table =
            view! { <table class="results"><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table> }.into_any();
        [table].into_iter().chain(more).collect()
    })
}

fn cell(Cell { shown, tip, .. }: &Cell) -> AnyView {
    let (main, remark) = shown.split_once('\n').unwrap_or((shown, ""));
    let remark = (!remark.is_empty()).then(|| view! { <small>{format!(" {remark}")}</small> }.into_any());
    view! { <td title=tip.clone()>{main.to_owned()}{remark}</td> }.into_any()
}

fn row(key: u32, cells: &[Cell], marked: Option<Marked>, on_input: &OnInput) -> AnyView {
    let cells: Vec<_> = cells.iter().map(cell).collect();
    let Some(marked) = marked else { return view! { <tr>{cells}</tr> }.into_any() };
    let [enter, leave, focus, blur, click, press] = [(); 6].map(|()| on_input.clone());
    let pressed = move |event: web_sys::KeyboardEvent| {
        if matches!(event.key().as_str(), "Enter" | " ") {
            event.prevent_default();
            press(Input::Pick(key));
        }
    };
    view! {
        <tr
            tabindex="0"
            class=marked.class(key)
            aria-current=(marked.chosen == Some(key)).then_some("true")
            on:pointerenter=move |_| enter(Input::Hover(Some(key)))
            on:pointerleave=move |_| leave(Input::Hover(None))
            on:focus=move |_| focus(Input::Hover(Some(key)))
            on:blur=move |_| blur(Input::Hover(None))
            on:click=move |_| click(Input::Pick(key))
            on:keydown=pressed
        >
            {cells}
        </tr>
    }
    .into_any()
}

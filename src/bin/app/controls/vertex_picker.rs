//! A searchable list of vertices.

use std::sync::Arc;

use leptos::prelude::*;
use pathlens::graph::{Graph, VertexId};
use pathlens::layout::Item;
use web_sys::{HtmlInputElement, KeyboardEvent};

use super::{Action, Getter, Handler, Reader, dynamic};
use crate::browser::find;
use crate::state::app;

const MAX_MATCHES: usize = 60;

pub fn vertex_picker(
    name: &'static str,
    current: impl Reader<Option<VertexId>>,
    on_pick: impl Handler<VertexId>,
) -> AnyView {
    build(name, Arc::new(current), Arc::new(on_pick))
}

/// Exact names first, then those that start with the text, then those that hold it.
fn matches(graph: &Graph, text: &str) -> Vec<VertexId> {
    let wanted = text.trim().as_bytes();
    let rank = |name: &str| match name.as_bytes() {
        _ if wanted.is_empty() => Some(0),
        name => name
            .windows(wanted.len())
            .position(|part| part.eq_ignore_ascii_case(wanted))
            .map(|at| if at > 0 { 2 } else { usize::from(name.len() > wanted.len()) }),
    };
    let labels = graph.vertex_column(pathlens::graph::LABEL).and_then(|column| column.texts());
    let mut ranks: [Vec<VertexId>; 3] = Default::default();
    for vertex in 0..graph.vertex_count() as VertexId {
        let by_label = labels.and_then(|labels| rank(labels.get(vertex as usize)));
        if let Some(found) = by_label.into_iter().chain(rank(graph.id(vertex))).min().map(|rank| &mut ranks[rank]) {
            found.extend((found.len() < 1_000).then_some(vertex));
        }
    }
    for found in &mut ranks {
        found.sort_by_key(|&vertex| {
            (
                graph.name(vertex).starts_with(|first: char| first.is_ascii_digit()).then(|| graph.name(vertex).len()),
                graph.name(vertex),
            )
        });
    }
    ranks.concat().into_iter().take(MAX_MATCHES).collect()
}

fn build(name: &'static str, current: Getter<Option<VertexId>>, on_pick: Action<VertexId>) -> AnyView {
    let list_id = format!("{}-list", name.replace(' ', "-"));
    let option_id = move |index: usize| format!("{}-option-{index}", name.replace(' ', "-"));
    // The text being searched for, while the list is open.
    let (search, active) = (RwSignal::new(None::<String>), RwSignal::new(0usize));
    let found =
        Memo::new(move |_| search.read().as_ref().map(|text| matches(&app().graph.read(), text)).unwrap_or_default());
    let shown = Memo::new(move |_| {
        let graph = app().graph.get();
        let name = current()
            .filter(|&vertex| (vertex as usize) < graph.vertex_count())
            .map(|vertex| graph.name(vertex).to_owned());
        search.get().filter(|text| !text.is_empty()).or(name).unwrap_or_default()
    });
    let close = move || {
        search.try_set(None);
        app().point_at(None);
    };
    let pick = Callback::new(move |vertex: VertexId| {
        close();
        on_pick(vertex);
    });
    let look_for = move |text: String| {
        search.set(Some(text));
        active.set(0);
    };
    let pressed = move |event: KeyboardEvent| {
        let (is_open, last) = (search.read_untracked().is_some(), found.read_untracked().len().saturating_sub(1));
        match event.key().as_str() {
            "ArrowDown" | "ArrowUp" if !is_open => look_for(String::new()),
            "ArrowDown" => active.set((active.get_untracked() + 1).min(last)),
            "ArrowUp" => active.set(active.get_untracked().saturating_sub(1)),
            "Enter" => {
                found.get_untracked().get(active.get_untracked()).into_iter().for_each(|&vertex| pick.run(vertex))
            }
            "Escape" if is_open => close(),
            _ => return,
        }
        event.prevent_default();
        event.stop_propagation();
        if let (Some(option), Some(list)) =
            (find(&format!("#{}", option_id(active.get_untracked()))), find("[role=listbox]:not([hidden])"))
        {
            list.set_scroll_top(option.offset_top() - 100);
        }
    };
    let options = dynamic(move || {
        let graph = app().graph.get();
        let option = |(index, &vertex): (usize, &VertexId)| {
            let id = Some(graph.id(vertex).to_owned()).filter(|id| id != graph.name(vertex));
            view! {
                <li
                    role="option"
                    id=option_id(index)
                    aria-selected=move || (active.get() == index).to_string()
                    on:mousedown=|event| event.prevent_default()
                    on:pointerenter=move |_| app().point_at(Some(Item::Vertex(vertex)))
                    on:click=move |_| pick.run(vertex)
                >
                    {graph.name(vertex).to_owned()}
                    <small>{id}</small>
                </li>
            }
            .into_any()
        };
        found.read().iter().enumerate().map(option).collect()
    });
    let select_all = |event: &web_sys::Event| event_target::<HtmlInputElement>(event).select();
    let field = NodeRef::<leptos::html::Input>::new();
    // While searching, the field is the user's, even when they empty it.
    Effect::new(move || {
        field.get().filter(|_| search.read().is_none()).into_iter().for_each(|field| field.set_value(&shown.get()))
    });
    view! {
        <span class="picker">
            <input
                role="combobox"
                node_ref=field
                aria-label=name
                aria-autocomplete="list"
                aria-controls=list_id.clone()
                aria-expanded=move || (!found.read().is_empty()).to_string()
                aria-activedescendant=move || (active.get() < found.read().len()).then(|| option_id(active.get()))
                autocomplete="off"
                spellcheck="false"
                placeholder="choose…"
                size=move || shown.read().chars().count().clamp(5, 24)
                on:focus=move |event| select_all(&event)
                on:click=move |event| {
                    select_all(&event);
                    look_for(String::new());
                }
                on:input=move |event| look_for(event_target_value(&event))
                on:keydown=pressed
                on:blur=move |_| close()
            />
            <ul role="listbox" id=list_id aria-label=format!("{name} choices") hidden=move || found.read().is_empty()>{options}</ul>
            <span class="no-match" hidden=move || search.read().is_none() || !found.read().is_empty()>"No vertex matches"</span>
        </span>
    }
    .into_any()
}

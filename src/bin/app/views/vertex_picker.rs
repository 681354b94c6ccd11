//! A searchable list of vertices.

use leptos::prelude::*;
use pathlens::controls::{Input, Match, VertexChoice, matching_vertices};
use web_sys::{HtmlInputElement, KeyboardEvent};

use super::fields::{OnInput, hovering};
use super::keyed::patched;
use crate::browser::find;

#[component]
pub fn VertexPicker(name: String, choice: Signal<VertexChoice>, on_input: OnInput) -> impl IntoView {
    let name = StoredValue::new(name);
    let id = move |part: &str| format!("{}-{part}", name.get_value().replace(' ', "-"));
    let option_id = move |index: usize| id(&format!("option-{index}"));
    // The text being searched for, while the list is open.
    let search = RwSignal::new(None::<String>);
    let active = RwSignal::new(0usize);
    let choice = Memo::new(move |_| choice.get());
    let found = Memo::new(move |_| {
        let VertexChoice { graph, offers_cities, .. } = choice.get();
        search.get().map(|text| matching_vertices(&graph.0, &text, offers_cities)).unwrap_or_default()
    });
    let shown = move || search.get().filter(|text| !text.is_empty()).unwrap_or_else(|| choice.get().chosen);
    let point_at = hovering(on_input.clone());
    let on_input = StoredValue::new(on_input);
    let send = move |input| {
        if let Some(on_input) = on_input.try_get_value() {
            on_input(input);
        }
    };
    let move_to = move |place: usize| {
        if active.get_untracked() != place {
            active.set(place);
        }
        point_at(found.with_untracked(|found| found.get(place).map(|option| option.key)));
    };
    let close = move || {
        search.try_set(None);
        point_at(None);
    };
    let pick = move |vertex| {
        // Closing first would present the old answer once more before the question is sent.
        send(Input::Pick(vertex));
        close();
    };
    let look_for = move |text: String| {
        search.set(Some(text));
        active.set(0);
        point_at(None);
    };
    let pressed = move |event: KeyboardEvent| {
        let is_open = search.read_untracked().is_some();
        let found = found.get_untracked();
        let place = active.get_untracked();
        match event.key().as_str() {
            "ArrowDown" | "ArrowUp" if !is_open => look_for(String::new()),
            "ArrowDown" => move_to((place + 1).min(found.len().saturating_sub(1))),
            "ArrowUp" => move_to(place.saturating_sub(1)),
            "Enter" if place < found.len() => pick(found[place].key),
            "Escape" if is_open => {
                close();
                let field = event_target::<HtmlInputElement>(&event);
                field.set_value(&choice.get_untracked().chosen);
                field.select();
            }
            _ => return,
        }
        event.prevent_default();
        event.stop_propagation();
        if let (Some(option), Some(list)) =
            (find(&format!("#{}", option_id(active.get_untracked()))), find(&format!("#{}", id("list"))))
        {
            list.set_scroll_top(option.offset_top() - 100);
        }
    };
    let options = patched(move || {
        let active = active.get();
        let option = |(index, Match { key: vertex, name, details }): (usize, Match)| {
            view! {
                <li
                    role="option"
                    id=option_id(index)
                    aria-selected=(active == index).to_string()
                    on:mousedown=|event| event.prevent_default()
                    on:pointermove=move |_| move_to(index)
                    on:click=move |_| pick(vertex)
                >
                    {name}
                    <small>{details}</small>
                </li>
            }
            .into_any()
        };
        found.get().into_iter().enumerate().map(option).collect()
    });
    let select_all = |event: &web_sys::Event| event_target::<HtmlInputElement>(event).select();
    let field = NodeRef::<leptos::html::Input>::new();
    // While searching, the field is the user's, even when they empty it.
    Effect::new(move || {
        if let Some(field) = field.get().filter(|_| search.read().is_none()) {
            field.set_value(&shown());
        }
    });
    view! {
        <span class="picker">
            <input
                role="combobox"
                node_ref=field
                aria-label=name.get_value()
                aria-autocomplete="list"
                aria-controls=id("list")
                aria-expanded=move || (!found.read().is_empty()).to_string()
                aria-activedescendant=move || (active.get() < found.read().len()).then(|| option_id(active.get()))
                autocomplete="off"
                spellcheck="false"
                placeholder="choose…"
                size=move || shown().chars().count().clamp(5, 24).to_string()
                on:focus=move |event| select_all(&event)
                on:click=move |event| {
                    select_all(&event);
                    look_for(String::new());
                }
                on:input=move |event| look_for(event_target_value(&event))
                on:keydown=pressed
                on:blur=move |_| close()
            />
            <ul role="listbox" id=id("list") aria-label=format!("{} choices", name.get_value()) hidden=move || found.read().is_empty()>{options}</ul>
            <span class="no-match" hidden=move || search.read().is_none() || !found.read().is_empty()>"Nothing matches"</span>
        </span>
    }
}

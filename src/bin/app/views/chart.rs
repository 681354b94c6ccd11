//! A chart's picture, and the pointer over it.

use std::sync::Arc;

use leptos::prelude::*;
use pathlens::controls::Input;
use pathlens::render::charts::{Picture, WIDTH};
use web_sys::PointerEvent;

use super::fields::{OnInput, hovering};
use crate::browser::pointer_in;

/// `over` lies over the picture.
#[component]
pub fn Chart(
    title: String,
    picture: Signal<Arc<Picture>>,
    is_draggable: bool,
    on_input: OnInput,
    over: AnyView,
) -> impl IntoView {
    let is_held = StoredValue::new(false);
    let point_at = hovering(on_input.clone());
    let pointed = Arc::new(move |event: PointerEvent| {
        let (holder, at) = pointer_in(&event);
        let is_start = event.type_() == "pointerdown";
        let at = at * (WIDTH / f64::from(holder.client_width()));
        let target = picture.get_untracked().target_near(at);
        is_held.set_value(is_start || (is_held.get_value() && event.buttons() != 0));
        if !is_draggable {
            point_at(target);
            if let Some(key) = target.filter(|_| is_start) {
                on_input(Input::Pick(key));
            }
        } else if is_held.get_value() {
            _ = holder.set_pointer_capture(event.pointer_id());
            on_input(Input::Drag { at, is_start });
        }
    });
    let pressed = pointed.clone();
    view! {
        <div
            class=if is_draggable { "chart draggable" } else { "chart" }
            on:pointerdown=move |event| pressed(event)
            on:pointermove=move |event| pointed(event)
            on:pointerleave=move |_| point_at(None)
        >
            <svg
                role="img"
                data-chart=title
                aria-label=move || picture.get().summary.clone()
                viewBox=move || format!("0 0 {} {}", WIDTH as u32, picture.get().height as u32)
                inner_html=move || picture.get().markup()
            ></svg>
            {over}
        </div>
    }
}

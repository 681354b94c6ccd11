//! The drawing of the graph, and the pointer on it.

use std::sync::Arc;

use leptos::prelude::*;
use pathlens::controls::Shared;
use pathlens::layout::Point;
use pathlens::page::screen::{CanvasScreen, Screen};
use pathlens::page::{Message, Pointer, PointerKind};
use pathlens::render::Markup;
use pathlens::text::t;
use wasm_bindgen::prelude::*;
use web_sys::{Element, MouseEvent, PointerEvent, ResizeObserver, WheelEvent};

use super::layer::Layer;
use crate::browser::{focus, modifiers, pointer_in};
use crate::sender::Sender;

fn position(event: &MouseEvent) -> Point {
    let (_, at) = pointer_in(event);
    at
}

fn pointer(event: &PointerEvent) -> Pointer {
    Pointer {
        id: event.pointer_id(),
        kind: match event.pointer_type().as_str() {
            "touch" => PointerKind::Touch,
            "pen" => PointerKind::Pen,
            _ => PointerKind::Mouse,
        },
        at: position(event),
        is_primary: event.is_primary(),
        is_middle_button: event.button() == 1,
        modifiers: modifiers(event),
    }
}

fn watch_size(surface: &Element, sender: Sender) {
    let measured = surface.clone();
    let on_resize = Closure::<dyn Fn()>::new(move || {
        sender.send(Message::Resize(Point::new(measured.client_width().into(), measured.client_height().into())))
    });
    if let Ok(observer) = ResizeObserver::new(on_resize.into_js_value().unchecked_ref()) {
        observer.observe(surface);
    }
}

/// A group that is written again only when its markup changes.
fn group(markup: impl Fn() -> String + Send + Sync + 'static) -> AnyView {
    let markup: Arc<dyn Fn() -> String + Send + Sync> = Arc::new(markup);
    leptos::svg::g().inner_html(move || markup()).into_any()
}

#[component]
pub fn Canvas(screen: ReadSignal<Screen>, sender: Sender) -> impl IntoView {
    let surface = NodeRef::<leptos::html::Div>::new();
    surface.on_load(move |surface| watch_size(&surface, sender));
    let canvas = Memo::new(move |_| screen.read().canvas.clone());
    let painting = Memo::new(move |_| canvas.read().drawing.painting.clone());
    let large = |part: fn(&CanvasScreen) -> &Shared<Markup>| {
        let markup = Memo::new(move |_| part(&canvas.read()).clone());
        group(move || markup.read().0.0.clone())
    };
    let pressed = move |event: PointerEvent| {
        if event.button() <= 1 {
            // The browser would move the focus after the release, away from the weight field that a new edge opens.
            event.prevent_default();
            focus("#canvas");
            let (surface, _) = pointer_in(&event);
            _ = surface.set_pointer_capture(event.pointer_id());
            sender.send(Message::PointerDown(pointer(&event)));
        }
    };
    let wheeled = move |event: WheelEvent| {
        let pixels = event.delta_y() * if event.delta_mode() == WheelEvent::DOM_DELTA_PIXEL { 1.0 } else { 30.0 };
        sender.send_for(&event, Message::Wheel { at: position(&event), pixels, modifiers: modifiers(&event) });
    };
    let label = t!("Graph. Arrow keys move between vertices. Press the question mark for all keys.");
    let layers = vec![
        group(move || painting.read().0.cut.0.clone()),
        view! { <Layer painting pieces=|painting| &painting.plain_edges /> }.into_any(),
        group(move || painting.read().0.stressed_edges.0.clone()),
        view! { <Layer painting pieces=|painting| &painting.plain_vertices /> }.into_any(),
        group(move || painting.read().0.stressed_vertices.0.clone()),
        group(move || painting.read().0.labels.0.clone()),
    ];
    view! {
        <div
            class=move || canvas.read().class.to_owned()
            node_ref=surface
            on:pointerdown=pressed
            on:pointermove=move |event| sender.send(Message::PointerMove(pointer(&event)))
            on:pointerup=move |event| sender.send(Message::PointerUp(pointer(&event)))
            on:pointercancel=move |_| sender.send(Message::PointerCancel)
            on:pointerleave=move |_| sender.send(Message::PointerLeave)
            on:wheel=wheeled
            on:dblclick=move |event| sender.send(Message::DoubleClick(position(&event)))
            on:contextmenu=move |event| {
                event.prevent_default();
                sender.send(Message::ContextMenu(position(&event)));
            }
        >
            <svg
                id="canvas"
                tabindex="0"
                role="application"
                aria-label=label
                style:transform=move || canvas.read().transform.clone()
            >
                <g class="ground">
                    {large(|canvas| &canvas.drawing.land)}
                    <g class=move || canvas.read().drawing.backdrop_class.to_owned()>{large(|canvas| &canvas.drawing.backdrop)}</g>
                </g>
                <g class="overlay">{group(move || canvas.read().glow.0.clone())}</g>
                <g aria-hidden="true" class=move || painting.read().0.class.to_owned()>{layers}</g>
                <g class="overlay" aria-hidden="true">{group(move || canvas.read().top.0.clone())}</g>
            </svg>
        </div>
    }
}

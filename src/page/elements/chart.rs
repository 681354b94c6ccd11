//! A chart's picture, and the pointer over it.

use std::cell::Cell;
use std::rc::Rc;
use std::sync::Arc;

use super::element::{Content, Element, div, element};
use super::states::{Hover, WidgetStates};
use super::target::Target;
use crate::controls::{Input, Shared};
use crate::page::model::cached::Cached;
use crate::page::state::Control;
use crate::render::charts::{Picture, WIDTH};

#[derive(Default)]
struct State {
    /// Whether the pointer went down on this chart, and is still down.
    is_held: Cell<bool>,
    hover: Hover,
    svg: Cached<Shared<Picture>, Element>,
}

pub fn chart(widget: &Control, picture: &Arc<Picture>, is_draggable: bool, states: &mut WidgetStates) -> Element {
    let state: Rc<State> = states.of(widget);
    let svg = state.svg.get(Shared(picture.clone()), || {
        element("svg", "")
            .role("img")
            .attr("data-chart", widget.id())
            // An exported picture has this as its caption.
            .attr("data-title", widget.kind().name())
            .label(&picture.summary)
            .attr("viewBox", &format!("0 0 {} {}", WIDTH as u32, picture.height as u32))
            .holding(Content::Markup(picture.markup()))
    });
    let on_pointer = |is_start: bool| {
        let (widget, picture, state) = (widget.clone(), picture.clone(), state.clone());
        move |target: &dyn Target| {
            let at = target.pointer(WIDTH);
            state.is_held.set(is_start || (state.is_held.get() && target.is_pointer_down()));
            if !is_draggable {
                let key = picture.target_near(at);
                state.hover.report(key, &widget, target);
                if is_start && let Some(key) = key {
                    target.give(&widget, Input::Pick(key));
                }
            } else if state.is_held.get() {
                target.capture_pointer();
                target.give(&widget, Input::Drag { at, is_start });
            }
        }
    };
    let holder = div("")
        .class(if is_draggable { "chart draggable" } else { "chart" })
        .on("pointerdown", on_pointer(true))
        .on("pointermove", on_pointer(false));
    let widget = widget.clone();
    holder.on("pointerleave", move |target| state.hover.report(None, &widget, target)).child(svg)
}

//! Charts: plain functions from data to a picture, and the one view that shows a picture.

pub mod bands;
pub mod layers;
pub mod lengths;
pub mod lines;
mod plot;
pub mod profile;
pub mod staircase;
pub mod windows;

use std::sync::Arc;

use leptos::prelude::*;
use pathlens::layout::Point;
use web_sys::{Element, PointerEvent};

use crate::browser::pointer_in;
use crate::controls::{Action, Getter, Handler, Link, Reader, section};
use crate::markup::Markup;
pub use plot::{Plot, tick_label};

/// Every picture is this wide, and is scaled to its column.
pub const WIDTH: f64 = 380.0;

#[derive(Clone, Default, PartialEq)]
pub struct Picture {
    pub markup: Markup,
    pub height: f64,
    /// What it shows, for those who cannot see it.
    pub summary: String,
    /// Points that stand for a link's keys.
    pub targets: Vec<(Point, u32)>,
    /// Whether a target stands for its whole row.
    pub in_rows: bool,
}

impl Picture {
    fn target_near(&self, at: Point) -> Option<u32> {
        let distance = |target: Point| if self.in_rows { (target.y - at.y).abs() } else { (target - at).length() };
        let near = self.targets.iter().map(|&(target, key)| (distance(target), key)).filter(|near| near.0 < 40.0);
        near.min_by(|first, second| first.0.total_cmp(&second.0)).map(|near| near.1)
    }
}

pub struct Chart {
    title: Getter<String>,
    picture: Getter<Option<Picture>>,
    link: Option<Link>,
    on_drag: Option<Action<Drag>>,
    over: Vec<AnyView>,
    under: Vec<AnyView>,
}

/// A pointer held down on a chart, in the picture's units.
#[derive(Clone, Copy)]
pub struct Drag {
    pub at: Point,
    pub is_start: bool,
}

impl Chart {
    /// The chart hides itself while there is no picture.
    pub fn new(title: impl Reader<String>, picture: impl Reader<Option<Picture>>) -> Self {
        Self {
            title: Arc::new(title),
            picture: Arc::new(picture),
            link: None,
            on_drag: None,
            over: vec![],
            under: vec![],
        }
    }

    pub fn linked(self, link: Link) -> Self {
        Self { link: Some(link), ..self }
    }

    pub fn draggable(self, on_drag: impl Handler<Drag>) -> Self {
        Self { on_drag: Some(Arc::new(on_drag)), ..self }
    }

    /// Controls laid over the picture.
    pub fn overlaid(self, over: AnyView) -> Self {
        Self { over: vec![over], ..self }
    }

    pub fn followed_by(self, under: Vec<AnyView>) -> Self {
        Self { under, ..self }
    }

    pub fn view(self) -> AnyView {
        let Self { title, picture, link, on_drag, over, mut under } = self;
        let picture = Memo::new(move |_| picture());
        let read = move |part: fn(&Picture) -> String| picture.read().as_ref().map(part).unwrap_or_default();
        let class = if on_drag.is_some() { "chart draggable" } else { "chart" };
        let is_held = StoredValue::new(false);
        let pointed: Action<PointerEvent> = Arc::new(move |event| {
            let holder: Element =
                wasm_bindgen::JsCast::unchecked_into(event.current_target().expect("an event being handled"));
            let at = pointer_in(&holder, &event) * (WIDTH / f64::from(holder.client_width()));
            let (is_start, target) = (
                event.type_() == "pointerdown",
                picture.read_untracked().as_ref().and_then(|picture| picture.target_near(at)),
            );
            is_held.set_value(is_start || (is_held.get_value() && event.buttons() != 0));
            if let Some(link) = link {
                link.hover(target);
                target.filter(|_| is_start).into_iter().for_each(|key| link.pick(key));
            }
            if let Some(on_drag) = on_drag.as_ref().filter(|_| is_held.get_value()) {
                _ = holder.set_pointer_capture(event.pointer_id());
                on_drag(Drag { at, is_start });
            }
        });
        let (pressed, export_title) = (pointed.clone(), title.clone());
        let figure = view! {
            <div class=class on:pointerdown=move |event| pressed(event) on:pointermove=move |event| pointed(event) on:pointerleave=move |_| link.into_iter().for_each(|link| link.hover(None))>
                <svg
                    role="img"
                    data-chart=move || export_title()
                    aria-label=move || read(|picture| picture.summary.clone())
                    viewBox=move || format!("0 0 {} {}", WIDTH as u32, picture.read().as_ref().map_or(0, |picture| picture.height as u32))
                    inner_html=move || read(|picture| picture.markup.0.clone())
                ></svg>
                {over}
            </div>
        };
        under.insert(0, figure.into_any());
        section(move || title(), move || picture.read().is_some(), under)
    }
}

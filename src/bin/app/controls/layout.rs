//! Boxes, text, and parts of a view that come and go.

use std::sync::Arc;

use leptos::prelude::*;

use super::{Getter, Reader};

pub fn block(class: &'static str, children: Vec<AnyView>) -> AnyView {
    view! { <div class=class>{children}</div> }.into_any()
}

pub fn text(class: &'static str, text: impl Into<String>) -> AnyView {
    fn build(class: &'static str, text: String) -> AnyView {
        view! { <span class=class>{text}</span> }.into_any()
    }
    build(class, text.into())
}

/// A paragraph that follows `text`, and takes no room while that is empty.
pub fn live_text(class: &'static str, text: impl Reader<String>) -> AnyView {
    fn build(class: &'static str, text: Getter<String>) -> AnyView {
        let text = Memo::new(move |_| text());
        view! { <p class=class hidden=move || text.read().is_empty()>{move || text.get()}</p> }.into_any()
    }
    build(class, Arc::new(text))
}

/// A view that is brought up to date, in place, whenever what it reads changes.
pub fn dynamic(children: impl Reader<Vec<AnyView>>) -> AnyView {
    fn build(children: Getter<Vec<AnyView>>) -> AnyView {
        (move || children()).into_any()
    }
    build(Arc::new(children))
}

/// A view that is built afresh, with state of its own, each time `key` changes; and absent while that is `None`.
pub fn keyed(key: impl Reader<Option<u32>>, child: impl Reader<AnyView>) -> AnyView {
    fn build(key: Getter<Option<u32>>, child: Getter<AnyView>) -> AnyView {
        let key = Memo::new(move |_| key());
        view! { <For each=move || key.get() key=|key| *key children=move |_| untrack(|| child()) /> }.into_any()
    }
    build(Arc::new(key), Arc::new(child))
}

pub fn shown_if(shown: impl Reader<bool>, child: impl Reader<AnyView>) -> AnyView {
    keyed(move || shown().then_some(0), child)
}

pub fn section(title: impl Reader<String>, shown: impl Reader<bool>, children: Vec<AnyView>) -> AnyView {
    fn build(title: Getter<String>, shown: Getter<bool>, children: Vec<AnyView>) -> AnyView {
        view! { <section hidden=move || !shown()><h3>{move || title()}</h3>{children}</section> }.into_any()
    }
    build(Arc::new(title), Arc::new(shown), children)
}

/// A section that folds away. Its content exists, and asks its questions, only while it is open.
pub fn disclosure(title: &'static str, open: bool, child: impl Reader<AnyView>) -> AnyView {
    fn build(title: &'static str, open: bool, child: Getter<AnyView>) -> AnyView {
        let is_open = RwSignal::new(open);
        let toggled = move |event: web_sys::Event| {
            _ = is_open.try_set(event_target::<web_sys::Element>(&event).has_attribute("open"))
        };
        let content = shown_if(move || is_open.get(), move || child());
        view! { <details open=open on:toggle=toggled><summary>{title}</summary>{content}</details> }.into_any()
    }
    build(title, open, Arc::new(child))
}

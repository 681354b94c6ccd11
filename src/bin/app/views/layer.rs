//! A group of many elements that is patched, not replaced, so that a new answer touches only what it changes.

use leptos::prelude::*;
use pathlens::controls::Shared;
use pathlens::render::{Painting, Piece};
use wasm_bindgen::JsCast;
use web_sys::Element;

/// `pieces` gives the group's children.
#[component]
pub fn Layer(painting: Memo<Shared<Painting>>, pieces: fn(&Painting) -> &[Piece]) -> impl IntoView {
    let group = NodeRef::<leptos::svg::G>::new();
    Effect::new(move |shown: Option<Shared<Painting>>| {
        let Some(group) = group.get() else { return Shared::default() };
        let painting = painting.get();
        patch(&group, pieces(&shown.unwrap_or_default().0), pieces(&painting.0));
        painting
    });
    view! { <g node_ref=group></g> }
}

fn patch(group: &Element, shown: &[Piece], pieces: &[Piece]) {
    let changed: Vec<_> = shown.iter().zip(pieces).zip(0..).filter(|((old, new), _)| old != new).collect();
    let reshaped = changed.iter().filter(|((old, new), _)| old.rest != new.rest).count();
    if shown.len() != pieces.len() || reshaped > 20 + pieces.len() / 4 {
        return group.set_inner_html(&Piece::markup(pieces));
    }
    let children = group.child_nodes();
    let targets: Vec<_> = changed.into_iter().filter_map(|(pair, index)| Some((pair, children.get(index)?))).collect();
    for ((old, new), child) in targets {
        let child = child.unchecked_into::<Element>();
        if old.rest == new.rest {
            _ = child.set_attribute("class", &new.style.class());
        } else {
            child.set_outer_html(&Piece::markup(std::slice::from_ref(new)));
        }
    }
}

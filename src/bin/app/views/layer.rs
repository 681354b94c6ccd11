//! A group of many elements that is patched, not replaced, so that a new answer touches only what it changes.

use leptos::prelude::*;
use pathlens::controls::Shared;
use pathlens::render::Painting;
use wasm_bindgen::JsCast;
use web_sys::Element;

/// `pieces` gives the markup of each child.
#[component]
pub fn Layer(painting: Memo<Shared<Painting>>, pieces: fn(&Painting) -> &[String]) -> impl IntoView {
    let group = NodeRef::<leptos::svg::G>::new();
    Effect::new(move |shown: Option<Shared<Painting>>| {
        let Some(group) = group.get() else { return Shared::default() };
        let painting = painting.get();
        patch(&group, pieces(&shown.unwrap_or_default().0), pieces(&painting.0));
        painting
    });
    view! { <g node_ref=group></g> }
}

/// A piece's class, and all that follows it.
fn split(piece: &str) -> (&str, &str) {
    piece.split_once('"').and_then(|(_, rest)| rest.split_once('"')).unwrap_or_default()
}

fn patch(group: &Element, shown: &[String], pieces: &[String]) {
    let changed: Vec<_> = shown.iter().zip(pieces).zip(0..).filter(|((old, new), _)| old != new).collect();
    let reshaped = changed.iter().filter(|((old, new), _)| split(old).1 != split(new).1).count();
    if shown.len() != pieces.len() || reshaped > 20 + pieces.len() / 4 {
        return group.set_inner_html(&pieces.concat());
    }
    let children = group.child_nodes();
    let targets: Vec<_> = changed.into_iter().filter_map(|(pair, index)| Some((pair, children.get(index)?))).collect();
    for ((old, new), child) in targets {
        let child = child.unchecked_into::<Element>();
        let (class, rest) = split(new);
        if rest == split(old).1 {
            _ = child.set_attribute("class", class);
        } else {
            child.set_outer_html(new);
        }
    }
}

//! A group of many elements that is patched, not replaced, so that a new answer touches only what it changes.

use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::Element;

use crate::controls::Reader;

/// Stands in for an element that is drawn in a higher layer, so that the others keep their places.
pub const PLACEHOLDER: &str = "<g class=\"\"/>";

/// `pieces` gives the markup of each child. Each starts with its class, as all of [`Markup`](crate::markup::Markup)'s do.
pub fn view(pieces: impl Reader<Vec<String>>) -> AnyView {
    let group = NodeRef::<leptos::svg::G>::new();
    Effect::new(move |shown: Option<Vec<String>>| {
        let Some(group) = group.get() else { return vec![] };
        let pieces = pieces();
        patch(&group, &shown.unwrap_or_default(), &pieces);
        pieces
    });
    view! { <g node_ref=group></g> }.into_any()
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
        let (child, (class, rest)) = (child.unchecked_into::<Element>(), split(new));
        if rest == split(old).1 {
            _ = child.set_attribute("class", class);
        } else {
            child.set_outer_html(new);
        }
    }
}

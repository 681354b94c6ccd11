//! Changes the browser's elements to match the library's, and touches only what differs.
//!
//! Leptos can do this too, but it compiles code for each shape of view, which makes the download much larger.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::Rc;

use gloo::events::{EventListener, EventListenerOptions};
use gloo::file::{Blob, ObjectUrl};
use leptos::prelude::document;
use pathlens::page::elements::{Content, Element};
use wasm_bindgen::JsCast;
use web_sys::{Event, HtmlElement, Node};

use super::target::BrowserTarget;
use crate::sender::Sender;

/// A node on the page.
pub struct Shown {
    node: Node,
    /// What the node was last patched to. Its listeners share this, so they always act on the newest screen.
    element: Rc<RefCell<Element>>,
    children: Vec<Shown>,
    listeners: Vec<EventListener>,
    /// An image's address works until this is dropped.
    image: Option<ObjectUrl>,
}

/// Makes `shown`, which are children of `parent`, match `elements`. Any other children of `parent` are left alone.
pub fn patch_children(parent: &Node, shown: &mut Vec<Shown>, elements: &[Element], sender: Sender) {
    let is_in_order = shown.len() == elements.len() && shown.iter().zip(elements).all(|(old, new)| old.can_show(new));
    let is_new = if is_in_order { vec![] } else { arrange(parent, shown, elements) };
    for (place, (child, element)) in shown.iter_mut().zip(elements).enumerate() {
        child.patch(element, is_new.get(place) == Some(&true), sender);
    }
}

/// Gives each element a node, in their order. Returns which of the nodes are new, and so still empty.
fn arrange(parent: &Node, shown: &mut Vec<Shown>, elements: &[Element]) -> Vec<bool> {
    let mut unused: VecDeque<_> = shown.drain(..).enumerate().collect();
    let mut old_places = vec![];
    for element in elements {
        let found = unused.iter().position(|(_, old)| old.can_show(element)).and_then(|index| unused.remove(index));
        let (old_place, kept) = found.unzip();
        old_places.push(old_place);
        shown.push(kept.unwrap_or_else(|| Shown::new(element)));
    }
    for (_, old) in unused {
        _ = parent.remove_child(&old.node);
    }
    // A node that is moved loses the focus, so those that are still in order stay where they are.
    let mut next = None;
    let mut next_old_place = usize::MAX;
    for (child, old_place) in shown.iter().zip(&old_places).rev() {
        match *old_place {
            Some(place) if place < next_old_place => next_old_place = place,
            _ => _ = parent.insert_before(&child.node, next),
        }
        next = Some(&child.node);
    }
    old_places.iter().map(Option::is_none).collect()
}

impl Shown {
    fn new(element: &Element) -> Self {
        let tag = element.tag();
        let node = match (element.content(), tag) {
            (Content::Text(_), _) => Ok(document().create_text_node("").unchecked_into()),
            (_, "svg" | "path") => document().create_element_ns(Some("http://www.w3.org/2000/svg"), tag),
            _ => document().create_element(tag),
        };
        Self {
            node: node.expect("a valid tag").into(),
            element: Rc::new(RefCell::new(element.clone())),
            children: vec![],
            listeners: vec![],
            image: None,
        }
    }

    fn can_show(&self, element: &Element) -> bool {
        element.replaces(&self.element.borrow())
    }

    fn patch(&mut self, element: &Element, is_new: bool, sender: Sender) {
        let before = self.element.replace(element.clone());
        let old = if is_new { None } else { Some(&before) };
        if old == Some(element) {
            return;
        }
        let node: &HtmlElement = self.node.unchecked_ref();
        patch_attributes(node, old, element);
        if old.is_none_or(|old| !old.events().eq(element.events())) {
            self.listeners = element.events().map(|name| self.listen(name, sender)).collect();
        }
        match element.content() {
            Content::Children(children) => patch_children(node, &mut self.children, children, sender),
            content if old.map(Element::content) == Some(content) => {}
            Content::Text(text) => node.set_text_content(Some(text)),
            Content::Markup(markup) => node.set_inner_html(markup),
            Content::Image(svg) => {
                let address = self.image.insert(Blob::new_with_options(svg.as_str(), Some("image/svg+xml")).into());
                _ = node.set_attribute("src", address);
            }
        }
        element.finish_update(old, &BrowserTarget { node, event: None, sender });
    }

    fn listen(&self, name: &'static str, sender: Sender) -> EventListener {
        let node: HtmlElement = self.node.clone().unchecked_into();
        let element = self.element.clone();
        let handler: Box<dyn FnMut(&Event)> = Box::new(move |event| {
            let element = element.borrow().clone();
            element.handle(name, &BrowserTarget { node: &node, event: Some(event), sender });
        });
        EventListener::new_with_options(&self.node, name, EventListenerOptions::enable_prevent_default(), handler)
    }
}

fn patch_attributes(node: &HtmlElement, old: Option<&Element>, new: &Element) {
    let old_attributes = old.map_or(&[][..], Element::attributes);
    if old_attributes == new.attributes() {
        return;
    }
    for (name, _) in old_attributes {
        if new.attribute(name).is_none() {
            set_attribute(node, name, None);
        }
    }
    for (name, value) in new.attributes() {
        if old.and_then(|old| old.attribute(name)) != Some(value) {
            set_attribute(node, name, Some(value));
        }
    }
}

/// The Content-Security-Policy forbids the `style` attribute, so styles are set one property at a time.
fn set_attribute(node: &HtmlElement, name: &str, value: Option<&str>) {
    _ = match (name.strip_prefix("style:"), value) {
        (Some(property), value) => node.style().set_property(property, value.unwrap_or_default()),
        (None, Some(value)) => node.set_attribute(name, value),
        (None, None) => node.remove_attribute(name),
    };
}

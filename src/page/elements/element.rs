//! An HTML element as a plain value.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::mem::discriminant;
use std::rc::Rc;

use super::target::Target;

type Listener = Rc<dyn Fn(&dyn Target)>;

/// Cheap to clone. It equals only its own clones, which the app then need not look into.
#[derive(Clone)]
pub struct Element(Rc<Parts>);

#[derive(Clone)]
struct Parts {
    tag: &'static str,
    key: u64,
    attributes: Vec<(&'static str, String)>,
    content: Content,
    listeners: Vec<(&'static str, Listener)>,
    /// A hash of what the listener depends on, and the listener.
    on_update: Option<(u64, Listener)>,
}

#[derive(Clone, PartialEq)]
pub enum Content {
    Children(Vec<Element>),
    /// The element is a text node. This and attributes are the only places for a user's text.
    Text(String),
    /// HTML or SVG that this program wrote and escaped.
    Markup(String),
    /// The SVG document that an `img` shows.
    Image(String),
}

/// `class` is part of the element's identity. A class that can change is set with [`Element::class`].
pub(super) fn element(tag: &'static str, class: &str) -> Element {
    let content = Content::Children(vec![]);
    let parts = Parts { tag, key: 0, attributes: vec![], content, listeners: vec![], on_update: None };
    let element = Element(Rc::new(parts));
    if class.is_empty() { element } else { element.class(class).key(class) }
}

pub(super) fn div(class: &str) -> Element {
    element("div", class)
}

pub fn pixels(length: f64) -> String {
    format!("{}px", length.round() as i32)
}

fn hash(value: impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    hasher.finish()
}

impl Element {
    pub fn tag(&self) -> &'static str {
        self.0.tag
    }

    /// A name such as `style:width` stands for one property of the element's style.
    pub fn attributes(&self) -> &[(&'static str, String)] {
        &self.0.attributes
    }

    pub fn attribute(&self, name: &str) -> Option<&str> {
        self.attributes().iter().find(|(known, _)| *known == name).map(|(_, value)| value.as_str())
    }

    pub fn content(&self) -> &Content {
        &self.0.content
    }

    /// Whether this is a newer state of its sibling `old`. It then keeps the browser's element, with the focus and
    /// whatever is typed in it. Siblings that have the same identity are paired in their order.
    pub fn replaces(&self, old: &Self) -> bool {
        self.0.key == old.0.key
            && self.tag() == old.tag()
            && discriminant(self.content()) == discriminant(old.content())
    }

    /// The names of the events that it listens for.
    pub fn events(&self) -> impl Iterator<Item = &'static str> {
        self.0.listeners.iter().map(|&(name, _)| name)
    }

    pub fn handle(&self, event: &str, target: &dyn Target) {
        if let Some((_, listener)) = self.0.listeners.iter().find(|(name, _)| *name == event) {
            listener(target);
        }
    }

    /// Sets what attributes cannot, such as a field's value. Call it once the attributes and children are on the page.
    pub fn finish_update(&self, old: Option<&Self>, target: &dyn Target) {
        let before = old.and_then(|old| old.0.on_update.as_ref()).map(|(source, _)| source);
        if let Some((source, listener)) = &self.0.on_update
            && before != Some(source)
        {
            listener(target);
        }
    }
}

/// Building an element.
impl Element {
    fn parts(&mut self) -> &mut Parts {
        Rc::make_mut(&mut self.0)
    }

    /// Adds `part` to the element's identity.
    pub(super) fn key(mut self, part: impl Hash) -> Self {
        self.parts().key = hash((self.0.key, part));
        self
    }

    pub(super) fn attr(mut self, name: &'static str, value: &str) -> Self {
        self.parts().attributes.push((name, value.to_owned()));
        self
    }

    pub(super) fn optional(self, name: &'static str, value: Option<&str>) -> Self {
        match value {
            Some(value) => self.attr(name, value),
            None => self,
        }
    }

    /// An attribute that is either present or absent, such as `hidden`.
    pub(super) fn flag(self, name: &'static str, is_present: bool) -> Self {
        if is_present { self.attr(name, "") } else { self }
    }

    /// An attribute that is `true` or `false`, as ARIA's are.
    pub(super) fn boolean(self, name: &'static str, value: Option<bool>) -> Self {
        self.optional(name, value.map(|value| if value { "true" } else { "false" }))
    }

    pub(super) fn class(self, class: &str) -> Self {
        if class.is_empty() { self } else { self.attr("class", class) }
    }

    pub(super) fn role(self, role: &str) -> Self {
        self.attr("role", role)
    }

    /// What a screen reader calls the element.
    pub(super) fn label(self, label: &str) -> Self {
        self.attr("aria-label", label)
    }

    pub(super) fn holding(mut self, content: Content) -> Self {
        self.parts().content = content;
        self
    }

    pub(super) fn child(mut self, child: Self) -> Self {
        if let Content::Children(children) = &mut self.parts().content {
            children.push(child);
        }
        self
    }

    pub(super) fn children(self, children: Vec<Self>) -> Self {
        children.into_iter().fold(self, Self::child)
    }

    pub(super) fn text(self, text: &str) -> Self {
        self.child(element("#text", "").holding(Content::Text(text.to_owned())))
    }

    pub(super) fn on(self, event: &'static str, listener: impl Fn(&dyn Target) + 'static) -> Self {
        self.listening(event, Rc::new(listener))
    }

    fn listening(mut self, event: &'static str, listener: Listener) -> Self {
        self.parts().listeners.push((event, listener));
        self
    }

    /// Calls `listener` when the element is new, and whenever `source` changes. In between, a field keeps what is typed.
    pub(super) fn on_update(mut self, source: impl Hash, listener: impl Fn(&dyn Target) + 'static) -> Self {
        self.parts().on_update = Some((hash(source), Rc::new(listener)));
        self
    }

    /// Sets a field's value whenever that changes.
    pub(super) fn value(self, value: &str) -> Self {
        let owned = value.to_owned();
        self.on_update(value, move |field| field.set_value(&owned))
    }
}

impl PartialEq for Element {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

//! A tree of controls, each acting on a state `S`.

use std::borrow::Cow;
use std::sync::Arc;

use super::kind::Kind;
use crate::graph::Decimal;
use crate::layout::Point;

/// What a user did to a widget.
#[derive(Clone, Debug, PartialEq)]
pub enum Input {
    Press,
    Check(bool),
    Text(String),
    /// `None` is an empty field.
    Number(Option<Decimal>),
    Slide(i64),
    /// An option's index, a vertex, or the key of a row or a point.
    Pick(u32),
    Hover(Option<u32>),
    /// A pointer held down on a chart, in the picture's units.
    Drag {
        at: Point,
        is_start: bool,
    },
}

pub type Handler<S> = Arc<dyn Fn(&mut S, Input) + Send + Sync>;

/// Names a control for the code: in the style sheets, in tests, and from one screen to the next. It is the same in every
/// language, and no two controls on a screen share one. Its words are joined by hyphens, as in `remove-criterion-2`.
pub type Id = Cow<'static, str>;

/// Cheap to clone.
pub struct Widget<S>(Arc<Node<S>>);

struct Node<S> {
    /// Empty for a widget that only shows or groups something.
    id: Id,
    kind: Kind,
    children: Vec<Widget<S>>,
    handler: Option<Handler<S>>,
}

impl<S: 'static> Widget<S> {
    pub fn new(id: Id, kind: Kind, children: Vec<Self>, handler: Option<Handler<S>>) -> Self {
        Self(Arc::new(Node { id, kind, children, handler }))
    }

    /// A widget that only holds others.
    pub fn holding(kind: Kind, children: Vec<Self>) -> Self {
        Self::new(Id::default(), kind, children, None)
    }

    /// A widget that only shows something.
    pub fn showing(kind: Kind) -> Self {
        Self::holding(kind, vec![])
    }

    pub fn id(&self) -> &str {
        &self.0.id
    }

    pub fn kind(&self) -> &Kind {
        &self.0.kind
    }

    pub fn children(&self) -> &[Self] {
        &self.0.children
    }

    pub fn handler(&self) -> Option<&Handler<S>> {
        self.0.handler.as_ref()
    }

    /// Visits this widget and all within it, in reading order.
    pub fn visit<'a>(&'a self, visitor: &mut dyn FnMut(&'a Self)) {
        visitor(self);
        for child in self.children() {
            child.visit(visitor);
        }
    }

    /// Returns the same widgets, with handlers that act on a larger state.
    pub fn lift<Outer: 'static>(&self, lift: &dyn Fn(Handler<S>) -> Handler<Outer>) -> Widget<Outer> {
        let children = self.children().iter().map(|child| child.lift(lift)).collect();
        Widget::new(self.0.id.clone(), self.kind().clone(), children, self.handler().cloned().map(lift))
    }
}

impl<S> Clone for Widget<S> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<S: 'static> Default for Widget<S> {
    fn default() -> Self {
        Self::showing(Kind::Nothing)
    }
}

/// Handlers cannot be compared, so a widget equals only its own clones.
impl<S> PartialEq for Widget<S> {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

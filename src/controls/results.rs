//! Charts and tables of results, and what makes them highlight together.

use std::sync::Arc;

use super::kind::{Kind, Shared};
use super::layout::section;
use super::rows::Rows;
use super::widget::{Handler, Id, Input, Widget};
use crate::render::charts::{Marked, Picture};

/// Which keys stand out, and what pointing at one or picking it does.
pub struct Link<S> {
    pub marked: Marked,
    pub handler: Handler<S>,
}

impl<S: 'static> Link<S> {
    pub fn new(
        marked: Marked,
        hover: impl Fn(&mut S, Option<u32>) + Send + Sync + 'static,
        pick: impl Fn(&mut S, u32) + Send + Sync + 'static,
    ) -> Self {
        let handler = move |state: &mut S, input| match input {
            Input::Hover(key) => hover(state, key),
            Input::Pick(key) => pick(state, key),
            _ => {}
        };
        Self { marked, handler: Arc::new(handler) }
    }
}

/// A table under its title; nothing while it has no rows.
pub fn result_table<S: 'static>(
    id: &'static str,
    title: String,
    link: Option<&Link<S>>,
    rows: Option<Rows>,
) -> Widget<S> {
    let Some(rows) = rows.filter(|rows| rows.count > 0) else { return Widget::default() };
    let kind = Kind::Table { title: title.clone(), rows: Shared(Arc::new(rows)), marked: link.map(|link| link.marked) };
    section(title, vec![Widget::new(Id::from(id), kind, vec![], link.map(|link| link.handler.clone()))])
}

/// A picture under its title, with what goes with it.
pub struct Chart<S> {
    pub handler: Option<Handler<S>>,
    /// Whether the handler hears [`Input::Drag`].
    pub is_draggable: bool,
    /// Controls laid over the picture.
    pub over: Vec<Widget<S>>,
    pub under: Vec<Widget<S>>,
}

impl<S: 'static> Chart<S> {
    pub fn plain() -> Self {
        Self { handler: None, is_draggable: false, over: vec![], under: vec![] }
    }

    pub fn linked(link: &Link<S>) -> Self {
        Self { handler: Some(link.handler.clone()), ..Self::plain() }
    }

    pub fn draggable(handler: Handler<S>) -> Self {
        Self { handler: Some(handler), is_draggable: true, ..Self::plain() }
    }

    pub fn followed_by(self, under: Vec<Widget<S>>) -> Self {
        Self { under, ..self }
    }

    /// Nothing while there is no picture.
    pub fn showing(self, id: impl Into<Id>, title: String, picture: Option<Picture>) -> Widget<S> {
        let Self { handler, is_draggable, over, mut under } = self;
        let Some(picture) = picture else { return Widget::default() };
        let kind = Kind::Chart { title: title.clone(), picture: Arc::new(picture), is_draggable };
        under.insert(0, Widget::new(id.into(), kind, over, handler));
        section(title, under)
    }
}

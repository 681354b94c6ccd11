//! What widgets remember that is no concern of the page, such as the text that a list is being searched for.

use std::any::Any;
use std::cell::Cell;
use std::rc::Rc;

use super::target::Target;
use crate::controls::Input;
use crate::page::state::Control;

/// A widget's state is found by its id. It is dropped when the widget leaves the screen.
#[derive(Default)]
pub struct WidgetStates {
    panel_key: Option<u32>,
    previous: Vec<(String, Rc<dyn Any>)>,
    current: Vec<(String, Rc<dyn Any>)>,
}

impl WidgetStates {
    /// Begins a new screen. Another problem or document starts with fresh states.
    pub(super) fn begin(&mut self, panel_key: Option<u32>) {
        self.previous = std::mem::take(&mut self.current);
        if self.panel_key != panel_key {
            self.previous.clear();
        }
        self.panel_key = panel_key;
    }

    pub(super) fn of<State: Default + 'static>(&mut self, widget: &Control) -> Rc<State> {
        let kept = self.previous.iter().find(|(id, _)| id == widget.id());
        let state: Rc<State> = kept.and_then(|(_, state)| state.clone().downcast().ok()).unwrap_or_default();
        self.current.push((widget.id().to_owned(), state.clone()));
        state
    }
}

/// The key that a widget last reported as pointed at.
#[derive(Default)]
pub struct Hover(Cell<Option<u32>>);

impl Hover {
    /// Reports only a change, because each report makes the page present its panel again.
    pub fn report(&self, key: Option<u32>, widget: &Control, target: &dyn Target) {
        if self.0.replace(key) != key {
            target.give(widget, Input::Hover(key));
        }
    }
}

//! What an element's listeners can ask of the browser.

use crate::controls::Input;
use crate::layout::Point;
use crate::page::message::{Key, Message};
use crate::page::state::Control;

/// The element that listens, together with the event that it heard.
pub trait Target {
    /// Returns whether the page consumed the event. If it did, the browser's default action is prevented.
    fn send(&self, message: Message) -> bool;
    /// Asks for new elements, after a widget has changed a state of its own.
    fn redraw(&self);

    fn prevent_default(&self);
    fn stop_propagation(&self);
    /// Whether the event began at something inside this element.
    fn is_from_child(&self) -> bool;
    fn key(&self) -> Key;
    fn pasted_text(&self) -> String;
    /// Where the pointer is, from the top left corner, if the element were scaled to this width.
    fn pointer(&self, width: f64) -> Point;
    fn is_pointer_down(&self) -> bool;
    fn capture_pointer(&self);

    fn matches(&self, selector: &str) -> bool;
    fn scroll_top(&self) -> f64;
    fn value(&self) -> String;
    fn set_value(&self, value: &str);
    fn set_checked(&self, is_checked: bool);
    /// Marks a field as invalid for this reason. An empty reason makes it valid.
    fn set_invalid(&self, reason: &str);
    fn select_text(&self);

    fn focus(&self, selector: &str);
    /// Scrolls a list to the option with this id.
    fn scroll_to_option(&self, id: &str);
    /// Closes the menu, and returns the focus to where it was before.
    fn close_menu(&self);
}

impl dyn Target + '_ {
    /// Gives `input` to the widget's handler, if it has one.
    pub(super) fn give(&self, widget: &Control, input: Input) {
        if let Some(handler) = widget.handler() {
            self.send(Message::Control(handler.clone(), input));
        }
    }
}

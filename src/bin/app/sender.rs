//! The way from an event to the page.

use std::rc::Rc;

use leptos::prelude::*;
use pathlens::page::Message;
use web_sys::Event;

type Receiver = Rc<dyn Fn(Message, Option<&Event>) -> bool>;

#[derive(Clone, Copy)]
pub struct Sender {
    receiver: StoredValue<Option<Receiver>, LocalStorage>,
    changed: Trigger,
}

impl Sender {
    /// Notifying `changed` must show the screen again.
    pub fn new(changed: Trigger) -> Self {
        Self { receiver: StoredValue::new_local(None), changed }
    }

    pub fn redraw(self) {
        self.changed.notify();
    }

    pub fn connect(self, receiver: impl Fn(Message, Option<&Event>) -> bool + 'static) {
        self.receiver.set_value(Some(Rc::new(receiver)));
    }

    pub fn send(self, message: Message) {
        self.deliver(message, None);
    }

    /// Returns whether the page consumed `event`, whose default is then prevented.
    pub fn send_for(self, event: &Event, message: Message) -> bool {
        self.deliver(message, Some(event))
    }

    fn deliver(self, message: Message, event: Option<&Event>) -> bool {
        self.receiver.get_value().is_some_and(|receive| receive(message, event))
    }
}

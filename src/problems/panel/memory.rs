//! What a panel remembers outside the document, such as the chosen path and which sections are open.

use std::any::Any;
use std::cell::RefCell;
use std::marker::PhantomData;

use crate::graph::{Decimal, EdgeId};

/// The weight that a gauge or a handle has been dragged to.
pub const TRIAL: Slot<Option<(EdgeId, Decimal)>> = Slot::new("trial-weight");

/// The id under which a `T` is remembered. No two slots of a panel share one, and a disclosure uses its own id.
pub struct Slot<T>(&'static str, PhantomData<fn(T)>);

impl<T> Slot<T> {
    pub const fn new(id: &'static str) -> Self {
        Self(id, PhantomData)
    }
}

impl<T> Clone for Slot<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Slot<T> {}

struct Entry {
    id: &'static str,
    subject: Vec<u8>,
    value: Option<Box<dyn Any>>,
}

#[derive(Default)]
pub struct Memory(RefCell<Vec<Entry>>);

impl Memory {
    /// What the slot holds, until another panel or document is shown.
    pub fn recall<T: Clone + Default + 'static>(&self, slot: Slot<T>) -> T {
        let entries = self.0.borrow();
        let kept = entries.iter().find(|entry| entry.id == slot.0).and_then(|entry| entry.value.as_ref());
        kept.and_then(|kept| kept.downcast_ref::<T>()).cloned().unwrap_or_default()
    }

    /// As [`Self::recall`], but the slot is emptied whenever `subject` changes, such as the question that a choice
    /// was made for.
    pub fn recall_about<T: Clone + Default + 'static>(&self, slot: Slot<T>, subject: &[u8]) -> T {
        self.with_entry(slot.0, &mut |entry| {
            if entry.subject != subject {
                entry.subject = subject.to_vec();
                entry.value = None;
            }
        });
        self.recall(slot)
    }

    pub fn store<T: 'static>(&self, slot: Slot<T>, value: T) {
        let mut value = Some(Box::new(value) as Box<dyn Any>);
        self.with_entry(slot.0, &mut |entry| entry.value = value.take());
    }

    fn with_entry(&self, id: &'static str, act: &mut dyn FnMut(&mut Entry)) {
        let mut entries = self.0.borrow_mut();
        let place = entries.iter().position(|entry| entry.id == id).unwrap_or_else(|| {
            entries.push(Entry { id, subject: vec![], value: None });
            entries.len() - 1
        });
        act(&mut entries[place]);
    }
}

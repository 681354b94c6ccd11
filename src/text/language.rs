//! The language that messages are given in. It is English unless a program sets another, and the command line never does.

use std::cell::RefCell;

use super::Message;

pub trait Language {
    /// The translation of `message`, in the plural form that suits `count`. `None` falls back to English.
    fn translate(&self, message: Message, count: Option<u64>) -> Option<String>;
}

thread_local! {
    static CURRENT: RefCell<Option<Box<dyn Language>>> = const { RefCell::new(None) };
}

/// Sets the language of this thread. `None` is English.
pub fn set_language(language: Option<Box<dyn Language>>) {
    CURRENT.set(language);
}

pub(super) fn translate(message: Message, count: Option<u64>) -> Option<String> {
    CURRENT.with_borrow(|language| language.as_ref()?.translate(message, count))
}

//! How a message becomes text: it is translated, and then its arguments are put into it.

use std::borrow::Cow;
use std::cell::RefCell;
use std::fmt::{Display, Write};

use super::numbers::group_thousands;
use super::rich::{Argument, Rich, Value};
use super::template::split;

/// A message that is not yet translated. It is one string, as in gettext's MO files, so that passing it takes little
/// code: the context and U+0004 if there is a context, the English, and then U+0000 and the plural if there is one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Message(&'static str);

impl Message {
    /// Only the macros call this, because the catalogue is extracted from their uses.
    pub const fn from_key(key: &'static str) -> Self {
        Self(key)
    }

    /// The English form that suits `count`.
    pub fn english(self, count: Option<u64>) -> &'static str {
        let forms = self.0.split_once('\u{4}').map_or(self.0, |(_, forms)| forms);
        let (singular, plural) = forms.split_once('\0').unwrap_or((forms, forms));
        if count.is_none_or(|count| count == 1) { singular } else { plural }
    }

    /// A message with no arguments, in the current language.
    #[inline(never)]
    pub fn text(self) -> String {
        self.template(None).into_owned()
    }

    fn template(self, count: Option<u64>) -> Cow<'static, str> {
        translate(self, count).map_or(Cow::Borrowed(self.english(count)), Cow::Owned)
    }

    /// `names` has the name of each of the `values`, with a space after each.
    #[inline(never)]
    pub fn fill(self, count: Option<u64>, names: &str, values: &[&dyn Display]) -> String {
        self.walk(count, names, &mut |index, text| _ = write!(text, "{}", values[index]))
    }

    /// As [`Self::fill`], with values that need not be text.
    #[inline(never)]
    pub fn fill_rich<R: Rich>(self, count: Option<u64>, names: &str, values: &[&dyn Argument<R>]) -> R {
        let mut whole = R::default();
        let last_words = self.walk(count, names, &mut |index, words| match values[index].value() {
            Value::Text(text) => words.push_str(text),
            Value::Item(item) => {
                whole.push_words(&std::mem::take(words));
                whole.push_item(item);
            }
        });
        whole.push_words(&last_words);
        whole
    }

    /// Collects the words. At each argument it calls `insert` with the argument's index and the words so far.
    fn walk(self, count: Option<u64>, names: &str, insert: &mut dyn FnMut(usize, &mut String)) -> String {
        let mut text = String::new();
        split(&self.template(count), &mut |words, name| {
            text.push_str(words);
            let Some(name) = name else { return };
            match (names.split_terminator(' ').position(|known| known == name), count) {
                (Some(index), _) => insert(index, &mut text),
                (None, Some(count)) if name == "count" => text.push_str(&group_thousands(count)),
                // A faulty translation shows its fault, and the page goes on.
                (None, _) => text.extend(["{", name, "}"]),
            }
        });
        text
    }
}

pub trait Language {
    /// The translation of `message`, in the plural form that suits `count`. `None` falls back to English.
    fn translate(&self, message: Message, count: Option<u64>) -> Option<String>;
}

thread_local! {
    static CURRENT: RefCell<Option<Box<dyn Language>>> = const { RefCell::new(None) };
}

/// Sets the language of this thread. `None` is English, which the command line never changes.
pub fn set_language(language: Option<Box<dyn Language>>) {
    CURRENT.set(language);
}

fn translate(message: Message, count: Option<u64>) -> Option<String> {
    CURRENT.with_borrow(|language| language.as_ref()?.translate(message, count))
}

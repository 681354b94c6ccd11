//! A sentence of controls that takes several lines.

use super::reaction::Control;
use crate::controls::line;
use crate::text::{Argument, Rich, Value};

/// `rich!` builds it from one message, and starts a new line at each line break in the message.
#[derive(Default)]
pub struct Lines {
    finished: Vec<Control>,
    current: Vec<Control>,
}

impl Lines {
    pub fn into_controls(mut self) -> Vec<Control> {
        self.finish_line();
        self.finished
    }

    fn finish_line(&mut self) {
        self.finished.push(line(std::mem::take(&mut self.current)));
    }
}

impl Rich for Lines {
    type Item = Control;

    fn push_words(&mut self, words: &str) {
        for (index, part) in words.split('\n').enumerate() {
            if index > 0 {
                self.finish_line();
            }
            self.current.push_words(part);
        }
    }

    fn push_item(&mut self, control: Control) {
        self.current.push(control);
    }
}

impl Argument<Lines> for Control {
    fn value(&self) -> Value<'_, Control> {
        Value::Item(self.clone())
    }
}

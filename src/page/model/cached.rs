//! A derived value that is worked out again only when what it comes from changes.

use std::cell::RefCell;

pub struct Cached<Key, Value>(RefCell<Option<(Key, Value)>>);

impl<Key, Value> Default for Cached<Key, Value> {
    fn default() -> Self {
        Self(RefCell::new(None))
    }
}

impl<Key: PartialEq, Value: Clone> Cached<Key, Value> {
    pub fn get(&self, key: Key, derive: impl FnOnce() -> Value) -> Value {
        let kept = self.0.take().filter(|(kept, _)| *kept == key);
        let value = kept.map_or_else(derive, |(_, value)| value);
        self.0.replace(Some((key, value.clone())));
        value
    }
}

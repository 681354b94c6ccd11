//! Text that holds more than words, such as marked items or controls.

/// What [`rich!`](super::rich!) can build.
pub trait Rich: Default {
    /// What may stand between the words.
    type Item;

    /// `words` may be empty.
    fn push_words(&mut self, words: &str);
    fn push_item(&mut self, item: Self::Item);
}

pub enum Value<'a, Item> {
    /// It joins the words around it.
    Text(&'a str),
    Item(Item),
}

/// What can be an argument of a message that becomes an `R`.
pub trait Argument<R: Rich> {
    fn value(&self) -> Value<'_, R::Item>;
}

impl<R: Rich> Argument<R> for str {
    fn value(&self) -> Value<'_, R::Item> {
        Value::Text(self)
    }
}

impl<R: Rich> Argument<R> for String {
    fn value(&self) -> Value<'_, R::Item> {
        Value::Text(self)
    }
}

impl<R: Rich, A: Argument<R> + ?Sized> Argument<R> for &A {
    fn value(&self) -> Value<'_, R::Item> {
        (**self).value()
    }
}

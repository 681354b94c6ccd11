//! How an algorithm reports its steps.

/// Receives the events of an algorithm. An event is built only if the observer asks for it, so [`Silent`] compiles to
/// nothing.
pub trait Observer<Event> {
    fn see(&mut self, event: impl FnOnce() -> Event);
}

/// An observer that ignores every event.
pub struct Silent;

impl<Event> Observer<Event> for Silent {
    #[inline(always)]
    fn see(&mut self, _event: impl FnOnce() -> Event) {}
}

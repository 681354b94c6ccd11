//! How an algorithm reports its steps.

/// Hears the events of a run. An event is built only on demand, so [`Silent`] compiles to nothing.
pub trait Observer<Event> {
    fn see(&mut self, event: impl FnOnce() -> Event);
}

/// The observer of an ordinary run.
pub struct Silent;

impl<Event> Observer<Event> for Silent {
    #[inline(always)]
    fn see(&mut self, _event: impl FnOnce() -> Event) {}
}

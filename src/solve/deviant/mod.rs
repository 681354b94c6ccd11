//! The least deviant path: the narrowest window of weights whose edges join the start to the end.

mod bisect;
pub mod methods;
mod search;
mod windows;

pub use bisect::{corners, narrowest};
pub use search::Searcher;
pub use windows::{Narrowest, Window, Windows};

/// One test by a method, and what it showed.
pub struct Event<'a> {
    pub windows: &'a Windows<'a>,
    /// As the test left it.
    pub searcher: &'a Searcher<'a>,
    pub trial: methods::Trial,
    pub feasible: bool,
    /// The narrowest feasible window so far, this one included.
    pub best: Option<Window>,
}

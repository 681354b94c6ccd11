//! Finds the least deviant path. A *window* is a range of weights, and it is *feasible* if its edges join the start to
//! the end. The least deviant path lies in the narrowest feasible window.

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
    /// The searcher, in its state after the test.
    pub searcher: &'a Searcher<'a>,
    pub trial: methods::Trial,
    pub feasible: bool,
    /// The narrowest feasible window so far, this one included.
    pub best: Option<Window>,
}

//! The median path of a tree.

mod best;
mod decomposition;
mod fronts;
mod staircase;
mod tree;

pub use best::{Event, best};
pub use decomposition::{Arm, Choice, Decomposition, Split};
pub use fronts::{cost_curve, pareto_front};
pub use staircase::supported;
pub use tree::Tree;

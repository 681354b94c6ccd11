//! The five problems on integers, and the searches and structures they share.

mod budget;
pub mod deviant;
mod distances;
pub mod length;
mod links;
pub mod measure;
pub mod median;
pub mod near;
mod observer;
mod order;
pub mod pareto;
mod queue;
pub mod search;
pub mod sequential;
mod sparse;
pub mod tolerance;
mod union_find;

pub use budget::Budget;
pub use links::{Links, Usable};
pub use observer::{Observer, Silent};
pub use order::{heap_sorted, sort_by, sort_by_key};
pub use union_find::{Joined, MergeTree, UnionFind, spanning_forest, spanning_forest_observed};

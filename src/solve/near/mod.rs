//! Near-shortest simple paths.

mod cost;
mod depth_first;
mod detour;
mod network;
mod ranking;
mod tree;

pub use cost::{Cost, Packing};
pub use depth_first::{DepthFirst, Event, Verdict};
pub use network::Network;
pub use ranking::{Ending, rank};
pub use tree::Tree;

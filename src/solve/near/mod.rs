//! Near-shortest simple paths.

mod depth_first;
mod detour;
mod network;
mod ranking;

pub use depth_first::{DepthFirst, Event, Verdict};
pub use network::{Cost, Network};
pub use ranking::{Ending, rank};

//! Sequential optimisation, after Mahayni, *Sequential Optimization of Paths in Directed Graphs Relative to Different
//! Cost Functions*. Each stage leaves a set of arcs whose walks from the start to the end are exactly the optimal ones.

mod layered;
mod survivors;
mod ties;
mod walks;

pub use layered::{Layer, LayerLabel};
pub use survivors::{Arc, Survivors};

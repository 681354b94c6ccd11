//! The steps of the depth-first search for near-shortest paths.

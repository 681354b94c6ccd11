//! How large a document may be.

pub const MAX_BYTES: usize = 100_000_000;
pub const MAX_VERTICES: usize = 1_000_000;
pub const MAX_EDGES: usize = 2_000_000;

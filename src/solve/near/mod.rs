//! Near-shortest simple paths.

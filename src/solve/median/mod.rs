//! The median path of a tree.

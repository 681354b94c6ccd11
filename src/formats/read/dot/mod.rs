//! Graphviz's DOT.

mod names;
pub mod parser;
mod subgraphs;
mod tokens;

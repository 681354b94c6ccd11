//! Tables and the graphs they can hold. [`grid`] stores one, [`shape`] and [`ends`] weigh the ways to read it.

pub mod adjacency;
mod arithmetic;
mod chart;
mod chart_layouts;
pub mod counts;
pub mod delimited;
mod directions;
pub mod edge_list;
mod ends;
mod formulas;
pub mod grid;
pub mod header;
pub mod matlab;
pub mod matrix;
pub mod openflights;
mod parts;
mod profile;
pub mod r_print;
pub mod shape;
mod sheet;
pub mod spaced;
mod splitter;
pub mod stack;
pub mod tntp;
pub mod typed;
pub mod vertex_table;
pub mod xlsx;

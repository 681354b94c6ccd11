//! Tables and the graphs they can hold. [`grid`] stores a table. [`shape`] and [`ends`] choose how to read it.

pub mod adjacency;
pub mod counts;
pub mod delimited;
mod directions;
pub mod edge_list;
mod ends;
mod find_matrix;
pub mod grid;
pub mod header;
pub mod matlab;
pub mod matrix;
mod matrix_layout;
pub mod openflights;
mod parts;
mod profile;
pub mod r_print;
mod row_ends;
pub mod shape;
pub mod spaced;
mod splitter;
pub mod stack;
pub mod tntp;
pub mod typed;
pub mod vertex_table;
mod width;
pub mod workbook;

//! Reads column names, numbers, durations and edges as people write them. The file readers and the page's fields share
//! this code, so the same text means the same in both.

pub mod amount;
pub mod cell;
pub mod column_name;
pub mod direction;
pub mod duration;
pub mod edge_line;
pub mod end_names;
pub mod fold;
pub mod moment;
pub mod number;
pub mod place_names;
pub mod table;
pub mod unit;
pub mod words;

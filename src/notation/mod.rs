//! How people write column names, numbers, durations and edges. The file readers and the page's fields share these,
//! so that text means the same wherever it comes in. Nothing here needs more than [`crate::graph`].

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

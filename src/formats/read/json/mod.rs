//! JSON, and the literals of Python that look like it.

mod adjacency;
pub mod dialect;
mod geojson;
mod node_link;
mod python;
mod record;
mod rows;
mod value;

//! How an export marks a name that it had to change, so that reading the file gives the real name back.

/// The id of a GraphML key starts with this if its `<desc>` holds the real name of the column.
pub const GRAPHML_KEY_PREFIX: &str = "renamed.";
/// The id of the GraphML key whose data is the real id of each vertex.
pub const GRAPHML_ID_KEY: &str = "renamed.id";
/// The DOT attribute for a column `weight` whose numbers Graphviz cannot use.
pub const DOT_WEIGHT: &str = "data_weight";

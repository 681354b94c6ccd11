//! Buttons, fields, charts and tables as plain values, each with what using it does. The page shows them, and
//! tests use them by their ids or names.

mod fields;
mod kind;
mod layout;
mod results;
mod rows;
mod vertex_search;
mod widget;

pub use fields::{
    button, card, checkbox, choose, link_button, number_field, parse_number, primary_button, quiet_button, segmented,
    select, sign_button, slider, text_field, toggle, vertex_picker,
};
pub use kind::{Button, Kind, Range, Shared, VertexChoice};
pub use layout::{field, group, heading, line, live, paragraph, section, text, when, word};
pub use results::{Chart, Link, result_table};
pub use rows::{Cell, Rows};
pub use vertex_search::{Match, WHOLE_CITY, matching_vertices};
pub use widget::{Handler, Id, Input, Widget};

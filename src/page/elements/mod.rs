//! The screen as HTML elements, which are plain values. The app patches the browser's elements to match them.

mod chart;
mod data_table;
mod element;
mod fields;
mod frame;
mod overlays;
mod result_table;
mod sheet;
mod side;
mod states;
mod target;
mod vertex_picker;
mod widgets;

pub use element::{Content, Element, pixels};
pub use frame::page_elements;
pub use states::WidgetStates;
pub use target::Target;

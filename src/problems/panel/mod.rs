//! What every problem's panel is made of: typed questions, their answers, and the parts that presenters share.

mod answers;
mod context;
mod headline;
mod lines;
mod memory;
mod names;
mod paths;
mod presenter;
pub mod questions;
mod reaction;
mod sentence;
mod total_kind;

pub use answers::{Answers, Asked, Failure, Found, Halt, Unsent};
pub use context::Context;
pub use headline::Headline;
pub use lines::Lines;
pub use memory::{Memory, Slot, TRIAL};
pub use names::{Names, numbered};
pub use paths::{PathSelection, legs_table};
pub use presenter::{Presentation, Presenter};
pub use reaction::{Control, Reaction, Request};
pub use sentence::{chosen, column_select, ends_line, ends_line_of, line_with, numeric_columns};
pub use total_kind::{TotalKind, capacity_warning, quantity_of};

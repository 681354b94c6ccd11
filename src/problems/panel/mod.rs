//! What every problem's panel is made of: typed questions, their answers, and the parts that presenters share.

mod answers;
mod context;
mod headline;
mod memory;
mod names;
mod paths;
mod presenter;
pub mod questions;
mod reaction;
mod sentence;
mod vocabulary;

pub use answers::{Answers, Asked, Failure, Found, Halt, Unsent};
pub use context::Context;
pub use headline::Headline;
pub use memory::{Memory, Slot, TRIAL};
pub use names::Names;
pub use paths::{PathSelection, legs_table};
pub use presenter::{Presentation, Presenter};
pub use reaction::{Control, Reaction, Request};
pub use sentence::{chosen, column_select, ends_line, ends_line_of, numeric_columns};
pub use vocabulary::Vocabulary;

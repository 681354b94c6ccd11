//! Text as data: whole messages, keyed by their English as in gettext, with named arguments and plural forms.
//!
//! | Macro | Gives | Its arguments are |
//! | --- | --- | --- |
//! | [`t!`] | A `String` | Anything that has `Display` |
//! | [`rich!`] | Any [`Rich`] type: a step's sentence, or a line of controls | Text, marked items or controls |
//! | [`message!`] | A [`Message`], for a table of constants | None |
//!
//! ```
//! use pathlens::text::t;
//!
//! let start = "A";
//! assert_eq!(t!("From {start} to {end}", start, end = "B"), "From A to B");
//! assert_eq!(t!("{count} path" | "{count} paths", count = 1_200), "1,200 paths");
//! assert_eq!(t!(context = "tool", "Select"), "Select");
//! ```
//!
//! A plural message takes `count` as its first argument. A context tells apart two meanings of the same English.
//! A comment that starts with `Translators:` goes into the catalogue with the message on the next line. A message
//! and its arguments must agree, or the code does not compile:
//!
//! ```compile_fail
//! pathlens::text::t!("From {start} to {end}", start = "A");
//! ```

mod joining;
mod macros;
mod message;
mod nouns;
mod numbers;
mod rich;
pub mod template;

pub use joining::{and_list, comma_list, sentences};
pub use macros::{message, rich, t};
pub use message::{Language, Message, set_language};
pub use nouns::{EdgeNoun, edge_count, vertex_count};
pub use numbers::group_thousands;
pub use rich::{Argument, Rich, Value};

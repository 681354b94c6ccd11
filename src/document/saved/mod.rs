//! The saved form, `.pathlens.json`, as `docs/saved-files.md` describes it.

mod read;
mod write;

use serde::{Deserialize, Serialize};

pub use read::is_saved_document;

const VERSION: u64 = 1;
const ONE_WAY: &str = "\"->\"";
const TWO_WAY: &str = "\"--\"";

/// Why a file or a link does not open.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, thiserror::Error)]
pub enum OpenError {
    #[error("This is not a Pathlens document: it has no \"pathlens\" version number.")]
    NotADocument,
    #[error(
        "This graph was saved by a newer Pathlens, in format {0}; this one reads format {VERSION}. \
         Reload the page or update the program."
    )]
    Newer(u64),
    #[error(
        "This graph is too large. The limits are 1,000,000 vertices, 2,000,000 edges, and 500 MB (100 MB in a link)."
    )]
    TooLarge,
    #[error("This saved graph cannot be read: {0}.")]
    Invalid(String),
    #[error("This link is cut short or damaged. Copy the whole of it, or ask for the file.")]
    BrokenLink,
    #[error("It is damaged.")]
    Damaged,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error(
    "As a Pathlens file this graph would be over 500 MB, and would not open again. Remove a column, or shorten the ids."
)]
pub struct SaveError;

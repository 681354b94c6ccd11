//! How large a document may be, and how much of one a message quotes.

pub const MAX_BYTES: usize = 100_000_000;
pub const MAX_VERTICES: usize = 1_000_000;
pub const MAX_EDGES: usize = 2_000_000;

/// Enough of a text to find it by.
pub fn excerpt(text: &str) -> String {
    let text = text.trim();
    text.char_indices().nth(40).map_or_else(|| text.to_owned(), |(end, _)| format!("{}…", &text[..end]))
}

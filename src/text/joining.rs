//! Lists and runs of sentences. What joins them is a message too, because languages differ in it.

use super::macros::t;

/// `a, b, c`.
pub fn comma_list(parts: &[String]) -> String {
    parts.join(&t!(context = "between the items of a list", ", "))
}

/// `a`, `a and b`, `a, b and c`.
pub fn and_list(parts: &[String]) -> String {
    match parts {
        [first @ .., last] if !first.is_empty() => t!("{list} and {last}", list = comma_list(first), last),
        _ => parts.concat(),
    }
}

/// Whole sentences, one after another. Empty ones are left out.
pub fn sentences(parts: &[&str]) -> String {
    let parts: Vec<_> = parts.iter().copied().filter(|part| !part.is_empty()).collect();
    parts.join(&t!(context = "between sentences", " "))
}

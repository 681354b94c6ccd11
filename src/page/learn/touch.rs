//! Instructions, reworded for a finger.

use crate::page::state::Page;

/// A long press opens the menu that edits a weight. Longer phrases come first.
const WORDS: [(&str, &str); 4] =
    [("Double-click", "Long-press"), ("double-click", "long-press"), ("Click", "Tap"), ("click", "tap")];

pub fn worded(page: &Page, for_mouse: &str) -> String {
    let swaps = if page.host.is_touch() { &WORDS[..] } else { &[] };
    swaps.iter().fold(for_mouse.to_owned(), |text, (mouse, finger)| text.replace(mouse, finger))
}

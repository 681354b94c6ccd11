//! Text inside XML: SVG, GraphML, GEXF and the embedding snippet.

use std::fmt::Write;

/// Appends `text`, escaped for an element or a double-quoted attribute.
pub fn escape(out: &mut String, text: &str) {
    for letter in text.chars() {
        match letter {
            '&' => out.push_str("&amp;"),
            '<' => out.push_str("&lt;"),
            '>' => out.push_str("&gt;"),
            '"' => out.push_str("&quot;"),
            // Each control character has its own picture, so ids that differ still do.
            '\0'..='\x1f' if is_forbidden(letter) => out.extend(char::from_u32(0x2400 + u32::from(letter))),
            _ if is_forbidden(letter) => out.push(char::REPLACEMENT_CHARACTER),
            // Parsers would turn a bare tab or line end into a space.
            _ if letter.is_control() => _ = write!(out, "&#{};", u32::from(letter)),
            _ => out.push(letter),
        }
    }
}

/// Whether XML 1.0 has no way to write it, not even as a reference.
pub fn is_forbidden(letter: char) -> bool {
    matches!(letter, '\0'..='\x08' | '\x0b' | '\x0c' | '\x0e'..='\x1f' | '\u{fffe}' | '\u{ffff}')
}

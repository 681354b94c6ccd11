//! Prints text for people. All text passes through here, so that a label cannot send control codes to the terminal.

use std::borrow::Cow;
use std::fmt::Display;
use std::io::{self, Write};

use unicode_width::UnicodeWidthStr;

/// Cells are padded to at most this width, so that one long cell does not make every row too wide.
const MAX_PADDED_WIDTH: usize = 60;

pub type Out<'a> = io::BufWriter<io::StdoutLock<'a>>;

/// A column heading, and whether the column is aligned left or right.
#[derive(Clone, Copy)]
pub enum Heading<'a> {
    Left(&'a str),
    Right(&'a str),
}

/// Prints a line on standard error. If that fails, we have no other place to report it, so the failure is ignored.
pub fn print_diagnostic(kind: &str, message: impl Display) {
    let _ = writeln!(io::stderr(), "{kind}: {}", printable(&message.to_string()));
}

pub fn warn(message: impl Display) {
    print_diagnostic("warning", message);
}

pub fn line(out: &mut Out, text: impl Display) -> io::Result<()> {
    writeln!(out, "{}", printable(&text.to_string()))
}

/// Prints a blank line and a table. It reads `rows` twice, first to measure and then to print, so it stores no rows.
pub fn table<'a>(
    out: &mut Out,
    headings: impl AsRef<[Heading<'a>]>,
    rows: impl Iterator<Item: Into<Vec<String>>> + Clone,
) -> io::Result<()> {
    let headings = headings.as_ref();
    let titles = headings.iter().map(|&(Heading::Left(title) | Heading::Right(title))| title.to_owned());
    let rows = std::iter::once(titles.collect::<Vec<_>>()).chain(rows.map(Into::into));
    let mut widths = vec![0; headings.len()];
    for row in rows.clone() {
        for (width, cell) in widths.iter_mut().zip(&row) {
            *width = printable(cell).width().min(MAX_PADDED_WIDTH).max(*width);
        }
    }
    writeln!(out)?;
    for row in rows {
        let mut text = String::new();
        for ((cell, heading), width) in row.iter().zip(headings).zip(&widths) {
            let cell = printable(cell);
            let padding = " ".repeat(width.saturating_sub(cell.width()));
            text.extend(match heading {
                Heading::Left(_) => [&cell, padding.as_str(), "  "],
                Heading::Right(_) => [padding.as_str(), &cell, "  "],
            });
        }
        writeln!(out, "{}", text.trim_end())?;
    }
    Ok(())
}

/// Replaces control characters, and characters that change the direction of text, with escapes such as `\u{1b}`.
fn printable(text: &str) -> Cow<'_, str> {
    let needs_escape =
        |letter: char| letter.is_control() || matches!(letter, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    if !text.contains(needs_escape) {
        return text.into();
    }
    text.chars()
        .map(|letter| if needs_escape(letter) { letter.escape_default().collect() } else { letter.to_string() })
        .collect()
}

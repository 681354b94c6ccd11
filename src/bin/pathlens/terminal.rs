//! Text for people. Everything printed passes through here, so a label cannot steer the terminal.

use std::borrow::Cow;
use std::fmt::Display;
use std::io::{self, Write};

use unicode_width::UnicodeWidthStr;

/// One long cell does not push the rest of every row off the screen.
const WIDEST_PADDING: usize = 60;

pub type Out<'a> = io::BufWriter<io::StdoutLock<'a>>;

/// A table's heading, and the side that its cells keep to.
#[derive(Clone, Copy)]
pub enum Heading<'a> {
    Left(&'a str),
    Right(&'a str),
}

/// A line on standard error. When that is closed there is nowhere left to complain.
pub fn tell(kind: &str, message: impl Display) {
    let _ = writeln!(io::stderr(), "{kind}: {}", printable(&message.to_string()));
}

pub fn warn(message: impl Display) {
    tell("warning", message);
}

pub fn line(out: &mut Out, text: impl Display) -> io::Result<()> {
    writeln!(out, "{}", printable(&text.to_string()))
}

/// Prints a blank line and a table. It goes through `rows` twice, to measure and to print, and keeps none.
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
            *width = printable(cell).width().min(WIDEST_PADDING).max(*width);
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

/// Control characters, and those that reorder a line, are shown as escapes such as `\u{1b}`.
fn printable(text: &str) -> Cow<'_, str> {
    let steers =
        |letter: char| letter.is_control() || matches!(letter, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    if !text.contains(steers) {
        return text.into();
    }
    text.chars()
        .map(|letter| if steers(letter) { letter.escape_default().collect() } else { letter.to_string() })
        .collect()
}

//! Cuts delimited text into cells.
//!
//! The `csv` crate cannot split on runs of spaces, takes no quote after a space, and lets an unclosed quote swallow
//! the rest of the file without a word, so cells are split here.

use std::borrow::Cow;

use crate::formats::read::report::{Line, Result, error_at};

/// The separator that stands for any run of spaces and tabs.
pub const SPACES: u8 = b' ';

pub fn first_line(text: &str) -> &str {
    &text[..text.bytes().position(|byte| matches!(byte, b'\n' | b'\r')).unwrap_or(text.len())]
}

/// The first cells of a single line.
pub fn split(line: &str, separator: u8) -> Vec<Cow<'_, str>> {
    let mut splitter = Splitter { rest: line, separator, line: 1 };
    let mut cells = vec![];
    while let Ok((cell, is_last)) = splitter.cell() {
        cells.push(cell);
        if is_last || cells.len() > 1000 {
            break;
        }
    }
    cells
}

pub struct Splitter<'a> {
    pub rest: &'a str,
    pub separator: u8,
    pub line: Line,
}

impl<'a> Splitter<'a> {
    /// What follows the marker, when the next line looks like a comment.
    pub fn comment(&self) -> Option<&'a str> {
        let start = self.rest.trim_start_matches(' ');
        start.strip_prefix(['#', '%']).or(start.strip_prefix("//")).map(first_line)
    }

    pub fn skip_line(&mut self) {
        let rest = &self.rest[first_line(self.rest).len()..];
        self.rest = rest.strip_prefix("\r\n").or(rest.get(1..)).unwrap_or("");
        self.line += Line::from(rest.starts_with('\n') || rest.starts_with("\r\n"));
    }

    pub fn row(&mut self, take: &mut dyn FnMut(&str) -> Result<()>) -> Result<()> {
        loop {
            let (cell, is_last) = self.cell()?;
            take(&cell)?;
            if is_last {
                return Ok(());
            }
        }
    }

    fn skip_padding(&mut self) {
        let is_padding = |byte: &u8| *byte == b' ' || (*byte == b'\t' && self.separator != b'\t');
        self.rest = &self.rest[self.rest.bytes().take_while(is_padding).count()..];
    }

    /// The next cell, and whether it ends its row.
    fn cell(&mut self) -> Result<(Cow<'a, str>, bool)> {
        self.skip_padding();
        let is_spaced = self.separator == SPACES;
        let cell = match self.rest.as_bytes() {
            [b'"', ..] => self.quoted_cell()?,
            // Excel's way to keep leading zeros.
            [b'=', b'"', ..] => {
                self.rest = &self.rest[1..];
                self.quoted_cell()?
            }
            // networkx ends a row with a dictionary.
            [b'{', b'\'' | b'}', ..] if is_spaced || self.ends_in_dictionary() => {
                self.take(first_line(self.rest).len()).into()
            }
            _ => self.bare_cell().into(),
        };
        self.skip_padding();
        let is_last = match self.rest.as_bytes() {
            [] | [b'\n' | b'\r', ..] => true,
            [b'#', b' ', ..] => is_spaced,
            _ => false,
        };
        if is_last {
            self.skip_line();
        } else if !is_spaced {
            self.rest = &self.rest[1..];
        }
        Ok((cell, is_last))
    }

    /// Whether the line ends with the dictionary that starts here. It looks only 1,000 bytes ahead, so that a line of
    /// many braces does not take quadratic time.
    fn ends_in_dictionary(&self) -> bool {
        let ahead = self.rest.as_bytes().iter().take(1000).take_while(|byte| !matches!(byte, b'\n' | b'\r'));
        let length = ahead.count();
        length < 1000 && self.rest[..length].find('}').is_some_and(|end| self.rest[end + 1..length].trim().is_empty())
    }

    fn take(&mut self, length: usize) -> &'a str {
        let taken;
        (taken, self.rest) = self.rest.split_at(length);
        taken
    }

    fn bare_cell(&mut self) -> &'a str {
        let separator = self.separator;
        let ends =
            |byte: u8| byte == separator || byte == b'\n' || byte == b'\r' || (separator == SPACES && byte == b'\t');
        self.take(self.rest.bytes().position(ends).unwrap_or(self.rest.len()))
    }

    fn quoted_cell(&mut self) -> Result<Cow<'a, str>> {
        let unclosed = |line| error_at(line, "a quotation mark opens here and is not closed where its cell ends");
        let inner = &self.rest[1..];
        let mut end = 0;
        loop {
            end += inner[end..].find('"').ok_or_else(|| unclosed(self.line))?;
            if !inner[end + 1..].starts_with('"') {
                break;
            }
            end += 2;
        }
        let content = &inner[..end];
        self.rest = &inner[end + 1..];
        let tail = self.bare_cell().trim_end();
        let breaks = content.matches('\n').count() as Line;
        if breaks > 0 && !tail.is_empty() {
            return Err(unclosed(self.line));
        }
        self.line += breaks;
        let is_plain = tail.is_empty() && !content.contains('"');
        Ok(if is_plain { content.into() } else { (content.replace("\"\"", "\"") + tail).into() })
    }
}

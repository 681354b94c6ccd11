//! CSV, TSV and lists separated by spaces.

use std::borrow::Cow;

use super::grid::{SAMPLE_ROWS, Table};
use super::splitter::{SPACES, Splitter, first_line, split};
use crate::formats::read::fields::Notation;
use crate::formats::read::report::{Line, Report, Result, quoted};
use crate::notation::end_names;
use crate::notation::number::is_word;

pub fn read(text: &str, report: &mut Report) -> Result<Table> {
    let (declared, body) = excel_separator(text).map_or((None, text), |(separator, body)| (Some(separator), body));
    let separator = declared.unwrap_or_else(|| guess_separator(body));
    let (format, notation) = match separator {
        b',' => ("CSV", Notation::Typed),
        b';' => ("CSV with semicolons", Notation::Continental),
        b'\t' => ("Tab-separated text", Notation::Typed),
        SPACES => ("Space-separated text", Notation::Typed),
        _ => ("Delimited text", Notation::Typed),
    };
    let mut table = Table::new(format, notation);
    table.is_spaced = separator == SPACES;
    let mut splitter = Splitter { rest: body, separator, line: 1 };
    let mut comment = None;
    let mut hash_is_data = None;
    while !splitter.rest.is_empty() {
        let line = splitter.line;
        if let Some(comment_text) = splitter.comment() {
            let is_tag = !comment_text.starts_with([' ', '\t', '#']) && comment_text.as_bytes().contains(&separator);
            let is_hash = is_tag
                && splitter.rest.starts_with('#')
                && (!table.is_empty() || !names_ends(&split(comment_text, separator)));
            if !(is_hash && *hash_is_data.get_or_insert_with(|| has_hashtags(body, separator))) {
                if is_tag && !table.is_empty() {
                    report.warn("comment", line, format_args!("skipped as a comment: {}", quoted(comment_text)));
                }
                comment = Some((comment_text, line));
                splitter.skip_line();
                continue;
            }
        }
        if table.is_empty()
            && let Some((comment_text, line)) = comment.take()
        {
            adopt_commented_header(&mut table, comment_text, line, &splitter)?;
        }
        splitter.row(&mut |cell| table.push(cell, line))?;
        table.end_row(line)?;
    }
    Ok(table)
}

/// Whether ids such as `#rust` occur. If they do, a line that starts with one is not a comment.
fn has_hashtags(text: &str, separator: u8) -> bool {
    let is_tag = |three: &[u8]| three[0] == separator && three[1] == b'#' && three[2].is_ascii_alphanumeric();
    let is_colour_or_error =
        |rest: &[u8]| rest.starts_with(b"N/A") || rest.iter().take_while(|byte| byte.is_ascii_hexdigit()).count() == 6;
    let bytes = text.as_bytes();
    bytes.windows(3).enumerate().any(|(at, three)| is_tag(three) && !is_colour_or_error(&bytes[at + 2..]))
}

/// NumPy and the Stanford collection write the header as the last comment before the data.
fn adopt_commented_header(table: &mut Table, comment_text: &str, line: Line, splitter: &Splitter) -> Result<()> {
    let next = split(first_line(splitter.rest), splitter.separator);
    let cells = split(comment_text, splitter.separator);
    // In `#,Name,Demand` the sign is the heading of the row numbers.
    let starts_with_sign = cells.len() > 1 && cells[0].is_empty() && cells[1..].iter().all(|cell| is_word(cell.trim()));
    if cells.len() == next.len() && (names_ends(&cells) || starts_with_sign) && !names_ends(&next) {
        table.push_row(cells, line)?;
    }
    Ok(())
}

fn names_ends(cells: &[Cow<str>]) -> bool {
    end_names::plain_ends(&cells.iter().map(AsRef::as_ref).collect::<Vec<_>>()).is_some()
}

/// Reads Excel's first line `sep=;`. Returns the separator, and the text after that line.
fn excel_separator(text: &str) -> Option<(u8, &str)> {
    let line = first_line(text);
    let declared = line.trim_start_matches('"').as_bytes();
    (declared.len() > 4 && declared[..4].eq_ignore_ascii_case(b"sep=") && declared[4].is_ascii() && declared[4] != b'"')
        .then(|| (declared[4], &text[line.len()..]))
}

fn guess_separator(text: &str) -> u8 {
    let is_comment = |line: &str| line.starts_with("# ") || line.starts_with(['%', '/']);
    // A line with one word, such as a vertex in a list above the edges, shows no separator.
    let has_separator =
        |line: &str| line.trim_matches(' ').contains(['\t', ';', '|', ',', ' ']) && !line.trim().is_empty();
    let lines: Vec<_> =
        text.lines().filter(|line| has_separator(line) && !is_comment(line)).take(SAMPLE_ROWS).collect();
    let separators = [b'\t', b';', b'|', b','];
    let has_header = |&separator: &u8| lines.iter().take(10).any(|line| names_ends(&split(line, separator)));
    // Tabs that only line columns up leave rows of differing lengths.
    let is_aligned = || {
        let tabs = |line: &&str| line.matches('\t').count();
        let words = |line: &&str| line.split_whitespace().count();
        lines.iter().any(|line| line.trim().contains("\t\t") && tabs(line) != tabs(&lines[0]))
            && lines.iter().all(|line| words(line) == words(&lines[0]))
    };
    // Titles are at the top, so the later lines are better evidence.
    let data = &lines[lines.len() / 3..];
    let median_width = |separator: u8| {
        let mut widths: Vec<_> = data.iter().map(|line| split(line, separator).len()).collect();
        widths.sort_unstable();
        widths.get(widths.len() / 2).copied().unwrap_or(0)
    };
    let best = separators.into_iter().find(has_header).unwrap_or_else(|| {
        let widths = separators.map(|separator| (separator, median_width(separator)));
        let has_other_separator = widths[..3].iter().any(|&(_, width)| width > 1) || median_width(SPACES) > 2;
        let is_in_numbers = has_other_separator && data.iter().all(|line| commas_are_in_numbers(line));
        let candidates =
            widths.into_iter().filter(|&(separator, width)| width > 1 && !(separator == b',' && is_in_numbers));
        let is_in_braces = data.iter().all(|line| line.contains(" {'") || line.ends_with(" {}"));
        if is_in_braces {
            return SPACES;
        }
        candidates.rev().max_by_key(|&(_, width)| width).map_or(SPACES, |(separator, _)| separator)
    });
    if best == b'\t' && is_aligned() { SPACES } else { best }
}

fn commas_are_in_numbers(line: &str) -> bool {
    let is_digit = |letter: char| letter.is_ascii_digit();
    line.match_indices(',').all(|(at, _)| line[..at].ends_with(is_digit) && line[at + 1..].starts_with(is_digit))
}

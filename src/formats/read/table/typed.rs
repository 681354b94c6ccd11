//! Edges typed one on each line, which no one separator splits: `A-B 7`, `New York -> Rome: 2`, `A B 4, 5, 7`.

use super::grid::{SAMPLE_ROWS, Table};
use crate::formats::read::fields::Notation;
use crate::formats::read::report::{Line, Result, filled_lines};
use crate::formats::read::values;
use crate::notation::edge_line::{EdgeLine, pieces};
use crate::notation::end_names::plain_ends;
use crate::notation::number::{is_number, starts_as_number};

fn lines(text: &str) -> impl Iterator<Item = (EdgeLine, &str)> {
    let content = filled_lines(text).filter(|(_, line)| !line.starts_with(['#', '%']) && !line.starts_with("//"));
    let edges = content.flat_map(|(number, text)| {
        let pieces = pieces(text.split(" # ").next().unwrap_or(text));
        let is_listed = pieces.len() > 1;
        pieces.into_iter().map(move |piece| (number, piece, is_listed))
    });
    let has_only_letter_pairs = edges.clone().all(|(_, text, _)| letter_pair(text).is_some());
    edges.map(move |(number, text, is_listed)| {
        let mut line = EdgeLine::read(number as usize, text);
        if let Some(fields) = letter_pair(text).filter(|_| has_only_letter_pairs) {
            line.fields = fields.map(str::to_owned).into();
        }
        line.is_joined |= is_listed || has_only_letter_pairs;
        // `A -> B: 7` and `A -> B = 7`
        line.fields.retain(|field| !matches!(field.as_str(), ":" | "="));
        if let [_, to, weight, ..] = &mut line.fields[..] {
            line.is_joined |= to.ends_with(':') && starts_as_number(weight);
            // In `A - B (7)` the brackets are not an accountant's.
            if line.is_joined && !weight.contains(',') {
                *weight = weight.trim_matches(['(', ')', '[', ']']).to_owned();
            }
            to.truncate(to.trim_end_matches([':', '=']).len());
        }
        (line, text)
    })
}

/// A textbook's `AB 7` or `AB = 7`.
fn letter_pair(text: &str) -> Option<[&str; 3]> {
    let (ends, rest) = text.split_at_checked(2)?;
    let weight = rest.trim_start_matches([' ', '\t', ':', '=']);
    let fits = ends.bytes().all(|letter| letter.is_ascii_uppercase()) && weight != rest && is_number(weight);
    fits.then(|| [&ends[..1], &ends[1..], weight])
}

/// How many words stand between a line's start and its first number.
fn words_of_end(line: &EdgeLine) -> usize {
    1 + line.fields.iter().skip(2).take_while(|field| !starts_as_number(field)).count()
}

fn is_header(line: &EdgeLine) -> bool {
    let names: Vec<_> = line.fields.iter().map(String::as_str).collect();
    !line.is_joined && plain_ends(&names) == Some((0, 1)) && !names.iter().any(|name| starts_as_number(name))
}

/// The table that the lines make, unless plain splitting would do or they are no edges.
pub fn read(text: &str) -> Result<Option<Table>> {
    let mut sample: Vec<_> = lines(text).take(SAMPLE_ROWS).collect();
    let is_spaced = |text: &str| !text.contains(['\t', ';', ',', '|']);
    let has_header = sample.first().is_some_and(|(line, text)| is_spaced(text) && is_header(line));
    sample.drain(..usize::from(has_header));
    let is_joined = |(line, text): &(EdgeLine, &str)| line.is_joined && (words_of_end(line) == 1 || is_spaced(text));
    let has_spaced_range = |(line, text): &(EdgeLine, &str)| {
        line.field(2).contains(' ') && values::range(line.field(2), true).is_some() && !text.contains(['\t', ';', '"'])
    };
    let has_number = |(line, _): &(EdgeLine, &str)| starts_as_number(line.field(2)) || line.fields.len() == 1;
    // Dashes that are left over belong to names, or are a matrix's blanks.
    let has_other_dashes = |(line, _): &(EdgeLine, &str)| {
        line.field(0).is_empty() || line.fields.iter().any(|field| field == "-" || field.contains("--"))
    };
    let has_spaced_arrow = |entry: &(EdgeLine, &str)| entry.0.one_way && is_spaced(entry.1);
    let starts_joined = !has_header && sample.first().is_some_and(is_joined);
    let are_joined = (starts_joined || sample.iter().any(has_spaced_arrow))
        && sample.iter().all(|line| is_joined(line) || has_number(line));
    if !(are_joined || (sample.iter().any(has_spaced_range) && sample.iter().all(has_number)))
        || sample.iter().any(has_other_dashes)
    {
        return Ok(None);
    }
    // `a -> b red 5` has a remark on each line; otherwise the further words belong to a name.
    let has_long_names = sample.iter().any(|(line, _)| line.field(0).contains(' '));
    let has_arrows = text.contains(['>', '→']) || text.contains("--");
    let mut table = Table::new("Typed edges", Notation::Typed);
    table.fixed_header = Some(has_header);
    for (mut line, _) in lines(text) {
        if has_long_names && line.is_joined && line.fields.len() > 2 {
            let end = 1..=words_of_end(&line);
            let name = line.fields[end.clone()].join(" ");
            line.fields.splice(end, [name.trim_end_matches(':').to_owned()]);
        }
        if has_arrows && line.fields.len() > 1 {
            let arrow = if line.one_way { "->" } else { "--" };
            line.fields.insert(1, if has_header && table.is_empty() { "direction" } else { arrow }.to_owned());
        }
        table.push_row(&line.fields, line.number as Line)?;
    }
    Ok(Some(table))
}

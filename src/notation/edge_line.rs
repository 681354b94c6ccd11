//! An edge as people type it on one line: `A B 7`, `A-B 7`, `New York -> Rome, 4, 5, 7`.

use super::number::starts_as_number;

/// Splits `text` into rows of fields. A field in double quotes may hold separators, line breaks and doubled quotes.
pub fn split(text: &str, separator: char) -> Vec<Vec<String>> {
    let mut rows = vec![];
    let mut row = vec![];
    let mut rest = text;
    while !rest.is_empty() || !row.is_empty() {
        let ends_field = |letter: char| letter == separator || letter == '\n' || letter == '\r';
        let closes = |(_, after): &(String, &str)| after.chars().next().is_none_or(ends_field);
        let (field, after) =
            quoted(rest.trim_start_matches(|c| c == ' ' && c != separator)).filter(closes).unwrap_or_else(|| {
                let (field, after) = rest.split_at(rest.find(ends_field).unwrap_or(rest.len()));
                (field.trim().to_owned(), after)
            });
        row.push(field);
        rest = after.strip_prefix(separator).unwrap_or_else(|| {
            rows.push(std::mem::take(&mut row));
            after.strip_prefix("\r\n").or(after.get(1..)).unwrap_or_default()
        });
    }
    rows
}

/// If `text` starts with a quoted field, returns that field and the text after it.
fn quoted(text: &str) -> Option<(String, &str)> {
    let mut field = String::new();
    let mut rest = text.strip_prefix('"')?;
    loop {
        let (piece, after) = rest.split_once('"')?;
        field.push_str(piece);
        let Some(more) = after.strip_prefix('"') else { return Some((field, after)) };
        field.push('"');
        rest = more;
    }
}

/// One typed edge.
pub struct EdgeLine {
    pub number: usize,
    /// The two ends, and then the cells. A line with only one field names a vertex.
    pub fields: Vec<String>,
    pub one_way: bool,
    /// Whether an arrow or a dash joins the ends.
    pub is_joined: bool,
}

const ARROWS: [(&str, bool); 7] =
    [("<->", false), ("-->", true), ("->", true), ("→", true), ("--", false), (" – ", false), (" > ", true)];

impl EdgeLine {
    pub fn read(number: usize, text: &str) -> Self {
        let is_separator = |letter: char| ['\t', ',', ';'].contains(&letter);
        let is_padding = |letter: char| letter == ' ' || is_separator(letter);
        // We read "to" as an arrow only if a weight follows. Otherwise `from to …` may be a header, or an edge to a
        // vertex called “to”.
        let has_weight = |(_, rest): (&str, &str)| rest.split_whitespace().skip(1).any(starts_as_number);
        let in_words = text.split_once(" to ").is_some_and(has_weight).then_some((" to ", false));
        for (arrow, one_way) in ARROWS.into_iter().chain(in_words) {
            let Some((start, rest)) = text.split_once(arrow) else { continue };
            let start = start.trim_matches(is_padding);
            // If a separator comes before the arrow, the arrow is part of a cell.
            let start = match quoted(start) {
                Some((name, "")) => name,
                _ if start.contains(is_separator) || start.contains('"') => continue,
                _ => start.to_owned(),
            };
            let fields = [vec![start], fields(rest.trim_start_matches(is_padding), 1)].concat();
            return Self { number, fields, one_way, is_joined: true };
        }
        let mut fields = fields(text, 2);
        // This reads the forms `A-B=7` and `A-B = 7`.
        if fields.len() <= 3
            && let Some((ends, weight)) = text.split_once('=')
            && ends.trim().contains(['-', '–'])
            && !ends.trim().contains(is_padding)
            && starts_as_number(weight.trim())
        {
            fields = vec![ends.trim().to_owned(), weight.trim().to_owned()];
        }
        let count = fields.len();
        match &fields[..] {
            [_, dash, _, ..] if dash == "-" => drop(fields.remove(1)),
            [ends, cell, ..] if starts_as_number(cell) && !text.contains('"') && !ends.contains(char::is_numeric) => {
                // `A-B 7` is an edge with a weight, not an edge from “A-B” to “7”.
                if let Some((from, to)) = ends.split_once(['-', '–']) {
                    fields = [&[from.to_owned(), to.to_owned()], &fields[1..]].concat();
                }
            }
            _ => {}
        }
        Self { number, is_joined: fields.len() != count, fields, one_way: false }
    }

    /// Returns the field at `index`, or the empty string.
    pub fn field(&self, index: usize) -> &str {
        self.fields.get(index).map_or("", String::as_str)
    }
}

/// Returns the two names in `JFK-LAX`, `Oslo to Rome` or `A → B`. Returns `None` for a route with more stops.
pub fn split_route(cell: &str) -> Option<[&str; 2]> {
    let signs = ARROWS.iter().map(|(arrow, _)| *arrow).chain([" to ", " - ", "–", "—", ">", "-", "/", "_"]);
    let (sign, (from, to)) = signs.into_iter().find_map(|sign| Some((sign, cell.split_once(sign)?)))?;
    let ends = [from.trim(), to.trim()];
    (!to.contains(sign) && !ends.contains(&"")).then_some(ends)
}

/// If the route has an arrow, returns whether that arrow is one-way.
pub fn is_one_way_route(cell: &str) -> Option<bool> {
    let mut arrows = ARROWS.into_iter().chain([(">", true)]).filter(|(sign, _)| sign.contains(['>', '→']));
    arrows.find(|(sign, _)| cell.contains(sign)).map(|(_, one_way)| one_way)
}

/// Splits a line such as `A-B 7, A-C 9, B-C 10` into its edges. It needs at least three, because two could be the cells
/// of one edge.
pub fn pieces(line: &str) -> Vec<&str> {
    let is_edge = |piece: &str| {
        let edge = EdgeLine::read(0, piece);
        edge.fields.len() == 3 && starts_as_number(edge.field(2))
    };
    let pieces = line.trim_end_matches([';', ',', '.']).split([';', ',']).map(str::trim);
    let is_list = pieces.clone().nth(2).is_some() && pieces.clone().all(is_edge);
    if is_list { pieces.collect() } else { vec![line] }
}

/// Splits a line into fields, by whichever separator it uses. The first `names` fields are vertex names.
fn fields(line: &str, names: usize) -> Vec<String> {
    let line = line.trim_matches(' ').trim_end_matches(';');
    let by = |separator: char| split(line, separator).pop().unwrap_or_default();
    let words = || by(' ').into_iter().filter(|word| !word.is_empty());
    // In `A B 4, 5, 7` the commas belong to the weight.
    let before_comma = line.split(',').next().unwrap_or_default();
    let commas_separate = before_comma != line
        && before_comma.matches('"').count().is_multiple_of(2)
        && !before_comma.split_whitespace().skip(names).any(starts_as_number);
    match ['\t', ';'].into_iter().find(|&separator| line.contains(separator)) {
        Some(separator) => by(separator),
        None if commas_separate => by(','),
        None => words().fold(vec![], |mut fields: Vec<String>, word| {
            match fields.last_mut() {
                Some(last) if last.ends_with(',') || last.ends_with("..") || word.starts_with("..") => {
                    last.extend([" ", &word]);
                }
                _ => fields.push(word),
            }
            fields
        }),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ends_are_parted_by_a_separator_a_dash_or_an_arrow() {
        for (text, fields, one_way) in [
            ("A B 4, 5, 7", "A|B|4, 5, 7", false),
            ("A-B 7", "A|B|7", false),
            ("New York -> Rome, 2", "New York|Rome|2", true),
            ("A;B;x->y", "A|B|x->y", false),
            ("\"Paris, TX\" B 1 .. 2", "Paris, TX|B|1 .. 2", false),
        ] {
            let line = EdgeLine::read(1, text);
            assert_eq!((line.fields.join("|").as_str(), line.one_way), (fields, one_way), "{text}");
        }
    }
}

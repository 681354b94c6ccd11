//! A table with one edge in each row.

use std::collections::HashMap;
use std::hash::{BuildHasher, RandomState};

use unicode_normalization::UnicodeNormalization;

use super::parts::{Layout, lay_out};
use super::{Row, Table};
use crate::formats::Part;
use crate::formats::read::draft::Draft;
use crate::formats::read::fields::Kind;
use crate::formats::read::report::{Report, Result, WHOLE_FILE, fault, quoted};
use crate::graph::{EdgeId, VertexId};
use crate::notation::direction;
use crate::notation::end_names;
use crate::notation::number;
use crate::notation::words::is_among;

pub fn read(table: &Table, report: &mut Report) -> Result<Draft> {
    let Layout { preview, first_row, from, to } = lay_out(table, report)?;
    let mut draft = Draft::default();
    let mut kept = vec![];
    // networkx writes `A B {'weight': 7}`, whose keys name the columns.
    let has_dictionaries =
        table.is_spaced && table.rows_from(0).all(|row| row.len() == 3 && row.get(2).starts_with('{'));
    for (column, (name, part)) in preview.columns.iter().enumerate() {
        if matches!(part, Part::Number | Part::Text) && !has_dictionaries {
            let field = draft.edge_fields.new_column(name, table.notation, table.row(0).line())?;
            if report.options.parts.contains(&(column, *part)) {
                draft.edge_fields.columns[field].kind = if *part == Part::Number { Kind::Number } else { Kind::Text };
            }
            kept.push((column, field));
        }
    }
    let direction = preview.columns.iter().position(|&(_, part)| part == Part::Direction);
    let (width, usual_width, mut skipped) = (preview.columns.len(), table.usual_width(), 0);
    for row in table.rows_from(first_row) {
        let (line, mut ends) = (row.line(), [row.get(from), row.get(to)]);
        if first_row == 1 && row.cells().eq(table.row(0).cells()) {
            report.warn("header", line, format_args!("the header is repeated here, and skipped"));
            continue;
        }
        if ends.iter().any(|&end| end.is_empty() || end == "\\N") {
            report.warn("end", line, format_args!("skipped, as it lacks an end: {}", quoted(&row.start().join(", "))));
            skipped += 1;
            continue;
        }
        check_width(row, width, (first_row == 0).then_some(usual_width), report)?;
        let word = direction.map_or("", |column| row.get(column));
        let is_reversed = matches!(word, "-1" | "reverse" | "<-" | "←");
        if is_reversed {
            ends.reverse();
        }
        let one_way = is_reversed || is_one_way(word, row, report);
        let edge = draft.edge_between(ends[0], ends[1], one_way, line)?;
        for &(column, field) in kept.iter().take_while(|&&(column, _)| column < row.len()) {
            draft.edge_fields.put(field, edge, row.get(column), line)?;
        }
        if has_dictionaries {
            read_dictionary(&mut draft, edge, row)?;
        }
    }
    if draft.edges.is_empty() || (first_row == 0 && skipped > draft.edges.len()) {
        let cause = if skipped == 0 { "there is a header and no edges" } else { "most rows lack a source or a target" };
        return Err(fault(WHOLE_FILE, cause).showing(&preview));
    }
    warn_of_lookalikes(&draft, report);
    draft.preview = preview;
    draft.preview.parts_changeable = !has_dictionaries;
    Ok(draft)
}

/// A row with too many cells has most likely had one cut in two, and every later cell is in the wrong column.
pub(super) fn check_width(row: Row, width: usize, usual_width: Option<usize>, report: &mut Report) -> Result<()> {
    let found = row.len();
    if found > width {
        let cause = format!(
            "this row has {found} cells and the header {width}; put quotation marks round any name or number that holds the separator"
        );
        return Err(fault(row.line(), cause));
    }
    if let Some(usual) = usual_width.filter(|&usual| found > usual) {
        report.warn("width", row.line(), format_args!("this row has {found} cells where most have {usual}"));
    }
    Ok(())
}

/// `Oslo` and `OSLO.` stay two vertices, which is seldom what was meant.
fn warn_of_lookalikes(draft: &Draft, report: &mut Report) {
    let folded = |id: &str| {
        let plain =
            if id.is_ascii() { id.to_ascii_lowercase() } else { id.nfkc().flat_map(char::to_lowercase).collect() };
        plain.trim_end_matches('.').replace(char::is_whitespace, "")
    };
    // Hashes take less room than the folded ids would.
    let (hasher, mut first_with_hash) = (RandomState::new(), HashMap::new());
    for (vertex, id) in (0..).zip(&draft.ids).filter(|(_, id)| id.len() > 2 && id.contains(char::is_alphabetic)) {
        let first: VertexId = *first_with_hash.entry(hasher.hash_one(folded(id))).or_insert(vertex);
        if first != vertex {
            let message = format_args!(
                "{} and {} look alike, and are two vertices",
                quoted(&draft.ids[first as usize]),
                quoted(id)
            );
            report.warn("lookalike", draft.first_line(vertex), message);
        }
    }
}

fn is_one_way(word: &str, row: Row, report: &mut Report) -> bool {
    if word.is_empty() {
        return false;
    }
    direction::one_way(word).unwrap_or_else(|| {
        if !number::is_blank(word) {
            report.warn(
                "direction",
                row.line(),
                format_args!("{} is no known direction, so the edge is two-way", quoted(word)),
            );
        }
        false
    })
}

fn read_dictionary(draft: &mut Draft, edge: EdgeId, row: Row) -> Result<()> {
    let entries = row.get(2).trim_start_matches(['{', '\'']).trim_end_matches('}').split(", '");
    for (name, value) in entries.filter_map(|entry| entry.split_once("': ")) {
        let value = value.strip_prefix("np.").and_then(|call| call.split(['(', ')']).nth(1)).unwrap_or(value);
        draft.edge_fields.set(name, edge, value.trim_matches('\''), row.line())?;
    }
    Ok(())
}

/// The first two columns, or those named as ends, of a table of questions.
pub fn read_pairs(table: &Table) -> Result<Vec<(String, String)>> {
    let first = table.row(0).start();
    let is_header =
        table.names_its_ends() || (is_among(&first.join("-"), "u-v i-j") && table.has_header() == Some(true));
    let (from, to) = end_names::plain_ends(&first).filter(|_| is_header).unwrap_or((0, 1));
    let pair = |row: Row| match (row.get(from), row.get(to)) {
        ("", _) | (_, "") => Err(fault(row.line(), "expected two vertices, a start and an end")),
        (from, to) => Ok((from.to_owned(), to.to_owned())),
    };
    table.rows_from(usize::from(is_header)).map(pair).collect()
}

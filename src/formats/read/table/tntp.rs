//! TNTP, the networks of traffic assignment: tags in angle brackets, then a one-way link on each line.

use super::grid::Table;
use crate::formats::read::fields::Notation;
use crate::formats::read::report::{Report, Result, WHOLE_FILE, error_at, filled_lines};

const HEADINGS: [&str; 10] =
    ["init_node", "term_node", "capacity", "length", "free_flow_time", "b", "power", "speed", "toll", "link_type"];

pub fn is_tntp(text: &str) -> bool {
    let first = filled_lines(text).map(|(_, line)| line).find(|line| !line.starts_with('~'));
    first.is_some_and(|line| line.starts_with("<NUMBER OF "))
}

pub fn read(text: &str, report: &mut Report) -> Result<Table> {
    let mut table = Table::new("TNTP", Notation::Specified);
    table.fixed_header = Some(true);
    table.is_one_way = true;
    let mut promised = None;
    let mut comment = "";
    for (line, content) in filled_lines(text) {
        if let Some((tag, value)) = content.strip_prefix('<').and_then(|rest| rest.split_once('>')) {
            match (tag, value.trim().parse::<usize>()) {
                ("TOTAL OD FLOW", _) => {
                    return Err(error_at(line, "this is TNTP's table of trips; open its “_net” file"));
                }
                ("NUMBER OF LINKS", Ok(count)) => promised = Some(count),
                ("FIRST THRU NODE", Ok(first @ 2..)) => {
                    let message = format_args!("nodes below {first} are zones, but paths here may pass through them");
                    report.warn("zones", line, message);
                }
                _ => {}
            }
        } else if let Some(remark) = content.strip_prefix('~') {
            comment = remark;
        } else {
            let cells = content.trim_end_matches(';').split_whitespace();
            if table.is_empty() {
                table.push_row(headings(comment, cells.clone().count()), line)?;
            }
            table.push_row(cells, line)?;
        }
    }
    let found = table.len().checked_sub(1).ok_or_else(|| error_at(WHOLE_FILE, "this TNTP file has no links"))?;
    report.check_count(promised.map(|count| count as u64), found);
    Ok(table)
}

/// The last comment names the columns if it has a name for each. The ends are always the first two.
fn headings(comment: &str, count: usize) -> Vec<&str> {
    let names = |separators: &[char]| -> Vec<_> {
        comment.split(separators).map(str::trim).filter(|name| !name.is_empty()).collect()
    };
    let own = [names(&['\t', ';']), names(&['\t', ' ', ';'])].into_iter().find(|names| names.len() == count);
    let others = own.unwrap_or_else(|| HEADINGS.into_iter().take(count).collect());
    HEADINGS.into_iter().take(2).chain(others.into_iter().skip(2)).collect()
}

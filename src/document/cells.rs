//! Numeric cells as people type them: `7`, `23 kg`, `10..15`, `4, 5, 7`.

use super::Table;
use crate::graph::{Decimal, Graph};

/// Keeps a typed number within what a float can draw.
const MAX_EXPONENT: i32 = 100;

/// A number, an interval or a triangular number.
#[derive(Clone, Copy)]
pub(super) struct Amount {
    pub low: Decimal,
    pub peak: Decimal,
    pub high: Decimal,
}

impl Amount {
    pub fn exactly(number: Decimal) -> Self {
        Self { low: number, peak: number, high: number }
    }

    pub fn is_exact(self) -> bool {
        self.low == self.high
    }

    /// `None` is a blank. An error finishes a sentence that starts with the text.
    pub fn parse(text: &str, unit: &str) -> Result<Option<Self>, &'static str> {
        const NOT_A_NUMBER: &str = "is not a number";
        let text = text.trim();
        if text.is_empty() {
            return Ok(None);
        }
        if let Some(number) = number(text, unit) {
            return Ok(Some(Self::exactly(number)));
        }
        let bare = text.trim_start_matches(['(', '[']).trim_end_matches([')', ']']);
        let is_interval = bare.contains("..") || text.starts_with('[');
        let parts: Vec<&str> = bare.split(if bare.contains("..") { ".." } else { "," }).take(4).collect();
        let numbers: Option<Vec<_>> = parts.iter().map(|part| number(part, unit)).collect();
        let [low, peak, high] = match numbers.as_deref().ok_or(NOT_A_NUMBER)? {
            _ if bare.contains("...") => return Err("has three dots; write a range with two, as in 10..15"),
            &[low, high] if is_interval => [low, midpoint(low, high).ok_or("has too many digits")?, high],
            [_, _] => return Err("is unclear; write 2.5 for a decimal, 1234 for thousands or 10..15 for a range"),
            [_, _, _] if bare == text && parts[1..].iter().all(|part| is_thousands_group(part)) => {
                return Err("is unclear; leave out the commas for one number, or put spaces after them for three");
            }
            &[low, peak, high] if !bare.contains("..") => [low, peak, high],
            _ => return Err(NOT_A_NUMBER),
        };
        if low <= peak && peak <= high { Ok(Some(Self { low, peak, high })) } else { Err("must run from low to high") }
    }
}

fn midpoint(low: Decimal, high: Decimal) -> Option<Decimal> {
    low.checked_add(high)?.checked_mul(Decimal::new(5, 1))
}

fn is_thousands_group(part: &str) -> bool {
    part.bytes().take_while(u8::is_ascii_digit).count() == 3
}

fn number(text: &str, unit: &str) -> Option<Decimal> {
    let text = text.trim();
    let (sign, rest) = text.strip_prefix(['-', '−']).map_or(("", text), |rest| ("-", rest));
    let digits = rest.strip_suffix(unit).or(rest.strip_prefix(unit)).unwrap_or(rest).trim();
    // One comma before a decimal point can only mark thousands.
    let (thousands, digits) = match digits.split_once(',') {
        Some((head, tail)) if (1..=3).contains(&head.len()) && !head.contains('.') && tail.find('.') == Some(3) => {
            (head, tail)
        }
        _ => ("", digits),
    };
    let number: Decimal = text.parse().or_else(|_| [sign, thousands, digits].concat().parse()).ok()?;
    (number.scale() <= MAX_EXPONENT && number.magnitude() <= MAX_EXPONENT).then_some(number)
}

/// A cell as it would be typed, with no unit. A triangle whose peak is its midpoint reads as an interval.
/// A blank, and a cell that does not exist, are the empty string.
pub fn cell_text(graph: &Graph, table: Table, row: u32, column: &str) -> String {
    let row = row as usize;
    let Some(cells) = table.column(graph, column).filter(|cells| row < cells.len()) else { return String::new() };
    let ends = table.companions(graph, column).and_then(|[low, high]| low.get(row).zip(high.get(row)));
    match (ends.filter(|(low, high)| low != high), cells.numbers().and_then(|peaks| peaks.get(row))) {
        (Some((low, high)), Some(peak)) if midpoint(low, high) != Some(peak) => format!("{low}, {peak}, {high}"),
        (Some((low, high)), _) => format!("{low}..{high}"),
        (None, _) => cells.cell(row),
    }
}

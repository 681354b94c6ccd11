//! One decimal mark for a whole column, which decides what `1.320` and `1,320` mean in it.

use super::fields::Notation;
use super::report::{Line, Report, Result, fault, quoted};
use crate::formats::{Choice, DecimalMark};
use crate::notation::column_name::{LATITUDE, LONGITUDE};
use crate::notation::number::Written;
use crate::notation::words::{is_among, is_named};

/// A cell and its line.
pub type Example = Option<(String, Line)>;

/// The first number of each kind in a column.
#[derive(Default)]
pub struct Marks {
    point: Example,
    comma: Example,
    doubtful_point: Example,
    doubtful_comma: Example,
    /// Whether some whole number has no mark, and whether one such is in the hundreds.
    has_bare: bool,
    has_hundreds: bool,
    /// Whether a number such as `1.200` ends in a zero that a fraction would not need.
    has_spare_zero: bool,
}

fn sole(point: bool, comma: bool) -> Option<DecimalMark> {
    (point != comma).then_some(if point { DecimalMark::Point } else { DecimalMark::Comma })
}

/// The mark that the numeric columns of a table show, if they agree.
pub fn of_table<'a>(mut columns: impl Iterator<Item = &'a Marks> + Clone) -> Option<DecimalMark> {
    sole(columns.clone().any(|marks| marks.point.is_some()), columns.any(|marks| marks.comma.is_some()))
}

impl Marks {
    pub fn add(&mut self, written: &Written, cell: &str, line: Line) {
        let example = match (written.mark(), written.doubtful_separator()) {
            (Some(DecimalMark::Point), _) => &mut self.point,
            (Some(DecimalMark::Comma), _) => &mut self.comma,
            (_, Some('.')) => {
                self.has_spare_zero |= written.digits.ends_with('0');
                &mut self.doubtful_point
            }
            (_, Some(_)) => &mut self.doubtful_comma,
            (_, None) => {
                self.has_bare |= written.digits != "0";
                self.has_hundreds |= written.digits.len() == 3;
                return;
            }
        };
        example.get_or_insert_with(|| (cell.to_owned(), line));
    }

    /// The mark for those numbers that do not show their own.
    pub fn settle(
        &self,
        name: &str,
        unit: &str,
        notation: Notation,
        table_mark: Option<DecimalMark>,
        report: &mut Report,
    ) -> Result<DecimalMark> {
        let clash = self.point.as_ref().zip(self.comma.as_ref());
        if let Some(((point, _), (comma, line))) = clash {
            let name = quoted(name);
            let point = quoted(point);
            let comma = quoted(comma);
            report.warn(
                "marks",
                *line,
                format_args!("column {name} has both {point} and {comma}; each is read as a fraction"),
            );
        }
        let trusts_points = notation == Notation::Specified;
        let own = sole(self.point.is_some(), self.comma.is_some());
        if let (Some(DecimalMark::Comma), true, Some((cell, line))) = (own, trusts_points, &self.doubtful_point) {
            let message =
                format_args!("column {} has decimal commas, so {} is in thousands", quoted(name), quoted(cell));
            report.warn("marks", *line, message);
        }
        let chosen = report.options.decimal_mark.filter(|_| !trusts_points || self.doubtful_comma.is_some());
        if let Some(mark) = own.or(chosen) {
            return Ok(mark);
        }
        let may_doubt_points = !trusts_points && !is_named(name, LATITUDE) && !is_named(name, LONGITUDE);
        let doubts_points = may_doubt_points && (notation == Notation::Continental || clash.is_some());
        let Some((cell, line)) =
            self.doubtful_comma.as_ref().or(self.doubtful_point.as_ref().filter(|_| doubts_points))
        else {
            let has_thousands = self.has_hundreds || (self.has_bare && self.has_spare_zero);
            let is_suspect = may_doubt_points && table_mark.map_or(has_thousands, |mark| mark == DecimalMark::Comma);
            if let Some((cell, line)) = self.doubtful_point.as_ref().filter(|_| is_suspect) {
                let message = format_args!(
                    "{} in column {} is read as a fraction, but may be in thousands",
                    quoted(cell),
                    quoted(name)
                );
                report.doubt("marks", *line, message, vec![choice(cell, DecimalMark::Comma, report)]);
            }
            return Ok(DecimalMark::Point);
        };
        let by_currency = (self.doubtful_comma.is_some() && is_among(unit, "$ £ US$")).then_some(DecimalMark::Point);
        table_mark.filter(|_| clash.is_none()).or(by_currency).ok_or_else(|| {
            let marks = [DecimalMark::Point, DecimalMark::Comma];
            let [point, comma] = marks.map(|mark| reading(cell, mark));
            let text = quoted(cell);
            let name = quoted(name);
            let cause =
                format!("{text} in column {name} is {point} with a decimal point, or {comma} with a decimal comma");
            fault(*line, cause).offering(marks.map(|mark| choice(cell, mark, report)))
        })
    }
}

fn reading(cell: &str, mark: DecimalMark) -> String {
    Written::of(cell).and_then(|written| written.value(mark, &mut String::new())).unwrap_or_default().to_string()
}

fn choice(cell: &str, mark: DecimalMark, report: &Report) -> Choice {
    let word = if mark == DecimalMark::Point { "point" } else { "comma" };
    let label = format!("Decimal {word}: it is {}", reading(cell, mark));
    report.choice(&label, &format!("--decimal-mark {word}"), |options| options.decimal_mark = Some(mark))
}

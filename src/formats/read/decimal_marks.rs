//! One decimal mark for a whole column, which decides what `1.320` and `1,320` mean in it.

use super::fields::Notation;
use super::report::{Line, Report, Result, error_at, quoted};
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
    /// Whether the column has a whole number with no separator.
    has_bare: bool,
    /// Whether one of those numbers has three digits.
    has_hundreds: bool,
    /// Whether a number such as `1.200` ends in a zero, which is unusual for a fraction.
    has_trailing_zero: bool,
}

fn only_mark(point: bool, comma: bool) -> Option<DecimalMark> {
    (point != comma).then_some(if point { DecimalMark::Point } else { DecimalMark::Comma })
}

/// The mark that the numeric columns of a table show, if they agree.
pub fn of_table<'a>(mut columns: impl Iterator<Item = &'a Marks> + Clone) -> Option<DecimalMark> {
    only_mark(columns.clone().any(|marks| marks.point.is_some()), columns.any(|marks| marks.comma.is_some()))
}

impl Marks {
    pub fn add(&mut self, written: &Written, cell: &str, line: Line) {
        let example = match (written.mark(), written.doubtful_separator()) {
            (Some(DecimalMark::Point), _) => &mut self.point,
            (Some(DecimalMark::Comma), _) => &mut self.comma,
            (_, Some('.')) => {
                self.has_trailing_zero |= written.digits.ends_with('0');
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

    /// Chooses the decimal mark for numbers such as `1,234`, which can be read with either mark.
    pub fn choose(
        &self,
        name: &str,
        unit: &str,
        notation: Notation,
        table_mark: Option<DecimalMark>,
        report: &mut Report,
    ) -> Result<DecimalMark> {
        let both_marks = self.point.as_ref().zip(self.comma.as_ref());
        if let Some(((point, _), (comma, line))) = both_marks {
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
        let own = only_mark(self.point.is_some(), self.comma.is_some());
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
        let doubts_points = may_doubt_points && (notation == Notation::Continental || both_marks.is_some());
        let Some((cell, line)) =
            self.doubtful_comma.as_ref().or(self.doubtful_point.as_ref().filter(|_| doubts_points))
        else {
            let has_thousands = self.has_hundreds || (self.has_bare && self.has_trailing_zero);
            let is_suspect = may_doubt_points && table_mark.map_or(has_thousands, |mark| mark == DecimalMark::Comma);
            if is_suspect && let Some((cell, line)) = &self.doubtful_point {
                let message = format_args!(
                    "{} in column {} is read as a fraction, but may be in thousands",
                    quoted(cell),
                    quoted(name)
                );
                report.warn_with_choices("marks", *line, message, vec![choice(cell, DecimalMark::Comma, report)]);
            }
            return Ok(DecimalMark::Point);
        };
        let by_currency = (self.doubtful_comma.is_some() && is_among(unit, "$ £ US$")).then_some(DecimalMark::Point);
        table_mark.filter(|_| both_marks.is_none()).or(by_currency).ok_or_else(|| {
            let marks = [DecimalMark::Point, DecimalMark::Comma];
            let [point, comma] = marks.map(|mark| reading(cell, mark));
            let text = quoted(cell);
            let name = quoted(name);
            let cause =
                format!("{text} in column {name} is {point} with a decimal point, or {comma} with a decimal comma");
            error_at(*line, cause).with_choices(marks.map(|mark| choice(cell, mark, report)))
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

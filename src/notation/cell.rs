//! Reads the text that a user types into a numeric cell. It accepts the same forms as a cell of a file. The page writes
//! numbers with a decimal point, so here `1,250` means 1250.

use super::amount::Amount;
use super::duration::{self, Duration, MINUTES};
use super::number::{self, DecimalMark, Written, typed_number};
use super::unit::{self, DISTANCES, TIMES};
use super::words::{is_among, words};

pub struct Cell<'a> {
    /// The value, or `None` for a blank.
    pub amount: Option<Amount>,
    /// The unit in the text, if the column had no unit. The column then takes this unit.
    pub new_unit: Option<&'a str>,
    /// True if the text could have meant another number, or if the number was rounded.
    pub is_assumed: bool,
}

impl<'a> Cell<'a> {
    /// Reads `text` for the column with this `name` and `unit`. An error is the end of a sentence that starts with the
    /// typed text.
    pub fn read(text: &'a str, name: &str, unit: &str) -> Result<Self, String> {
        let text = text.trim();
        let plain = |amount| Self { amount, new_unit: None, is_assumed: false };
        if number::is_blank(text) {
            return Ok(plain(None));
        }
        let unit = if unit.is_empty() { unit_in_name(name) } else { unit };
        let fault = match Amount::parse(number::stops(text).unwrap_or(text), unit) {
            Ok(amount) => return Ok(plain(amount)),
            Err(fault) => fault,
        };
        let written = Written::of(text).filter(|it| it.unit.is_empty() || it.unit == unit || unit::is_known(it.unit));
        let value = written.and_then(|written| written.value(DecimalMark::Point, &mut String::new()));
        let typed_unit = written.map_or(MINUTES, |written| written.unit);
        let normalised = value.map_or(text.to_owned(), |value| format!("{value} {typed_unit}"));
        let (number, is_rounded) = match (duration::in_unit(&normalised, unit), value) {
            (Some(converted), _) => converted,
            (None, None) if Duration::of(text).is_none() => return Err(fault.to_owned()),
            _ if !unit.is_empty() && !typed_unit.is_empty() && !is_same_unit(typed_unit, unit) => {
                return Err(format!("is not in {unit}, as the column is"));
            }
            (None, Some(value)) => (value, false),
            (None, None) => duration::in_unit(text, MINUTES).ok_or(fault)?,
        };
        Ok(Self {
            amount: Some(Amount::exactly(typed_number(&number.to_string(), "").ok_or(fault)?)),
            new_unit: (unit.is_empty() && !typed_unit.is_empty()).then_some(typed_unit),
            is_assumed: is_rounded || (written.is_some() && text.contains(',') && !text.contains('.')),
        })
    }
}

/// Returns the unit at the end of a column name such as `hours` or `length_km`, or the empty string.
fn unit_in_name(name: &str) -> &str {
    let is_unit = |word: &&str| word.len() > 1 && (is_among(word, TIMES) || is_among(word, DISTANCES));
    words(name).last().filter(is_unit).unwrap_or("")
}

fn is_same_unit(unit: &str, other: &str) -> bool {
    let both_in = |list| is_among(unit, list) && is_among(other, list);
    unit.eq_ignore_ascii_case(other) || ["mi miles", "lb lbs", "$ US$ USD", "€ EUR", "£ GBP"].into_iter().any(both_in)
}

//! What is typed into a cell of numbers. It may be whatever a file's cell may be, and its column stands in for the
//! evidence of a file: the page writes decimal points, so `1,250` is in thousands.

use super::amount::Amount;
use super::duration::{self, Duration, MINUTES};
use super::number::{self, DecimalMark, Written, typed_number};
use super::unit::{self, DISTANCES, TIMES};
use super::words::{is_among, words};

pub struct Cell<'a> {
    /// `None` is a blank.
    pub amount: Option<Amount>,
    /// The unit that it gives to a column that had none.
    pub new_unit: Option<&'a str>,
    /// Whether it could have meant something else, or was rounded.
    pub is_assumed: bool,
}

impl<'a> Cell<'a> {
    /// `name` and `unit` are the column's. An error finishes a sentence that starts with the text.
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
        let own_unit = written.map_or(MINUTES, |written| written.unit);
        let respelt = value.map_or(text.to_owned(), |value| format!("{value} {own_unit}"));
        let (number, is_rounded) = match (duration::in_unit(&respelt, unit), value) {
            (Some(converted), _) => converted,
            (None, None) if Duration::of(text).is_none() => return Err(fault.to_owned()),
            _ if !unit.is_empty() && !own_unit.is_empty() && !are_alike(own_unit, unit) => {
                return Err(format!("is not in {unit}, as the column is"));
            }
            (None, Some(value)) => (value, false),
            (None, None) => duration::in_unit(text, MINUTES).ok_or(fault)?,
        };
        Ok(Self {
            amount: Some(Amount::exactly(typed_number(&number.to_string(), "").ok_or(fault)?)),
            new_unit: (unit.is_empty() && !own_unit.is_empty()).then_some(own_unit),
            is_assumed: is_rounded || (written.is_some() && text.contains(',') && !text.contains('.')),
        })
    }
}

/// That of `hours` or `length_km`, or the empty string.
fn unit_in_name(name: &str) -> &str {
    let is_unit = |word: &&str| word.len() > 1 && (is_among(word, TIMES) || is_among(word, DISTANCES));
    words(name).last().filter(is_unit).unwrap_or("")
}

fn are_alike(unit: &str, other: &str) -> bool {
    let both_in = |list| is_among(unit, list) && is_among(other, list);
    unit.eq_ignore_ascii_case(other) || ["mi miles", "lb lbs", "$ US$ USD", "€ EUR", "£ GBP"].into_iter().any(both_in)
}

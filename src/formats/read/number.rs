//! One number as people write it: `$1,234.50`, `23 kg`, `1.234,5`, `(7)`, `1e3`.

use super::names::is_among;
use crate::formats::DecimalMark;
use crate::graph::Decimal;

const CURRENCIES: &str = "$ € £ ¥ ₹ ₽ ₩ ₺ US$ R$ A$ C$ USD EUR GBP JPY CHF CAD AUD INR kr zł";
const MEASURES: &str = "% ° °C °F mm cm m km in ft yd mi nm miles mg g kg t lb lbs oz ms s sec min mins h hr hrs \
                        hours days km/h kmh kph mph m/s knots l ml m² m³ l/s W kW MW kWh V kV bps kbps Mbps Gbps kB MB GB";
const GROUP_MARKS: [char; 6] = [' ', '\u{A0}', '\u{202F}', '\u{2009}', '\'', '’'];

/// Whether a cell among numbers stands for no value.
pub fn is_blank(cell: &str) -> bool {
    cell.is_empty()
        || (!starts_with_digit(cell) && is_among(cell, "NA N/A #N/A <NA> n.a. \\N - -- – — null none nan ? ."))
}

pub fn is_infinite(cell: &str) -> bool {
    !starts_with_digit(cell) && is_among(cell.trim_start_matches(['+', '-']), "inf infinity ∞")
}

pub fn is_number(cell: &str) -> bool {
    Written::of(cell).is_some()
}

/// Whether a cell is neither a number nor something that stands in for one.
pub fn is_word(cell: &str) -> bool {
    !(is_number(cell) || is_blank(cell) || is_infinite(cell))
}

pub fn is_known_unit(unit: &str) -> bool {
    // A capital M is millions more often than metres.
    is_currency(unit) || (unit != "M" && is_among(unit, MEASURES))
}

pub fn is_currency(unit: &str) -> bool {
    is_among(unit, CURRENCIES)
}

fn starts_with_digit(text: &str) -> bool {
    text.as_bytes().first().is_some_and(u8::is_ascii_digit)
}

/// A number taken apart, before its decimal mark is known.
#[derive(Clone, Copy)]
pub struct Written<'a> {
    is_negative: bool,
    digits: &'a str,
    exponent: &'a str,
    pub unit: &'a str,
    fits_point: bool,
    fits_comma: bool,
}

impl<'a> Written<'a> {
    pub fn of(cell: &'a str) -> Option<Self> {
        if !cell.is_empty() && cell.bytes().all(|byte| byte.is_ascii_digit()) {
            return Some(Self {
                is_negative: false,
                digits: cell,
                exponent: "",
                unit: "",
                fits_point: true,
                fits_comma: true,
            });
        }
        let bracketed = cell.strip_prefix('(').and_then(|inner| inner.strip_suffix(')'));
        let (outer_minus, rest) = take_sign(bracketed.unwrap_or(cell));
        let (prefix, rest) =
            rest.split_at(rest.find(|letter: char| letter.is_ascii_digit() || ".,-−".contains(letter))?);
        let prefix = prefix.trim();
        let (inner_minus, rest) = if prefix.is_empty() { (false, rest) } else { take_sign(rest) };
        let is_of_digits = |letter: char| matches!(letter, '0'..='9' | '.' | ',') || GROUP_MARKS.contains(&letter);
        let digits = rest[..rest.find(|letter| !is_of_digits(letter)).unwrap_or(rest.len())].trim_end();
        let (exponent, suffix) = take_exponent(&rest[digits.len()..]);
        let unit = match (prefix, suffix.trim()) {
            ("", "") => "",
            (prefix, "") if is_currency(prefix) => prefix,
            ("", unit) if is_known_unit(unit) || (unit.len() < suffix.len() && could_be_unit(unit)) => unit,
            _ => return None,
        };
        let (fits_point, fits_comma) = (fits(digits, '.', ','), fits(digits, ',', '.'));
        let is_negative = bracketed.is_some() || outer_minus || inner_minus;
        (fits_point || fits_comma).then_some(Self { is_negative, digits, exponent, unit, fits_point, fits_comma })
    }

    /// The decimal mark, when only one makes sense.
    pub fn mark(&self) -> Option<DecimalMark> {
        match (self.fits_point, self.fits_comma) {
            (true, false) => Some(DecimalMark::Point),
            (false, true) => Some(DecimalMark::Comma),
            _ => None,
        }
    }

    /// The separator in a number such as `1,234`, whose value depends on the decimal mark.
    pub fn doubtful_separator(&self) -> Option<char> {
        self.digits.chars().find(|letter| matches!(letter, '.' | ',')).filter(|_| self.mark().is_none())
    }

    /// Its value, taking `usual` as the decimal mark unless it shows its own. `None` when the exponent is absurd.
    pub fn value(&self, usual: DecimalMark, scratch: &mut String) -> Option<Decimal> {
        let mark = if self.mark().unwrap_or(usual) == DecimalMark::Point { b'.' } else { b',' };
        scratch.clear();
        scratch.extend(self.is_negative.then_some('-'));
        for byte in self.digits.bytes().filter(|&byte| byte.is_ascii_digit() || byte == mark) {
            scratch.push(if byte == mark { '.' } else { byte.into() });
        }
        scratch.push_str(self.exponent);
        scratch.parse().ok()
    }
}

fn take_sign(text: &str) -> (bool, &str) {
    match text.strip_prefix(['-', '−', '–']) {
        Some(rest) => (true, rest),
        None => (false, text.strip_prefix('+').unwrap_or(text)),
    }
}

fn take_exponent(text: &str) -> (&str, &str) {
    let digits = text.strip_prefix(['e', 'E']).map(|rest| rest.strip_prefix(['+', '-']).unwrap_or(rest));
    let rest = digits
        .filter(|digits| starts_with_digit(digits))
        .map(|digits| digits.trim_start_matches(|letter: char| letter.is_ascii_digit()));
    text.split_at(rest.map_or(0, |rest| text.len() - rest.len()))
}

fn could_be_unit(text: &str) -> bool {
    text.len() <= 16
        && text.starts_with(char::is_alphabetic)
        && text.chars().all(|letter| letter.is_alphabetic() || "/.²³".contains(letter))
}

/// Whether `digits` is a number with this decimal mark, and thousands grouped properly or not at all.
fn fits(digits: &str, mark: char, group_mark: char) -> bool {
    let all_digits = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit());
    let (whole, fraction) = digits.split_once(mark).unwrap_or((digits, ""));
    if !all_digits(fraction) || (mark == ',' && digits.ends_with(',')) {
        return false;
    }
    let Some(separator) = whole.chars().find(|letter| !letter.is_ascii_digit()) else {
        return whole.len() + fraction.len() > 0;
    };
    let mut groups = whole.split(separator);
    let (first, last) = (groups.next().unwrap_or(""), groups.next_back().unwrap_or(""));
    // India groups by two above the thousands.
    let shortest = if separator == ',' { 2 } else { 3 };
    (separator == group_mark || GROUP_MARKS.contains(&separator))
        && (1..=3).contains(&first.len())
        && !first.starts_with('0')
        && last.len() == 3
        && all_digits(last)
        && groups.all(|group| (shortest..=3).contains(&group.len()) && all_digits(group))
}

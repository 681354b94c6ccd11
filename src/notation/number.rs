//! One number as people write it: `$1,234.50`, `23 kg`, `1.234,5`, `(7)`, `1e3`.

use serde::{Deserialize, Serialize};

use super::words::{is_among, is_named};
use super::{duration, unit};
use crate::graph::Decimal;

const GROUP_MARKS: [char; 6] = [' ', '\u{A0}', '\u{202F}', '\u{2009}', '\'', '’'];
/// A typed number may not have a larger exponent, so that a float can still hold it for drawing.
const MAX_TYPED_EXPONENT: i32 = 100;

/// What separates a whole number from its fraction.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum DecimalMark {
    /// `1,234.5`
    Point,
    /// `1.234,5`
    Comma,
}

/// Reads a number that was typed into a field or a cell. The text may include `unit`, which may be empty. A comma is
/// accepted only if there is also a decimal point, because `1,234` alone has two meanings.
pub fn typed_number(text: &str, unit: &str) -> Option<Decimal> {
    let text = text.trim();
    let is_unambiguous = |written: &Written| written.fits_point && (text.contains('.') || !text.contains(','));
    let number = match Written::with_unit(text, &|found, _| found == unit).filter(is_unambiguous) {
        Some(written) => written.value(DecimalMark::Point, &mut String::new())?,
        None => duration::in_unit(text, unit).filter(|&(_, is_rounded)| !is_rounded)?.0,
    };
    (number.scale() <= MAX_TYPED_EXPONENT && number.magnitude() <= MAX_TYPED_EXPONENT).then_some(number)
}

/// Returns true if the text starts like a number. It may still be an invalid one.
pub fn starts_as_number(text: &str) -> bool {
    starts_with_digit(text.trim_start_matches(['-', '−', '+', '.', '(', '[', '$', '€', '£', '¥']))
}

/// Returns true if a cell of a numeric column means "no value", as `N/A` does.
pub fn is_blank(cell: &str) -> bool {
    cell.is_empty()
        || (cell.len() < 5
            && !starts_with_digit(cell)
            && is_among(cell, "NA N/A #N/A <NA> n.a. \\N - -- – — null none nan ? ."))
}

pub fn is_infinite(cell: &str) -> bool {
    !starts_with_digit(cell) && is_among(cell.trim_start_matches(['+', '-']), "inf infinity ∞")
}

pub fn is_number(cell: &str) -> bool {
    Written::of(cell).is_some()
}

/// Returns true if a cell is not a number, a blank or infinity.
pub fn is_word(cell: &str) -> bool {
    !(is_number(cell) || is_blank(cell) || is_infinite(cell))
}

/// Quickly reads a simple number such as `7` or `12.5`. After `None`, the cell may still be a number in another form.
pub fn plain(cell: &str) -> Option<Decimal> {
    let mut units = 0i64;
    let mut point = None;
    for (at, byte) in cell.bytes().enumerate() {
        match byte {
            b'0'..=b'9' if at < 18 => units = units * 10 + i64::from(byte - b'0'),
            b'.' if point.is_none() && at > 0 => point = Some(at),
            _ => return None,
        }
    }
    let places = point.map_or(0, |at| cell.len() - at - 1);
    (!cell.is_empty()).then(|| Decimal::new(units.into(), places as i32))
}

/// Returns true if the cell has only digits, as ids and counts do.
pub fn is_digits(cell: &str) -> bool {
    !cell.is_empty() && cell.bytes().all(|byte| byte.is_ascii_digit())
}

/// Turns `7.0` into `7`. The pandas library writes whole numbers as `7.0` when their column has a blank.
pub fn without_zero_fraction(cell: &str) -> &str {
    if cell.ends_with('.') {
        return cell;
    }
    let whole = cell.trim_end_matches('0').strip_suffix('.');
    whole.filter(|whole| is_digits(whole)).unwrap_or(cell)
}

/// Returns the number of stops in `non-stop`, `1 stop` or `2-stops`.
pub fn stops(cell: &str) -> Option<&str> {
    let (count, word) = cell.split_at(cell.bytes().take_while(u8::is_ascii_digit).count());
    let is_stops = |list| cell.len() < 12 && is_named(word, list);
    if count.is_empty() {
        is_stops("nonstop direct nostops").then_some("0")
    } else {
        is_stops("stop stops").then_some(count)
    }
}

fn starts_with_digit(text: &str) -> bool {
    text.as_bytes().first().is_some_and(u8::is_ascii_digit)
}

/// Where a unit is written, relative to its number.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Side {
    Before,
    After,
    AfterSpace,
}

/// The parts of a written number. Its decimal mark may not be known yet.
#[derive(Clone, Copy)]
pub struct Written<'a> {
    pub is_negative: bool,
    /// The digits as they are written, with their decimal mark and thousands separators.
    pub digits: &'a str,
    exponent: &'a str,
    pub unit: &'a str,
    fits_point: bool,
    fits_comma: bool,
}

impl<'a> Written<'a> {
    /// Reads a number. It may have a currency, a known unit, or any word after a space.
    pub fn of(cell: &'a str) -> Option<Self> {
        let whole =
            |digits, unit| Self { is_negative: false, digits, exponent: "", unit, fits_point: true, fits_comma: true };
        if is_digits(cell) {
            return Some(whole(cell, ""));
        }
        if plain(cell).is_some() {
            return Some(Self { fits_comma: is_valid_with_mark(cell, ',', '.'), ..whole(cell, "") });
        }
        // Accountants write zero as a dash beside the currency.
        let beside_dash = cell.strip_suffix('-').or(cell.strip_prefix('-')).map(str::trim);
        if let Some(currency) = beside_dash.filter(|rest| !starts_with_digit(rest) && unit::is_currency(rest)) {
            return Some(whole("0", currency));
        }
        Self::with_unit(cell, &|found, side| match side {
            Side::Before => unit::is_currency(found),
            Side::After => unit::is_known(found),
            Side::AfterSpace => unit::is_plausible(found) || unit::is_known(found),
        })
    }

    fn with_unit(cell: &'a str, is_unit: &dyn Fn(&str, Side) -> bool) -> Option<Self> {
        let (outer_minus, rest) = take_sign(cell);
        let mut start = rest.bytes().position(|byte| byte.is_ascii_digit())?;
        // The point of `.5` belongs to the number, and that of `Rs.5` to the unit.
        if let [.., before, b'.' | b','] | [before @ (b'.' | b',')] = &rest.as_bytes()[..start] {
            start -= usize::from(!before.is_ascii_alphabetic());
        }
        let (prefix, rest) = rest.split_at(start);
        let signed = if outer_minus { None } else { prefix.trim_end().strip_suffix(['-', '−', '(']) };
        let inner_minus = signed.is_some();
        let prefix = signed.unwrap_or(prefix).trim();
        let is_of_digits = |letter: char| matches!(letter, '0'..='9' | '.' | ',') || GROUP_MARKS.contains(&letter);
        let mut digits = rest[..rest.find(|letter| !is_of_digits(letter)).unwrap_or(rest.len())].trim_end();
        let (exponent, mut suffix) = take_exponent(&rest[digits.len()..]);
        // A dash may stand for zero cents, as in `12,-`.
        if let Some((whole, after)) = digits.strip_suffix(['.', ',']).zip(suffix.strip_prefix(['-', '–'])) {
            (digits, suffix) = (whole, after);
        }
        if cell[..cell.len() - rest.len()].contains('(') {
            suffix = suffix.strip_prefix(')').or(suffix.strip_suffix(')'))?;
        }
        let trailing_minus = suffix == "-" && !outer_minus && !inner_minus;
        let unit = match (prefix, if trailing_minus { "" } else { suffix.trim() }) {
            ("", "") => "",
            (unit, "") if is_unit(unit, Side::Before) => unit,
            ("", unit) if is_unit(unit, if unit.len() < suffix.len() { Side::AfterSpace } else { Side::After }) => unit,
            _ => return None,
        };
        let fits_point = is_valid_with_mark(digits, '.', ',');
        let fits_comma = is_valid_with_mark(digits, ',', '.');
        let is_negative = outer_minus || inner_minus || trailing_minus;
        (fits_point || fits_comma).then_some(Self { is_negative, digits, exponent, unit, fits_point, fits_comma })
    }

    /// Returns the decimal mark, if only one of the two is possible.
    pub fn mark(&self) -> Option<DecimalMark> {
        match (self.fits_point, self.fits_comma) {
            (true, false) => Some(DecimalMark::Point),
            (false, true) => Some(DecimalMark::Comma),
            _ => None,
        }
    }

    /// Returns the separator of a number such as `1,234`, whose value depends on the decimal mark.
    pub fn doubtful_separator(&self) -> Option<char> {
        if self.mark().is_some() {
            return None;
        }
        self.digits.bytes().find(|byte| matches!(byte, b'.' | b',')).map(char::from)
    }

    /// Returns the value. It uses `usual` as the decimal mark if both marks are possible. Returns `None` if the
    /// exponent is too large.
    pub fn value(&self, usual: DecimalMark, scratch: &mut String) -> Option<Decimal> {
        let mark = if self.mark().unwrap_or(usual) == DecimalMark::Point { b'.' } else { b',' };
        scratch.clear();
        if self.is_negative {
            scratch.push('-');
        }
        for byte in self.digits.bytes().filter(|&byte| byte.is_ascii_digit() || byte == mark) {
            scratch.push(if byte == mark { '.' } else { byte.into() });
        }
        scratch.push_str(self.exponent);
        scratch.parse().ok()
    }
}

fn take_sign(text: &str) -> (bool, &str) {
    match text.strip_prefix(['-', '−', '–', '(']) {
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

/// Returns true if `digits` is a valid number with this decimal mark. Thousands must be grouped correctly, or not
/// grouped.
fn is_valid_with_mark(digits: &str, mark: char, group_mark: char) -> bool {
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
    // Indian numbers have groups of two digits above the thousands, as in `1,23,456`.
    let shortest = if separator == ',' { 2 } else { 3 };
    (separator == group_mark || GROUP_MARKS.contains(&separator))
        && (1..=3).contains(&first.len())
        && !first.starts_with('0')
        && last.len() == 3
        && all_digits(last)
        && groups.all(|group| (shortest..=3).contains(&group.len()) && all_digits(group))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(cell: &str) -> Option<String> {
        let written = Written::of(cell)?;
        Some(format!("{}{}", written.value(DecimalMark::Point, &mut String::new())?, written.unit))
    }

    #[test]
    fn money_is_read_as_accountants_write_it() {
        for (cell, meaning) in [
            ("MAD 1,250.50", "1250.5MAD"),
            ("$ (1,234.50)", "-1234.5$"),
            ("($7)", "-7$"),
            ("(7,5) €", "-7.5€"),
            ("-$7", "-7$"),
            ("1,234.5-", "-1234.5"),
            ("$-.5", "-0.5$"),
            ("$ -", "0$"),
            ("12,- kr", "12kr"),
            ("Rs.500", "500Rs."),
            ("₹1,23,456", "123456₹"),
            ("1 234,5e1 widgets", "12345widgets"),
        ] {
            assert_eq!(read(cell).as_deref(), Some(meaning), "{cell}");
        }
        for cell in ["UAL 123", "top 5", "(7", "7)", "--7", "5th", "1,2,3", "10..15", "-", "A-1"] {
            assert_eq!(read(cell), None, "{cell}");
        }
    }

    #[test]
    fn a_typed_number_takes_only_its_own_unit_and_no_doubtful_comma() {
        let typed = |text, unit| typed_number(text, unit).map(|number| number.to_string());
        for (text, unit, value) in
            [(" −2.", "", "-2"), ("$1,234.5", "$", "1234.5"), ("23kg", "kg", "23"), ("2h 50m", "min", "170")]
        {
            assert_eq!(typed(text, unit).as_deref(), Some(value), "{text}");
        }
        for (text, unit) in
            [("1,234", ""), ("2,5", ""), ("1.234,5", ""), ("23 lb", "kg"), ("2:50", "km"), ("1e101", "")]
        {
            assert_eq!(typed(text, unit), None, "{text}");
        }
    }
}

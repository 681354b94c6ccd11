//! A weight that may be imprecise, as people type it: `7`, `23 kg`, `10..15`, `4, 5, 7`.

use super::number::typed_number;
use crate::graph::Decimal;

pub const NOT_ASCENDING: &str = "must run from low to high";

/// A number, an interval or a triangular number.
#[derive(Clone, Copy)]
pub struct Amount {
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

    /// Returns `None` for a blank. An error is the end of a sentence that starts with the typed text, such as "is not a
    /// number".
    pub fn parse(text: &str, unit: &str) -> Result<Option<Self>, &'static str> {
        const NOT_A_NUMBER: &str = "is not a number";
        let text = text.trim();
        if text.is_empty() {
            return Ok(None);
        }
        if let Some(number) = typed_number(text, unit) {
            return Ok(Some(Self::exactly(number)));
        }
        let bare = text.trim_start_matches(['(', '[']).trim_end_matches([')', ']']);
        let is_interval = bare.contains("..") || text.starts_with('[');
        let parts: Vec<&str> = bare.split(if bare.contains("..") { ".." } else { "," }).take(4).collect();
        let numbers: Option<Vec<_>> = parts.iter().map(|part| typed_number(part, unit)).collect();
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
        if low <= peak && peak <= high { Ok(Some(Self { low, peak, high })) } else { Err(NOT_ASCENDING) }
    }
}

/// Writes an imprecise number: `[10, 15]` for an interval, and `(4, 5, 7)` for a triangular number.
pub fn imprecise(parts: &[Decimal], write: &dyn Fn(Decimal) -> String) -> String {
    // Commas separate the parts, so we remove the commas between thousands.
    let listed = || parts.iter().map(|&part| write(part).replace(',', "")).collect::<Vec<_>>().join(", ");
    match *parts {
        [low, .., high] if low == high => write(low),
        [_, _] => format!("[{}]", listed()),
        [_, _, _] => format!("({})", listed()),
        _ => listed(),
    }
}

pub fn midpoint(low: Decimal, high: Decimal) -> Option<Decimal> {
    low.checked_add(high)?.checked_mul(Decimal::new(5, 1))
}

fn is_thousands_group(part: &str) -> bool {
    part.bytes().take_while(u8::is_ascii_digit).count() == 3
}

#[cfg(test)]
mod tests {
    use super::*;

    fn parts(text: &str) -> Result<String, &'static str> {
        Ok(Amount::parse(text, "kg")?.map_or(String::new(), |it| format!("{} {} {}", it.low, it.peak, it.high)))
    }

    #[test]
    fn ranges_have_a_low_a_peak_and_a_high() {
        for (text, meaning) in
            [("7 kg", "7 7 7"), ("10..15", "10 12.5 15"), ("[1, 3]", "1 2 3"), ("(4, 5, 7)", "4 5 7"), (" ", "")]
        {
            assert_eq!(parts(text).as_deref(), Ok(meaning), "{text}");
        }
        assert_eq!(parts("15..10"), Err("must run from low to high"));
        assert!(parts("1,234").unwrap_err().starts_with("is unclear"));
    }
}

//! Reads and writes durations. A column stores them as minutes.

use super::words::is_among;
use crate::graph::Decimal;

/// The unit of a column of durations.
pub const MINUTES: &str = "min";
/// If a duration is not an exact decimal in the wanted unit, it is rounded to this many decimal places.
const DECIMAL_PLACES: i32 = 4;
const UNITS: [(&str, i64); 4] = [
    ("d day days", 86_400),
    ("h hr hrs hour hours std", 3_600),
    ("m min mins minute minutes mn", 60),
    ("s sec secs second seconds", 1),
];

/// A length of time as it was written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Duration {
    seconds: Decimal,
    /// True if the text has the form `2:50`, which could also be a time of day.
    pub is_like_clock: bool,
}

impl Duration {
    /// Reads `2h 50m`, `11 hr 55 min`, `2h50`, `2:50`, `2:50:30`, `1 day, 2:50:00` and `PT2H50M`. A number with no unit
    /// is not a duration.
    pub fn of(text: &str) -> Option<Self> {
        // In ISO 8601 an M before the T is months.
        let iso = text.strip_prefix('P').filter(|rest| !rest.split('T').next().unwrap_or("").contains('M'));
        let mut rest = iso.unwrap_or(text);
        let mut seconds = Decimal::ZERO;
        let mut next_unit = 0;
        let mut parts = 0;
        let mut colons = 0;
        loop {
            rest = rest.trim_start_matches(|letter| letter == ' ' || (parts > 0 && letter == ','));
            if iso.is_some() {
                rest = rest.strip_prefix('T').unwrap_or(rest);
            }
            if rest.is_empty() {
                return (parts > 0).then_some(Self { seconds, is_like_clock: colons + 1 == parts && colons > 0 });
            }
            let digits = take_while_bytes(&mut rest, |byte| byte.is_ascii_digit() || byte == b'.');
            let number: Decimal = digits.parse().ok()?;
            take_while_bytes(&mut rest, |byte| byte == b' ');
            let word = if iso.is_some() {
                take_one(&mut rest)
            } else {
                take_while_bytes(&mut rest, |byte| byte.is_ascii_alphabetic())
            };
            let is_00_to_59 = digits.find('.').unwrap_or(digits.len()) == 2 && digits < "60";
            let unit = match rest.strip_prefix(':').filter(|after| word.is_empty() && !after.is_empty()) {
                Some(after) if colons == 0 || is_00_to_59 => {
                    rest = after;
                    colons += 1;
                    next_unit.max(1)
                }
                None if word.is_empty() && next_unit > 1 && is_00_to_59 => next_unit,
                // A clock form may end with a unit of hours, as in `2:50 h`.
                None if colons > 0 && is_00_to_59 && is_among(word, UNITS[1].0) => next_unit,
                None if colons > 0 => return None,
                _ => UNITS.iter().position(|(names, _)| is_among(word, names)).filter(|&unit| unit >= next_unit)?,
            };
            seconds = seconds.checked_add(number.checked_mul(UNITS.get(unit)?.1.into())?)?;
            if !word.is_empty() {
                rest = rest.strip_prefix('.').unwrap_or(rest);
            }
            next_unit = unit + 1;
            parts += 1;
        }
    }

    /// Returns the duration in minutes, and true if it had to be rounded.
    pub fn minutes(self) -> Option<(Decimal, bool)> {
        self.in_units_of(60)
    }

    fn in_units_of(self, seconds: i64) -> Option<(Decimal, bool)> {
        let each = i128::from(seconds);
        let to = |places| Some(Decimal::new(self.seconds.units_at(places)?.checked_add(each / 2)? / each, places));
        let exact = to(DECIMAL_PLACES + self.seconds.scale().max(0));
        match exact.filter(|number| number.checked_mul(seconds.into()) == Some(self.seconds)) {
            Some(number) => Some((number, false)),
            None => Some((to(DECIMAL_PLACES)?, true)),
        }
    }
}

/// Reads a duration, which may be negative. Returns it as a number of `unit`, and true if it had to be rounded.
pub fn in_unit(text: &str, unit: &str) -> Option<(Decimal, bool)> {
    // As a column's unit, `m` is metres.
    let &(_, seconds) = UNITS.iter().find(|(names, _)| unit != "m" && is_among(unit, names))?;
    let size = text.strip_prefix(['-', '−']);
    let (number, is_rounded) = Duration::of(size.unwrap_or(text))?.in_units_of(seconds)?;
    Some((if size.is_some() { Decimal::ZERO.checked_sub(number)? } else { number }, is_rounded))
}

/// Writes minutes as `2 h 50 min`. It keeps every digit, so [`in_unit`] reads back the same number.
pub fn in_hours(minutes: Decimal) -> String {
    let written = minutes.to_string();
    let (sign, digits) = written.split_at(minutes.is_negative().into());
    let (whole, fraction) = digits.split_at(digits.find('.').unwrap_or(digits.len()));
    match whole.parse::<u64>() {
        Ok(whole @ 60..) if whole % 60 == 0 && fraction.is_empty() => format!("{sign}{} h", whole / 60),
        Ok(whole @ 60..) => format!("{sign}{} h {}{fraction} {MINUTES}", whole / 60, whole % 60),
        _ => format!("{written} {MINUTES}"),
    }
}

fn take_while_bytes<'a>(rest: &mut &'a str, belongs: fn(u8) -> bool) -> &'a str {
    let taken;
    (taken, *rest) = rest.split_at(rest.bytes().take_while(|&byte| belongs(byte)).count());
    taken
}

fn take_one<'a>(rest: &mut &'a str) -> &'a str {
    let taken;
    (taken, *rest) = rest.split_at_checked(1).unwrap_or(("", rest));
    taken
}

#[cfg(test)]
mod tests {
    use super::*;

    fn minutes(text: &str) -> Option<String> {
        Some(Duration::of(text)?.minutes()?.0.to_string())
    }

    #[test]
    fn every_spelling_gives_minutes() {
        for text in [
            "2h 50m",
            "2 hr 50 min",
            "2h50",
            "2:50",
            "02:50:00",
            "PT2H50M",
            "170 min.",
            "2 hours, 50 minutes",
            "2:50 h",
        ] {
            assert_eq!(minutes(text).as_deref(), Some("170"), "{text}");
        }
        for text in ["1 day, 2:50:00", "P1DT2H50M", "26:50", "1d 2h 50m"] {
            assert_eq!(minutes(text).as_deref(), Some("1610"), "{text}");
        }
        assert_eq!(["1.5h", "90 s"].map(minutes), [Some("90".into()), Some("1.5".into())]);
        assert_eq!(Duration::of("0:00:20").unwrap().minutes(), Some((Decimal::new(3333, 4), true)));
        assert_eq!(
            ["2:50", "2h50", "1 day 2:50"].map(|text| Duration::of(text).unwrap().is_like_clock),
            [true, false, false]
        );
    }

    #[test]
    fn hours_and_minutes_read_back_exactly() {
        for (number, text) in
            [("170", "2 h 50 min"), ("120", "2 h"), ("0.5", "0.5 min"), ("-60.123456", "-1 h 0.123456 min")]
        {
            let number = number.parse().unwrap();
            assert_eq!((in_hours(number).as_str(), in_unit(text, MINUTES)), (text, Some((number, false))));
        }
    }

    #[test]
    fn other_text_is_no_duration() {
        for text in
            ["", "7", "6:10 AM", "2:5", "2:75", "2:", "5m 2h", "P3M", "P", "01:10 22 Mar", "1:02:03:04", "3 km", "Pé"]
        {
            assert_eq!(minutes(text), None, "{text}");
        }
    }
}

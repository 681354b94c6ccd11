//! One exact decimal number.

use std::cmp::Ordering;
use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Deserializer, Serialize, Serializer};
use serde_json::value::RawValue;

/// A larger exponent is refused, because the number would be too long to write out in digits.
const MAX_EXPONENT: i32 = 400;
/// An `i128` can hold any number of this many digits.
const MAX_DIGITS: usize = 38;

/// An exact decimal: `units × 10^-scale`, kept without trailing zeros.
///
/// ```
/// use pathlens::graph::Decimal;
///
/// let sum = "0.1".parse::<Decimal>()?.checked_add("0.2".parse()?);
/// assert_eq!(sum, Some("0.3".parse()?));
/// # Ok::<(), pathlens::graph::NotANumber>(())
/// ```
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Decimal {
    units: i128,
    scale: i32,
}

/// Text that is not a plain decimal such as `-12.5` or `1e3`.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("“{0}” is not a number")]
pub struct NotANumber(String);

impl Decimal {
    /// The number 0.
    pub const ZERO: Self = Self { units: 0, scale: 0 };

    /// The number `units × 10^-scale`.
    pub fn new(units: i128, mut scale: i32) -> Self {
        if units == 0 {
            return Self::ZERO;
        }
        // 128-bit division is a library call, and most numbers do not need it.
        if let Ok(mut small) = i64::try_from(units) {
            while small % 10 == 0 {
                small /= 10;
                scale -= 1;
            }
            return Self { units: small.into(), scale };
        }
        if units % 10 == 0 { Self::new(units / 10, scale - 1) } else { Self { units, scale } }
    }

    /// Rounds `value` to `decimals` places. Returns `None` if it is too large or not finite.
    pub fn from_f64(value: f64, decimals: i32) -> Option<Self> {
        let units = (value * 10f64.powi(decimals)).round();
        (units.abs() < 1e38).then(|| Self::new(units as i128, decimals))
    }

    /// Returns the nearest float. Use it only for drawing, because it is not exact.
    pub fn to_f64(self) -> f64 {
        match self.scale {
            0.. => self.units as f64 / 10f64.powi(self.scale),
            _ => self.units as f64 * 10f64.powi(-self.scale),
        }
    }

    /// Returns the number of decimal places. It is negative for a multiple of ten: 2.5 has 1, and 300 has −2.
    pub fn scale(self) -> i32 {
        self.scale
    }

    /// Whether it is below zero.
    pub fn is_negative(self) -> bool {
        self.units < 0
    }

    /// Returns the number as a whole count of `10^-scale`, rounded half away from zero. Returns `None` on overflow.
    pub fn units_at(self, scale: i32) -> Option<i128> {
        let shift = scale.abs_diff(self.scale);
        if self.units == 0 || shift == 0 {
            return Some(self.units);
        }
        if scale > self.scale {
            return self.units.checked_mul(10i128.checked_pow(shift)?);
        }
        let Some(divisor) = 10i128.checked_pow(shift) else { return Some(0) };
        let rounds_away = (self.units % divisor).abs() >= divisor / 2;
        Some(self.units / divisor + if rounds_away { self.units.signum() } else { 0 })
    }

    /// As [`Self::units_at`], but it rounds down, and returns `i128::MAX` on overflow. The number must not be negative.
    pub(crate) fn units_within(self, scale: i32) -> i128 {
        self.units_at(scale).map_or(i128::MAX, |units| units - i128::from(Self::new(units, scale) > self))
    }

    /// Returns the exact sum, or `None` if it needs more than 38 digits.
    pub fn checked_add(self, other: Self) -> Option<Self> {
        let scale = self.scale.max(other.scale);
        Some(Self::new(self.units_at(scale)?.checked_add(other.units_at(scale)?)?, scale))
    }

    /// Returns the exact difference, or `None` if it needs more than 38 digits.
    pub fn checked_sub(self, other: Self) -> Option<Self> {
        self.checked_add(Self { units: other.units.checked_neg()?, ..other })
    }

    /// Returns the exact product, or `None` if it needs more than 38 digits.
    pub fn checked_mul(self, other: Self) -> Option<Self> {
        Some(Self::new(self.units.checked_mul(other.units)?, self.scale + other.scale))
    }

    /// Returns the number of digits before the decimal point. It is zero or negative for a number below 1.
    pub(crate) fn magnitude(self) -> i32 {
        let digits = match u64::try_from(self.units.unsigned_abs()) {
            Ok(small) => small.checked_ilog10(),
            Err(_) => self.units.unsigned_abs().checked_ilog10(),
        };
        digits.map_or(0, |log| log as i32 + 1) - self.scale
    }
}

impl From<i64> for Decimal {
    fn from(whole: i64) -> Self {
        Self::new(whole.into(), 0)
    }
}

impl Ord for Decimal {
    fn cmp(&self, other: &Self) -> Ordering {
        let scale = self.scale.max(other.scale);
        match (self.units_at(scale), other.units_at(scale)) {
            (Some(ours), Some(theirs)) => ours.cmp(&theirs),
            // The number that overflows has the larger absolute value, so its sign decides.
            (None, _) => self.units.cmp(&0),
            (_, None) => 0.cmp(&other.units),
        }
    }
}

impl PartialOrd for Decimal {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl FromStr for Decimal {
    type Err = NotANumber;

    fn from_str(text: &str) -> Result<Self, NotANumber> {
        parse(text).ok_or_else(|| NotANumber(text.to_owned()))
    }
}

fn parse(text: &str) -> Option<Decimal> {
    let (mantissa, exponent) = match text.split_once(['e', 'E']) {
        Some((mantissa, exponent)) => (mantissa, exponent.parse::<i16>().ok()?),
        None => (text, 0),
    };
    let digits = mantissa.strip_prefix(['-', '+']).unwrap_or(mantissa);
    let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
    if whole.len() + fraction.len() == 0 {
        return None;
    }
    let mut scale = i32::try_from(fraction.len()).ok()? - i32::from(exponent);
    let mut units = 0i128;
    let mut significant = 0;
    let mut dropped_digit = false;
    for byte in whole.bytes().chain(fraction.bytes()) {
        let digit = byte.is_ascii_digit().then(|| byte - b'0')?;
        if significant < MAX_DIGITS {
            units = units * 10 + i128::from(digit);
            significant += usize::from(units != 0);
        } else {
            scale -= 1;
            dropped_digit |= digit != 0;
        }
    }
    // We dropped digits. We make the last digit non-zero, so that a column sees that it must round this number, and
    // warns the user.
    if dropped_digit && units % 10 == 0 {
        units += 1;
    }
    let number = Decimal::new(if mantissa.starts_with('-') { -units } else { units }, scale);
    (number.scale.abs() <= MAX_EXPONENT).then_some(number)
}

impl fmt::Display for Decimal {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut digits = self.units.unsigned_abs().to_string();
        let places = self.scale.unsigned_abs() as usize;
        if self.scale > 0 {
            digits.insert_str(0, &"0".repeat((places + 1).saturating_sub(digits.len())));
            digits.insert(digits.len() - places, '.');
        } else {
            digits.push_str(&"0".repeat(places));
        }
        formatter.pad_integral(self.units >= 0, "", &digits)
    }
}

impl fmt::Debug for Decimal {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}

/// In JSON a decimal is a number with all its digits. It is never converted to a float.
impl Serialize for Decimal {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if !serializer.is_human_readable() {
            return (self.units, self.scale).serialize(serializer);
        }
        RawValue::from_string(self.to_string()).map_err(serde::ser::Error::custom)?.serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Decimal {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        if !deserializer.is_human_readable() {
            return <(i128, i32)>::deserialize(deserializer).map(|(units, scale)| Self::new(units, scale));
        }
        Box::<RawValue>::deserialize(deserializer)?.get().parse().map_err(serde::de::Error::custom)
    }
}

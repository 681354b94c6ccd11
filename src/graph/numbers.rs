//! A column of exact numbers on one shared scale.

use serde::{Deserialize, Serialize};

use super::Decimal;

const BLANK: i64 = i64::MIN;

/// A column of numbers and blanks. Each number is stored as an integer of at most 18 digits, and the whole column
/// shares one power of ten.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Numbers {
    scale: i32,
    #[serde(with = "super::bulk")]
    units: Vec<i64>,
}

impl Numbers {
    /// With 18 digits a weight, its negation and the difference of two weights all fit an `i64`.
    pub(crate) const DIGITS: i32 = 18;

    /// Stores `values` with the fewest decimal places that hold them all. Also returns true if some had to be rounded.
    pub fn pack(values: impl Iterator<Item = Option<Decimal>> + Clone) -> (Self, bool) {
        let nonzero = values.clone().flatten().filter(|value| *value != Decimal::ZERO);
        let (needed, magnitude) = nonzero
            .map(|value| (value.scale(), value.magnitude()))
            .reduce(|most, next| (most.0.max(next.0), most.1.max(next.1)))
            .unwrap_or_default();
        let scale = needed.max(0).min(Self::DIGITS - magnitude);
        let to_units = |value: Decimal| value.units_at(scale).map_or(BLANK, |units| units as i64);
        let packed = Self { scale, units: values.map(|value| value.map_or(BLANK, to_units)).collect() };
        if scale >= needed {
            return (packed, false);
        }
        // Rounding can leave trailing zeros. We pack again, so that equal columns always have the same integers and
        // scale.
        let rounded: Vec<_> = packed.iter().collect();
        (Self::pack(rounded.into_iter()).0, true)
    }

    /// How many rows there are, blanks included.
    pub fn len(&self) -> usize {
        self.units.len()
    }

    /// Whether there are no rows.
    pub fn is_empty(&self) -> bool {
        self.units.is_empty()
    }

    /// The number in `row`, or `None` for a blank.
    pub fn get(&self, row: usize) -> Option<Decimal> {
        self.units(row).map(|units| self.decimal(units))
    }

    /// Every row in order.
    pub fn iter(&self) -> impl Iterator<Item = Option<Decimal>> + Clone + '_ {
        (0..self.len()).map(|row| self.get(row))
    }

    /// Returns the lowest and the highest number, or `None` if every row is blank.
    pub fn bounds(&self) -> Option<(Decimal, Decimal)> {
        Some((self.decimal(self.non_blank_units().min()?), self.decimal(self.non_blank_units().max()?)))
    }

    /// The exact total.
    pub fn sum(&self) -> Decimal {
        self.decimal(self.non_blank_units().map(i128::from).sum::<i128>())
    }

    /// Returns the number of decimal places that the column's integers share.
    #[doc(hidden)]
    pub fn scale(&self) -> i32 {
        self.scale
    }

    /// Returns the integer that stores `row`. The integers have the same order as the numbers.
    #[doc(hidden)]
    pub fn units(&self, row: usize) -> Option<i64> {
        Some(self.units[row]).filter(|&units| units != BLANK)
    }

    /// Builds a column from integers of at most 18 digits. It changes the scale to the one that [`Self::pack`] would
    /// choose.
    pub(crate) fn from_units(scale: i32, units: impl IntoIterator<Item = Option<i64>>) -> Self {
        let numbers = Self { scale, units: units.into_iter().map(|units| units.unwrap_or(BLANK)).collect() };
        let is_packed = scale == 0 || (scale > 0 && numbers.non_blank_units().any(|units| units % 10 != 0));
        if is_packed { numbers } else { Self::pack(numbers.iter()).0 }
    }

    /// Returns true if no row is blank or negative. A blank is stored as a negative integer, so we only need to check
    /// the signs.
    pub(crate) fn is_full_and_not_negative(&self) -> bool {
        self.units.iter().fold(0, |signs, units| signs | units) >= 0
    }

    /// Returns the integers of all rows. The integer of a blank row has no meaning, so the caller must skip those rows.
    pub(crate) fn raw(&self) -> &[i64] {
        &self.units
    }

    /// Turns an integer on this column's scale, such as a sum of its rows, back into a number.
    pub(crate) fn decimal(&self, units: impl Into<i128>) -> Decimal {
        Decimal::new(units.into(), self.scale)
    }

    fn non_blank_units(&self) -> impl Iterator<Item = i64> + '_ {
        self.units.iter().copied().filter(|&units| units != BLANK)
    }
}

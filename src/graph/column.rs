//! A named column of the edge or vertex table.

use serde::{Deserialize, Serialize};

use super::{Decimal, Numbers, Texts};
use crate::text::group_thousands;

/// One value for each edge, or for each vertex.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Column {
    pub(crate) name: String,
    pub(crate) unit: String,
    pub(crate) values: Values,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Values {
    Numbers(Numbers),
    Texts(Texts),
}

impl Column {
    /// A numeric column with no unit.
    pub fn of_numbers(name: impl Into<String>, numbers: Numbers) -> Self {
        Self { name: name.into(), unit: String::new(), values: Values::Numbers(numbers) }
    }

    /// A text column.
    pub fn of_texts(name: impl Into<String>, texts: Texts) -> Self {
        Self { name: name.into(), unit: String::new(), values: Values::Texts(texts) }
    }

    /// A numeric column of whole numbers with no blanks.
    pub fn of_integers(name: impl Into<String>, integers: &[i64]) -> Self {
        Self::of_numbers(name, Numbers::pack(integers.iter().map(|&whole| Some(Decimal::from(whole)))).0)
    }

    /// The same column, measured in `unit`, such as `$` or `kg`.
    #[must_use]
    pub fn with_unit(self, unit: impl Into<String>) -> Self {
        Self { unit: unit.into(), ..self }
    }

    /// Returns the column's name, which is unique within its table.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Returns the column's unit, or the empty string.
    pub fn unit(&self) -> &str {
        &self.unit
    }

    /// Returns the numbers, if the column is numeric.
    pub fn numbers(&self) -> Option<&Numbers> {
        match &self.values {
            Values::Numbers(numbers) => Some(numbers),
            Values::Texts(_) => None,
        }
    }

    /// Returns the strings, if the column is text.
    pub fn texts(&self) -> Option<&Texts> {
        match &self.values {
            Values::Numbers(_) => None,
            Values::Texts(texts) => Some(texts),
        }
    }

    /// Returns one cell as text, with no unit. A blank is the empty string.
    pub fn cell(&self, row: usize) -> String {
        match &self.values {
            Values::Numbers(numbers) => numbers.get(row).map(|number| number.to_string()).unwrap_or_default(),
            Values::Texts(texts) => texts.get(row).to_owned(),
        }
    }

    /// Formats `value` with thousands separators and this column's unit, as in `$1,234.50`, `23 kg` or `2 h 50 min`.
    #[doc(hidden)]
    pub fn show(&self, value: Decimal) -> String {
        let written = value.to_string();
        let (sign, digits) = written.split_at(usize::from(value.is_negative()));
        let sign = sign.replace('-', "−");
        let unit = self.unit.as_str();
        let (whole, fraction) = digits.split_at(digits.find('.').unwrap_or(digits.len()));
        if is_minutes(unit)
            && let Ok(minutes @ 60..) = whole.parse::<u64>()
        {
            let hours = group_thousands(minutes / 60);
            let rest = format!(" {}{fraction} min", minutes % 60);
            return format!("{sign}{hours} h{}", if rest == " 0 min" { "" } else { &rest });
        }
        let whole = group_thousands(whole);
        match unit {
            "$" | "€" | "£" | "¥" => {
                let cents_padding = if fraction.len() == 2 { "0" } else { "" };
                format!("{sign}{unit}{whole}{fraction}{cents_padding}")
            }
            "" | "%" | "°" => format!("{sign}{whole}{fraction}{unit}"),
            // We always write `min`, so that the unit looks the same as in `2 h 50 min`.
            _ if is_minutes(unit) => format!("{sign}{whole}{fraction} min"),
            _ => format!("{sign}{whole}{fraction} {unit}"),
        }
    }

    pub(crate) fn len(&self) -> usize {
        match &self.values {
            Values::Numbers(numbers) => numbers.len(),
            Values::Texts(texts) => texts.len(),
        }
    }
}

/// Returns true if the unit is minutes. Such amounts are shown as hours and minutes.
pub(crate) fn is_minutes(unit: &str) -> bool {
    matches!(unit, "min" | "mins" | "minutes")
}

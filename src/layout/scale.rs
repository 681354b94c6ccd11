//! A chart axis. It converts values to positions, and chooses round numbers for its ticks.

use crate::graph::{Decimal, is_minutes};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Scale {
    pub low: f64,
    pub high: f64,
    /// The positions of `low` and `high`.
    pub span: (f64, f64),
    /// Ticks fall on multiples of `multiple × 10^exponent`.
    multiple: i32,
    exponent: i32,
    /// If the values are minutes, this is the unit of the ticks and the number of minutes in that unit.
    time_unit: Option<(&'static str, f64)>,
}

impl Scale {
    /// Returns an axis that covers `values` and ends at round numbers. It has about `intervals` gaps between ticks.
    pub fn rounded(values: impl IntoIterator<Item = f64>, span: (f64, f64), intervals: u32) -> Self {
        let mut values = values.into_iter().filter(|value| value.is_finite());
        let first = values.next().unwrap_or(0.0);
        let (mut low, mut high) = values.fold((first, first), |(low, high), value| (low.min(value), high.max(value)));
        // If floats cannot tell the values apart, we treat them as one value and add some room around it.
        if high - low <= high.abs() * 1e-12 {
            let room = if high == 0.0 { 1.0 } else { high.abs() / 4.0 };
            (low, high) = (if low == 0.0 { 0.0 } else { low - room }, high + room);
        }
        let rough = (high - low) / f64::from(intervals);
        let exponent = rough.log10().floor() as i32;
        let leading = rough / 10f64.powi(exponent);
        let multiple = [1, 2, 5].into_iter().find(|&multiple| leading <= f64::from(multiple) * 1.3).unwrap_or(10);
        let step = f64::from(multiple) * 10f64.powi(exponent);
        Self {
            low: (low / step + 1e-9).floor() * step,
            high: (high / step - 1e-9).ceil() * step,
            span,
            multiple,
            exponent,
            time_unit: None,
        }
    }

    /// As [`Self::rounded`], with two changes. If all values are whole, the ticks are whole. A long axis of minutes has
    /// its ticks at round hours.
    pub fn in_unit(unit: &str, values: &[f64], span: (f64, f64), intervals: u32) -> Self {
        if !is_minutes(unit) || values.iter().all(|minutes| minutes.abs() < 120.0) {
            let time_unit = is_minutes(unit).then_some(("min", 1.0));
            let scale = Self { time_unit, ..Self::rounded(values.iter().copied(), span, intervals) };
            let is_too_fine = scale.exponent < 0 && values.iter().all(|value| value.fract() == 0.0);
            let whole = Self { low: scale.low.floor(), high: scale.high.ceil(), multiple: 1, exponent: 0, ..scale };
            return if is_too_fine { whole } else { scale };
        }
        let Self { low, high, multiple, exponent, .. } =
            Self::rounded(values.iter().map(|minutes| minutes / 60.0), span, intervals);
        Self {
            low: low * 60.0,
            high: high * 60.0,
            span,
            multiple: multiple * 60,
            exponent,
            time_unit: Some(("h", 60.0)),
        }
    }

    /// Returns a tick's label with its unit, if the values are minutes.
    pub fn time_label(&self, tick: Decimal) -> Option<String> {
        let (unit, minutes) = self.time_unit?;
        Some(format!("{} {unit}", Decimal::from_f64(tick.to_f64() / minutes, (-self.exponent).max(0))?))
    }

    pub fn position(&self, value: f64) -> f64 {
        self.span.0 + (value - self.low) / (self.high - self.low) * (self.span.1 - self.span.0)
    }

    /// Returns the value at `position`, clamped to the axis.
    pub fn value(&self, position: f64) -> f64 {
        self.low + ((position - self.span.0) / (self.span.1 - self.span.0)).clamp(0.0, 1.0) * (self.high - self.low)
    }

    pub fn ticks(&self) -> impl Iterator<Item = Decimal> + use<> {
        let Self { multiple, exponent, .. } = *self;
        let count = |value: f64| (value / (f64::from(multiple) * 10f64.powi(exponent))).round() as i128;
        (count(self.low)..=count(self.high))
            .take(50)
            .map(move |tick| Decimal::new(tick * i128::from(multiple), -exponent))
    }

    /// Returns the number of decimal places that gives a slider on this axis between 40 and 400 steps.
    pub fn slider_places(&self) -> i32 {
        -((self.high - self.low) / 40.0).log10().floor() as i32
    }
}

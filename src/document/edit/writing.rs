//! Writes cells, and updates the companion columns that hold the low and high ends of ranges.

use super::{Draft, EditError};
use crate::document::Table;
use crate::document::suggest::interval_or_triangular;
use crate::graph::{Column, Decimal, Numbers, Texts, Values};
use crate::notation::amount::Amount;
use crate::notation::cell::Cell;
use crate::notation::table::companion_names;
use crate::notation::words::excerpt;
use crate::query::near::Weights;
use crate::text::t;

impl Draft {
    /// Writes typed text into a column. Each item of `cells` is a row and its text.
    pub(super) fn write_typed(&mut self, table: Table, name: &str, cells: &[(u32, &str)]) -> Result<(), EditError> {
        cells.iter().try_for_each(|&(row, _)| self.check_row(table, row))?;
        let index = self.column_index(table, name)?;
        if let Values::Texts(texts) = &mut table.columns_mut(self.graph_mut())[index].values {
            set_texts(texts, cells);
            return Ok(());
        }
        let graph = self.graph();
        let mut amounts = Vec::with_capacity(cells.len());
        let unit = table.columns(graph)[index].unit();
        let mut new_unit = None;
        let mut assumed = None;
        for &(row, text) in cells {
            let refusal = |fault| {
                let place = match table {
                    Table::Vertices => format!("vertex {}", graph.name(row)),
                    Table::Edges => format!("edge {}", graph.edge_name(row)),
                };
                EditError::Cell { place, column: name.to_owned(), text: excerpt(text), fault }
            };
            let cell = Cell::read(text, name, new_unit.unwrap_or(unit)).map_err(refusal)?;
            if table == Table::Vertices && cell.amount.is_some_and(|amount| !amount.is_exact()) {
                return Err(refusal("is a range, which only edges can have".to_owned()));
            }
            new_unit = new_unit.or(cell.new_unit);
            if cell.is_assumed && assumed.is_none() {
                assumed = cell.amount.map(|amount| (text, amount.peak));
            }
            amounts.push((row, cell.amount));
        }
        if let Some((text, number)) = assumed {
            self.notes.push(t!("“{text}” was read as {number}.", text = excerpt(text), number));
        }
        if let Some(unit) = new_unit {
            self.notes.push(t!("“{column}” is now in {unit}.", column = name, unit));
            self.change_column(table, name, name, unit)?;
        }
        self.write_amounts(table, name, &amounts)
    }

    pub(super) fn write_amounts(
        &mut self,
        table: Table,
        name: &str,
        amounts: &[(u32, Option<Amount>)],
    ) -> Result<(), EditError> {
        let had_companions = table.companions(self.graph(), name).is_some();
        let any_range = amounts.iter().any(|(_, amount)| amount.is_some_and(|amount| !amount.is_exact()));
        if any_range && !had_companions {
            self.add_companions(name)?;
        }
        let mut rounded = false;
        let mut write = |name: &str, part: fn(Amount) -> Decimal| -> Result<(), EditError> {
            let index = self.column_index(table, name)?;
            if let Values::Numbers(numbers) = &mut table.columns_mut(self.graph_mut())[index].values {
                let cells: Vec<_> = amounts.iter().map(|&(row, amount)| (row, amount.map(part))).collect();
                rounded |= set_numbers(numbers, &cells);
            }
            Ok(())
        };
        write(name, |amount| amount.peak)?;
        if any_range || had_companions {
            let [low, high] = companion_names(name);
            write(&low, |amount| amount.low)?;
            write(&high, |amount| amount.high)?;
            let near_uses_these_columns = match &self.document.settings.near.weights {
                Weights::Plain(_) => false,
                Weights::Interval { low: near_low, high: near_high } => *near_low == low && *near_high == high,
                Weights::Triangular { low: near_low, peak, high: near_high } => {
                    *near_low == low && peak == name && *near_high == high
                }
            };
            if near_uses_these_columns || !had_companions {
                self.document.settings.near.weights = interval_or_triangular(self.graph(), &low, Some(name), &high);
            }
        }
        if rounded {
            self.notes.push(t!(
                "Numbers in “{column}” were rounded, because a column holds 18 digits in all.",
                column = name
            ));
        }
        Ok(())
    }

    fn add_companions(&mut self, name: &str) -> Result<(), EditError> {
        let index = self.column_index(Table::Edges, name)?;
        for (place, name) in (index + 1..).zip(companion_names(name)) {
            if self.graph().edge_column(&name).is_some() {
                return Err(EditError::CompanionTaken(name));
            }
            let columns = &mut self.graph_mut().edge_columns;
            columns.insert(place, Column { name, ..columns[index].clone() });
        }
        Ok(())
    }
}

pub fn set_texts(texts: &mut Texts, cells: &[(u32, &str)]) {
    let mut rows: Vec<&str> = texts.iter().collect();
    cells.iter().for_each(|&(row, text)| rows[row as usize] = text);
    *texts = Texts::from_iter(rows);
}

/// Returns true if any number had to be rounded.
fn set_numbers(numbers: &mut Numbers, cells: &[(u32, Option<Decimal>)]) -> bool {
    let scale = cells.iter().filter_map(|(_, number)| Some(number.as_ref()?.scale())).fold(numbers.scale(), i32::max);
    if let Some(units) = rescaled_units_with(numbers, cells, scale) {
        *numbers = Numbers::from_units(scale, units);
        return false;
    }
    let mut rows: Vec<_> = numbers.iter().collect();
    cells.iter().for_each(|&(row, number)| rows[row as usize] = number);
    let rounded;
    (*numbers, rounded) = Numbers::pack(rows.iter().copied());
    rounded
}

/// Returns the column's integers with `cells` written in, on the new `scale`. This is faster than packing the column
/// again. Returns `None` if a row would need more than 18 digits.
fn rescaled_units_with(numbers: &Numbers, cells: &[(u32, Option<Decimal>)], scale: i32) -> Option<Vec<Option<i64>>> {
    const LIMIT: i64 = 10i64.pow(18);
    let factor = 10i64.checked_pow(scale.abs_diff(numbers.scale()))?;
    let mut rows: Vec<_> = (0..numbers.len()).map(|row| numbers.units(row)).collect();
    let most = (LIMIT - 1) / factor;
    for units in rows.iter_mut().flatten() {
        *units = (units.abs() <= most).then(|| *units * factor)?;
    }
    for &(row, number) in cells {
        let fit =
            |number: Decimal| i64::try_from(number.units_at(scale)?).ok().filter(|u| (1 - LIMIT..LIMIT).contains(u));
        rows[row as usize] = match number {
            Some(number) => Some(fit(number)?),
            None => None,
        };
    }
    Some(rows)
}

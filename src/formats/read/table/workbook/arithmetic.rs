//! Evaluates simple formulas in decimals: numbers, cells of the same sheet, `+ - * /`, brackets and `SUM`.

use std::collections::{BTreeMap, HashMap};

use super::formulas::{Formula, Formulas, Position, position};
use crate::graph::Decimal;

/// The deepest nesting of brackets and references to other formulas, counted together.
const MAX_DEPTH: usize = 100;
/// A running total reads every cell above it, so the work that a sheet may take is limited.
const STEPS: usize = 2_000_000;
const STEPS_PER_CELL: usize = 200;

/// The cells that are not blank. `None` is one that holds anything but a plain number.
pub type Stored = BTreeMap<Position, Option<Decimal>>;
/// `None` is a formula that could not be worked out.
pub type Results = HashMap<Position, Option<Decimal>>;

pub fn evaluate(formulas: &Formulas, mut stored: Stored) -> Results {
    stored.extend(formulas.keys().map(|&cell| (cell, None)));
    let steps = STEPS + STEPS_PER_CELL * stored.len();
    let mut sheet = Calculator { formulas, stored: &stored, results: HashMap::new(), depth: 0, steps };
    for &cell in formulas.keys() {
        sheet.cell(cell);
    }
    sheet.results
}

struct Calculator<'a> {
    formulas: &'a Formulas,
    stored: &'a Stored,
    results: Results,
    depth: usize,
    steps: usize,
}

/// The part of a formula that is not yet read. `origin` is the cell it was written for, and `cell` the one it is used
/// in.
struct Cursor<'a> {
    rest: &'a str,
    origin: Position,
    cell: Position,
}

impl<'a> Cursor<'a> {
    fn take(&mut self, sign: char) -> bool {
        self.rest = self.rest.trim_start();
        self.rest.strip_prefix(sign).map(|rest| self.rest = rest).is_some()
    }

    /// A number, or the name of a cell or a function.
    fn word(&mut self) -> &'a str {
        let rest = self.rest.trim_start();
        let word = |letter: char| letter.is_alphanumeric() || "$._".contains(letter);
        let (word, rest) = rest.split_at(rest.find(|letter| !word(letter)).unwrap_or(rest.len()));
        self.rest = rest;
        word
    }

    /// The cell that `name` refers to. When a formula is filled down or across, a row or column with no `$` moves with
    /// it.
    fn reference(&self, name: &str) -> Option<Position> {
        let (row, column) = position(name)?;
        let moved = |place: u32, is_fixed, from, to| {
            if is_fixed { Some(place) } else { place.checked_add(to)?.checked_sub(from) }
        };
        Some((
            moved(row, name[1..].contains('$'), self.origin.0, self.cell.0)?,
            moved(column, name.starts_with('$'), self.origin.1, self.cell.1)?,
        ))
    }
}

impl Calculator<'_> {
    fn cell(&mut self, cell: Position) -> Option<Decimal> {
        let Some(Formula { text, origin }) = self.formulas.get(&cell) else {
            return self.stored.get(&cell).copied().unwrap_or(Some(Decimal::ZERO));
        };
        if let Some(&known) = self.results.get(&cell) {
            return known;
        }
        // A formula that refers to itself finds this `None`, which ends the recursion.
        self.results.insert(cell, None);
        self.spend(text.len())?;
        let mut cursor = Cursor { rest: text, origin: *origin, cell };
        let value = self.terms(&mut cursor);
        let result = if cursor.rest.is_empty() { value } else { None };
        self.results.insert(cell, result);
        result
    }

    fn spend(&mut self, steps: usize) -> Option<()> {
        self.steps = self.steps.checked_sub(steps)?;
        Some(())
    }

    fn terms(&mut self, cursor: &mut Cursor) -> Option<Decimal> {
        let mut total = self.factors(cursor)?;
        loop {
            total = if cursor.take('+') {
                total.checked_add(self.factors(cursor)?)?
            } else if cursor.take('-') {
                total.checked_sub(self.factors(cursor)?)?
            } else {
                return Some(total);
            };
        }
    }

    fn factors(&mut self, cursor: &mut Cursor) -> Option<Decimal> {
        let mut product = self.operand(cursor)?;
        loop {
            product = if cursor.take('*') {
                product.checked_mul(self.operand(cursor)?)?
            } else if cursor.take('/') {
                quotient(product, self.operand(cursor)?)?
            } else {
                return Some(product);
            };
            // A spreadsheet's own numbers overflow at about this size.
            if product.scale().abs() >= 300 {
                return None;
            }
        }
    }

    fn operand(&mut self, cursor: &mut Cursor) -> Option<Decimal> {
        self.depth += 1;
        let value = if self.depth > MAX_DEPTH { None } else { self.bare_operand(cursor) };
        self.depth -= 1;
        if cursor.take('%') { value?.checked_mul(Decimal::new(1, 2)) } else { value }
    }

    fn bare_operand(&mut self, cursor: &mut Cursor) -> Option<Decimal> {
        if cursor.take('-') {
            return Decimal::ZERO.checked_sub(self.operand(cursor)?);
        } else if cursor.take('+') {
            return self.operand(cursor);
        } else if cursor.take('(') {
            let value = self.terms(cursor)?;
            return cursor.take(')').then_some(value);
        }
        let word = cursor.word();
        if !cursor.take('(') {
            return word.parse().ok().or_else(|| self.cell(cursor.reference(word)?));
        }
        if !word.eq_ignore_ascii_case("SUM") {
            return None;
        }
        let mut total = Decimal::ZERO;
        loop {
            total = total.checked_add(self.summand(cursor)?)?;
            if !cursor.take(',') {
                return cursor.take(')').then_some(total);
            }
        }
    }

    fn summand(&mut self, cursor: &mut Cursor) -> Option<Decimal> {
        let start = cursor.rest;
        let first = cursor.word();
        if !cursor.take(':') {
            cursor.rest = start;
            return self.terms(cursor);
        }
        let last = cursor.word();
        let [first, last] = [cursor.reference(first)?, cursor.reference(last)?];
        let left = first.1.min(last.1);
        let right = first.1.max(last.1);
        let mut total = Decimal::ZERO;
        for (&cell, _) in self.stored.range((first.0.min(last.0), left)..=(first.0.max(last.0), right)) {
            self.spend(1)?;
            if (left..=right).contains(&cell.1) {
                total = total.checked_add(self.cell(cell)?)?;
            }
        }
        Some(total)
    }
}

/// Divides to 18 digits, which is three more than a workbook keeps.
fn quotient(dividend: Decimal, divisor: Decimal) -> Option<Decimal> {
    let places = 18 - dividend.magnitude() + divisor.magnitude();
    let units = dividend.units_at(places + divisor.scale())?.checked_div(divisor.units_at(divisor.scale())?)?;
    Some(Decimal::new(units, places))
}

//! Finds the formulas of a workbook that have no stored result. calamine shows such a cell as empty.

use std::collections::{BTreeMap, HashMap};
use std::rc::Rc;

use crate::formats::read::report::{Line, Result};
use crate::formats::read::xml::{self, Element, Visitor};

/// A row and a column, from 0.
pub type Position = (u32, u32);

pub struct Formula {
    pub text: Rc<str>,
    /// The cell that it was written for. A formula that was filled down or across is stored only in that cell.
    pub origin: Position,
}

pub type Formulas = BTreeMap<Position, Formula>;

/// What the parts of a workbook say about its formulas.
#[derive(Default)]
pub struct WorkbookIndex {
    by_part: HashMap<String, Formulas>,
    /// The relationship id of each sheet, by the sheet's name.
    links: HashMap<String, String>,
    /// The file name of each part, by its relationship id.
    parts: HashMap<String, String>,
}

impl WorkbookIndex {
    pub fn add_part(&mut self, path: &str, text: &str) -> Result<()> {
        if path.ends_with("workbook.xml") || path.ends_with("workbook.xml.rels") {
            xml::walk(text, self)?;
        } else if path.contains("worksheets/") && text.contains("f>") {
            let mut scan = Scan::default();
            xml::walk(text, &mut scan)?;
            // Some libraries store 0 in place of every result.
            if !scan.has_results {
                scan.without_value.extend(scan.with_zero);
            }
            self.by_part.insert(file_name(path), scan.without_value);
        }
        Ok(())
    }

    /// The file name of the part that holds a sheet's cells.
    pub fn part_of(&self, sheet: &str) -> Option<&String> {
        self.parts.get(self.links.get(sheet)?)
    }

    pub fn take_formulas(&mut self, sheet: &str) -> Formulas {
        let part = self.part_of(sheet).cloned();
        part.and_then(|part| self.by_part.remove(&part)).unwrap_or_default()
    }
}

fn file_name(path: &str) -> String {
    path.rsplit('/').next().unwrap_or(path).to_ascii_lowercase()
}

impl Visitor for WorkbookIndex {
    fn open(&mut self, element: &Element) -> Result<()> {
        let link = element.attributes.iter().find(|(name, _)| name.ends_with(":id"));
        if let ("sheet", Some(name), Some((_, link))) = (element.name, element.get("name"), link) {
            self.links.insert(name.to_owned(), link.to_string());
        } else if let (Some(link), Some(path)) = (element.get("Id"), element.get("Target")) {
            self.parts.insert(link.to_owned(), file_name(path));
        }
        Ok(())
    }

    fn close(&mut self, _: &str, _: &str, _: Line) -> Result<()> {
        Ok(())
    }
}

#[derive(Default)]
struct Scan {
    without_value: Formulas,
    with_zero: Formulas,
    has_results: bool,
    /// The formulas that several cells share, by their number.
    shared: HashMap<String, (Rc<str>, Position)>,
    /// The position of the next cell, for cells that do not state one.
    next: Position,
    cell: Position,
    is_text: bool,
    shared_number: Option<String>,
    formula: Option<Formula>,
    value: String,
}

impl Visitor for Scan {
    fn open(&mut self, element: &Element) -> Result<()> {
        match element.name {
            "row" => {
                let stated = element.get("r").and_then(|row| row.parse::<u32>().ok()?.checked_sub(1));
                self.next = (stated.unwrap_or(self.next.0), 0);
            }
            "c" => {
                self.cell = element.get("r").and_then(position).unwrap_or(self.next);
                self.next.1 = self.cell.1.saturating_add(1);
                self.is_text = element.get("t") == Some("str");
                self.value.clear();
            }
            "f" => self.shared_number = element.get("si").map(str::to_owned),
            _ => {}
        }
        Ok(())
    }

    fn close(&mut self, name: &str, text: &str, _: Line) -> Result<()> {
        match name {
            "row" => self.next.0 = self.next.0.saturating_add(1),
            "v" => text.clone_into(&mut self.value),
            "f" => {
                let own = (text.into(), self.cell);
                let (text, origin) = match self.shared_number.take() {
                    Some(number) => self.shared.entry(number).or_insert(own).clone(),
                    None => own,
                };
                self.formula = Some(Formula { text, origin });
            }
            "c" => match (self.formula.take(), self.value.as_str()) {
                (None, _) => {}
                (Some(formula), "") if !self.is_text => {
                    self.without_value.insert(self.cell, formula);
                }
                (Some(formula), "0") => {
                    self.with_zero.insert(self.cell, formula);
                }
                _ => self.has_results = true,
            },
            _ => {}
        }
        Ok(())
    }
}

/// Reads `C2`, or `$C$2`.
pub fn position(name: &str) -> Option<Position> {
    let (letters, digits) = name.split_at(name.find(|letter: char| letter.is_ascii_digit())?);
    let letters = letters.trim_matches('$').to_ascii_uppercase();
    let is_column = (1..=3).contains(&letters.len()) && letters.bytes().all(|letter| letter.is_ascii_uppercase());
    let column = is_column.then(|| letters.bytes().fold(0, |sum, letter| sum * 26 + u32::from(letter - b'A') + 1))?;
    Some((digits.parse::<u32>().ok()?.checked_sub(1)?, column - 1))
}

/// `C2` for row 1 and column 2.
pub fn cell_name((row, column): Position) -> String {
    let mut name = (u64::from(row) + 1).to_string();
    for place in std::iter::successors(Some(column), |place| (place / 26).checked_sub(1)) {
        name.insert(0, char::from(b'A' + (place % 26) as u8));
    }
    name
}

//! Finds the formulas of a workbook that no spreadsheet has worked out yet. calamine shows such a cell as empty.

use std::collections::HashSet;

use crate::formats::read::report::{Line, Result};
use crate::formats::read::xml::{self, Element, Visitor};

/// The cells, named like `C2`, of all sheets.
#[derive(Default)]
pub struct Formulas {
    pub without_value: HashSet<String>,
    /// Those of sheets in which every formula gives 0, which is what some libraries store in place of a result.
    pub with_zero: HashSet<String>,
}

#[derive(Default)]
struct Scan {
    found: Formulas,
    has_results: bool,
    cell: String,
    is_text: bool,
    has_formula: bool,
    value: String,
}

impl Formulas {
    pub fn add_sheet(&mut self, sheet: &str) -> Result<()> {
        if sheet.contains("f>") {
            let mut scan = Scan::default();
            xml::walk(sheet, &mut scan)?;
            self.without_value.extend(scan.found.without_value);
            self.with_zero.extend(scan.found.with_zero.into_iter().filter(|_| !scan.has_results));
        }
        Ok(())
    }
}

impl Visitor for Scan {
    fn open(&mut self, element: &Element) -> Result<()> {
        if element.name == "c" {
            element.get("r").unwrap_or("").clone_into(&mut self.cell);
            (self.is_text, self.has_formula) = (element.get("t") == Some("str"), false);
            self.value.clear();
        }
        self.has_formula |= element.name == "f";
        Ok(())
    }

    fn close(&mut self, name: &str, text: &str, _: Line) -> Result<()> {
        match (name, self.value.as_str()) {
            ("v", _) => text.clone_into(&mut self.value),
            ("c", _) if !self.has_formula => {}
            ("c", "") if !self.is_text => drop(self.found.without_value.insert(self.cell.clone())),
            ("c", "0") => drop(self.found.with_zero.insert(self.cell.clone())),
            ("c", _) => self.has_results = true,
            _ => {}
        }
        Ok(())
    }
}

/// `C2` for row 1 and column 2, which count from 0.
pub fn cell_name(row: u32, column: u32) -> String {
    let mut name = (u64::from(row) + 1).to_string();
    for place in std::iter::successors(Some(column), |place| (place / 26).checked_sub(1)) {
        name.insert(0, char::from(b'A' + (place % 26) as u8));
    }
    name
}

//! Matrices pasted one under another, with a blank line or a title between them.

use super::{Row, Table};
use crate::formats::read::report::Result;
use crate::notation::number::is_word;

const MOST_MATRICES: usize = 20;

impl Table {
    /// The matrices that it stacks, or nothing when it is one table.
    pub fn unstack(&self) -> Result<Vec<Table>> {
        if self.len() > MOST_MATRICES * (self.width() + 2) {
            return Ok(vec![]);
        }
        let is_title = |row: &Row| row.len() == 1 && is_word(row.get(0));
        let rows: Vec<_> = self.rows_from(0).filter(|row| !is_title(row)).collect();
        let mut blocks = vec![];
        for rows in rows.chunk_by(|above, below| above.line() + 1 == below.line()) {
            if rows.len() < 2 || rows.len() == self.len() {
                return Ok(vec![]);
            }
            let mut block = Table { is_spaced: self.is_spaced, ..Table::new(&self.preview.format, self.notation) };
            for row in rows {
                row.cells().try_for_each(|cell| block.push(cell, row.line()))?;
                block.end_row(row.line())?;
            }
            if !(block.labels_agree() || (block.is_square() && block.has_no_loops(0, 0))) {
                return Ok(vec![]);
            }
            block.name = "weight".to_owned();
            blocks.push(block);
        }
        Ok(if blocks.len() > 1 { blocks } else { vec![] })
    }
}

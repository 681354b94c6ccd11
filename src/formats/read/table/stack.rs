//! Matrices pasted one under another, with a blank line or a title between them.

use super::find_matrix;
use super::grid::{Row, Table};
use super::header;
use super::matrix_layout::Likelihood;
use crate::formats::read::report::Result;
use crate::notation::number::is_word;

const MAX_MATRICES: usize = 20;

/// The matrices that a table stacks, or nothing when it is one table.
pub fn unstack(table: &Table) -> Result<Vec<Table>> {
    if table.len() > MAX_MATRICES * (table.written_width + 2) {
        return Ok(vec![]);
    }
    let is_title = |row: &Row| row.len() == 1 && is_word(row.get(0));
    let rows: Vec<_> = table.rows_from(0).filter(|row| !is_title(row)).collect();
    let mut blocks = vec![];
    for rows in rows.chunk_by(|above, below| above.line() + 1 == below.line()) {
        if rows.len() < 2 || rows.len() == table.len() {
            return Ok(vec![]);
        }
        let mut block = Table::new(&table.preview.format, table.notation);
        block.name = "weight".to_owned();
        block.is_spaced = table.is_spaced;
        rows.iter().try_for_each(|row| block.push_row(row.cells(), row.line()))?;
        let is_plain = find_matrix::find(&block)
            .is_some_and(|(layout, likelihood)| likelihood >= Likelihood::Even && layout.has_no_loops(&block));
        if !(find_matrix::labels_agree(&block) || (is_plain && !header::names_its_ends(&block))) {
            return Ok(vec![]);
        }
        blocks.push(block);
    }
    Ok(if blocks.len() > 1 { blocks } else { vec![] })
}

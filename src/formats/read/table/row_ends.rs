//! The vertices at the ends of each row of an edge list.

use std::borrow::Cow;
use std::ops::Range;

use super::ends::Ends;
use super::grid::{Row, Table};
use super::parts::Layout;
use super::profile::PROFILE_ROWS;
use crate::formats::read::draft::Draft;
use crate::formats::read::report::Result;
use crate::graph::{Decimal, VertexId};
use crate::notation::edge_line::split_route;
use crate::notation::number::{is_digits, without_zero_fraction};

/// Looking up the ids of many rows together is much faster than one by one.
const ROWS_AHEAD: usize = 128;

pub struct RowEnds<'a> {
    table: &'a Table,
    layout: &'a Layout,
    has_two_spellings: bool,
    /// The current batch of rows. `ids` has two ids for each row, and `known` has their vertices if those already
    /// existed.
    rows: Range<usize>,
    ids: Vec<Cow<'a, str>>,
    known: Vec<Option<VertexId>>,
}

impl<'a> RowEnds<'a> {
    pub fn new(table: &'a Table, layout: &'a Layout) -> Self {
        let has_two_spellings = has_two_spellings(table, layout);
        Self { table, layout, has_two_spellings, rows: 0..0, ids: vec![], known: vec![] }
    }

    /// The vertices at the ends of row `index`, unless it lacks one. New ones are added to `draft`.
    pub fn add(&mut self, index: usize, draft: &mut Draft) -> Result<Option<[VertexId; 2]>> {
        if !self.rows.contains(&index) {
            self.rows = index..self.table.len().min(index + ROWS_AHEAD);
            self.ids = self.rows.clone().flat_map(|row| self.ids_of(self.table.row(row))).collect();
            self.known = draft.ids.find_most(&self.ids);
        }
        let row = self.table.row(index);
        let first = 2 * (index - self.rows.start);
        let ids: [&str; 2] = [&self.ids[first], &self.ids[first + 1]];
        if ids == ["-"; 2] || ids.iter().any(|&id| id.is_empty() || id == "\\N") {
            return Ok(None);
        }
        let mut vertices = [0; 2];
        for end in 0..2 {
            let count = draft.ids.len();
            vertices[end] = self.known[first + end].map_or_else(|| draft.vertex(ids[end], row.line()), Ok)?;
            if draft.ids.len() > count
                && let Some(places) = self.layout.places
            {
                let names = if places.is_geographic { ["lon", "lat"] } else { ["x", "y"] };
                for (name, axis) in names.into_iter().zip(places.columns[end]) {
                    draft.vertex_fields.set(name, vertices[end], &row.get(axis).replace(',', "."), row.line())?;
                }
            }
        }
        Ok(Some(vertices))
    }

    fn ids_of(&self, row: Row<'a>) -> [Cow<'a, str>; 2] {
        match self.layout.ends {
            Ends::Columns(from, to) if self.has_two_spellings => {
                [from, to].map(|end| without_zero_fraction(row.get(end)).into())
            }
            Ends::Columns(from, to) => [row.get(from).into(), row.get(to).into()],
            Ends::Route(column) => split_route(row.get(column)).unwrap_or_default().map(Cow::from),
            Ends::Places(places) => {
                places.columns.map(|axes| point_name(axes.map(|axis| row.get(axis)), places.is_geographic).into())
            }
        }
    }
}

/// Whether the ends are whole numbers that are written both as `1` and as `1.0`.
fn has_two_spellings(table: &Table, layout: &Layout) -> bool {
    let Ends::Columns(from, to) = layout.ends else { return false };
    let ends = table.rows_from(layout.first_row).take(PROFILE_ROWS).flat_map(|row| [row.get(from), row.get(to)]);
    let mut dotted = ends.clone().filter(|end| end.contains('.')).peekable();
    dotted.peek().is_some() && dotted.all(|end| without_zero_fraction(end) != end) && ends.clone().any(is_digits)
}

/// One id for a point however its numbers are written, latitude first. Empty when it is no point.
fn point_name(axes: [&str; 2], is_geographic: bool) -> String {
    match axes.map(|axis| axis.replace(',', ".").parse::<Decimal>()) {
        [Ok(lon), Ok(lat)] if is_geographic => format!("{lat}, {lon}"),
        [Ok(x), Ok(y)] => format!("{x}, {y}"),
        _ => String::new(),
    }
}

//! The contents of a table of results.

use crate::graph::{Decimal, Graph, Path};
use crate::render::words::{capitalised, in_unit, round_for_display, unit_of, whole_route, with_unit};
use crate::text::t;

#[derive(Clone, Debug, PartialEq)]
pub struct Cell {
    /// What follows a line break is set as a remark.
    pub shown: String,
    /// The value in full, where what is shown is rounded.
    pub tip: Option<String>,
    /// What an export holds: a number with no unit, or a route with no stop left out.
    pub exact: String,
    /// That of the number, which an export gives in the heading.
    pub unit: String,
}

impl Cell {
    pub fn text(text: impl Into<String>) -> Self {
        let exact: String = text.into();
        Self::showing(exact.clone(), exact)
    }

    pub fn showing(shown: String, exact: String) -> Self {
        Self { shown, tip: None, exact, unit: String::new() }
    }

    pub fn amount(graph: &Graph, column: &str, value: Decimal) -> Self {
        Self::in_unit(value, unit_of(graph, column))
    }

    pub fn in_unit(value: Decimal, unit: &str) -> Self {
        let tip = (round_for_display(value) != value).then(|| value.to_string());
        Self { shown: in_unit(value, unit), tip, exact: value.to_string(), unit: unit.to_owned() }
    }

    /// An amount, or `None` for no limit.
    pub fn limit(graph: &Graph, column: &str, value: Option<Decimal>) -> Self {
        value.map_or(Self::showing(t!(context = "no limit on a change", "any"), "unlimited".into()), |value| {
            Self::amount(graph, column, value)
        })
    }

    pub fn route(graph: &Graph, path: &Path, shown: String) -> Self {
        Self::showing(shown, whole_route(graph, path))
    }
}

/// A row's key for its link, and its cells. All but the first are aligned as numbers.
pub type Row = (u32, Vec<Cell>);

/// Rows are made on demand, since an answer can have a million.
pub struct Rows {
    pub headers: Vec<String>,
    pub count: usize,
    row: Box<dyn Fn(usize) -> Row + Send + Sync>,
}

impl Rows {
    pub fn new(headers: &[String], count: usize, row: impl Fn(usize) -> Row + Send + Sync + 'static) -> Self {
        Self::boxed(headers, count, Box::new(row))
    }

    fn boxed(headers: &[String], count: usize, row: Box<dyn Fn(usize) -> Row + Send + Sync>) -> Self {
        Self { headers: headers.iter().map(|header| capitalised(header)).collect(), count, row }
    }

    /// Rows whose keys are their places.
    pub fn listed(headers: &[String], rows: Vec<Vec<Cell>>) -> Self {
        Self::new(headers, rows.len(), move |row| (row as u32, rows[row].clone()))
    }

    pub fn first(&self, most: usize) -> Vec<Row> {
        (0..self.count.min(most)).map(&self.row).collect()
    }

    /// The headers and every row, as an export holds them.
    pub fn exact(&self) -> Vec<Vec<String>> {
        let mut lines = vec![vec![]];
        let mut units = vec![String::new(); self.headers.len()];
        for (_, cells) in (0..self.count).map(&self.row) {
            // The first rows of a column may be blank.
            for (unit, cell) in units.iter_mut().zip(&cells).filter(|(unit, _)| unit.is_empty()) {
                unit.clone_from(&cell.unit);
            }
            lines.push(cells.into_iter().map(|cell| cell.exact).collect());
        }
        lines[0] = self.headers.iter().zip(&units).map(|(header, unit)| with_unit(header, unit)).collect();
        lines
    }
}

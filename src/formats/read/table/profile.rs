//! The evidence for choosing the ends: what a sample of each column holds, and what graph two columns would make.

use std::collections::{HashMap, HashSet};

use super::grid::{SAMPLE_ROWS, Table};
use crate::formats::read::values;
use crate::notation::moment::is_moment;
use crate::notation::number::{self, Written, is_digits, without_zero_fraction};
use crate::notation::unit;

/// Enough rows to see two columns share their names, and few enough to try every pair of columns.
pub const PROFILE_ROWS: usize = 2_000;

/// Whether a cell is a number, a duration, a range or a number of stops.
pub fn is_value(cell: &str) -> bool {
    number::is_number(cell) || values::is_special_value(cell)
}

/// Whether a column's first cells are mostly values.
pub fn holds_values(table: &Table, column: usize, first_row: usize) -> bool {
    let cells = table.rows_from(first_row).take(SAMPLE_ROWS).map(|row| row.get(column));
    let values = cells.clone().filter(|cell| is_value(cell)).count();
    values > cells.filter(|cell| number::is_word(cell) && !is_value(cell)).count()
}

/// If the cells are consecutive whole numbers, returns the first.
pub fn counts_up<'a>(mut cells: impl Iterator<Item = &'a str>) -> Option<u64> {
    let first: u32 = cells.next()?.parse().ok()?;
    cells.zip(u64::from(first) + 1..).all(|(cell, count)| cell.parse() == Ok(count)).then_some(first.into())
}

/// What most of a column's cells are.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Content {
    Name,
    Whole,
    /// A fraction, a number with a unit, or a duration.
    Measure,
    /// A date or a time of day.
    Moment,
}

impl Content {
    fn of(cell: &str) -> Self {
        let is_measure = |written: Written| written.unit.is_empty() || unit::is_known(written.unit);
        if is_digits(without_zero_fraction(cell.strip_prefix('-').unwrap_or(cell))) {
            Self::Whole
        } else if is_moment(cell) {
            Self::Moment
        } else if Written::of(cell).is_some_and(is_measure) || values::is_special_value(cell) {
            Self::Measure
        } else {
            Self::Name
        }
    }
}

/// Numbers the distinct cells of all columns, so that pairs of columns are compared without hashing text again.
#[derive(Default)]
pub struct Names<'a>(HashMap<&'a str, usize>);

/// A sample of one column.
pub struct Profile {
    /// Each cell's number among the [`Names`]; `None` for a blank.
    cells: Vec<Option<usize>>,
    /// The cells as whole numbers, when all are.
    wholes: Option<Vec<u64>>,
    pub content: Content,
    pub is_row_number: bool,
    /// The share of cells that are blank, or a mere sign such as `*`.
    pub gaps: f64,
}

impl Profile {
    pub fn of<'a>(cells: impl Iterator<Item = &'a str>, names: &mut Names<'a>) -> Self {
        let cells: Vec<_> = cells.take(PROFILE_ROWS).map(without_zero_fraction).collect();
        let is_gap = |cell: &str| cell.len() < 4 && cell.bytes().all(|byte| byte.is_ascii_punctuation());
        let filled = cells.iter().filter(|cell| !is_gap(cell) && !number::is_blank(cell));
        let contents: Vec<_> = filled.take(SAMPLE_ROWS).map(|cell| Content::of(cell)).collect();
        let count = |content: Content| contents.iter().filter(|&&own| own == content).count();
        // If some numbers in the column are measurements, its whole numbers are measurements too.
        let numbers = if count(Content::Measure) > 0 { Content::Measure } else { Content::Whole };
        let tally = [
            (numbers, count(Content::Whole) + count(Content::Measure)),
            (Content::Moment, count(Content::Moment)),
            (Content::Name, count(Content::Name)),
        ];
        let mut number_of = |cell: &'a str| {
            let next = names.0.len();
            (!is_gap(cell)).then(|| *names.0.entry(cell).or_insert(next))
        };
        Self {
            content: tally.into_iter().max_by_key(|&(_, count)| count).map_or(Content::Name, |(content, _)| content),
            is_row_number: cells.len() > 2 && counts_up(cells.iter().copied()).is_some(),
            gaps: share(cells.iter().filter(|cell| is_gap(cell)).count(), cells.len()),
            wholes: cells.iter().map(|cell| cell.parse().ok()).collect(),
            cells: cells.iter().map(|cell| number_of(cell)).collect(),
        }
    }

    pub fn is_unique(&self) -> bool {
        self.cells.iter().collect::<HashSet<_>>().len() == self.cells.len()
    }

    /// Whether each number is larger than the one in the same row of `other`. In a tree, a child's number is larger
    /// than its parent's.
    pub fn exceeds(&self, other: &Self) -> bool {
        let both = self.wholes.as_ref().zip(other.wholes.as_ref());
        both.is_some_and(|(own, others)| own.iter().zip(others).all(|(own, other)| own > other))
    }
}

fn share(part: usize, whole: usize) -> f64 {
    part as f64 / whole.max(1) as f64
}

/// The graph that two columns would make. Each share runs from 0 to 1.
pub struct TrialGraph {
    pub rows: usize,
    pub vertices: usize,
    /// How far the two columns hold the same names.
    pub sharing: f64,
    /// The share of edges in the largest connected part.
    pub connected: f64,
    pub loops: f64,
    /// The share of edges that repeat an earlier one.
    pub repeats: f64,
}

impl TrialGraph {
    pub fn of(from: &Profile, to: &Profile, names: &Names) -> Self {
        let edges: Vec<_> = from.cells.iter().zip(&to.cells).filter_map(|(from, to)| from.zip(*to)).collect();
        let mut is_start = vec![false; names.0.len()];
        let mut is_end = vec![false; names.0.len()];
        let mut parents: Vec<_> = (0..names.0.len()).collect();
        for &(from, to) in &edges {
            is_start[from] = true;
            is_end[to] = true;
            let leader = root(&mut parents, from);
            parents[leader] = root(&mut parents, to);
        }
        let mut sizes = vec![0; parents.len()];
        edges.iter().for_each(|&(from, _)| sizes[root(&mut parents, from)] += 1);
        let count = |test: fn(bool, bool) -> bool| is_start.iter().zip(&is_end).filter(|(a, b)| test(**a, **b)).count();
        let starts = count(|start, _| start);
        let ends = count(|_, end| end);
        let shared = count(|start, end| start && end);
        let vertices = count(|start, end| start || end);
        Self {
            rows: edges.len(),
            vertices,
            sharing: f64::midpoint(share(shared, vertices), share(shared, starts.min(ends))),
            connected: share(sizes.into_iter().max().unwrap_or(0), edges.len()),
            loops: share(edges.iter().filter(|(from, to)| from == to).count(), edges.len()),
            repeats: share(edges.len() - edges.iter().collect::<HashSet<_>>().len(), edges.len()),
        }
    }
}

fn root(parents: &mut [usize], mut vertex: usize) -> usize {
    while parents[vertex] != vertex {
        parents[vertex] = parents[parents[vertex]];
        vertex = parents[vertex];
    }
    vertex
}

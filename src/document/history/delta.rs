//! The difference between two graphs or placements.
//!
//! A delta turns a source into a target. We first guess the target from the source, and then store only the rows where
//! the guess is wrong. So a delta is exact even if the guess is poor, and no edit needs its own inverse.

use super::size::text_bytes;
use crate::document::rows::{NO_ROW, destinations, renumbered, texts_at, units_at};
use crate::graph::{Column, Edge, Graph, Numbers, Texts, Values};
use crate::layout::{Placement, Point};

/// Says which source row each target row comes from. Consecutive rows are stored as a first row and a length.
#[derive(Clone, Debug)]
pub struct Alignment(Vec<(u32, u32)>);

impl Alignment {
    pub fn of_vertices(from: &Graph, to: &Graph) -> Self {
        Self::of(from.ids.len(), to.ids.len(), &|source, target| from.ids.get(source) == to.ids.get(target))
    }

    /// Aligns the rows, assuming that rows were only added or only removed.
    fn of(sources: usize, targets: usize, is_same_row: &dyn Fn(usize, usize) -> bool) -> Self {
        let mut runs = Vec::<(u32, u32)>::new();
        let mut source = 0;
        for target in 0..targets {
            while sources - source > targets - target && !is_same_row(source, target) {
                source += 1;
            }
            let is_new = sources - source < targets - target && (source == sources || !is_same_row(source, target));
            let row = if is_new { NO_ROW } else { source as u32 };
            source += usize::from(!is_new);
            match runs.last_mut() {
                Some((first, length)) if first.saturating_add(*length) == row => *length += 1,
                _ => runs.push((row, 1)),
            }
        }
        Self(runs)
    }

    fn sources(&self) -> Vec<u32> {
        let mut sources = vec![];
        for &(first, length) in &self.0 {
            sources.extend((0..length).map(|offset| first.saturating_add(offset)));
        }
        sources
    }
}

/// The rows where a guess is wrong, with their right values.
#[derive(Debug)]
struct Corrections<T>(Box<[(u32, T)]>);

impl<T: Copy + PartialEq> Corrections<T> {
    fn between(guess: Vec<T>, right: &dyn Fn(usize) -> T) -> Self {
        let wrong = |(row, guess): (usize, T)| (right(row) != guess).then(|| (row as u32, right(row)));
        Self(guess.into_iter().enumerate().filter_map(wrong).collect())
    }

    fn apply(&self, mut guess: Vec<T>) -> Vec<T> {
        self.0.iter().for_each(|&(row, right)| guess[row as usize] = right);
        guess
    }
}

#[derive(Debug, Default)]
struct TextCorrections {
    rows: Vec<u32>,
    texts: Texts,
}

impl TextCorrections {
    fn between(guess: Vec<&str>, right: &Texts) -> Self {
        let rows: Vec<u32> =
            (0..guess.len() as u32).filter(|&row| guess[row as usize] != right.get(row as usize)).collect();
        Self { texts: Texts::from_iter(texts_at(right, &rows)), rows }
    }

    fn bytes(&self) -> usize {
        size_of_val(&*self.rows) + text_bytes(&self.texts)
    }

    fn apply<'a>(&'a self, mut guess: Vec<&'a str>) -> Texts {
        self.rows.iter().zip(self.texts.iter()).for_each(|(&row, right)| guess[row as usize] = right);
        Texts::from_iter(guess)
    }
}

#[derive(Debug)]
pub struct PlacementDelta {
    vertices: Alignment,
    points: Corrections<Point>,
    on_map: bool,
}

impl PlacementDelta {
    pub fn between(from: &Placement, to: &Placement, vertices: &Alignment) -> Self {
        let points = Corrections::between(guess_points(from, vertices), &|row| to.points[row]);
        Self { vertices: vertices.clone(), points, on_map: to.on_map }
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&*self.vertices.0) + size_of_val(&*self.points.0)
    }

    pub fn apply(&self, from: &Placement) -> Placement {
        Placement { points: self.points.apply(guess_points(from, &self.vertices)), on_map: self.on_map }
    }
}

fn guess_points(from: &Placement, vertices: &Alignment) -> Vec<Point> {
    vertices.sources().into_iter().map(|row| from.points.get(row as usize).copied().unwrap_or_default()).collect()
}

#[derive(Debug)]
pub struct GraphDelta {
    vertex_rows: Alignment,
    edge_rows: Alignment,
    ids: TextCorrections,
    edges: Corrections<Edge>,
    vertex_columns: Vec<ColumnDelta>,
    edge_columns: Vec<ColumnDelta>,
}

impl GraphDelta {
    pub fn between(from: &Graph, to: &Graph, vertex_rows: Alignment) -> Self {
        let vertices = vertex_rows.sources();
        let moved_to = destinations(&vertices, from.vertex_count());
        let is_same_row = |source: usize, target: usize| renumbered(from.edges[source], &moved_to) == to.edges[target];
        let edge_rows = Alignment::of(from.edges.len(), to.edges.len(), &is_same_row);
        let edges = edge_rows.sources();
        Self {
            ids: TextCorrections::between(texts_at(&from.ids, &vertices), &to.ids),
            edges: Corrections::between(guess_edges(from, &edges, &moved_to), &|row| to.edges[row]),
            vertex_columns: ColumnDelta::all(&from.vertex_columns, &to.vertex_columns, &vertices),
            edge_columns: ColumnDelta::all(&from.edge_columns, &to.edge_columns, &edges),
            vertex_rows,
            edge_rows,
        }
    }

    pub fn bytes(&self) -> usize {
        let cells = self.vertex_columns.iter().chain(&self.edge_columns).map(|column| match &column.cells {
            Cells::Numbers { units, .. } => size_of_val(&*units.0),
            Cells::Texts(texts) => texts.bytes(),
        });
        let rows = size_of_val(&*self.vertex_rows.0) + size_of_val(&*self.edge_rows.0);
        rows + self.ids.bytes() + size_of_val(&*self.edges.0) + cells.sum::<usize>()
    }

    pub fn apply(&self, from: &Graph) -> Graph {
        let (vertices, edges) = (self.vertex_rows.sources(), self.edge_rows.sources());
        let columns = |deltas: &[ColumnDelta], columns: &[Column], rows: &[u32]| {
            deltas.iter().map(|delta| delta.apply(columns, rows)).collect()
        };
        Graph {
            ids: self.ids.apply(texts_at(&from.ids, &vertices)),
            edges: self.edges.apply(guess_edges(from, &edges, &destinations(&vertices, from.vertex_count()))),
            vertex_columns: columns(&self.vertex_columns, &from.vertex_columns, &vertices),
            edge_columns: columns(&self.edge_columns, &from.edge_columns, &edges),
        }
    }
}

fn guess_edges(from: &Graph, rows: &[u32], moved_to: &[u32]) -> Vec<Edge> {
    let unknown = Edge { from: NO_ROW, to: NO_ROW, one_way: false };
    rows.iter().map(|&row| from.edges.get(row as usize).map_or(unknown, |&edge| renumbered(edge, moved_to))).collect()
}

#[derive(Debug)]
struct ColumnDelta {
    name: String,
    unit: String,
    /// The index of the source column from which the cells are guessed.
    source: Option<usize>,
    cells: Cells,
}

#[derive(Debug)]
enum Cells {
    Numbers { scale: i32, units: Corrections<Option<i64>> },
    Texts(TextCorrections),
}

impl ColumnDelta {
    fn all(from: &[Column], to: &[Column], rows: &[u32]) -> Vec<Self> {
        let delta = |(index, target): (usize, &Column)| {
            // A renamed column has the same index as before. A new companion such as `time low` starts as a copy of
            // `time`.
            let named = |name: &str| from.iter().position(|column| column.name == name);
            let renamed = (from.len() == to.len()).then_some(index);
            let source = named(&target.name).or(renamed).or_else(|| named(target.name.rsplit_once(' ')?.0));
            let source_column = source.map(|source| &from[source]);
            let cells = match &target.values {
                Values::Numbers(numbers) => Cells::Numbers {
                    scale: numbers.scale(),
                    units: Corrections::between(guess_units(source_column, rows, numbers.scale()), &|row| {
                        numbers.units(row)
                    }),
                },
                Values::Texts(texts) => Cells::Texts(TextCorrections::between(guess_texts(source_column, rows), texts)),
            };
            Self { name: target.name.clone(), unit: target.unit.clone(), source, cells }
        };
        to.iter().enumerate().map(delta).collect()
    }

    fn apply(&self, from: &[Column], rows: &[u32]) -> Column {
        let source_column = self.source.map(|source| &from[source]);
        let values = match &self.cells {
            Cells::Numbers { scale, units } => {
                Values::Numbers(Numbers::from_units(*scale, units.apply(guess_units(source_column, rows, *scale))))
            }
            Cells::Texts(texts) => Values::Texts(texts.apply(guess_texts(source_column, rows))),
        };
        Column { name: self.name.clone(), unit: self.unit.clone(), values }
    }
}

/// Guesses the integers on the target's scale. One number with more decimal places changes the scale of a whole column.
fn guess_units(source_column: Option<&Column>, rows: &[u32], scale: i32) -> Vec<Option<i64>> {
    let Some(numbers) = source_column.and_then(Column::numbers) else { return vec![None; rows.len()] };
    let mut guess = units_at(numbers, rows);
    if scale != numbers.scale() {
        let factor = 10i64.saturating_pow(scale.abs_diff(numbers.scale()));
        for units in guess.iter_mut().flatten() {
            *units = if scale > numbers.scale() { units.wrapping_mul(factor) } else { *units / factor };
        }
    }
    guess
}

fn guess_texts<'a>(source_column: Option<&'a Column>, rows: &[u32]) -> Vec<&'a str> {
    source_column.and_then(Column::texts).map_or_else(|| vec![""; rows.len()], |texts| texts_at(texts, rows))
}

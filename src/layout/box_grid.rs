//! A spatial index of boxes on the screen. It finds what is under the pointer, and keeps labels apart.

use super::Bounds;

const CELL: f64 = 48.0;

/// Each box is listed in the grid cells it touches, so a look-up reads only its neighbourhood.
#[derive(Clone, Debug)]
pub struct BoxGrid {
    area: Bounds,
    columns: usize,
    rows: usize,
    cells: Vec<Vec<(Bounds, u32)>>,
}

impl BoxGrid {
    pub fn new(area: Bounds) -> Self {
        let columns = (area.size().x / CELL) as usize + 1;
        let rows = (area.size().y / CELL) as usize + 1;
        Self { area, columns, rows, cells: vec![vec![]; columns * rows] }
    }

    pub fn insert(&mut self, bounds: Bounds, key: u32) {
        for cell in self.cells_under(bounds) {
            self.cells[cell].push((bounds, key));
        }
    }

    /// Returns the keys of the boxes that overlap `bounds`. A key may appear more than once.
    pub fn overlapping(&self, bounds: Bounds) -> impl Iterator<Item = u32> {
        let near = self.cells_under(bounds).flat_map(|cell| &self.cells[cell]);
        near.filter(move |(other, _)| other.overlaps(bounds)).map(|&(_, key)| key)
    }

    /// Returns true if `bounds` is inside the area, and no box is within `margin` of it.
    pub fn is_free(&self, bounds: Bounds, margin: f64) -> bool {
        self.area.holds(bounds) && self.overlapping(bounds.grown(margin)).next().is_none()
    }

    /// Inserts and returns the first of `choices` that is free.
    pub fn claim(&mut self, choices: &[Bounds], margin: f64) -> Option<Bounds> {
        let free = *choices.iter().find(|&&choice| self.is_free(choice, margin))?;
        self.insert(free, 0);
        Some(free)
    }

    fn cells_under(&self, bounds: Bounds) -> impl Iterator<Item = usize> + use<> {
        let index = |offset: f64, count: usize| ((offset / CELL) as usize).min(count - 1);
        let min = bounds.min - self.area.min;
        let max = bounds.max - self.area.min;
        let columns = self.columns;
        let across = index(min.x, columns)..=index(max.x, columns);
        (index(min.y, self.rows)..=index(max.y, self.rows))
            .flat_map(move |row| across.clone().map(move |column| row * columns + column))
    }
}

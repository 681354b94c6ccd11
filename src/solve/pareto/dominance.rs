//! Whether a partial path can still add to a front of many measures.
//!
//! Paths arrive in order of their first score, so an earlier one is never worse by it. Only the other scores need
//! comparing, and a kept path is forgotten once a later one is no worse in those.

use crate::graph::VertexId;
use crate::solve::search::Total;

/// Where a path's scores stand in its row: the traded ones, its count of edges, the limited ones, and with a
/// timetable the time at which it is ready to go on. Rows therefore sort as the front does, fewest edges first.
#[derive(Clone)]
pub struct Layout {
    /// For each traded measure, whether it is a sum.
    sums: Vec<bool>,
    limited: usize,
    timed: bool,
}

impl Layout {
    pub fn new(sums: Vec<bool>, limited: usize, timed: bool) -> Self {
        Self { sums, limited, timed }
    }

    pub fn edges(&self) -> usize {
        self.sums.len()
    }

    pub fn measures(&self) -> impl Iterator<Item = usize> + use<> {
        (0..self.edges()).chain(self.edges() + 1..self.edges() + 1 + self.limited)
    }

    pub fn ready(&self) -> Option<usize> {
        self.timed.then(|| self.width() - 1)
    }

    pub fn width(&self) -> usize {
        self.edges() + 1 + self.limited + usize::from(self.timed)
    }

    /// Whether `one` is no worse than `other` in all but the first score and the count of edges.
    #[inline]
    fn covers(&self, one: &[Total], other: &[Total]) -> bool {
        (1..other.len()).all(|slot| one[slot] <= other[slot] || slot == self.edges())
    }

    /// A lead in a peak can vanish at the next edge, and then fewer edges win. A lead in a sum lasts.
    fn wins_ties(&self, one: &[Total], other: &[Total]) -> bool {
        let leads = |(slot, &is_sum): (usize, &bool)| is_sum && one[slot] < other[slot];
        one[self.edges()] <= other[self.edges()] || self.sums.iter().enumerate().any(leads)
    }
}

/// The rows of the paths kept at each vertex, and the traded scores of the points found.
pub struct KeptPaths {
    layout: Layout,
    /// By vertex: its place in `rows`. Place 0 stays empty, for the vertices that no path has left.
    places: Vec<u32>,
    rows: Vec<Vec<Total>>,
    points: Vec<Total>,
    scores_held: usize,
    rows_compared: usize,
}

impl KeptPaths {
    pub fn new(layout: Layout, vertex_count: usize) -> Self {
        let places = vec![0; vertex_count];
        Self { layout, places, rows: vec![vec![]], points: vec![], scores_held: 0, rows_compared: 0 }
    }

    pub fn bytes(&self) -> usize {
        self.scores_held * size_of::<Total>()
    }

    /// The work since the last call, in links scanned by a plain search.
    pub fn take_steps(&mut self) -> u64 {
        std::mem::take(&mut self.rows_compared) as u64 / 4
    }

    /// Whether a path kept at `vertex`, or a point, makes a path with these scores needless.
    pub fn rule_out(&mut self, vertex: VertexId, scores: &[Total]) -> bool {
        let Self { layout, rows_compared, .. } = self;
        let mut covers = |row: &[Total], scores: &[Total]| {
            *rows_compared += 1;
            layout.covers(row, scores)
        };
        let (rows, traded) = (&self.rows[self.places[vertex as usize] as usize], &scores[..layout.edges()]);
        rows.rchunks_exact(scores.len()).any(|row| covers(row, scores) && layout.wins_ties(row, scores))
            || self.points.rchunks_exact(traded.len()).any(|point| covers(point, traded))
    }

    pub fn add(&mut self, vertex: VertexId, scores: &[Total]) {
        let place = &mut self.places[vertex as usize];
        if *place == 0 {
            *place = self.rows.len() as u32;
            self.rows.push(vec![]);
        }
        let (rows, layout) = (&mut self.rows[*place as usize], &self.layout);
        self.scores_held -= rows.len();
        self.rows_compared += rows.len() / scores.len();
        // When a sum leads, nearly every later path is worse by it, and so cannot win a tie.
        replace(rows, scores, |old| layout.covers(scores, old) && (layout.sums[0] || layout.wins_ties(scores, old)));
        self.scores_held += rows.len();
    }

    pub fn add_point(&mut self, scores: &[Total]) {
        let traded = &scores[..self.layout.edges()];
        replace(&mut self.points, traded, |old| self.layout.covers(traded, old));
    }
}

/// Adds a row, in place of those that it makes needless.
fn replace(rows: &mut Vec<Total>, new: &[Total], is_needless: impl Fn(&[Total]) -> bool) {
    let mut length = 0;
    for start in (0..rows.len()).step_by(new.len()) {
        let row = start..start + new.len();
        if !is_needless(&rows[row.clone()]) {
            rows.copy_within(row, length);
            length += new.len();
        }
    }
    rows.truncate(length);
    rows.extend_from_slice(new);
}

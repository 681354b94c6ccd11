//! Whether a partial path can still add to a front of many measures.
//!
//! Paths arrive in order of their first score, so an earlier one is never worse by it. Only the other scores need
//! comparing, and a kept path is forgotten once a later one is no worse in those.

use super::problem::Problem;
use crate::graph::VertexId;
use crate::solve::search::Total;
use crate::solve::sparse::Sparse;

/// The rows of the paths kept at each vertex, and the traded scores of the points found.
pub(super) struct KeptPaths<'a> {
    problem: Problem<'a>,
    rows: Sparse<Vec<Total>>,
    points: Vec<Total>,
    scores_held: usize,
    rows_compared: usize,
}

impl<'a> KeptPaths<'a> {
    pub fn new(problem: Problem<'a>, vertex_count: usize) -> Self {
        Self { problem, rows: Sparse::new(vertex_count), points: vec![], scores_held: 0, rows_compared: 0 }
    }

    pub fn bytes(&self) -> usize {
        self.scores_held * size_of::<Total>()
    }

    /// The work since the last call, in links scanned by a plain search.
    pub fn take_steps(&mut self) -> u64 {
        std::mem::take(&mut self.rows_compared) as u64 / 2
    }

    /// Whether a path kept at `vertex`, or a point, makes a path with these scores needless.
    pub fn rule_out(&mut self, vertex: VertexId, scores: &[Total]) -> bool {
        let problem = self.problem;
        let traded = &scores[..self.problem.traded.len()];
        let mut covers = |row: &[Total], scores: &[Total]| {
            self.rows_compared += 1;
            covers(problem, row, scores)
        };
        self.rows
            .get(vertex)
            .rchunks_exact(scores.len())
            .any(|row| covers(row, scores) && wins_ties(problem, row, scores))
            || self.points.rchunks_exact(traded.len()).any(|point| covers(point, traded))
    }

    /// Sets the worst that each score of a longer path may be. A point that this path beats in one score alone rules
    /// out every longer path that gives that lead away.
    pub fn set_ceilings(&mut self, scores: &[Total], ceilings: &mut [Total]) {
        ceilings.fill(Total::MAX);
        self.problem.measures().for_each(|(slot, limited)| ceilings[slot] = limited.limit);
        for point in self.points.chunks_exact(self.problem.traded.len()) {
            self.rows_compared += 1;
            let mut leads = (1..point.len()).filter(|&slot| scores[slot] < point[slot]);
            if let (Some(slot), None) = (leads.next(), leads.next()) {
                ceilings[slot] = ceilings[slot].min(point[slot] - 1);
            }
        }
    }

    pub fn add(&mut self, vertex: VertexId, scores: &[Total]) {
        let rows = self.rows.get_mut(vertex);
        let problem = self.problem;
        self.scores_held -= rows.len();
        self.rows_compared += rows.len() / scores.len();
        // When a sum leads, nearly every later path is worse by it, and so cannot win a tie.
        let sum_leads = problem.traded[0].is_sum();
        replace(rows, scores, |old| covers(problem, scores, old) && (sum_leads || wins_ties(problem, scores, old)));
        self.scores_held += rows.len();
    }

    pub fn add_point(&mut self, scores: &[Total]) {
        let traded = &scores[..self.problem.traded.len()];
        replace(&mut self.points, traded, |old| covers(self.problem, traded, old));
    }
}

/// Whether `one` is no worse than `other` in all but the first score and the count of edges.
#[inline]
fn covers(problem: Problem, one: &[Total], other: &[Total]) -> bool {
    (1..other.len()).all(|slot| one[slot] <= other[slot] || slot == problem.edges_slot())
}

/// A lead in a peak can vanish at the next edge, and then fewer edges win. A lead in a sum lasts.
fn wins_ties(problem: Problem, one: &[Total], other: &[Total]) -> bool {
    let edges = problem.edges_slot();
    one[edges] <= other[edges] || (0..edges).any(|slot| problem.traded[slot].is_sum() && one[slot] < other[slot])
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

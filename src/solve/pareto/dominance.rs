//! Whether a partial path can still add a point to a front of many measures.
//!
//! Paths arrive in order of their first score, so an earlier path is never worse in that score. We compare only the
//! other scores, and forget a kept path once a later path is no worse in those.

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

    /// Returns the work done since the last call, in steps of the budget.
    pub fn take_steps(&mut self) -> u64 {
        std::mem::take(&mut self.rows_compared) as u64 / 2
    }

    /// Returns true if a point, or a path kept at `vertex`, makes a path with these scores useless.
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

    /// Sets the worst that each score of a longer path may be. If this path beats a point in only one score, a longer
    /// path must still beat the point in that score.
    pub fn set_ceilings(&mut self, scores: &[Total], ceilings: &mut [Total]) {
        ceilings.fill(Total::MAX);
        self.problem.measures().for_each(|(slot, limited)| ceilings[slot] = limited.limit);
        for point in self.points.chunks_exact(self.problem.traded.len()) {
            self.rows_compared += 1;
            let mut better = (1..point.len()).filter(|&slot| scores[slot] < point[slot]);
            if let (Some(slot), None) = (better.next(), better.next()) {
                ceilings[slot] = ceilings[slot].min(point[slot] - 1);
            }
        }
    }

    pub fn add(&mut self, vertex: VertexId, scores: &[Total]) {
        let rows = self.rows.get_mut(vertex);
        let problem = self.problem;
        self.scores_held -= rows.len();
        self.rows_compared += rows.len() / scores.len();
        // When a sum leads, nearly every later path has a worse sum, and so cannot win a tie.
        let sum_leads = problem.traded[0].is_sum();
        replace(rows, scores, |old| covers(problem, scores, old) && (sum_leads || wins_ties(problem, scores, old)));
        self.scores_held += rows.len();
    }

    pub fn add_point(&mut self, scores: &[Total]) {
        let traded = &scores[..self.problem.traded.len()];
        replace(&mut self.points, traded, |old| covers(self.problem, traded, old));
    }
}

/// Returns true if `one` is no worse than `other`, leaving out the first score and the count of edges.
#[inline]
fn covers(problem: Problem, one: &[Total], other: &[Total]) -> bool {
    (1..other.len()).all(|slot| one[slot] <= other[slot] || slot == problem.edges_slot())
}

/// Returns true if `one`, which covers `other`, also wins if their scores become equal. Two peaks can become equal at
/// the next edge, and then the path with fewer edges wins. Two different sums stay different.
fn wins_ties(problem: Problem, one: &[Total], other: &[Total]) -> bool {
    let edges = problem.edges_slot();
    one[edges] <= other[edges] || (0..edges).any(|slot| problem.traded[slot].is_sum() && one[slot] < other[slot])
}

/// Adds a row, and removes the rows that it makes useless.
fn replace(rows: &mut Vec<Total>, new: &[Total], is_useless: impl Fn(&[Total]) -> bool) {
    let mut length = 0;
    for start in (0..rows.len()).step_by(new.len()) {
        let row = start..start + new.len();
        if !is_useless(&rows[row.clone()]) {
            rows.copy_within(row, length);
            length += new.len();
        }
    }
    rows.truncate(length);
    rows.extend_from_slice(new);
}

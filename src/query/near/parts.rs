//! Converts the low, peak and high of each weight to integers on one scale, and converts totals back to decimals.

use super::question::{Attitude, Question, Ranked, Weights};
use crate::graph::{Decimal, EdgeId, Graph, Numbers, Path};
use crate::query::{QueryError, Scope, edge_numbers};
use crate::solve::length::Length;
use crate::solve::near::{Cost, Packing};
use crate::solve::search::Total;

/// One column, and the factor that converts its integers to the scale that all three parts share.
struct Part<'a> {
    name: &'a str,
    numbers: &'a Numbers,
    factor: Total,
}

impl Part<'_> {
    #[inline]
    fn rescale(&self, units: Total) -> Total {
        // A checked product of 128 bits is slow, and most columns are on the shared scale already.
        if self.factor == 1 { units } else { units.saturating_mul(self.factor) }
    }

    fn total(&self, edges: &[EdgeId]) -> Total {
        self.rescale(edges.iter().map(|&edge| Total::from(self.numbers.raw()[edge as usize])).sum())
    }

    /// Returns an upper bound on the total of any path.
    fn max_total(&self) -> Total {
        self.rescale(self.numbers.raw().iter().map(|&units| Total::from(units.max(0))).sum())
    }

    fn cell(&self, edge: EdgeId) -> String {
        format!("{} {}", self.name, self.numbers.decimal(self.numbers.raw()[edge as usize]))
    }
}

pub(super) struct Parts<'a> {
    graph: &'a Graph,
    weights: &'a Weights,
    /// The low, peak and high columns. A plain weight uses one column for all three. An interval has no peak, so its
    /// low column is repeated there.
    columns: [Part<'a>; 3],
    scale: i32,
}

impl<'a> Parts<'a> {
    /// Finds the columns, but does not check their weights. Use it only after [`Self::checked`] has accepted them.
    pub fn new(graph: &'a Graph, weights: &'a Weights) -> Result<Self, QueryError> {
        let names = match weights {
            Weights::Plain(weight) => [weight; 3],
            Weights::Interval { low, high } => [low, low, high],
            Weights::Triangular { low, peak, high } => [low, peak, high],
        };
        let [low, peak, high] = names.map(|name| Ok(Part { name, numbers: edge_numbers(graph, name)?, factor: 1 }));
        let mut columns: [Part; 3] = [low?, peak?, high?];
        let scale = columns.iter().map(|part| part.numbers.scale()).max().unwrap_or_default();
        for part in &mut columns {
            // The factor may saturate. That does no harm if the column is all zeros, and `check_spreads` refuses any
            // other such column.
            part.factor = (10 as Total).saturating_pow(scale.abs_diff(part.numbers.scale()));
        }
        Ok(Self { graph, weights, columns, scale })
    }

    /// Checks every edge's weight. The returned scope has the edges whose weight is not blank. O(E).
    pub fn checked(graph: &'a Graph, question: &'a Question) -> Result<(Self, Scope<'a>), QueryError> {
        let parts = Self::new(graph, &question.weights)?;
        let mut scope = Scope::untimed(graph);
        if parts.is_plain() {
            scope.summed_column(parts.columns[0].name)?;
        } else {
            parts.columns.iter().try_for_each(|part| scope.summed_column(part.name).map(drop))?;
            parts.check_spreads(&scope, question.attitude)?;
        }
        Ok((parts, scope))
    }

    fn check_spreads(&self, scope: &Scope, attitude: Attitude) -> Result<(), QueryError> {
        let place = |edge: EdgeId| format!("Edge {edge} ({})", self.graph.edge_name(edge));
        // The high values may add up to at most this. Above it, the search could overflow when it doubles a sum and
        // adds its tie-breaks.
        let mut room = Total::MAX / 64 / self.graph.vertex_count() as Total;
        for (id, edge) in (0..).zip(self.graph.edges()).filter(|&(id, _)| scope.allows(id)) {
            let values = self.values(id);
            if let Some(at) = (0..2).find(|&at| values[at] > values[at + 1]) {
                let lower = self.columns[at].cell(id);
                let upper = self.columns[at + 1].cell(id);
                return Err(QueryError::OutOfOrder { place: place(id), lower, upper });
            }
            room -= values[2];
            if room < 0 {
                let [low, _, high] = self.columns.each_ref().map(|part| part.name);
                return Err(QueryError::Unsuitable(format!(
                    "The columns from {low} to {high} differ too much in size to be added exactly. Round the finest."
                )));
            }
            if attitude == Attitude::Optimist && self.centre(values) == 0 && values[2] > 0 && edge.from != edge.to {
                return Err(QueryError::Unsuitable(format!(
                    "{} has {} and {}. It widens a path without moving its peak, so an optimist's order is not well \
                     defined. Choose the pessimist, or give this edge a peak above 0.",
                    place(id),
                    self.columns[1].cell(id),
                    self.columns[2].cell(id)
                )));
            }
        }
        Ok(())
    }

    /// Returns a packing that holds every cost in 64 bits, if there is one.
    pub fn packing(&self) -> Option<Packing> {
        let most = self.columns[2].max_total().min(i64::MAX.into());
        Packing::new(self.centre([most; 3]), if self.is_plain() { 0 } else { most }, self.graph.vertex_count())
    }

    /// Returns each edge's cost, converted by `store`. The cost of an edge outside the scope has no meaning.
    pub fn costs<C: Length>(&self, scope: &Scope, attitude: Attitude, store: impl Fn(Cost) -> C) -> Vec<C> {
        let cost = |centre, signed_width| store(Cost::of_edge(centre, signed_width, self.graph.vertex_count()));
        if self.is_plain() {
            return self.columns[0].numbers.raw().iter().map(|&units| cost(units.max(0).into(), 0)).collect();
        }
        let imprecise = |edge| {
            let values @ [low, _, high] = if scope.allows(edge) { self.values(edge) } else { [0; 3] };
            cost(self.centre(values), if attitude == Attitude::Optimist { low - high } else { high - low })
        };
        (0..self.graph.edges().len() as EdgeId).map(imprecise).collect()
    }

    pub fn measure(&self, path: Path) -> Ranked {
        let total = |part: usize| self.columns[part].total(&path.edges);
        let totals = if self.is_plain() { [total(0); 3] } else { [0, 1, 2].map(total) };
        let [low, _, high] = totals.map(|units| Decimal::new(units, self.scale));
        Ranked { low, centre: Decimal::new(self.centre(totals), self.centre_scale()), high, path }
    }

    /// Returns (1 + ε) times the best centre, if there is a margin ε.
    pub fn bound(&self, margin: Option<Decimal>, best: Total) -> Result<Option<Decimal>, QueryError> {
        let Some(margin) = margin else { return Ok(None) };
        let best = Decimal::new(best, self.centre_scale());
        let bound = margin.checked_add(1.into()).and_then(|factor| factor.checked_mul(best));
        bound
            .map(Some)
            .ok_or_else(|| QueryError::Unsuitable(format!("The margin {margin} has too many digits. Use fewer.")))
    }

    /// Returns the scale of centres. The midpoint of an interval needs one more decimal place than its ends.
    pub fn centre_scale(&self) -> i32 {
        self.scale + i32::from(matches!(self.weights, Weights::Interval { .. }))
    }

    fn centre(&self, [low, peak, high]: [Total; 3]) -> Total {
        if matches!(self.weights, Weights::Interval { .. }) { (low + high) * 5 } else { peak }
    }

    #[inline]
    fn values(&self, edge: EdgeId) -> [Total; 3] {
        let value = |part: &Part| part.rescale(part.numbers.raw()[edge as usize].into());
        [value(&self.columns[0]), value(&self.columns[1]), value(&self.columns[2])]
    }

    fn is_plain(&self) -> bool {
        matches!(self.weights, Weights::Plain(_))
    }
}

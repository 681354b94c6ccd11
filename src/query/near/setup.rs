//! A checked question on integers, and the way back to decimals.

use super::{Attitude, Finding, Question, Ranked, Weights};
use crate::graph::{Decimal, EdgeId, Graph, Numbers, Path};
use crate::query::{Progress, QueryError, Scope};
use crate::solve::Budget;
use crate::solve::near::{Cost, Ending, Network, rank};
use crate::solve::search::Total;

const STEPS: u64 = 400_000_000;

pub(crate) struct Setup<'a> {
    pub scope: Scope<'a>,
    pub network: Network,
    /// (1 + ε) times the best centre.
    pub bound: Option<Decimal>,
    parts: Parts<'a>,
}

impl<'a> Setup<'a> {
    pub fn new(graph: &'a Graph, question: &'a Question) -> Result<Self, QueryError> {
        let ends = question.ends.check(graph)?;
        if let Some(margin) = question.within.filter(|margin| margin.is_negative()) {
            return Err(QueryError::Unsuitable(format!("The margin is {margin}, and it cannot be negative.")));
        }
        if question.top == Some(0) {
            return Err(QueryError::Unsuitable("Ask for at least one path.".to_owned()));
        }
        let mut scope = Scope::new(graph);
        let parts = Parts::new(&mut scope, &question.weights)?;
        let costs = parts.costs(graph, &scope, question.attitude)?;
        let network = Network::new(scope.forward(), &scope.backward(), costs, ends.from, ends.to);
        let mut setup = Self { scope, network, bound: None, parts };
        if let (Some(margin), Some(best)) = (question.within, setup.network.remaining(ends.from)) {
            let bound = margin.checked_add(1.into()).and_then(|factor| factor.checked_mul(setup.centre(best.centre)));
            let refusal = || QueryError::Unsuitable(format!("The margin {margin} has too many digits. Use fewer."));
            setup.bound = Some(bound.ok_or_else(refusal)?);
        }
        Ok(setup)
    }

    /// The first paths, or `None` when there is none at all.
    pub fn list(&self, top: Option<usize>, page: Option<usize>, progress: Progress) -> Option<Finding> {
        self.network.remaining(self.network.start)?;
        let (top, page) = (top.unwrap_or(usize::MAX), page.unwrap_or(usize::MAX));
        let bound = self.bound.map_or(Total::MAX, |bound| self.units(bound));
        // One path past the page shows whether there are more.
        let count = top.min(page.saturating_add(1));
        let (paths, ending) = rank(&self.network, bound, count, &mut Budget::new(STEPS, progress));
        let more = paths.len() > page;
        let paths = paths.into_iter().take(page).map(|path| self.measure(path)).collect();
        Some(Finding { paths, bound: self.bound, more, complete: ending != Ending::OutOfBudget })
    }

    pub fn measure(&self, path: Path) -> Ranked {
        let [low, peak, high] = self.parts.columns.each_ref().map(|part| part.total(&path.edges));
        let [low_end, high_end] = [low, high].map(|units| Decimal::new(units, self.parts.scale));
        Ranked { low: low_end, centre: self.centre(self.parts.centre([low, peak, high])), high: high_end, path }
    }

    /// The number that a centre on the solver's scale stands for.
    pub fn centre(&self, units: Total) -> Decimal {
        Decimal::new(units, self.parts.centre_scale())
    }

    /// The highest centre on the solver's scale that is within `bound`.
    pub fn units(&self, bound: Decimal) -> Total {
        bound.units_within(self.parts.centre_scale())
    }
}

/// One column, and what lifts its integers to the scale that all parts share.
struct Part<'a> {
    name: &'a str,
    numbers: &'a Numbers,
    factor: Total,
}

impl Part<'_> {
    fn total(&self, edges: &[EdgeId]) -> Total {
        edges.iter().map(|&edge| Total::from(self.numbers.raw()[edge as usize])).sum::<Total>() * self.factor
    }

    fn cell(&self, edge: EdgeId) -> String {
        format!("{} {}", self.name, self.numbers.decimal(self.numbers.raw()[edge as usize]))
    }
}

struct Parts<'a> {
    /// Low, peak and high. A plain weight is all three, and an interval's low end stands in for the peak it lacks.
    columns: [Part<'a>; 3],
    scale: i32,
    is_interval: bool,
}

impl<'a> Parts<'a> {
    fn new(scope: &mut Scope<'a>, weights: &'a Weights) -> Result<Self, QueryError> {
        let names = match weights {
            Weights::Plain(weight) => [weight; 3],
            Weights::Interval { low, high } => [low, low, high],
            Weights::Triangular { low, peak, high } => [low, peak, high],
        };
        let [low, peak, high] = names.map(|name| Ok(Part { name, numbers: scope.summed_column(name)?, factor: 1 }));
        let mut columns: [Part; 3] = [low?, peak?, high?];
        let scale = columns.iter().map(|part| part.numbers.scale()).max().unwrap_or_default();
        for part in &mut columns {
            // A factor that overflows is harmless to a column of zeros, and any other is refused with the costs.
            part.factor = (10 as Total).saturating_pow(scale.abs_diff(part.numbers.scale()));
        }
        Ok(Self { columns, scale, is_interval: matches!(weights, Weights::Interval { .. }) })
    }

    /// A midpoint takes one more decimal place.
    fn centre_scale(&self) -> i32 {
        self.scale + i32::from(self.is_interval)
    }

    fn centre(&self, [low, peak, high]: [Total; 3]) -> Total {
        if self.is_interval { (low + high) * 5 } else { peak }
    }

    fn costs(&self, graph: &Graph, scope: &Scope, attitude: Attitude) -> Result<Vec<Cost>, QueryError> {
        let place = |edge: EdgeId| format!("Edge {edge} ({})", graph.edge_name(edge));
        // What the highs may total before a search's sums, doubled and with their tie-breaks, could wrap.
        let mut room = Total::MAX / 64 / graph.vertex_count() as Total;
        let mut costs = vec![Cost::default(); graph.edges().len()];
        for (id, edge) in (0..).zip(graph.edges()).filter(|&(id, _)| scope.allows(id)) {
            let lift = |part: &Part| Total::from(part.numbers.raw()[id as usize]).saturating_mul(part.factor);
            let values = self.columns.each_ref().map(lift);
            if let Some(at) = (0..2).find(|&at| values[at] > values[at + 1]) {
                let (lower, upper) = (self.columns[at].cell(id), self.columns[at + 1].cell(id));
                return Err(QueryError::OutOfOrder { place: place(id), lower, upper });
            }
            room -= values[2];
            if room < 0 {
                let [low, _, high] = self.columns.each_ref().map(|part| part.name);
                return Err(QueryError::Unsuitable(format!(
                    "The columns from {low} to {high} differ too much in size to be added exactly. Round the finest."
                )));
            }
            let (centre, width) = (self.centre(values), values[2] - values[0]);
            if attitude == Attitude::Optimist && centre == 0 && width > 0 && edge.from != edge.to {
                return Err(QueryError::Unsuitable(format!(
                    "{} has {} and {}. It widens a path without moving its peak, so an optimist's order is not well \
                     defined. Choose the pessimist, or give this edge a peak above 0.",
                    place(id),
                    self.columns[1].cell(id),
                    self.columns[2].cell(id)
                )));
            }
            let signed_width = if attitude == Attitude::Optimist { -width } else { width };
            costs[id as usize] = Cost::of_edge(centre, signed_width, graph.vertex_count());
        }
        Ok(costs)
    }
}

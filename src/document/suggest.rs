//! Chooses default columns and criteria for the panels, from the names of the columns.

use std::cell::LazyCell;

use super::Settings;
use crate::graph::{Column, Graph, Numbers};
use crate::notation::column_name::{
    DEMANDS, Quantity, RangePart, are_of_one_range, has_meaningful_total, is_date_or_class, is_measure,
    is_never_a_quantity,
};
use crate::notation::words::mentions;
use crate::query::near::Weights;
use crate::query::tolerance::Objective;
use crate::query::{Aim, Criterion};

/// In a graph with at least this many edges, we do not suggest a column that has the same value on every edge.
const MIN_EDGES_TO_SKIP_CONSTANT: usize = 6;
/// The quantities that people add up along a path, with the most common first.
const COSTS: [Quantity; 4] = [Quantity::Money, Quantity::Time, Quantity::Distance, Quantity::Other];

impl Settings {
    /// Replaces each column setting that is blank or does not name a numeric column.
    pub(super) fn choose_missing_columns(&mut self, graph: &Graph) {
        // There is no `..` here, so the compiler reports a new field that this function does not handle.
        let Self { panel: _, from: _, to: _, deviant, trade_offs, tolerances, near, median } = self;
        let weights = LazyCell::new(|| UsefulColumns::of_edges(graph));
        let demands = UsefulColumns::of(graph.vertex_columns(), &|column| is_measure(column.name()));
        let is_numeric_edge_column = |name: &str| is_numeric(graph.edge_column(name));
        let is_numeric_vertex_column = |name: &mut String| is_numeric(graph.vertex_column(name));
        if !is_numeric_edge_column(&deviant.weight) {
            deviant.weight = weights.first().to_owned();
        }
        if !is_numeric_edge_column(&tolerances.weight) {
            let capacity = weights.of_kind(Quantity::Capacity);
            tolerances.weight = capacity.unwrap_or(weights.cost()).to_owned();
            // The widest path by a cost would be the path whose lowest fare is highest, which is not useful.
            if capacity.is_none() && COSTS[..3].iter().any(|&kind| weights.of_kind(kind).is_some()) {
                tolerances.objective = Objective::Shortest;
            }
        }
        if !is_numeric_edge_column(&median.length) {
            let length = weights.of_kind(Quantity::Distance).or(weights.of_kind(Quantity::Time));
            median.length = length.unwrap_or(weights.cost()).to_owned();
        }
        if !is_numeric_vertex_column(&mut median.demand) {
            let named = demands.without_range_ends().map(Column::name).find(|name| mentions(name, DEMANDS));
            median.demand = named.unwrap_or(demands.first()).to_owned();
        }
        median.second_demand.take_if(|name| !is_numeric_vertex_column(name));
        if !columns_of(&mut near.weights).iter().all(|name| is_numeric_edge_column(name)) {
            near.weights = weights.range_weights(graph).unwrap_or_else(|| Weights::Plain(weights.cost().to_owned()));
        }
        let criteria = &mut trade_offs.criteria;
        for index in 0..criteria.len() {
            criteria[index].stop_cost.take_if(|name| !is_numeric_vertex_column(name));
            if criteria[index].aim != Aim::Hops && !is_numeric_edge_column(&criteria[index].column) {
                criteria[index] = weights.next_criterion(criteria, index);
            }
        }
        trade_offs.avoid.values.retain(|(column, _)| graph.edge_column(column).is_some());
        trade_offs
            .limits
            .retain(|limit| limit.criterion.aim == Aim::Hops || is_numeric_edge_column(&limit.criterion.column));
        for limit in &mut trade_offs.limits {
            limit.criterion.stop_cost.take_if(|name| !is_numeric_vertex_column(name));
        }
        trade_offs
            .connections
            .take_if(|times| [&times.departs, &times.arrives].iter().any(|name| graph.edge_column(name).is_none()));
        self.ensure_two_criteria(graph);
    }

    pub(super) fn ensure_two_criteria(&mut self, graph: &Graph) {
        let criteria = &mut self.trade_offs.criteria;
        while criteria.len() < 2 {
            criteria.push(UsefulColumns::of_edges(graph).next_criterion(criteria, criteria.len()));
        }
    }
}

/// Returns a criterion for each useful column, with the most likely first. The last criterion is the number of edges.
pub fn likely_criteria(graph: &Graph) -> Vec<Criterion> {
    UsefulColumns::of_edges(graph).criteria()
}

pub(super) fn columns_of(weights: &mut Weights) -> Vec<&mut String> {
    match weights {
        Weights::Plain(column) => vec![column],
        Weights::Interval { low, high } => vec![low, high],
        Weights::Triangular { low, peak, high } => vec![low, peak, high],
    }
}

fn is_numeric(column: Option<&Column>) -> bool {
    column.is_some_and(|column| column.numbers().is_some())
}

/// The numeric columns of a table that are worth suggesting, in table order.
struct UsefulColumns<'a>(Vec<&'a Column>);

impl<'a> UsefulColumns<'a> {
    /// Uses the strictest test that some column passes. The last test accepts a name such as `z`, because an edge has
    /// no coordinates.
    fn of_edges(graph: &'a Graph) -> Self {
        let varies = |column: &Column| column.numbers().and_then(Numbers::bounds).is_some_and(|(low, high)| low < high);
        let tests: [&dyn Fn(&Column) -> bool; 3] = [
            &|column| {
                is_measure(column.name())
                    && !is_date_or_class(column.name())
                    && (graph.edges().len() < MIN_EDGES_TO_SKIP_CONSTANT || varies(column))
            },
            &|column| is_measure(column.name()),
            &|column| !is_never_a_quantity(column.name()),
        ];
        let mut choices = tests.into_iter().map(|test| Self::of(graph.edge_columns(), test));
        choices.find(|useful| !useful.0.is_empty()).unwrap_or(Self(vec![]))
    }

    fn of(columns: &'a [Column], is_worth_asking: &dyn Fn(&Column) -> bool) -> Self {
        Self(columns.iter().filter(|column| column.numbers().is_some() && is_worth_asking(column)).collect())
    }

    /// Returns the columns that are not the low or high end of a range. If all columns are such ends, it returns them
    /// all.
    fn without_range_ends(&self) -> impl Iterator<Item = &'a Column> {
        let is_end = |column: &Column| matches!(RangePart::of(column.name()), Some(RangePart::Low | RangePart::High));
        let only_ends = self.0.iter().all(|column| is_end(column));
        self.0.iter().copied().filter(move |column| only_ends || !is_end(column))
    }

    fn first(&self) -> &'a str {
        self.without_range_ends().next().map_or("", Column::name)
    }

    /// Returns the columns of one kind. Except for capacities, it returns only columns whose total has a meaning.
    fn all_of_kind(&self, kind: Quantity) -> impl Iterator<Item = &'a str> {
        let suits = move |column: &&Column| {
            let (name, unit) = (column.name(), column.unit());
            Quantity::of(name, unit) == kind && (kind == Quantity::Capacity || has_meaningful_total(name, unit))
        };
        self.without_range_ends().filter(suits).map(Column::name)
    }

    fn of_kind(&self, kind: Quantity) -> Option<&'a str> {
        self.all_of_kind(kind).next()
    }

    /// Returns the column that is most suitable for adding up along a path.
    fn cost(&self) -> &'a str {
        COSTS.into_iter().find_map(|kind| self.of_kind(kind)).unwrap_or(self.first())
    }

    fn criteria(&self) -> Vec<Criterion> {
        let all = |aim, kind| self.all_of_kind(kind).map(move |name| Criterion::new(aim, name));
        let [money, time, distance, other] = COSTS.map(|kind| all(Aim::Sum, kind).collect::<Vec<_>>());
        // Two fares rarely give a trade-off, so the first column of every kind comes before the second column of any
        // kind.
        let firsts = [&money, &time, &distance].into_iter().filter_map(|kind| kind.first());
        let seconds = [&money, &time, &distance].into_iter().flat_map(|kind| kind.iter().skip(1));
        let mut criteria: Vec<_> = firsts.chain(seconds).chain(&other).cloned().collect();
        let capacities: Vec<_> = all(Aim::Widest, Quantity::Capacity).collect();
        let second = criteria.len().min(1);
        criteria.splice(second..second, capacities.first().cloned());
        criteria.extend(capacities.into_iter().skip(1));
        if criteria.is_empty() && !self.0.is_empty() {
            criteria.push(Criterion::new(Aim::Minimax, self.first()));
        }
        criteria.push(Criterion::new(Aim::Hops, ""));
        criteria
    }

    /// Returns a criterion for position `index`. If possible, it uses a column that no other criterion uses.
    fn next_criterion(&self, criteria: &[Criterion], index: usize) -> Criterion {
        let is_unused =
            |new: &Criterion| !criteria.iter().any(|taken| taken.aim != Aim::Hops && taken.column == new.column);
        match self.criteria().into_iter().find(|new| new.aim != Aim::Hops && is_unused(new)) {
            Some(criterion) => criterion,
            None if index == 0 => Criterion::new(Aim::Sum, self.cost()),
            None => Criterion::new(Aim::Hops, ""),
        }
    }

    /// Finds columns whose names differ only by a word such as "low", "peak" or "high", and returns them as weights.
    fn range_weights(&self, graph: &Graph) -> Option<Weights> {
        let names = || self.0.iter().map(|column| column.name());
        names().filter(|name| RangePart::of(name) == Some(RangePart::Low)).take(8).find_map(|low| {
            let sibling = |part| names().find(|name| RangePart::of(name) == part && are_of_one_range(name, low));
            let peak = sibling(Some(RangePart::Peak)).or(sibling(None));
            Some(interval_or_triangular(graph, low, peak, sibling(Some(RangePart::High))?))
        })
    }
}

/// Returns interval weights if every peak is the midpoint of its range, and triangular weights otherwise.
pub(super) fn interval_or_triangular(graph: &Graph, low: &str, peak: Option<&str>, high: &str) -> Weights {
    let is_centred = |peak: &str| {
        let [low, peak, high] = [low, peak, high].map(|name| graph.edge_column(name).and_then(Column::numbers));
        let (Some(low), Some(peak), Some(high)) = (low, peak, high) else { return false };
        (0..peak.len()).all(|row| match (low.get(row), peak.get(row), high.get(row)) {
            (Some(low), Some(peak), Some(high)) => low == high || low.checked_add(high) == peak.checked_add(peak),
            _ => true,
        })
    };
    match (low.to_owned(), peak.filter(|peak| !is_centred(peak)), high.to_owned()) {
        (low, Some(peak), high) => Weights::Triangular { low, peak: peak.to_owned(), high },
        (low, None, high) => Weights::Interval { low, high },
    }
}

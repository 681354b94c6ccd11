//! Sensible first choices for the panels, from the names of columns and the shape of the graph.

use std::sync::Arc;

use super::{About, Document, Settings, View};
use crate::graph::{Adjacency, Column, EdgeId, Graph, VertexId};
use crate::layout::Placement;
use crate::notation::column_name::{
    CAPACITIES, DEMANDS, DISTANCES, MONEY, RangePart, TIMES, are_of_one_range, is_measure, is_never_a_quantity,
};
use crate::notation::words::mentions;
use crate::query::near::Weights;
use crate::query::{Aim, Criterion, Ends};

const LENGTHS: &[&str] = &[DISTANCES, TIMES];

impl Document {
    /// A document that opens with a question already asked. O(V + E).
    pub fn from_graph(title: &str, graph: Graph, placement: Placement) -> Self {
        let mut settings = Settings::default();
        settings.refill(&graph);
        let weights = graph.edge_column(&settings.deviant.weight).and_then(Column::numbers);
        let ends = far_ends(&graph, &|edge| weights.is_none_or(|weights| weights.units(edge as usize).is_some()));
        (settings.from, settings.to) = ends.map(|ends| (ends.from, ends.to)).unzip();
        let about = About { title: title.to_owned(), ..About::default() };
        Self { about, graph: Arc::new(graph), placement: Arc::new(placement), settings, view: View::default(), id: 0 }
    }
}

impl Settings {
    /// Replaces each choice of column that is blank or names no numeric column.
    pub(super) fn refill(&mut self, graph: &Graph) {
        // With no `..`, a new problem's settings cannot be forgotten.
        let Self { panel: _, from: _, to: _, deviant, trade_offs, tolerances, near, median } = self;
        let (weights, demands) = (Measures::of_edges(graph), Measures::of(graph.vertex_columns(), is_measure));
        let weighs = |name: &str| is_numeric(graph.edge_column(name));
        let measures_vertices = |name: &mut String| is_numeric(graph.vertex_column(name));
        let choices =
            [(&mut deviant.weight, &[][..]), (&mut tolerances.weight, &[CAPACITIES]), (&mut median.length, LENGTHS)];
        for (choice, hints) in choices.into_iter().filter(|(choice, _)| !weighs(choice)) {
            *choice = weights.best(hints).to_owned();
        }
        if !measures_vertices(&mut median.demand) {
            median.demand = demands.best(&[DEMANDS]).to_owned();
        }
        median.second_demand.take_if(|name| !measures_vertices(name));
        if !columns_of(&mut near.weights).iter().all(|name| weighs(name)) {
            near.weights = weights.imprecise(graph).unwrap_or_else(|| Weights::Plain(weights.cost().to_owned()));
        }
        let criteria = &mut trade_offs.criteria;
        for index in 0..criteria.len() {
            criteria[index].stop_cost.take_if(|name| !measures_vertices(name));
            if criteria[index].aim != Aim::Hops && !weighs(&criteria[index].column) {
                criteria[index] = weights.next_criterion(criteria, index);
            }
        }
        trade_offs.avoid.values.retain(|(column, _)| graph.edge_column(column).is_some());
        self.ensure_two_criteria(graph);
    }

    pub(super) fn ensure_two_criteria(&mut self, graph: &Graph) {
        let criteria = &mut self.trade_offs.criteria;
        while criteria.len() < 2 {
            criteria.push(Measures::of_edges(graph).next_criterion(criteria, criteria.len()));
        }
    }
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

/// The names of a table's numeric columns that are worth asking about, in order.
struct Measures<'a>(Vec<&'a str>);

impl<'a> Measures<'a> {
    /// An edge has no position, so a column such as `z` is a weight where there is no other.
    fn of_edges(graph: &'a Graph) -> Self {
        let measures = Self::of(graph.edge_columns(), is_measure);
        if measures.0.is_empty() { Self::of(graph.edge_columns(), |name| !is_never_a_quantity(name)) } else { measures }
    }

    fn of(columns: &'a [Column], is_worth_asking: fn(&str) -> bool) -> Self {
        let numeric = columns.iter().filter(|column| column.numbers().is_some()).map(Column::name);
        Self(numeric.filter(|name| is_worth_asking(name)).collect())
    }

    /// Leaves out the ends of ranges, unless there is nothing else.
    fn central(&self) -> impl Iterator<Item = &'a str> {
        let is_end = |name: &str| matches!(RangePart::of(name), Some(RangePart::Low | RangePart::High));
        let only_ends = self.0.iter().all(|name| is_end(name));
        self.0.iter().copied().filter(move |name| only_ends || !is_end(name))
    }

    fn hinted(&self, hints: &[&str]) -> Option<&'a str> {
        self.central().find(|name| hints.iter().any(|list| mentions(name, list)))
    }

    fn best(&self, hints: &[&str]) -> &'a str {
        self.hinted(hints).or(self.central().next()).unwrap_or_default()
    }

    /// The column most fit to be added up.
    fn cost(&self) -> &'a str {
        let no_capacity = || self.central().find(|name| !mentions(name, CAPACITIES));
        self.hinted(&[MONEY]).or(self.hinted(LENGTHS)).or_else(no_capacity).unwrap_or(self.best(&[]))
    }

    /// The criterion for place `index`, on a column that no other criterion has if possible.
    fn next_criterion(&self, criteria: &[Criterion], index: usize) -> Criterion {
        let unused = |name: &&str| !criteria.iter().any(|taken| taken.aim != Aim::Hops && taken.column == *name);
        let spare = Self(self.central().filter(unused).collect());
        match (index, spare.hinted(&[CAPACITIES])) {
            (0, _) if spare.0.is_empty() => Criterion::new(Aim::Sum, self.cost()),
            (_, _) if spare.0.is_empty() => Criterion::new(Aim::Hops, ""),
            (1.., Some(capacity)) => Criterion::new(Aim::Widest, capacity),
            _ => Criterion::new(if mentions(spare.cost(), CAPACITIES) { Aim::Widest } else { Aim::Sum }, spare.cost()),
        }
    }

    /// Columns that differ only by a word such as "low", "peak" or "high".
    fn imprecise(&self, graph: &Graph) -> Option<Weights> {
        let names = || self.0.iter().copied();
        names().filter(|name| RangePart::of(name) == Some(RangePart::Low)).take(8).find_map(|low| {
            let sibling = |part| names().find(|name| RangePart::of(name) == part && are_of_one_range(name, low));
            let peak = sibling(Some(RangePart::Peak)).or(sibling(None));
            Some(spread_weights(graph, low, peak, sibling(Some(RangePart::High))?))
        })
    }
}

/// An interval while every peak is a midpoint, and triangular otherwise.
pub(super) fn spread_weights(graph: &Graph, low: &str, peak: Option<&str>, high: &str) -> Weights {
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

/// Two vertices many edges apart with a usable path between them, from the part of the graph that reaches the most.
fn far_ends(graph: &Graph, usable: &dyn Fn(EdgeId) -> bool) -> Option<Ends> {
    let count = graph.vertex_count();
    let forward = Adjacency::forward(count, graph.edges(), usable);
    let (mut seen, mut most, mut to) = (vec![false; count], 1, None);
    for root in 0..count as VertexId {
        let (reached, last) = explore(&forward, root, &mut seen);
        if reached > most {
            (most, to) = (reached, Some(last));
        }
    }
    // A search that meets only vertices seen before finds nothing, so any edge will do then.
    let to = to.or_else(|| graph.edges().iter().find(|edge| edge.from != edge.to).map(|edge| edge.to))?;
    let (_, from) = explore(&Adjacency::backward(count, graph.edges(), usable), to, &mut vec![false; count]);
    let (_, to) = explore(&forward, from, &mut vec![false; count]);
    Some(if graph.is_directed() { Ends { from, to } } else { Ends { from: from.min(to), to: from.max(to) } })
}

/// Searches breadth first through unseen vertices, and returns how many it reached and the last.
fn explore(links: &Adjacency, root: VertexId, seen: &mut [bool]) -> (usize, VertexId) {
    if std::mem::replace(&mut seen[root as usize], true) {
        return (0, root);
    }
    let (mut queue, mut head) = (vec![root], 0);
    while let Some(&vertex) = queue.get(head) {
        head += 1;
        let neighbours = links.links(vertex).iter().map(|link| link.to);
        queue.extend(neighbours.filter(|&next| !std::mem::replace(&mut seen[next as usize], true)));
    }
    (head, queue[head - 1])
}

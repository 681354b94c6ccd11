//! A seeded random graph, grid or tree.

use leptos::prelude::*;
use pathlens::graph::Decimal;
use pathlens::graph::generate::{RandomColumn, Recipe, Shape};

use super::field;
use crate::controls::{block, button, choose, number_field, shown_if, text};
use crate::keeping::sittings::open_graph;
use crate::state::app;
use crate::workers::errand::Errand;
use crate::workers::{or_warn, send};

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    TwoWay,
    OneWay,
    Grid,
    Tree,
}

const KINDS: [(Kind, &str); 4] =
    [(Kind::TwoWay, "two-way graph"), (Kind::OneWay, "one-way graph"), (Kind::Grid, "grid"), (Kind::Tree, "tree")];

/// A field for a whole number, which is checked when it is used.
#[derive(Clone, Copy)]
pub struct Whole {
    name: &'static str,
    value: RwSignal<Option<Decimal>>,
}

impl Whole {
    pub fn new(name: &'static str, value: i64) -> Self {
        Self { name, value: RwSignal::new(Some(value.into())) }
    }

    pub fn input(self) -> AnyView {
        number_field(self.name, move || self.value.get(), move |value| self.value.set(value))
    }

    pub fn field(self) -> AnyView {
        field(self.name, self.input())
    }

    /// The number, or else a warning that names the field.
    pub fn get<T: TryFrom<i128>>(self) -> Option<T> {
        let whole = self
            .value
            .get_untracked()
            .filter(|value| value.scale() <= 0)
            .and_then(|value| T::try_from(value.units_at(0)?).ok());
        if whole.is_none() {
            app().warn(format!(
                "{} needs a whole number, within reason and not negative for a count or a seed.",
                self.name
            ));
        }
        whole
    }
}

pub fn content() -> Vec<AnyView> {
    let kind = RwSignal::new(Kind::TwoWay);
    let [vertices, edges, rows, columns, seed] =
        [("Vertices", 10), ("Edges", 18), ("Rows", 4), ("Columns", 6), ("Seed", 1)]
            .map(|(name, value)| Whole::new(name, value));
    let ranges = [
        ("weight", Whole::new("Lowest weight", 1), Whole::new("Highest weight", 20)),
        ("capacity", Whole::new("Lowest capacity", 1), Whole::new("Highest capacity", 20)),
        ("demand", Whole::new("Lowest demand", 1), Whole::new("Highest demand", 9)),
    ];
    let recipe = move || {
        let shape = match kind.get_untracked() {
            Kind::Grid => Shape::Grid { rows: rows.get()?, columns: columns.get()? },
            Kind::Tree => Shape::Tree { vertices: vertices.get()? },
            kind => Shape::Random { vertices: vertices.get()?, edges: edges.get()?, one_way: kind == Kind::OneWay },
        };
        let [weight, capacity, demand] =
            ranges.map(|(name, low, high)| Some(RandomColumn::new(name, low.get()?, high.get()?)));
        Some(Recipe { shape, edge_columns: vec![weight?, capacity?], vertex_columns: vec![demand?], seed: seed.get()? })
    };
    let mut parts = vec![
        field("Shape", choose("Shape", &KINDS, move || kind.get(), move |chosen| kind.set(chosen))),
        shown_if(move || kind.get() != Kind::Grid, move || vertices.field()),
        shown_if(move || matches!(kind.get(), Kind::TwoWay | Kind::OneWay), move || edges.field()),
        shown_if(move || kind.get() == Kind::Grid, move || block("", vec![rows.field(), columns.field()])),
    ];
    parts.extend(ranges.map(|(name, low, high)| {
        field(&crate::words::capitalised(name), block("line", vec![low.input(), text("word", "to"), high.input()]))
    }));
    let generate = move || recipe().into_iter().for_each(|recipe| send(Errand::Generate(recipe), or_warn(open_graph)));
    parts.extend([seed.field(), block("actions", vec![button("primary", "Generate", generate)])]);
    parts
}

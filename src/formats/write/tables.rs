//! A graph's vertex and edge tables, prepared for writing: current positions are added, and columns get names that the
//! format allows.

use std::borrow::Cow;
use std::collections::HashSet;

use crate::formats::Target;
use crate::graph::{Column, Decimal, Edge, Graph, Numbers};
use crate::layout::{Placement, Point};

/// What a format lets a column be called.
pub struct Names {
    /// The vertex attributes that have a meaning in the format, separated by spaces. Case is ignored.
    pub vertex_reserved: &'static str,
    /// The edge attributes that have a meaning in the format.
    pub edge_reserved: &'static str,
    /// Whether a name must be an ASCII letter followed by letters, digits and underscores.
    pub identifiers_only: bool,
}

impl Names {
    pub const ANY: Self = Self { vertex_reserved: "", edge_reserved: "", identifiers_only: false };
}

/// A column under the name that it is written with.
pub struct Field<'a> {
    pub name: String,
    pub column: Cow<'a, Column>,
}

/// A cell that is not blank.
#[derive(Clone, Copy)]
pub enum Cell<'a> {
    Number(Decimal),
    Text(&'a str),
}

impl Field<'_> {
    pub fn cell(&self, row: usize) -> Option<Cell<'_>> {
        match self.column.numbers() {
            Some(numbers) => numbers.get(row).map(Cell::Number),
            None => self.column.texts().map(|texts| texts.get(row)).filter(|text| !text.is_empty()).map(Cell::Text),
        }
    }
}

/// The names and cells of one row, without its blanks.
pub fn cells<'a>(fields: &'a [Field], row: usize) -> impl Iterator<Item = (&'a str, Cell<'a>)> {
    fields.iter().filter_map(move |field| Some((field.name.as_str(), field.cell(row)?)))
}

pub struct Tables<'a> {
    pub graph: &'a Graph,
    pub vertex_fields: Vec<Field<'a>>,
    pub edge_fields: Vec<Field<'a>>,
    /// Whether CSV has a byte-order mark, and units in its headings.
    pub is_for_spreadsheet: bool,
}

impl<'a> Tables<'a> {
    pub fn new(graph: &'a Graph, placement: &Placement, names: &Names) -> Self {
        let mut vertex_columns: Vec<_> = graph.vertex_columns().iter().map(Cow::Borrowed).collect();
        if !placement.on_map && !placement.points.is_empty() && placement.points.len() == graph.vertex_count() {
            vertex_columns.retain(|column| !matches!(column.name(), "x" | "y") || column.numbers().is_none());
            let axis = |name: &str, along: fn(&Point) -> f64| {
                let values = placement.points.iter().map(|point| Decimal::from_f64(along(point), 2));
                Cow::Owned(Column::of_numbers(name, Numbers::pack(values).0))
            };
            vertex_columns.extend([axis("x", |point| point.x), axis("y", |point| -point.y)]);
        }
        let edge_columns = graph.edge_columns().iter().map(Cow::Borrowed).collect();
        Self {
            graph,
            vertex_fields: named(vertex_columns, names.vertex_reserved, names.identifiers_only),
            edge_fields: named(edge_columns, names.edge_reserved, names.identifiers_only),
            is_for_spreadsheet: false,
        }
    }

    pub fn both(&self) -> [&[Field<'a>]; 2] {
        [&self.vertex_fields, &self.edge_fields]
    }

    /// A vertex's `x` and `y` when it has both, and its other cells, for formats with a place for positions.
    pub fn position_and_cells(&self, row: usize) -> (Option<[Decimal; 2]>, impl Iterator<Item = (&str, Cell<'_>)>) {
        let axis = |name: &str| self.vertex_fields.iter().find(|field| field.name == name)?.column.numbers()?.get(row);
        let position = axis("x").zip(axis("y")).map(<[Decimal; 2]>::from);
        let is_other = move |&(name, _): &(&str, Cell)| position.is_none() || !matches!(name, "x" | "y");
        (position, cells(&self.vertex_fields, row).filter(is_other))
    }

    /// Each edge's row, the edge, and the ids of its ends.
    pub fn edges(&self) -> impl Iterator<Item = (usize, Edge, [&'a str; 2])> {
        let graph = self.graph;
        graph.edges().iter().enumerate().map(move |(row, &edge)| (row, edge, [graph.id(edge.from), graph.id(edge.to)]))
    }

    /// Whether two edges have the same ends, which networkx must be told beforehand.
    pub fn is_multigraph(&self) -> bool {
        let is_directed = self.graph.is_directed();
        let ends = |&Edge { from, to, .. }: &Edge| if is_directed { (from, to) } else { (from.min(to), from.max(to)) };
        let mut pairs: Vec<_> = self.graph.edges().iter().map(ends).collect();
        pairs.sort_unstable();
        pairs.windows(2).any(|pair| pair[0] == pair[1])
    }
}

fn named<'a>(columns: Vec<Cow<'a, Column>>, reserved: &str, identifiers_only: bool) -> Vec<Field<'a>> {
    let originals: HashSet<String> = columns.iter().map(|column| column.name().to_owned()).collect();
    let mut given = HashSet::new();
    let mut suffix = 1;
    let is_reserved = |name: &str| reserved.split_whitespace().any(|word| word.eq_ignore_ascii_case(name));
    let field = |column: Cow<'a, Column>| {
        let stem = if identifiers_only { identifier(column.name()) } else { column.name().to_owned() };
        let mut name = stem.clone();
        let is_anothers = |name: &String| name != column.name() && originals.contains(name);
        while is_reserved(&name) || is_anothers(&name) || !given.insert(name.clone()) {
            suffix += 1;
            name = format!("{stem}_{suffix}");
        }
        Field { name, column }
    };
    columns.into_iter().map(field).collect()
}

fn identifier(name: &str) -> String {
    let start = if name.starts_with(|first: char| first.is_ascii_alphabetic()) { "" } else { "column_" };
    start.chars().chain(name.chars().map(|letter| if letter.is_ascii_alphanumeric() { letter } else { '_' })).collect()
}

/// The formats can mark one edge of a one-way graph as two-way, but the usual libraries have no such graphs.
pub fn mixed_directions(graph: &Graph, target: Target) -> Option<String> {
    let fate = match target {
        Target::Graphml => "networkx refuses such a file, and igraph takes every edge as one-way",
        Target::Gexf => "networkx refuses such a file",
        Target::Gml => "networkx and igraph take every edge as one-way",
        Target::Dot | Target::Json => "networkx takes every edge as one-way",
        _ => return None,
    };
    let is_mixed = graph.is_directed() && graph.edges().iter().any(|edge| !edge.one_way);
    is_mixed.then(|| format!("This graph has both one-way and two-way edges, and each is marked; but {fate}."))
}

/// Warnings about renamed columns and dropped units.
pub fn caveats<'a>(fields: impl Iterator<Item = &'a Field<'a>>, keeps_units: bool) -> Vec<String> {
    let mut caveats = vec![];
    let mut units = vec![];
    for Field { name, column } in fields {
        if name != column.name() {
            caveats
                .push(format!("This format cannot call a column “{}”, so it is written as “{name}”.", column.name()));
        }
        if !column.unit().is_empty() && !keeps_units {
            units.push(format!("{name} ({})", column.unit()));
        }
    }
    if !units.is_empty() {
        caveats.push(format!("Numbers are written without their units: {}.", units.join(", ")));
    }
    caveats
}

//! A graph's vertex and edge tables, prepared for writing: current positions are added, and columns get names that the
//! format allows.

use std::borrow::Cow;
use std::collections::HashSet;

use crate::formats::Drawing;
use crate::formats::Target;
use crate::graph::{Column, Decimal, Edge, Graph, Numbers};
use crate::layout::Point;

/// Six decimal places of a degree are about 0.1 m.
const DEGREE_PLACES: i32 = 6;

/// What a format lets a column be called.
pub struct Names {
    /// The vertex attributes that have a meaning in the format, separated by spaces. Case is ignored.
    pub vertex_reserved: &'static str,
    /// The edge attributes that have a meaning in the format.
    pub edge_reserved: &'static str,
    /// Replaces the characters that the format does not allow in a name.
    pub spelling: fn(&str) -> String,
}

impl Names {
    pub const ANY: Self = Self { vertex_reserved: "", edge_reserved: "", spelling: str::to_owned };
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
    /// Where the data comes from, and its licence. It may be empty.
    pub credit: &'a str,
    /// Whether CSV has a byte-order mark, and units in its headings.
    pub is_for_spreadsheet: bool,
}

impl<'a> Tables<'a> {
    pub fn new(graph: &'a Graph, drawing: &'a Drawing, names: &Names) -> Self {
        let mut vertex_columns: Vec<_> = graph.vertex_columns().iter().map(Cow::Borrowed).collect();
        let points = &drawing.placement.points;
        let axis = |name: &str, places: i32, along: fn(&Point) -> f64| {
            let values = points.iter().map(|point| Decimal::from_f64(along(point), places));
            Cow::Owned(Column::of_numbers(name, Numbers::pack(values).0))
        };
        if !points.is_empty() && points.len() == graph.vertex_count() {
            if !drawing.placement.on_map {
                vertex_columns.retain(|column| !matches!(column.name(), "x" | "y") || column.numbers().is_none());
                vertex_columns.extend([axis("x", 2, |point| point.x), axis("y", 2, |point| -point.y)]);
            } else if graph.vertex_column("lat").is_none() && graph.vertex_column("lon").is_none() {
                vertex_columns.extend([axis("lat", DEGREE_PLACES, latitude), axis("lon", DEGREE_PLACES, longitude)]);
            }
        }
        let edge_columns = graph.edge_columns().iter().map(Cow::Borrowed).collect();
        Self {
            graph,
            vertex_fields: named(vertex_columns, names.vertex_reserved, names.spelling),
            edge_fields: named(edge_columns, names.edge_reserved, names.spelling),
            credit: &drawing.caption.credit,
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

/// The inverse of [`Point::on_map`].
fn latitude(point: &Point) -> f64 {
    (point.y / -10.0).to_radians().sinh().atan().to_degrees()
}

/// A vertex may have been dragged to another copy of the world.
fn longitude(point: &Point) -> f64 {
    let degrees = point.x / 10.0;
    if degrees.abs() <= 180.0 { degrees } else { (degrees + 180.0).rem_euclid(360.0) - 180.0 }
}

fn named<'a>(columns: Vec<Cow<'a, Column>>, reserved: &str, spelling: fn(&str) -> String) -> Vec<Field<'a>> {
    let names = allowed_names(columns.iter().map(|column| column.name()), reserved, spelling);
    names.into_iter().zip(columns).map(|(name, column)| Field { name, column }).collect()
}

/// Gives each of the `originals` a different name that the format allows. A name that is already allowed stays.
pub fn allowed_names<'a>(
    originals: impl Iterator<Item = &'a str> + Clone,
    reserved: &str,
    spelling: fn(&str) -> String,
) -> Vec<String> {
    let taken: HashSet<_> = originals.clone().collect();
    let mut given = HashSet::new();
    let mut suffix = 1;
    let is_reserved = |name: &str| reserved.split_whitespace().any(|word| word.eq_ignore_ascii_case(name));
    let allowed = |original: &str| {
        let stem = spelling(original);
        let mut name = stem.clone();
        while is_reserved(&name) || (name != original && taken.contains(name.as_str())) || !given.insert(name.clone()) {
            suffix += 1;
            name = format!("{stem}_{suffix}");
        }
        name
    };
    originals.map(allowed).collect()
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

//! The editable table: where it is scrolled to, and how each of its columns is read, written and sorted.

pub mod filter;

use filter::Filter;

use crate::document::{Edit, Table, shown_columns};
use crate::graph::{Column, Graph, LABEL, is_minutes};
use crate::notation::table::editable_text;
use crate::page::effect::Effect;
use crate::render::Item;
use crate::render::words::with_unit;
use crate::solve::sort_by;
use crate::text::t;

/// As in `style/table.css`.
pub const ROW_HEIGHT: f64 = 32.0;
/// Browsers cap an element's height, so past this the scroll bar is scaled.
const MAX_HEIGHT: f64 = 8e6;

pub struct DataTable {
    pub table: Table,
    pub document_id: u32,
    /// The field that the rows are sorted by, and true if the order is descending.
    pub sort: Option<(Field, bool)>,
    /// All the rows, as they are sorted.
    pub sorted: Vec<u32>,
    pub filter: Filter,
    /// The filter that was last applied to the rows.
    pub filtered_by: Option<Filter>,
    /// The row shown at each place.
    pub order: Vec<u32>,
    /// The number of rows and the graph's numbering when they were ordered.
    pub ordered_for: Option<(usize, u32)>,
    pub scroll_top: f64,
    /// The selected item that was last scrolled to.
    pub revealed: Option<Item>,
}

impl DataTable {
    pub fn new(table: Table, document_id: u32) -> Self {
        Self {
            table,
            document_id,
            sort: None,
            sorted: vec![],
            filter: Filter::default(),
            filtered_by: None,
            order: vec![],
            ordered_for: None,
            scroll_top: 0.0,
            revealed: None,
        }
    }

    pub fn item(&self, row: u32) -> Item {
        if self.table == Table::Edges { Item::Edge(row) } else { Item::Vertex(row) }
    }

    /// Returns how many pixels the rows move for each pixel of scrolling.
    pub fn scroll_ratio(&self) -> f64 {
        (self.order.len() as f64 * ROW_HEIGHT / MAX_HEIGHT).max(1.0)
    }

    pub fn reveal(&self, place: usize) -> Effect {
        Effect::RevealRow { top: place as f64 * ROW_HEIGHT, height: ROW_HEIGHT, scroll_ratio: self.scroll_ratio() }
    }
}

#[derive(Clone, PartialEq)]
pub enum Field {
    Name,
    From,
    To,
    OneWay,
    Column(String),
}

impl Field {
    pub fn all(graph: &Graph, table: Table) -> Vec<Self> {
        let own = if table == Table::Edges { vec![Self::From, Self::To, Self::OneWay] } else { vec![Self::Name] };
        let is_name = |column: &&Column| table == Table::Vertices && column.name() == LABEL && column.texts().is_some();
        let columns = shown_columns(graph, table).into_iter().filter(|column| !is_name(column));
        own.into_iter().chain(columns.map(|column| Self::Column(column.name().to_owned()))).collect()
    }

    pub fn column(&self) -> Option<&str> {
        if let Self::Column(name) = self { Some(name) } else { None }
    }

    pub fn title(&self, graph: &Graph, table: Table) -> String {
        match self {
            Self::Name => t!("Name"),
            Self::From => t!("From"),
            Self::To => t!("To"),
            Self::OneWay => t!("One-way"),
            // A duration's cells show their own units.
            Self::Column(name) => with_unit(
                name,
                table.column(graph, name).map(Column::unit).filter(|unit| !is_minutes(unit)).unwrap_or(""),
            ),
        }
    }

    /// Whether its cells need more room than a number does.
    pub fn is_broad(&self, graph: &Graph, table: Table) -> bool {
        self.column().and_then(|name| table.column(graph, name)).is_some_and(|column| match column.texts() {
            Some(texts) => texts.iter().take(50).any(|text| text.len() > 24),
            None => is_minutes(column.unit()) && table.companions(graph, column.name()).is_some(),
        })
    }

    pub fn text(&self, graph: &Graph, table: Table, row: u32) -> String {
        match self {
            Self::Name => graph.name(row).to_owned(),
            Self::From => graph.name(graph.edge(row).from).to_owned(),
            Self::To => graph.name(graph.edge(row).to).to_owned(),
            Self::OneWay => if graph.edge(row).one_way { "yes" } else { "" }.to_owned(),
            Self::Column(name) => editable_text(graph, table, row, name),
        }
    }

    /// The edit that puts `text` in this field; for [`Self::OneWay`] any text means yes.
    pub fn edit(&self, table: Table, row: u32, text: String) -> Edit {
        match self {
            Self::Name => Edit::Rename { vertex: row, name: text },
            Self::From | Self::To => Edit::SetEnd { edge: row, is_start: *self == Self::From, name: text },
            Self::OneWay => Edit::SetOneWay { edges: vec![row], one_way: !text.is_empty() },
            Self::Column(column) => Edit::SetCell { table, row, column: column.clone(), text },
        }
    }
}

/// The rows in sorted order, blanks last.
pub fn order(graph: &Graph, table: Table, size: usize, sort: Option<(Field, bool)>) -> Vec<u32> {
    let Some((field, descending)) = sort else { return (0..size as u32).collect() };
    let column = field.column().and_then(|name| table.column(graph, name));
    let key = |row: u32| match (&field, column.and_then(Column::numbers)) {
        (_, Some(numbers)) => numbers.units(row as usize).map(|units| units.cast_unsigned() ^ (1 << 63)),
        (Field::OneWay, _) => Some(graph.edge(row).one_way.into()),
        _ => Some(text(graph, &field, column, row)).filter(|text| !text.is_empty()).map(text_key),
    };
    let mut keyed: Vec<(u64, u32)> = (0..size as u32)
        .map(|row| (key(row).map_or(u64::MAX, |key| if descending { (!key).saturating_sub(1) } else { key }), row))
        .collect();
    keyed.sort_unstable();
    // Texts that agree in their first bytes are told apart only now, which keeps the main sort on plain integers.
    for run in keyed.chunk_by_mut(|first, second| first.0 == second.0).filter(|run| run.len() > 1) {
        sort_by(run, |first, second| {
            let order = text(graph, &field, column, first.1).cmp(text(graph, &field, column, second.1));
            if descending { order.reverse() } else { order }
        });
    }
    keyed.into_iter().map(|(_, row)| row).collect()
}

fn text<'a>(graph: &'a Graph, field: &Field, column: Option<&'a Column>, row: u32) -> &'a str {
    match field {
        Field::Name => graph.name(row),
        Field::From => graph.name(graph.edge(row).from),
        Field::To => graph.name(graph.edge(row).to),
        _ => column.and_then(Column::texts).map_or("", |texts| texts.get(row as usize)),
    }
}

/// Returns a sort key. Whole numbers come first, by value, and other text follows, by its first letters.
fn text_key(text: &str) -> u64 {
    let letters =
        text.bytes().chain([0; 7]).take(7).fold(1, |key, byte| key << 8 | u64::from(byte.to_ascii_lowercase()));
    text.parse().ok().filter(|&number: &u64| number < 1 << 56).unwrap_or(letters)
}

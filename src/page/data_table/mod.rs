//! Edges and vertices as editable tables. Only the rows in sight are on the screen.

mod bar;
mod new_place;

use super::dialogs::column::ColumnForm;
use super::dialogs::import;
use super::editing::apply;
use super::effect::Effect;
use super::message::TableMessage;
use super::model::table::{DataTable, Field, ROW_HEIGHT, order};
use super::state::{Control, Page};
use crate::controls::{quiet_button, sign_button};
use crate::document::{Edit, Table};
use crate::text::t;

const ROWS_IN_SIGHT: usize = 16;

#[derive(Clone, Default, PartialEq)]
pub struct TableScreen {
    /// Another table, or another document, gets another key.
    pub key: u32,
    /// `edges` or `vertices`.
    pub id: &'static str,
    pub name: String,
    pub bar: Vec<Control>,
    /// A text field that reports every key press.
    pub search: Control,
    pub headers: Vec<ColumnHeader>,
    pub row_count: usize,
    /// The height of all the rows, and the distance down to the first visible row, in pixels.
    pub height: f64,
    pub top: f64,
    pub rows: Vec<TableRow>,
}

#[derive(Clone, Default, PartialEq)]
pub struct ColumnHeader {
    pub buttons: Vec<Control>,
    /// `ascending` or `descending`.
    pub sorted: Option<&'static str>,
    pub is_broad: bool,
}

#[derive(Clone, Default, PartialEq)]
pub struct TableRow {
    pub place: usize,
    pub class: &'static str,
    pub content: RowContent,
}

#[derive(Clone, Default, PartialEq)]
pub struct RowContent {
    /// When this changes, the cells drop any text that was typed and not accepted.
    pub graph_revision: u32,
    pub number: u32,
    pub delete_name: String,
    pub cells: Vec<TableCell>,
}

#[derive(Clone, PartialEq)]
pub struct TableCell {
    pub id: String,
    pub name: String,
    /// For a tick, any text means yes.
    pub text: String,
    pub is_tick: bool,
    pub is_broad: bool,
}

fn cell_id(place: usize, column: usize) -> String {
    format!("cell-{place}-{column}")
}

/// Keeps the rows those of the graph, and the selected one in sight.
pub fn follow_graph(page: &mut Page) {
    let document = page.work.editor.document();
    let selected = page.interaction.selection.last().copied();
    let Some(table) = &mut page.shell.table else { return };
    if table.document_id != document.id {
        *table = DataTable::new(table.table, document.id);
    }
    // Editing a cell does not sort or filter again, or the row being edited would jump away.
    let size = table.table.row_count(&document.graph);
    let numbering = page.work.revisions.numbering;
    if table.ordered_for.replace((size, numbering)) != Some((size, numbering)) {
        (table.sorted, table.filtered_by) = (order(&document.graph, table.table, size, table.sort.clone()), None);
    }
    let is_there = |name: &str| table.table.column(&document.graph, name).is_some();
    table.filter.conditions.retain(|condition| condition.field.column().is_none_or(is_there));
    if table.filtered_by.as_ref() != Some(&table.filter) {
        table.order = table.filter.apply(&document.graph, table.table, &table.sorted);
        table.filtered_by = Some(table.filter.clone());
    }
    if std::mem::replace(&mut table.revealed, selected) != selected
        && let Some(place) = table.order.iter().position(|&row| Some(table.item(row)) == selected)
    {
        page.effects.push(table.reveal(place));
    }
}

pub fn on_message(page: &mut Page, message: TableMessage) {
    let graph = page.graph().clone();
    let Some(state) = &mut page.shell.table else { return };
    let table = state.table;
    let fields = Field::all(&graph, state.table);
    let item = |place: usize| state.order.get(place).map(|&row| state.item(row));
    match message {
        TableMessage::Scroll(top) => state.scroll_top = top,
        TableMessage::Hover(place) => page.interaction.hover = place.and_then(item),
        TableMessage::Focus { place } => page.interaction.selection = item(place).into_iter().collect(),
        TableMessage::GoTo { place, column } => {
            page.effects.extend([state.reveal(place), Effect::FocusWhenShown(format!("#{}", cell_id(place, column)))])
        }
        TableMessage::Delete { place } => _ = item(place).map(|item| apply(page, Edit::Remove(vec![item]))),
        TableMessage::Commit { place, column, text } => {
            if let (Some(&row), Some(field)) = (state.order.get(place), fields.get(column))
                && apply(page, field.edit(table, row, text))
            {
                page.effect(Effect::Consume);
                if page.graph().vertex_count() > graph.vertex_count() {
                    new_place::seek(page, graph.vertex_count() as u32);
                }
            }
        }
        TableMessage::Paste { place, column, text } => {
            if let (Some(rows), Some(fields)) = (state.order.get(place..).map(<[_]>::to_vec), fields.get(column..)) {
                paste(page, table, rows, fields, text);
            }
        }
    }
}

/// Several cells fill the table from the first of `rows` and `fields` on. In From and To, they are new edges.
fn paste(page: &mut Page, table: Table, rows: Vec<u32>, fields: &[Field], text: String) {
    let is_an_end = matches!(fields.first(), Some(Field::From | Field::To));
    let is_an_edge_line = is_an_end
        && text.split_whitespace().count() > 2
        && text.trim_end().ends_with(|last: char| last.is_ascii_digit());
    if !text.trim_end_matches(['\r', '\n']).contains(['\t', '\n', '\r']) && !is_an_edge_line {
        return;
    }
    page.effect(Effect::Consume);
    if fields.first().and_then(Field::column).is_some() {
        let columns = fields.iter().filter_map(Field::column).map(str::to_owned).collect();
        apply(page, Edit::PasteCells { table, rows, columns, text });
    } else if is_an_end {
        import::append(page, text);
    } else {
        page.warn(t!("Paste several cells into a column of values, or into From to add them as edges."));
    }
}

pub fn show(page: &mut Page, table: Table) {
    if page.shell.table.as_ref().is_none_or(|shown| shown.table != table) {
        page.shell.table = Some(DataTable::new(table, page.document().id));
    }
}

fn header(page: &Page, state: &DataTable, column: usize, field: &Field) -> ColumnHeader {
    let table = state.table;
    let field = field.clone();
    let descends = state.sort.as_ref().filter(|(sorted, _)| *sorted == field).map(|&(_, descends)| descends);
    let (arrow, sorted, next) = match descends {
        None => ("", None, Some(false)),
        Some(false) => (" ↑", Some("ascending"), Some(true)),
        Some(true) => (" ↓", Some("descending"), None),
    };
    let is_broad = field.is_broad(page.graph(), table);
    let change = field.column().map(str::to_owned).map(|name| {
        sign_button(format!("table-change-{column}"), '…', t!("Change column {name}", name), move |page| {
            ColumnForm::open(page, table, Some(name.clone()))
        })
    });
    let sort = quiet_button(
        format!("table-sort-{column}"),
        field.title(page.graph(), table) + arrow,
        move |page: &mut Page| {
            if let Some(state) = page.shell.table.as_mut().filter(|state| state.table == table) {
                (state.sort, state.ordered_for) = (next.map(|descends| (field.clone(), descends)), None);
            }
        },
    );
    ColumnHeader { buttons: vec![sort, change.unwrap_or_default()], sorted, is_broad }
}

fn row(page: &Page, state: &DataTable, fields: &[Field], place: usize) -> TableRow {
    let graph = page.graph();
    let table = state.table;
    let number = state.order[place];
    let class = match state.item(number) {
        item if page.selection().contains(&item) => "chosen",
        item if page.interaction.hover == Some(item) => "lit",
        _ => "",
    };
    let cell = |(column, field): (usize, &Field)| TableCell {
        id: cell_id(place, column),
        name: t!("{column}, row {row}", column = field.title(graph, table), row = place + 1),
        text: field.text(graph, table, number),
        is_tick: *field == Field::OneWay,
        is_broad: field.is_broad(graph, table),
    };
    let content = RowContent {
        graph_revision: page.work.revisions.graph,
        number,
        delete_name: if table == Table::Edges {
            t!("Delete edge {number}", number)
        } else {
            t!("Delete vertex {number}", number)
        },
        cells: fields.iter().enumerate().map(cell).collect(),
    };
    TableRow { place, class, content }
}

pub fn screen(page: &Page) -> Option<TableScreen> {
    let state = page.shell.table.as_ref()?;
    let table = state.table;
    let size = state.order.len();
    let scroll_ratio = state.scroll_ratio();
    let fields = Field::all(page.graph(), table);
    let first = ((state.scroll_top * scroll_ratio / ROW_HEIGHT) as usize).saturating_sub(1);
    Some(TableScreen {
        key: state.document_id * 2 + u32::from(table == Table::Edges),
        id: if table == Table::Edges { "edges" } else { "vertices" },
        name: if table == Table::Edges { t!("Edges") } else { t!("Vertices") },
        bar: bar::controls(page, state),
        search: bar::search(state),
        headers: fields.iter().enumerate().map(|(column, field)| header(page, state, column, field)).collect(),
        row_count: size,
        height: size as f64 * ROW_HEIGHT / scroll_ratio + if scroll_ratio > 1.0 { 300.0 } else { 0.0 },
        top: first as f64 * ROW_HEIGHT - state.scroll_top * (scroll_ratio - 1.0),
        rows: (first..(first + ROWS_IN_SIGHT).min(size)).map(|place| row(page, state, &fields, place)).collect(),
    })
}

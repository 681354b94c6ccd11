//! Which rows of the table are shown: those that contain the searched words, and meet every condition.

use super::Field;
use crate::document::Table;
use crate::graph::{Column, Decimal, Graph, VertexId};
use crate::notation::cell::Cell;
use crate::notation::fold::fold_into;
use crate::notation::words::excerpt;
use crate::text::{Message, message, t};

#[derive(Clone, Default, PartialEq)]
pub struct Filter {
    pub search: String,
    pub conditions: Vec<Condition>,
}

#[derive(Clone, PartialEq)]
pub struct Condition {
    pub field: Field,
    pub test: Test,
    /// While it is blank, the condition passes every row.
    pub value: String,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Test {
    AtMost,
    AtLeast,
    Contains,
    Is,
    IsNot,
    IsBlank,
}

const NUMBER_TESTS: [(Test, Message); 5] = [
    (Test::AtMost, message!(context = "filter", "at most")),
    (Test::AtLeast, message!(context = "filter", "at least")),
    (Test::Is, message!(context = "filter", "is")),
    (Test::IsNot, message!(context = "filter", "is not")),
    (Test::IsBlank, message!(context = "filter", "is blank")),
];
const TEXT_TESTS: [(Test, Message); 4] = [
    (Test::Contains, message!(context = "filter", "contains")),
    (Test::Is, message!(context = "filter", "is")),
    (Test::IsNot, message!(context = "filter", "is not")),
    (Test::IsBlank, message!(context = "filter", "is blank")),
];

type RowTest<'a> = Box<dyn Fn(u32) -> bool + 'a>;

impl Filter {
    /// Returns the `rows` that pass the filter, in the same order.
    pub fn apply(&self, graph: &Graph, table: Table, rows: &[u32]) -> Vec<u32> {
        let words = self.search.split_whitespace().map(|word| holds_word(graph, table, word));
        let tests: Vec<_> = words.chain(self.conditions.iter().filter_map(|it| it.row_test(graph, table))).collect();
        rows.iter().copied().filter(|&row| tests.iter().all(|test| test(row))).collect()
    }
}

impl Condition {
    pub fn on(field: Field, graph: &Graph, table: Table) -> Self {
        let mut condition = Self { field, test: Test::Is, value: String::new() };
        condition.test = condition.tests(graph, table)[0].0;
        condition
    }

    fn numeric<'a>(&self, graph: &'a Graph, table: Table) -> Option<&'a Column> {
        table.column(graph, self.field.column()?).filter(|column| column.numbers().is_some())
    }

    /// Returns the tests that suit the condition's field.
    pub fn tests(&self, graph: &Graph, table: Table) -> &'static [(Test, Message)] {
        if self.numeric(graph, table).is_some() { &NUMBER_TESTS } else { &TEXT_TESTS }
    }

    /// Returns the number that a numeric column is compared with. It is read in the same way as the column's cells.
    pub fn number(&self, graph: &Graph, table: Table) -> Result<Option<Decimal>, String> {
        let Some(column) = self.numeric(graph, table).filter(|_| self.test != Test::IsBlank) else { return Ok(None) };
        let text = excerpt(&self.value);
        match Cell::read(&self.value, column.name(), column.unit()).map(|cell| cell.amount) {
            Ok(Some(amount)) if !amount.is_exact() => Err(t!("“{text}” is a range, and one number is needed.", text)),
            Ok(amount) => Ok(amount.map(|amount| amount.peak)),
            Err(fault) => Err(format!("“{text}” {fault}.")),
        }
    }

    fn row_test<'a>(&'a self, graph: &'a Graph, table: Table) -> Option<RowTest<'a>> {
        let test = self.test;
        let wanted = folded(self.value.trim());
        if let Some(numbers) = self.numeric(graph, table).and_then(Column::numbers) {
            let wanted = self.number(graph, table).ok().flatten();
            return (wanted.is_some() || test == Test::IsBlank).then_some(Box::new(move |row| {
                let number = numbers.get(row as usize);
                match test {
                    Test::AtMost => number.is_some() && number <= wanted,
                    Test::AtLeast => number >= wanted,
                    _ => (number == wanted) != (test == Test::IsNot),
                }
            }));
        }
        let column = self.field.column().and_then(|name| table.column(graph, name));
        (!wanted.is_empty() || test == Test::IsBlank).then_some(Box::new(move |row| {
            let text = super::text(graph, &self.field, column, row);
            match test {
                Test::IsBlank => text.is_empty(),
                Test::Contains => folded(text).contains(&wanted),
                _ => (folded(text) == wanted) != (test == Test::IsNot),
            }
        }))
    }
}

/// A text cell matches if it contains the word, and a number if it equals it. An edge also matches if one of its ends
/// does.
fn holds_word<'a>(graph: &'a Graph, table: Table, word: &str) -> RowTest<'a> {
    let wanted = folded(word);
    let columns = table.columns(graph);
    let in_text = |columns: &[Column], wanted: &str, row: u32| {
        columns.iter().filter_map(Column::texts).any(|texts| folded(texts.get(row as usize)).contains(wanted))
    };
    let is_found =
        |vertex| folded(graph.id(vertex)).contains(&wanted) || in_text(graph.vertex_columns(), &wanted, vertex);
    let vertices: Vec<_> = (0..graph.vertex_count() as VertexId).map(is_found).collect();
    let number_in = |column: &'a Column| {
        Some((column.numbers()?, Cell::read(word, column.name(), column.unit()).ok()?.amount?.peak))
    };
    let numbers: Vec<_> = columns.iter().filter_map(number_in).collect();
    Box::new(move |row| {
        let is_in_text = match table {
            Table::Vertices => vertices[row as usize],
            Table::Edges => {
                let edge = graph.edge(row);
                vertices[edge.from as usize] || vertices[edge.to as usize] || in_text(columns, &wanted, row)
            }
        };
        is_in_text || numbers.iter().any(|&(numbers, wanted)| numbers.get(row as usize) == Some(wanted))
    })
}

fn folded(text: &str) -> String {
    let mut folded = String::new();
    fold_into(&mut folded, text);
    folded
}

//! The controls that several questions are made of.

use super::context::Context;
use super::reaction::{Control, Reaction, Request};
use crate::controls::{group, paragraph, select, sign_button, when, word};
use crate::document::{Settings, Table};
use crate::graph::{Graph, VertexId};
use crate::notation::column_name::is_position;

/// A column's name, when one is chosen.
pub fn chosen(column: &str) -> Option<String> {
    (!column.is_empty()).then(|| column.to_owned())
}

/// "From … to …", with the button that swaps them.
pub fn ends_line(context: &Context) -> Control {
    let end = |name, chosen, is_start| {
        context.vertex_picker(name, chosen, move |panel, vertex| panel.request(Request::SetEnd { vertex, is_start }))
    };
    let Settings { from, to, trade_offs, .. } = context.settings;
    let is_city = |end: &VertexId| !trade_offs.alternatives_to(*end).is_empty();
    let cities: Vec<_> = from.iter().chain(to).copied().filter(is_city).map(|end| context.graph.name(end)).collect();
    let hint = format!("Only Trade-offs takes all of a city's airports. Here it is {} alone.", cities.join(" and "));
    let ends = ends_line_of(end("Start", *from, true), end("End", *to, false));
    group("", vec![ends, when(!cities.is_empty(), || paragraph("hint", &hint))])
}

pub fn ends_line_of(start: Control, end: Control) -> Control {
    let swap = |panel: &mut Reaction| std::mem::swap(&mut panel.settings.from, &mut panel.settings.to);
    group("line ends", vec![word("From"), start, word("to"), end, sign_button("⇄", "Swap start and end", swap)])
}

/// The names of a table's numeric columns, the vertices' positions aside.
pub fn numeric_columns(graph: &Graph, table: Table) -> Vec<String> {
    let numeric = table.columns(graph).iter().filter(|column| column.numbers().is_some()).map(|column| column.name());
    numeric.filter(|name| table == Table::Edges || !is_position(name)).map(str::to_owned).collect()
}

/// A list of numeric columns. With `none`, its first entry has that label and stands for the empty name.
pub fn column_select(
    context: &Context,
    name: &str,
    (table, none): (Table, Option<&str>),
    current: &str,
    set: impl Fn(&mut Reaction, String) + Send + Sync + 'static,
) -> Control {
    let (columns, labels, chosen) = column_options(context.graph, table, none, current);
    select(name, labels, chosen, move |panel, index| set(panel, columns[index].clone()))
}

/// The columns, their labels, and which is current.
fn column_options(
    graph: &Graph,
    table: Table,
    none: Option<&str>,
    current: &str,
) -> (Vec<String>, Vec<String>, Option<usize>) {
    let mut columns = numeric_columns(graph, table);
    let mut labels = numeric_columns(graph, table);
    if let Some(none) = none {
        columns.insert(0, String::new());
        labels.insert(0, none.to_owned());
    }
    let chosen = columns.iter().position(|column| column == current);
    (columns, labels, chosen)
}

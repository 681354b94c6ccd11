//! The controls that several questions are made of.

use super::context::Context;
use super::reaction::{Control, Reaction, Request};
use crate::controls::{Id, group, line, paragraph, select, sign_button, when};
use crate::document::{Settings, Table};
use crate::graph::{Graph, VertexId};
use crate::notation::column_name::is_position;
use crate::text::{and_list, rich, t};

/// A column's name, when one is chosen.
pub fn chosen(column: &str) -> Option<String> {
    (!column.is_empty()).then(|| column.to_owned())
}

/// A line that holds a message, and after it some controls that are not part of the message.
pub fn line_with(mut message: Vec<Control>, extras: Vec<Control>) -> Control {
    message.extend(extras);
    line(message)
}

/// "From … to …", for a question whose start and end are single vertices.
pub fn ends_line(context: &Context) -> Control {
    let ends = ends_line_of(context, &|id, name, end, is_start| {
        context.vertex_picker(id, name, end, move |panel, vertex| panel.request(Request::SetEnd { vertex, is_start }))
    });
    let Settings { from, to, trade_offs, .. } = context.settings;
    let is_city = |end: &&VertexId| !trade_offs.alternatives_to(**end).is_empty();
    let airports: Vec<_> =
        from.iter().chain(to).filter(is_city).map(|&end| context.graph.name(end).to_owned()).collect();
    let hint = when(!airports.is_empty(), || {
        let airports = and_list(&airports);
        paragraph("hint", t!("Only Trade-offs takes all of a city's airports. Here it is {airports} alone.", airports))
    });
    group("", vec![ends, hint])
}

/// Makes the picker for one end from its id, its name, the vertex chosen, and whether it is the start.
type EndPicker<'a> = &'a dyn Fn(&'static str, String, Option<VertexId>, bool) -> Control;

/// "From … to …", with the button that swaps the ends.
pub fn ends_line_of(context: &Context, picker: EndPicker) -> Control {
    let start = picker("start", t!(context = "of a path", "Start"), context.settings.from, true);
    let end = picker("end", t!(context = "of a path", "End"), context.settings.to, false);
    let swap = |panel: &mut Reaction| std::mem::swap(&mut panel.settings.from, &mut panel.settings.to);
    let mut parts: Vec<Control> = rich!("From {start} to {end}", start, end);
    parts.push(sign_button("swap-ends", '⇄', t!("Swap start and end"), swap));
    group("line ends", parts)
}

/// The names of a table's numeric columns, except those that hold the vertices' positions.
pub fn numeric_columns(graph: &Graph, table: Table) -> Vec<String> {
    let numeric = table.columns(graph).iter().filter(|column| column.numbers().is_some()).map(|column| column.name());
    numeric.filter(|name| table == Table::Edges || !is_position(name)).map(str::to_owned).collect()
}

/// A list of numeric columns. With `none`, its first entry has that label and stands for the empty name.
pub fn column_select(
    context: &Context,
    id: impl Into<Id>,
    name: String,
    (table, none): (Table, Option<String>),
    current: &str,
    set: impl Fn(&mut Reaction, String) + Send + Sync + 'static,
) -> Control {
    let (columns, labels, chosen) = column_options(context.graph, table, none, current);
    select(id, name, labels, chosen, move |panel, index| set(panel, columns[index].clone()))
}

/// The columns, their labels, and which is current.
fn column_options(
    graph: &Graph,
    table: Table,
    none: Option<String>,
    current: &str,
) -> (Vec<String>, Vec<String>, Option<usize>) {
    let mut columns = numeric_columns(graph, table);
    let mut labels = columns.clone();
    if let Some(none) = none {
        columns.insert(0, String::new());
        labels.insert(0, none);
    }
    let chosen = columns.iter().position(|column| column == current);
    (columns, labels, chosen)
}

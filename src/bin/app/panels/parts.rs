//! What several panels are made of.

use std::sync::Arc;

use leptos::prelude::*;
use pathlens::document::{Settings, Table};
use pathlens::graph::{Graph, Path};

use crate::canvas::actions::set_end;
use crate::controls::{
    Action, Cell, Choices, Getter, Handler, Link, Reader, Rows, block, result_table, select, sign_button, text,
    vertex_picker,
};
use crate::scene::Scene;
use crate::state::app;
use crate::words::{edge_noun, remark, via, weight, which_edges, whole_route};

/// Binds the graph, and the question and finding of one kind, from an [`Asked`](crate::workers::Asked); or else
/// returns `None`.
macro_rules! solved {
    (let ($graph:pat, $question:pat, $finding:pat) = $asked:expr, $kind:ident) => {
        let solved = $asked.solved.get()?;
        #[allow(irrefutable_let_patterns, reason = "a caller may ignore the question")]
        let ($graph, $question, pathlens::query::Finding::$kind($finding)) =
            (&solved.graph, &solved.question, solved.finding()?)
        else {
            return None;
        };
    };
}
pub(super) use solved;

pub fn settings<T>(read: impl FnOnce(&Settings) -> T) -> T {
    read(&app().settings.read())
}

/// A column's name, when one is chosen.
pub fn chosen(column: &str) -> Option<String> {
    (!column.is_empty()).then(|| column.to_owned())
}

pub fn line(parts: Vec<AnyView>) -> AnyView {
    block("line", parts)
}

pub fn word(words: &str) -> AnyView {
    text("word", words)
}

/// "From … to …", with the button that swaps them.
pub fn ends_line() -> AnyView {
    let swap = || app().ask(|settings| std::mem::swap(&mut settings.from, &mut settings.to));
    block(
        "line ends",
        vec![
            word("From"),
            vertex_picker("Start", || settings(|settings| settings.from), |vertex| set_end(vertex, true)),
            word("to"),
            vertex_picker("End", || settings(|settings| settings.to), |vertex| set_end(vertex, false)),
            sign_button("⇄", "Swap start and end", swap),
        ],
    )
}

/// A scene with the ends filled and the edges labelled by `columns`.
pub fn base_scene(columns: Vec<String>) -> Scene {
    Scene {
        columns,
        ends: settings(|settings| settings.from.into_iter().chain(settings.to).collect()),
        ..Scene::default()
    }
}

/// The names of a table's numeric columns, positions aside.
pub fn numeric_columns(table: Table) -> Vec<String> {
    let graph = app().graph.get();
    let columns = if table == Table::Edges { graph.edge_columns() } else { graph.vertex_columns() };
    let is_position = |name: &str| table == Table::Vertices && ["lat", "lon", "x", "y"].contains(&name);
    columns
        .iter()
        .filter(|column| column.numbers().is_some() && !is_position(column.name()))
        .map(|column| column.name().to_owned())
        .collect()
}

/// A list of numeric columns. With `none`, its first entry has that label and stands for the empty name.
pub fn column_select(
    name: impl Into<String>,
    table: Table,
    none: Option<&'static str>,
    current: impl Reader<String>,
    on_change: impl Handler<String>,
) -> AnyView {
    fn build(
        name: String,
        table: Table,
        none: Option<&'static str>,
        current: Getter<String>,
        on_change: Action<String>,
    ) -> AnyView {
        let names = move || none.map(|_| String::new()).into_iter().chain(numeric_columns(table)).collect::<Vec<_>>();
        let choices = move || {
            let (mut labels, current) = (names(), current());
            let chosen = labels.iter().position(|name| *name == current);
            none.into_iter().for_each(|none| labels[0] = none.to_owned());
            Choices { labels, chosen }
        };
        select(name, choices, move |index| on_change(untrack(names).swap_remove(index)))
    }
    build(name.into(), table, none, Arc::new(current), Arc::new(on_change))
}

/// The edges of one path with their values in some columns, linked to the canvas.
pub fn legs_table(title: &'static str, legs: impl Reader<Option<(Arc<Graph>, Path, Vec<String>)>>) -> AnyView {
    result_table(
        move || title.to_owned(),
        Some(Link::edges()),
        move || legs().map(|(graph, path, columns)| leg_rows(graph, path, columns)),
    )
}

fn leg_rows(graph: Arc<Graph>, path: Path, columns: Vec<String>) -> Rows {
    let noun = edge_noun();
    let headers: Vec<&str> = [noun.as_str()].into_iter().chain(columns.iter().map(String::as_str)).collect();
    let columns = columns.clone();
    Rows::new(&headers, path.edges.len(), move |leg| {
        let edge = path.edges[leg];
        let mut name = format!("{} → {}", graph.name(path.vertices[leg]), graph.name(path.vertices[leg + 1]));
        name.extend(remark(&graph, edge).map(|remark| format!(" ({remark})")));
        let value = |column: &String| {
            weight(&graph, column, edge).map_or(Cell::text(""), |value| Cell::amount(&graph, column, value))
        };
        (edge, [Cell::text(name)].into_iter().chain(columns.iter().map(value)).collect())
    })
}

/// A path by its stops, told apart from any of the first few `others` that has the same ones.
pub fn via_cell(graph: &Graph, path: &Path, lead: &str, others: &mut dyn Iterator<Item = &Path>) -> Cell {
    let has_twin = others.take(500).any(|other| other.vertices == path.vertices && other.edges != path.edges);
    let edges = if has_twin { which_edges(graph, path) } else { String::new() };
    Cell::showing(format!("{lead}{}{edges}", via(graph, path)), whole_route(graph, path) + &edges)
}

/// Which of an answer's paths is on show: the one pointed at in a chart or table, else the one chosen.
#[derive(Clone, Copy)]
pub struct Browser {
    pub chosen: RwSignal<u32>,
    pub link: Link,
    pointed: Signal<Option<u32>>,
    count: Memo<u32>,
}

impl Browser {
    /// `uses` says whether the path with some index takes some edge.
    pub fn new(count: impl Reader<usize>, uses: impl Fn(usize, u32) -> bool + Send + Sync + 'static) -> Self {
        Self::build(Arc::new(count), Arc::new(uses))
    }

    fn build(count: Getter<usize>, uses: Arc<dyn Fn(usize, u32) -> bool + Send + Sync>) -> Self {
        let (chosen, count) = (RwSignal::new(0u32), Memo::new(move |_| count() as u32));
        let held = move || chosen.get().min(count.get().saturating_sub(1));
        let own = Link::choice(Signal::derive(move || Some(held())), move |key| chosen.set(key));
        let path_with = move |edge| {
            [held()].into_iter().chain(0..count.get()).find(|&index| index < count.get() && uses(index as usize, edge))
        };
        Self { chosen, link: own.with_canvas(Callback::new(path_with)), pointed: own.lit, count }
    }

    pub fn picked(self) -> usize {
        self.chosen.get().min(self.count.get().saturating_sub(1)) as usize
    }

    pub fn shown(self) -> usize {
        self.pointed.get().filter(|&key| key < self.count.get()).map_or_else(|| self.picked(), |key| key as usize)
    }
}

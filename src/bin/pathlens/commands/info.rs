//! `pathlens info`

use std::io;

use clap::Args;
use pathlens::graph::{Column, Decimal, Graph};
use pathlens::text::group_thousands;
use serde::Serialize;

use crate::failure::Outcome;
use crate::input::Input;
use crate::json;
use crate::terminal::Heading::{Left, Right};
use crate::terminal::{self, Out};

#[derive(Args)]
pub struct Info {
    #[command(flatten)]
    input: Input,
}

#[derive(Serialize)]
struct Fields<'a> {
    directed: bool,
    vertices: usize,
    edges: usize,
    one_way: usize,
    columns: Vec<Summary<'a>>,
    vertex_columns: Vec<Summary<'a>>,
    read_as: &'a str,
}

#[derive(Serialize)]
struct Summary<'a> {
    name: &'a str,
    unit: &'a str,
    count: usize,
    min: Option<Decimal>,
    max: Option<Decimal>,
    sum: Decimal,
}

impl Info {
    pub fn run(self, out: &mut Out) -> Outcome {
        let (loaded, read_as) = self.input.load_with_summary()?;
        let graph = loaded.into_graph();
        if self.input.json {
            let fields = Fields {
                directed: graph.is_directed(),
                vertices: graph.vertex_count(),
                edges: graph.edges().len(),
                one_way: one_way_count(&graph),
                read_as: &read_as,
                columns: graph.edge_columns().iter().filter_map(summary).collect(),
                vertex_columns: graph.vertex_columns().iter().filter_map(summary).collect(),
            };
            return Ok(json::print(out, &fields)?);
        }
        terminal::line(out, format_args!("Vertices: {}", group_thousands(graph.vertex_count())))?;
        terminal::line(out, format_args!("Edges: {}{}", group_thousands(graph.edges().len()), directions(&graph)))?;
        terminal::line(out, &read_as)?;
        if graph.weights().next().is_none() {
            terminal::line(out, "No edge column holds numbers. --unit-weights adds “weight”, with 1 on every edge.")?;
        }
        print_columns(out, "edge column", graph.edge_columns())?;
        Ok(print_columns(out, "vertex column", graph.vertex_columns())?)
    }
}

fn summary(column: &Column) -> Option<Summary<'_>> {
    let numbers = column.numbers()?;
    let (min, max) = numbers.bounds().unzip();
    let count = numbers.iter().flatten().count();
    Some(Summary { name: column.name(), unit: column.unit(), count, min, max, sum: numbers.sum() })
}

fn one_way_count(graph: &Graph) -> usize {
    graph.edges().iter().filter(|edge| edge.one_way).count()
}

fn directions(graph: &Graph) -> String {
    match one_way_count(graph) {
        _ if graph.edges().is_empty() => String::new(),
        0 => ", all two-way".to_owned(),
        one_way if one_way == graph.edges().len() => ", all one-way".to_owned(),
        one_way => format!(", of which {} one-way", group_thousands(one_way)),
    }
}

fn print_columns(out: &mut Out, title: &str, columns: &[Column]) -> io::Result<()> {
    if columns.is_empty() {
        return Ok(());
    }
    let written = |number: Option<Decimal>| number.map(|number| number.to_string()).unwrap_or_default();
    let rows = columns.iter().map(|column| match summary(column) {
        Some(Summary { name, unit, count, min, max, sum }) => {
            let kind = if unit.is_empty() { "numbers".to_owned() } else { format!("numbers ({unit})") };
            [name.to_owned(), kind, count.to_string(), written(min), written(max), sum.to_string()]
        }
        None => {
            let count = column.texts().map_or(0, |texts| texts.iter().filter(|text| !text.is_empty()).count());
            [column.name(), "text", &count.to_string(), "", "", ""].map(str::to_owned)
        }
    });
    terminal::table(out, [Left(title), Left("holds"), Right("count"), Right("min"), Right("max"), Right("sum")], rows)
}

//! Flags that several commands share.

use clap::Args;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use pathlens::graph::{Column, EdgeId, Graph};
use pathlens::query::find_column;
use pathlens::query::{Aim, Avoid, Criterion, Ends, OtherEnds, WorkLimit, find_vertex};

use crate::failure::{Failure, Outcome};

/// Parses one of a few words into the value beside it.
pub fn one_of<T: Copy + Send + Sync>(words: &'static [(&'static str, T)]) -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(words.iter().map(|&(word, _)| word))
        .try_map(|given| words.iter().find(|(word, _)| *word == given).map(|&(_, value)| value).ok_or("unknown word"))
}

pub fn at_least_one(text: &str) -> Result<usize, &'static str> {
    text.parse().ok().filter(|&count| count > 0).ok_or("it must be a whole number from 1 up")
}

pub fn find_ends(graph: &Graph, from: &str, to: &str) -> Outcome<Ends> {
    Ok(Ends { from: find_vertex(graph, from)?, to: find_vertex(graph, to)? })
}

pub fn check_edges(graph: &Graph, edges: &[EdgeId]) -> Outcome {
    let count = graph.edges().len();
    match edges.iter().find(|&&edge| edge as usize >= count) {
        Some(edge) => {
            Err(Failure::refused(format!("There is no edge {edge}: the graph has {count}, numbered from 0.")))
        }
        None => Ok(()),
    }
}

/// An edge column of numbers or of text.
pub fn edge_column<'a>(graph: &'a Graph, name: &str) -> Outcome<&'a Column> {
    find_column(graph.edge_columns(), name).ok_or_else(|| {
        let names: Vec<_> = graph.edge_columns().iter().map(Column::name).collect();
        let names = if names.is_empty() { "none".to_owned() } else { names.join(", ") };
        Failure::refused(format!("There is no edge column “{name}”. Columns: {names}."))
    })
}

#[derive(Args)]
pub struct Between {
    /// The start: a vertex's id, or its label when that is unique
    #[arg(long, value_name = "VERTEX", allow_negative_numbers = true)]
    from: String,
    /// The end
    #[arg(long, value_name = "VERTEX", allow_negative_numbers = true)]
    to: String,
}

impl Between {
    pub fn ends(&self, graph: &Graph) -> Outcome<Ends> {
        find_ends(graph, &self.from, &self.to)
    }
}

#[derive(Args)]
pub struct Among {
    /// The start: a vertex's id, or its label when that is unique; repeat it when any of several will do
    #[arg(long, value_name = "VERTEX", required = true, allow_negative_numbers = true)]
    from: Vec<String>,
    /// The end; may be repeated too
    #[arg(long, value_name = "VERTEX", required = true, allow_negative_numbers = true)]
    to: Vec<String>,
}

impl Among {
    pub fn ends(&self, graph: &Graph) -> Outcome<(Ends, OtherEnds)> {
        let ends = find_ends(graph, &self.from[0], &self.to[0])?;
        let find = |names: &[String]| names.iter().map(|name| find_vertex(graph, name)).collect::<Result<_, _>>();
        let mut others = OtherEnds::default();
        (others.from, others.to) = (find(&self.from[1..])?, find(&self.to[1..])?);
        Ok((ends, others))
    }
}

#[derive(Args)]
pub struct Budget {
    /// How long a search may run: a multiple of its usual budget, or none to limit only its memory
    #[arg(long, value_name = "TIMES|none", default_value = "1", value_parser = work_limit)]
    budget: WorkLimit,
}

impl Budget {
    pub fn limit(&self) -> WorkLimit {
        self.budget
    }
}

fn work_limit(text: &str) -> Result<WorkLimit, &'static str> {
    match text {
        "none" => Ok(WorkLimit::Unlimited),
        _ => text.parse().map(WorkLimit::Times).map_err(|_| "it must be none or a whole number"),
    }
}

#[derive(Args)]
pub struct TradeOff {
    /// sum:COLUMN, widest:COLUMN, minimax:COLUMN, range:COLUMN or hops; repeat it for each criterion
    #[arg(long, value_name = "CRITERION", required = true)]
    by: Vec<Criterion>,
    /// A vertex column added to the first sum at each stop between the ends
    #[arg(long, value_name = "COLUMN")]
    vertex_cost: Option<String>,
    /// Do not pass through this vertex; may be repeated
    #[arg(long, value_name = "VERTEX", allow_negative_numbers = true)]
    avoid: Vec<String>,
    /// Do not take this edge, numbered from 0 in file order; may be repeated
    #[arg(long, value_name = "N")]
    avoid_edge: Vec<EdgeId>,
    /// Do not take edges with this cell, such as airline=BA; may be repeated
    #[arg(long, value_name = "COLUMN=TEXT", value_parser = column_and_text)]
    avoid_value: Vec<(String, String)>,
}

impl TradeOff {
    pub fn criteria(&self) -> Outcome<Vec<Criterion>> {
        let mut criteria = self.by.clone();
        if self.vertex_cost.is_some() {
            let sum = criteria.iter_mut().find(|criterion| criterion.aim == Aim::Sum);
            let sum = sum.ok_or_else(|| Failure::refused("--vertex-cost needs a sum:COLUMN criterion to add to."))?;
            sum.stop_cost.clone_from(&self.vertex_cost);
        }
        Ok(criteria)
    }

    pub fn avoid(&self, graph: &Graph) -> Outcome<Avoid> {
        check_edges(graph, &self.avoid_edge)?;
        let mut avoid = Avoid::default();
        avoid.vertices = self.avoid.iter().map(|name| find_vertex(graph, name)).collect::<Result<_, _>>()?;
        avoid.edges.clone_from(&self.avoid_edge);
        for (name, text) in &self.avoid_value {
            avoid.edges.extend(edges_with(graph, name, text)?);
        }
        Ok(avoid)
    }
}

/// Numeric columns count too, since a line or flight number is read as a number.
fn edges_with(graph: &Graph, name: &str, text: &str) -> Outcome<Vec<EdgeId>> {
    let column = edge_column(graph, name)?;
    let number = text.parse().ok();
    let matches = |&edge: &EdgeId| match column.numbers() {
        Some(numbers) if number.is_some() => numbers.get(edge as usize) == number,
        _ => column.cell(edge as usize) == text,
    };
    let edges: Vec<_> = (0..graph.edges().len() as EdgeId).filter(matches).collect();
    if edges.is_empty() {
        crate::terminal::warn(format_args!("No edge has “{text}” in {name}, so that avoids nothing."));
    }
    Ok(edges)
}

fn column_and_text(text: &str) -> Result<(String, String), &'static str> {
    let (column, text) = text.split_once('=').ok_or("write it as COLUMN=TEXT")?;
    Ok((column.to_owned(), text.to_owned()))
}

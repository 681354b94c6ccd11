//! Flags that several commands share.

use clap::Args;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use pathlens::document::{Settings, TradeOffMode, TradeOffs};
use pathlens::graph::{Column, EdgeId, Graph, VertexId};
use pathlens::query::find_column;
use pathlens::query::{Aim, Avoid, Criterion, Ends, WorkLimit, find_vertex};

use crate::failure::{Failure, Outcome};

/// Returns a parser that accepts only these words, and gives the value that is paired with the word.
pub fn one_of<T: Copy + Send + Sync + 'static>(
    words: &[(&'static str, T)],
) -> impl TypedValueParser<Value = T> + use<T> {
    let words = words.to_vec();
    PossibleValuesParser::new(words.iter().map(|&(word, _)| word)).try_map(move |given| {
        words.iter().find(|(word, _)| *word == given).map(|&(_, value)| value).ok_or("unknown word")
    })
}

pub fn at_least_one(text: &str) -> Result<usize, &'static str> {
    text.parse().ok().filter(|&count| count > 0).ok_or("it must be a whole number from 1 up")
}

/// Returns the flag's value, or else the saved value. It is an error if both are missing.
pub fn or_saved<T>(given: Option<T>, saved: Option<T>, flag: &str) -> Outcome<T> {
    given.or(saved).ok_or_else(|| Failure::refused(format!("Give {flag}: the saved question does not say.")))
}

/// As [`or_saved`], for a column name. An empty saved name counts as missing.
pub fn column_or_saved(given: Option<&String>, saved: Option<&String>, flag: &str) -> Outcome<String> {
    or_saved(given, saved.filter(|column| !column.is_empty()), flag).cloned()
}

fn find_ends(graph: &Graph, [from, to]: [Option<&String>; 2], saved: Option<&Settings>) -> Outcome<Ends> {
    let find = |name: Option<&String>| name.map(|name| find_vertex(graph, name)).transpose();
    let from = or_saved(find(from)?, saved.and_then(|saved| saved.from), "--from")?;
    Ok(Ends { from, to: or_saved(find(to)?, saved.and_then(|saved| saved.to), "--to")? })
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

/// Finds an edge column, which may hold numbers or text.
pub fn edge_column<'a>(graph: &'a Graph, name: &str) -> Outcome<&'a Column> {
    find_column(graph.edge_columns(), name).ok_or_else(|| {
        let names: Vec<_> = graph.edge_columns().iter().map(Column::name).collect();
        let names = if names.is_empty() { "none".to_owned() } else { names.join(", ") };
        Failure::refused(format!("There is no edge column “{name}”. Columns: {names}."))
    })
}

#[derive(Args)]
pub struct EndFlags {
    /// The start: a vertex's id, or its label when that is unique
    #[arg(long, value_name = "VERTEX", allow_negative_numbers = true)]
    from: Option<String>,
    /// The end
    #[arg(long, value_name = "VERTEX", allow_negative_numbers = true)]
    to: Option<String>,
}

impl EndFlags {
    pub fn is_given(&self) -> bool {
        self.from.is_some() && self.to.is_some()
    }

    pub fn is_absent(&self) -> bool {
        self.from.is_none() && self.to.is_none()
    }

    pub fn ends(&self, graph: &Graph, saved: Option<&Settings>) -> Outcome<Ends> {
        find_ends(graph, [self.from.as_ref(), self.to.as_ref()], saved)
    }
}

#[derive(Args)]
pub struct EndListFlags {
    /// The start: a vertex's id, or its label when that is unique; repeat it when any of several will do
    #[arg(long, value_name = "VERTEX", allow_negative_numbers = true)]
    from: Vec<String>,
    /// The end; may be repeated too
    #[arg(long, value_name = "VERTEX", allow_negative_numbers = true)]
    to: Vec<String>,
}

impl EndListFlags {
    pub fn is_given(&self) -> bool {
        !self.from.is_empty() && !self.to.is_empty()
    }

    /// Returns the first start and the first end, and the value for [`TradeOffs::end_groups`].
    pub fn ends(&self, graph: &Graph, saved: Option<&Settings>) -> Outcome<(Ends, Vec<Vec<VertexId>>)> {
        let ends = find_ends(graph, [self.from.first(), self.to.first()], saved)?;
        let group = |first: VertexId, names: &[String]| -> Outcome<Vec<VertexId>> {
            match saved {
                Some(saved) if names.is_empty() => Ok([&[first], saved.trade_offs.alternatives_to(first)].concat()),
                _ => names.iter().map(|name| Ok(find_vertex(graph, name)?)).collect(),
            }
        };
        Ok((ends, vec![group(ends.from, &self.from)?, group(ends.to, &self.to)?]))
    }
}

#[derive(Args)]
pub struct BudgetFlag {
    /// How long a search may run: a multiple of its usual budget, or none to limit only its memory
    #[arg(long, value_name = "TIMES|none", default_value = "1", value_parser = work_limit)]
    budget: WorkLimit,
}

impl BudgetFlag {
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
pub struct TradeOffFlags {
    /// sum:COLUMN, widest:COLUMN, minimax:COLUMN, hops or, in pareto, range:COLUMN; repeat it for each criterion
    #[arg(long, value_name = "CRITERION")]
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

impl TradeOffFlags {
    pub fn is_given(&self) -> bool {
        !self.by.is_empty()
    }

    /// Returns the criteria of `--by`, or else the saved criteria that `mode` uses.
    pub fn criteria(&self, saved: Option<&Settings>, mode: TradeOffMode) -> Outcome<Vec<Criterion>> {
        let saved = saved.map(|saved| TradeOffs { mode, ..saved.trade_offs.clone() }.active_criteria().to_vec());
        let mut criteria =
            or_saved(self.is_given().then(|| self.by.clone()), saved.filter(|saved| !saved.is_empty()), "--by")?;
        if self.vertex_cost.is_some() {
            let sum = criteria.iter_mut().find(|criterion| criterion.aim == Aim::Sum);
            let sum = sum.ok_or_else(|| Failure::refused("--vertex-cost needs a sum:COLUMN criterion to add to."))?;
            sum.stop_cost.clone_from(&self.vertex_cost);
        }
        Ok(criteria)
    }

    /// Returns the settings for these criteria and ends, with no limits and no connections.
    pub fn settings(
        &self,
        graph: &Graph,
        saved: Option<&Settings>,
        mode: TradeOffMode,
        criteria: Vec<Criterion>,
        end_groups: Vec<Vec<VertexId>>,
    ) -> Outcome<TradeOffs> {
        let avoid = self.avoid(graph, saved)?;
        Ok(TradeOffs { mode, traded: criteria.len(), criteria, avoid, end_groups, ..TradeOffs::default() })
    }

    fn avoid(&self, graph: &Graph, saved: Option<&Settings>) -> Outcome<Avoid> {
        check_edges(graph, &self.avoid_edge)?;
        let mut avoid = saved.map(|saved| saved.trade_offs.avoid.clone()).unwrap_or_default();
        for name in &self.avoid {
            avoid.vertices.push(find_vertex(graph, name)?);
        }
        avoid.edges.extend(&self.avoid_edge);
        for (name, text) in &self.avoid_value {
            avoid.edges.extend(edges_with(graph, name, text)?);
        }
        Ok(avoid)
    }
}

/// Returns the edges that have `text` in a column. The column may be numeric, because a flight number is read as a
/// number.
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

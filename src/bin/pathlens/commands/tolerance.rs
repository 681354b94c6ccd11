//! `pathlens tolerance`

use std::collections::HashMap;
use std::io;
use std::path::{Path, PathBuf};

use clap::Args;
use pathlens::document::{Panel, Tolerances};
use pathlens::formats::read_pairs;
use pathlens::graph::{Decimal, EdgeId, Graph, Numbers, VertexId};
use pathlens::query::find_column;
use pathlens::query::tolerance::{Finding, Limit, Objective, Question, answer_within, batch_within};
use pathlens::query::{Answer, Ends, QueryError, WorkLimit, find_vertex};
use serde::{Serialize, Serializer};

use crate::failure::{Failure, Outcome};
use crate::flags::{BudgetFlag, EndFlags, column_or_saved, one_of};
use crate::input::read_source;
use crate::json::{self, JsonPath, List, Report};
use crate::messages::{print_no_path, print_warnings};
use crate::path_formatter::PathFormatter;
use crate::picture::FileFlags;
use crate::terminal::Heading::{Left, Right};
use crate::terminal::{self, Out};

const OBJECTIVES: &[(&str, Objective)] = &[
    ("widest", Objective::Widest),
    ("minimax", Objective::Minimax),
    ("shortest", Objective::Shortest),
    ("tree", Objective::Tree),
];

const NEEDED_FLAGS: &str = "--weight, with --from and --to, or --pairs FILE; only --objective tree needs no ends";

#[derive(Args)]
pub struct Tolerance {
    #[command(flatten)]
    end_flags: EndFlags,
    /// A table of starts and ends, in place of --from and --to
    #[arg(long, value_name = "FILE", conflicts_with_all = ["from", "to", "svg"])]
    pairs: Option<PathBuf>,
    /// The edge column
    #[arg(long, value_name = "COLUMN")]
    weight: Option<String>,
    /// What has to stay optimal; tree, the maximum spanning forest, needs no ends [default: widest]
    #[arg(long, value_parser = one_of(OBJECTIVES))]
    objective: Option<Objective>,
    #[command(flatten)]
    budget: BudgetFlag,
    #[command(flatten)]
    file_flags: FileFlags,
}

#[derive(Serialize)]
struct Fields<'a> {
    from: Option<&'a str>,
    to: Option<&'a str>,
    value: Option<Decimal>,
    path: Option<JsonPath<'a>>,
    bottleneck: Option<EdgeId>,
    edges: EveryEdge<'a>,
    complete: bool,
}

#[derive(Serialize)]
struct Batch<Pairs, Tightest> {
    pairs: Pairs,
    tightest: Tightest,
    complete: bool,
}

#[derive(Serialize)]
struct EdgeLimit {
    edge: EdgeId,
    down: Option<Decimal>,
    up: Option<Decimal>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    left_out: bool,
}

#[derive(Serialize)]
struct SharedLimit<'a> {
    #[serde(flatten)]
    limit: &'a Limit,
    pairs: usize,
}

/// Writes a limit for every edge, in file order. A finding lists only the edges that have a limit, with the smallest
/// tolerance first.
struct EveryEdge<'a>(Option<(&'a Numbers, &'a [Limit])>);

impl Serialize for EveryEdge<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Some((weights, limits)) = self.0 else { return serializer.collect_seq([(); 0]) };
        let mut limit_of = vec![None; weights.len()];
        limits.iter().for_each(|limit| limit_of[limit.edge as usize] = Some(limit));
        serializer.collect_seq((0..).zip(limit_of).map(|(edge, limit)| EdgeLimit {
            edge,
            down: limit.and_then(|limit| limit.down),
            up: limit.and_then(|limit| limit.up),
            left_out: weights.units(edge as usize).is_none(),
        }))
    }
}

impl Tolerance {
    pub fn run(self, out: &mut Out) -> Outcome {
        let opened = self.file_flags.open()?;
        let needs_ends =
            |objective| !self.end_flags.is_absent() || (self.pairs.is_none() && objective != Some(Objective::Tree));
        let has_all_flags = self.weight.is_some() && (self.end_flags.is_given() || !needs_ends(self.objective));
        let saved = opened.saved_settings(has_all_flags, NEEDED_FLAGS)?;
        let graph = opened.graph.clone();
        let saved_panel = saved.map(|saved| &saved.tolerances);
        let objective = self.objective.or(saved_panel.map(|saved| saved.objective)).unwrap_or_default();
        let ends = if needs_ends(Some(objective)) { Some(self.end_flags.ends(&graph, saved)?) } else { None };
        let asked = Tolerances {
            weight: column_or_saved(self.weight.as_ref(), saved_panel.map(|saved| &saved.weight), "--weight")?,
            objective,
            show_tree: saved_panel.is_some_and(|saved| saved.show_tree),
            more_pairs: vec![],
        };
        let question = asked.question(ends);
        let printer = Printer { weight: asked.weight.clone(), objective, is_json: self.file_flags.input.json };
        if let Some(file) = &self.pairs {
            return printer.print_batch(out, &graph, question, file, self.budget.limit());
        }
        let answer = print_warnings(answer_within(&graph, &question, self.budget.limit(), &mut |_| ()))?;
        opened.draw(Panel::Tolerances, |settings| {
            settings.set_ends(ends);
            settings.tolerances = asked;
        })?;
        if self.file_flags.input.json {
            return Ok(json::print(out, &printer.report(&graph, ends, &answer))?);
        }
        Ok(match &answer.finding {
            Ok(found) => printer.print_finding(out, &graph, found),
            Err(reason) => ends.map_or(Ok(()), |ends| print_no_path(out, &graph, ends, *reason)),
        }?)
    }
}

/// Prints answers, as tables or as JSON.
struct Printer {
    weight: String,
    objective: Objective,
    is_json: bool,
}

impl Printer {
    fn print_batch(&self, out: &mut Out, graph: &Graph, question: Question, file: &Path, limit: WorkLimit) -> Outcome {
        let pairs = find_pairs(graph, file)?;
        let answer = print_warnings(batch_within(graph, &question, &pairs, limit, &mut |_| ()))?;
        let batch = answer.finding.as_ref().map_err(Failure::refused)?;
        let answers = pairs.iter().zip(&batch.pairs);
        if self.is_json {
            let fields = Batch {
                pairs: List(answers.map(|(&ends, answer)| self.report(graph, Some(ends), answer))),
                tightest: List(batch.tightest.iter().map(|(limit, pairs)| SharedLimit { limit, pairs: *pairs })),
                complete: batch.pairs.iter().flat_map(|answer| &answer.finding).all(|found| found.complete),
            };
            return Ok(json::print(out, &Report::new(&answer, fields))?);
        }
        terminal::line(out, "Each pair's best path, then the limits within which all of them hold, tightest first.")?;
        let formatter = PathFormatter::new(graph);
        let rows = answers.map(|(ends, answer)| {
            let (value, path) = match &answer.finding {
                Ok(found) => (found.value.to_string(), found.path.as_ref().map(|path| formatter.line(path))),
                Err(reason) => (String::new(), Some(format!("No path. {reason}"))),
            };
            [graph.name(ends.from).to_owned(), graph.name(ends.to).to_owned(), value, path.unwrap_or_default()]
        });
        terminal::table(out, [Left("from"), Left("to"), Right("value"), Left("path")], rows)?;
        let rows = batch.tightest.iter().map(|(limit, pairs)| self.row(&formatter, limit, pairs.to_string()));
        Ok(self.print_limits(out, "pairs", rows)?)
    }

    fn report<'a>(&self, graph: &'a Graph, ends: Option<Ends>, answer: &'a Answer<Finding>) -> Report<Fields<'a>> {
        let found = answer.finding.as_ref().ok();
        let weights = find_column(graph.edge_columns(), &self.weight).and_then(|column| column.numbers());
        let fields = Fields {
            from: ends.map(|ends| graph.id(ends.from)),
            to: ends.map(|ends| graph.id(ends.to)),
            value: found.map(|found| found.value),
            path: found.and_then(|found| Some(JsonPath(graph, found.path.as_ref()?))),
            bottleneck: found.and_then(|found| found.bottleneck),
            edges: EveryEdge(weights.zip(found.map(|found| &found.limits[..]))),
            complete: found.is_none_or(|found| found.complete),
        };
        Report::new(answer, fields)
    }

    fn print_finding(&self, out: &mut Out, graph: &Graph, found: &Finding) -> io::Result<()> {
        let measure = match self.objective {
            Objective::Widest => "Highest minimum",
            Objective::Minimax => "Lowest maximum",
            Objective::Tree => "The maximum spanning forest's total",
            _ => "Lowest total",
        };
        terminal::line(out, format_args!("{measure} of {}: {}", self.weight, found.value))?;
        let formatter = PathFormatter::new(graph);
        let mut on_path = vec![false; graph.edges().len()];
        if let Some(path) = &found.path {
            terminal::line(out, format_args!("Path: {}", formatter.line(path)))?;
            path.edges.iter().for_each(|&edge| on_path[edge as usize] = true);
        }
        terminal::line(out, "Tightest first. An edge that is not listed may move freely.")?;
        let rows = found.limits.iter().map(|limit| {
            let part = match limit.edge {
                edge if found.bottleneck == Some(edge) => "bottleneck",
                edge if on_path[edge as usize] => "on the path",
                _ => "",
            };
            self.row(&formatter, limit, part.to_owned())
        });
        self.print_limits(out, "", rows)
    }

    fn print_limits(
        &self,
        out: &mut Out,
        remark: &str,
        rows: impl Iterator<Item = [String; 6]> + Clone,
    ) -> io::Result<()> {
        let headings = [Right("edge"), Left("ends"), Right(&self.weight), Right("down"), Right("up"), Left(remark)];
        terminal::table(out, headings, rows)
    }

    fn row(&self, formatter: &PathFormatter, limit: &Limit, remark: String) -> [String; 6] {
        let weight = formatter.cell(limit.edge, &self.weight);
        let [down, up] = [limit.down, limit.up]
            .map(|tolerance| tolerance.map_or("any".to_owned(), |tolerance| tolerance.to_string()));
        [limit.edge.to_string(), formatter.edge(limit.edge), weight, down, up, remark]
    }
}

fn find_pairs(graph: &Graph, file: &Path) -> Outcome<Vec<Ends>> {
    let source = read_source(file)?;
    let by_id: HashMap<_, _> = (0..graph.vertex_count() as VertexId).map(|vertex| (graph.id(vertex), vertex)).collect();
    let find = |name: &str| by_id.get(name).map_or_else(|| find_vertex(graph, name), |&vertex| Ok(vertex));
    let ends = |(number, (from, to)): (usize, &(String, String))| {
        let refuse = |cause: QueryError| Failure::refused(format!("{}, pair {number}: {cause}", source.name));
        match (find(from).map_err(refuse)?, find(to).map_err(refuse)?) {
            (from, to) if from == to => Err(refuse(QueryError::SameEnds(graph.name(from).to_owned()))),
            (from, to) => Ok(Ends { from, to }),
        }
    };
    (1..).zip(&read_pairs(&source)?).map(ends).collect()
}

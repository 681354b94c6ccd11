//! `pathlens median`

use clap::Args;
use pathlens::document::{self, Panel};
use pathlens::graph::{Decimal, Graph};
use pathlens::query::median::{self, Question};
use serde::Serialize;

use crate::failure::{Failure, Outcome};
use crate::flags::{BudgetFlag, at_least_one, column_or_saved};
use crate::json::{self, JsonPath, Report};
use crate::messages::{print_if_incomplete, print_warnings};
use crate::path_formatter::PathFormatter;
use crate::picture::{FileFlags, OpenedGraph};
use crate::terminal::Heading::{Left, Right};
use crate::terminal::{self, Out};

#[derive(Args)]
pub struct Median {
    /// The edge column of lengths
    #[arg(long, value_name = "COLUMN")]
    length: Option<String>,
    /// The vertex column of demands; give it twice for the Pareto front of two
    #[arg(long, value_name = "COLUMN")]
    demand: Vec<String>,
    /// The longest path allowed
    #[arg(long, value_name = "L", allow_negative_numbers = true)]
    max_length: Option<Decimal>,
    /// How many paths to list, with one demand column [default: 1]
    #[arg(long, value_name = "K", value_parser = at_least_one)]
    top: Option<usize>,
    /// Use the minimum spanning tree of a graph that is not a tree
    #[arg(long)]
    spanning_tree: bool,
    #[command(flatten)]
    budget: BudgetFlag,
    #[command(flatten)]
    file_flags: FileFlags,
}

#[derive(Serialize)]
struct Ranking<'a> {
    paths: Vec<Ranked<'a>>,
    complete: bool,
}

#[derive(Serialize)]
struct Ranked<'a> {
    cost: Decimal,
    length: Decimal,
    path: JsonPath<'a>,
}

#[derive(Serialize)]
struct Front<'a> {
    front: Vec<PointReport<'a>>,
    complete: bool,
}

#[derive(Serialize)]
struct PointReport<'a> {
    values: [Decimal; 2],
    length: Decimal,
    supported: bool,
    path: JsonPath<'a>,
}

impl Median {
    pub fn run(self, out: &mut Out) -> Outcome {
        let opened = self.file_flags.open()?;
        let asked = self.settings(&opened)?;
        let question = asked.question();
        match &asked.second_demand {
            None => self.print_ranking(out, &opened.graph, question),
            Some(second) => self.print_front(out, &opened.graph, question, [&asked.demand, second]),
        }?;
        opened.draw(Panel::Median, |settings| settings.median = asked)
    }

    fn settings(&self, opened: &OpenedGraph) -> Outcome<document::Median> {
        if self.demand.len() > 2 {
            return Err(Failure::refused("Give --demand once for a ranking, or twice for a Pareto front."));
        }
        let has_all_flags = self.length.is_some() && !self.demand.is_empty();
        let saved = opened.saved_settings(has_all_flags, "--length and --demand")?.map(|saved| &saved.median);
        let second_demand = if self.demand.is_empty() {
            saved.and_then(|saved| saved.second_demand.as_ref())
        } else {
            self.demand.get(1)
        };
        Ok(document::Median {
            length: column_or_saved(self.length.as_ref(), saved.map(|saved| &saved.length), "--length")?,
            demand: column_or_saved(self.demand.first(), saved.map(|saved| &saved.demand), "--demand")?,
            second_demand: second_demand.cloned(),
            max_length: self.max_length.or(saved.and_then(|saved| saved.max_length)),
            top: self.top.or(saved.map(|saved| saved.top)).unwrap_or(1),
            spanning_tree: self.spanning_tree || saved.is_some_and(|saved| saved.spanning_tree),
        })
    }

    fn print_ranking(&self, out: &mut Out, graph: &Graph, question: Question) -> Outcome {
        let answer = print_warnings(median::answer(graph, &question, &mut |_| ()))?;
        let found = answer.finding.as_ref().ok();
        let paths = found.iter().flat_map(|found| &found.paths);
        let complete = found.is_none_or(|found| found.complete);
        if self.file_flags.input.json {
            let paths =
                paths.map(|best| Ranked { cost: best.cost, length: best.length, path: JsonPath(graph, &best.path) });
            return Ok(json::print(out, &Report::new(&answer, Ranking { paths: paths.collect(), complete }))?);
        }
        terminal::line(out, format_args!("Cost is the total of {} × distance to the path.", question.demand))?;
        print_if_incomplete(out, complete)?;
        let formatter = PathFormatter::new(graph);
        let rows = (1..).zip(paths).map(|(rank, best)| {
            [format!("{rank}"), best.cost.to_string(), best.length.to_string(), formatter.line(&best.path)]
        });
        Ok(terminal::table(out, [Right("rank"), Right("cost"), Right(&question.length), Left("path")], rows)?)
    }

    fn print_front(&self, out: &mut Out, graph: &Graph, question: Question, [first, second]: [&str; 2]) -> Outcome {
        if self.top.is_some() {
            terminal::warn("--top does not apply to two demand columns: the whole front is listed.");
        }
        let answer = print_warnings(median::front_within(graph, &question, second, self.budget.limit(), &mut |_| ()))?;
        let found = answer.finding.as_ref().ok();
        let points = found.iter().flat_map(|found| &found.points);
        let complete = found.is_none_or(|found| found.complete);
        if self.file_flags.input.json {
            let front = points.map(|point| PointReport {
                values: point.values,
                length: point.length,
                supported: point.supported,
                path: JsonPath(graph, &point.path),
            });
            return Ok(json::print(out, &Report::new(&answer, Front { front: front.collect(), complete }))?);
        }
        terminal::line(out, "Costs by each demand. A supported point is one that some weighted sum would find.")?;
        print_if_incomplete(out, complete)?;
        let formatter = PathFormatter::new(graph);
        let rows = points.map(|point| {
            let [first, second] = point.values.map(|value| value.to_string());
            let supported = if point.supported { "yes" } else { "no" }.to_owned();
            [first, second, point.length.to_string(), supported, formatter.line(&point.path)]
        });
        let headings = [Right(first), Right(second), Right(&question.length), Left("supported"), Left("path")];
        Ok(terminal::table(out, headings, rows)?)
    }
}

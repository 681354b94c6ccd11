//! `pathlens median`

use clap::Args;
use pathlens::graph::{Decimal, Graph};
use pathlens::query::median::{self, Question};
use serde::Serialize;

use crate::ask::{incomplete, with_warnings};
use crate::failure::{Failure, Outcome};
use crate::flags::{Budget, at_least_one};
use crate::input::Input;
use crate::json::{self, Report, Route};
use crate::routes::Routes;
use crate::terminal::Heading::{Left, Right};
use crate::terminal::{self, Out};

#[derive(Args)]
pub struct Median {
    /// The edge column of lengths
    #[arg(long, value_name = "COLUMN")]
    length: String,
    /// The vertex column of demands; give it twice for the Pareto front of two
    #[arg(long, value_name = "COLUMN", required = true)]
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
    budget: Budget,
    #[command(flatten)]
    input: Input,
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
    path: Route<'a>,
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
    path: Route<'a>,
}

impl Median {
    pub fn run(self, out: &mut Out) -> Outcome {
        let mut question = Question::new(&self.length, &self.demand[0]);
        (question.max_length, question.spanning_tree) = (self.max_length, self.spanning_tree);
        question.top = self.top.unwrap_or(1);
        match &self.demand[..] {
            [_] => self.ranking(out, &*self.input.graph()?, question),
            [first, second] => self.front(out, &*self.input.graph()?, question, [first, second]),
            _ => Err(Failure::refused("Give --demand once for a ranking, or twice for a Pareto front.")),
        }
    }

    fn ranking(&self, out: &mut Out, graph: &Graph, question: Question) -> Outcome {
        let answer = with_warnings(median::answer(graph, &question, &mut |_| ()))?;
        let found = answer.finding.as_ref().ok();
        let paths = found.iter().flat_map(|found| &found.paths);
        let complete = found.is_none_or(|found| found.complete);
        if self.input.json {
            let paths =
                paths.map(|best| Ranked { cost: best.cost, length: best.length, path: Route(graph, &best.path) });
            return Ok(json::print(out, &Report::new(&answer, Ranking { paths: paths.collect(), complete }))?);
        }
        terminal::line(out, format_args!("Cost is the total of {} × distance to the path.", self.demand[0]))?;
        incomplete(out, complete)?;
        let routes = Routes::new(graph);
        let rows = (1..).zip(paths).map(|(rank, best)| {
            [format!("{rank}"), best.cost.to_string(), best.length.to_string(), routes.line(&best.path)]
        });
        Ok(terminal::table(out, [Right("rank"), Right("cost"), Right(&self.length), Left("path")], rows)?)
    }

    fn front(&self, out: &mut Out, graph: &Graph, question: Question, [first, second]: [&str; 2]) -> Outcome {
        if self.top.is_some() {
            terminal::warn("--top does not apply to two demand columns: the whole front is listed.");
        }
        let answer = with_warnings(median::front_within(graph, &question, second, self.budget.limit(), &mut |_| ()))?;
        let found = answer.finding.as_ref().ok();
        let points = found.iter().flat_map(|found| &found.points);
        let complete = found.is_none_or(|found| found.complete);
        if self.input.json {
            let front = points.map(|point| PointReport {
                values: point.values,
                length: point.length,
                supported: point.supported,
                path: Route(graph, &point.path),
            });
            return Ok(json::print(out, &Report::new(&answer, Front { front: front.collect(), complete }))?);
        }
        terminal::line(out, "Costs by each demand. A supported point is one that some weighted sum would find.")?;
        incomplete(out, complete)?;
        let routes = Routes::new(graph);
        let rows = points.map(|point| {
            let [first, second] = point.values.map(|value| value.to_string());
            let supported = if point.supported { "yes" } else { "no" }.to_owned();
            [first, second, point.length.to_string(), supported, routes.line(&point.path)]
        });
        let headings = [Right(first), Right(second), Right(&self.length), Left("supported"), Left("path")];
        Ok(terminal::table(out, headings, rows)?)
    }
}

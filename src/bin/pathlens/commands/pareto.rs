//! `pathlens pareto`

use std::io;

use clap::Args;
use pathlens::graph::{Decimal, Graph};
use pathlens::query::pareto::{self, Finding, Question};
use pathlens::query::{Aim, Criterion};
use serde::Serialize;

use crate::ask::{ask, incomplete, no_path};
use crate::failure::{Failure, Outcome};
use crate::flags::{Between, TradeOff};
use crate::input::Input;
use crate::json::{self, Report, Route};
use crate::terminal::Heading::{Left, Right};
use crate::terminal::{self, Out};

#[derive(Args)]
pub struct Pareto {
    #[command(flatten)]
    between: Between,
    #[command(flatten)]
    trade_off: TradeOff,
    /// Look up the best point with at most this value of the first criterion that is not widest
    #[arg(long, value_name = "X", allow_negative_numbers = true)]
    at_most: Option<Decimal>,
    /// Look up the best point with at least this value of the first widest criterion
    #[arg(long, value_name = "Y", allow_negative_numbers = true)]
    at_least: Option<Decimal>,
    #[command(flatten)]
    input: Input,
}

/// A look-up's field is absent when it is not asked for, and null when it has no value.
#[derive(Serialize)]
struct Fields<'a> {
    front: Vec<Point<'a>>,
    complete: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    at_most: Option<Option<Point<'a>>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    at_least: Option<Option<Point<'a>>>,
}

#[derive(Serialize)]
struct Point<'a> {
    values: [Decimal; 2],
    path: Route<'a>,
}

/// A limit on one of the two criteria.
#[derive(Clone, Copy)]
struct LookUp<'a> {
    criteria: &'a [Criterion; 2],
    bounded: usize,
    limit: Decimal,
}

impl Pareto {
    pub fn run(self, out: &mut Out) -> Outcome {
        let criteria: [Criterion; 2] =
            self.trade_off.criteria()?.try_into().map_err(|_| Failure::refused("Give --by exactly twice."))?;
        let at_most = self.at_most.map(|limit| LookUp::new(&criteria, false, limit)).transpose()?;
        let at_least = self.at_least.map(|limit| LookUp::new(&criteria, true, limit)).transpose()?;
        let graph = self.input.graph()?;
        let ends = self.between.ends(&graph)?;
        let mut question = Question::new(ends, criteria.clone());
        question.avoid = self.trade_off.avoid(&graph)?;
        let answer = ask!(&graph, Pareto(question))?;
        if self.input.json {
            let found = answer.finding.as_ref().ok();
            let look_up = |look_up: LookUp| look_up.best(found?).map(|point| Point::new(&graph, point));
            let fields = Fields {
                front: found.iter().flat_map(|found| &found.front).map(|point| Point::new(&graph, point)).collect(),
                complete: found.is_none_or(|found| found.complete),
                at_most: at_most.map(look_up),
                at_least: at_least.map(look_up),
            };
            return Ok(json::print(out, &Report::new(&answer, fields))?);
        }
        let found = match answer.finding {
            Ok(found) => found,
            Err(reason) => return Ok(no_path(out, &graph, ends, reason)?),
        };
        terminal::line(out, format_args!("Points on the front: {}", found.front.len()))?;
        incomplete(out, found.complete)?;
        at_most.into_iter().chain(at_least).try_for_each(|look_up| look_up.show(out, &graph, &found))?;
        let [first, second] = criteria.each_ref().map(ToString::to_string);
        let rows = found.front.iter().map(|point| {
            [point.values[0].to_string(), point.values[1].to_string(), terminal::route(&graph, &point.path)]
        });
        Ok(terminal::table(out, [Right(&first), Right(&second), Left("path")], rows)?)
    }
}

impl<'a> Point<'a> {
    fn new(graph: &'a Graph, point: &'a pareto::Point) -> Self {
        Self { values: point.values, path: Route(graph, &point.path) }
    }
}

impl<'a> LookUp<'a> {
    fn new(criteria: &'a [Criterion; 2], is_floor: bool, limit: Decimal) -> Outcome<Self> {
        match criteria.iter().position(|criterion| (criterion.aim == Aim::Widest) == is_floor) {
            Some(bounded) => Ok(Self { criteria, bounded, limit }),
            None if is_floor => Err(Failure::refused("--at-least needs a widest:COLUMN criterion. Use --at-most.")),
            None => Err(Failure::refused("--at-most needs a criterion that is not widest. Use --at-least.")),
        }
    }

    fn best(self, found: &Finding) -> Option<&pareto::Point> {
        found.best_within(self.criteria, self.bounded, self.limit).map(|index| &found.front[index])
    }

    fn show(self, out: &mut Out, graph: &Graph, found: &Finding) -> io::Result<()> {
        let (bounded, other) = (&self.criteria[self.bounded], 1 - self.bounded);
        let side = if bounded.aim == Aim::Widest { "at least" } else { "at most" };
        let result = self.best(found).map_or("no path".to_owned(), |point| {
            format!("{} is {}, by {}", self.criteria[other], point.values[other], terminal::route(graph, &point.path))
        });
        terminal::line(out, format_args!("With {bounded} {side} {}: {result}", self.limit))
    }
}

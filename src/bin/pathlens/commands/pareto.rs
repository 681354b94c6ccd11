//! `pathlens pareto`

use std::io;

use clap::Args;
use pathlens::document::{Panel, Settings, TradeOffMode};
use pathlens::graph::{Decimal, EdgeId, Graph};
use pathlens::query::multicriteria::{self, Finding, Limit};
use pathlens::query::{Aim, Connections, Criterion};
use pathlens::render::words::in_unit;
use serde::Serialize;

use crate::failure::{Failure, Outcome};
use crate::flags::{BudgetFlag, EndListFlags, TradeOffFlags};
use crate::json::{self, JsonPath, Report};
use crate::messages::{print_if_incomplete, print_no_path_among, print_warnings};
use crate::path_formatter::PathFormatter;
use crate::picture::FileFlags;
use crate::terminal::Heading::{Left, Right};
use crate::terminal::{self, Out};

#[derive(Args)]
pub struct Pareto {
    #[command(flatten)]
    end_flags: EndListFlags,
    #[command(flatten)]
    trade_off: TradeOffFlags,
    /// Keep only paths that are no worse than this, such as hops=3 or widest:baggage=23; may be repeated
    #[arg(long, value_name = "CRITERION=VALUE")]
    limit: Vec<Limit>,
    /// The edge column of dated departures; with it, a leg must leave after the one before it arrives
    #[arg(long, value_name = "COLUMN", requires = "arrives")]
    departs: Option<String>,
    /// The edge column of dated arrivals
    #[arg(long, value_name = "COLUMN", requires = "departs")]
    arrives: Option<String>,
    /// The shortest wait between two legs [default: 0]
    #[arg(long, value_name = "MINUTES", requires = "departs", allow_negative_numbers = true, value_parser = minutes)]
    layover: Option<u32>,
    /// Look up the best point with at most this value of the first criterion that is not widest
    #[arg(long, value_name = "X", allow_negative_numbers = true)]
    at_most: Option<Decimal>,
    /// Look up the best point with at least this value of the first widest criterion
    #[arg(long, value_name = "Y", allow_negative_numbers = true)]
    at_least: Option<Decimal>,
    #[command(flatten)]
    budget: BudgetFlag,
    #[command(flatten)]
    file_flags: FileFlags,
}

/// `at_most` and `at_least` are absent unless their flag is given, and null if no point is within the limit.
#[derive(Serialize)]
struct Fields<'a> {
    front: Vec<PointReport<'a>>,
    complete: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    at_most: Option<Option<PointReport<'a>>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    at_least: Option<Option<PointReport<'a>>>,
}

#[derive(Serialize)]
struct PointReport<'a> {
    values: &'a [Decimal],
    path: JsonPath<'a>,
    #[serde(skip_serializing_if = "Option::is_none")]
    legs: Option<Vec<Leg>>,
}

#[derive(Serialize)]
struct Leg {
    edge: EdgeId,
    departs: String,
    arrives: String,
    /// The minutes of waiting before this leg. It is null for the first leg.
    wait: Option<Decimal>,
}

/// A request by `--at-most` or `--at-least` for the best point that is within a limit on one criterion.
#[derive(Clone, Copy)]
struct LookUp<'a> {
    criteria: &'a [Criterion],
    criterion_index: usize,
    limit: Decimal,
}

impl Pareto {
    pub fn run(self, out: &mut Out) -> Outcome {
        let opened = self.file_flags.open()?;
        let saved =
            opened.saved_settings(self.end_flags.is_given() && self.trade_off.is_given(), "--from, --to and --by")?;
        let graph = opened.graph.clone();
        let criteria = self.trade_off.criteria(saved, TradeOffMode::Pareto)?;
        if !(2..=4).contains(&criteria.len()) {
            return Err(Failure::refused("Give --by exactly twice, three times or four times."));
        }
        let at_most = self.at_most.map(|limit| LookUp::new(&criteria, false, limit)).transpose()?;
        let at_least = self.at_least.map(|limit| LookUp::new(&criteria, true, limit)).transpose()?;
        let (ends, end_groups) = self.end_flags.ends(&graph, saved)?;
        let mut asked = self.trade_off.settings(&graph, saved, TradeOffMode::Pareto, criteria.clone(), end_groups)?;
        asked.limits = self.limits(&criteria, saved);
        asked.connections = self.connections(saved);
        let question = asked.pareto_question(ends);
        let answer = print_warnings(multicriteria::answer_within(&graph, &question, self.budget.limit(), &mut |_| ()))?;
        opened.draw(Panel::TradeOffs, |settings| {
            settings.set_ends(Some(ends));
            settings.trade_offs = asked;
        })?;
        let formatter = PathFormatter::new(&graph);
        let connections = question.connections.as_ref();
        if connections.is_none()
            && let Some(Connections { departs, arrives, .. }) = Connections::suggest(&graph)
        {
            terminal::print_diagnostic(
                "    try",
                format_args!("--departs {departs:?} --arrives {arrives:?}  (check the connections)"),
            );
        }
        if self.file_flags.input.json {
            let found = answer.finding.as_ref().ok();
            let point = |point| PointReport::new(&graph, &formatter, connections, point);
            let look_up = |look_up: LookUp| look_up.best(found?).map(point);
            let fields = Fields {
                front: found.iter().flat_map(|found| &found.front).map(point).collect(),
                complete: found.is_none_or(|found| found.complete),
                at_most: at_most.map(look_up),
                at_least: at_least.map(look_up),
            };
            return Ok(json::print(out, &Report::new(&answer, fields))?);
        }
        let found = match answer.finding {
            Ok(found) => found,
            Err(reason) => return Ok(print_no_path_among(out, &graph, question.ends, &question.other_ends, reason)?),
        };
        terminal::line(out, format_args!("Points on the front: {}", found.front.len()))?;
        print_if_incomplete(out, found.complete)?;
        at_most.into_iter().chain(at_least).try_for_each(|look_up| look_up.print(out, &formatter, &found))?;
        let names: Vec<_> = criteria.iter().map(ToString::to_string).collect();
        let headings: Vec<_> = names.iter().map(|name| Right(name)).chain([Left("path")]).collect();
        let rows = found.front.iter().map(|point| {
            point.values.iter().map(ToString::to_string).chain([formatter.line(&point.path)]).collect::<Vec<_>>()
        });
        terminal::table(out, headings, rows)?;
        Ok(connections.map_or(Ok(()), |connections| print_legs(out, &formatter, connections, &found))?)
    }

    fn limits(&self, criteria: &[Criterion], saved: Option<&Settings>) -> Vec<Limit> {
        let mut limits = match saved {
            Some(saved) if self.limit.is_empty() => saved.trade_offs.limits.clone(),
            _ => self.limit.clone(),
        };
        // Flags may spell one column in different letter cases, so each limit gets its stop cost here. A saved limit
        // loses its own stop cost, because the flags may have replaced the criterion that it came from.
        for Limit { criterion: limited, .. } in &mut limits {
            let is_same = |traded: &&Criterion| {
                traded.aim == limited.aim && traded.column.to_lowercase() == limited.column.to_lowercase()
            };
            limited.stop_cost = criteria.iter().find(is_same).and_then(|traded| traded.stop_cost.clone());
        }
        limits
    }

    fn connections(&self, saved: Option<&Settings>) -> Option<Connections> {
        let (Some(departs), Some(arrives)) = (&self.departs, &self.arrives) else {
            return saved?.trade_offs.connections.clone();
        };
        let mut connections = Connections::new(departs, arrives);
        connections.layover = self.layover.unwrap_or(0);
        Some(connections)
    }
}

fn minutes(text: &str) -> Result<u32, &'static str> {
    text.parse().map_err(|_| "it must be a whole number of minutes from 0 up")
}

impl<'a> PointReport<'a> {
    fn new(
        graph: &'a Graph,
        formatter: &PathFormatter,
        connections: Option<&Connections>,
        point: &'a multicriteria::Point,
    ) -> Self {
        let legs = connections.map(|connections| legs(formatter, connections, point));
        Self { values: &point.values, path: JsonPath(graph, &point.path), legs }
    }
}

fn legs(formatter: &PathFormatter, connections: &Connections, point: &multicriteria::Point) -> Vec<Leg> {
    let to_minutes = |&seconds: &i64| Some(Decimal::new(i128::from(seconds) * 100 / 60, 2));
    let waits = [None].into_iter().chain(point.waits.iter().map(to_minutes));
    let leg = |(&edge, wait)| {
        let [departs, arrives] =
            [&connections.departs, &connections.arrives].map(|column| formatter.cell(edge, column));
        Leg { edge, departs, arrives, wait }
    };
    point.path.edges.iter().zip(waits).map(leg).collect()
}

/// Prints the legs of all points in one table. Each leg has the row number of its point.
fn print_legs(out: &mut Out, formatter: &PathFormatter, connections: &Connections, found: &Finding) -> io::Result<()> {
    let rows = (1..).zip(&found.front).flat_map(|(number, point)| {
        let row = |(index, leg): (usize, Leg)| {
            let [edge, from, to] = formatter.leg(&point.path, index);
            let wait = leg.wait.map(|minutes| in_unit(minutes, "min"));
            [format!("{number}"), edge, from, to, wait.unwrap_or_default(), leg.departs, leg.arrives]
        };
        legs(formatter, connections, point).into_iter().enumerate().map(row).collect::<Vec<_>>()
    });
    let headings =
        [Right("point"), Right("edge"), Left("from"), Left("to"), Right("wait"), Left("departs"), Left("arrives")];
    terminal::table(out, headings, rows)
}

impl<'a> LookUp<'a> {
    fn new(criteria: &'a [Criterion], is_at_least: bool, limit: Decimal) -> Outcome<Self> {
        match criteria.iter().position(|criterion| (criterion.aim == Aim::Widest) == is_at_least) {
            Some(criterion_index) => Ok(Self { criteria, criterion_index, limit }),
            None if is_at_least => Err(Failure::refused("--at-least needs a widest:COLUMN criterion. Use --at-most.")),
            None => Err(Failure::refused("--at-most needs a criterion that is not widest. Use --at-least.")),
        }
    }

    fn best(self, found: &Finding) -> Option<&multicriteria::Point> {
        found.best_within(self.criteria, self.criterion_index, self.limit).map(|index| &found.front[index])
    }

    fn print(self, out: &mut Out, formatter: &PathFormatter, found: &Finding) -> io::Result<()> {
        let criterion = &self.criteria[self.criterion_index];
        let side = if criterion.aim == Aim::Widest { "at least" } else { "at most" };
        let result = self.best(found).map_or("no path".to_owned(), |point| {
            let others = (0..self.criteria.len()).filter(|&other| other != self.criterion_index);
            let values: Vec<_> =
                others.map(|other| format!("{} is {}", self.criteria[other], point.values[other])).collect();
            format!("{}, by {}", values.join(", "), formatter.line(&point.path))
        });
        let scope = if found.complete { "" } else { ", among the points found so far" };
        terminal::line(out, format_args!("With {criterion} {side} {}{scope}: {result}", self.limit))
    }
}

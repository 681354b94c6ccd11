//! `pathlens pareto`

use std::io;

use clap::Args;
use pathlens::document::{Panel, Settings, TradeOffMode};
use pathlens::graph::{Decimal, EdgeId, Graph};
use pathlens::query::multicriteria::{self, Finding, Limit};
use pathlens::query::{Aim, Connections, Criterion};
use pathlens::render::words::in_unit;
use serde::Serialize;

use crate::ask::{incomplete, no_path_among, with_warnings};
use crate::failure::{Failure, Outcome};
use crate::flags::{Among, Budget, TradeOff};
use crate::json::{self, Report, Route};
use crate::picture::Subject;
use crate::routes::Routes;
use crate::terminal::Heading::{Left, Right};
use crate::terminal::{self, Out};

#[derive(Args)]
pub struct Pareto {
    #[command(flatten)]
    among: Among,
    #[command(flatten)]
    trade_off: TradeOff,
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
    budget: Budget,
    #[command(flatten)]
    subject: Subject,
}

/// A look-up's field is absent when it is not asked for, and null when it has no value.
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
    path: Route<'a>,
    #[serde(skip_serializing_if = "Option::is_none")]
    legs: Option<Vec<Leg>>,
}

#[derive(Serialize)]
struct Leg {
    edge: EdgeId,
    departs: String,
    arrives: String,
    /// The minutes spent waiting before it; null for the first.
    wait: Option<Decimal>,
}

/// A bound on one of the criteria.
#[derive(Clone, Copy)]
struct LookUp<'a> {
    criteria: &'a [Criterion],
    bounded: usize,
    limit: Decimal,
}

impl Pareto {
    pub fn run(self, out: &mut Out) -> Outcome {
        let opened = self.subject.open()?;
        let saved =
            opened.saved_settings(self.among.is_given() && self.trade_off.is_given(), "--from, --to and --by")?;
        let graph = opened.graph.clone();
        let criteria = self.trade_off.criteria(saved, TradeOffMode::Pareto)?;
        if !(2..=4).contains(&criteria.len()) {
            return Err(Failure::refused("Give --by exactly twice, three times or four times."));
        }
        let at_most = self.at_most.map(|limit| LookUp::new(&criteria, false, limit)).transpose()?;
        let at_least = self.at_least.map(|limit| LookUp::new(&criteria, true, limit)).transpose()?;
        let (ends, end_groups) = self.among.ends(&graph, saved)?;
        let mut asked = self.trade_off.settings(&graph, saved, TradeOffMode::Pareto, criteria.clone(), end_groups)?;
        asked.limits = self.limits(&criteria, saved);
        asked.connections = self.connections(saved);
        let question = asked.pareto_question(ends);
        let answer = with_warnings(multicriteria::answer_within(&graph, &question, self.budget.limit(), &mut |_| ()))?;
        opened.draw(Panel::TradeOffs, |settings| {
            settings.set_ends(Some(ends));
            settings.trade_offs = asked;
        })?;
        let routes = Routes::new(&graph);
        let connections = question.connections.as_ref();
        if let Some(Connections { departs, arrives, .. }) =
            Connections::suggest(&graph).filter(|_| connections.is_none())
        {
            terminal::tell(
                "    try",
                format_args!("--departs {departs:?} --arrives {arrives:?}  (check the connections)"),
            );
        }
        if self.subject.input.json {
            let found = answer.finding.as_ref().ok();
            let point = |point| PointReport::new(&graph, &routes, connections, point);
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
            Err(reason) => return Ok(no_path_among(out, &graph, question.ends, &question.other_ends, reason)?),
        };
        terminal::line(out, format_args!("Points on the front: {}", found.front.len()))?;
        incomplete(out, found.complete)?;
        at_most.into_iter().chain(at_least).try_for_each(|look_up| look_up.show(out, &routes, &found))?;
        let names: Vec<_> = criteria.iter().map(ToString::to_string).collect();
        let headings: Vec<_> = names.iter().map(|name| Right(name)).chain([Left("path")]).collect();
        let rows = found.front.iter().map(|point| {
            point.values.iter().map(ToString::to_string).chain([routes.line(&point.path)]).collect::<Vec<_>>()
        });
        terminal::table(out, headings, rows)?;
        Ok(connections.map_or(Ok(()), |connections| show_legs(out, &routes, connections, &found))?)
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
        routes: &Routes,
        connections: Option<&Connections>,
        point: &'a multicriteria::Point,
    ) -> Self {
        let legs = connections.map(|connections| legs(routes, connections, point));
        Self { values: &point.values, path: Route(graph, &point.path), legs }
    }
}

fn legs(routes: &Routes, connections: &Connections, point: &multicriteria::Point) -> Vec<Leg> {
    let to_minutes = |&seconds: &i64| Some(Decimal::new(i128::from(seconds) * 100 / 60, 2));
    let waits = [None].into_iter().chain(point.waits.iter().map(to_minutes));
    let leg = |(&edge, wait)| {
        let [departs, arrives] = [&connections.departs, &connections.arrives].map(|column| routes.cell(edge, column));
        Leg { edge, departs, arrives, wait }
    };
    point.path.edges.iter().zip(waits).map(leg).collect()
}

/// One table of every point's legs, numbered by the point's row.
fn show_legs(out: &mut Out, routes: &Routes, connections: &Connections, found: &Finding) -> io::Result<()> {
    let rows = (1..).zip(&found.front).flat_map(|(number, point)| {
        let row = |(index, leg): (usize, Leg)| {
            let [edge, from, to] = routes.leg(&point.path, index);
            let wait = leg.wait.map(|minutes| in_unit(minutes, "min"));
            [format!("{number}"), edge, from, to, wait.unwrap_or_default(), leg.departs, leg.arrives]
        };
        legs(routes, connections, point).into_iter().enumerate().map(row).collect::<Vec<_>>()
    });
    let headings =
        [Right("point"), Right("edge"), Left("from"), Left("to"), Right("wait"), Left("departs"), Left("arrives")];
    terminal::table(out, headings, rows)
}

impl<'a> LookUp<'a> {
    fn new(criteria: &'a [Criterion], is_floor: bool, limit: Decimal) -> Outcome<Self> {
        match criteria.iter().position(|criterion| (criterion.aim == Aim::Widest) == is_floor) {
            Some(bounded) => Ok(Self { criteria, bounded, limit }),
            None if is_floor => Err(Failure::refused("--at-least needs a widest:COLUMN criterion. Use --at-most.")),
            None => Err(Failure::refused("--at-most needs a criterion that is not widest. Use --at-least.")),
        }
    }

    fn best(self, found: &Finding) -> Option<&multicriteria::Point> {
        found.best_within(self.criteria, self.bounded, self.limit).map(|index| &found.front[index])
    }

    fn show(self, out: &mut Out, routes: &Routes, found: &Finding) -> io::Result<()> {
        let bounded = &self.criteria[self.bounded];
        let side = if bounded.aim == Aim::Widest { "at least" } else { "at most" };
        let result = self.best(found).map_or("no path".to_owned(), |point| {
            let others = (0..self.criteria.len()).filter(|&other| other != self.bounded);
            let values: Vec<_> =
                others.map(|other| format!("{} is {}", self.criteria[other], point.values[other])).collect();
            format!("{}, by {}", values.join(", "), routes.line(&point.path))
        });
        terminal::line(out, format_args!("With {bounded} {side} {}: {result}", self.limit))
    }
}

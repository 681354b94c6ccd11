//! `pathlens near`

use clap::Args;
use pathlens::document::{self, Panel};
use pathlens::graph::Decimal;
use pathlens::query::near::{Attitude, Weights, answer_within};
use serde::Serialize;

use crate::failure::{Failure, Outcome};
use crate::flags::{BudgetFlag, EndFlags, at_least_one, one_of, or_saved};
use crate::json::{self, JsonPath, Report};
use crate::messages::{print_if_incomplete, print_no_path, print_warnings};
use crate::path_formatter::PathFormatter;
use crate::picture::FileFlags;
use crate::terminal::Heading::{Left, Right};
use crate::terminal::{self, Out};

const ATTITUDES: &[(&str, Attitude)] = &[("pessimist", Attitude::Pessimist), ("optimist", Attitude::Optimist)];

const NEEDED_FLAGS: &str = "--from, --to and the weights: --weight, or --low and --high, or --low, --peak and --high";

#[derive(Args)]
pub struct Near {
    #[command(flatten)]
    end_flags: EndFlags,
    /// The edge column of plain weights
    #[arg(long, value_name = "COLUMN", conflicts_with_all = ["low", "peak", "high"])]
    weight: Option<String>,
    /// The edge column of low ends, for interval or triangular weights
    #[arg(long, value_name = "COLUMN")]
    low: Option<String>,
    /// The edge column of peaks, for triangular weights
    #[arg(long, value_name = "COLUMN")]
    peak: Option<String>,
    /// The edge column of high ends
    #[arg(long, value_name = "COLUMN")]
    high: Option<String>,
    /// Keep paths within this share of the best: 0.1 is 10% longer at most
    #[arg(long, value_name = "SHARE", allow_negative_numbers = true)]
    within: Option<Decimal>,
    /// Keep at most this many paths
    #[arg(long, value_name = "K", value_parser = at_least_one)]
    top: Option<usize>,
    /// On equal centres, a pessimist takes the narrower length first and an optimist the wider [default: pessimist]
    #[arg(long, value_parser = one_of(ATTITUDES))]
    attitude: Option<Attitude>,
    /// List each sequence of vertices once, by its best edges, however many parallel edges it has
    #[arg(long)]
    distinct_routes: bool,
    #[command(flatten)]
    budget: BudgetFlag,
    #[command(flatten)]
    file_flags: FileFlags,
}

#[derive(Serialize)]
struct Fields<'a> {
    paths: Vec<Ranked<'a>>,
    bound: Option<Decimal>,
    complete: bool,
}

#[derive(Serialize)]
struct Ranked<'a> {
    low: Decimal,
    centre: Decimal,
    high: Decimal,
    path: JsonPath<'a>,
}

impl Near {
    pub fn run(self, out: &mut Out) -> Outcome {
        let weights = self.weights()?;
        let opened = self.file_flags.open()?;
        let saved = opened.saved_settings(self.end_flags.is_given() && weights.is_some(), NEEDED_FLAGS)?;
        let graph = opened.graph.clone();
        let ends = self.end_flags.ends(&graph, saved)?;
        let asked = self.settings(weights, saved.map(|saved| &saved.near))?;
        let question = asked.question(ends);
        let answer = print_warnings(answer_within(&graph, &question, self.budget.limit(), &mut |_| ()))?;
        opened.draw(Panel::Near, |settings| {
            settings.set_ends(Some(ends));
            settings.near = asked;
        })?;
        if self.file_flags.input.json {
            let found = answer.finding.as_ref().ok();
            let paths = found.iter().flat_map(|found| &found.paths).map(|ranked| Ranked {
                low: ranked.low,
                centre: ranked.centre,
                high: ranked.high,
                path: JsonPath(&graph, &ranked.path),
            });
            let fields = Fields {
                paths: paths.collect(),
                bound: found.and_then(|found| found.bound),
                complete: found.is_none_or(|found| found.complete),
            };
            return Ok(json::print(out, &Report::new(&answer, fields))?);
        }
        let found = match answer.finding {
            Ok(found) => found,
            Err(reason) => return Ok(print_no_path(out, &graph, ends, reason)?),
        };
        let bound = found.bound.map(|bound| format!(", none longer than {bound}")).unwrap_or_default();
        terminal::line(out, format_args!("Paths: {}{bound}", found.paths.len()))?;
        print_if_incomplete(out, found.complete)?;
        let formatter = PathFormatter::new(&graph);
        let rows = (1..).zip(&found.paths).map(|(rank, ranked)| {
            let [low, centre, high] = [ranked.low, ranked.centre, ranked.high].map(|part| part.to_string());
            [format!("{rank}"), low, centre, high, formatter.line(&ranked.path)]
        });
        Ok(match &question.weights {
            Weights::Plain(weight) => {
                let rows = rows.map(|[rank, _, length, _, path]| [rank, length, path]);
                terminal::table(out, [Right("rank"), Right(weight), Left("path")], rows)
            }
            _ => {
                terminal::table(out, [Right("rank"), Right("low"), Right("centre"), Right("high"), Left("path")], rows)
            }
        }?)
    }

    fn settings(&self, weights: Option<Weights>, saved: Option<&document::Near>) -> Outcome<document::Near> {
        Ok(document::Near {
            weights: or_saved(weights, saved.map(|saved| saved.weights.clone()), "--weight")?,
            within: self.within.or(saved.and_then(|saved| saved.within)),
            top: self.top.or(saved.and_then(|saved| saved.top)),
            attitude: self.attitude.or(saved.map(|saved| saved.attitude)).unwrap_or_default(),
            distinct_routes: self.distinct_routes || saved.is_some_and(|saved| saved.distinct_routes),
        })
    }

    fn weights(&self) -> Outcome<Option<Weights>> {
        match [&self.weight, &self.low, &self.peak, &self.high].map(Option::clone) {
            [Some(weight), ..] => Ok(Some(Weights::Plain(weight))),
            [_, Some(low), None, Some(high)] => Ok(Some(Weights::Interval { low, high })),
            [_, Some(low), Some(peak), Some(high)] => Ok(Some(Weights::Triangular { low, peak, high })),
            [None, None, None, None] => Ok(None),
            _ => Err(Failure::refused("Name the weights: --weight, or --low and --high, or --low, --peak and --high.")),
        }
    }
}

//! `pathlens sequential`

use clap::Args;
use pathlens::document::{Panel, TradeOffMode};
use pathlens::graph::Decimal;
use pathlens::query::sequential::answer_within;
use pathlens::text::group_thousands;
use serde::Serialize;

use crate::failure::Outcome;
use crate::flags::{BudgetFlag, EndListFlags, TradeOffFlags, at_least_one};
use crate::json::{self, JsonPath, Report};
use crate::messages::{print_no_path_among, print_warnings};
use crate::path_formatter::PathFormatter;
use crate::picture::FileFlags;
use crate::terminal::Heading::{Left, Right};
use crate::terminal::{self, Out};

#[derive(Args)]
pub struct Sequential {
    #[command(flatten)]
    end_flags: EndListFlags,
    #[command(flatten)]
    trade_off: TradeOffFlags,
    /// List up to this many of the tied optimal paths
    #[arg(long, value_name = "N", value_parser = at_least_one)]
    ties: Option<usize>,
    #[command(flatten)]
    budget: BudgetFlag,
    #[command(flatten)]
    file_flags: FileFlags,
}

#[derive(Serialize)]
struct Fields<'a> {
    walks: Option<&'a str>,
    stages: Vec<Stage<'a>>,
    path: Option<JsonPath<'a>>,
    #[serde(flatten)]
    ties: Option<Ties<'a>>,
    complete: bool,
}

#[derive(Serialize)]
struct Stage<'a> {
    value: Decimal,
    walks: Option<&'a str>,
}

#[derive(Serialize)]
struct Ties<'a> {
    ties: Vec<JsonPath<'a>>,
    more_ties: bool,
}

impl Sequential {
    pub fn run(self, out: &mut Out) -> Outcome {
        let opened = self.file_flags.open()?;
        let saved =
            opened.saved_settings(self.end_flags.is_given() && self.trade_off.is_given(), "--from, --to and --by")?;
        let graph = opened.graph.clone();
        let criteria = self.trade_off.criteria(saved, TradeOffMode::Sequential)?;
        let (ends, end_groups) = self.end_flags.ends(&graph, saved)?;
        let asked = self.trade_off.settings(&graph, saved, TradeOffMode::Sequential, criteria, end_groups)?;
        let other_ends = asked.other_ends(ends);
        let mut question = asked.sequential_question(ends);
        question.ties = self.ties.unwrap_or(0);
        let answer = print_warnings(answer_within(&graph, &question, &other_ends, self.budget.limit(), &mut |_| ()))?;
        opened.draw(Panel::TradeOffs, |settings| {
            settings.set_ends(Some(ends));
            settings.trade_offs = asked;
        })?;
        if self.file_flags.input.json {
            let found = answer.finding.as_ref().ok();
            let stages = found.iter().flat_map(|found| &found.stages);
            let fields = Fields {
                walks: found.map_or(Some("0"), |found| found.walks.as_deref()),
                stages: stages.map(|stage| Stage { value: stage.value, walks: stage.walks.as_deref() }).collect(),
                path: found.map(|found| JsonPath(&graph, &found.path)),
                ties: self.ties.map(|_| Ties {
                    ties: found.iter().flat_map(|found| &found.ties).map(|path| JsonPath(&graph, path)).collect(),
                    more_ties: found.is_some_and(|found| found.more_ties),
                }),
                complete: found.is_none_or(|found| !found.ties_cut_short),
            };
            return Ok(json::print(out, &Report::new(&answer, fields))?);
        }
        let found = match answer.finding {
            Ok(found) => found,
            Err(reason) => return Ok(print_no_path_among(out, &graph, ends, &other_ends, reason)?),
        };
        let formatter = PathFormatter::new(&graph);
        terminal::line(out, format_args!("Path: {}", formatter.line(&found.path)))?;
        let walks = |count: &Option<String>| count.as_ref().map_or("not counted".to_owned(), group_thousands);
        let start = ["at the start".to_owned(), String::new(), walks(&found.walks)];
        let stages = question.criteria.iter().zip(&found.stages);
        let rows =
            stages.map(|(criterion, stage)| [criterion.to_string(), stage.value.to_string(), walks(&stage.walks)]);
        terminal::table(out, [Left("stage"), Right("value"), Right("walks")], std::iter::once(start).chain(rows))?;
        if self.ties.is_some() {
            let rows = (1..).zip(&found.ties).map(|(rank, path)| [format!("{rank}"), formatter.line(path)]);
            terminal::table(out, [Right("tie"), Left("path")], rows)?;
            if found.more_ties {
                terminal::line(out, if found.ties_cut_short { "More paths may tie." } else { "More paths tie." })?;
            }
        }
        Ok(())
    }
}

//! `pathlens deviant`

use clap::Args;
use pathlens::document::{self, Panel};
use pathlens::graph::Decimal;
use pathlens::query::deviant::{Method, answer_within};
use pathlens::text::group_thousands;
use serde::Serialize;

use crate::failure::Outcome;
use crate::flags::{BudgetFlag, EndFlags, column_or_saved, one_of};
use crate::json::{self, JsonPath, Report};
use crate::messages::{print_no_path, print_warnings};
use crate::path_formatter::PathFormatter;
use crate::picture::FileFlags;
use crate::terminal::{self, Out};

const METHODS: &[(&str, Method)] = &[
    ("auto", Method::Auto),
    ("integers", Method::Integers),
    ("ranks", Method::Ranks),
    ("binary", Method::Binary),
    ("quadrants", Method::Quadrants),
    ("staircase", Method::Staircase),
];

#[derive(Args)]
pub struct Deviant {
    #[command(flatten)]
    end_flags: EndFlags,
    /// The edge column
    #[arg(long, value_name = "COLUMN")]
    weight: Option<String>,
    /// How to search the table of windows; all give the same answer [default: auto]
    #[arg(long, value_parser = one_of(METHODS))]
    method: Option<Method>,
    #[command(flatten)]
    budget: BudgetFlag,
    #[command(flatten)]
    file_flags: FileFlags,
}

#[derive(Serialize)]
struct Fields<'a> {
    deviation: Option<Decimal>,
    low: Option<Decimal>,
    high: Option<Decimal>,
    path: Option<JsonPath<'a>>,
    /// This field is absent for `auto`, and null when there is no path.
    #[serde(skip_serializing_if = "Option::is_none")]
    tests: Option<Option<u64>>,
    complete: bool,
    approximate: bool,
}

impl Deviant {
    pub fn run(self, out: &mut Out) -> Outcome {
        let opened = self.file_flags.open()?;
        let has_all_flags = self.end_flags.is_given() && self.weight.is_some();
        let saved = opened.saved_settings(has_all_flags, "--from, --to and --weight")?;
        let graph = opened.graph.clone();
        let ends = self.end_flags.ends(&graph, saved)?;
        let asked = self.settings(saved.map(|saved| &saved.deviant))?;
        let question = asked.question(ends);
        let answer = print_warnings(answer_within(&graph, &question, self.budget.limit(), &mut |_| ()))?;
        opened.draw(Panel::Deviant, |settings| {
            settings.set_ends(Some(ends));
            settings.deviant = document::Deviant { method: Method::Auto, ..asked };
        })?;
        if self.file_flags.input.json {
            let found = answer.finding.as_ref().ok();
            let fields = Fields {
                deviation: found.map(|found| found.deviation),
                low: found.map(|found| found.low),
                high: found.map(|found| found.high),
                path: found.map(|found| JsonPath(&graph, &found.path)),
                tests: (question.method != Method::Auto).then(|| found?.tests),
                complete: found.is_none_or(|found| found.complete),
                approximate: found.is_some_and(|found| found.approximate),
            };
            return Ok(json::print(out, &Report::new(&answer, fields))?);
        }
        let found = match answer.finding {
            Ok(found) => found,
            Err(reason) => return Ok(print_no_path(out, &graph, ends, reason)?),
        };
        let deviation = found.deviation;
        let weight = &question.weight;
        let low = found.low;
        let high = found.high;
        terminal::line(out, format_args!("Deviation: {deviation} ({weight} from {low} to {high})"))?;
        if found.approximate {
            terminal::line(out, "Incomplete: the search reached its limit, and a less deviant path may exist.")?;
        }
        if let Some(tests) = found.tests {
            let limit = if found.complete { "" } else { ", when the method reached its limit and auto took over" };
            terminal::line(out, format_args!("Windows tested: {}{limit}", group_thousands(tests)))?;
        }
        Ok(PathFormatter::new(&graph).legs(out, &found.path, weight)?)
    }

    fn settings(&self, saved: Option<&document::Deviant>) -> Outcome<document::Deviant> {
        Ok(document::Deviant {
            weight: column_or_saved(self.weight.as_ref(), saved.map(|saved| &saved.weight), "--weight")?,
            method: self.method.or(saved.map(|saved| saved.method)).unwrap_or_default(),
        })
    }
}

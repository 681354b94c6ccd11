//! The command line is a thin layer over the library. It is for batch work and for checking answers.

mod commands;
mod failure;
mod flags;
mod import;
mod input;
mod json;
mod messages;
mod path_formatter;
mod picture;
mod saved;
mod terminal;

use std::io::{self, BufWriter, ErrorKind, Write};
use std::process::ExitCode;

use clap::Parser;

use commands::Command;
use failure::Failure;

/// Path questions beyond "shortest" on weighted graphs, answered in exact decimals.
#[derive(Parser)]
#[command(name = "pathlens", version, after_help = EXAMPLES)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

const EXAMPLES: &str = "Examples:
  pathlens info flights.csv
  pathlens pareto flights.csv --from BOS --to SAN --by sum:fare --by widest:baggage
  pathlens tolerance pipes.graphml --from Plant --to Town --weight capacity --json";

fn main() -> ExitCode {
    let command = Arguments::parse().command;
    let mut out = BufWriter::with_capacity(1 << 16, io::stdout().lock());
    match command.run(&mut out).and_then(|()| Ok(out.flush()?)) {
        Ok(()) => ExitCode::SUCCESS,
        // A program such as `head` closes the pipe when it has read enough. That is not an error.
        Err(Failure::Output(error)) if error.kind() == ErrorKind::BrokenPipe => ExitCode::SUCCESS,
        Err(Failure::Output(error)) => {
            terminal::print_diagnostic("error", format_args!("The output could not be written: {error}."));
            ExitCode::FAILURE
        }
        Err(Failure::Refused { cause, hints }) => {
            terminal::print_diagnostic("error", cause);
            hints.iter().for_each(|hint| terminal::print_diagnostic("  try", hint));
            ExitCode::from(2)
        }
    }
}

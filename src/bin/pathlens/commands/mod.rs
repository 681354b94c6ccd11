//! One file for each command: its flags, its table and its JSON.

mod convert;
mod generate;
mod info;

use clap::Subcommand;

use crate::failure::Outcome;
use crate::terminal::Out;

#[derive(Subcommand)]
pub enum Command {
    /// Count a graph's vertices and edges, and sum up its columns
    Info(info::Info),
    /// Write a graph in another format, or as a picture
    Convert(convert::Convert),
    /// Write a seeded random graph, grid or tree
    Generate(generate::Generate),
}

impl Command {
    pub fn run(self, out: &mut Out) -> Outcome {
        match self {
            Self::Info(command) => command.run(out),
            Self::Convert(command) => command.run(out),
            Self::Generate(command) => command.run(out),
        }
    }
}

//! Each command has one file, which holds its flags, its table and its JSON.

mod convert;
mod deviant;
mod generate;
mod info;
mod median;
mod near;
mod pareto;
mod sequential;
mod tolerance;

use clap::Subcommand;

use crate::failure::Outcome;
use crate::terminal::Out;

#[derive(Subcommand)]
pub enum Command {
    /// Count a graph's vertices and edges, and sum up its columns
    Info(info::Info),
    /// Write a graph in another format, or as a picture
    Convert(convert::Convert),
    /// Find the path whose heaviest and lightest edges are closest
    Deviant(deviant::Deviant),
    /// Keep the best paths by one criterion, among them the best by the next, and so on
    Sequential(sequential::Sequential),
    /// List every trade-off between two to four criteria that no other path beats
    Pareto(pareto::Pareto),
    /// Find how far each weight may move before the best path changes
    Tolerance(tolerance::Tolerance),
    /// List the nearly shortest paths, with plain, interval or triangular weights
    Near(near::Near),
    /// Find the paths of a tree that lie closest to the demand at its vertices
    Median(median::Median),
    /// Write a seeded random graph, grid or tree
    Generate(generate::Generate),
}

impl Command {
    pub fn run(self, out: &mut Out) -> Outcome {
        match self {
            Self::Info(command) => command.run(out),
            Self::Convert(command) => command.run(out),
            Self::Deviant(command) => command.run(out),
            Self::Sequential(command) => command.run(out),
            Self::Pareto(command) => command.run(out),
            Self::Tolerance(command) => command.run(out),
            Self::Near(command) => command.run(out),
            Self::Median(command) => command.run(out),
            Self::Generate(command) => command.run(out),
        }
    }
}

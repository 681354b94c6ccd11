//! `pathlens generate`

use clap::{Args, Subcommand};
use pathlens::graph::generate::{RandomColumn, Recipe, Shape};

use super::convert::{self, Format, PictureFlags, formats};
use crate::failure::{Failure, Outcome};
use crate::flags::one_of;
use crate::input::Loaded;
use crate::terminal::Out;

#[derive(Args)]
pub struct Generate {
    #[command(subcommand)]
    kind: Kind,
    /// An edge column of whole numbers; may be repeated
    #[arg(long, global = true, value_name = "NAME=LOW..HIGH", default_value = "weight=1..100", value_parser = parse_column)]
    column: Vec<RandomColumn>,
    /// A vertex column of whole numbers; may be repeated
    #[arg(long, global = true, value_name = "NAME=LOW..HIGH", value_parser = parse_column)]
    vertex_column: Vec<RandomColumn>,
    /// The same seed gives the same graph
    #[arg(long, global = true, default_value_t = 1)]
    seed: u64,
    /// The format to write on standard output
    #[arg(long, global = true, value_name = "FORMAT", default_value = "csv", value_parser = one_of(&formats()))]
    to: Format,
}

#[derive(Subcommand)]
enum Kind {
    /// Distinct random pairs, with no loops
    Random {
        /// How many vertices
        vertices: u32,
        /// How many edges
        edges: u32,
        /// Make the edges one-way
        #[arg(long)]
        directed: bool,
    },
    /// A rectangular grid
    Grid {
        /// How many vertices down
        rows: u32,
        /// How many vertices across
        columns: u32,
    },
    /// A tree in which each vertex hangs from a random earlier one
    Tree {
        /// How many vertices
        vertices: u32,
    },
}

impl Generate {
    pub fn run(self, out: &mut Out) -> Outcome {
        let (title, shape) = match self.kind {
            Kind::Random { vertices, edges, directed } => {
                ("Random graph", Shape::Random { vertices, edges, one_way: directed })
            }
            Kind::Grid { rows, columns } => ("Grid", Shape::Grid { rows, columns }),
            Kind::Tree { vertices } => ("Random tree", Shape::Tree { vertices }),
        };
        let recipe = Recipe { shape, edge_columns: self.column, vertex_columns: self.vertex_column, seed: self.seed };
        let graph = recipe.generate().map_err(|error| Failure::refused(format!("No graph was made: {error}.")))?;
        convert::write(out, Loaded::Graph(graph), title, self.to, &PictureFlags::default())
    }
}

fn parse_column(text: &str) -> Result<RandomColumn, &'static str> {
    let parse = || {
        let (name, range) = text.rsplit_once('=').filter(|(name, _)| !name.is_empty())?;
        let (low, high) = range.split_once("..")?;
        Some(RandomColumn::new(name, low.parse().ok()?, high.parse().ok()?))
    };
    parse().ok_or("write a name and two whole numbers, such as fare=100..900")
}

//! Times one reading of a file that is already in memory. It uses only what the first release had, so that
//! `scripts/bench` can build it against that commit too.
//!
//! ```text
//! pathlens-reading FILE
//! ```

use std::hash::{DefaultHasher, Hash, Hasher};

use cpu_time::ProcessTime;
use pathlens::formats::{self, Options, Source};
use pathlens::graph::Graph;
use serde_json::json;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let file = std::env::args().nth(1).ok_or("Run scripts/bench.")?;
    let sources = [Source::new(&file, std::fs::read(&file)?)];
    // A second reading would be spared the cost of fresh memory, which a user's is not.
    let start = ProcessTime::now();
    let graph = formats::read(&sources, &Options::default())?.graph;
    let ms = start.elapsed().as_secs_f64() * 1000.0;
    let answer = json!({ "vertices": graph.vertex_count(), "edges": graph.edges().len(), "digest": digest(&graph) });
    println!("{}", json!([{ "ms": ms, "answer": answer }]));
    Ok(())
}

/// A hash of every id, edge, heading and cell, in order.
fn digest(graph: &Graph) -> u64 {
    let hasher = &mut DefaultHasher::new();
    (0..graph.vertex_count() as u32).for_each(|vertex| graph.id(vertex).hash(hasher));
    graph.edges().iter().for_each(|edge| (edge.from, edge.to, edge.one_way).hash(hasher));
    let tables = [(graph.vertex_columns(), graph.vertex_count()), (graph.edge_columns(), graph.edges().len())];
    for (columns, rows) in tables {
        for column in columns {
            (column.name(), column.unit(), column.numbers().is_some()).hash(hasher);
            (0..rows).for_each(|row| column.cell(row).hash(hasher));
        }
    }
    hasher.finish()
}

//! The native half of `scripts/bench`: it writes the inputs, and times Pathlens and the Rust peers on them.
//!
//! ```text
//! pathlens-bench write FILE WEIGHTS SHAPE SIZE...
//! pathlens-bench shuffle FILE (numbers | places) SIDE
//! pathlens-bench WORK FILE FROM TO [FROM TO]...
//! pathlens-bench export FOLDER WORK FILE FROM TO
//! ```
//!
//! A work prints a JSON list with the median time and the answer for each pair of ends.

mod clock;
mod inputs;
mod peers;
mod work;

use std::path::Path;
use std::sync::Arc;

use pathlens::graph::Graph;
use pathlens::query::{Ends, find_vertex};
use serde_json::Value;

type Fallible<T> = Result<T, Box<dyn std::error::Error>>;

fn main() -> Fallible<()> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let results = match &arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["write", file, weights, shape, sizes @ ..] => {
            let sizes: Result<Vec<u32>, _> = sizes.iter().map(|size| size.parse()).collect();
            return inputs::write(Path::new(file), weights, shape, &sizes?);
        }
        ["shuffle", file, ids, side] => return inputs::write_shuffled(Path::new(file), ids, side.parse()?),
        ["export", folder, work, file, ends @ ..] => {
            let (graph, pairs) = load(file, ends)?;
            vec![work::export(Path::new(folder), work, &graph, pairs[0])?]
        }
        [work, file, ends @ ..] => {
            let (graph, pairs) = load(file, ends)?;
            match *work {
                "yen" => peers::yen(&graph, &pairs),
                "threshold-loop" => peers::threshold_loop(&graph, &pairs),
                _ => pairs.iter().map(|&ends| work::time(work, &graph, ends)).collect::<Fallible<_>>()?,
            }
        }
        _ => return Err("Run this through scripts/bench.".into()),
    };
    println!("{}", Value::from(results));
    Ok(())
}

fn load(file: &str, names: &[&str]) -> Fallible<(Arc<Graph>, Vec<Ends>)> {
    let graph = inputs::read(Path::new(file))?;
    let ends = |pair: &[&str]| Ok(Ends { from: find_vertex(&graph, pair[0])?, to: find_vertex(&graph, pair[1])? });
    let pairs = names.chunks_exact(2).map(ends).collect::<Fallible<_>>()?;
    Ok((Arc::new(graph), pairs))
}

//! Times a first question about New York through the public `answer` functions. It uses only what the first release
//! had, so that `scripts/bench` can build it against that commit too.
//!
//! ```text
//! pathlens-first-question (paths | front) DISTANCES TIMES FROM TO [FROM TO]...
//! ```

mod clock;
mod roads;

use pathlens::query::{near, pareto};
use serde_json::{Value, json};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [work, distances, times, ends @ ..] = &arguments[..] else { return Err("Run scripts/bench.".into()) };
    let graph = roads::read(distances, times)?;
    let mut results = vec![];
    for ends in roads::pairs(ends)? {
        let (ms, answer) = if work == "paths" {
            let question = roads::thousand_paths(ends);
            let (ms, answer) = clock::median(|| (), |()| near::answer(&graph, &question, &mut |_| {}));
            (ms, roads::paths_summary(&answer?.finding?))
        } else {
            let question = roads::two_sums(ends);
            let (ms, answer) = clock::median(|| (), |()| pareto::answer(&graph, &question, &mut |_| {}));
            let found = answer?.finding?;
            (ms, roads::front_summary(found.front.iter().map(|point| &point.values[..]), found.complete))
        };
        results.push(json!({ "ms": ms, "answer": answer }));
    }
    println!("{}", Value::from(results));
    Ok(())
}

//! The median of repeated runs.

use std::hint::black_box;

use cpu_time::ProcessTime;

/// Work is repeated until it has taken this long, or run this many times.
const ENOUGH_MS: f64 = 1000.0;
const ENOUGH_RUNS: usize = 11;

/// The median processor time of `run` in milliseconds, and its last result. `prepare` is not timed.
pub fn median<State, Output>(
    mut prepare: impl FnMut() -> State,
    mut run: impl FnMut(&mut State) -> Output,
) -> (f64, Output) {
    let mut times = vec![];
    loop {
        let mut state = prepare();
        let start = ProcessTime::now();
        let output = black_box(run(black_box(&mut state)));
        times.push(start.elapsed().as_secs_f64() * 1000.0);
        if times.len() == ENOUGH_RUNS || times.iter().sum::<f64>() > ENOUGH_MS {
            times.sort_by(f64::total_cmp);
            return (times[(times.len() - 1) / 2].midpoint(times[times.len() / 2]), output);
        }
    }
}

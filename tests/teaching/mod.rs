//! Steps, lessons, exercises and experiments.

mod deviant_tolerance_traces;
mod exercises;
mod experiments;
mod lessons;
mod median_trace;
mod near_trace;
mod step_pictures;
mod step_turns;
mod trade_off_traces;
mod translation;

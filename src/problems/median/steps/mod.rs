//! The centroid decomposition, its savings and its sweeps, told step by step.

mod narrator;
mod script;
mod state;

use crate::graph::Graph;
use crate::problems::teaching::steps::{Recorder, Trace};
use crate::query::median::{Question, Setup};
use crate::query::{Answer, QueryError};
use crate::solve::Observer;
use crate::solve::median::Event;
use crate::text::t;
use script::{LEGEND, PHASES, PSEUDOCODE};
use state::RunState;

pub fn record(graph: &Graph, question: &Question) -> Result<Answer<Trace>, QueryError> {
    let setup = Setup::new(graph, question, None)?;
    let recorder = Recorder::new(t!("Median path"), &PSEUDOCODE, &PHASES, &LEGEND);
    let mut narrator = Narrator { recorder, state: RunState::new(graph, question, &setup) };
    let (paths, _) = setup.list(question.top, &mut narrator, &mut |_| {})?;
    let trace = narrator.recorder.finish(narrator.state.answer(&paths));
    Ok(setup.scope.conclude(Ok(trace)))
}

struct Narrator<'a> {
    recorder: Recorder,
    state: RunState<'a>,
}

impl Observer<Event> for Narrator<'_> {
    fn see(&mut self, event: impl FnOnce() -> Event) {
        if !self.recorder.trace.cut {
            self.tell(event());
        }
    }
}

impl Narrator<'_> {
    fn tell(&mut self, event: Event) {
        let Self { recorder, state } = self;
        match event {
            Event::Singles(choice) => {
                state.best = Some(choice);
                recorder.record(|| state.opening());
            }
            Event::Split(split) => {
                if state.is_cut_in_two() {
                    recorder.record(|| state.recursion());
                }
                state.enter(split);
                if state.is_cut_in_two() {
                    // The opening step names the first centroid, which is known only now.
                    if let [opening] = &mut recorder.trace.steps[..] {
                        *opening = state.opening();
                    }
                    recorder.record(|| state.centroid());
                    recorder.record(|| state.demands());
                    recorder.record(|| state.savings());
                }
            }
            Event::Sorted(useful) if state.is_cut_in_two() => recorder.record(|| state.sorted(useful)),
            Event::Sorted(useful) if useful.sides[0].is_empty() => recorder.record(|| state.one_edge(false)),
            Event::Sorted(_) => {}
            Event::Paired { arm, partner, fitting, choice, admitted } if state.is_cut_in_two() => {
                recorder.record(|| state.pair([arm, partner], fitting, choice, admitted));
            }
            Event::Paired { admitted, .. } => recorder.record(|| state.one_edge(admitted)),
            Event::RunnerUp(choice) => recorder.record(|| state.runner_up(choice)),
        }
    }
}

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
use script::{LEGEND, PHASES, PSEUDOCODE};
use state::RunState;

pub fn record(graph: &Graph, question: &Question) -> Result<Answer<Trace>, QueryError> {
    let setup = Setup::new(graph, question, None)?;
    let recorder = Recorder::new("Median path", &PSEUDOCODE, &PHASES, &LEGEND);
    let mut narrator = Narrator { recorder, scene: RunState::new(graph, question, &setup) };
    let (paths, _) = setup.list(question.top, &mut narrator, &mut |_| {})?;
    let trace = narrator.recorder.finish(narrator.scene.answer(&paths));
    Ok(setup.scope.conclude(Ok(trace)))
}

struct Narrator<'a> {
    recorder: Recorder,
    scene: RunState<'a>,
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
        let Self { recorder, scene } = self;
        match event {
            Event::Singles(choice) => {
                scene.best = Some(choice);
                recorder.record(|| scene.opening());
            }
            Event::Split(split) => {
                if scene.is_cut_in_two() {
                    recorder.record(|| scene.recursion());
                }
                scene.enter(split);
                if let ([opening], true) = (&mut recorder.trace.steps[..], scene.is_cut_in_two()) {
                    *opening = scene.opening();
                }
                if scene.is_cut_in_two() {
                    recorder.record(|| scene.centroid());
                    recorder.record(|| scene.demands());
                    recorder.record(|| scene.savings());
                }
            }
            Event::Sorted(useful) if scene.is_cut_in_two() => recorder.record(|| scene.sorted(useful)),
            Event::Sorted(useful) if useful.sides[0].is_empty() => recorder.record(|| scene.one_edge(false)),
            Event::Sorted(_) => {}
            Event::Paired { arm, partner, fitting, choice, admitted } if scene.is_cut_in_two() => {
                recorder.record(|| scene.pair([arm, partner], fitting, choice, admitted));
            }
            Event::Paired { admitted, .. } => recorder.record(|| scene.one_edge(admitted)),
            Event::RunnerUp(choice) => recorder.record(|| scene.runner_up(choice)),
        }
    }
}

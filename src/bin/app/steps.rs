//! Step-through: a player for the recorded run of the panel's question.

use std::sync::Arc;

use leptos::prelude::*;
use pathlens::graph::Graph;
use pathlens::layout::{Item, Role};
use pathlens::query::Question;
use pathlens::teach::trace::{Figure, Step, Trace};

use crate::browser::{Delay, comes_from, focus_soon};
use crate::charts::layers::LayerFigure;
use crate::charts::windows::WindowTable;
use crate::charts::{Chart, Picture, staircase};
use crate::controls::{Range, block, button, choose, dynamic, live_text, sign_button, slider};
use crate::scene::Scene;
use crate::state::app;
use crate::workers::errand::Errand;
use crate::workers::{Halt, dispatch};

/// Milliseconds a step.
const SPEEDS: [(u64, &str); 4] = [(3_000, "½×"), (1_500, "1×"), (600, "2½×"), (150, "10×")];
const KEYS: [(Role, &str); 6] = [
    (Role::Active, "Looking at"),
    (Role::Path, "Path"),
    (Role::Critical, "Decisive"),
    (Role::Tree, "Tree"),
    (Role::Candidate, "In play"),
    (Role::Dimmed, "Ruled out"),
];

struct Run {
    graph: Arc<Graph>,
    question: Question,
    trace: Trace,
}

#[derive(Clone, Copy)]
struct Player {
    run: RwSignal<Option<Arc<Run>>>,
    is_playing: RwSignal<bool>,
    speed: RwSignal<u64>,
}

impl Player {
    fn last(self) -> usize {
        self.run.read().as_ref().map_or(0, |run| run.trace.steps.len().saturating_sub(1))
    }

    fn index(self) -> usize {
        app().step.get().unwrap_or_default().min(self.last())
    }

    fn with<T>(self, read: impl FnOnce(&Run, &Step) -> T) -> Option<T> {
        let run = self.run.get()?;
        Some(read(&run, run.trace.steps.get(self.index())?))
    }

    fn go_to(self, index: usize) {
        self.is_playing.set(false);
        app().step.set(Some(index.min(untrack(|| self.last()))));
    }

    fn step_by(self, steps: isize) {
        self.go_to(untrack(|| self.index()).saturating_add_signed(steps));
    }

    fn next_phase(self) {
        let phase_end = |run: &Run, step: &Step| {
            run.trace.steps.iter().skip(self.index()).position(|later| later.phase != step.phase)
        };
        self.go_to(untrack(|| self.with(phase_end).flatten().map_or(usize::MAX, |ahead| self.index() + ahead)));
    }

    fn play_or_pause(self) {
        if untrack(|| self.index() == self.last()) {
            self.go_to(0);
        }
        *self.is_playing.write() ^= true;
    }

    fn record(self, question: Memo<Option<Question>>) {
        Effect::new(move || {
            let (graph, Some(asked)) = (app().graph.get(), question.get()) else { return app().step.set(None) };
            dispatch(Errand::Trace(graph.clone(), Box::new(asked.clone())), vec![], move |reply| {
                match reply.unwrap_or_else(|halt: Halt| Err(halt.to_string())) {
                    Ok(trace) => _ = self.run.try_set(Some(Arc::new(Run { graph, question: asked, trace }))),
                    Err(_) if self.run.is_disposed() => {}
                    Err(reason) => {
                        app().step.set(None);
                        app().warn(reason);
                    }
                }
            });
        });
    }

    fn listen_to_keys(self) {
        let listener = window_event_listener(leptos::ev::keydown, move |event| {
            let is_claimed = comes_from(&event, "input, select, textarea, dialog")
                || (event.key() == " " && comes_from(&event, "button, summary"));
            match event.key().as_str() {
                _ if is_claimed || event.ctrl_key() || event.meta_key() || event.alt_key() => return,
                " " => self.play_or_pause(),
                "ArrowRight" | "PageDown" => self.step_by(1),
                "ArrowLeft" | "PageUp" => self.step_by(-1),
                "ArrowDown" => self.next_phase(),
                "ArrowUp" | "Home" => self.go_to(0),
                "End" => self.go_to(usize::MAX),
                _ => return,
            }
            event.prevent_default();
        });
        on_cleanup(|| listener.remove());
    }
}

fn scene(step: &Step) -> Arc<Scene> {
    let highlights = step.highlights.clone();
    let on_an_edge = |role| {
        highlights.other_edges == role
            || highlights.marks.iter().any(|mark| matches!(mark.0, Item::Edge(_)) && mark.1 == role)
    };
    let legend =
        KEYS.iter().filter(|key| on_an_edge(key.0)).map(|&(role, meaning)| (role, meaning.to_owned())).collect();
    Arc::new(Scene { legend, highlights, ..app().scene.read().bare() })
}

fn figure(Run { graph, question, trace }: &Run, step: &Step) -> Option<Picture> {
    match (&step.figure, question) {
        (&Figure::Windows { tested, best }, _) => {
            let tested = trace.cells.get(..tested)?;
            let feasible: Vec<_> = tested.iter().filter(|cell| cell.2).map(|cell| (cell.0, cell.1)).collect();
            let current = tested.last().map(|cell| (cell.0, cell.1));
            Some(WindowTable { weights: &trace.weights, feasible: &feasible, tested, best, current }.picture())
        }
        (Figure::Layers { alive, labels, layer }, _) => {
            let (ends, layers) = trace.layers.as_ref()?;
            Some(
                LayerFigure { graph, ends: *ends, layers, alive, labels, active_layer: *layer, lit_edge: None }
                    .picture(),
            )
        }
        (Figure::Front(points), Question::Pareto(question)) if !points.is_empty() => {
            let class = |key: u32| if key as usize + 1 == points.len() { "chosen" } else { "" }.to_owned();
            Some(staircase::picture(points, &crate::panels::axes(graph, &question.criteria), &class))
        }
        _ => None,
    }
}

fn controls(player: Player) -> AnyView {
    let range = move || Range {
        min: 0,
        max: player.last() as i64,
        value: player.index() as i64,
        spoken: format!("step {}", player.index() + 1),
    };
    let play = dynamic(move || {
        vec![button("primary play", if player.is_playing.get() { "Pause" } else { "Play" }, move || {
            player.play_or_pause()
        })]
    });
    block(
        "",
        vec![
            block(
                "line",
                vec![
                    button("", "Back", move || player.step_by(-1)),
                    play,
                    button("", "Next", move || player.step_by(1)),
                    button("", "Next phase", move || player.next_phase()),
                    choose("Speed", &SPEEDS, move || player.speed.get(), move |speed| player.speed.set(speed)),
                ],
            ),
            block("line", vec![slider("Step", range, move |index| player.go_to(index as usize))]),
        ],
    )
}

pub fn view(question: Memo<Option<Question>>) -> AnyView {
    let player =
        Player { run: RwSignal::new(None), is_playing: RwSignal::new(false), speed: RwSignal::new(SPEEDS[1].0) };
    player.record(question);
    player.listen_to_keys();
    let tick = Delay::new();
    Effect::new(move || match (player.is_playing.get(), player.index()) {
        (true, index) if index < player.last() => tick.run(player.speed.get(), move || app().step.set(Some(index + 1))),
        (true, _) if player.run.read().is_some() => player.is_playing.set(false),
        _ => tick.cancel(),
    });
    Effect::new(move || app().lens.set(player.with(|_, step| scene(step))));
    on_cleanup(|| app().lens.set(None));
    let text = move |read: fn(&Run, &Step) -> String| move || player.with(read).unwrap_or_default();
    let place = move || {
        player
            .with(|run, step| {
                format!("Step {} of {} · {}", player.index() + 1, player.last() + 1, run.trace.phases[step.phase])
            })
            .unwrap_or_default()
    };
    let code = dynamic(move || {
        let line = |(index, text): (usize, &String), current: usize| {
            view! { <li aria-current=(index == current).then_some("step")>{text.clone()}</li> }.into_any()
        };
        player
            .with(|run, step| run.trace.pseudocode.iter().enumerate().map(|entry| line(entry, step.line)).collect())
            .unwrap_or_default()
    });
    let data = dynamic(move || {
        let entry = |(name, value): &(String, String)| {
            view! { <div><dt>{name.clone()}</dt><dd>{value.clone()}</dd></div> }.into_any()
        };
        player.with(|_, step| step.data.iter().map(entry).collect()).unwrap_or_default()
    });
    let close = || {
        app().step.set(None);
        focus_soon("button.watch");
    };
    let cut = |run: &Run, _: &Step| {
        if run.trace.cut {
            "This run is too long to record whole. It is cut here, and the last step jumps to the answer."
        } else {
            ""
        }
        .to_owned()
    };
    view! {
        <div class="player" role="group" aria-label="Step-through" tabindex="-1">
            {block("heading", vec![live_text("lead", text(|run, _| run.trace.title.clone())), sign_button("×", "Close the step-through", close)])}
            {controls(player)}
            {live_text("hint", place)}
            <p id="step" aria-live="polite">{text(|_, step| step.sentence.clone())}</p>
            {live_text("caveat", text(cut))}
            <ol class="code" aria-label="Pseudocode">{code}</ol>
            <dl class="data">{data}</dl>
            {Chart::new(|| "So far".into(), move || player.with(figure).flatten()).view()}
        </div>
    }
    .into_any()
}

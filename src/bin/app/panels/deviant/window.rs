//! A window of weights that the user drags, to see when the start and the end connect.

use leptos::prelude::*;
use pathlens::graph::Decimal;
use pathlens::layout::{Role, Scale};
use pathlens::query::Question;

use super::{dim_outside, question};
use crate::charts::{Chart, Drag, windows};
use crate::controls::{button, live_text, number_field, shown_if};
use crate::panels::parts::{line, solved, word};
use crate::scene::Scene;
use crate::words::{amount, count};
use crate::workers::{Asked, ask};

#[derive(Clone, Copy)]
pub struct Window {
    /// The user's own window, in place of the best.
    pub tried: RwSignal<Option<[Decimal; 2]>>,
    asked: Asked,
    probe: Asked,
}

impl Window {
    pub fn new(asked: Asked) -> Self {
        let tried = RwSignal::new(None);
        Effect::new(move || {
            asked.question.track();
            tried.set(None);
        });
        let probe = ask(move || {
            question().zip(tried.get()).map(|(asked, window)| Question::Probe {
                ends: asked.ends,
                weight: asked.weight,
                window,
            })
        });
        Self { tried, asked, probe }
    }

    fn shown(self) -> Option<[Decimal; 2]> {
        solved!(let (_, _, found) = self.asked, Deviant);
        Some(self.tried.get().unwrap_or([found.low, found.high]))
    }

    /// Fills `scene`, unless no window is being tried.
    pub fn highlight(self, scene: &mut Scene) -> Option<()> {
        solved!(let (graph, Question::Probe { weight, window, .. }, probe) = self.probe, Probe);
        dim_outside(graph, weight, *window, scene);
        scene.highlights.vertices(probe.reached.iter().copied(), Role::Tree);
        if let Some(path) = &probe.path {
            scene.highlights.path(path, Role::Path);
            scene.key(Role::Path, "A path in the window");
        }
        scene.key(Role::Candidate, "Inside the window");
        scene.key(Role::Tree, "Reached from the start");
        Some(())
    }

    /// Whether the tried window connects, and that in words.
    fn verdict(self) -> Option<(bool, String)> {
        solved!(let (graph, Question::Probe { weight, window, ends }, probe) = self.probe, Probe);
        let span = amount(graph, weight, window[1].checked_sub(window[0])?);
        let (from, to) = (graph.name(ends.from), graph.name(ends.to));
        Some(match probe.path {
            Some(_) => (true, format!("Connected: this window, {span} wide, joins {from} to {to}.")),
            None => (
                false,
                format!(
                    "Not connected: {from} reaches {}, but not {to}.",
                    count(probe.reached.len().saturating_sub(1), "vertex")
                ),
            ),
        })
    }

    /// A press near an end of the window moves that end; elsewhere it moves the whole window.
    fn dragger(self, strip: Memo<Option<(Scale, Vec<u32>, i32)>>) -> impl Fn(Drag) + Send + Sync {
        let grip = StoredValue::new(None);
        move |drag: Drag| {
            let (Some((scale, _, places)), Some(window)) = (strip.get_untracked(), untrack(|| self.shown())) else {
                return;
            };
            let Some(value) = Decimal::from_f64(scale.value(drag.at.x), places) else { return };
            if drag.is_start {
                let [low, high] = window.map(|end| (scale.position(end.to_f64()) - drag.at.x).abs());
                grip.set_value(Some((window, value, (low.min(high) < 12.0).then_some(usize::from(high < low)))));
            }
            let Some((mut window, grabbed, end)) = grip.get_value() else { return };
            let shifted =
                |end: Decimal| value.checked_sub(grabbed).and_then(|shift| end.checked_add(shift)).unwrap_or(end);
            match end {
                Some(end) => window[end] = value,
                None => window = window.map(shifted),
            }
            self.tried.set(Some([window[0].min(window[1]), window[0].max(window[1])]));
        }
    }

    pub fn view(self) -> AnyView {
        let strip = Memo::new(move |_| {
            solved!(let (graph, Question::Deviant(question), _) = self.asked, Deviant);
            let numbers = graph.edge_column(&question.weight)?.numbers()?;
            let scale = windows::strip_scale(numbers);
            Some((scale, windows::histogram(numbers, &scale), numbers.scale().min(scale.slider_places() + 1)))
        });
        let picture = move || {
            let (scale, bins, _) = strip.get()?;
            Some(windows::strip(&scale, &bins, self.shown()?, self.verdict().is_none_or(|verdict| verdict.0)))
        };
        let end_field = |name: &str, end: usize| {
            let set = move |value: Option<Decimal>| {
                if let (Some(value), Some(mut window)) = (value, untrack(|| self.shown())) {
                    window[end] = value;
                    self.tried.set(Some(window));
                }
            };
            number_field(name, move || Some(self.shown()?[end]), set)
        };
        let reset = shown_if(
            move || self.tried.read().is_some(),
            move || button("link", "Back to the best", move || self.tried.set(None)),
        );
        let hint = "Drag the window or its ends. Only the edges inside it may be used.";
        Chart::new(|| "Try a window".into(), picture)
            .draggable(self.dragger(strip))
            .followed_by(vec![
                line(vec![word("from"), end_field("Window low", 0), word("to"), end_field("Window high", 1), reset]),
                live_text("hint", move || self.verdict().map_or(hint.to_owned(), |verdict| verdict.1)),
            ])
            .view()
    }
}

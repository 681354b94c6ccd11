//! A window of weights that the user drags, to see when the start and the end connect.

use std::sync::Arc;

use crate::controls::{Chart, Input, link_button, number_field, paragraph, when};
use crate::graph::{Decimal, EdgeId, Graph};
use crate::layout::Scale;
use crate::problems::panel::questions::{Probe, Question as _};
use crate::problems::panel::{Context, Control, Found, Reaction, Slot, line_with};
use crate::query::deviant::Question;
use crate::render::charts::windows;
use crate::render::words::{amount, unit_of};
use crate::render::{Role, Scene};
use crate::text::{rich, t};

/// A graph with more edges is drawn with too little detail to show which edges are in a window.
const MAX_DIMMED: usize = 200_000;

/// The user's own window, in place of the best.
pub const TRIED: Slot<Option<[Decimal; 2]>> = Slot::new("tried-window");
const DRAG_START: Slot<Option<DragStart>> = Slot::new("window-drag-start");

/// The window and the pointer when a drag began.
#[derive(Clone, Copy)]
struct DragStart {
    window: [Decimal; 2],
    grabbed_at: Decimal,
    /// The end that was grabbed, or none for the whole window.
    end: Option<usize>,
}

pub struct Window {
    pub tried: Option<[Decimal; 2]>,
    probe: Option<Arc<Found<Probe>>>,
}

impl Window {
    pub fn new(context: &Context, question: &Question) -> Self {
        let tried = context.memory.recall_about(TRIED, &question.request());
        let probe = tried.map(|window| Probe { ends: question.ends, weight: question.weight.clone(), window });
        Self { tried, probe: context.answers.ask(probe).found }
    }

    /// Fills `scene` and returns true, if a window is being tried.
    pub fn highlight(&self, scene: &mut Scene) -> bool {
        let Some(Found { graph, question, finding, .. }) = self.probe.as_deref() else { return false };
        dim_outside(graph, &question.weight, question.window, scene);
        scene.highlights.vertices(finding.reached.iter().copied(), Role::Tree);
        if let Some(path) = &finding.path {
            scene.highlights.path(path, Role::Path);
            scene.key(Role::Path, t!("A path in the window"));
        }
        scene.key(Role::Candidate, t!("Inside the window"));
        scene.key(Role::Tree, t!("Reached from the start"));
        true
    }

    fn verdict(&self) -> Option<String> {
        let Found { graph, question: Probe { ends, weight, window }, finding, .. } = self.probe.as_deref()?;
        let width = amount(graph, weight, window[1].checked_sub(window[0])?);
        let start = graph.name(ends.from);
        let end = graph.name(ends.to);
        Some(match finding.path {
            Some(_) => t!("Connected: this window, {width} wide, joins {start} to {end}.", width, start, end),
            None => t!(
                "Not connected: {start} reaches {count} vertex, but not {end}."
                    | "Not connected: {start} reaches {count} vertices, but not {end}.",
                count = finding.reached.len().saturating_sub(1),
                start,
                end
            ),
        })
    }

    pub fn chart(&self, Found { graph, question, finding, .. }: &Found<Question>) -> Option<Control> {
        let numbers = graph.edge_column(&question.weight)?.numbers()?;
        let unit = unit_of(graph, &question.weight);
        let scale = windows::strip_scale(numbers, unit);
        let shown = self.tried.unwrap_or([finding.low, finding.high]);
        let places = numbers.scale().min(scale.slider_places() + 1);
        let connects = self.probe.as_ref().is_none_or(|probe| probe.finding.path.is_some());
        let picture = windows::strip(&scale, &windows::histogram(numbers, &scale), shown, connects);
        let end_field = |id: &'static str, name: String, end: usize| {
            number_field(id, name, Some(shown[end]), unit, move |panel: &mut Reaction, value| {
                let mut window = shown;
                if let Some(value) = value {
                    window[end] = value;
                    panel.memory.store(TRIED, Some(window));
                }
            })
        };
        let low = end_field("window-low", t!("Window low"), 0);
        let high = end_field("window-high", t!("Window high"), 1);
        let reset = when(self.tried.is_some(), || {
            link_button("best-window", t!("Back to the best"), |panel: &mut Reaction| panel.memory.store(TRIED, None))
        });
        let hint = || t!("Drag the window or its ends. Only the edges inside it may be used.");
        let under = vec![
            line_with(rich!("from {low} to {high} {unit}", low, high, unit), vec![reset]),
            paragraph("hint", self.verdict().unwrap_or_else(hint)),
        ];
        let chart =
            Chart::draggable(Arc::new(move |panel: &mut Reaction, input| drag(panel, input, &scale, places, shown)));
        Some(chart.followed_by(under).showing("try-window", t!("Try a window"), Some(picture)))
    }
}

/// A press near an end of the window moves that end; elsewhere it moves the whole window.
fn drag(panel: &mut Reaction, input: Input, scale: &Scale, places: i32, shown: [Decimal; 2]) {
    let Input::Drag { at, is_start } = input else { return };
    let Some(value) = Decimal::from_f64(scale.value(at.x), places) else { return };
    if is_start {
        let [low, high] = shown.map(|end| (scale.position(end.to_f64()) - at.x).abs());
        let end = (low.min(high) < 12.0).then_some(usize::from(high < low));
        panel.memory.store(DRAG_START, Some(DragStart { window: shown, grabbed_at: value, end }));
    }
    let Some(DragStart { mut window, grabbed_at, end }) = panel.memory.recall(DRAG_START) else { return };
    let shifted = |end: Decimal| value.checked_sub(grabbed_at).and_then(|shift| end.checked_add(shift)).unwrap_or(end);
    match end {
        Some(end) => window[end] = value,
        None => window = window.map(shifted),
    }
    panel.memory.store(TRIED, Some([window[0].min(window[1]), window[0].max(window[1])]));
}

/// Dims the edges outside a window. Returns `None`, and dims nothing, if the graph is too large for that to show.
pub fn dim_outside(graph: &Graph, column: &str, [low, high]: [Decimal; 2], scene: &mut Scene) -> Option<()> {
    let numbers = graph.edge_column(column)?.numbers().filter(|numbers| numbers.len() <= MAX_DIMMED)?;
    // Comparing a column's own integers keeps this quick on a large graph.
    let units = |end: Decimal, is_low: bool| {
        let rounded = end.units_at(numbers.scale())?;
        let back = Decimal::new(rounded, numbers.scale());
        Some(rounded + if is_low { i128::from(back < end) } else { -i128::from(back > end) })
    };
    let window = units(low, true)?..=units(high, false)?;
    let inside =
        (0..numbers.len()).filter(|&edge| numbers.units(edge).is_some_and(|units| window.contains(&units.into())));
    scene.highlights.other_edges = Role::Dimmed;
    scene.highlights.edges(inside.map(|edge| edge as EdgeId), Role::Candidate);
    Some(())
}

//! The drawing of the graph. It shows a scene, turns gestures and keys into edits, and knows no algorithm.

pub mod actions;
mod cut;
mod frame;
mod gestures;
mod inline;
mod keys;
mod labels;
mod land;
mod layer;
mod menu;
mod merged;
mod overlay;
mod paint;
mod pill;
mod viewport;

use std::sync::{Arc, OnceLock};

use leptos::prelude::*;
use pathlens::graph::EdgeId;
use pathlens::layout::curves::lanes;
use pathlens::layout::{Item, Point, Role};

use crate::state::{Tool, app};
use frame::Frame;
use overlay::Sketch;
use viewport::Viewport;

/// Sorting more edges than this into lanes would stall the page, and fans that dense cannot be seen.
const MAX_FANNED: usize = 20_000;

static CANVAS: OnceLock<Canvas> = OnceLock::new();

pub fn canvas() -> &'static Canvas {
    CANVAS.get().expect("the canvas is on the page from the start")
}

pub struct Canvas {
    pub viewport: Viewport,
    frame: Memo<Arc<Frame>>,
    painting: Memo<paint::Painting>,
    sketch: RwSignal<Option<Sketch>>,
    editing: RwSignal<Option<inline::Editing>>,
    /// Whether the next vertex clicked becomes the end rather than the start.
    pub picks_end: RwSignal<bool>,
    /// While set, it hears clicks in place of the usual choosing of ends.
    pub on_pick: StoredValue<Option<crate::controls::Action<Item>>>,
    pub is_reduced: RwSignal<bool>,
}

impl Canvas {
    fn new() -> Self {
        let viewport = Viewport::new();
        let lanes = Memo::new(|_| {
            let graph = app().graph.get();
            Arc::new(if graph.edges().len() <= MAX_FANNED { lanes(graph.edges()) } else { vec![] })
        });
        let frame = move |_: Option<&Arc<Frame>>| {
            let scale = if app().presenting.get() { 1.45 } else { 1.0 };
            let (graph, placement) = (app().graph.get(), app().placement.get());
            Arc::new(Frame::new(graph, placement, lanes.get(), viewport.drawn.get(), viewport.screen.get(), scale))
        };
        let frame = Memo::new_with_compare(frame, |_, _| true);
        Self {
            viewport,
            frame,
            painting: Memo::new_with_compare(move |_| paint::paint(&frame.get(), &app().shown_scene()), |_, _| true),
            sketch: RwSignal::default(),
            editing: RwSignal::default(),
            picks_end: RwSignal::default(),
            on_pick: StoredValue::default(),
            is_reduced: RwSignal::default(),
        }
    }

    fn frame(&self) -> Arc<Frame> {
        self.frame.get_untracked()
    }

    /// The nearest free place on the screen, preferring a zigzag to the right so that later edges do not overlap.
    pub fn free_spot(&self, near: Option<Item>) -> Point {
        let frame = self.frame();
        let step = (frame.screen.size().x / 6.0).clamp(70.0, 140.0);
        let origin = near.map_or(frame.screen.centre() - Point::new(2.0 * step, 0.0), |item| frame.centre_of(item));
        let rise = if origin.y < frame.screen.centre().y { 0.9 } else { -0.9 };
        let headings = [(0.0, 0.0), (0.8, rise), (0.8, -rise), (0.0, rise), (0.0, -rise), (-0.8, rise), (-0.8, -rise)];
        let spots =
            || (1..40).flat_map(|ring| headings.map(|(x, y)| origin + Point::new(x, y) * (step * f64::from(ring))));
        let is_free = |spot: &Point| frame.vertex_at(*spot, step * 0.4).is_none();
        let in_sight = spots().filter(|&spot| frame.screen.grown(-60.0).contains(spot)).find(is_free);
        in_sight.or_else(|| spots().find(is_free)).unwrap_or(origin)
    }

    /// What lies under `at`: a vertex, else a label, else a highlighted edge, else any edge. A large graph's plain
    /// edges are searched only when `thorough`, so that hovering stays quick.
    fn item_at(&self, at: Point, slack: f64, thorough: bool) -> Option<Item> {
        let (frame, scene) = (self.frame(), untrack(|| app().shown_scene()));
        let labelled = || {
            self.painting.read_untracked().edge_labels.iter().find(|label| label.0.contains(at)).map(|label| label.1)
        };
        let stressed = scene.highlights.marks.iter().filter_map(|&mark| match mark {
            (Item::Edge(edge), role) if role >= Role::Alternative => Some(edge),
            _ => None,
        });
        let any = if thorough || frame.is_piecewise() { frame.graph.edges().len() as EdgeId } else { 0 };
        let edge = || {
            let edge = labelled().filter(|&edge| frame.has(Item::Edge(edge)));
            edge.or_else(|| frame.edge_at(at, slack, &mut { stressed }))
                .or_else(|| frame.edge_at(at, slack, &mut (0..any)))
        };
        frame.vertex_at(at, slack + 2.0).map(Item::Vertex).or_else(|| edge().map(Item::Edge))
    }
}

pub fn view() -> AnyView {
    let canvas = CANVAS.get_or_init(Canvas::new);
    let (frame, land, surface) = (canvas.frame, land::Land::new(), NodeRef::<leptos::html::Div>::new());
    surface.on_load(move |surface| canvas.viewport.watch(&surface));
    Effect::new(move || {
        app().lineage.track();
        canvas.editing.set(None);
        canvas.picks_end.set(false);
    });
    let backdrop = move || {
        let (markup, reduced) = merged::backdrop(&frame.get());
        canvas.is_reduced.set(reduced);
        markup.0
    };
    let painting = canvas.painting;
    let backdrop_class = || match app().shown_scene().highlights.other_edges {
        Role::Dimmed => "backdrop dimmed",
        _ => "backdrop",
    };
    let surface_class = || match (app().tool.get(), app().hover.get()) {
        (Tool::Draw, _) => "surface drawing",
        (Tool::Select, Some(_)) => "surface pointing",
        (Tool::Select, None) => "surface",
    };
    let pointers = gestures::Pointers::new();
    view! {
        <div
            class=surface_class
            node_ref=surface
            on:pointerdown=move |event| pointers.press(&event)
            on:pointermove=move |event| pointers.moved(&event)
            on:pointerup=move |event| pointers.release(&event)
            on:pointercancel=move |_| pointers.abandon()
            on:pointerleave=|_| app().point_at(None)
            on:wheel=|event| gestures::wheel(&event)
            on:dblclick=move |event| pointers.double_click(&event)
            on:contextmenu=move |event| pointers.context_menu(&event)
            on:keydown=|event| keys::press(&event)
        >
            <svg
                id="canvas"
                tabindex="0"
                role="application"
                aria-label="Graph. Arrow keys move between vertices. Press the question mark for all keys."
                style:transform=move || canvas.viewport.lag()
            >
                <g class="ground">
                    <g inner_html=move || land.paint(&frame.get()).0></g>
                    <g class=backdrop_class inner_html=backdrop></g>
                </g>
                <g class="overlay" inner_html=move || overlay::glow(&frame.get()).0></g>
                <g aria-hidden="true" class=move || painting.read().class.clone()>
                    {layer::view(move || painting.read().plain_edges.clone())}
                    <g inner_html=move || painting.read().stressed_edges.0.clone()></g>
                    {layer::view(move || painting.read().plain_vertices.clone())}
                    <g inner_html=move || painting.read().stressed_vertices.0.clone()></g>
                    <g inner_html=move || painting.read().labels.0.clone()></g>
                </g>
                <g class="overlay" aria-hidden="true" inner_html=move || overlay::top(&frame.get(), canvas.sketch.get()).0></g>
            </svg>
        </div>
        {inline::view()}
    }
    .into_any()
}

//! Pan, zoom and fit. A large drawing follows a gesture by a CSS transform, and is redrawn once the gesture rests.

use leptos::prelude::*;
use pathlens::document::View;
use pathlens::graph::Decimal;
use pathlens::layout::{Bounds, Camera, Point};
use wasm_bindgen::prelude::*;
use web_sys::{Element, ResizeObserver};

use crate::browser::Delay;
use crate::state::app;

/// A graph with no more edges than this is redrawn on every move.
const NIMBLE_EDGES: usize = 150;
const REST_MILLISECONDS: u64 = 140;

#[derive(Clone, Copy)]
pub struct Viewport {
    camera: RwSignal<Camera>,
    /// The camera of the last redraw.
    pub drawn: RwSignal<Camera>,
    pub screen: RwSignal<Bounds>,
    rest: Delay,
}

impl Viewport {
    pub fn new() -> Self {
        let viewport = Self {
            camera: RwSignal::default(),
            drawn: RwSignal::default(),
            screen: RwSignal::default(),
            rest: Delay::new(),
        };
        // Immediate, so that a new graph is never drawn once through the old camera.
        let follow = ImmediateEffect::new(move || {
            app().reframed.track();
            untrack(|| viewport.restore());
        });
        StoredValue::new(follow);
        viewport
    }

    pub fn watch(self, surface: &Element) {
        let measured = surface.clone();
        let on_resize = Closure::<dyn Fn()>::new(move || {
            let size = Point::new(measured.client_width().into(), measured.client_height().into());
            let before = self.screen.get_untracked().size();
            self.screen.set(Bounds { min: Point::default(), max: size });
            if before.x == 0.0 || app().document().view.frame.is_none() {
                self.restore();
            } else {
                self.jump(self.camera.get_untracked().panned((size - before) * 0.5));
            }
        });
        if let Ok(observer) = ResizeObserver::new(on_resize.into_js_value().unchecked_ref()) {
            observer.observe(surface);
        }
    }

    pub fn fit(self) {
        app().set_view(View { frame: None });
        self.restore();
    }

    pub fn pan(self, by: Point) {
        self.glide(self.camera.get_untracked().panned(by));
    }

    pub fn zoom(self, pivot: Point, factor: f64) {
        self.glide(self.camera.get_untracked().zoomed(pivot, factor));
    }

    pub fn zoom_middle(self, factor: f64) {
        self.zoom(self.screen.get_untracked().centre(), factor);
    }

    /// Brings a point of the plane into sight.
    pub fn reveal(self, point: Point) {
        let (at, room) = (self.camera.get_untracked().to_screen(point), self.room());
        if !room.grown(10.0).contains(at) {
            self.pan(Point::new(at.x.clamp(room.min.x, room.max.x), at.y.clamp(room.min.y, room.max.y)) - at);
            self.settle();
        }
    }

    /// Redraws now if the drawing lags, so that what is picked is what is seen.
    pub fn settle(self) {
        if self.drawn.get_untracked() != self.camera.get_untracked() {
            self.drawn.set(self.camera.get_untracked());
        }
    }

    /// Stops following the graph's extent, so that it holds still while being drawn.
    pub fn hold(self) {
        app().set_view(View { frame: Some(self.camera.get_untracked().sees(self.room())) });
    }

    /// The CSS transform that makes the last redraw look like the current camera.
    pub fn lag(self) -> String {
        let (now, drawn) = (self.camera.get(), self.drawn.get());
        let factor = now.zoom / drawn.zoom;
        let shift = now.offset - drawn.offset * factor;
        let [factor, x, y] = [factor, shift.x, shift.y].map(|number| Decimal::from_f64(number, 5).unwrap_or_default());
        format!("matrix({factor},0,0,{factor},{x},{y})")
    }

    fn glide(self, camera: Camera) {
        self.camera.set(camera);
        if app().graph.read_untracked().edges().len() <= NIMBLE_EDGES && !app().placement.read_untracked().on_map {
            self.settle();
        }
        self.rest.run(REST_MILLISECONDS, move || {
            self.settle();
            self.hold();
        });
    }

    fn jump(self, camera: Camera) {
        self.camera.set(camera);
        self.settle();
    }

    /// The screen, less the margins that the toolbars and labels need.
    fn room(self) -> Bounds {
        let screen = self.screen.get_untracked();
        let size = screen.size();
        let margins = Point::new((size.x * 0.18).min(200.0), (size.y * 0.36).min(200.0));
        Bounds::around(screen.centre(), size - margins)
    }

    fn restore(self) {
        self.rest.cancel();
        let document = app().document();
        let (extent, room) = (Bounds::of(document.placement.points.iter().copied()), self.room());
        let closest = if document.placement.on_map { 40_000.0 } else { 2.2 };
        self.jump(match (document.view.frame, extent) {
            (Some(frame), _) => Camera::fitting(frame, room, f64::INFINITY),
            (None, Some(extent)) => Camera::fitting(extent, room, closest),
            (None, None) => Camera::default(),
        });
    }
}

//! What part of the plane the canvas shows. A large drawing follows a gesture by a CSS transform, and is redrawn
//! once the gesture rests.

use crate::controls::Shared;
use crate::document::{Document, View};
use crate::graph::{Decimal, EdgeId, VertexId};
use crate::layout::{Bounds, Camera, Placement, Point, wrapped};
use crate::render::{Scene, Subject};

/// As in `style/shell.css`, a narrower canvas has smaller controls.
const NARROW: f64 = 560.0;

#[derive(Default)]
pub struct Viewport {
    pub camera: Camera,
    /// The camera of the last redraw.
    pub drawn: Camera,
    pub screen: Bounds,
    /// A part of the graph to show while the document has no view of its own. It holds only for these vertex positions.
    pub focus: Option<(Shared<Placement>, View)>,
    pub followed: Followed,
    /// Whether no tools lie over the canvas.
    pub has_no_tools: bool,
}

/// The answer for which the camera was last adjusted.
#[derive(Default)]
pub struct Followed {
    pub placement: Shared<Placement>,
    pub scene: Shared<Scene>,
    pub ends: [Option<VertexId>; 2],
    pub route: Vec<EdgeId>,
}

impl Viewport {
    /// Makes the drawing catch up with the camera, so that a click selects the item that the user sees.
    pub fn settle(&mut self) {
        self.drawn = self.camera;
    }

    /// How far down the toolbar reaches.
    pub fn toolbar_height(&self) -> f64 {
        match () {
            () if self.has_no_tools => 0.0,
            () if self.screen.max.x < NARROW => 42.0,
            () => 58.0,
        }
    }

    /// Where the toolbar, the zoom buttons and a narrow canvas's title lie, with type that is `scale` times its usual size.
    pub fn covered(&self, scale: f64, is_touch: bool) -> Vec<Bounds> {
        if self.has_no_tools {
            return vec![];
        }
        let Bounds { min, max } = self.screen;
        let toolbar = Bounds { min, max: Point::new(max.x, self.toolbar_height() * scale) };
        let zoom = Bounds { min: max - Point::new(56.0, 84.0) * scale, max };
        let title = Bounds { min: Point::new(min.x, max.y - 20.0 * scale), max: Point::new(max.x * 0.45, max.y) };
        [Some(toolbar), (!is_touch).then_some(zoom), (max.x < NARROW).then_some(title)].into_iter().flatten().collect()
    }

    /// Returns the area for the graph: the screen without the toolbar and the margins that labels need.
    pub fn room(&self) -> Bounds {
        let size = self.screen.size();
        let top = self.toolbar_height();
        let margin = Point::new((size.x * 0.09).min(100.0), (size.y * 0.11).min(64.0));
        Bounds { min: margin + Point::new(0.0, top.min(size.y * 0.25)), max: size - margin }
    }

    /// The view that would give this camera again.
    pub fn view(&self) -> View {
        View { frame: Some(self.camera.visible_area(self.room())), pole: self.camera.pole }
    }

    /// Shows the document's own view. Without one it shows `focus`, and without that the whole graph.
    pub fn restore(&mut self, document: &Document) {
        let closest = if document.placement.on_map { 40_000.0 } else { 2.2 };
        let focus = self.focus.as_ref().filter(|(placement, _)| *placement == Shared(document.placement.clone()));
        let (view, closest) = match (document.view, focus) {
            (View { frame: Some(_), .. }, _) => (document.view, f64::INFINITY),
            (_, Some(&(_, focus))) => (focus, closest),
            (_, None) => (View { frame: whole(document), pole: None }, closest),
        };
        let camera = view.frame.map(|frame| Camera::fitting(frame, self.room(), closest)).unwrap_or_default();
        self.camera = Camera { pole: view.pole.filter(|_| document.placement.on_map), ..camera };
        self.settle();
    }

    /// If the whole graph was visible before, it is still visible at the new size.
    pub fn resize(&mut self, size: Point, document: &Document) {
        let before = std::mem::replace(&mut self.screen, Bounds { min: Point::default(), max: size });
        let Some(frame) = document.view.frame.filter(|_| before.size().x > 0.0) else { return self.restore(document) };
        self.camera = match whole(document).filter(|&whole| self.camera.visible_area(before).holds(whole)) {
            Some(whole) => {
                Camera { pole: self.camera.pole, ..Camera::fitting(frame.joined(whole), self.room(), f64::INFINITY) }
            }
            None => self.camera.panned((size - before.size()) * 0.5),
        };
        self.settle();
    }

    /// The CSS transform that makes a drawing through `drawn` look as it would through the camera.
    pub fn transform_from(&self, drawn: Camera) -> String {
        let factor = self.camera.zoom / drawn.zoom;
        let shift = self.camera.offset - drawn.offset * factor;
        let [factor, x, y] = [factor, shift.x, shift.y].map(|number| Decimal::from_f64(number, 5).unwrap_or_default());
        format!("matrix({factor},0,0,{factor},{x},{y})")
    }
}

/// Returns the bounds of the graph. A map repeats, so there it takes the copy that is nearest the document's own view.
fn whole(Document { graph, placement, view, .. }: &Document) -> Option<Bounds> {
    let pole = view.frame.and(view.pole).filter(|_| placement.on_map);
    let whole = Subject { graph, placement, scene: &Scene::default(), pole }.whole()?;
    let near = view
        .frame
        .filter(|_| placement.on_map && pole.is_none())
        .map(|frame| wrapped(whole.centre(), frame.centre().x));
    Some(near.map_or(whole, |centre| Bounds::around(centre, whole.size())))
}

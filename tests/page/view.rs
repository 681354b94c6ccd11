//! What the canvas keeps in view.

use pathlens::layout::{Bounds, Point};
use pathlens::page::Message;

use super::browser::Tab;

pub const CANVAS: Bounds = Bounds { min: Point::new(0.0, 0.0), max: Point::new(1_000.0, 700.0) };

impl Tab {
    /// The points of each edge of the chosen path, as drawn.
    pub fn drawn_path(&self) -> Vec<Vec<Point>> {
        let markup = &self.screen.canvas.drawing.painting.0.stressed_edges.0;
        let outlines = markup.split("data-on-path=\"\" d=\"").skip(1).filter_map(|rest| rest.split('"').next());
        let points = |outline: &str| {
            assert_eq!(outline.matches('M').count(), 1, "an edge of the path is cut in two");
            let numbers: Vec<f64> =
                outline.split(['M', 'L', 'C', ' ']).filter_map(|number| number.parse().ok()).collect();
            numbers.chunks(2).map(|pair| Point::new(pair[0], pair[1])).collect()
        };
        outlines.map(points).collect()
    }

    #[track_caller]
    pub fn assert_path_in_view(&self) {
        let path = self.drawn_path();
        assert!(!path.is_empty() && path.iter().flatten().all(|&point| CANVAS.contains(point)), "{path:?}");
    }

    fn shows_whole_graph(&self, size: Point) -> bool {
        let ids = (0..self.graph().vertex_count() as u32).map(|vertex| self.graph().id(vertex));
        ids.into_iter().all(|id| Bounds { min: Point::default(), max: size }.contains(self.point(id)))
    }
}

#[test]
fn a_smaller_canvas_never_crops_a_graph_that_was_in_view() {
    let mut tab = Tab::at("example=pipeline");
    tab.drag(Point::new(10.0, 650.0), Point::new(60.0, 620.0)).settle();
    for size in [Point::new(1_000.0, 300.0), Point::new(390.0, 380.0), Point::new(734.0, 588.0)] {
        tab.send(Message::Resize(size));
        assert!(tab.shows_whole_graph(size), "{size:?}");
    }
}

#[test]
fn a_close_up_keeps_its_scale_when_the_canvas_changes() {
    let mut tab = Tab::at("example=pipeline");
    tab.keys("+ + + +").settle();
    let zoom = tab.screen.canvas.drawing.camera.zoom;
    tab.send(Message::Resize(Point::new(1_000.0, 300.0)));
    assert_eq!(tab.screen.canvas.drawing.camera.zoom, zoom);
}

#[test]
fn new_ends_bring_their_route_into_view_but_an_edit_leaves_the_view_alone() {
    let mut tab = Tab::at("example=us-fares");
    tab.keys("+ + + + + +").settle();
    let camera = tab.screen.canvas.drawing.camera;
    tab.give("Routes", pathlens::controls::Input::Pick(2)).settle();
    assert_eq!(tab.screen.canvas.drawing.camera, camera);
    tab.search("Start", "boston").settle();
    tab.assert_path_in_view();
}

#[test]
fn nothing_moves_between_the_click_on_a_start_and_the_click_on_an_end() {
    let mut tab = Tab::at("example=pipeline");
    tab.keys("+ +").settle();
    let camera = tab.screen.canvas.drawing.camera;
    tab.click("C").settle();
    assert_eq!(tab.screen.canvas.drawing.camera, camera);
}

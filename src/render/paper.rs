//! A picture for a file or a sheet: the graph framed, its headline above and its legend below.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::frame::{Frame, Medium, fan_out};
use super::land::Land;
use super::legend::LegendKey;
use super::merged::backdrop;
use super::outline::Outline;
use super::painter::Painter;
use super::scene::Scene;
use super::style::Style;
use super::subject::Subject;
use super::surface::Surface;
use super::text::{text_width, wrap};
use crate::graph::{EdgeId, Graph, VertexId};
use crate::layout::curves::lanes;
use crate::layout::{Bounds, Camera, Placement, Point, Pole, arrange};

/// Room round the vertices for labels and loops. What stays empty is cropped away.
const MARGIN: f64 = 250.0;
/// A map, or a part of a graph, is cut off this far out.
const WINDOW_MARGIN: f64 = 70.0;
/// A smaller graph is shown whole, whatever the view.
const LEAST_CROPPED: usize = 200;
/// The answer on a graph with more edges is drawn as a screen would, so that its file stays small.
const MOST_DRAWN: usize = 5_000;

/// How a graph is shown. Data formats take only the positions from it.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Drawing {
    /// With no points, data keeps the graph's own `x` and `y`, and a picture is laid out afresh.
    pub placement: Placement,
    pub scene: Scene,
    pub caption: Caption,
    /// The part of the plane that the user has chosen to look at.
    pub view: Option<Bounds>,
    /// The pole that this view is drawn round.
    pub pole: Option<Pole>,
    pub land: Land,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Caption {
    pub headline: String,
    pub detail: String,
    /// Where the data comes from, or that it is made up.
    pub credit: String,
}

pub struct Paper<'a> {
    pub frame: Frame,
    drawing: &'a Drawing,
    /// Whether the picture ends at the frame's screen, rather than where there is no more to draw.
    pub is_window: bool,
}

impl<'a> Paper<'a> {
    /// Fits the subject into a square of at most `largest_side` pixels.
    pub fn new(graph: &Graph, drawing: &'a Drawing, largest_side: f64) -> Self {
        let scene = &drawing.scene;
        let edge_count = graph.edges().len();
        let is_placed = drawing.placement.points.len() == graph.vertex_count();
        let placement = if is_placed { drawing.placement.clone() } else { arrange::place(graph) };
        let view = drawing.view.filter(|_| edge_count > LEAST_CROPPED);
        let is_window = placement.on_map || view.is_some();
        let subject = Subject::new(graph, &placement, scene);
        let pole = if view.is_some() { drawing.pole.filter(|_| placement.on_map) } else { subject.pole };
        let extent = view.or_else(|| subject.best()).unwrap_or_default();
        let spacing = if scene.gauges.is_some() || scene.is_imprecise { 290.0 } else { 230.0 };
        let needed = spacing * (graph.vertex_count().max(edge_count / 2) as f64).sqrt();
        let side = if is_window { largest_side - 2.0 * WINDOW_MARGIN } else { needed.min(largest_side) };
        let longest = extent.size().x.max(extent.size().y * if is_window { 1.4 } else { 1.0 });
        let zoom = if longest > 0.0 { side / longest } else { 1.0 };
        let camera = Camera { zoom, offset: extent.min * -zoom, pole };
        let subject = Bounds { min: Point::default(), max: extent.size() * zoom };
        let screen = if is_window {
            subject.at_least(Point::new(side, side * 0.4)).grown(WINDOW_MARGIN)
        } else {
            subject.grown(MARGIN)
        };
        let (medium, lanes) = if edge_count > MOST_DRAWN && !drawing.caption.headline.is_empty() {
            (Medium::Overview, fan_out(graph))
        } else {
            (Medium::Paper, Arc::new(lanes(graph.edges())))
        };
        let frame = Frame::new(Arc::new(graph.clone()), Arc::new(placement), lanes, camera, screen, medium);
        Self { frame, drawing, is_window }
    }

    pub fn painter(&self) -> Painter<'_> {
        Painter::new(&self.frame, &self.drawing.scene)
    }

    /// What lies under the graph's own elements. Coasts are kept to `grain` pixels.
    pub fn draw_ground(&self, grain: f64, surface: &mut dyn Surface) {
        if self.frame.placement.on_map && self.drawing.land != Land::default() {
            surface.rect(Style::Sea, self.frame.world(), 0.0);
            self.drawing.land.paint(&self.frame, grain, surface);
        }
        backdrop(&self.frame, surface);
    }

    /// The box that holds all of the graph that is to be seen.
    pub fn picture(&self, labels: impl Iterator<Item = Bounds>) -> Bounds {
        let frame = &self.frame;
        let painter = self.painter();
        if self.is_window {
            return frame.screen;
        }
        let halo = if self.drawing.scene.cut.is_some() { frame.end_radius() * 0.8 } else { 0.0 };
        let disc = |vertex| Bounds::around(frame.point(vertex), Point::default()).grown(painter.radius(vertex) + halo);
        let boxes = (0..frame.graph.vertex_count() as VertexId).map(disc).chain(labels);
        let bends = (0..frame.graph.edges().len() as EdgeId).map(|edge| frame.edge_path(edge).at(0.5));
        Bounds::of(boxes.flat_map(|bounds| [bounds.min, bounds.max]).chain(bends)).unwrap_or_default().grown(16.0)
    }

    /// Writes the caption and the legend round `picture`, in type of about `font`. Returns the box that holds it all.
    pub fn draw_words(&self, picture: Bounds, keys: &[LegendKey], font: f64, surface: &mut dyn Surface) -> Bounds {
        let Caption { headline, detail, credit } = &self.drawing.caption;
        let least = if headline.is_empty() { 20.0 } else { 40.0 };
        let area =
            picture.at_least(Point::new(if keys.is_empty() && headline.is_empty() { 0.0 } else { font * least }, 0.0));
        let inset = if self.is_window { 0.0 } else { 12.0 };
        let left = area.min.x + inset;
        let width = area.size().x - 2.0 * inset;
        let paragraphs = [(Style::Headline, headline, font * 1.7), (Style::Remark, detail, font * 1.1)];
        let lines = paragraphs.iter().flat_map(|&(style, text, size)| {
            // Bold type runs wider than the estimate.
            wrap(text, size * 1.04, width).into_iter().map(move |line| (style, line, size))
        });
        let lines: Vec<_> = lines.collect();
        let top = area.min.y
            - lines.iter().map(|&(.., size)| size * 1.4).sum::<f64>()
            - if lines.is_empty() { 0.0 } else { font };
        let mut y = top;
        for (style, line, size) in lines {
            surface.text(style, Point::new(left, y + size * 0.7), size, &line);
            y += size * 1.4;
        }
        let mut bottom = draw_legend(keys, Point::new(left, area.max.y), width, font, surface);
        for line in wrap(credit, font * 0.8, width) {
            bottom += font * 1.2;
            surface.text(Style::Remark, Point::new(left, bottom - font * 0.3), font * 0.8, &line);
        }
        let whole = Bounds { min: Point::new(area.min.x, top), max: Point::new(area.max.x, bottom) };
        if headline.is_empty() { whole } else { whole.grown(font * 1.4) }
    }
}

/// Sets the keys in rows under `corner`, and returns the y at which they end.
fn draw_legend(keys: &[LegendKey], corner: Point, width: f64, font: f64, surface: &mut dyn Surface) -> f64 {
    let pitch = font * 1.7;
    let mut at = corner + Point::new(0.0, font * 1.5);
    for key @ LegendKey { style, meaning } in keys {
        let sample = if key.has_sample() { font * 2.6 } else { 0.0 };
        let needed = sample + text_width(meaning, font);
        if at.x > corner.x && at.x + needed > corner.x + width {
            at = Point::new(corner.x, at.y + pitch);
        }
        if key.has_sample() {
            let stroke = Outline::through(&[0.4, 1.9].map(|share| at + Point::new(font * share, 0.0)));
            surface.path(*style, &stroke, matches!(style, Style::Side | Style::SecondSide).then_some(font * 0.9));
        }
        surface.text(
            if key.has_sample() { Style::Remark } else { *style },
            at + Point::new(sample, 0.0),
            font,
            meaning,
        );
        at.x += needed + font * if matches!(style, Style::LeadIn | Style::ColumnName(_)) { 0.6 } else { 1.4 };
    }
    if keys.is_empty() { corner.y } else { at.y + font }
}

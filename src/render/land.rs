//! The land under a map.

use super::frame::Frame;
use super::markup::{Markup, Outline};
use crate::layout::{Bounds, Point};

/// The outlines at each level of detail.
pub const FILES: [&str; 2] = ["land-coarse.txt", "land-fine.txt"];
/// Below this zoom the coarse outlines are as good as the fine ones.
const FINE_ZOOM: f64 = 0.9;
/// Past this zoom a coast is too rough to trust, and could put a town's streets in the sea.
const STREET_ZOOM: f64 = 120.0;

type Rings = Vec<(Bounds, Vec<Point>)>;

/// The levels of detail that have arrived.
#[derive(Default)]
pub struct Land([Option<Rings>; 2]);

impl Land {
    /// The level that `frame` calls for. The coarse one comes first, so that the fine one never delays a picture.
    pub fn level_for(&self, frame: &Frame) -> Option<usize> {
        let shows_coasts = frame.placement.on_map && frame.camera.zoom <= STREET_ZOOM;
        shows_coasts.then(|| usize::from(frame.camera.zoom > FINE_ZOOM && self.0[0].is_some()))
    }

    pub fn read(&mut self, level: usize, file: &str) {
        self.0[level] = Some(file.lines().filter_map(ring).collect());
    }

    pub fn paint(&self, frame: &Frame) -> Markup {
        let mut markup = Markup::default();
        let Some(level) = self.level_for(frame) else {
            if frame.placement.on_map {
                markup.rect("land", frame.sheet, 0.0);
            }
            return markup;
        };
        let Some(rings) = self.0[level].as_ref().or(self.0[0].as_ref()) else { return markup };
        let (seen, limit) = (frame.camera.sees(frame.sheet), frame.sheet.grown(400.0));
        let mut outline = Outline::default();
        for (_, ring) in rings.iter().filter(|(bounds, _)| bounds.overlaps(seen)) {
            // Points far off the sheet are pulled to its rim, where they cost nothing to draw.
            let held = |point: Point| {
                Point::new(point.x.clamp(limit.min.x, limit.max.x), point.y.clamp(limit.min.y, limit.max.y))
            };
            let mut points: Vec<_> = ring.iter().map(|&point| held(frame.camera.to_screen(point))).collect();
            points.dedup_by(|next, last| (next.x - last.x).abs() + (next.y - last.y).abs() < 1.5);
            if points.len() > 2 {
                outline.polyline(points.iter().chain(points.first()).copied());
            }
        }
        markup.path("land", &outline);
        markup
    }
}

/// A line holds a first point and then steps, in hundredths of a plane unit.
fn ring(line: &str) -> Option<(Bounds, Vec<Point>)> {
    let mut numbers = line.split(' ').filter_map(|word| word.parse::<i32>().ok()).map(|whole| f64::from(whole) / 100.0);
    let (mut at, mut points) = (Point::default(), vec![]);
    while let (Some(x), Some(y)) = (numbers.next(), numbers.next()) {
        at = at + Point::new(x, y);
        points.push(at);
    }
    Some((Bounds::of(points.iter().copied())?, points))
}

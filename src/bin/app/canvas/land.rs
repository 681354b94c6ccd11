//! The land under a map, fetched when a map first shows.

use std::sync::Arc;

use leptos::prelude::*;
use pathlens::layout::{Bounds, Point};

use super::frame::Frame;
use crate::browser::fetch_asset;
use crate::markup::{Markup, Outline};

const FILES: [&str; 2] = ["land-coarse.txt", "land-fine.txt"];
/// Below this zoom the coarse outlines are as good as the fine ones.
const FINE_ZOOM: f64 = 0.9;
/// Past this zoom a coast is too rough to trust, and could put a town's streets in the sea.
const STREET_ZOOM: f64 = 120.0;

type Rings = Arc<Vec<(Bounds, Vec<Point>)>>;

#[derive(Clone, Copy)]
pub struct Land {
    levels: RwSignal<[Option<Rings>; 2]>,
    requested: StoredValue<[bool; 2]>,
}

impl Land {
    pub fn new() -> Self {
        Self { levels: RwSignal::new([None, None]), requested: StoredValue::new([false; 2]) }
    }

    pub fn paint(self, frame: &Frame) -> Markup {
        let mut markup = Markup::default();
        if !frame.placement.on_map {
            return markup;
        }
        if frame.camera.zoom > STREET_ZOOM {
            markup.rect("land", frame.sheet, 0.0);
            return markup;
        }
        let levels = self.levels.get();
        // The coarse file comes first, so that the fine one never delays the first picture.
        let wanted = usize::from(frame.camera.zoom > FINE_ZOOM && levels[0].is_some());
        self.request(wanted);
        let Some(rings) = levels[wanted].as_ref().or(levels[0].as_ref()) else { return markup };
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

    fn request(self, level: usize) {
        if std::mem::replace(&mut self.requested.write_value()[level], true) {
            return;
        }
        leptos::task::spawn_local(async move {
            if let Some(text) = fetch_asset(FILES[level]).await {
                self.levels.write()[level] = Some(Arc::new(text.lines().filter_map(ring).collect()));
            }
        });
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

//! The land under a map.

use serde::{Deserialize, Serialize};

use super::frame::Frame;
use super::outline::Outline;
use super::style::Style;
use super::surface::Surface;
use crate::layout::{Bounds, Point, Pole, WORLD_WIDTH};

/// The outlines at each level of detail.
pub const FILES: [&str; 2] = ["land-coarse.txt", "land-fine.txt"];
/// Below this zoom the coarse outlines are as good as the fine ones.
const FINE_ZOOM: f64 = 0.9;
/// Past this zoom a coast is too rough to trust, and could put a town's streets in the sea.
const STREET_ZOOM: f64 = 120.0;

/// Antarctica lies below the first of these in y, and its outline is closed along the second.
const ANTARCTIC: [f64; 2] = [800.0, 1_794.0];

type Rings = Vec<(Bounds, Vec<Point>)>;

/// The levels of detail that have arrived.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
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

    /// Points that are less than `grain` pixels from the last are left out.
    pub fn paint(&self, frame: &Frame, grain: f64, surface: &mut dyn Surface) {
        let Some(level) = self.level_for(frame) else {
            if frame.placement.on_map {
                surface.rect(Style::Land, frame.sheet, 0.0);
            }
            return;
        };
        let Some(rings) = self.0[level].as_ref().or(self.0[0].as_ref()) else { return };
        let seen = frame.camera.visible_area(frame.world());
        let limit = frame.world().grown(4.0);
        let mut outline = Outline::default();
        let mut add = |ring: &[Point], place: &dyn Fn(Point) -> Point| {
            // Points off the sheet are pulled to its rim, where they cost nothing to draw.
            let mut points = Vec::from_iter(ring.iter().map(|&at| limit.nearest(frame.camera.to_screen(place(at)))));
            points.dedup_by(|next, last| (next.x - last.x).abs() + (next.y - last.y).abs() < grain);
            if points.len() > 2 {
                points.push(points[0]);
                outline.polyline(&points);
            }
        };
        if let Some(pole) = frame.camera.pole {
            // From the north, Antarctica would be a ring round all the rest.
            for (_, ring) in rings.iter().filter(|(bounds, _)| !pole.is_north || bounds.min.y < ANTARCTIC[0]) {
                add(ring, &|at| if at.y < ANTARCTIC[1] { pole.project(at) } else { Point::default() });
            }
            surface.path(Style::Land, &outline, None);
            return draw_graticule(frame, pole, surface);
        }
        // The world in sight is parts of two copies at most.
        let first = (seen.min.x / WORLD_WIDTH + 0.5).floor();
        for shift in [first, first + 1.0].map(|turn| Point::new(turn * WORLD_WIDTH, 0.0)) {
            let seen = Bounds { min: seen.min - shift, max: seen.max - shift };
            rings.iter().filter(|(bounds, _)| bounds.overlaps(seen)).for_each(|(_, ring)| add(ring, &|at| at + shift));
        }
        surface.path(Style::Land, &outline, None);
    }
}

/// Meridians and parallels at every 30°, which show how the map is turned.
fn draw_graticule(frame: &Frame, pole: Pole, surface: &mut dyn Surface) {
    let at = |longitude: u32, from_pole: f64| {
        let outward = pole.project(Point::on_map(0.0, longitude.into())).unit();
        frame.camera.to_screen(outward * Pole::radius(from_pole))
    };
    let mut lines = Outline::default();
    for meridian in 0..12 {
        lines.polyline(&[at(meridian * 30, 0.0), at(meridian * 30, 150.0)]);
    }
    for parallel in 1..6 {
        lines.polyline(&Vec::from_iter((0..121).map(|step| at(step * 3, f64::from(parallel * 30)))));
    }
    surface.path(Style::Graticule, &lines, None);
}

/// Covers whatever runs past the two edges of the world.
pub fn hide_beyond(frame: &Frame, surface: &mut dyn Surface) {
    let world = frame.world();
    let sheet = frame.sheet;
    if world.size().x + 1.0 < sheet.size().x {
        surface.rect(Style::Beyond, Bounds { max: Point::new(world.min.x, sheet.max.y), ..sheet }, 0.0);
        surface.rect(Style::Beyond, Bounds { min: Point::new(world.max.x, sheet.min.y), ..sheet }, 0.0);
    }
}

/// A line holds a first point and then steps, in hundredths of a plane unit.
fn ring(line: &str) -> Option<(Bounds, Vec<Point>)> {
    let mut numbers = line.split(' ').filter_map(|word| word.parse::<i32>().ok()).map(|whole| f64::from(whole) / 100.0);
    let mut at = Point::default();
    let mut points = vec![];
    while let (Some(x), Some(y)) = (numbers.next(), numbers.next()) {
        at = at + Point::new(x, y);
        points.push(at);
    }
    Some((Bounds::of(points.iter().copied())?, points))
}

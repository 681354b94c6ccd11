//! Dragging a gauge, to try another weight for its edge.

use crate::graph::Decimal;
use crate::layout::Point;
use crate::page::model::canvas::GaugeGrip;
use crate::page::scene::{painting, scene};
use crate::page::state::Page;
use crate::problems::panel::TRIAL;
use crate::render::words::weight;

/// A drag across a whole gauge takes at least this many pixels, because a finger cannot set a narrow gauge exactly.
const MIN_DRAG_PIXELS: f64 = 100.0;

/// The grip on the gauge under `at`, if there is one.
pub fn grip(page: &Page, at: Point) -> Option<GaugeGrip> {
    let painting = painting(page).0;
    let scene = scene(page);
    let (bounds, edge) = painting
        .label_boxes
        .iter()
        .find_map(|&(bounds, edge)| Some((bounds, edge.filter(|_| bounds.contains(at))?)))?;
    let gauges = scene.gauges.as_ref().filter(|_| painting.gauged.contains(&edge))?;
    let tried = scene.trial.filter(|&(tried, _)| tried == edge).map(|(_, weight)| weight);
    let from = tried.or(weight(page.graph(), scene.columns.first()?, edge))?.to_f64();
    let scale = gauges.scale.map(Decimal::to_f64);
    let per_pixel = (scale[1] - scale[0]) / (bounds.size().x - 20.0).max(MIN_DRAG_PIXELS);
    Some(GaugeGrip { edge, x: at.x, weight: from, per_pixel, scale, places: gauges.places })
}

pub fn drag(
    page: &mut Page,
    GaugeGrip { edge, x, weight, per_pixel, scale: [low, high], places }: GaugeGrip,
    at: Point,
) {
    if let Some(tried) = Decimal::from_f64((weight + (at.x - x) * per_pixel).clamp(low, high), places) {
        page.panel.memory.store(TRIAL, Some((edge, tried)));
        page.panel.presented_for = None;
    }
}

//! Pan and zoom.

use crate::layout::{Camera, Point};
use crate::page::editing;
use crate::page::effect::{Effect, Timer};
use crate::page::message::Modifiers;
use crate::page::state::Page;

/// A graph with no more edges than this is redrawn on every move.
const MAX_LIVE_EDGES: usize = 150;
const REST_MILLISECONDS: u32 = 140;

pub fn pan(page: &mut Page, by: Point) {
    glide(page, page.viewport.camera.panned(by));
}

pub fn zoom(page: &mut Page, pivot: Point, factor: f64) {
    glide(page, page.viewport.camera.zoomed(pivot, factor));
}

pub fn zoom_middle(page: &mut Page, factor: f64) {
    zoom(page, page.viewport.screen.centre(), factor);
}

pub fn wheel(page: &mut Page, at: Point, pixels: f64, modifiers: Modifiers) {
    // Inside another page the wheel belongs to that page, unless Ctrl is held.
    if modifiers.command || !page.shell.is_embedded {
        page.effect(Effect::Consume);
        // A trackpad's pinch arrives as small wheel steps with Ctrl.
        let exponent = pixels * if modifiers.command { -0.01 } else { -0.002 };
        zoom(page, at, exponent.clamp(-0.5, 0.5).exp());
    }
}

/// Brings a point of the plane into sight.
pub fn reveal(page: &mut Page, point: Point) {
    let at = page.viewport.camera.to_screen(point);
    let room = page.viewport.room();
    if !room.grown(10.0).contains(at) {
        pan(page, Point::new(at.x.clamp(room.min.x, room.max.x), at.y.clamp(room.min.y, room.max.y)) - at);
        page.viewport.settle();
    }
}

pub fn rest(page: &mut Page) {
    page.viewport.settle();
    editing::hold_view(page);
}

fn glide(page: &mut Page, camera: Camera) {
    page.viewport.camera = camera;
    if page.graph().edges().len() <= MAX_LIVE_EDGES && !page.document().placement.on_map {
        page.viewport.settle();
    }
    page.effect(Effect::SetTimer(Timer::ViewAtRest, REST_MILLISECONDS));
}

//! The chosen tool, and the gesture or edit that the user is making with it.

use crate::document::Document;
use crate::graph::{EdgeId, VertexId};
use crate::layout::Point;
use crate::render::Item;
use crate::render::overlay::Sketch;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Tool {
    #[default]
    Select,
    Draw,
}

#[derive(Default)]
pub struct Tools {
    pub tool: Tool,
    pub draws_one_way: bool,
    /// Whether the next vertex clicked becomes the end rather than the start.
    pub picks_end: bool,
    pub clipboard: Option<Document>,
}

/// All the state that holds a vertex or edge number. Deleting one renumbers the others, so we then clear all of this.
#[derive(Default)]
pub struct Interaction {
    /// What is pointed at, which is also the keyboard's cursor.
    pub hover: Option<Item>,
    pub selection: Vec<Item>,
    pub sketch: Option<Sketch>,
    pub inline: Option<InlineEdit>,
    pub gesture: Gesture,
    /// The id and the position of each pointer that is down.
    pub pointers: Vec<(i32, Point)>,
    /// For each of the last two gestures that was a click, the start and the end before it. A double click restores
    /// them.
    pub clicks: [Option<[Option<VertexId>; 2]>; 2],
    /// The vertex that the cursor was last on; its edges are the ones that E steps through.
    pub anchor: Option<VertexId>,
    /// The end that the Draw tool chose last. Until the user chooses another end, each new vertex becomes the end.
    pub drawn_end: Option<VertexId>,
}

#[derive(Clone, Default)]
pub enum Gesture {
    /// No gesture is under way, or the rest of the current gesture is ignored.
    #[default]
    Idle,
    /// The pointer is down, and has not moved far enough to be a drag.
    Press(Point, Option<Item>),
    Pan,
    /// Vertices are being dragged. It holds the point where the drag began, and where each vertex was then.
    Move(Point, Vec<(VertexId, Point)>),
    Connect(VertexId),
    Marquee(Point),
    Gauge(GaugeGrip),
}

/// A gauge as it was when a drag on it began. It is a copy, because the labels may move during the drag.
#[derive(Clone, Copy)]
pub struct GaugeGrip {
    pub edge: EdgeId,
    pub x: f64,
    pub weight: f64,
    pub per_pixel: f64,
    pub scale: [f64; 2],
    pub places: i32,
}

/// A weight or a name being edited in place.
#[derive(Clone)]
pub struct InlineEdit {
    /// Each edit has another number, so that the view knows when to refill the field.
    pub serial: u32,
    pub item: Item,
    /// The index of the edited column among the numeric edge columns.
    pub column: usize,
    /// The character that opened the field, if one did. It replaces the old value.
    pub typed: Option<String>,
}

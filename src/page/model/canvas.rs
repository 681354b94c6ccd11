//! The tool in hand, and what is being done with it.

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

/// Everything that names a vertex or an edge by its number. It is dropped whole when the numbers shift.
#[derive(Default)]
pub struct Interaction {
    /// What is pointed at, which is also the keyboard's cursor.
    pub hover: Option<Item>,
    pub selection: Vec<Item>,
    pub sketch: Option<Sketch>,
    pub inline: Option<InlineEdit>,
    pub gesture: Gesture,
    /// The pointers that are down, by id, and where.
    pub pointers: Vec<(i32, Point)>,
    /// The start and the end before each of the last two gestures, where that was a click.
    pub clicks: [Option<[Option<VertexId>; 2]>; 2],
    /// The vertex that the cursor was last on; its edges are the ones that E steps through.
    pub anchor: Option<VertexId>,
    /// The end as drawing last set it. Until the user picks another, it follows the newest vertex.
    pub drawn_end: Option<VertexId>,
}

#[derive(Clone, Default)]
pub enum Gesture {
    /// Nothing, or the rest of a gesture that has been dealt with.
    #[default]
    Idle,
    /// Down, and not yet moved far enough to be a drag.
    Press(Point, Option<Item>),
    Pan,
    /// From this point, the vertices that were at these.
    Move(Point, Vec<(VertexId, Point)>),
    Connect(VertexId),
    Marquee(Point),
    Gauge(GaugeGrip),
}

/// A drag on a gauge as it began. Labels may move meanwhile, so it holds all it needs.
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
    /// Tells this edit from the one before.
    pub serial: u32,
    pub item: Item,
    /// Which of an edge's numeric columns.
    pub column: usize,
    /// The key that opened it, when that replaces the value.
    pub typed: Option<String>,
}

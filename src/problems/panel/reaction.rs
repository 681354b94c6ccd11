//! What using a panel's control may do.

use super::memory::Memory;
use crate::controls::Widget;
use crate::document::{Edit, Settings};
use crate::graph::{Graph, VertexId};
use crate::query::Ends;
use crate::render::Item;

pub type Control = Widget<Reaction>;

/// A control changes the settings and the memory in place, and asks the page for anything else.
pub struct Reaction {
    pub settings: Settings,
    pub memory: Memory,
    pub requests: Vec<Request>,
}

pub enum Request {
    SetEnd {
        vertex: VertexId,
        is_start: bool,
    },
    Edit(Edit),
    Hover(Option<Item>),
    Select(Item),
    Warn(String),
    /// Asks again every question that was cancelled, or that crashed.
    Retry,
    /// Asks again, with no budget, every question that ran out of budget.
    KeepGoing,
    /// Asks the user for a file with a start and an end in each row, and calls the function with those pairs.
    ReadPairs(fn(&mut Reaction, &Graph, Vec<Ends>)),
}

impl Reaction {
    pub fn request(&mut self, request: Request) {
        self.requests.push(request);
    }
}

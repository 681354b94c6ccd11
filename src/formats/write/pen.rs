//! The line that each role is drawn with in a picture.

use crate::layout::Role;

pub const INK: &str = "1a2230";
pub const MUTED: &str = "55627a";
const BLUE: &str = "0b63d6";

pub struct Pen {
    /// What a style sheet calls it.
    pub name: &'static str,
    /// Six hexadecimal digits.
    pub colour: &'static str,
    pub width: f64,
    pub dashed: bool,
}

impl Pen {
    pub fn of(role: Role) -> Self {
        let (name, colour, width) = match role {
            Role::Dimmed => ("dimmed", "d9dee6", 1.2),
            Role::Plain => ("plain", "98a3b5", 1.6),
            Role::Candidate => ("candidate", MUTED, 2.0),
            Role::Tree => ("tree", "2e7d32", 3.0),
            Role::Used(..=1) => ("used1", BLUE, 1.6),
            Role::Used(2) => ("used2", BLUE, 2.1),
            Role::Used(3) => ("used3", BLUE, 2.6),
            Role::Used(4) => ("used4", BLUE, 3.1),
            Role::Used(_) => ("used5", BLUE, 3.6),
            Role::Alternative => ("alternative", BLUE, 2.4),
            Role::Path => ("chosen", BLUE, 4.5),
            Role::Lightest => ("lightest", "0f7d76", 4.5),
            Role::Critical => ("critical", "c2570c", 4.5),
            Role::Active => ("active", "8b3fc7", 3.2),
        };
        Self { name, colour, width, dashed: matches!(role, Role::Alternative | Role::Active) }
    }
}

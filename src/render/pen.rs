//! How each role is drawn where there is no style sheet. The colours are those of the page's light theme.

use super::highlights::Role;
use super::painter::Density;

pub const INK: &str = "1a2233";
pub const MUTED: &str = "535f74";
pub const BLUE: &str = "0b63d6";
pub const ORANGE: &str = "c2570c";

pub struct Pen {
    /// What a TikZ style calls it.
    pub name: &'static str,
    /// Six hexadecimal digits.
    pub colour: &'static str,
    pub width: f64,
    pub dashed: bool,
}

impl Pen {
    pub fn of(role: Role, density: Density) -> Self {
        let (name, colour, width) = match role {
            Role::Dimmed => ("dimmed", "d9dee6", 1.3),
            Role::Plain => ("plain", "98a3b5", 1.8),
            Role::Candidate => ("candidate", MUTED, 2.2),
            Role::Tree => ("tree", "2e7d32", 3.2),
            Role::Used(..=1) => ("used1", BLUE, 1.6),
            Role::Used(2) => ("used2", BLUE, 2.1),
            Role::Used(3) => ("used3", BLUE, 2.6),
            Role::Used(4) => ("used4", BLUE, 3.1),
            Role::Used(_) => ("used5", BLUE, 3.6),
            Role::Alternative => ("alternative", BLUE, 2.2),
            Role::Path => ("chosen", BLUE, 4.5),
            Role::Lightest => ("lightest", "0f7d76", 5.0),
            Role::Critical => ("critical", ORANGE, 5.0),
            Role::Active => ("active", "8b3fc7", 3.6),
        };
        // What an answer stresses stays bold however crowded the rest is.
        let thinning = match density {
            Density::Crowded if role <= Role::Tree => 0.5,
            Density::Tangled if role <= Role::Tree => 0.35,
            _ => 1.0,
        };
        Self { name, colour, width: width * thinning, dashed: matches!(role, Role::Alternative | Role::Active) }
    }

    /// The colour of a vertex's outline, or of its dot.
    pub fn vertex_colour(role: Role) -> &'static str {
        if role == Role::Plain { MUTED } else { Self::of(role, Density::Discs).colour }
    }
}

//! How each role and each class is drawn where there is no style sheet. The colours are those of the page's light theme.

use super::highlights::Role;
use super::painter::Density;

pub const INK: &str = "1a2233";
pub const MUTED: &str = "535f74";
pub const BLUE: &str = "0b63d6";
pub const ORANGE: &str = "c2570c";
const WHITE: &str = "ffffff";
const RULE: &str = "dfe4ec";
/// For the values of the first column to the fourth.
const VALUE_COLOURS: [&str; 4] = [INK, "0f7d76", "8b3fc7", MUTED];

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
            Role::Alternative => ("alternative", "5b9bf0", 2.2),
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

/// Colours are six hexadecimal digits.
#[derive(Clone, Copy, Default)]
pub struct Look {
    pub fill: Option<&'static str>,
    pub stroke: Option<&'static str>,
    /// Of the stroke, unless the element gives its own.
    pub width: Option<f64>,
    /// The lengths of a dash and a gap.
    pub dashes: Option<[u8; 2]>,
    pub is_faint: bool,
    pub is_bold: bool,
    /// Whether text needs clearing from what is under it.
    pub has_halo: bool,
}

impl Look {
    /// Of an element `name` with `class`, inside a group with the class `group`, which may be empty.
    pub fn of(name: &str, class: &str, group: &str, density: Density) -> Self {
        let styled = if group.is_empty() || class.starts_with("gauge") { class } else { group };
        let role = Role::in_class(styled);
        let has = |word: &str| class.split(' ').any(|part| part == word);
        let Pen { colour, width, dashed, .. } = Pen::of(role, density);
        let filled = |colour| Self { fill: Some(colour), ..Self::default() };
        let line = |colour, width| Self { stroke: Some(colour), width, ..Self::default() };
        let ringed = |colour, width| Self { fill: Some(WHITE), ..line(colour, Some(width)) };
        let bold = |colour| Self { is_bold: true, ..filled(colour) };
        if let Some(column) = (0..4).find(|column| has(&format!("v{}", column + 1))) {
            return if column == 0 && role != Role::Dimmed { bold(INK) } else { filled(VALUE_COLOURS[column]) };
        }
        match (styled.split(' ').next().unwrap_or_default(), name) {
            ("edges", _) if has("heads") => filled(colour),
            ("edges", _) => Self { dashes: dashed.then_some([6, 6]), ..line(colour, Some(width)) },
            ("vertex", "text") => bold(if group.ends_with(" end") { WHITE } else { INK }),
            ("vertex", _) if group.ends_with(" end") => filled(BLUE),
            ("vertex", _) if density == Density::Discs || role >= Role::Path => ringed(Pen::vertex_colour(role), 2.2),
            ("vertex", _) => filled(Pen::vertex_colour(role)),
            ("pill", "rect") => ringed(colour, 1.0),
            ("gauge", _) if has("track") => line(RULE, Some(1.5)),
            ("gauge", _) if has("band") => Self { is_faint: true, ..line(colour, None) },
            ("gauge", _) if has("stop") => line(colour, Some(2.0)),
            ("gauge", _) if has("arrow") => filled(colour),
            ("gauge", _) if has("tried") => filled(Pen::of(Role::Active, density).colour),
            ("gauge", _) => ringed(colour, 2.0),
            ("cut", _) => Self { dashes: Some([4, 5]), ..line(ORANGE, Some(1.6)) },
            ("side", _) => Self { is_faint: true, ..line(if has("apart") { BLUE } else { "ffa24d" }, None) },
            ("leader", "circle") => filled(MUTED),
            ("leader", _) => line(MUTED, Some(0.9)),
            ("mesh", _) => {
                if has("dense") {
                    line("ccd3de", Some(0.35))
                } else {
                    line("a9b2c1", Some(0.6))
                }
            }
            ("dots", _) => line("7f899b", None),
            ("graticule", _) => line("d5dbe6", Some(0.7)),
            ("sea", _) => filled("eef2f8"),
            ("land" | "beyond", _) => filled(WHITE),
            ("headline", _) => bold(INK),
            ("label", _) if has("strong") => Self { has_halo: true, ..bold(INK) },
            ("label", _) => Self { has_halo: true, ..filled(if has("caption") { ORANGE } else { MUTED }) },
            _ => filled(MUTED),
        }
    }
}

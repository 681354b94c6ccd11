//! How each style is drawn in a file, which has no style sheet. SVG and TikZ both follow it.

use super::colours::*;
use super::highlights::Role;
use super::painter::Density;
use super::style::{COLUMN_STYLES, Style};

/// The line of an edge that has some role.
pub struct Pen {
    /// What a TikZ style calls it.
    pub name: &'static str,
    pub colour: Colour,
    pub width: f64,
    pub is_dashed: bool,
}

impl Pen {
    pub fn of(role: Role, density: Density) -> Self {
        let (name, colour, width) = match role {
            Role::Dimmed => ("dimmed", DIMMED_EDGE, 1.3),
            Role::Plain => ("plain", PLAIN_EDGE, 1.8),
            Role::Candidate => ("candidate", MUTED, 2.2),
            Role::Tree => ("tree", GREEN, 3.2),
            Role::Used(..=1) => ("used1", BLUE, 1.6),
            Role::Used(2) => ("used2", BLUE, 2.1),
            Role::Used(3) => ("used3", BLUE, 2.6),
            Role::Used(4) => ("used4", BLUE, 3.1),
            Role::Used(_) => ("used5", BLUE, 3.6),
            Role::Alternative => ("alternative", BLUE_SOFT, 2.2),
            Role::Path => ("chosen", BLUE, 4.5),
            Role::Lightest => ("lightest", TEAL, 5.0),
            Role::Critical => ("critical", ORANGE, 5.0),
            Role::Active => ("active", PURPLE, 3.6),
        };
        // What an answer stresses stays bold however crowded the rest is.
        let thinning = match density {
            Density::Crowded if role <= Role::Tree => 0.5,
            Density::Tangled if role <= Role::Tree => 0.35,
            _ => 1.0,
        };
        Self { name, colour, width: width * thinning, is_dashed: matches!(role, Role::Alternative | Role::Active) }
    }
}

#[derive(Clone, Copy, Default)]
pub struct Look {
    pub fill: Option<Colour>,
    pub stroke: Option<Colour>,
    /// The width of the stroke. Without it, the shape gives its own.
    pub width: Option<f64>,
    /// The lengths of a dash and a gap.
    pub dashes: Option<[u8; 2]>,
    pub is_faint: bool,
    /// Whether the stroke ends square. Otherwise its ends are round.
    pub has_square_ends: bool,
    pub is_bold: bool,
    /// Whether text has a white outline, to separate it from what is under it.
    pub has_halo: bool,
    /// Whether text starts at its point. Otherwise it is centred there.
    pub is_left_aligned: bool,
}

impl Look {
    fn filled(colour: Colour) -> Self {
        Self { fill: Some(colour), ..Self::default() }
    }

    fn bold(colour: Colour) -> Self {
        Self { is_bold: true, ..Self::filled(colour) }
    }

    fn line(colour: Colour, width: f64) -> Self {
        Self { stroke: Some(colour), width: Some(width), ..Self::default() }
    }

    fn ring(colour: Colour, width: f64) -> Self {
        Self { fill: Some(PAPER), ..Self::line(colour, width) }
    }

    fn shading(colour: Colour) -> Self {
        Self { stroke: Some(colour), is_faint: true, ..Self::default() }
    }

    pub fn of(style: Style, density: Density) -> Self {
        let colour = |role| Pen::of(role, density).colour;
        let haloed = |look| Self { has_halo: true, ..look };
        let left_aligned = |look| Self { is_left_aligned: true, ..look };
        match style {
            Style::Sea => Self::filled(SEA),
            Style::Land => Self::filled(LAND),
            Style::Beyond => Self::filled(PAPER),
            Style::Graticule => Self::line(GRATICULE, 0.7),
            Style::Mesh => Self::line(EDGE, 0.6),
            Style::DenseMesh => Self::line(DENSE_MESH, 0.35),
            Style::Dots => Self { stroke: Some(DOTS), ..Self::default() },
            Style::Side => Self::shading(SHADE),
            Style::SecondSide => Self::shading(BLUE),
            Style::CutLine => Self { dashes: Some([4, 5]), ..Self::line(ORANGE, 1.6) },
            Style::Edge(role) | Style::MergedEdges(role) => {
                let Pen { colour, width, is_dashed, .. } = Pen::of(role, density);
                Self { dashes: is_dashed.then_some([6, 6]), ..Self::line(colour, width) }
            }
            Style::Arrowheads(role) | Style::GaugeArrow(role) => Self::filled(colour(role)),
            Style::Disc { is_end: true, .. } => Self::filled(BLUE),
            Style::Disc { role, .. } => {
                let colour = if role == Role::Plain { MUTED } else { colour(role) };
                let is_open = density == Density::Discs || role >= Role::Path;
                if is_open { Self::ring(colour, 2.2) } else { Self::filled(colour) }
            }
            Style::DiscName { is_end } => Self::bold(if is_end { ON_BLUE } else { INK }),
            Style::PillBox(role) => Self::ring(colour(role), 1.0),
            Style::Value { column, role } => Self::value(column, role),
            Style::PillText | Style::PillNote | Style::LeaderDot => Self::filled(MUTED),
            Style::GaugeTrack => Self::line(RULE, 1.5),
            Style::GaugeBand(role) => Self { has_square_ends: true, ..Self::shading(colour(role)) },
            Style::GaugeStop(role) => Self::line(colour(role), 2.0),
            Style::GaugeDot(role) => Self::ring(colour(role), 2.0),
            Style::GaugeTrial => Self::filled(colour(Role::Active)),
            Style::Label | Style::NoteLabel => haloed(Self::filled(MUTED)),
            Style::StrongLabel => haloed(Self::bold(INK)),
            Style::CutCaption => haloed(Self::filled(ORANGE)),
            Style::Leader => Self::line(MUTED, 0.9),
            Style::Headline => left_aligned(Self::bold(INK)),
            Style::Remark | Style::Aside | Style::LeadIn => left_aligned(Self::filled(MUTED)),
            Style::ColumnName(column) => left_aligned(Self::value(column, Role::Plain)),
            // A group draws nothing itself.
            Style::Vertex { .. } | Style::Pill(_) | Style::Placeholder => Self::default(),
            // Only the page has these.
            Style::Selected
            | Style::Hovered
            | Style::Sketch
            | Style::Marquee
            | Style::Tooltip
            | Style::ThumbnailEdges
            | Style::ThumbnailVertices => Self::default(),
        }
    }

    fn value(column: u8, role: Role) -> Self {
        let column = usize::from(column % COLUMN_STYLES);
        Self { is_bold: column == 0 && role != Role::Dimmed, ..Self::filled([INK, TEAL, PURPLE, MUTED][column]) }
    }
}

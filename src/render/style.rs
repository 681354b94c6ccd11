//! What each part of a graph's picture is. The page styles a part by its classes, and a file by its `Look`.

use super::highlights::Role;
use super::markup::class_list;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Style {
    Sea,
    Land,
    /// What covers the sheet to the left and right of the world.
    Beyond,
    Graticule,
    /// All the edges of a large graph, under its highlights.
    Mesh,
    DenseMesh,
    /// All the vertices of a large graph, under its highlights.
    Dots,

    /// The shading of one side of a cut.
    Side,
    /// The shading of a second set of vertices.
    SecondSide,
    CutLine,

    Edge(Role),
    /// So many edges that they are drawn roughly.
    MergedEdges(Role),
    Arrowheads(Role),
    /// The group that holds a `Disc` and its `DiscName`.
    Vertex {
        role: Role,
        is_end: bool,
    },
    Disc {
        role: Role,
        is_end: bool,
    },
    DiscName {
        is_end: bool,
    },

    /// The group that holds an edge's label: its `PillBox`, its text and its gauge.
    Pill(Role),
    PillBox(Role),
    /// The line of text that holds the values and the note.
    PillText,
    /// An edge's value in one of the scene's columns, from 0.
    Value {
        column: u8,
        role: Role,
    },
    PillNote,
    GaugeTrack,
    GaugeBand(Role),
    GaugeStop(Role),
    GaugeArrow(Role),
    GaugeDot(Role),
    /// The dot of a weight that is being tried.
    GaugeTrial,

    Label,
    StrongLabel,
    NoteLabel,
    CutCaption,
    /// The line from a label to what it names.
    Leader,
    LeaderDot,

    Headline,
    Remark,
    /// A remark that a small screen leaves out.
    Aside,
    /// The words that come before the `ColumnName`s.
    LeadIn,
    /// A column's name in the legend, in the style of its values.
    ColumnName(u8),

    /// An empty element that keeps the place of one that is drawn in a higher layer.
    Placeholder,
    Selected,
    Hovered,
    Sketch,
    Marquee,
    Tooltip,
    ThumbnailEdges,
    ThumbnailVertices,
}

/// This many columns have a style of their own.
pub const COLUMN_STYLES: u8 = 4;

impl Style {
    /// Its classes in the style sheets. Some may be empty.
    pub fn classes(self) -> [&'static str; 3] {
        let one = |class| [class, "", ""];
        match self {
            Self::Sea => one("sea"),
            Self::Land => one("land"),
            Self::Beyond => one("beyond"),
            Self::Graticule => one("graticule"),
            Self::Mesh => one("mesh"),
            Self::DenseMesh => one("mesh dense"),
            Self::Dots => one("dots"),
            Self::Side => one("side"),
            Self::SecondSide => one("side apart"),
            Self::CutLine => one("cut"),
            Self::Edge(role) => ["edges", role.class(), ""],
            Self::MergedEdges(role) => ["edges", role.class(), "merged"],
            Self::Arrowheads(role) => ["edges", role.class(), "heads"],
            Self::Vertex { role, is_end } => ["vertex", role.class(), if is_end { "end" } else { "" }],
            Self::Pill(role) => ["pill", role.class(), ""],
            // These are styled through their group, so that a new role changes only one class.
            Self::Disc { .. } | Self::DiscName { .. } | Self::PillBox(_) | Self::PillText => one(""),
            Self::Value { column, .. } | Self::ColumnName(column) => {
                ["value", ["v1", "v2", "v3", "v4"][usize::from(column % COLUMN_STYLES)], ""]
            }
            Self::PillNote => one("note"),
            Self::GaugeTrack => one("gauge track"),
            Self::GaugeBand(role) => ["gauge band", role.class(), ""],
            Self::GaugeStop(role) => ["gauge stop", role.class(), ""],
            Self::GaugeArrow(role) => ["gauge arrow", role.class(), ""],
            Self::GaugeDot(role) => ["gauge dot", role.class(), ""],
            Self::GaugeTrial => one("gauge dot tried"),
            Self::Label => one("label"),
            Self::StrongLabel => one("label strong"),
            Self::NoteLabel => one("label note"),
            Self::CutCaption => one("label caption"),
            Self::Leader | Self::LeaderDot => one("leader"),
            Self::Headline => one("headline"),
            Self::Remark => one("remark"),
            Self::Aside => one("remark aside"),
            Self::LeadIn => one("remark lead-in"),
            Self::Placeholder => one(""),
            Self::Selected => one("selected"),
            Self::Hovered => one("hovered"),
            Self::Sketch => one("sketch"),
            Self::Marquee => one("marquee"),
            Self::Tooltip => one("tip"),
            Self::ThumbnailEdges => one("lines"),
            Self::ThumbnailVertices => one("spots"),
        }
    }

    /// The value of its `class` attribute.
    pub fn class(self) -> String {
        let mut class = String::new();
        class_list(&mut class, &self.classes());
        class
    }
}

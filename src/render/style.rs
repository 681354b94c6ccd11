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
        role: Role,
        column: u8,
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
        let part = match self {
            Self::Sea => "sea",
            Self::Land => "land",
            Self::Beyond => "beyond",
            Self::Graticule => "graticule",
            Self::Mesh => "mesh",
            Self::DenseMesh => "mesh dense",
            Self::Dots => "dots",
            Self::Side => "side",
            Self::SecondSide => "side apart",
            Self::CutLine => "cut",
            Self::Edge(_) => "edges",
            Self::MergedEdges(_) => "edges merged",
            Self::Arrowheads(_) => "edges heads",
            Self::Vertex { .. } => "vertex",
            Self::Pill(_) => "pill",
            // These are styled through their group, so that a new role changes only one class.
            Self::Disc { .. } | Self::DiscName { .. } | Self::PillBox(_) | Self::PillText => "",
            Self::Value { .. } | Self::ColumnName(_) => "value",
            Self::PillNote => "note",
            Self::GaugeTrack => "gauge track",
            Self::GaugeBand(_) => "gauge band",
            Self::GaugeStop(_) => "gauge stop",
            Self::GaugeArrow(_) => "gauge arrow",
            Self::GaugeDot(_) => "gauge dot",
            Self::GaugeTrial => "gauge dot tried",
            Self::Label => "label",
            Self::StrongLabel => "label strong",
            Self::NoteLabel => "label note",
            Self::CutCaption => "label caption",
            Self::Leader | Self::LeaderDot => "leader",
            Self::Headline => "headline",
            Self::Remark => "remark",
            Self::Aside => "remark aside",
            Self::LeadIn => "remark lead-in",
            Self::Placeholder => "",
            Self::Selected => "selected",
            Self::Hovered => "hovered",
            Self::Sketch => "sketch",
            Self::Marquee => "marquee",
            Self::Tooltip => "tip",
            Self::ThumbnailEdges => "lines",
            Self::ThumbnailVertices => "spots",
        };
        let role = match self {
            Self::Edge(role)
            | Self::MergedEdges(role)
            | Self::Arrowheads(role)
            | Self::Vertex { role, .. }
            | Self::Pill(role)
            | Self::GaugeBand(role)
            | Self::GaugeStop(role)
            | Self::GaugeArrow(role)
            | Self::GaugeDot(role) => role.class(),
            _ => "",
        };
        let detail = match self {
            Self::Vertex { is_end: true, .. } => "end",
            Self::Value { column, .. } | Self::ColumnName(column) => {
                ["v1", "v2", "v3", "v4"][usize::from(column % COLUMN_STYLES)]
            }
            _ => "",
        };
        [part, role, detail]
    }

    /// The value of its `class` attribute.
    pub fn class(self) -> String {
        let mut class = String::new();
        class_list(&mut class, &self.classes());
        class
    }
}

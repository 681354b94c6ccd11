//! What each part of a chart is, and the classes by which `style/charts.css` and `style/step-marks.css` style it.

use crate::render::highlights::Role;

/// How far a point or a row stands out from the others.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Emphasis {
    None,
    /// The pointer is on it, or on what it stands for.
    Lit,
    Chosen,
}

impl Emphasis {
    pub fn class(self) -> &'static str {
        match self {
            Self::None => "",
            Self::Lit => "lit",
            Self::Chosen => "chosen",
        }
    }
}

/// A role gives the colour. A part that has no role, or the role `Plain` or `Path`, is blue.
#[derive(Clone, Copy, Debug)]
pub enum ShapeStyle {
    Grid,
    Axis,
    /// A dashed line at a limit or a bound.
    Limit,
    /// The background of the row or the column that is pointed at.
    LitRow,

    Area(Role),
    /// A darker area, where a condition holds.
    FeasibleArea(Role),
    Curve(Role),
    /// An end of a window that does not join the start to the end.
    BrokenCurve,
    Point(Role, Emphasis),
    /// One of several measured series, from 0.
    Series(u8),
    /// A line across parallel axes.
    Route(Emphasis),

    Band(Role),
    OutlinedBand(Role),
    /// Where two outlined bands overlap.
    Overlap,
    /// A stroke across a band, at a limit or a peak.
    Stop(Role),
    /// The weight that a handle has been dragged from.
    Origin,
    /// A path's imprecise length.
    Length(Emphasis),
    Histogram,

    /// Some cells of the table of windows.
    Block(Role),
    OutlinedCell(Role),
    /// A line between the cells.
    Seam,
    PassedTests,
    FailedTests,

    /// An arc of the layered graph.
    Arc(Emphasis),
    MarkedArc(Role),
    PrunedArc,
    /// A vertex's copy in one layer.
    Copy(Role),
    PrunedCopy,

    /// An entry of a list.
    Tile(Role, Emphasis),
    /// The arrow over a list's current tile.
    Pointer,
}

/// This many series have a style of their own.
pub const SERIES_STYLES: u8 = 6;

/// No two styles have the same classes, and this takes less of the page's program than the derived comparison.
impl PartialEq for ShapeStyle {
    fn eq(&self, other: &Self) -> bool {
        self.classes() == other.classes()
    }
}

impl ShapeStyle {
    /// Some may be empty.
    pub(super) fn classes(self) -> [&'static str; 3] {
        let part = match self {
            Self::Grid => "grid",
            Self::Axis => "axis",
            Self::Limit => "limit",
            Self::LitRow => "lit-row",
            Self::Area(_) => "area",
            Self::FeasibleArea(_) => "area feasible",
            Self::Curve(_) => "curve",
            Self::BrokenCurve => "curve broken",
            Self::Point(..) => "point",
            Self::Series(_) => "series",
            Self::Route(_) => "route",
            Self::Band(_) => "band",
            Self::OutlinedBand(_) => "band stop",
            Self::Overlap => "band stop active solid",
            Self::Stop(_) => "stop",
            Self::Origin => "origin",
            Self::Length(_) => "length",
            Self::Histogram => "bars",
            Self::Block(_) => "block",
            Self::OutlinedCell(_) => "outlined",
            Self::Seam => "seam",
            Self::PassedTests => "passed",
            Self::FailedTests => "failed",
            Self::Arc(_) => "arc",
            Self::MarkedArc(_) => "arc marked",
            Self::PrunedArc => "arc pruned",
            Self::Copy(_) => "copy",
            Self::PrunedCopy => "copy pruned",
            Self::Tile(..) => "tile",
            Self::Pointer => "arrow",
        };
        let role = match self {
            Self::Area(role)
            | Self::FeasibleArea(role)
            | Self::Curve(role)
            | Self::Point(role, _)
            | Self::Band(role)
            | Self::OutlinedBand(role)
            | Self::Stop(role)
            | Self::Block(role)
            | Self::OutlinedCell(role)
            | Self::MarkedArc(role)
            | Self::Copy(role)
            | Self::Tile(role, _) => role.class(),
            _ => "",
        };
        let detail = match self {
            Self::Point(_, emphasis)
            | Self::Tile(_, emphasis)
            | Self::Route(emphasis)
            | Self::Length(emphasis)
            | Self::Arc(emphasis) => emphasis.class(),
            Self::Series(index) => ["s1", "s2", "s3", "s4", "s5", "s6"][usize::from(index % SERIES_STYLES)],
            _ => "",
        };
        [part, role, detail]
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Tone {
    Muted,
    Dark,
    Strong,
    Current,
    Footnote,
}

/// The part of a text that lies at its point.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Anchor {
    Start,
    Middle,
    End,
}

/// One of the constants, changed by the methods: `TextStyle::DARK.start().small()`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TextStyle {
    tone: Tone,
    anchor: Anchor,
    role: Role,
    is_small: bool,
    has_halo: bool,
    pub(super) is_lit: bool,
}

impl TextStyle {
    pub const MUTED: Self = Self {
        tone: Tone::Muted,
        anchor: Anchor::Middle,
        role: Role::Plain,
        is_small: false,
        has_halo: false,
        is_lit: false,
    };
    pub const DARK: Self = Self { tone: Tone::Dark, ..Self::MUTED };
    pub const STRONG: Self = Self { tone: Tone::Strong, ..Self::MUTED };
    /// An axis's label for the value that is being tested.
    pub const CURRENT: Self = Self { tone: Tone::Current, ..Self::MUTED };
    /// A line under the chart, which only an export shows.
    pub const FOOTNOTE: Self = Self { tone: Tone::Footnote, ..Self::MUTED }.start().small();

    pub fn is_footnote(self) -> bool {
        self.tone == Tone::Footnote
    }

    pub const fn start(self) -> Self {
        Self { anchor: Anchor::Start, ..self }
    }

    pub const fn end(self) -> Self {
        Self { anchor: Anchor::End, ..self }
    }

    pub const fn small(self) -> Self {
        Self { is_small: true, ..self }
    }

    /// Gives it an outline in the background's colour, so that it can be read over lines.
    pub const fn haloed(self) -> Self {
        Self { has_halo: true, ..self }
    }

    /// `Path`, `Critical` and `Active` colour the text, and `Dimmed` strikes it through.
    pub const fn in_role(self, role: Role) -> Self {
        Self { role, ..self }
    }

    /// Some may be empty.
    pub(super) fn classes(self) -> [&'static str; 6] {
        let tone = match self.tone {
            Tone::Muted => "",
            Tone::Dark => "name",
            Tone::Strong => "strong",
            Tone::Current => "current",
            Tone::Footnote => "name on-paper",
        };
        let anchor = match self.anchor {
            Anchor::Start => "start",
            Anchor::Middle => "",
            Anchor::End => "end",
        };
        let when = |applies, class| if applies { class } else { "" };
        [
            tone,
            anchor,
            when(self.role != Role::Plain, self.role.class()),
            when(self.is_small, "small"),
            when(self.has_halo, "haloed"),
            when(self.is_lit, "lit"),
        ]
    }
}

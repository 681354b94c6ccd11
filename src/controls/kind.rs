//! What a widget shows. Equal kinds look the same, so a view redraws only those that differ.

use std::sync::Arc;

use super::rows::Rows;
use crate::graph::{Decimal, Graph};
use crate::render::LegendKey;
use crate::render::charts::{Marked, Picture};

/// A `style` is a class of the style sheets. A `name` is what a screen reader calls the control.
#[derive(Clone, Default, PartialEq)]
pub enum Kind {
    /// Stands in for an absent widget, so that its neighbours keep their positions and do not lose the focus.
    #[default]
    Nothing,
    Group {
        style: &'static str,
    },
    /// A group whose changes are read out.
    Live {
        id: Option<&'static str>,
    },
    /// A group that scrolls sideways.
    Wide {
        name: String,
    },
    Section {
        title: String,
    },
    Disclosure {
        title: String,
        is_open: bool,
    },
    Heading(String),
    Text {
        style: &'static str,
        text: String,
    },
    /// It takes no room while it is empty.
    Paragraph {
        style: &'static str,
        text: String,
    },
    /// HTML and MathML that this program wrote, with none of a user's text.
    Prose(String),
    Definitions {
        style: &'static str,
        entries: Vec<(String, String)>,
    },
    Pseudocode {
        lines: Vec<String>,
        current: usize,
    },
    Legend(Vec<LegendKey>),
    /// `share` is from 0 to 100, where it is known.
    Progress {
        name: String,
        share: Option<u32>,
    },
    Button(Button),
    /// A large button: a title, a word on its kind, a sentence, and perhaps a thumbnail.
    Card {
        title: String,
        kind: String,
        about: String,
        thumbnail: String,
        /// For one of several, of which one is chosen.
        is_on: Option<bool>,
    },
    Select {
        name: String,
        options: Vec<String>,
        chosen: Option<usize>,
    },
    Checkbox {
        label: String,
        is_checked: bool,
    },
    TextField {
        name: String,
        text: String,
    },
    TextArea {
        name: String,
    },
    /// Text to be copied, which cannot be changed. Its element has the widget's id.
    Copyable {
        name: String,
        text: String,
    },
    NumberField {
        name: String,
        value: Option<Decimal>,
        /// What may be typed beside the number, or converted to.
        unit: String,
    },
    Slider {
        name: String,
        range: Range,
    },
    VertexPicker {
        name: String,
        choice: VertexChoice,
    },
    /// Its children lie over the picture.
    Chart {
        title: String,
        picture: Arc<Picture>,
        is_draggable: bool,
    },
    /// With no `marked`, its rows cannot be chosen.
    Table {
        title: String,
        rows: Shared<Rows>,
        marked: Option<Marked>,
    },
    /// The first rows of a file. Its children are the [`Kind::ColumnHeader`]s.
    FilePreview(Vec<Vec<String>>),
    ColumnHeader,
}

impl Kind {
    /// What a user would call it.
    pub fn name(&self) -> &str {
        match self {
            Self::Button(button) => button.name.as_ref().unwrap_or(&button.label),
            Self::Section { title }
            | Self::Disclosure { title, .. }
            | Self::Card { title, .. }
            | Self::Chart { title, .. }
            | Self::Table { title, .. } => title,
            Self::Checkbox { label, .. } => label,
            Self::Select { name, .. }
            | Self::TextField { name, .. }
            | Self::NumberField { name, .. }
            | Self::Slider { name, .. }
            | Self::TextArea { name }
            | Self::Copyable { name, .. }
            | Self::VertexPicker { name, .. } => name,
            _ => "",
        }
    }
}

#[derive(Clone, Default, PartialEq)]
pub struct Button {
    pub style: &'static str,
    pub label: String,
    /// A fuller name, where the label is a sign or needs its row to be understood.
    pub name: Option<String>,
    /// For a button that is on or off.
    pub is_on: Option<bool>,
    pub is_disabled: bool,
}

/// A slider moves in whole steps; what they stand for is its owner's business.
#[derive(Clone, Default, PartialEq)]
pub struct Range {
    pub min: i64,
    pub max: i64,
    pub value: i64,
    /// The value as a screen reader should say it.
    pub spoken: String,
}

#[derive(Clone, Default, PartialEq)]
pub struct VertexChoice {
    pub graph: Shared<Graph>,
    /// The name of what is chosen, or nothing.
    pub chosen: String,
    /// Whether all the vertices of a city can be chosen together.
    pub offers_cities: bool,
}

/// Something too large to compare, which equals only itself.
#[derive(Default)]
pub struct Shared<T>(pub Arc<T>);

impl<T> Clone for Shared<T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<T> PartialEq for Shared<T> {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

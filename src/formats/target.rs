//! The formats that can be written. This file uses no file library, so every program can use it.

use serde::{Deserialize, Serialize};

use crate::text::t;

/// A format that a graph can be written in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Target {
    /// The edge table, headed `source,target,type`.
    Csv,
    /// The vertex table, headed `id`.
    VertexCsv,
    /// GraphML.
    Graphml,
    /// Gephi's GEXF 1.2.
    Gexf,
    /// The Graph Modelling Language.
    Gml,
    /// Graphviz's DOT.
    Dot,
    /// Node-link JSON, as networkx writes it.
    Json,
    /// A standalone picture.
    Svg,
    /// A LaTeX document that holds one TikZ picture.
    Tikz,
}

impl Target {
    /// Every target, in the order in which the page and the command line list them.
    #[doc(hidden)]
    pub const ALL: [Self; 9] = [
        Self::Csv,
        Self::VertexCsv,
        Self::Graphml,
        Self::Gexf,
        Self::Gml,
        Self::Dot,
        Self::Json,
        Self::Svg,
        Self::Tikz,
    ];

    /// Returns the word that selects this target on the command line. The page uses it in ids.
    #[doc(hidden)]
    pub fn name(self) -> &'static str {
        match self {
            Self::Csv => "csv",
            Self::VertexCsv => "vertex-csv",
            Self::Graphml => "graphml",
            Self::Gexf => "gexf",
            Self::Gml => "gml",
            Self::Dot => "dot",
            Self::Json => "json",
            Self::Svg => "svg",
            Self::Tikz => "tikz",
        }
    }

    /// Returns the text of this target's button on the page.
    #[doc(hidden)]
    pub fn label(self) -> String {
        match self {
            Self::Csv => t!("Edges CSV"),
            Self::VertexCsv => t!("Vertices CSV"),
            Self::Graphml => t!("GraphML"),
            Self::Gexf => t!("GEXF"),
            Self::Gml => t!("GML"),
            Self::Dot => t!("DOT"),
            Self::Json => t!("JSON"),
            Self::Svg => t!("SVG"),
            Self::Tikz => t!("TikZ"),
        }
    }

    /// Returns the usual file extension, with no dot.
    pub fn extension(self) -> &'static str {
        match self {
            Self::Csv | Self::VertexCsv => "csv",
            Self::Graphml => "graphml",
            Self::Gexf => "gexf",
            Self::Gml => "gml",
            Self::Dot => "dot",
            Self::Json => "json",
            Self::Svg => "svg",
            Self::Tikz => "tex",
        }
    }

    /// Returns the media type to use when the file is served or downloaded.
    pub fn media_type(self) -> &'static str {
        match self {
            Self::Csv | Self::VertexCsv => "text/csv",
            Self::Graphml | Self::Gexf => "application/xml",
            Self::Gml => "text/plain",
            Self::Dot => "text/vnd.graphviz",
            Self::Json => "application/json",
            Self::Svg => "image/svg+xml",
            Self::Tikz => "application/x-tex",
        }
    }

    /// Returns true if the format is a picture of the graph, and false if it stores the graph's data.
    #[doc(hidden)]
    pub fn is_picture(self) -> bool {
        matches!(self, Self::Svg | Self::Tikz)
    }
}

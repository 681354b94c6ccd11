//! What can be written. These types need no file library, so that any program can name them.

use serde::{Deserialize, Serialize};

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
    /// The usual end of a file's name, with no dot.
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

    /// The media type to serve or download it as.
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

    /// Whether it shows the graph, where the others store it.
    #[doc(hidden)]
    pub fn is_picture(self) -> bool {
        matches!(self, Self::Svg | Self::Tikz)
    }
}

//! `pathlens convert`

use std::io::{self, Write};
use std::sync::Arc;

use clap::Args;
use pathlens::document::Document;
use pathlens::formats::{Drawing, Export, Target};
use pathlens::graph::limits::reopening_caveat;
use pathlens::graph::{EdgeId, Graph};
use pathlens::layout::{Placement, arrange};
use pathlens::render::{Role, Scene};

use crate::failure::{Failure, Outcome};
use crate::flags::{check_edges, edge_column, one_of};
use crate::input::{Input, Loaded};
use crate::terminal::{self, Out};

/// Without `--label`, a picture shows every numeric column if there are at most this many. Otherwise it shows only the
/// first.
const MOST_LABEL_COLUMNS: usize = 3;

#[derive(Clone, Copy)]
pub enum Format {
    Exported(Target),
    Saved,
}

/// Returns each value of `--to`. The help lists the saved file after the other data formats and before the pictures.
pub fn formats() -> Vec<(&'static str, Format)> {
    let mut formats = Vec::from(Target::ALL.map(|target| (target.name(), Format::Exported(target))));
    let data_format_count = Target::ALL.iter().filter(|target| !target.is_picture()).count();
    formats.insert(data_format_count, ("pathlens", Format::Saved));
    formats
}

#[derive(Args)]
pub struct Convert {
    /// The format to write on standard output
    #[arg(long, value_name = "FORMAT", value_parser = one_of(&formats()))]
    to: Format,
    #[command(flatten)]
    picture: PictureFlags,
    #[command(flatten)]
    input: Input,
}

#[derive(Args, Default)]
pub struct PictureFlags {
    /// In a picture, the edge column written along each edge; may be repeated
    #[arg(long, value_name = "COLUMN")]
    label: Vec<String>,
    /// In a picture, the edges to draw as the chosen path, such as 0,4
    #[arg(long, value_name = "EDGES", value_delimiter = ',')]
    highlight: Vec<EdgeId>,
}

impl Convert {
    pub fn run(self, out: &mut Out) -> Outcome {
        write(out, self.input.load()?, &self.input.title(), self.to, &self.picture)
    }
}

pub fn write(out: &mut Out, loaded: Loaded, title: &str, format: Format, picture: &PictureFlags) -> Outcome {
    match (format, loaded) {
        (Format::Saved, Loaded::Saved(document)) => save(out, &document),
        (Format::Saved, Loaded::Graph(graph)) => {
            let placement = arrange::place(&graph);
            save(out, &Document::from_graph(title, graph, placement))
        }
        (Format::Exported(target), Loaded::Saved(document)) => {
            let placement = Arc::unwrap_or_clone(document.placement);
            export(out, &document.graph, placement, &document.about.credit_line(), target, picture)
        }
        (Format::Exported(target), Loaded::Graph(graph)) => {
            export(out, &graph, Placement::default(), "", target, picture)
        }
    }
}

fn save(out: &mut Out, document: &Document) -> Outcome {
    Ok(out.write_all(document.to_file().map_err(Failure::refused)?.as_bytes())?)
}

fn export(
    out: &mut Out,
    graph: &Graph,
    placement: Placement,
    credit: &str,
    target: Target,
    picture: &PictureFlags,
) -> Outcome {
    if !target.is_picture() && (!picture.label.is_empty() || !picture.highlight.is_empty()) {
        terminal::warn("--label and --highlight apply only to svg and tikz.");
    }
    let mut drawing = picture.drawing(graph, placement)?;
    drawing.caption.credit = credit.to_owned();
    let export = Export::new(graph, &drawing, target);
    export.caveats().iter().for_each(terminal::warn);
    let mut counter = ByteCounter { out, bytes: 0 };
    write!(counter, "{export}")?;
    if !target.is_picture()
        && let Some(caveat) = reopening_caveat(counter.bytes)
    {
        terminal::warn(caveat);
    }
    Ok(())
}

struct ByteCounter<W> {
    out: W,
    bytes: usize,
}

impl<W: Write> Write for ByteCounter<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.out.write(bytes).inspect(|written| self.bytes += written)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }
}

impl PictureFlags {
    fn drawing(&self, graph: &Graph, placement: Placement) -> Outcome<Drawing> {
        let named = self.label.iter().map(|name| Ok(edge_column(graph, name)?.name().to_owned()));
        let mut scene = Scene { columns: named.collect::<Outcome<_>>()?, ..Scene::default() };
        if self.label.is_empty() {
            let shown = if graph.weights().count() > MOST_LABEL_COLUMNS { 1 } else { MOST_LABEL_COLUMNS };
            scene.columns = graph.weights().take(shown).map(|(column, _)| column.name().to_owned()).collect();
        }
        check_edges(graph, &self.highlight)?;
        for &id in &self.highlight {
            scene.highlights.edges([id], Role::Path);
            scene.highlights.vertices([graph.edge(id).from, graph.edge(id).to], Role::Path);
        }
        Ok(Drawing { placement, scene, ..Drawing::default() })
    }
}

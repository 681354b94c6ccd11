//! A drawing as an SVG file, on white. Styles are written as attributes, since slide programs often drop style sheets.

use super::colours::BACKGROUND;
use super::labels::Labelling;
use super::look::Look;
use super::markup::{Markup, Tag};
use super::painter::Density;
use super::paper::{Drawing, Paper};
use super::style::Style;
use super::surface::{Piece, Styling, Svg};
use super::svg;
use crate::graph::Graph;
use crate::layout::Bounds;
use crate::text::t;

const LARGEST_SIDE: f64 = 1200.0;

pub fn svg(graph: &Graph, drawing: &Drawing) -> String {
    let paper = Paper::new(graph, drawing, LARGEST_SIDE);
    let painter = paper.painter();
    let styling = Attributes(painter.density());
    let painting = svg::write(&painter, Labelling::Plain, &styling);
    let picture = paper.picture(painting.label_boxes.iter().map(|&(bounds, _)| bounds));
    let mut ground = Svg::new(&styling);
    paper.draw_ground(1.5, &mut ground);
    let mut words = Svg::new(&styling);
    let whole = paper.draw_words(picture, &painting.legend, 14.0, &mut words);
    let joined = |pieces: &[Piece]| {
        let mut svg = Svg::new(&styling);
        pieces.iter().filter(|piece| piece.style != Style::Placeholder).for_each(|piece| svg.piece(piece));
        svg.markup
    };
    let layers = [
        ground.markup,
        painting.cut,
        joined(&painting.plain_edges),
        painting.stressed_edges,
        joined(&painting.plain_vertices),
        painting.stressed_vertices,
        painting.labels,
    ];
    let layers = layers.map(|markup| markup.0).concat();
    let title = title(graph, &drawing.caption.headline).0;
    let words = words.markup.0;
    let size = whole.size();
    let corner = whole.min;
    format!(
        r##"<svg xmlns="http://www.w3.org/2000/svg" width="{0:.0}" height="{1:.0}" viewBox="{2:.0} {3:.0} {0:.0} {1:.0}" role="img" font-family="Inter, Helvetica, Arial, Roboto, Liberation Sans, Nimbus Sans, sans-serif" text-anchor="middle" stroke-linecap="round" stroke-linejoin="round">
{title}
<rect {4} fill="{BACKGROUND}"/>
<clipPath id="picture"><rect {5}/></clipPath>
<g clip-path="url(#picture)">{layers}
</g>{words}
</svg>
"##,
        size.x,
        size.y,
        corner.x,
        corner.y,
        placed(whole.grown(1.0)),
        placed(picture),
    )
}

fn title(graph: &Graph, headline: &str) -> Markup {
    let counts = t!(
        "Graph (vertices: {vertices}, edges: {edges})",
        vertices = graph.vertex_count(),
        edges = graph.edges().len()
    );
    let mut markup = Markup::default();
    markup.tag("title").text(if headline.is_empty() { &counts } else { headline });
    markup
}

fn placed(bounds: Bounds) -> String {
    let corner = bounds.min;
    let size = bounds.size();
    format!(r#"x="{:.0}" y="{:.0}" width="{:.0}" height="{:.0}""#, corner.x, corner.y, size.x, size.y)
}

struct Attributes(Density);

impl Styling for Attributes {
    fn start_tag<'a>(&self, markup: &'a mut Markup, name: &'static str, style: Style) -> Tag<'a> {
        // A line break within text would show as a space.
        if name != "tspan" {
            markup.0.push('\n');
        }
        let tag = markup.tag(name);
        match name {
            // A group keeps its classes, so that whoever edits the file can find it.
            "g" => tag.classes(&style.classes()),
            // Slide programs also ignore `dominant-baseline`.
            "text" => with_look(tag, Look::of(style, self.0)).attribute("dy", "0.35em"),
            _ => with_look(tag, Look::of(style, self.0)),
        }
    }
}

fn with_look(tag: Tag, look: Look) -> Tag {
    let mut tag = tag.attribute("fill", &look.fill.map_or("none".to_owned(), |fill| format!("#{fill}")));
    if let Some(stroke) = look.stroke {
        tag = tag.attribute("stroke", &format!("#{stroke}"));
    }
    if let Some(width) = look.width {
        tag = tag.attribute("stroke-width", &format!("{width:.1}"));
    }
    if let Some([dash, gap]) = look.dashes {
        tag = tag.attribute("stroke-dasharray", &format!("{dash} {gap}"));
    }
    if look.is_faint {
        tag = tag.attribute("stroke-opacity", "0.3");
    }
    if look.has_square_ends {
        tag = tag.attribute("stroke-linecap", "butt");
    }
    if look.is_bold {
        tag = tag.attribute("font-weight", "600");
    }
    if look.has_halo {
        tag = tag.attribute("stroke", BACKGROUND).number("stroke-width", 3.5).attribute("paint-order", "stroke");
    }
    if look.is_left_aligned {
        tag = tag.attribute("text-anchor", "start");
    }
    tag
}

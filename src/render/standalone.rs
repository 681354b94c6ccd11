//! A drawing as an SVG file, on white. Classes become attributes, since slide programs often drop style sheets.

use std::fmt::Write;

use super::labels::Labelling;
use super::markup::Markup;
use super::painter::Density;
use super::paper::{Drawing, Paper};
use super::pen::Look;
use super::svg;
use crate::graph::Graph;
use crate::layout::Bounds;

const LARGEST_SIDE: f64 = 1200.0;

pub fn svg(graph: &Graph, drawing: &Drawing) -> String {
    let paper = Paper::new(graph, drawing, LARGEST_SIDE);
    let painter = paper.painter();
    let painting = svg::write(&painter, Labelling::Plain);
    let density = painter.density();
    let picture = paper.picture(painting.label_boxes.iter().map(|&(bounds, _)| bounds));
    let [mut title, mut ground, mut words] = [(); 3].map(|()| Markup::default());
    let counts = format!("Graph (vertices: {}, edges: {})", graph.vertex_count(), graph.edges().len());
    title
        .tag("title", "")
        .text(Some(&drawing.caption.headline).filter(|headline| !headline.is_empty()).unwrap_or(&counts));
    paper.draw_ground(1.5, &mut ground);
    let whole = paper.draw_words(picture, &painting.legend, 14.0, &mut words);
    let layers = [
        ground.0,
        painting.cut.0,
        painting.plain_edges.concat(),
        painting.stressed_edges.0,
        painting.plain_vertices.concat(),
        painting.stressed_vertices.0,
        painting.labels.0,
    ];
    let [title, layers, words] = [title.0, layers.concat(), words.0].map(|markup| styled(&markup, density));
    let size = whole.size();
    let corner = whole.min;
    format!(
        r##"<svg xmlns="http://www.w3.org/2000/svg" width="{0:.0}" height="{1:.0}" viewBox="{2:.0} {3:.0} {0:.0} {1:.0}" role="img" font-family="Inter, Helvetica, Arial, Roboto, Liberation Sans, Nimbus Sans, sans-serif" text-anchor="middle" stroke-linecap="round" stroke-linejoin="round">{title}
<rect {4} fill="#fff"/>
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

fn placed(bounds: Bounds) -> String {
    let corner = bounds.min;
    let size = bounds.size();
    format!(r#"x="{:.0}" y="{:.0}" width="{:.0}" height="{:.0}""#, corner.x, corner.y, size.x, size.y)
}

fn styled(markup: &str, density: Density) -> String {
    let mut file = String::new();
    let mut group = "";
    // Text is escaped, so every `<` starts a tag, and the renderer writes each tag's class first.
    for tag in markup.split('<').skip(1) {
        let Some((name, (class, rest))) =
            tag.split_once(" class=\"").and_then(|(name, rest)| Some((name, rest.split_once('"')?)))
        else {
            group = if tag.starts_with("/g") { "" } else { group };
            file.extend(["<", tag]);
            continue;
        };
        match name {
            "g" if class.is_empty() => {}
            "g" => {
                group = class;
                file.extend(["\n<", tag]);
            }
            "title" => file.extend(["\n<title", rest]),
            _ => {
                // A line break within text would show as a space.
                let start = if name == "tspan" { "<" } else { "\n<" };
                file.extend([start, name, &attributes(name, class, Look::of(name, class, group, density)), rest]);
            }
        }
    }
    file
}

fn attributes(name: &str, class: &str, look: Look) -> String {
    let mut text = look.fill.map_or(r#" fill="none""#.to_owned(), |fill| format!(r##" fill="#{fill}""##));
    look.stroke.iter().for_each(|stroke| _ = write!(text, r##" stroke="#{stroke}""##));
    look.width.iter().for_each(|width| _ = write!(text, r#" stroke-width="{width:.1}""#));
    look.dashes.iter().for_each(|[dash, gap]| _ = write!(text, r#" stroke-dasharray="{dash} {gap}""#));
    let extras = [
        (look.is_faint, r#" stroke-opacity="0.3""#),
        (class.starts_with("gauge band"), r#" stroke-linecap="butt""#),
        (look.is_bold, r#" font-weight="600""#),
        (look.has_halo, r##" stroke="#fff" stroke-width="3.5" paint-order="stroke""##),
        (name == "text", r#" dy="0.35em""#),
        (name == "text" && class.ends_with("start"), r#" text-anchor="start""#),
    ];
    text.extend(extras.into_iter().filter(|&(applies, _)| applies).map(|(_, attribute)| attribute));
    text
}

//! The start and the end, either of which may be a whole city.

use crate::controls::WHOLE_CITY;
use crate::document::places::{whole_city, whole_city_name};
use crate::graph::{Graph, Path, VertexId};
use crate::problems::panel::{Context, Control, Reaction, Request, ends_line_of};
use crate::render::Scene;

pub fn name(context: &Context, end: VertexId) -> String {
    match context.settings.trade_offs.alternatives_to(end) {
        [] => context.graph.name(end).to_owned(),
        _ => whole_city_name(context.graph, end),
    }
}

pub fn line(context: &Context) -> Control {
    let picker = |field, end: Option<VertexId>, is_start| {
        let graph = context.graph.clone();
        let chosen = end.map(|end| name(context, end));
        context.picker(field, chosen.unwrap_or_default(), true, move |panel, key| pick(panel, &graph, key, is_start))
    };
    ends_line_of(picker("Start", context.settings.from, true), picker("End", context.settings.to, false))
}

fn pick(panel: &mut Reaction, graph: &Graph, key: u32, is_start: bool) {
    let vertex = key & !WHOLE_CITY;
    let settings = &mut panel.settings;
    let other = if is_start { settings.to } else { settings.from };
    // Only the other end's group can still matter, and only while this end lies outside it.
    let groups = &mut settings.trade_offs.end_groups;
    groups.retain(|group| group.first().copied() == other && !group.contains(&vertex));
    if key == vertex {
        return panel.request(Request::SetEnd { vertex, is_start });
    }
    let city = whole_city(graph, vertex);
    if other.is_some_and(|other| city.contains(&other)) {
        *(if is_start { &mut settings.to } else { &mut settings.from }) = None;
    }
    groups.push(city);
    *(if is_start { &mut settings.from } else { &mut settings.to }) = Some(vertex);
}

/// Of a whole city, the ends that are filled are those of the route on show.
pub fn mark(path: &Path, scene: &mut Scene) {
    scene.ends = path.vertices.first().into_iter().chain(path.vertices.last()).copied().collect();
}

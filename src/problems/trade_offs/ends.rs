//! The start and the end, either of which may be a whole city.

use crate::controls::WHOLE_CITY;
use crate::document::Settings;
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
    ends_line_of(context, &|id, field_name, end, is_start| {
        let graph = context.graph.clone();
        let chosen = end.map(|end| name(context, end)).unwrap_or_default();
        context.picker(id, field_name, chosen, true, move |panel, key| pick(panel, &graph, key, is_start))
    })
}

fn pick(panel: &mut Reaction, graph: &Graph, key: u32, is_start: bool) {
    let vertex = key & !WHOLE_CITY;
    let Settings { from, to, trade_offs, .. } = &mut panel.settings;
    let (this_end, other_end) = if is_start { (from, to) } else { (to, from) };
    // Only the other end's city is still needed, and only if the new end is outside that city.
    let groups = &mut trade_offs.end_groups;
    groups.retain(|group| group.first().copied() == *other_end && !group.contains(&vertex));
    if key == vertex {
        return panel.request(Request::SetEnd { vertex, is_start });
    }
    let city = whole_city(graph, vertex);
    if other_end.is_some_and(|other| city.contains(&other)) {
        *other_end = None;
    }
    groups.push(city);
    *this_end = Some(vertex);
}

/// Marks the ends of `path` as the start and the end, because a whole city has several vertices that could be.
pub fn mark(path: &Path, scene: &mut Scene) {
    scene.ends = path.vertices.first().into_iter().chain(path.vertices.last()).copied().collect();
}

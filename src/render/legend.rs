//! The key to a picture. It lists only what is drawn.

use super::frame::Medium;
use super::painter::Painter;
use super::pill::VALUE_CLASSES;
use super::words::{amount, unit_of, with_unit};
use crate::layout::Point;

#[derive(Clone, Debug, PartialEq)]
pub struct LegendKey {
    pub class: String,
    /// Whether a stroke of that class comes before the words. If not, the words themselves have the class.
    pub has_sample: bool,
    pub meaning: String,
}

const POLAR_LATITUDE: f64 = 82.0;

fn passes_a_pole(Painter { frame, scene, .. }: &Painter) -> bool {
    let is_polar = |point: Point| frame.camera.to_plane(point).y.abs() > Point::on_map(-POLAR_LATITUDE, 0.0).y;
    let mut legs =
        scene.highlights.marks.iter().rev().take(200).filter(|&&(item, role)| role.is_on_path() && frame.has(item));
    frame.placement.on_map
        && legs.any(|(item, _)| item.edge().is_some_and(|edge| frame.course(edge).points(24).any(is_polar)))
}

pub fn keys(painter: &Painter) -> Vec<LegendKey> {
    let (graph, scene, mut keys) = (&painter.frame.graph, painter.scene, vec![]);
    let mut add = |class: &str, has_sample, meaning: String| {
        keys.push(LegendKey { class: class.to_owned(), has_sample, meaning })
    };
    for (role, meaning) in scene.legend.iter().filter(|&&(role, _)| painter.shows(role)) {
        add(&["edges ", role.class()].concat(), true, meaning.clone());
    }
    if let Some(cut) = &scene.cut {
        add("side", true, cut.side_name.clone());
    }
    if passes_a_pole(painter) {
        add(
            "remark",
            false,
            "The route passes close by the pole, which a flat map stretches along its edge.".to_owned(),
        );
    }
    let columns: Vec<_> = scene.columns.iter().filter(|column| graph.edge_column(column).is_some()).collect();
    let titled = |column: &str| with_unit(column, unit_of(graph, column));
    match (&columns[..], &scene.gauges) {
        ([column, ..], Some(gauges)) => {
            let [low, high] = gauges.scale.map(|end| amount(graph, column, end));
            add("remark aside", false, format!("Gauges run from {low} to {high}; the dot is today's {column}."));
        }
        ([low, high], _) if scene.is_imprecise => add("remark", false, format!("Labels: [{low}, {}]", titled(high))),
        ([_, peak, _], _) if scene.is_imprecise => {
            add("remark", false, format!("Labels: {} as (low, peak, high)", titled(peak)))
        }
        ([column], _) if painter.frame.medium == Medium::Paper => add("remark", false, format!("Labels: {column}")),
        ([_, _, ..], _) => {
            add("remark lead-in", false, "Labels:".to_owned());
            columns.iter().zip(VALUE_CLASSES).for_each(|(&column, class)| add(class, false, column.clone()));
        }
        _ => {}
    }
    if let Some(demand) = scene.sized_by.as_ref().filter(|_| graph.vertex_count() > 0) {
        add("remark", false, format!("Size of a vertex: {demand}"));
    }
    keys
}

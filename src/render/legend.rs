//! The key to a picture. It lists only what is drawn.

use super::frame::{Frame, Medium};
use super::painter::Painter;
use super::pill::VALUE_CLASSES;
use super::subject::Subject;
use super::words::{amount, unit_of, with_unit};

#[derive(Clone, Debug, PartialEq)]
pub struct LegendKey {
    pub class: String,
    /// Whether a stroke of that class comes before the words. If not, the words themselves have the class.
    pub has_sample: bool,
    pub meaning: String,
}

pub fn keys(painter: &Painter) -> Vec<LegendKey> {
    let graph = &painter.frame.graph;
    let scene = painter.scene;
    let mut keys = vec![];
    let mut add = |class: &str, has_sample, meaning: String| {
        keys.push(LegendKey { class: class.to_owned(), has_sample, meaning })
    };
    for (role, meaning) in scene.legend.iter().filter(|&&(role, _)| painter.shows(role)) {
        add(&["edges ", role.class()].concat(), true, meaning.clone());
    }
    for (class, cut) in [("side", &scene.cut), ("side apart", &scene.apart)] {
        cut.iter().for_each(|cut| add(class, true, cut.side_name.clone()));
    }
    let Frame { placement, camera, .. } = painter.frame;
    let remark = match camera.pole {
        Some(pole) if pole.is_north => Some("The map is drawn round the North Pole."),
        Some(_) => Some("The map is drawn round the South Pole."),
        None => Subject::new(graph, placement, scene)
            .pole
            .map(|_| "A route passes a pole, which a flat map stretches. Fit redraws the map round it."),
    };
    remark.into_iter().for_each(|remark| add("remark", false, remark.to_owned()));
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

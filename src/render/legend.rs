//! The key to a picture. It lists only what is drawn.

use super::frame::{Frame, Medium};
use super::painter::Painter;
use super::style::{COLUMN_STYLES, Style};
use super::subject::Subject;
use super::words::{amount, unit_of, with_unit};
use crate::text::t;

#[derive(Clone, Debug, PartialEq)]
pub struct LegendKey {
    pub style: Style,
    pub meaning: String,
}

impl LegendKey {
    /// Whether a stroke in the key's style comes before the words. If not, the words themselves have the style.
    pub fn has_sample(&self) -> bool {
        matches!(self.style, Style::Edge(_) | Style::Side | Style::SecondSide)
    }
}

pub fn keys(painter: &Painter) -> Vec<LegendKey> {
    let graph = &painter.frame.graph;
    let scene = painter.scene;
    let mut keys = vec![];
    let mut add = |style, meaning| keys.push(LegendKey { style, meaning });
    for (role, meaning) in scene.legend.iter().filter(|&&(role, _)| painter.shows(role)) {
        add(Style::Edge(*role), meaning.clone());
    }
    if let Some(cut) = &scene.cut {
        add(Style::Side, cut.side_name.clone());
    }
    if let Some(apart) = &scene.apart {
        add(Style::SecondSide, apart.side_name.clone());
    }
    let Frame { placement, camera, .. } = painter.frame;
    match camera.pole {
        Some(pole) if pole.is_north => add(Style::Remark, t!("The map is drawn round the North Pole.")),
        Some(_) => add(Style::Remark, t!("The map is drawn round the South Pole.")),
        None if Subject::new(graph, placement, scene).pole.is_some() => {
            add(Style::Remark, t!("A route passes a pole, which a flat map stretches. Fit redraws the map round it."))
        }
        None => {}
    }
    let columns: Vec<_> = scene.columns.iter().filter(|column| graph.edge_column(column).is_some()).collect();
    let titled = |column: &str| with_unit(column, unit_of(graph, column));
    match (&columns[..], &scene.gauges) {
        ([column, ..], Some(gauges)) => {
            let [low, high] = gauges.scale.map(|end| amount(graph, column, end));
            add(Style::Aside, t!("Gauges run from {low} to {high}; the dot is today's {column}.", low, high, column));
        }
        ([low, high], _) if scene.is_imprecise => {
            add(Style::Remark, t!("Labels: [{low}, {high}]", low, high = titled(high)))
        }
        ([_, peak, _], _) if scene.is_imprecise => {
            add(Style::Remark, t!("Labels: {column} as (low, peak, high)", column = titled(peak)))
        }
        ([column], _) if painter.frame.medium == Medium::Paper => add(Style::Remark, t!("Labels: {column}", column)),
        ([_, _, ..], _) => {
            // Translators: the names of the columns follow, each in the colour of its values.
            add(Style::LeadIn, t!("Labels:"));
            for (index, &column) in (0..COLUMN_STYLES).zip(&columns) {
                add(Style::ColumnName(index), column.clone());
            }
        }
        _ => {}
    }
    if let Some(column) = &scene.sized_by
        && graph.vertex_count() > 0
    {
        add(Style::Remark, t!("Size of a vertex: {column}", column));
    }
    keys
}

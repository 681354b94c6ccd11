//! An interval as a small gauge: a band on a track, a mark at each limit, and a dot at the weight.

use super::highlights::Role;
use super::markup::Outline;
use super::scene::Scene;
use super::surface::Surface;
use super::words::{interval_words, is_sign, short_amount, unit_of, weight};
use crate::graph::{Decimal, EdgeId, Graph, is_minutes};
use crate::layout::{Bounds, Point};

/// Its parts as shares of the track.
#[derive(Clone)]
pub struct Gauge {
    limits: [Option<f64>; 2],
    weight: f64,
    is_tried: bool,
}

impl Gauge {
    /// The gauge of `edge` and its interval in words, if it is among the scene's first `most`.
    pub fn of(graph: &Graph, scene: &Scene, edge: EdgeId, most: usize) -> Option<(Self, String)> {
        let (gauges, column) = (scene.gauges.as_ref()?, scene.columns.first()?);
        let &(_, limits) = gauges.intervals.iter().take(most).find(|&&(gauged, _)| gauged == edge)?;
        let [start, end] = gauges.scale.map(Decimal::to_f64);
        let share = |value: Decimal| ((value.to_f64() - start) / (end - start)).clamp(0.0, 1.0);
        let tried = scene.trial.filter(|&(tried, _)| tried == edge).map(|(_, weight)| weight);
        // The weight beside it has the unit already. A sign is too short to save, and bare minutes would not compare.
        let unit = unit_of(graph, column);
        let unit_column = if is_minutes(unit) || is_sign(unit) { column } else { "" };
        let own = weight(graph, column, edge)?;
        let words = match (
            limits.map(|limit| limit == Some(own)),
            limits.map(|limit| limit.map(|limit| short_amount(graph, unit_column, limit))),
        ) {
            // A limit that is the weight itself would only repeat it.
            ([true, true], _) => "cannot move".to_owned(),
            ([true, false], [_, high]) => high.map_or("cannot fall".to_owned(), |high| format!("only up, to {high}")),
            ([false, true], [low, _]) => low.map_or("cannot rise".to_owned(), |low| format!("only down, to {low}")),
            (_, ends) => interval_words(ends),
        };
        let weight = share(tried.unwrap_or(own));
        Some((Self { limits: limits.map(|limit| limit.map(share)), weight, is_tried: tried.is_some() }, words))
    }

    /// A band with no limit on one side ends in an arrow.
    pub fn draw(&self, track: Bounds, role: Role, surface: &mut dyn Surface) {
        let half = track.size().y / 2.0;
        let class = |part: &str| ["gauge ", part, " ", role.class()].concat();
        let at = |share: f64| Point::new(track.min.x + half + share * (track.size().x - 2.0 * half), track.centre().y);
        let [low, high] = [self.limits[0].unwrap_or(0.0), self.limits[1].unwrap_or(1.0)].map(at);
        surface.shape("gauge track", &Outline::through([at(0.0), at(1.0)]), None);
        surface.shape(&class("band"), &Outline::through([low, high]), Some(half));
        let up = Point::new(0.0, half);
        for ((limit, end), outward) in self.limits.into_iter().zip([low, high]).zip([-half, half]) {
            match limit {
                Some(_) => surface.shape(&class("stop"), &Outline::through([end - up, end + up]), None),
                None => {
                    let corners = [end - up * 0.8, end + Point::new(outward, 0.0), end + up * 0.8];
                    surface.shape(&class("arrow"), &Outline::through(corners), None);
                }
            }
        }
        let dot = if self.is_tried { "gauge dot tried".to_owned() } else { class("dot") };
        surface.disc(&dot, at(self.weight), half * 0.72);
    }
}

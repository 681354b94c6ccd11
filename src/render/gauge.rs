//! An interval as a small gauge: a band on a track, a mark at each limit, and a dot at the weight.

use super::highlights::Role;
use super::outline::Outline;
use super::scene::Scene;
use super::style::Style;
use super::surface::Surface;
use super::words::{interval_words, is_sign, short_amount, unit_of, weight};
use crate::graph::{Decimal, EdgeId, Graph, is_minutes};
use crate::layout::{Bounds, Point};
use crate::text::t;

/// The limits and the weight are shares of the track, from 0 to 1.
#[derive(Clone)]
pub struct Gauge {
    limits: [Option<f64>; 2],
    weight: f64,
    is_tried: bool,
}

impl Gauge {
    /// The gauge of `edge` and its interval in words, if it is among the scene's first `most`.
    pub fn of(graph: &Graph, scene: &Scene, edge: EdgeId, most: usize) -> Option<(Self, String)> {
        let gauges = scene.gauges.as_ref()?;
        let column = scene.columns.first()?;
        let &(_, limits) = gauges.intervals.iter().take(most).find(|&&(gauged, _)| gauged == edge)?;
        let [start, end] = gauges.scale.map(Decimal::to_f64);
        let share = |value: Decimal| ((value.to_f64() - start) / (end - start)).clamp(0.0, 1.0);
        let tried = scene.trial.filter(|&(tried, _)| tried == edge).map(|(_, weight)| weight);
        // The weight beside it shows the unit, so the limits omit it. They keep a short sign such as $, and times keep
        // their hours and minutes.
        let unit = unit_of(graph, column);
        let unit_column = if is_minutes(unit) || is_sign(unit) { column } else { "" };
        let own = weight(graph, column, edge)?;
        let words = match (
            limits.map(|limit| limit == Some(own)),
            limits.map(|limit| limit.map(|limit| short_amount(graph, unit_column, limit))),
        ) {
            // A limit that is the weight itself would only repeat it.
            ([true, true], _) => t!("cannot move"),
            ([true, false], [_, None]) => t!("cannot fall"),
            ([true, false], [_, Some(high)]) => t!("only up, to {high}", high),
            ([false, true], [None, _]) => t!("cannot rise"),
            ([false, true], [Some(low), _]) => t!("only down, to {low}", low),
            (_, ends) => interval_words(ends),
        };
        let weight = share(tried.unwrap_or(own));
        Some((Self { limits: limits.map(|limit| limit.map(share)), weight, is_tried: tried.is_some() }, words))
    }

    /// A band with no limit on one side ends in an arrow.
    pub fn draw(&self, track: Bounds, role: Role, surface: &mut dyn Surface) {
        let half = track.size().y / 2.0;
        let at = |share: f64| Point::new(track.min.x + half + share * (track.size().x - 2.0 * half), track.centre().y);
        let [low, high] = [self.limits[0].unwrap_or(0.0), self.limits[1].unwrap_or(1.0)].map(at);
        surface.path(Style::GaugeTrack, &Outline::through(&[at(0.0), at(1.0)]), None);
        surface.path(Style::GaugeBand(role), &Outline::through(&[low, high]), Some(half));
        let up = Point::new(0.0, half);
        for ((limit, end), outward) in self.limits.into_iter().zip([low, high]).zip([-half, half]) {
            match limit {
                Some(_) => surface.path(Style::GaugeStop(role), &Outline::through(&[end - up, end + up]), None),
                None => {
                    let corners = [end - up * 0.8, end + Point::new(outward, 0.0), end + up * 0.8];
                    surface.path(Style::GaugeArrow(role), &Outline::through(&corners), None);
                }
            }
        }
        let dot = if self.is_tried { Style::GaugeTrial } else { Style::GaugeDot(role) };
        surface.circle(dot, at(self.weight), half * 0.72);
    }
}

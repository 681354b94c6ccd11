//! Which edges are labelled, and in what order.

use super::room::{Choice, beside_edge, on_edge};
use super::{Content, Label, MAX_TRIES, Placer};
use crate::graph::{Edge, EdgeId};
use crate::layout::{Bounds, EdgePath, Point};
use crate::render::frame::Medium;
use crate::render::gauge::Gauge;
use crate::render::highlights::{Item, Role};
use crate::render::pill::Pill;
use crate::render::values::edge_values;
use crate::solve::sort_by_key;

/// With more edges in sight than this, only the highlighted ones are labelled.
const ALL_EDGES: usize = 30;
/// A sentence cannot name more.
const MAX_NAMED: usize = 8;

/// The edges worth a label, most important first.
pub struct Edges {
    /// Those that choose their places before all else.
    favoured: Vec<EdgeId>,
    /// Those that are never left out.
    named: Vec<EdgeId>,
    stressed: Vec<EdgeId>,
    rest: Vec<EdgeId>,
    /// The space to keep round a label.
    margin: f64,
}

impl Placer<'_> {
    pub(super) fn sort_edges(&self, favoured: &[EdgeId]) -> Edges {
        let frame = self.painter.frame;
        let scene = self.painter.scene;
        let roles = &self.painter.edge_roles;
        let marked = |least: Role| {
            scene.highlights.marks.iter().rev().filter_map(move |&(item, role)| item.edge().filter(|_| role >= least))
        };
        let mut taken: Vec<EdgeId> = vec![];
        let mut take = |edges: &mut dyn Iterator<Item = EdgeId>| {
            let first = taken.len();
            for edge in edges.filter(|&edge| frame.has(Item::Edge(edge))).take(5 * MAX_TRIES) {
                if taken.len() < MAX_TRIES && frame.may_cross(edge, frame.screen) && !taken.contains(&edge) {
                    taken.push(edge);
                }
            }
            taken[first..].to_vec()
        };
        let favoured = take(&mut favoured.iter().copied());
        // A step or an answer singles out the edges that it speaks of by their roles.
        let singled_out =
            Some(Vec::from_iter(marked(Role::Lightest).take(MAX_NAMED + 1))).filter(|few| few.len() <= MAX_NAMED);
        let spoken_of = scene.named.iter().copied().take(MAX_NAMED).chain(singled_out.into_iter().flatten());
        let tried = scene.trial.iter().map(|&(edge, _)| edge);
        let named = take(&mut scene.gauged_edges().take(self.fit.gauges).chain(tried).chain(spoken_of));
        let noted = scene.highlights.notes.iter().take(MAX_TRIES).filter_map(|&(item, _)| item.edge());
        let stressed = take(&mut noted.chain(marked(Role::Path)));
        let in_sight = (0..roles.len() as EdgeId).filter(|&edge| frame.may_cross(edge, frame.screen));
        let is_spacious = frame.discs || (frame.medium == Medium::Paper && !frame.placement.on_map);
        let limit = if is_spacious { 8 * ALL_EDGES } else { ALL_EDGES };
        let all: Vec<_> = if frame.vertices.len() <= 300 { in_sight.take(limit + 1).collect() } else { vec![] };
        // Beside a few gauges, the labels of faded edges would be most of the ink.
        let is_wanted =
            |&edge: &EdgeId| self.is_small || scene.gauges.is_none() || roles[edge as usize] != Role::Dimmed;
        let mut rest = take(&mut all.iter().copied().filter(|_| all.len() <= limit).filter(is_wanted));
        // A short edge has the fewest places to offer.
        sort_by_key(&mut rest, |edge| frame.edge_path(edge).chord().length() as u32);
        let margin = if named.len() + stressed.len() + rest.len() > 24 && !frame.discs { 14.0 } else { 1.0 };
        Edges { favoured, named, stressed, rest, margin }
    }

    /// The edges that have gained a note choose first. The others keep their places where those are still free.
    pub(super) fn hold(&mut self, labels: &[Label]) {
        for label in labels {
            if let Content::Weight { edge, .. } = label.content
                && self.note(Item::Edge(edge)).is_some()
            {
                self.label(edge, 1.0, true);
            }
        }
        for mut label in labels.iter().cloned() {
            if let Content::Weight { edge, role, .. } = &mut label.content
                && self.note(Item::Edge(*edge)).is_none()
                && self.room.claim(&[(label.bounds, 0.0)], None, 0.0, true).is_some()
            {
                *role = self.painter.edge_roles[*edge as usize];
                self.placed.push(label);
            }
        }
    }

    pub(super) fn label_favoured_edges(&mut self, edges: &Edges) {
        edges.favoured.iter().for_each(|&edge| self.label(edge, 1.0, true));
    }

    pub(super) fn label_stressed_edges(&mut self, edges: &Edges) {
        let frame = self.painter.frame;
        let roles = &self.painter.edge_roles;
        edges.named.iter().for_each(|&edge| self.label(edge, 1.0, true));
        // In a crowd, a few notes off the path say enough.
        let mut allowance = if !edges.rest.is_empty() || frame.discs || roles.len() <= 80 { MAX_TRIES } else { 5 };
        // Each leg of a short route is worth a leader.
        let is_short = edges.stressed.len() <= 4 && frame.placement.on_map;
        for &edge in &edges.stressed {
            let is_off_path = roles[edge as usize] < Role::Path;
            if !is_off_path || allowance > 0 {
                self.label(edge, edges.margin, self.is_small || is_short);
            }
            allowance = allowance.saturating_sub(is_off_path.into());
        }
    }

    pub(super) fn label_other_edges(&mut self, edges: &Edges) {
        edges.rest.iter().for_each(|&edge| self.label(edge, edges.margin, self.is_small));
    }

    fn pill(&self, edge: EdgeId, edge_path: &EdgePath) -> Option<Pill> {
        let frame = self.painter.frame;
        let scene = self.painter.scene;
        let values = edge_values(&frame.graph, scene, edge);
        let (gauge, interval) = Gauge::of(&frame.graph, scene, edge, self.fit.gauges).unzip();
        let note = self.note(Item::Edge(edge)).filter(|&note| values.iter().all(|value| value != note));
        let note = interval.or(note.map(str::to_owned)).unwrap_or_default();
        let is_roomy = frame.discs && frame.radius >= 18.0 && !self.fit.is_narrow;
        let mut pill = Pill { values, note, gauge, font: self.font, is_roomy, is_stacked: false };
        let is_long = match pill.gauge {
            Some(_) => pill.size().x > self.font * 10.5,
            None => frame.discs && pill.size().x > (edge_path.chord().length() - 2.0 * frame.radius) * 0.7,
        };
        let parts = pill.part_count();
        pill.is_stacked = parts > 1 && (self.fit.is_narrow || is_long || pill.values.len() > 2);
        (parts > 0).then_some(pill)
    }

    /// A label that lies beside its edge is joined to it, since others may pass as close.
    fn leader(&self, edge_path: &EdgePath, place: Bounds) -> Option<Point> {
        let frame = self.painter.frame;
        let gap = |point: &Point| (place.nearest(*point) - *point).length();
        let is_on_show = |point: &Point| {
            [0.0, 1.0].iter().all(|&end| (edge_path.at(end) - *point).length() > frame.end_radius() + 5.0)
        };
        let nearest = edge_path
            .points(50)
            .filter(|&point| frame.world().contains(point))
            .filter(is_on_show)
            .min_by(|one, other| gap(one).total_cmp(&gap(other)));
        Some(nearest.unwrap_or(edge_path.at(0.5))).filter(|nearest| gap(nearest) > if frame.discs { 6.0 } else { 3.0 })
    }

    /// The places on and beside `edge_path` for a pill.
    fn choices(&self, edge: EdgeId, edge_path: &EdgePath, pill: &Pill, is_needed: bool) -> Vec<Choice> {
        let frame = self.painter.frame;
        let Edge { from, to, .. } = self.painter.frame.graph.edge(edge);
        let size = pill.size();
        let length = edge_path.chord().length();
        let along = edge_path.heading(0.5);
        let covers = (size.x / along.x.abs()).min(size.y / along.y.abs());
        let on_show = length - self.painter.radius(from) - self.painter.radius(to);
        // A label as long as its edge would hide it, so it steps aside.
        let hides = from != to && if frame.discs { on_show < covers + 10.0 } else { length < 2.2 * covers };
        let mut choices = vec![];
        if frame.discs || !hides {
            choices.extend(on_edge(edge_path, size, if hides { 16.0 } else { 0.0 }));
        }
        // Among many short edges, only a leader can say which of them a gauge is for.
        if (pill.gauge.is_none() || frame.discs) && (is_needed || !pill.note.is_empty() || length > 40.0) {
            choices.extend(beside_edge(
                edge_path,
                size,
                if frame.discs && pill.gauge.is_none() { 0.0 } else { 7.0 },
                12.0,
            ));
            // Further off, on a leader, is better than over the chosen path.
            if is_needed {
                choices.extend(beside_edge(edge_path, size, 26.0, 40.0));
            }
        }
        // A leader is better than a place where the label seems to belong to another edge.
        let misleads =
            |place: Bounds| self.room.misleads(place, Some(edge)) && edge_path.distance_to(place.centre()) >= 2.0;
        choices.retain(|&(place, _)| frame.world().contains(place.centre()) && !(self.is_small && misleads(place)));
        choices
    }

    fn label(&mut self, edge: EdgeId, margin: f64, is_needed: bool) {
        let frame = self.painter.frame;
        let role = self.painter.edge_roles[edge as usize];
        let edge_path = frame.edge_path(edge);
        let is_placed = |label: &Label| matches!(label.content, Content::Weight { edge: own, .. } if own == edge);
        let Some(mut pill) =
            self.pill(edge, &edge_path).filter(|_| !self.is_small || !self.placed.iter().any(is_placed))
        else {
            return;
        };
        let size = pill.size();
        let wants_leader = pill.gauge.is_some() && !frame.discs;
        let mut choices = self.choices(edge, &edge_path, &pill, is_needed);
        if self.is_small && frame.discs && pill.part_count() > 1 && !pill.is_stacked {
            let stacked = self.choices(edge, &edge_path, &Pill { is_stacked: true, ..pill.clone() }, is_needed);
            choices.extend(stacked.into_iter().map(|(place, cost)| (place, cost + 7.0)));
        }
        let insists = is_needed || frame.discs || role >= Role::Path || !pill.note.is_empty();
        let found = self
            .room
            .claim(&choices, Some(edge), margin, insists)
            .map(|place| (place, self.leader(&edge_path, place)))
            .or_else(|| {
                let in_sight = |share: &f64| {
                    frame.screen.contains(edge_path.at(*share)) && frame.world().contains(edge_path.at(*share))
                };
                let share = [0.5, 0.3, 0.7, 0.1, 0.9].into_iter().find(in_sight).filter(|_| is_needed)?;
                if wants_leader {
                    return self
                        .room
                        .claim_around(edge_path.at(share), size, Some(edge), 3)
                        .map(|place| (place, Some(edge_path.at(share))));
                }
                self.displace(edge_path.at(share), size, Some(edge))
            });
        let Some((bounds, leader)) = found else { return };
        pill.is_stacked |= bounds.size().y > size.y + 1.0;
        if self.is_small {
            let is_on_edge = edge_path.distance_to(bounds.centre()) < 2.0;
            let covers = self.room.covers(bounds, Some(edge));
            let aside = if self.room.misleads(bounds, Some(edge)) { 8.0 } else { 0.6 };
            self.strain += covers * 0.5 + if is_on_edge { 0.0 } else { aside };
            if frame.discs && (leader.is_some() || covers > 0.0 || !is_on_edge) {
                self.crowded_out.push(edge);
            }
        }
        self.placed.push(Label { bounds, content: Content::Weight { edge, role, pill }, leader });
    }
}

//! The chart of intervals, whose handles try out another weight.

use std::sync::Arc;

use super::intervals::{free_edges, interval};
use super::wording;
use crate::controls::{Chart, Link, Range, button, group, line, link_button, live, paragraph, slider, when};
use crate::document::{Edit, Table};
use crate::graph::{Decimal, EdgeId};
use crate::layout::Scale;
use crate::problems::panel::questions::{WhatIf, encode};
use crate::problems::panel::{Context, Control, Found, Reaction, Request, TRIAL};
use crate::query::tolerance::{Objective, Question};
use crate::render::charts::bands::{self, Band};
use crate::render::words::{amount, route, unit_of, weight};
use crate::render::{Gauges, Item, Role, Scene};
use crate::text::{sentences, t};

const MAX_BANDS: usize = 12;
/// On a graph with more edges, only the tightest few have gauges, and the rest fade.
pub const MAX_EDGES_GAUGED: usize = 24;
const FEW_GAUGES: usize = 4;

pub struct Handles {
    trial: Option<(EdgeId, Decimal)>,
    what_if: Option<Arc<Found<WhatIf>>>,
}

impl Handles {
    pub fn new(context: &Context, question: &Question) -> Self {
        let trial = context.memory.recall_about(TRIAL, &encode(&(context.graph_revision, question)));
        let what_if = trial.map(|(edge, weight)| WhatIf { question: question.clone(), edge, weight });
        Self { trial, what_if: context.answers.ask(what_if).found }
    }

    pub fn highlight(&self, scene: &mut Scene) {
        let Some(Found { graph, question: WhatIf { question, edge, weight }, finding, .. }) = self.what_if.as_deref()
        else {
            return;
        };
        scene.trial = Some((*edge, *weight));
        // The cut belongs to the weights as they were.
        scene.cut = None;
        if !finding.holds {
            let (_, kept) = scene.highlights.roles(0, graph.edges().len());
            let is_new = |edge: &EdgeId| question.objective != Objective::Tree || kept[*edge as usize] != Role::Tree;
            scene.highlights.edges(finding.successor.iter().copied().filter(is_new), Role::Active);
            scene.key(Role::Active, t!("Takes over"));
        }
    }

    fn verdict(&self) -> Option<String> {
        let Found { graph, question: WhatIf { question, edge, weight }, finding, .. } = self.what_if.as_deref()?;
        let [weight, value] = [*weight, finding.value].map(|value| amount(graph, &question.weight, value));
        let edge = graph.edge_name(*edge);
        Some(match &finding.path {
            _ if finding.holds => wording::optimum_holds(graph, question, &edge, &weight, &value),
            Some(path) => {
                let route = route(graph, path);
                t!("With {edge} at {weight}, {route} takes over, at {value}.", edge, weight, route, value)
            }
            None => t!("With {edge} at {weight}, another tree takes over, at {value}.", edge, weight, value),
        })
    }

    fn slider(&self, row: usize, band: &Band, scale: &Scale) -> Control {
        let edge = band.key;
        let places = scale.slider_places();
        let value = self.trial.filter(|&(tried, _)| tried == edge).map_or(band.weight, |(_, weight)| weight.to_f64());
        let [min, max, value] = [scale.low, scale.high, value].map(|value| (value * 10f64.powi(places)).round() as i64);
        let spoken = t!("{edge} at {weight}", edge = band.name, weight = Decimal::new(value.into(), places));
        let number = row + 1;
        let name = t!("Try another weight, row {number}", number);
        slider(
            format!("try-weight-{number}"),
            name,
            Range { min, max, value, spoken },
            move |panel: &mut Reaction, steps| {
                panel.memory.store(TRIAL, Some((edge, Decimal::new(steps.into(), places))));
                panel.request(Request::Hover(Some(Item::Edge(edge))));
            },
        )
    }

    pub fn chart(&self, context: &Context, found: &Found<Question>) -> Control {
        let bands = tightest_bands(context, found);
        if bands.is_empty() {
            return Control::default();
        }
        let scale = scale_of(found, &bands);
        // A press on this chart moves a handle, and selects nothing.
        let hover = |panel: &mut Reaction, edge: Option<u32>| panel.request(Request::Hover(edge.map(Item::Edge)));
        let link = Link::new(context.edge_link().marked, hover, |_, _| {});
        let trial = self.trial.map(|(edge, weight)| (edge, weight.to_f64()));
        let picture = bands::picture(&bands, &scale, trial, link.marked.lit);
        let sliders = bands.iter().enumerate().map(|(row, band)| self.slider(row, band, &scale)).collect();
        let choices = when(self.trial.is_some(), || {
            let put_back = |panel: &mut Reaction| panel.memory.store(TRIAL, None);
            let trial = self.trial;
            line(vec![
                button("keep-weight", t!("Keep this weight"), move |panel| keep(panel, trial)),
                link_button("restore-weight", t!("Put it back"), put_back),
            ])
        });
        let hint = self.verdict().unwrap_or_else(|| {
            sentences(&[
                &t!("Drag a dot, here or on the graph."),
                &t!("Inside its band the answer holds; past the end mark, what takes over appears."),
            ])
        });
        let under = vec![live(paragraph("hint", hint)), choices];
        let chart = Chart { over: vec![group("handles", sliders)], under, ..Chart::linked(&link) };
        let title = t!("How far each {edge} may move, tightest first", edge = context.edge_noun().singular());
        chart.showing("tightest-intervals", title, Some(picture))
    }
}

fn keep(panel: &mut Reaction, trial: Option<(EdgeId, Decimal)>) {
    if let Some((row, weight)) = trial {
        let column = panel.settings.tolerances.weight.clone();
        panel.request(Request::Edit(Edit::SetCell { table: Table::Edges, row, column, text: weight.to_string() }));
    }
}

fn scale_of(Found { graph, question, .. }: &Found<Question>, bands: &[Band]) -> Scale {
    bands::scale(bands, unit_of(graph, &question.weight), question.objective != Objective::Shortest)
}

/// The gauges on the canvas: for the selected edge, the bottleneck, and the edges with the tightest limits.
pub fn gauges(context: &Context, found: &Found<Question>) -> Option<Gauges> {
    let Found { graph, question, finding, .. } = found;
    let most = if graph.edges().len() <= MAX_EDGES_GAUGED { MAX_EDGES_GAUGED } else { FEW_GAUGES };
    let limit_of = |edge: EdgeId| finding.limits.iter().find(|limit| limit.edge == edge);
    let selected = context.selected_edge().filter(|&edge| weight(graph, &question.weight, edge).is_some());
    let bottleneck = finding.bottleneck.filter(|&edge| limit_of(edge).is_some());
    let mut edges = Vec::from_iter(selected);
    for edge in bottleneck.into_iter().chain(finding.limits.iter().take(most).map(|limit| limit.edge)) {
        push_if_new(&mut edges, edge);
    }
    let bands = bands(context, found, &edges);
    if bands.is_empty() {
        return None;
    }
    let scale = scale_of(found, &bands);
    let ticks: Vec<_> = scale.ticks().collect();
    let ends = |edge| (edge, limit_of(edge).map(|limit| interval(graph, &question.weight, limit)).unwrap_or_default());
    let places = scale.slider_places().min(graph.edge_column(&question.weight)?.numbers()?.scale().max(0) + 1);
    Some(Gauges { scale: [*ticks.first()?, *ticks.last()?], places, intervals: edges.into_iter().map(ends).collect() })
}

fn bands(context: &Context, Found { graph, question, finding, .. }: &Found<Question>, edges: &[EdgeId]) -> Vec<Band> {
    let column = &question.weight;
    let path = finding.path.as_ref().map_or(&[][..], |path| &path.edges);
    let names = context.names();
    let band = |&edge: &EdgeId| {
        let limit = finding.limits.iter().find(|limit| limit.edge == edge);
        let ends = limit.map(|limit| interval(graph, column, limit)).unwrap_or_default();
        let [low, high] = ends.map(|end| end.map(Decimal::to_f64));
        let role = match limit {
            _ if finding.bottleneck == Some(edge) => Role::Critical,
            _ if path.contains(&edge) => Role::Path,
            Some(_) => Role::Candidate,
            None => Role::Dimmed,
        };
        let weight = weight(graph, column, edge)?.to_f64();
        Some(Band { key: edge, name: names.edge(edge), role, weight, low, high })
    };
    edges.iter().filter_map(band).collect()
}

/// The tightest edges, and the selected one wherever it ranks.
fn tightest_bands(context: &Context, found: &Found<Question>) -> Vec<Band> {
    let Found { graph, question: Question { weight: column, .. }, finding, .. } = found;
    let limited =
        finding.limits.iter().map(|limit| limit.edge).chain(finding.path.iter().flat_map(|path| path.edges.clone()));
    let free = std::iter::once_with(|| free_edges(graph, column, &finding.limits)).flatten();
    let mut edges: Vec<EdgeId> = vec![];
    for edge in limited.chain(free) {
        push_if_new(&mut edges, edge);
        if edges.len() == MAX_BANDS {
            break;
        }
    }
    if let Some(selected) = context.selected_edge() {
        push_if_new(&mut edges, selected);
    }
    bands(context, found, &edges)
}

fn push_if_new(edges: &mut Vec<EdgeId>, edge: EdgeId) {
    if !edges.contains(&edge) {
        edges.push(edge);
    }
}

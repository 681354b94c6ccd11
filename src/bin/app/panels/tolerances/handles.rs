//! The chart of intervals, whose handles try out another weight.

use leptos::prelude::*;
use pathlens::document::{Edit, Table};
use pathlens::graph::{Decimal, EdgeId};
use pathlens::layout::{Item, Role, Scale};
use pathlens::query::Question;
use pathlens::query::tolerance::Objective;

use super::intervals::{free_edges, interval};
use super::{objective_name, question, weight_column};
use crate::charts::Chart;
use crate::charts::bands::{self, Band};
use crate::controls::{Link, Range, block, button, keyed, live_text, shown_if, slider};
use crate::panels::parts::{line, solved};
use crate::scene::Scene;
use crate::state::app;
use crate::words::{amount, edge_noun, route, weight};
use crate::workers::{Asked, ask};

const MAX_BANDS: usize = 12;

#[derive(Clone, Copy)]
pub struct Handles {
    asked: Asked,
    trial: RwSignal<Option<(EdgeId, Decimal)>>,
    what_if: Asked,
}

impl Handles {
    pub fn new(asked: Asked) -> Self {
        let trial = RwSignal::new(None::<(EdgeId, Decimal)>);
        Effect::new(move || {
            asked.question.track();
            app().graph.track();
            trial.set(None);
        });
        let what_if = ask(move || {
            question().zip(trial.get()).map(|(question, (edge, weight))| Question::WhatIf(question, edge, weight))
        });
        Self { asked, trial, what_if }
    }

    pub fn highlight(self, scene: &mut Scene) -> Option<()> {
        solved!(let (graph, Question::WhatIf(question, edge, tried), outcome) = self.what_if, WhatIf);
        scene.trial = Some((*edge, amount(graph, &question.weight, *tried)));
        // The cut belongs to the weights as they were.
        scene.cut = None;
        if !outcome.holds {
            scene.highlights.notes.insert(0, (Item::Edge(*edge), "past its limit".into()));
            let kept = scene.highlights.roles(0, graph.edges().len()).1;
            let is_new = |edge: &EdgeId| question.objective != Objective::Tree || kept[*edge as usize] != Role::Tree;
            scene.highlights.edges(outcome.successor.iter().copied().filter(is_new), Role::Active);
            scene.key(Role::Active, "Takes over");
        }
        Some(())
    }

    fn verdict(self) -> Option<String> {
        solved!(let (graph, Question::WhatIf(question, edge, tried), outcome) = self.what_if, WhatIf);
        let [tried, value] = [*tried, outcome.value].map(|value| amount(graph, &question.weight, value));
        let result = match &outcome.path {
            _ if outcome.holds => format!("the {} holds, at {value}", objective_name(question.objective)),
            Some(path) => format!("{} takes over, at {value}", route(graph, path)),
            None => format!("another tree takes over, at {value}"),
        };
        Some(format!("With {} at {tried}, {result}.", graph.edge_name(*edge)))
    }

    /// The tightest edges, and the selected one wherever it ranks; their scale; and the places a handle moves by.
    fn bands(self) -> Option<(Vec<Band>, Scale, i32)> {
        solved!(let (graph, Question::Tolerance(question), found) = self.asked, Tolerance);
        let column = &question.weight;
        let band = |edge: EdgeId| {
            let limit = found.limits.iter().find(|limit| limit.edge == edge);
            let [low, high] = limit
                .map(|limit| interval(graph, column, limit))
                .unwrap_or_default()
                .map(|end| end.map(Decimal::to_f64));
            let class = match limit {
                _ if found.bottleneck == Some(edge) => "critical",
                _ if found.path.as_ref().is_some_and(|path| path.edges.contains(&edge)) => "path",
                Some(_) => "candidate",
                None => "free",
            };
            Some(Band {
                key: edge,
                name: graph.edge_name(edge),
                class,
                weight: weight(graph, column, edge)?.to_f64(),
                low,
                high,
            })
        };
        let on_path = found.path.iter().flat_map(|path| path.edges.iter().copied());
        let mut edges: Vec<EdgeId> = vec![];
        for edge in
            found.limits.iter().map(|limit| limit.edge).chain(on_path).chain(free_edges(graph, column, &found.limits))
        {
            edges.extend(Some(edge).filter(|edge| !edges.contains(edge)));
            if edges.len() == MAX_BANDS {
                break;
            }
        }
        if let Some(&Item::Edge(selected)) = app().selection.read().last() {
            edges.extend(Some(selected).filter(|edge| !edges.contains(edge) && (*edge as usize) < graph.edges().len()));
        }
        let bands: Vec<_> = edges.into_iter().filter_map(band).collect();
        let scale = bands::scale(&bands, question.objective != Objective::Shortest);
        (!bands.is_empty()).then_some((bands, scale, scale.slider_places()))
    }

    fn slider(self, bands: Memo<Option<(Vec<Band>, Scale, i32)>>, row: usize) -> AnyView {
        let band = move || {
            bands.with(|bands| {
                bands.as_ref().and_then(|(bands, scale, places)| Some((bands.get(row)?.clone(), *scale, *places)))
            })
        };
        let range = move || {
            let (band, scale, places) = band()?;
            let value =
                self.trial.get().filter(|trial| trial.0 == band.key).map_or(band.weight, |trial| trial.1.to_f64());
            let [min, max, value] =
                [scale.low, scale.high, value].map(|value| (value * 10f64.powi(places)).round() as i64);
            Some(Range { min, max, value, spoken: format!("{} at {}", band.name, Decimal::new(value.into(), places)) })
        };
        let moved = move |steps: i64| {
            if let Some((band, _, places)) = untrack(band) {
                self.trial.set(Some((band.key, Decimal::new(steps.into(), places))));
                app().point_at(Some(Item::Edge(band.key)));
            }
        };
        slider(format!("Try another weight, row {}", row + 1), move || range().unwrap_or_default(), moved)
    }

    pub fn view(self) -> AnyView {
        let (bands, link) = (Memo::new(move |_| self.bands()), Link::edges());
        let picture = move || {
            let (bands, scale, _) = bands.get()?;
            Some(bands::picture(
                &bands,
                &scale,
                self.trial.get().map(|(edge, weight)| (edge, weight.to_f64())),
                link.lit.get(),
            ))
        };
        let rows = move || bands.read().as_ref().map_or(0, |bands| bands.0.len());
        let sliders = keyed(
            move || Some(rows() as u32),
            move || block("handles", (0..rows()).map(|row| self.slider(bands, row)).collect()),
        );
        let keep = move || {
            if let Some((row, weight)) = self.trial.get_untracked() {
                app().apply(Edit::SetCell {
                    table: Table::Edges,
                    row,
                    column: untrack(weight_column),
                    text: weight.to_string(),
                });
            }
        };
        let choices = move || {
            line(vec![
                button("", "Keep this weight", keep),
                button("link", "Put it back", move || self.trial.set(None)),
            ])
        };
        let hint = "Drag a handle. Inside its band the answer holds; past the end mark, what takes over appears.";
        let verdict = live_text("hint", move || self.verdict().unwrap_or_else(|| hint.to_owned()));
        Chart::new(|| format!("How far each {} may move, tightest first", edge_noun()), picture)
            .linked(link.without_picking())
            .overlaid(sliders)
            .followed_by(vec![
                view! { <div aria-live="polite">{verdict}</div> }.into_any(),
                shown_if(move || self.trial.read().is_some(), choices),
            ])
            .view()
    }
}

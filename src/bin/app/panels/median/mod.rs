//! The median path of a tree: the k best for one demand, or the Pareto front of two.

mod results;
mod sentence;

use std::sync::Arc;

use leptos::prelude::*;
use pathlens::graph::{Graph, Path};
use pathlens::layout::{Item, Role};
use pathlens::query::{Question, median};

use super::PanelView;
use super::parts::{Browser, chosen, settings, solved};
use crate::controls::{live_text, result_table};
use crate::scene::Scene;
use crate::state::app;
use crate::words::{amount, count, edge_noun, plain, route, weight};
use crate::workers::{Asked, ask};

fn question() -> Option<median::Question> {
    let settings = settings(|settings| settings.median.clone());
    let mut question = median::Question::new(chosen(&settings.length)?, chosen(&settings.demand)?);
    (question.max_length, question.top, question.spanning_tree) =
        (settings.max_length, settings.top, settings.spanning_tree);
    Some(question)
}

fn second_demand() -> Option<String> {
    settings(|settings| settings.median.second_demand.clone())
}

/// The ranking, which also gives the tree; and the front, when there are two demands.
#[derive(Clone, Copy)]
struct Answers {
    ranking: Asked,
    front: Asked,
}

impl Answers {
    fn on_front(self, index: usize) -> Option<(usize, Option<Path>)> {
        solved!(let (_, _, front) = self.front, MedianFront);
        Some((front.points.len(), front.points.get(index).map(|point| point.path.clone())))
    }

    /// How many paths are listed, and one of them.
    fn listed(self, index: usize) -> Option<(usize, Option<Path>)> {
        solved!(let (_, _, found) = self.ranking, Median);
        self.on_front(index)
            .or_else(|| Some((found.paths.len(), found.paths.get(index).map(|ranked| ranked.path.clone()))))
    }

    /// The graph, the shown path, and each vertex's step towards it.
    fn ways(self, paths: Browser) -> Option<(Arc<Graph>, Path, Vec<Option<pathlens::graph::Link>>)> {
        solved!(let (graph, _, found) = self.ranking, Median);
        let is_current = self.front.solved.get().is_none_or(|front| Arc::ptr_eq(&front.graph, graph));
        let path = self.listed(paths.shown()).filter(|_| is_current)?.1?;
        let ways = median::ways(graph, &found.tree, &path);
        Some((graph.clone(), path, ways))
    }
}

pub fn panel() -> PanelView {
    let answers = Answers {
        ranking: ask(|| question().map(Question::Median)),
        front: ask(|| Some(Question::MedianFront(question()?, second_demand()?))),
    };
    let uses = move |index, edge| {
        answers.listed(index).and_then(|listed| listed.1).is_some_and(|path| path.edges.contains(&edge))
    };
    let paths = Browser::new(move || answers.listed(0).map_or(0, |listed| listed.0), uses);
    let ways = Memo::new_with_compare(move |_| answers.ways(paths), |_, _| true);
    let pointed = Memo::new(|_| match app().hover.get().or(app().selection.read().last().copied()) {
        Some(Item::Vertex(vertex)) => Some(vertex),
        _ => None,
    });
    // The edges from the vertex pointed at to the path.
    let way = Memo::new(move |_| {
        let (vertex, ways) = (pointed.get()?, ways.read());
        let ways = &ways.as_ref()?.2;
        let steps = std::iter::successors(*ways.get(vertex as usize)?, |step| ways[step.to as usize]);
        Some((vertex, steps.map(|step| step.edge).collect::<Vec<_>>()))
    });
    let scene = move || {
        let (length, demand) = settings(|settings| (settings.median.length.clone(), settings.median.demand.clone()));
        let mut scene = Scene { columns: vec![length], sized_by: chosen(&demand), ..Scene::default() };
        if let Some((_, path, ways)) = &*ways.read() {
            scene.highlights.other_edges = Role::Dimmed;
            scene.highlights.edges(ways.iter().flatten().map(|step| step.edge), Role::Candidate);
            scene.highlights.path(path, Role::Path);
            scene.key(Role::Path, "Median path");
            scene.key(Role::Candidate, "Ways to the path");
        }
        if let Some((_, edges)) = way.get().filter(|way| !way.1.is_empty()) {
            scene.highlights.edges(edges, Role::Active);
        }
        scene
    };
    let explained = move || {
        ways.read().as_ref().map(|ways| {
            way.get()
                .and_then(|(vertex, edges)| explain_way(&ways.0, vertex, &edges))
                .unwrap_or_else(|| "Larger vertices have more demand. Point at one to see its way to the path.".into())
        })
    };
    let front_refusal = move || answers.ranking.solved.get()?.finding().and(answers.front.solved.get()?.refusal());
    PanelView {
        sentence: sentence::lines(answers.ranking),
        asked: answers.ranking,
        words: Arc::new(move || front_words(answers.front).or_else(|| words(answers.ranking))),
        scene: Arc::new(scene),
        body: vec![
            live_text("hint two-lines", move || explained().unwrap_or_default()),
            live_text("problem", move || front_refusal().unwrap_or_default()),
            results::front_chart(answers.front, paths),
            results::curve_chart(),
            result_table(
                || if second_demand().is_some() { "The front".into() } else { "The best paths in order".into() },
                Some(paths.link),
                move || {
                    if second_demand().is_some() {
                        results::front_rows(answers.front)
                    } else {
                        results::ranking_rows(answers.ranking)
                    }
                },
            ),
        ],
    }
}

fn explain_way(graph: &Graph, vertex: u32, edges: &[u32]) -> Option<String> {
    let (question, name) = (question()?, graph.name(vertex));
    if edges.is_empty() {
        return Some(format!("{name} is on the path, so its demand costs nothing."));
    }
    let distance = edges.iter().try_fold(pathlens::graph::Decimal::ZERO, |sum, &edge| {
        sum.checked_add(weight(graph, &question.length, edge)?)
    })?;
    let column = graph.vertex_column(&question.demand)?;
    let demand = column.numbers()?.get(vertex as usize).unwrap_or_default();
    let (far, cost) = (amount(graph, &question.length, distance), plain(demand.checked_mul(distance)?));
    Some(format!("{name} is {far} from the path. With {} {}, it costs {cost}.", column.name(), column.show(demand)))
}

fn words(ranking: Asked) -> Option<(String, String)> {
    solved!(let (graph, Question::Median(question), found) = ranking, Median);
    let best = found.paths.first()?;
    let shape = match best.path.edges.len() {
        0 => format!("It is the single vertex {}.", route(graph, &best.path)),
        edges => format!(
            "{}: {}, {} long.",
            route(graph, &best.path),
            count(edges, &edge_noun()),
            amount(graph, &question.length, best.length)
        ),
    };
    Some((
        format!("The median path costs {}", plain(best.cost)),
        format!("{shape} The cost adds up each vertex's {} times its distance to the path.", question.demand),
    ))
}

fn front_words(front: Asked) -> Option<(String, String)> {
    solved!(let (_, Question::MedianFront(question, second), found) = front, MedianFront);
    let hidden = found.points.iter().filter(|point| !point.supported).count();
    let headline = match (found.points.len(), found.complete) {
        (1, true) => "One path is best for both demands".to_owned(),
        (size, complete) => {
            format!("{}{} are worth considering", if complete { "" } else { "At least " }, count(size, "path"))
        }
    };
    let unsupported = if hidden == 0 {
        String::new()
    } else {
        format!(" No weighted sum of the two would find {hidden} of them, marked ◆.")
    };
    Some((
        headline,
        format!("No other path serves {} better without serving {second} worse.{unsupported}", question.demand),
    ))
}

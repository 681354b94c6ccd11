//! "Try it first": the answer is hidden, and the student clicks out a path or types an interval.

use std::sync::Arc;

use leptos::prelude::*;
use pathlens::document::Document;
use pathlens::graph::{Decimal, EdgeId, Path};
use pathlens::layout::{Item, Role};
use pathlens::teach::exercise::{Attempt, Brief, Kind, Solution, Task, Verdict};

use super::{Activity, activity, open_exercise};
use crate::canvas::canvas;
use crate::controls::{Action, block, button, dynamic, live_text, number_field, shown_if, text};
use crate::keeping::sittings::Visit;
use crate::state::app;
use crate::words::{edge_values, whole_route};
use crate::workers::errand::Errand;
use crate::workers::{or_warn, send};

/// A vertex with more ways on than this is left to the canvas.
const MAX_WAYS: usize = 14;

#[derive(Clone, Copy)]
struct Quiz {
    task: RwSignal<Option<Task>>,
    path: RwSignal<Path>,
    interval: RwSignal<[Option<Decimal>; 2]>,
    verdict: RwSignal<Option<Verdict>>,
    solution: RwSignal<Option<Solution>>,
}

fn document() -> Box<Document> {
    Box::new(app().document())
}

impl Quiz {
    fn kind(self) -> Option<Kind> {
        self.task.get().map(|task| task.kind)
    }

    fn pose(self) {
        self.task.set(None);
        self.solution.set(None);
        self.set_path(Path::default());
        let asked = app().document();
        send(Errand::Pose(document()), move |reply: Result<Task, String>| match reply {
            // A task for a graph that has since changed could name vertices that are gone.
            _ if self.task.is_disposed() || !Arc::ptr_eq(&asked.graph, &app().graph.get_untracked()) => {}
            Ok(task) => {
                if let Kind::Path { start: Some(start) } = task.kind {
                    self.set_path(Path::along(&[], start, vec![]));
                }
                self.task.set(Some(task));
            }
            Err(reason) => {
                app().activity.set(None);
                app().warn(reason);
            }
        });
    }

    fn set_path(self, path: Path) {
        self.verdict.set(None);
        self.solution.set(None);
        self.path.set(path);
    }

    /// The edges that can extend the path. A median path ignores directions.
    fn ways_on(self) -> Vec<EdgeId> {
        let (graph, path) = (app().graph.get(), self.path.get());
        let Some(&end) = path.vertices.last() else { return vec![] };
        let any_way = self.kind() == Some(Kind::Path { start: None });
        let leaves = |edge: &pathlens::graph::Edge| edge.from == end || (edge.to == end && (any_way || !edge.one_way));
        (0..)
            .zip(graph.edges())
            .filter(|(_, edge)| leaves(edge) && !path.vertices.contains(&edge.other(end)))
            .map(|(id, _)| id)
            .collect()
    }

    fn pick(self, item: Item) {
        let (graph, mut path, ways) = untrack(|| (app().graph.get(), self.path.get(), self.ways_on()));
        let Some(Kind::Path { start }) = untrack(|| self.kind()) else { return };
        let end = path.vertices.last().copied();
        let leads_there = |&&way: &&EdgeId| {
            item == Item::Edge(way) || end.is_some_and(|end| item == Item::Vertex(graph.edge(way).other(end)))
        };
        match (item, end, &ways.iter().filter(leads_there).copied().collect::<Vec<_>>()[..]) {
            (Item::Vertex(vertex), None, _) => path.vertices.push(vertex),
            (Item::Vertex(vertex), ..) if path.vertices.contains(&vertex) => {
                // A vertex on the path cuts it back to there; the last one is itself taken off.
                let kept = path.vertices.iter().position(|&stop| stop == vertex).unwrap_or_default()
                    + usize::from(end != Some(vertex));
                path.vertices.truncate(kept.max(usize::from(start.is_some())));
                path.edges.truncate(path.vertices.len().saturating_sub(1));
            }
            (_, Some(end), &[way]) => {
                path.edges.push(way);
                path.vertices.push(graph.edge(way).other(end));
            }
            (_, Some(_), [_, _, ..]) => return app().tell("Several edges lead there. Click the one you mean."),
            (_, Some(end), []) => {
                return app()
                    .tell(format!("No edge leads there from {}, where your path ends so far.", graph.name(end)));
            }
            (Item::Edge(_), None, _) => return app().tell("Click the vertex where your path starts."),
        }
        self.set_path(path);
    }

    fn check(self) {
        let [low, high] = self.interval.get_untracked();
        let attempt = match untrack(|| self.kind()) {
            Some(Kind::Interval { .. }) => Attempt::Interval { low, high },
            _ => Attempt::Path(self.path.get_untracked()),
        };
        send(Errand::Mark(document(), attempt), or_warn(move |verdict| _ = self.verdict.try_set(Some(verdict))));
    }

    fn show(self) {
        let mut scene = app().scene.read().bare();
        scene.columns = self.task.get().map_or(scene.columns, |task| task.columns);
        match (self.solution.get(), self.kind()) {
            (Some(solution), _) => scene.highlights = solution.highlights,
            (_, Some(Kind::Interval { edge })) => {
                scene.highlights.edges([edge], Role::Active);
                scene.key(Role::Active, "The edge in question");
            }
            _ => {
                scene.highlights.path(&self.path.read(), Role::Path);
                scene.key(Role::Path, "Your path");
            }
        }
        app().lens.set(Some(Arc::new(scene)));
    }

    fn path_entry(self) -> AnyView {
        let so_far = move || match self.path.get() {
            path if path.vertices.is_empty() => "Click the vertex where your path starts.".to_owned(),
            path => format!("Your path: {}", whole_route(&app().graph.read(), &path)),
        };
        let ways = dynamic(move || {
            let (graph, ways, end) = (app().graph.get(), self.ways_on(), self.path.read().vertices.last().copied());
            let (Some(end), Some(task)) = (end, self.task.get()) else { return vec![] };
            let way = |&way: &EdgeId| {
                button(
                    "way",
                    format!(
                        "to {} ({})",
                        graph.name(graph.edge(way).other(end)),
                        edge_values(&graph, &task.columns, way)
                    ),
                    move || self.pick(Item::Edge(way)),
                )
            };
            let can_go_back = self.path.read().vertices.len() > usize::from(task.kind != Kind::Path { start: None });
            let back = can_go_back.then(|| button("link", "Take back", move || self.pick(Item::Vertex(end))));
            ways.iter().filter(|_| ways.len() <= MAX_WAYS).map(way).chain(back).collect()
        });
        view! { <div aria-live="polite">{live_text("lead", so_far)}</div>{block("line", vec![ways])}{text("hint", "Click the vertices on the canvas in order. Click the last one again to take it back.")} }.into_any()
    }

    fn interval_entry(self) -> AnyView {
        let end = |name: &str, index: usize| {
            number_field(
                name,
                move || self.interval.get()[index],
                move |value| {
                    self.verdict.set(None);
                    self.interval.write()[index] = value;
                },
            )
        };
        let fields = vec![text("word", "from"), end("Lowest weight", 0), text("word", "to"), end("Highest weight", 1)];
        block("", vec![block("line", fields), text("hint", "Leave an end empty if there is no limit on that side.")])
    }
}

pub fn card() -> AnyView {
    let quiz = Quiz {
        task: RwSignal::default(),
        path: RwSignal::default(),
        interval: RwSignal::default(),
        verdict: RwSignal::default(),
        solution: RwSignal::default(),
    };
    // Immediate, so that a path is never read against a graph that has since lost its edges.
    StoredValue::new(ImmediateEffect::new(move || {
        app().graph.track();
        app().settings.track();
        untrack(|| quiz.pose());
    }));
    Effect::new(move || quiz.show());
    let listener: Action<Item> = Arc::new(move |item| quiz.pick(item));
    canvas().on_pick.set_value(Some(listener.clone()));
    on_cleanup(move || {
        // The next exercise is built before this one is cleared away.
        canvas().on_pick.write_value().take_if(|current| Arc::ptr_eq(current, &listener));
        app().lens.set(None);
    });
    let verdict = dynamic(move || {
        let verdict = quiz.verdict.get().map(|verdict| match verdict.correct {
            true => text("verdict right", format!("Correct. {}", verdict.explanation)),
            false => text("verdict wrong", format!("Not yet. {}", verdict.explanation)),
        });
        quiz.solution.get().map(|solution| text("verdict", solution.text)).or(verdict).into_iter().collect()
    });
    let reveal =
        move || send(Errand::Solve(document()), or_warn(move |solution| _ = quiz.solution.try_set(Some(solution))));
    let mut onward = vec![button("link", "Explore the full answer", || app().activity.set(None))];
    if let Some(Activity::Quiz(Some(brief))) = activity() {
        onward.push(button("link", "Another exercise", move || {
            open_exercise(Brief { seed: brief.seed.wrapping_add(1), ..brief }, Visit::New)
        }));
    }
    block(
        "quiz",
        vec![
            live_text("prose", move || quiz.task.get().map(|task| task.prompt).unwrap_or_default()),
            shown_if(move || matches!(quiz.kind(), Some(Kind::Path { .. })), move || quiz.path_entry()),
            shown_if(move || matches!(quiz.kind(), Some(Kind::Interval { .. })), move || quiz.interval_entry()),
            block(
                "line",
                vec![button("primary", "Check", move || quiz.check()), button("", "Show the answer", reveal)],
            ),
            view! { <div id="verdict" aria-live="polite">{verdict}</div> }.into_any(),
            block("line", onward),
        ],
    )
}

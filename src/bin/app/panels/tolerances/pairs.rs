//! Many pairs at once, and the edges that are tightest across them.

use leptos::prelude::*;
use pathlens::graph::VertexId;
use pathlens::layout::Role;
use pathlens::query::tolerance::Objective;
use pathlens::query::{Ends, Question};

use super::intervals::{cells, interval};
use super::question;
use crate::controls::{Cell, Link, Rows, block, button, disclosure, live_text, result_table, shown_if, vertex_picker};
use crate::keeping::files::pick_files;
use crate::panels::parts::{line, settings, solved, word};
use crate::scene::Scene;
use crate::state::app;
use crate::words::{edge_noun, route};
use crate::workers::errand::Errand;
use crate::workers::{Asked, ask, or_warn, send_files};

fn more_pairs() -> Vec<Ends> {
    settings(|settings| settings.tolerances.more_pairs.clone())
}

fn add(pairs: Vec<Ends>) {
    if let Some(pair) = pairs.iter().find(|pair| pair.from == pair.to) {
        return app().warn(format!(
            "A pair needs two different vertices, and both are {}.",
            app().graph.read_untracked().name(pair.from)
        ));
    }
    app().ask(|settings| {
        let new: Vec<_> = pairs.into_iter().filter(|pair| !settings.tolerances.more_pairs.contains(pair)).collect();
        settings.tolerances.more_pairs.extend(new);
    });
}

#[derive(Clone, Copy)]
pub struct Pairs {
    batch: Asked,
    link: Link,
}

impl Pairs {
    pub fn new() -> Self {
        let batch = ask(|| {
            let question = question().filter(|_| !more_pairs().is_empty())?;
            let main = question.ends?;
            Some(Question::Batch(
                question,
                [main].into_iter().chain(more_pairs().into_iter().filter(|&pair| pair != main)).collect(),
            ))
        });
        // Picking a pair trades places with the start and the end, so that none is lost.
        let make_main = move |row: u32| {
            let Some(Question::Batch(_, mut pairs)) = batch.question.get_untracked().filter(|_| row > 0) else {
                return;
            };
            if (row as usize) < pairs.len() {
                pairs.swap(0, row as usize);
                let main = pairs.remove(0);
                app().ask(|settings| {
                    (settings.from, settings.to, settings.tolerances.more_pairs) =
                        (Some(main.from), Some(main.to), pairs)
                });
            }
        };
        Self { batch, link: Link::choice(Signal::derive(|| Some(0)), make_main) }
    }

    /// Fills `scene` while another pair is pointed at.
    pub fn highlight(self, scene: &mut Scene) -> Option<()> {
        let row = self.link.lit.get().filter(|&row| row > 0)? as usize;
        solved!(let (_, Question::Batch(_, pairs), batch) = self.batch, Batch);
        let found = batch.pairs.get(row)?.finding.as_ref().ok()?;
        scene.ends = vec![pairs[row].from, pairs[row].to];
        scene.highlights.path(found.path.as_ref()?, Role::Path);
        scene.highlights.edges(found.bottleneck, Role::Critical);
        scene.key(Role::Path, "This pair's path");
        Some(())
    }

    fn pair_rows(self) -> Option<Rows> {
        solved!(let (graph, Question::Batch(question, pairs), batch) = self.batch, Batch);
        let row = |(ends, answer): (&Ends, &pathlens::query::Answer<pathlens::query::tolerance::Finding>)| match &answer
            .finding
        {
            Ok(found) => {
                let path = found.path.clone().unwrap_or_default();
                vec![Cell::route(graph, &path, route(graph, &path)), Cell::amount(graph, &question.weight, found.value)]
            }
            Err(_) => {
                vec![Cell::text(format!("{} to {}", graph.name(ends.from), graph.name(ends.to))), Cell::text("no path")]
            }
        };
        let rows: Vec<_> = pairs.iter().zip(&batch.pairs).map(row).collect();
        Some(Rows::new(&["Path", "Value"], rows.len(), move |row| (row as u32, rows[row].clone())))
    }

    fn tightest_rows(self) -> Option<Rows> {
        solved!(let (graph, Question::Batch(question, _), batch) = self.batch, Batch);
        let (graph, column, tightest) = (graph.clone(), question.weight.clone(), batch.tightest.clone());
        Some(Rows::new(&[&edge_noun(), "Now", "Down to", "Up to", "Pairs"], tightest.len(), move |row| {
            let (limit, pairs) = &tightest[row];
            let mut cells = cells(&graph, &column, limit.edge, interval(&graph, &column, limit));
            cells.push(Cell::text(pairs.to_string()));
            (limit.edge, cells)
        }))
    }

    fn content(self) -> AnyView {
        let from = RwSignal::new(None::<VertexId>);
        let add_to = move |to| match from.get_untracked() {
            Some(from) => add(vec![Ends { from, to }]),
            None => app().warn("Choose the pair's start first."),
        };
        let load =
            || pick_files(|files| send_files(Errand::ReadPairs(app().graph.get_untracked()), files, or_warn(add)));
        let remove = |label: &str, keep: fn(usize) -> usize| {
            button("link", label, move || {
                app()
                    .ask(|settings| settings.tolerances.more_pairs.truncate(keep(settings.tolerances.more_pairs.len())))
            })
        };
        let removers =
            move || line(vec![remove("Remove the last", |count| count.saturating_sub(1)), remove("Remove all", |_| 0)]);
        let refusal = move || self.batch.solved.get().and_then(|solved| solved.refusal()).unwrap_or_default();
        block(
            "",
            vec![
                line(vec![
                    word("Also keep"),
                    vertex_picker("Pair start", move || from.get(), move |vertex| from.set(Some(vertex))),
                    word("to"),
                    vertex_picker("Pair end", || None, add_to),
                ]),
                button("link", "Load a table of from, to…", load),
                live_text("problem", refusal),
                result_table(|| "Pairs".into(), Some(self.link), move || self.pair_rows()),
                shown_if(|| !more_pairs().is_empty(), removers),
                result_table(|| "Tightest across all pairs".into(), Some(Link::edges()), move || self.tightest_rows()),
            ],
        )
    }

    pub fn view(self) -> AnyView {
        let has_paths = || settings(|settings| settings.tolerances.objective != Objective::Tree);
        shown_if(has_paths, move || disclosure("Many pairs at once", !more_pairs().is_empty(), move || self.content()))
    }
}

//! Many pairs at once, and the edges that are tightest across them.

use std::sync::Arc;

use super::intervals::{cells, interval};
use crate::controls::{Cell, Link, Rows, button, line, paragraph, result_table, when, word};
use crate::graph::{Graph, VertexId};
use crate::problems::panel::questions::Batch;
use crate::problems::panel::{Asked, Context, Control, Found, Names, Reaction, Request, Slot};
use crate::query::Ends;
use crate::query::tolerance::{Objective, Question};
use crate::render::words::route;
use crate::render::{Role, Scene};

const POINTED_AT: Slot<Option<u32>> = Slot::new("pair pointed at");
const NEW_START: Slot<Option<VertexId>> = Slot::new("start of a new pair");

fn add(panel: &mut Reaction, graph: &Graph, pairs: Vec<Ends>) {
    if let Some(pair) = pairs.iter().find(|pair| pair.from == pair.to) {
        let name = graph.name(pair.from);
        return panel.request(Request::Warn(format!("A pair needs two different vertices, and both are {name}.")));
    }
    let known = &mut panel.settings.tolerances.more_pairs;
    let new: Vec<_> = pairs.into_iter().filter(|pair| !known.contains(pair)).collect();
    known.extend(new);
}

/// Picking a pair trades places with the start and the end, so that none is lost.
fn make_main(panel: &mut Reaction, mut pairs: Vec<Ends>, row: usize) {
    if (1..pairs.len()).contains(&row) {
        pairs.swap(0, row);
        let main = pairs.remove(0);
        let settings = &mut panel.settings;
        (settings.from, settings.to, settings.tolerances.more_pairs) = (Some(main.from), Some(main.to), pairs);
    }
}

pub struct Pairs {
    batch: Asked<Batch>,
    link: Link<Reaction>,
}

impl Pairs {
    pub fn new(context: &Context, question: &Question) -> Self {
        let more = &context.settings.tolerances.more_pairs;
        let batch = context.answers.ask(question.ends.filter(|_| !more.is_empty()).map(|main| {
            let pairs = [main].into_iter().chain(more.iter().copied().filter(|&pair| pair != main)).collect();
            Batch { question: question.clone(), pairs }
        }));
        let listed = batch.found.as_ref().map(|found| found.question.pairs.clone()).unwrap_or_default();
        let link =
            context.choice_link(POINTED_AT, Some(0), move |panel, row| make_main(panel, listed.clone(), row as usize));
        Self { batch, link }
    }

    /// Fills `scene` while another pair is pointed at.
    pub fn highlight(&self, scene: &mut Scene) -> Option<()> {
        let row = self.link.marked.lit.filter(|&row| row > 0)? as usize;
        let Found { question: Batch { pairs, .. }, finding: batch, .. } = self.batch.found.as_deref()?;
        let finding = batch.pairs.get(row)?.finding.as_ref().ok()?;
        scene.ends = vec![pairs[row].from, pairs[row].to];
        scene.highlights.path(finding.path.as_ref()?, Role::Path);
        scene.highlights.edges(finding.bottleneck, Role::Critical);
        scene.key(Role::Path, "This pair's path");
        Some(())
    }

    pub fn section(&self, context: &Context) -> Control {
        let settings = &context.settings.tolerances;
        when(settings.objective != Objective::Tree, || {
            context.disclosure("Many pairs at once", !settings.more_pairs.is_empty(), &|| self.content(context))
        })
    }

    fn content(&self, context: &Context) -> Vec<Control> {
        let from = context.memory.recall_about(NEW_START, &context.graph_revision.to_le_bytes());
        let graph = context.graph.clone();
        let start =
            context.vertex_picker("Pair start", from, |panel, vertex| panel.memory.store(NEW_START, Some(vertex)));
        let end = context.vertex_picker("Pair end", None, move |panel, to| match panel.memory.recall(NEW_START) {
            Some(from) => add(panel, &graph, vec![Ends { from, to }]),
            None => panel.request(Request::Warn("Choose the pair's start first.".into())),
        });
        let removers = when(!context.settings.tolerances.more_pairs.is_empty(), || {
            line(vec![
                button("link", "Remove the last", |panel: &mut Reaction| {
                    _ = panel.settings.tolerances.more_pairs.pop()
                }),
                button("link", "Remove all", |panel: &mut Reaction| panel.settings.tolerances.more_pairs.clear()),
            ])
        });
        let tightest = self.batch.found.clone().map(|found| tightest_rows(found, context.names(), context.edge_noun()));
        vec![
            line(vec![word("Also keep"), start, word("to"), end]),
            button("link", "Load a table of from, to…", |panel: &mut Reaction| {
                panel.request(Request::ReadPairs(add))
            }),
            paragraph("problem", &self.batch.refusal().unwrap_or_default()),
            result_table("Pairs", Some(&self.link), self.batch.found.clone().map(pair_rows)),
            removers,
            result_table("Tightest across all pairs", Some(&context.edge_link()), tightest),
        ]
    }
}

fn pair_rows(found: Arc<Found<Batch>>) -> Rows {
    Rows::new(&["Path", "Value"], found.finding.pairs.len(), move |row| {
        let Found { graph, question: Batch { question, pairs }, finding: batch, .. } = &*found;
        let cells = match &batch.pairs[row].finding {
            Ok(finding) => {
                let path = finding.path.clone().unwrap_or_default();
                vec![
                    Cell::route(graph, &path, route(graph, &path)),
                    Cell::amount(graph, &question.weight, finding.value),
                ]
            }
            Err(_) => {
                let name = format!("{} to {}", graph.name(pairs[row].from), graph.name(pairs[row].to));
                vec![Cell::text(name), Cell::text("no path")]
            }
        };
        (row as u32, cells)
    })
}

fn tightest_rows(found: Arc<Found<Batch>>, names: Names, edge_noun: &str) -> Rows {
    Rows::new(&[edge_noun, "Now", "Down to", "Up to", "Pairs"], found.finding.tightest.len(), move |row| {
        let graph = &found.graph;
        let column = &found.question.question.weight;
        let (limit, pairs) = &found.finding.tightest[row];
        let mut cells = cells(graph, &names, column, limit.edge, interval(graph, column, limit));
        cells.push(Cell::text(pairs.to_string()));
        (limit.edge, cells)
    })
}

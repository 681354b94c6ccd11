//! Many pairs at once, and the edges that are tightest across them.

use std::sync::Arc;

use super::intervals::{cells, interval};
use crate::controls::{Cell, Link, Rows, line, link_button, paragraph, result_table, when};
use crate::graph::{Graph, VertexId};
use crate::problems::panel::questions::Batch;
use crate::problems::panel::{Asked, Context, Control, Found, Names, Reaction, Request, Slot};
use crate::query::Ends;
use crate::query::tolerance::{Objective, Question};
use crate::render::words::route;
use crate::render::{Role, Scene};
use crate::text::{EdgeNoun, rich, t};

const HOVERED: Slot<Option<u32>> = Slot::new("hovered-pair");
const NEW_START: Slot<Option<VertexId>> = Slot::new("new-pair-start");

fn add(panel: &mut Reaction, graph: &Graph, pairs: Vec<Ends>) {
    if let Some(pair) = pairs.iter().find(|pair| pair.from == pair.to) {
        let name = graph.name(pair.from);
        return panel.request(Request::Warn(t!("A pair needs two different vertices, and both are {name}.", name)));
    }
    let known = &mut panel.settings.tolerances.more_pairs;
    let new: Vec<_> = pairs.into_iter().filter(|pair| !known.contains(pair)).collect();
    known.extend(new);
}

/// Makes the pair in `row` the start and the end. The old start and end take its place in the list.
fn make_main(panel: &mut Reaction, mut pairs: Vec<Ends>, row: usize) {
    if (1..pairs.len()).contains(&row) {
        pairs.swap(0, row);
        let main = pairs.remove(0);
        let settings = &mut panel.settings;
        settings.from = Some(main.from);
        settings.to = Some(main.to);
        settings.tolerances.more_pairs = pairs;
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
            context.choice_link(HOVERED, Some(0), move |panel, row| make_main(panel, listed.clone(), row as usize));
        Self { batch, link }
    }

    /// Draws the pair that is pointed at. Returns `None`, and draws nothing, if that is the main pair or there is none.
    pub fn highlight(&self, scene: &mut Scene) -> Option<()> {
        let row = self.link.marked.lit.filter(|&row| row > 0)? as usize;
        let Found { question: Batch { pairs, .. }, finding: batch, .. } = self.batch.found.as_deref()?;
        let finding = batch.pairs.get(row)?.finding.as_ref().ok()?;
        scene.ends = vec![pairs[row].from, pairs[row].to];
        scene.highlights.path(finding.path.as_ref()?, Role::Path);
        scene.highlights.edges(finding.bottleneck, Role::Critical);
        scene.key(Role::Path, t!("This pair's path"));
        Some(())
    }

    pub fn section(&self, context: &Context) -> Control {
        let settings = &context.settings.tolerances;
        when(settings.objective != Objective::Tree, || {
            let starts_open = !settings.more_pairs.is_empty();
            context.disclosure("many-pairs", t!("Many pairs at once"), starts_open, &|| self.content(context))
        })
    }

    fn content(&self, context: &Context) -> Vec<Control> {
        let from = context.memory.recall_about(NEW_START, &context.graph_revision.to_le_bytes());
        let graph = context.graph.clone();
        let start = context.vertex_picker("pair-start", t!("Pair start"), from, |panel, vertex| {
            panel.memory.store(NEW_START, Some(vertex))
        });
        let end = context.vertex_picker("pair-end", t!("Pair end"), None, move |panel, to| {
            match panel.memory.recall(NEW_START) {
                Some(from) => add(panel, &graph, vec![Ends { from, to }]),
                None => panel.request(Request::Warn(t!("Choose the pair's start first."))),
            }
        });
        let remove_buttons = when(!context.settings.tolerances.more_pairs.is_empty(), || {
            line(vec![
                link_button("remove-last-pair", t!("Remove the last"), |panel: &mut Reaction| {
                    _ = panel.settings.tolerances.more_pairs.pop()
                }),
                link_button("remove-all-pairs", t!("Remove all"), |panel: &mut Reaction| {
                    panel.settings.tolerances.more_pairs.clear()
                }),
            ])
        });
        let tightest = self.batch.found.clone().map(|found| tightest_rows(found, context.names(), context.edge_noun()));
        vec![
            line(rich!("Also keep {start} to {end}", start, end)),
            link_button("load-pairs", t!("Load a table of from, to…"), |panel: &mut Reaction| {
                panel.request(Request::ReadPairs(add))
            }),
            paragraph("problem", self.batch.refusal().unwrap_or_default()),
            result_table("pairs", t!("Pairs"), Some(&self.link), self.batch.found.clone().map(pair_rows)),
            remove_buttons,
            result_table(
                "tightest-across-pairs",
                t!("Tightest across all pairs"),
                Some(&context.edge_link()),
                tightest,
            ),
        ]
    }
}

fn pair_rows(found: Arc<Found<Batch>>) -> Rows {
    Rows::new(&[t!("Path"), t!("Value")], found.finding.pairs.len(), move |row| {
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
                let name = t!("{start} to {end}", start = graph.name(pairs[row].from), end = graph.name(pairs[row].to));
                vec![Cell::text(name), Cell::text(t!("no path"))]
            }
        };
        (row as u32, cells)
    })
}

fn tightest_rows(found: Arc<Found<Batch>>, names: Names, edge_noun: EdgeNoun) -> Rows {
    let headers =
        [edge_noun.singular(), t!(context = "current weight", "Now"), t!("Down to"), t!("Up to"), t!("Pairs")];
    Rows::new(&headers, found.finding.tightest.len(), move |row| {
        let graph = &found.graph;
        let column = &found.question.question.weight;
        let (limit, pairs) = &found.finding.tightest[row];
        let mut cells = cells(graph, &names, column, limit.edge, interval(graph, column, limit));
        cells.push(Cell::text(pairs.to_string()));
        (limit.edge, cells)
    })
}

//! The near-shortest paths in order, a page at a time.

use std::sync::Arc;

use super::sentence::{self, columns, main_column};
use super::{compare, headline};
use crate::controls::{Cell, Chart, Rows, button, line, result_table, when};
use crate::graph::{EdgeId, Graph, Path};
use crate::problems::panel::questions::Question as _;
use crate::problems::panel::{
    Context, Control, Found, Headline, Names, PathSelection, Presentation, Reaction, Slot, legs_table,
};
use crate::query::near::{Question, Ranked, Weights};
use crate::render::charts::lengths;
use crate::render::words::{amount, unit_of};
use crate::render::{Role, Scene};
use crate::text::t;

const PAGE: usize = 12;
const FURTHER_PAGES: Slot<usize> = Slot::new("further-pages");

pub fn present(context: &Context) -> Presentation {
    let sentence = sentence::lines(context);
    let parts = columns(&context.settings.near.weights);
    let mut scene = Scene { is_imprecise: parts.len() > 1, ..context.base_scene(parts) };
    let Some(mut question) = context.settings.near_question() else {
        return Presentation { sentence, headline: Headline::unasked(context), scene, body: vec![] };
    };
    // A further page is the same question, so it keeps the chosen path.
    let subject = question.request();
    let pages = 1 + context.memory.recall_about(FURTHER_PAGES, &subject);
    question.page = Some(pages * PAGE);
    let asked = context.answers.ask(Some(question));
    let body = asked.found.as_ref().map(|found| {
        let paths: Vec<&Path> = found.finding.paths.iter().map(|ranked| &ranked.path).collect();
        let selection = PathSelection::new(context, &paths, &subject);
        highlight(context.graph, &paths, selection.shown, &mut scene);
        selection.keep_in_view(&paths, &mut scene);
        let chosen = paths.get(selection.chosen).copied();
        vec![
            chart(found, &selection, pages),
            compare::section(context, found, selection.chosen),
            result_table(
                "paths",
                t!("Paths in order"),
                Some(&selection.link),
                Some(rows(found.clone(), context.names())),
            ),
            legs_table(context, t!("Legs of the chosen path"), chosen, &columns(&found.question.weights)),
        ]
    });
    let headline = Headline::of(&asked, |found| headline::of(found).because(context.only_path_reason()));
    Presentation { sentence, headline, scene, body: body.unwrap_or_default() }
}

/// Marks the path that is shown. Each other edge is drawn thicker if more of the listed paths use it.
fn highlight(graph: &Graph, paths: &[&Path], shown: usize, scene: &mut Scene) {
    let mut uses = vec![0u32; graph.edges().len()];
    for path in paths {
        path.edges.iter().for_each(|&edge| uses[edge as usize] += 1);
        scene.highlights.vertices(path.vertices.iter().copied(), Role::Alternative);
    }
    let Some(path) = paths.get(shown) else { return };
    path.edges.iter().for_each(|&edge| uses[edge as usize] = 0);
    let width = |uses: u32| (uses * 5).div_ceil(paths.len() as u32) as u8;
    let widths: Vec<(EdgeId, u8)> =
        (0..).zip(uses).filter(|&(_, uses)| uses > 0).map(|(edge, uses)| (edge, width(uses))).collect();
    widths.iter().for_each(|&(edge, width)| scene.highlights.edges([edge], Role::Used(width)));
    scene.highlights.path(path, Role::Path);
    scene.key(Role::Path, t!("Path {number}", number = shown + 1));
    let drawn = || widths.iter().map(|&(_, width)| width);
    if let Some((thinnest, thickest)) = drawn().min().zip(drawn().max()) {
        scene.key(Role::Used(thinnest), t!("On other listed paths"));
        if thickest > thinnest {
            scene.key(Role::Used(thickest), t!("On more of them"));
        }
    }
}

fn chart(Found { graph, question, finding, .. }: &Found<Question>, selection: &PathSelection, pages: usize) -> Control {
    let first = finding.paths.len().saturating_sub(10 * PAGE);
    let column = main_column(&question.weights);
    let is_plain = matches!(question.weights, Weights::Plain(_));
    let label = |bound| {
        let value = amount(graph, &column, bound);
        if is_plain { t!("bound: {value}", value) } else { t!("bound on the centre: {value}", value) }
    };
    let bound = finding.bound.map(|bound| (bound, label(bound)));
    let unit = unit_of(graph, &column);
    let picture =
        lengths::picture(&finding.paths[first..], first, &question.weights, unit, bound, selection.link.marked);
    let more = when(finding.more, || {
        let next_page = move |panel: &mut Reaction| panel.memory.store(FURTHER_PAGES, pages);
        line(vec![button("next-paths", t!("Find the next path" | "Find the next {count}", count = PAGE), next_page)])
    });
    let title = if matches!(question.weights, Weights::Interval { .. }) {
        t!("Totals by path")
    } else {
        t!("Total {column} by path", column)
    };
    Chart::linked(&selection.link).followed_by(vec![more]).showing("path-totals", title, Some(picture))
}

fn rows(found: Arc<Found<Question>>, names: Names) -> Rows {
    let column = main_column(&found.question.weights);
    let is_plain = matches!(found.question.weights, Weights::Plain(_));
    let headers = if is_plain {
        vec![t!("Via"), t!("Total {column}", column)]
    } else {
        vec![
            t!("Via"),
            t!(context = "part of a range", "Low"),
            t!(context = "part of a range", "Centre"),
            t!(context = "part of a range", "High"),
        ]
    };
    Rows::new(&headers, found.finding.paths.len(), move |row| {
        let graph = &found.graph;
        let paths = &found.finding.paths;
        let Ranked { low, centre, high, ref path, .. } = paths[row];
        let values = if is_plain { &[centre][..] } else { &[low, centre, high] };
        let name = names.path(path, Some(row + 1), false);
        (
            row as u32,
            [name].into_iter().chain(values.iter().map(|&value| Cell::amount(graph, &column, value))).collect(),
        )
    })
}

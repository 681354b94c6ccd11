//! The median path on its tree, and the way from each vertex to it.

use std::sync::Arc;

use super::{headline, results, sentence};
use crate::controls::{paragraph, result_table};
use crate::graph::{Decimal, EdgeId, Link, Path, VertexId};
use crate::problems::panel::questions::{MedianFront, encode};
use crate::problems::panel::{Context, Found, Headline, PathSelection, Presentation, Slot, chosen};
use crate::query::median::{self, Question};
use crate::render::words::{amount, in_unit, shown, weight};
use crate::render::{Item, Role, Scene};
use crate::text::t;

/// For each vertex, its first step towards `path` on the tree that `ranking` used.
struct Ways {
    ranking: Arc<Found<Question>>,
    path: Path,
    steps: Vec<Option<Link>>,
}

/// Finding them takes a search of the whole tree, which pointing at a vertex should not repeat.
const WAYS: Slot<Option<Arc<Ways>>> = Slot::new("ways-to-path");

pub fn present(context: &Context) -> Presentation {
    let settings = &context.settings.median;
    let mut scene =
        Scene { columns: vec![settings.length.clone()], sized_by: chosen(&settings.demand), ..Scene::default() };
    let Some(question) = context.settings.median_question() else {
        return Presentation {
            sentence: sentence::lines(context, None),
            headline: headline::unasked(context),
            scene,
            body: vec![],
        };
    };
    // The ranking also gives the tree, so it is asked for even beside a front.
    let ranking = context.answers.ask(Some(question.clone()));
    let second = settings.second_demand.clone();
    let front =
        context.answers.ask(second.map(|second_demand| MedianFront { question: question.clone(), second_demand }));
    let paths: Vec<&Path> = match (&front.found, &ranking.found) {
        (Some(front), _) => front.finding.points.iter().map(|point| &point.path).collect(),
        (None, Some(ranking)) => ranking.finding.paths.iter().map(|ranked| &ranked.path).collect(),
        (None, None) => vec![],
    };
    let selection = PathSelection::new(context, &paths, &encode(settings));
    selection.keep_in_view(&paths, &mut scene);
    let shown = ranking.found.as_ref().zip(paths.get(selection.shown));
    let explanation = shown.map(|(ranking, path)| {
        let is_best = selection.shown == 0 && front.found.is_none();
        let name = if is_best { t!("Median path") } else { t!("Path {number}", number = selection.shown + 1) };
        highlight(context, ranking, path, name, &mut scene)
    });
    let table = match settings.second_demand {
        Some(_) => result_table(
            "front-paths",
            t!("Paths on the front"),
            Some(&selection.link),
            front.found.clone().map(results::front_rows),
        ),
        None => result_table(
            "paths",
            t!("The best paths in order"),
            Some(&selection.link),
            ranking.found.clone().map(results::ranking_rows),
        ),
    };
    let body = vec![
        paragraph("hint two-lines", explanation.unwrap_or_default()),
        paragraph("problem", front.refusal().filter(|_| ranking.found.is_some()).unwrap_or_default()),
        front.found.as_deref().map(|front| results::front_chart(front, &selection.link)).unwrap_or_default(),
        results::curve_chart(context, question),
        table,
    ];
    let awaits_front = settings.second_demand.is_some() && front.found.is_none() && front.failure.is_none();
    let headline =
        if awaits_front { Headline::default() } else { headline::of(context, &ranking, front.found.as_deref()) };
    Presentation { sentence: sentence::lines(context, ranking.found.as_deref()), headline, scene, body }
}

/// Marks the path and the ways to it, and says what the vertex pointed at costs.
fn highlight(
    context: &Context,
    ranking: &Arc<Found<Question>>,
    path: &Path,
    name: String,
    scene: &mut Scene,
) -> String {
    let kept = context.memory.recall(WAYS).filter(|kept| Arc::ptr_eq(&kept.ranking, ranking) && kept.path == *path);
    let kept = kept.unwrap_or_else(|| {
        let steps = median::steps_to_path(context.graph, &ranking.finding.tree, path);
        Arc::new(Ways { ranking: ranking.clone(), path: path.clone(), steps })
    });
    context.memory.store(WAYS, Some(kept.clone()));
    let ways = &kept.steps;
    scene.highlights.other_edges = Role::Dimmed;
    scene.highlights.edges(ways.iter().flatten().map(|step| step.edge), Role::Candidate);
    scene.highlights.path(path, Role::Path);
    scene.key(Role::Path, name);
    scene.key(Role::Candidate, t!("Ways to the path"));
    let explained = context.hover.or(context.selection.last().copied()).and_then(Item::vertex).and_then(|vertex| {
        let steps = std::iter::successors(*ways.get(vertex as usize)?, |step| ways[step.to as usize]);
        let edges: Vec<_> = steps.map(|step| step.edge).collect();
        scene.highlights.edges(edges.iter().copied(), Role::Active);
        explain_way(ranking, vertex, &edges)
    });
    explained.unwrap_or_else(|| t!("Point at a vertex to see its way to the path."))
}

fn explain_way(Found { graph, question, .. }: &Found<Question>, vertex: VertexId, edges: &[EdgeId]) -> Option<String> {
    let name = graph.name(vertex);
    if edges.is_empty() {
        return Some(t!("{vertex} is on the path, so its demand costs nothing.", vertex = name));
    }
    let distance =
        edges.iter().try_fold(Decimal::ZERO, |sum, &edge| sum.checked_add(weight(graph, &question.length, edge)?))?;
    let column = graph.vertex_column(&question.demand)?;
    let demand = column.numbers()?.get(vertex as usize).unwrap_or_default();
    let cost = in_unit(demand.checked_mul(distance)?, &results::cost_unit(graph, &question.demand, &question.length));
    // Translators: {column} is the name of the demand, and {demand} is its value, as in "With residents 40".
    Some(t!(
        "{vertex} is {distance} from the path. With {column} {demand}, it costs {cost}.",
        vertex = name,
        distance = amount(graph, &question.length, distance),
        column = column.name(),
        demand = shown(column, demand),
        cost
    ))
}

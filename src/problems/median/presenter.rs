//! The median path on its tree, and each vertex's way to it.

use std::sync::Arc;

use super::{results, sentence};
use crate::controls::{button, paragraph, result_table};
use crate::document::{Fill, Median, Table};
use crate::graph::{Decimal, EdgeId, Graph, Link, Path, VertexId};
use crate::notation::column_name::Quantity;
use crate::notation::words::mentions;
use crate::problems::panel::questions::MedianFront;
use crate::problems::panel::{
    Asked, Context, Failure, Found, Headline, PathSelection, Presentation, Reaction, Slot, Vocabulary, chosen,
    numeric_columns,
};
use crate::query::QueryError;
use crate::query::median::{self, Question};
use crate::render::words::{amount, count, in_unit, route, shown, unit, weight};
use crate::render::{Item, Role, Scene};

/// Each vertex's step towards a path on the tree of a ranking.
struct Ways {
    ranking: Arc<Found<Question>>,
    path: Path,
    steps: Vec<Option<Link>>,
}

/// Finding them takes a search of the whole tree, which pointing at a vertex should not repeat.
const WAYS: Slot<Option<Arc<Ways>>> = Slot::new("ways to the path");

pub fn question(settings: &Median) -> Option<Question> {
    let mut question = Question::new(chosen(&settings.length)?, chosen(&settings.demand)?);
    (question.max_length, question.top, question.spanning_tree) =
        (settings.max_length, settings.top, settings.spanning_tree);
    Some(question)
}

pub fn present(context: &Context) -> Presentation {
    let settings = &context.settings.median;
    let mut scene =
        Scene { columns: vec![settings.length.clone()], sized_by: chosen(&settings.demand), ..Scene::default() };
    let Some(question) = question(settings) else {
        return Presentation {
            sentence: sentence::lines(context, None),
            headline: unasked(context),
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
    let selection = PathSelection::new(context, &paths, &[]);
    selection.keep_in_view(&paths, &mut scene);
    let shown = ranking.found.as_ref().zip(paths.get(selection.shown));
    let explanation = shown.map(|(ranking, path)| highlight(context, ranking, path, &mut scene));
    let table = match settings.second_demand {
        Some(_) => {
            result_table("Paths on the front", Some(&selection.link), front.found.clone().map(results::front_rows))
        }
        None => result_table(
            "The best paths in order",
            Some(&selection.link),
            ranking.found.clone().map(results::ranking_rows),
        ),
    };
    let body = vec![
        paragraph("hint two-lines", &explanation.unwrap_or_default()),
        paragraph("problem", &front.refusal().filter(|_| ranking.found.is_some()).unwrap_or_default()),
        front.found.as_deref().map(|front| results::front_chart(front, &selection.link)).unwrap_or_default(),
        results::curve_chart(context, question),
        table,
    ];
    let awaits_front = settings.second_demand.is_some() && front.found.is_none() && front.failure.is_none();
    let headline = if awaits_front { Headline::default() } else { headline(context, &ranking, front.found.as_deref()) };
    Presentation { sentence: sentence::lines(context, ranking.found.as_deref()), headline, scene, body }
}

fn unasked(context: &Context) -> Headline {
    Headline::graph_lacks(context).unwrap_or_else(|| {
        if !numeric_columns(context.graph, Table::Vertices).is_empty() {
            return Headline::column_lacking();
        }
        let needs_tree = context.no_choice().is_none() && !context.settings.median.spanning_tree;
        Headline::new(
            "The vertices have no demands",
            "Add a numeric column to the vertex table, or count each vertex once.",
        )
        .because(needs_tree.then_some("A median path also needs a tree, which is offered next."))
        .offering_column(context, "Use 1 per vertex", Table::Vertices, "demand", Fill::Ones)
    })
}

/// Marks the path and the ways to it, and says what the vertex pointed at costs.
fn highlight(context: &Context, ranking: &Arc<Found<Question>>, path: &Path, scene: &mut Scene) -> String {
    let kept = context.memory.recall(WAYS).filter(|kept| Arc::ptr_eq(&kept.ranking, ranking) && kept.path == *path);
    let kept = kept.unwrap_or_else(|| {
        let steps = median::ways(context.graph, &ranking.finding.tree, path);
        Arc::new(Ways { ranking: ranking.clone(), path: path.clone(), steps })
    });
    context.memory.store(WAYS, Some(kept.clone()));
    let ways = &kept.steps;
    scene.highlights.other_edges = Role::Dimmed;
    scene.highlights.edges(ways.iter().flatten().map(|step| step.edge), Role::Candidate);
    scene.highlights.path(path, Role::Path);
    scene.key(Role::Path, "Median path");
    scene.key(Role::Candidate, "Ways to the path");
    let explained = context.hover.or(context.selection.last().copied()).and_then(Item::vertex).and_then(|vertex| {
        let steps = std::iter::successors(*ways.get(vertex as usize)?, |step| ways[step.to as usize]);
        let edges: Vec<_> = steps.map(|step| step.edge).collect();
        scene.highlights.edges(edges.iter().copied(), Role::Active);
        explain_way(ranking, vertex, &edges)
    });
    explained.unwrap_or_else(|| "Point at a vertex to see its way to the path.".into())
}

fn explain_way(Found { graph, question, .. }: &Found<Question>, vertex: VertexId, edges: &[EdgeId]) -> Option<String> {
    let name = graph.name(vertex);
    if edges.is_empty() {
        return Some(format!("{name} is on the path, so its demand costs nothing."));
    }
    let distance =
        edges.iter().try_fold(Decimal::ZERO, |sum, &edge| sum.checked_add(weight(graph, &question.length, edge)?))?;
    let column = graph.vertex_column(&question.demand)?;
    let demand = column.numbers()?.get(vertex as usize).unwrap_or_default();
    let far = amount(graph, &question.length, distance);
    let cost = in_unit(demand.checked_mul(distance)?, &results::cost_unit(graph, &question.demand, &question.length));
    Some(format!("{name} is {far} from the path. With {} {}, it costs {cost}.", column.name(), shown(column, demand)))
}

fn headline(context: &Context, ranking: &Asked<Question>, front: Option<&Found<MedianFront>>) -> Headline {
    let Some(Failure::Refused(error @ (QueryError::Cycle(_) | QueryError::StrayComponent(_)))) = &ranking.failure
    else {
        return Headline::of(ranking, |ranking| {
            front.map_or_else(|| best_headline(ranking, context.edge_noun()), front_headline)
        });
    };
    let headline = Headline::new("A median path needs a tree", error.to_string());
    if context.settings.median.spanning_tree {
        return headline;
    }
    headline.offering(button("", "Use its minimum spanning tree", |panel: &mut Reaction| {
        panel.settings.median.spanning_tree = true
    }))
}

fn best_headline(Found { graph, question, finding, .. }: &Found<Question>, edge_noun: &str) -> Headline {
    let Some(best) = finding.paths.first() else {
        return Headline::new("No path was settled in time", "The search stopped at its limit.");
    };
    let route = route(graph, &best.path);
    let length = amount(graph, &question.length, best.length);
    let shape = match best.path.edges.len() {
        0 => format!("It is the single vertex {route}."),
        edges => format!("{route}: {}, {length} in all.", count(edges, edge_noun)),
    };
    let unit = if best.cost == Decimal::ZERO {
        String::new()
    } else {
        results::cost_unit(graph, &question.demand, &question.length)
    };
    let words = Vocabulary::of(graph, &question.length);
    Headline::new(
        format!("The median path costs {}", in_unit(best.cost, &unit)),
        format!(
            "{shape} The cost adds up each vertex's {} times its {} to the path{}.",
            question.demand,
            match words.quantity {
                Quantity::Money | Quantity::Time | Quantity::Capacity => &question.length,
                _ => "distance",
            },
            per_head(graph, question, best.cost).unwrap_or_default()
        ),
    )
    .quoting(&[best.cost, best.length])
    .because((best.cost == Decimal::ZERO).then_some("It passes every vertex that has any demand."))
    .because(words.doubt_of_totals())
}

/// The cost shared out over all the demand: `: on average 0.8 km per head`.
fn per_head(graph: &Graph, question: &Question, cost: Decimal) -> Option<String> {
    let column = graph.vertex_column(&question.demand)?;
    let total: f64 = column.numbers()?.iter().flatten().map(Decimal::to_f64).sum();
    let average = Some(cost.to_f64() / total).filter(|average| average.is_normal())?;
    let average = Decimal::from_f64(average, (2 - average.log10().floor() as i32).max(0))?;
    let head = match unit(column) {
        _ if mentions(
            column.name(),
            "population people residents inhabitants visitors travellers passengers customers pupils students",
        ) =>
        {
            "head"
        }
        "" => &format!("unit of {}", column.name()),
        unit => unit,
    };
    Some(format!(": on average about {} per {head}", amount(graph, &question.length, average)))
}

fn front_headline(
    Found { question: MedianFront { question, second_demand }, finding, .. }: &Found<MedianFront>,
) -> Headline {
    let text = match (finding.points.len(), finding.complete) {
        (1, true) => "One path is best for both demands".to_owned(),
        (size, true) => format!("{} are worth considering", count(size, "path")),
        (size, false) => format!("At least {} are worth considering", count(size, "path")),
    };
    let unsupported = match finding.points.iter().filter(|point| !point.supported).count() {
        0 => String::new(),
        hidden => format!(" No weighted sum of the two would find {hidden} of them, marked ◆."),
    };
    let first = &question.demand;
    Headline::new(
        text,
        format!("No other path serves {first} better without serving {second_demand} worse.{unsupported}"),
    )
    .because((first == second_demand).then_some("Both demands are the same column, so there is nothing to trade."))
}

//! The optimum, its cut, and each edge's interval.

use super::forest::Tree;
use super::handles::{self, Handles, MAX_EDGES_GAUGED};
use super::intervals::{self, interval};
use super::pairs::Pairs;
use super::{cut, upgrades, wording};
use crate::controls::{line, result_table, select, when};
use crate::document::Table;
use crate::graph::EdgeId;
use crate::problems::panel::{Context, Control, Found, Headline, Presentation, Reaction, column_select, ends_line};
use crate::query::tolerance::{Finding, Limit, Objective, Question};
use crate::render::words::{amount, route};
use crate::render::{Role, Scene};
use crate::text::{rich, sentences, t};

const OBJECTIVES: [Objective; 4] = [Objective::Widest, Objective::Minimax, Objective::Shortest, Objective::Tree];

pub fn present(context: &Context) -> Presentation {
    let settings = &context.settings.tolerances;
    let sentence = sentence(context);
    let mut scene = context.base_scene(vec![settings.weight.clone()]);
    if settings.objective == Objective::Tree {
        scene.ends.clear();
    }
    let Some(question) = context.settings.tolerance_question() else {
        return Presentation { sentence, headline: Headline::unasked(context), scene, body: vec![] };
    };
    let asked = context.answers.ask(Some(question.clone()));
    let handles = Handles::new(context, &question);
    let tree = Tree::new(context, &question);
    let pairs = Pairs::new(context, &question);
    tree.highlight(&mut scene);
    let shows_other_pair = pairs.highlight(&mut scene).is_some();
    if !shows_other_pair && let Some(found) = &asked.found {
        highlight(context, found, &mut scene);
    }
    tree.highlight_replacement(&mut scene);
    handles.highlight(&mut scene);
    let [advice, upgrades] = upgrades::advice_and_table(context, &question, &mut scene);
    let rows = asked.found.clone().map(|found| intervals::rows(found, context.names(), context.edge_noun()));
    let body = vec![
        asked.found.as_deref().map(|found| handles.chart(context, found)).unwrap_or_default(),
        advice,
        tree.option(context),
        pairs.section(context),
        upgrades,
        result_table("intervals", t!("Intervals"), Some(&context.edge_link()), rows),
    ];
    Presentation { sentence, headline: Headline::of(&asked, |found| headline(context, found)), scene, body }
}

fn sentence(context: &Context) -> Vec<Control> {
    let settings = &context.settings.tolerances;
    let names = OBJECTIVES.map(|objective| wording::option(context.graph, &settings.weight, objective));
    let current = OBJECTIVES.iter().position(|&objective| objective == settings.objective);
    let objective = select("objective", t!("Objective"), names.into(), current, |panel: &mut Reaction, index| {
        panel.settings.tolerances.objective = OBJECTIVES[index]
    });
    let weight =
        column_select(context, "weight", t!("Weight"), (Table::Edges, None), &settings.weight, |panel, column| {
            panel.settings.tolerances.weight = column
        });
    vec![
        when(settings.objective != Objective::Tree, || ends_line(context)),
        // Translators: {objective} is a list with entries such as "widest path".
        line(rich!("keep the {objective} by {column}", objective, column = weight)),
    ]
}

/// The limits that the headline names: the tightest, and also the next if the tightest limits only one direction.
fn tightest(finding: &Finding) -> impl Iterator<Item = &Limit> {
    let is_two_sided = finding.limits.first().is_some_and(|limit| limit.down.and(limit.up).is_some());
    finding.limits.iter().take(if is_two_sided { 1 } else { 2 })
}

fn headline(context: &Context, Found { graph, question, finding, .. }: &Found<Question>) -> Headline {
    let column = &question.weight;
    let named_interval = |limit: &Limit| {
        let ends = interval(graph, column, limit).map(|end| end.map(|end| amount(graph, column, end)));
        (context.names().edge(limit.edge), ends)
    };
    let path =
        finding.path.as_ref().map(|path| t!(context = "a route as a sentence", "{route}.", route = route(graph, path)));
    let stability = if !finding.complete {
        t!("The search stopped at its limit, so some intervals are missing.")
    } else if finding.limits.is_empty() {
        t!("No change to one {edge} can unseat it.", edge = context.edge_noun().singular())
    } else {
        wording::stays_best_until(&tightest(finding).map(named_interval).collect::<Vec<_>>())
    };
    let reason = match question.objective {
        Objective::Tree => context.is_forest().then(|| t!("The graph has no cycle, so the tree is all of it.")),
        _ => context.only_path_reason(),
    };
    let limits = tightest(finding).flat_map(|limit| interval(graph, column, limit)).flatten();
    let text = wording::optimum(graph, question, &amount(graph, column, finding.value));
    Headline::new(text, sentences(&[&path.unwrap_or_default(), &stability]))
        .with_exact_values(&Vec::from_iter([finding.value].into_iter().chain(limits)))
        .because(reason)
}

fn highlight(context: &Context, found: &Found<Question>, scene: &mut Scene) {
    let Found { graph, question, finding, .. } = found;
    let is_tree = question.objective == Objective::Tree;
    let is_large = graph.edges().len() > MAX_EDGES_GAUGED;
    scene.gauges = handles::gauges(context, found);
    scene.named.extend(tightest(finding).map(|limit| limit.edge));
    // A grey edge is hard to see among many edges, so a large graph uses a colour.
    let alternative_role = if is_large { Role::Alternative } else { Role::Candidate };
    scene.highlights.other_edges = Role::Dimmed;
    if !is_tree {
        let is_limited = |edge: &EdgeId| finding.limits.iter().any(|limit| limit.edge == *edge);
        let alternatives: Vec<_> = scene.gauged_edges().filter(is_limited).collect();
        scene.highlights.edges(alternatives, alternative_role);
    }
    if let Some(path) = &finding.path {
        scene.highlights.path(path, Role::Path);
        scene.key(Role::Path, wording::legend(graph, question));
    }
    if let Some(bottleneck) = finding.bottleneck {
        let cut = cut::of(found, context.edge_noun());
        // Where weights tie, the path may cross the cut by another edge that is just as narrow.
        scene.highlights.edges(cut.edges.first().copied().into_iter().chain([bottleneck]), Role::Critical);
        scene.key(Role::Critical, t!("Bottleneck"));
        scene.cut = Some(cut);
    }
    if !is_tree {
        scene.key(alternative_role, if is_large { t!("Closest to taking over") } else { t!("Could take over") });
        scene.key(Role::Dimmed, if is_large { t!("More room, or no limit") } else { t!("No effect") });
    }
}

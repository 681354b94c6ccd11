//! The optimum, its cut, and each edge's interval.

use super::forest::Tree;
use super::handles::{self, Handles, MAX_EDGES_GAUGED};
use super::intervals::{self, OBJECTIVES, interval, objective_name};
use super::pairs::Pairs;
use super::{cut, upgrades};
use crate::controls::{line, result_table, select, when, word};
use crate::document::{Settings, Table};
use crate::graph::EdgeId;
use crate::notation::column_name::Quantity;
use crate::problems::panel::{
    Context, Control, Found, Headline, Presentation, Reaction, Vocabulary, chosen, column_select, ends_line,
};
use crate::query::tolerance::{Finding, Limit, Objective, Question};
use crate::render::words::{amount, capitalised, route};
use crate::render::{Role, Scene};

pub fn question(settings: &Settings) -> Option<Question> {
    let objective = settings.tolerances.objective;
    let ends = if objective == Objective::Tree { None } else { Some(settings.ends()?) };
    let mut question = Question::new(ends, chosen(&settings.tolerances.weight)?);
    question.objective = objective;
    Some(question)
}

pub fn present(context: &Context) -> Presentation {
    let settings = &context.settings.tolerances;
    let sentence = sentence(context);
    let mut scene = context.base_scene(vec![settings.weight.clone()]);
    if settings.objective == Objective::Tree {
        scene.ends.clear();
    }
    let Some(question) = question(context.settings) else {
        return Presentation { sentence, headline: Headline::unasked(context), scene, body: vec![] };
    };
    let asked = context.answers.ask(Some(question.clone()));
    let handles = Handles::new(context, &question);
    let tree = Tree::new(context, &question);
    let pairs = Pairs::new(context, &question);
    tree.highlight(&mut scene);
    if let (None, Some(found)) = (pairs.highlight(&mut scene), &asked.found) {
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
        result_table("Intervals", Some(&context.edge_link()), rows),
    ];
    Presentation { sentence, headline: Headline::of(&asked, |found| headline(context, found)), scene, body }
}

fn sentence(context: &Context) -> Vec<Control> {
    let settings = &context.settings.tolerances;
    let names = OBJECTIVES.map(|objective| objective_name(context.graph, &settings.weight, objective));
    let current = OBJECTIVES.iter().position(|&objective| objective == settings.objective);
    let objective = select("Objective", names.into(), current, |panel: &mut Reaction, index| {
        panel.settings.tolerances.objective = OBJECTIVES[index]
    });
    let weight = column_select(context, "Weight", (Table::Edges, None), &settings.weight, |panel, column| {
        panel.settings.tolerances.weight = column
    });
    vec![
        when(settings.objective != Objective::Tree, || ends_line(context)),
        line(vec![word("keep the"), objective, word("by"), weight]),
    ]
}

/// `C – F falls below 35 or rises above 60`.
fn breach(context: &Context, column: &str, limit: &Limit) -> String {
    let ends = ["falls below", "rises above"].into_iter().zip(interval(context.graph, column, limit));
    let way = |(verb, end): (&str, Option<_>)| Some(format!("{verb} {}", amount(context.graph, column, end?)));
    format!("{} {}", context.names().edge(limit.edge), ends.filter_map(way).collect::<Vec<_>>().join(" or "))
}

/// The limits that the headline speaks of.
fn tightest(finding: &Finding) -> impl Iterator<Item = &Limit> {
    let is_two_sided = finding.limits.first().is_some_and(|limit| limit.down.and(limit.up).is_some());
    finding.limits.iter().take(if is_two_sided { 1 } else { 2 })
}

fn headline(context: &Context, Found { graph, question, finding, .. }: &Found<Question>) -> Headline {
    let Question { weight: column, objective, .. } = question;
    let value = amount(graph, column, finding.value);
    let words = Vocabulary::of(graph, column);
    let outcome = match (objective, words.quantity) {
        (Objective::Widest, Quantity::Capacity | Quantity::Other) => format!("carries {value}"),
        (Objective::Widest, _) => format!("keeps {column} at {value} or more"),
        (Objective::Minimax, _) => format!("keeps {column} at {value} or less"),
        (Objective::Shortest, _) => format!("{} {value}", words.totals),
        (Objective::Tree, _) => format!("totals {value}"),
    };
    let path = finding.path.as_ref().map(|path| route(graph, path) + ". ").unwrap_or_default();
    let first: Vec<_> = tightest(finding).map(|limit| breach(context, column, limit)).collect();
    let detail = match first.is_empty() {
        _ if !finding.complete => format!("{path}The search stopped at its limit, so some intervals are missing."),
        true => format!("{path}No change to one {} can unseat it.", context.edge_noun()),
        false => format!("{path}It stays the best until {}.", first.join(" or ")),
    };
    let reason = match objective {
        Objective::Tree => context.no_choice().map(|_| "The graph has no cycle, so the tree is all of it."),
        _ => context.no_choice(),
    };
    let limits = tightest(finding).flat_map(|limit| interval(graph, column, limit)).flatten();
    Headline::new(format!("The {} {outcome}", objective_name(graph, column, *objective)), detail)
        .quoting(&Vec::from_iter([finding.value].into_iter().chain(limits)))
        .because(reason)
}

fn highlight(context: &Context, found: &Found<Question>, scene: &mut Scene) {
    let Found { graph, question, finding, .. } = found;
    let is_tree = question.objective == Objective::Tree;
    let is_large = graph.edges().len() > MAX_EDGES_GAUGED;
    scene.gauges = handles::gauges(context, found);
    scene.named.extend(tightest(finding).map(|limit| limit.edge));
    // Among many edges a grey one is lost.
    let rival_role = if is_large { Role::Alternative } else { Role::Candidate };
    scene.highlights.other_edges = Role::Dimmed;
    if !is_tree {
        let is_limited = |edge: &EdgeId| finding.limits.iter().any(|limit| limit.edge == *edge);
        let rivals: Vec<_> = scene.gauged_edges().filter(is_limited).collect();
        scene.highlights.edges(rivals, rival_role);
    }
    if let Some(path) = &finding.path {
        scene.highlights.path(path, Role::Path);
        scene.key(Role::Path, capitalised(&objective_name(graph, &question.weight, question.objective)));
    }
    if let Some(bottleneck) = finding.bottleneck {
        let cut = cut::of(found, context.edge_noun());
        // Where weights tie, the path may cross the cut by another edge that is just as narrow.
        scene.highlights.edges(cut.edges.first().copied().into_iter().chain([bottleneck]), Role::Critical);
        scene.key(Role::Critical, "Bottleneck");
        scene.cut = Some(cut);
    }
    if !is_tree {
        scene.key(rival_role, if is_large { "Closest to taking over" } else { "Could take over" });
        scene.key(Role::Dimmed, if is_large { "More room, or no limit" } else { "No effect" });
    }
}

//! The optimum, its cut, and each edge's interval.

use super::forest::Tree;
use super::handles::Handles;
use super::intervals::{self, OBJECTIVES, interval, objective_name};
use super::pairs::Pairs;
use super::upgrades;
use crate::controls::{choose, line, result_table, when, word};
use crate::document::{Settings, Table};
use crate::graph::{EdgeId, Graph};
use crate::problems::panel::{
    Context, Control, Found, Headline, Presentation, Reaction, chosen, column_select, ends_line,
};
use crate::query::tolerance::{Limit, Objective, Question};
use crate::render::words::{amount, brief, capitalised, route};
use crate::render::{Cut, Item, Role, Scene};

/// Past this many limits, only the tightest are written on the canvas.
const MAX_NOTES: usize = 60;

pub fn question(settings: &Settings) -> Option<Question> {
    let objective = settings.tolerances.objective;
    let ends = if objective == Objective::Tree { None } else { Some(settings.ends()?) };
    let mut question = Question::new(ends, chosen(&settings.tolerances.weight)?);
    question.objective = objective;
    Some(question)
}

pub fn present(context: &Context) -> Presentation {
    let (settings, sentence) = (&context.settings.tolerances, sentence(context));
    let mut scene = context.base_scene(vec![settings.weight.clone()]);
    if settings.objective == Objective::Tree {
        scene.ends.clear();
    }
    let Some(question) = question(context.settings) else {
        return Presentation { sentence, headline: Headline::unasked(context), scene, body: vec![] };
    };
    let asked = context.answers.ask(Some(question.clone()));
    let (handles, tree, pairs) =
        (Handles::new(context, &question), Tree::new(context, &question), Pairs::new(context, &question));
    tree.highlight(&mut scene);
    if let (None, Some(found)) = (pairs.highlight(&mut scene), &asked.found) {
        highlight(found, context.edge_noun(), &mut scene);
    }
    tree.highlight_replacement(&mut scene);
    handles.highlight(&mut scene);
    let [advice, upgrades] = upgrades::advice_and_table(context, &question);
    let rows = asked.found.clone().map(|found| intervals::rows(found, context.edge_noun()));
    let body = vec![
        asked.found.as_deref().map(|found| handles.chart(context, found)).unwrap_or_default(),
        advice,
        tree.option(context),
        pairs.section(context),
        upgrades,
        result_table("Intervals", Some(&context.edge_link()), rows),
    ];
    Presentation { sentence, headline: Headline::of(&asked, |found| headline(found, context.edge_noun())), scene, body }
}

fn sentence(context: &Context) -> Vec<Control> {
    let settings = &context.settings.tolerances;
    let objective = choose("Objective", &OBJECTIVES, settings.objective, |panel: &mut Reaction, objective| {
        panel.settings.tolerances.objective = objective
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
fn breach(graph: &Graph, column: &str, limit: &Limit) -> String {
    let ends = ["falls below", "rises above"].into_iter().zip(interval(graph, column, limit));
    let ways: Vec<_> = ends.filter_map(|(verb, end)| Some(format!("{verb} {}", amount(graph, column, end?)))).collect();
    format!("{} {}", graph.edge_name(limit.edge), ways.join(" or "))
}

fn headline(Found { graph, question, finding, .. }: &Found<Question>, edge_noun: &str) -> Headline {
    let value = amount(graph, &question.weight, finding.value);
    let text = match question.objective {
        Objective::Widest => format!("The widest path carries {value}"),
        Objective::Minimax => format!("The minimax path peaks at {value}"),
        Objective::Shortest => format!("The shortest path totals {value}"),
        Objective::Tree => format!("The heaviest spanning tree totals {value}"),
    };
    let path = finding.path.as_ref().map(|path| route(graph, path) + ". ").unwrap_or_default();
    let is_two_sided = finding.limits.first().is_some_and(|limit| limit.down.and(limit.up).is_some());
    let tightest = finding.limits.iter().take(if is_two_sided { 1 } else { 2 });
    let first: Vec<_> = tightest.map(|limit| breach(graph, &question.weight, limit)).collect();
    let detail = match first.is_empty() {
        _ if !finding.complete => format!("{path}The search stopped at its limit, so some intervals are missing."),
        true => format!("{path}No change to one {edge_noun} can unseat it."),
        false => format!("{path}It stays the best until {}.", first.join(" or ")),
    };
    Headline::new(text, detail)
}

fn highlight(found: &Found<Question>, edge_noun: &str, scene: &mut Scene) {
    let Found { graph, question, finding, .. } = found;
    if question.objective != Objective::Tree {
        scene.highlights.edges(finding.limits.iter().map(|limit| limit.edge), Role::Candidate);
    }
    if let Some(path) = &finding.path {
        scene.highlights.path(path, Role::Path);
        scene.key(Role::Path, capitalised(objective_name(question.objective)));
    }
    if let Some(bottleneck) = finding.bottleneck {
        scene.highlights.edges([bottleneck], Role::Critical);
        scene.key(Role::Critical, "Bottleneck");
        scene.cut = Some(cut(found, bottleneck, edge_noun));
    }
    if question.objective != Objective::Tree {
        scene.key(Role::Candidate, "Could take over");
        scene.key(Role::Plain, "No effect");
    }
    let bottleneck = finding.limits.iter().find(|limit| Some(limit.edge) == finding.bottleneck);
    for limit in bottleneck.into_iter().chain(finding.limits.iter().take(MAX_NOTES)) {
        let note = match interval(graph, &question.weight, limit).map(|end| end.map(|end| brief(graph, "", end))) {
            [Some(low), Some(high)] => format!("{low} to {high}"),
            [Some(low), None] => format!("≥ {low}"),
            [None, high] => format!("≤ {}", high.unwrap_or_default()),
        };
        scene.highlights.notes.push((Item::Edge(limit.edge), note));
    }
}

fn cut(Found { graph, question, finding, .. }: &Found<Question>, bottleneck: EdgeId, edge_noun: &str) -> Cut {
    let mut on_start_side = vec![false; graph.vertex_count()];
    finding.start_side.iter().for_each(|&vertex| on_start_side[vertex as usize] = true);
    let with_near_end = |id: EdgeId| {
        let edge = graph.edge(id);
        (id, if on_start_side[edge.from as usize] { edge.from } else { edge.to })
    };
    let others = finding.cut.iter().copied().filter(|&edge| edge != bottleneck);
    let better = if question.objective == Objective::Widest { "wider" } else { "lower" };
    let value = amount(graph, &question.weight, finding.value);
    Cut {
        edges: [bottleneck].into_iter().chain(others).map(with_near_end).collect(),
        caption: format!("No {edge_noun} across this cut is {better} than {value}"),
    }
}

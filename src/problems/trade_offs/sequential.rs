//! Sequential optimisation: its stages, both orders, the tied paths and the layered graph.

use std::sync::Arc;

use super::criteria::{
    self, columns, criterion_phrase, in_use, mark_route, measure, measured_column, sameness, value_in_words,
};
use super::{avoid, ends};
use crate::controls::{Cell, Chart, Rows, button, line, paragraph, result_table, sign_button, when, word};
use crate::document::Settings;
use crate::graph::{Graph, Path};
use crate::problems::panel::questions::{Layers, OtherOrder, Sequential};
use crate::problems::panel::{
    Context, Control, Found, Headline, PathSelection, Presentation, Reaction, Slot, legs_table,
};
use crate::query::sequential::{Finding, Question, Stage};
use crate::query::{Aim, Criterion};
use crate::render::charts::layers::LayerFigure;
use crate::render::words::{big_count, route, via};
use crate::render::{Role, Scene};
use crate::text::group_thousands;

const TIES_PAGE: usize = 20;
const FURTHER_TIES: Slot<usize> = Slot::new("further ties");
/// Stage 0 is the graph before any criterion; the last is shown until another is picked.
const STAGE: Slot<Option<u32>> = Slot::new("stage");
const STAGE_POINTED_AT: Slot<Option<u32>> = Slot::new("stage pointed at");
const ORDER_POINTED_AT: Slot<Option<u32>> = Slot::new("order pointed at");

/// A question and its finding, in either order of the criteria.
type Order<'a> = (&'a Question, &'a Finding);

pub fn question(settings: &Settings) -> Option<Question> {
    let mut question = Question::new(settings.ends()?, in_use(&settings.trade_offs)?.to_vec());
    (question.avoid, question.ties) = (settings.trade_offs.avoid.clone(), TIES_PAGE);
    Some(question)
}

pub fn present(context: &Context) -> Presentation {
    let sentence = criterion_list(context);
    let mut scene = context.base_scene(columns(in_use(&context.settings.trade_offs).unwrap_or_default()));
    let Some(question) = question(context.settings) else {
        return Presentation { sentence, headline: Headline::unasked(context), scene, body: vec![] };
    };
    let settings = &context.settings.trade_offs;
    let other_ends = settings.other_ends(question.ends);
    let has_one_pair = other_ends.is_empty();
    let mut main = Sequential { question: question.clone(), other_ends };
    let mut swapped = Some(main.clone()).filter(|_| question.criteria.len() > 1);
    main.question.ties += context.memory.recall(FURTHER_TIES);
    swapped.iter_mut().for_each(|swapped| swapped.question.criteria.swap(0, 1));
    let asked = context.answers.ask(Some(main));
    let other = context.answers.ask(swapped.map(OtherOrder)).found;
    let layers = context.answers.ask(has_one_pair.then_some(Layers(question))).found;
    let other = other.as_deref().map(|Found { question: OtherOrder(asked), finding, .. }| (&asked.question, finding));
    let body = asked.found.as_ref().map(|found| body(context, found, other, layers.as_deref(), &mut scene));
    let mut headline =
        Headline { is_untaught: !has_one_pair, ..Headline::of(&asked, |found| headline(context, found)) };
    if !settings.limits.is_empty() {
        headline.notes += " The limits apply to the Pareto front only.";
    }
    Presentation { sentence, headline, scene, body: body.unwrap_or_default() }
}

fn body(
    context: &Context,
    found: &Arc<Found<Sequential>>,
    other: Option<Order>,
    layers: Option<&Found<Layers>>,
    scene: &mut Scene,
) -> Vec<Control> {
    let Found { graph, question: Sequential { question, .. }, finding, .. } = &**found;
    let ties: Vec<&Path> = finding.ties.iter().collect();
    let paths = PathSelection::new(context, &ties, &[]);
    let last = finding.stages.len() as u32;
    let edge_noun = context.edge_noun();
    let picked = context.memory.recall(STAGE).map_or(last, |stage| stage.min(last));
    let stages =
        context.choice_link(STAGE_POINTED_AT, Some(picked), |panel, stage| panel.memory.store(STAGE, Some(stage)));
    let stage = stages.marked.lit.unwrap_or(picked).min(last) as usize;
    let orders = context.choice_link(ORDER_POINTED_AT, Some(0), |panel, order| swap(panel, 0, order as usize));
    match other.filter(|_| orders.marked.lit == Some(1)) {
        Some(other) => highlight(graph, other, usize::MAX, 0, scene),
        None => highlight(graph, (question, finding), stage, paths.shown, scene),
    }
    paths.keep_in_view(&ties, scene);
    let more_ties = when(finding.more_ties, || {
        button("link", "Find more tied routes", |panel: &mut Reaction| {
            panel.memory.store(FURTHER_TIES, panel.memory.recall(FURTHER_TIES) + TIES_PAGE)
        })
    });
    let both = other.map(|other| order_rows(graph, [(question, finding), other], edge_noun));
    vec![
        result_table("Both orders", Some(&orders), both),
        result_table("What each stage leaves", Some(&stages), Some(stage_rows(found, edge_noun))),
        paragraph("hint", &walk_counts(finding, stage)),
        layers.and_then(|layers| layer_chart(context, layers, stage)).unwrap_or_default(),
        result_table("Tied best routes", Some(&paths.link), (ties.len() > 1).then(|| tie_rows(context, found.clone()))),
        more_ties,
        legs_table(context, "Legs of the chosen route", ties.get(paths.chosen).copied(), &columns(&question.criteria)),
    ]
}

fn swap(panel: &mut Reaction, first: usize, second: usize) {
    let criteria = &mut panel.settings.trade_offs.criteria;
    if second < criteria.len() {
        criteria.swap(first, second);
    }
}

fn criterion_list(context: &Context) -> Vec<Control> {
    let criteria = &context.settings.trade_offs.criteria;
    let entry = |(index, criterion): (usize, &Criterion)| {
        let [aim, column, term] = criteria::controls(context, index, criterion);
        let number = index + 1;
        let raise = when(index > 0, || {
            sign_button("↑", &format!("Move criterion {number} up"), move |panel| swap(panel, index - 1, index))
        });
        let remove = when(criteria.len() > 2, || criteria::remover(index));
        line(vec![word(if index == 0 { "first" } else { "then" }), aim, column, term, raise, remove])
    };
    let add = button("link", "Add a criterion", |panel: &mut Reaction| {
        panel.settings.trade_offs.criteria.push(Criterion::new(Aim::Hops, ""))
    });
    criteria.iter().enumerate().map(entry).chain([add]).collect()
}

fn headline(
    context: &Context,
    Found { graph, question: Sequential { question, .. }, finding, .. }: &Found<Sequential>,
) -> Headline {
    let edge_noun = context.edge_noun();
    let value = |(criterion, stage): (&Criterion, &Stage)| value_in_words(graph, criterion, stage.value, edge_noun);
    let values: Vec<_> = question.criteria.iter().zip(&finding.stages).map(value).collect();
    let criterion_phrases: Vec<_> =
        question.criteria.iter().map(|criterion| criterion_phrase(context, criterion)).collect();
    let ties = match (finding.ties.len(), finding.more_ties) {
        (..=1, false) => String::new(),
        (ties, more) => format!(" {}{ties} routes tie.", if more { "More than " } else { "" }),
    };
    Headline::new(
        format!("The best is {}", values.join(", then ")),
        format!("{} has {}.{ties}", route(graph, &finding.path), criterion_phrases.join(", and among those routes ")),
    )
    .quoting(&Vec::from_iter(finding.stages.iter().map(|stage| stage.value)))
    .because(context.no_choice().or(sameness(&question.criteria)))
}

fn highlight(graph: &Graph, (question, finding): Order, stage: usize, tie: usize, scene: &mut Scene) {
    avoid::highlight(graph, &question.avoid, scene);
    let stage = stage.min(finding.stages.len());
    if let Some(left) = stage.checked_sub(1).map(|index| &finding.stages[index]) {
        scene.highlights.other_edges = Role::Dimmed;
        scene.highlights.edges(left.edges.iter().copied(), Role::Candidate);
    }
    let path = finding.ties.get(tie).unwrap_or(&finding.path);
    mark_route(graph, path, &question.criteria, "Route shown", scene);
    ends::mark(path, scene);
    if stage > 0 {
        scene.key(Role::Candidate, format!("Left after stage {stage}"));
    }
}

/// Both rows give the first order's first criterion first.
fn order_rows(graph: &Graph, orders: [Order; 2], edge_noun: &str) -> Rows {
    let row = |(index, (question, finding)): (usize, Order)| {
        let value =
            |stage: usize| Cell::amount(graph, measured_column(&question.criteria[stage]), finding.stages[stage].value);
        let leader = &question.criteria[0];
        let leader = if leader.aim == Aim::Hops { "count" } else { &leader.column };
        vec![Cell::text(format!("Best {leader}: {}", via(graph, &finding.path))), value(index), value(1 - index)]
    };
    let [(question, _), _] = orders;
    let [first, second] = [0, 1].map(|place| measure(&question.criteria[place], edge_noun));
    Rows::listed(&["Order and route", &first, &second], orders.into_iter().enumerate().map(row).collect())
}

fn stage_rows(
    Found { graph, question: Sequential { question, .. }, finding, .. }: &Found<Sequential>,
    edge_noun: &str,
) -> Rows {
    let walks = |walks: &Option<String>| match walks {
        Some(digits) => Cell::showing(big_count(digits), digits.clone()),
        None => Cell::showing("–".into(), String::new()),
    };
    let edges = |count: usize| Cell::showing(group_thousands(count), count.to_string());
    let mut rows =
        vec![vec![Cell::text("At the start"), Cell::text(""), edges(graph.edges().len()), walks(&finding.walks)]];
    for (number, (criterion, stage)) in (1..).zip(question.criteria.iter().zip(&finding.stages)) {
        let name = Cell::text(format!("{number}. {}", measure(criterion, edge_noun)));
        let value = Cell::amount(graph, measured_column(criterion), stage.value);
        rows.push(vec![name, value, edges(stage.edges.len()), walks(&stage.walks)]);
    }
    Rows::listed(&["Stage", "Value", &format!("{edge_noun}s"), "Walks"], rows)
}

fn walk_counts(finding: &Finding, stage: usize) -> String {
    let Some(start) = &finding.walks else { return "This graph is too large for its walks to be counted.".into() };
    let after = finding.stages.get(stage.wrapping_sub(1)).and_then(|left| left.walks.as_ref());
    let after = after.map(|walks| format!(", and {} after stage {stage}", group_thousands(walks))).unwrap_or_default();
    format!("Walks are the paths of the layered graph: exactly {} at the start{after}.", group_thousands(start))
}

fn layer_chart(context: &Context, found: &Found<Layers>, stage: usize) -> Option<Control> {
    let Found { graph, question: Layers(Question { ends, .. }), finding, .. } = found;
    let layers = finding.as_ref()?;
    let link = context.edge_link();
    let alive: Vec<_> = layers.arcs.iter().map(|arc| arc.survives as usize >= stage).collect();
    let figure = LayerFigure {
        graph,
        ends: *ends,
        layers,
        alive: &alive,
        labels: &[],
        active_layer: None,
        lit_edge: link.marked.lit,
        marks: &[],
    };
    let when = if stage == 0 { "before any stage".to_owned() } else { format!("after stage {stage}") };
    Some(Chart::linked(&link).showing(&format!("The layered graph, {when}"), Some(figure.picture())))
}

fn tie_rows(context: &Context, found: Arc<Found<Sequential>>) -> Rows {
    let names = context.names();
    Rows::new(&["Via", &format!("{}s", context.edge_noun())], found.finding.ties.len(), move |row| {
        let ties = &found.finding.ties;
        let name = names.path(&ties[row], "", !found.question.other_ends.is_empty());
        (row as u32, vec![name, Cell::text(ties[row].edges.len().to_string())])
    })
}

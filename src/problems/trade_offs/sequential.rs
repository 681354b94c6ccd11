//! Sequential optimisation: its stages, both orders, the tied paths and the layered graph.

use std::sync::Arc;

use super::criteria::{
    self, columns, criterion_phrase, in_use, mark_route, measure, measured_column, nothing_to_trade_reason,
    value_in_words,
};
use super::{avoid, ends};
use crate::controls::{Cell, Chart, Rows, link_button, paragraph, result_table, sign_button, when};
use crate::graph::{Graph, Path};
use crate::problems::panel::questions::{Layers, OtherOrder, Sequential};
use crate::problems::panel::{
    Context, Control, Found, Headline, PathSelection, Presentation, Reaction, Slot, legs_table, line_with, numbered,
};
use crate::query::sequential::{Finding, Question, Stage};
use crate::query::{Aim, Criterion};
use crate::render::charts::layers::LayerFigure;
use crate::render::words::{big_count, route, via};
use crate::render::{Role, Scene};
use crate::text::{EdgeNoun, group_thousands, rich, sentences, t};

const TIES_PAGE: usize = 20;
const FURTHER_TIES: Slot<usize> = Slot::new("further-ties");
/// Stage 0 is the graph before any criterion; the last is shown until another is picked.
const STAGE: Slot<Option<u32>> = Slot::new("chosen-stage");
const HOVERED_STAGE: Slot<Option<u32>> = Slot::new("hovered-stage");
const HOVERED_ORDER: Slot<Option<u32>> = Slot::new("hovered-order");

/// A question and its finding, in either order of the criteria.
type Order<'a> = (&'a Question, &'a Finding);

pub fn present(context: &Context) -> Presentation {
    let sentence = criterion_list(context);
    let mut scene = context.base_scene(columns(in_use(&context.settings.trade_offs)));
    let Some(mut question) = context.settings.sequential_question() else {
        return Presentation { sentence, headline: Headline::unasked(context), scene, body: vec![] };
    };
    question.ties = TIES_PAGE;
    let settings = &context.settings.trade_offs;
    let other_ends = settings.other_ends(question.ends);
    let has_one_pair = other_ends.is_empty();
    let mut main = Sequential { question: question.clone(), other_ends };
    let swapped = (question.criteria.len() > 1).then(|| {
        let mut swapped = main.clone();
        swapped.question.criteria.swap(0, 1);
        OtherOrder(swapped)
    });
    main.question.ties += context.memory.recall(FURTHER_TIES);
    let asked = context.answers.ask(Some(main));
    let other = context.answers.ask(swapped).found;
    let layers = context.answers.ask(has_one_pair.then_some(Layers(question))).found;
    let other = other.as_deref().map(|Found { question: OtherOrder(asked), finding, .. }| (&asked.question, finding));
    let body = asked.found.as_ref().map(|found| body(context, found, other, layers.as_deref(), &mut scene));
    let mut headline =
        Headline { is_untaught: !has_one_pair, ..Headline::of(&asked, |found| headline(context, found)) };
    if !settings.limits.is_empty() {
        headline.notes = sentences(&[&headline.notes, &t!("The limits apply to the Pareto front only.")]);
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
        context.choice_link(HOVERED_STAGE, Some(picked), |panel, stage| panel.memory.store(STAGE, Some(stage)));
    let stage = stages.marked.lit.unwrap_or(picked).min(last) as usize;
    let orders = context.choice_link(HOVERED_ORDER, Some(0), |panel, order| swap(panel, 0, order as usize));
    match other.filter(|_| orders.marked.lit == Some(1)) {
        Some(other) => highlight(graph, other, usize::MAX, 0, scene),
        None => highlight(graph, (question, finding), stage, paths.shown, scene),
    }
    paths.keep_in_view(&ties, scene);
    let more_ties = when(finding.more_ties, || {
        link_button("more-ties", t!("Find more tied routes"), |panel: &mut Reaction| {
            panel.memory.store(FURTHER_TIES, panel.memory.recall(FURTHER_TIES) + TIES_PAGE)
        })
    });
    let both = other.map(|other| order_rows(graph, [(question, finding), other], edge_noun));
    vec![
        result_table("both-orders", t!("Both orders"), Some(&orders), both),
        result_table("stages", t!("What each stage leaves"), Some(&stages), Some(stage_rows(found, edge_noun))),
        paragraph("hint", walk_counts(finding, stage)),
        layers.and_then(|layers| layer_chart(context, layers, stage)).unwrap_or_default(),
        result_table(
            "tied-routes",
            t!("Tied best routes"),
            Some(&paths.link),
            (ties.len() > 1).then(|| tie_rows(context, found.clone())),
        ),
        more_ties,
        legs_table(
            context,
            t!("Legs of the chosen route"),
            ties.get(paths.chosen).copied(),
            &columns(&question.criteria),
        ),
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
            let name = t!("Move criterion {number} up", number);
            sign_button(format!("raise-criterion-{number}"), '↑', name, move |panel| swap(panel, index - 1, index))
        });
        let remove = when(criteria.len() > 2, || criteria::remove_button(index));
        let words: Vec<Control> = match index {
            // Translators: a row for each criterion: "first the cheapest fare", "then the most baggage".
            0 => rich!("first {aim} {column}", aim, column),
            _ => rich!("then {aim} {column}", aim, column),
        };
        line_with(words, vec![term, raise, remove])
    };
    let add = link_button("add-criterion", t!("Add a criterion"), |panel: &mut Reaction| {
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
    let values = question.criteria.iter().zip(&finding.stages).map(value);
    // Translators: this joins the items of a list of values in order: "$90, then 20 kg, then 3 flights".
    let values = values.reduce(|earlier, next| t!("{earlier}, then {next}", earlier, next)).unwrap_or_default();
    let phrases = question.criteria.iter().map(|criterion| criterion_phrase(context, criterion));
    // Translators: this joins the items of a list of phrases such as "the cheapest fare", most important first.
    let phrases = phrases.reduce(|earlier, next| t!("{earlier}, and among those routes {next}", earlier, next));
    let ties = match finding.ties.len() {
        ties if finding.more_ties => {
            Some(t!("More than {count} route ties." | "More than {count} routes tie.", count = ties))
        }
        0 | 1 => None,
        ties => Some(t!("{count} route ties." | "{count} routes tie.", count = ties)),
    };
    Headline::new(
        t!("The best is {values}", values),
        t!("{route} has {criteria}.", route = route(graph, &finding.path), criteria = phrases.unwrap_or_default()),
    )
    .with_exact_values(&Vec::from_iter(finding.stages.iter().map(|stage| stage.value)))
    .because(ties)
    .because(nothing_to_trade_reason(context, &question.criteria))
}

fn highlight(graph: &Graph, (question, finding): Order, stage: usize, tie: usize, scene: &mut Scene) {
    avoid::highlight(graph, &question.avoid, scene);
    let stage = stage.min(finding.stages.len());
    if let Some(left) = stage.checked_sub(1).map(|index| &finding.stages[index]) {
        scene.highlights.other_edges = Role::Dimmed;
        scene.highlights.edges(left.edges.iter().copied(), Role::Candidate);
    }
    let path = finding.ties.get(tie).unwrap_or(&finding.path);
    mark_route(graph, path, &question.criteria, t!("Route shown"), scene);
    ends::mark(path, scene);
    if stage > 0 {
        scene.key(Role::Candidate, t!("Left after stage {stage}", stage));
    }
}

/// A row for each order of the criteria. In both rows, the columns follow the first order.
fn order_rows(graph: &Graph, orders: [Order; 2], edge_noun: EdgeNoun) -> Rows {
    let row = |(index, (question, finding)): (usize, Order)| {
        let value =
            |stage: usize| Cell::amount(graph, measured_column(&question.criteria[stage]), finding.stages[stage].value);
        let first = &question.criteria[0];
        let stops = via(graph, &finding.path);
        let name = match first.aim {
            // Translators: the route with the fewest edges. {stops} is a list of its stops.
            Aim::Hops => t!("Best count: {stops}", stops),
            _ => t!("Best {column}: {stops}", column = first.column, stops),
        };
        vec![Cell::text(name), value(index), value(1 - index)]
    };
    let [(question, _), _] = orders;
    let [first, second] = [0, 1].map(|place| measure(&question.criteria[place], edge_noun));
    Rows::listed(&[t!("Order and route"), first, second], orders.into_iter().enumerate().map(row).collect())
}

fn stage_rows(
    Found { graph, question: Sequential { question, .. }, finding, .. }: &Found<Sequential>,
    edge_noun: EdgeNoun,
) -> Rows {
    let walks = |walks: &Option<String>| match walks {
        Some(digits) => Cell::showing(big_count(digits), digits.clone()),
        None => Cell::showing("–".into(), String::new()),
    };
    let edges = |count: usize| Cell::showing(group_thousands(count), count.to_string());
    let mut rows =
        vec![vec![Cell::text(t!("At the start")), Cell::text(""), edges(graph.edges().len()), walks(&finding.walks)]];
    for (number, (criterion, stage)) in (1..).zip(question.criteria.iter().zip(&finding.stages)) {
        let name = Cell::text(numbered(number, &measure(criterion, edge_noun)));
        let value = Cell::amount(graph, measured_column(criterion), stage.value);
        rows.push(vec![name, value, edges(stage.edges.len()), walks(&stage.walks)]);
    }
    Rows::listed(&[t!("Stage"), t!("Value"), edge_noun.plural(), t!("Walks")], rows)
}

fn walk_counts(finding: &Finding, stage: usize) -> String {
    let Some(before) = finding.walks.as_ref().map(group_thousands) else {
        return t!("This graph is too large for its walks to be counted.");
    };
    let after = stage.checked_sub(1).and_then(|index| finding.stages.get(index)?.walks.as_ref());
    match after.map(group_thousands) {
        Some(after) => t!(
            "Walks are the paths of the layered graph: exactly {before} at the start, and {after} after stage {stage}.",
            before,
            after,
            stage
        ),
        None => t!("Walks are the paths of the layered graph: exactly {before} at the start.", before),
    }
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
    let title = match stage {
        0 => t!("The layered graph, before any stage"),
        _ => t!("The layered graph, after stage {stage}", stage),
    };
    Some(Chart::linked(&link).showing("layered-graph", title, Some(figure.picture())))
}

fn tie_rows(context: &Context, found: Arc<Found<Sequential>>) -> Rows {
    let names = context.names();
    Rows::new(&[t!("Via"), context.edge_noun().plural()], found.finding.ties.len(), move |row| {
        let ties = &found.finding.ties;
        let name = names.path(&ties[row], None, !found.question.other_ends.is_empty());
        (row as u32, vec![name, Cell::text(ties[row].edges.len().to_string())])
    })
}

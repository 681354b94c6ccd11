//! The Pareto front of two criteria.

use std::sync::Arc;

use super::avoid;
use super::criteria::{self, columns, in_use, mark_route, measure, measured_column, of_mode};
use crate::controls::{
    Cell, Chart, Rows, button, group, line, live, number_field, paragraph, result_table, section, word,
};
use crate::document::Settings;
use crate::graph::{Decimal, Graph, Path};
use crate::problems::panel::questions::Question as _;
use crate::problems::panel::{
    Context, Control, Found, Headline, PathSelection, Presentation, Reaction, Slot, legs_table, via_cell,
};
use crate::query::pareto::Question;
use crate::query::{Aim, Criterion};
use crate::render::charts::staircase::{self, Axis};
use crate::render::words::{amount, count, leads, route, unit_of};
use crate::render::{Role, Scene};

/// The most or the least that a look-up allows, by criterion.
const LIMITS: [Slot<Option<Decimal>>; 2] = [Slot::new("first limit"), Slot::new("second limit")];

pub fn question(settings: &Settings) -> Option<Question> {
    let mut question = Question::new(settings.ends()?, in_use(&settings.trade_offs)?.first_chunk()?.clone());
    question.avoid = settings.trade_offs.avoid.clone();
    Some(question)
}

pub fn present(context: &Context) -> Presentation {
    let settings = &context.settings.trade_offs;
    let criterion_line = |(index, (lead, criterion)): (usize, (&str, &Criterion))| {
        line([word(lead)].into_iter().chain(criteria::controls(context, index, criterion)).collect())
    };
    let sentence = ["trade", "against"].into_iter().zip(of_mode(settings)).enumerate().map(criterion_line).collect();
    let mut scene = context.base_scene(columns(in_use(settings).unwrap_or_default()));
    let Some(question) = question(context.settings) else {
        return Presentation { sentence, headline: Headline::unasked(context), scene, body: vec![] };
    };
    let (subject, asked, edge_noun) = (question.request(), context.answers.ask(Some(question)), context.edge_noun());
    let body = asked.found.as_ref().map(|found| {
        let paths: Vec<&Path> = found.finding.front.iter().map(|point| &point.path).collect();
        let routes = PathSelection::new(context, &paths, &subject);
        highlight(found, routes.shown, &mut scene);
        let chosen = paths.get(routes.chosen).copied();
        vec![
            chart(context, found, &routes),
            result_table("Routes", Some(&routes.link), Some(rows(found.clone(), edge_noun))),
            section("Look up", vec![look_up(context, found, 0), look_up(context, found, 1)]),
            legs_table(context, "Legs of the chosen route", chosen, &columns(&found.question.criteria)),
        ]
    });
    let headline = Headline::of(&asked, |found| headline(found, edge_noun));
    Presentation { sentence, headline, scene, body: body.unwrap_or_default() }
}

fn headline(Found { question, finding, .. }: &Found<Question>, edge_noun: &str) -> Headline {
    let [first, second] = question.criteria.each_ref().map(|criterion| measure(criterion, edge_noun));
    let routes = count(finding.front.len(), "route");
    match finding.front.len() {
        0 => Headline::new(
            "No route was settled in time",
            "The search stopped at its limit before it could be sure of any.",
        ),
        _ if !finding.complete => Headline::new(
            format!("At least {routes} worth considering"),
            "The search stopped at its limit, so the curve is incomplete.",
        ),
        1 => Headline::new(
            "One route is best on both counts",
            format!("It has the best {first} and the best {second}, so there is nothing to trade."),
        ),
        _ => Headline::new(
            format!("{routes} are worth considering"),
            format!("No other route improves on {first} without giving up {second}."),
        ),
    }
}

fn highlight(Found { graph, question, finding, .. }: &Found<Question>, shown: usize, scene: &mut Scene) {
    avoid::highlight(graph, &question.avoid, scene);
    for point in finding.front.iter().take(200) {
        scene.highlights.path(&point.path, Role::Alternative);
    }
    if let Some(point) = finding.front.get(shown) {
        mark_route(graph, &point.path, &question.criteria, scene);
    }
    if finding.front.len() > 1 {
        scene.key(Role::Alternative, "Other best routes");
    }
}

pub fn axes(graph: &Graph, criteria: &[Criterion; 2], edge_noun: &str) -> [Axis; 2] {
    criteria.each_ref().map(|criterion| {
        let unit = unit_of(graph, measured_column(criterion));
        Axis { higher_is_better: criterion.aim == Aim::Widest, ..Axis::new(measure(criterion, edge_noun), unit) }
    })
}

fn chart(
    context: &Context,
    Found { graph, question, finding, .. }: &Found<Question>,
    routes: &PathSelection,
) -> Control {
    let mut axes = axes(graph, &question.criteria, context.edge_noun());
    [axes[0].limit, axes[1].limit] = LIMITS.map(|limit| context.memory.recall(limit));
    let mut values: Vec<_> = finding.front.iter().map(|point| point.values).collect();
    if context.settings.trade_offs.swap_axes {
        axes.reverse();
        values.iter_mut().for_each(|pair| pair.reverse());
    }
    let picture = staircase::picture(&values, &axes, &|key| routes.link.marked.class(key).to_owned());
    let swap = button("link", "Swap axes", |panel: &mut Reaction| panel.settings.trade_offs.swap_axes ^= true);
    Chart::linked(&routes.link).followed_by(vec![group("corner", vec![swap])]).showing("Pareto curve", Some(picture))
}

fn rows(found: Arc<Found<Question>>, edge_noun: &str) -> Rows {
    let [first, second] = found.question.criteria.each_ref().map(|criterion| measure(criterion, edge_noun));
    Rows::new(&["Via", &first, &second], found.finding.front.len(), move |row| {
        let Found { graph, question, finding, .. } = &*found;
        let point = &finding.front[row];
        let value = |part: usize| Cell::amount(graph, measured_column(&question.criteria[part]), point.values[part]);
        let name = via_cell(graph, &point.path, "", &mut finding.front.iter().map(|point| &point.path));
        (row as u32, vec![name, value(0), value(1)])
    })
}

/// "With at most …" or "Needing at least …" on criterion number `bounded`.
fn look_up(context: &Context, found: &Arc<Found<Question>>, bounded: usize) -> Control {
    let Found { graph, question: Question { criteria, .. }, finding, .. } = &**found;
    let (criterion, limit) = (&criteria[bounded], context.memory.recall(LIMITS[bounded]));
    let Axis { title, unit, .. } = &axes(graph, criteria, context.edge_noun())[bounded];
    let (lead, what) =
        if criterion.aim == Aim::Widest { ("Needing at least", &criterion.column) } else { ("With at most", title) };
    let [before, after] = if leads(unit) {
        [format!("{lead} {unit}"), what.clone()]
    } else {
        [lead.to_owned(), format!("{unit} {what}")]
    };
    let verdict = match limit.map(|limit| finding.best_within(criteria, bounded, limit)) {
        None => String::new(),
        Some(None) => "No route meets that.".to_owned(),
        Some(Some(index)) => {
            let (point, other) = (&finding.front[index], measure(&criteria[1 - bounded], context.edge_noun()));
            let value = |part: usize| amount(graph, measured_column(&criteria[part]), point.values[part]);
            format!("The best {other} is {}, at {}: {}.", value(1 - bounded), value(bounded), route(graph, &point.path))
        }
    };
    let (name, found) = (["Limit on the first criterion", "Limit on the second criterion"][bounded], found.clone());
    let field = number_field(name, limit, move |panel: &mut Reaction, limit| {
        panel.memory.store(LIMITS[bounded], limit);
        if let Some(best) = limit.and_then(|limit| found.finding.best_within(&found.question.criteria, bounded, limit))
        {
            PathSelection::choose(panel, best as u32);
        }
    });
    let sentence = line(vec![paragraph("word", &before), field, paragraph("word", &after)]);
    group("look-up", vec![sentence, live(paragraph("found", &verdict))])
}

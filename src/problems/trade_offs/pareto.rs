//! The Pareto front of two to four criteria.

use std::sync::Arc;

use super::criteria::{
    self, columns, criterion_phrase, in_use, mark_route, measure, measured_column, nothing_to_trade_reason,
    value_in_words,
};
use super::{avoid, connections, ends, limits, look_up};
use crate::controls::{Button, Cell, Chart, Rows, group, line, link_button, paragraph, result_table, section, when};
use crate::document::TradeOffs;
use crate::graph::{Graph, Path};
use crate::notation::column_name::Quantity;
use crate::problems::panel::questions::Question as _;
use crate::problems::panel::{
    Context, Control, Found, Headline, PathSelection, Presentation, Reaction, legs_table, line_with, quantity_of,
};
use crate::query::multicriteria::{Point, Question};
use crate::query::{Aim, Criterion, pareto};
use crate::render::charts::staircase::{self, Axis};
use crate::render::charts::{MAX_NAMED, parallel_axes};
use crate::render::words::{route, unit_of};
use crate::render::{Role, Scene};
use crate::text::{EdgeNoun, and_list, comma_list, rich, sentences, t};

/// How many further criteria get a button that adds them.
const MAX_OFFERED: usize = 3;
const MAX_HIGHLIGHTED: usize = 200;

/// The question in the thesis's form, which the steps and the exercises follow. It is `None` if the question has more
/// than two criteria, a whole city, limits or connections.
pub fn taught(question: &Question) -> Option<pareto::Question> {
    let Question { ends, other_ends, criteria, limits, connections, avoid } = question.clone();
    let criteria =
        criteria.try_into().ok().filter(|_| other_ends.is_empty() && limits.is_empty() && connections.is_none())?;
    Some(pareto::Question { ends, criteria, avoid })
}

pub fn present(context: &Context) -> Presentation {
    let sentence = sentence(context);
    let mut scene = context.base_scene(columns(in_use(&context.settings.trade_offs)));
    let Some(question) = context.settings.pareto_question() else {
        return Presentation { sentence, headline: Headline::unasked(context), scene, body: vec![] };
    };
    let subject = question.request();
    let asked = context.answers.ask(Some(question));
    let results = asked.found.as_ref().map(|found| results(context, found, &subject, &mut scene));
    let body = vec![limits::section(context), group("", results.unwrap_or_default())];
    Presentation { sentence, headline: Headline::of(&asked, |found| headline(context, found)), scene, body }
}

fn sentence(context: &Context) -> Vec<Control> {
    let traded = context.settings.trade_offs.active_criteria();
    let criterion_line = |(index, criterion)| {
        let [aim, column, term] = criteria::controls(context, index, criterion);
        let words: Vec<Control> = match index {
            // Translators: a row for each criterion: "trade the cheapest fare", "against the most baggage", "and …".
            0 => rich!("trade {aim} {column}", aim, column),
            1 => rich!("against {aim} {column}", aim, column),
            _ => rich!("and {aim} {column}", aim, column),
        };
        line_with(words, vec![term, when(traded.len() > 2, || criteria::remove_button(index))])
    };
    let is_new = |new: &Criterion| traded.iter().all(|known| measured_column(known) != measured_column(new));
    let offer = |criterion: Criterion| {
        let name = if criterion.aim == Aim::Hops {
            measure(&criterion, context.edge_noun())
        } else {
            criterion.column.clone()
        };
        let button = Button::new("chip", format!("+ {name}")).named(t!("Also trade {name}", name));
        // With an id by place, the next chip would take over the focus, and a second Enter would add it too.
        button.on_press(format!("also-trade-{criterion}"), move |panel: &mut Reaction| {
            add(&mut panel.settings.trade_offs, criterion.clone())
        })
    };
    let mut further: Vec<_> = context.likely_criteria().into_iter().filter(is_new).collect();
    // The count of edges, which comes last, stays on offer however many columns there are.
    if further.len() > MAX_OFFERED {
        further.drain(MAX_OFFERED - 1..further.len() - 1);
    }
    let has_room = traded.len() < TradeOffs::MOST_TRADED && !context.graph.edges().is_empty();
    let offers = when(has_room && !further.is_empty(), || line(further.into_iter().map(offer).collect()));
    vec![group("", traded.iter().enumerate().map(criterion_line).collect()), offers, connections::option(context)]
}

/// The criteria after the traded ones belong to the sequential question, and are kept.
fn add(settings: &mut TradeOffs, criterion: Criterion) {
    let place = settings.active_criteria().len();
    let is_same =
        |known: &Criterion| known.aim == criterion.aim && measured_column(known) == measured_column(&criterion);
    match settings.criteria[place..].iter().position(is_same) {
        Some(offset) => settings.criteria[place..=place + offset].rotate_right(1),
        None => settings.criteria.insert(place, criterion),
    }
    settings.traded = place + 1;
}

/// The route that is chosen at first: the one with the fewest legs among those within a thousandth of the best by the
/// first criterion. A stop that saves 3 miles in 5,000 is probably a rounding in the data.
fn first_choice(front: &[Point]) -> usize {
    let Some(best) = front.first().map(|point| point.values[0].to_f64()) else { return 0 };
    let is_as_good = |point: &&Point| (point.values[0].to_f64() - best).abs() <= best.abs() / 1000.0;
    let legs = front.iter().take_while(is_as_good).map(|point| point.path.edges.len());
    legs.enumerate().min_by_key(|&(_, legs)| legs).map_or(0, |(index, _)| index)
}

fn results(context: &Context, found: &Arc<Found<Question>>, subject: &[u8], scene: &mut Scene) -> Vec<Control> {
    let Found { question, finding, .. } = &**found;
    let paths: Vec<&Path> = finding.front.iter().map(|point| &point.path).collect();
    let routes = PathSelection::starting_at(first_choice(&finding.front), context, &paths, subject);
    highlight(found, &routes, context.edge_noun(), scene);
    routes.keep_in_view(&paths, scene);
    let chosen = finding.front.get(routes.chosen);
    let times =
        question.connections.as_ref().zip(chosen).map(|(times, point)| connections::timetable(context, times, point));
    let look_ups =
        || section(t!("Look up"), vec![look_up::field(context, found, 0), look_up::field(context, found, 1)]);
    vec![
        when(paths.len() > 1, || chart(context, found, &routes)),
        result_table("routes", t!("Routes"), Some(&routes.link), Some(rows(context, found.clone()))),
        times.unwrap_or_default(),
        legs_table(
            context,
            t!("Legs of the chosen route"),
            chosen.map(|point| &point.path),
            &columns(&question.criteria),
        ),
        when(question.criteria.len() == 2, look_ups),
    ]
}

fn headline(context: &Context, Found { graph, question, finding, .. }: &Found<Question>) -> Headline {
    let phrases: Vec<_> = question.criteria.iter().map(|criterion| criterion_phrase(context, criterion)).collect();
    let headline = match finding.front.len() {
        0 => Headline::new(
            t!("No route was settled in time"),
            t!("The search stopped at its limit before it could be sure of any."),
        ),
        size if !finding.complete => Headline::new(
            t!("At least {count} route worth considering" | "At least {count} routes worth considering", count = size),
            t!("The search stopped at its limit, so the front is incomplete."),
        ),
        1 => Headline::new(
            if phrases.len() == 2 {
                t!("One route is best on both counts")
            } else {
                t!("One route is best on every count")
            },
            // Translators: {criteria} is a list such as "the cheapest fare and the most baggage".
            t!(
                "{route} has {criteria}, so there is nothing to trade.",
                route = route(graph, &finding.front[0].path),
                criteria = and_list(&phrases)
            ),
        )
        .because(nothing_to_trade_reason(context, &question.criteria)),
        size => Headline::new(
            t!("{count} route is worth considering" | "{count} routes are worth considering", count = size),
            // Translators: {first} is a phrase such as "the cheapest fare", and {others} is a list of such phrases.
            t!(
                "From {start} to {end}, they trade {first} against {others}. No other route beats any of them.",
                start = ends::name(context, question.ends.from),
                end = ends::name(context, question.ends.to),
                first = phrases[0],
                others = and_list(&phrases[1..])
            ),
        ),
    };
    let adds_time =
        |criterion: &Criterion| criterion.aim == Aim::Sum && quantity_of(graph, &criterion.column) == Quantity::Time;
    let omits_waits = question.connections.is_some() && question.criteria.iter().any(adds_time);
    Headline { is_untaught: taught(question).is_none(), ..headline }
        .because(limits::sentence(context, &question.limits))
        .because(omits_waits.then(|| t!("The waits between legs are not in a route's total.")))
}

fn highlight(
    Found { graph, question, finding, .. }: &Found<Question>,
    routes: &PathSelection,
    edge_noun: EdgeNoun,
    scene: &mut Scene,
) {
    avoid::highlight(graph, &question.avoid, scene);
    for point in finding.front.iter().take(MAX_HIGHLIGHTED) {
        scene.highlights.path(&point.path, Role::Alternative);
    }
    if let Some(point) = finding.front.get(routes.shown) {
        let value = |(criterion, &value)| value_in_words(graph, criterion, value, edge_noun);
        let values = comma_list(&question.criteria.iter().zip(&point.values).map(value).collect::<Vec<_>>());
        let legend = if routes.shown == routes.chosen {
            t!("Chosen route: {values}", values)
        } else {
            t!("Route {number}: {values}", number = routes.shown + 1, values)
        };
        mark_route(graph, &point.path, &question.criteria, legend, scene);
        ends::mark(&point.path, scene);
    }
    if finding.front.len() > 1 {
        scene.key(Role::Alternative, t!("Other best routes"));
    }
}

pub fn axis(graph: &Graph, criterion: &Criterion, edge_noun: EdgeNoun) -> Axis {
    let unit = unit_of(graph, measured_column(criterion));
    Axis { higher_is_better: criterion.aim == Aim::Widest, ..Axis::new(measure(criterion, edge_noun), unit) }
}

/// A title for an axis or a column of a table. Three or four titles leave little room, so then it is just the column's
/// name, if that is clear enough.
fn short_title(criteria: &[Criterion], criterion: &Criterion, edge_noun: EdgeNoun) -> String {
    let is_alone = criteria.iter().filter(|other| measured_column(other) == measured_column(criterion)).count() == 1;
    match criterion.aim {
        Aim::Hops if criteria.len() > 2 => edge_noun.plural(),
        Aim::Sum | Aim::Widest if criteria.len() > 2 && is_alone => criterion.column.clone(),
        _ => measure(criterion, edge_noun),
    }
}

fn chart(
    context: &Context,
    Found { graph, question, finding, .. }: &Found<Question>,
    routes: &PathSelection,
) -> Control {
    let criteria = &question.criteria;
    let noun = context.edge_noun();
    let names = context.names();
    let axis = |criterion| Axis { title: short_title(criteria, criterion, noun), ..axis(graph, criterion, noun) };
    let mut axes: Vec<_> = criteria.iter().map(axis).collect();
    let shows_ends = !question.other_ends.is_empty();
    // A table shows a route's airlines on a second line, but a chart has only one line for each name.
    let separator = t!(context = "between a route and its airlines", ": ");
    let name = |point: &Point| names.path(&point.path, None, shows_ends).shown.replace('\n', &separator);
    let names: Vec<_> = finding.front.iter().take(MAX_NAMED).map(name).collect();
    let journey = t!(
        "From {start} to {end}.",
        start = ends::name(context, question.ends.from),
        end = ends::name(context, question.ends.to)
    );
    let limits = limits::sentence(context, &question.limits);
    let Ok([x, y]) = <&mut [Axis; 2]>::try_from(&mut axes[..]) else {
        let values: Vec<_> = finding.front.iter().map(|point| &point.values[..]).collect();
        let mut picture = parallel_axes::picture(&values, &axes, routes.link.marked, &names);
        let key = t!("Each line is a route, and higher is better.");
        picture.add_on_paper(&sentences(&[&journey, &key]));
        if let Some(limits) = &limits {
            picture.add_on_paper(limits);
        }
        let hint = sentences(&[&key, &t!("Where two lines cross, one thing is traded for another.")]);
        let chart = Chart::linked(&routes.link).followed_by(vec![paragraph("hint", hint)]);
        return chart.showing("pareto-front", t!("Pareto front"), Some(picture));
    };
    [x.limit, y.limit] = look_up::BOUNDS.map(|bound| context.memory.recall(bound));
    let order = if context.settings.trade_offs.swap_axes { [1, 0] } else { [0, 1] };
    let values: Vec<_> = finding.front.iter().map(|point| order.map(|part| point.values[part])).collect();
    let mut picture =
        staircase::picture(&values, &order.map(|part| axes[part].clone()), routes.link.marked, &[], &names);
    picture.add_on_paper(&journey);
    if let Some(limits) = &limits {
        picture.add_on_paper(limits);
    }
    let swap =
        link_button("swap-axes", t!("Swap axes"), |panel: &mut Reaction| panel.settings.trade_offs.swap_axes ^= true);
    let chart = Chart::linked(&routes.link).followed_by(vec![group("corner", vec![swap])]);
    chart.showing("pareto-front", t!("Pareto front"), Some(picture))
}

fn rows(context: &Context, found: Arc<Found<Question>>) -> Rows {
    let criteria = &found.question.criteria;
    let shows_ends = !found.question.other_ends.is_empty();
    let shows_waits = found.question.connections.is_some();
    let names = context.names();
    let mut headers = vec![if shows_ends { t!("Route") } else { t!("Via") }];
    headers.extend(criteria.iter().map(|criterion| short_title(criteria, criterion, context.edge_noun())));
    if shows_waits {
        headers.push(t!(context = "time between legs", "Waits"));
    }
    Rows::new(&headers, found.finding.front.len(), move |row| {
        let point = &found.finding.front[row];
        let mut cells = vec![names.path(&point.path, Some(row + 1), shows_ends)];
        for (criterion, &value) in found.question.criteria.iter().zip(&point.values) {
            cells.push(Cell::amount(&found.graph, measured_column(criterion), value));
        }
        if shows_waits {
            cells.push(connections::wait_cell(point.waits.iter().sum()));
        }
        (row as u32, cells)
    })
}

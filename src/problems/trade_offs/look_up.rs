//! The thesis's two functions: the best by one criterion, given a bound on the other.

use std::sync::Arc;

use super::criteria::{measure, measured_column};
use super::limits::units_around_field;
use crate::controls::{group, line, live, number_field, paragraph};
use crate::graph::Decimal;
use crate::problems::panel::{Context, Control, Found, PathSelection, Reaction, Slot};
use crate::query::Aim;
use crate::query::multicriteria::Question;
use crate::render::words::{amount, route, unit_of};
use crate::text::{rich, t};

/// The most or the least that a look-up allows, by criterion.
pub const BOUNDS: [Slot<Option<Decimal>>; 2] = [Slot::new("first-bound"), Slot::new("second-bound")];

/// "With at most …" or "Needing at least …" on criterion number `bounded`.
pub fn field(context: &Context, found: &Arc<Found<Question>>, bounded: usize) -> Control {
    let Found { graph, question: Question { criteria, .. }, finding, .. } = &**found;
    let criterion = &criteria[bounded];
    let limit = context.memory.recall(BOUNDS[bounded]);
    let unit = unit_of(graph, measured_column(criterion));
    let verdict = match limit.map(|limit| finding.best_within(criteria, bounded, limit)) {
        None => String::new(),
        Some(None) if finding.complete => t!("No route meets that."),
        Some(None) => t!("No route found so far meets that. The search was cut short, so one may exist."),
        Some(Some(index)) => {
            let point = &finding.front[index];
            let value = |part: usize| amount(graph, measured_column(&criteria[part]), point.values[part]);
            let measure = measure(&criteria[1 - bounded], context.edge_noun());
            let (value, bounded_value) = (value(1 - bounded), value(bounded));
            let route = route(graph, &point.path);
            if finding.complete {
                // Translators: as in "The best total fare is $700, at 23 kg: A → B → C."
                t!("The best {measure} is {value}, at {bounded_value}: {route}.", measure, value, bounded_value, route)
            } else {
                t!(
                    "The best {measure} found so far is {value}, at {bounded_value}: {route}. The search was cut short, so a better route may exist.",
                    measure,
                    value,
                    bounded_value,
                    route
                )
            }
        }
    };
    let name = if bounded == 0 { t!("Limit on the first criterion") } else { t!("Limit on the second criterion") };
    let found = found.clone();
    let field =
        number_field(format!("look-up-{}", bounded + 1), name, limit, unit, move |panel: &mut Reaction, limit| {
            panel.memory.store(BOUNDS[bounded], limit);
            if let Some(best) =
                limit.and_then(|limit| found.finding.best_within(&found.question.criteria, bounded, limit))
            {
                PathSelection::choose(panel, best as u32);
            }
        });
    let column = &criterion.column;
    let [sign, unit] = units_around_field(unit, column);
    let words: Vec<Control> = if criterion.aim == Aim::Widest {
        // Translators: {sign} is a unit that goes before a number, as $ does. It and {unit} may be empty.
        rich!("Needing at least {sign}{field}{unit} {column}", sign, field, unit, column)
    } else {
        let measure = measure(criterion, context.edge_noun());
        // Translators: {sign} is a unit that goes before a number, as $ does. It and {unit} may be empty.
        rich!("With at most {sign}{field}{unit} {measure}", sign, field, unit, measure)
    };
    group("look-up", vec![line(words), live(paragraph("found", verdict))])
}

//! The thesis's two functions: the best by one criterion, given a bound on the other.

use std::sync::Arc;

use super::criteria::{measure, measured_column};
use super::limits::bound_line;
use crate::controls::{group, live, number_field, paragraph};
use crate::graph::Decimal;
use crate::problems::panel::{Context, Control, Found, PathSelection, Reaction, Slot};
use crate::query::Aim;
use crate::query::multicriteria::Question;
use crate::render::words::{amount, route, unit_of};

/// The most or the least that a look-up allows, by criterion.
pub const BOUNDS: [Slot<Option<Decimal>>; 2] = [Slot::new("first bound"), Slot::new("second bound")];

/// "With at most …" or "Needing at least …" on criterion number `bounded`.
pub fn field(context: &Context, found: &Arc<Found<Question>>, bounded: usize) -> Control {
    let Found { graph, question: Question { criteria, .. }, finding, .. } = &**found;
    let criterion = &criteria[bounded];
    let limit = context.memory.recall(BOUNDS[bounded]);
    let title = &measure(criterion, context.edge_noun());
    let unit = unit_of(graph, measured_column(criterion));
    let (lead, what) =
        if criterion.aim == Aim::Widest { ("Needing at least", &criterion.column) } else { ("With at most", title) };
    let verdict = match limit.map(|limit| finding.best_within(criteria, bounded, limit)) {
        None => String::new(),
        Some(None) => "No route meets that.".to_owned(),
        Some(Some(index)) => {
            let point = &finding.front[index];
            let other = measure(&criteria[1 - bounded], context.edge_noun());
            let value = |part: usize| amount(graph, measured_column(&criteria[part]), point.values[part]);
            format!("The best {other} is {}, at {}: {}.", value(1 - bounded), value(bounded), route(graph, &point.path))
        }
    };
    let name = ["Limit on the first criterion", "Limit on the second criterion"][bounded];
    let found = found.clone();
    let field = number_field(name, limit, unit, move |panel: &mut Reaction, limit| {
        panel.memory.store(BOUNDS[bounded], limit);
        if let Some(best) = limit.and_then(|limit| found.finding.best_within(&found.question.criteria, bounded, limit))
        {
            PathSelection::choose(panel, best as u32);
        }
    });
    group("look-up", vec![bound_line(lead, field, unit, what), live(paragraph("found", &verdict))])
}

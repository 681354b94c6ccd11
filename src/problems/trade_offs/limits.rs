//! What every route must keep to: at most so many stops or hours, at least so much baggage.

use super::criteria::measure;
use crate::controls::{line, number_field, paragraph};
use crate::graph::{Decimal, is_minutes};
use crate::notation::duration::{self, MINUTES};
use crate::problems::panel::{Context, Control, Reaction};
use crate::query::multicriteria::Limit;
use crate::query::{Aim, Criterion};
use crate::render::words::{amount, leads, unit_of};
use crate::text::{and_list, rich, t};

/// How many columns get a field for a limit, in addition to the columns that are traded.
const MAX_OFFERED: usize = 4;

fn is_same(one: &Criterion, other: &Criterion) -> bool {
    one.aim == other.aim && (one.aim == Aim::Hops || one.column == other.column)
}

/// `Only routes with at most 2 stops and at least 23 kg baggage count.`
pub fn sentence(context: &Context, limits: &[Limit]) -> Option<String> {
    let phrase = |Limit { criterion, value }: &Limit| {
        let column = &criterion.column;
        let shown = amount(context.graph, column, *value);
        match criterion.aim {
            Aim::Hops if value.to_f64() < 2.0 => t!("no stops"),
            Aim::Hops => t!("at most {count} stop" | "at most {count} stops", count = value.to_f64() as usize - 1),
            Aim::Widest => t!("at least {value} {column}", value = shown, column),
            _ => t!("{measure} of at most {value}", measure = measure(criterion, context.edge_noun()), value = shown),
        }
    };
    let phrases: Vec<_> = limits.iter().map(phrase).collect();
    // Translators: {limits} is a list such as "at most 2 stops and at least 23 kg baggage".
    (!phrases.is_empty()).then(|| t!("Only routes with {limits} count.", limits = and_list(&phrases)))
}

pub fn section(context: &Context) -> Control {
    let settings = &context.settings.trade_offs;
    context.disclosure("limits", t!("Limits"), !settings.limits.is_empty(), &|| {
        let asked =
            settings.active_criteria().iter().chain(settings.limits.iter().map(|limit| &limit.criterion)).cloned();
        let mut offered = vec![Criterion::new(Aim::Hops, "")];
        for criterion in context.likely_criteria().into_iter().take(MAX_OFFERED).chain(asked) {
            let can_be_limited = criterion.aim != Aim::Range && !criterion.column.is_empty();
            if can_be_limited && !offered.iter().any(|known| is_same(known, &criterion)) {
                offered.push(criterion);
            }
        }
        let mut lines: Vec<_> =
            (1..).zip(&offered).map(|(row, criterion)| limit_line(context, row, criterion)).collect();
        if settings.connections.is_some() {
            lines.push(paragraph("hint", t!("A total leaves out the waits between legs.")));
        }
        lines
    })
}

/// The user types stops and hours, but a limit is stored in edges and minutes.
fn limit_line(context: &Context, row: usize, criterion: &Criterion) -> Control {
    let column = &criterion.column;
    let is_stops = criterion.aim == Aim::Hops;
    let stored_unit = if is_stops { "" } else { unit_of(context.graph, column) };
    let is_hours = is_minutes(stored_unit);
    let typed_unit = if is_hours { "h" } else { stored_unit };
    // A route has one more edge than it has stops.
    let offset = Decimal::from(i64::from(is_stops));
    let current = context.settings.trade_offs.limits.iter().find(|limit| is_same(&limit.criterion, criterion));
    let typed = current.and_then(|limit| if is_hours { hours(limit.value) } else { limit.value.checked_sub(offset) });
    let field = |name: String| {
        let criterion = criterion.clone();
        number_field(format!("limit-{row}"), name, typed, typed_unit, move |panel: &mut Reaction, typed| {
            let limits = &mut panel.settings.trade_offs.limits;
            limits.retain(|limit| !is_same(&limit.criterion, &criterion));
            if let Some(value) =
                typed.and_then(|typed| if is_hours { minutes(typed) } else { typed.checked_add(offset) })
            {
                limits.push(Limit::new(criterion.clone(), value));
            }
        })
    };
    let [sign, unit] = units_around_field(typed_unit, column);
    line(match criterion.aim {
        Aim::Hops => rich!("At most {field} stops", field = field(t!("Limit on stops"))),
        Aim::Widest => {
            let field = field(t!("Limit on {measure}", measure = column));
            // Translators: {sign} is a unit that goes before a number, as $ does. It and {unit} may be empty.
            rich!("At least {sign}{field}{unit} {column}", sign, field, unit, column)
        }
        _ => {
            let measure = measure(criterion, context.edge_noun());
            let field = field(t!("Limit on {measure}", measure));
            // Translators: {sign} is a unit that goes before a number, as $ does. It and {unit} may be empty.
            rich!("At most {sign}{field}{unit} {measure}", sign, field, unit, measure)
        }
    })
}

fn hours(minutes: Decimal) -> Option<Decimal> {
    duration::in_unit(&format!("{minutes} {MINUTES}"), "h").map(|(hours, _)| hours)
}

/// Converts hours to minutes. A time such as `21h 5m` arrives as rounded hours, so it is restored to whole minutes.
fn minutes(typed: Decimal) -> Option<Decimal> {
    let product = typed.checked_mul(60.into())?;
    Decimal::from_f64(product.to_f64(), 0).filter(|&whole| hours(whole) == Some(typed)).or(Some(product))
}

/// What to write before and after a field for a number in `unit`: `$` goes before it, and `kg` after it. Nothing goes
/// after it if the name of `column`, which is in the same line, already gives the unit.
pub fn units_around_field<'a>(unit: &'a str, column: &str) -> [&'a str; 2] {
    if leads(unit) {
        [unit, ""]
    } else if column == unit || column.ends_with(&format!(" {unit}")) || column.ends_with(&format!("({unit})")) {
        ["", ""]
    } else {
        ["", unit]
    }
}

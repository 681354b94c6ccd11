//! What every route must keep to: at most so many stops or hours, at least so much baggage.

use super::criteria::measure;
use crate::controls::{line, number_field, paragraph, word};
use crate::document::TradeOffs;
use crate::graph::{Decimal, is_minutes};
use crate::notation::duration::{self, MINUTES};
use crate::problems::panel::{Context, Control, Reaction};
use crate::query::multicriteria::Limit;
use crate::query::{Aim, Criterion};
use crate::render::words::{amount, count, leads, listed, unit_of};

/// Columns that are offered beside those that are traded.
const MAX_OFFERED: usize = 4;

/// A limit on a total that is traded counts the same stops as that total does.
pub fn in_force(settings: &TradeOffs) -> Vec<Limit> {
    let with_stops = |limit: &Limit| {
        let traded = settings.of_mode().iter().find(|traded| is_same(traded, &limit.criterion));
        Limit::new(traded.unwrap_or(&limit.criterion).clone(), limit.value)
    };
    settings.limits.iter().map(with_stops).collect()
}

fn is_same(one: &Criterion, other: &Criterion) -> bool {
    one.aim == other.aim && (one.aim == Aim::Hops || one.column == other.column)
}

/// `Only routes with at most 2 stops and at least 23 kg baggage count.`
pub fn sentence(context: &Context, limits: &[Limit]) -> Option<String> {
    let one =
        |Limit { criterion, value }: &Limit| match (criterion.aim, amount(context.graph, &criterion.column, *value)) {
            (Aim::Hops, _) if value.to_f64() < 2.0 => "no stops".to_owned(),
            (Aim::Hops, _) => format!("at most {}", count(value.to_f64() as usize - 1, "stop")),
            (Aim::Widest, value) => format!("at least {value} {}", criterion.column),
            (_, value) => format!("{} of at most {value}", measure(criterion, "")),
        };
    let parts: Vec<_> = limits.iter().map(one).collect();
    (!parts.is_empty()).then(|| format!("Only routes with {} count.", listed(&parts)))
}

pub fn section(context: &Context) -> Control {
    let settings = &context.settings.trade_offs;
    context.disclosure("Limits", !settings.limits.is_empty(), &|| {
        let asked = settings.of_mode().iter().chain(settings.limits.iter().map(|limit| &limit.criterion)).cloned();
        let mut offered = vec![Criterion::new(Aim::Hops, "")];
        for criterion in context.likely_criteria().into_iter().take(MAX_OFFERED).chain(asked) {
            let is_new = criterion.aim != Aim::Range && !offered.iter().any(|known| is_same(known, &criterion));
            offered.extend(Some(criterion).filter(|criterion| is_new && !criterion.column.is_empty()));
        }
        let caveat =
            settings.connections.as_ref().map(|_| paragraph("hint", "A total leaves out the waits between legs."));
        offered.into_iter().map(|criterion| field(context, criterion)).chain(caveat).collect()
    })
}

/// People count stops and hours, where a limit holds edges and minutes.
fn field(context: &Context, criterion: Criterion) -> Control {
    let is_stops = criterion.aim == Aim::Hops;
    let unit = unit_of(context.graph, &criterion.column);
    let is_hours = !is_stops && is_minutes(unit);
    let current = context.settings.trade_offs.limits.iter().find(|limit| is_same(&limit.criterion, &criterion));
    let plus = Decimal::from(i64::from(is_stops));
    let typed = current.and_then(|limit| if is_hours { hours(limit.value) } else { limit.value.checked_sub(plus) });
    let (lead, unit, what) = match criterion.aim {
        Aim::Hops => ("At most", "", "stops".to_owned()),
        Aim::Widest => ("At least", unit, criterion.column.clone()),
        _ => ("At most", unit, measure(&criterion, "")),
    };
    let unit = if is_hours { "h" } else { unit };
    let number = number_field(&format!("Limit on {what}"), typed, unit, move |panel: &mut Reaction, typed| {
        let limits = &mut panel.settings.trade_offs.limits;
        limits.retain(|limit| !is_same(&limit.criterion, &criterion));
        let value = typed.and_then(|typed| if is_hours { minutes(typed) } else { typed.checked_add(plus) });
        limits.extend(value.map(|value| Limit::new(criterion.clone(), value)));
    });
    bound_line(lead, number, unit, &what)
}

fn hours(minutes: Decimal) -> Option<Decimal> {
    duration::in_unit(&format!("{minutes} {MINUTES}"), "h").map(|(hours, _)| hours)
}

/// `21h 5m` comes as hours that were rounded, and must go back to its whole minutes.
fn minutes(typed: Decimal) -> Option<Decimal> {
    let product = typed.checked_mul(60.into())?;
    Decimal::from_f64(product.to_f64(), 0).filter(|&whole| hours(whole) == Some(typed)).or(Some(product))
}

/// `At most $ [500] total fare`, with the unit where it is written, unless `what` gives it.
pub fn bound_line(lead: &str, field: Control, unit: &str, what: &str) -> Control {
    let [before, after] = match unit {
        _ if leads(unit) => [format!("{lead} {unit}"), what.to_owned()],
        _ if what.ends_with(&format!(" {unit}")) || what.ends_with(&format!("({unit})")) || what == unit => {
            [lead.to_owned(), what.to_owned()]
        }
        _ => [lead.to_owned(), format!("{unit} {what}")],
    };
    line(vec![word(&before), field, paragraph("word", &after)])
}

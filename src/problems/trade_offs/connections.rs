//! Connections that can be made: the layover, and the times and waits of a route's legs.

use crate::controls::{Cell, Rows, checkbox, group, line, number_field, result_table, when};
use crate::graph::Decimal;
use crate::notation::duration::MINUTES;
use crate::problems::panel::{Context, Control, Reaction, Slot};
use crate::query::Connections;
use crate::query::multicriteria::Point;
use crate::text::{Message, message, rich, t};

const MONTHS: [Message; 12] = [
    message!(context = "month", "Jan"),
    message!(context = "month", "Feb"),
    message!(context = "month", "Mar"),
    message!(context = "month", "Apr"),
    message!(context = "month", "May"),
    message!(context = "month", "Jun"),
    message!(context = "month", "Jul"),
    message!(context = "month", "Aug"),
    message!(context = "month", "Sep"),
    message!(context = "month", "Oct"),
    message!(context = "month", "Nov"),
    message!(context = "month", "Dec"),
];
/// The connections as they were when the box was unticked, so that ticking it again restores the layover.
const PREVIOUS: Slot<Option<Connections>> = Slot::new("previous-connections");

/// The box that asks for connections, and the layover. It shows nothing if the edges have no dates and times.
pub fn option(context: &Context) -> Control {
    let current = context.settings.trade_offs.connections.as_ref();
    let Some(offered) = current.cloned().or_else(|| Connections::suggest(context.graph)) else {
        return Control::default();
    };
    let label = t!("only connections that can be made");
    let tick = checkbox("connections", label, current.is_some(), move |panel: &mut Reaction, is_on| {
        let layover = panel.memory.recall(PREVIOUS).map_or(offered.layover, |kept| kept.layover);
        let before = std::mem::replace(
            &mut panel.settings.trade_offs.connections,
            is_on.then(|| Connections { layover, ..offered.clone() }),
        );
        panel.memory.store(PREVIOUS, before);
    });
    let layover = when(current.is_some(), || {
        let minutes = current.map(|times| Decimal::from(i64::from(times.layover)));
        let field =
            number_field("layover", t!("Layover in minutes"), minutes, MINUTES, |panel: &mut Reaction, minutes| {
                if let Some((times, minutes)) = panel.settings.trade_offs.connections.as_mut().zip(minutes) {
                    times.layover = minutes.to_f64().ceil() as u32;
                }
            });
        line(rich!("with a layover of at least {minutes} min", minutes = field))
    });
    group("", vec![tick, layover])
}

pub fn timetable(context: &Context, times: &Connections, point: &Point) -> Control {
    let graph = context.graph.clone();
    let names = context.names();
    let times = times.clone();
    let point = point.clone();
    let headers =
        [context.edge_noun().singular(), t!(context = "time between legs", "Wait"), t!("Departs"), t!("Arrives")];
    let rows = Rows::new(&headers, point.path.edges.len(), move |leg| {
        let edge = point.path.edges[leg];
        let time = |column: &str| {
            let cell = graph.edge_column(column).map(|cells| cells.cell(edge as usize)).unwrap_or_default();
            Cell { tip: Some(cell.clone()), ..Cell::showing(short_time(&cell).unwrap_or(cell.clone()), cell) }
        };
        let wait = leg
            .checked_sub(1)
            .and_then(|stop| point.waits.get(stop))
            .map_or(Cell::text(""), |&seconds| wait_cell(seconds));
        (edge, vec![names.leg(&point.path, leg), wait, time(&times.departs), time(&times.arrives)])
    });
    result_table("times", t!("Times of the chosen route"), Some(&context.edge_link()), Some(rows))
}

pub fn wait_cell(seconds: i64) -> Cell {
    Cell::in_unit(Decimal::from(seconds / 60), MINUTES)
}

/// `2030-05-01T14:05:00Z` as `14:05 UTC`, with `1 May` under it.
fn short_time(moment: &str) -> Option<String> {
    let (date, clock) = moment.trim().split_once(['T', ' '])?;
    let parts: Vec<usize> = date.split(['-', '/']).filter_map(|part| part.parse().ok()).collect();
    let &[_, month, day] = &parts[..] else { return None };
    let (digits, zone) = clock
        .split_at(clock.find(|letter: char| !letter.is_ascii_digit() && !":.".contains(letter)).unwrap_or(clock.len()));
    let minutes = digits.split(':').take(2).collect::<Vec<_>>().join(":");
    let zone = if zone == "Z" { "UTC" } else { zone.trim() };
    let month = MONTHS.get(month.checked_sub(1)?)?.text();
    let date = t!(context = "date", "{day} {month}", day, month);
    Some(format!("{}\n{date}", [&minutes, zone].join(" ").trim_end()))
}

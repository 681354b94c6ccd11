//! Dates and times of day in text columns.

use chrono::{NaiveDate, NaiveTime};

use crate::graph::{Column, Graph};

const DEPARTURE_WORDS: [&str; 4] = ["dep", "leav", "takeoff", "start"];
const ARRIVAL_WORDS: [&str; 3] = ["arr", "land", "end"];

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Moment {
    /// Seconds since 1970. They are in UTC if the text has a time zone, and otherwise in local time.
    pub seconds: i64,
    pub has_zone: bool,
}

/// Reads a date with the year first, then an optional time and zone: `2030-05-01T14:05Z`, `2030/5/1 2:05 PM`. We use
/// `chrono` only to check the date, because its parser would need a format string for each spelling.
pub(super) fn parse_moment(text: &str) -> Option<Moment> {
    let text = text.trim().to_ascii_uppercase();
    let (date, rest) = text.split_once(['T', ' ']).unwrap_or((&text, "0:00"));
    let [year @ 1000..=9999, month, day] = numbers(date, &['-', '/'])?[..] else { return None };
    let (clock, zone) = rest.split_at(rest.find(['Z', 'U', '+', '-']).unwrap_or(rest.len()));
    let moment = NaiveDate::from_ymd_opt(year as i32, month, day)?.and_time(parse_clock(clock.trim())?);
    Some(Moment { seconds: moment.and_utc().timestamp() - parse_offset(zone)?, has_zone: !zone.is_empty() })
}

fn parse_clock(text: &str) -> Option<NaiveTime> {
    let half_day = [("AM", 0), ("PM", 12)].iter().find_map(|&(mark, hours)| Some((text.strip_suffix(mark)?, hours)));
    let digits = half_day.map_or(text, |(digits, _)| digits.trim_end());
    // We ignore fractions of a second, because they are too small to matter for a connection.
    let (digits, fraction) = digits.split_once('.').unwrap_or((digits, "0"));
    let (hour, minute, second) = match numbers(digits, &[':'])?[..] {
        [hour, minute] if fraction == "0" => (hour, minute, 0),
        [hour, minute, second] if fraction.bytes().all(|byte| byte.is_ascii_digit()) => (hour, minute, second),
        _ => return None,
    };
    let hour = half_day.map_or(Some(hour), |(_, hours)| (1..=12).contains(&hour).then_some(hour % 12 + hours))?;
    NaiveTime::from_hms_opt(hour, minute, second)
}

/// Reads a time zone such as `+05:30`, and returns how many seconds it is ahead of UTC.
fn parse_offset(zone: &str) -> Option<i64> {
    let offset = zone.strip_prefix("UTC").unwrap_or(zone);
    if matches!(offset, "" | "Z") {
        return Some(0);
    }
    let (hours, minutes) = match numbers(offset.strip_prefix(['+', '-'])?, &[':'])?[..] {
        [both] if offset.len() == "+0530".len() => (both / 100, both % 100),
        [hours] => (hours, 0),
        [hours, minutes] => (hours, minutes),
        _ => return None,
    };
    let sign = if offset.starts_with('-') { -1 } else { 1 };
    (hours < 24 && minutes < 60).then(|| sign * i64::from(hours * 3600 + minutes * 60))
}

fn numbers(text: &str, separators: &[char]) -> Option<Vec<u32>> {
    text.split(separators).map(|part| part.parse().ok()).collect()
}

/// Returns the names of the departure and arrival columns. Each is the first edge column that has a suitable name and
/// whose first cell passes `is_time`.
pub(super) fn time_columns(graph: &Graph, is_time: fn(&str) -> bool) -> Option<[&str; 2]> {
    let find = |words: &[&str], taken: Option<&str>| {
        let fits = |column: &&Column| {
            let name = column.name().to_ascii_lowercase();
            let first_cell = || column.texts()?.iter().find(|cell| !cell.is_empty());
            taken != Some(column.name())
                && words.iter().any(|word| name.contains(word))
                && first_cell().is_some_and(is_time)
        };
        graph.edge_columns().iter().find(fits).map(Column::name)
    };
    let departs = find(&DEPARTURE_WORDS, None)?;
    Some([departs, find(&ARRIVAL_WORDS, Some(departs))?])
}

/// Returns true if a cell holds any kind of time. That includes a time with no date, which is not enough to check
/// connections.
pub(super) fn looks_like_time(cell: &str) -> bool {
    let has_clock = cell.as_bytes().windows(3).any(|three| matches!(three, [b'0'..=b'9', b':', b'0'..=b'9']));
    has_clock || parse_moment(cell).is_some()
}

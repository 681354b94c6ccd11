//! Values that are not plain numbers: durations, numbers of stops and ranges. Their columns are rewritten as numbers
//! before we decide which columns are numeric.

use std::collections::HashSet;

use super::fields::{Field, Fields, Kind};
use super::report::{Report, WHOLE_FILE, quoted};
use crate::graph::Decimal;
use crate::notation::amount::{Amount, NOT_ASCENDING};
use crate::notation::column_name::{self, Quantity, RANGE_SUFFIXES};
use crate::notation::duration::{Duration, MINUTES};
use crate::notation::moment::is_moment;
use crate::notation::number::{self, DecimalMark, Written};
use crate::notation::words::{is_among, mentions};
use crate::text::t;

/// This many cells are enough to recognise a column of text.
const SAMPLE_CELLS: usize = 200;
/// Under a heading with one of these words, `2:50` is a time of day.
const TIME_OF_DAY_HEADINGS: &str = "departure departures departs depart dep arrival arrivals arrives arrive arr start end from to at \
                      open opens close closes scheduled sched timestamp date clock std sta etd eta abfahrt ankunft \
                      leaves leave leaving gets lands departing arriving boarding starts ends salida llegada départ arrivée";
/// Under a heading with one of these words, `2:50` is a duration.
const DURATION_HEADINGS: &str = "duration dur elapsed travel flight journey trip drive driving walk walking running total \
                         layover wait delay hours length dauer fahrzeit durée duración";
/// A clock never shows 24 hours or more, so such a value is a duration.
const DAY_HOURS: i64 = 24;
/// Few timetables end before 6:00, so a column that stays below it probably holds durations.
const EARLY_HOURS: i64 = 6;

/// Whether a cell is a duration, a number of stops, a range or pieces of baggage.
pub fn is_special_value(cell: &str) -> bool {
    Duration::of(cell).is_some()
        || number::stops(cell).is_some()
        || range(cell, true).is_some()
        || baggage_total(cell).is_some()
}

/// Whether a heading is that of times of day.
pub fn is_time_of_day(name: &str) -> bool {
    mentions(name, TIME_OF_DAY_HEADINGS) && !mentions(name, "duration")
}

/// Reads `10..15`. It reads `[10, 15]` and `4, 5, 7` only where a weight is expected, because elsewhere they are lists.
pub fn range(cell: &str, is_weight: bool) -> Option<Amount> {
    let is_range = cell.contains("..") || (is_weight && cell.contains(',') && !number::is_number(cell));
    is_range.then(|| Amount::parse(cell, "").ok()?)?
}

/// Whether a cell that is no number was likely meant as a weight. Under a heading, `10-15` may well be a code.
pub fn is_like_range(cell: &str, name: &str) -> bool {
    let is_figures = !cell.contains(|letter: char| letter.is_alphabetic() || letter == ':');
    let is_listed = is_figures && (cell.contains(',') || name.starts_with("column "));
    number::starts_as_number(cell) && (is_listed || cell.starts_with('[') || cell.contains("..")) && !is_moment(cell)
}

/// Why a cell gives no number, as the end of a sentence that starts with it.
pub fn why_not_a_number(cell: &str) -> &'static str {
    match Amount::parse(cell, "") {
        _ if is_moment(cell) => "is taken as a date or a time of day",
        Ok(Some(amount)) if !amount.is_exact() => "could be a list or a range",
        Err(NOT_ASCENDING) => "is no range, as it does not run from low to high",
        _ => "is not a number",
    }
}

pub fn rewrite(fields: &mut Fields, are_of_edges: bool, report: &mut Report) {
    for index in (0..fields.columns.len()).rev() {
        let (name, field) = fields.columns.get_index(index).expect("columns are only added after this one");
        let may_be_numeric = field.kind == Kind::Unknown && !column_name::is_never_a_quantity(name);
        let sample = field.cells().filter(|cell| !number::is_blank(cell)).take(SAMPLE_CELLS);
        let is_like_value = |cell: &&str| number::starts_as_number(cell) || is_special_value(cell);
        let is_plain = |cell: &str| {
            number::plain(cell).is_some()
                || (cell.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.') && !cell.contains(".."))
        };
        if !(may_be_numeric || field.kind == Kind::Number)
            || sample.clone().filter(is_like_value).count() * 2 < sample.count()
            || field.cells().all(is_plain)
        {
            continue;
        }
        let name = name.clone();
        let rewritten = stops(&name, field).or_else(|| baggage(&name, field, report));
        if let Some(rewritten) = rewritten.or_else(|| durations(&name, field, report)) {
            fields.columns[index] = rewritten;
        } else if are_of_edges {
            split_ranges(fields, index, &name, report);
        }
    }
}

fn stops(name: &str, field: &Field) -> Option<Field> {
    let is_named = mentions(name, "stop stops stopovers layovers transfers");
    let is_counted = |cell: &str| number::stops(cell).is_some() && (is_named || number::starts_as_number(cell));
    field.cells().any(is_counted).then(|| field.rewritten(|cell, _| number::stops(cell).map(str::to_owned)))
}

/// `46 kg` for `2x23kg`, `2 pcs × 23 kg` or `23 kg x 2`.
fn baggage_total(cell: &str) -> Option<String> {
    let (left, right) = cell.split_once(['x', 'X', '×', '*'])?;
    let total = |pieces: &str, each: &str| {
        let word = pieces.trim().trim_start_matches(|letter: char| letter.is_ascii_digit());
        let count: i64 = pieces.trim().strip_suffix(word)?.parse().ok()?;
        let each = Written::of(each.trim()).filter(|each| is_among(each.unit, "kg kgs lb lbs"))?;
        let total = each.value(DecimalMark::Point, &mut String::new())?.checked_mul(count.into())?;
        let is_count = word.is_empty() || is_among(word.trim(), "pc pcs piece pieces bag bags");
        is_count.then(|| format!("{total} {}", each.unit))
    };
    total(left, right).or_else(|| total(right, left))
}

fn baggage(name: &str, field: &Field, report: &mut Report) -> Option<Field> {
    let example =
        field.cells().filter(|cell| baggage_total(cell).is_some()).max_by_key(|cell| !cell.starts_with('1'))?;
    let message = t!(
        "the pieces in column {column} are added up, so {cell} is read as {total}",
        column = quoted(name),
        cell = quoted(example),
        total = baggage_total(example)?
    );
    report.warn("pieces", WHOLE_FILE, message);
    Some(field.rewritten(|cell, _| baggage_total(cell)))
}

fn duration(cell: &str) -> Option<Duration> {
    let has_decimal_comma = || Written::of(cell).is_some_and(|written| written.mark() == Some(DecimalMark::Comma));
    Duration::of(cell).or_else(|| has_decimal_comma().then(|| Duration::of(&cell.replace(',', ".")))?)
}

/// Rewrites a column of durations in minutes. A column in one unit, such as `2 h` and `3 h`, keeps that unit.
fn durations(name: &str, field: &Field, report: &mut Report) -> Option<Field> {
    let mut found = 0;
    let mut others = 0;
    let mut is_compound = false;
    let mut latest_clock = None;
    let mut units = HashSet::new();
    let is_time = Quantity::of(name, "") == Quantity::Time;
    for cell in field.cells().map(str::trim).filter(|cell| !number::is_blank(cell)) {
        let Some(duration) = duration(cell) else {
            others += usize::from(Written::of(cell).is_none_or(|written| !written.unit.is_empty()));
            continue;
        };
        found += 1;
        match cell.trim_start_matches(|letter: char| letter.is_ascii_digit() || "., ".contains(letter)) {
            _ if duration.is_like_clock => latest_clock = latest_clock.max(duration.minutes().map(|minutes| minutes.0)),
            unit if unit.contains(|letter: char| letter.is_ascii_digit()) => is_compound = true,
            // `73H` and `32S` are aircraft.
            "D" | "H" | "M" | "S" if !is_time => {}
            unit => {
                units.insert(unit.to_ascii_lowercase());
            }
        }
    }
    let has_bare_m = units.contains("m") && is_time;
    let mixes_units = (units.len() > 1 || has_bare_m) && report.options.mixed_units.is_none();
    let is_duration = match latest_clock {
        _ if found <= others => false,
        Some(latest) if !is_compound && field.kind != Kind::Number => are_durations(name, field, latest, report),
        Some(_) => true,
        None => is_compound || mixes_units,
    };
    is_duration.then(|| {
        field.rewritten(|cell, line| {
            let Some((minutes, is_rounded)) = duration(cell.trim()).and_then(Duration::minutes) else {
                let written = Written::of(cell.trim()).filter(|written| is_among(written.unit, "mins minutes"))?;
                return Some(cell.replace(written.unit, MINUTES));
            };
            if is_rounded {
                let message = format_args!("{} in column {} is rounded to {minutes} min", quoted(cell), quoted(name));
                report.warn("seconds", line, message);
            }
            Some(format!("{minutes} {MINUTES}"))
        })
    })
}

/// Whether cells like `2:50` are durations, and not times of day.
fn are_durations(name: &str, field: &Field, latest: Decimal, report: &mut Report) -> bool {
    // Under a heading such as `mm:ss`, the cells are not hours and minutes.
    if is_time_of_day(name) || (mentions(name, "ss sec secs seconds") && !mentions(name, "h hh")) {
        return false;
    }
    let is_sure = mentions(name, DURATION_HEADINGS) || latest >= Decimal::from(DAY_HOURS * 60);
    let is_likely = latest < Decimal::from(EARLY_HOURS * 60);
    // Timetables write `02:50`. Such a column is a duration only under a heading such as `time`.
    let is_padded = |cell: &str| number::is_blank(cell) || cell.find(':') == Some(2);
    let is_timetable = !column_name::is_weight(name) && field.cells().all(is_padded);
    if !is_sure && is_likely {
        let [taken, other] =
            if is_timetable { ["times of day", "hours and minutes"] } else { ["hours and minutes", "times of day"] };
        let message = format_args!("column {} is read as {taken}, not as {other}", quoted(name));
        report.warn(taken, WHOLE_FILE, message);
    }
    is_sure || (is_likely && !is_timetable)
}

/// Replaces each range by its peak, and adds a column for the low ends and one for the high ends.
fn split_ranges(fields: &mut Fields, index: usize, name: &str, report: &mut Report) {
    let field = &fields.columns[index];
    let is_weight = field.kind == Kind::Number || column_name::is_weight(name) || name.starts_with("column ");
    let end_names = RANGE_SUFFIXES.map(|suffix| format!("{name}{suffix}"));
    let is_amount = |cell: &str| number::is_blank(cell) || number::is_number(cell) || range(cell, is_weight).is_some();
    if !field.cells().any(|cell| range(cell, is_weight).is_some())
        || field.cells().filter(|cell| is_amount(cell)).count() * 2 <= field.cells().count()
        || end_names.iter().any(|name| fields.columns.contains_key(name))
    {
        return;
    }
    let has_commas_without_spaces = |cell: &str| !cell.contains([' ', '[', '(']) && cell.contains(',');
    if field
        .cells()
        .any(|cell| has_commas_without_spaces(cell) && !cell.contains("..") && range(cell, is_weight).is_some())
        && let Some(cell) = field.cells().find(|cell| has_commas_without_spaces(cell) && number::is_number(cell))
    {
        let message = format_args!("{} in column {} is read as one number, not as a range", quoted(cell), quoted(name));
        report.warn("range", WHOLE_FILE, message);
    }
    let part = |pick: fn(Amount) -> Decimal| field.rewritten(|cell, _| Some(pick(range(cell, is_weight)?).to_string()));
    let peaks = part(|amount| amount.peak);
    let ends = [part(|amount| amount.low), part(|amount| amount.high)];
    fields.columns[index] = peaks;
    for (place, (name, field)) in (index + 1..).zip(end_names.into_iter().zip(ends)) {
        fields.columns.shift_insert(place, name, field);
    }
}

//! Numbers, edges and paths put into words.

use crate::graph::{Column, Decimal, EdgeId, Graph, Path, Texts, VertexId};
pub use crate::notation::amount::imprecise;
use crate::notation::column_name::{CARRIERS, PLACE_NAMES, unit_in_name};
use crate::notation::words::{is_named, mentions};
use crate::text::group_thousands;

/// A number with a fraction and more digits than this is shown rounded.
const MOST_DIGITS: i32 = 8;
const ROUNDED_DIGITS: i32 = 6;

/// `1 edge`, `2,500 edges`.
pub fn count(number: usize, noun: &str) -> String {
    match (number, noun) {
        (1, _) => format!("1 {noun}"),
        (_, "vertex") => format!("{} vertices", group_thousands(number)),
        _ => format!("{} {noun}s", group_thousands(number)),
    }
}

/// A symbol such as `m` keeps its case.
pub fn capitalised(text: &str) -> String {
    match text.as_bytes() {
        [first, second, ..] if first.is_ascii() && second.is_ascii_alphabetic() => {
            text[..1].to_ascii_uppercase() + &text[1..]
        }
        _ => text.to_owned(),
    }
}

/// As many digits as a reader can use: 253.66400000000002 is 253.664. Whole numbers and cents are never touched.
pub fn round_for_display(value: Decimal) -> Decimal {
    let digits = value.units_at(value.scale()).and_then(|units| units.unsigned_abs().checked_ilog10());
    let digits = digits.map_or(0, |log| log as i32 + 1);
    let places = (value.scale() - digits + ROUNDED_DIGITS).max(2);
    let is_long = digits > MOST_DIGITS && places < value.scale();
    value.units_at(places).filter(|_| is_long).map_or(value, |units| Decimal::new(units, places))
}

/// `value` with sensible digits, in the unit of `column`.
pub fn shown(column: &Column, value: Decimal) -> String {
    in_unit(value, unit(column))
}

/// The same, for an edge column by its name.
pub fn amount(graph: &Graph, column: &str, value: Decimal) -> String {
    in_unit(value, unit_of(graph, column))
}

/// How far a weight may go, given its lowest and highest.
pub fn interval_words(ends: [Option<String>; 2]) -> String {
    match ends {
        [Some(low), Some(high)] => format!("{low} to {high}"),
        [Some(low), None] => format!("down to {low}"),
        [None, Some(high)] => format!("up to {high}"),
        [None, None] => "no limit".to_owned(),
    }
}

pub fn unit_of<'a>(graph: &'a Graph, edge_column: &str) -> &'a str {
    graph.edge_column(edge_column).map_or("", unit)
}

/// A column's own unit, or else the one in its name.
pub fn unit(column: &Column) -> &str {
    if column.unit().is_empty() { unit_in_name(column.name()) } else { column.unit() }
}

/// A round number of millions as fewer digits and their suffix, exactly: 2,500,000,000 is 2.5 and `bn`.
fn shortened(value: Decimal) -> (Decimal, &'static str) {
    let is_round = |&(shift, _): &(i32, &str)| value.to_f64().abs() >= 10f64.powi(shift) && value.scale() <= 3 - shift;
    let shorten = |(shift, suffix)| Some((value.checked_mul(Decimal::new(1, shift))?, suffix));
    [(9, "bn"), (6, "M")].into_iter().find(is_round).and_then(shorten).unwrap_or((value, ""))
}

/// As [`amount`], with a round number of millions shortened.
pub fn short_amount(graph: &Graph, column: &str, value: Decimal) -> String {
    let unit = unit_of(graph, column);
    match shortened(value) {
        (_, "") => amount(graph, column, value),
        _ if unit.is_empty() || is_sign(unit) => tick_label(value, unit),
        _ => format!("{} {unit}", tick_label(value, "")),
    }
}

/// A short label for an axis: `30M`, `$200`. Of units, it shows only a sign.
pub fn tick_label(tick: Decimal, unit: &str) -> String {
    let (digits, suffix) = shortened(tick);
    let shown = in_unit(digits, if is_sign(unit) { unit } else { "" });
    let (number, after) = shown.split_at(shown.rfind(|digit: char| digit.is_ascii_digit()).map_or(0, |last| last + 1));
    [number, suffix, after].concat()
}

pub fn is_sign(unit: &str) -> bool {
    unit.chars().count() == 1 && !unit.starts_with(char::is_alphabetic)
}

/// Whether the unit is written before its number, as `$` is.
pub fn leads(unit: &str) -> bool {
    !unit.is_empty() && in_unit(Decimal::ZERO, unit).starts_with(unit)
}

pub fn in_unit(value: Decimal, unit: &str) -> String {
    Column::of_texts("", Texts::default()).with_unit(unit).show(round_for_display(value))
}

/// A name with its unit, unless the name gives one already.
pub fn with_unit(name: &str, unit: &str) -> String {
    if unit.is_empty() || name.ends_with(')') || name.ends_with(&[" ", unit].concat()) || name == unit {
        name.to_owned()
    } else {
        format!("{name} ({unit})")
    }
}

/// An edge's airline, or else its first text, such as its street.
pub fn remark(graph: &Graph, edge: EdgeId) -> Option<&str> {
    let mut texts = graph.edge_columns().iter().filter(|column| column.texts().is_some());
    let column = texts.clone().find(|column| mentions(column.name(), CARRIERS)).or(texts.next())?;
    Some(column.texts()?.get(edge as usize))
        .filter(|remark| remark.contains(|letter: char| !letter.is_ascii_punctuation()))
}

/// The vertex columns that say what a place is called and where it is.
pub fn place_columns(graph: &Graph) -> Vec<&Texts> {
    let named = graph.vertex_columns().iter().filter(|column| is_named(column.name(), PLACE_NAMES));
    named.filter_map(Column::texts).collect()
}

/// What more is known of a vertex than its name: `Heathrow, London, United Kingdom`.
pub fn place_details(graph: &Graph, vertex: VertexId) -> String {
    let mut parts = vec![graph.name(vertex)];
    for cell in
        [graph.id(vertex)].into_iter().chain(place_columns(graph).iter().map(|cells| cells.get(vertex as usize)))
    {
        if !parts.contains(&cell) && !cell.is_empty() {
            parts.push(cell);
        }
    }
    parts[1..].join(", ")
}

pub fn place_name(graph: &Graph, vertex: VertexId) -> String {
    match (graph.name(vertex), place_details(graph, vertex)) {
        (name, details) if details.is_empty() || place_columns(graph).is_empty() => name.to_owned(),
        (name, details) => format!("{name}: {details}"),
    }
}

pub fn plain(value: Decimal) -> String {
    in_unit(value, "")
}

pub fn weight(graph: &Graph, column: &str, edge: EdgeId) -> Option<Decimal> {
    graph.edge_column(column)?.numbers()?.get(edge as usize)
}

/// Names joined by `separator`, with the middle of a long list left out.
fn abridged(graph: &Graph, vertices: &[u32], separator: &str, most: usize) -> String {
    let join = |part: &[u32]| part.iter().map(|&vertex| graph.name(vertex)).collect::<Vec<_>>().join(separator);
    if vertices.len() <= most {
        return join(vertices);
    }
    let kept = most.div_ceil(3);
    let head = &vertices[..kept];
    let tail = &vertices[vertices.len() - kept..];
    format!("{}{separator}({} more){separator}{}", join(head), group_thousands(vertices.len() - 2 * kept), join(tail))
}

pub fn route(graph: &Graph, path: &Path) -> String {
    abridged(graph, &path.vertices, " → ", 6)
}

pub fn whole_route(graph: &Graph, path: &Path) -> String {
    abridged(graph, &path.vertices, " → ", usize::MAX)
}

/// The stops between a path's ends.
pub fn via(graph: &Graph, path: &Path) -> String {
    match path.vertices.get(1..path.vertices.len() - 1) {
        None | Some([]) => "Direct".to_owned(),
        Some(stops) => abridged(graph, stops, ", ", 5),
    }
}

/// Whether `text` has `number` whole, and not as part of a longer one.
pub fn has_number(text: &str, number: &str) -> bool {
    let goes_on =
        |rest: &str| rest.strip_prefix(['.', ',']).unwrap_or(rest).starts_with(|next: char| next.is_ascii_digit());
    let is_whole = |(at, _)| {
        !text[..at].ends_with(|last: char| last.is_alphanumeric() || ".,".contains(last))
            && !goes_on(&text[at + number.len()..])
    };
    text.match_indices(number).any(is_whole)
}

/// `a`, `a and b`, `a, b and c`.
pub fn listed(parts: &[String]) -> String {
    match parts {
        [first @ .., last] if !first.is_empty() => format!("{} and {last}", first.join(", ")),
        _ => parts.concat(),
    }
}

/// A count given in digits: in full while short, else as `6.61 × 10^69`.
pub fn big_count(digits: &str) -> String {
    if digits.len() <= 12 {
        return group_thousands(digits);
    }
    let leading = (digits[..4].parse::<u32>().unwrap_or_default() + 5) / 10;
    let (leading, exponent) = if leading == 1000 { (100, digits.len()) } else { (leading, digits.len() - 1) };
    format!("{} × 10{}", Decimal::new(leading.into(), 2), raised(exponent as i128))
}

/// An exponent in raised digits.
pub fn raised(exponent: i128) -> String {
    let raise =
        |digit: char| digit.to_digit(10).and_then(|digit| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(digit as usize)).unwrap_or('⁻');
    exponent.to_string().chars().map(raise).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn graph(columns: &[(&str, &str, i64)]) -> Graph {
        let edges = vec![crate::graph::Edge { from: 0, to: 1, one_way: false }];
        let columns = columns.iter().map(|&(name, unit, value)| Column::of_integers(name, &[value]).with_unit(unit));
        Graph::new(["A", "B"].into_iter().collect(), edges, vec![], columns.collect()).unwrap()
    }

    #[test]
    fn labels_and_ticks_shorten_millions_alike_and_exactly() {
        let graph = graph(&[("fare", "$", 0), ("rate", "bps", 0)]);
        let number = |text: &str| text.parse().unwrap();
        assert_eq!(short_amount(&graph, "rate", number("2500000000")), "2.5bn bps");
        assert_eq!(short_amount(&graph, "fare", number("3000000")), tick_label(number("3000000"), "$"));
        assert_eq!(tick_label(number("3000000"), "%"), "3M%");
        assert_eq!(short_amount(&graph, "rate", number("2500001")), "2,500,001 bps");
    }

    #[test]
    fn a_number_is_not_found_inside_another() {
        assert!(["3", "cost 3", "3, 4", "d=3"].iter().all(|text| has_number(text, "3")));
        assert!(!["13", "3.5", "3,000", "0.3", "v3"].iter().any(|text| has_number(text, "3")));
    }

    #[test]
    fn only_long_fractions_are_rounded() {
        for (exact, shown) in [
            ("253.66400000000002", "253.664"),
            ("0.3333333333333333", "0.333333"),
            ("-0.000012345678912", "-0.0000123457"),
            ("1234567.89", "1234567.89"),
            ("98765432.1049", "98765432.1"),
            ("1234.5678", "1234.5678"),
            ("123456789012", "123456789012"),
            ("0", "0"),
        ] {
            assert_eq!(round_for_display(exact.parse().unwrap()).to_string(), shown);
        }
    }

    #[test]
    fn a_triangle_keeps_its_peak_even_at_the_midpoint() {
        let written = [&[6, 12][..], &[6, 9, 12], &[1200, 1200], &[900, 1200]]
            .map(|parts| imprecise(&parts.iter().map(|&part| part.into()).collect::<Vec<_>>(), &plain));
        assert_eq!(written, ["[6, 12]", "(6, 9, 12)", "1,200", "[900, 1200]"]);
    }
}

//! Numbers, edges and paths put into words.

use crate::graph::{Column, Decimal, EdgeId, Graph, Path, Texts, VertexId};
pub use crate::notation::amount::imprecise;
use crate::notation::column_name::{CARRIERS, PLACE_NAMES, unit_in_name};
use crate::notation::words::{is_named, mentions};
use crate::text::{comma_list, group_thousands, t};

/// A number with a fraction and more digits than this is shown rounded.
const MOST_DIGITS: i32 = 8;
const ROUNDED_DIGITS: i32 = 6;

/// Makes the first letter a capital. A symbol such as `m` or `c1` keeps its case.
pub fn capitalised(text: &str) -> String {
    match text.as_bytes() {
        [first, second, ..] if first.is_ascii() && second.is_ascii_alphabetic() => {
            text[..1].to_ascii_uppercase() + &text[1..]
        }
        _ => text.to_owned(),
    }
}

/// Rounds a long fraction: 253.66400000000002 becomes 253.664. Whole numbers and cents are never rounded.
pub fn round_for_display(value: Decimal) -> Decimal {
    let digits = value.units_at(value.scale()).and_then(|units| units.unsigned_abs().checked_ilog10());
    let digits = digits.map_or(0, |log| log as i32 + 1);
    let places = (value.scale() - digits + ROUNDED_DIGITS).max(2);
    let is_long = digits > MOST_DIGITS && places < value.scale();
    value.units_at(places).filter(|_| is_long).map_or(value, |units| Decimal::new(units, places))
}

/// `value`, rounded for display, in the unit of `column`.
pub fn shown(column: &Column, value: Decimal) -> String {
    in_unit(value, unit(column))
}

/// As [`shown`], for the edge column named `column`.
pub fn amount(graph: &Graph, column: &str, value: Decimal) -> String {
    in_unit(value, unit_of(graph, column))
}

/// How far a weight may go, given its lowest and highest.
pub fn interval_words(ends: [Option<String>; 2]) -> String {
    match ends {
        [Some(low), Some(high)] => t!(context = "range of weights", "{low} to {high}", low, high),
        [Some(low), None] => t!("down to {low}", low),
        [None, Some(high)] => t!("up to {high}", high),
        [None, None] => t!("no limit"),
    }
}

pub fn unit_of<'a>(graph: &'a Graph, edge_column: &str) -> &'a str {
    graph.edge_column(edge_column).map_or("", unit)
}

/// A column's own unit, or else the one in its name.
pub fn unit(column: &Column) -> &str {
    if column.unit().is_empty() { unit_in_name(column.name()) } else { column.unit() }
}

const MILLION_POWER: i32 = 6;
const BILLION_POWER: i32 = 9;

/// Splits a round number of millions into its digits and a power of ten, exactly: 2,500,000,000 gives 2.5 and 9.
fn in_millions_or_billions(value: Decimal) -> Option<(Decimal, i32)> {
    let is_round = |&power: &i32| value.to_f64().abs() >= 10f64.powi(power) && value.scale() <= 3 - power;
    let power = [BILLION_POWER, MILLION_POWER].into_iter().find(is_round)?;
    Some((value.checked_mul(Decimal::new(1, power))?, power))
}

/// As [`amount`], with a round number of millions shortened.
pub fn short_amount(graph: &Graph, column: &str, value: Decimal) -> String {
    let unit = unit_of(graph, column);
    if in_millions_or_billions(value).is_none() {
        amount(graph, column, value)
    } else if unit.is_empty() || is_sign(unit) {
        tick_label(value, unit)
    } else {
        format!("{} {unit}", tick_label(value, ""))
    }
}

/// A short label for an axis: `30M`, `$200`. It shows the unit only if the unit is a sign.
pub fn tick_label(tick: Decimal, unit: &str) -> String {
    let sign = if is_sign(unit) { unit } else { "" };
    let Some((digits, power)) = in_millions_or_billions(tick) else { return in_unit(tick, sign) };
    let shown = in_unit(digits, sign);
    let (number, sign_after) =
        shown.split_at(shown.rfind(|digit: char| digit.is_ascii_digit()).map_or(0, |last| last + 1));
    let short = if power == BILLION_POWER {
        t!(context = "thousands of millions", "{number}bn", number)
    } else {
        t!(context = "millions", "{number}M", number)
    };
    short + sign_after
}

/// Whether the unit is one character and not a letter, as `$` and `%` are.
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

/// What is known of a vertex apart from its name: `Heathrow, London, United Kingdom`.
pub fn place_details(graph: &Graph, vertex: VertexId) -> String {
    let mut parts = vec![graph.name(vertex)];
    for cell in
        [graph.id(vertex)].into_iter().chain(place_columns(graph).iter().map(|cells| cells.get(vertex as usize)))
    {
        if !parts.contains(&cell) && !cell.is_empty() {
            parts.push(cell);
        }
    }
    comma_list(&parts[1..].iter().map(|&part| part.to_owned()).collect::<Vec<_>>())
}

pub fn place_name(graph: &Graph, vertex: VertexId) -> String {
    match (graph.name(vertex), place_details(graph, vertex)) {
        (name, details) if details.is_empty() || place_columns(graph).is_empty() => name.to_owned(),
        (name, details) => t!(context = "a place and where it is", "{name}: {details}", name, details),
    }
}

pub fn plain(value: Decimal) -> String {
    in_unit(value, "")
}

pub fn weight(graph: &Graph, column: &str, edge: EdgeId) -> Option<Decimal> {
    graph.edge_column(column)?.numbers()?.get(edge as usize)
}

/// The names of `vertices`. If there are more than `most`, a count replaces those in the middle.
fn abridged_names(graph: &Graph, vertices: &[VertexId], most: usize) -> Vec<String> {
    let names = |part: &[VertexId]| part.iter().map(|&vertex| graph.name(vertex).to_owned()).collect::<Vec<_>>();
    if vertices.len() <= most {
        return names(vertices);
    }
    let kept = most.div_ceil(3);
    // Translators: this stands for the vertices that are left out of the middle of a long path.
    let middle = t!("({count} more)" | "({count} more)", count = vertices.len() - 2 * kept);
    [names(&vertices[..kept]), vec![middle], names(&vertices[vertices.len() - kept..])].concat()
}

/// `A → B → C`, with the middle of a long path left out.
pub fn route(graph: &Graph, path: &Path) -> String {
    abridged_names(graph, &path.vertices, 6).join(" → ")
}

pub fn whole_route(graph: &Graph, path: &Path) -> String {
    path.vertices.iter().map(|&vertex| graph.name(vertex)).collect::<Vec<_>>().join(" → ")
}

/// The stops between a path's ends.
pub fn via(graph: &Graph, path: &Path) -> String {
    match path.vertices.get(1..path.vertices.len() - 1) {
        None | Some([]) => t!(context = "a route with no stops", "Direct"),
        Some(stops) => comma_list(&abridged_names(graph, stops, 5)),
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

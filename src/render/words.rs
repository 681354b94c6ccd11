//! Numbers, edges and paths put into words.

use super::highlights::Item;
use crate::graph::{Column, Decimal, EdgeId, Graph, Path, Texts, group_thousands};
use crate::notation::column_name::RangePart;
use crate::notation::table::{Table, cell_text};

pub const VALUE_SEPARATOR: &str = " · ";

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

/// `value` in the unit of an edge column.
pub fn amount(graph: &Graph, column: &str, value: Decimal) -> String {
    match graph.edge_column(column) {
        Some(column) => column.show(value),
        None => plain(value),
    }
}

pub fn unit_of<'a>(graph: &'a Graph, edge_column: &str) -> &'a str {
    graph.edge_column(edge_column).map_or("", Column::unit)
}

/// A round number of millions as fewer digits and their suffix, exactly: 2,500,000,000 is 2.5 and `bn`.
fn shortened(value: Decimal) -> (Decimal, &'static str) {
    let is_round = |&(shift, _): &(i32, &str)| value.to_f64().abs() >= 10f64.powi(shift) && value.scale() <= 3 - shift;
    let shorten = |(shift, suffix)| Some((value.checked_mul(Decimal::new(1, shift))?, suffix));
    [(9, "bn"), (6, "M")].into_iter().find(is_round).and_then(shorten).unwrap_or((value, ""))
}

/// As [`amount`], with a round number of millions shortened.
pub fn brief(graph: &Graph, column: &str, value: Decimal) -> String {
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

fn is_sign(unit: &str) -> bool {
    unit.chars().count() == 1 && !unit.starts_with(char::is_alphabetic)
}

/// Whether the unit is written before its number, as `$` is.
pub fn leads(unit: &str) -> bool {
    !unit.is_empty() && in_unit(Decimal::ZERO, unit).starts_with(unit)
}

fn in_unit(value: Decimal, unit: &str) -> String {
    Column::of_texts("", Texts::default()).with_unit(unit).show(value)
}

/// A name with its unit, unless the name gives one already.
pub fn with_unit(name: &str, unit: &str) -> String {
    if unit.is_empty() || name.ends_with(')') { name.to_owned() } else { format!("{name} ({unit})") }
}

/// An edge's first text, such as its airline or its street.
pub fn remark(graph: &Graph, edge: EdgeId) -> Option<&str> {
    let texts = graph.edge_columns().iter().find_map(|column| column.texts())?;
    Some(texts.get(edge as usize)).filter(|remark| !remark.is_empty())
}

pub fn plain(value: Decimal) -> String {
    in_unit(value, "")
}

pub fn weight(graph: &Graph, column: &str, edge: EdgeId) -> Option<Decimal> {
    graph.edge_column(column)?.numbers()?.get(edge as usize)
}

/// An edge's label: its values in `columns`, with a question mark for a blank.
pub fn edge_values(graph: &Graph, columns: &[String], edge: EdgeId) -> String {
    let value = |column: &String| {
        let typed = cell_text(graph, Table::Edges, edge, column);
        match typed.parse() {
            Ok(number) => brief(graph, column, number),
            Err(_) if typed.is_empty() => "?".to_owned(),
            Err(_) => typed,
        }
    };
    let are_ends = |low, high| [low, high].map(RangePart::of) == [RangePart::Low, RangePart::High].map(Some);
    let known = columns.iter().filter(|column| graph.edge_column(column).is_some());
    // The parts of one imprecise weight are written as they would be typed.
    let separator = match columns {
        [low, high] if are_ends(low, high) => "..",
        [low, _, high] if are_ends(low, high) => ", ",
        _ => VALUE_SEPARATOR,
    };
    known.map(value).collect::<Vec<_>>().join(separator)
}

/// Names joined by `separator`, with the middle of a long list left out.
fn abridged(graph: &Graph, vertices: &[u32], separator: &str, most: usize) -> String {
    let join = |part: &[u32]| part.iter().map(|&vertex| graph.name(vertex)).collect::<Vec<_>>().join(separator);
    if vertices.len() <= most {
        return join(vertices);
    }
    let kept = most.div_ceil(3);
    let (head, tail) = (&vertices[..kept], &vertices[vertices.len() - kept..]);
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

/// What tells a path from one with the same stops: its edges' remarks, or else their numbers.
pub fn which_edges(graph: &Graph, path: &Path) -> String {
    let name = |&edge: &EdgeId| remark(graph, edge).map_or_else(|| format!("no. {edge}"), str::to_owned);
    format!(" ({})", path.edges.iter().take(6).map(name).collect::<Vec<_>>().join(", "))
}

pub fn describe(graph: &Graph, item: Item, columns: &[String]) -> String {
    match item {
        Item::Vertex(vertex) => graph.name(vertex).to_owned(),
        Item::Edge(edge) => match edge_values(graph, columns, edge) {
            values if values.is_empty() => graph.edge_name(edge),
            values => format!("{}: {values}", graph.edge_name(edge)),
        },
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
        assert_eq!(brief(&graph, "rate", number("2500000000")), "2.5bn bps");
        assert_eq!(brief(&graph, "fare", number("3000000")), tick_label(number("3000000"), "$"));
        assert_eq!(tick_label(number("3000000"), "%"), "3M%");
        assert_eq!(brief(&graph, "rate", number("2500001")), "2,500,001 bps");
    }

    #[test]
    fn only_the_ends_of_a_range_are_joined_as_one() {
        let graph = graph(&[("flow", "", 1), ("highway", "", 2), ("time_low", "", 3), ("time_high", "", 4)]);
        let label = |columns: [&str; 2]| edge_values(&graph, &columns.map(String::from), 0);
        assert_eq!([label(["flow", "highway"]), label(["time_low", "time_high"])], ["1 · 2", "3..4"]);
    }
}

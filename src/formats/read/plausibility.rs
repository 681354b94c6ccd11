//! Warnings about a graph that was read with no error, but may not be what the user meant.

use std::collections::{BTreeMap, HashMap};
use std::hash::BuildHasher;

use foldhash::quality::RandomState;
use unicode_normalization::{UnicodeNormalization, is_nfkc};

use super::draft::Draft;
use super::report::{Report, WHOLE_FILE, quoted};
use crate::graph::{Column, Decimal, Graph, VertexId};
use crate::notation::moment::is_moment;
use crate::notation::words::mentions;
use crate::text::t;

/// How many edges we check for a second edge in the opposite direction.
const SAMPLE_EDGES: usize = 2_000;
const JOURNEY_ENDS: &str = "origin orig destination departure arrival dep arr origen origine destino départ arrivée";
const FLIGHTS: &str = "flight flights airline airlines baggage";
const DEPARTURES: &str = "departure departures departs depart dep arrival arrivals arrives arrive arr leaves leave \
                          abfahrt ankunft";

/// Warns about ids such as `Oslo` and `OSLO.`. They stay two vertices, but the user probably meant one.
pub fn warn_of_lookalikes(draft: &Draft, report: &mut Report) {
    let names = (0..).zip(draft.ids.iter()).filter(|(_, id)| id.len() > 2 && id.contains(char::is_alphabetic));
    // Hashes need less memory than the normalised ids, and sorting them is faster than using a hash table.
    let hasher = RandomState::default();
    let mut hashes: Vec<(u64, VertexId)> =
        names.map(|(vertex, id)| (hasher.hash_one(normalised(id)), vertex)).collect();
    hashes.sort_unstable();
    let alike = hashes.chunk_by(|one, other| one.0 == other.0);
    let firsts: BTreeMap<_, _> = alike.flat_map(|same| same[1..].iter().map(|later| (later.1, same[0].1))).collect();
    for (vertex, first) in firsts {
        let [one, other] = [first, vertex].map(|vertex| quoted(draft.ids.get(vertex)));
        let message = format_args!("{one} and {other} look alike, and are two vertices");
        report.warn("lookalike", draft.first_line(vertex), message);
    }
}

fn normalised(id: &str) -> String {
    let mut plain = match id {
        _ if id.is_ascii() => id.to_ascii_lowercase(),
        _ if is_nfkc(id) => id.chars().flat_map(char::to_lowercase).collect(),
        _ => id.nfkc().flat_map(char::to_lowercase).collect(),
    };
    plain.truncate(plain.trim_end_matches('.').len());
    plain.retain(|letter| !letter.is_whitespace());
    plain
}

/// Warns about one vertex, one long row, or edges that never meet. The usual cause is that we read the wrong columns.
pub fn warn_if_implausible(graph: &Graph, has_vertex_table: bool, report: &mut Report) {
    let mut is_met = vec![false; graph.vertex_count()];
    let mut meets = |end: VertexId| std::mem::replace(&mut is_met[end as usize], true);
    let is_unnamed_text = |column: &&Column| column.texts().is_some() && column.name().starts_with("column ");
    let reason = match graph.edges() {
        [] if !has_vertex_table => "it has no edges",
        [] => return,
        _ if graph.vertex_count() == 1 => "it has only one vertex",
        [_] if graph.edge_columns().iter().filter(is_unnamed_text).count() > 1 => {
            "it is one edge with many columns of text"
        }
        [_] => return,
        edges if edges.iter().any(|edge| meets(edge.from) | (edge.to != edge.from && meets(edge.to))) => return,
        _ => "no edge touches another",
    };
    report.warn("implausible", WHOLE_FILE, format_args!("this may not be the graph that was meant: {reason}"));
}

/// Why a graph that states no direction looks one-way, if it does.
pub fn why_it_looks_one_way(graph: &Graph, [from, to]: &[String; 2]) -> Option<String> {
    let has_times = |column: &Column| {
        // With no header, a clock time is taken for a departure, and a date is not.
        let is_named = mentions(column.name(), DEPARTURES);
        let is_unnamed = column.name().starts_with("column ");
        let is_time = |cell: &str| is_moment(cell) && (is_named || (is_unnamed && cell.contains(':')));
        column.texts().is_some_and(|cells| cells.iter().take(20).any(is_time))
    };
    if graph.edge_columns().iter().any(has_times) {
        Some("it has times of departure or arrival".to_owned())
    } else if has_airport_codes(graph) && graph.edge_columns().iter().any(has_dates) {
        Some(t!("it has dates, and its vertices look like airport codes"))
    } else if let Some(sign) = reverse_rows(graph) {
        Some(sign)
    } else {
        let is_journey = mentions(from, JOURNEY_ENDS) || mentions(to, JOURNEY_ENDS);
        let of_flights = graph.edge_columns().iter().find(|column| mentions(column.name(), FLIGHTS));
        let by_ends = is_journey.then(|| format!("its ends are called {} and {}", quoted(from), quoted(to)));
        by_ends.or_else(|| Some(format!("its column {} suggests flights", quoted(of_flights?.name()))))
    }
}

fn has_airport_codes(graph: &Graph) -> bool {
    graph.ids.iter().all(|id| (3..=4).contains(&id.len()) && id.bytes().all(|letter| letter.is_ascii_uppercase()))
}

fn has_dates(column: &Column) -> bool {
    column.texts().is_some_and(|cells| cells.iter().take(20).any(is_moment))
}

/// Whether many of the first edges are listed again from their other end.
fn reverse_rows(graph: &Graph) -> Option<String> {
    let sample = graph.edges().iter().enumerate().filter(|(_, edge)| edge.from != edge.to).take(SAMPLE_EDGES);
    let mut is_sought = vec![false; graph.vertex_count()];
    let mut sought = HashMap::new();
    for (row, edge) in sample {
        is_sought[edge.to as usize] = true;
        sought.entry((edge.to, edge.from)).or_insert(row);
    }
    let pairs = sought.len();
    let mut found = 0;
    let mut example = None;
    for (back, edge) in graph.edges().iter().enumerate().filter(|(_, edge)| is_sought[edge.from as usize]) {
        let Some(row) = sought.remove(&(edge.from, edge.to)) else { continue };
        found += 1;
        if example.is_none() && graph.weights().any(|(_, numbers)| numbers.get(row) != numbers.get(back)) {
            example = Some([edge.from, edge.to].map(|end| quoted(graph.name(end))));
        }
    }
    match example {
        Some([from, to]) if found * 5 >= pairs => Some(format!("{from} to {to} has other values than {to} to {from}")),
        None if found > 2 && found * 2 >= pairs => Some("most edges are listed from both ends".to_owned()),
        _ => None,
    }
}

/// Warns about a number that may mean "no edge": `99999` far above the other weights, or -1 in a matrix.
pub fn warn_of_no_edge_number(graph: &Graph, is_matrix: bool, report: &mut Report) {
    let Some((column, numbers)) = graph.weights().next() else { return };
    let Some((lowest, highest)) = numbers.bounds() else { return };
    let others = |than: Decimal| numbers.iter().flatten().filter(move |&number| number != than);
    let digits = highest.to_string();
    let is_round = (digits.len() > 2 && digits.bytes().all(|digit| digit == b'9'))
        || (is_matrix && digits.len() > 3 && digits.trim_end_matches('0') == "1")
        || ["32767", "65535", "2147483647", "4294967295", "9223372036854775810"].contains(&digits.as_str());
    let number_for_no_edge = if is_round
        && others(highest).max().is_some_and(|next| next.to_f64() * 5.0 < highest.to_f64())
    {
        highest
    } else if is_matrix && lowest == Decimal::from(-1) && others(lowest).min().is_some_and(|next| !next.is_negative()) {
        lowest
    } else {
        return;
    };
    let choice = report.alternative(
        &format!("{number_for_no_edge} means no edge"),
        &format!("--no-edge {number_for_no_edge}"),
        |options| {
            options.no_edge = Some(number_for_no_edge);
        },
    );
    let message = format_args!(
        "{number_for_no_edge} in column {} is read as a weight, but may mean no edge",
        quoted(column.name())
    );
    report.warn_with_choices("stand-in", WHOLE_FILE, message, vec![choice]);
}

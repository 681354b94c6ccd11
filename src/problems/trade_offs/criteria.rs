//! A criterion's controls, its words, and the leg that it marks.

use crate::controls::{line, paragraph, select, sign_button, text, when};
use crate::document::{Table, TradeOffMode, TradeOffs};
use crate::graph::{Decimal, EdgeId, Graph, Path};
use crate::notation::column_name::{Quantity, unit_in_name};
use crate::problems::panel::{Context, Control, Reaction, Vocabulary, chosen, column_select, numeric_columns};
use crate::query::{Aim, Criterion};
use crate::render::words::{amount, count, weight};
use crate::render::{Role, Scene};

/// Each with the textbook's term for it.
const AIMS: [(Aim, &str); 5] = [
    (Aim::Sum, "sum, ψ"),
    (Aim::Widest, "widest, φ"),
    (Aim::Minimax, "minimax"),
    (Aim::Hops, "hops"),
    (Aim::Range, "range"),
];

/// The criteria that the mode takes, when each has what it needs.
pub fn in_use(settings: &TradeOffs) -> Option<&[Criterion]> {
    let is_whole = |criterion: &Criterion| criterion.aim == Aim::Hops || !criterion.column.is_empty();
    Some(settings.of_mode()).filter(|criteria| criteria.iter().all(is_whole))
}

/// What a person would call an aim on a column: `the cheapest`, `the most`.
fn aim_words(context: &Context, aim: Aim, column: &str) -> String {
    match (aim, Vocabulary::of(context.graph, column).quantity) {
        (Aim::Sum, Quantity::Money) => "the cheapest",
        (Aim::Sum, Quantity::Time | Quantity::Distance) if unit_in_name(column) != column => "the shortest",
        (Aim::Sum, _) => "the lowest total",
        (Aim::Widest, Quantity::Capacity) => "the most",
        (Aim::Widest, _) => "the highest minimum",
        (Aim::Minimax, _) => "the lowest maximum",
        (Aim::Range, _) => "the steadiest",
        (Aim::Hops, _) => return format!("the fewest {}s", context.edge_noun()),
    }
    .to_owned()
}

/// `the cheapest fare`, `the most baggage`.
pub fn criterion_phrase(context: &Context, criterion: &Criterion) -> String {
    [aim_words(context, criterion.aim, &criterion.column).as_str(), measured_column(criterion)]
        .join(" ")
        .trim_end()
        .to_owned()
}

/// Why trading these is idle, if two of them are one and the same.
pub fn sameness(criteria: &[Criterion]) -> Option<&'static str> {
    let is_same = |index: usize| {
        criteria[..index]
            .iter()
            .any(|other| other.aim == criteria[index].aim && measure(other, "") == measure(&criteria[index], ""))
    };
    (1..criteria.len())
        .any(is_same)
        .then_some("Two of the criteria are the same column with the same aim, so they cannot disagree.")
}

pub fn remover(index: usize) -> Control {
    sign_button("×", &format!("Remove criterion {}", index + 1), move |panel: &mut Reaction| {
        let settings = &mut panel.settings.trade_offs;
        if index < settings.criteria.len() {
            settings.criteria.remove(index);
            settings.traded = (settings.traded - usize::from(index < settings.traded)).max(2);
        }
    })
}

fn change(panel: &mut Reaction, index: usize, change: impl FnOnce(&mut Criterion)) {
    if let Some(criterion) = panel.settings.trade_offs.criteria.get_mut(index) {
        change(criterion);
    }
}

/// Its aim, its column and the textbook's term. Only a Pareto front can use a range.
pub fn controls(context: &Context, index: usize, criterion: &Criterion) -> [Control; 3] {
    let first_column = numeric_columns(context.graph, Table::Edges).into_iter().next().unwrap_or_default();
    let aims = &AIMS[..4 + usize::from(context.settings.trade_offs.mode == TradeOffMode::Pareto)];
    let current = aims.iter().position(|&(aim, _)| aim == criterion.aim);
    let named = if criterion.column.is_empty() { &first_column } else { &criterion.column };
    let options = aims.iter().map(|&(aim, _)| aim_words(context, aim, named)).collect();
    let aim = select(&format!("Criterion {}", index + 1), options, current, move |panel, choice| {
        let (aim, _) = AIMS[choice];
        change(panel, index, |criterion| {
            criterion.aim = aim;
            criterion.stop_cost.take_if(|_| aim != Aim::Sum);
            if criterion.column.is_empty() {
                criterion.column = first_column.clone();
            }
        })
    });
    let column = when(criterion.aim != Aim::Hops, || {
        let name = format!("Column {}", index + 1);
        column_select(context, &name, (Table::Edges, None), &criterion.column, move |panel, column| {
            change(panel, index, |criterion| criterion.column = column)
        })
    });
    [aim, column, text("term", current.map_or("", |current| AIMS[current].1))]
}

/// Its cost at each stop, offered for a total when the vertices have numbers.
pub fn stop_cost(context: &Context, index: usize, criterion: &Criterion) -> Control {
    when(criterion.aim == Aim::Sum && !numeric_columns(context.graph, Table::Vertices).is_empty(), || {
        let name = format!("Cost at each stop for criterion {}", index + 1);
        let current = criterion.stop_cost.as_deref().unwrap_or_default();
        let select =
            column_select(context, &name, (Table::Vertices, Some("nothing")), current, move |panel, column| {
                change(panel, index, |criterion| criterion.stop_cost = chosen(&column))
            });
        line(vec![paragraph("word", &format!("To {} add, at each stop,", criterion.column)), select])
    })
}

/// What a criterion measures: `total fare`, `minimum baggage`.
pub fn measure(criterion: &Criterion, edge_noun: &str) -> String {
    let column = &criterion.column;
    match (criterion.aim, &criterion.stop_cost) {
        (Aim::Sum, Some(stop_cost)) => format!("total {column} and {stop_cost}"),
        (Aim::Sum, None) => format!("total {column}"),
        (Aim::Widest, _) => format!("minimum {column}"),
        (Aim::Minimax, _) => format!("maximum {column}"),
        (Aim::Range, _) => format!("range of {column}"),
        (Aim::Hops, _) => format!("number of {edge_noun}s"),
    }
}

/// The column that a criterion's values are measured in; empty for a count of edges.
pub fn measured_column(criterion: &Criterion) -> &str {
    if criterion.aim == Aim::Hops { "" } else { &criterion.column }
}

/// The columns that `criteria` measure, each once.
pub fn columns(criteria: &[Criterion]) -> Vec<String> {
    let mut columns: Vec<String> = vec![];
    for column in criteria.iter().map(measured_column) {
        if !column.is_empty() && !columns.iter().any(|known| known == column) {
            columns.push(column.to_owned());
        }
    }
    columns
}

/// `$707`, or `3 flights`.
pub fn value_in_words(graph: &Graph, criterion: &Criterion, value: Decimal, edge_noun: &str) -> String {
    if criterion.aim == Aim::Hops {
        count(value.to_f64() as usize, edge_noun)
    } else {
        amount(graph, &criterion.column, value)
    }
}

/// Marks `path`, which the legend calls `key`, and the leg that sets its bottleneck if a criterion has one.
pub fn mark_route(graph: &Graph, path: &Path, criteria: &[Criterion], key: &str, scene: &mut Scene) {
    scene.highlights.path(path, Role::Path);
    scene.key(Role::Path, key);
    let weakest = |criterion: &Criterion| {
        let legs = path.edges.iter().copied();
        let value = |edge: &EdgeId| weight(graph, &criterion.column, *edge);
        match criterion.aim {
            // Where all legs tie, none is the weakest.
            _ if path.edges.iter().all(|edge| value(edge) == value(&path.edges[0])) => None,
            Aim::Widest => legs.min_by_key(value),
            Aim::Minimax => legs.max_by_key(value),
            _ => None,
        }
    };
    if let Some(edge) = criteria.iter().find_map(weakest) {
        scene.highlights.edges([edge], Role::Critical);
        scene.key(Role::Critical, "Its bottleneck");
    }
}

//! A criterion's controls, its words, and the leg that it marks.

use crate::controls::{choose, line, paragraph, when};
use crate::document::{Table, TradeOffMode, TradeOffs};
use crate::graph::{EdgeId, Graph, Path};
use crate::problems::panel::{Context, Control, Reaction, chosen, column_select, numeric_columns};
use crate::query::{Aim, Criterion};
use crate::render::words::weight;
use crate::render::{Role, Scene};

static AIMS: [(Aim, &str); 5] = [
    (Aim::Sum, "lowest total"),
    (Aim::Widest, "highest minimum"),
    (Aim::Minimax, "lowest maximum"),
    (Aim::Hops, "fewest edges"),
    (Aim::Range, "narrowest range"),
];

/// The criteria that the mode takes.
pub fn of_mode(settings: &TradeOffs) -> &[Criterion] {
    let most = if settings.mode == TradeOffMode::Pareto { 2 } else { usize::MAX };
    &settings.criteria[..settings.criteria.len().min(most)]
}

/// The same, when each has what it needs.
pub fn in_use(settings: &TradeOffs) -> Option<&[Criterion]> {
    let is_whole = |criterion: &Criterion| criterion.aim == Aim::Hops || !criterion.column.is_empty();
    Some(of_mode(settings)).filter(|criteria| criteria.iter().all(is_whole))
}

fn change(panel: &mut Reaction, index: usize, change: impl FnOnce(&mut Criterion)) {
    if let Some(criterion) = panel.settings.trade_offs.criteria.get_mut(index) {
        change(criterion);
    }
}

/// Its aim and its column. Only a Pareto front can use a range.
pub fn controls(context: &Context, index: usize, criterion: &Criterion) -> [Control; 2] {
    let first_column = numeric_columns(context.graph, Table::Edges).into_iter().next().unwrap_or_default();
    let aims = &AIMS[..4 + usize::from(context.settings.trade_offs.mode == TradeOffMode::Pareto)];
    let aim = choose(&format!("Criterion {}", index + 1), aims, criterion.aim, move |panel, aim| {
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
    [aim, column]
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

/// The textbook's terms for some criteria: `total fare is a sum (ψ)`.
pub fn textbook_terms(criteria: &[Criterion]) -> String {
    let term = |criterion: &Criterion| {
        let term = match criterion.aim {
            Aim::Sum => "a sum (ψ)",
            Aim::Widest => "a bottleneck (φ)",
            Aim::Minimax => "a minimax",
            Aim::Range | Aim::Hops => return None,
        };
        Some(format!("{} is {term}", measure(criterion, "")))
    };
    let terms: Vec<_> = criteria.iter().filter_map(term).collect();
    if terms.is_empty() { String::new() } else { format!("In the textbook's terms, {}.", terms.join(", and ")) }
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

/// Marks `path` as the chosen route, and the leg that sets its bottleneck if a criterion has one.
pub fn mark_route(graph: &Graph, path: &Path, criteria: &[Criterion], scene: &mut Scene) {
    scene.highlights.path(path, Role::Path);
    scene.key(Role::Path, "Chosen route");
    let weakest = |criterion: &Criterion| {
        let (legs, value) = (path.edges.iter().copied(), |edge: &EdgeId| weight(graph, &criterion.column, *edge));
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
        scene.key(Role::Critical, "Its weakest leg");
    }
}

//! A criterion's controls, its words, and the leg that it marks.

use crate::controls::{line, select, sign_button, text, when};
use crate::document::{Table, TradeOffMode, TradeOffs};
use crate::graph::{Decimal, EdgeId, Graph, Path};
use crate::notation::column_name::{Quantity, unit_in_name};
use crate::problems::panel::{Context, Control, Reaction, chosen, column_select, numeric_columns, quantity_of};
use crate::query::{Aim, Criterion};
use crate::render::words::{amount, weight};
use crate::render::{Role, Scene};
use crate::text::{EdgeNoun, Message, message, rich, t};

/// Each aim with the textbook's term for it. The range is last, because only a Pareto front offers it.
const AIMS: [(Aim, Message); 5] = [
    (Aim::Sum, message!(context = "textbook term", "sum, ψ")),
    (Aim::Widest, message!(context = "textbook term", "widest, φ")),
    (Aim::Minimax, message!(context = "textbook term", "minimax")),
    (Aim::Hops, message!(context = "textbook term", "hops")),
    (Aim::Range, message!(context = "textbook term", "range")),
];

/// Returns the criteria that the current mode uses. The list is empty while one of them has no column.
pub fn in_use(settings: &TradeOffs) -> &[Criterion] {
    if settings.has_all_columns() { settings.active_criteria() } else { &[] }
}

/// Two ways to say an aim on a column.
struct AimWords {
    /// For the list of aims, which stands beside the list of columns: `the cheapest`.
    option: String,
    /// For a sentence: `the cheapest fare`.
    phrase: String,
}

fn aim_words(context: &Context, aim: Aim, column: &str) -> AimWords {
    let (option, phrase) = match (aim, quantity_of(context.graph, column)) {
        (Aim::Sum, Quantity::Money) => (t!(context = "aim", "the cheapest"), t!("the cheapest {column}", column)),
        // A column that is named after its unit would give "the shortest km".
        (Aim::Sum, Quantity::Time | Quantity::Distance) if unit_in_name(column) != column => {
            (t!(context = "aim", "the shortest"), t!("the shortest {column}", column))
        }
        (Aim::Sum, _) => (t!(context = "aim", "the lowest total"), t!("the lowest total {column}", column)),
        (Aim::Widest, Quantity::Capacity) => (t!(context = "aim", "the most"), t!("the most {column}", column)),
        (Aim::Widest, _) => (t!(context = "aim", "the highest minimum"), t!("the highest minimum {column}", column)),
        (Aim::Minimax, _) => (t!(context = "aim", "the lowest maximum"), t!("the lowest maximum {column}", column)),
        (Aim::Range, _) => (t!(context = "aim", "the steadiest"), t!("the steadiest {column}", column)),
        (Aim::Hops, _) => {
            let fewest = t!("the fewest {edges}", edges = context.edge_noun().plural());
            (fewest.clone(), fewest)
        }
    };
    AimWords { option, phrase }
}

/// `the cheapest fare`, `the most baggage`.
pub fn criterion_phrase(context: &Context, criterion: &Criterion) -> String {
    aim_words(context, criterion.aim, &criterion.column).phrase
}

/// Why one route is best by all the criteria, if the graph has no cycle or two criteria are the same.
pub fn nothing_to_trade_reason(context: &Context, criteria: &[Criterion]) -> Option<String> {
    let is_same = |one: &Criterion, other: &Criterion| {
        one.aim == other.aim
            && measured_column(one) == measured_column(other)
            && (one.aim != Aim::Sum || one.stop_cost == other.stop_cost)
    };
    let is_repeat = |index: usize| criteria[..index].iter().any(|earlier| is_same(earlier, &criteria[index]));
    context.only_path_reason().or_else(|| {
        (1..criteria.len())
            .any(is_repeat)
            .then(|| t!("Two of the criteria are the same column with the same aim, so they cannot disagree."))
    })
}

pub fn remove_button(index: usize) -> Control {
    let number = index + 1;
    let name = t!("Remove criterion {number}", number);
    sign_button(format!("remove-criterion-{number}"), '×', name, move |panel: &mut Reaction| {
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

/// The list of aims, the list of columns, and the textbook's term for the chosen aim.
pub fn controls(context: &Context, index: usize, criterion: &Criterion) -> [Control; 3] {
    let first_column = numeric_columns(context.graph, Table::Edges).into_iter().next().unwrap_or_default();
    let number = index + 1;
    let aims = match context.settings.trade_offs.mode {
        TradeOffMode::Pareto => &AIMS[..],
        TradeOffMode::Sequential => &AIMS[..AIMS.len() - 1],
    };
    let current = aims.iter().position(|&(aim, _)| aim == criterion.aim);
    let named = if criterion.column.is_empty() { &first_column } else { &criterion.column };
    let options = aims.iter().map(|&(aim, _)| aim_words(context, aim, named).option).collect();
    let name = t!("Criterion {number}", number);
    let aim = select(format!("criterion-{number}"), name, options, current, move |panel, choice| {
        let (aim, _) = AIMS[choice];
        change(panel, index, |criterion| {
            criterion.aim = aim;
            if aim != Aim::Sum {
                criterion.stop_cost = None;
            }
            if criterion.column.is_empty() {
                criterion.column = first_column.clone();
            }
        })
    });
    let column = when(criterion.aim != Aim::Hops, || {
        let id = format!("criterion-column-{number}");
        let name = t!("Column {number}", number);
        column_select(context, id, name, (Table::Edges, None), &criterion.column, move |panel, column| {
            change(panel, index, |criterion| criterion.column = column)
        })
    });
    [aim, column, text("term", current.map(|current| AIMS[current].1.text()).unwrap_or_default())]
}

/// The line that chooses a cost at each stop. It is offered for a total, if the vertices have a numeric column.
pub fn stop_cost(context: &Context, index: usize, criterion: &Criterion) -> Control {
    when(criterion.aim == Aim::Sum && !numeric_columns(context.graph, Table::Vertices).is_empty(), || {
        let number = index + 1;
        let name = t!("Cost at each stop for criterion {number}", number);
        let options = (Table::Vertices, Some(t!(context = "no cost at a stop", "nothing")));
        let current = criterion.stop_cost.as_deref().unwrap_or_default();
        let cost =
            column_select(context, format!("stop-cost-{number}"), name, options, current, move |panel, column| {
                change(panel, index, |criterion| criterion.stop_cost = chosen(&column))
            });
        line(rich!("To {column} add, at each stop, {cost}", column = criterion.column, cost))
    })
}

/// What a criterion measures: `total fare`, `minimum baggage`.
pub fn measure(criterion: &Criterion, edge_noun: EdgeNoun) -> String {
    let column = &criterion.column;
    match (criterion.aim, &criterion.stop_cost) {
        (Aim::Sum, Some(stop_cost)) => t!("total {column} and {stop_cost}", column, stop_cost),
        (Aim::Sum, None) => t!("total {column}", column),
        (Aim::Widest, _) => t!("minimum {column}", column),
        (Aim::Minimax, _) => t!("maximum {column}", column),
        (Aim::Range, _) => t!("range of {column}", column),
        (Aim::Hops, _) => t!("number of {edges}", edges = edge_noun.plural()),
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
pub fn value_in_words(graph: &Graph, criterion: &Criterion, value: Decimal, edge_noun: EdgeNoun) -> String {
    if criterion.aim == Aim::Hops {
        edge_noun.counted(value.to_f64() as usize)
    } else {
        amount(graph, &criterion.column, value)
    }
}

/// Marks `path`, and the leg that is its bottleneck if a criterion has one. `legend` names the path.
pub fn mark_route(graph: &Graph, path: &Path, criteria: &[Criterion], legend: String, scene: &mut Scene) {
    scene.highlights.path(path, Role::Path);
    scene.key(Role::Path, legend);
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
        scene.key(Role::Critical, t!("Its bottleneck"));
    }
}

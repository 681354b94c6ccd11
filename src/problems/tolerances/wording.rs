//! The sentences and labels that change with the objective and with what the column measures.

use crate::graph::Graph;
use crate::notation::column_name::Quantity;
use crate::problems::panel::{TotalKind, quantity_of};
use crate::query::tolerance::{Objective, Question};
use crate::text::t;

/// Whether it is right to say that a path "carries" the lowest weight in `column`. It is wrong for a fare.
pub fn is_carried(graph: &Graph, column: &str) -> bool {
    matches!(quantity_of(graph, column), Quantity::Capacity | Quantity::Other)
}

/// An entry in the list of objectives.
pub fn option(graph: &Graph, column: &str, objective: Objective) -> String {
    match (objective, TotalKind::of(graph, column)) {
        (Objective::Widest, _) => t!("widest path"),
        (Objective::Minimax, _) => t!("minimax path"),
        (Objective::Shortest, TotalKind::Money) => t!("cheapest path"),
        (Objective::Shortest, TotalKind::Time) => t!("quickest path"),
        (Objective::Shortest, TotalKind::Length) => t!("shortest path"),
        (Objective::Shortest, TotalKind::Other) => t!("path of lowest total"),
        (Objective::Tree, _) => t!("maximum spanning tree"),
    }
}

/// What the legend calls the optimum.
pub fn legend(graph: &Graph, question: &Question) -> String {
    match question.objective {
        Objective::Widest => t!("Widest path"),
        Objective::Minimax => t!("Minimax path"),
        Objective::Shortest => TotalKind::of(graph, &question.weight).best_path_legend(),
        Objective::Tree => t!("Maximum spanning tree"),
    }
}

/// The headline for an optimum that has `value`.
pub fn optimum(graph: &Graph, question: &Question, value: &str) -> String {
    let column = &question.weight;
    match (question.objective, TotalKind::of(graph, column)) {
        (Objective::Widest, _) if is_carried(graph, column) => t!("The widest path carries {value}", value),
        (Objective::Widest, _) => t!("The widest path keeps {column} at {value} or more", column, value),
        (Objective::Minimax, _) => t!("The minimax path keeps {column} at {value} or less", column, value),
        (Objective::Shortest, TotalKind::Money) => t!("The cheapest path costs {value}", value),
        (Objective::Shortest, TotalKind::Time) => t!("The quickest path takes {value}", value),
        (Objective::Shortest, TotalKind::Length) => t!("The shortest path totals {value}", value),
        (Objective::Shortest, TotalKind::Other) => t!("The path of lowest total comes to {value}", value),
        (Objective::Tree, _) => t!("The maximum spanning tree totals {value}", value),
    }
}

/// Says that the optimum stays the same when `edge` has `weight`, and that it then has `value`.
pub fn optimum_holds(graph: &Graph, question: &Question, edge: &str, weight: &str, value: &str) -> String {
    match (question.objective, TotalKind::of(graph, &question.weight)) {
        (Objective::Widest, _) => {
            t!("With {edge} at {weight}, the widest path holds, at {value}.", edge, weight, value)
        }
        (Objective::Minimax, _) => {
            t!("With {edge} at {weight}, the minimax path holds, at {value}.", edge, weight, value)
        }
        (Objective::Shortest, TotalKind::Money) => {
            t!("With {edge} at {weight}, the cheapest path holds, at {value}.", edge, weight, value)
        }
        (Objective::Shortest, TotalKind::Time) => {
            t!("With {edge} at {weight}, the quickest path holds, at {value}.", edge, weight, value)
        }
        (Objective::Shortest, TotalKind::Length) => {
            t!("With {edge} at {weight}, the shortest path holds, at {value}.", edge, weight, value)
        }
        (Objective::Shortest, TotalKind::Other) => {
            t!("With {edge} at {weight}, the path of lowest total holds, at {value}.", edge, weight, value)
        }
        (Objective::Tree, _) => {
            t!("With {edge} at {weight}, the maximum spanning tree holds, at {value}.", edge, weight, value)
        }
    }
}

/// An edge's name, and the lowest and the highest weight that it may have.
pub type NamedInterval = (String, [Option<String>; 2]);

/// Says which change ends the optimum. It takes one interval, or two of which the first has only one end.
pub fn stays_best_until(intervals: &[NamedInterval]) -> String {
    match intervals {
        [(edge, [Some(low), None])] => t!("It stays the best until {edge} falls below {low}.", edge, low),
        [(edge, [None, Some(high)])] => t!("It stays the best until {edge} rises above {high}.", edge, high),
        [(edge, [Some(low), Some(high)])] => {
            t!("It stays the best until {edge} falls below {low} or rises above {high}.", edge, low, high)
        }
        [(edge, [Some(limit), None]), (other, [Some(low), None])] => t!(
            "It stays the best until {edge} falls below {limit} or {other} falls below {low}.",
            edge,
            limit,
            other,
            low
        ),
        [(edge, [Some(limit), None]), (other, [None, Some(high)])] => t!(
            "It stays the best until {edge} falls below {limit} or {other} rises above {high}.",
            edge,
            limit,
            other,
            high
        ),
        [(edge, [Some(limit), None]), (other, [Some(low), Some(high)])] => t!(
            "It stays the best until {edge} falls below {limit} or {other} falls below {low} or rises above {high}.",
            edge,
            limit,
            other,
            low,
            high
        ),
        [(edge, [None, Some(limit)]), (other, [Some(low), None])] => t!(
            "It stays the best until {edge} rises above {limit} or {other} falls below {low}.",
            edge,
            limit,
            other,
            low
        ),
        [(edge, [None, Some(limit)]), (other, [None, Some(high)])] => t!(
            "It stays the best until {edge} rises above {limit} or {other} rises above {high}.",
            edge,
            limit,
            other,
            high
        ),
        [(edge, [None, Some(limit)]), (other, [Some(low), Some(high)])] => t!(
            "It stays the best until {edge} rises above {limit} or {other} falls below {low} or rises above {high}.",
            edge,
            limit,
            other,
            low,
            high
        ),
        _ => String::new(),
    }
}

//! The median path in words, or why there is none.

use super::results::cost_unit;
use crate::controls::button;
use crate::document::{Fill, Table};
use crate::graph::{Column, Decimal, Graph};
use crate::notation::column_name::Quantity;
use crate::notation::words::mentions;
use crate::problems::panel::questions::MedianFront;
use crate::problems::panel::{
    Asked, Context, Failure, Found, Headline, Reaction, capacity_warning, numeric_columns, quantity_of,
};
use crate::query::QueryError;
use crate::query::median::Question;
use crate::render::words::{amount, in_unit, route, unit};
use crate::text::{EdgeNoun, sentences, t};

/// A column of demands with one of these words in its name counts people.
const PEOPLE: &str = "population people residents inhabitants visitors travellers passengers customers pupils students";

/// Why the question cannot be asked yet.
pub fn unasked(context: &Context) -> Headline {
    if let Some(headline) = Headline::unusable_graph(context) {
        return headline;
    }
    if !numeric_columns(context.graph, Table::Vertices).is_empty() {
        return Headline::missing_column();
    }
    let needs_tree = !context.is_forest() && !context.settings.median.spanning_tree;
    Headline::new(
        t!("The vertices have no demands"),
        t!("Add a numeric column to the vertex table, or count each vertex once."),
    )
    .because(needs_tree.then(|| t!("A median path also needs a tree, which is offered next.")))
    .offering_column(context, t!("Use 1 per vertex"), Table::Vertices, "demand", Fill::Ones)
}

pub fn of(context: &Context, ranking: &Asked<Question>, front: Option<&Found<MedianFront>>) -> Headline {
    match &ranking.failure {
        Some(Failure::Refused(error @ (QueryError::Cycle(_) | QueryError::StrayComponent(_)))) => {
            not_a_tree(context, error)
        }
        _ => {
            Headline::of(ranking, |ranking| front.map_or_else(|| of_best_path(ranking, context.edge_noun()), of_front))
        }
    }
}

fn not_a_tree(context: &Context, error: &QueryError) -> Headline {
    let headline = Headline::new(t!("A median path needs a tree"), error.to_string());
    if context.settings.median.spanning_tree {
        return headline;
    }
    headline.offering(button("use-spanning-tree", t!("Use its minimum spanning tree"), |panel: &mut Reaction| {
        panel.settings.median.spanning_tree = true
    }))
}

fn of_best_path(Found { graph, question, finding, .. }: &Found<Question>, edge_noun: EdgeNoun) -> Headline {
    let Some(best) = finding.paths.first() else {
        return Headline::new(t!("No path was settled in time"), t!("The search stopped at its limit."));
    };
    let route = route(graph, &best.path);
    let length = amount(graph, &question.length, best.length);
    let path = match best.path.edges.len() {
        0 => t!("It is the single vertex {vertex}.", vertex = route),
        // Translators: {edges} is a count with its noun, such as "3 roads".
        edges => t!("{route}: {edges}, {length} in all.", route, edges = edge_noun.counted(edges), length),
    };
    let is_free = best.cost == Decimal::ZERO;
    let unit = if is_free { String::new() } else { cost_unit(graph, &question.demand, &question.length) };
    Headline::new(
        t!("The median path costs {cost}", cost = in_unit(best.cost, &unit)),
        sentences(&[&path, &explain_cost(graph, question, best.cost)]),
    )
    .with_exact_values(&[best.cost, best.length])
    .because(is_free.then(|| t!("It passes every vertex that has any demand.")))
    .because(capacity_warning(graph, &question.length))
}

fn explain_cost(graph: &Graph, question: &Question, cost: Decimal) -> String {
    let demand = &question.demand;
    let length = match quantity_of(graph, &question.length) {
        Quantity::Money | Quantity::Time | Quantity::Capacity => question.length.clone(),
        Quantity::Distance | Quantity::Other => t!("distance"),
    };
    let demands = graph.vertex_column(demand);
    let Some((demands, average)) = demands.zip(demands.and_then(|demands| cost_per_unit(demands, cost))) else {
        return t!("The cost adds up each vertex's {demand} times its {length} to the path.", demand, length);
    };
    let average = amount(graph, &question.length, average);
    match unit(demands) {
        _ if mentions(demand, PEOPLE) => t!(
            "The cost adds up each vertex's {demand} times its {length} to the path: on average about {average} per head.",
            demand,
            length,
            average
        ),
        "" => t!(
            "The cost adds up each vertex's {demand} times its {length} to the path: on average about {average} per unit of {demand}.",
            demand,
            length,
            average
        ),
        unit => t!(
            "The cost adds up each vertex's {demand} times its {length} to the path: on average about {average} per {unit}.",
            demand,
            length,
            average,
            unit
        ),
    }
}

/// `cost` divided by the total demand, to three digits. It is `None` if either of them is 0.
fn cost_per_unit(demands: &Column, cost: Decimal) -> Option<Decimal> {
    let total: f64 = demands.numbers()?.iter().flatten().map(Decimal::to_f64).sum();
    let average = cost.to_f64() / total;
    if !average.is_normal() {
        return None;
    }
    Decimal::from_f64(average, (2 - average.log10().floor() as i32).max(0))
}

fn of_front(Found { question, finding, .. }: &Found<MedianFront>) -> Headline {
    let text = match (finding.points.len(), finding.complete) {
        (1, true) => t!("One path is best for both demands"),
        (size, true) => t!("{count} path is worth considering" | "{count} paths are worth considering", count = size),
        (size, false) => {
            t!(
                "At least {count} path is worth considering" | "At least {count} paths are worth considering",
                count = size
            )
        }
    };
    let first = &question.question.demand;
    let second = &question.second_demand;
    let unsupported = finding.points.iter().filter(|point| !point.supported).count();
    let unsupported = (unsupported > 0).then(|| {
        t!(
            "No weighted sum of the two would find {count} of them, marked ◆."
                | "No weighted sum of the two would find {count} of them, marked ◆.",
            count = unsupported
        )
    });
    Headline::new(text, t!("No other path serves {first} better without serving {second} worse.", first, second))
        .because(unsupported)
        .because((first == second).then(|| t!("Both demands are the same column, so there is nothing to trade.")))
}

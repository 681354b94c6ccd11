//! Exact decimals, numeric columns and generated graphs.

use pathlens::graph::generate::{RandomColumn, Recipe, RecipeError, Shape};
use pathlens::graph::{Column, Decimal, Numbers};
use proptest::prelude::*;

use crate::common::{number, seeded};

fn pack(values: &[&str]) -> (Vec<String>, bool) {
    let (numbers, rounded) = Numbers::pack(values.iter().map(|value| value.parse().ok()));
    (numbers.iter().map(|value| value.map(|value| value.to_string()).unwrap_or_default()).collect(), rounded)
}

#[test]
fn decimals_are_written_exactly() {
    for (text, written) in [("399.270", "399.27"), ("-.5", "-0.5"), ("1e3", "1000"), ("+0.0", "0"), ("12E-4", "0.0012")]
    {
        assert_eq!(number(text).to_string(), written);
        assert_eq!(serde_json::to_string(&number(text)).unwrap(), written);
    }
    for text in ["", ".", "-", "1,5", "1e", "nan", "inf", "1e999", "--1", " 1"] {
        assert!(text.parse::<Decimal>().is_err(), "{text}");
    }
}

#[test]
fn a_column_rounds_only_past_18_digits_and_says_so() {
    assert_eq!(
        pack(&["0.1", "", "12345678901234567"]),
        (vec!["0.1".into(), "".into(), "12345678901234567".into()], false)
    );
    assert_eq!(pack(&["0.05", "12345678901234567"]), (vec!["0.1".into(), "12345678901234567".into()], true));
    assert!(!pack(&["1e30", "2.5e30"]).1);
    assert!(pack(&["1.00000000000000000000000000000000000000000001"]).1);
}

#[test]
fn values_show_with_their_units() {
    let show = |unit: &str, value: &str| Column::of_integers("x", &[]).with_unit(unit).show(number(value));
    assert_eq!([show("$", "1234.5"), show("kg", "23"), show("%", "-0.25")], ["$1,234.50", "23 kg", "−0.25%"]);
}

fn random(vertices: u32, edges: u32, one_way: bool, seed: u64) -> Recipe {
    let edge_columns = vec![RandomColumn::new("weight", 1, 9)];
    Recipe { shape: Shape::Random { vertices, edges, one_way }, edge_columns, vertex_columns: vec![], seed }
}

#[test]
fn a_generator_refuses_more_edges_than_fit() {
    assert_eq!(random(4, 7, false, 1).generate(), Err(RecipeError::TooDense { vertices: 4, most: 6 }));
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn decimals_order_as_their_values(a: i32, b: i32, a_scale in -6..6, b_scale in -6..6) {
        let value = |units: i32, scale: i32| i128::from(units) * 10i128.pow((6 - scale) as u32);
        let first = Decimal::new(a.into(), a_scale);
let second = Decimal::new(b.into(), b_scale);
        prop_assert_eq!(first.cmp(&second), value(a, a_scale).cmp(&value(b, b_scale)));
        prop_assert_eq!(number(&first.to_string()), first);
    }

    #[test]
    fn random_graphs_have_distinct_pairs_and_repeat_with_their_seed(size in 2..12u32, share in 0..=10u32, one_way: bool, seed: u64) {
        let count = size * (size - 1) / if one_way { 1 } else { 2 } * share / 10;
        let graph = random(size, count, one_way, seed).generate().unwrap();
        let pairs: std::collections::HashSet<_> = graph.edges().iter()
            .filter(|edge| edge.from != edge.to)
            .map(|edge| if one_way { (edge.from, edge.to) } else { (edge.from.min(edge.to), edge.from.max(edge.to)) })
            .collect();
        prop_assert_eq!(pairs.len(), count as usize);
        prop_assert_eq!(graph, random(size, count, one_way, seed).generate().unwrap());
    }
}

#[test]
fn minutes_are_shown_with_their_hours() {
    let column = Column::of_integers("duration", &[]).with_unit("min");
    let shown = ["45", "120", "170", "60.5", "-75"].map(|minutes| column.show(minutes.parse().unwrap()));
    assert_eq!(shown, ["45 min", "2 h", "2 h 50 min", "1 h 0.5 min", "−1 h 15 min"]);
}

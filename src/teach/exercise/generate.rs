//! Seeded exercises. Links hold only a [`Brief`], so no draw here may ever change.

use super::drawing::Drawing;
use super::{Brief, ExerciseError, SIZES, obvious};
use crate::document::{Document, Panel, Settings, TradeOffMode};
use crate::graph::generate::Dice;
use crate::graph::{Column, Graph};
use crate::layout::Placement;
use crate::query::near::{Attitude, Weights};
use crate::query::{Aim, Criterion};

/// Far more than the rarest kind of exercise needs.
const DRAWS: usize = 20_000;
const ALLOWANCES: [i64; 7] = [10, 15, 20, 25, 30, 35, 40];

/// Draws graphs until the obvious method fails on one.
pub fn generate(brief: Brief) -> Result<Document, ExerciseError> {
    let Brief { problem, seed, size } = brief;
    if !SIZES.contains(&size) {
        return Err(ExerciseError::Size(size));
    }
    let (stream, title, edge_noun) = match problem {
        Panel::Deviant => (0, "Least deviant path", ""),
        Panel::TradeOffs => (1, "Trade-offs", "flight"),
        Panel::Tolerances => (2, "Tolerances", "pipe"),
        Panel::Near => (3, "Near-shortest paths", "road"),
        Panel::Median => (4, "Median path", "road"),
    };
    let dice = &mut Dice::new(stream << 40 | u64::from(size) << 32 | u64::from(seed));
    // Drawn once, or the variant that is easier to satisfy would crowd out the other.
    let variant = [dice.below(3) == 0, dice.below(2) == 0];
    for _ in 0..DRAWS {
        let mut document = draw(brief, dice);
        ask(&mut document.settings, brief, variant, dice);
        if obvious::fails(&document)? {
            let about = &mut document.about;
            (about.title, about.edge_noun) = (format!("{title}: exercise {seed}"), edge_noun.to_owned());
            (about.credit, about.illustrative) = ("The figures are illustrative.".to_owned(), true);
            return Ok(document);
        }
    }
    Err(ExerciseError::Barren(seed))
}

fn draw(Brief { problem, size, .. }: Brief, dice: &mut Dice) -> Document {
    let mut drawing = Drawing::new(size, dice);
    let mut names: Vec<char> = ('A'..='Z').take(size as usize).collect();
    let mut vertex_columns = vec![];
    if problem == Panel::Median {
        drawing.prune(dice);
        vertex_columns.push(Column::of_integers("demand", &roll(names.len(), 1, 9, dice)));
    } else {
        names = [&['S'], &names[..names.len() - 2], &['T']].concat();
    }
    let edge_columns = weights(problem, drawing.edges.len(), dice);
    let graph = Graph::new(names.into_iter().map(String::from).collect(), drawing.edges, vertex_columns, edge_columns)
        .expect("the names are distinct and each column has a value for each row");
    Document::from_graph("", graph, Placement { points: drawing.points, on_map: false })
}

fn roll(count: usize, low: i64, high: i64, dice: &mut Dice) -> Vec<i64> {
    (0..count).map(|_| dice.between(low, high)).collect()
}

fn weights(problem: Panel, count: usize, dice: &mut Dice) -> Vec<Column> {
    match problem {
        Panel::Deviant => vec![Column::of_integers("weight", &roll(count, 1, 25, dice))],
        Panel::TradeOffs => {
            let classes = roll(count, 0, ALLOWANCES.len() as i64 - 1, dice);
            let fares: Vec<_> = classes.iter().map(|class| 10 * (class + dice.between(1, 9))).collect();
            let baggage: Vec<_> = classes.iter().map(|&class| ALLOWANCES[class as usize]).collect();
            vec![
                Column::of_integers("fare", &fares).with_unit("$"),
                Column::of_integers("baggage", &baggage).with_unit("kg"),
            ]
        }
        Panel::Tolerances => {
            // Distinct, as in the paper.
            let mut unused: Vec<i64> = (1..=count as i64 + 8).collect();
            let capacities: Vec<_> =
                (0..count).map(|_| unused.remove(dice.below(unused.len() as u64) as usize)).collect();
            vec![Column::of_integers("capacity", &capacities)]
        }
        Panel::Near => {
            let lows = roll(count, 1, 7, dice);
            let highs: Vec<_> = lows.iter().map(|low| low + 2 * dice.between(1, 3)).collect();
            vec![Column::of_integers("low", &lows), Column::of_integers("high", &highs)]
        }
        Panel::Median => vec![Column::of_integers("length", &roll(count, 1, 6, dice))],
    }
}

fn ask(settings: &mut Settings, Brief { problem, size, .. }: Brief, [harder, hopeful]: [bool; 2], dice: &mut Dice) {
    (settings.panel, settings.from, settings.to) = (problem, Some(0), Some(size - 1));
    match problem {
        // These have one column and nothing else to choose.
        Panel::Deviant | Panel::Tolerances => {}
        Panel::TradeOffs => {
            let settings = &mut settings.trade_offs;
            settings.criteria = vec![Criterion::new(Aim::Sum, "fare"), Criterion::new(Aim::Widest, "baggage")];
            if harder {
                settings.mode = TradeOffMode::Sequential;
                settings.criteria.reverse();
            }
        }
        Panel::Near => {
            let settings = &mut settings.near;
            settings.weights = Weights::Interval { low: "low".to_owned(), high: "high".to_owned() };
            (settings.within, settings.top) = (None, Some(if harder { 3 } else { 2 }));
            settings.attitude = if hopeful { Attitude::Optimist } else { Attitude::Pessimist };
        }
        Panel::Median => settings.median.max_length = Some((i64::from(size / 2) + dice.between(4, 8)).into()),
    }
}

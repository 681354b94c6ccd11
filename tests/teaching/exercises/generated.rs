//! Seeded exercises: their drawings, the failure of the obvious methods, and that seeds keep their meaning.

use pathlens::document::{Document, Panel, TradeOffMode};
use pathlens::graph::{Edge, Path};
use pathlens::layout::Point;
use pathlens::problems::teaching::exercise::{Attempt, ExerciseError, ExerciseSpec, SIZES};
use pathlens::query::{Aim, Criterion, Ends, near, sequential, tolerance};

use super::{accepts, generate, pose, solve};
use crate::common::all_paths;
use crate::common::trade_offs::{dijkstra, value};

pub const PANELS: [Panel; 5] = [Panel::Deviant, Panel::TradeOffs, Panel::Tolerances, Panel::Near, Panel::Median];
const SEEDS: u32 = 12;

/// Puts each size and seed of one problem to `check`, after the checks that all problems share.
fn for_each(problem: Panel, check: impl Fn(&Document, Ends)) {
    for (size, seed) in SIZES.flat_map(|size| (0..SEEDS).map(move |seed| (size, seed))) {
        println!("size {size}, seed {seed}");
        let document = generate(ExerciseSpec { problem, seed, size }).unwrap();
        assert_eq!((document.graph.vertex_count(), document.settings.panel), (size as usize, problem));
        assert!(document.about.illustrative && accepts(&document, solve(&document).unwrap().attempt));
        check_drawing(&document.placement.points, document.graph.edges());
        check(&document, document.settings.ends().unwrap());
    }
}

fn check_drawing(points: &[Point], edges: &[Edge]) {
    let segment = |edge: &Edge| [edge.from, edge.to].map(|end| points[end as usize]);
    let straddles =
        |[a, b]: [Point; 2], [c, d]: [Point; 2]| (b - a).left().dot(c - a) * (b - a).left().dot(d - a) < 0.0;
    for edge in edges {
        let [a, b] = segment(edge);
        assert!((b - a).length() > 120.0, "{edge:?} is too short for a label");
        for &point in points.iter().filter(|point| ![a, b].contains(point)) {
            let nearest = a.towards(b, ((point - a).dot(b - a) / (b - a).dot(b - a)).clamp(0.0, 1.0));
            assert!((point - nearest).length() > 60.0, "{edge:?} grazes a vertex");
        }
        assert!(!edges.iter().map(segment).any(|other| straddles([a, b], other) && straddles(other, [a, b])));
    }
}

fn best_by(document: &Document, ends: Ends, criteria: Vec<Criterion>) -> Vec<Path> {
    let mut question = sequential::Question::new(ends, criteria);
    question.ties = 1_000;
    sequential::answer(&document.graph, &question, &mut |_| {}).unwrap().finding.unwrap().ties
}

fn refuses_all(document: &Document, paths: Vec<Path>) {
    assert!(!paths.is_empty() && paths.into_iter().all(|path| !accepts(document, Attempt::Path(path))));
}

#[test]
fn neither_a_shortest_path_nor_dijkstra_is_least_deviant() {
    for_each(Panel::Deviant, |document, ends| {
        refuses_all(document, best_by(document, ends, vec![Criterion::new(Aim::Sum, "weight")]));
        refuses_all(document, vec![dijkstra(&document.graph, ends, &[Criterion::new(Aim::Range, "weight")])]);
    });
}

#[test]
fn neither_extreme_nor_one_search_settles_a_trade_off() {
    for_each(Panel::TradeOffs, |document, ends| {
        let asked = &document.settings.trade_offs;
        refuses_all(document, best_by(document, ends, vec![Criterion::new(Aim::Sum, "fare")]));
        refuses_all(
            document,
            match asked.mode {
                TradeOffMode::Sequential => vec![dijkstra(&document.graph, ends, &asked.criteria)],
                TradeOffMode::Pareto => best_by(document, ends, asked.criteria.iter().rev().cloned().collect()),
            },
        );
    });
}

#[test]
fn the_edge_may_fall_past_the_bottleneck() {
    for_each(Panel::Tolerances, |document, ends| {
        let question = tolerance::Question::new(Some(ends), "capacity");
        let width = tolerance::answer(&document.graph, &question, &mut |_| {}).unwrap().finding.unwrap().value;
        assert!(matches!(solve(document).unwrap().attempt, Attempt::Interval { low: Some(low), .. } if low < width));
    });
}

#[test]
fn deleting_the_best_path_loses_the_runner_up() {
    for_each(Panel::Near, |document, ends| {
        let mut question = near::Question::new(ends, document.settings.near.weights.clone());
        (question.top, question.attitude) = (Some(8), document.settings.near.attitude);
        let paths = near::answer(&document.graph, &question, &mut |_| {}).unwrap().finding.unwrap().paths;
        let apart = |path: &Path| path.edges.iter().all(|edge| !paths[0].path.edges.contains(edge));
        let found = paths.iter().map(|ranked| ranked.path.clone()).filter(apart);
        refuses_all(document, found.chain([paths[0].path.clone()]).collect());
    });
}

#[test]
fn the_longest_line_that_fits_is_not_the_median() {
    for_each(Panel::Median, |document, ends| {
        let graph = &*document.graph;
        let limit = document.settings.median.max_length.unwrap();
        let length = |path: &Path| value(graph, &Criterion::new(Aim::Sum, "length"), path);
        let pairs = (0..=ends.to).flat_map(|to| (0..to).map(move |from| Ends { from, to }));
        let mut paths: Vec<_> = pairs.flat_map(|ends| all_paths(graph, ends, &[])).collect();
        let longest = paths.iter().map(length).filter(|&length| length <= limit).max();
        paths.retain(|path| Some(length(path)) == longest);
        refuses_all(document, paths);
    });
}

#[test]
fn sizes_out_of_range_are_refused() {
    for size in [0, 4, 17, u32::MAX] {
        assert_eq!(generate(ExerciseSpec { problem: Panel::Near, seed: 1, size }), Err(ExerciseError::Size(size)));
    }
}

/// Links and printed sheets hold only an `ExerciseSpec`, so these sums must never change.
#[test]
fn a_spec_keeps_its_exercise() {
    let checksum = |problem| {
        let mut text = String::new();
        for (seed, size) in [(0, 5), (1, 8), (2, 9), (2026, 12), (u32::MAX, 16)] {
            let document = generate(ExerciseSpec { problem, seed, size }).unwrap();
            let graph = &document.graph;
            text.extend(document.placement.points.iter().map(|point| format!("{} {},", point.x, point.y)));
            text.extend((0..graph.edges().len() as u32).map(|edge| graph.edge_name(edge)));
            let columns = graph.edge_columns().iter().chain(graph.vertex_columns());
            text.extend(columns.flat_map(|column| column.numbers().unwrap().iter()).map(|cell| format!("{cell:?}")));
            text.extend(pose(&document).unwrap().prompt.chars().filter(char::is_ascii_digit));
            text += &match solve(&document).unwrap().attempt {
                Attempt::Path(path) => format!("{:?}", path.edges),
                Attempt::Interval { low, high } => format!("{low:?}{high:?}"),
            };
        }
        text.bytes().fold(0u32, |sum, byte| sum.wrapping_mul(31).wrapping_add(byte.into()))
    };
    assert_eq!(PANELS.map(checksum), [916_587_497, 750_687_242, 325_541_098, 1_396_434_056, 4_010_947_761]);
}

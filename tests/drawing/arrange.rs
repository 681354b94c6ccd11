//! Layouts are complete, repeatable and uncrowded, and show a graph's shape.

use pathlens::document::Document;
use pathlens::graph::generate::{Recipe, Shape};
use pathlens::graph::{Edge, Graph};
use pathlens::layout::arrange::Arrangement::{Circle, Force, Grid, Map, Tree};
use pathlens::layout::arrange::{ArrangeError, arrange, complete, place};
use pathlens::layout::{Bounds, Point};
use proptest::prelude::*;

use crate::common::{column, graphs, seeded, sketch};

fn generated(shape: Shape) -> Graph {
    Recipe { shape, edge_columns: vec![], vertex_columns: vec![], seed: 1 }.generate().unwrap()
}

fn closest_pair(points: &[Point]) -> f64 {
    let pairs = (0..points.len()).flat_map(|one| (0..one).map(move |other| (points[one] - points[other]).length()));
    pairs.fold(f64::INFINITY, f64::min)
}

fn crossings(edges: &[Edge], points: &[Point]) -> usize {
    let side = |edge: Edge, vertex: u32| {
        let [from, to, point] = [edge.from, edge.to, vertex].map(|vertex| points[vertex as usize]);
        (to - from).left().dot(point - from)
    };
    let splits = |edge: Edge, other: Edge| side(edge, other.from) * side(edge, other.to) < 0.0;
    let pairs = (0..edges.len()).flat_map(|one| (0..one).map(move |other| (edges[one], edges[other])));
    pairs.filter(|&(one, other)| splits(one, other) && splits(other, one)).count()
}

/// The path a – b – c with two columns of coordinates, where "" is a blank.
fn located(names: [&str; 2], cells: [[&str; 3]; 2]) -> Graph {
    let columns = [0, 1].map(|axis| column(names[axis], cells[axis].map(|cell| cell.parse().ok())));
    let edges = sketch("a-b, b-c").edges().to_vec();
    Graph::new(["a", "b", "c"].into_iter().collect(), edges, columns.to_vec(), vec![]).unwrap()
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn every_vertex_gets_its_own_whole_numbered_place(graph in graphs(0)) {
        for arrangement in [Force, Circle, Tree, Grid] {
            let points = arrange(&graph, arrangement).unwrap().points;
            prop_assert_eq!(&points, &arrange(&graph, arrangement).unwrap().points);
            prop_assert_eq!(points.len(), graph.vertex_count());
            prop_assert!(points.iter().all(|point| point.x.fract() == 0.0 && point.y.fract() == 0.0));
            prop_assert!(closest_pair(&points) > 55.0, "{arrangement:?}");
        }
    }
}

#[test]
fn an_empty_graph_has_an_empty_drawing() {
    for arrangement in [Force, Circle, Tree, Grid] {
        assert_eq!(arrange(&Graph::default(), arrangement).unwrap(), place(&Graph::default()));
    }
}

#[test]
fn grids_trees_and_cycles_have_no_crossings() {
    let grid = generated(Shape::Grid { rows: 9, columns: 6 });
    let tree = generated(Shape::Tree { vertices: 30 });
    let cycle = sketch("a-d, b-e, c-f, d-b, e-c, f-a");
    for (graph, arrangement) in [(&grid, Force), (&grid, Grid), (&tree, Force), (&tree, Tree), (&cycle, Circle)] {
        assert_eq!(crossings(graph.edges(), &arrange(graph, arrangement).unwrap().points), 0, "{arrangement:?}");
    }
}

#[test]
fn large_grids_do_not_fold() {
    // One size for sparse springs, and one that is only projected.
    for (rows, columns) in [(30, 40), (150, 210)] {
        let points = arrange(&generated(Shape::Grid { rows, columns }), Force).unwrap().points;
        let at = |row: u32, column: u32| points[(row * columns + column) as usize];
        let cells =
            (0..rows - 3).step_by(3).flat_map(|row| (0..columns - 3).step_by(3).map(move |column| (row, column)));
        for (row, column) in cells {
            assert!(at(row, column + 3).x > at(row, column).x && at(row + 3, column).y > at(row, column).y);
        }
    }
}

#[test]
fn components_pack_into_a_landscape_and_crowds_spread() {
    let scattered = arrange(&generated(Shape::Random { vertices: 200, edges: 90, one_way: false }), Force).unwrap();
    let size = Bounds::of(scattered.points.iter().copied()).unwrap().size();
    assert!((1.0..2.5).contains(&(size.x / size.y)), "{size:?}");
    assert!(closest_pair(&scattered.points) > 55.0);

    let star = sketch(&(0..200).map(|leaf| format!("hub-{leaf}")).collect::<Vec<_>>().join(","));
    for graph in [star, generated(Shape::Random { vertices: 30, edges: 435, one_way: false })] {
        assert!(closest_pair(&place(&graph).points) > 45.0);
        assert!(closest_pair(&complete(&graph, vec![None; graph.vertex_count()], false).points) > 45.0);
    }
}

#[test]
fn a_one_way_tree_hangs_from_its_source() {
    let points = arrange(&sketch("c>d, b>c, a>b"), Tree).unwrap().points;
    assert!([3, 2, 0, 1].map(|vertex| points[vertex].y).is_sorted());
}

#[test]
fn coordinates_make_a_map() {
    let graph = located(["lat", "lon"], [["51.5", "48.85", "999"], ["-0.12", "2.35", "0"]]);
    let placement = place(&graph);
    assert_eq!((placement.on_map, arrange(&graph, Map)), (true, Ok(placement.clone())));
    let [london, paris, unknown] = placement.points[..] else { panic!("three vertices") };
    assert!((london - Point::on_map(51.5, -0.12)).length() < 1e-4);
    assert!((0.4..2.0).contains(&((unknown - paris).length() / (london - paris).length())));
    assert_eq!(arrange(&sketch("a-b"), Map), Err(ArrangeError::NoCoordinates));
    assert_eq!(Document::from_graph("", graph, placement).settings.median.demand, "");
}

#[test]
fn x_and_y_are_rescaled_with_y_upward() {
    let points = place(&located(["x", "y"], [["5", "5", ""], ["0", "0.001", ""]])).points;
    assert_eq!(points[1] - points[0], Point::new(0.0, -120.0));
    assert!(closest_pair(&points) > 55.0);
    assert!(closest_pair(&place(&located(["x", "y"], [["0"; 3]; 2])).points) > 55.0);
}

use pathlens::layout::curves::{Curve, lanes};
use pathlens::layout::{
    Bounds, BoxGrid, Camera, EdgePath, GreatCircle, Point, Pole, Scale, WORLD_WIDTH, cut_line, great_circle_km, wrapped,
};
use proptest::prelude::*;

use crate::common::{seeded, sketch};

const SCREEN: Bounds = Bounds { min: Point::new(0.0, 0.0), max: Point::new(400.0, 300.0) };

#[test]
fn parallel_and_opposite_edges_fan_apart() {
    let graph = sketch("a>b 1, b>a 1, a-b 1, b-c 1");
    let at = |vertex: u32| Point::new(f64::from(vertex) * 300.0, 0.0);
    let curves = graph.edges().iter().zip(lanes(graph.edges()));
    let heights: Vec<_> =
        curves.map(|(&edge, lane)| Curve::of(edge, at(edge.from), at(edge.to), lane).at(0.5).y.round()).collect();
    assert_eq!(heights, [28.0, 0.0, -28.0, 0.0]);
}

#[test]
fn zooming_keeps_the_point_under_the_pointer() {
    let camera = Camera::fitting(Bounds::around(Point::new(5.0, 5.0), Point::new(80.0, 20.0)), SCREEN, 10.0);
    assert_eq!(camera.zoom, 5.0);
    let pointer = Point::new(31.0, 77.0);
    assert!((camera.zoomed(pointer, 2.5).to_plane(pointer) - camera.to_plane(pointer)).length() < 1e-9);
}

#[test]
fn a_cut_line_is_drawn_only_where_it_crosses_no_other_edge() {
    let rung = |y: f64| [Point::new(0.0, y), Point::new(100.0, y)];
    assert_eq!(cut_line(&[rung(0.0), rung(100.0)], &[], 20.0).unwrap().len(), 4);
    assert_eq!(cut_line(&[rung(0.0), rung(100.0)], &[rung(50.0)], 20.0), None);
}

#[test]
fn ticks_are_round() {
    let ticks: Vec<_> = Scale::rounded([187.75, 552.08], (0.0, 1.0), 4).ticks().map(|tick| tick.to_string()).collect();
    assert_eq!(ticks, ["100", "200", "300", "400", "500", "600"]);
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn an_axis_holds_its_values(a in -1e6..1e6f64, gap in prop_oneof![Just(0.0), 0.0..1e-3, 0.0..1e7]) {
        let scale = Scale::rounded([a, a + gap], (0.0, 100.0), 4);
        prop_assert!(scale.position(a) >= -1e-2 && scale.position(a + gap) <= 100.01);
        prop_assert!((2..12).contains(&scale.ticks().count()));
    }

    #[test]
    fn a_great_circle_is_a_shortest_way(from in (-70.0..70.0, -180.0..180.0), to in (-70.0..70.0, -180.0..180.0), share in 0.0..1.0) {
        let [start, end] = [from, to].map(|(lat, lon)| Point::on_map(lat, lon));
        let Some(circle) = GreatCircle::between(start, end) else { return Ok(()) };
        prop_assert!((circle.at(0.0) - start).length() < 1e-6 && (circle.at(1.0) - wrapped(end, start.x)).length() < 1e-6);
        let at = circle.at(share);
        let stop = [(at.y / -10.0).to_radians().sinh().atan().to_degrees(), at.x / 10.0];
        let whole = great_circle_km(from.into(), to.into());
        // Beyond 85° the map is squeezed, and no longer says where a point is.
        prop_assert!(stop[0].abs() > 85.0 || (great_circle_km(from.into(), stop) - whole * share).abs() < 0.01);
        prop_assert!(stop[0].abs() > 85.0 || (great_circle_km(stop, to.into()) - whole * (1.0 - share)).abs() < 0.01);
        let bulge = GreatCircle::most_bulge(wrapped(end, start.x).x - start.x);
        prop_assert!((start.y.min(end.y) - bulge..=start.y.max(end.y) + bulge).contains(&at.y));
        let edge_path = EdgePath::tracing(&|share| circle.at(share), 0.4);
        prop_assert!(stop[0].abs() > 85.0 || edge_path.distance_to(at) < 3.0);
    }

    #[test]
    fn a_polar_map_keeps_distances_from_its_pole(lat in -85.0..85.0, lon in -179.0..179.0, is_north: bool, meridian in -2e3..2e3) {
        let pole = Pole { is_north, meridian };
let place = Point::on_map(lat, lon);
        let drawn = pole.project(place);
        let from_pole = if is_north { 90.0 - lat } else { 90.0 + lat };
        prop_assert!((drawn.length() - Pole::radius(from_pole)).abs() < 1e-6);
        prop_assert!((pole.to_mercator(drawn) - place).length() < 1e-6);
        // It is not a mirror image: north is to the left of east.
        let [east, north] = [(0.0, 0.1), (0.1, 0.0)].map(|(up, on)| pole.project(place + Point::new(on, -up)) - drawn);
        prop_assert!(east.left().dot(north) > 0.0);
    }

    #[test]
    fn claimed_labels_never_collide(wishes in proptest::collection::vec((-20.0..420.0, -20.0..320.0, 5.0..120.0), 1..60)) {
        let mut grid = BoxGrid::new(SCREEN);
let mut placed = Vec::<Bounds>::new();
        for (x, y, width) in wishes {
            let wish = Bounds::around(Point::new(x, y), Point::new(width, 14.0));
            let fits = SCREEN.contains(wish.min) && SCREEN.contains(wish.max) && !placed.iter().any(|other| other.overlaps(wish));
            prop_assert_eq!(grid.claim(&[wish], 0.0), fits.then_some(wish));
            placed.extend(fits.then_some(wish));
        }
    }
}

#[test]
fn an_axis_of_minutes_is_marked_in_round_hours_once_it_is_long() {
    let labels = |values: &[f64]| {
        let scale = Scale::in_unit("min", values, (0.0, 1.0), 4);
        scale.ticks().filter_map(|tick| scale.time_label(tick)).collect::<Vec<_>>().join(", ")
    };
    assert_eq!(labels(&[370.0, 470.0]), "6 h, 6.5 h, 7 h, 7.5 h, 8 h");
    assert_eq!(labels(&[22.0, 55.0]), "20 min, 30 min, 40 min, 50 min, 60 min");
}

#[test]
fn a_route_over_the_pole_stays_on_the_map() {
    let circle = GreatCircle::between(Point::on_map(40.0, -76.0), Point::on_map(1.0, 104.0)).unwrap();
    let points: Vec<_> = EdgePath::tracing(&|share| circle.at(share), 0.4).points(200).collect();
    assert!(points.iter().all(|point| point.y > -WORLD_WIDTH * 0.6 && point.x.is_finite()));
    assert!(points.iter().any(|point| point.y < Point::on_map(85.0, 0.0).y));
}

#[test]
fn an_axis_of_counts_has_whole_ticks() {
    let ticks = |values: &[f64]| {
        Scale::in_unit("", values, (0.0, 1.0), 4).ticks().map(|tick| tick.to_string()).collect::<Vec<_>>()
    };
    assert_eq!(ticks(&[2.0, 3.0]), ["2", "3"]);
    assert_eq!(ticks(&[1.0]), ["0", "1", "2"]);
    assert!(ticks(&[2.0, 2.5]).contains(&"2.1".to_owned()));
}

//! The pictures in the lesson on the least deviant path.

use crate::document::Document;
use crate::graph::{EdgeId, Graph, Path};
use crate::problems::experiments::two_edge_routes;
use crate::problems::teaching::diagrams::{Shape, Strip, bars, strips};
use crate::problems::teaching::lesson::{Figure, Slide};
use crate::problems::teaching::staging::{ends_of, found, through, weights};
use crate::query::Ends;
use crate::query::deviant::{self, Method, Question};
use crate::render::words::whole_route;
use crate::render::{Role, Scene};
use crate::solve::UnionFind;

const SPEEDS: [i64; 2] = [2, 20];
const WINDOW: i64 = 4;

/// A path's weights on a number line, shaded from the lowest to the highest.
fn spread(document: &Document, path: &Path, role: Role) -> Strip {
    let values = weights(document, &document.settings.deviant.weight, &path.edges);
    let [low, high] = [values.iter().min(), values.iter().max()].map(|end| end.copied().unwrap_or_default());
    let remark = format!("range {high} − {low} = {}", high - low);
    Strip::new(whole_route(&document.graph, path), role, Shape::Dots(values, [low, high]), remark)
}

pub fn two_paths(belts: &Document) -> Figure {
    let [shortest, steadiest] = ["S B E T", "S C B E F T"].map(|stops| through(belts, stops));
    let diagram =
        strips(SPEEDS, &[spread(belts, &shortest, Role::Critical), spread(belts, &steadiest, Role::Path)], None);
    let slides = [
        Slide::new("Dijkstra's path", diagram.clone(), "The lowest total, but its speeds lie far apart.")
            .drawing(Scene::default().with_path(&shortest, Role::Critical, "Dijkstra's shortest path")),
        Slide::new("Least deviant", diagram, "More belts and a higher total, but its speeds lie close together."),
    ];
    Figure::new("The speeds along two paths", slides)
}

pub fn kept_and_lost(belts: &Document) -> Figure {
    let stops = [
        ("At B", "S B", "S C B", "One belt has no range at all, so the way through C is thrown away."),
        ("At E", "S A D E", "S C B E", "The lost way would now be ahead, but B no longer remembers it."),
        ("At T", "S A D E F T", "S C B E F T", "The search ends on a path that is not the least deviant."),
    ];
    let slide = |(label, kept, lost, caption): (&str, &str, &str, &str)| {
        let [kept, lost] = [kept, lost].map(|stops| through(belts, stops));
        let diagram = strips(SPEEDS, &[spread(belts, &kept, Role::Critical), spread(belts, &lost, Role::Path)], None);
        let scene = Scene::default().with_path(&lost, Role::Alternative, "What it loses");
        Slide::new(label, diagram, caption).drawing(scene.with_path(&kept, Role::Critical, "What the search keeps"))
    };
    Figure::new("What the search keeps", stops.map(slide))
}

pub fn pieces(graph: &Document) -> Figure {
    let [first, second, joined, best] = ["u a w", "w b v", "u a w b v", "u a b v"].map(|stops| through(graph, stops));
    let halves =
        strips([4, 11], &[spread(graph, &first, Role::Lightest), spread(graph, &second, Role::Critical)], None);
    let wholes = strips([4, 11], &[spread(graph, &joined, Role::Critical), spread(graph, &best, Role::Path)], None);
    let scene = Scene::default().with_path(&first, Role::Lightest, "Best from u to w");
    let pieces = scene.with_path(&second, Role::Critical, "Best from w to v");
    let scene = Scene::default().with_path(&joined, Role::Critical, "The pieces joined");
    let slides = [
        Slide::new("The pieces", halves, "Each is narrow, but they lie far apart.").drawing(pieces),
        Slide::new("The whole", wholes, "Joined, they span the gap between them too.").drawing(scene.with_path(
            &best,
            Role::Path,
            "Best from u to v",
        )),
    ];
    Figure::new("Two best pieces", slides)
}

fn window(belts: &Document, low: i64) -> Slide {
    let graph = &belts.graph;
    let Ends { from, to } = ends_of(belts);
    let high = low + WINDOW;
    let edges: Vec<_> = (0..graph.edges().len() as EdgeId).collect();
    let speeds = weights(belts, "speed", &edges);
    let inside: Vec<_> = edges.into_iter().filter(|&edge| (low..=high).contains(&speeds[edge as usize])).collect();
    let mut pieces = UnionFind::new(graph.vertex_count());
    for &edge in &inside {
        pieces.union(graph.edge(edge).from, graph.edge(edge).to);
    }
    let (role, verdict, caption) = if pieces.find(from) == pieces.find(to) {
        (Role::Path, "feasible", "The belts inside this window join S to T.")
    } else {
        (Role::Critical, "not feasible", "The belts inside this window leave S and T apart.")
    };
    let mut scene = Scene::default().with_edges(inside, role, "Inside the window");
    scene.highlights.other_edges = Role::Dimmed;
    let row = Strip::new("All the speeds", role, Shape::Dots(speeds, [low, high]), verdict);
    Slide::new(format!("{low} to {high}"), strips(SPEEDS, &[row], None), caption).drawing(scene)
}

pub fn windows(belts: &Document) -> Figure {
    Figure::new("Window", (SPEEDS[0]..=SPEEDS[1] - WINDOW).map(|low| window(belts, low))).opening_on("9 to 13")
}

pub fn best_window(belts: &Document) -> Figure {
    Figure::new("The narrowest feasible window", [window(belts, 7)])
}

fn tests(graph: &Graph, ends: Ends, column: &str, method: Method) -> i64 {
    let question = Question { method, ..Question::new(ends, column) };
    found(deviant::answer(graph, &question, &mut |_| {})).tests.unwrap_or_default() as i64
}

pub fn claimed_and_counted(routes: &Document) -> Figure {
    let slide = |m: u32| {
        let counted =
            tests(&two_edge_routes(m / 2), ends_of(routes), &routes.settings.deviant.weight, Method::Quadrants);
        let claimed = f64::from(m).powf(0.793).round() as i64;
        let diagram = bars(&[
            ("Tests by the paper's bound", Role::Candidate, claimed),
            ("Tests counted", Role::Critical, counted),
        ]);
        let times = counted as f64 / claimed as f64;
        Slide::new(m, diagram, format!("That is {times:.0} times the bound, and the factor grows with m."))
    };
    Figure::new("Weights, m", [12, 24, 48, 96, 192].map(slide))
}

pub fn costs(belts: &Document) -> Figure {
    let methods = [
        ("Every window", Role::Candidate, Method::Ranks),
        ("Quadrants", Role::Candidate, Method::Quadrants),
        ("Binary search", Role::Candidate, Method::Binary),
        ("Staircase", Role::Path, Method::Staircase),
    ];
    let rows = methods.map(|(name, role, method)| (name, role, tests(&belts.graph, ends_of(belts), "speed", method)));
    Figure::new("Tests by each method", [Slide::new("", bars(&rows), "The tests that each method makes from S to T.")])
}

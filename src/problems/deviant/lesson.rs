//! The lesson on the least deviant path.

use crate::document::{Document, Panel};
use crate::layout::Point;
use crate::problems::experiments::two_edge_routes;
use crate::problems::teaching::lesson::{Lesson, LessonPage};
use crate::problems::teaching::staging::{asking, example, placed, sketch};
use crate::query::deviant::Method;
use crate::render::Role;

const CREDIT: &str = "Klostermeyer, “On the Least Deviant Path in a Graph”";
const ROUTES: u32 = 6;

fn conveyors() -> Document {
    let vertices = [
        ("S", 40, 300),
        ("A", 260, 70),
        ("B", 320, 300),
        ("C", 260, 530),
        ("D", 640, 70),
        ("E", 580, 300),
        ("F", 640, 530),
        ("T", 860, 300),
    ];
    let edges = [
        ("S", "A", 12),
        ("S", "B", 2),
        ("S", "C", 7),
        ("A", "B", 5),
        ("A", "D", 15),
        ("B", "C", 8),
        ("B", "E", 9),
        ("C", "F", 16),
        ("D", "E", 13),
        ("D", "T", 20),
        ("E", "F", 10),
        ("E", "T", 3),
        ("F", "T", 11),
    ];
    sketch("Conveyor belts", Panel::Deviant, "speed", &vertices, &edges)
}

fn counter_example() -> Document {
    let middles = (0..ROUTES).map(|route| Point::new(450.0, 25.0 + 110.0 * f64::from(route)));
    let points = [Point::new(40.0, 300.0), Point::new(860.0, 300.0)].into_iter().chain(middles).collect();
    let document = placed("Two-edge routes", Panel::Deviant, two_edge_routes(ROUTES), points, [0, 1]);
    asking(&document, &|settings| settings.deviant.method = Method::Quadrants)
}

pub fn lesson() -> Lesson {
    Lesson::new("The least deviant path", CREDIT, pages())
}

fn pages() -> Vec<LessonPage> {
    let belts = conveyors();
    let staircase = asking(&belts, &|settings| settings.deviant.method = Method::Staircase);
    let figure = example(include_str!("../../../assets/examples/steady-route.pathlens.json"));
    vec![
        LessonPage::new(
            &belts,
            "Keep it steady",
            "A fragile parcel rides conveyor belts from S to T, and each belt has its own speed. Fast or slow does \
             not matter, but a big difference does. A path's range is its highest weight minus its lowest, and the \
             least deviant path has the lowest range. Here it keeps between 7 and 11, a range of 4.",
        )
        .task("Double-click B – C and change it to 14. Where does the path go now?"),
        LessonPage::new(
            &belts,
            "Shortest is not steadiest",
            "The obvious thing to try is the shortest path, drawn here. It totals only 14, but its weights run from 2 \
             to 9, a range of 7. A total rewards small weights and few edges. A range ignores both, so a long way \
             round is free as long as its weights stay close together.",
        )
        .showing("S B E T", Role::Critical),
        LessonPage::new(
            &figure,
            "Good pieces, bad whole",
            "Most path methods build a best path out of best pieces. That fails here. The best path from u to w has \
             a range of 1, and so has the best from w to v. But one is low and the other high, so joined as drawn they \
             have a range of 7. The best path from u to v skips w, and its range is 5.",
        )
        .showing("u a w", Role::Lightest)
        .showing("w b v", Role::Critical),
        LessonPage::new(
            &belts,
            "Look through a window",
            "Turn the question round. Pick a window of weights, say 7 to 11, and hide every edge outside it. If S \
             still reaches T, the window is feasible, and one plain search tests that. The narrowest feasible window \
             holds the least deviant path. Its ends must be real weights, so these 13 weights give only 91 windows.",
        )
        .task("Below, under “Try a window”, drag the window’s ends. Find a feasible window that starts at 10."),
        LessonPage::new(
            &staircase,
            "Walk the staircase",
            "There is no need to test every window. Widening a feasible window keeps it feasible, so in the table of \
             windows a staircase divides the feasible from the rest. Walk along it. When a window fails, raise its \
             upper end. When it works, note its width and raise its lower end. Neither end ever goes back.",
        )
        .task("Step through, and guess which end moves before each step.")
        .with_steps(),
        LessonPage::new(
            &counter_example(),
            "A correction to the paper",
            "The paper's last method, quadrants, tests the middle of the table and drops a quarter. It always finds \
             the right path, but its stated bound of m^0.793 tests for m weights is too hopeful: the table has m² \
             cells, which gives m^1.585. Here m is 12, and it makes 41 tests, not about 7. At m = 1,024 it makes \
             54,228, not about 244.",
        )
        .task("Below, under “Compare the methods”, see which cells quadrants tests."),
        LessonPage::new(
            &belts,
            "What it costs",
            "Each test is one search of the graph. With m distinct weights, trying every window takes about m²/2 \
             tests, quadrants up to about m^1.585, and a binary search for each upper end about m log m. The staircase \
             needs fewer than 2m. The default method is usually faster still, as it skips whole blocks of windows.",
        )
        .task("Click two other vertices. Which counts change under “Compare the methods”?"),
    ]
}

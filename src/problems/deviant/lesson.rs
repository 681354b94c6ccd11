//! The lesson on the least deviant path.

use super::lesson_figures as figures;
use crate::document::{Document, Panel};
use crate::layout::Point;
use crate::problems::experiments::two_edge_routes;
use crate::problems::teaching::lesson::{Lesson, LessonPage};
use crate::problems::teaching::staging::{asking, example, placed, sketch};
use crate::query::deviant::Method;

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
    let routes = counter_example();
    vec![
        LessonPage::new(
            &belts,
            "Keep it steady",
            "A fragile parcel rides conveyor belts from S to T, each with its own speed. Dijkstra's algorithm adds \
             the weights, and picks the path with the lowest total. It totals only 14, but its weights run from 2 \
             to 9, a range of 7.\n\
             The parcel minds only that difference. A path's range is its highest weight minus its lowest, and the \
             least deviant path has the lowest range. Here it keeps between 7 and 11, a range of 4.",
        )
        .showing(figures::two_paths(&belts))
        .task("Double-click B – C and change it to 14. Where does the path go now?")
        .touch_task("Long-press B – C and change it to 14. Where does the path go now?"),
        LessonPage::new(
            &belts,
            "Can Dijkstra's be patched?",
            "Why not run Dijkstra's algorithm with the range in place of the total? It keeps one best way to each \
             vertex. That is safe for totals, where whatever is ahead at B stays ahead.\n\
             With ranges it is not. What is best at B depends on the weights still to come. The patched search \
             ends with a range of 5, and misses the path with 4.",
        )
        .showing(figures::kept_and_lost(&belts)),
        LessonPage::new(
            &figure,
            "Good pieces, bad whole",
            "Dijkstra's algorithm works because every piece of a shortest path is itself shortest. Ranges have no \
             such rule. The best path from u to w has a range of 1, and so has the best from w to v. But one is \
             low and the other high, so joined they have a range of 7. The best path from u to v skips w, and its \
             range is 5.",
        )
        .showing(figures::pieces(&figure)),
        LessonPage::new(
            &belts,
            "Look through a window",
            "Turn the question round. Pick a window of weights, and hide every edge outside it. If S still reaches \
             T, the window is feasible, and one breadth-first search tests that. The narrowest feasible window \
             holds the least deviant path. Its ends must be real weights, so these 13 weights give only 91 \
             windows.",
        )
        .showing(figures::windows(&belts))
        .task("Slide the window. Only one of this width is feasible: which?"),
        LessonPage::new(
            &staircase,
            "Walk the staircase",
            "There is no need to test every window. Widening a feasible window keeps it feasible, so in the table \
             of windows a staircase divides the feasible from the rest. Walk along it. When a window fails, raise \
             its upper end. When it works, note its width and raise its lower end. Neither end ever goes back.",
        )
        .task("Step through, and guess which end moves before each step.")
        .with_steps(),
        LessonPage::new(
            &routes,
            "A correction to the paper",
            "The paper's last method, quadrants, tests the middle of the table and drops a quarter. It always \
             finds the right path, but its stated bound of `m^0.793` tests for `m` weights is too hopeful: the \
             table has `m^2` cells, which gives `m^1.585`. Here there are 12 weights, and it makes 41 tests, not \
             about 7. With 1,024 it makes 54,228, not about 244.",
        )
        .showing(figures::claimed_and_counted(&routes))
        .task("Below, under “Compare the methods”, see which cells quadrants tests."),
        LessonPage::new(
            &belts,
            "What it costs",
            "Each test is one search of the graph. With `m` distinct weights, trying every window takes about half \
             of `m^2` tests, quadrants up to about `m^1.585`, and a binary search for each upper end about `m log \
             m`. The staircase needs fewer than `2m`. The default method is usually faster still, as it skips \
             whole blocks of windows.",
        )
        .showing(figures::costs(&belts))
        .task("Click two other vertices. Which counts change under “Compare the methods”?")
        .touch_task("Tap two other vertices. Which counts change under “Compare the methods”?"),
        LessonPage::new(
            &belts,
            "Going deeper",
            "# Definition\n\
             With `w(e)` the weight of edge `e`, the range of a path `P` is\n\
             `range(P) = max_{e ∈ P} w(e) − min_{e ∈ P} w(e)`\n\
             A window `[a, b]` is feasible when the edges weighted within it join the start to the end.\n\
             # Theorem\n\
             The lowest range is the width `b − a` of the narrowest feasible window, and fewer than `2m` tests \
             find it, for `m` distinct weights.\n\
             # Proof idea\n\
             A path makes the window from its lowest weight to its highest feasible. A feasible window holds a \
             path whose range is at most its width. So the two minima are equal. If a window fails, so does every \
             window inside it; if it works, every wider one with the same lower end is worse. Each test therefore \
             raises one end for good.\n\
             # The paper's notation\n\
             The range is called the deviation, the start and end are `u` and `v`, and a window is written [a..b].\n\
             # Correction\n\
             Quadrants turns a table of side `m` into three of half that side:\n\
             `T(m) = 3T(m/2) + 1`\n\
             That grows as `m^{log_2 3} ≈ m^1.585`. The paper's exponent, `log_4 3`, holds for the number of \
             cells, and there are `m^2` of those.",
        )
        .showing(figures::best_window(&belts)),
    ]
}

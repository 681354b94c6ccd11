//! The lesson on sequential optimisation and Pareto fronts.

use super::lesson_figures as figures;
use crate::document::TradeOffMode;
use crate::problems::experiments::fourteen_cities;
use crate::problems::teaching::lesson::{Lesson, LessonPage};
use crate::problems::teaching::staging::{asking, example};

const CREDIT: &str =
    "Mahayni, “Sequential Optimization of Paths in Directed Graphs Relative to Different Cost Functions”";

pub fn lesson() -> Lesson {
    Lesson::new("Trade-offs between two criteria", CREDIT, pages())
}

fn pages() -> Vec<LessonPage> {
    let front = example(include_str!("../../../assets/examples/baggage.pathlens.json"));
    let fare_first = asking(&front, &|settings| settings.trade_offs.mode = TradeOffMode::Sequential);
    let baggage_first = asking(&fare_first, &|settings| settings.trade_offs.criteria.reverse());
    let cities = fourteen_cities();
    vec![
        LessonPage::new(
            &front,
            "Two things to want",
            "Run on the fares, Dijkstra's algorithm gives the cheapest route from Home to Coast. It costs $330 and \
             allows 15 kg, since its meanest flight, the bottleneck, decides what you can pack. Carrying 25 kg \
             costs $540.\n\
             One route dominates another when it is as good on both counts and better on one. The routes that none \
             dominates are the Pareto front.",
        )
        .showing(figures::dominance(&front))
        .task("Slide through the routes. How many are on the front?"),
        LessonPage::new(
            &fare_first,
            "One after another",
            "One way to decide is to rank your wishes. Keep only the routes that are best by the first, then \
             choose among those by the second. This is sequential optimisation, and the order matters. Fare first \
             gives $330 with 15 kg. Baggage first gives 25 kg for $540. The second wish only ever breaks ties.",
        )
        .showing(figures::both_orders(&front).opening_on("Baggage first")),
        LessonPage::new(
            &baggage_first,
            "One search is not enough",
            "For baggage first, why not run Dijkstra's algorithm once, keeping the best pair of baggage and fare \
             at each airport? At Hub it keeps the direct flight, with 40 kg. But nothing beyond Hub allows over 25 \
             kg, so that advantage is wasted. The route it finds costs $620. Going through B carries as much for \
             $540.",
        )
        .showing(figures::kept_and_lost(&front)),
        LessonPage::new(
            &baggage_first,
            "Prune, then search again",
            "Finish one criterion before starting the next. First find the best allowance, 25 kg, and delete every \
             flight that allows less. Whatever is left is best for baggage, so now Dijkstra's algorithm can find \
             the cheapest. The thesis unrolls the graph into layers, one for each flight taken, and counts the \
             routes: 10 at the start, then 2, then 1.",
        )
        .task("Step through, and watch the layers thin out at each stage.")
        .with_steps(),
        LessonPage::new(
            &front,
            "Every sensible compromise",
            "The two orders give only the ends of the Pareto front. To find every route that none dominates, start \
             with the cheapest. A dearer route is worth having only if it allows more. So delete every flight that \
             allows no more baggage than this route does, and repeat until no route is left. Here that gives 4 \
             points.",
        )
        .task("Step through, and guess which flights go after each point.")
        .with_steps(),
        LessonPage::new(
            &front,
            "Ask the front",
            "Once you have the front, two everyday questions need no more searching. How much can I carry for \
             $500? Take the last point within the budget: 20 kg, for $470. What must I pay to carry 23 kg? Take \
             the first point that allows it: $540. The points are in order, so a binary search finds either.",
        )
        .showing(figures::budgets(&front))
        .task("Move the budget. Why do the grey routes never win?"),
        LessonPage::new(
            &cities,
            "What it costs",
            "Each stage is one search, however many routes there are. Each point on the front takes a search or \
             two, and there are no more points than distinct allowances: these 116 flights give 6 from Dammam to \
             New York. Two totals, such as fare and time, are harder, because their front can have exponentially \
             many points.",
        )
        .showing(figures::costs(&cities))
        .task("Switch between “Pareto front” and “One after another”. Which points do the two orders find?"),
        LessonPage::new(
            &front,
            "Limits come first",
            "A limit rules routes out: at most one stop, say, or at least 23 kg. It must be applied before \
             dominance. With one stop the only route costs $620 for 25 kg. It is not on the unlimited front, \
             because a route with two stops dominates it. Filtering the finished front would leave you with \
             nothing.",
        )
        .showing(figures::limits(&front).opening_on("1 stop"))
        .task("Below, open “Limits” and allow at most 1 stop."),
        LessonPage::new(
            &front,
            "Going deeper",
            "# Definition\n\
             With `f(e)` the fare of flight `e` and `b(e)` its allowance, a route `P` has\n\
             `ψ(P) = ∑_{e ∈ P} f(e) \" and \" φ(P) = min_{e ∈ P} b(e)`\n\
             It dominates `Q` when `ψ(P) ≤ ψ(Q)` and `φ(P) ≥ φ(Q)`, and they are not both equal.\n\
             # Theorem\n\
             By either criterion, the best routes are exactly the routes of a subgraph. So the next criterion can \
             start afresh on that subgraph.\n\
             # Proof idea\n\
             A route has the best allowance exactly when none of its flights allows less. For fares, let `d` be \
             Dijkstra's distances from the start. A route is cheapest exactly when each of its flights, from `u` \
             to `v`, wastes nothing:\n\
             `d(u) + f(u, v) = d(v)`\n\
             Both are tests of one flight at a time, so deleting the flights that fail loses no best route and \
             keeps no other.\n\
             # The thesis's notation\n\
             Its cost functions are `ψ` and `φ`, as above. It unrolls a graph of `n` vertices into `n` layers.\n\
             # A caution\n\
             The counts of routes through those layers are counts of walks, which may visit an airport twice. \
             Limits, and fronts of three or four criteria, go beyond the thesis.",
        )
        .showing(figures::front(&front)),
    ]
}

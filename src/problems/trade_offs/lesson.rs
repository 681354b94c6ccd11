//! The lesson on sequential optimisation and Pareto fronts.

use crate::document::TradeOffMode;
use crate::problems::experiments::fourteen_cities;
use crate::problems::teaching::lesson::{Lesson, LessonPage};
use crate::problems::teaching::staging::{asking, example};
use crate::render::Role;

const CREDIT: &str =
    "Mahayni, “Sequential Optimization of Paths in Directed Graphs Relative to Different Cost Functions”";

pub fn lesson() -> Lesson {
    Lesson::new("Trade-offs between two criteria", CREDIT, pages())
}

fn pages() -> Vec<LessonPage> {
    let front = example(include_str!("../../../assets/examples/baggage.pathlens.json"));
    let fare_first = asking(&front, &|settings| settings.trade_offs.mode = TradeOffMode::Sequential);
    let baggage_first = asking(&fare_first, &|settings| settings.trade_offs.criteria.reverse());
    vec![
        LessonPage::new(
            &front,
            "Two things to want",
            "You are flying from Home to Coast, and you want a low fare and plenty of baggage. Fares add up along the \
             way. Allowances do not: the meanest flight decides what you can pack. The cheapest route costs $330 and \
             allows 15 kg. Carrying 25 kg costs $540. No route is best at both.",
        )
        .task("Click Home and then Hub. Is there still a trade-off?"),
        LessonPage::new(
            &fare_first,
            "One after another",
            "One way to decide is to rank your wishes. Keep only the routes that are best by the first, then choose \
             among those by the second. This is sequential optimisation, and the order matters. Fare first gives $330 \
             with 15 kg. Baggage first gives 25 kg for $540. The second wish only ever breaks ties.",
        )
        .task("Below, under “Both orders”, compare the two routes."),
        LessonPage::new(
            &baggage_first,
            "One search is not enough",
            "For baggage first, why not run Dijkstra's search once, keeping the best pair of baggage and fare at each \
             airport? At Hub it keeps the direct flight, with 40 kg. But nothing beyond Hub allows over 25 kg, so that \
             advantage is wasted. The route it finds, in orange, costs $620. Going through B carries as much for $540.",
        )
        .showing("Home B Hub", Role::Alternative)
        .showing("Home Hub Coast", Role::Critical),
        LessonPage::new(
            &baggage_first,
            "Prune, then search again",
            "Finish one criterion before starting the next. First find the best allowance, 25 kg, and delete every \
             flight that allows less. Whatever is left is best for baggage, so now look for the cheapest. The thesis \
             unrolls the graph into layers, one for each flight taken, and counts the routes: 10 at the start, then 2, \
             then 1.",
        )
        .task("Step through, and watch the layers thin out at each stage.")
        .with_steps(),
        LessonPage::new(
            &front,
            "Every sensible compromise",
            "The two orders give only the extremes. A route is on the Pareto front when no other is as good on both \
             counts and better on one. To find them all, take the cheapest route, delete every flight that allows no \
             more baggage than it does, and repeat until no route is left. Here that gives 4 points.",
        )
        .task("Step through, and guess which flights go after each point.")
        .with_steps(),
        LessonPage::new(
            &front,
            "Ask the front",
            "Once you have the front, two everyday questions need no more searching. How much can I carry for $500? \
             Take the last point within the budget: 20 kg, for $470. What must I pay to carry 23 kg? Take the first \
             point that allows it: $540. The points are in order, so a binary search finds either.",
        )
        .task("Use “Look up” to see what $400 buys. What happens at $300?"),
        LessonPage::new(
            &fourteen_cities(),
            "What it costs",
            "Each stage is one search, however many routes there are. Each point on the front takes a search or two, \
             and there are no more points than distinct allowances: these 116 flights give 6 from Dammam to New York. \
             Two totals, such as fare and time, are harder, because their front can have exponentially many points.",
        )
        .task("Switch between “Pareto front” and “One after another”. Which points do the two orders find?"),
    ]
}

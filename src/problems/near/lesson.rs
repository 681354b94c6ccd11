//! The lesson on near-shortest paths with imprecise weights.

use crate::graph::Decimal;
use crate::problems::teaching::lesson::{Lesson, LessonPage};
use crate::problems::teaching::staging::{asking, example};
use crate::render::Role;

const CREDIT: &str = "Nayeem and Pal, “Near-Shortest Simple Paths on a Network with Imprecise Edge Weights”";

pub fn lesson() -> Lesson {
    Lesson::new("Near-shortest paths", CREDIT, pages())
}

fn pages() -> Vec<LessonPage> {
    let roads = example(include_str!("../../../assets/examples/commute.pathlens.json"));
    let generous = asking(&roads, &|settings| settings.near.within = Some(Decimal::new(4, 1)));
    vec![
        LessonPage::new(
            &roads,
            "Nearly the best will do",
            "The quickest way from Home to Office takes 30 minutes. But you may want to pass the market, or to have a \
             route in reserve. So ask for every path within a margin ε of the best. With ε at 10%, the bound is 33 \
             minutes, and 5 paths keep to it. None may visit a place twice.",
        )
        .task("Move the ε slider. How many paths are within 20%?"),
        LessonPage::new(
            &roads,
            "Nobody knows the exact time",
            "Each road has three times: on a good day, usually, and on a bad day. Add each along the path, and rank \
             paths by the usual total, their centre. Two paths tie on 30. The bridge takes 27 to 36, and the tunnel 21 \
             to 51. A pessimist puts the narrower first, and an optimist the wider.",
        )
        .task("Switch from pessimist to optimist, and watch the first two paths."),
        LessonPage::new(
            &roads,
            "How sure is “shorter”?",
            "The bridge usually takes 30 and the road past Market and Station 32, but their times overlap. To weigh \
             the claim that the bridge is shorter, divide the gap between the centres, 2, by the spreads that face \
             each other, 6 and 7. That gives 0.15, a weak claim. At 1 or more there is no overlap.",
        )
        .task("Use “Compare two” on the first path and the third."),
        LessonPage::new(
            &roads,
            "Deleting the best path fails",
            "The obvious way to find runners-up is to delete the best path's roads and search again. That finds the 3 \
             paths drawn here, and then Home has no roads left. It misses 2 paths of 33 minutes, because good paths \
             often share roads. Listing every path and sorting would work, but there can be far too many.",
        )
        .showing("Home Market Station Office", Role::Alternative)
        .showing("Home Ring Tunnel Office", Role::Alternative)
        .showing("Home Park Bridge Office", Role::Path),
        LessonPage::new(
            &roads,
            "Search with a bound",
            "First work out the quickest time from every place to Office. Then explore from Home, depth first. Before \
             taking a road, add the time so far, the road's own time and the quickest time onward. If that is over \
             the bound of 33, no path this way can qualify, so skip the road. When the roads run out, step back.",
        )
        .task("Step through, and work out each sum before it is shown.")
        .with_steps(),
        LessonPage::new(
            &roads,
            "Two corrections to the paper",
            "The paper's idea is sound, but its printed pseudocode has slips. Its test is the wrong way round, and \
             keeps the roads that exceed the bound. Home – Park scores 30 against a bound of 33, and would be turned \
             away. It also steps back after a failed test, not when the roads run out. So it would list none of these \
             5 paths.",
        ),
        LessonPage::new(
            &generous,
            "And a third",
            "The printed search also never checks whether it has been somewhere before. With ε at 40% the bound is 42 \
             minutes. Going Home, Park, Market, back to Park, then Bridge and Office takes 40, so it fits the bound, \
             yet it is not a path. The search shown in this lesson skips any place already on its route.",
        )
        .showing("Home Park Bridge Office", Role::Path)
        .showing("Park Market", Role::Critical),
        LessonPage::new(
            &generous,
            "What it costs",
            "The list itself can be huge: a 5 × 5 grid has 8,512 paths between opposite corners. The depth-first \
             search can also lose exponential time in dead ends, where the quick way onward is blocked by its own \
             route. So the answers here come from Yen's method, which lists paths in order, with at most one search \
             for each vertex of the path before.",
        )
        .task("Push the ε slider up, then press “Find the next 12” a few times. Does the list end?"),
    ]
}

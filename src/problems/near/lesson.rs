//! The lesson on near-shortest paths with imprecise weights.

use super::lesson_figures as figures;
use crate::graph::Decimal;
use crate::problems::teaching::lesson::{Lesson, LessonPage};
use crate::problems::teaching::staging::{asking, example};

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
            "Each road has a low, a usual and a high time. Run on the usual times, Dijkstra's algorithm finds one \
             way from Home to Office, which takes 30 minutes. But you may want to pass the market, or to have a \
             path in reserve. So ask for every path within a margin ε of the best. With ε at 10%, the bound is 33 \
             minutes, and 5 paths keep to it.",
        )
        .showing(figures::ranking(&roads))
        .task("Slide through the paths. Then, below, raise ε: how many are within 20%?"),
        LessonPage::new(
            &roads,
            "Nobody knows the exact time",
            "An interval gives only the ends of a time. A triangle adds a peak, the most plausible value, and is \
             called a fuzzy number because a time belongs to it by degrees. Add either part by part along a path, \
             and rank paths by their centres.\n\
             Two paths tie on 30. The bridge takes 27 to 36, and the tunnel 21 to 51. A pessimist puts the \
             narrower first, and an optimist the wider.",
        )
        .showing(figures::kinds_of_weight(&roads))
        .task("Below, switch from pessimist to optimist, and watch the first two paths."),
        LessonPage::new(
            &roads,
            "How sure is “quicker”?",
            "The bridge usually takes 30 and the way past Market and Station 32, but their times overlap. To weigh \
             the claim that the bridge is quicker, divide the gap between the centres, 2, by the spreads that face \
             each other, 6 and 7. That gives 0.15, the acceptability index. Below 1 the bridge dominates only \
             partially; from 1 on, totally.",
        )
        .showing(figures::acceptability(&roads))
        .task("Slide the triangles apart. What is the index when they just touch?"),
        LessonPage::new(
            &roads,
            "Deleting the best path fails",
            "The obvious way to find runners-up is to delete the best path's roads and run Dijkstra's algorithm \
             again. That finds 3 paths, and then Home has no roads left. It misses 2 paths of 33 minutes, because \
             good paths often share roads. Listing every path and sorting would work, but there can be far too \
             many.",
        )
        .showing(figures::deleting(&roads).opening_on("Missed")),
        LessonPage::new(
            &roads,
            "Search with a bound",
            "First run Dijkstra's algorithm from Office, for the quickest time onward from every place. Then \
             explore from Home, depth first. Before taking a road, add the time so far, the road's own time and \
             the quickest time onward. If that is over the bound of 33, no path this way can qualify, so skip the \
             road. When the roads run out, step back.",
        )
        .task("Step through, and work out each sum before it is shown.")
        .with_steps(),
        LessonPage::new(
            &roads,
            "Two corrections to the paper",
            "The paper's idea is sound, but its printed pseudocode has slips. Its test is the wrong way round, and \
             keeps the roads that exceed the bound. Home – Park scores 30 against a bound of 33, and would be \
             turned away. It also steps back after a failed test, not when the roads run out. So it would list \
             none of these 5 paths.",
        )
        .showing(figures::printed_test(&roads)),
        LessonPage::new(
            &generous,
            "And a third",
            "The printed search also never checks whether it has been somewhere before. With ε at 40% the bound is \
             42 minutes. Going Home, Park, Market, back to Park, then Bridge and Office takes 40, so it fits the \
             bound, yet it is not a path. The search shown in this lesson skips any place already on its route.",
        )
        .showing(figures::revisit(&generous)),
        LessonPage::new(
            &generous,
            "What it costs",
            "The list itself can be huge: a 5 × 5 grid has 8,512 paths between opposite corners. The depth-first \
             search can also lose exponential time in dead ends, where the quick way onward is blocked by its own \
             route. So the answers here come from Yen's method, which lists paths in order, with at most one \
             search for each vertex of the path before.",
        )
        .showing(figures::grids())
        .task("Push the ε slider up, then press “Find the next 12” a few times. Does the list end?"),
        LessonPage::new(
            &roads,
            "Going deeper",
            "# Definition\n\
             A triangle has a centre `m`, a left spread `α` and a right spread `β`; an interval's spreads are both \
             half its width. The acceptability of “`A` is shorter than `B`” is\n\
             `𝔸(A ≺ B) = {m_B − m_A}/{β_A + α_B}`\n\
             Its sign is that of the gap, so it orders paths by their centres. Centres add, so Dijkstra's \
             algorithm applies.\n\
             # Theorem\n\
             Let `d(v)` be the shortest distance from `v` to the end, and `s` the start. A search that has come \
             `x` so far lists every near-shortest path, and no other, if it takes an edge of weight `w` to an \
             unvisited `v` just when\n\
             `x + w + d(v) ≤ (1 + ε) d(s)`\n\
             # Proof idea\n\
             No way onward is shorter than `d(v)`, so a skipped edge leads to nothing within the bound. At the end \
             `d` is 0, and the test is the bound itself.\n\
             # The paper's notation\n\
             It writes a triangle as `⟨m, α, β⟩`, so our (27, 30, 36) is its `⟨30, 3, 6⟩`, and an interval as its \
             centre and half its width.\n\
             # Corrections\n\
             Its pseudocode reverses the test, omits “unvisited”, and steps back too soon. Its prose swaps the \
             ends of the narrower interval.",
        )
        .showing(figures::one_score(&roads)),
    ]
}

//! The lesson on the median path of a tree.

use super::lesson_figures as figures;
use crate::problems::teaching::lesson::{Lesson, LessonPage};
use crate::problems::teaching::staging::{asking, example};

const CREDIT: &str = "Aboutahoun and El-Safty, “An algorithm for solving the bi-objective median path-shaped \
                          facility on a tree network”";

pub fn lesson() -> Lesson {
    Lesson::new("The median path of a tree", CREDIT, pages())
}

fn pages() -> Vec<LessonPage> {
    let valley = example(include_str!("../../../assets/examples/valley.pathlens.json"));
    let two_demands = asking(&valley, &|settings| settings.median.second_demand = Some("visitors".to_owned()));
    let lines = figures::Lines::new(&valley);
    vec![
        LessonPage::new(
            &valley,
            "Where should the bus run?",
            "These roads form a tree, so Dijkstra's algorithm has no choice of path. It only measures how far each \
             village is from a bus line. The hard part is choosing the line's ends, with money for at most 10 km.\n\
             A line's cost is the total walk: each village's residents times its distance from the line. The \
             cheapest line is the median path. Here it joins Crag to Ford and costs 86.",
        )
        .showing(lines.limits())
        .task("Slide the limit down to 0, then slowly up. When does the line jump?"),
        LessonPage::new(
            &valley,
            "Longer is not always better",
            "The obvious plan is to use every kilometre you can afford. The best line of exactly 10 km joins Crag \
             to Tarn and costs 90. A line of only 8 km costs 86, because it reaches Ford, which also shortens the \
             walk from every village beyond. What counts is how many people each road helps.",
        )
        .showing(lines.long_and_short()),
        LessonPage::new(
            &valley,
            "Count the savings",
            "Start with a single stop at Ford, which costs 237. Extending the line along a road spares everyone \
             beyond it that road's length. Going on to Mill spares 32 residents 2 km each, saving 64. Fell then \
             saves 51 more, and Crag 36, leaving 86. Savings on different branches simply add, so a line is two \
             arms that can be priced separately.",
        )
        .showing(lines.savings())
        .task("Extend the line a road at a time. Whose walks get shorter?"),
        LessonPage::new(
            &valley,
            "Split at the middle",
            "The cheapest single stop is Mill, but the middle vertex, or centroid, is Ford: none of its branches \
             holds over half the villages. Share the branches between two sides. Sort each side's arms by length, \
             and pair each arm with the best one opposite that fits the limit. Any other line stays on one side, so \
             treat each side the same way. Ford belongs to both, so the 10 villages become parts of 6 and 5.",
        )
        .task("Step through, and watch the parts shrink.")
        .with_steps(),
        LessonPage::new(
            &valley,
            "A gap in the paper",
            "A planner may want the runners-up too. The paper finds the next best by updating its table for one \
             middle vertex, which covers only the lines through that vertex. Through Ford, the runner-up costs \
             101. But the true second best, Crag to Tarn, costs 90 and never touches Ford. The ranking has to \
             merge the candidates from every part.",
        )
        .showing(lines.runners_up()),
        LessonPage::new(
            &two_demands,
            "Residents or visitors?",
            "Visitors stay in other villages, so they want another line. One line dominates another when it is as \
             cheap for both groups and cheaper for one. There are 4 sensible lines that none dominates: the Pareto \
             front. You might blend the two costs into one weighted sum and solve that. But no blend ever picks \
             Tarn to Kiln, although it is a fair compromise.",
        )
        .showing(figures::blends(&valley))
        .task("Slide the blend from end to end. Which point does it jump over?"),
        LessonPage::new(
            &valley,
            "What it costs",
            "A tree with `n` vertices has `{n(n + 1)}/2` paths, counting single stops. That is 55 here, but about \
             5 billion for 100,000 vertices. Splitting at middle vertices leaves parts of about two thirds the size at worst, so \
             there are on the order of `log n` levels, and each level sweeps over every vertex once. The whole \
             search takes about `n log n` steps.",
        )
        .showing(figures::costs())
        .task("Double-click Ford – Kiln and change it to 2. Can the line now reach further?")
        .touch_task("Long-press Ford – Kiln and change it to 2. Can the line now reach further?"),
        LessonPage::new(
            &valley,
            "Going deeper",
            "# Definition\n\
             With `w(v)` the demand at `v` and `d(v, P)` its distance from the path `P`, the cost is\n\
             `𝔻(P) = ∑_v w(v) d(v, P)`\n\
             A median path has the lowest cost among the paths no longer than a limit.\n\
             # Theorem\n\
             Let `P` be two arms `A` and `B` that leave a vertex `m` by different edges. An arm's saving is the \
             sum, over its edges, of the edge's length times the demand beyond it. Then\n\
             `𝔻(P) = 𝔻(m) − sav(A) − sav(B)`\n\
             # Proof idea\n\
             In a tree, the walk from a vertex to `P` is the first part of its one walk to `m`. It is spared just \
             the edges of that walk which lie on `P`. Count the total spared edge by edge, and each edge saves its \
             length for all the demand beyond it. The arms share no edge, so their savings add.\n\
             # The paper's notation\n\
             It too writes `𝔻` and `sav`. It calls demands weights, and the repeated splitting a middle \
             decomposition.\n\
             # Correction\n\
             Its update for the `k` best paths sees only those through one middle vertex. The ranking must merge \
             every level of the splitting.",
        )
        .showing(lines.two_arms()),
    ]
}

//! The lesson on the median path of a tree.

use crate::problems::teaching::lesson::{Lesson, LessonPage};
use crate::problems::teaching::staging::{asking, example};
use crate::render::Role;

const CREDIT: &str = "Aboutahoun and El-Safty, “An algorithm for solving the bi-objective median path-shaped \
                          facility on a tree network”";

pub fn lesson() -> Lesson {
    Lesson::new("The median path of a tree", CREDIT, pages())
}

fn pages() -> Vec<LessonPage> {
    let valley = example(include_str!("../../../assets/examples/valley.pathlens.json"));
    let two_demands = asking(&valley, &|settings| settings.median.second_demand = Some("visitors".to_owned()));
    vec![
        LessonPage::new(
            &valley,
            "Where should the bus run?",
            "The roads of this valley form a tree, and there is money for one bus line of at most 10 km. Everyone \
             walks to the nearest village on the line. A line's cost is the total walk: each village's residents times \
             its distance from the line. The cheapest line is the median path. Here it joins Crag to Ford and \
             costs 86.",
        )
        .task("Move the length limit down to 0, then slowly up. When does the line jump?"),
        LessonPage::new(
            &valley,
            "Longer is not always better",
            "The obvious plan is to use every kilometre you can afford. The best line of exactly 10 km, drawn here, \
             joins Crag to Tarn and costs 90. A line of only 8 km costs 86, because it reaches Ford, which also \
             shortens the walk from every village beyond. What counts is how many people each road helps.",
        )
        .showing("Crag Fell Mill Tarn", Role::Critical),
        LessonPage::new(
            &valley,
            "Count the savings",
            "Start with a single stop at Ford, which costs 237. Extending the line along a road spares everyone beyond \
             it that road's length. Going on to Mill spares 32 residents 2 km each, saving 64. Fell then saves 51 \
             more, and Crag 36, leaving 86. Savings on different branches simply add, so a line is two arms that can \
             be priced separately.",
        )
        .showing("Ford Mill Fell Crag", Role::Path)
        .showing("Ford Mill", Role::Critical),
        LessonPage::new(
            &valley,
            "Split at the middle",
            "Ford is the centroid: removing it leaves no piece with over half the villages. Work out the length and \
             saving of every arm from Ford. Then sweep through the arms by length, pairing each with the best arm on \
             another side that still fits the limit. Any line that this misses lies within one piece, so treat each \
             piece the same way.",
        )
        .task("Step through, and watch the pieces shrink.")
        .with_steps(),
        LessonPage::new(
            &valley,
            "A gap in the paper",
            "A planner may want the runners-up too. The paper finds the next best by updating its table for one middle \
             vertex, which covers only the lines through that vertex. Through Ford, the runner-up costs 101. But the \
             true second best, Crag to Tarn, costs 90 and never touches Ford. The ranking has to merge the candidates \
             from every piece.",
        )
        .task("Choose the second line in the list, and see that it misses Ford."),
        LessonPage::new(
            &two_demands,
            "Residents or visitors?",
            "Visitors stay in other villages, so they want another line. With two demands there are 4 sensible lines, \
             none of which another beats for both groups. You might blend the two costs into one weighted sum and \
             solve that. But no blend ever picks Tarn to Kiln, although it is a fair compromise. The full Pareto front \
             includes it.",
        )
        .task("Move the length limit, and watch the front change. Then remove the second demand."),
        LessonPage::new(
            &valley,
            "What it costs",
            "A tree with n vertices has n(n + 1)/2 paths, counting single stops. That is 55 here, but about 5 billion \
             for 100,000 vertices. Splitting at the centroid at least halves each piece, so there are only about log n \
             levels, and each level sweeps over every vertex once. The whole search takes about n log n steps.",
        )
        .task("Double-click Ford – Kiln and change it to 2. Can the line now reach further?"),
    ]
}

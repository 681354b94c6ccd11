//! The lesson on tolerances.

use super::lesson_figures as figures;
use crate::document::{Document, Panel};
use crate::problems::teaching::lesson::{Lesson, LessonPage};
use crate::problems::teaching::staging::{asking, example, sketch};

const CREDIT: &str =
    "Kaymakov and Malyshev, “Efficient Online Sensitivity Analysis for the Injective Bottleneck Path Problem”";

fn counter_example() -> Document {
    let vertices = [("s", 40, 450), ("a", 380, 450), ("b", 620, 130), ("t", 860, 450)];
    let edges = [("s", "a", 1), ("a", "t", 3), ("a", "b", 4), ("b", "t", 2)];
    sketch("A bottleneck elsewhere", Panel::Tolerances, "capacity", &vertices, &edges)
}

fn shared_bottleneck() -> Document {
    let vertices = [("s", 40, 450), ("a", 250, 150), ("b", 460, 450), ("t", 860, 450)];
    let edges = [("s", "b", 5), ("b", "t", 3), ("s", "a", 8), ("a", "b", 9)];
    sketch("A shared bottleneck", Panel::Tolerances, "capacity", &vertices, &edges)
}

pub fn lesson() -> Lesson {
    Lesson::new("Tolerances of a widest path", CREDIT, pages())
}

fn pages() -> Vec<LessonPage> {
    let pipes = example(include_str!("../../../assets/examples/pipeline.pathlens.json"));
    let tree = asking(&pipes, &|settings| settings.tolerances.show_tree = true);
    let elsewhere = counter_example();
    let shared = shared_bottleneck();
    vec![
        LessonPage::new(
            &pipes,
            "How sure is the best path?",
            "Water flows from Plant to Town along one path, limited by its narrowest pipe, the bottleneck. \
             Dijkstra's algorithm finds the widest path if it takes minima for sums and settles the widest first. \
             It carries 50.\n\
             But pipes fur up. A pipe's interval is how far its capacity may move, all else fixed, before another \
             path is better. Each gauge draws one as a band, with a dot at the capacity. C – F may fall to 35.",
        )
        .showing(figures::first_gauge(&pipes))
        .task("Slide C – F below 35. Which path takes over?"),
        LessonPage::new(
            &pipes,
            "The obvious guess is wrong",
            "It is tempting to say that a pipe on the path may fall to 50, the bottleneck, and no further. But \
             below that the path only gets narrower; it stays the best until another beats it. The best way round \
             A – C, dashed here, carries 40. So A – C may fall from 75 all the way to 40. That drop is its lower \
             tolerance.",
        )
        .showing(figures::gauge(&pipes, "A C", "Plant B C F Town", 80))
        .task("Slide A – C down. When does the path narrow, and when does it lose?"),
        LessonPage::new(
            &pipes,
            "Pipes off the path",
            "A pipe off the path may shrink freely. Can growing matter? Keep only the pipes wider than 50, and the \
             network falls into two parts, one with Plant and one with Town. A pipe that joins them, such as D – \
             F, opens a wider path as soon as it passes 50. Any other, such as B – C, may grow for ever.",
        )
        .showing(figures::across_the_cut(&pipes))
        .task("Slide D – F past 50. Then double-click B – C and make it 99.")
        .touch_task("Slide D – F past 50. Then long-press B – C and make it 99."),
        LessonPage::new(
            &tree,
            "One tree knows every path",
            "Solving again for every pipe would be slow. Instead run Kruskal's algorithm: take the pipes from \
             widest to narrowest, skipping any that closes a cycle. The 7 you keep form the maximum spanning tree, \
             which holds a widest path between every pair of vertices. Cut a tree pipe, and the widest other pipe \
             across the gap is its replacement. For C – F, that is D – F.",
        )
        .showing(figures::replacements(&pipes))
        .task("Cut each pipe in turn, and name its replacement first."),
        LessonPage::new(
            &pipes,
            "From replacements to tolerances",
            "Now each pipe needs only a look-up. A pipe on the path may fall to the capacity of its replacement, \
             or to the bottleneck's if that is lower. A pipe outside the tree closes a cycle with it. If the \
             narrowest tree pipe on that cycle is the bottleneck, the pipe may rise only as far as the \
             bottleneck's capacity.",
        )
        .task("Step through, and name each replacement before it appears.")
        .with_steps(),
        LessonPage::new(
            &elsewhere,
            "A correction to the paper",
            "As printed, the paper's Algorithm 3 lets a path edge fall only as far as its replacement. Here a – t \
             has 3 and its replacement, b – t, has 2, so it would allow a fall of 1. But s – a holds every path to \
             1, so a – t may fall by 2. The mend is small: use the lower of the replacement and the bottleneck.",
        )
        .showing(figures::gauge(&elsewhere, "a t", "s a b t", 4))
        .task("Slide a – t down to 1. The path is still as good as any."),
        LessonPage::new(
            &pipes,
            "What it costs",
            "Building the tree and its replacements takes about as long as sorting the pipes: `m log m` steps for \
             `m` pipes. That work does not depend on the start or the end, so it is done once. After it, each \
             tolerance takes constant time, for any pair. Searching again for every pipe would repeat a whole \
             search `m` times.",
        )
        .showing(figures::costs())
        .task("Click B and then E. Which pipe has the least room now?")
        .touch_task("Tap B and then E. Which pipe has the least room now?"),
        LessonPage::new(
            &shared,
            "Can a wider pipe hurt?",
            "A pipe on the path can usually grow for ever. The exception is a bottleneck that a rival shares. Here \
             both paths carry 3, held back by b – t. As it grows, both gain, until the path meets its next \
             narrowest pipe, s – b. The way through a could carry 8. So b – t has an upper limit: it may rise only \
             to 5.",
        )
        .showing(figures::gauge(&shared, "b t", "s a b t", 9))
        .task("Slide b – t up. Which bar stops growing first?"),
        LessonPage::new(
            &pipes,
            "Going deeper",
            "# Definition\n\
             Fix a widest path `P`, whose bottleneck has capacity `b`. The lower and upper tolerances of an edge \
             `e` are the most that its capacity `c(e)` may fall and rise with `P` still widest. Its interval is\n\
             `[c(e) − l(e), c(e) + u(e)]`\n\
             # Theorem\n\
             Let capacities be distinct, and `P` lie in the maximum spanning tree. An edge of `P` with replacement \
             `L(e)` has\n\
             `l(e) = c(e) − min(b, c(L(e)))`\n\
             An edge outside the tree has `u(e) = b − c(e)` if the narrowest tree edge on its cycle is the \
             bottleneck, and otherwise no limit.\n\
             # Proof idea\n\
             An edge of `P` may fall to the width of the best path that avoids it. Any such path crosses the gap \
             that `e` leaves in the tree, so it is no wider than `L(e)`; nor is any path wider than `b`. The \
             detour through `L(e)` reaches the lower of the two. An edge off `P` can help only by bridging the gap \
             that the bottleneck leaves.\n\
             # The paper's notation\n\
             A widest path is a max-min path, and injective means that no capacities tie. The narrowest tree edge \
             on the cycle of `e` is `U(e)`.\n\
             # Correction\n\
             Algorithm 3 leaves out the minimum with `b`. For edges off the path, trust its pseudocode over the \
             prose beside it.",
        )
        .showing(figures::gauge(&pipes, "F Town", "Plant A C E Town", 80)),
    ]
}

//! The lesson on tolerances.

use crate::document::{Document, Panel};
use crate::problems::teaching::lesson::{Lesson, LessonPage};
use crate::problems::teaching::staging::{asking, example, sketch};
use crate::render::Role;

const CREDIT: &str =
    "Kaymakov and Malyshev, “Efficient Online Sensitivity Analysis for the Injective Bottleneck Path Problem”";

fn counter_example() -> Document {
    let vertices = [("s", 40, 450), ("a", 380, 450), ("b", 620, 130), ("t", 860, 450)];
    let edges = [("s", "a", 1), ("a", "t", 3), ("a", "b", 4), ("b", "t", 2)];
    sketch("A bottleneck elsewhere", Panel::Tolerances, "capacity", &vertices, &edges)
}

pub fn lesson() -> Lesson {
    Lesson::new("Tolerances of a widest path", CREDIT, pages())
}

fn pages() -> Vec<LessonPage> {
    let pipes = example(include_str!("../../../assets/examples/pipeline.pathlens.json"));
    let tree = asking(&pipes, &|settings| settings.tolerances.show_tree = true);
    vec![
        LessonPage::new(
            &pipes,
            "How sure is the best path?",
            "Water flows from Plant to Town along one path, and its narrowest pipe, the bottleneck, limits the flow. \
             The widest path carries 50. But pipes fur up, and get replaced. A pipe's tolerances say how far its \
             capacity may fall or rise, with all else fixed, before another path is better. C – F may fall to 35.",
        )
        .task("Drag the handle of C – F below 35. Which path takes over?"),
        LessonPage::new(
            &pipes,
            "The obvious guess is wrong",
            "It is tempting to say that a pipe on the path may fall to 50, the bottleneck, and no further. But below \
             that the path only gets narrower; it stays the best until another beats it. The best way round A – C, \
             dashed here, carries 40. So A – C may fall from 75 all the way to 40.",
        )
        .showing("Plant B C", Role::Alternative)
        .showing("Plant A C F Town", Role::Path)
        .showing("A C", Role::Critical),
        LessonPage::new(
            &pipes,
            "Pipes off the path",
            "A pipe off the path may shrink freely. Can growing matter? Keep only the pipes wider than 50, and the \
             network falls into two parts, one with Plant and one with Town. A pipe that joins them, such as D – F, \
             opens a wider path as soon as it passes 50. Any other, such as B – C, may grow for ever.",
        )
        .task("Double-click B – C and make it 99. Then make D – F 51."),
        LessonPage::new(
            &tree,
            "One tree knows every path",
            "Solving again for every pipe would be slow. Instead take the pipes from widest to narrowest, skipping any \
             that closes a loop. The 7 you keep form the maximum spanning tree, which holds a widest path between \
             every pair of vertices. Cut a tree pipe, and the widest other pipe across the gap is its replacement. For \
             C – F, that is D – F.",
        )
        .task("With “Show the spanning tree and replacements” on, click two other vertices. Does the tree change?"),
        LessonPage::new(
            &pipes,
            "From replacements to tolerances",
            "Now each pipe needs only a look-up. A pipe on the path may fall to the capacity of its replacement, or to \
             the bottleneck's if that is lower. A pipe outside the tree closes a loop with it. If the narrowest tree \
             pipe on that loop is the bottleneck, the pipe may rise only as far as the bottleneck's capacity.",
        )
        .task("Step through, and name each replacement before it appears.")
        .with_steps(),
        LessonPage::new(
            &counter_example(),
            "A correction to the paper",
            "As printed, the paper's Algorithm 3 lets a path edge fall only as far as its replacement. Here a – t has \
             3 and its replacement, b – t, has 2, so it would allow a fall of 1. But s – a holds every path to 1, so \
             a – t may fall by 2. The mend is small: use the lower of the replacement and the bottleneck.",
        )
        .task("Drag the handle of a – t down to 1. The path is still as good as any."),
        LessonPage::new(
            &pipes,
            "What it costs",
            "Building the tree and its replacements takes about as long as sorting the pipes: m log m steps for m \
             pipes. That work does not depend on the start or the end, so it is done once. After it, each tolerance \
             takes constant time, for any pair. Searching again for every pipe would repeat a whole search m times.",
        )
        .task("Click B and then E. Which pipe has the least room now?"),
    ]
}

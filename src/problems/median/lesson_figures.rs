//! The pictures in the lesson on the median path.

use super::exercise::puzzle;
use crate::document::Document;
use crate::graph::Path;
use crate::problems::teaching::diagrams::{Shape, Strip, bars, scatter, strips};
use crate::problems::teaching::exercise::Attempt;
use crate::problems::teaching::lesson::{Figure, Slide};
use crate::problems::teaching::staging::{found, through, whole};
use crate::query::median::{self, Question, Ranked};
use crate::render::{Role, Scene};

/// Every line of the valley, the cheapest first.
pub struct Lines<'a> {
    valley: &'a Document,
    all: Vec<Ranked>,
}

impl<'a> Lines<'a> {
    pub fn new(valley: &'a Document) -> Self {
        let question = Question { top: valley.graph.vertex_count().pow(2), ..Question::new("length", "residents") };
        Self { valley, all: found(median::answer(&valley.graph, &question, &mut |_| {})).paths }
    }

    fn named(&self, stops: &str) -> &Ranked {
        let wanted = through(self.valley, stops).vertices;
        let is_it = |line: &&Ranked| line.path.vertices == wanted || line.path.vertices.iter().rev().eq(&wanted);
        self.all.iter().find(is_it).expect("every line is listed")
    }

    fn within(&self, limit: i64) -> impl Iterator<Item = &Ranked> {
        self.all.iter().filter(move |line| whole(line.length) <= limit)
    }

    fn row(&self, line: &Ranked, role: Role) -> Strip {
        let remark = format!("{} km, costs {}", line.length, line.cost);
        Strip::new(name(self.valley, &line.path), role, Shape::Bar(whole(line.cost)), remark)
    }

    /// A line on the canvas with each village's walk, and the sum of those as its caption.
    fn slide(&self, label: impl ToString, line: &Ranked, rows: &[Strip]) -> Slide {
        let working = puzzle(self.valley).ok().and_then(|puzzle| puzzle.work_out(&Attempt::Path(line.path.clone())));
        let mut working = working.expect("a line can be priced");
        working.scene.legend = vec![(Role::Path, "The line; beside each village, residents × km to it".to_owned())];
        let dearest = whole(self.named("Ford").cost);
        Slide::new(label, strips([0, dearest], rows, None), working.lines.pop().unwrap_or_default())
            .drawing(working.scene)
    }

    pub fn limits(&self) -> Figure {
        let slide = |limit| {
            let best = self.within(limit).next()?;
            Some(self.slide(format!("{limit} km"), best, &[self.row(best, Role::Path)]))
        };
        Figure::new("At most", (0..=16).filter_map(slide)).opening_on("10 km")
    }

    /// Some lines side by side, each in turn on the canvas.
    fn comparing(&self, title: &str, lines: &[(&str, &Ranked)]) -> Figure {
        let slide = |&(label, shown): &(&str, &Ranked)| {
            let row =
                |&(_, line): &(&str, &Ranked)| self.row(line, if line == shown { Role::Path } else { Role::Candidate });
            self.slide(label, shown, &lines.iter().map(row).collect::<Vec<_>>())
        };
        Figure::new(title, lines.iter().map(slide))
    }

    pub fn long_and_short(&self) -> Figure {
        let lines =
            [("All 10 km", self.named("Crag Fell Mill Tarn")), ("Only 8 km", self.named("Crag Fell Mill Ford"))];
        self.comparing("The cost of two lines", &lines)
    }

    pub fn runners_up(&self) -> Figure {
        let ford = through(self.valley, "Ford").vertices[0];
        let through_ford = self.within(10).filter(|line| line.path.vertices.contains(&ford)).nth(1);
        let lines = [("Next through Ford", through_ford), ("True second", self.within(10).nth(1))];
        self.comparing(
            "The cost of two runners-up",
            &lines.map(|(label, line)| (label, line.expect("there are many lines"))),
        )
    }

    pub fn savings(&self) -> Figure {
        let stop = self.named("Ford");
        let stops = ["Ford", "Mill", "Fell", "Crag"];
        let slide = |last: usize| {
            let line = self.named(&stops[..=last].join(" "));
            let saved = Strip::bar("Saved so far", Role::Lightest, whole(stop.cost) - whole(line.cost));
            self.slide(stops[last], line, &[self.row(line, Role::Path), saved])
        };
        Figure::new("Extend the line to", (0..stops.len()).map(slide))
    }

    pub fn two_arms(&self) -> Figure {
        let [stop, west, east, both] =
            ["Ford", "Ford Mill Fell", "Ford Kiln", "Fell Mill Ford Kiln"].map(|stops| self.named(stops));
        let [first, second] = [west, east].map(|arm| whole(stop.cost) - whole(arm.cost));
        let diagram = bars(&[
            ("Saved by the arm to Fell", Role::Path, first),
            ("Saved by the arm to Kiln", Role::Lightest, second),
        ]);
        let scene = Scene::default().with_path(&east.path, Role::Lightest, "One arm");
        let slide =
            Slide::new("", diagram, format!("Fell to Kiln costs {} − {first} − {second} = {}.", stop.cost, both.cost));
        Figure::new("Two arms", [slide.drawing(scene.with_path(&west.path, Role::Path, "The other"))])
    }
}

fn name(valley: &Document, path: &Path) -> String {
    let [first, last] = [0, path.edges.len()].map(|place| valley.graph.name(path.vertices[place]));
    if first == last { format!("{first} alone") } else { format!("{} to {}", first.min(last), first.max(last)) }
}

pub fn blends(valley: &Document) -> Figure {
    let question = Question { max_length: valley.settings.median.max_length, ..Question::new("length", "residents") };
    let front = found(median::front(&valley.graph, &question, "visitors", &mut |_| {})).points;
    let slide = |share: i64| {
        let blend = |point: &&median::Point| (100 - share) * whole(point.values[0]) + share * whole(point.values[1]);
        let best = front.iter().min_by(|first, second| blend(first).cmp(&blend(second)))?;
        let role = |point: &median::Point| {
            if !point.supported {
                Role::Critical
            } else if point == best {
                Role::Path
            } else {
                Role::Plain
            }
        };
        let points: Vec<_> = front.iter().map(|point| (point.values.map(whole), role(point))).collect();
        let caption = format!("This blend picks {}. None picks the orange point.", name(valley, &best.path));
        let slide =
            Slide::new(format!("{share}%"), scatter(["residents' cost", "visitors' cost"], &points, None), caption);
        Some(slide.drawing(Scene::default().with_path(&best.path, Role::Path, "The blend's line")))
    };
    Figure::new("Visitors count for", (0..=100).step_by(10).filter_map(slide))
}

pub fn costs() -> Figure {
    let slide = |n: i64| {
        let split = n * (n as f64).log2().round() as i64;
        let rows = [
            ("Paths to try, n(n + 1)/2", Role::Candidate, n * (n + 1) / 2),
            ("Splitting, about n log n", Role::Path, split),
        ];
        Slide::new(n, bars(&rows), "The second is a rough count of steps, with constant factors left out.")
    };
    Figure::new("Vertices, n", [10, 100, 1_000, 10_000, 100_000].map(slide))
}

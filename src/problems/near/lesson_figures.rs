//! The pictures in the lesson on near-shortest paths.

use crate::document::Document;
use crate::graph::{Decimal, Path};
use crate::problems::teaching::diagrams::{Shape, Strip, bars, overlap, strips};
use crate::problems::teaching::lesson::{Diagram, Figure, Slide};
use crate::problems::teaching::staging::{ends_of, found, through, weights, whole};
use crate::query::near::{self, Question, Ranked};
use crate::render::words::{imprecise, plain, whole_route};
use crate::render::{Role, Scene};

const BRIDGE: &str = "Home Park Bridge Office";
const TUNNEL: &str = "Home Ring Tunnel Office";
const MARKET: &str = "Home Market Station Office";

fn triangle(roads: &Document, path: &Path) -> [i64; 3] {
    ["time low", "time", "time high"].map(|column| weights(roads, column, &path.edges).iter().sum())
}

fn written(parts: &[i64]) -> String {
    imprecise(&parts.iter().map(|&part| part.into()).collect::<Vec<_>>(), &plain)
}

/// The usual times of some routes, against the bound that the document's margin gives.
fn against_bound(roads: &Document, routes: &[(&Path, Role)]) -> Diagram {
    let question = Question { within: roads.settings.near.within, top: Some(1), ..question(roads) };
    let bound = found(near::answer(&roads.graph, &question, &mut |_| {})).bound.map_or(0, whole);
    let row = |&(path, role): &(&Path, Role)| {
        let total = triangle(roads, path)[1];
        Strip::new(whole_route(&roads.graph, path), role, Shape::Bar(total), format!("{total} min"))
    };
    strips([0, bound * 4 / 3], &routes.iter().map(row).collect::<Vec<_>>(), Some((bound, &format!("bound {bound}"))))
}

fn question(roads: &Document) -> Question {
    Question::new(ends_of(roads), roads.settings.near.weights.clone())
}

fn sum(roads: &Document, path: &Path) -> String {
    let times: Vec<_> = weights(roads, "time", &path.edges).iter().map(i64::to_string).collect();
    format!("{} = {}", times.join(" + "), triangle(roads, path)[1])
}

pub fn ranking(roads: &Document) -> Figure {
    let paths = found(near::answer(&roads.graph, &Question { top: Some(7), ..question(roads) }, &mut |_| {})).paths;
    let question = Question { within: roads.settings.near.within, ..question(roads) };
    let listed = found(near::answer(&roads.graph, &question, &mut |_| {})).paths.len();
    let slide = |(rank, Ranked { path, .. }): (usize, &Ranked)| {
        let (role, verdict) = match rank {
            1 => (Role::Path, "Dijkstra's algorithm stops at a path as quick as this"),
            _ if rank <= listed => (Role::Path, "It keeps to the bound, so it is listed"),
            _ => (Role::Critical, "It is over the bound, so it is left out"),
        };
        let caption = format!("Usual times: {}. {verdict}.", sum(roads, path));
        Slide::new(rank, against_bound(roads, &[(path, role)]), caption).drawing(Scene::default().with_path(
            path,
            role,
            &format!("Path {rank}"),
        ))
    };
    Figure::new("Path", (1..).zip(&paths).map(slide))
}

pub fn kinds_of_weight(roads: &Document) -> Figure {
    let [road, bridge, tunnel] = ["Ring Tunnel", BRIDGE, TUNNEL].map(|stops| through(roads, stops));
    let [low, peak, high] = triangle(roads, &road);
    let centre = (low + high) / 2;
    let interval =
        Strip::new("Ring – Tunnel", Role::Path, Shape::Gauge([Some(low), Some(high)], centre), written(&[low, high]));
    let fuzzy = |name, role, path| {
        let parts = triangle(roads, path);
        Strip::new(name, role, Shape::Triangle(parts), written(&parts))
    };
    let one_road = Scene::default().with_path(&road, Role::Path, "This road");
    let both = Scene::default().with_path(&tunnel, Role::Critical, "By the tunnel");
    let legs: Vec<_> = bridge
        .vertices
        .iter()
        .zip(&bridge.edges)
        .map(|(&from, &edge)| written(&triangle(roads, &Path::along(roads.graph.edges(), from, vec![edge]))))
        .collect();
    let slides = [
        Slide::new(
            "Interval",
            strips([5, 30], &[interval], None),
            format!(
                "Anything from {low} to {high}. Its centre is the midpoint, {centre}, and its width is {}.",
                high - low
            ),
        )
        .drawing(one_road.clone()),
        Slide::new(
            "Triangle",
            strips([5, 30], &[fuzzy("Ring – Tunnel", Role::Path, &road)], None),
            format!("The height says how plausible each time is. Its centre is the peak, {peak}."),
        )
        .drawing(one_road),
        Slide::new(
            "Two totals",
            strips(
                [20, 52],
                &[fuzzy("By the bridge", Role::Path, &bridge), fuzzy("By the tunnel", Role::Critical, &tunnel)],
                None,
            ),
            format!("By the bridge: {}.", legs.join(" + ")),
        )
        .drawing(both.with_path(&bridge, Role::Path, "By the bridge")),
    ];
    Figure::new("Imprecise times", slides)
}

pub fn acceptability(roads: &Document) -> Figure {
    let [bridge, market] = [BRIDGE, MARKET].map(|stops| through(roads, stops));
    let [first, second] = [&bridge, &market].map(|path| triangle(roads, path));
    let scene = Scene::default().with_path(&market, Role::Critical, "By the market");
    let scene = scene.with_path(&bridge, Role::Path, "By the bridge");
    let slide = |centre: i64| {
        let moved = second.map(|part| part + centre - second[1]);
        let gap = centre - first[1];
        let right = first[2] - first[1];
        let left = moved[1] - moved[0];
        let verdict = match gap {
            0 => "Neither dominates.",
            _ if gap < right + left => "The bridge dominates partially: the triangles overlap.",
            _ => "The bridge dominates totally: there is no overlap.",
        };
        // Rounded down, as the panel does.
        let index = Decimal::new((100 * gap / (right + left)).into(), 2);
        let equals = if 100 * gap % (right + left) == 0 { "=" } else { "≈" };
        let caption = format!("{gap} ÷ ({right} + {left}) {equals} {index}. {verdict}");
        let diagram = overlap([20, 55], [("Bridge", first), ("Market", moved)]);
        Slide::new(format!("{centre} min"), diagram, caption).drawing(scene.clone())
    };
    Figure::new("If the market took", (first[1]..=first[1] + 15).map(slide)).opening_on(format!("{} min", second[1]))
}

pub fn deleting(roads: &Document) -> Figure {
    let paths = [BRIDGE, TUNNEL, MARKET].map(|stops| through(roads, stops));
    let missed = ["Home Park Market Station Office", "Home Market Bridge Office"].map(|stops| through(roads, stops));
    let search = |done: usize| {
        let deleted = paths[..done].iter().flat_map(|path| path.edges.clone());
        let scene = Scene::default().with_edges(deleted, Role::Dimmed, "Deleted");
        let caption = format!("It finds {}, and deletes those roads.", sum(roads, &paths[done]));
        Slide::new(["First", "Second", "Third"][done], against_bound(roads, &[(&paths[done], Role::Path)]), caption)
            .drawing(scene.with_path(&paths[done], Role::Path, "Found"))
    };
    let scene = Scene::default().with_path(&missed[0], Role::Critical, "Missed");
    let diagram = against_bound(roads, &[(&missed[0], Role::Critical), (&missed[1], Role::Active)]);
    let last = Slide::new("Missed", diagram, "Both keep to the bound, but each needs a road that was deleted.")
        .drawing(scene.with_path(&missed[1], Role::Active, "Also missed"));
    Figure::new("Search", (0..paths.len()).map(search).chain([last]))
}

/// A road's score, with what the printed test and the mended one make of it.
fn scored(roads: &Document, label: &str, stops: &str, place: usize, verdict: &str) -> Slide {
    let path = through(roads, stops);
    let times = weights(roads, "time", &path.edges);
    let [before, own, onward] =
        [&times[..place], &times[place..=place], &times[place + 1..]].map(|part| part.iter().sum::<i64>());
    let scene = Scene::default()
        .with_edges(path.edges[..place].to_vec(), Role::Path, "So far")
        .with_edges([path.edges[place]], Role::Critical, "The road tested")
        .with_edges(path.edges[place + 1..].to_vec(), Role::Alternative, "Quickest way onward");
    let caption = format!("{before} so far + {own} + {onward} onward = {}. {verdict}", before + own + onward);
    Slide::new(label, against_bound(roads, &[(&path, Role::Path)]), caption).drawing(scene)
}

pub fn printed_test(roads: &Document) -> Figure {
    let over = "Home Park Market Bridge Office";
    let paths = [BRIDGE, over].map(|stops| through(roads, stops));
    let both = |first, second| against_bound(roads, &[(&paths[0], first), (&paths[1], second)]);
    let good = scored(roads, "Home – Park", BRIDGE, 0, "It should be taken, and the printed test skips it.");
    let bad = scored(roads, "Market – Bridge", over, 2, "It should be skipped, and the printed test takes it.");
    let slides = [
        Slide { diagram: both(Role::Path, Role::Candidate), ..good },
        Slide { diagram: both(Role::Candidate, Role::Path), ..bad },
    ];
    Figure::new("A road's score", slides)
}

pub fn one_score(roads: &Document) -> Figure {
    Figure::new(
        "A road's score",
        [scored(roads, "", "Home Park Market Station Office", 1, "It just keeps to the bound.")],
    )
}

pub fn revisit(roads: &Document) -> Figure {
    let [walk, bridge, detour] =
        ["Home Park Market Park Bridge Office", BRIDGE, "Park Market"].map(|stops| through(roads, stops));
    let scene = Scene::default().with_path(&bridge, Role::Path, "Taken once");
    let slide = Slide::new(
        "",
        against_bound(roads, &[(&walk, Role::Critical)]),
        format!("{}, with Park twice.", sum(roads, &walk)),
    );
    Figure::new("A walk within the bound", [slide.drawing(scene.with_path(&detour, Role::Critical, "There and back"))])
}

pub fn grids() -> Figure {
    let rows = [("3 × 3 grid", Role::Path, 12), ("4 × 4 grid", Role::Path, 184), ("5 × 5 grid", Role::Path, 8_512)];
    Figure::new("Paths across a grid", [Slide::new("", bars(&rows), "The paths between opposite corners.")])
}

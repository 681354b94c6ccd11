//! The pictures in the lesson on tolerances.

use super::intervals::interval;
use crate::document::Document;
use crate::graph::{Adjacency, EdgeId, Path, VertexId};
use crate::problems::teaching::diagrams::{Shape, Strip, bars, strips};
use crate::problems::teaching::lesson::{Figure, Slide};
use crate::problems::teaching::staging::{ends_of, found, through, weights, whole};
use crate::problems::teaching::working::terms;
use crate::query::tolerance::{self, Cache, Question};
use crate::render::words::{interval_words, whole_route};
use crate::render::{Cut, Role, Scene};
use crate::solve::search::fewest_edges;

fn question(pipes: &Document) -> Question {
    Question::new(Some(ends_of(pipes)), "capacity")
}

fn capacity(pipes: &Document, edge: EdgeId) -> i64 {
    weights(pipes, "capacity", &[edge])[0]
}

/// One pipe's gauge, with the widest path and its `rival` at each capacity from 0 to `most`.
pub fn gauge(pipes: &Document, pipe: &str, rival: &str, most: i64) -> Figure {
    let graph = &pipes.graph;
    let edge = through(pipes, pipe).edges[0];
    let rival = through(pipes, rival);
    let finding = found(tolerance::answer(graph, &question(pipes), &mut |_| {}));
    let name = graph.edge_name(edge);
    let path = finding.path.unwrap_or_default();
    let limit = finding.limits.iter().find(|limit| limit.edge == edge).expect("the pipe has a limit");
    let ends = interval(graph, "capacity", limit).map(|end| end.map(whole));
    let slide = |tried: i64| {
        let flow = |path: &Path, role| {
            let along = || path.edges.iter().map(|&other| if other == edge { tried } else { capacity(pipes, other) });
            let width = along().min().unwrap_or_default();
            let all = along().map(|each| each.to_string()).collect();
            let sum = format!("min({}) = {width}", terms(all, ", "));
            (width, Strip::new(whole_route(graph, path), role, Shape::Bar(width), sum))
        };
        let (own, own_row) = flow(&path, Role::Path);
        let (other, other_row) = flow(&rival, Role::Active);
        let words = interval_words(ends.map(|end| end.map(|end| end.to_string())));
        let gauge = Strip::new(format!("Interval of {name}"), Role::Critical, Shape::Gauge(ends, tried), words);
        let caption = match own.cmp(&other) {
            std::cmp::Ordering::Greater => "The dot is inside the band, and the path is still the widest.",
            std::cmp::Ordering::Equal => "The two paths tie, and a tie still counts as widest.",
            std::cmp::Ordering::Less => "The dot has left the band, and the other path takes over.",
        };
        let scene = Scene { trial: Some((edge, tried.into())), ..Scene::default() }
            .with_edges(rival.edges.clone(), Role::Active, if other > own { "Takes over" } else { "Its rival" })
            .with_path(&path, Role::Path, "The path")
            .with_edges([edge], Role::Critical, "The pipe that changes");
        Slide::new(tried, strips([0, most], &[gauge, own_row, other_row], None), caption).drawing(scene)
    };
    let capacities = (0..=most).step_by(if most > 20 { 5 } else { 1 });
    Figure::new(&format!("Capacity of {name}"), capacities.map(slide)).opening_on(capacity(pipes, edge))
}

/// Opens on the live answer, whose gauges the page explains.
pub fn first_gauge(pipes: &Document) -> Figure {
    let mut figure = gauge(pipes, "C F", "Plant A D F Town", 80);
    figure.slides[figure.first].scene = None;
    figure
}

/// D – F, with the two parts that it joins for as long as they are apart.
pub fn across_the_cut(pipes: &Document) -> Figure {
    let finding = found(tolerance::answer(&pipes.graph, &question(pipes), &mut |_| {}));
    let side_name = "The part with Plant".to_owned();
    let caption = format!("No pipe across is wider than {}", finding.value);
    let cut = Cut { side: finding.start_side, side_name, edges: finding.cut, caption };
    let mut figure = gauge(pipes, "D F", "Plant A D F Town", 80);
    for scene in figure.slides.iter_mut().filter_map(|slide| slide.scene.as_mut()) {
        scene.cut = scene.trial.filter(|&(_, tried)| tried <= finding.value).map(|_| cut.clone());
    }
    figure
}

pub fn replacements(pipes: &Document) -> Figure {
    let forest = found(Cache::default().forest(&pipes.graph, &question(pipes)));
    let slide = |&cut: &EdgeId| {
        let spare = forest.replacements[cut as usize]?;
        let [name, spare_name] = [cut, spare].map(|edge| pipes.graph.edge_name(edge));
        let rows = [
            Strip::bar(format!("{name}, in the tree"), Role::Critical, capacity(pipes, cut)),
            Strip::bar(format!("{spare_name}, its replacement"), Role::Active, capacity(pipes, spare)),
        ];
        let kept = |edge| edge != cut && forest.edges.contains(&edge);
        let links = Adjacency::undirected(pipes.graph.vertex_count(), pipes.graph.edges(), kept);
        let search = fewest_edges(&links, pipes.graph.edge(cut).to, None, |_| true);
        let side = (0..pipes.graph.vertex_count() as VertexId).filter(|&vertex| search.reaches(vertex)).collect();
        let part = Cut { side, side_name: "One part".to_owned(), edges: vec![], caption: String::new() };
        let scene = Scene { cut: Some(part), ..Scene::default() }
            .with_edges(forest.edges.clone(), Role::Tree, "Maximum spanning tree")
            .with_edges([cut], Role::Critical, "Cut")
            .with_edges([spare], Role::Active, "Its replacement");
        let caption = format!("Without {name} the tree is in two parts. The widest pipe between them is {spare_name}.");
        Some(Slide::new(name, strips([0, 90], &rows, None), caption).drawing(scene))
    };
    Figure::new("Cut", forest.edges.iter().filter_map(slide)).opening_on("C – F")
}

pub fn costs() -> Figure {
    let slide = |pipes: i64| {
        let once = pipes * (pipes as f64).log2().round() as i64;
        let rows = [
            ("A search for each pipe, m × m", Role::Candidate, pipes * pipes),
            ("One tree, m × log m", Role::Path, once),
        ];
        Slide::new(pipes, bars(&rows), "Rough counts of steps, with constant factors left out.")
    };
    Figure::new("Pipes, m", [16, 64, 256, 1_024, 4_096].map(slide))
}

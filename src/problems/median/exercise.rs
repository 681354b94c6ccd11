//! Find the median path of a tree.

use crate::document::Document;
use crate::graph::generate::Dice;
use crate::graph::{Adjacency, Column, Decimal, EdgeId, Graph, Path};
use crate::problems::teaching::exercise::{Attempt, ExerciseError, Judgement, Kind, Puzzle, Solution, Task};
use crate::problems::teaching::generator::{Generator, Variant, lettered, roll};
use crate::problems::teaching::phrases::{listed, spell, vertex_values};
use crate::problems::teaching::plane_graph::PlaneGraph;
use crate::problems::teaching::walk;
use crate::query::median::{self, Question, Ranked, Setup};
use crate::query::vertex_numbers;
use crate::render::words::{amount, plain};
use crate::solve::search::{Total, lowest_total};

pub const GENERATOR: Generator =
    Generator { stream: 4, title: "Median path", edge_noun: "road", draw, is_instructive: median_hides };

pub fn puzzle(document: &Document) -> Result<Box<dyn Puzzle + '_>, ExerciseError> {
    Ok(Box::new(Facility::new(document)?))
}

struct Facility<'a> {
    graph: &'a Graph,
    question: Question,
    tree: Vec<EdgeId>,
    best: Ranked,
}

impl<'a> Facility<'a> {
    fn new(document: &'a Document) -> Result<Self, ExerciseError> {
        let (graph, settings) = (&*document.graph, &document.settings.median);
        let mut question = Question::new(&settings.length, &settings.demand);
        (question.max_length, question.spanning_tree) = (settings.max_length, settings.spanning_tree);
        let median::Finding { mut paths, tree, .. } = median::answer(graph, &question, &mut |_| {})?.finding?;
        Ok(Self { graph, question, tree, best: paths.pop().ok_or(ExerciseError::TooLarge)? })
    }

    fn length(&self, length: Decimal) -> String {
        amount(self.graph, &self.question.length, length)
    }

    fn report(&self, ranked: &Ranked) -> String {
        format!("is {} long and costs {}", self.length(ranked.length), cost(ranked))
    }

    /// Prices a path on the solver's own integers, so that the two agree even where those were rounded.
    fn price(&self, path: &Path) -> Result<Ranked, String> {
        let graph = self.graph;
        let setup = Setup::new(graph, &self.question, None).map_err(|error| error.to_string())?;
        let mut lengths = vec![None; graph.edges().len()];
        for (edge, &units) in setup.tree.edges().zip(&setup.lengths.units) {
            lengths[edge as usize] = Some(Total::from(units));
        }
        let outside = |name: String| format!("{name} is not part of the tree.");
        let mut length = 0;
        for &edge in &path.edges {
            // With the path's own edges free, the distance from one of its ends is the distance from the path.
            length += lengths[edge as usize].replace(0).ok_or_else(|| outside(graph.edge_name(edge)))?;
        }
        let start = path.vertices[0];
        if !setup.tree.vertices().any(|vertex| vertex == start) {
            return Err(outside(graph.name(start).to_owned()));
        }
        let links = Adjacency::undirected(graph.vertex_count(), graph.edges(), |_| true);
        let (_, distances) = lowest_total(&links, start, None, |link| lengths[link.edge as usize]);
        let served = setup.tree.vertices().zip(&setup.demands[0].units);
        let cost = served.map(|(vertex, &demand)| distances[vertex as usize] * Total::from(demand)).sum();
        Ok(Ranked { cost: setup.cost(0, cost), length: setup.lengths.decimal(length), path: path.clone() })
    }

    fn judge_path(&self, path: &Path) -> Judgement {
        walk::check_shape(self.graph, path)?;
        let yours = self.price(path)?;
        if let Some(limit) = self.question.max_length.filter(|&limit| yours.length > limit) {
            return Err(format!("Yours is {} long; the limit is {}.", self.length(yours.length), self.length(limit)));
        }
        if yours.cost > self.best.cost {
            return Err(format!("Yours costs {}; {} is possible.", cost(&yours), cost(&self.best)));
        }
        Ok(format!("Yours {}, and no path that the task allows costs less.", self.report(&yours)))
    }
}

impl Puzzle for Facility<'_> {
    fn task(&self) -> Task {
        let (graph, Question { length, demand, max_length, .. }) = (self.graph, &self.question);
        let limit =
            max_length.map_or("of any length".to_owned(), |limit| format!("of length at most {}", self.length(limit)));
        let mut prompt = format!(
            "Find a path {limit} with the lowest cost: the total of each vertex's {demand} times its distance to the \
             path. It may start and end anywhere. The {demand} at each vertex: {}.",
            vertex_values(graph, demand)
        );
        if self.tree.len() < graph.edges().len() {
            let edges = listed(self.tree.iter().map(|&edge| graph.edge_name(edge)));
            prompt += &format!(" Paths and distances keep to this spanning tree: {edges}.");
        }
        if graph.is_directed() {
            prompt += " Ignore the arrows.";
        }
        Task { prompt, kind: Kind::Path { start: None }, columns: vec![length.clone()] }
    }

    fn judge(&self, attempt: &Attempt) -> Option<Judgement> {
        attempt.path().map(|path| self.judge_path(path))
    }

    fn solution(&self) -> Solution {
        let route = spell(self.graph, &self.best.path, &self.question.length);
        Solution::of_path(format!("{route}, which {}.", self.report(&self.best)), &self.best.path)
    }
}

/// A cost is a product of two columns, so it is shown with no unit.
fn cost(ranked: &Ranked) -> String {
    plain(ranked.cost)
}

fn draw(mut plane: PlaneGraph, _: Variant, dice: &mut Dice) -> Document {
    plane.prune(dice);
    let size = plane.points.len();
    let demands = Column::of_integers("demand", &roll(size, 1, 9, dice));
    let lengths = Column::of_integers("length", &roll(plane.edges.len(), 1, 6, dice));
    let mut document = lettered(plane, vec![lengths], Some(demands));
    document.settings.median.max_length = Some((size as i64 / 2 + dice.between(4, 8)).into());
    document
}

/// The one best path is neither the longest that fits nor the one that passes through the most demand.
fn median_hides(document: &Document) -> Result<bool, ExerciseError> {
    let (graph, settings) = (&*document.graph, &document.settings.median);
    let mut question = median::Question::new(&settings.length, &settings.demand);
    (question.max_length, question.top) = (settings.max_length, graph.vertex_count().pow(2));
    let median::Finding { paths, diameter, .. } = median::answer(graph, &question, &mut |_| {})?.finding?;
    let demands = vertex_numbers(graph, &settings.demand)?;
    let passed = |path: &Path| path.vertices.iter().filter_map(|&at| demands.units(at as usize)).sum::<i64>();
    let [best, second, ..] = &paths[..] else { return Ok(false) };
    Ok(best.cost < second.cost
        && best.path.edges.len() > 1
        && settings.max_length < Some(diameter)
        && paths.iter().any(|other| other.length > best.length)
        && paths.iter().any(|other| passed(&other.path) > passed(&best.path)))
}

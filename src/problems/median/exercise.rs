//! Find the median path of a tree.

use crate::document::Document;
use crate::graph::generate::Rng;
use crate::graph::{Adjacency, Column, Decimal, EdgeId, Graph, Path, VertexId};
use crate::problems::teaching::exercise::{Attempt, ExerciseError, Judgement, Kind, Puzzle, Solution, Task};
use crate::problems::teaching::generator::{Generator, Variant, lettered, random_values};
use crate::problems::teaching::phrases::{abridged_list, full_route, vertex_values};
use crate::problems::teaching::plane_graph::PlaneGraph;
use crate::problems::teaching::walk;
use crate::problems::teaching::working::{MAX_TERMS, Working, terms};
use crate::query::median::{self, Question, Ranked, Setup};
use crate::query::vertex_numbers;
use crate::render::words::{amount, plain, weight};
use crate::render::{Item, Role, Scene};
use crate::solve::search::{Total, lowest_total};
use crate::text::{message, sentences, t};

pub const GENERATOR: Generator =
    Generator { stream: 4, title: message!("Median path"), edge_noun: "road", draw, is_instructive };

pub fn puzzle(document: &Document) -> Result<Box<dyn Puzzle + '_>, ExerciseError> {
    Ok(Box::new(MedianPuzzle::new(document)?))
}

struct MedianPuzzle<'a> {
    graph: &'a Graph,
    question: Question,
    tree: Vec<EdgeId>,
    best: Ranked,
}

impl<'a> MedianPuzzle<'a> {
    fn new(document: &'a Document) -> Result<Self, ExerciseError> {
        let graph = &*document.graph;
        let settings = &document.settings.median;
        let mut question = Question::new(&settings.length, &settings.demand);
        question.max_length = settings.max_length;
        question.spanning_tree = settings.spanning_tree;
        let median::Finding { mut paths, tree, .. } = median::answer(graph, &question, &mut |_| {})?.finding?;
        Ok(Self { graph, question, tree, best: paths.pop().ok_or(ExerciseError::TooLarge)? })
    }

    fn length(&self, length: Decimal) -> String {
        amount(self.graph, &self.question.length, length)
    }

    /// Returns a path's length and cost, and each vertex's distance from it. This uses the solver's own integers, so
    /// that it agrees with the solver even where those were rounded.
    fn price(&self, path: &Path) -> Result<(Ranked, Vec<(VertexId, Decimal)>), String> {
        let graph = self.graph;
        let setup = Setup::new(graph, &self.question, None).map_err(|error| error.to_string())?;
        let mut lengths = vec![None; graph.edges().len()];
        for (edge, &units) in setup.tree.edges().zip(&setup.lengths.units) {
            lengths[edge as usize] = Some(Total::from(units));
        }
        let outside = |name: String| t!("{name} is not part of the tree.", name);
        let mut length = 0;
        for &edge in &path.edges {
            // When the path's own edges have length 0, the distance from one of its ends is the distance from the path.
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
        let ranked = Ranked { cost: setup.cost(0, cost), length: setup.lengths.decimal(length), path: path.clone() };
        let away = setup.tree.vertices().map(|vertex| (vertex, setup.lengths.decimal(distances[vertex as usize])));
        Ok((ranked, away.collect()))
    }

    fn demand(&self, vertex: VertexId) -> Decimal {
        let demands = vertex_numbers(self.graph, &self.question.demand).ok();
        demands.and_then(|demands| demands.get(vertex as usize)).unwrap_or_default()
    }

    fn working(&self, path: &Path, name: &str) -> Option<Working> {
        let (priced, distances) = self.price(path).ok()?;
        let mut scene = Scene::default().with_path(path, Role::Path, name);
        let mut products = vec![];
        for (vertex, distance) in distances.into_iter().filter(|&(_, distance)| distance > Decimal::ZERO) {
            let demand = self.demand(vertex);
            let product = format!("{} × {}", plain(demand), plain(distance));
            if products.len() < MAX_TERMS {
                scene.annotate(Item::Vertex(vertex), format!("{product} = {}", plain(demand.checked_mul(distance)?)));
            }
            products.push(product);
        }
        let lengths = path.edges.iter().filter_map(|&edge| weight(self.graph, &self.question.length, edge));
        let sum = |parts: Vec<String>| if parts.is_empty() { String::new() } else { terms(parts, " + ") + " = " };
        let legs = if path.edges.len() > 1 { sum(lengths.map(plain).collect()) } else { String::new() };
        let length_equation = legs + &self.length(priced.length);
        let cost_equation = sum(products) + &cost(&priced);
        let lines = vec![
            t!("Length: {equation}", equation = length_equation),
            t!("Cost, as {demand} × distance: {equation}", demand = self.question.demand, equation = cost_equation),
        ];
        Some(Working { lines, scene })
    }

    fn judge_path(&self, path: &Path) -> Judgement {
        walk::check_shape(self.graph, path)?;
        let (yours, _) = self.price(path)?;
        let length = self.length(yours.length);
        if let Some(limit) = self.question.max_length.filter(|&limit| yours.length > limit) {
            return Err(t!("Yours is {length} long; the limit is {limit}.", length, limit = self.length(limit)));
        }
        if yours.cost > self.best.cost {
            return Err(t!("Yours costs {cost}; {best} is possible.", cost = cost(&yours), best = cost(&self.best)));
        }
        Ok(t!(
            "Yours is {length} long and costs {cost}, and no path that the task allows costs less.",
            length,
            cost = cost(&yours)
        ))
    }
}

impl Puzzle for MedianPuzzle<'_> {
    fn task(&self) -> Task {
        let graph = self.graph;
        let Question { length, demand, max_length, .. } = &self.question;
        let goal = match *max_length {
            Some(limit) => t!(
                "Find a path of length at most {limit} with the lowest cost: the total of each vertex's {demand} \
                 times its distance to the path.",
                limit = self.length(limit),
                demand,
            ),
            None => t!(
                "Find a path of any length with the lowest cost: the total of each vertex's {demand} times its \
                 distance to the path.",
                demand,
            ),
        };
        let demands = t!("The {demand} at each vertex: {values}.", demand, values = vertex_values(graph, demand));
        let mut prompt = sentences(&[&goal, &t!("It may start and end anywhere."), &demands]);
        if self.tree.len() < graph.edges().len() {
            let edges = abridged_list(self.tree.iter().map(|&edge| graph.edge_name(edge)));
            prompt = sentences(&[&prompt, &t!("Paths and distances keep to this spanning tree: {edges}.", edges)]);
        }
        if graph.is_directed() {
            prompt = sentences(&[&prompt, &t!("Ignore the arrows.")]);
        }
        Task { prompt, kind: Kind::Path { ends: None }, columns: vec![length.clone()], scene: Scene::default() }
    }

    fn judge(&self, attempt: &Attempt) -> Option<Judgement> {
        attempt.path().map(|path| self.judge_path(path))
    }

    fn work_out(&self, attempt: &Attempt) -> Option<Working> {
        self.working(attempt.path().filter(|path| walk::check_shape(self.graph, path).is_ok())?, &t!("Your path"))
    }

    fn solution(&self) -> Solution {
        let length = self.length(self.best.length);
        let path = full_route(self.graph, &self.best.path, &self.question.length);
        Solution {
            text: t!("{path}, which is {length} long and costs {cost}.", path, length, cost = cost(&self.best)),
            working: self.working(&self.best.path, &t!("The answer")).unwrap_or_default(),
            attempt: Attempt::Path(self.best.path.clone()),
        }
    }
}

/// A cost is a product of two columns, so it is shown with no unit.
fn cost(ranked: &Ranked) -> String {
    plain(ranked.cost)
}

fn draw(mut plane: PlaneGraph, _: Variant, rng: &mut Rng) -> Document {
    plane.prune(rng);
    let size = plane.points.len();
    let demands = Column::of_integers("demand", &random_values(size, 1, 9, rng));
    let lengths = Column::of_integers("length", &random_values(plane.edges.len(), 1, 6, rng));
    let mut document = lettered(plane, vec![lengths], Some(demands));
    document.settings.median.max_length = Some((size as i64 / 2 + rng.between(4, 8)).into());
    document
}

/// The one best path is neither the longest that fits nor the one that passes through the most demand.
fn is_instructive(document: &Document) -> Result<bool, ExerciseError> {
    let graph = &*document.graph;
    let settings = &document.settings.median;
    let mut question = median::Question::new(&settings.length, &settings.demand);
    question.max_length = settings.max_length;
    question.top = graph.vertex_count().pow(2);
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

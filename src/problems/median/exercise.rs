//! Find the median path of a tree.

use crate::document::Document;
use crate::graph::generate::Rng;
use crate::graph::{Adjacency, Column, Decimal, EdgeId, Graph, Path, VertexId};
use crate::problems::teaching::exercise::{Attempt, ExerciseError, Judgement, Kind, Puzzle, Solution, Task};
use crate::problems::teaching::generator::{Generator, Variant, lettered, roll};
use crate::problems::teaching::phrases::{listed, spell, vertex_values};
use crate::problems::teaching::plane_graph::PlaneGraph;
use crate::problems::teaching::walk;
use crate::problems::teaching::working::{MAX_TERMS, Working, terms};
use crate::query::median::{self, Question, Ranked, Setup};
use crate::query::vertex_numbers;
use crate::render::words::{amount, plain, weight};
use crate::render::{Item, Role, Scene};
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
        let graph = &*document.graph;
        let settings = &document.settings.median;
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

    /// Prices a path on the solver's own integers, so that the two agree even where those were rounded. With it
    /// comes each vertex's distance from the path.
    fn price(&self, path: &Path) -> Result<(Ranked, Vec<(VertexId, Decimal)>), String> {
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
        let lines = vec![
            format!("Length: {legs}{}", self.length(priced.length)),
            format!("Cost, as {} × distance: {}{}", self.question.demand, sum(products), cost(&priced)),
        ];
        Some(Working { lines, scene })
    }

    fn judge_path(&self, path: &Path) -> Judgement {
        walk::check_shape(self.graph, path)?;
        let (yours, _) = self.price(path)?;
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
        let graph = self.graph;
        let Question { length, demand, max_length, .. } = &self.question;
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
        Task { prompt, kind: Kind::Path { ends: None }, columns: vec![length.clone()], scene: Scene::default() }
    }

    fn judge(&self, attempt: &Attempt) -> Option<Judgement> {
        attempt.path().map(|path| self.judge_path(path))
    }

    fn work_out(&self, attempt: &Attempt) -> Option<Working> {
        self.working(attempt.path().filter(|path| walk::check_shape(self.graph, path).is_ok())?, "Your path")
    }

    fn solution(&self) -> Solution {
        let route = spell(self.graph, &self.best.path, &self.question.length);
        Solution {
            text: format!("{route}, which {}.", self.report(&self.best)),
            working: self.working(&self.best.path, "The answer").unwrap_or_default(),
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
    let demands = Column::of_integers("demand", &roll(size, 1, 9, rng));
    let lengths = Column::of_integers("length", &roll(plane.edges.len(), 1, 6, rng));
    let mut document = lettered(plane, vec![lengths], Some(demands));
    document.settings.median.max_length = Some((size as i64 / 2 + rng.between(4, 8)).into());
    document
}

/// The one best path is neither the longest that fits nor the one that passes through the most demand.
fn median_hides(document: &Document) -> Result<bool, ExerciseError> {
    let graph = &*document.graph;
    let settings = &document.settings.median;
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

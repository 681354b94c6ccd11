//! Find the second or third best path.

use crate::document::Document;
use crate::graph::generate::Rng;
use crate::graph::{Column, Decimal, Graph, Path};
use crate::problems::teaching::exercise::{Attempt, ExerciseError, Judgement, Kind, Puzzle, Solution, Task, ends};
use crate::problems::teaching::generator::{Generator, Variant, lettered, roll};
use crate::problems::teaching::phrases::{distinct, from_to, spell};
use crate::problems::teaching::plane_graph::PlaneGraph;
use crate::problems::teaching::walk;
use crate::problems::teaching::working::{Working, beginnings, terms};
use crate::query::near::{self, Attitude, Question, Ranked, Setup, Weights};
use crate::render::words::{amount, capitalised, imprecise, plain};
use crate::render::{Item, Role, Scene};

const PLACES: [&str; 3] = ["best", "second best", "third best"];

pub const GENERATOR: Generator =
    Generator { stream: 3, title: "Near-shortest paths", edge_noun: "road", draw, is_instructive: runner_up_hides };

pub fn puzzle(document: &Document) -> Result<Box<dyn Puzzle + '_>, ExerciseError> {
    Ok(Box::new(RunnerUp::new(document)?))
}

struct RunnerUp<'a> {
    graph: &'a Graph,
    question: Question,
    /// The path to find, after those that come before it.
    ranking: Vec<Ranked>,
}

/// What orders a path: its centre, then its width.
fn standing(ranked: &Ranked) -> (Decimal, Decimal) {
    (ranked.centre, ranked.high.checked_sub(ranked.low).unwrap_or_default())
}

impl<'a> RunnerUp<'a> {
    /// Asks for the third path when the panel lists three or more, or when the first two tie.
    fn new(document: &'a Document) -> Result<Self, ExerciseError> {
        let graph = &*document.graph;
        let settings = &document.settings.near;
        let mut question = Question::new(ends(document)?, settings.weights.clone());
        (question.top, question.attitude) = (Some(PLACES.len()), settings.attitude);
        let near::Finding { paths: mut ranking, complete, .. } = near::answer(graph, &question, &mut |_| {})?.finding?;
        if !complete {
            return Err(ExerciseError::TooLarge);
        }
        if settings.top < Some(3) && ranking.get(1).map(standing) != Some(standing(&ranking[0])) {
            ranking.truncate(2);
        }
        Ok(Self { graph, question, ranking })
    }

    fn sought(&self) -> (&Ranked, &'static str) {
        let last = self.ranking.len() - 1;
        (&self.ranking[last], PLACES[last])
    }

    fn columns(&self) -> Vec<String> {
        match &self.question.weights {
            Weights::Plain(weight) => vec![weight.clone()],
            Weights::Interval { low, high } => distinct([low, high].into_iter()),
            Weights::Triangular { low, peak, high } => distinct([low, peak, high].into_iter()),
        }
    }

    fn show(&self, value: Decimal) -> String {
        amount(self.graph, &self.columns()[0], value)
    }

    /// `totals 12`, or `is centred on 30 min`.
    fn centre(&self, ranked: &Ranked) -> String {
        let verb = if matches!(self.question.weights, Weights::Plain(_)) { "totals" } else { "is centred on" };
        format!("{verb} {}", self.show(ranked.centre))
    }

    fn length(&self, ranked: &Ranked) -> String {
        if ranked.low == ranked.high {
            return self.centre(ranked);
        }
        format!("{} ({} to {})", self.centre(ranked), ranked.low, ranked.high)
    }

    /// `[9, 17]`, as the labels have it.
    fn written(&self, &Ranked { low, centre, high, .. }: &Ranked) -> String {
        match self.question.weights {
            Weights::Triangular { .. } => imprecise(&[low, centre, high], &plain),
            _ => imprecise(&[low, high], &plain),
        }
    }

    fn arithmetic(&self, setup: &Setup, path: &Path, name: &str) -> String {
        let leg = |(&from, &edge)| self.written(&setup.measure(Path::along(self.graph.edges(), from, vec![edge])));
        let legs = path.vertices.iter().zip(&path.edges).map(leg).collect();
        let total = setup.measure(path.clone());
        let sum = format!("{}: {} = {}", capitalised(name), terms(legs, " + "), self.written(&total));
        let [low, centre, high, width] = [total.low, total.centre, total.high, standing(&total).1].map(plain);
        let midpoint = match self.question.weights {
            Weights::Plain(_) => return sum,
            Weights::Interval { .. } => format!("({low} + {high}) ÷ 2 = "),
            Weights::Triangular { .. } => String::new(),
        };
        format!("{sum}. Centre {midpoint}{centre}, width {high} − {low} = {width}")
    }

    /// Draws a path, with its length so far at each vertex.
    fn with_totals(&self, setup: &Setup, mut scene: Scene, path: &Path, name: &str) -> Scene {
        for part in beginnings(path) {
            scene.annotate(Item::Vertex(part.vertices[part.edges.len()]), self.written(&setup.measure(part)));
        }
        scene.with_path(path, Role::Path, &format!("{name}, with its total so far"))
    }

    fn judge_path(&self, path: &Path) -> Judgement {
        let setup = Setup::new(self.graph, &self.question).map_err(|error| error.to_string())?;
        walk::check_journey(self.graph, &setup.scope, self.question.ends, path)?;
        let yours = setup.measure(path.clone());
        let (sought, place) = self.sought();
        let length = self.length(&yours);
        if standing(&yours) == standing(sought) {
            return Ok(format!("Yours {length}, which makes it the {place}."));
        }
        let earlier = self.ranking.iter().position(|ranked| standing(ranked) == standing(&yours));
        let rank = earlier.map_or("comes later".to_owned(), |earlier| format!("is the {}", PLACES[earlier]));
        let hint = if yours.centre == sought.centre {
            let [yours, sought] = [&yours, sought].map(|ranked| self.show(standing(ranked).1));
            format!("has the same centre and is {sought} wide, not {yours}")
        } else {
            self.centre(sought)
        };
        Err(format!("Yours {length} and {rank}; the {place} {hint}."))
    }
}

impl Puzzle for RunnerUp<'_> {
    fn task(&self) -> Task {
        let Question { ends, weights, attitude, .. } = &self.question;
        let ties = match attitude {
            Attitude::Pessimist => "On equal centres, be a pessimist: the narrower total comes first",
            Attitude::Optimist => "On equal centres, be an optimist: the wider total comes first",
        };
        let order = match weights {
            Weights::Plain(weight) => format!("Rank paths by their total {weight}"),
            Weights::Interval { low, high } => format!(
                "A path's length runs from its total {low} to its total {high}. \
                 Rank paths by the centre of that interval. {ties}"
            ),
            Weights::Triangular { low, peak, high } => format!(
                "A path's length runs from its total {low} to its total {high}. \
                 Rank paths by their centre, the total {peak}. {ties}"
            ),
        };
        let place = self.sought().1;
        let journey = from_to(self.graph, *ends);
        let prompt =
            format!("Find the {place} path {journey}, repeating no vertex. {order}. Tied paths each take a place.");
        Task { prompt, kind: Kind::Path { ends: Some(*ends) }, columns: self.columns(), scene: Scene::default() }
    }

    fn judge(&self, attempt: &Attempt) -> Option<Judgement> {
        attempt.path().map(|path| self.judge_path(path))
    }

    fn work_out(&self, attempt: &Attempt) -> Option<Working> {
        let setup = Setup::new(self.graph, &self.question).ok()?;
        let path = attempt.path()?;
        walk::check_journey(self.graph, &setup.scope, self.question.ends, path).ok()?;
        let scene = self.with_totals(&setup, Scene::default(), path, "Your path");
        Some(Working { lines: vec![self.arithmetic(&setup, path, "yours")], scene })
    }

    fn solution(&self) -> Solution {
        let sentence = |(ranked, place): (&Ranked, &str)| {
            let route = spell(self.graph, &ranked.path, &self.columns()[0]);
            format!("The {place}, {route}, {}.", self.length(ranked))
        };
        let text = self.ranking.iter().zip(PLACES).rev().map(sentence).collect::<Vec<_>>().join(" ");
        let path = self.sought().0.path.clone();
        let mut working = Working::default();
        if let Ok(setup) = Setup::new(self.graph, &self.question) {
            let ranked = self.ranking.iter().zip(PLACES);
            working.lines = ranked.map(|(ranked, place)| self.arithmetic(&setup, &ranked.path, place)).collect();
            let earlier = self.ranking.iter().flat_map(|ranked| ranked.path.edges.clone());
            let scene = working.scene.with_edges(earlier, Role::Alternative, "On a better path");
            working.scene = self.with_totals(&setup, scene, &path, "The answer");
        }
        Solution { text, working, attempt: Attempt::Path(path) }
    }
}

fn draw(plane: PlaneGraph, variant: Variant, rng: &mut Rng) -> Document {
    let lows = roll(plane.edges.len(), 1, 7, rng);
    let highs: Vec<_> = lows.iter().map(|low| low + 2 * rng.between(1, 3)).collect();
    let mut document =
        lettered(plane, vec![Column::of_integers("low", &lows), Column::of_integers("high", &highs)], None);
    let settings = &mut document.settings.near;
    settings.weights = Weights::Interval { low: "low".to_owned(), high: "high".to_owned() };
    (settings.within, settings.top) = (None, Some(if variant.is_harder { 3 } else { 2 }));
    settings.attitude = if variant.is_hopeful { Attitude::Optimist } else { Attitude::Pessimist };
    document
}

/// Deleting the best path and searching again misses the path sought, and centres alone cannot place it.
fn runner_up_hides(document: &Document) -> Result<bool, ExerciseError> {
    let settings = &document.settings.near;
    let place = settings.top.unwrap_or(2);
    let mut question = near::Question::new(ends(document)?, settings.weights.clone());
    (question.top, question.attitude) = (Some(place + 1), settings.attitude);
    let paths = near::answer(&document.graph, &question, &mut |_| {})?.finding?.paths;
    let Some([before, sought, after]) = paths.get(place - 2..=place) else { return Ok(false) };
    Ok(paths.windows(2).all(|pair| standing(&pair[0]) != standing(&pair[1]))
        && [before.centre, after.centre].contains(&sought.centre)
        && sought.path.edges.iter().any(|edge| paths[0].path.edges.contains(edge)))
}

//! Find the second or third best path.

use crate::document::Document;
use crate::graph::generate::Rng;
use crate::graph::{Column, Decimal, Graph, Path};
use crate::problems::teaching::exercise::{Attempt, ExerciseError, Judgement, Kind, Puzzle, Solution, Task, ends};
use crate::problems::teaching::generator::{Generator, Variant, lettered, random_values};
use crate::problems::teaching::phrases::{distinct, full_route};
use crate::problems::teaching::plane_graph::PlaneGraph;
use crate::problems::teaching::walk;
use crate::problems::teaching::working::{Working, prefixes, terms};
use crate::query::near::{self, Attitude, Question, Ranked, Setup, Weights};
use crate::render::words::{amount, imprecise, plain};
use crate::render::{Item, Role, Scene};
use crate::text::{message, sentences, t};

/// A path's place in the ranking.
#[derive(Clone, Copy)]
enum Place {
    First,
    Second,
    Third,
}

const PLACES: [Place; 3] = [Place::First, Place::Second, Place::Third];

pub const GENERATOR: Generator =
    Generator { stream: 3, title: message!("Near-shortest paths"), edge_noun: "road", draw, is_instructive };

pub fn puzzle(document: &Document) -> Result<Box<dyn Puzzle + '_>, ExerciseError> {
    Ok(Box::new(RankPuzzle::new(document)?))
}

struct RankPuzzle<'a> {
    graph: &'a Graph,
    question: Question,
    /// The best paths in order. The last one is the path to find.
    ranking: Vec<Ranked>,
}

/// Paths are ordered by their centre, and then by their width.
fn sort_key(ranked: &Ranked) -> (Decimal, Decimal) {
    (ranked.centre, ranked.high.checked_sub(ranked.low).unwrap_or_default())
}

impl<'a> RankPuzzle<'a> {
    /// Asks for the third path when the panel lists three or more, or when the first two tie.
    fn new(document: &'a Document) -> Result<Self, ExerciseError> {
        let graph = &*document.graph;
        let settings = &document.settings.near;
        let mut question = Question::new(ends(document)?, settings.weights.clone());
        question.top = Some(PLACES.len());
        question.attitude = settings.attitude;
        let near::Finding { paths: mut ranking, complete, .. } = near::answer(graph, &question, &mut |_| {})?.finding?;
        if !complete {
            return Err(ExerciseError::TooLarge);
        }
        if settings.top < Some(3) && ranking.get(1).map(sort_key) != Some(sort_key(&ranking[0])) {
            ranking.truncate(2);
        }
        Ok(Self { graph, question, ranking })
    }

    fn sought(&self) -> (&Ranked, Place) {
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

    fn is_plain(&self) -> bool {
        matches!(self.question.weights, Weights::Plain(_))
    }

    /// `12`, or `30 min (27 to 36)`.
    fn length(&self, ranked: &Ranked) -> String {
        let centre = self.show(ranked.centre);
        if ranked.low == ranked.high {
            return centre;
        }
        t!("{centre} ({low} to {high})", centre, low = ranked.low, high = ranked.high)
    }

    /// A length in the form that edge labels use, such as `[9, 17]`.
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
        let sum = format!("{} = {}", terms(legs, " + "), self.written(&total));
        let [low, centre, high, width] = [total.low, total.centre, total.high, sort_key(&total).1].map(plain);
        let centre = match self.question.weights {
            Weights::Plain(_) => return t!("{name}: {sum}", name, sum),
            Weights::Interval { .. } => format!("({low} + {high}) ÷ 2 = {centre}"),
            Weights::Triangular { .. } => centre,
        };
        t!("{name}: {sum}. Centre {centre}, width {high} − {low} = {width}", name, sum, centre, high, low, width)
    }

    /// Draws a path, with its length so far at each vertex.
    fn with_totals(&self, setup: &Setup, mut scene: Scene, path: &Path, meaning: &str) -> Scene {
        for part in prefixes(path) {
            scene.annotate(Item::Vertex(part.vertices[part.edges.len()]), self.written(&setup.measure(part)));
        }
        scene.with_path(path, Role::Path, meaning)
    }

    fn judge_path(&self, path: &Path) -> Judgement {
        let setup = Setup::new(self.graph, &self.question).map_err(|error| error.to_string())?;
        walk::check_journey(self.graph, &setup.scope, self.question.ends, path)?;
        let yours = setup.measure(path.clone());
        let (sought, place) = self.sought();
        let length = self.length(&yours);
        let total = if self.is_plain() {
            t!("Yours totals {length}.", length)
        } else {
            t!("Yours is centred on {length}.", length)
        };
        let is_right = sort_key(&yours) == sort_key(sought);
        let tied = self.ranking.iter().zip(PLACES).find(|(ranked, _)| sort_key(ranked) == sort_key(&yours));
        let rank = match if is_right { Some(place) } else { tied.map(|(_, place)| place) } {
            Some(Place::First) => t!("That makes it the best."),
            Some(Place::Second) => t!("That makes it the second best."),
            Some(Place::Third) => t!("That makes it the third best."),
            None => t!("It comes later in the ranking."),
        };
        if is_right { Ok(sentences(&[&total, &rank])) } else { Err(sentences(&[&total, &rank, &self.hint(&yours)])) }
    }

    /// Describes the path to find, after a wrong attempt. That path is the second or the third, because the task
    /// asks for the first only when there is no other path.
    fn hint(&self, yours: &Ranked) -> String {
        let (sought, place) = self.sought();
        if yours.centre == sought.centre {
            let [yours, width] = [yours, sought].map(|ranked| self.show(sort_key(ranked).1));
            return match place {
                Place::Third => {
                    t!("The third best has the same centre and is {width} wide, not {yours}.", width, yours)
                }
                _ => t!("The second best has the same centre and is {width} wide, not {yours}.", width, yours),
            };
        }
        let length = self.show(sought.centre);
        match (place, self.is_plain()) {
            (Place::Third, true) => t!("The third best totals {length}.", length),
            (Place::Third, false) => t!("The third best is centred on {length}.", length),
            (_, true) => t!("The second best totals {length}.", length),
            (_, false) => t!("The second best is centred on {length}.", length),
        }
    }

    /// One sentence of the solution.
    fn describe(&self, ranked: &Ranked, place: Place) -> String {
        let path = full_route(self.graph, &ranked.path, &self.columns()[0]);
        let length = self.length(ranked);
        match (place, self.is_plain()) {
            (Place::First, true) => t!("The best, {path}, totals {length}.", path, length),
            (Place::First, false) => t!("The best, {path}, is centred on {length}.", path, length),
            (Place::Second, true) => t!("The second best, {path}, totals {length}.", path, length),
            (Place::Second, false) => t!("The second best, {path}, is centred on {length}.", path, length),
            (Place::Third, true) => t!("The third best, {path}, totals {length}.", path, length),
            (Place::Third, false) => t!("The third best, {path}, is centred on {length}.", path, length),
        }
    }
}

impl Puzzle for RankPuzzle<'_> {
    fn task(&self) -> Task {
        let Question { ends, weights, attitude, .. } = &self.question;
        let [start, end] = [ends.from, ends.to].map(|vertex| self.graph.name(vertex));
        let goal = match self.sought().1 {
            Place::First => t!("Find the best path from {start} to {end}, repeating no vertex.", start, end),
            Place::Second => t!("Find the second best path from {start} to {end}, repeating no vertex.", start, end),
            Place::Third => t!("Find the third best path from {start} to {end}, repeating no vertex.", start, end),
        };
        let order = match weights {
            Weights::Plain(weight) => t!("Rank paths by their total {weight}.", weight),
            Weights::Interval { low, high } => t!(
                "A path's length runs from its total {low} to its total {high}. Rank paths by the centre of that \
                 interval.",
                low,
                high,
            ),
            Weights::Triangular { low, peak, high } => t!(
                "A path's length runs from its total {low} to its total {high}. Rank paths by their centre, the \
                 total {peak}.",
                low,
                high,
                peak,
            ),
        };
        let ties = match attitude {
            _ if self.is_plain() => String::new(),
            Attitude::Pessimist => t!("On equal centres, be a pessimist: the narrower total comes first."),
            Attitude::Optimist => t!("On equal centres, be an optimist: the wider total comes first."),
        };
        let prompt = sentences(&[&goal, &order, &ties, &t!("Tied paths each take a place.")]);
        Task { prompt, kind: Kind::Path { ends: Some(*ends) }, columns: self.columns(), scene: Scene::default() }
    }

    fn judge(&self, attempt: &Attempt) -> Option<Judgement> {
        attempt.path().map(|path| self.judge_path(path))
    }

    fn work_out(&self, attempt: &Attempt) -> Option<Working> {
        let setup = Setup::new(self.graph, &self.question).ok()?;
        let path = attempt.path()?;
        walk::check_journey(self.graph, &setup.scope, self.question.ends, path).ok()?;
        let scene = self.with_totals(&setup, Scene::default(), path, &t!("Your path, with its total so far"));
        Some(Working { lines: vec![self.arithmetic(&setup, path, &t!(context = "path", "Yours"))], scene })
    }

    fn solution(&self) -> Solution {
        let mut text = String::new();
        for (ranked, place) in self.ranking.iter().zip(PLACES).rev() {
            text = sentences(&[&text, &self.describe(ranked, place)]);
        }
        let path = self.sought().0.path.clone();
        let mut working = Working::default();
        if let Ok(setup) = Setup::new(self.graph, &self.question) {
            let names = [t!(context = "path", "Best"), t!("Second best"), t!("Third best")];
            let ranked = self.ranking.iter().zip(&names);
            working.lines = ranked.map(|(ranked, name)| self.arithmetic(&setup, &ranked.path, name)).collect();
            let earlier = self.ranking.iter().flat_map(|ranked| ranked.path.edges.clone());
            let scene = working.scene.with_edges(earlier, Role::Alternative, &t!("On a better path"));
            working.scene = self.with_totals(&setup, scene, &path, &t!("The answer, with its total so far"));
        }
        Solution { text, working, attempt: Attempt::Path(path) }
    }
}

fn draw(plane: PlaneGraph, variant: Variant, rng: &mut Rng) -> Document {
    let lows = random_values(plane.edges.len(), 1, 7, rng);
    let highs: Vec<_> = lows.iter().map(|low| low + 2 * rng.between(1, 3)).collect();
    let mut document =
        lettered(plane, vec![Column::of_integers("low", &lows), Column::of_integers("high", &highs)], None);
    let settings = &mut document.settings.near;
    settings.weights = Weights::Interval { low: "low".to_owned(), high: "high".to_owned() };
    settings.within = None;
    settings.top = Some(if variant.is_harder { 3 } else { 2 });
    settings.attitude = if variant.is_optimist { Attitude::Optimist } else { Attitude::Pessimist };
    document
}

/// Deleting the best path and searching again misses the path sought, and it has the same centre as a neighbour.
fn is_instructive(document: &Document) -> Result<bool, ExerciseError> {
    let settings = &document.settings.near;
    let place = settings.top.unwrap_or(2);
    let mut question = near::Question::new(ends(document)?, settings.weights.clone());
    question.top = Some(place + 1);
    question.attitude = settings.attitude;
    let paths = near::answer(&document.graph, &question, &mut |_| {})?.finding?.paths;
    let Some([before, sought, after]) = paths.get(place - 2..=place) else { return Ok(false) };
    Ok(paths.windows(2).all(|pair| sort_key(&pair[0]) != sort_key(&pair[1]))
        && [before.centre, after.centre].contains(&sought.centre)
        && sought.path.edges.iter().any(|edge| paths[0].path.edges.contains(edge)))
}

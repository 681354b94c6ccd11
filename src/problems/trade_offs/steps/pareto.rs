//! The steps of finding a Pareto front, by whichever method its two criteria call for.

use super::voice::{Voice, dim_unless, route};
use crate::graph::{Decimal, EdgeId, Graph, Path, group_thousands};
use crate::problems::teaching::steps::{Figure, Recorder, Step, Trace};
use crate::query::pareto::{Finding, Question, STEPS, observe};
use crate::query::{Answer, BoundCriterion, QueryError, Scope};
use crate::render::words;
use crate::render::{Highlights, Item, Role};
use crate::solve::measure::Measure;
use crate::solve::pareto::{Event, Point, leader};
use crate::solve::search::Total;
use crate::solve::{Budget, Observer};

/// Each method's lines come in the same order, so one set of line numbers serves all three.
const SWEEP: [&str; 6] = [
    "start with every edge",
    "repeat: find the best path that is left",
    "  if there is none, stop",
    "  add it to the front, replacing a tie",
    "  drop its bottleneck and all worse edges",
    "answer: the front",
];
const WINDOWS: [&str; 6] = [
    "queue one window that holds every weight",
    "repeat: search the most promising window",
    "  if it holds no path, drop it",
    "  steadier than the last point: add it",
    "  otherwise split the window to exclude it",
    "answer: the front",
];
const LABELS: [&str; 6] = [
    "queue the path that stays at the start",
    "repeat: take the most promising path",
    "  if a known path is as good in both, drop it",
    "  if it is at the end, add it to the front",
    "  otherwise queue it with each next edge",
    "answer: the front",
];
const START: usize = 0;
const SEARCH: usize = 1;
const DROP: usize = 2;
const ADD: usize = 3;
const NARROW: usize = 4;
const ANSWER: usize = 5;

/// The last step draws at most this many points, evenly chosen, and marks at most this many other paths.
const MAX_DRAWN_POINTS: usize = 2_000;
const MAX_MARKED_PATHS: usize = 12;

/// Records the run that [`crate::query::pareto::answer`] makes.
pub fn record(graph: &Graph, question: &Question) -> Result<Answer<Trace>, QueryError> {
    let (scope, bound_criteria) = BoundCriterion::bind(graph, question.ends, &question.criteria, &question.avoid)?;
    let lead = leader([&bound_criteria[0].measure, &bound_criteria[1].measure]);
    let voices =
        [lead, 1 - lead].map(|part| Voice { graph, criterion: &question.criteria[part], bound: &bound_criteria[part] });
    let ([leading, bounded], start) = (voices, graph.name(question.ends.from));
    let (pseudocode, phase, plan) = match bounded.bound.measure {
        Measure::Peak(_) => (SWEEP, "Sweep", format!("keep dropping edges to force a better {}", bounded.quantity())),
        Measure::Range(_) => {
            (WINDOWS, "Windows", format!("narrow the weights to force a lower {}", bounded.quantity()))
        }
        Measure::Sum(_) => (LABELS, "Grow paths", format!("keep only paths with a lower {}", bounded.quantity())),
    };
    let recorder = Recorder::new("Pareto front", &pseudocode, &[phase, "Answer"]);
    let mut narrator = Narrator { recorder, scope: &scope, voices, lead, window: [i64::MIN, i64::MAX], front: vec![] };
    let opening = narrator.step(START, format!("From {start}, find the {} first; then {plan}.", leading.goal()));
    narrator.recorder.record(|| opening);
    let answer =
        observe(graph, question.ends, &scope, &bound_criteria, &mut Budget::new(STEPS, &mut |_| {}), &mut narrator);
    Ok(answer.map(|finding| narrator.finish(&finding)))
}

struct Narrator<'a> {
    recorder: Recorder,
    scope: &'a Scope<'a>,
    /// The leading criterion, then the bounded one, as in the solver's events.
    voices: [Voice<'a>; 2],
    /// The leading criterion's place in the question.
    lead: usize,
    /// The bounded criterion's weights that are in play.
    window: [i64; 2],
    front: Vec<[Total; 2]>,
}

impl Observer<Event> for Narrator<'_> {
    fn see(&mut self, event: impl FnOnce() -> Event) {
        if self.recorder.is_full() {
            self.recorder.trace.cut = true;
            return;
        }
        match event() {
            Event::Searched { window, found } => self.searched(window, found),
            Event::Split { window, span, halves } => self.split(window, span, halves),
            Event::Label { partial, bounds, dominated, waiting } => self.label(&partial, bounds, dominated, waiting),
            Event::Added { point, replaces } => self.added(&point, replaces),
        }
    }
}

impl Narrator<'_> {
    fn searched(&mut self, window: [i64; 2], found: Option<Point>) {
        self.window = window;
        let ([leading, _], edges) = (self.voices, self.edges_within(window));
        let Some(point) = found else { return self.say(DROP, format!("No path is left on {edges}."), None) };
        let (route, values) = (route(leading.graph, &point.path), self.state(point.scores));
        let sentence = format!("On {edges}, the path with the {} is {route}: {values}.", leading.goal());
        self.say(SEARCH, sentence, Some((&point.path, Role::Active)));
    }

    fn split(&mut self, window: [i64; 2], [low, high]: [i64; 2], halves: [[i64; 2]; 2]) {
        self.window = window;
        let (bounded, [one, other]) = (self.voices[1], halves.map(|half| self.between(half)));
        let sentence = format!(
            "The best path on {} runs {}, and a range of {} is no gain, so try {one} and {other} instead.",
            self.edges_within(window),
            self.between([low, high]),
            bounded.score(high - low),
        );
        self.say(NARROW, sentence, None);
    }

    fn label(&mut self, partial: &Point, bounds: [Total; 2], dominated: bool, waiting: usize) {
        let [leading, bounded] = self.voices;
        let (route, least) = (route(leading.graph, &partial.path), self.state(bounds));
        let (line, verdict) = match dominated {
            true => (DROP, "a path already found does at least as well in both, so drop it"),
            false => (NARROW, "no path found so far rules it out, so try each next edge"),
        };
        let mut step = self.step(line, format!("At best, {route} can finish with {least}; {verdict}."));
        step.highlights.path(&partial.path, if dominated { Role::Candidate } else { Role::Active });
        let so_far = format!("{}, {}", leading.score(partial.scores[0]), bounded.score(partial.scores[1]));
        let tip = partial.path.vertices[partial.path.edges.len()];
        step.highlights.notes.push((Item::Vertex(tip), so_far.clone()));
        step.data.extend([("So far".to_owned(), so_far), ("Queue".to_owned(), words::count(waiting, "path"))]);
        self.recorder.record(|| step);
    }

    fn added(&mut self, point: &Point, replaces: bool) {
        let [leading, bounded] = self.voices;
        let (route, values) = (route(leading.graph, &point.path), self.state(point.scores));
        self.front.pop_if(|_| replaces);
        self.front.push(point.scores);
        let sentence = match replaces {
            true => format!("With {values}, {route} ties the last point's {} and beats it.", leading.quantity()),
            false => format!("{route} joins the front with {values}."),
        };
        self.say(ADD, sentence, Some((&point.path, Role::Path)));

        let Measure::Peak(weights) = &bounded.bound.measure else { return };
        let peak = point.scores[1] as i64;
        let Some(&edge) = point.path.edges.iter().find(|&&edge| weights[edge as usize] == peak) else { return };
        self.window[1] = peak - 1;
        let (name, shown) = (leading.graph.edge_name(edge), bounded.score(peak));
        let (column, worse) = (&bounded.criterion.column, bounded.sides()[1]);
        let sentence = format!("Its bottleneck is {name}, so drop every edge with {column} {shown} or {worse}.");
        let mut step = self.step(NARROW, sentence);
        step.highlights.path(&point.path, Role::Alternative);
        step.highlights.edges([edge], Role::Critical);
        self.recorder.record(|| step);
    }

    fn finish(self, finding: &Finding) -> Trace {
        let (graph, points) = (self.voices[0].graph, &finding.front);
        let voices = self.in_question_order(self.voices);
        let mut highlights = dim_unless(graph, &|edge| self.scope.allows(edge));
        for point in points.iter().skip(1).take(MAX_MARKED_PATHS) {
            highlights.edges(point.path.edges.iter().copied(), Role::Alternative);
        }
        let size = words::count(points.len(), "point");
        let mut sentence = match finding.complete {
            true => format!("The front has {size}"),
            false => format!("The search reached its limit with {size} of the front found"),
        };
        if let Some(first) = points.first() {
            highlights.path(&first.path, Role::Path);
            let [one, other] = [0, 1].map(|part| voices[part].state(first.values[part]));
            let which = if points.len() == 1 { ":" } else { "; the first is" };
            sentence += &format!("{which} {}, with {one} and {other}", route(graph, &first.path));
        }
        let drawn = points.iter().step_by(points.len().div_ceil(MAX_DRAWN_POINTS).max(1));
        let figure = Figure::Front(drawn.map(|point| point.values).collect());
        let data = vec![("Points".to_owned(), group_thousands(points.len()))];
        self.recorder.finish(Step { phase: 1, line: ANSWER, sentence: sentence + ".", highlights, data, figure })
    }

    fn say(&mut self, line: usize, sentence: String, marked: Option<(&Path, Role)>) {
        let mut step = self.step(line, sentence);
        marked.into_iter().for_each(|(path, role)| step.highlights.path(path, role));
        self.recorder.record(|| step);
    }

    fn step(&self, line: usize, sentence: String) -> Step {
        let mut data = vec![("Points".to_owned(), group_thousands(self.front.len()))];
        data.extend(self.front.last().map(|&scores| ("Last point".to_owned(), self.state(scores))));
        if !matches!(self.voices[1].bound.measure, Measure::Sum(_)) {
            data.push(("In play".to_owned(), self.edges_within(self.window)));
        }
        let figure = Figure::Front(self.front.iter().map(|&scores| self.values(scores)).collect());
        Step { phase: 0, line, sentence, highlights: self.in_play(), data, figure }
    }

    fn in_play(&self) -> Highlights {
        let within = |edge: EdgeId| match &self.voices[1].bound.measure {
            Measure::Sum(_) => true,
            Measure::Peak(weights) | Measure::Range(weights) => {
                (self.window[0]..=self.window[1]).contains(&weights[edge as usize])
            }
        };
        dim_unless(self.voices[0].graph, &|edge| self.scope.allows(edge) && within(edge))
    }

    fn edges_within(&self, window: [i64; 2]) -> String {
        let (bounded, column) = (self.voices[1], &self.voices[1].criterion.column);
        match window {
            [i64::MIN, i64::MAX] => "all the edges".to_owned(),
            [i64::MIN, high] => format!("the edges with {column} {} {}", bounded.sides()[0], bounded.score(high + 1)),
            _ => format!("the edges with {column} {}", self.between(window)),
        }
    }

    fn between(&self, [low, high]: [i64; 2]) -> String {
        format!("from {} to {}", self.voices[1].score(low), self.voices[1].score(high))
    }

    /// `total fare $707 and minimum baggage 20 kg`.
    fn state(&self, scores: [Total; 2]) -> String {
        let (voices, values) = (self.in_question_order(self.voices), self.values(scores));
        format!("{} and {}", voices[0].state(values[0]), voices[1].state(values[1]))
    }

    fn values(&self, scores: [Total; 2]) -> [Decimal; 2] {
        self.in_question_order([0, 1].map(|part| self.voices[part].bound.value(scores[part])))
    }

    fn in_question_order<T: Copy>(&self, pair: [T; 2]) -> [T; 2] {
        [pair[self.lead], pair[1 - self.lead]]
    }
}

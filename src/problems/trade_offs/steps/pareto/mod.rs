//! The steps of finding a Pareto front, by whichever method its two criteria call for.

mod script;
mod words;

use script::{ADD, ANSWER, DROP, LABELS, LEGEND, NARROW, SEARCH, START, SWEEP, WINDOWS};

use super::voice::Voice;
use crate::graph::{EdgeId, Graph, Path, group_thousands};
use crate::problems::teaching::sentence::{self, Sentence, counted, end, number, number_at, say};
use crate::problems::teaching::steps::{Figure, Guess, Interest, Recorder, Step, Trace, is_crowded};
use crate::problems::trade_offs::pareto::axis;
use crate::query::pareto::{Finding, Question, STEPS, observe};
use crate::query::{Answer, BoundCriterion, QueryError, Scope};
use crate::render::words::count;
use crate::render::{Highlights, Item, Role};
use crate::solve::measure::Measure;
use crate::solve::pareto::{Event, Point, leader};
use crate::solve::search::Total;
use crate::solve::{Budget, Observer};

/// The last step draws at most this many points, evenly chosen, and marks at most this many other paths.
const MAX_DRAWN_POINTS: usize = 2_000;
const MAX_MARKED_PATHS: usize = 12;

/// Records the run that [`crate::query::pareto::answer`] makes.
pub fn record(graph: &Graph, question: &Question) -> Result<Answer<Trace>, QueryError> {
    let (scope, bound_criteria) = BoundCriterion::bind(graph, question.ends, &question.criteria, &question.avoid)?;
    let lead = leader([&bound_criteria[0].measure, &bound_criteria[1].measure]);
    let voices =
        [lead, 1 - lead].map(|part| Voice { graph, criterion: &question.criteria[part], bound: &bound_criteria[part] });
    let ([leading, bounded], start) = (voices, end(graph, question.ends.from));
    let (pseudocode, phase, plan) = match bounded.bound.measure {
        Measure::Peak(_) => (SWEEP, "Sweep", format!("keep dropping edges to force a better {}", bounded.quantity())),
        Measure::Range(_) => {
            (WINDOWS, "Windows", format!("narrow the weights to force a lower {}", bounded.quantity()))
        }
        Measure::Sum(_) => (LABELS, "Grow paths", format!("keep only paths with a lower {}", bounded.quantity())),
    };
    let mut recorder = Recorder::new("Pareto front", &pseudocode, &[phase, "Answer"], &LEGEND);
    recorder.trace.axes = Some(question.criteria.each_ref().map(|criterion| axis(graph, criterion, "edge")));
    let mut narrator = Narrator { recorder, scope: &scope, voices, lead, window: [i64::MIN, i64::MAX], front: vec![] };
    let opening = narrator.step(START, say!("From {}, find the {} first; then {}.", start, leading.goal(), plan));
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
    fn route(&self, path: &Path, role: Role) -> Sentence {
        sentence::path(self.voices[0].graph, path, " → ", role)
    }

    fn searched(&mut self, window: [i64; 2], found: Option<Point>) {
        self.window = window;
        let (goal, edges) = (self.voices[0].goal(), self.edges_left());
        let step = match found {
            None => self.step(DROP, say!("No path is left on {}.", edges)),
            Some(Point { path, scores }) => {
                let sentence = say!(
                    "On {}, the {} is by {}: {}.",
                    edges,
                    goal,
                    self.route(&path, Role::Active),
                    self.state(scores)
                );
                self.step(SEARCH, sentence).with("Found", self.pair(scores))
            }
        };
        self.record(step, Interest::Routine);
    }

    fn split(&mut self, window: [i64; 2], [low, high]: [i64; 2], halves: [[i64; 2]; 2]) {
        self.window = window;
        let (range, [one, other]) = (self.voices[1].score(high - low), halves.map(|half| self.between(half)));
        let sentence = say!(
            "The best path on {} has a range of {}, which is no gain, so try {} and {} instead.",
            self.edges_left(),
            number(&range),
            number(&one),
            number(&other),
        );
        let step = self.step(NARROW, sentence).with("Range", range).with("Queued", format!("{one}; {other}"));
        self.record(step, Interest::Routine);
    }

    fn label(&mut self, partial: &Point, bounds: [Total; 2], dominated: bool, waiting: usize) {
        let (line, verdict) = match dominated {
            true => (DROP, "A path already found does at least as well in both, so drop it."),
            false => (NARROW, "No path found so far rules it out, so try each next edge."),
        };
        let told = |line, ending: &str| {
            let (route, least) = (self.route(&partial.path, Role::Active), self.state(bounds));
            let mut step = self.step(line, say!("At best, {} can finish with {}. {}", route, least, ending));
            let tip = partial.path.vertices[partial.path.edges.len()];
            step.highlights.notes.push((Item::Vertex(tip), self.pair(partial.scores)));
            step.with("At best", self.pair(bounds)).with("Queue", group_thousands(waiting))
        };
        let guess =
            |label: &str, is_right| Guess { label: label.to_owned(), item: None, is_right, why: verdict.to_owned() };
        let options = vec![guess("Extend it", !dominated), guess("Drop it", dominated)];
        let turn = (!is_crowded(self.voices[0].graph)).then(|| told(SEARCH, "What becomes of it?").asking(options));
        let step = Step { turn: turn.flatten(), ..told(line, verdict) };
        self.record(step, Interest::Routine);
    }

    fn added(&mut self, point: &Point, replaces: bool) {
        let [leading, bounded] = self.voices;
        let (route, values) = (self.route(&point.path, Role::Path), self.state(point.scores));
        self.front.pop_if(|_| replaces);
        self.front.push(point.scores);
        let sentence = match replaces {
            true => say!("With {}, {} ties the last point's {} and beats it.", values, route, leading.quantity()),
            false => say!("{} joins the front with {}.", route, values),
        };
        let step = self.step(ADD, sentence).with("Newest point", self.pair(point.scores));
        self.record(step, Interest::Key);

        let Measure::Peak(weights) = &bounded.bound.measure else { return };
        let (graph, peak, column) = (leading.graph, point.scores[1] as i64, &bounded.criterion.column);
        let Some(&edge) = point.path.edges.iter().find(|&&edge| weights[edge as usize] == peak) else { return };
        let guess = |&own: &EdgeId| {
            let (weight, is_right) = (bounded.score(weights[own as usize]), weights[own as usize] == peak);
            let why = match is_right {
                true => format!("No edge of the route has {column} {} {weight}.", bounded.sides()[1]),
                false => {
                    format!("It has {column} {weight}, but another edge of the route has {}.", bounded.score(peak))
                }
            };
            Guess { label: graph.edge_name(own), item: Some(Item::Edge(own)), is_right, why }
        };
        let question = say!(
            "Which edge of {} must go, to force a better {}?",
            self.route(&point.path, Role::Path),
            bounded.quantity()
        );
        let turn = self.step(NARROW, question).asking(point.path.edges.iter().map(guess).collect());
        self.window[1] = peak - 1;
        let sentence = say!(
            "Its bottleneck is {}, so drop every edge with {} {} or {}.",
            sentence::edge(graph, edge, Role::Critical),
            column.as_str(),
            number_at(bounded.score(peak), Item::Edge(edge)),
            bounded.sides()[1],
        );
        let mut highlights = self.in_play();
        highlights.path(&point.path, Role::Path);
        let step = Step { turn, figure: self.figure(), ..Step::new((0, NARROW), sentence, highlights) };
        self.record(step.with("Newest point", self.pair(point.scores)), Interest::Routine);
    }

    fn finish(self, finding: &Finding) -> Trace {
        let (graph, points) = (self.voices[0].graph, &finding.front);
        let (voices, mut highlights) = (self.in_question_order(self.voices), Highlights::default());
        highlights.edges(
            points.iter().skip(1).take(MAX_MARKED_PATHS).flat_map(|point| point.path.edges.iter().copied()),
            Role::Alternative,
        );
        highlights.other_edges = if is_crowded(graph) { Role::Dimmed } else { Role::Plain };
        let (size, mut data) = (counted(count(points.len(), "point")), vec![]);
        let mut sentence = match finding.complete {
            true => say!("The front has {}", size),
            false => say!("The search reached its limit with {} of the front found", size),
        };
        if let Some(first) = points.first() {
            let [one, other] = [0, 1].map(|part| voices[part].state(first.values[part]));
            let which = if points.len() == 1 { ":" } else { "; the first is" };
            sentence =
                say!("{}{} {}, with {} and {}", sentence, which, self.route(&first.path, Role::Path), one, other);
            data.push(("First point".to_owned(), [0, 1].map(|part| voices[part].show(first.values[part])).join(", ")));
        }
        let drawn = points.iter().step_by(points.len().div_ceil(MAX_DRAWN_POINTS).max(1));
        let figure = Figure::Front(drawn.map(|point| point.values).collect());
        self.recorder.finish(Step { data, figure, ..Step::new((1, ANSWER), say!("{}.", sentence), highlights) })
    }

    fn record(&mut self, step: Step, interest: Interest) {
        self.recorder.record(|| Step { interest, ..step });
    }

    fn figure(&self) -> Figure {
        Figure::Front(self.front.iter().map(|&scores| self.values(scores)).collect())
    }

    fn step(&self, line: usize, sentence: Sentence) -> Step {
        let step = Step { figure: self.figure(), ..Step::new((0, line), sentence, self.in_play()) };
        match self.limit() {
            Some(limit) => step.with("In play", limit),
            None => step,
        }
    }
}

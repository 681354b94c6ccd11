//! The steps of finding a Pareto front, by whichever method its two criteria call for.

mod script;
mod words;

use script::{ADD, ANSWER, DROP, LABELS, LEGEND, NARROW, SEARCH, START, SWEEP, WINDOWS};

use super::wording::CriterionWording;
use crate::graph::{Decimal, EdgeId, Graph, Path};
use crate::problems::teaching::sentence::{self, Sentence, counted, end, number, number_at, say};
use crate::problems::teaching::steps::{Figure, Guess, Interest, Recorder, Step, Trace, Turn, is_crowded, yes_or_no};
use crate::problems::trade_offs::pareto::axis;
use crate::query::pareto::{Finding, Question, STEPS, observe};
use crate::query::{Answer, BoundCriterion, QueryError, Scope};
use crate::render::charts::staircase::NamedPoint;
use crate::render::words::count;
use crate::render::{Highlights, Item, Role};
use crate::solve::measure::{Measure, span};
use crate::solve::pareto::{Event, Point, leader};
use crate::solve::search::Total;
use crate::solve::{Budget, Observer};
use crate::text::group_thousands;

/// The last step draws at most this many points, evenly chosen, and marks at most this many other paths.
const MAX_DRAWN_POINTS: usize = 2_000;
const MAX_MARKED_PATHS: usize = 12;

/// Records the run that [`crate::query::pareto::answer`] makes.
pub fn record(graph: &Graph, question: &Question) -> Result<Answer<Trace>, QueryError> {
    let (scope, bound_criteria) = BoundCriterion::bind(graph, question.ends, &question.criteria, &question.avoid)?;
    let lead = leader([&bound_criteria[0].measure, &bound_criteria[1].measure]);
    let voices = [lead, 1 - lead].map(|part| CriterionWording {
        graph,
        criterion: &question.criteria[part],
        bound: &bound_criteria[part],
    });
    let [leading, bounded] = voices;
    let start = end(graph, question.ends.from);
    let (pseudocode, phase, plan) = match bounded.bound.measure {
        Measure::Peak(_) => (SWEEP, "Sweep", format!("drop edges to force a better {}", bounded.quantity())),
        Measure::Range(_) => {
            (WINDOWS, "Windows", format!("narrow the weights to force a lower {}", bounded.quantity()))
        }
        Measure::Sum(_) => (LABELS, "Grow paths", "grow the other paths that could still do well".to_owned()),
    };
    let recorder = Recorder::new("Pareto front", &pseudocode, &[phase, "Answer"], &LEGEND);
    let mut narrator =
        Narrator { recorder, scope: &scope, voices, lead, window: [i64::MIN, i64::MAX], front: vec![], found: vec![] };
    let opening = narrator.step(
        START,
        say!(
            "We want each route from {} to {} that no other beats on both counts. Start with the {}; then {}.",
            start,
            end(graph, question.ends.to),
            leading.goal(),
            plan
        ),
    );
    narrator.recorder.record(|| opening);
    let answer =
        observe(graph, question.ends, &scope, &bound_criteria, &mut Budget::new(STEPS, &mut |_| {}), &mut narrator);
    Ok(answer.map(|finding| narrator.finish(&finding)))
}

struct Narrator<'a> {
    recorder: Recorder,
    scope: &'a Scope<'a>,
    /// The leading criterion, then the bounded one, as in the solver's events.
    voices: [CriterionWording<'a>; 2],
    /// The leading criterion's place in the question.
    lead: usize,
    /// The bounded criterion's weights that are in play.
    window: [i64; 2],
    front: Vec<[Total; 2]>,
    /// The best path of each window of a range that has been searched, with the window's lower end.
    found: Vec<(i64, Point)>,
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
        let goal = self.voices[0].goal();
        let edges = self.edges_left();
        let is_range = matches!(self.voices[1].bound.measure, Measure::Range(_));
        let turn = if is_range { self.window_turn(found.as_ref()) } else { None };
        let step = match found {
            None => self.step(
                DROP,
                say!("No path is left on {}, so {}.", edges, if is_range { "drop this window" } else { "stop" }),
            ),
            Some(point) => {
                let route = self.route(&point.path, Role::Active);
                let values = self.state(point.scores);
                let sentence = say!("On {}, the {} is by {}: {}.", edges, goal, route, values);
                let step = self.step_about(SEARCH, sentence, point.scores, Role::Active);
                self.found.extend(is_range.then_some((window[0], point)));
                step
            }
        };
        self.record(Step { turn, ..step }, Interest::Routine);
    }

    /// Asks whether a narrowed window still holds a path.
    fn window_turn(&self, found: Option<&Point>) -> Option<Box<Turn>> {
        if self.found.is_empty() || is_crowded(self.voices[0].graph) {
            return None;
        }
        let why = match found {
            Some(point) => format!("{} uses only those edges.", self.route(&point.path, Role::Active)),
            None => "Every route needs an edge outside the window.".to_owned(),
        };
        let question =
            say!("The next window has only {}. Does it hold a path from the start to the end?", self.edges_left());
        self.step(SEARCH, question).asking(yes_or_no(found.is_some(), &why))
    }

    fn split(&mut self, window: [i64; 2], weights_used: [i64; 2], halves: [[i64; 2]; 2]) {
        self.window = window;
        let Measure::Range(weights) = &self.voices[1].bound.measure else { return };
        let is_its_best =
            |(low, point): &&(i64, Point)| *low == window[0] && span(weights, &point.path) == weights_used;
        let Some((_, point)) = self.found.iter().rfind(is_its_best) else { return };
        let [one, other] = halves.map(|half| self.between(half));
        let steadiest = self.voices[1].score(self.front.last().map_or(0, |last| last[1]));
        let sentence = say!(
            "The next point needs a range under {}. To shut out {}, split its window into {} and {}.",
            number(&steadiest),
            self.route(&point.path, Role::Active),
            number(&one),
            number(&other),
        );
        let step = self.step_about(NARROW, sentence, point.scores, Role::Active);
        self.record(step.with("To beat", steadiest).with("Queued", format!("{one}; {other}")), Interest::Routine);
    }

    fn label(&mut self, partial: &Point, bounds: [Total; 2], dominated: bool, waiting: usize) {
        let (line, verdict) = if dominated {
            (DROP, "A path already found does at least as well in both, so drop it.")
        } else {
            (NARROW, "No path found so far rules it out, so try each next edge.")
        };
        let told = |line, ending: &str| {
            let route = self.route(&partial.path, Role::Active);
            let least = self.state(bounds);
            let sentence = say!("Going on from {} gives at best {}. {}", route, least, ending);
            let mut step = self.step_about(line, sentence, bounds, Role::Active);
            let tip = partial.path.vertices[partial.path.edges.len()];
            step.highlights.notes.push((Item::Vertex(tip), format!("{} so far", self.pair(partial.scores))));
            step.with("Paths waiting", group_thousands(waiting))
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
        let route = self.route(&point.path, Role::Path);
        let values = self.state(point.scores);
        self.front.pop_if(|_| replaces);
        self.front.push(point.scores);
        let sentence = if replaces {
            say!("With {}, {} ties the last point's {} and beats it.", values, route, leading.quantity())
        } else {
            say!("{} joins the front with {}.", route, values)
        };
        let step = self.step_about(ADD, sentence, point.scores, Role::Path);
        self.record(step, Interest::Key);

        let Measure::Peak(weights) = &bounded.bound.measure else { return };
        let graph = leading.graph;
        let peak = point.scores[1] as i64;
        let column = &bounded.criterion.column;
        let Some(&edge) = point.path.edges.iter().find(|&&edge| weights[edge as usize] == peak) else { return };
        let guess = |&own: &EdgeId| {
            let weight = bounded.score(weights[own as usize]);
            let is_right = weights[own as usize] == peak;
            let why = if is_right {
                format!("No edge of the route has {column} {} {weight}.", bounded.sides()[1])
            } else {
                format!("It has {column} {weight}, but another edge of the route has {}.", bounded.score(peak))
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
        let step = Step {
            turn,
            figure: self.figure(Some((point.scores, Role::Path))),
            ..Step::new((0, NARROW), sentence, highlights)
        };
        self.record(step.with("In play", self.limit().unwrap_or_default()), Interest::Routine);
    }

    fn finish(mut self, finding: &Finding) -> Trace {
        let graph = self.voices[0].graph;
        let points = &finding.front;
        let voices = self.in_question_order(self.voices);
        let mut highlights = Highlights::default();
        highlights.edges(
            points.iter().skip(1).take(MAX_MARKED_PATHS).flat_map(|point| point.path.edges.iter().copied()),
            Role::Alternative,
        );
        highlights.other_edges = if is_crowded(graph) { Role::Dimmed } else { Role::Plain };
        let size = counted(count(points.len(), "point"));
        let mut named = None;
        let mut sentence = if finding.complete {
            say!("The front has {}", size)
        } else {
            say!("The search reached its limit with {} of the front found", size)
        };
        if let Some(first) = points.first() {
            let [one, other] = [0, 1].map(|part| voices[part].state(first.values[part]));
            let which = if points.len() == 1 { ":" } else { "; the first is" };
            sentence =
                say!("{}{} {}, with {} and {}", sentence, which, self.route(&first.path, Role::Path), one, other);
            let label = [0, 1].map(|part| voices[part].show(first.values[part])).join(", ");
            named = Some(NamedPoint { values: first.values, label, role: Role::Path });
        }
        let drawn = points.iter().step_by(points.len().div_ceil(MAX_DRAWN_POINTS).max(1));
        let figure = Figure::Front { points: drawn.map(|point| point.values).collect(), named };
        let figures = self.recorder.trace.steps.iter().map(|step| &step.figure).chain([&figure]);
        self.recorder.trace.axes =
            Some((voices.map(|wording| axis(graph, wording.criterion, crate::text::EdgeNoun::EDGE)), extent(figures)));
        self.recorder.finish(Step { figure, ..Step::new((1, ANSWER), say!("{}.", sentence), highlights) })
    }

    fn record(&mut self, step: Step, interest: Interest) {
        self.recorder.record(|| Step { interest, ..step });
    }

    fn figure(&self, named: Option<([Total; 2], Role)>) -> Figure {
        let named =
            named.map(|(scores, role)| NamedPoint { values: self.values(scores), label: self.pair(scores), role });
        Figure::Front { points: self.front.iter().map(|&scores| self.values(scores)).collect(), named }
    }

    fn step(&self, line: usize, sentence: Sentence) -> Step {
        let step = Step { figure: self.figure(None), ..Step::new((0, line), sentence, self.in_play()) };
        step.with("In play", self.limit().unwrap_or_else(|| "every edge".to_owned()))
    }

    /// A step whose sentence gives `scores`, which the chart plots.
    fn step_about(&self, line: usize, sentence: Sentence, scores: [Total; 2], role: Role) -> Step {
        Step { figure: self.figure(Some((scores, role))), ..self.step(line, sentence) }
    }
}

/// The lowest and the highest of each value that any of `figures` plots.
fn extent<'a>(figures: impl Iterator<Item = &'a Figure>) -> [[Decimal; 2]; 2] {
    let mut plotted = vec![];
    for figure in figures {
        if let Figure::Front { points, named } = figure {
            plotted.extend(points.iter().copied().chain(named.as_ref().map(|named| named.values)));
        }
    }
    let along = |axis: usize| plotted.iter().map(move |values: &[Decimal; 2]| values[axis]);
    [[0, 1].map(|axis| along(axis).min().unwrap_or_default()), [0, 1].map(|axis| along(axis).max().unwrap_or_default())]
}

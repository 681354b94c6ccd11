//! The steps of finding a Pareto front, by the method that suits its two criteria.

mod script;
mod words;

use script::{ADD, ANSWER, DROP, LABELS, LEGEND, NARROW, SEARCH, START, SWEEP, WINDOWS};

use super::wording::CriterionWording;
use crate::graph::{Decimal, EdgeId, Graph, Path};
use crate::problems::teaching::sentence::{self, Sentence, end, how_many, number, number_at, sentences};
use crate::problems::teaching::steps::{Figure, Guess, Interest, Recorder, Step, Trace, Turn, is_crowded, yes_or_no};
use crate::problems::trade_offs::pareto::axis;
use crate::query::pareto::{Finding, Question, STEPS, observe};
use crate::query::{Answer, BoundCriterion, QueryError, Scope};
use crate::render::charts::staircase::NamedPoint;
use crate::render::{Highlights, Item, Role};
use crate::solve::measure::{Measure, span};
use crate::solve::pareto::{Event, Point, leader};
use crate::solve::search::Total;
use crate::solve::{Budget, Observer};
use crate::text::{EdgeNoun, comma_list, group_thousands, message, rich, t};

/// The last step draws at most this many points, evenly chosen, and marks at most this many other paths.
const MAX_DRAWN_POINTS: usize = 2_000;
const MAX_MARKED_PATHS: usize = 12;

/// Records the run that [`crate::query::pareto::answer`] makes.
pub fn record(graph: &Graph, question: &Question) -> Result<Answer<Trace>, QueryError> {
    let (scope, bound_criteria) = BoundCriterion::bind(graph, question.ends, &question.criteria, &question.avoid)?;
    let lead = leader([&bound_criteria[0].measure, &bound_criteria[1].measure]);
    let wordings = [lead, 1 - lead].map(|part| CriterionWording {
        graph,
        criterion: &question.criteria[part],
        bound: &bound_criteria[part],
    });
    let [leading, bounded] = wordings;
    let goal = leading.goal();
    let quantity = bounded.quantity();
    let (pseudocode, phase, plan) = match bounded.bound.measure {
        Measure::Peak(_) => (
            SWEEP,
            message!("Sweep"),
            // Translators: {goal} is such as "lowest total fare", and {quantity} is such as "minimum baggage".
            rich!("Start with the {goal}; then drop edges to force a better {quantity}.", goal, quantity),
        ),
        Measure::Range(_) => (
            WINDOWS,
            message!("Windows"),
            rich!("Start with the {goal}; then narrow the weights to force a lower {quantity}.", goal, quantity),
        ),
        Measure::Sum(_) => (
            LABELS,
            message!("Grow paths"),
            rich!("Start with the {goal}; then grow the other paths that could still do well.", goal),
        ),
    };
    let recorder = Recorder::new(t!("Pareto front"), &pseudocode, &[phase, message!("Answer")], &LEGEND);
    let mut narrator = Narrator {
        recorder,
        scope: &scope,
        wordings,
        lead,
        window: [i64::MIN, i64::MAX],
        front: vec![],
        found: vec![],
    };
    let [start, end] = [question.ends.from, question.ends.to].map(|vertex| end(graph, vertex));
    let task = rich!("We want each route from {start} to {end} that no other beats on both counts.", start, end);
    let opening = narrator.step(START, sentences(&[task, plan]));
    narrator.recorder.record(|| opening);
    let answer =
        observe(graph, question.ends, &scope, &bound_criteria, &mut Budget::new(STEPS, &mut |_| {}), &mut narrator);
    Ok(answer.map(|finding| narrator.finish(&finding)))
}

struct Narrator<'a> {
    recorder: Recorder,
    scope: &'a Scope<'a>,
    /// The leading criterion, then the bounded one, as in the solver's events.
    wordings: [CriterionWording<'a>; 2],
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
        sentence::path(self.wordings[0].graph, path, " → ", role)
    }

    fn searched(&mut self, window: [i64; 2], found: Option<Point>) {
        self.window = window;
        let goal = self.wordings[0].goal();
        let edges = self.edges_left();
        let is_range = matches!(self.wordings[1].bound.measure, Measure::Range(_));
        let turn = if is_range { self.window_turn(found.as_ref()) } else { None };
        let step = match found {
            None if is_range => self.step(DROP, rich!("No path is left on {edges}, so drop this window.", edges)),
            None => self.step(DROP, rich!("No path is left on {edges}, so stop.", edges)),
            Some(point) => {
                let path = self.route(&point.path, Role::Active);
                let [first, second] = self.named_values(point.scores);
                // Translators: {first} and {second} are such as "total fare $707" and "2 edges".
                let sentence = rich!(
                    "On {edges}, the {goal} is by {path}: {first} and {second}.",
                    edges,
                    goal,
                    path,
                    first,
                    second
                );
                let step = self.step_about(SEARCH, sentence, point.scores, Role::Active);
                if is_range {
                    self.found.push((window[0], point));
                }
                step
            }
        };
        self.record(Step { turn, ..step }, Interest::Routine);
    }

    /// Asks whether a narrowed window still holds a path.
    fn window_turn(&self, found: Option<&Point>) -> Option<Box<Turn>> {
        if self.found.is_empty() || is_crowded(self.wordings[0].graph) {
            return None;
        }
        let why = match found {
            Some(point) => t!("{path} uses only those edges.", path = self.route(&point.path, Role::Active)),
            None => t!("Every route needs an edge outside the window."),
        };
        let edges = self.edges_left();
        let question = rich!("The next window has only {edges}. Does it hold a path from the start to the end?", edges);
        self.step(SEARCH, question).asking(yes_or_no(found.is_some(), &why))
    }

    fn split(&mut self, window: [i64; 2], weights_used: [i64; 2], halves: [[i64; 2]; 2]) {
        self.window = window;
        let Measure::Range(weights) = &self.wordings[1].bound.measure else { return };
        let is_its_best =
            |(low, point): &&(i64, Point)| *low == window[0] && span(weights, &point.path) == weights_used;
        let Some((_, point)) = self.found.iter().rfind(is_its_best) else { return };
        let [one, other] = halves.map(|half| self.between(half));
        let lowest_range = self.wordings[1].score(self.front.last().map_or(0, |last| last[1]));
        let sentence = rich!(
            "The next point needs a range under {range}. To shut out {path}, split its window into {one} and {other}.",
            range = number(&lowest_range),
            path = self.route(&point.path, Role::Active),
            one = number(&one),
            other = number(&other),
        );
        let step = self.step_about(NARROW, sentence, point.scores, Role::Active);
        self.record(
            step.with(t!("To beat"), lowest_range).with(t!("Queued"), format!("{one}; {other}")),
            Interest::Routine,
        );
    }

    fn label(&mut self, partial: &Point, bounds: [Total; 2], dominated: bool, waiting: usize) {
        let (line, verdict): (_, Sentence) = if dominated {
            (DROP, rich!("A path already found does at least as well in both, so drop it."))
        } else {
            (NARROW, rich!("No path found so far rules it out, so try each next edge."))
        };
        let told = |line, ending: Sentence| {
            let path = self.route(&partial.path, Role::Active);
            let [first, second] = self.named_values(bounds);
            let outlook = rich!("Going on from {path} gives at best {first} and {second}.", path, first, second);
            let mut step = self.step_about(line, sentences(&[outlook, ending]), bounds, Role::Active);
            let tip = partial.path.vertices[partial.path.edges.len()];
            step.highlights.notes.push((Item::Vertex(tip), t!("{values} so far", values = self.pair(partial.scores))));
            step.with(t!("Paths waiting"), group_thousands(waiting))
        };
        let guess = |label, is_right| Guess { label, item: None, is_right, why: verdict.to_string() };
        let options = vec![guess(t!("Extend it"), !dominated), guess(t!("Drop it"), dominated)];
        let mut step = told(line, verdict);
        if !is_crowded(self.wordings[0].graph) {
            step.turn = told(SEARCH, rich!("What becomes of it?")).asking(options);
        }
        self.record(step, Interest::Routine);
    }

    fn added(&mut self, point: &Point, replaces: bool) {
        let path = self.route(&point.path, Role::Path);
        let [first, second] = self.named_values(point.scores);
        let sentence = if replaces {
            self.front.pop();
            let quantity = self.wordings[0].quantity();
            rich!(
                "With {first} and {second}, {path} ties the last point's {quantity} and beats it.",
                first,
                second,
                path,
                quantity
            )
        } else {
            rich!("{path} joins the front with {first} and {second}.", path, first, second)
        };
        self.front.push(point.scores);
        let step = self.step_about(ADD, sentence, point.scores, Role::Path);
        self.record(step, Interest::Key);
        self.drop_bottleneck(point);
    }

    /// In a sweep, each new point is followed by a step that drops its bottleneck and all worse edges.
    fn drop_bottleneck(&mut self, point: &Point) {
        let bounded = self.wordings[1];
        let Measure::Peak(weights) = &bounded.bound.measure else { return };
        let graph = bounded.graph;
        let peak = point.scores[1] as i64;
        let column = &bounded.criterion.column;
        let Some(&edge) = point.path.edges.iter().find(|&&edge| weights[edge as usize] == peak) else { return };
        let guess = |&own: &EdgeId| {
            let weight = bounded.score(weights[own as usize]);
            let is_right = weights[own as usize] == peak;
            let why = if !is_right {
                let worst = bounded.score(peak);
                t!("It has {column} {weight}, but another edge of the route has {worst}.", column, weight, worst)
            } else if bounded.is_higher_better() {
                t!("No edge of the route has {column} below {weight}.", column, weight)
            } else {
                t!("No edge of the route has {column} above {weight}.", column, weight)
            };
            Guess { label: graph.edge_name(own), item: Some(Item::Edge(own)), is_right, why }
        };
        let path = self.route(&point.path, Role::Path);
        let question =
            rich!("Which edge of {path} must go, to force a better {quantity}?", path, quantity = bounded.quantity());
        let turn = self.step(NARROW, question).asking(point.path.edges.iter().map(guess).collect());
        self.window[1] = peak - 1;
        let weight = number_at(bounded.score(peak), Item::Edge(edge));
        let edge = sentence::edge(graph, edge, Role::Critical);
        let sentence = if bounded.is_higher_better() {
            rich!("Its bottleneck is {edge}, so drop every edge with {column} {weight} or below.", edge, column, weight)
        } else {
            rich!("Its bottleneck is {edge}, so drop every edge with {column} {weight} or above.", edge, column, weight)
        };
        let mut highlights = self.in_play();
        highlights.path(&point.path, Role::Path);
        let step = Step {
            turn,
            figure: self.figure(Some((point.scores, Role::Path))),
            ..Step::new((0, NARROW), sentence, highlights)
        };
        self.record(step.with(t!("In play"), self.in_play_label()), Interest::Routine);
    }

    fn finish(mut self, finding: &Finding) -> Trace {
        let graph = self.wordings[0].graph;
        let points = &finding.front;
        let wordings = self.in_question_order(self.wordings);
        let mut highlights = Highlights::default();
        highlights.edges(
            points.iter().skip(1).take(MAX_MARKED_PATHS).flat_map(|point| point.path.edges.iter().copied()),
            Role::Alternative,
        );
        highlights.other_edges = if is_crowded(graph) { Role::Dimmed } else { Role::Plain };
        let named = points.first().map(|first| {
            let label = comma_list(&[0, 1].map(|part| wordings[part].show(first.values[part])));
            NamedPoint { values: first.values, label, role: Role::Path }
        });
        let sentence = self.summary(finding);
        let drawn = points.iter().step_by(points.len().div_ceil(MAX_DRAWN_POINTS).max(1));
        let figure = Figure::Front { points: drawn.map(|point| point.values).collect(), named };
        let figures = self.recorder.trace.steps.iter().map(|step| &step.figure).chain([&figure]);
        self.recorder.trace.axes =
            Some((wordings.map(|wording| axis(graph, wording.criterion, EdgeNoun::EDGE)), extent(figures)));
        self.recorder.finish(Step { figure, ..Step::new((1, ANSWER), sentence, highlights) })
    }

    fn summary(&self, finding: &Finding) -> Sentence {
        let points = finding.front.len();
        let size = how_many(points);
        let extent = if finding.complete {
            rich!("The front has {size} point." | "The front has {size} points.", count = points, size)
        } else {
            rich!(
                "The search reached its limit with {size} point of the front found."
                    | "The search reached its limit with {size} points of the front found.",
                count = points,
                size,
            )
        };
        let Some(point) = finding.front.first() else { return extent };
        let path = self.route(&point.path, Role::Path);
        let wordings = self.in_question_order(self.wordings);
        let [first, second] = [0, 1].map(|part| wordings[part].named_value(point.values[part]));
        let example = if points == 1 {
            rich!("It is {path}, with {first} and {second}.", path, first, second)
        } else {
            rich!("The first is {path}, with {first} and {second}.", path, first, second)
        };
        sentences(&[extent, example])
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
        step.with(t!("In play"), self.in_play_label())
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

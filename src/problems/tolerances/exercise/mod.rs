//! Give the interval in which the weight of one edge can move while the optimum stays the same.

mod fault;

use std::cmp::Reverse;

use fault::{End, Fault, Optimum};

use super::trial::Trial;
use crate::document::Document;
use crate::graph::generate::Rng;
use crate::graph::{Column, Decimal, EdgeId, Graph};
use crate::problems::teaching::exercise::{Attempt, ExerciseError, Judgement, Kind, Puzzle, Solution, Task, ends};
use crate::problems::teaching::generator::{Generator, Variant, lettered};
use crate::problems::teaching::phrases::full_route;
use crate::problems::teaching::plane_graph::PlaneGraph;
use crate::problems::teaching::working::Working;
use crate::query::tolerance::{self, Finding, Limit, Objective, Question};
use crate::query::{Aim, Criterion, edge_numbers, sequential};
use crate::render::words::{amount, interval_words, plain};
use crate::render::{Item, Role, Scene};
use crate::text::{message, sentences, t};

pub const GENERATOR: Generator =
    Generator { stream: 2, title: message!("Tolerances"), edge_noun: "pipe", draw, is_instructive };

pub fn puzzle(document: &Document) -> Result<Box<dyn Puzzle + '_>, ExerciseError> {
    Ok(Box::new(IntervalPuzzle::new(document)?))
}

struct IntervalPuzzle<'a> {
    graph: &'a Graph,
    question: Question,
    finding: Finding,
    span: Span,
}

/// An edge's weight, and the lowest and highest it may take.
#[derive(Clone, Copy)]
struct Span {
    edge: EdgeId,
    weight: Decimal,
    ends: [Option<Decimal>; 2],
}

impl<'a> IntervalPuzzle<'a> {
    fn new(document: &'a Document) -> Result<Self, ExerciseError> {
        let graph = &*document.graph;
        let settings = &document.settings.tolerances;
        let ends = if settings.objective == Objective::Tree { None } else { Some(ends(document)?) };
        let question = Question { ends, weight: settings.weight.clone(), objective: settings.objective };
        let finding = tolerance::answer(graph, &question, &mut |_| {})?.finding?;
        if !finding.complete {
            return Err(ExerciseError::TooLarge);
        }
        let weights = edge_numbers(graph, &question.weight)?;
        let span = |Limit { edge, down, up }| {
            let weight = weights.get(edge as usize)?;
            let ends = [down.and_then(|down| weight.checked_sub(down)), up.and_then(|up| weight.checked_add(up))];
            Some(Span { edge, weight, ends })
        };
        // The most instructive edge has a limit that cannot be read off the optimum's value, or two limits.
        let interest = |span: &Span| {
            let limits = || span.ends.iter().flatten();
            let hidden = limits().any(|&limit| limit != finding.value && limit != span.weight);
            (hidden, limits().count(), Some(span.edge) != finding.bottleneck, Reverse(span.edge))
        };
        let limited = finding.limits.iter().copied().filter_map(span).max_by_key(interest);
        let joining = (0..).zip(graph.edges()).filter(|(_, edge)| edge.from != edge.to).map(|(id, _)| id);
        let mut free = finding.path.iter().flat_map(|path| path.edges.clone()).chain(joining);
        let span = limited.or_else(|| free.find_map(|edge| span(Limit { edge, down: None, up: None })));
        Ok(Self { graph, span: span.ok_or(ExerciseError::NoEdge)?, question, finding })
    }

    /// Whether "it may fall to the path's value" is a wrong guess, on a path long enough to be worth asking about.
    fn is_surprising(&self) -> bool {
        let edges = self.finding.path.as_ref().map_or(0, |path| path.edges.len());
        edges >= 3 && self.span.ends[0].is_some_and(|low| low != self.finding.value)
    }

    fn show(&self, weight: Decimal) -> String {
        amount(self.graph, &self.question.weight, weight)
    }

    fn optimum(&self) -> Optimum {
        if self.question.objective == Objective::Tree { Optimum::Forest } else { Optimum::Path }
    }

    /// The first sentence of the task, which names the optimal path or forest.
    fn introduction(&self) -> String {
        let Question { ends, weight: column, objective } = &self.question;
        let (Some(ends), Some(path)) = (*ends, &self.finding.path) else {
            return if self.span.ends[End::Upper as usize].is_none() {
                t!("A spanning forest of the highest total {column} includes the edge in question.", column)
            } else {
                t!("A spanning forest of the highest total {column} leaves out the edge in question.", column)
            };
        };
        let [start, end] = [ends.from, ends.to].map(|vertex| self.graph.name(vertex));
        let path = full_route(self.graph, path, column);
        let value = self.show(self.finding.value);
        match objective {
            Objective::Widest => t!(
                "Of all paths from {start} to {end}, {path} has the highest minimum {column}: {value}.",
                start,
                end,
                path,
                column,
                value
            ),
            Objective::Minimax => t!(
                "Of all paths from {start} to {end}, {path} has the lowest maximum {column}: {value}.",
                start,
                end,
                path,
                column,
                value
            ),
            _ => t!(
                "Of all paths from {start} to {end}, {path} has the lowest total {column}: {value}.",
                start,
                end,
                path,
                column,
                value
            ),
        }
    }

    fn answer(&self) -> String {
        let edge = self.graph.edge_name(self.span.edge);
        match self.span.ends.map(|end| end.map(|end| self.show(end))) {
            [Some(low), Some(high)] => t!("{edge} may fall to {low} and rise to {high}.", edge, low, high),
            [Some(low), None] => t!("{edge} may fall to {low} and rise without limit.", edge, low),
            [None, Some(high)] => t!("{edge} may fall without limit and rise to {high}.", edge, high),
            [None, None] => t!("{edge} may take any weight.", edge),
        }
    }

    fn scene(&self) -> Scene {
        let mut scene = Scene { named: vec![self.span.edge], ..Scene::default() };
        if let Some(path) = &self.finding.path {
            scene = scene.with_path(path, Role::Path, &t!("The path in question"));
        }
        scene.with_edges([self.span.edge], Role::Critical, &t!("The edge in question"))
    }

    fn trial(&self, weight: Decimal) -> Option<Trial<'_>> {
        Trial::new(self.graph, &self.question, self.finding.path.as_ref(), self.span.edge, weight)
    }

    /// The weight just beyond `end`, by one unit of the column's last decimal place. No other limit lies between them.
    fn past(&self, side: End, end: Decimal) -> Option<Decimal> {
        let scale = edge_numbers(self.graph, &self.question.weight).ok()?.scale();
        end.checked_add(Decimal::new(if side == End::Lower { -1 } else { 1 }, scale.max(0)))
    }

    /// A weight that shows why the `given` end is wrong.
    fn counterexample(&self, side: End, given: Option<Decimal>) -> Option<Decimal> {
        let truth = self.span.ends[side as usize];
        let outward = side.outward();
        let is_beyond = |weight: Decimal| truth.is_some_and(|truth| weight.cmp(&truth) == outward);
        match given {
            None => self.past(side, truth?),
            Some(end) if end.cmp(&self.span.weight) == outward.reverse() => Some(self.span.weight),
            Some(end) if is_beyond(end) => Some(end),
            Some(end) => {
                let floor = (self.question.objective == Objective::Shortest).then_some(Decimal::ZERO);
                self.past(side, end).max(floor).filter(|&past| !is_beyond(past)).or(truth)
            }
        }
    }

    /// Says what is wrong with one end of the student's interval. Returns `None` if it is right.
    fn fault(&self, side: End, given: Option<Decimal>) -> Option<String> {
        // A length cannot be negative, so a floor of 0 is no limit.
        let floored = side == End::Lower && self.question.objective == Objective::Shortest;
        let binds = |end: &Decimal| !floored || *end > Decimal::ZERO;
        let given = given.filter(binds);
        let truth = self.span.ends[side as usize].filter(binds);
        let fault = match given {
            _ if given == truth => return None,
            None => Fault::Missing,
            Some(end) if end.cmp(&self.span.weight) == side.outward().reverse() => Fault::WrongSide(self.show(end)),
            Some(end) if truth.is_some_and(|truth| end.cmp(&truth) == side.outward()) => Fault::TooFar(self.show(end)),
            Some(end) => Fault::TooCautious(self.show(end)),
        };
        Some(fault::explain(fault, side, self.optimum(), &self.show(self.span.weight)))
    }
}

impl Puzzle for IntervalPuzzle<'_> {
    fn task(&self) -> Task {
        let column = &self.question.weight;
        let Span { edge, weight, .. } = self.span;
        let weight = self.show(weight);
        let present = t!("The {column} of {edge} is {weight}.", column, edge = self.graph.edge_name(edge), weight);
        let question = match self.optimum() {
            Optimum::Path => t!("With all else fixed, how low and how high may it go while this path stays optimal?"),
            Optimum::Forest => {
                t!("With all else fixed, how low and how high may it go while this forest stays optimal?")
            }
        };
        let rules = t!("A tie counts as optimal, and either end may be unlimited.");
        let prompt = sentences(&[&self.introduction(), &present, &question, &rules]);
        Task { prompt, kind: Kind::Interval { edge }, columns: vec![column.clone()], scene: self.scene() }
    }

    fn judge(&self, attempt: &Attempt) -> Option<Judgement> {
        let &Attempt::Interval { low, high } = attempt else { return None };
        Some(match [self.fault(End::Lower, low), self.fault(End::Upper, high)] {
            [None, None] => Ok(self.answer()),
            [Some(low), None] => Err(sentences(&[&low, &t!("The upper end is right.")])),
            [None, Some(high)] => Err(sentences(&[&t!("The lower end is right."), &high])),
            [Some(low), Some(high)] => Err(sentences(&[&low, &high])),
        })
    }

    fn work_out(&self, attempt: &Attempt) -> Option<Working> {
        let &Attempt::Interval { low, high } = attempt else { return None };
        let wrong = End::BOTH.into_iter().zip([low, high]).filter(|&(side, given)| self.fault(side, given).is_some());
        let tried = |(side, given): (End, Option<Decimal>)| {
            let mut trial = self.trial(self.counterexample(side, given)?)?;
            let limit = self.span.ends[side as usize].filter(|_| trial.rival().is_none());
            let beyond = limit.and_then(|end| self.trial(self.past(side, end)?));
            trial.waiting = beyond.and_then(|beyond| beyond.rival().cloned());
            Some(trial)
        };
        let trials: Vec<_> = wrong.filter_map(tried).collect();
        let Some(first) = trials.first() else {
            return ([low, high] == self.span.ends).then(|| self.solution().working);
        };
        let mut scene = first.under(self.scene());
        scene.trial = Some((self.span.edge, first.weight));
        scene.annotate(Item::Edge(self.span.edge), t!("was {weight}", weight = plain(self.span.weight)));
        Some(Working { lines: trials.iter().map(Trial::arithmetic).collect(), scene })
    }

    fn solution(&self) -> Solution {
        let Span { edge, ends: [low, high], .. } = self.span;
        let mut text = self.answer();
        let mut lines = vec![];
        let mut scene = self.scene();
        for (side, end) in End::BOTH.into_iter().zip([low, high]) {
            let Some(end) = end else { continue };
            lines.extend(self.trial(end).map(|trial| trial.arithmetic()));
            let Some(past) = self.past(side, end).and_then(|past| self.trial(past)) else { continue };
            if let Some(path) = past.rival() {
                let path = full_route(self.graph, path, &self.question.weight);
                let limit = self.show(end);
                let change = match side {
                    End::Lower => t!("Below {limit}, {path} takes over.", limit, path),
                    End::Upper => t!("Above {limit}, {path} takes over.", limit, path),
                };
                text = sentences(&[&text, &change]);
            }
            lines.push(past.arithmetic());
            scene = past.under(scene);
        }
        scene.annotate(Item::Edge(edge), interval_words([low, high].map(|end| end.map(plain))));
        Solution { text, working: Working { lines, scene }, attempt: Attempt::Interval { low, high } }
    }
}

fn draw(plane: PlaneGraph, _: Variant, rng: &mut Rng) -> Document {
    // The capacities are distinct, as the paper assumes.
    let mut unused: Vec<i64> = (1..=plane.edges.len() as i64 + 8).collect();
    let capacities: Vec<_> =
        plane.edges.iter().map(|_| unused.remove(rng.below(unused.len() as u64) as usize)).collect();
    lettered(plane, vec![Column::of_integers("capacity", &capacities)], None)
}

/// One path is widest, and the edge asked about has a limit that cannot be read off its width.
fn is_instructive(document: &Document) -> Result<bool, ExerciseError> {
    let criteria =
        vec![Criterion::new(Aim::Widest, &document.settings.tolerances.weight), Criterion::new(Aim::Hops, "")];
    let question = sequential::Question { ties: 1, ..sequential::Question::new(ends(document)?, criteria) };
    let tied = sequential::answer(&document.graph, &question, &mut |_| {})?.finding?.more_ties;
    Ok(!tied && IntervalPuzzle::new(document)?.is_surprising())
}

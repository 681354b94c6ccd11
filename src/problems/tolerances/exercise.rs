//! Give the interval of weights within which one edge leaves the optimum alone.

use std::cmp::{Ordering, Reverse};

use super::trial::Trial;
use crate::document::Document;
use crate::graph::generate::Rng;
use crate::graph::{Column, Decimal, EdgeId, Graph};
use crate::problems::teaching::exercise::{Attempt, ExerciseError, Judgement, Kind, Puzzle, Solution, Task, ends};
use crate::problems::teaching::generator::{Generator, Variant, lettered};
use crate::problems::teaching::phrases::{from_to, spell};
use crate::problems::teaching::plane_graph::PlaneGraph;
use crate::problems::teaching::working::Working;
use crate::query::tolerance::{self, Finding, Limit, Objective, Question};
use crate::query::{Aim, Criterion, edge_numbers, sequential};
use crate::render::words::{amount, interval_words, plain};
use crate::render::{Item, Role, Scene};

pub const GENERATOR: Generator =
    Generator { stream: 2, title: "Tolerances", edge_noun: "pipe", draw, is_instructive: hides };

pub fn puzzle(document: &Document) -> Result<Box<dyn Puzzle + '_>, ExerciseError> {
    Ok(Box::new(Interval::new(document)?))
}

struct Interval<'a> {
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

impl<'a> Interval<'a> {
    fn new(document: &'a Document) -> Result<Self, ExerciseError> {
        let graph = &*document.graph;
        let settings = &document.settings.tolerances;
        let ends = (settings.objective != Objective::Tree).then(|| ends(document)).transpose()?;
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

    fn optimum(&self) -> &'static str {
        if self.question.objective == Objective::Tree { "forest" } else { "path" }
    }

    fn setting(&self) -> String {
        let Question { ends, weight, objective } = &self.question;
        let (Some(ends), Some(path)) = (*ends, &self.finding.path) else {
            let verb = if self.span.ends[1].is_none() { "includes" } else { "leaves out" };
            return format!("A spanning forest of the highest total {weight} {verb} the edge in question.");
        };
        let goal = match objective {
            Objective::Widest => "highest minimum",
            Objective::Minimax => "lowest maximum",
            _ => "lowest total",
        };
        let route = spell(self.graph, path, weight);
        let value = self.show(self.finding.value);
        format!("Of all paths {}, {route} has the {goal} {weight}: {value}.", from_to(self.graph, ends))
    }

    fn answer(&self) -> String {
        let range = match self.span.ends.map(|end| end.map(|end| self.show(end))) {
            [Some(low), Some(high)] => format!("may fall to {low} and rise to {high}"),
            [Some(low), None] => format!("may fall to {low} and rise without limit"),
            [None, Some(high)] => format!("may fall without limit and rise to {high}"),
            [None, None] => "may take any weight".to_owned(),
        };
        format!("{} {range}.", self.graph.edge_name(self.span.edge))
    }

    fn scene(&self) -> Scene {
        let mut scene = Scene { named: vec![self.span.edge], ..Scene::default() };
        if let Some(path) = &self.finding.path {
            scene = scene.with_path(path, Role::Path, "The path in question");
        }
        scene.with_edges([self.span.edge], Role::Critical, "The edge in question")
    }

    fn trial(&self, weight: Decimal) -> Option<Trial<'_>> {
        Trial::new(self.graph, &self.question, self.finding.path.as_ref(), self.span.edge, weight)
    }

    /// One unit of the column's last place beyond `end`: past a limit, and short of any further change.
    fn past(&self, side: usize, end: Decimal) -> Option<Decimal> {
        let scale = edge_numbers(self.graph, &self.question.weight).ok()?.scale();
        end.checked_add(Decimal::new([-1, 1][side], scale.max(0)))
    }

    /// A weight at which a wrong end says the wrong thing.
    fn witness(&self, side: usize, given: Option<Decimal>) -> Option<Decimal> {
        let truth = self.span.ends[side];
        let outward = [Ordering::Less, Ordering::Greater][side];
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

    /// What is wrong with the lower end (`side` 0) or the upper.
    fn fault(&self, side: usize, given: Option<Decimal>) -> Option<String> {
        let (name, beyond, outward) = [("lower", "below", Ordering::Less), ("upper", "above", Ordering::Greater)][side];
        // A length cannot be negative, so a floor of 0 is no limit.
        let floored = side == 0 && self.question.objective == Objective::Shortest;
        let binds = |end: &Decimal| !floored || *end > Decimal::ZERO;
        let given = given.filter(binds);
        let truth = self.span.ends[side].filter(binds);
        let optimum = self.optimum();
        let weight = self.show(self.span.weight);
        Some(match given {
            _ if given == truth => return None,
            None => format!("There is a limit {beyond}: far enough {beyond} {weight}, another {optimum} is better."),
            Some(end) if end.cmp(&self.span.weight) == outward.reverse() => {
                format!("The {name} end cannot be {}: the interval holds the present {weight}.", self.show(end))
            }
            Some(end) if truth.is_some_and(|truth| end.cmp(&truth) == outward) => {
                format!("The {name} end goes too far: at {}, another {optimum} is better.", self.show(end))
            }
            Some(end) => {
                format!(
                    "The {name} end is too cautious: just {beyond} {}, the {optimum} is still optimal.",
                    self.show(end)
                )
            }
        })
    }
}

impl Puzzle for Interval<'_> {
    fn task(&self) -> Task {
        let column = &self.question.weight;
        let Span { edge, weight, .. } = self.span;
        let prompt = format!(
            "{} The {column} of {} is {}. With all else fixed, how low and how high may it go while this {} stays \
             optimal? A tie counts as optimal, and either end may be unlimited.",
            self.setting(),
            self.graph.edge_name(edge),
            self.show(weight),
            self.optimum()
        );
        Task { prompt, kind: Kind::Interval { edge }, columns: vec![column.clone()], scene: self.scene() }
    }

    fn judge(&self, attempt: &Attempt) -> Option<Judgement> {
        let &Attempt::Interval { low, high } = attempt else { return None };
        Some(match [self.fault(0, low), self.fault(1, high)] {
            [None, None] => Ok(self.answer()),
            [Some(low), None] => Err(format!("{low} The upper end is right.")),
            [None, Some(high)] => Err(format!("The lower end is right. {high}")),
            [Some(low), Some(high)] => Err(format!("{low} {high}")),
        })
    }

    fn work_out(&self, attempt: &Attempt) -> Option<Working> {
        let &Attempt::Interval { low, high } = attempt else { return None };
        let wrong = [low, high].into_iter().enumerate().filter(|&(side, given)| self.fault(side, given).is_some());
        let tried = |(side, given): (usize, Option<Decimal>)| {
            let mut trial = self.trial(self.witness(side, given)?)?;
            let limit = self.span.ends[side].filter(|_| trial.rival().is_none());
            let beyond = limit.and_then(|end| self.trial(self.past(side, end)?));
            trial.waiting = beyond.and_then(|beyond| beyond.rival().cloned());
            Some(trial)
        };
        let trials: Vec<_> = wrong.filter_map(tried).collect();
        let Some(first) = trials.first() else {
            return Some(self.solution().working).filter(|_| [low, high] == self.span.ends);
        };
        let mut scene = first.under(self.scene());
        scene.trial = Some((self.span.edge, first.weight));
        scene.annotate(Item::Edge(self.span.edge), format!("was {}", plain(self.span.weight)));
        Some(Working { lines: trials.iter().map(Trial::arithmetic).collect(), scene })
    }

    fn solution(&self) -> Solution {
        let Span { edge, ends: [low, high], .. } = self.span;
        let mut text = self.answer();
        let mut lines = vec![];
        let mut scene = self.scene();
        for (side, end, beyond) in [(0, low, "Below"), (1, high, "Above")] {
            let Some(end) = end else { continue };
            lines.extend(self.trial(end).map(|trial| trial.arithmetic()));
            let Some(past) = self.past(side, end).and_then(|past| self.trial(past)) else { continue };
            if let Some(path) = past.rival() {
                let route = spell(self.graph, path, &self.question.weight);
                text += &format!(" {beyond} {}, {route} takes over.", self.show(end));
            }
            lines.push(past.arithmetic());
            scene = past.under(scene);
        }
        scene.annotate(Item::Edge(edge), interval_words([low, high].map(|end| end.map(plain))));
        Solution { text, working: Working { lines, scene }, attempt: Attempt::Interval { low, high } }
    }
}

fn draw(plane: PlaneGraph, _: Variant, rng: &mut Rng) -> Document {
    // Distinct, as in the paper.
    let mut unused: Vec<i64> = (1..=plane.edges.len() as i64 + 8).collect();
    let capacities: Vec<_> =
        plane.edges.iter().map(|_| unused.remove(rng.below(unused.len() as u64) as usize)).collect();
    lettered(plane, vec![Column::of_integers("capacity", &capacities)], None)
}

/// One path is widest, and the edge asked about has a limit that cannot be read off its width.
fn hides(document: &Document) -> Result<bool, ExerciseError> {
    let criteria =
        vec![Criterion::new(Aim::Widest, &document.settings.tolerances.weight), Criterion::new(Aim::Hops, "")];
    let question = sequential::Question { ties: 1, ..sequential::Question::new(ends(document)?, criteria) };
    let tied = sequential::answer(&document.graph, &question, &mut |_| {})?.finding?.more_ties;
    Ok(!tied && Interval::new(document)?.is_surprising())
}

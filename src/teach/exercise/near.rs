//! Find the second or third best path.

use super::words::{amount, distinct, from_to, spell};
use super::{Attempt, ExerciseError, Judgement, Kind, Puzzle, Solution, Task, ends, walk};
use crate::document::Document;
use crate::graph::{Decimal, Graph, Path};
use crate::layout::{Highlights, Role};
use crate::query::near::{self, Attitude, Question, Ranked, Setup, Weights};

const PLACES: [&str; 3] = ["best", "second best", "third best"];

pub struct RunnerUp<'a> {
    graph: &'a Graph,
    question: Question,
    /// The path to find, after those that come before it.
    ranking: Vec<Ranked>,
}

/// What orders a path: its centre, then its width.
pub fn standing(ranked: &Ranked) -> (Decimal, Decimal) {
    (ranked.centre, ranked.high.checked_sub(ranked.low).unwrap_or_default())
}

impl<'a> RunnerUp<'a> {
    /// Asks for the third path when the panel lists three or more, or when the first two tie.
    pub fn new(document: &'a Document) -> Result<Self, ExerciseError> {
        let (graph, settings) = (&*document.graph, &document.settings.near);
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

    fn judge_path(&self, path: &Path) -> Judgement {
        let setup = Setup::new(self.graph, &self.question).map_err(|error| error.to_string())?;
        walk::check_journey(self.graph, &setup.scope, self.question.ends, path)?;
        let (yours, (sought, place)) = (setup.measure(path.clone()), self.sought());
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
            Attitude::Pessimist => "On equal centres, be a pessimist: the narrower length comes first",
            Attitude::Optimist => "On equal centres, be an optimist: the wider length comes first",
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
        let (place, journey) = (self.sought().1, from_to(self.graph, *ends));
        let prompt =
            format!("Find the {place} path {journey}, repeating no vertex. {order}. Tied paths each take a place.");
        Task { prompt, kind: Kind::Path { start: Some(ends.from) }, columns: self.columns() }
    }

    fn judge(&self, attempt: &Attempt) -> Option<Judgement> {
        attempt.path().map(|path| self.judge_path(path))
    }

    fn solution(&self) -> Solution {
        let sentence = |(ranked, place): (&Ranked, &str)| {
            let route = spell(self.graph, &ranked.path, &self.columns()[0]);
            format!("The {place}, {route}, {}.", self.length(ranked))
        };
        let text = self.ranking.iter().zip(PLACES).rev().map(sentence).collect::<Vec<_>>().join(" ");
        let (path, mut highlights) = (self.sought().0.path.clone(), Highlights::default());
        self.ranking.iter().for_each(|ranked| highlights.edges(ranked.path.edges.clone(), Role::Alternative));
        highlights.path(&path, Role::Path);
        Solution { text, highlights, attempt: Attempt::Path(path) }
    }
}

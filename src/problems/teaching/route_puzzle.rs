//! The task of the least deviant and trade-off exercises: find the best path by criteria in order, or within a budget.

use super::exercise::{Attempt, ExerciseError, Judgement, Kind, Puzzle, Solution, Task, ends};
use super::phrases::{abridged_list, distinct, full_route, vertex_values};
use super::walk;
use super::working::{Working, prefixes, terms};
use crate::document::Document;
use crate::graph::{Decimal, Graph, Path, VertexId};
use crate::query::{Aim, Avoid, BoundCriterion, Criterion, Ends, Scope};
use crate::render::words::{amount, plain, weight};
use crate::render::{Item, Role, Scene};
use crate::text::{and_list, edge_count, sentences, t};

pub struct RoutePuzzle<'a> {
    graph: &'a Graph,
    ends: Ends,
    criteria: Vec<Criterion>,
    avoid: Avoid,
    scope: Scope<'a>,
    bound_criteria: Vec<BoundCriterion<'a>>,
    /// A limit on the first criterion. With one, that criterion is not optimised.
    budget: Option<Decimal>,
    best: Path,
}

impl<'a> RoutePuzzle<'a> {
    pub fn new(
        document: &'a Document,
        criteria: Vec<Criterion>,
        avoid: Avoid,
        budget: Option<Decimal>,
        best: Path,
    ) -> Result<Self, ExerciseError> {
        let graph = &*document.graph;
        let ends = ends(document)?;
        let (scope, bound_criteria) = BoundCriterion::bind(graph, ends, &criteria, &avoid)?;
        Ok(Self { graph, ends, criteria, avoid, scope, bound_criteria, budget, best })
    }

    /// The indices of the criteria to optimise.
    fn goals(&self) -> std::ops::Range<usize> {
        usize::from(self.budget.is_some())..self.criteria.len()
    }

    fn value(&self, place: usize, path: &Path) -> Decimal {
        self.bound_criteria[place].value(self.bound_criteria[place].measure.score(path))
    }

    fn show(&self, place: usize, value: Decimal) -> String {
        match &self.criteria[place] {
            Criterion { aim: Aim::Hops, .. } => edge_count(value.to_f64() as usize),
            Criterion { column, .. } => amount(self.graph, column, value),
        }
    }

    /// What a path has by one criterion, such as `a total fare of $390`.
    fn result(&self, place: usize, path: &Path) -> String {
        let Criterion { aim, column, stop_cost } = &self.criteria[place];
        let value = self.show(place, self.value(place, path));
        match (aim, stop_cost) {
            (Aim::Sum, None) => t!("a total {column} of {value}", column, value),
            (Aim::Sum, Some(stop_cost)) => t!("a total {column} and {stop_cost} of {value}", column, stop_cost, value),
            (Aim::Widest, _) => t!("a minimum {column} of {value}", column, value),
            (Aim::Minimax, _) => t!("a maximum {column} of {value}", column, value),
            (Aim::Range, _) => t!("a range of {value}", value),
            (Aim::Hops, _) => value,
        }
    }

    fn results(&self, path: &Path) -> String {
        and_list(&Vec::from_iter((0..self.criteria.len()).map(|place| self.result(place, path))))
    }

    /// The first sentence of the task.
    fn instruction(&self) -> String {
        let [start, end] = [self.ends.from, self.ends.to].map(|vertex| self.graph.name(vertex));
        let goals = self.goals().map(|place| goal(&self.criteria[place]));
        // Translators: this joins goals such as "the lowest total fare" and "the fewest edges".
        let goal = goals.reduce(|earlier, next| t!("{earlier} and, among those, {next}", earlier, next));
        let goal = goal.unwrap_or_default();
        let Some(budget) = self.budget else {
            return t!("Find a path from {start} to {end} with {goal}.", start, end, goal);
        };
        let limit = self.show(0, budget);
        let quantity = quantity(&self.criteria[0]);
        match self.criteria[0].aim {
            Aim::Hops => {
                t!("Find a path from {start} to {end} with {goal}, using at most {limit}.", start, end, goal, limit)
            }
            Aim::Widest => t!(
                "Find a path from {start} to {end} with {goal}, for a {quantity} of at least {limit}.",
                start,
                end,
                goal,
                quantity,
                limit
            ),
            _ => t!(
                "Find a path from {start} to {end} with {goal}, for a {quantity} of at most {limit}.",
                start,
                end,
                goal,
                quantity,
                limit
            ),
        }
    }

    fn avoided(&self) -> Vec<String> {
        let graph = self.graph;
        let Avoid { vertices, edges, values } = &self.avoid;
        let is_stop = |&&vertex: &&VertexId| {
            (vertex as usize) < graph.vertex_count() && ![self.ends.from, self.ends.to].contains(&vertex)
        };
        let vertices = vertices.iter().filter(is_stop).map(|&vertex| graph.name(vertex).to_owned());
        let edges = edges.iter().filter(|&&edge| (edge as usize) < graph.edges().len());
        let values = values.iter().map(|(column, value)| t!("every edge whose {column} is {value}", column, value));
        vertices.chain(edges.map(|&edge| graph.edge_name(edge))).chain(values).collect()
    }

    fn working(&self, path: &Path, name: &str) -> Working {
        let mut scene = Scene::default().with_path(path, Role::Path, name);
        let line = |place: usize| {
            let sum = self.arithmetic(place, path, &mut scene);
            let value = self.show(place, self.value(place, path));
            working_line(&self.criteria[place], &sum.map_or(value.clone(), |sum| format!("{sum} = {value}")))
        };
        Working { lines: (0..self.criteria.len()).map(line).collect(), scene }
    }

    /// Returns the calculation that gives a criterion's value, and also writes it on `scene`.
    fn arithmetic(&self, place: usize, path: &Path, scene: &mut Scene) -> Option<String> {
        let Criterion { aim, column, .. } = &self.criteria[place];
        let weighed = path.edges.iter().filter_map(|&edge| Some((weight(self.graph, column, edge)?, edge)));
        let lowest = weighed.clone().min()?;
        let highest = weighed.clone().max()?;
        let all = terms(weighed.map(|(weight, _)| plain(weight)).collect(), ", ");
        let mut mark = |(_, edge), role, meaning: String, note: String| {
            scene.highlights.edges([edge], role);
            scene.key(role, meaning);
            scene.annotate(Item::Edge(edge), note);
        };
        if matches!(aim, Aim::Widest | Aim::Range) {
            mark(lowest, Role::Lightest, t!("Its lowest {column}", column), t!(context = "weight", "lowest"));
        }
        if matches!(aim, Aim::Minimax | Aim::Range) {
            mark(highest, Role::Critical, t!("Its highest {column}", column), t!(context = "weight", "highest"));
        }
        match aim {
            Aim::Hops => None,
            Aim::Widest => Some(format!("min({all})")),
            Aim::Minimax => Some(format!("max({all})")),
            Aim::Range => {
                let sum = format!("{} − {}", plain(highest.0), plain(lowest.0));
                scene.annotate(Item::Vertex(self.ends.to), format!("{sum} = {}", plain(self.value(place, path))));
                Some(t!("highest − lowest of {weights} = {difference}", weights = all, difference = sum))
            }
            Aim::Sum => {
                // Each term is a rise in the total, so that it includes the cost of a stop.
                let mut before = Decimal::ZERO;
                let mut rises = vec![];
                for part in prefixes(path) {
                    let total = self.value(place, &part);
                    let rise = plain(total.checked_sub(before)?);
                    let sum = if rises.is_empty() { String::new() } else { format!("{} + {rise} = ", plain(before)) };
                    scene.annotate(Item::Vertex(part.vertices[part.edges.len()]), sum + &self.show(place, total));
                    rises.push(rise);
                    before = total;
                }
                (rises.len() > 1).then(|| terms(rises, " + "))
            }
        }
    }

    fn judge_path(&self, path: &Path) -> Judgement {
        walk::check_journey(self.graph, &self.scope, self.ends, path)?;
        if let Some(budget) = self.budget {
            let value = self.value(0, path);
            let result = self.result(0, path);
            let limit = self.show(0, budget);
            let is_minimum = self.criteria[0].aim == Aim::Widest;
            if is_minimum && value < budget {
                return Err(t!("Yours has {result}; it must be at least {limit}.", result, limit));
            }
            if !is_minimum && value > budget {
                return Err(t!("Yours has {result}; it must be at most {limit}.", result, limit));
            }
        }
        let Some(place) = self.goals().find(|&place| self.value(place, path) != self.value(place, &self.best)) else {
            let results = self.results(path);
            return Ok(t!("Yours has {results}, and no path that the task allows does better.", results));
        };
        let result = self.result(place, path);
        let best = self.show(place, self.value(place, &self.best));
        Err(match (place, self.budget) {
            // Translators: "Yours" is the student's path, and {result} is such as "a total fare of $390" or "3 edges".
            (0, _) => t!("Yours has {result}; {best} is possible.", result, best),
            (_, Some(_)) => t!("Yours keeps to the limit but has {result}; {best} is possible.", result, best),
            (_, None) => {
                let quantity = quantity(&self.criteria[place - 1]);
                t!("Yours is best by {quantity} but has {result}; {best} is possible.", quantity, result, best)
            }
        })
    }
}

impl Puzzle for RoutePuzzle<'_> {
    fn task(&self) -> Task {
        let mut prompt = self.instruction();
        let sums = self.criteria.iter().filter(|criterion| criterion.aim == Aim::Sum);
        for column in distinct(sums.filter_map(|criterion| criterion.stop_cost.as_ref())) {
            let values = vertex_values(self.graph, &column);
            prompt =
                sentences(&[&prompt, &t!("Each stop between the ends adds its {column}: {values}.", column, values)]);
        }
        let avoided = self.avoided();
        if !avoided.is_empty() {
            prompt = sentences(&[&prompt, &t!("Avoid {list}.", list = abridged_list(avoided.into_iter()))]);
        }
        let weighed = self.criteria.iter().filter(|criterion| criterion.aim != Aim::Hops);
        let mut columns = distinct(weighed.map(|criterion| &criterion.column));
        columns.extend(distinct(self.avoid.values.iter().map(|(column, _)| column)));
        Task { prompt, kind: Kind::Path { ends: Some(self.ends) }, columns, scene: Scene::default() }
    }

    fn judge(&self, attempt: &Attempt) -> Option<Judgement> {
        attempt.path().map(|path| self.judge_path(path))
    }

    fn work_out(&self, attempt: &Attempt) -> Option<Working> {
        let is_whole = |path: &&Path| walk::check_journey(self.graph, &self.scope, self.ends, path).is_ok();
        attempt.path().filter(is_whole).map(|path| self.working(path, &t!("Your path")))
    }

    fn solution(&self) -> Solution {
        let weighed = self.criteria.iter().find(|criterion| criterion.aim != Aim::Hops);
        let path = full_route(self.graph, &self.best, weighed.map_or("", |criterion| &criterion.column));
        let text = t!("{path}, which has {results}.", path, results = self.results(&self.best));
        Solution {
            text,
            working: self.working(&self.best, &t!("The answer")),
            attempt: Attempt::Path(self.best.clone()),
        }
    }
}

/// The name of what a criterion measures, such as `total fare`.
fn quantity(Criterion { aim, column, stop_cost }: &Criterion) -> String {
    match (aim, stop_cost) {
        (Aim::Sum, None) => t!("total {column}", column),
        (Aim::Sum, Some(stop_cost)) => t!("total {column} and {stop_cost}", column, stop_cost),
        (Aim::Widest, _) => t!("minimum {column}", column),
        (Aim::Minimax, _) => t!("maximum {column}", column),
        (Aim::Range, _) => t!("range of {column}", column),
        (Aim::Hops, _) => t!("edge count"),
    }
}

fn goal(Criterion { aim, column, stop_cost }: &Criterion) -> String {
    match (aim, stop_cost) {
        (Aim::Sum, None) => t!("the lowest total {column}", column),
        (Aim::Sum, Some(stop_cost)) => t!("the lowest total {column} and {stop_cost}", column, stop_cost),
        (Aim::Widest, _) => t!("the highest minimum {column}", column),
        (Aim::Minimax, _) => t!("the lowest maximum {column}", column),
        (Aim::Range, _) => t!("the lowest range of {column} (its highest minus its lowest)", column),
        (Aim::Hops, _) => t!("the fewest edges"),
    }
}

/// `Total fare: 420 + 200 = $620`.
fn working_line(Criterion { aim, column, stop_cost }: &Criterion, equation: &str) -> String {
    match (aim, stop_cost) {
        (Aim::Sum, None) => t!("Total {column}: {equation}", column, equation),
        (Aim::Sum, Some(stop_cost)) => t!("Total {column} and {stop_cost}: {equation}", column, stop_cost, equation),
        (Aim::Widest, _) => t!("Minimum {column}: {equation}", column, equation),
        (Aim::Minimax, _) => t!("Maximum {column}: {equation}", column, equation),
        (Aim::Range, _) => t!("Range of {column}: {equation}", column, equation),
        (Aim::Hops, _) => t!("Edge count: {edges}", edges = equation),
    }
}

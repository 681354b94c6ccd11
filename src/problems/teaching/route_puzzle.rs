//! Find the best path by some criteria in order, perhaps within a budget: the least deviant and trade-off tasks.

use super::exercise::{Attempt, ExerciseError, Judgement, Kind, Puzzle, Solution, Task, ends};
use super::phrases::{distinct, from_to, listed, spell, vertex_values};
use super::walk;
use super::working::{Working, beginnings, terms};
use crate::document::Document;
use crate::graph::{Decimal, Graph, Path, VertexId};
use crate::query::{Aim, Avoid, BoundCriterion, Criterion, Ends, Scope};
use crate::render::words::{amount, capitalised, plain, weight};
use crate::render::{Item, Role, Scene};

pub struct RoutePuzzle<'a> {
    graph: &'a Graph,
    ends: Ends,
    criteria: Vec<Criterion>,
    avoid: Avoid,
    scope: Scope<'a>,
    bound_criteria: Vec<BoundCriterion<'a>>,
    /// With a budget, the first criterion need only keep to it.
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

    /// The criteria to optimise, by their places.
    fn goals(&self) -> std::ops::Range<usize> {
        usize::from(self.budget.is_some())..self.criteria.len()
    }

    fn value(&self, place: usize, path: &Path) -> Decimal {
        self.bound_criteria[place].value(self.bound_criteria[place].measure.score(path))
    }

    fn show(&self, place: usize, value: Decimal) -> String {
        match &self.criteria[place] {
            Criterion { aim: Aim::Hops, .. } => format!("{value} edge{}", if value == 1.into() { "" } else { "s" }),
            Criterion { column, .. } => amount(self.graph, column, value),
        }
    }

    /// `has a total fare of $390`, or `spans 7`.
    fn report(&self, place: usize, path: &Path) -> String {
        let value = self.show(place, self.value(place, path));
        match self.criteria[place].aim {
            Aim::Range => format!("has a range of {value}"),
            Aim::Hops => format!("has {value}"),
            _ => format!("has a {} of {value}", quantity(&self.criteria[place])),
        }
    }

    fn full_report(&self, path: &Path) -> String {
        (0..self.criteria.len()).map(|place| self.report(place, path)).collect::<Vec<_>>().join(" and ")
    }

    /// `at most $500`.
    fn allowance(&self, budget: Decimal) -> String {
        let side = if self.criteria[0].aim == Aim::Widest { "least" } else { "most" };
        format!("at {side} {}", self.show(0, budget))
    }

    fn avoided(&self) -> Vec<String> {
        let graph = self.graph;
        let Avoid { vertices, edges, values } = &self.avoid;
        let is_stop = |&&vertex: &&VertexId| {
            (vertex as usize) < graph.vertex_count() && ![self.ends.from, self.ends.to].contains(&vertex)
        };
        let vertices = vertices.iter().filter(is_stop).map(|&vertex| graph.name(vertex).to_owned());
        let edges = edges.iter().filter(|&&edge| (edge as usize) < graph.edges().len());
        let values = values.iter().map(|(column, value)| format!("every edge whose {column} is {value}"));
        vertices.chain(edges.map(|&edge| graph.edge_name(edge))).chain(values).collect()
    }

    fn working(&self, path: &Path, name: &str) -> Working {
        let mut scene = Scene::default().with_path(path, Role::Path, name);
        let line = |place: usize| {
            let sum = self.arithmetic(place, path, &mut scene);
            let value = self.show(place, self.value(place, path));
            format!(
                "{}: {}{value}",
                capitalised(&quantity(&self.criteria[place])),
                sum.map_or(String::new(), |sum| sum + " = ")
            )
        };
        Working { lines: (0..self.criteria.len()).map(line).collect(), scene }
    }

    /// The sum that gives a criterion's value, which is also written on `scene`.
    fn arithmetic(&self, place: usize, path: &Path, scene: &mut Scene) -> Option<String> {
        let Criterion { aim, column, .. } = &self.criteria[place];
        let weighed = path.edges.iter().filter_map(|&edge| Some((weight(self.graph, column, edge)?, edge)));
        let (lowest, highest) = (weighed.clone().min()?, weighed.clone().max()?);
        let all = terms(weighed.map(|(weight, _)| plain(weight)).collect(), ", ");
        let mut stress = |(_, edge), role, word: &str| {
            scene.highlights.edges([edge], role);
            scene.key(role, format!("Its {word} {column}"));
            scene.annotate(Item::Edge(edge), word.to_owned());
        };
        match aim {
            Aim::Hops => None,
            Aim::Widest => {
                stress(lowest, Role::Lightest, "lowest");
                Some(format!("min({all})"))
            }
            Aim::Minimax => {
                stress(highest, Role::Critical, "highest");
                Some(format!("max({all})"))
            }
            Aim::Range => {
                stress(lowest, Role::Lightest, "lowest");
                stress(highest, Role::Critical, "highest");
                let sum = format!("{} − {}", plain(highest.0), plain(lowest.0));
                scene.annotate(Item::Vertex(self.ends.to), format!("{sum} = {}", plain(self.value(place, path))));
                Some(format!("highest − lowest of {all} = {sum}"))
            }
            Aim::Sum => {
                // Each term is a rise in the total, so that it takes in the cost of a stop.
                let mut before = Decimal::ZERO;
                let mut rises = vec![];
                for part in beginnings(path) {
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
            let spent = self.value(0, path);
            let broken = if self.criteria[0].aim == Aim::Widest { spent < budget } else { spent > budget };
            if broken {
                return Err(format!("Yours {}; it must be {}.", self.report(0, path), self.allowance(budget)));
            }
        }
        let Some(place) = self.goals().find(|&place| self.value(place, path) != self.value(place, &self.best)) else {
            return Ok(format!("Yours {}, and no path that the task allows does better.", self.full_report(path)));
        };
        let yours = self.report(place, path);
        let best = self.show(place, self.value(place, &self.best));
        Err(match (place, self.budget) {
            (0, _) => format!("Yours {yours}; {best} is possible."),
            (_, Some(_)) => format!("Yours keeps to the limit but {yours}; {best} is possible."),
            (_, None) => {
                format!("Yours is best by {} but {yours}; {best} is possible.", quantity(&self.criteria[place - 1]))
            }
        })
    }
}

impl Puzzle for RoutePuzzle<'_> {
    fn task(&self) -> Task {
        let goals: Vec<_> = self.goals().map(|place| goal(&self.criteria[place])).collect();
        let journey = from_to(self.graph, self.ends);
        let goals = goals.join(" and, among those, ");
        let mut prompt = format!("Find a path {journey} with {goals}");
        prompt += &match self.budget {
            Some(budget) if self.criteria[0].aim == Aim::Hops => format!(", using {}.", self.allowance(budget)),
            Some(budget) => format!(", for a {} of {}.", quantity(&self.criteria[0]), self.allowance(budget)),
            None => ".".to_owned(),
        };
        let sums = self.criteria.iter().filter(|criterion| criterion.aim == Aim::Sum);
        for column in distinct(sums.filter_map(|criterion| criterion.stop_cost.as_ref())) {
            prompt +=
                &format!(" Each stop between the ends adds its {column}: {}.", vertex_values(self.graph, &column));
        }
        let avoided = self.avoided();
        if !avoided.is_empty() {
            prompt += &format!(" Avoid {}.", listed(avoided.into_iter()));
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
        attempt.path().filter(is_whole).map(|path| self.working(path, "Your path"))
    }

    fn solution(&self) -> Solution {
        let weighed = self.criteria.iter().find(|criterion| criterion.aim != Aim::Hops);
        let route = spell(self.graph, &self.best, weighed.map_or("", |criterion| &criterion.column));
        let text = format!("{route}, which {}.", self.full_report(&self.best));
        Solution { text, working: self.working(&self.best, "The answer"), attempt: Attempt::Path(self.best.clone()) }
    }
}

fn quantity(Criterion { aim, column, stop_cost }: &Criterion) -> String {
    match aim {
        Aim::Sum => {
            format!("total {column}{}", stop_cost.as_ref().map_or(String::new(), |cost| format!(" and {cost}")))
        }
        Aim::Widest => format!("minimum {column}"),
        Aim::Minimax => format!("maximum {column}"),
        Aim::Range => format!("range of {column}"),
        Aim::Hops => "edge count".to_owned(),
    }
}

fn goal(criterion: &Criterion) -> String {
    match criterion.aim {
        Aim::Hops => "the fewest edges".to_owned(),
        Aim::Widest => format!("the highest {}", quantity(criterion)),
        Aim::Range => format!("the lowest {} (its highest minus its lowest)", quantity(criterion)),
        Aim::Sum | Aim::Minimax => format!("the lowest {}", quantity(criterion)),
    }
}

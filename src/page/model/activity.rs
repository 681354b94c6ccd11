//! A lesson or an exercise under way.

use std::sync::Arc;

use crate::document::{Document, Panel};
use crate::graph::{Decimal, Edge, EdgeId, Graph, Path, VertexId};
use crate::problems::teaching::exercise::{Attempt, ExerciseSpec, Kind, Solution, Task, Verdict};
use crate::problems::teaching::lesson::{Lesson, Slide};
use crate::problems::teaching::working::Working;
use crate::render::{Item, Role, Scene};
use crate::text::t;

pub enum Activity {
    Lesson(OpenLesson),
    /// The answer is hidden.
    Quiz(Box<Quiz>),
}

pub struct OpenLesson {
    pub problem: Panel,
    pub lesson: Arc<Lesson>,
    pub page: usize,
    /// The page's document as it was opened.
    pub opened: Box<Document>,
    /// The setting of the page's figure.
    pub slide: usize,
}

impl OpenLesson {
    pub fn slide(&self) -> Option<&Slide> {
        self.lesson.pages[self.page].figure.as_ref()?.slides.get(self.slide)
    }
}

/// What a student has done with one generated exercise.
#[derive(Clone, Copy, Default)]
pub struct Effort {
    pub checks: u32,
    pub has_seen_answer: bool,
    /// Whether the student gave a right answer before seeing the answer.
    pub is_solved: bool,
}

#[derive(Default)]
pub struct Quiz {
    /// Present if the exercise was generated from a seed.
    pub spec: Option<ExerciseSpec>,
    pub effort: Effort,
    pub is_requested: bool,
    pub task: Option<Task>,
    pub path: Path,
    pub interval: [Option<Decimal>; 2],
    pub verdict: Option<Verdict>,
    pub solution: Option<Solution>,
}

/// Why a vertex or an edge cannot be added to the student's path. The vertex is the one where the path ends so far.
#[derive(Clone, Copy)]
pub enum PickRefusal {
    NoStart,
    SeveralEdges,
    HasArrived(VertexId),
    NoEdgeFrom(VertexId),
}

impl Quiz {
    pub fn kind(&self) -> Option<Kind> {
        self.task.as_ref().map(|task| task.kind)
    }

    pub fn attempt(&self) -> Attempt {
        match (self.kind(), self.interval) {
            (Some(Kind::Interval { .. }), [low, high]) => Attempt::Interval { low, high },
            _ => Attempt::Path(self.path.clone()),
        }
    }

    pub fn working(&self) -> Option<&Working> {
        self.solution.as_ref().map(|solution| &solution.working).or_else(|| self.verdict.as_ref()?.working.as_ref())
    }

    /// Returns the scene of the task with the student's path, or of the worked answer. It keeps the labels of
    /// `question`.
    pub fn scene(&self, question: &Scene) -> Scene {
        let Some(task) = &self.task else { return question.bare() };
        let scene = match self.working() {
            Some(working) => working.scene.over(question),
            None if self.path.vertices.is_empty() => task.scene.over(question),
            None => task.scene.over(question).with_path(&self.path, Role::Path, &t!("Your path")),
        };
        Scene { columns: task.columns.clone(), ..scene }
    }

    /// Whether the path has reached the end that the task names.
    pub fn has_arrived(&self) -> bool {
        matches!(self.kind(), Some(Kind::Path { ends: Some(ends) }) if self.path.vertices.last() == Some(&ends.to))
    }

    /// Returns the edges that can extend the path. A path that may start anywhere ignores the edges' directions.
    pub fn next_edges(&self, graph: &Graph) -> Vec<EdgeId> {
        let Some(&end) = self.path.vertices.last().filter(|_| !self.has_arrived()) else { return vec![] };
        let any_way = self.kind() == Some(Kind::Path { ends: None });
        let leaves = |edge: &Edge| edge.from == end || (edge.to == end && (any_way || !edge.one_way));
        let is_way = |(_, edge): &(EdgeId, &Edge)| leaves(edge) && !self.path.vertices.contains(&edge.other(end));
        (0..).zip(graph.edges()).filter(is_way).map(|(id, _)| id).collect()
    }

    /// Extends the path to `item` or cuts it back, or says why neither can be done.
    pub fn pick(&mut self, graph: &Graph, item: Item) -> Result<(), PickRefusal> {
        let Some(Kind::Path { ends }) = self.kind() else { return Ok(()) };
        let end = self.path.vertices.last().copied();
        let mut ways = self.next_edges(graph);
        ways.retain(|&way| {
            item == Item::Edge(way) || end.is_some_and(|end| item == Item::Vertex(graph.edge(way).other(end)))
        });
        let has_arrived = self.has_arrived();
        let path = &mut self.path;
        match (item, end, &ways[..]) {
            (Item::Vertex(vertex), None, _) => path.vertices.push(vertex),
            (Item::Edge(_), None, _) => return Err(PickRefusal::NoStart),
            (Item::Vertex(vertex), ..) if path.vertices.contains(&vertex) => {
                // Choosing a vertex of the path removes all that follows it. Choosing the last vertex removes that
                // vertex.
                let place = path.vertices.iter().position(|&stop| stop == vertex).unwrap_or_default();
                path.vertices.truncate((place + usize::from(end != Some(vertex))).max(usize::from(ends.is_some())));
                path.edges.truncate(path.vertices.len().saturating_sub(1));
            }
            (_, Some(end), &[way]) => {
                path.edges.push(way);
                path.vertices.push(graph.edge(way).other(end));
            }
            (_, Some(_), [_, _, ..]) => return Err(PickRefusal::SeveralEdges),
            (_, Some(end), []) if has_arrived => return Err(PickRefusal::HasArrived(end)),
            (_, Some(end), []) => return Err(PickRefusal::NoEdgeFrom(end)),
        }
        (self.verdict, self.solution) = (None, None);
        Ok(())
    }
}

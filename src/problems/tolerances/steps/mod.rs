//! Tolerances, from the spanning tree or the searches to each edge's limits.

mod limits;
mod script;

use script::{Script, Topic};

use crate::graph::{Column, EdgeId, Graph, Path, VertexId, group_thousands};
use crate::problems::teaching::steps::{Recorder, Step, Trace};
use crate::query::tolerance::{Finding, Objective, Question, Setup};
use crate::query::{Answer, QueryError};
use crate::render::words::shown;
use crate::render::{Highlights, Item, Role};
use crate::solve::Observer;
use crate::solve::search::Total;
use crate::solve::tolerance::{Event, Network};

/// No drawing has room for more notes than this.
const MOST_NOTES: usize = 200;

/// Finds the question's tolerances and tells each step.
pub fn record(graph: &Graph, question: &Question) -> Result<Answer<Trace>, QueryError> {
    let setup = Setup::new(graph, question)?;
    let network = setup.network(setup.numbers);
    let script = Script::of(question.objective, network.is_two_way());
    let pseudocode: Vec<_> = script.lines.iter().map(|&(_, line)| line).collect();
    let mut narrator = Narrator {
        graph,
        column: graph.edge_column(&question.weight).expect("the setup found it"),
        setup: &setup,
        network: &network,
        recorder: Recorder::new(&script.title, &pseudocode, &[]),
        script,
        tree: vec![],
        replacements: vec![None; graph.edges().len()],
        chosen: None,
        sides: Default::default(),
        notes: vec![],
    };
    narrator.begin();
    let answer = setup.analyse(&network, question.ends, &mut |_| {}, &mut narrator)?;
    Ok(answer.map(|analysis| narrator.finish(&setup.finding(analysis))))
}

struct Narrator<'a> {
    graph: &'a Graph,
    column: &'a Column,
    setup: &'a Setup<'a>,
    network: &'a Network,
    script: Script,
    recorder: Recorder,
    tree: Vec<EdgeId>,
    /// L(e) for a tree edge and U(e) for another, as far as they are known.
    replacements: Vec<Option<EdgeId>>,
    chosen: Option<(Path, Total)>,
    sides: [Vec<VertexId>; 2],
    /// The limits found so far.
    notes: Vec<(Item, String)>,
}

/// What one step adds to the standing picture.
struct Remark {
    topic: Topic,
    sentence: String,
    highlights: Highlights,
    data: Vec<(&'static str, String)>,
}

impl Remark {
    fn new(topic: Topic, sentence: String) -> Self {
        Self { topic, sentence, highlights: Highlights::default(), data: vec![] }
    }

    fn marking(mut self, edges: impl IntoIterator<Item = EdgeId>, role: Role) -> Self {
        self.highlights.edges(edges, role);
        self
    }
}

impl Observer<Event> for Narrator<'_> {
    fn see(&mut self, event: impl FnOnce() -> Event) {
        let event = event();
        if let Event::Taken(edge) = event {
            self.tree.push(edge);
        }
        let step = (!self.recorder.is_full()).then(|| {
            let remark = self.tell(event);
            self.step(remark)
        });
        self.recorder.record(|| step.unwrap_or_default());
    }
}

impl Narrator<'_> {
    /// A value in the network's weights, as the user knows it.
    fn show(&self, units: impl Into<Total>) -> String {
        shown(self.column, self.setup.numbers.decimal(units.into() * Total::from(self.setup.sign())))
    }

    fn weight(&self, edge: EdgeId) -> Total {
        self.network.weight(edge).unwrap_or_default().into()
    }

    /// Such as `A – B (40)`.
    fn edge(&self, edge: EdgeId) -> String {
        format!("{} ({})", self.graph.edge_name(edge), self.show(self.weight(edge)))
    }

    fn begin(&mut self) {
        let Script { optimum, extremes: [best, _], .. } = self.script;
        let plan = match self.setup.objective {
            Objective::Shortest => "we first measure every distance from the start and to the end".to_owned(),
            Objective::Widest | Objective::Minimax if !self.network.is_two_way() => {
                "we search from both ends, since a spanning tree would ignore the one-way edges".to_owned()
            }
            _ => format!("we first build a spanning tree, taking the {best} edges first"),
        };
        let sentence = format!("To learn how far each weight may move before the {optimum} changes, {plan}.");
        let step = self.step(Remark::new(Topic::Start, sentence));
        self.recorder.record(|| step);
    }

    fn tell(&mut self, event: Event) -> Remark {
        let Script { optimum, measure, better, extremes: [best, worst], .. } = self.script;
        match event {
            Event::Taken(edge) => {
                let sentence = format!("{} joins two separate parts, so it goes into the tree.", self.edge(edge));
                Remark::new(Topic::Taken, sentence).marking([edge], Role::Active)
            }
            Event::Skipped { edge, weakest } => {
                self.replacements[edge as usize] = Some(weakest);
                let (spare, rival) = (self.edge(edge), self.edge(weakest));
                let sentence =
                    format!("{spare} would close a cycle, so it stays spare; the {worst} tree edge there is {rival}.");
                Remark::new(Topic::Skipped, sentence)
                    .marking([edge], Role::Active)
                    .marking([weakest], Role::Alternative)
            }
            Event::Replaced { edge, by } => {
                self.replacements[edge as usize] = Some(by);
                let (lost, spare) = (self.edge(edge), self.edge(by));
                let sentence = format!("If the tree lost {lost}, the {best} spare edge to mend it would be {spare}.");
                Remark::new(Topic::Replaced, sentence).marking([edge], Role::Active).marking([by], Role::Alternative)
            }
            Event::Distances(distances) => self.tell_distances(&distances),
            Event::Chosen(path, value) => {
                let [from, to] = [0, path.edges.len()].map(|at| self.graph.name(path.vertices[at]));
                let leaves_tree = !self.tree.is_empty() && path.edges.iter().any(|edge| !self.tree.contains(edge));
                let aside = if leaves_tree { "; this one ties with the tree's own and has no more edges" } else { "" };
                let sentence = format!("The {optimum} from {from} to {to} has {measure} {}{aside}.", self.show(value));
                self.chosen = Some((path, value));
                Remark::new(Topic::Chosen, sentence)
            }
            Event::Sides(sides) => {
                let value = self.chosen.as_ref().map(|&(_, value)| self.show(value)).unwrap_or_default();
                let [start, end] = sides.each_ref().map(|side| self.list(side));
                self.sides = sides;
                let sentence = format!(
                    "On edges {better} than {value}, the start's side is {start} and the end's side is {end}; a better \
                     path would have to link them."
                );
                Remark::new(Topic::Sides, sentence)
            }
            Event::Judged(limit) => self.tell_limit(limit),
        }
    }

    fn tell_distances(&self, [from_start, to_end]: &[Vec<Total>; 2]) -> Remark {
        let sentence = "Each vertex shows its distance from the start plus its distance to the end; the lowest sums lie \
                        on shortest paths.";
        let mut remark = Remark::new(Topic::Distances, sentence.to_owned());
        let show = |&distance: &Total| if distance == Total::MAX { "∞".to_owned() } else { self.show(distance) };
        let labels = from_start.iter().zip(to_end).map(|(before, after)| format!("{} + {}", show(before), show(after)));
        remark.highlights.notes = (0..).map(Item::Vertex).zip(labels).take(MOST_NOTES).collect();
        remark
    }

    /// A few vertices by name, or else how many.
    fn list(&self, vertices: &[VertexId]) -> String {
        if vertices.len() > 5 {
            return format!("{} vertices", group_thousands(vertices.len()));
        }
        format!("{{{}}}", vertices.iter().map(|&vertex| self.graph.name(vertex)).collect::<Vec<_>>().join(", "))
    }

    /// Draws `remark` over the tree, sides, path and limits so far.
    fn step(&mut self, remark: Remark) -> Step {
        let (mut highlights, mut data) = (Highlights::default(), remark.data);
        highlights.edges(self.tree.iter().copied(), Role::Tree);
        if let Some((path, value)) = &self.chosen {
            highlights.path(path, Role::Path);
            data.push(("Best value", self.show(*value)));
        } else if !self.tree.is_empty() {
            data.push(("Tree edges", group_thousands(self.tree.len())));
        }
        if matches!(remark.topic, Topic::Sides | Topic::Outside) {
            highlights.vertices(self.sides[0].iter().copied(), Role::Candidate);
            highlights.vertices(self.sides[1].iter().copied(), Role::Alternative);
        }
        highlights.marks.extend(remark.highlights.marks);
        highlights.notes = remark.highlights.notes;
        highlights.notes.extend(self.notes.iter().rev().take(MOST_NOTES).cloned());

        // Phases are listed as they occur, so that none is empty.
        let phases = &mut self.recorder.trace.phases;
        if let Some(phase) = remark.topic.phase().filter(|&phase| phases.last().is_none_or(|last| last != phase)) {
            phases.push(phase.to_owned());
        }
        Step {
            phase: phases.len().saturating_sub(1),
            line: self.script.line(remark.topic),
            sentence: remark.sentence,
            highlights,
            data: data.into_iter().map(|(name, value)| (name.to_owned(), value)).collect(),
            ..Step::default()
        }
    }

    fn finish(mut self, finding: &Finding) -> Trace {
        let Script { optimum, measure, .. } = self.script;
        let outlook = match finding.limits.first() {
            None => "no single weight can change that".to_owned(),
            Some(limit) => {
                let room = limit.down.into_iter().chain(limit.up).min().unwrap_or_default();
                let way = if limit.down == Some(room) { "fall" } else { "rise" };
                format!("{} has the least room: it may {way} by {}", self.edge(limit.edge), shown(self.column, room))
            }
        };
        let sentence = format!("The {optimum} has {measure} {}, and {outlook}.", shown(self.column, finding.value));
        let mut remark = Remark::new(Topic::Answer, sentence);
        if let Some(path) = &finding.path {
            remark.highlights.path(path, Role::Path);
        }
        remark.highlights.edges(finding.bottleneck, Role::Critical);
        remark.data.push(("Edges with a limit", group_thousands(finding.limits.len())));
        self.notes = finding.limits.iter().take(MOST_NOTES).rev().map(|limit| self.note(limit)).collect();
        if self.setup.objective != Objective::Tree {
            self.tree.clear();
        }
        let step = self.step(remark);
        self.recorder.finish(step)
    }
}

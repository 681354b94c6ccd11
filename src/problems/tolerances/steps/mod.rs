//! Tolerances, from the spanning tree or the searches to each edge's limits.

mod forest;
mod limits;
mod path;
mod script;

use script::{Script, Topic};

use crate::graph::{Column, Decimal, Edge, EdgeId, Graph, Path, VertexId};
use crate::problems::teaching::sentence::{self, Sentence, number, say};
use crate::problems::teaching::steps::{Figure, Guess, Interest, Recorder, Step, Trace, Turn, is_crowded};
use crate::query::tolerance::{Finding, Objective, Question, Setup};
use crate::query::{Answer, QueryError};
use crate::render::charts::lists::{List, Tile};
use crate::render::words::{capitalised, shown};
use crate::render::{Highlights, Item, Role};
use crate::solve::Observer;
use crate::solve::search::Total;
use crate::solve::tolerance::{Event, Network};

/// No drawing has room for more notes than this.
const MOST_NOTES: usize = 200;
/// Drawing a cycle, a cut or a detour takes a search of its own, which only a graph with up to this many edges gets.
const MOST_SEARCHED: usize = 2_000;
const LEGEND: [(Role, &str); 6] = [
    (Role::Tree, "Tree"),
    (Role::Path, "Path"),
    (Role::Active, "In question"),
    (Role::Critical, "Decisive"),
    (Role::Alternative, "Detour"),
    (Role::Candidate, "The end's side"),
];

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
        recorder: Recorder::new(&script.title, &pseudocode, &[], &LEGEND),
        script,
        order: vec![],
        seen: 0,
        tree: vec![],
        replacements: vec![None; graph.edges().len()],
        chosen: None,
        sides: Default::default(),
        distances: Default::default(),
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
    /// The edges, best first, and how many of them the tree has looked at.
    order: Vec<EdgeId>,
    seen: usize,
    tree: Vec<EdgeId>,
    /// L(e) for a tree edge and U(e) for another, as far as they are known.
    replacements: Vec<Option<EdgeId>>,
    chosen: Option<(Path, Total)>,
    sides: [Vec<VertexId>; 2],
    /// From the start and to the end, for a shortest path.
    distances: [Vec<Total>; 2],
    /// The limits found so far.
    notes: Vec<(Item, String)>,
}

/// What one step adds to the standing picture.
struct Remark {
    topic: Topic,
    sentence: Sentence,
    list: List,
    notes: Vec<(Item, String)>,
    data: Vec<(&'static str, String)>,
    interest: Interest,
    turn: Option<Box<Turn>>,
}

impl Remark {
    fn new(topic: Topic, sentence: Sentence, list: List) -> Self {
        let is_key = matches!(topic, Topic::Start | Topic::Distances | Topic::Chosen | Topic::Sides | Topic::Answer);
        let interest = if is_key { Interest::Key } else { Interest::Routine };
        Self { topic, sentence, list, notes: vec![], data: vec![], interest, turn: None }
    }
}

impl Observer<Event> for Narrator<'_> {
    fn see(&mut self, event: impl FnOnce() -> Event) {
        let event = event();
        let taken = if let Event::Taken(edge) = event { Some(edge) } else { None };
        let step = (!self.recorder.is_full()).then(|| {
            let remark = self.tell(event);
            self.step(remark)
        });
        self.tree.extend(taken);
        self.recorder.record(|| step.unwrap_or_default());
    }
}

impl Narrator<'_> {
    /// A value in the network's weights, as the user knows it.
    fn show(&self, units: impl Into<Total>) -> String {
        shown(self.column, self.setup.numbers.decimal(units.into() * Total::from(self.setup.sign())))
    }

    fn is_total(&self) -> bool {
        self.setup.objective == Objective::Shortest
    }

    fn weight(&self, edge: EdgeId) -> Total {
        self.network.weight(edge).unwrap_or_default().into()
    }

    /// Such as `A – B (40)`.
    fn name(&self, edge: EdgeId) -> String {
        format!("{} ({})", self.graph.edge_name(edge), self.show(self.weight(edge)))
    }

    fn edge(&self, edge: EdgeId, role: Role) -> Sentence {
        sentence::edges(self.name(edge), [edge], role)
    }

    fn ask(&mut self, remark: Remark, options: Vec<Guess>) -> Option<Box<Turn>> {
        self.step(remark).asking(options)
    }

    fn tile(&self, edge: EdgeId, value: String, role: Role) -> Tile {
        let own = self.graph.edge(edge);
        let alike =
            |other: &&Edge| [own, own.reversed()].iter().any(|own| (own.from, own.to) == (other.from, other.to));
        let has_parallel = !is_crowded(self.graph) && self.graph.edges().iter().filter(alike).count() > 1;
        let name = if has_parallel && value != self.show(self.weight(edge)) {
            self.name(edge)
        } else {
            self.graph.edge_name(edge)
        };
        let name = name.replace(" – ", "–").replace(" → ", "→");
        Tile { lines: vec![name, value], role, item: Some(Item::Edge(edge)) }
    }

    fn begin(&mut self) {
        let Script { optimum, extremes: [best, worst], .. } = self.script;
        let is_usable =
            |&id: &EdgeId| self.network.weight(id).is_some() && self.graph.edge(id).from != self.graph.edge(id).to;
        let mut order: Vec<_> = (0..self.graph.edges().len() as EdgeId).filter(is_usable).collect();
        order.sort_by_key(|&edge| -self.weight(edge));
        self.order = order;
        let plan = match self.setup.objective {
            Objective::Shortest => "we first measure every distance from the start and to the end".to_owned(),
            Objective::Widest | Objective::Minimax if !self.network.is_two_way() => {
                "we search from both ends, since a spanning tree would ignore the one-way edges".to_owned()
            }
            _ => format!("we first build a spanning tree, taking the {best} edges first"),
        };
        let (gloss, subject) = match self.setup.objective {
            Objective::Widest | Objective::Minimax => {
                (format!("The {optimum} is the one whose {worst} edge is {best}. "), "it".to_owned())
            }
            _ => (String::new(), format!("the {optimum}")),
        };
        let sentence = say!("{}To learn how far each weight may move before {} changes, {}.", gloss, subject, plan);
        let list = if self.is_total() { self.distance_list() } else { self.sorted_edges(None) };
        let step = self.step(Remark::new(Topic::Start, sentence, list));
        self.recorder.record(|| step);
    }

    fn tell(&mut self, event: Event) -> Remark {
        match event {
            Event::Taken(edge) => self.tell_edge(edge, None),
            Event::Skipped { edge, weakest } => self.tell_edge(edge, Some(weakest)),
            Event::Replaced { edge, by } => self.tell_replacement(edge, by),
            Event::Distances(distances) => self.tell_distances(distances),
            Event::Chosen(path, value) => self.tell_path(path, value),
            Event::Sides(sides) => self.tell_sides(sides),
            Event::Judged(limit) => self.tell_limit(limit),
        }
    }

    /// Draws `remark` over the tree, sides and path so far.
    fn step(&mut self, Remark { topic, sentence, list, notes, data, interest, turn }: Remark) -> Step {
        let mut highlights = Highlights { notes, ..Highlights::default() };
        highlights.edges(self.tree.iter().copied(), Role::Tree);
        if let Some((path, _)) = &self.chosen {
            highlights.path(path, Role::Path);
        }
        if topic == Topic::Outside {
            highlights.vertices(self.sides[1].iter().copied(), Role::Candidate);
        }

        // Phases are listed as they occur, so that none is empty.
        let trace = &mut self.recorder.trace;
        if let Some(phase) = topic.phase().filter(|&phase| trace.phases.last().is_none_or(|last| last != phase)) {
            trace.phases.push(phase.to_owned());
        }
        let mut step = Step::new((trace.phases.len().saturating_sub(1), self.script.line(topic)), sentence, highlights);
        if topic == Topic::Outside {
            step.shaded.clone_from(&self.sides[0]);
        }
        let best = self.chosen.as_ref().map(|&(_, value)| (self.script.measure, self.show(value)));
        step.data = best.into_iter().chain(data).map(|(name, value)| (capitalised(name), value)).collect();
        Step { figure: Figure::Lists(vec![list]), interest, turn, ..step }
    }

    fn finish(mut self, finding: &Finding) -> Trace {
        let Script { optimum, measure, .. } = self.script;
        let value = shown(self.column, finding.value);
        let mut data = vec![];
        self.notes = finding.limits.iter().take(MOST_NOTES).rev().map(|limit| self.note(limit)).collect();
        let on_path = |edge| finding.path.as_ref().is_some_and(|path| path.edges.contains(&edge));
        let outlook = match finding.limits.first() {
            None => say!("no single weight can change that"),
            Some(limit) => {
                let room = limit.down.into_iter().chain(limit.up).min().unwrap_or_default();
                let way = if limit.down == Some(room) { "fall" } else { "rise" };
                data.push(("Least room", shown(self.column, room)));
                let edge = self.edge(limit.edge, if on_path(limit.edge) { Role::Critical } else { Role::Active });
                if room == Decimal::ZERO {
                    say!("{} has no room: it may not {} at all", edge, way)
                } else {
                    say!("{} has the least room: it may {} by {}", edge, way, number(shown(self.column, room)))
                }
            }
        };
        let name = match &finding.path {
            Some(path) => sentence::edges(optimum, path.edges.iter().copied(), Role::Path),
            None => sentence::edges(optimum, self.tree.iter().copied(), Role::Tree),
        };
        let sentence = say!("The {} has {} {}, and {}.", name, measure, number(&value), outlook);
        data.insert(0, (measure, value));
        let list = self.limits("Limits, tightest first", self.notes.iter().rev().collect(), None);
        (self.chosen, self.tree) = (None, vec![]);
        self.recorder.trace.shaded = "One side".to_owned();
        let notes = self.notes.iter().rev().cloned().collect();
        let step = self.step(Remark { notes, data, ..Remark::new(Topic::Answer, sentence, list) });
        self.recorder.finish(step)
    }
}

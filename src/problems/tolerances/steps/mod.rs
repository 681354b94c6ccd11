//! Tolerances, from the spanning tree or the searches to each edge's limits.

mod forest;
mod limits;
mod path;
mod path_edge;
mod script;

use script::{Phase, Script, Topic};

use crate::graph::{Column, Decimal, Edge, EdgeId, Graph, Path, VertexId};
use crate::problems::teaching::phrases::compact_edge_name;
use crate::problems::teaching::sentence::{self, Sentence, number, number_at, sentences};
use crate::problems::teaching::steps::{Figure, Guess, Interest, Recorder, Step, Trace, Turn, is_crowded};
use crate::query::tolerance::{Finding, Objective, Question, Setup};
use crate::query::{Answer, QueryError};
use crate::render::charts::lists::{List, Tile};
use crate::render::words::shown;
use crate::render::{Highlights, Item, Role};
use crate::solve::Observer;
use crate::solve::search::Total;
use crate::solve::tolerance::{Event, Network};
use crate::text::{Message, message, rich, t};

/// No drawing has room for more notes than this.
const MAX_NOTES: usize = 200;
/// Drawing a cycle, a cut or a detour takes an extra search, so we do it only in a graph with at most this many edges.
const MAX_SEARCHED: usize = 2_000;
const LEGEND: [(Role, Message); 6] = [
    (Role::Tree, message!("Tree")),
    (Role::Path, message!("Path")),
    (Role::Active, message!("In question")),
    (Role::Critical, message!("Decisive")),
    (Role::Alternative, message!("Detour")),
    (Role::Candidate, message!("The end's side")),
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
        recorder: Recorder::new(script.title.text(), &pseudocode, &[], &LEGEND),
        script,
        phase: None,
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
    /// The phase of the last step.
    phase: Option<Phase>,
    recorder: Recorder,
    /// The edges, best first, and how many of them the tree has looked at.
    order: Vec<EdgeId>,
    seen: usize,
    tree: Vec<EdgeId>,
    /// For a tree edge, its replacement. For another edge, the worst tree edge on its cycle. `None` until it is known.
    replacements: Vec<Option<EdgeId>>,
    /// The best path and its value.
    chosen: Option<(Path, Total)>,
    /// The vertices on the start's side of the bottleneck, and those on the end's side.
    sides: [Vec<VertexId>; 2],
    /// Each vertex's distance from the start and to the end. Only a shortest path uses these.
    distances: [Vec<Total>; 2],
    /// The limits found so far.
    notes: Vec<(Item, String)>,
}

/// What one step adds to the picture of the tree and the path so far.
struct Remark {
    topic: Topic,
    sentence: Sentence,
    list: List,
    notes: Vec<(Item, String)>,
    data: Vec<(String, String)>,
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

/// A sentence, and the notes that put its numbers on the graph.
type Reason = (Sentence, Vec<(Item, String)>);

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
    /// Formats a value of the network. The network may have negated the user's weights, so this restores the sign.
    fn show(&self, units: impl Into<Total>) -> String {
        shown(self.column, self.setup.numbers.decimal(units.into() * Total::from(self.setup.sign())))
    }

    fn is_shortest(&self) -> bool {
        self.setup.objective == Objective::Shortest
    }

    /// Whether a heavier edge is a better one.
    fn prefers_heavy(&self) -> bool {
        matches!(self.setup.objective, Objective::Widest | Objective::Tree)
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

    /// A number that is written on `edge`: its weight, or a limit in its note.
    fn number_on(&self, edge: EdgeId, units: Total) -> Sentence {
        number_at(self.show(units), Item::Edge(edge))
    }

    /// Finds the best path between `ends` that avoids `edge`. Returns the edges that it shares with `path`, and its
    /// other edges. Both are empty in a large graph.
    fn detour(&self, path: &Path, ends: [VertexId; 2], edge: EdgeId) -> (Vec<EdgeId>, Vec<EdgeId>) {
        let is_small = self.graph.edges().len() <= MAX_SEARCHED;
        let detour = if is_small { self.setup.best_path(self.network, ends, Some(edge)) } else { None };
        detour.into_iter().flat_map(|(detour, _)| detour.edges).partition(|edge| path.edges.contains(edge))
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
            format!("{} ({})", compact_edge_name(self.graph, edge), self.show(self.weight(edge)))
        } else {
            compact_edge_name(self.graph, edge)
        };
        Tile { lines: vec![name, value], role, item: Some(Item::Edge(edge)) }
    }

    fn begin(&mut self) {
        let is_usable =
            |&id: &EdgeId| self.network.weight(id).is_some() && self.graph.edge(id).from != self.graph.edge(id).to;
        let mut order: Vec<_> = (0..self.graph.edges().len() as EdgeId).filter(is_usable).collect();
        order.sort_by_key(|&edge| -self.weight(edge));
        self.order = order;
        let sentence = opening(self.setup.objective, self.network.is_two_way());
        let list = if self.is_shortest() { self.distance_list() } else { self.sorted_edges(None) };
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
        if let Some(phase) = topic.phase().filter(|&phase| self.phase != Some(phase)) {
            self.phase = Some(phase);
            trace.phases.push(phase.name().text());
        }
        let mut step = Step::new((trace.phases.len().saturating_sub(1), self.script.line(topic)), sentence, highlights);
        if topic == Topic::Outside {
            step.shaded.clone_from(&self.sides[0]);
        }
        let best = self.chosen.as_ref().map(|&(_, value)| (self.script.value_label.text(), self.show(value)));
        step.data = best.into_iter().chain(data).collect();
        Step { figure: Figure::Lists(vec![list]), interest, turn, ..step }
    }

    fn finish(mut self, finding: &Finding) -> Trace {
        let value = shown(self.column, finding.value);
        let mut data = vec![(self.script.value_label.text(), value.clone())];
        self.notes = finding.limits.iter().take(MAX_NOTES).rev().map(|limit| self.note(limit)).collect();
        let on_path = |edge| finding.path.as_ref().is_some_and(|path| path.edges.contains(&edge));
        let tightest = match finding.limits.first() {
            None => rich!("No single weight can change that."),
            Some(limit) => {
                let room = limit.down.into_iter().chain(limit.up).min().unwrap_or_default();
                data.push((t!("Least room"), shown(self.column, room)));
                let edge = self.edge(limit.edge, if on_path(limit.edge) { Role::Critical } else { Role::Active });
                let falls = limit.down == Some(room);
                let is_zero = room == Decimal::ZERO;
                let room = number(shown(self.column, room));
                match (falls, is_zero) {
                    (true, true) => rich!("{edge} has no room: it may not fall at all.", edge),
                    (false, true) => rich!("{edge} has no room: it may not rise at all.", edge),
                    (true, false) => rich!("{edge} has the least room: it may fall by {room}.", edge, room),
                    (false, false) => rich!("{edge} has the least room: it may rise by {room}.", edge, room),
                }
            }
        };
        let sentence = sentences(&[self.optimum(finding, number(value)), tightest]);
        let list = self.limits(&t!("Limits, tightest first"), self.notes.iter().rev().collect(), None);
        self.chosen = None;
        self.tree.clear();
        self.recorder.trace.shaded = t!("One side");
        let notes = self.notes.iter().rev().cloned().collect();
        let step = self.step(Remark { notes, data, ..Remark::new(Topic::Answer, sentence, list) });
        self.recorder.finish(step)
    }

    /// Names the best path or forest, and gives its value.
    fn optimum(&self, finding: &Finding, value: Sentence) -> Sentence {
        let marked = |name: String| match &finding.path {
            Some(path) => sentence::edges(name, path.edges.iter().copied(), Role::Path),
            None => sentence::edges(name, self.tree.iter().copied(), Role::Tree),
        };
        match self.setup.objective {
            Objective::Widest => {
                rich!("The {widest_path} has width {value}.", widest_path = marked(t!("widest path")), value)
            }
            Objective::Minimax => {
                rich!("The {minimax_path} has peak {value}.", minimax_path = marked(t!("minimax path")), value)
            }
            Objective::Shortest => {
                rich!("The {shortest_path} has length {value}.", shortest_path = marked(t!("shortest path")), value)
            }
            Objective::Tree => {
                rich!("The {forest} has total {value}.", forest = marked(t!("maximum spanning forest")), value)
            }
        }
    }
}

/// The first step's text: what the optimum is, and how the method begins.
fn opening(objective: Objective, is_two_way: bool) -> Sentence {
    let definition = match objective {
        Objective::Widest => rich!("The widest path is the one whose lightest edge is heaviest."),
        Objective::Minimax => rich!("The minimax path is the one whose heaviest edge is lightest."),
        Objective::Shortest | Objective::Tree => Sentence::default(),
    };
    let plan = match objective {
        Objective::Shortest => rich!(
            "To learn how far each weight may move before the shortest path changes, we first measure every distance \
             from the start and to the end."
        ),
        Objective::Tree => rich!(
            "To learn how far each weight may move before the maximum spanning forest changes, we first build a \
             spanning tree, taking the heaviest edges first."
        ),
        _ if !is_two_way => rich!(
            "To learn how far each weight may move before it changes, we search from both ends, since a spanning \
             tree would ignore the one-way edges."
        ),
        Objective::Widest => rich!(
            "To learn how far each weight may move before it changes, we first build a spanning tree, taking the \
             heaviest edges first."
        ),
        Objective::Minimax => rich!(
            "To learn how far each weight may move before it changes, we first build a spanning tree, taking the \
             lightest edges first."
        ),
    };
    sentences(&[definition, plan])
}

fn ends(path: &Path) -> [VertexId; 2] {
    [0, path.edges.len()].map(|at| path.vertices[at])
}

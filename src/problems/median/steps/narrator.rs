//! What each kind of step says.

use super::script::{ANSWER, CUT, DEMANDS, ONE_EDGE, PAIR, RECURSE, RUNNER_UP, SAVINGS, SIDES, SINGLES, SORT};
use super::state::RunState;
use crate::graph::EdgeId;
use crate::problems::teaching::sentence::{self, Sentence, Tone, counted, number, number_at, say, vertex};
use crate::problems::teaching::steps::{Figure, Guess, Interest, Step, Turn, is_crowded};
use crate::query::median::Ranked;
use crate::render::charts::lists::List;
use crate::render::words::count;
use crate::render::{Highlights, Item, Role};
use crate::solve::median::{Arm, Choice, Split};
use crate::solve::search::Total;
use crate::text::group_thousands;

const MAX_LISTED: usize = 4;

impl RunState<'_> {
    fn centroid_name(&self) -> Sentence {
        vertex(self.graph, self.part.centre.vertex, Role::Critical)
    }

    fn side_name(&self, side: usize, text: &str) -> Sentence {
        let own = self.marked.iter().filter(|mark| mark.1 == side);
        sentence::edges(text, own.map(|&(_, _, edge, _)| edge), SIDES[side])
    }

    /// Dims the edges that a spanning tree has left out.
    fn whole_tree(&self) -> Highlights {
        let mut highlights = Highlights::default();
        let is_left_out = |edge: &EdgeId| self.setup.edges.binary_search(edge).is_err();
        highlights.edges((0..self.graph.edges().len() as EdgeId).filter(is_left_out), Role::Dimmed);
        highlights
    }

    fn alone(&self) -> Sentence {
        number_at(self.show_cost(self.part.centre.cost), Item::Vertex(self.part.centre.vertex))
    }

    /// The first part is told in full. Later ones repeat it, and the smallest add nothing.
    fn rated(&self, step: Step, later: Interest) -> Step {
        let is_tiny = self.part.sides.iter().map(Vec::len).sum::<usize>() <= 2;
        let later = if is_tiny { Interest::Idle } else { later };
        Step { interest: if self.parts == 1 { Interest::Key } else { later }, ..step }
    }

    /// The best single vertex, and once it is known, where the search for longer paths begins.
    pub fn opening(&self) -> Step {
        let Some(best) = self.best else { return Step::default() };
        let single = vertex(self.graph, best.ends[0], Role::Path);
        let cost = number(self.show_cost(best.cost));
        let onward = match self.is_cut_in_two() {
            true if self.part.centre.vertex == best.ends[0] => say!(" For longer paths, split there."),
            true => say!(" For longer paths, split at {}.", self.centroid_name()),
            false => Sentence::default(),
        };
        let limit = (self.setup.limit < Total::MAX).then(|| self.show_length(self.setup.limit));
        let within = limit.clone().map(|limit| say!(", at most {} long,", number(limit)));
        let sentence = say!(
            "We want the path{} of least cost: the sum of each demand (in brackets) × its distance from the path. The best lone vertex is {}, at {}.{}",
            within.unwrap_or_default(),
            single,
            cost,
            onward
        );
        let list = List::of("The best lone vertex", 1, None, |_| self.tile(&self.setup.ranked(&best), Role::Path));
        let mut step = Step { figure: Figure::Lists(vec![list]), ..Step::new(SINGLES, sentence, self.whole_tree()) }
            .with("Best so far", format!("cost {}", self.show_cost(best.cost)));
        step.data.extend(limit.map(|limit| ("Limit".to_owned(), limit)));
        step
    }

    pub fn centroid(&self) -> Step {
        let [first, second] = self.part.sides.each_ref().map(Vec::len);
        let sentence = say!(
            "{} is the centroid of this part's {}: no branch holds over half. Its branches put {} on {} and {} on {}.",
            self.centroid_name(),
            counted(count(first + second + 1, "vertex")),
            counted(group_thousands(first)),
            self.side_name(0, "side a"),
            counted(group_thousands(second)),
            self.side_name(1, "side b"),
        );
        self.rated(self.step(CUT, sentence), Interest::Routine)
    }

    pub fn demands(&self) -> Step {
        let nearest = self.part.sides.iter().flatten().filter(|arm| arm.hops == 1).min();
        let (edge, beyond) = nearest.and_then(|arm| self.last_edge(arm)).unwrap_or_default();
        let sentence = say!(
            "Looking out from {}, add up all the demand beyond each edge: past {} it is {}.",
            self.centroid_name(),
            sentence::edge(self.graph, edge, Role::Active),
            number_at(self.show_demand(beyond), Item::Edge(edge)),
        );
        let mut step = self.step(DEMANDS, sentence);
        step.highlights.notes.push((Item::Edge(edge), format!("{} beyond", self.show_demand(beyond))));
        self.rated(step, Interest::Idle)
    }

    pub fn savings(&self) -> Step {
        // Two edges show the sum, and still fit the sentence.
        let arms = || self.part.sides.iter().flatten();
        let example = arms().filter(|arm| arm.hops == 2).min().or(arms().min()).copied().unwrap_or_default();
        let way = self.setup.tree.path([self.part.centre.vertex, example.vertex]);
        let stops = way.vertices[1..].iter().filter_map(|&stop| arms().find(|arm| arm.vertex == stop));
        let mut sum = Sentence::default();
        let mut notes = vec![];
        let mut so_far = 0;
        for (stop, (edge, beyond)) in stops.filter_map(|stop| Some((stop, self.last_edge(stop)?))) {
            let [length, demand] = [self.show_length(stop.length - so_far), self.show_demand(beyond)];
            notes.push((Item::Edge(edge), format!("{demand} beyond")));
            let [length, demand] = [length, demand].map(|text| number_at(text, Item::Edge(edge)));
            sum = say!("{}{}{} × {}", sum, if notes.len() > 1 { " + " } else { "" }, length, demand);
            so_far = stop.length;
        }
        let sentence = say!(
            "{} alone costs {}. Each edge saves its length × the demand beyond, so {} to {} saves {} = {}.",
            self.centroid_name(),
            self.alone(),
            sentence::edges("going on", way.edges, Role::Active),
            vertex(self.graph, example.vertex, Role::Active),
            sum,
            number_at(self.saving(&example), Item::Vertex(example.vertex)),
        );
        let mut step = self.step(SAVINGS, sentence);
        step.highlights.notes.extend(notes);
        self.rated(step, Interest::Idle)
    }

    pub fn sorted(&mut self, useful: Split) -> Step {
        self.useful = useful;
        let is_dropped = |&&(arm, side, ..): &&(Arm, usize, EdgeId, Total)| !self.useful.sides[side].contains(&arm);
        let dropped: Vec<_> = self.marked.iter().filter(is_dropped).map(|(arm, ..)| arm.vertex).collect();
        let sides = [self.side_name(0, "side a"), self.side_name(1, "side b")];
        let centroid = self.centroid_name();
        let sort =
            |[first, second]: [Sentence; 2]| say!("{} and {} by distance from {}", first, second, centroid.clone());
        let sentence = match &dropped[..] {
            _ if self.useful.sides[0].is_empty() => {
                say!(
                    "No path across {} is both short enough and cheaper than those already kept, so there is nothing to sweep.",
                    centroid.clone()
                )
            }
            [] => say!("Sort {}. Then find each end on side a its best partner on side b.", sort(sides)),
            _ => {
                let dropped = sentence::vertices(self.graph, &dropped, Tone::Marked(Role::Active));
                say!("Drop {}: too far, or too little saved. Sort the rest of {}.", dropped, sort(sides))
            }
        };
        let figure = self.sweep([None; 2], &|side, _| SIDES[side]);
        self.rated(Step { figure, ..self.step(SORT, sentence) }, Interest::Routine)
    }

    pub fn pair(&mut self, [arm, partner]: [Arm; 2], fitting: usize, choice: Choice, admitted: bool) -> Step {
        let place = |side: usize, arm: Arm| self.useful.sides[side].iter().position(|&other| other == arm);
        let places = [place(0, arm), place(1, partner)];
        let turn = self.turn(arm, partner, places[0]).filter(|_| !is_crowded(self.graph));
        let verdict = self.judge(choice, admitted);
        let role = self.role_of(&choice);
        let [own, other] = [arm, partner].map(|arm| vertex(self.graph, arm.vertex, role));
        let near = match self.setup.limit {
            Total::MAX => say!("for {}", own),
            limit => say!("within {} of {}", number(self.show_length(limit)), own),
        };
        let why = match fitting {
            1 => say!("The only partner {} is {}", near, other),
            _ => say!("Of the {} {}, {} saves most", counted(count(fitting, "partner")), near, other),
        };
        let [first, second] = [arm, partner].map(|arm| number_at(self.saving(&arm), Item::Vertex(arm.vertex)));
        let cost = self.show_cost(choice.cost);
        let path = sentence::edges("Their path", self.setup.tree.path(choice.ends).edges, role);
        let sentence =
            say!("{}. {} costs {} − {} − {} = {}, {}.", why, path, self.alone(), first, second, number(&cost), verdict);
        let figure = self.sweep([places[0], Some(fitting - 1)], &|side, place| match side {
            _ if places[side] == Some(place) => role,
            1 if place >= fitting => Role::Dimmed,
            _ => SIDES[side],
        });
        let interest = if role == Role::Path { Interest::Key } else { Interest::Routine };
        Step { figure, interest, turn, ..self.step(PAIR, sentence).with("This path", cost) }
    }

    fn turn(&self, arm: Arm, partner: Arm, place: Option<usize>) -> Option<Box<Turn>> {
        let guess = |other: &Arm| {
            let name = self.name(other.vertex);
            let length = arm.length + other.length;
            let [own, far, total] = [arm.length, other.length, length].map(|length| self.show_length(length));
            let is_right = length <= self.setup.limit && other.cost == partner.cost;
            let why = match is_right {
                true => format!("No end that fits saves more than {}.", self.saving(other)),
                false if length > self.setup.limit => format!("{own} + {far} = {total} is over the limit."),
                false => format!(
                    "{name} fits but saves {}, and another saves {}.",
                    self.saving(other),
                    self.saving(&partner)
                ),
            };
            Guess { label: name.to_owned(), item: Some(Item::Vertex(other.vertex)), is_right, why }
        };
        let own = vertex(self.graph, arm.vertex, Role::Active);
        let question = say!("Which end on {} is the best partner for {}?", self.side_name(1, "side b"), own);
        let role = |side, at| if side == 0 && Some(at) == place { Role::Active } else { SIDES[side] };
        let before = Step { figure: self.sweep([place, None], &role), line: RUNNER_UP.1, ..self.step(PAIR, question) };
        before.asking(self.useful.sides[1].iter().take(100).map(guess).collect())
    }

    pub fn runner_up(&self, choice: Choice) -> Step {
        let step = self.step_about(RUNNER_UP, &choice, |path| {
            say!("Runners-up are wanted too, so other partners that fit are priced. One gives {}.", path)
        });
        Step { interest: Interest::Idle, ..step }
    }

    pub fn one_edge(&mut self, admitted: bool) -> Step {
        let choice = self.part.sides[0][0].join(&self.part.centre, &self.part.centre);
        let verdict = self.judge(choice, admitted);
        let step = self.step_about(ONE_EDGE, &choice, |path| say!("This part is the one edge {}: {}.", path, verdict));
        Step { interest: if self.best == Some(choice) { Interest::Key } else { Interest::Idle }, ..step }
    }

    pub fn recursion(&self) -> Step {
        let sentence = say!(
            "Every other path of this part stays on {} or on {}. Solve each alike, with {} in both.",
            self.side_name(0, "side a"),
            self.side_name(1, "side b"),
            self.centroid_name(),
        );
        self.rated(self.step(RECURSE, sentence), Interest::Idle)
    }

    pub fn answer(&self, paths: &[Ranked]) -> Step {
        let sentence = say!("The median path is {}.", self.describe(&paths[0], Role::Path));
        let list = List::of("The cheapest paths", paths.len().min(MAX_LISTED), None, |rank| {
            self.tile(&paths[rank], if rank == 0 { Role::Path } else { Role::Plain })
        });
        Step { figure: Figure::Lists(vec![list]), ..Step::new(ANSWER, sentence, self.whole_tree()) }
    }
}

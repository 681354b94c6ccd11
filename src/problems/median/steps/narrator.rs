//! What each kind of step says.

use super::script::{
    ANSWER, CUT, DEMANDS, ONE_EDGE, PAIR, RECURSE, RUNNER_UP, SAVINGS, SIDE_LETTERS, SIDES, SINGLES, SORT,
};
use super::state::{Outcome, RunState};
use crate::graph::EdgeId;
use crate::problems::teaching::sentence::{
    self, Sentence, Tone, counted, how_many, number, number_at, sentences, vertex,
};
use crate::problems::teaching::steps::{Figure, Guess, Interest, Step, Turn, is_crowded};
use crate::query::median::Ranked;
use crate::render::charts::lists::List;
use crate::render::{Highlights, Item, Role};
use crate::solve::median::{Arm, Choice, Split};
use crate::solve::search::Total;
use crate::text::{rich, t, vertex_count};

const MAX_LISTED: usize = 4;

impl RunState<'_> {
    fn centroid_name(&self) -> Sentence {
        vertex(self.graph, self.part.centre.vertex, Role::Critical)
    }

    fn side_name(&self, side: usize) -> Sentence {
        let own = self.marked.iter().filter(|mark| mark.1 == side);
        sentence::edges(t!("side {letter}", letter = SIDE_LETTERS[side]), own.map(|&(_, _, edge, _)| edge), SIDES[side])
    }

    /// Dims the edges that a spanning tree has left out.
    fn whole_tree(&self) -> Highlights {
        let mut highlights = Highlights::default();
        let is_left_out = |edge: &EdgeId| self.setup.edges.binary_search(edge).is_err();
        highlights.edges((0..self.graph.edges().len() as EdgeId).filter(is_left_out), Role::Dimmed);
        highlights
    }

    /// The cost of the path that is only the centroid.
    fn centroid_cost(&self) -> Sentence {
        number_at(self.show_cost(self.part.centre.cost), Item::Vertex(self.part.centre.vertex))
    }

    /// Every step of the first part is shown. Those of later parts get the interest `later`, unless they are tiny.
    fn with_interest(&self, step: Step, later: Interest) -> Step {
        let is_tiny = self.part.sides.iter().map(Vec::len).sum::<usize>() <= 2;
        let later = if is_tiny { Interest::Idle } else { later };
        Step { interest: if self.parts == 1 { Interest::Key } else { later }, ..step }
    }

    /// Names the best single vertex, and also the first centroid once that is known.
    pub fn opening(&self) -> Step {
        let Some(best) = self.best else { return Step::default() };
        let single = vertex(self.graph, best.ends[0], Role::Path);
        let cost = number(self.show_cost(best.cost));
        let limit = (self.setup.limit < Total::MAX).then(|| self.show_length(self.setup.limit));
        let goal = match &limit {
            Some(limit) => rich!(
                "We want the path, at most {limit} long, of least cost: the sum of each demand (in brackets) × its \
                 distance from the path.",
                limit = number(limit),
            ),
            None => rich!(
                "We want the path of least cost: the sum of each demand (in brackets) × its distance from the path."
            ),
        };
        let best_single = rich!("The best lone vertex is {vertex}, at {cost}.", vertex = single, cost);
        let plan = if !self.is_cut_in_two() {
            Sentence::default()
        } else if self.part.centre.vertex == best.ends[0] {
            rich!("For longer paths, split there.")
        } else {
            rich!("For longer paths, split at {centroid}.", centroid = self.centroid_name())
        };
        let sentence = sentences(&[goal, best_single, plan]);
        let list = List::of(&t!("The best lone vertex"), 1, None, |_| self.tile(&self.setup.ranked(&best), Role::Path));
        let mut step = Step { figure: Figure::Lists(vec![list]), ..Step::new(SINGLES, sentence, self.whole_tree()) }
            .with(t!("Best so far"), t!("cost {cost}", cost = self.show_cost(best.cost)));
        step.data.extend(limit.map(|limit| (t!("Limit"), limit)));
        step
    }

    pub fn centroid(&self) -> Step {
        let [first, second] = self.part.sides.each_ref().map(Vec::len);
        let sentence = rich!(
            "{centroid} is the centroid of this part's {vertices}: no branch holds over half. Its branches put \
             {size_a} on {side_a} and {size_b} on {side_b}.",
            centroid = self.centroid_name(),
            vertices = counted(vertex_count(first + second + 1)),
            size_a = how_many(first),
            side_a = self.side_name(0),
            size_b = how_many(second),
            side_b = self.side_name(1),
        );
        self.with_interest(self.step(CUT, sentence), Interest::Routine)
    }

    pub fn demands(&self) -> Step {
        let nearest = self.part.sides.iter().flatten().filter(|arm| arm.hops == 1).min();
        let (edge, beyond) = nearest.and_then(|arm| self.last_edge(arm)).unwrap_or_default();
        let demand = self.show_demand(beyond);
        let sentence = rich!(
            "Looking out from {centroid}, add up all the demand beyond each edge: past {edge} it is {demand}.",
            centroid = self.centroid_name(),
            edge = sentence::edge(self.graph, edge, Role::Active),
            demand = number_at(&demand, Item::Edge(edge)),
        );
        let mut step = self.step(DEMANDS, sentence);
        step.highlights.notes.push((Item::Edge(edge), t!("{demand} beyond", demand)));
        self.with_interest(step, Interest::Idle)
    }

    pub fn savings(&self) -> Step {
        // The example has two edges if possible: enough to show a sum, and few enough to fit in the sentence.
        let arms = || self.part.sides.iter().flatten();
        let example = arms().filter(|arm| arm.hops == 2).min().or(arms().min()).copied().unwrap_or_default();
        let way = self.setup.tree.path([self.part.centre.vertex, example.vertex]);
        let stops = way.vertices[1..].iter().filter_map(|&stop| arms().find(|arm| arm.vertex == stop));
        let mut products = vec![];
        let mut notes = vec![];
        let mut so_far = 0;
        for (stop, (edge, beyond)) in stops.filter_map(|stop| Some((stop, self.last_edge(stop)?))) {
            let [length, demand] = [self.show_length(stop.length - so_far), self.show_demand(beyond)];
            notes.push((Item::Edge(edge), t!("{demand} beyond", demand)));
            let [length, demand] = [length, demand].map(|text| number_at(text, Item::Edge(edge)));
            products.push(rich!("{length} × {demand}", length, demand));
            so_far = stop.length;
        }
        // Translators: {going_on} is the words "going on", which are coloured like the edges from the centroid.
        let sentence = rich!(
            "{centroid} alone costs {cost}. Each edge saves its length × the demand beyond, so {going_on} to {vertex} \
             saves {sum} = {saving}.",
            centroid = self.centroid_name(),
            cost = self.centroid_cost(),
            going_on = sentence::edges(t!("going on"), way.edges, Role::Active),
            vertex = vertex(self.graph, example.vertex, Role::Active),
            sum = sentence::sum(&products),
            saving = number_at(self.saving(&example), Item::Vertex(example.vertex)),
        );
        let mut step = self.step(SAVINGS, sentence);
        step.highlights.notes.extend(notes);
        self.with_interest(step, Interest::Idle)
    }

    pub fn sorted(&mut self, useful: Split) -> Step {
        self.useful = useful;
        let is_dropped = |&&(arm, side, ..): &&(Arm, usize, EdgeId, Total)| !self.useful.sides[side].contains(&arm);
        let dropped: Vec<_> = self.marked.iter().filter(is_dropped).map(|(arm, ..)| arm.vertex).collect();
        let [side_a, side_b] = [0, 1].map(|side| self.side_name(side));
        let centroid = self.centroid_name();
        let sentence = if self.useful.sides[0].is_empty() {
            rich!(
                "No path across {centroid} is both short enough and cheaper than those already kept, so there is \
                 nothing to sweep.",
                centroid,
            )
        } else if dropped.is_empty() {
            rich!(
                "Sort {side_a} and {side_b} by distance from {centroid}. Then find each end on side a its best \
                 partner on side b.",
                side_a,
                side_b,
                centroid,
            )
        } else {
            rich!(
                "Drop {vertices}: too far, or too little saved. Sort the rest of {side_a} and {side_b} by distance \
                 from {centroid}.",
                vertices = sentence::vertices(self.graph, &dropped, Tone::Marked(Role::Active)),
                side_a,
                side_b,
                centroid,
            )
        };
        let figure = self.sweep([None; 2], &|side, _| SIDES[side]);
        self.with_interest(Step { figure, ..self.step(SORT, sentence) }, Interest::Routine)
    }

    /// `fitting` is the number of ends on side b that make a short enough path with `arm`.
    pub fn pair(&mut self, [arm, partner]: [Arm; 2], fitting: usize, choice: Choice, admitted: bool) -> Step {
        let place = |side: usize, arm: Arm| self.useful.sides[side].iter().position(|&other| other == arm);
        let places = [place(0, arm), place(1, partner)];
        let turn = if is_crowded(self.graph) { None } else { self.turn(arm, partner, places[0]) };
        let outcome = self.judge(choice, admitted);
        let role = self.role_of(&choice);
        let [first, second] = [arm, partner].map(|arm| number_at(self.saving(&arm), Item::Vertex(arm.vertex)));
        let cost = self.show_cost(choice.cost);
        let sum: Sentence = rich!(
            "{alone} − {first} − {second} = {cost}",
            alone = self.centroid_cost(),
            first,
            second,
            cost = number(&cost)
        );
        let their_path = sentence::edges(t!("Their path"), self.setup.tree.path(choice.ends).edges, role);
        let price = match outcome {
            // Translators: {their_path} is the words "Their path", in colour, and {sum} is an equation.
            Outcome::Best => rich!("{their_path} costs {sum}, the best so far.", their_path, sum),
            Outcome::RunnerUp => rich!("{their_path} costs {sum}, kept as a runner-up.", their_path, sum),
            Outcome::TooLong => rich!("{their_path} costs {sum}, over the length limit.", their_path, sum),
            Outcome::NoImprovement => rich!("{their_path} costs {sum}, no improvement.", their_path, sum),
        };
        let sentence = sentences(&[self.best_partner([arm, partner], fitting, role), price]);
        let figure = self.sweep([places[0], Some(fitting - 1)], &|side, place| match side {
            _ if places[side] == Some(place) => role,
            1 if place >= fitting => Role::Dimmed,
            _ => SIDES[side],
        });
        let interest = if role == Role::Path { Interest::Key } else { Interest::Routine };
        Step { figure, interest, turn, ..self.step(PAIR, sentence).with(t!("This path"), cost) }
    }

    fn best_partner(&self, arms: [Arm; 2], fitting: usize, role: Role) -> Sentence {
        let [end, partner] = arms.map(|arm| vertex(self.graph, arm.vertex, role));
        let limit = (self.setup.limit < Total::MAX).then(|| number(self.show_length(self.setup.limit)));
        let size = how_many(fitting);
        match (fitting, limit) {
            (1, None) => rich!("The only partner for {end} is {partner}.", end, partner),
            (1, Some(limit)) => rich!("The only partner within {limit} of {end} is {partner}.", limit, end, partner),
            (_, None) => rich!(
                "Of the {size} partner for {end}, {partner} saves most."
                    | "Of the {size} partners for {end}, {partner} saves most.",
                count = fitting,
                size,
                end,
                partner,
            ),
            (_, Some(limit)) => rich!(
                "Of the {size} partner within {limit} of {end}, {partner} saves most."
                    | "Of the {size} partners within {limit} of {end}, {partner} saves most.",
                count = fitting,
                size,
                limit,
                end,
                partner,
            ),
        }
    }

    fn turn(&self, arm: Arm, partner: Arm, place: Option<usize>) -> Option<Box<Turn>> {
        let guess = |other: &Arm| {
            let name = self.name(other.vertex);
            let length = arm.length + other.length;
            let [first, second, total] = [arm.length, other.length, length].map(|length| self.show_length(length));
            let is_right = length <= self.setup.limit && other.cost == partner.cost;
            let saving = self.saving(other);
            let why = if is_right {
                t!("No end that fits saves more than {saving}.", saving)
            } else if length > self.setup.limit {
                t!("{first} + {second} = {total} is over the limit.", first, second, total)
            } else {
                let best = self.saving(&partner);
                t!("{end} fits but saves {saving}, and another saves {best}.", end = name, saving, best)
            };
            Guess { label: name.to_owned(), item: Some(Item::Vertex(other.vertex)), is_right, why }
        };
        let end = vertex(self.graph, arm.vertex, Role::Active);
        let question = rich!("Which end on {side_b} is the best partner for {end}?", side_b = self.side_name(1), end);
        let role = |side, at| if side == 0 && Some(at) == place { Role::Active } else { SIDES[side] };
        let before = Step { figure: self.sweep([place, None], &role), line: RUNNER_UP.1, ..self.step(PAIR, question) };
        before.asking(self.useful.sides[1].iter().take(100).map(guess).collect())
    }

    pub fn runner_up(&self, choice: Choice) -> Step {
        let [path, length, cost] = self.describe(&self.setup.ranked(&choice), self.role_of(&choice));
        let sentence = rich!(
            "Runners-up are wanted too, so other partners that fit are priced. One gives {path}, of length {length} \
             and cost {cost}.",
            path,
            length,
            cost,
        );
        let step = self.step_about(RUNNER_UP, &choice, sentence);
        Step { interest: Interest::Idle, ..step }
    }

    pub fn one_edge(&mut self, admitted: bool) -> Step {
        let choice = self.part.sides[0][0].join(&self.part.centre, &self.part.centre);
        let outcome = self.judge(choice, admitted);
        let [edge, length, cost] = self.describe(&self.setup.ranked(&choice), self.role_of(&choice));
        let sentence = match outcome {
            Outcome::Best => rich!(
                "This part is the one edge {edge}, of length {length} and cost {cost}: the best so far.",
                edge,
                length,
                cost
            ),
            Outcome::RunnerUp => rich!(
                "This part is the one edge {edge}, of length {length} and cost {cost}: kept as a runner-up.",
                edge,
                length,
                cost
            ),
            Outcome::TooLong => rich!(
                "This part is the one edge {edge}, of length {length} and cost {cost}: over the length limit.",
                edge,
                length,
                cost
            ),
            Outcome::NoImprovement => rich!(
                "This part is the one edge {edge}, of length {length} and cost {cost}: no improvement.",
                edge,
                length,
                cost
            ),
        };
        let step = self.step_about(ONE_EDGE, &choice, sentence);
        Step { interest: if self.best == Some(choice) { Interest::Key } else { Interest::Idle }, ..step }
    }

    pub fn recursion(&self) -> Step {
        let sentence = rich!(
            "Every other path of this part stays on {side_a} or on {side_b}. Solve each alike, with {centroid} in \
             both.",
            side_a = self.side_name(0),
            side_b = self.side_name(1),
            centroid = self.centroid_name(),
        );
        self.with_interest(self.step(RECURSE, sentence), Interest::Idle)
    }

    pub fn answer(&self, paths: &[Ranked]) -> Step {
        let [path, length, cost] = self.describe(&paths[0], Role::Path);
        let sentence = rich!("The median path is {path}, of length {length} and cost {cost}.", path, length, cost);
        let list = List::of(&t!("The cheapest paths"), paths.len().min(MAX_LISTED), None, |rank| {
            self.tile(&paths[rank], if rank == 0 { Role::Path } else { Role::Plain })
        });
        Step { figure: Figure::Lists(vec![list]), ..Step::new(ANSWER, sentence, self.whole_tree()) }
    }
}

//! Chooses the columns that hold an edge's ends. [`super::end_rules`] scores each pair of columns, and the best one is
//! taken.

use super::end_rules::{ColumnPair, FEW_LOOPS, TableFacts, graph_points};
use super::grid::Table;
use super::profile::{Content, Names, PROFILE_ROWS, Profile, TrialGraph};
use crate::notation::column_name::{self, ROUTES};
use crate::notation::edge_line::split_route;
use crate::notation::end_names::{self, Naming, Pair, Places};
use crate::notation::words::{is_named, mentions};

/// We try this many columns, and any later ones whose headings name the ends.
const MAX_COLUMNS: usize = 20;
/// A candidate within this many points of the best is offered as an alternative.
const CLOSE: f64 = 2.0;
/// The points for two pairs of coordinates, such as `x1, y1, x2, y2`.
const POINTS_FOR_COORDINATES: f64 = 7.0;
/// Columns with these headings may hold the places where a journey starts and ends, or its times.
const TIMETABLE: &str = "departure arrival dep arr start end finish départ arrivée";

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Ends {
    Columns(usize, usize),
    /// Both in one cell, as in `JFK-LAX`.
    Route(usize),
    Places(Places),
}

pub struct Verdict {
    pub ends: Ends,
    /// Whether a reader of the file would expect these ends, so that they need no remark.
    pub is_expected: bool,
    pub alternatives: Vec<Ends>,
}

struct Candidate {
    ends: Ends,
    points: f64,
    is_expected: bool,
    /// Whether these are the first two columns of a table with no header. They are always offered as an alternative.
    is_first: bool,
}

/// What the points are counted from.
struct Evidence<'a> {
    /// Empty when there is none.
    header: &'a [&'a str],
    named: Vec<(Pair, Naming)>,
    columns: Vec<(usize, Profile)>,
    facts: TableFacts,
}

/// The best reading of the rows from `first_row` on, if any has grounds. Only the `free` columns can be ends.
pub fn choose(table: &Table, first_row: usize, header: &[&str], free: &[usize]) -> Option<Verdict> {
    let places = end_names::places(header);
    let mut named = end_names::named_pairs(header);
    named.truncate(MAX_COLUMNS / 2);
    if table.has_geometry {
        let agrees = |&&(pair, naming): &&_| {
            naming >= Naming::Usual && places.is_some_and(|at| has_one_place_for_each_name(table, pair, at))
        };
        let ends = named.iter().find(agrees).map(|&((from, to), _)| Ends::Columns(from, to));
        return Some(Verdict { ends: ends.or(places.map(Ends::Places))?, is_expected: true, alternatives: vec![] });
    }
    let cells = |column: usize| table.rows_from(first_row).take(PROFILE_ROWS).map(move |row| row.get(column));
    let is_place = |column: &usize| places.is_some_and(|places| places.columns.as_flattened().contains(column));
    let mut tried: Vec<_> = free.iter().copied().filter(|column| !is_place(column)).take(MAX_COLUMNS).collect();
    tried.extend(named.iter().flat_map(|&((from, to), _)| [from, to]));
    tried.sort_unstable();
    tried.dedup();

    let mut names = Names::default();
    let columns: Vec<_> = tried.iter().map(|&column| (column, Profile::of(cells(column), &mut names))).collect();
    let mut evidence = Evidence { header, named, columns, facts: TableFacts::default() };
    if let Some((from, to)) = evidence.plain_pair() {
        return Some(Verdict { ends: Ends::Columns(from, to), is_expected: true, alternatives: vec![] });
    }
    let pairs = (0..tried.len()).flat_map(|first| (first + 1..tried.len()).map(move |second| (first, second)));
    let profile = |index: usize| &evidence.columns[index].1;
    let trials: Vec<_> = pairs.map(|(a, b)| ((a, b), TrialGraph::of(profile(a), profile(b), &names))).collect();
    let has_shared_names = trials.iter().any(|&((a, b), ref trial)| {
        [a, b].iter().all(|&end| profile(end).content == Content::Name)
            && trial.sharing > 0.0
            && trial.vertices > 2
            && trial.loops < FEW_LOOPS
    });

    let follows_ids =
        |(pair, trial): &(Pair, TrialGraph)| *pair == (1, 2) && trial.sharing > 0.5 && trial.loops < FEW_LOOPS;
    evidence.facts = TableFacts {
        columns: tried.len(),
        has_header: !header.is_empty(),
        has_times: evidence.columns.iter().any(|(column, profile)| evidence.is_timetable(*column, profile)),
        has_shared_names,
        has_row_ids: tried.len() > 3 && profile(0).is_unique() && trials.iter().any(follows_ids),
    };

    let mut candidates: Vec<_> = trials.iter().filter_map(|(pair, trial)| evidence.of_columns(*pair, trial)).collect();
    candidates.extend(tried.iter().filter_map(|&column| evidence.of_route(column, cells(column))));
    candidates.extend(places.map(|places| Candidate {
        ends: Ends::Places(places),
        points: POINTS_FOR_COORDINATES,
        is_expected: true,
        is_first: false,
    }));
    candidates.sort_by(|first, second| second.points.total_cmp(&first.points));
    let (best, others) = candidates.split_first()?;
    let is_alternative = |other: &&Candidate| {
        (other.is_first || best.points - other.points < CLOSE) && !matches!(other.ends, Ends::Places(_))
    };
    let alternatives = others.iter().filter(is_alternative).take(2).map(|other| other.ends).collect();
    Some(Verdict { ends: best.ends, is_expected: best.is_expected, alternatives })
}

/// Whether each name in these columns always has the same coordinates. A junction's number does, and a street's name
/// does not.
fn has_one_place_for_each_name(table: &Table, (from, to): Pair, places: Places) -> bool {
    let rows = table.rows_from(1).take(PROFILE_ROWS);
    let ends = rows
        .flat_map(|row| [0, 1].map(|end| (row.get([from, to][end]), places.columns[end].map(|axis| row.get(axis)))));
    let mut ends: Vec<_> = ends.collect();
    ends.sort_unstable();
    ends.dedup();
    let names = ends.chunk_by(|first, second| first.0 == second.0).count();
    ends.iter().all(|(name, _)| !name.is_empty()) && names * 10 >= ends.len() * 9
}

impl Evidence<'_> {
    fn heading(&self, column: usize) -> &str {
        self.header.get(column).copied().unwrap_or("")
    }

    fn is_timetable(&self, column: usize, profile: &Profile) -> bool {
        profile.content == Content::Moment && mentions(self.heading(column), TIMETABLE)
    }

    /// The columns with headings such as `from` and `to`, unless their cells cannot be vertices.
    fn plain_pair(&self) -> Option<Pair> {
        let is_sound = |wanted: usize| {
            let mut found = self.columns.iter().filter(|(column, _)| *column == wanted);
            found
                .all(|(_, profile)| profile.content != Content::Moment && (profile.gaps < 0.5 || self.named.len() == 1))
        };
        let mut plain = self.named.iter().filter(|(_, naming)| *naming == Naming::Plain).map(|&(pair, _)| pair);
        plain.find(|&(from, to)| is_sound(from) && is_sound(to))
    }

    /// The indexes in `self.columns` of the columns that pass `test`.
    fn columns_where(&self, test: impl Fn(usize, &Profile) -> bool) -> Vec<usize> {
        (0..self.columns.len()).filter(|&index| test(self.columns[index].0, &self.columns[index].1)).collect()
    }

    /// Whether the column's heading shows that it holds times, weights or the ids of edges.
    fn is_ruled_out(&self, column: usize, profile: &Profile) -> bool {
        let heading = self.heading(column);
        let is_weight = profile.content != Content::Name && column_name::is_weight(heading);
        self.is_timetable(column, profile) || is_weight || is_named(heading, "id edge edgeid key")
    }

    fn of_columns(&self, (first, second): Pair, graph: &TrialGraph) -> Option<Candidate> {
        let [(left, from), (right, to)] = [first, second].map(|index| (self.columns[index].0, &self.columns[index].1));
        let named = self.named.iter().find(|(pair, _)| *pair == (left, right) || *pair == (right, left));
        let ((start, end), naming) = named.map_or(((left, right), None), |&(pair, naming)| (pair, Some(naming)));
        let is_ruled_out = self.is_ruled_out(left, from) || self.is_ruled_out(right, to);
        if (is_ruled_out && naming != Some(Naming::Plain)) || self.is_timetable(left, from) {
            return None;
        }
        let possible = self.columns_where(|column, profile| !self.is_ruled_out(column, profile));
        let after_row_ids = self.columns_where(|column, profile| {
            let is_row_id = column == 0 && (profile.is_row_number || self.facts.has_row_ids);
            !self.is_ruled_out(column, profile) && profile.content != Content::Moment && !is_row_id
        });
        let with_names = self.columns_where(|_, profile| profile.content == Content::Name);
        let are_first = possible.starts_with(&[first, second]);
        let pair = ColumnPair {
            from,
            to,
            graph,
            naming,
            are_first,
            follow_row_ids: !are_first && after_row_ids.starts_with(&[first, second]),
            are_adjacent: second == first + 1,
            includes_last_column: second + 1 == self.columns.len(),
            are_only_names: !self.facts.has_times && with_names == [first, second],
            are_only_columns: !self.facts.has_times && possible.len() == 2,
            table: &self.facts,
        };
        pair.is_candidate().then(|| Candidate {
            ends: Ends::Columns(start, end),
            points: pair.points(),
            is_expected: naming > Some(Naming::Faint) || pair.are_default_ends(),
            is_first: pair.are_default_ends(),
        })
    }

    fn of_route<'a>(&self, column: usize, cells: impl Iterator<Item = &'a str>) -> Option<Candidate> {
        let routes: Vec<_> = cells.map(|cell| split_route(cell).unwrap_or_default()).collect();
        let mut names = Names::default();
        let [from, to] = [0, 1].map(|end| Profile::of(routes.iter().map(|route| route[end]), &mut names));
        let is_sound =
            from.gaps < 0.25 && from.content == to.content && matches!(to.content, Content::Name | Content::Whole);
        let trial = is_sound.then(|| TrialGraph::of(&from, &to, &names))?;
        let is_named = mentions(self.heading(column), ROUTES);
        let leads = column == 0 && self.header.is_empty();
        let points = graph_points(&from, &to, &trial) + if is_named { 4.0 } else { f64::from(u8::from(leads)) };
        let has_grounds = is_named || leads || (trial.sharing > 0.0 && to.content == Content::Name);
        has_grounds.then_some(Candidate { ends: Ends::Route(column), points, is_expected: is_named, is_first: false })
    }
}

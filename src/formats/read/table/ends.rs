//! Which columns hold an edge's ends: every candidate earns points on all the evidence, and the best is taken.

use super::grid::Table;
use super::profile::{Content, Names, PROFILE_ROWS, Profile, TrialGraph};
use crate::notation::column_name::{self, ROUTES};
use crate::notation::edge_line::split_route;
use crate::notation::end_names::{self, Naming, Pair, Places};
use crate::notation::words::{is_named, mentions};

/// Named columns are tried wherever they are, and this many others.
const MAX_COLUMNS: usize = 20;
/// A candidate within this many points of the best is a rival.
const CLOSE: f64 = 2.0;
/// Two columns that agree in a larger share of their rows hold categories, not ends.
const FEW_LOOPS: f64 = 0.1;
/// Headings that name the ends of a journey in time as well as in space.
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
    /// Whether these are the first two columns of a list with no header, which stay a rival however they score.
    is_first: bool,
}

/// What the points are counted from.
struct Evidence<'a> {
    /// Empty when there is none.
    header: &'a [&'a str],
    named: Vec<(Pair, Naming)>,
    columns: Vec<(usize, Profile)>,
    /// Whether some two columns of names have a name in common.
    has_shared_names: bool,
    /// Whether the first column is an id of the rows, and the next two have much in common.
    has_row_ids: bool,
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
    let mut evidence = Evidence { header, named, columns, has_shared_names: false, has_row_ids: false };
    if let Some((from, to)) = evidence.plain_pair() {
        return Some(Verdict { ends: Ends::Columns(from, to), is_expected: true, alternatives: vec![] });
    }
    let pairs = (0..tried.len()).flat_map(|first| (first + 1..tried.len()).map(move |second| (first, second)));
    let profile = |index: usize| &evidence.columns[index].1;
    let trials: Vec<_> = pairs.map(|(a, b)| ((a, b), TrialGraph::of(profile(a), profile(b), &names))).collect();
    evidence.has_shared_names = trials.iter().any(|&((a, b), ref trial)| {
        [a, b].iter().all(|&end| profile(end).content == Content::Name)
            && trial.sharing > 0.0
            && trial.vertices > 2
            && trial.loops < FEW_LOOPS
    });

    let follows_ids =
        |(pair, trial): &(Pair, TrialGraph)| *pair == (1, 2) && trial.sharing > 0.5 && trial.loops < FEW_LOOPS;
    evidence.has_row_ids = tried.len() > 3 && profile(0).is_unique() && trials.iter().any(follows_ids);

    let mut candidates: Vec<_> = trials.iter().filter_map(|(pair, trial)| evidence.of_columns(*pair, trial)).collect();
    candidates.extend(tried.iter().filter_map(|&column| evidence.of_route(column, cells(column))));
    candidates.extend(places.map(|places| Candidate {
        ends: Ends::Places(places),
        points: 7.0,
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

/// Whether each name in these columns goes with one place, as a junction's number does and a street's name does not.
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

/// The points that any two columns earn by the graph that they make.
fn graph_points(from: &Profile, to: &Profile, trial: &TrialGraph) -> f64 {
    let are_names = from.content == Content::Name && to.content == Content::Name;
    // Small numbers meet by chance, and names do not.
    let by_names = if are_names && trial.sharing > 0.0 { 1.5 } else { 0.0 };
    let yes_or_no = if trial.vertices <= 2 && trial.rows > 3 { 4.0 } else { 0.0 };
    let penalty = 5.0 * trial.loops + 2.0 * trial.repeats + 4.0 * (from.gaps + to.gaps) + yes_or_no;
    4.0 * trial.sharing + by_names + trial.connected - penalty
}

impl Evidence<'_> {
    fn heading(&self, column: usize) -> &str {
        self.header.get(column).copied().unwrap_or("")
    }

    fn is_timetable(&self, column: usize, profile: &Profile) -> bool {
        profile.content == Content::Moment && mentions(self.heading(column), TIMETABLE)
    }

    /// Headings such as `from` and `to` settle it, unless what is under them cannot be vertices.
    fn plain_pair(&self) -> Option<Pair> {
        let is_sound = |wanted: usize| {
            let mut found = self.columns.iter().filter(|(column, _)| *column == wanted);
            found
                .all(|(_, profile)| profile.content != Content::Moment && (profile.gaps < 0.5 || self.named.len() == 1))
        };
        let mut plain = self.named.iter().filter(|(_, naming)| *naming == Naming::Plain).map(|&(pair, _)| pair);
        plain.find(|&(from, to)| is_sound(from) && is_sound(to))
    }

    /// Those of the columns, by their place among them, for which `test` holds.
    fn those(&self, test: impl Fn(usize, &Profile) -> bool) -> Vec<usize> {
        (0..self.columns.len()).filter(|&index| test(self.columns[index].0, &self.columns[index].1)).collect()
    }

    fn of_columns(&self, (first, second): Pair, trial: &TrialGraph) -> Option<Candidate> {
        let [(left, from), (right, to)] = [first, second].map(|index| (self.columns[index].0, &self.columns[index].1));
        let named = self.named.iter().find(|(pair, _)| *pair == (left, right) || *pair == (right, left));
        let ((start, end), naming) = named.map_or(((left, right), None), |&(pair, naming)| (pair, Some(naming)));
        let is_barred = |column, profile: &Profile| {
            let measures = profile.content != Content::Name && column_name::is_weight(self.heading(column));
            self.is_timetable(column, profile) || measures || is_named(self.heading(column), "id edge edgeid key")
        };
        let open = self.those(|column, profile| !is_barred(column, profile));
        if ![first, second].iter().all(|index| open.contains(index)) && naming != Some(Naming::Plain)
            || self.is_timetable(left, from)
        {
            return None;
        }
        let has_header = !self.header.is_empty();
        let shares = trial.sharing > 0.0;
        let count = |content| [from, to].iter().filter(|profile| profile.content == content).count() as f64;
        let are_names = count(Content::Name) == 2.0;

        // What speaks against them.
        let is_mismatch = !shares && (from.content == Content::Name) != (to.content == Content::Name);
        let measures = if trial.sharing < 0.3 { count(Content::Measure) } else { 0.0 };
        let has_row_number = from.is_row_number != to.is_row_number;
        let is_tree_or_ring = trial.loops == 0.0 && (trial.sharing > 0.95 || from.exceeds(to));
        let is_numbered = from.is_row_number && has_row_number && !is_tree_or_ring && self.columns.len() > 3;
        let is_outdone = !shares && (self.has_shared_names || self.has_row_ids);
        let is_flawed =
            is_mismatch || is_numbered || is_outdone || measures + count(Content::Moment) > 0.0 || trial.loops > 0.5;

        // What custom says for them.
        let leads = open.starts_with(&[first, second]);
        let unnumbered = self.those(|column, profile| {
            !is_barred(column, profile)
                && profile.content != Content::Moment
                && !(column == 0 && (profile.is_row_number || self.has_row_ids))
        });
        let follows_numbering = !leads && unnumbered.starts_with(&[first, second]);
        let has_times = !self.those(|column, profile| self.is_timetable(column, profile)).is_empty();
        let are_only_names = !has_times && self.those(|_, profile| profile.content == Content::Name) == [first, second];
        let are_only_columns = !has_times && open.len() == 2 && !is_mismatch;
        let is_first = leads && !has_header && !is_mismatch;
        let are_ids = count(Content::Whole) == 2.0 && trial.loops < FEW_LOOPS && trial.vertices < 2 * trial.rows;
        let has_grounds = naming > Some(Naming::Faint)
            || are_only_names
            || are_only_columns
            || (!has_header && (leads || follows_numbering))
            || ((leads || follows_numbering || naming.is_some()) && are_ids)
            || (shares && (are_names || leads || (are_ids && trial.sharing > 0.6 && !has_times)));

        let by_name = match naming {
            Some(Naming::Plain) => 10.0,
            Some(Naming::Usual) => 6.0,
            Some(Naming::Marked) => 4.0,
            Some(Naming::Faint) => 2.0,
            None => 0.0,
        };
        // Without a header, numbers in the last column are most likely the weight.
        let takes_weight =
            !has_header && !leads && !follows_numbering && !are_names && second + 1 == self.columns.len();
        let ledger = [
            (true, if shares || leads { by_name } else { by_name / 3.0 }),
            (is_first && !is_flawed, 3.0),
            (leads, if is_flawed { 1.0 } else { 2.0 }),
            (follows_numbering && (trial.rows > 5 || self.columns.len() > 3), 1.0),
            (are_only_names, 2.0),
            (second == first + 1, 1.0),
            (!are_names && self.has_shared_names && !(leads && (shares || naming >= Some(Naming::Usual))), -3.0),
            (takes_weight, -3.0),
            (is_mismatch, -3.0),
            (
                has_row_number
                    && (is_numbered
                        || !leads
                        || (from.is_row_number && shares && !has_header && !self.has_shared_names)),
                -2.5,
            ),
            (true, -3.0 * measures - 4.0 * count(Content::Moment)),
        ];
        let points = ledger.iter().filter(|(applies, _)| *applies).map(|(_, points)| points).sum::<f64>();
        has_grounds.then(|| Candidate {
            ends: Ends::Columns(start, end),
            points: points + graph_points(from, to, trial),
            is_expected: naming > Some(Naming::Faint) || is_first,
            is_first,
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

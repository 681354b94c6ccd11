//! The rules that score two columns as the ends of the edges. Each rule gives points for one kind of evidence.

use super::profile::{Content, Profile, TrialGraph};
use crate::notation::end_names::Naming;

/// Two columns that are equal in a larger share of their rows hold categories, and not ends.
pub const FEW_LOOPS: f64 = 0.1;

/// Two columns, and where they are in their table.
pub struct ColumnPair<'a> {
    /// The left column.
    pub from: &'a Profile,
    pub to: &'a Profile,
    pub graph: &'a TrialGraph,
    /// How firmly their headings name them as ends.
    pub naming: Option<Naming>,
    /// Whether they are the first two columns that could be ends.
    pub are_first: bool,
    /// Whether only row numbers, row ids or dates come before them.
    pub follow_row_ids: bool,
    pub are_adjacent: bool,
    pub includes_last_column: bool,
    /// Whether no other column holds names.
    pub are_only_names: bool,
    /// Whether no other column could be an end.
    pub are_only_columns: bool,
    pub table: &'a TableFacts,
}

/// What the rules need to know about the whole table.
#[derive(Default)]
pub struct TableFacts {
    pub columns: usize,
    pub has_header: bool,
    /// Whether it has times of departure or arrival.
    pub has_times: bool,
    /// Whether some two columns of names have a name in common.
    pub has_shared_names: bool,
    /// Whether the first column identifies the rows, and the next two have many values in common.
    pub has_row_ids: bool,
}

const RULES: [fn(&ColumnPair) -> f64; 10] = [
    headings_name_the_ends,
    ends_come_first,
    ends_follow_row_ids,
    ends_are_the_only_names,
    ends_are_adjacent,
    shared_names_beat_numbers,
    last_number_is_the_weight,
    ends_are_of_one_kind,
    row_numbers_are_not_ends,
    measurements_and_dates_are_not_ends,
];

fn points_if(applies: bool, points: f64) -> f64 {
    if applies { points } else { 0.0 }
}

fn headings_name_the_ends(pair: &ColumnPair) -> f64 {
    let points = match pair.naming {
        Some(Naming::Plain) => 10.0,
        Some(Naming::Usual) => 6.0,
        Some(Naming::Marked) => 4.0,
        Some(Naming::Faint) => 2.0,
        None => 0.0,
    };
    if pair.share_values() || pair.are_first { points } else { points / 3.0 }
}

/// The position matters most when there is no header and nothing speaks against the columns.
fn ends_come_first(pair: &ColumnPair) -> f64 {
    if !pair.are_first {
        0.0
    } else if pair.is_doubtful() {
        1.0
    } else if pair.table.has_header {
        2.0
    } else {
        5.0
    }
}

fn ends_follow_row_ids(pair: &ColumnPair) -> f64 {
    points_if(pair.follow_row_ids && (pair.graph.rows > 5 || pair.table.columns > 3), 1.0)
}

fn ends_are_the_only_names(pair: &ColumnPair) -> f64 {
    points_if(pair.are_only_names, 2.0)
}

fn ends_are_adjacent(pair: &ColumnPair) -> f64 {
    points_if(pair.are_adjacent, 1.0)
}

fn shared_names_beat_numbers(pair: &ColumnPair) -> f64 {
    let has_own_evidence = pair.are_first && (pair.share_values() || pair.naming >= Some(Naming::Usual));
    points_if(pair.table.has_shared_names && !pair.are_names() && !has_own_evidence, -3.0)
}

fn last_number_is_the_weight(pair: &ColumnPair) -> f64 {
    let is_early = pair.are_first || pair.follow_row_ids;
    points_if(!pair.table.has_header && pair.includes_last_column && !is_early && !pair.are_names(), -3.0)
}

fn ends_are_of_one_kind(pair: &ColumnPair) -> f64 {
    points_if(pair.are_of_different_kinds(), -3.0)
}

fn row_numbers_are_not_ends(pair: &ColumnPair) -> f64 {
    // Row numbers share values with any column of small numbers by chance.
    let shares_by_chance =
        pair.from.is_row_number && pair.share_values() && !pair.table.has_header && !pair.table.has_shared_names;
    let has_row_numbers = pair.from.is_row_number != pair.to.is_row_number;
    points_if(has_row_numbers && (pair.starts_with_row_numbers() || !pair.are_first || shares_by_chance), -2.5)
}

fn measurements_and_dates_are_not_ends(pair: &ColumnPair) -> f64 {
    -3.0 * pair.measurements() as f64 - 4.0 * pair.count(Content::Moment) as f64
}

/// The points for the graph that two columns make. This also scores the two halves of a column of routes.
pub fn graph_points(from: &Profile, to: &Profile, graph: &TrialGraph) -> f64 {
    // Small numbers are equal by chance, and names are not.
    let share_names = from.content == Content::Name && to.content == Content::Name && graph.sharing > 0.0;
    let are_yes_or_no = graph.vertices <= 2 && graph.rows > 3;
    let penalty = 5.0 * graph.loops + 2.0 * graph.repeats + 4.0 * (from.gaps + to.gaps) + points_if(are_yes_or_no, 4.0);
    4.0 * graph.sharing + points_if(share_names, 1.5) + graph.connected - penalty
}

impl ColumnPair<'_> {
    pub fn points(&self) -> f64 {
        RULES.iter().map(|rule| rule(self)).sum::<f64>() + graph_points(self.from, self.to, self.graph)
    }

    /// Whether there is any reason to think that these are the ends. Without one, the points do not count.
    pub fn is_candidate(&self) -> bool {
        let is_early = self.are_first || self.follow_row_ids;
        let are_ids = self.count(Content::Whole) == 2
            && self.graph.loops < FEW_LOOPS
            && self.graph.vertices < 2 * self.graph.rows;
        let share_many_ids = are_ids && self.graph.sharing > 0.6 && !self.table.has_times;
        self.naming > Some(Naming::Faint)
            || self.are_only_names
            || (self.are_only_columns && !self.are_of_different_kinds())
            || (is_early && !self.table.has_header)
            || (are_ids && (is_early || self.naming.is_some()))
            || (self.share_values() && (self.are_names() || self.are_first || share_many_ids))
    }

    /// Whether these are the first two columns of a table with no header, where people expect the ends.
    pub fn are_default_ends(&self) -> bool {
        self.are_first && !self.table.has_header && !self.are_of_different_kinds()
    }

    fn count(&self, content: Content) -> usize {
        [self.from, self.to].iter().filter(|profile| profile.content == content).count()
    }

    fn are_names(&self) -> bool {
        self.count(Content::Name) == 2
    }

    fn share_values(&self) -> bool {
        self.graph.sharing > 0.0
    }

    fn are_of_different_kinds(&self) -> bool {
        !self.share_values() && self.count(Content::Name) == 1
    }

    /// How many of the two hold measurements. Ids such as `1.1` do not count, if the columns share many of them.
    fn measurements(&self) -> usize {
        if self.graph.sharing < 0.3 { self.count(Content::Measure) } else { 0 }
    }

    /// A tree or a ring also has one row for each vertex in order, so its first column does not count.
    fn starts_with_row_numbers(&self) -> bool {
        let is_tree_or_ring = self.graph.loops == 0.0 && (self.graph.sharing > 0.95 || self.from.exceeds(self.to));
        self.from.is_row_number && !self.to.is_row_number && !is_tree_or_ring && self.table.columns > 3
    }

    fn is_doubtful(&self) -> bool {
        let others_share_more = !self.share_values() && (self.table.has_shared_names || self.table.has_row_ids);
        self.are_of_different_kinds()
            || self.starts_with_row_numbers()
            || others_share_more
            || self.measurements() + self.count(Content::Moment) > 0
            || self.graph.loops > 0.5
    }
}

//! Which way the rows of an edge list run: by a column of directions, or by a cost for each way.

use std::collections::HashSet;

use super::grid::{Row, SAMPLE_ROWS, Table};
use crate::formats::Part;
use crate::formats::read::draft::Draft;
use crate::formats::read::report::{Report, WHOLE_FILE, quoted};
use crate::graph::Edge;
use crate::notation::direction::{Direction, TWO_WAY_HEADINGS, VAGUE_HEADINGS, YES_OR_NO_HEADINGS};
use crate::notation::edge_line::is_one_way_route;
use crate::notation::number::is_blank;
use crate::notation::words::{is_among, is_named, mentions, words};

const DIRECTION_HEADINGS: &str = "direction dir";

fn sample(table: &Table, column: usize, first_row: usize) -> impl Iterator<Item = &str> + Clone {
    table.rows_from(first_row).take(SAMPLE_ROWS).map(move |row| row.get(column))
}

/// Whether a column, whose `name` may be empty, says which edges are one-way.
pub fn holds_directions(table: &Table, column: usize, name: &str, first_row: usize) -> bool {
    let cells = sample(table, column, first_row);
    let filled = cells.clone().filter(|cell| !is_blank(cell));
    let mostly =
        |fits: &dyn Fn(&str) -> bool| cells.clone().filter(|cell| fits(cell)).count() * 2 > filled.clone().count();
    let is_dash_between_ends = column == 1 && first_row == 0 && table.row(0).len() > 2;
    is_named(name, YES_OR_NO_HEADINGS)
        || (is_named(name, TWO_WAY_HEADINGS) && mostly(&|cell| Direction::of(cell).is_some()))
        || ((name.is_empty() || is_named(name, VAGUE_HEADINGS)) && mostly(&|cell| Direction::of_plain(cell).is_some()))
        // Under `direction`, N may be north and 1 inbound.
        || (is_named(name, DIRECTION_HEADINGS) && mostly(&|cell| is_among(cell, "forward backward reverse both ft tf")))
        || (is_dash_between_ends && cells.clone().all(|cell| cell == "-"))
}

/// Reads the direction of each row.
pub struct Directions<'a> {
    column: Option<usize>,
    /// A column of routes such as `A → B`.
    arrows: Option<usize>,
    /// Whether a yes means two-way.
    is_inverted: bool,
    unstated: Direction,
    /// The previous row's word and its meaning. Most rows repeat it, so this saves looking it up.
    last: (&'a str, Option<Direction>),
    /// For each column, the one that holds its value for the way back. Empty unless the table has reverse costs.
    pub reverse_columns: Vec<usize>,
    /// The column whose sign says whether a row can be travelled.
    pub cost: usize,
}

impl<'a> Directions<'a> {
    /// Takes the columns of reverse costs out of `columns`, since their values go to the edges that run back.
    pub fn new(table: &Table, columns: &mut [(String, Part)], first_row: usize, report: &mut Report) -> Self {
        let mut reverse_columns = vec![];
        let mut cost = 0;
        let pairs = reverse_costs(columns);
        let named =
            |test: fn(&str, &str) -> bool| pairs.iter().find(|&&(forward, _)| test(&columns[forward].0, "cost"));
        if let Some(&(forward, _)) = named(is_named).or_else(|| named(mentions)) {
            reverse_columns = (0..columns.len()).collect();
            cost = forward;
            for (forward, back) in pairs {
                reverse_columns[forward] = back;
                columns[back].1 = Part::Skip;
            }
            columns.iter_mut().filter(|(_, part)| *part == Part::Direction).for_each(|(_, part)| *part = Part::Text);
        }
        let column = columns.iter().position(|&(_, part)| part == Part::Direction);
        let unstated = if table.is_one_way { Direction::Forward } else { Direction::Both };
        let is_inverted = column.is_some_and(|column| is_named(&columns[column].0, TWO_WAY_HEADINGS));
        let directions =
            Self { column, arrows: None, is_inverted, unstated, last: ("", Some(unstated)), reverse_columns, cost };
        if !directions.are_stated() && report.options.directed.is_none() && report.options.parts.is_empty() {
            warn_of_unknown_words(table, columns, first_row, report);
        }
        directions
    }

    pub fn follow_arrows(&mut self, table: &Table, routes: usize, first_row: usize) {
        let has_arrows = sample(table, routes, first_row).any(|cell| is_one_way_route(cell).is_some());
        self.arrows = (has_arrows && self.column.is_none()).then_some(routes);
    }

    pub fn are_stated(&self) -> bool {
        self.column.or(self.arrows).is_some() || self.unstated == Direction::Forward || !self.reverse_columns.is_empty()
    }

    pub fn of(&mut self, row: Row<'a>, report: &mut Report) -> Direction {
        if self.arrows.is_some_and(|routes| is_one_way_route(row.get(routes)) == Some(true)) {
            return Direction::Forward;
        }
        let word = self.column.map_or("", |column| row.get(column));
        // On some processors, comparing two empty strings takes longer than reading the rest of the row.
        if word.is_empty() {
            return self.unstated;
        }
        if word != self.last.0 {
            let known = match Direction::of(word) {
                Some(Direction::Forward) if self.is_inverted => Some(Direction::Both),
                Some(Direction::Both) if self.is_inverted => Some(Direction::Forward),
                known => known,
            };
            self.last = (word, known.or(is_blank(word).then_some(self.unstated)));
        }
        self.last.1.unwrap_or_else(|| {
            let message = format_args!("{} is no known direction, so the edge is two-way", quoted(word));
            report.warn("direction", row.line(), message);
            Direction::Both
        })
    }
}

/// pgRouting's `cost` and `reverse_cost`, and any other columns that are paired so.
fn reverse_costs(columns: &[(String, Part)]) -> Vec<(usize, usize)> {
    let numeric = || columns.iter().enumerate().filter(|(_, (_, part))| *part == Part::Number);
    let is_reverse = |word: &&str| is_among(word, "reverse rev");
    let pair = |(back, (name, _)): (usize, &(String, Part))| {
        let stem: String = if is_named(name, "rcost") {
            "cost".into()
        } else {
            words(name).filter(|word| !is_reverse(word)).collect()
        };
        let is_back = is_named(name, "rcost") || words(name).any(|word| is_reverse(&word));
        if !is_back {
            return None;
        }
        let forward = numeric().find(|(_, (other, _))| is_named(other, &stem))?;
        Some((forward.0, back))
    };
    numeric().filter_map(pair).collect()
}

/// Warns when a column seems to hold directions that we do not understand, because its edges become two-way.
fn warn_of_unknown_words(table: &Table, columns: &[(String, Part)], first_row: usize, report: &mut Report) {
    let is_gephis = columns.iter().take(3).map(|(name, _)| name).eq(["Source", "Target", "Type"]);
    for (column, (name, _)) in columns.iter().enumerate().filter(|(_, (name, _))| is_named(name, VAGUE_HEADINGS)) {
        let cells = sample(table, column, first_row).filter(|cell| !is_blank(cell));
        let is_meant = is_named(name, DIRECTION_HEADINGS)
            || cells.clone().any(|cell| Direction::of_plain(cell).is_some())
            || (is_gephis && cells.clone().collect::<HashSet<_>>().len() <= 2);
        if is_meant && let Some(word) = cells.clone().find(|cell| Direction::of_plain(cell).is_none()) {
            let message = format_args!(
                "{} in column {} is no known direction, so all edges are two-way",
                quoted(word),
                quoted(name)
            );
            report.warn_with_choices("direction", WHOLE_FILE, message, vec![report.direction_choice(true)]);
        }
    }
}

/// Some tables, such as OSMnx's, mark a street as two-way and still give it a row for each way. Each such row is
/// one-way.
pub fn split_streets(draft: &mut Draft, columns: &[(String, Part)]) {
    // Under Gephi's `type`, two rows with the same ends are parallel edges.
    let is_flag = |name: &str| is_named(name, YES_OR_NO_HEADINGS) || is_named(name, TWO_WAY_HEADINGS);
    if !columns.iter().any(|(name, part)| *part == Part::Direction && is_flag(name)) {
        return;
    }
    let is_street = |edge: &Edge| !edge.one_way && edge.from != edge.to;
    let streets: HashSet<_> =
        draft.edges.iter().filter(|edge| is_street(edge)).map(|edge| (edge.from, edge.to)).collect();
    let mirrored = streets.iter().filter(|&&(from, to)| streets.contains(&(to, from))).count();
    if mirrored > 0 && mirrored * 10 >= streets.len() * 9 {
        let is_listed_back = |edge: &Edge| edge.from == edge.to || streets.contains(&(edge.to, edge.from));
        draft.edges.iter_mut().for_each(|edge| edge.one_way |= is_listed_back(edge));
        draft.method += ", with a row for each way of a two-way street";
    }
}

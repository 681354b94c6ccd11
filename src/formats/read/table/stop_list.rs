//! Recognises a table of the stops along a line. It holds no edges, but two of its columns could be misread as ends.

use std::collections::HashSet;

use super::grid::Table;
use super::matrix_layout::{is_label, value};
use super::profile::PROFILE_ROWS;
use crate::notation::column_name::{DISTANCES, TIMES};
use crate::notation::words::mentions;

const STOPS: &str = "station stations stop stops halt waypoint haltestelle bahnhof gare estación";
const ORDER: &str = "no nr number seq sequence order position chainage mile milepost min";

/// Whether one column names stops, no other column names the same stops, and a number grows from row to row.
pub fn lists_stops_in_order(table: &Table, header: &[&str]) -> bool {
    let cells = |column: usize| table.rows_from(1).take(PROFILE_ROWS).map(move |row| row.get(column));
    let is_only_column_of_stops = |column: usize| {
        let stops: HashSet<_> = cells(column).filter(|cell| is_label(cell)).collect();
        let others = (0..header.len()).filter(|&other| other != column).flat_map(cells);
        // A line is often named after its last stop, so a few shared names are not enough.
        let shared: HashSet<_> = others.filter(|cell| stops.contains(cell)).collect();
        stops.len() > 2 && shared.len() * 3 < stops.len()
    };
    let grows = |column: usize| {
        let numbers: Vec<_> = cells(column).filter_map(value).collect();
        // The number starts again for each line.
        let steps_up = numbers.windows(2).filter(|pair| pair[0] < pair[1]).count();
        let is_named = [ORDER, DISTANCES, TIMES].iter().any(|list| mentions(header[column], list));
        is_named && numbers.len() > 2 && steps_up * 3 >= (numbers.len() - 1) * 2
    };
    (0..header.len()).any(|column| mentions(header[column], STOPS) && is_only_column_of_stops(column))
        && (0..header.len()).any(grows)
}

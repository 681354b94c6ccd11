//! OpenFlights' `routes.dat` and `airports.dat`, which have no headers.

use std::collections::HashMap;

use super::grid::{Row, Table};
use super::vertex_table::warn_of_unlisted;
use crate::formats::read::draft::Draft;
use crate::formats::read::fields::Kind;
use crate::formats::read::report::{Report, Result, WHOLE_FILE, error_at, quoted};
use crate::graph::VertexId;
use crate::layout::great_circle_km;
use crate::notation::number::is_number;

const AIRPORT_COLUMNS: [(&str, usize); 5] = [("airport", 1), ("city", 2), ("country", 3), ("lat", 6), ("lon", 7)];
const ROUTE_COLUMNS: [(&str, usize); 4] = [("airline", 0), ("codeshare", 6), ("stops", 7), ("equipment", 8)];

fn is_number_or_null(cell: &str) -> bool {
    cell == "\\N" || cell.parse::<u32>().is_ok()
}

fn is_code(cell: &str) -> bool {
    (3..=4).contains(&cell.len()) && cell.bytes().all(|byte| byte.is_ascii_alphanumeric()) && !is_number(cell)
}

pub fn is_routes(table: &Table) -> bool {
    mostly(table, |row| {
        (8..=9).contains(&row.len())
            && [1, 3, 5, 7].into_iter().all(|column| is_number_or_null(row.get(column)))
            && is_code(row.get(2))
            && is_code(row.get(4))
            && matches!(row.get(6), "" | "Y")
    })
}

pub fn is_airports(table: &Table) -> bool {
    mostly(table, |row| {
        let is_code_or_null = |cell| is_code(cell) || matches!(cell, "" | "\\N");
        (8..=14).contains(&row.len())
            && [0, 6, 7].into_iter().all(|column| is_number(row.get(column)))
            && !is_number(row.get(1))
            && is_code_or_null(row.get(4))
            && is_code_or_null(row.get(5))
    })
}

/// Whether the first row and most of the next few rows pass `fits`. These files have no header.
fn mostly(table: &Table, fits: impl Fn(Row) -> bool) -> bool {
    fits(table.row(0)) && table.rows_from(0).take(20).filter(|&row| fits(row)).count() * 2 > table.len().min(20)
}

/// Vertices are the airports that routes use, by code. A route to an unknown airport has no distance.
pub fn read(routes: &Table, airports: Option<&(&str, Table)>, report: &mut Report) -> Result<Draft> {
    let mut draft = Draft::new("OpenFlights routes", true);
    let known = airports.map(|(_, airports)| index(airports)).unwrap_or_default();
    if airports.is_none() {
        report.warn("airports", WHOLE_FILE, format_args!("add airports.dat to get positions and distances"));
    }
    if airports.is_some() {
        draft.method = "with each distance along the great circle, rounded to 0.1 km".to_owned();
    }
    let mut places: Vec<Option<[f64; 2]>> = vec![];
    for row in routes.rows_from(0) {
        let line = row.line();
        let mut end = |column: usize| -> Result<VertexId> {
            let code = row.get(column);
            if code.is_empty() {
                return Err(error_at(line, "this route lacks an airport"));
            }
            let vertex = draft.vertex(code, line)?;
            if vertex as usize == places.len() {
                let airport = known.get(code).or_else(|| known.get(row.get(column + 1)));
                places.push(
                    airport.and_then(|airport| Some([airport.get(6).parse().ok()?, airport.get(7).parse().ok()?])),
                );
                if let Some(airport) = airport {
                    describe(vertex, *airport, airports.map_or("", |&(file, _)| file), &mut draft)?;
                } else if airports.is_some() {
                    let message = format_args!(
                        "airport {} is not in the airport table, so its routes have no distance",
                        quoted(code)
                    );
                    report.warn("airport", line, message);
                }
            }
            Ok(vertex)
        };
        let from = end(2)?;
        let to = end(4)?;
        let edge = draft.edge(from, to, true, line)?;
        if airports.is_some() {
            let distance = places[from as usize]
                .zip(places[to as usize])
                .map(|(from, to)| format!("{:.1} km", great_circle_km(from, to)));
            draft.edge_fields.set("distance", edge, &distance.unwrap_or_default(), line)?;
        }
        for (name, column) in ROUTE_COLUMNS {
            draft.edge_fields.set(name, edge, row.get(column), line)?;
        }
    }
    for (name, field) in &mut draft.edge_fields.columns {
        if !matches!(name.as_str(), "distance" | "stops") {
            field.kind = Kind::Text;
        }
    }
    Ok(draft)
}

/// Indexes the airports by number and by both codes. A number never looks like a code, so one map holds them all.
fn index(airports: &Table) -> HashMap<&str, Row<'_>> {
    let keys = airports.rows_from(0).flat_map(|row| [0, 4, 5].map(|column| (row.get(column), row)));
    keys.filter(|(key, _)| !matches!(*key, "" | "\\N")).collect()
}

fn describe(vertex: VertexId, airport: Row, file: &str, draft: &mut Draft) -> Result<()> {
    for (name, column) in AIRPORT_COLUMNS {
        draft.vertex_fields.set(name, vertex, airport.get(column), airport.line())?;
        let field = &mut draft.vertex_fields.columns[name];
        field.file.get_or_insert_with(|| file.to_owned());
        field.kind = if matches!(name, "lat" | "lon") { Kind::Unknown } else { Kind::Text };
    }
    Ok(())
}

/// Describes the vertices that are airports. The table has every airport there is, so the rest are left out.
pub fn add_airports(airports: &Table, draft: &mut Draft, report: &mut Report) -> Result<()> {
    let known = index(airports);
    let found: Vec<_> = draft.ids.iter().map(|id| known.get(id).copied()).collect();
    if found.iter().all(Option::is_none) {
        return Err(error_at(
            WHOLE_FILE,
            "this is OpenFlights' airport table, and no vertex is the code of an airport in it",
        ));
    }
    for (vertex, airport) in (0..).zip(found) {
        match airport {
            Some(airport) => describe(vertex, airport, &report.file, draft)?,
            None => warn_of_unlisted(draft.ids.get(vertex), report),
        }
    }
    Ok(())
}

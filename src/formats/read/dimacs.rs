//! DIMACS: shortest paths (`p sp`), flows (`p max`, `p min`), plain graphs (`p edge`) and coordinates (`p aux sp co`).

use super::draft::{Draft, YAxis, header_count};
use super::limits::{COLUMNS, EDGES};
use super::report::{Report, Result, WHOLE_FILE, error_at, filled_lines, quoted};
use crate::graph::Decimal;
use crate::notation::column_name::unique;

pub const FORMAT: &str = "DIMACS";
pub const COORDINATES: &str = "DIMACS coordinates";

fn is_comment(line: &str) -> bool {
    line.starts_with(['c', '#', '%'])
}

pub fn is_dimacs(text: &str) -> bool {
    let first = filled_lines(text).find(|(_, line)| !is_comment(line)).map_or("", |(_, line)| line);
    let words: Vec<_> = first.split_whitespace().take(5).collect();
    matches!(
        words[..],
        ["p", "sp" | "max" | "min" | "edge" | "edges" | "col" | "asn" | "tsp" | "mat", _, ..]
            | ["p", "aux", "sp", "co", _]
    )
}

pub fn read(text: &str, report: &mut Report) -> Result<Draft> {
    let mut draft = Draft::new(FORMAT, true);
    let mut promised = None;
    let mut value_names = &["weight"][..];
    for (line, content) in filled_lines(text).filter(|(_, line)| !is_comment(line)) {
        let mut words = content.split_whitespace();
        let mut next = || words.next().unwrap_or("");
        match next() {
            "p" if promised.is_none() => {
                let problem = next();
                if problem == "aux" {
                    draft.number_vertices(header_count(content.split_whitespace().nth(4), "vertices", line)?, line)?;
                    promised = Some(0);
                    draft.preview.format = COORDINATES.to_owned();
                    continue;
                } else if problem == "min" {
                    value_names = &["lower", "capacity", "cost"];
                }
                let vertices = header_count(Some(next()), "vertices", line)?;
                let edges = header_count(Some(next()), "edges", line)?;
                EDGES.check_u64(edges, line)?;
                draft.number_vertices(vertices, line)?;
                promised = Some(edges);
            }
            kind @ ("a" | "e") => {
                let from = draft.numbered(next(), line)?;
                let to = draft.numbered(next(), line)?;
                let edge = draft.edge(from, to, kind == "a", line)?;
                for &name in value_names {
                    match next() {
                        "" if kind == "e" => {}
                        weight if name == "weight" => draft.set_weight(edge, weight, line)?,
                        value => draft.edge_fields.set(name, edge, value, line)?,
                    }
                }
            }
            "v" => {
                let vertex = draft.numbered(next(), line)?;
                draft.place(vertex, [next(), next()], YAxis::Up, line)?;
            }
            "n" => {
                let vertex = draft.numbered(next(), line)?;
                draft.vertex_fields.set("value", vertex, next(), line)?;
            }
            _ => return Err(error_at(line, format!("expected an arc such as “a 1 2 7”, found {}", quoted(content)))),
        }
    }
    report.check_count(promised, draft.edges.len());
    Ok(draft)
}

/// Adds the weights of `other` to `draft` as the column `name`, and renames the weights of `draft` to `own_name`. The
/// DIMACS challenge gives one network's distances and times in two files.
pub fn add_weights(draft: &mut Draft, own_name: &str, mut other: Draft, name: &str) -> Result<()> {
    if draft.edges != other.edges || draft.ids.len() != other.ids.len() {
        return Err(error_at(
            WHOLE_FILE,
            "DIMACS files are read together only if they list the same arcs in the same order",
        ));
    }
    let columns = &mut draft.edge_fields.columns;
    if columns.len() == 1
        && let Some(first) = columns.get_index_of("weight")
    {
        columns.replace_index(first, own_name.to_owned()).expect("there is no other column");
    }
    let is_alone = other.edge_fields.columns.len() == 1;
    for (column, field) in other.edge_fields.columns.drain(..) {
        let name = unique(if is_alone { name } else { &column }, |name| columns.contains_key(name));
        columns.insert(name, field);
    }
    COLUMNS.check(columns.len(), WHOLE_FILE)
}

/// Adds the positions of a `.co` file. They are in millionths of a degree, unless that would put them off the globe.
pub fn add_positions(draft: &mut Draft, mut positions: Draft) -> Result<()> {
    let count = positions.ids.len();
    let own = draft.ids.len();
    if count != own {
        return Err(error_at(WHOLE_FILE, format!("this places {count} vertices, and the graph has {own}")));
    }
    let columns = &mut positions.vertex_fields.columns;
    let largest = |axis: &str| {
        let cells = columns.get(axis)?.cells().map(|cell| cell.parse::<i64>().ok().map(i64::unsigned_abs));
        cells.collect::<Option<Vec<_>>>()?.into_iter().max()
    };
    let is_geographic = matches!((largest("x"), largest("y")), (Some(1_000_000..=180_000_000), Some(..=90_000_000)));
    for (axis, field) in columns.drain(..) {
        let degrees = |cell: &str, _| Some(Decimal::new(cell.parse().ok()?, 6).to_string());
        match axis.as_str() {
            "x" if is_geographic => draft.vertex_fields.columns.insert("lon".to_owned(), field.rewritten(degrees)),
            "y" if is_geographic => draft.vertex_fields.columns.insert("lat".to_owned(), field.rewritten(degrees)),
            _ => draft.vertex_fields.columns.insert(axis, field),
        };
    }
    Ok(())
}

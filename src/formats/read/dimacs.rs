//! DIMACS: shortest paths (`p sp`), flows (`p max`, `p min`), plain graphs (`p edge`) and coordinates (`v`).

use super::draft::{Draft, YAxis, claimed_count};
use super::limits::EDGES;
use super::report::{Report, Result, WHOLE_FILE, fault, filled_lines, quoted};

fn is_comment(line: &str) -> bool {
    line.starts_with(['c', '#', '%'])
}

pub fn is_dimacs(text: &str) -> bool {
    let first = filled_lines(text).find(|(_, line)| !is_comment(line)).map_or("", |(_, line)| line);
    let words: Vec<_> = first.split_whitespace().take(5).collect();
    matches!(words[..], ["p", "sp" | "max" | "min" | "edge" | "edges" | "col" | "asn" | "tsp" | "mat", _, ..])
}

pub fn read(text: &str, report: &mut Report) -> Result<Draft> {
    let mut draft = Draft::new("DIMACS", true);
    let (mut promised, mut value_names) = (None, &["weight"][..]);
    for (line, content) in filled_lines(text).filter(|(_, line)| !is_comment(line)) {
        let mut words = content.split_whitespace();
        let mut next = || words.next().unwrap_or("");
        match next() {
            "p" if promised.is_none() => {
                if next() == "min" {
                    value_names = &["lower", "capacity", "cost"];
                }
                let vertices = claimed_count(Some(next()), "vertices", line)?;
                let edges = claimed_count(Some(next()), "edges", line)?;
                EDGES.check_claim(edges, line)?;
                draft.number_vertices(vertices, line)?;
                promised = Some(edges);
            }
            kind @ ("a" | "e") => {
                let (from, to) = (draft.numbered(next(), line)?, draft.numbered(next(), line)?);
                let edge = draft.edge(from, to, kind == "a", line)?;
                for &name in value_names {
                    match next() {
                        "" if kind == "e" => {}
                        weight if name == "weight" => draft.weigh(edge, weight, line)?,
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
            _ => return Err(fault(line, format!("expected an arc such as “a 1 2 7”, found {}", quoted(content)))),
        }
    }
    let found = draft.edges.len();
    if let Some(promised) = promised.filter(|&promised| promised != found as u64) {
        let message =
            format_args!("the header promises {promised} edges and {found} follow; the file may be cut short");
        report.warn("count", WHOLE_FILE, message);
    }
    Ok(draft)
}

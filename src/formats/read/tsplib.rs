//! TSPLIB: a complete graph, whose distances are listed or follow from its points.

use std::collections::HashMap;

use super::draft::{Draft, YAxis, header_count};
use super::limits::EDGES;
use super::report::{Line, Report, Result, WHOLE_FILE, error_at, filled_lines, quoted};
use crate::graph::VertexId;

const KEYWORDS: [&str; 9] = [
    "NAME",
    "TYPE",
    "COMMENT",
    "DIMENSION",
    "CAPACITY",
    "EDGE_WEIGHT_TYPE",
    "EDGE_WEIGHT_FORMAT",
    "EDGE_DATA_FORMAT",
    "DISPLAY_DATA_TYPE",
];

type Lines<'a> = Vec<(Line, &'a str)>;
type Point = [f64; 3];

fn keyword(line: &str) -> (&str, &str) {
    line.split_once([':', ' ', '\t'])
        .map_or((line, ""), |(word, rest)| (word, rest.trim_start_matches([':', ' ', '\t'])))
}

pub fn is_tsplib(text: &str) -> bool {
    let words = filled_lines(text).take(30).map(|(_, line)| keyword(line));
    let mut words = words.enumerate().take_while(|(index, (word, _))| *index > 0 || KEYWORDS.contains(word));
    words.any(|(_, (word, value))| word == "DIMENSION" && value.parse::<u64>().is_ok())
}

pub fn read(text: &str, report: &mut Report) -> Result<Draft> {
    let mut settings = HashMap::new();
    let mut sections = HashMap::<_, Lines>::new();
    let mut section = "";
    for (line, content) in filled_lines(text).take_while(|(_, line)| *line != "EOF") {
        match keyword(content) {
            (word, _) if word.ends_with("_SECTION") => section = word,
            (word, value) if word.starts_with(char::is_alphabetic) => {
                settings.insert(word, (line, value));
            }
            _ => sections.entry(section).or_default().push((line, content)),
        }
    }
    let setting = |name: &str| settings.get(name).copied().unwrap_or((WHOLE_FILE, ""));
    let mut take = |name: &str| sections.remove(name).unwrap_or_default();
    let (line, dimension) = setting("DIMENSION");
    let (kind_line, kind) = setting("EDGE_WEIGHT_TYPE");
    let mut draft = Draft::new("TSPLIB", true);
    draft.number_vertices(header_count(Some(dimension), "vertices", line)?, line)?;
    let points = place(&take("NODE_COORD_SECTION"), kind == "GEO", &mut draft)?;
    place(&take("DISPLAY_DATA_SECTION"), false, &mut draft)?;
    for (line, content) in take("DEMAND_SECTION") {
        let (vertex, demand) = keyword(content);
        draft.vertex_fields.set("demand", draft.numbered(vertex, line)?, demand, line)?;
    }
    let listed = take("EDGE_DATA_SECTION");
    let size = draft.ids.len() as u64;
    if !listed.is_empty() {
        add_listed(&listed, setting("EDGE_DATA_FORMAT").1 == "ADJ_LIST", &mut draft)?;
    } else if kind == "EXPLICIT" {
        add_matrix(&take("EDGE_WEIGHT_SECTION"), setting("EDGE_WEIGHT_FORMAT"), &mut draft)?;
        draft.method = "an edge for each pair of vertices".to_owned();
    } else {
        EDGES.check_u64(size * size.saturating_sub(1) / 2, line)?;
        let unplaced = || error_at(WHOLE_FILE, format!("NODE_COORD_SECTION does not place all {size} vertices"));
        let points: Vec<_> = points.into_iter().collect::<Option<_>>().ok_or_else(unplaced)?;
        for (from, to) in (0..points.len()).flat_map(|from| (from + 1..points.len()).map(move |to| (from, to))) {
            let unknown = || error_at(kind_line, format!("distances of the type {} are not read", quoted(kind)));
            let distance = distance(kind, points[from], points[to]).ok_or_else(unknown)?;
            let edge = draft.edge(from as VertexId, to as VertexId, false, WHOLE_FILE)?;
            draft.set_weight(edge, &distance.to_string(), WHOLE_FILE)?;
        }
        draft.method = format!("an edge for each pair of points, its length rounded as {kind} defines");
    }
    let mut skipped: Vec<_> = sections.into_iter().map(|(name, lines)| (lines[0].0, name)).collect();
    skipped.sort_unstable();
    skipped.iter().for_each(|(line, name)| report.warn("section", *line, format_args!("{} is skipped", quoted(name))));
    Ok(draft)
}

fn words<'a>(lines: &[(Line, &'a str)]) -> impl Iterator<Item = (Line, &'a str)> {
    lines.iter().flat_map(|&(line, content)| content.split_whitespace().map(move |word| (line, word)))
}

fn place(lines: &Lines, is_geographic: bool, draft: &mut Draft) -> Result<Vec<Option<Point>>> {
    let mut points = vec![None; draft.ids.len()];
    for &(line, content) in lines {
        let mut words = content.split_whitespace();
        let vertex = draft.numbered(words.next().unwrap_or(""), line)?;
        let axes = [words.next().unwrap_or(""), words.next().unwrap_or(""), words.next().unwrap_or("0")];
        let [Some(x), Some(y), Some(z)] = axes.map(|axis| axis.parse().ok().filter(|axis: &f64| axis.is_finite()))
        else {
            return Err(error_at(line, format!("expected a vertex and its coordinates, found {}", quoted(content))));
        };
        points[vertex as usize] = Some([x, y, z]);
        if is_geographic {
            draft.vertex_fields.set("lat", vertex, &format!("{:.6}", degrees(x)), line)?;
            draft.vertex_fields.set("lon", vertex, &format!("{:.6}", degrees(y)), line)?;
        } else {
            draft.place(vertex, [axes[0], axes[1]], YAxis::Up, line)?;
        }
    }
    Ok(points)
}

/// `38.24` is 38 degrees and 24 minutes.
fn degrees(written: f64) -> f64 {
    written.trunc() + 5.0 * written.fract() / 3.0
}

/// The distance as TSPLIB 95 defines it: a whole number, computed with its own values for π and the Earth's radius.
#[expect(clippy::approx_constant, reason = "the published optima rest on this value")]
fn distance(kind: &str, from: Point, to: Point) -> Option<f64> {
    let gaps = [0, 1, 2].map(|axis| (from[axis] - to[axis]).abs());
    let square: f64 = gaps.iter().map(|gap| gap * gap).sum();
    Some(match kind {
        "EUC_2D" | "EUC_3D" => square.sqrt().round(),
        "CEIL_2D" => square.sqrt().ceil(),
        "MAN_2D" | "MAN_3D" => gaps.iter().sum::<f64>().round(),
        "MAX_2D" | "MAX_3D" => gaps.into_iter().fold(0.0, f64::max).round(),
        "ATT" => (square / 10.0).sqrt().ceil(),
        "GEO" => {
            let [from, to] = [from, to].map(|point| point.map(|axis| 3.141_592 * degrees(axis) / 180.0));
            let across = (from[1] - to[1]).cos();
            let apart = (from[0] - to[0]).cos();
            let together = (from[0] + to[0]).cos();
            let cosine = 0.5 * ((1.0 + across) * apart - (1.0 - across) * together);
            (6378.388 * cosine.clamp(-1.0, 1.0).acos() + 1.0).trunc()
        }
        _ => return None,
    })
}

/// A listed 0 is an edge, and the diagonal never is. A full matrix is one-way unless it is symmetric.
fn add_matrix(lines: &Lines, (line, format): (Line, &str), draft: &mut Draft) -> Result<()> {
    let size = draft.ids.len();
    // A half that is listed by columns is the other half listed by rows.
    let columns = |row: usize| match format {
        "FULL_MATRIX" => Some(0..size),
        "UPPER_ROW" | "LOWER_COL" => Some(row + 1..size),
        "LOWER_ROW" | "UPPER_COL" => Some(0..row),
        "UPPER_DIAG_ROW" | "LOWER_DIAG_COL" => Some(row..size),
        "LOWER_DIAG_ROW" | "UPPER_DIAG_COL" => Some(0..row + 1),
        _ => None,
    };
    columns(0).ok_or_else(|| error_at(line, format!("{} is no known EDGE_WEIGHT_FORMAT", quoted(format))))?;
    EDGES.check_u64(size as u64 * (size as u64).saturating_sub(1) / 2, line)?;
    let places = (0..size).flat_map(|row| columns(row).unwrap_or_default().map(move |column| (row, column)));
    let cells: Vec<_> = words(lines).take(size * size + 1).collect();
    let wanted = places.clone().count();
    if cells.len() != wanted {
        let amount = if cells.len() < wanted { "fewer" } else { "more" };
        return Err(error_at(
            WHOLE_FILE,
            format!("EDGE_WEIGHT_SECTION has {amount} than the {wanted} numbers of its {format}"),
        ));
    }
    let is_full = format == "FULL_MATRIX";
    let one_way =
        is_full && places.clone().any(|(row, column)| cells[row * size + column].1 != cells[column * size + row].1);
    for ((row, column), &(line, cell)) in places.zip(&cells) {
        if row < column || (row > column && (one_way || !is_full)) {
            let edge = draft.edge(row as VertexId, column as VertexId, one_way, line)?;
            draft.set_weight(edge, cell, line)?;
        }
    }
    Ok(())
}

/// Pairs of vertices, or each vertex with its neighbours. -1 ends a list.
fn add_listed(lines: &Lines, has_neighbours: bool, draft: &mut Draft) -> Result<()> {
    let mut from = None;
    for (line, word) in words(lines) {
        from = match (from, word) {
            (_, "-1") => None,
            (None, _) => Some(draft.numbered(word, line)?),
            (Some(from), _) => {
                draft.edge(from, draft.numbered(word, line)?, false, line)?;
                if has_neighbours { Some(from) } else { None }
            }
        };
    }
    Ok(())
}

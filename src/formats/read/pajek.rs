//! Pajek's `.net`.

use super::draft::{Draft, Item, YAxis, header_count};
use super::report::{Line, Report, Result, WHOLE_FILE, error_at, filled_lines, quoted};
use crate::graph::{Decimal, LABEL, VertexId};
use crate::notation::number::{is_infinite, is_number};
use crate::notation::words::is_among;

#[derive(Clone, Copy, PartialEq)]
enum Section {
    Preamble,
    Vertices,
    Pairs {
        one_way: bool,
    },
    Lists {
        one_way: bool,
    },
    /// Holds the number of cells read so far, because a row may continue over several lines.
    Matrix(u64),
}

fn content(text: &str) -> impl Iterator<Item = (Line, &str)> {
    filled_lines(text).filter(|(_, line)| !line.starts_with(['%', '#']))
}

pub fn is_pajek(text: &str) -> bool {
    let first = content(text).next().and_then(|(_, line)| words(line).next()).unwrap_or("");
    first.eq_ignore_ascii_case("*vertices") || first.eq_ignore_ascii_case("*network")
}

/// Words, each perhaps in quotation marks.
fn words(mut line: &str) -> impl Iterator<Item = &str> + Clone {
    std::iter::from_fn(move || {
        line = line.trim_start();
        let (word, rest) = match line.strip_prefix('"') {
            Some(inner) => inner.split_once('"').unwrap_or((inner, "")),
            None if line.is_empty() => return None,
            None => line.split_once(char::is_whitespace).unwrap_or((line, "")),
        };
        line = rest;
        Some(word)
    })
}

pub fn read(text: &str, report: &mut Report) -> Result<Draft> {
    let mut draft = Draft::new("Pajek", true);
    let mut section = Section::Preamble;
    let mut first_mode = 0;
    for (line, content) in content(text) {
        let mut words = words(content);
        if content.starts_with('*') {
            check_complete(section, first_mode, &draft, line)?;
            section = match words.next().unwrap_or("").to_ascii_lowercase().as_str() {
                "*network" if section == Section::Preamble => section,
                "*vertices" if section == Section::Preamble => {
                    draft.number_vertices(header_count(words.next(), "vertices", line)?, line)?;
                    first_mode = words
                        .next()
                        .and_then(|count| count.parse().ok())
                        .filter(|&count| count < draft.ids.len())
                        .unwrap_or(0);
                    Section::Vertices
                }
                "*arcs" => Section::Pairs { one_way: true },
                "*edges" => Section::Pairs { one_way: false },
                "*arcslist" => Section::Lists { one_way: true },
                "*edgeslist" => Section::Lists { one_way: false },
                "*matrix" => Section::Matrix(0),
                _ => {
                    report.warn(
                        "section",
                        line,
                        format_args!("the first network ends here, so {} and the rest are skipped", quoted(content)),
                    );
                    break;
                }
            };
            continue;
        }
        match &mut section {
            Section::Preamble => return Err(error_at(line, "expected “*Vertices” and their number")),
            Section::Vertices => add_vertex(&mut draft, content, line)?,
            &mut Section::Pairs { one_way } => add_edge(&mut draft, content, one_way, line, report)?,
            &mut Section::Lists { one_way } => {
                let from = draft.numbered(words.next().unwrap_or(""), line)?;
                for word in words {
                    draft.edge(from, draft.numbered(word.trim_start_matches('-'), line)?, one_way, line)?;
                }
            }
            Section::Matrix(cells) => words.try_for_each(|word| add_cell(&mut draft, cells, first_mode, word, line))?,
        }
    }
    check_complete(section, first_mode, &draft, WHOLE_FILE)?;
    // Pajek defines an omitted weight as 1.
    if let Some(column) = draft.edge_fields.columns.get_index_of("weight") {
        draft.edge_fields.fill(column, draft.edges.len(), "1", WHOLE_FILE)?;
    }
    // networkx puts every vertex at the origin when it has no positions.
    let is_origin = |axis| {
        draft
            .vertex_fields
            .columns
            .get(axis)
            .is_some_and(|field| field.cells().all(|cell| cell.parse() == Ok(Decimal::ZERO)))
    };
    if is_origin("x") && is_origin("y") {
        draft.vertex_fields.columns.retain(|name, _| name == LABEL);
    }
    Ok(draft)
}

fn add_vertex(draft: &mut Draft, content: &str, line: Line) -> Result<()> {
    let mut words = words(content);
    let vertex = draft.numbered(words.next().unwrap_or(""), line)?;
    words.next().map_or(Ok(()), |label| draft.set(Item::Vertex(vertex), LABEL, label, line))?;
    match (words.next(), words.next()) {
        (Some(x), Some(y)) if is_number(x) && is_number(y) => draft.place(vertex, [x, y], YAxis::Down, line),
        _ => Ok(()),
    }
}

fn add_edge(draft: &mut Draft, content: &str, one_way: bool, line: Line, report: &mut Report) -> Result<()> {
    let mut words = words(content).skip_while(|word| word.ends_with(':')).peekable();
    let mut end = || draft.numbered(words.next().unwrap_or(""), line);
    let from = end()?;
    let to = end()?;
    let edge = draft.edge(from, to, one_way, line)?;
    // What follows the weight is drawing parameters, each a word and a value, or times in brackets.
    if let Some(word) = words.next_if(|word| is_infinite(word) || is_among(word, "nan na")) {
        report.warn(
            "not a number",
            line,
            format_args!("the weight {} is not a number, so it is left blank", quoted(word)),
        );
        draft.set(Item::Edge(edge), "weight", "", line)?;
    } else if let Some(weight) =
        words.next_if(|word| !word.starts_with(|first: char| first.is_alphabetic() || first == '['))
    {
        draft.set_weight(edge, weight, line)?;
    }
    words.skip_while(|&word| word != "l").nth(1).map_or(Ok(()), |label| draft.set(Item::Edge(edge), LABEL, label, line))
}

/// The rows and columns of a matrix. In a two-mode network the rows are the first mode and the columns the second.
fn matrix_size(first_mode: usize, draft: &Draft) -> (u64, u64) {
    let vertices = draft.ids.len();
    (if first_mode == 0 { vertices } else { first_mode } as u64, (vertices - first_mode) as u64)
}

fn add_cell(draft: &mut Draft, cells: &mut u64, first_mode: usize, word: &str, line: Line) -> Result<()> {
    let (rows, columns) = matrix_size(first_mode, draft);
    if *cells >= rows * columns {
        return Err(error_at(line, format!("the matrix has more than {rows} × {columns} numbers")));
    }
    if word.parse() != Ok(Decimal::ZERO) && !is_infinite(word) {
        let from = *cells / columns;
        let to = *cells % columns + first_mode as u64;
        let edge = draft.edge(from as VertexId, to as VertexId, first_mode == 0, line)?;
        draft.set_weight(edge, word, line)?;
    }
    *cells += 1;
    Ok(())
}

fn check_complete(section: Section, first_mode: usize, draft: &Draft, line: Line) -> Result<()> {
    match (section, matrix_size(first_mode, draft)) {
        (Section::Matrix(cells), (rows, columns)) if cells < rows * columns => {
            Err(error_at(line, format!("the matrix ends after {cells} of its {rows} × {columns} numbers")))
        }
        _ => Ok(()),
    }
}

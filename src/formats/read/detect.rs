//! Tells a file's format from its content.

use super::content::Content;
use super::decode::decode;
use super::draft::Draft;
use super::report::{Report, Result, WHOLE_FILE, error_at, quoted};
use super::table::grid::Table;
use super::table::{delimited, header, matlab, r_print, shape, spaced, stack, tntp, typed, workbook};
use super::{archive, dimacs, dot, gexf, gml, graphml, json, matrix_market, mermaid, neighbours, pajek, tsplib};
use super::{limits, unsupported, xml};
use crate::formats::{Shape, Source};

type Recognise = fn(&str) -> bool;
type Parse = fn(&str, &mut Report) -> Result<Draft>;

/// The formats that describe a whole graph and say so in their first lines.
const FORMATS: [(Recognise, Parse); 8] = [
    (xml::is_xml, read_xml),
    (matrix_market::is_matrix_market, matrix_market::read),
    (pajek::is_pajek, pajek::read),
    (dimacs::is_dimacs, dimacs::read),
    (dot::parser::is_dot, dot::parser::read),
    (gml::is_gml, gml::read),
    (mermaid::is_mermaid, mermaid::read),
    (tsplib::is_tsplib, tsplib::read),
];

/// What a file holds. There is more than one thing only when it holds several matrices.
pub fn contents(file: &Source, report: &mut Report) -> Result<Vec<Content>> {
    if archive::is_zip(&file.bytes) {
        let (mut table, vertices) = workbook::read(&file.bytes, false, report)?;
        table.name.clear();
        return Ok(vec![Content::Tables(table, vertices)]);
    }
    let text = decode(&file.bytes, report)?;
    let shape = report.options.shape;
    if let Some((_, read)) = FORMATS.iter().find(|(recognises, _)| recognises(&text)) {
        return Ok(vec![Content::Graph(read(&text, report)?)]);
    }
    unsupported::refuse_text(&text)?;
    let text = matlab::from_braces(&text).or_else(|| r_print::unwrapped(&text)).map_or(text, Into::into);
    if let Some(content) = json::dialect::read(&text, report)? {
        return Ok(vec![content]);
    }
    let text = spaced::with_plain_spaces(&text).map_or(text, Into::into);
    // A whole matrix in brackets may be on one line.
    let is_bracketed = matlab::is_bracketed(&text);
    if !is_bracketed {
        limits::check_line_lengths(&text)?;
    }
    let is_free = report.options.from_column.is_none() && matches!(shape, None | Some(Shape::AdjacencyList));
    let tables = if tntp::is_tntp(&text) {
        vec![tntp::read(&text, report)?]
    } else if is_bracketed {
        squares(matlab::read(&text)?, report)
    } else if is_free && neighbours::is_adjacency_list(&text) {
        return Ok(vec![Content::Graph(neighbours::read(&text, report)?)]);
    } else if let Some(table) = typed::read(&text)? {
        vec![table]
    } else {
        let mut table = delimited::read(&text, report)?;
        if table.is_spaced && matches!(shape, None | Some(Shape::EdgeList)) {
            table = match spaced::by_wide_gaps(&text) {
                Some(tabbed) => {
                    let mut columns = delimited::read(&tabbed, report)?;
                    columns.preview = table.preview;
                    columns
                }
                None => spaced::regroup(table, report)?,
            };
        }
        // In other files, brackets in a heading may be part of the name. In the page's own export they hold the unit.
        table.has_units_in_headings = file.bytes.starts_with("\u{FEFF}source,target,type,".as_bytes());

        let table = without_titles(table, report)?;
        let stacked = if shape == Some(Shape::EdgeList) { vec![] } else { stack::unstack(&table)? };
        if stacked.is_empty() {
            vec![table]
        } else {
            header::warn_of_titles(&table, report);
            stacked
        }
    };
    Ok(tables.into_iter().map(|table| Content::Tables(table, None)).collect())
}

/// A file that can only be a table.
pub fn table(file: &Source, report: &mut Report) -> Result<Table> {
    if archive::is_zip(&file.bytes) {
        return Ok(workbook::read(&file.bytes, file.is_vertex_table, report)?.0);
    }
    let text = decode(&file.bytes, report)?;
    limits::check_line_lengths(&text)?;
    without_titles(delimited::read(&text, report)?, report)
}

fn without_titles(mut table: Table, report: &mut Report) -> Result<Table> {
    header::set_titles_aside(&mut table, report);
    if table.is_empty() { Err(error_at(WHOLE_FILE, "the file is empty, or holds only comments")) } else { Ok(table) }
}

/// Keeps only the square arrays, which are matrices. If no array is square, it keeps them all.
fn squares(mut tables: Vec<Table>, report: &mut Report) -> Vec<Table> {
    if report.options.shape != Some(Shape::EdgeList) && tables.iter().any(shape::is_square) {
        for table in tables.extract_if(.., |table| !shape::is_square(table)) {
            report.warn("array", WHOLE_FILE, format_args!("{} is not square, so it is skipped", quoted(&table.name)));
        }
    }
    tables
}

fn read_xml(text: &str, report: &mut Report) -> Result<Draft> {
    let cause = match xml::root(text)?.as_str() {
        "graphml" => return graphml::read(text, report),
        "gexf" => return gexf::read(text, report),
        "osm" => unsupported::OPENSTREETMAP.to_owned(),
        "html" => "this is a web page; download the file itself, often linked as “Raw”".to_owned(),
        root => format!("this XML starts with {}, so it is neither GraphML nor GEXF", quoted(root)),
    };
    Err(error_at(WHOLE_FILE, cause))
}

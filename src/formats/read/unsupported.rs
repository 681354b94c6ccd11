//! Formats that we recognise and refuse. Most would otherwise be misread as a table. Each message says what to do
//! instead.

use std::collections::HashSet;

use super::report::{Result, WHOLE_FILE, error_at, filled_lines};
use crate::notation::end_names::plain_ends;
use crate::notation::number::starts_as_number;
use crate::notation::words::is_among;
use crate::text::t;

pub const OPENSTREETMAP: &str =
    "this is raw OpenStreetMap data, which is not read; make a street graph of it with OSMnx and save that as GraphML";
const GTFS: &str = "this is part of a GTFS timetable, which is not read; \
                    make a table with a row for each ride from one stop to the next";
const EPANET: &str =
    "this is an EPANET water network, which is not read; save its [PIPES] section as a table with a header";
const MATPOWER: &str =
    "this is a MATPOWER case, which is not read; save the rows of mpc.branch as a table with a header";

const LEAVES_CHECKED: usize = 1_000;

fn refuse(cause: Option<&str>) -> Result<()> {
    cause.map_or(Ok(()), |cause| Err(error_at(WHOLE_FILE, cause)))
}

pub fn refuse_binary(bytes: &[u8]) -> Result<()> {
    let has_at = |at: usize, mark: &[u8]| bytes.get(at..).is_some_and(|rest| rest.starts_with(mark));
    refuse(match bytes {
        [0xD0, 0xCF, 0x11, 0xE0, ..] => {
            Some("this is an old or password-protected Office file; save it as xlsx or CSV")
        }
        _ if has_at(0, b"%PDF-") => Some("this is a PDF document, not a graph file"),
        _ if has_at(0, b"MATLAB 5.0") => Some("this is a binary MATLAB file; save the matrix with writematrix"),
        _ if has_at(6, b"OSMHeader") => Some(OPENSTREETMAP),
        _ if has_at(257, b"ustar") || has_at(4, b"1AY&SY") || has_at(0, b"\xFD7zXZ") || has_at(0, b"7z\xBC\xAF") => {
            Some("of archives, only gzip and zip are read, and not tar; unpack this one first")
        }
        _ => None,
    })
}

/// Checks text that is in none of the graph formats.
pub fn refuse_text(text: &str) -> Result<()> {
    if is_newick(text.trim()) {
        let cause = t!(
            "this is a tree in the Newick format, which is not read; save it as a table with a row for each parent and child"
        );
        return Err(error_at(WHOLE_FILE, cause));
    }
    refuse(filled_lines(text).take(500).find_map(|(_, line)| match line {
        _ if line.starts_with('[') && is_among(line, "[JUNCTIONS] [PIPES] [RESERVOIRS]") => Some(EPANET),
        _ if ["function mpc", "mpc.bus", "mpc.branch"].iter().any(|start| line.starts_with(start)) => Some(MATPOWER),
        _ => None,
    }))
}

/// A Newick tree is one pair of brackets and a semicolon, as in `((a:1,b:2):3,c:4);`. So is a tuple of edges in a program.
fn is_newick(text: &str) -> bool {
    // A comment such as `[&R]` may come first.
    let text =
        text.strip_prefix("[&").and_then(|rest| rest.split_once(']')).map_or(text, |(_, tree)| tree.trim_start());
    let Some((tree, _)) = text.split_once(';').filter(|(tree, _)| tree.starts_with('(') && !tree.contains('{')) else {
        return false;
    };
    let is_nested = tree[1..].split(')').next().is_some_and(|first| first.contains('('));
    let has_lengths = tree.split(')').next().is_some_and(|first| first.split(':').skip(1).any(starts_as_number));
    // Edges share their ends, but a tree names each leaf once.
    let mut names = HashSet::new();
    let leaves = tree.split(['(', ')', ',']).map(str::trim).filter(|name| !name.is_empty());
    has_lengths || (is_nested && leaves.take(LEAVES_CHECKED).all(|name| names.insert(name)))
}

/// Checks the header of the table of edges.
pub fn refuse_table(header: &[&str]) -> Result<()> {
    let telling: [&[&str]; 5] = [
        &["trip_id", "stop_id", "stop_sequence"],
        &["route_id", "service_id", "trip_id"],
        &["route_id", "route_type"],
        &["stop_id", "stop_lat", "stop_lon"],
        &["shape_id", "shape_pt_sequence"],
    ];
    let is_gtfs = telling.iter().any(|names| names.iter().all(|name| header.contains(name)));
    refuse((is_gtfs && plain_ends(header).is_none()).then_some(GTFS))
}

/// Checks the path of a file in a zip archive.
pub fn refuse_member(path: &str) -> Result<()> {
    refuse(match path {
        _ if path.rsplit('/').next() == Some("stop_times.txt") => Some(GTFS),
        "content.xml" | "xl/workbook.bin" | "Index/Document.iwa" => {
            Some("this kind of spreadsheet is not read; save it as xlsx or CSV")
        }
        "word/document.xml" => Some("this is a Word document; copy its table and paste that"),
        _ if path.ends_with(".shp") => Some("this is a shapefile, which is not read; save its lines as GeoJSON"),
        _ => None,
    })
}

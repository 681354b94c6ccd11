//! Formats that we recognise and refuse. Most would otherwise be misread as a table. Each message says what to do
//! instead.

use super::report::{Result, WHOLE_FILE, error_at, filled_lines};
use crate::notation::end_names::plain_ends;
use crate::notation::words::is_among;

pub const OPENSTREETMAP: &str =
    "this is raw OpenStreetMap data, which is not read; make a street graph of it with OSMnx and save that as GraphML";
const GTFS: &str = "this is part of a GTFS timetable, which is not read; \
                    make a table with a row for each ride from one stop to the next";
const EPANET: &str =
    "this is an EPANET water network, which is not read; save its [PIPES] section as a table with a header";
const MATPOWER: &str =
    "this is a MATPOWER case, which is not read; save the rows of mpc.branch as a table with a header";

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
    refuse(filled_lines(text).take(500).find_map(|(_, line)| match line {
        _ if line.starts_with('[') && is_among(line, "[JUNCTIONS] [PIPES] [RESERVOIRS]") => Some(EPANET),
        _ if ["function mpc", "mpc.bus", "mpc.branch"].iter().any(|start| line.starts_with(start)) => Some(MATPOWER),
        _ => None,
    }))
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

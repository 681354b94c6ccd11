//! Bytes in, a graph and warnings out.

mod archive;
mod columns;
mod content;
mod decimal_marks;
mod decode;
mod detect;
mod dimacs;
mod dot;
mod draft;
mod fields;
mod files;
mod finish;
mod gexf;
mod gml;
mod graphml;
mod ids;
mod json;
mod limits;
mod matrix_market;
mod mermaid;
mod neighbours;
mod pajek;
mod plausibility;
mod report;
mod table;
mod tsplib;
mod unsupported;
mod values;
mod vertex_data;
mod xml;

use std::borrow::Cow;

pub(crate) use report::Audience;
use report::{Report, WHOLE_FILE};
pub(crate) use vertex_data::read_vertex_data;

use super::{Choice, Counts, Import, Options, ReadError, Source};
use crate::graph::Graph;

/// Counting the vertices and edges of an alternative means reading the files again. So we count only a few
/// alternatives, and only for small files.
const MAX_COUNTED: usize = 4;
const MAX_COUNTED_BYTES: usize = 10_000_000;

/// Reads one graph from files in any order: a graph file or an edge list, several matrices or DIMACS files, or
/// OpenFlights routes and airports, with any vertex tables. Any may be in a gzip or zip archive.
/// Formats are told from the content. Time and memory are linear in the input,
/// apart from sorting a matrix's edges and joining every pair of TSPLIB's points.
///
/// ```
/// use pathlens::formats::{Options, Source, read};
///
/// let files = [Source::new("fares.csv", b"From;To;Fare\nOslo;Rome;1,234\n".to_vec())];
/// let question = read(&files, &Options::default()).unwrap_err();
/// assert_eq!(question.choices()[1].flag, "--decimal-mark comma");
///
/// let graph = read(&files, &question.choices()[1].options)?.graph;
/// assert_eq!(graph.edge_name(0), "Oslo – Rome");
/// assert_eq!(graph.edge_columns()[0].cell(0), "1.234");
/// # Ok::<(), pathlens::formats::ReadError>(())
/// ```
///
/// # Errors
///
/// When a file is damaged, past a limit, or ambiguous; [`ReadError::choices`] then lists the ways to read it.
pub fn read(files: &[Source], options: &Options) -> Result<Import, ReadError> {
    read_for(Audience::Program, files, options, &mut |_, _| {})
}

/// Like [`read`]. It also calls `see_alternative` with the graph of each alternative that it counts.
pub(crate) fn read_for(
    audience: Audience,
    files: &[Source],
    options: &Options,
    see_alternative: &mut dyn FnMut(&Choice, &Graph),
) -> Result<Import, ReadError> {
    let mut report = Report::for_audience(audience, options);
    let files = archive::unpack(files, &mut report).map_err(|error| report.add_file_name(error))?;
    let mut outcome = read_unpacked(&files, report);
    let choices: Vec<&mut Choice> = match &mut outcome {
        Ok(import) => import.warnings.iter_mut().flat_map(|warning| &mut warning.choices).collect(),
        Err(error) => error.choices.iter_mut().collect(),
    };
    let is_small = files.iter().map(|file| file.bytes.len()).sum::<usize>() <= MAX_COUNTED_BYTES;
    for (index, alternative) in choices.into_iter().filter(|choice| choice.counts.is_some()).enumerate() {
        let read = || read_unpacked(&files, Report::for_audience(audience, &alternative.options)).ok();
        let graph = (is_small && index < MAX_COUNTED).then(read).flatten().map(|import| import.graph);
        let graph = graph.inspect(|graph| see_alternative(alternative, graph));
        alternative.counts = graph.map(|graph| Counts { vertices: graph.vertex_count(), edges: graph.edges().len() });
    }
    outcome
}

fn read_unpacked(files: &[Cow<Source>], mut report: Report) -> Result<Import, ReadError> {
    let import = files::read(files, &mut report).and_then(|draft| finish::finish(draft, &mut report));
    import.map_err(|error| report.add_file_name(error))
}

/// Returns the file in an archive that holds exactly one, and otherwise `source` itself. Callers use this to recognise
/// a compressed saved graph, which [`read`] does not open.
#[doc(hidden)]
pub fn unpack_if_alone(source: Source) -> Result<Source, ReadError> {
    let mut members = unpack(&source)?;
    Ok(match members.pop() {
        Some(Cow::Owned(member)) if members.is_empty() => member,
        _ => source,
    })
}

/// What a gzip or zip archive holds, or else the file itself.
fn unpack(source: &Source) -> Result<Vec<Cow<'_, Source>>, ReadError> {
    on_one_file(source, |report| archive::unpack(std::slice::from_ref(source), report))
}

/// Reads a table of starts and ends, with or without a header such as `from,to`.
///
/// ```
/// use pathlens::formats::{Source, read_pairs};
///
/// let pairs = read_pairs(&Source::new("pairs.csv", b"from,to\nA,B\n".to_vec()))?;
/// assert_eq!(pairs, [("A".to_owned(), "B".to_owned())]);
/// # Ok::<(), pathlens::formats::ReadError>(())
/// ```
///
/// # Errors
///
/// When the file is not a table, or a row lacks one of the two.
pub fn read_pairs(source: &Source) -> Result<Vec<(String, String)>, ReadError> {
    let [source] = &unpack(source)?[..] else {
        return on_one_file(source, |_| Err(report::error_at(WHOLE_FILE, "this archive holds more than one file")));
    };
    on_one_file(source, |report| table::edge_list::read_pairs(&detect::table(source, report)?))
}

/// A file's text, whatever its encoding.
#[doc(hidden)]
pub fn decode_text(source: &Source) -> Result<String, ReadError> {
    on_one_file(source, |report| {
        limits::BYTES.check(source.bytes.len(), WHOLE_FILE)?;
        Ok(decode::decode(&source.bytes, report)?.into_owned())
    })
}

fn on_one_file<T>(source: &Source, work: impl FnOnce(&mut Report) -> Result<T, ReadError>) -> Result<T, ReadError> {
    let options = Options::default();
    let mut report = Report::new(&options);
    report.set_file(&source.name);
    work(&mut report).map_err(|error| report.add_file_name(error))
}

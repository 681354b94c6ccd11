//! Bytes in, a graph and warnings out.

mod columns;
mod decode;
mod dimacs;
mod dot;
mod draft;
mod fields;
mod files;
mod finish;
mod gexf;
mod gml;
mod graphml;
mod json;
mod limits;
mod matrix_market;
mod pajek;
mod report;
mod table;
mod xml;

use report::{Report, WHOLE_FILE};

use super::{Import, Options, ReadError, Source};

const PREVIEW_ROWS: usize = 8;

/// Reads one graph from files in any order: a graph file or an edge list, several matrices, or OpenFlights routes
/// and airports, with any vertex tables. Formats are told from the content. Time and memory are linear in the input,
/// apart from sorting a matrix's edges.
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
    let mut report = Report::new(options);
    let import = files::read(files, &mut report).and_then(|draft| finish::finish(draft, &mut report));
    import.map_err(|error| report.locate(error))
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
    on_one_file(source, |report| table::edge_list::read_pairs(&files::read_table(source, report)?))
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
    report.turn_to(&source.name);
    work(&mut report).map_err(|error| report.locate(error))
}

//! Reads text and sums the result up in a line, for the tests of the readers.

use pathlens::formats::{Import, Options, ReadError, Source, read};
use pathlens::graph::Graph;

pub fn file(name: &str, content: impl AsRef<[u8]>) -> Source {
    Source::new(name, content.as_ref().to_vec())
}

pub fn samples_folder() -> std::path::PathBuf {
    std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/reading/samples")
}

pub fn sample(name: &str) -> Vec<u8> {
    std::fs::read(samples_folder().join(name)).unwrap()
}

pub fn input(name: &str) -> Source {
    file(name, std::fs::read(samples_folder().with_file_name("inputs").join(name)).unwrap())
}

pub fn options(change: impl FnOnce(&mut Options)) -> Options {
    let mut options = Options::default();
    change(&mut options);
    options
}

#[track_caller]
pub fn open_all(files: &[Source], options: &Options) -> Import {
    match read(files, options) {
        Ok(import) => import,
        Err(error) => panic!("{error}\n{}", String::from_utf8_lossy(&files[0].bytes)),
    }
}

#[track_caller]
pub fn open(content: impl AsRef<[u8]>) -> Import {
    open_all(&[file("f", content)], &Options::default())
}

#[track_caller]
pub fn refusal(content: impl AsRef<[u8]>) -> ReadError {
    read(&[file("f", content)], &Options::default()).map(|import| edges(&import.graph)).unwrap_err()
}

/// `weight: a>b 1, b-c _`: the numeric columns, then each edge with its numbers.
pub fn edges(graph: &Graph) -> String {
    let names: Vec<_> = graph.weights().map(|(column, _)| column.name()).collect();
    let edges = graph.edges().iter().enumerate().map(|(row, edge)| {
        let link = format!("{}{}{}", graph.id(edge.from), if edge.one_way { '>' } else { '-' }, graph.id(edge.to));
        let cells = graph.weights().map(|(_, numbers)| numbers.get(row).map_or("_".into(), |value| value.to_string()));
        std::iter::once(link).chain(cells).collect::<Vec<_>>().join(" ")
    });
    format!("{}: {}", names.join(" "), edges.collect::<Vec<_>>().join(", "))
}

/// One vertex column's cells, separated by bars.
pub fn vertices(graph: &Graph, column: &str) -> String {
    let column = graph.vertex_column(column).unwrap();
    (0..graph.vertex_count()).map(|row| column.cell(row)).collect::<Vec<_>>().join("|")
}

pub fn warnings(import: &Import) -> String {
    import.warnings.iter().map(|warning| format!("{warning}\n")).collect()
}

#[track_caller]
pub fn check(content: impl AsRef<[u8]>, expected: &str) -> Import {
    let import = open(&content);
    assert_eq!(edges(&import.graph), expected, "{}", String::from_utf8_lossy(content.as_ref()));
    import
}

#[track_caller]
pub fn check_refused(content: impl AsRef<[u8]>, expected: &str) {
    let message = refusal(content).to_string();
    assert!(message.contains(expected), "{message}");
}

/// Checks each flag that the file offers, and what it then gives.
#[track_caller]
pub fn check_asks(content: impl AsRef<[u8]>, expected: &[(&str, &str)]) {
    let error = refusal(&content);
    let answer = |options| edges(&open_all(&[file("f", &content)], options).graph);
    let found: Vec<_> = error.choices().iter().map(|choice| (choice.flag.as_str(), answer(&choice.options))).collect();
    assert_eq!(found.iter().map(|(flag, edges)| (*flag, edges.as_str())).collect::<Vec<_>>(), expected, "{error}");
}

/// The part `_rels/.rels`, which says where the list of sheets is.
pub const WORKBOOK_LINK: &str =
    r#"<Relationships><Relationship Type="/relationships/officeDocument" Target="xl/workbook.xml"/></Relationships>"#;

/// A workbook from sheets of comma-separated rows, with any other parts. A cell may be a formula, or XML.
pub fn workbook(sheets: &[(&str, &str)], others: &[(&str, &[u8])]) -> Vec<u8> {
    let mut listed = String::new();
    let mut related = String::new();
    let mut parts = vec![];
    for (index, (name, rows)) in sheets.iter().enumerate() {
        listed += &format!(r#"<sheet name="{name}" sheetId="{index}" r:id="r{index}"/>"#);
        related += &format!(r#"<Relationship Id="r{index}" Type="/worksheet" Target="worksheets/{index}.xml"/>"#);
        let cell = |text: &str| match text.parse::<f64>() {
            Ok(_) => format!("<c><v>{text}</v></c>"),
            Err(_) if text.starts_with('=') => format!("<c><f>{}</f><v/></c>", text[1..].replace(';', ",")),
            Err(_) if text.starts_with("<c") => text.to_owned(),
            Err(_) => format!(r#"<c t="inlineStr"><is><t>{text}</t></is></c>"#),
        };
        let row = |row: &str| format!("<row>{}</row>", row.split(',').map(cell).collect::<String>());
        let rows: String = rows.lines().map(row).collect();
        parts.push((
            format!("xl/worksheets/{index}.xml"),
            format!("<worksheet><sheetData>{rows}</sheetData></worksheet>"),
        ));
    }
    parts.push(("xl/workbook.xml".into(), format!("<workbook><sheets>{listed}</sheets></workbook>")));
    parts.push(("xl/_rels/workbook.xml.rels".into(), format!("<Relationships>{related}</Relationships>")));
    parts.push(("_rels/.rels".into(), WORKBOOK_LINK.into()));
    zipped(parts.iter().map(|(name, text)| (name.as_str(), text.as_bytes())).chain(others.iter().copied()))
}

pub fn zipped<'a>(members: impl IntoIterator<Item = (&'a str, &'a [u8])>) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(std::io::Cursor::new(vec![]));
    for (name, bytes) in members {
        archive.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
        std::io::Write::write_all(&mut archive, bytes).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

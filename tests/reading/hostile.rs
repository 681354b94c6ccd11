//! Files that are too large, too deep or damaged: each gets an answer or a message, never a panic.

use pathlens::formats::{MAX_FILE_BYTES, Options, Shape, read, read_pairs};
use proptest::prelude::*;
use proptest::sample::{Index, select};

use super::support::*;

#[test]
fn claimed_sizes_are_refused_at_once() {
    for text in [
        "p sp 1000001 1",
        "*Vertices 99999999999999999999999",
        "%%MatrixMarket matrix array real general\n4000000000 4000000000",
    ] {
        check_refused(text, "the limit is 1,000,000 vertices");
    }
    for text in ["p sp 5 2000001", "%%MatrixMarket matrix coordinate real general\n5 5 2000001"] {
        check_refused(text, "the limit is 2,000,000 edges");
    }
    check_refused(vec![0; MAX_FILE_BYTES + 1], "100 MB");
}

#[test]
fn a_workbook_is_limited_by_its_unpacked_size() {
    let mut bytes = workbook(&[("Edges", "a,b")], &[("padding", b"0")]);
    let last_entry = bytes.windows(4).rposition(|start| start == b"PK\x01\x02").unwrap();
    bytes[last_entry + 24..last_entry + 28].copy_from_slice(&200_000_000u32.to_le_bytes());
    check_refused(bytes, "once unpacked");
}

#[test]
fn gzip_is_limited_while_it_is_unpacked() {
    let mut member = flate2::write::GzEncoder::new(vec![], flate2::Compression::fast());
    std::io::Write::write_all(&mut member, &[0; 1 << 20]).unwrap();
    check_refused(member.finish().unwrap().repeat(100), "once unpacked");
}

#[test]
fn small_files_cannot_multiply_into_large_graphs() {
    let many: String = (0..1500).map(|vertex| format!("{vertex} ")).collect();
    check_refused(format!("digraph {{ {{{many}}} -> {{{many}}} }}"), "2,000,000 edges");
    let joined = many.trim().replace(' ', " & ");
    check_refused(format!("graph LR\n{joined} --> {joined}"), "2,000,000 edges");
    check_refused("DIMENSION: 3000\nEDGE_WEIGHT_TYPE: EUC_2D", "2,000,000 edges");
    let columns: String = (0..1001).map(|column| format!("edge [source 1 target 2 c{column} 1] ")).collect();
    check_refused(format!("graph [ {columns} ]"), "1,000 columns");
}

#[test]
fn a_line_of_millions_of_cells_is_refused_before_it_is_split() {
    for (start, cell) in [("a,b", ","), ("A: B", ", C"), ("0", " 1")] {
        let text = format!("# one line\n{start}{}", cell.repeat(2_000_001));
        check_refused(&text, "line 2: too large: the limit is 2,000,000 cells on one line");
        assert!(read_pairs(&file("f", text)).unwrap_err().to_string().contains("cells on one line"));
    }
}

#[test]
fn sheets_cannot_share_their_cells() {
    let parts = [
        (
            "xl/workbook.xml",
            r#"<workbook><sheets><sheet name="A" r:id="a"/><sheet name="B" r:id="b"/></sheets></workbook>"#,
        ),
        (
            "xl/_rels/workbook.xml.rels",
            r#"<Relationships><Relationship Id="a" Type="/worksheet" Target="worksheets/s.xml"/>
               <Relationship Id="b" Type="/worksheet" Target="/xl/worksheets/S.xml"/></Relationships>"#,
        ),
        ("xl/worksheets/s.xml", "<worksheet><sheetData/></worksheet>"),
        ("_rels/.rels", WORKBOOK_LINK),
    ];
    check_refused(zipped(parts.map(|(name, text)| (name, text.as_bytes()))), "sheet “B” is damaged");
}

#[test]
fn a_damaged_archive_is_explained_in_plain_words() {
    let whole = workbook(&[("Edges", "from,to\na,b")], &[]);
    let cut_short = "f: this file is damaged or incomplete; download or save it again";
    assert_eq!(refusal(&whole[..whole.len() / 2]).to_string(), cut_short);
    assert_eq!(refusal(&input("edges.csv.gz").bytes[..30]).to_string(), cut_short);
    let bad_cell = workbook(&[("Edges", r#"a,b,<c t="n"><v>many</v></c>"#)], &[]);
    check_refused(bad_cell, "f: sheet “Edges” is damaged; open the workbook in a spreadsheet and save it again");

    // The first flag of an entry says that it is encrypted, and the next field names its compression.
    for (offset, value, cause) in [(6, 1, "needs a password"), (8, 12, "a kind of compression")] {
        let mut bytes = zipped([("edges.csv", b"a,b".as_slice())]);
        let directory = bytes.windows(4).rposition(|start| start == b"PK\x01\x02").unwrap();
        bytes[offset] = value;
        bytes[directory + offset + 2] = value;
        check_refused(bytes, cause);
    }
}

#[test]
fn nesting_is_limited() {
    for (start, level) in [
        ("<graphml>", "<graph>"),
        ("<gexf>", "<nodes>"),
        ("graph [", "a ["),
        ("graph {", "{"),
        ("{\"a\":", "["),
        ("A = [0 ", "["),
    ] {
        check_refused(format!("{start}{}", level.repeat(10_000)), "100 levels of nesting");
    }
    check(format!("graph {}a--b{}", "{".repeat(100), "}".repeat(100)), ": a-b");
}

#[test]
fn entities_are_neither_fetched_nor_expanded() {
    for entity in [r#"SYSTEM "other.txt""#, r#""&e;&e;""#] {
        for node in ["<node id='&e;'/>", "<node id='a'><data key='label'>&e;</data></node>"] {
            check_refused(
                format!("<!DOCTYPE graphml [<!ENTITY e {entity}>]><graphml><graph>{node}</graph></graphml>"),
                "never expanded",
            );
        }
    }
}

/// Every sample and input, so every parser.
fn originals() -> Vec<Vec<u8>> {
    let folders = [samples_folder(), samples_folder().with_file_name("inputs")];
    let entries = folders.iter().flat_map(|folder| std::fs::read_dir(folder).unwrap());
    let mut paths: Vec<_> = entries.map(|entry| entry.unwrap().path()).collect();
    paths.retain(|path| !path.ends_with("README.md") && !path.ends_with("expected.tsv"));
    paths.sort();
    let texts = paths.into_iter().map(|path| std::fs::read(path).unwrap());
    texts
        .chain([workbook(&[("Edges", "from,to,w\na,b,1")], &[]), b"id,name,x,y\nOslo,O,1,2\n1,One,3,4".to_vec()])
        .collect()
}

/// A sample with a few stretches replaced by awkward tokens or by other stretches of itself.
fn damaged() -> impl Strategy<Value = Vec<u8>> {
    let tokens: Vec<_> =
        "|\n|\r|\t| |,|;|\"|'|\\|#|(|)|:|=|[|]|{|}|<|>|&|-|.|0|1|99999999999|1e999|é|\u{A0}|inf".split('|').collect();
    let edit = (any::<Index>(), 0..12usize, select(tokens), proptest::option::weighted(0.3, any::<Index>()));
    (select(originals()), proptest::collection::vec(edit, 1..5)).prop_map(|(mut bytes, edits)| {
        for (at, length, token, copied) in edits {
            let stretch =
                |start: Index| start.index(bytes.len() + 1)..(start.index(bytes.len() + 1) + length).min(bytes.len());
            let replacement = copied.map_or(token.as_bytes(), |start| &bytes[stretch(start)]).to_vec();
            bytes.splice(stretch(at), replacement);
        }
        bytes
    })
}

proptest! {
    #![proptest_config(crate::common::seeded(3000))]

    #[test]
    fn damaged_files_never_panic(
        contents in proptest::collection::vec(damaged(), 1..=2),
        shape in select(vec![None, None, None, Some(Shape::Matrix), Some(Shape::EdgeList), Some(Shape::AdjacencyList)]),
    ) {
        let files: Vec<_> = contents.iter().map(|bytes| file("f", bytes)).collect();
        let outcome = read(&files, &options(|options: &mut Options| options.shape = shape));
        for error in [outcome.err(), read_pairs(&files[0]).err()].into_iter().flatten() {
            prop_assert!(error.to_string().starts_with('f'), "{error} does not name its file");
        }
    }
}

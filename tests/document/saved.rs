//! Files and links: the version 1 fixtures, hand-written files and damage.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use pathlens::document::*;
use pathlens::graph::generate::{RandomColumn, Recipe, Shape};
use pathlens::graph::{Edge, Graph};
use pathlens::layout::Point;
use pathlens::layout::arrange::place;
use proptest::prelude::*;

use crate::common::{number, seeded};

const FILE: &str = include_str!("../fixtures/version-1.pathlens.json");
const LINK: &str = include_str!("../fixtures/version-1.link");

fn refusal(json: &str) -> String {
    Document::from_json(json).unwrap_err().to_string()
}

#[test]
fn version_1_opens() {
    let document = Document::from_json(FILE).unwrap();
    assert_eq!(from_link(LINK).unwrap(), document);
    let (graph, settings) = (&document.graph, &document.settings);
    assert_eq!((&*document.about.title, graph.edge_name(1)), ("Three towns", "Brück \"Nord\" → C".into()));
    assert_eq!(cell_text(graph, Table::Edges, 2, "toll"), "1234567890.1234567");
    assert_eq!([0, 1, 2, 3].map(|row| cell_text(graph, Table::Edges, row, "time")), ["[10, 15]", "(4, 5, 7)", "9", ""]);
    assert_eq!(document.placement.points[1], Point::new(120.0, -80.5));
    assert_eq!((settings.panel, settings.to, settings.near.within), (Panel::TradeOffs, Some(2), Some(number("0.1"))));
    // If a setting were renamed, it would silently get its default value. So we compare every saved setting.
    let [old, new] = [FILE, &document.to_json()].map(|json| serde_json::from_str::<serde_json::Value>(json).unwrap());
    for (panel, settings) in old["inquiry"].as_object().unwrap() {
        match settings.as_object() {
            Some(settings) => settings.iter().for_each(|(name, value)| assert_eq!(&new["inquiry"][panel][name], value)),
            None => assert_eq!(&new["inquiry"][panel], settings),
        }
    }
    assert_eq!(document.view.frame.unwrap().max, Point::new(300.0, 50.25));
}

#[test]
fn the_documented_example_opens() {
    let example = include_str!("../../docs/saved-files.md").split("```").nth(1).unwrap().trim_start_matches("json");
    assert_eq!(Document::from_json(example).unwrap().graph.edge_name(1), "Brook → Colne");
}

#[test]
fn a_hand_written_file_may_leave_things_out() {
    let bare = "\u{feff}{\"vertices\": [[1], [\"b\"]], \"edges\": [[1, \"->\", \"b\"]], \"pathlens\": 1}";
    assert!(is_saved_document(bare.as_bytes()));
    let document = Document::from_json(bare).unwrap();
    assert_eq!((document.graph.edge_name(0), document.placement.points.len()), ("1 → b".into(), 0));
    assert_eq!(document.settings.trade_offs.criteria.len(), 2);

    let points = &Document::from_json(&bare.replace("[1]", "[1, [5, 5]]")).unwrap().placement.points;
    assert_eq!(points[0], Point::new(5.0, 5.0));
    assert!((60.0..240.0).contains(&(points[1] - points[0]).length()));
}

#[test]
fn other_json_is_told_apart() {
    assert!(is_saved_document(&FILE.as_bytes()[..40]));
    for other in [r#"{"nodes": [{"id": "pathlens"}], "graph": {"pathlens": 1}}"#, "pathlens,b,1", ""] {
        assert!(!is_saved_document(other.as_bytes()));
    }
    assert_eq!(Document::from_json(r#"{"nodes": []}"#), Err(OpenError::NotADocument));
    assert_eq!(Document::from_json(r#"{"edges": {"new": "shape"}, "pathlens": 2}"#), Err(OpenError::Newer(2)));
}

#[test]
fn mistakes_are_named_with_their_place() {
    let cases = [
        (r#""B", "->", "C""#, r#""B", "->", "Z""#, r#"ends at "Z", which is not among the vertices"#),
        (r#""B", "->", "C""#, r#""B", "C""#, "edge 1, "),
        ("0.2,", r#""cheap","#, r#"has "cheap" in “toll”, which needs a number"#),
        (r#""Ashby", 3"#, r#""Ashby""#, "should have 2 cell(s), one for each column, not 1"),
        ("0.2,", "1e-12,", "“toll” span more than 18 digits"),
        ("[240, 0]", "[240, 1e99]", "vertex 2, "),
        (r#""to": 2,"#, r#""to": 3,"#, "vertex 3, which does not exist"),
        (r#""edges": [3]"#, r#""edges": [4]"#, "edge 4, which does not exist"),
        (r#""time low", "unit""#, r#""time", "unit""#, "two columns are named “time”"),
        (r#""x": 300"#, r#""x": -50"#, "frame"),
        ("on_map", "on_mpa", "unknown field `on_mpa`"),
        (r#""on_map":"#, r#""on_map""#, "line 17"),
    ];
    for (right, wrong, expected) in cases {
        let message = refusal(&FILE.replacen(right, wrong, 1));
        assert!(message.contains(expected), "{message}");
    }
}

#[test]
fn sizes_past_the_limits_are_refused() {
    let too_many_vertices = format!(r#"{{"pathlens": 1, "vertices": [{}0]}}"#, "0,".repeat(1_000_000));
    assert_eq!(Document::from_json(&too_many_vertices), Err(OpenError::TooLarge));
    assert_eq!(Document::from_json(&" ".repeat(500_000_001)), Err(OpenError::TooLarge));
    assert!(refusal(&format!(r#"{{"pathlens": 1, "vertices": {}}}"#, "[".repeat(100_000))).contains("cannot be read"));
}

#[test]
fn a_graph_whose_file_would_not_open_is_not_written() {
    let ids = ["a", "b"].map(|letter| letter.repeat(1_000_000)).into_iter().collect();
    let graph = Graph::new(ids, vec![Edge { from: 0, to: 1, one_way: false }; 251], vec![], vec![]).unwrap();
    let document = Document { graph: graph.into(), ..Document::default() };
    assert_eq!((document.to_file(), Packed::of(&document)), (Err(SaveError), Err(SaveError)));
}

#[test]
fn a_link_that_expands_past_the_limit_is_refused() {
    use miniz_oxide::deflate::{core::CompressorOxide, stream::deflate};
    // A flushed block does not depend on earlier data. Repeating one block is much faster than compressing 100 MB.
    let mut compressor = CompressorOxide::default();
    let mut output = vec![0; 10_000];
    let written = deflate(&mut compressor, &[b' '; 100_000], &mut output, miniz_oxide::MZFlush::Full).bytes_written;
    let stream = [&output[..2], &output[2..written].repeat(2000)].concat();
    assert_eq!(from_link(&URL_SAFE_NO_PAD.encode(stream)), Err(OpenError::TooLarge));
}

#[test]
fn a_link_cut_or_altered_anywhere_says_so() {
    let link = LINK.trim();
    for end in 0..link.len() {
        assert_eq!(from_link(&link[..end]), Err(OpenError::BrokenLink));
        let altered =
            format!("{}{}{}", &link[..end], if &link[end..=end] == "A" { "z" } else { "A" }, &link[end + 1..]);
        assert!(from_link(&altered) == Err(OpenError::BrokenLink) || from_link(&altered) == from_link(link));
    }
}

#[test]
fn a_class_sized_graph_fits_a_short_link_and_a_large_one_only_packs() {
    let document = |side| {
        let shape = Shape::Grid { rows: side, columns: side };
        let edge_columns = vec![RandomColumn::new("w", 1, 99)];
        let graph = Recipe { shape, edge_columns, vertex_columns: vec![], seed: 1 }.generate().unwrap();
        Document::from_graph("Grid", graph.clone(), place(&graph))
    };
    assert!(to_link(&document(4)).unwrap().len() < 1200);
    let large = document(50);
    assert_eq!(to_link(&large), Err(LinkError::TooLarge));
    assert_eq!(Packed::of(&large).unwrap().open().unwrap(), large);
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn a_mangled_file_is_refused_or_saves_exactly(at in 0..FILE.len(), cut in 0..4usize, with in r#"[\[\]{}",0-9e.-]{0,2}"#) {
        let bytes = FILE.as_bytes();
        let mangled = [&bytes[..at], with.as_bytes(), &bytes[(at + cut).min(bytes.len())..]].concat();
        if let Ok(document) = Document::from_json(&String::from_utf8_lossy(&mangled)) {
            prop_assert_eq!(Document::from_json(&document.to_json()).unwrap(), document);
        }
    }
}

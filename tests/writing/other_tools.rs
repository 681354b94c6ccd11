//! networkx, Graphviz and pdflatex really read the exports.

use std::path::{Path, PathBuf};
use std::process::Command;

use pathlens::document::Document;
use pathlens::formats::{Drawing, Export, Options, Source, Target, read, write, write_drawn};
use pathlens::graph::{Column, Edge, Graph};
use pathlens::layout::{Placement, Point};
use pathlens::problems::presenter;
use pathlens::render::{Caption, Item, Role};
use serde_json::{Value, json};

use crate::common::{column, number};

const NAMES: [&str; 6] = ["A", r"\N \input{x} \", "<b>R&amp;D</b>", "\"$5\" #_%^~`|", "Łódź þ α 東京", "node"];

/// Prints each file's direction, vertex count and edges as networkx sees them.
const NETWORKX: &str = r#"
import json, networkx as nx
data = json.load(open("graph.json", encoding="utf-8"))
graphml = nx.read_graphml("graph.graphml")
graphs = [nx.relabel_nodes(graphml, dict(graphml.nodes(data="label"))), nx.read_gexf("graph.gexf"), nx.read_gml("graph.gml")]
graphs.append(nx.node_link_graph({**data, "links": data["edges"]}))
edges = lambda graph: sorted([*sorted([u, v]), cells["fare"]] for u, v, cells in graph.edges(data=True))
print(json.dumps([[graph.is_directed(), len(graph), edges(graph)] for graph in graphs]))
"#;

/// Checks what GraphML's schema asks of ids and names. expat accepts a name token only as the end of an element's name.
const NAME_TOKENS: &str = r#"
import xml.etree.ElementTree as xml
root = xml.parse("names.graphml").getroot()
values = lambda tag, *names: [item.attrib[name] for item in root.iterfind(".//{*}" + tag) for name in names]
nodes, keys = values("node", "id"), values("key", "id")
for token in nodes + keys + values("key", "attr.name"):
    assert token and xml.fromstring(f"<a{token}/>").tag == "a" + token, token
assert len(set(nodes)) == len(nodes) and set(values("edge", "source", "target")) <= set(nodes)
assert len(set(keys)) == len(keys) and set(values("data", "key")) <= set(keys)
print(len(nodes))
"#;

/// A chain with a parallel edge and a loop, and one isolated vertex.
fn awkward(one_way: bool) -> Graph {
    let edges = [(0, 1), (0, 1), (1, 2), (2, 3), (3, 4), (4, 4)].map(|(from, to)| Edge { from, to, one_way });
    let fares = column("fare", ["0.5", "1.25", "-2", "3", "4", "5"].map(|fare| Some(number(fare))));
    let columns = vec![
        fares.with_unit("$"),
        Column::of_texts("label", NAMES.into_iter().collect()),
        Column::of_integers("key", &[0; 6]),
    ];
    Graph::new(NAMES.into_iter().collect(), edges.to_vec(), vec![], columns).unwrap()
}

fn drawing() -> Drawing {
    let points = (0..6).map(|step| Point::new(f64::from(step % 2) * 500.0, f64::from(step) * 100.0)).collect();
    let placement = Placement { points, on_map: false };
    let mut drawing = Drawing { placement, ..Drawing::default() };
    drawing.scene.columns = vec!["fare".into()];
    for (item, role) in (0..).zip([Role::Path, Role::Active, Role::Used(2), Role::Dimmed]) {
        drawing.scene.highlights.marks.extend([(Item::Edge(item), role), (Item::Vertex(item), role)]);
    }
    drawing.scene.highlights.notes.push((Item::Edge(3), "≥ −∞".into()));
    drawing
}

fn folder_for(tool: &str) -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(tool);
    std::fs::create_dir_all(&folder).unwrap();
    folder
}

fn run(folder: &Path, words: &[&str]) -> String {
    let output = Command::new(words[0]).args(&words[1..]).current_dir(folder).output().unwrap();
    let [stdout, stderr] = [&output.stdout, &output.stderr].map(|bytes| String::from_utf8_lossy(bytes).into_owned());
    assert!(output.status.success(), "{stdout}{stderr}");
    stdout
}

#[test]
#[ignore = "needs networkx"]
fn networkx_reads_graphml_gexf_gml_and_json() {
    let folder = folder_for("networkx");
    for one_way in [false, true] {
        let graph = awkward(one_way);
        for target in [Target::Graphml, Target::Gexf, Target::Gml, Target::Json] {
            let file = folder.join("graph").with_extension(target.extension());
            std::fs::write(file, write_drawn(&graph, &drawing(), target)).unwrap();
        }
        let fares = graph.edge_columns()[0].numbers().unwrap().iter().flatten();
        let edge = |(edge, fare): (&Edge, pathlens::graph::Decimal)| {
            let (from, to) = (graph.id(edge.from), graph.id(edge.to));
            (from.min(to).to_owned(), from.max(to).to_owned(), fare.to_f64())
        };
        let mut edges: Vec<_> = graph.edges().iter().zip(fares).map(edge).collect();
        edges.sort_by(|first, second| first.partial_cmp(second).unwrap());
        let seen: Vec<(bool, usize, Vec<_>)> =
            serde_json::from_str(&run(&folder, &["python3", "-c", NETWORKX])).unwrap();
        assert_eq!(seen, vec![(one_way, NAMES.len(), edges); 4]);
    }
}

#[test]
#[ignore = "needs networkx"]
fn networkx_python_finds_only_name_tokens_in_graphml() {
    let folder = folder_for("name-tokens");
    // A colon is allowed too, but ElementTree would take it for a namespace.
    let letters = ('!'..='\u{D7FF}').filter(|&letter| letter != ':' && !letter.is_control() && !letter.is_whitespace());
    let ids: Vec<_> = letters.map(|letter| format!("v{letter}")).collect();
    let columns = vec![Column::of_integers("Distance (km)", &[1])];
    let graph =
        Graph::new(ids.iter().collect(), vec![Edge { from: 0, to: 1, one_way: true }], vec![], columns).unwrap();
    std::fs::write(folder.join("names.graphml"), write(&graph, Target::Graphml)).unwrap();
    assert_eq!(run(&folder, &["python3", "-c", NAME_TOKENS]).trim(), ids.len().to_string());
}

#[test]
#[ignore = "needs graphviz"]
fn graphviz_lays_out_any_weight() {
    let folder = folder_for("graphviz-weights");
    for weight in [1_000, 600_000_000, -5] {
        let edges = [(0, 1), (1, 2), (2, 3), (0, 3)].map(|(from, to)| Edge { from, to, one_way: true });
        let weights = vec![Column::of_integers("weight", &[weight; 4])];
        let graph = Graph::new(["a", "b", "c", "d"].into_iter().collect(), edges.to_vec(), vec![], weights).unwrap();
        std::fs::write(folder.join("graph.dot"), write(&graph, Target::Dot)).unwrap();
        assert_eq!(run(&folder, &["dot", "-Tplain", "graph.dot"]).matches("\nedge ").count(), 4);
    }
}

#[test]
#[ignore = "needs graphviz"]
fn graphviz_draws_each_label_as_its_text() {
    let folder = folder_for("graphviz");
    for one_way in [false, true] {
        std::fs::write(folder.join("graph.dot"), write(&awkward(one_way), Target::Dot)).unwrap();
        let drawn: Value = serde_json::from_str(&run(&folder, &["dot", "-Tjson", "graph.dot"])).unwrap();
        assert_eq!(drawn["directed"], json!(one_way));
        for kind in ["objects", "edges"] {
            let strokes = drawn[kind].as_array().unwrap().iter().flat_map(|item| item["_ldraw_"].as_array().unwrap());
            assert_eq!(strokes.filter_map(|stroke| stroke["text"].as_str()).collect::<Vec<_>>(), NAMES);
        }
    }
}

#[test]
#[ignore = "needs pdflatex"]
fn pdflatex_compiles_the_picture() {
    let folder = folder_for("tikz");
    let picture = write_drawn(&awkward(true), &drawing(), Target::Tikz);
    let shown = picture.matches(r"\node[name tag").count()
        + picture.matches(" {A};").count()
        + picture.matches(" {node};").count();
    assert_eq!(shown, NAMES.len(), "every awkward name is put to the test");
    std::fs::write(folder.join("graph.tex"), picture).unwrap();
    let log =
        run(&folder, &["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "graph.tex"]);
    assert!(log.contains("graph.pdf (1 page"), "{log}");
}

#[test]
#[ignore = "needs pdflatex"]
fn pdflatex_compiles_answers_with_gauges_and_maps() {
    let asset =
        |name: &str| std::fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join("assets").join(name)).unwrap();
    for example in ["pipeline", "commute", "fourteen-cities", "world-routes"] {
        let document = Document::from_json(&asset(&format!("examples/{example}.pathlens.json"))).unwrap();
        let answer = presenter(document.settings.panel).answered(&document);
        let caption = Caption::of(&answer.headline.text, &answer.headline.detail, "", &document.about);
        let mut drawing =
            Drawing { placement: (*document.placement).clone(), scene: answer.scene, caption, ..Drawing::default() };
        drawing.land.read(0, &asset("land-coarse.txt"));
        let folder = folder_for(&format!("tikz-{example}"));
        let picture = write_drawn(&document.graph, &drawing, Target::Tikz);
        assert!(picture.contains(&answer.headline.text.replace('%', r"\%")) && picture.contains("{start}"));
        std::fs::write(folder.join("graph.tex"), picture).unwrap();
        let log =
            run(&folder, &["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "graph.tex"]);
        assert!(log.contains("graph.pdf (1 page"), "{example}: {log}");
    }
}

fn input(name: &str) -> Graph {
    let bytes = std::fs::read(Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/reading/inputs").join(name)).unwrap();
    read(&[Source::new(name, bytes)], &Options::default()).unwrap().graph
}

#[test]
fn what_networkx_would_misread_is_announced() {
    let caveats = |name, target| Export::new(&input(name), &Drawing::default(), target).caveats().concat();
    for target in [Target::Graphml, Target::Gexf, Target::Gml, Target::Json, Target::Dot] {
        assert!(caveats("mixed-directions.csv", target).contains("networkx"), "{target:?}");
        assert!(caveats("networkx-multigraph.json", target).contains("written as “key_2”"), "{target:?}");
    }
    assert_eq!(caveats("mixed-directions.csv", Target::Csv), "");
}

#[test]
fn a_year_in_a_heading_is_no_unit() {
    let open = |text: String| read(&[Source::new("f", text.into_bytes())], &Options::default()).unwrap().graph;
    let graph = open("From,To,Cost (2023),Cost (2024)\nA,B,4,5".to_owned());
    assert_eq!(open(Export::new(&graph, &Drawing::default(), Target::Csv).for_spreadsheet().to_string()), graph);
}

#[test]
fn csv_for_a_spreadsheet_keeps_its_units() {
    let graph = input("flights_duration_stops.csv");
    let drawing = Drawing::default();
    let export = Export::new(&graph, &drawing, Target::Csv).for_spreadsheet();
    let text = export.to_string();
    assert!(
        text.starts_with("\u{FEFF}source,target,type,Duration (min),Total_Stops,Price\n")
            && export.caveats().is_empty()
    );
    assert_eq!(read(&[Source::new("export", text.into_bytes())], &Options::default()).unwrap().graph, graph);
}

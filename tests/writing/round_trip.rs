//! What is written can be read back, and text stays text.

use std::collections::{BTreeMap, BTreeSet};

use pathlens::formats::{self, Drawing, Export, Options, Source, Target, write, write_drawn, write_table};
use pathlens::graph::{Column, Decimal, Edge, Graph, VertexId};
use pathlens::layout::{Placement, Point};
use pathlens::render::{Item, Role};
use proptest::prelude::*;
use proptest::sample::{select, subsequence};

use crate::common::{column, seeded, sketch};

const AWKWARD: &[&str] = &[
    "A",
    "node",
    "two words",
    "007",
    "-5",
    "1.50",
    "Zürich",
    "東京",
    "🙂",
    "a,b",
    "a;b",
    "a|b",
    "say \"hi\"",
    "it's",
    "=1+1",
    "+x",
    "-x",
    "@x",
    "'=x",
    "''=x",
    "'x",
    "#1",
    "% x",
    "// x",
    "/* x",
    "<b>x</b>",
    "R&D",
    "&amp;",
    "&#65;",
    "]]>",
    "[x]",
    "{x}",
    "a->b",
    "a:b",
    "back\\",
    "\\n",
    "\\\"",
    "$x^2$",
    "tab\there",
    "two\nlines",
];

fn graphs() -> impl Strategy<Value = Graph> {
    let ids = subsequence(AWKWARD, 2..7).prop_shuffle();
    (ids, prop_oneof![Just(0.0), Just(0.5), Just(1.0)]).prop_flat_map(|(ids, one_way)| {
        let number = || proptest::option::weighted(0.8, (-99_999..99_999i128, 0..5)).prop_map(decimal);
        let text = || proptest::option::weighted(0.8, select(AWKWARD)).prop_map(Option::unwrap_or_default);
        let end = 0..ids.len() as VertexId;
        let edge = (end.clone(), end, proptest::bool::weighted(one_way), number(), number(), text());
        let vertices = proptest::collection::vec((text(), number(), -500..500i64, -500..500i64), ids.len());
        (vertices, proptest::collection::vec(edge, 1..9)).prop_map(move |(vertices, edges)| {
            let vertex_columns = vec![
                Column::of_texts("label", vertices.iter().map(|row| row.0).collect()),
                column("demand", vertices.iter().map(|row| row.1)),
                Column::of_integers("x", &vertices.iter().map(|row| row.2).collect::<Vec<_>>()),
                Column::of_integers("y", &vertices.iter().map(|row| row.3).collect::<Vec<_>>()),
            ];
            // Most formats cannot say that digits are text, so each note ends in a word.
            let notes =
                edges.iter().map(|row| if row.5.is_empty() { String::new() } else { format!("{} (note)", row.5) });
            let edge_columns = vec![
                column("weight", edges.iter().map(|row| row.3)),
                column("fare", edges.iter().map(|row| row.4)),
                Column::of_texts("note", notes.collect()),
            ];
            let edges = edges.iter().map(|&(from, to, one_way, ..)| Edge { from, to, one_way }).collect();
            Graph::new(ids.iter().collect(), edges, vertex_columns, edge_columns).unwrap()
        })
    })
}

fn decimal(parts: Option<(i128, i32)>) -> Option<Decimal> {
    parts.map(|(units, scale)| Decimal::new(units, scale))
}

type Row = BTreeMap<String, String>;
type EdgeRow = (String, String, bool, Row);

fn row(columns: &[Column], row: usize) -> Row {
    let cells = columns.iter().map(|column| (column.name().to_owned(), column.cell(row)));
    cells.filter(|(_, cell)| !cell.is_empty()).collect()
}

/// Everything in a graph but the order of its vertices and columns. GML keeps an id that is no number in `original_id`.
fn content(graph: &Graph, ids_are_names: bool) -> (BTreeSet<Row>, Vec<EdgeRow>) {
    let vertex = |vertex: VertexId| {
        let mut cells = row(graph.vertex_columns(), vertex as usize);
        let name = cells.remove("original_id").unwrap_or(graph.name(vertex).to_owned());
        cells.insert("id".into(), if ids_are_names { name } else { graph.id(vertex).to_owned() });
        cells.insert("label".into(), graph.name(vertex).to_owned());
        cells
    };
    let id = |end| vertex(end)["id"].clone();
    let edge = |(index, edge): (_, &Edge)| (id(edge.from), id(edge.to), edge.one_way, row(graph.edge_columns(), index));
    ((0..graph.vertex_count() as VertexId).map(vertex).collect(), graph.edges().iter().enumerate().map(edge).collect())
}

fn round_trip(graph: &Graph, target: Target) -> Result<(), TestCaseError> {
    let text = write(graph, target);
    let mut sources = vec![Source::new("export", text.clone().into_bytes())];
    if target == Target::Csv {
        sources.push(Source::new("vertices", write(graph, Target::VertexCsv).into_bytes()));
        sources[1].is_vertex_table = true;
    }
    let import = formats::read(&sources, &Options::default());
    let back = import.map_err(|error| TestCaseError::fail(format!("{error}\n{text}")))?.graph;
    let is_renumbered = target == Target::Gml && back.id(0) != graph.id(0);
    prop_assert_eq!(content(&back, is_renumbered), content(graph, false), "\n{}", text);
    Ok(())
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn csv_round_trips(graph in graphs()) { round_trip(&graph, Target::Csv)?; }

    #[test]
    fn graphml_round_trips(graph in graphs()) { round_trip(&graph, Target::Graphml)?; }

    #[test]
    fn gexf_round_trips(graph in graphs()) { round_trip(&graph, Target::Gexf)?; }

    #[test]
    fn gml_round_trips(graph in graphs()) { round_trip(&graph, Target::Gml)?; }

    #[test]
    fn dot_round_trips(graph in graphs()) { round_trip(&graph, Target::Dot)?; }

    #[test]
    fn json_round_trips(graph in graphs()) { round_trip(&graph, Target::Json)?; }
}

fn pair(ids: [&str; 2], edge_columns: Vec<Column>) -> Graph {
    Graph::new(ids.into_iter().collect(), vec![Edge { from: 0, to: 1, one_way: false }], vec![], edge_columns).unwrap()
}

fn placed(points: &[(f64, f64)]) -> Drawing {
    let points = points.iter().map(|&(x, y)| Point::new(x, y)).collect();
    Drawing { placement: Placement { points, on_map: false }, ..Drawing::default() }
}

fn caveats(graph: &Graph, target: Target) -> String {
    Export::new(graph, &Drawing::default(), target).caveats().join("\n")
}

#[test]
fn no_cell_is_a_formula_and_negative_numbers_stay_numbers() {
    let cells = ["=1+1", "+1", "-1+1", "@A1", "\tx", "'=x", "'x", "-1.5", "x;=1"].map(String::from).to_vec();
    assert_eq!(write_table(&[cells]), "'=1+1,'+1,'-1+1,'@A1,\"'\tx\",''=x,'x,-1.5,\"x;=1\"\n");
}

#[test]
fn current_positions_are_written_with_y_upward_or_as_degrees() {
    let graph = sketch("a-b 1");
    let mut drawing = placed(&[(0.0, 0.0), (12.5, 40.0)]);
    assert_eq!(write_drawn(&graph, &drawing, Target::VertexCsv), "id,x,y\na,0,0\nb,12.5,-40\n");
    let points = vec![Point::on_map(39.739236, -104.990251), Point::on_map(-33.9, 151.2 - 360.0)];
    drawing.placement = Placement { points, on_map: true };
    let text = write_drawn(&graph, &drawing, Target::VertexCsv);
    assert_eq!(text, "id,lat,lon\na,39.739236,-104.990251\nb,-33.9,151.2\n");

    let own = vec![Column::of_integers("lat", &[1, 2]), Column::of_integers("lon", &[3, 4])];
    let graph = Graph::new(["a", "b"].into_iter().collect(), vec![], own, vec![]).unwrap();
    assert_eq!(write_drawn(&graph, &drawing, Target::VertexCsv), "id,lat,lon\na,1,3\nb,2,4\n");
}

fn reopened(text: String) -> Graph {
    let import = formats::read(&[Source::new("export", text.into_bytes())], &Options::default()).unwrap();
    assert_eq!(import.warnings, []);
    import.graph
}

#[test]
fn the_credit_goes_with_the_data_and_changes_nothing_else() {
    let graph = sketch("a-b 1");
    let mut drawing = Drawing::default();
    drawing.caption.credit = "© \"Map\" <makers> (ODbL)".to_owned();
    for target in [Target::Graphml, Target::Gexf, Target::Gml, Target::Dot, Target::Json] {
        let text = write_drawn(&graph, &drawing, target);
        assert!(text.contains("(ODbL)"), "{text}");
        assert_eq!(reopened(text), reopened(write(&graph, target)), "{target:?}");
    }
    for target in [Target::Csv, Target::VertexCsv] {
        assert!(Export::new(&graph, &drawing, target).caveats().concat().ends_with(&drawing.caption.credit));
    }
}

#[test]
fn graphml_has_name_tokens_and_gives_the_real_names_back() {
    let columns = ["fare ($)", "fare (€)", "fare", "key 1"].map(|name| Column::of_integers(name, &[1]));
    let graph = pair(["New York", "New_York"], columns.to_vec());
    let text = write(&graph, Target::Graphml);
    assert!(text.contains(r#"source="New_York_2" target="New_York""#), "{text}");
    assert!(["fare_2", "fare_3", "fare", "key_1"].iter().all(|name| text.contains(&format!(r#"attr.name="{name}""#))));
    assert!(caveats(&graph, Target::Graphml).contains("The real ids are in “label”"));
    assert_eq!(reopened(text), graph);
}

#[test]
fn a_weight_that_graphviz_cannot_use_is_renamed_and_comes_back() {
    for (weight, attribute) in [(7, "[weight=7]"), (600_000_000, "[data_weight=600000000]"), (-1, "[data_weight=-1]")] {
        let graph = pair(["a", "b"], vec![Column::of_integers("weight", &[weight])]);
        let text = write(&graph, Target::Dot);
        assert!(text.contains(attribute), "{text}");
        assert_eq!(caveats(&graph, Target::Dot).contains("data_weight"), weight != 7);
        assert_eq!(reopened(text), graph);
    }
}

#[test]
fn a_column_whose_name_is_taken_gets_a_free_one() {
    let graph = pair(["a", "b"], ["type", "type_2", "km/h"].map(|name| Column::of_integers(name, &[1])).to_vec());
    assert!(write(&graph, Target::Csv).starts_with("source,target,type,type_3,type_2,km/h\n"));
    assert!(caveats(&graph, Target::Csv).contains("“type”, so it is written as “type_3”"));
    assert!(write(&graph, Target::Gml).contains(" km_h 1 "));
    assert_eq!(caveats(&graph, Target::Gexf), "");
}

#[test]
fn what_a_format_cannot_hold_is_named() {
    let isolated = Graph::new(["a"].into_iter().collect(), vec![], vec![], vec![]).unwrap();
    assert!(caveats(&isolated, Target::Csv).contains("isolated vertices (1)"));
    let graph = pair(["a\u{1}", "a\u{2}"], vec![Column::of_integers("bag", &[23]).with_unit("kg")]);
    assert!(caveats(&graph, Target::Json).contains("bag (kg)"));
    assert!(caveats(&graph, Target::Gexf).contains("control characters"));
    assert!(write(&graph, Target::Gexf).contains(r#"source="a␁" target="a␂""#));
}

#[test]
fn pictures_show_labels_as_text() {
    let graph = pair(["<script>&", r"\input{x}%"], vec![]);
    assert!(write(&graph, Target::Svg).contains(">&lt;script&gt;&amp;</text>"));
    assert!(write(&graph, Target::Tikz).contains(r"{\textbackslash{}input\{x\}\%};"));
}

#[test]
fn pictures_show_roles_weights_and_notes() {
    let graph = sketch("a>b 7, b-c 9");
    let mut drawing = placed(&[(0.0, 0.0), (100.0, 0.0), (200.0, 0.0)]);
    drawing.scene.columns = vec!["a".into()];
    drawing.scene.highlights.edges([1], Role::Critical);
    drawing.scene.highlights.notes.push((Item::Edge(1), "≥ 4".into()));
    let svg = write_drawn(&graph, &drawing, Target::Svg);
    assert!(
        svg.contains(r##"stroke="#c2570c""##) && svg.contains(">7</tspan>") && svg.contains("> ≥ 4</tspan>"),
        "{svg}"
    );
    let tikz = write_drawn(&graph, &drawing, Target::Tikz);
    assert!(
        tikz.contains(r"\draw[plain edge, ->] (v0) -- (v1)") && tikz.contains(r"\draw[critical edge] (v1) -- (v2)")
    );
    assert!(tikz.contains(r"{9 \textcolor{pl-535f74}{$\geq$ 4}}"), "{tikz}");
}

#[test]
fn pictures_of_nothing_and_of_one_spot_have_finite_sizes() {
    for (graph, drawing) in [(Graph::default(), placed(&[])), (sketch("a>b 1, a>a 2"), placed(&[(3.0, 3.0); 2]))] {
        for target in [Target::Svg, Target::Tikz] {
            let picture = write_drawn(&graph, &drawing, target);
            assert!(!picture.contains("NaN") && !picture.contains("inf"), "{picture}");
        }
    }
}

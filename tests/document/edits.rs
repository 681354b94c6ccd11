//! What each edit does.

use pathlens::document::Table::{Edges, Vertices};
use pathlens::document::{Document, Edit, Editor, Fill, Table, cell_text, shown_columns};
use pathlens::formats::{Options, Source, read};
use pathlens::graph::Column;
use pathlens::layout::arrange::place;
use pathlens::layout::{Placement, Point};
use pathlens::query::Ends;
use pathlens::query::near::Weights;
use pathlens::render::Item;

use crate::common::{number, sketch};

fn append_edit(lines: &str) -> Edit {
    let import = read(&[Source::new("lines", lines.into())], &Options::default()).unwrap();
    Edit::Append { graph: Box::new(import.graph), has_header: import.preview.has_header == Some(true) }
}

fn editor_with(lines: &str) -> Editor {
    let mut editor = Editor::new(Document::default());
    editor.apply(append_edit(lines)).unwrap();
    editor
}

/// Returns the edge table as the user sees it: the headings, and then each edge with its cells.
fn edge_table(editor: &Editor) -> String {
    let graph = &editor.document().graph;
    let names: Vec<_> = shown_columns(graph, Edges).iter().map(|column| column.name()).collect();
    let rows = (0..graph.edges().len() as u32).map(|row| {
        let cells: Vec<_> = names.iter().map(|name| cell_text(graph, Edges, row, name)).collect();
        format!("; {}: {}", graph.edge_name(row), cells.join("|"))
    });
    names.join("|") + &rows.collect::<String>()
}

fn set_cell(table: Table, row: u32, column: &str, text: &str) -> Edit {
    Edit::SetCell { table, row, column: column.into(), text: text.into() }
}

fn refusal(editor: &mut Editor, edit: Edit) -> String {
    let before = editor.document().clone();
    let message = editor.apply(edit).unwrap_err().to_string();
    assert_eq!(editor.document(), &before);
    message
}

#[test]
fn drawing_names_vertices_and_guesses_no_weight() {
    let mut editor = Editor::new(Document::default());
    let add = || Edit::AddVertex { at: Point::default() };
    (0..28).for_each(|_| drop(editor.apply(add()).unwrap()));
    editor.apply(Edit::Remove(vec![Item::Vertex(1)])).unwrap();
    editor.apply(add()).unwrap();
    editor.apply(Edit::AddEdge { from: 26, to: 27, one_way: true }).unwrap();
    assert_eq!(edge_table(&editor), "weight; AB → B: ");
    let settings = &editor.document().settings;
    assert_eq!((settings.from, settings.to, &*settings.deviant.weight), (None, None, "weight"));
    assert_eq!(settings.trade_offs.criteria, ["sum:weight", "hops"].map(|text| text.parse().unwrap()));
}

#[test]
fn cells_read_as_people_type_them() {
    let mut editor = editor_with("from to w\nA B $1");
    let accepted = [
        (" 2.50 ", "2.5"),
        ("$1,234.50", "1234.5"),
        ("−$3", "-3"),
        ("1e3 $", "1000"),
        ("", ""),
        ("10..15", "[10, 15]"),
        ("$0.5 .. $1", "[0.5, 1]"),
        ("[-2, 1]", "[-2, 1]"),
        ("4, 5, 7", "(4, 5, 7)"),
        ("(100,200,400)", "(100, 200, 400)"),
        ("4,5,6", "[4, 6]"),
        ("3..3", "3"),
        ("1,250", "1250"),
        ("$1,234,567", "1234567"),
        ("2,5", "2.5"),
        ("1.234,5 USD", "1234.5"),
        ("(7)", "-7"),
        ("N/A", ""),
        ("non-stop", "0"),
    ];
    for (text, expected) in accepted {
        editor.apply(set_cell(Edges, 0, "w", text)).unwrap();
        assert_eq!(cell_text(&editor.document().graph, Edges, 0, "w"), expected, "{text}");
    }
    for text in ["2, 5", "2h 50m", "15..10", "4, 9, 7", "7 kg", "1..2..3", "1...5", "$", "seven", "1e300"] {
        let message = refusal(&mut editor, set_cell(Edges, 0, "w", text));
        assert!(message.starts_with(&format!("In column “w” of edge A – B, “{text}” ")), "{message}");
    }
}

#[test]
fn a_cell_takes_its_column_s_unit_or_gives_it_one_and_says_what_it_assumed() {
    for (lines, text, stored, notes) in [
        ("time\nA,B,1h 5m", "2h 50m", "170 min", ""),
        ("time\nA,B,1h 5m", "1,5 h", "90 min", "“1,5 h” was read as 90."),
        ("time\nA,B,2 h", "2h 30m", "2.5 h", ""),
        ("hours\nA,B,2", "2:50", "2.8333 ", "“2:50” was read as 2.8333."),
        ("time\nA,B,2", "PT2H50M", "170 min", "“time” is now in min."),
        ("load\nA,B,2", "23 kg", "23 kg", "“load” is now in kg."),
        ("km\nA,B,2", "1,250 km", "1250 ", "“1,250 km” was read as 1250."),
    ] {
        let mut editor = editor_with(&format!("from,to,{lines}"));
        let actual_notes = editor.apply(set_cell(Edges, 0, lines.lines().next().unwrap(), text)).unwrap().join(" ");
        let column = &editor.document().graph.edge_columns()[0];
        assert_eq!([format!("{} {}", column.cell(0), column.unit()), actual_notes], [stored, notes], "{text}");
    }
    let message = refusal(&mut editor_with("from,to,km\nA,B,2"), set_cell(Edges, 0, "km", "5 mi"));
    assert_eq!(message, "In column “km” of edge A – B, “5 mi” is not in km, as the column is.");
}

#[test]
fn rounding_is_announced() {
    let notes = editor_with("A B 1000").apply(append_edit("B C 0.123456789012345678")).unwrap();
    assert_eq!(notes, ["Numbers in “weight” were rounded, because a column holds 18 digits in all."]);
}

#[test]
fn companions_follow_their_column() {
    let mut editor = editor_with("from,to,w\nA,B,1\nB,C,2\nC,D,");
    let near = |editor: &Editor| editor.document().settings.near.weights.clone();
    let stored = |editor: &Editor, row| {
        editor.document().graph.edge_columns().iter().map(|column| column.cell(row)).collect::<Vec<_>>()
    };
    editor.apply(set_cell(Edges, 0, "w", "10..15")).unwrap();
    assert_eq!([0, 1, 2].map(|row| stored(&editor, row)), [["12.5", "10", "15"], ["2"; 3], [""; 3]]);
    assert_eq!(near(&editor), Weights::Interval { low: "w low".into(), high: "w high".into() });

    editor.apply(set_cell(Edges, 1, "w", "4, 5, 7")).unwrap();
    editor.apply(set_cell(Edges, 0, "w", "9")).unwrap();
    editor.apply(Edit::ChangeColumn { table: Edges, column: "w".into(), name: "t".into(), unit: "h".into() }).unwrap();
    assert_eq!(stored(&editor, 0), ["9"; 3]);
    assert_eq!(edge_table(&editor), "t; A – B: 9; B – C: (4, 5, 7); C – D: ");
    assert_eq!(near(&editor), Weights::Triangular { low: "t low".into(), peak: "t".into(), high: "t high".into() });

    editor.apply(Edit::RemoveColumn { table: Edges, column: "t".into() }).unwrap();
    assert_eq!((stored(&editor, 0), near(&editor)), (vec![], Weights::Plain(String::new())));
}

#[test]
fn a_range_overwrites_no_column_and_belongs_to_no_vertex() {
    let mut editor = editor_with("from,to,w,w low\nA,B,1,2");
    assert!(refusal(&mut editor, set_cell(Edges, 0, "w", "1..2")).contains("“w low”"));
    editor.apply(Edit::FillColumn { table: Vertices, name: "demand".into(), fill: Fill::Ones }).unwrap();
    assert_eq!(editor.document().settings.median.demand, "demand");
    assert!(refusal(&mut editor, set_cell(Vertices, 1, "demand", "1..2")).contains("of vertex B"));
}

#[test]
fn lines_come_in_many_styles() {
    let cases = [
        ("A B 7\r\n\r\n# note\r\nB  C 2.5", "weight; A – B: 7; B – C: 2.5"),
        ("A -> B 7\nB->C,8\nC -- A 1;\nA-C 2\nA - B 3", "weight; A → B: 7; B → C: 8; C – A: 1; A – C: 2; A – B: 3"),
        ("A B 4, 5, 7\nA -> B 4, 5, 7\nB C 1 .. 2", "weight; A – B: (4, 5, 7); A → B: (4, 5, 7); B – C: [1, 2]"),
        ("Salt Lake City, New York, 7, 8", "weight|weight 2; Salt Lake City – New York: 7|8"),
        ("\"New York\" \"Paris, TX\" 7\nNew York -> Rome 2", "weight; New York – Paris, TX: 7; New York → Rome: 2"),
        ("Source\tTarget\tkm\tnote\nA\tB\t\tx->y\n1\t2\t3\t5th", "km|note; A – B: |x->y; 1 – 2: 3|5th"),
        ("from;to;oneway;km\nA;B;yes;1\nB;C;no;2", "km; A → B: 1; B – C: 2"),
        ("A B 7\nB -> C 2", "weight; A – B: 7; B → C: 2"),
        ("from to km\nA -> B 7\nB C 4, 5, 7", "km; A → B: 7; B – C: (4, 5, 7)"),
    ];
    for (lines, expected) in cases {
        assert_eq!(edge_table(&editor_with(lines)), expected, "{lines}");
    }
}

#[test]
fn lines_join_the_graph_that_is_there() {
    let mut editor = editor_with("from,to,fare,load\nA,B,2,1 kg");
    let placed = editor.document().placement.points.clone();
    editor.apply(append_edit("B C 5 23 kg")).unwrap();
    editor.apply(append_edit("u v Fare($)\nC A 9")).unwrap();
    assert_eq!(edge_table(&editor), "fare|load; A – B: 2|1; B – C: 5|23; C – A: 9|");
    let points = &editor.document().placement.points;
    assert_eq!(points[..2], placed);
    assert!(placed.iter().all(|&old| (60.0..600.0).contains(&(points[2] - old).length())));

    let mut refused = |lines: &str| refusal(&mut editor, append_edit(lines));
    assert_eq!(refused("X Y seven\nY Z eight"), "In column “fare” of edge X – Y, “seven” is not a number.");
    assert_eq!(refused("X Y 1 5 lb"), "In column “load” of edge X – Y, “5 lb” is not in kg, as the column is.");
}

#[test]
fn spreadsheet_cells_land_in_shown_order_or_not_at_all() {
    let mut editor = editor_with("from to w note\nA B 1 x\nB C 2 y\nC D 3 z");
    let paste = |text: &str| Edit::PasteCells {
        table: Edges,
        rows: vec![2, 0],
        columns: vec!["w".into(), "note".into()],
        text: text.into(),
    };
    editor.apply(paste("7\t\"two\n\"\"lines\"\"\"\r\n\t6\" pipe\r\n")).unwrap();
    assert_eq!(edge_table(&editor), "w|note; A – B: |6\" pipe; B – C: 2|y; C – D: 7|two\n\"lines\"");
    assert_eq!(refusal(&mut editor, paste("1\nbad")), "In column “w” of edge A – B, “bad” is not a number.");
    assert_eq!(refusal(&mut editor, paste("1\n2\n3")), "The pasted cells need 3 rows, but from here the table has 2.");
}

#[test]
fn removing_rows_keeps_the_question_on_the_same_ones() {
    let mut editor = editor_with("A B 1\nB C 2\nC D 3\nD E 4");
    let mut settings = editor.document().settings.clone();
    (settings.from, settings.to) = (Some(1), Some(4));
    (settings.trade_offs.avoid.vertices, settings.trade_offs.avoid.edges) = (vec![1, 3], vec![0, 3]);
    settings.tolerances.more_pairs = vec![Ends { from: 0, to: 1 }, Ends { from: 0, to: 2 }];
    editor.apply(Edit::Ask(Box::new(settings))).unwrap();
    editor.apply(Edit::Remove(vec![Item::Vertex(1)])).unwrap();
    assert_eq!(edge_table(&editor), "weight; C – D: 3; D – E: 4");
    let settings = &editor.document().settings;
    assert_eq!((settings.from, settings.to), (None, Some(3)));
    assert_eq!((&settings.trade_offs.avoid.vertices, &settings.trade_offs.avoid.edges), (&vec![2], &vec![1]));
    assert_eq!(settings.tolerances.more_pairs, [Ends { from: 0, to: 1 }]);
}

#[test]
fn names_go_to_the_label_or_else_the_id() {
    let mut editor = editor_with("A B 1\nB C 2");
    editor.apply(Edit::AddColumn { table: Vertices, name: "label".into(), unit: "".into(), numeric: false }).unwrap();
    editor.apply(set_cell(Vertices, 0, "label", "Ashby")).unwrap();
    editor.apply(Edit::Rename { vertex: 0, name: "Alton".into() }).unwrap();
    editor.apply(Edit::Rename { vertex: 1, name: "Brook".into() }).unwrap();
    assert_eq!([0, 1].map(|vertex| editor.document().graph.id(vertex)), ["A", "Brook"]);
    assert!(refusal(&mut editor, Edit::Rename { vertex: 2, name: "Brook".into() }).contains("already called"));

    editor.apply(Edit::SetEnd { edge: 1, is_start: true, name: "Alton".into() }).unwrap();
    let notes = editor.apply(Edit::SetEnd { edge: 0, is_start: false, name: "Dean".into() }).unwrap();
    editor.apply(Edit::Reverse(vec![1, 1])).unwrap();
    editor.apply(Edit::SetOneWay { edges: vec![1], one_way: true }).unwrap();
    assert_eq!(notes, ["“Dean” was added as a new vertex."]);
    assert_eq!(edge_table(&editor), "weight; Alton – Dean: 1; C → Alton: 2");
}

#[test]
fn a_copy_pastes_with_free_names_and_its_cells() {
    let mut editor = editor_with("A Paris 1..2\nParis C 3\nC E 4");
    let fragment = Box::new(editor.document().fragment(&[Item::Vertex(0), Item::Vertex(1), Item::Edge(1)]));
    let paste = Edit::Paste { fragment, offset: Point::new(30.0, 40.0) };
    editor.apply(paste.clone()).unwrap();
    assert!(edge_table(&editor).ends_with("C – E: 4; B – Paris 2: [1, 2]; Paris 2 – D: 3"));
    let points = &editor.document().placement.points;
    assert_eq!((points[4] - points[0]).length().round(), 50.0);

    let mut other = editor_with("from to km\nX Y 9");
    other.apply(paste).unwrap();
    assert_eq!(edge_table(&other), "km|weight; X – Y: 9|; A – Paris: |[1, 2]; Paris – C: |3");
}

#[test]
fn drawn_length_is_in_kilometres_on_a_map() {
    let mut editor = editor_with("A B");
    let mut length = |points: [Point; 2], on_map| {
        editor.apply(Edit::Place(Placement { points: points.to_vec(), on_map })).unwrap();
        editor.apply(Edit::FillColumn { table: Edges, name: "length".into(), fill: Fill::DrawnLength }).unwrap();
        let column = editor.document().graph.edge_column("length").unwrap();
        (number(&column.cell(0)), column.unit().to_owned())
    };
    assert_eq!(length([Point::new(0.0, 0.0), Point::new(30.0, 40.0)], false), (number("50"), "".into()));
    // The route crosses the pole, and is one sixth of the Earth's circumference.
    assert_eq!(
        length([Point::on_map(60.0, -90.0), Point::on_map(60.0, 90.0)], true),
        (number("6671.705"), "km".into())
    );
}

#[test]
fn a_great_circle_distance_is_blank_where_an_end_has_no_coordinates() {
    let mut editor = editor_with("A B\nB C\nC A");
    assert!(refusal(&mut editor, Edit::AddDistance).contains("coordinates"));
    let columns = [("lat", ["60", "60", ""]), ("lon", ["-90", "90", ""])];
    let columns: Vec<Column> =
        columns.map(|(name, cells)| crate::common::column(name, cells.map(|cell| cell.parse().ok()))).into();
    editor.apply(Edit::SetVertexColumns { columns, placement: None, adds_distance: true }).unwrap();
    assert_eq!(edge_table(&editor), "distance; A – B: 6671.7; B – C: ; C – A: ");
    assert!(editor.undo() && editor.document().graph.vertex_columns().is_empty());
}

#[test]
fn the_first_question_suits_the_columns() {
    let first = |header: &str| {
        let graph = (*editor_with(&format!("from,to,{header}\nA,B{}", ",1".repeat(header.split(',').count())))
            .document()
            .graph)
            .clone();
        Document::from_graph("", graph, Placement::default()).settings
    };
    let criteria = |header| first(header).trade_offs.criteria.iter().map(ToString::to_string).collect::<Vec<_>>();
    assert_eq!(criteria("id,baggage_kg,hours,Fare"), ["sum:Fare", "widest:baggage_kg"]);
    assert_eq!(criteria("a,b"), ["sum:a", "sum:b"]);
    assert_eq!(criteria("w,w low,w high"), ["sum:w", "hops"]);
    assert_eq!(
        first("km,min_time,max_time").near.weights,
        Weights::Interval { low: "min_time".into(), high: "max_time".into() }
    );
    assert_eq!(first("km,capacity").tolerances.weight, "capacity");
}

#[test]
fn the_first_ends_are_far_apart_and_joined() {
    for (text, expected) in [("x-y 1, c-d 1, b-c 1, d-e 1, a-b 1", ["e", "a"]), ("c>d 1, b>c 1, a>b 1", ["a", "d"])] {
        let graph = sketch(text);
        let document = Document::from_graph("", graph.clone(), place(&graph));
        let ends = document.settings.ends().unwrap();
        assert_eq!([graph.id(ends.from), graph.id(ends.to)], expected);
    }
    assert_eq!(Document::from_graph("", sketch("a-a 1"), Placement::default()).settings.ends(), None);
}

proptest::proptest! {
    #![proptest_config(crate::common::seeded(2000))]

    #[test]
    fn no_typed_text_panics(text in "([ \t\n\r,;\".:>()é→–$A1ehm-]|from to |\\.\\.){0,16}") {
        let mut editor = editor_with("A B 1");
        let cells = Edit::PasteCells { table: Edges, rows: vec![0], columns: vec!["weight".into()], text: text.clone() };
        let graph = read(&[Source::new("lines", text.clone().into())], &Options::default()).ok().map(|import| import.graph);
        let lines = graph.map(|graph| Edit::Append { graph: Box::new(graph), has_header: text.len() % 2 == 0 });
        for edit in [set_cell(Edges, 0, "weight", &text), cells].into_iter().chain(lines) {
            _ = editor.apply(edit);
            proptest::prop_assert_eq!(&Document::from_json(&editor.document().to_json()).unwrap(), editor.document());
        }
    }
}

#[test]
fn on_a_map_typed_coordinates_move_their_vertex() {
    let vertices = "id,label,lat,lon\na,,10,20\nb,,30,40\nc,Camp (not placed),,";
    let files = [Source::new("e.csv", "from,to,km\na,b,1\nb,c,2".into()), Source::new("v.csv", vertices.into())];
    let graph = read(&files, &Options::default()).unwrap().graph;
    let placement = place(&graph);
    let mut editor = Editor::new(Document::from_graph("Map", graph, placement));
    let mut type_in = |row, column: &str, text: &str| {
        editor.apply(Edit::SetCell { table: Vertices, row, column: column.into(), text: text.into() }).unwrap();
        let Document { graph, placement, .. } = editor.document();
        (placement.points[row as usize], graph.name(row).to_owned())
    };
    assert_eq!(type_in(0, "lat", "0").0, Point::new(200.0, 0.0));
    assert_eq!(type_in(0, "lat", "95").0, Point::new(200.0, 0.0));
    assert_eq!(type_in(2, "lat", "0").1, "Camp (not placed)");
    assert_eq!(type_in(2, "lon", "-70"), (Point::new(-700.0, 0.0), "Camp".into()));
}

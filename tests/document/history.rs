//! Undo reverses any sequence of edits, and redo repeats it. The document can be saved and opened exactly after every
//! edit.

use std::sync::Arc;

use pathlens::document::{Document, Edit, Editor, Fill, Packed, Table, View, from_link, to_link};
use pathlens::graph::generate::{RandomColumn, Recipe, Rng, Shape};
use pathlens::graph::{Graph, VertexId};
use pathlens::layout::arrange::{Arrangement, arrange};
use pathlens::layout::{Bounds, Point};
use pathlens::query::Ends;
use pathlens::render::Item;
use proptest::prelude::*;

use crate::common::{graphs, seeded, sketch};

const NAMES: &[&str] = &["a", "b", "a low", "a high", "label", "weight", "A", "v1", "", "Zürich \"Ost\"\\\n", "東京"];
const CELLS: &[&str] = &[
    "7",
    "2.5",
    "-3",
    "0",
    "",
    "10..15",
    "4, 5, 7",
    "1e30",
    "0.000000000000000001",
    "999999999999999999",
    "7 kg",
    "x",
];
const SKETCHES: &[&str] = &["A-B 7", "v0>Z 1.5, Z-v1 x", "v0-v1 1 2 3", "Y-Y"];

fn document_of(graph: Graph) -> Document {
    let placement = arrange(&graph, Arrangement::Circle).unwrap();
    Document::from_graph("Start", graph, placement)
}

/// Returns a random edit of any kind. Some of the edits are invalid, and must be refused.
fn any_edit(document: &Document, seed: u64) -> Edit {
    let graph = &document.graph;
    let rng = &mut Rng::new(seed);
    let mut row = |count: usize| rng.below(count as u64 * 8 + 1) as u32 / 8;
    let [vertex, other] = [row(graph.vertex_count()), row(graph.vertex_count())];
    let edges = vec![row(graph.edges().len()), row(graph.edges().len())];
    let mut pick = |texts: &[&str]| texts[rng.below(texts.len() as u64) as usize].to_owned();
    let name = pick(NAMES);
    let text = pick(CELLS);
    let added = pick(SKETCHES);
    let unit = pick(&["", "kg"]);
    let (table, row) = if seed.is_multiple_of(3) { (Table::Vertices, vertex) } else { (Table::Edges, edges[0]) };
    let column = pick(&table.columns(graph).iter().map(|column| column.name()).chain(["a"]).collect::<Vec<_>>());
    let at = Point::new(rng.between(-900, 900) as f64 / 7.0, rng.between(-900, 900) as f64);
    let flag = rng.below(2) == 0;
    let items = vec![Item::Vertex(vertex), Item::Edge(edges[0])];
    match rng.below(24) {
        0 => Edit::AddVertex { at },
        1 => Edit::AddEdge { from: vertex, to: other, one_way: flag },
        2 => Edit::Remove(items[usize::from(flag)..].to_vec()),
        3 => Edit::Move(vec![(vertex, at), (other, at * 2.0)]),
        4 => Edit::Rename { vertex, name },
        5 => Edit::SetEnd { edge: edges[0], is_start: flag, name },
        6 => Edit::Reverse(edges),
        7 => Edit::SetOneWay { edges, one_way: flag },
        8 => Edit::AddColumn { table, name, unit, numeric: flag },
        9 => Edit::ChangeColumn { table, column, name, unit },
        10 => Edit::RemoveColumn { table, column },
        11 => Edit::FillColumn { table, name, fill: if flag { Fill::Ones } else { Fill::DrawnLength } },
        12 => Edit::PasteCells { table, rows: edges, columns: vec![column], text: format!("{text}\n3\n") },
        13 => Edit::Append { graph: Box::new(sketch(&added)), has_header: flag },
        14 => Edit::Paste { fragment: Box::new(document.fragment(&items)), offset: at },
        15 => Edit::Place(arrange(graph, if flag { Arrangement::Tree } else { Arrangement::Circle }).unwrap()),
        16 => Edit::Retitle(name),
        17 if flag => Edit::Replace(Box::new(document.fragment(&items))),
        17 | 18 => {
            let mut settings = Box::new(document.settings.clone());
            (settings.from, settings.deviant.weight) = (Some(vertex), column);
            settings.trade_offs.avoid.edges = edges;
            settings.tolerances.more_pairs.push(Ends { from: vertex, to: other });
            Edit::Ask(settings)
        }
        _ => Edit::SetCell { table, row, column, text },
    }
}

fn assert_valid(document: &Document) {
    let (graph, settings) = (&document.graph, &document.settings);
    assert_eq!(document.placement.points.len(), graph.vertex_count());
    assert!(settings.trade_offs.criteria.len() >= 2);
    for weight in [&settings.deviant.weight, &settings.tolerances.weight, &settings.median.length] {
        assert_eq!(graph.weights().any(|(column, _)| column.name() == weight), graph.weights().next().is_some());
    }
    // Opening checks every id, length and reference.
    assert_eq!(&Document::from_json(&document.to_json()).unwrap(), document);
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn edits_undo_redo_and_save(graph in graphs(-3), run in prop::collection::vec((any::<u64>(), 0..8u8), 1..40)) {
        let mut editor = Editor::new(document_of(graph));
        let mut states = vec![];
let mut step_start = editor.document().clone();
        for (seed, choice) in run {
            let before = editor.document().clone();
let amends = choice < 2;
            let edit = any_edit(&before, seed);
            let result = if amends { editor.amend(edit) } else { editor.apply(edit) };
            if result.is_err() {
                prop_assert_eq!(editor.document(), &before);
            } else if !amends && step_start != before {
                states.push(std::mem::replace(&mut step_start, before));
            }
            assert_valid(editor.document());
        }
        let end = editor.document().clone();
        if step_start != end {
            states.push(step_start);
        }
        prop_assert_eq!(&from_link(&to_link(&end).unwrap()).unwrap(), &end);
        prop_assert_eq!(&Packed::of(&end).unwrap().open().unwrap(), &end);
        for _ in 0..2 {
            for state in states.iter().rev() {
                prop_assert!(editor.can_undo() && editor.undo());
                prop_assert_eq!(editor.document(), state);
            }
            prop_assert!(!editor.can_undo() && !editor.undo());
            for state in states.iter().chain([&end]).skip(1) {
                prop_assert!(editor.can_redo() && editor.redo());
                prop_assert_eq!(editor.document(), state);
            }
            prop_assert!(!editor.can_redo() && !editor.redo());
        }
    }
}

fn grid(side: u32) -> Editor {
    let shape = Shape::Grid { rows: side, columns: side };
    let edge_columns = vec![RandomColumn::new("w", 1, 99)];
    Editor::new(document_of(Recipe { shape, edge_columns, vertex_columns: vec![], seed: 1 }.generate().unwrap()))
}

fn move_vertex(vertex: VertexId, x: u32) -> Edit {
    Edit::Move(vec![(vertex, Point::new(x.into(), 0.0))])
}

fn set_weight(row: u32, text: &str) -> Edit {
    Edit::SetCell { table: Table::Edges, row, column: "w".into(), text: text.into() }
}

#[test]
fn five_hundred_steps_undo() {
    let mut editor = grid(2);
    (0..600).for_each(|x| drop(editor.apply(move_vertex(0, x)).unwrap()));
    assert_eq!(std::iter::from_fn(|| editor.undo().then_some(())).count(), 500);
    assert_eq!(editor.document().placement.points[0].x, 99.0);
}

/// Estimates the memory of the undo history. The editor's debug output shows all its data, so that output grows with
/// the memory.
fn history_size(editor: &Editor) -> usize {
    format!("{editor:?}").len() - format!("{:?}", editor.document()).len()
}

#[test]
fn small_edits_make_small_steps_in_graphs_of_any_size() {
    let [small, large] = [4, 40].map(|side| {
        let mut editor = grid(side);
        let rename = Edit::ChangeColumn { table: Table::Edges, column: "w".into(), name: "km".into(), unit: "".into() };
        let remove = Edit::Remove(vec![Item::Vertex(1), Item::Edge(9)]);
        let add = Edit::Append { graph: Box::new(sketch("new-3 7")), has_header: false };
        for edit in [set_weight(8, "2.5"), set_weight(7, "1..4"), remove, add, move_vertex(2, 5), rename] {
            editor.apply(edit).unwrap();
        }
        (0..6).for_each(|_| assert!(editor.undo()));
        let undone = history_size(&editor);
        (0..6).for_each(|_| assert!(editor.redo()));
        undone + history_size(&editor)
    });
    assert!(large < small * 11 / 10, "{small} grew to {large}");
}

#[test]
fn a_long_drag_is_one_step_of_constant_size() {
    let mut editor = grid(3);
    let start = editor.document().clone();
    editor.apply(move_vertex(0, 0)).unwrap();
    let size = history_size(&editor);
    (1..1000).for_each(|x| drop(editor.amend(move_vertex(0, x)).unwrap()));
    assert_eq!(history_size(&editor), size);
    assert!(editor.undo() && !editor.can_undo());
    assert_eq!(editor.document(), &start);
}

#[test]
fn a_drag_that_starts_without_moving_keeps_out_of_the_step_before() {
    let mut editor = grid(2);
    editor.apply(set_weight(0, "1000")).unwrap();
    let after_set_weight = editor.document().clone();
    editor.apply(Edit::Move(vec![(0, after_set_weight.placement.points[0])])).unwrap();
    editor.amend(move_vertex(0, 5)).unwrap();
    editor.undo();
    assert_eq!(editor.document(), &after_set_weight);
}

#[test]
fn only_a_real_change_ends_redo() {
    let mut editor = grid(2);
    editor.apply(move_vertex(0, 5)).unwrap();
    editor.undo();
    editor.apply(Edit::Retitle("Start".into())).unwrap();
    editor.apply(set_weight(0, "seven")).unwrap_err();
    assert!(editor.can_redo() && !editor.can_undo());
    editor.apply(Edit::Retitle("Other".into())).unwrap();
    assert!(!editor.can_redo());
}

#[test]
fn edits_and_their_undoing_share_what_they_leave_alone() {
    let ask = |editor: &Editor| {
        let mut settings = Box::new(editor.document().settings.clone());
        settings.to = None;
        Edit::Ask(settings)
    };
    let mut editor = grid(3);
    let cases = [
        (move_vertex(0, 5), [true, false]),
        (set_weight(0, "1000"), [false, true]),
        (Edit::Remove(vec![Item::Edge(0)]), [false, true]),
        (Edit::AddVertex { at: Point::default() }, [false, false]),
        (ask(&editor), [true, true]),
    ];
    for (edit, expected) in cases {
        let before = editor.document().clone();
        let shared =
            |now: &Document| [Arc::ptr_eq(&now.graph, &before.graph), Arc::ptr_eq(&now.placement, &before.placement)];
        editor.apply(edit).unwrap();
        assert_eq!(shared(editor.document()), expected);
        editor.undo();
        assert_eq!(shared(editor.document()), expected);
    }
}

#[test]
fn undo_moves_the_view_only_back_from_a_new_drawing() {
    let view = |size: f64| View { frame: Some(Bounds::around(Point::default(), Point::new(size, size))), pole: None };
    let mut editor = grid(3);
    editor.apply(move_vertex(0, 5)).unwrap();
    editor.set_view(view(10.0));
    editor.apply(Edit::Place(arrange(&editor.document().graph, Arrangement::Tree).unwrap())).unwrap();
    assert_eq!(editor.document().view, View::default());
    editor.set_view(view(20.0));
    editor.undo();
    editor.undo();
    editor.set_view(view(f64::NAN));
    assert_eq!(editor.document().view, view(10.0));
}

#[test]
fn undo_forgets_the_oldest_documents_once_they_fill_its_memory() {
    // Each of these documents takes 30 MB.
    let heavy = |id: u32| {
        let graph = Graph::new([id.to_string().repeat(30_000_000)].into_iter().collect(), vec![], vec![], vec![]);
        Document { graph: Arc::new(graph.unwrap()), id, ..Document::default() }
    };
    let mut editor = Editor::new(Document::default());
    for id in 1..=9 {
        editor.apply(Edit::Replace(Box::new(heavy(id)))).unwrap();
    }
    assert!(editor.can_restore(8) && !editor.can_restore(1));
    while editor.undo() {}
    assert_eq!(editor.document().id, 5);
    while editor.redo() {}
    assert_eq!(editor.document().id, 9);
}

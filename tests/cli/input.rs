//! How the program takes its files, refuses bad ones, and behaves in a pipeline.

use std::fs::File;
use std::process::Stdio;

use pathlens::document::{Document, Panel};
use pathlens::layout::{Bounds, Point};
use serde_json::json;

use super::program::Folder;

const CHAIN: &str = "from,to,km\nA,B,1\nB,C,2\n";

#[test]
fn bad_questions_exit_with_2_and_name_the_cause() {
    let folder = Folder::new("refusals", &[("g.csv", CHAIN), ("p.csv", "from,to\nA,B\nA,Z\n")]);
    for (line, cause) in [
        ("info missing.csv", "missing.csv cannot be read"),
        ("info g.csv --directed --undirected", "cannot be used with"),
        ("deviant g.csv --from A --to Z --weight km", "no vertex “Z”"),
        ("deviant g.csv --from A --to A --weight km", "both A"),
        ("deviant g.csv --from A --to C --weight kms", "Did you mean “km”?"),
        ("pareto g.csv --from A --to C --by hops", "exactly twice"),
        ("pareto g.csv --from A --to C --by hops --by km", "not a criterion"),
        ("pareto g.csv --from A --to C --by hops --by sum:km --at-least 1", "needs a widest"),
        ("sequential g.csv --from A --to C --by hops --vertex-cost fee", "needs a sum"),
        ("sequential g.csv --from A --to C --by hops --avoid-edge 2", "no edge 2"),
        ("sequential g.csv --from A --to C --by hops --avoid-value line=1", "no edge column “line”"),
        ("tolerance g.csv --weight km", "--from and --to"),
        ("tolerance g.csv --weight km --pairs p.csv", "p.csv, pair 2: There is no vertex “Z”"),
        ("near g.csv --from A --to C --low km", "--low and --high"),
        ("near g.csv --from A --to C --weight km --top 0", "from 1 up"),
        ("median g.csv --length km --demand people", "--vertices FILE"),
        ("convert g.csv --to png", "possible values"),
        ("generate random 3 9", "at most 3 edges"),
    ] {
        let message = folder.refusal(line);
        assert!(message.contains(cause), "{line}: {message}");
    }
}

#[test]
fn a_column_is_found_in_any_letter_case_unless_that_is_ambiguous() {
    let folder =
        Folder::new("case", &[("g.csv", "FROM, To , KM \nA,B,1\nB,C,2\n"), ("two.csv", "from,to,Km,KM\nA,B,1,2\n")]);
    assert_eq!(folder.json("tolerance g.csv --from A --to C --weight km")["value"], json!(1));
    assert!(folder.refusal("deviant two.csv --from A --to B --weight km").contains("no edge column “km”"));
}

#[test]
fn an_ambiguity_lists_the_flags_that_settle_it() {
    let folder = Folder::new("ambiguity", &[("g.csv", "from;to;km\nA;B;1,234\n")]);
    let message = folder.refusal("info g.csv");
    for (flag, sum) in [("--decimal-mark point", json!(1234)), ("--decimal-mark comma", json!(1.234))] {
        assert!(message.contains(flag), "{message}");
        assert_eq!(folder.json(&format!("info g.csv {flag}"))["columns"][0]["sum"], sum);
    }
}

#[test]
fn reading_flags_reach_the_reader() {
    let files =
        [("g.csv", CHAIN), ("square.txt", "1 2 3\n2 3 4\n3 1 5\n"), ("u.csv", "from,to,d\nA,B,2 km\nB,C,5 m\n")];
    let folder = Folder::new("flags", &files);
    assert!(folder.text("convert g.csv --to csv --from-column to --to-column 1").contains("\nB,A,"));
    assert_eq!(folder.json("info g.csv --header no")["edges"], 3);
    assert_eq!(folder.json("info square.txt --shape edges")["edges"], 3);
    assert_eq!(folder.json("info square.txt --shape matrix")["edges"], 9);
    assert_eq!(folder.json("info u.csv --mixed-units ignore")["columns"][0]["sum"], 7);
    assert_eq!(folder.json("info u.csv --mixed-units text")["columns"], json!([]));
    std::fs::write(folder.0.join("greek.csv"), b"from,to\n\xe1,\xe2\n").unwrap();
    assert!(folder.text("convert greek.csv --to csv --encoding windows-1253").contains("α,β"));
}

#[test]
fn several_matrices_give_several_columns() {
    let folder = Folder::new("matrices", &[("fare.txt", "[0 7; 0 0]"), ("bag.txt", "[0 20; 0 0]")]);
    let answer = folder.json("pareto fare.txt bag.txt --from 1 --to 2 --by sum:fare --by widest:bag");
    assert_eq!(answer["front"][0]["values"], json!([7, 20]));
}

#[test]
fn a_graph_with_no_weights_is_offered_unit_weights() {
    let folder = Folder::new("unweighted", &[("g.csv", "from,to\nA,B\nB,C\n")]);
    let line = "near g.csv --from A --to C --weight weight";
    assert!(folder.refusal(line).contains("--unit-weights"));
    assert_eq!(folder.json(&format!("{line} --unit-weights"))["paths"][0]["centre"], 2);
}

#[test]
fn a_saved_graph_takes_flags_and_keeps_its_question_and_view() {
    let folder = Folder::new("saved", &[("g.csv", CHAIN), ("v.csv", "id,people\nC,5\nZ,9\nA,1\n")]);
    let mut saved = Document::from_json(&folder.text("convert g.csv --to pathlens")).unwrap();
    saved.settings.panel = Panel::Near;
    saved.view.frame = Some(Bounds::around(Point::new(1.0, 2.0), Point::new(30.0, 40.0)));
    folder.save("g.pathlens.json", &saved.to_json());
    assert_eq!(folder.text("convert g.pathlens.json --to pathlens"), saved.to_json());

    let changed = folder.text("convert g.pathlens.json --directed --vertices v.csv --to pathlens");
    let changed = Document::from_json(&changed).unwrap();
    assert_eq!((&changed.settings, changed.view, &changed.placement), (&saved.settings, saved.view, &saved.placement));
    assert!(changed.graph.edges().iter().all(|edge| edge.one_way));
    assert_eq!([0, 1, 2].map(|row| changed.graph.vertex_columns()[0].cell(row)), ["1", "", "5"]);

    folder.save("new.pathlens.json", r#"{"pathlens": 99}"#);
    assert!(folder.refusal("info new.pathlens.json").contains("newer Pathlens"));
}

#[test]
fn an_oversized_file_is_refused_by_its_size() {
    let folder = Folder::new("oversized", &[]);
    let file = folder.0.join("huge.csv");
    File::create(&file).unwrap().set_len(100_000_001).unwrap();
    assert!(folder.refusal("info huge.csv").contains("huge.csv is over the limit of 100 MB"));
    std::fs::remove_file(file).unwrap();
}

#[test]
fn control_characters_never_reach_the_terminal() {
    let name = "B\u{1b}[2J\u{9b}\u{202e}";
    let folder = Folder::new("control", &[("g.csv", &format!("from,to,km\nA,{name},1\n{name},C,2\n"))]);
    let table = folder.text("deviant g.csv --from A --to C --weight km");
    let headline = folder.text("sequential g.csv --from A --to C --by hops");
    let message = folder.refusal(&format!("deviant g.csv --from {name} --to {name} --weight km"));
    for shown in [table, headline, message] {
        assert!(shown.contains(r"B\u{1b}[2J\u{9b}\u{202e}") && !shown.contains('\u{1b}'), "{shown}");
    }
}

#[test]
fn it_reads_a_pipe_and_stops_quietly_when_one_closes() {
    let folder = Folder::new("pipes", &[]);
    let mut source = folder.command("generate grid 3 3").stdout(Stdio::piped()).spawn().unwrap();
    let info = folder.command("info -").stdin(source.stdout.take().unwrap()).output().unwrap();
    assert!(source.wait().unwrap().success() && info.stdout.starts_with(b"Vertices: 9\nEdges: 12, all two-way\n"));

    let mut writer =
        folder.command("generate grid 200 200").stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    drop(writer.stdout.take());
    let output = writer.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), vec![]));
}

//! Lines above and below the edges: they never become edges, and each is named in a warning.

use pathlens::formats::read;

use super::support::*;

const NUMBERED: &str = "1 2 14\n2 3 9\n3 4 22\n1 3 30\n2 4 8";
const NAMED: &str = "Asby,Brent,14\nBrent,Corby,9\nCorby,Deal,22\nAsby,Corby,30\nBrent,Deal,8";

/// Checks that the lines around `edges` change no edge, and give this many vertices.
#[track_caller]
fn check_around(above: &str, block: &str, below: &str, vertex_count: usize) -> String {
    let text = [above, block, below].join("\n").trim_start().to_owned();
    let import = check(&text, &edges(&open(block).graph));
    assert_eq!(import.graph.vertex_count(), vertex_count, "{text}");
    assert!(!import.warnings.is_empty(), "{text}");
    warnings(&import)
}

#[test]
fn counts_may_be_anywhere_above_the_edges() {
    for above in [
        "4 5",
        "5 4",
        "0\n4\n5",
        "1\n4 5",
        "4 5\n1 4",
        "4\n5\n1\n4",
        "Roads of the north\n4 5",
        "undirected\n4 5",
        "4 5\n10 20 30 40",
        "4\n1\n2\n3\n4\n5",
        "4 5\n1 0 0\n2 5 0\n3 5 5\n4 0 5",
        "4 5\n1 Asby\n2 Brent\n3 Corby\n4 Deal",
        "4\n1 Asby\n2 Brent\n3 Corby\n4 Deal\n5",
        "nodes 4\nedges 5",
        "n = 4\nm = 5",
    ] {
        check_around(above, NUMBERED, "", 4);
    }
    for below in ["1 4", "2\n1 4\n2 3", "0 0 0", "-1 -1 -1", "0 0"] {
        assert!(check_around("4 5", NUMBERED, below, 4).contains("line 7: skipped, as it follows the last edge"));
    }
    check_around("1\n4 4", "1 2\n2 3\n3 1\n3 4", "2", 4);
}

#[test]
fn a_count_or_a_list_adds_the_vertices_that_have_no_edge() {
    check_around("0\n6\n5", NUMBERED, "", 6);
    for above in [
        "5,5\nEly\nAsby\nBrent\nCorby\nDeal",
        "5\nAsby\nBrent\nCorby\nDeal\nEly\n5",
        "Towns\nAsby\nBrent\nEly\nCorby\nDeal\nEdges",
    ] {
        assert!(check_around(above, NAMED, "", 5).contains("5 lines from here on are read as a list of vertices"));
    }
    check_around("5\n1\n2\n3\n4\n9\n5", NUMBERED, "", 5);
    let many: String = (0..300).map(|vertex| format!("v{vertex}\n")).collect();
    check_around(&format!("304\n{many}Asby\nBrent\nCorby\nDeal"), NAMED, "", 304);
    let alone = check_around("", "A B 1\nB C 2", "Z", 4);
    assert_eq!(alone, "f, line 3: “Z” is alone on its line, and is read as a vertex with no edges\n");
}

#[test]
fn lists_of_vertices_above_the_edges_are_not_edges() {
    for above in [
        "Asby,Brent\nCorby,Deal,Ely,Fen",
        "Asby,Brent,Corby,Deal\nAsby,Deal",
        "Asby,Brent,Corby,Deal",
        "Asby,Brent,Corby",
        "Sources,Asby,Brent\nSinks,Corby,Deal",
        "start,Asby\ngoal,Deal",
        "From:,Asby",
        "Asby,0,0\nBrent,3,4\nCorby,6,0\nDeal,9,4",
    ] {
        assert!(check_around(above, NAMED, "", 4).starts_with("f, line 1: "), "{above}");
    }
    check_around("W1,W2\nT1,T2,T3,T4", "W1,J1,8\nW2,J1,6\nJ1,T1,3\nT1,T2,5\nT2,T3,2\nW2,T4,9", "", 7);
    check("u,v,w\nu,v,3\nv,w,4", "w: u-v 3, v-w 4");
    let spaced = "Leon Toro 31\nSan Roque Toro 12\nZamora San Roque 27\nToro Zamora 19";
    check_around("Leon Toro Zamora San Roque", spaced, "Leon\nAll distances are in km", 4);
}

#[test]
fn a_title_may_be_as_wide_as_the_header() {
    for title in ["Table 3,Roads,2024", "Table three,Road distances,draft", "Roads\nRevised,May,2024"] {
        for header in ["Place 1,Place 2,km", "Ort,Nachbar,km"] {
            check_around(title, &format!("{header}\n{NAMED}"), "", 4);
        }
    }
}

#[test]
fn notes_below_the_edges_are_not_edges() {
    for below in ["\nChecked by,Ann", "Note,approximate", "Source:,survey,2024", "All distances are by road,rounded"] {
        for block in [NAMED, &format!("from,to,km\n{NAMED}")] {
            assert!(check_around("", block, below, 4).contains("skipped, as it follows the last edge"), "{below}");
        }
    }
    check_around("", "from,to\nA,B\nB,C", "Note,unweighted", 3);
}

#[test]
fn a_row_that_could_be_an_edge_stays_one_and_is_named() {
    let first = check("a,b\nb,c,6\nc,d,7", "weight: a-b _, b-c 6, c-d 7");
    assert_eq!(warnings(&first), "f, line 1: “a b” has no weight, and is read as an edge\n");
    assert_eq!(first.warnings[0].choices[0].flag, "--first-row 2");
    let last = check("from,to,km\na,b,6\nb,c,7\nx,y", "km: a-b 6, b-c 7, x-y _");
    assert_eq!(warnings(&last), "f, line 4: “x y” has no weight, and is read as an edge\n");
    for text in ["a,b,\nb,c,6\nc,d,7\nx,y,", "a,b,NA\nb,c,6\nc,d,7\nx,y,NA"] {
        assert_eq!(warnings(&check(text, "weight: a-b _, b-c 6, c-d 7, x-y _")), "");
    }
    check("source,A\nsource,B\nA,B\nB,sink", ": source-A, source-B, A-B, B-sink");
    check("1,2,5\n2,A,3\nA,B,4\nB,C,1", "weight: 1-2 5, 2-A 3, A-B 4, B-C 1");
    check("s 1 5\n1 2 4\n2 3 6\n1 3 9", "weight: s-1 5, 1-2 4, 2-3 6, 1-3 9");
}

#[test]
fn the_first_row_can_be_chosen() {
    let files = [file("f", "x,y,1\n\na,b,2\nb,c,3"), file("v", "id,demand\na,5")];
    let from = |line| read(&files, &options(|options| options.first_row = Some(line)));
    let graph = from(2).unwrap().graph;
    assert_eq!((edges(&graph), vertices(&graph, "demand")), ("weight: a-b 2, b-c 3".into(), "5||".into()));
    assert_eq!(from(5).unwrap_err().to_string(), "f: the table cannot start on line 5, because it ends before that");
}

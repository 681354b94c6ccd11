//! Graphs as people type them, or copy them from programs.
#![cfg(feature = "files")]

mod reading;

use reading::*;

#[test]
fn typed_edges() {
    for text in ["A-B 7\nB-C 8", "A - B (7)\nB - C (8)", "A-B: 7\nB-C: 8", "A B: 7\nB C: 8", "(A,B,7), (B,C,8)"] {
        check(text, "weight: A-B 7, B-C 8");
    }
    check("New York -> Rome 2\nRome->San Jose: 3", "weight: New York>Rome 2, Rome>San Jose 3");
}

#[test]
fn lists_of_neighbours() {
    for text in [
        "A: B(4), C(9)\nB: C(2)\nC:",
        "A: (B, 4) (C, 9)\nB: (C, 2)",
        "Roads\nA -> B 4, C 9\nB -> C 2",
        "g = {'A': [('B', 4), ('C', 9)], 'B': [(2, 'C')], 'C': []}",
        "const g = {\n  A: { B: 4, C: 9 }, // from A\n  B: { C: 2 },\n};",
        r#"{"A": [{"to": "B", "weight": 4}, {"to": "C", "weight": 9}], "B": [{"to": "C", "weight": 2}]}"#,
    ] {
        check(text, "weight: A>B 4, A>C 9, B>C 2");
    }
    check("[[(1, 4), (2, 9)], [(2, 2)], []]", "weight: 0>1 4, 0>2 9, 1>2 2");
    for text in ["A: B C\nB: A\nC: A", "{'A': {'B', 'C'}, 'B': {'A'}, 'C': {'A'},}  # sets", "A B C\nB A\nC A"] {
        check(text, ": A-B, A-C");
    }
    check("A: B 4\nB: A 5", "weight: A>B 4, B>A 5");
    check_refused("A: B(4)\nB: A(4)\nwhat is this", "line 3: expected a vertex and its neighbours");
}

#[test]
fn edges_in_programs() {
    for text in [
        "('A', 'B', 4)\n('B', 'C', 2)",
        "w = {('A', 'B'): 4, ('B', 'C'): 2}",
        "import networkx as nx\nG = nx.Graph()\nG.add_edge('A', 'B', weight=4)\nG.add_edge('B', 'C', weight=2)",
        "G.add_weighted_edges_from([('A', 'B', 4), ('B', 'C', np.int64(2))])",
        "nodes = ['A', 'B', 'C']\nedges = [('A', 'B', {'weight': 4}), ('B', 'C', {'weight': 2})]",
        "{\"u\":\"A\",\"v\":\"B\",\"weight\":4}\n{\"u\":\"B\",\"v\":\"C\",\"weight\":2}",
        r#"{"data": {"legs": [{"src_city": "A", "dst_city": "B", "weight": 4}, {"src_city": "B", "dst_city": "C", "weight": 2}]}}"#,
    ] {
        check(text, "weight: A-B 4, B-C 2");
    }
    assert_eq!(vertices(&check(r#"{"nodes": {"a": {"size": 1}}}"#, ": ").graph, "size"), "1");
    check_refused(r#"{"name": "x", "version": "1"}"#, "neither a list of edges nor");
}

#[test]
fn mermaid() {
    let text = "flowchart TD\n%% note\nA[Start] -- 4 --> B((\"Bee\")) & C{x};B ---|2| C\nsubgraph s\nC <--> D-1\nend\n\
                D-1 -. 3 .-> A ~~~ B\nclassDef k fill:#f9f;";
    let import = check(text, "weight: A>B 4, A>C 4, B-C 2, C-D-1 _, D-1>A 3");
    assert_eq!(vertices(&import.graph, "label"), "Start|Bee|x|");
    check_refused("graph LR\nA --> B\nB C", "line 3: expected a link");
}

//! Graphs as people type them, or copy them from programs.

use super::support::*;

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
    check("A: B(4), C(9)", "weight: A>B 4, A>C 9");
    check("A: B, C, D, E\nB: F", ": A>B, A>C, A>D, A>E, B>F");
    check_refused("A: B(4)\nB: A(4)\nwhat is this", "line 3: expected a vertex and its neighbours");
}

#[test]
fn a_networkx_adjacency_list_may_have_a_hub() {
    for (prefix, size, hub) in [("", 6, 0), ("", 300, 0), ("v", 300, 0), ("", 1500, 0), ("v", 300, 250), ("", 300, 299)]
    {
        // networkx lists an edge at the end that comes first.
        let row = |vertex: usize| {
            let later =
                (vertex + 1..size).filter(|&other| vertex == hub || other == hub || (hub > 0 && other == vertex + 1));
            [vertex].into_iter().chain(later).map(|vertex| format!("{prefix}{vertex}")).collect::<Vec<_>>().join(" ")
        };
        let rows: Vec<_> = (0..size).map(row).collect();
        let edges = rows.iter().map(|row| row.matches(' ').count()).sum();
        let graph = open(format!("# GMT\n# \n{}", rows.join("\n"))).graph;
        assert_eq!((graph.vertex_count(), graph.edges().len()), (size, edges), "{prefix} {size} {hub}");
    }
}

#[test]
fn a_vertex_record_may_hold_its_neighbours() {
    for text in [
        "{'A': {'xy': (0, 5), 'links': [('B', 4)]}, 'B': {'xy': (2, 1), 'links': []}}",
        r#"{"A": {"x": 0, "y": 5, "neighbors": {"B": 4}}, "B": {"x": 2, "y": 1, "neighbors": {}}}"#,
        r#"[{"id": "A", "pos": [0, 5], "edges": [{"to": "B", "weight": 4}]}, {"id": "B", "pos": [2, 1], "edges": []}]"#,
        r#"{"nodes": [{"name": "A", "pos": [0, 5], "adj": [["B", 4]]}, {"name": "B", "pos": [2, 1], "adj": []}]}"#,
    ] {
        assert_eq!(vertices(&check(text, "weight: A>B 4").graph, "y"), "5|1", "{text}");
    }
}

#[test]
fn a_newick_tree_is_refused_and_a_tuple_of_edges_is_not() {
    for text in ["(a:1,b:2,(c:3,d:4):5);", "((a,b),(c,d));\n", "[&R] (\n (a:0.1, b:0.2)90:0.3,\n c:1\n)root;"] {
        check_refused(text, "Newick");
    }
    check("((0, 1, 4), (1, 2, 6));", "weight: 0-1 4, 1-2 6");
}

#[test]
fn edges_in_programs() {
    for text in [
        "Graph g = new Graph(3);\ng.addEdge(new Edge(\"A\", \"B\", 4));\ng.addEdge(new Edge(\"B\", \"C\", 2));",
        "g.addEdge(new Node(\"A\"), new Node(\"B\"), 4);\ng.addEdge(new Node(\"B\"), new Node(\"C\"), 2);",
        "edges = [Edge('A', 'B', 4), Edge('B', 'C', 2)]",
        "edges = []\nedges.append(('A', 'B', 4))\nedges.append(('B', 'C', 2))",
        "edges.push_back({\"A\", \"B\", 4});\nedges.push_back(Edge{\"B\", \"C\", 2});",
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

#[test]
fn a_number_of_test_cases_may_stand_above_the_counts() {
    let one = check("1\n3 2\n1 2 24\n2 3 20\n1", "weight: 1-2 24, 2-3 20");
    assert!(warnings(&one).starts_with("f, line 1: “1” is not like the edges below it, so it is skipped"));
    assert!(warnings(&one).contains("follows the last edge: “1”"));
    let two = check("2\n3 2\n1 2 24\n2 3 20\n2 1\n1 2 5", "weight: 1-2 24, 2-3 20");
    assert!(warnings(&two).contains("line 6: skipped, as it follows the last edge: “1 2 5”"));
}

#[test]
fn edges_may_be_written_in_words_in_pairs_of_letters_or_on_one_line() {
    let texts = [
        "A to B: 7\nA to C: 9\nB to C: 10",
        "A-B 7, A-C 9, B-C 10",
        "A B 7; A C 9; B C 10;",
        "AB 7\nAC = 9\nBC: 10",
        "A-B = 7\nA-C: 9\nB-C=10",
    ];
    for text in texts {
        check(text, "weight: A-B 7, A-C 9, B-C 10");
    }
    for text in ["1-2 7, 2-3 3", "1-2: 7; 2-3: 3.", "1 - 2 (7), 2 - 3 (3)"] {
        check(text, "weight: 1-2 7, 2-3 3");
    }
    check("from to weight\nA B 7", "weight: A-B 7");
    check("New York to Boston: 215\nBoston to Salem: 25", "weight: New York-Boston 215, Boston-Salem 25");
}

#[test]
fn a_spaced_row_of_another_length_names_its_likely_cause() {
    for text in ["York Leeds 5\nLeeds Hull toll 7\nHull York 2\nYork Ely 9", "A B 1\nB C 2\nSalt Lake Reno 3\nC A 4"] {
        let unsure = warnings(&open(text));
        assert!(unsure.contains("if a name has spaces"), "{unsure}");
    }
    assert!(warnings(&open("a b 1\nb c 2\nc d\nd a 4")).contains("line 3: this row has 2 cells where most have 3"));
}

#[test]
fn literals_may_put_the_weight_first_or_use_braces() {
    check("graph = {0: [(4, 1), (8, 2)], 1: [(11, 2)], 2: []}", "weight: 0>1 4, 0>2 8, 1>2 11");
    check("flights = [[0,1,100],[1,2,100],[0,2,500]]", "weight: 0-1 100, 1-2 100, 0-2 500");
    check("int g[3][3] = {{0,4,8},\n{4,0,11},\n{8,11,0}};", "weight: 1-2 4, 1-3 8, 2-3 11");
}

#[test]
fn names_with_spaces_are_told_apart_by_the_other_rows() {
    let joined = check(
        "New York Boston 215\nBoston Portland 107\nRio de Janeiro New York 4800",
        "weight: New York-Boston 215, Boston-Portland 107, Rio de Janeiro-New York 4800",
    );
    assert!(warnings(&joined).starts_with("f, line 1: the ends are taken to be “New York” and “Boston”"));
    check(
        "from to km\nNew York Los Angeles 5\nLos Angeles San Diego 2",
        "km: New York-Los Angeles 5, Los Angeles-San Diego 2",
    );
    check(
        "New York Boston 1\nBoston New York 2\nReno New York 3",
        "weight: New York-Boston 1, Boston-New York 2, Reno-New York 3",
    );
    let with_lines = check("York Leeds Red 5\nLeeds Hull Red 3", "weight: York-Leeds 5, Leeds-Hull 3");
    assert!(warnings(&with_lines).contains("each word is read as a cell; if a name has spaces"));
    check("A\u{A0}B\u{A0}7\nB New\u{A0}York 2", "weight: A-B 7, B-New\u{A0}York 2");
    check("New York   Los Angeles  5\nSan Diego  Reno         2", "weight: New York-Los Angeles 5, San Diego-Reno 2");
}

#[test]
fn spaces_do_not_part_a_number_from_its_unit() {
    check("A B 23 kg 5\nB C 20 kg 7", "weight column 4: A-B 23 5, B-C 20 7");
    check("A B 2h 50m 30\nB C 1 h 5 min 45\nC D 3h 20", "weight column 4: A-B 170 30, B-C 65 45, C-D 180 20");
}

#[test]
fn a_matrix_is_read_as_r_prints_it() {
    check(sample("r_print.txt"), "weight: 1-2 4, 1-3 7, 2-3 2");
    check("     from to km\n[1,]    1  2  4\n[2,]    2  3  7", "km: 1-2 4, 2-3 7");
    check("     a b c\n[1,] 0 4 0\n[2,] 4 0 2\n[3,] 0 2 0", "weight: a-b 4, b-c 2");
}

#[test]
fn pairs_of_letters_may_touch_their_weights() {
    for text in ["AB5, BC4, CD8", "Graph: AB5, BC4, CD8.", "AB5 BC4 CD8", "AB5\nBC4\nCD8", "AB 5; BC 4; CD 8"] {
        assert_eq!(warnings(&check(text, "weight: A-B 5, B-C 4, C-D 8")), "", "{text}");
    }
    let both_ways = check("AB5, BC4, CD8, DC8", "weight: A-B 5, B-C 4, C-D 8, D-C 8");
    assert!(warnings(&both_ways).contains("looks one-way: it lists both CD and DC"));
    check("SW1,NW3\nNW3,EC2", ": SW1-NW3, NW3-EC2");
    assert!(warnings(&open("ab5, bc4, cd8, de6")).contains("one edge with many columns of text"));
}

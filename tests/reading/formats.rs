//! Matrices and the graph formats, with the forms of each that are easy to misread.

use pathlens::formats::Options;

use super::support::*;

#[test]
fn matrices() {
    check(sample("matrix.csv"), "weight: A>B 1.5, B>A 2, C>B 0.25");
    for text in [
        "A B C\nA 0 1 0\nB 1 0 2\nC 0 2 0",
        "A,B,C\n0,1,0\n1,0,2\n0,2,0",
        "A 0 1 -\nB 1 0 2\nC - 2 0",
        "Km\nid,A,B,C\nC,,2,\nA,,1,\nB,1,,2\nIllustrative",
    ] {
        check(text, "weight: A-B 1, B-C 2");
    }
    for text in [
        "inf 1 0\n1 inf 2\n0 2 inf",
        ",1,\n1,,2\n,2,",
        "[0 1 0; 1 0 2; 0 2 0]",
        "[[0, 1, 0],\n [1, 0, 2],\n [0, 2, 0]]",
    ] {
        check(text, "weight: 1-2 1, 2-3 2");
    }
    check(",A,B\na,0,5\nb,0,0", "weight: A>B 5");
    assert!(
        warnings(&check("km,A,B\nA,0,1\nB,1,0\nTotal,1,1", "weight: A-B 1")).contains("“Total” is taken as totals")
    );
    assert_eq!(refusal(",X,Y\nA,1,2\nB,3,4\nC,5,6").choices()[1].flag, "--shape matrix");
    check(",0,1\n0,0,5\n1,0,0", "weight: 0>1 5");
    let both_ways = open_all(&[file("f", "[0 4; 4 0]")], &options(|options| options.directed = Some(true)));
    assert_eq!(edges(&both_ways.graph), "weight: 1>2 4, 2>1 4");
    check_refused(",A,B,C\nA,0,1,0\nB,1,0,two\nC,0,2,0", "line 3: “two” in the matrix is not a number");
    check_refused("0 1 0 0\n1 0 2\n0 2 0 1\n0 0 1 0", "line 2: this row of the matrix has 3 numbers, not 4");
    check_refused("0 1 0 0 0 0 1\n".repeat(6), "6 rows and 7 columns");
}

#[test]
fn a_small_square_may_be_a_list() {
    let list = ("--shape edges", "weight: 1-2 0, 2-0 0, 0-0 5");
    check_asks("1 2 0\n2 0 0\n0 0 5", &[list, ("--shape matrix", "weight: 1-1 1, 1-2 2, 3-3 5")]);
    check("from,to,w\n1,2,5\n2,3,6\n3,1,7", "w: 1-2 5, 2-3 6, 3-1 7");
}

#[test]
fn several_matrices_give_several_columns() {
    check(sample("matrices.m"), "fare bag: 1>2 5 20, 2>3 7 23, 3>1 1 _");
    check("0 5\n6 0\n\nBags\n0 2\n0 0", "weight weight 2: 1>2 5 2, 2>1 6 _");
    let files = [file("in/fare.txt", "0 5\n6 0"), file("bag.csv", "0,20\n20,0")];
    assert_eq!(edges(&open_all(&files, &Options::default()).graph), "fare bag: 1>2 5 20, 2>1 6 20");
    check_refused("a = [0 1; 1 0]\nb = [0 1 1; 1 0 1; 1 1 0]", "line 2: this matrix does not have the same 2 vertices");
}

#[test]
fn graphml() {
    let import = check(sample("keys.graphml"), "weight: a>b 7, b-a 1.5, a>a 3");
    assert_eq!(["label", "x", "y"].map(|name| vertices(&import.graph, name)), ["R&D <1>|Bee", "|12", "|-23"]);
    assert_eq!(warnings(&import), "");
    let online = r#"<graphml><graph><node id="1" positionX="3" positionY="4" mainText="A"/>
        <edge vertex1="1" vertex2="2" isDirect="true" weight="6" useWeight="true" model_width="4"/></graph></graphml>"#;
    assert!(warnings(&check(online, "weight: 1>2 6")).contains("line 2: vertex “2” is not among those listed"));
    let streets = r#"<graphml><graph><data key="crs">epsg:4326</data>
        <node id="1"><data key="x">15.6</data><data key="y">48.4</data></node></graph></graphml>"#;
    assert_eq!(vertices(&open(streets).graph, "lat"), "48.4");
    check_refused("<graphml>\n<graph><node id='a'/>", "line 2: this element is never closed");
    check_refused("<graphml><graph>\n<edge source='a'/></graph></graphml>", "line 2: this <edge> has no “target”");
    check_refused("<!DOCTYPE html><html></html>", "web page");
}

#[test]
fn gexf() {
    let graph = check(sample("ones.gexf"), "weight toll: a>b 2.5 4, b-a 1 9").graph;
    assert_eq!(["label", "y"].map(|name| vertices(&graph, name)), ["Ay|", "2|"]);
    check("<gexf><graph><edges><edge source='a' target='b'/></edges></graph></gexf>", "weight: a-b 1");
}

#[test]
fn gml() {
    let graph = check(sample("repeats.gml"), "value: 1>2 1.5, 1-2 2").graph;
    assert_eq!(["label", "y"].map(|name| vertices(&graph, name)), ["Zürich & more|", "-4|"]);
    check_refused("graph [\nnode [ id 1 ", "line 2: this bracket is never closed");
}

#[test]
fn dot() {
    let graph = check(sample("chains.dot"), "weight: a>b 2.5, b>cd 2.5, a>b 7, a>e 7, e-b _").graph;
    assert_eq!(["label", "y"].map(|name| vertices(&graph, name)), ["Ay|||", "2|||"]);
    check("graph{a--b[label=\" 4\"];b--c[label=-.5]}", "label: a-b 4, b-c -0.5");
    check("graph{a--b[label=4 km=9]}", "km label: a-b 9 4");
    check("strict graph { a -- b [w=1]; b -- a [w=2]; {a b} -- c }", "w: a-b 2, a-c _, b-c _");
    check_refused("graph {\n a -> b }", "line 2: a graph joins vertices with “--”");
    check_refused("digraph { a -> b", "expected “}”, found the end of the file");
}

#[test]
fn pajek() {
    let graph = check(sample("net.net"), "weight: 1-2 2.5, 2-3 1, 3>1 1, 3>2 1, 1>3 4").graph;
    assert_eq!(["label", "y"].map(|name| vertices(&graph, name)), ["New Town|Oldham|", "-0.2|-0.4|"]);
    check("*vertices 2\n*arcs\n1 2\n*edges\n", ": 1>2");
    check_refused("*Vertices 2\n*Edges\n1 3", "line 3: expected a vertex number from 1 to 2, found “3”");
}

#[test]
fn dimacs() {
    assert_eq!(check(sample("arcs.gr"), "weight: 1>2 7, 2>3 0, 1>2 9").graph.vertex_count(), 4);
    assert!(warnings(&check("p edge 2 5\ne 1 2", ": 1-2")).contains("promises 5 edges and 1 follow"));
    check_refused("p sp 2 1\na 1 2", "line 2: expected a weight");
}

#[test]
fn matrix_market() {
    check(sample("sparse.mtx"), "weight: 2-1 0.5, 3-3 -10");
    check("%%MatrixMarket matrix coordinate pattern general\n2 2 1\n1 2", ": 1>2");
    check("%%MatrixMarket matrix array real general\n2 2\n0\n3\n4\n0", "weight: 2>1 3, 1>2 4");
    check("%%MatrixMarket matrix array integer skew-symmetric\n2 2\n3", "weight: 2>1 3, 1>2 -3");
    check_refused("%%MatrixMarket matrix coordinate real general\n2 3 0", "must be square");
}

#[test]
fn json() {
    let graph = check(sample("links.json"), "value: Ay-Bee 0.10000000000000001, Bee-Bee _").graph;
    assert_eq!(vertices(&graph, "y"), "-2|");
    assert_eq!(vertices(&check(sample("elements.json"), "weight: a-b 3").graph, "y"), "-2|");
    check(r#"{"directed":true,"nodes":[{"id":1},{"id":0}],"edges":[{"source":0,"target":1,"key":0}]}"#, ": 0>1");
    check(r#"{"nodes":[{"id":"a"},{"id":"b"}],"links":[{"source":1,"target":0}]}"#, ": b-a");
    check(r#"{"nodes":[{"id":"a"},{"id":"b"}],"links":[{"source":{"id":"a"},"target":"b","w":"2"}]}"#, "w: a-b 2");
    let mixed = r#"{"options":{"type":"mixed"},"nodes":[{"key":"a"}],"edges":[
        {"source":"a","target":"a","attributes":{"weight":2}},{"source":"a","target":"a","undirected":true}]}"#;
    check(mixed, "weight: a>a 2, a-a _");
    check(r#"[{"from":"a","to":"b","km":2}]"#, "km: a-b 2");
    check("```json\n// a note\n{\"nodes\":[\"a\",\"b\"],\"links\":[[\"1\",\"0\"]]}\n```", ": b-a");
    check(r#"[["a","b",2]]"#, "weight: a-b 2");
    check_refused("{\"links\": [\n{\"source\": 1}]}", "line 2: this edge lacks");
    check_refused("{\"links\": [\n{\"source\" 1}]}", "line 2: the JSON is broken");
    check_refused(r#"{"type": "FeatureCollection"}"#, "GeoJSON has no lines");
}

#[test]
fn dot_subgraphs_keys_and_backslashes() {
    let reopened = "digraph { subgraph s { edge [w=7]; b } subgraph s { c -> d } a -> subgraph s {} }";
    check(reopened, "w: c>d 7, a>b _, a>c _, a>d _");
    check("digraph { subgraph p { subgraph s { b } } a -> subgraph s { c } }", ": a>c");
    check("graph { a -- b [key=k w=2]; b -- a [key=k w=5]; a -- b [key=j] }", "w: a-b 5, a-b _");
    let graph = check(r#"graph { "C:\new" -- "x\ly"; "x\ly" -- "x y" }"#, r": C:\new-x\ly, x\ly-x y").graph;
    assert_eq!(graph.name(1), "x y");
    assert_eq!(open(r#"graph { "a\\b" -- "a\b"; "R&amp;D" -- "R&D" }"#).graph.vertex_count(), 4);
}

#[test]
fn what_a_format_hides_is_announced() {
    let import = check("*Vertices 2\n*Edges\n1 2 NaN\n1 2 -inf\n1 2", "weight: 1-2 _, 1-2 _, 1-2 1");
    assert!(warnings(&import).contains("line 3: the weight “NaN” is not a number"));
    let graphml = |edges: String| format!("<graphml><graph edgedefault='directed'>{edges}</graph></graphml>");
    let edge = |data: &str| format!("<edge source='a' target='b'>{data}</edge>");
    let arrows = [["none", "standard"], ["standard", "none"], ["none", "none"], ["delta", "delta"]]
        .map(|[source, target]| edge(&format!("<data key='d'><y:Arrows source='{source}' target='{target}'/></data>")));
    check(graphml(arrows.concat()), ": a>b, b>a, a-b, a-b");
    let rgb = |red| graphml(edge(&format!("<data key='r'>{red}</data><data key='g'>2</data><data key='b'>3</data>")));
    assert!(warnings(&check(rgb("255"), ": a>b")).contains("taken as a colour"));
    check(rgb("0.01"), "r g b: a>b 0.01 2 3");
}

#[test]
fn tsplib() {
    let explicit = |format, numbers| {
        format!(
            "DIMENSION: 3\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: {format}\nEDGE_WEIGHT_SECTION\n{numbers}"
        )
    };
    check(explicit("UPPER_ROW", "5 0 3"), "weight: 1-2 5, 1-3 0, 2-3 3");
    check(explicit("UPPER_COL", "5 0 3"), "weight: 2-1 5, 3-1 0, 3-2 3");
    check(explicit("FULL_MATRIX", "9 1 2 3 9 4 5 6 9"), "weight: 1>2 1, 1>3 2, 2>1 3, 2>3 4, 3>1 5, 3>2 6");
    check_refused(explicit("UPPER_ROW", "5 0"), "fewer than the 3 numbers");
    // A degree of the equator is 111.3 km, and 0.30 is half of one.
    for (kind, point, distance) in
        [("GEO", "0 0.30", 56), ("ATT", "30 40", 16), ("CEIL_2D", "1 1", 2), ("MAN_2D", "3 4", 7)]
    {
        let text = format!("DIMENSION : 2\nEDGE_WEIGHT_TYPE : {kind}\nNODE_COORD_SECTION\n1 0 0\n2 {point}");
        check(text, &format!("weight: 1-2 {distance}"));
    }
}

#[test]
fn geojson() {
    let line =
        |points: &str| format!(r#"{{"type":"Feature","geometry":{{"type":"LineString","coordinates":{points}}}}}"#);
    let lines = [line("[[0,0],[0.001,0],[0.002,0]]"), line("[[0.001,0.0],[0.001,0.001]]")].join(",\n");
    let import = open(format!(r#"{{"type":"FeatureCollection","features":[{lines}]}}"#));
    assert_eq!(edges(&import.graph), "length: 0, 0-0, 0.002 222.4, 0, 0.001-0.001, 0.001 111.2");
    assert_eq!(vertices(&import.graph, "lon"), "0|0.002|0.001|0.001");
    assert!(warnings(&import).contains("line 1: another line meets this one part-way"));
}

#[test]
fn several_dimacs_files() {
    let graph = open_all(&[input("pair-d.gr"), input("roads.co"), input("pair-t.gr")], &Options::default()).graph;
    assert_eq!(edges(&graph), "pair-d pair-t: 1>2 4 9, 2>3 5 9, 1>3 12 6");
    assert_eq!(vertices(&graph, "lat"), "41.085396|41.086098|41.048796");
    let error = pathlens::formats::read(&[input("pair-d.gr"), input("roads.gr")], &Options::default()).unwrap_err();
    assert!(error.to_string().starts_with("roads.gr: DIMACS files are read together only if"));
}

#[test]
fn archives() {
    let edges = input("edges.csv.gz").bytes;
    let nodes = b"id,demand\nA,4".as_slice();
    let import =
        open(zipped([("README", b"Notes".as_slice()), ("__MACOSX/._x", b"\0"), ("n.csv", nodes), ("e.gz", &edges)]));
    assert_eq!((import.graph.edges().len(), vertices(&import.graph, "demand").as_str()), (2, "4||"));
    check(zipped([("book.xlsx", workbook(&[("S", "from,to\na,b")], &[]).as_slice())]), ": a-b");
    check_refused(zipped([("feed/stop_times.txt", nodes)]), "GTFS");
    check_refused(&edges[..20], "damaged or incomplete");
}

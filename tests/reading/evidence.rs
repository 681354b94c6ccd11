//! Tables whose reading has to be weighed: their ends, direction and shape, and what is said about each.

use pathlens::formats::{Import, Part, Shape, read};

use super::support::*;

/// Each flag that the warnings offer, with the counts of its rival.
fn offers(import: &Import) -> Vec<String> {
    let choices = import.warnings.iter().flat_map(|warning| &warning.choices);
    let counts = |choice: &pathlens::formats::Choice| choice.counts.map(|it| format!(" {}/{}", it.vertices, it.edges));
    choices.map(|choice| choice.flag.clone() + &counts(choice).unwrap_or_default()).collect()
}

#[test]
fn ends_are_the_columns_that_share_their_names() {
    for text in [
        "2030-01-05,A,B,5\n2030-01-06,B,C,6\n2030-01-07,A,C,9",
        "e1 A B 5\ne2 B C 6\ne3 A C 9",
        "Line,Station,Next,weight\nRed,A,B,5\nRed,B,C,6\nBlue,A,C,9",
        "Departure,Arrival,Origin,Destination,weight\n8:00,9:00,A,B,5\n9:00,9:30,B,C,6\n7:00,8:00,A,C,9",
        "Flight,Leg,weight\nK1,A - B,5\nK2,B - C,6\nK3,A - C,9",
        ",0,1,2\n0,A,B,5\n1,B,C,6\n2,A,C,9",
    ] {
        check(text, "weight: A-B 5, B-C 6, A-C 9");
    }
    check("K1,A,B,08:25,450\nK2,B,C,13:00,220", "weight: A-B 450, B-C 220");
    check("x1,y1,x2,y2,w\n0,0,1,0,4\n1.0,0,1,1,5", "w: 0, 0-1, 0 4, 1, 0-1, 1 5");
    check("from,to,w\n1,2.0,5\n2,3.0,6", "w: 1-2 5, 2-3 6");
    check("from,to,w\n1,1.1,5\n1.0,1.1,6", "w: 1-1.1 5, 1.0-1.1 6");
}

#[test]
fn the_first_two_columns_stand_unless_something_speaks_against_them() {
    for (text, meaning) in [
        ("1 2 3\n1 3 4\n1 4 2\n1 5 3", "weight: 1-2 3, 1-3 4, 1-4 2, 1-5 3"),
        ("1 0 5\n2 0 3\n3 1 2\n4 1 1", "weight: 1-0 5, 2-0 3, 3-1 2, 4-1 1"),
        ("X-1,X-2,5\nX-2,X-3,6", "weight: X-1-X-2 5, X-2-X-3 6"),
        ("GO:1 GO:2 5\nGO:2 GO:3 6", "weight: GO:1-GO:2 5, GO:2-GO:3 6"),
        ("[A],[B],5\n[B],[C],6", "weight: [A]-[B] 5, [B]-[C] 6"),
    ] {
        assert_eq!(warnings(&check(text, meaning)), "", "{text}");
    }
}

#[test]
fn a_rival_comes_with_its_counts_and_the_options_that_select_it() {
    let text = "e1 A B 5\ne2 B C 6\ne3 A C 9";
    let import = open(text);
    assert_eq!(offers(&import), ["--from-column 1 --to-column 2 5/3"]);
    let rival = open_all(&[file("f", text)], &import.warnings[0].choices[0].options);
    assert_eq!((edges(&rival.graph).as_str(), warnings(&rival).as_str()), ("weight: e1-A 5, e2-B 6, e3-A 9", ""));
    assert_eq!(postcard::from_bytes(&postcard::to_allocvec(&import).unwrap()), Ok(import));
    let counts: Vec<_> = refusal("1 2 0\n2 0 0\n0 0 5").choices().iter().map(|it| it.counts.unwrap().edges).collect();
    assert_eq!(counts, [3, 3]);
}

#[test]
fn a_route_can_be_chosen() {
    let files = [file("f", "a,b,leg\nx,y,A-B\ny,z,B-C")];
    let by_flags = options(|options| (options.from_column, options.to_column) = (Some("leg".into()), Some("3".into())));
    for options in [by_flags, options(|options| options.parts = vec![(2, Part::Route)])] {
        assert_eq!(edges(&open_all(&files, &options).graph), ": A-B, B-C");
    }
}

#[test]
fn messages_name_no_flags() {
    let error = read(&[file("f", "p,q,r\na,b,c\nd,e,f")], &options(|options| options.header = Some(true))).unwrap_err();
    assert!(error.needs_ends() && error.to_string().contains("From and To") && !error.to_string().contains("--"));
}

#[test]
fn an_implausible_graph_is_never_silent() {
    assert!(warnings(&open("from,to\na,b\nc,d")).contains("no edge touches another"));
    assert!(warnings(&open("from,to\na,a")).contains("only one vertex"));
    assert!(warnings(&open("graph { a; b }")).contains("no edges"));
}

#[test]
fn one_sentence_says_how_the_file_was_read() {
    let summary = open(workbook(&[("Roads", "from,to\na,b")], &[])).preview.summary;
    let expected = "Read as Excel workbook, sheet “Roads”: one edge in each row, from column “from” to column “to”; \
                    two-way, as it states no direction.";
    assert_eq!(summary, expected);
    assert_eq!(open("digraph { a -> b }").preview.summary, "Read as DOT; one-way.");
}

#[test]
fn a_table_that_looks_one_way_says_why_and_stays_two_way() {
    for (text, sign) in [
        ("origin,destination\nA,B", "its ends are called “origin” and “destination”"),
        ("from,to,departs\nA,B,8:05", "it has times of departure or arrival"),
        ("from,to,fare\nA,B,3\nB,A,9", "“A” to “B” has other values than “B” to “A”"),
    ] {
        let import = open(text);
        assert_eq!((import.preview.looks_one_way.as_deref(), import.graph.is_directed()), (Some(sign), false));
        assert_eq!(offers(&import), ["--directed"]);
        let settled = open_all(&[file("f", text)], &import.warnings[0].choices[0].options);
        assert!(settled.graph.is_directed() && settled.warnings.is_empty() && settled.preview.looks_one_way.is_some());
    }
    assert_eq!(open("origin,destination,oneway\nA,B,no").preview.looks_one_way, None);
}

#[test]
fn directions_come_from_words_and_reverse_costs() {
    let words = check("from,to,direction\nA,B,forward\nB,C,both\nC,D,backward\nD,E,up", ": A>B, B-C, D>C, D-E");
    assert!(warnings(&words).contains("line 5: “up” is no known direction"));
    assert!(warnings(&open("from,to,direction\nA,B,N")).contains("“N” in column “direction” is no known direction"));
    assert!(warnings(&open("Source,Target,Type\nA,B,有向")).contains("“有向”"));
    check("from,to,two_way\nA,B,yes\nB,C,no", ": A-B, B>C");
    let costs = "source,target,cost,reverse_cost,cost_s,reverse_cost_s\n1,2,4,-1,40,-1\n2,3,5,6,50,60\n3,4,-1,-1,0,0";
    assert!(warnings(&check(costs, "cost cost_s: 1>2 4 40, 2>3 5 50, 3>2 6 60")).contains("line 4: both costs"));
    check("u,v,oneway\n1,2,False\n2,3,False", ": 1-2, 2-3");
    check("from,to,two_way\nA,B,yes\nB,A,yes\nB,C,no", ": A>B, B>A, B>C");
    check("source,target,type\nA,B,Undirected\nB,A,Undirected", ": A-B, B-A");
}

#[test]
fn distance_charts_of_every_layout() {
    for text in [
        ",A,B,C\nA,,5,7\nB,,,3\nC,,,",
        ",A,B\nB,5\nC,7,3",
        "A\nB 5\nC 7 3",
        "Distances\nA 0\nB 5 0\nC 7 3 0",
        "A,5,7\n,B,3\n,,C",
        "A,-,5,7\nB,5,-,3\nC,7,3,-",
        "1,A,0,5,7\n2,B,5,0,3\n3,C,7,3,0",
        ",,1,2,3\n,,A,B,C\n1,A,0,5,7\n2,B,5,0,3\n3,C,7,3,0",
        ",Ay,Bee,Sea\nA,0,5,7\nB,5,0,3\nC,7,3,0",
        ",Ay,Bee,Sea\n,A,B,C\nA,0,5,7\nB,5,0,3\nC,7,3,0",
        "Town,Code,A,B,C\n,,Ay,Bee,Sea\nA,Ay,0,5,7\nB,Bee,5,0,3\nC,Sea,7,3,0",
        "From/To,A,B,C\nA,X,5,7\nB,5,X,3\nC,7,3,X",
        "Sum of km,Column Labels\nRow Labels,A,B,C,Grand Total\nA,,5,7,12\nB,5,,3,8\nC,7,3,,10\nGrand Total,12,8,10,30",
    ] {
        check(text, "weight: A-B 5, A-C 7, B-C 3");
        let asked = open_all(&[file("f", text)], &options(|options| options.shape = Some(Shape::Matrix)));
        assert_eq!(edges(&asked.graph), "weight: A-B 5, A-C 7, B-C 3", "{text}");
    }
    for text in ["0\n5 0\n7 3 0", "0 5 7\n0 3\n0", "inf 5 7\n5 inf 3\n7 3 inf"] {
        check(text, "weight: 1-2 5, 1-3 7, 2-3 3");
    }
    assert_eq!(vertices(&open("NO,TOWN,A,B\n01,A,,5\n02,B,5,").graph, "NO"), "01|02");
    assert_eq!(offers(&check(",A,B,C\nA,0,5,0\nB,0,0,3\nC,0,0,0", "weight: A>B 5, B>C 3")), ["--undirected"]);
}

#[test]
fn a_matrix_says_what_it_assumes() {
    let crosses = check(",X,Y,Z\nX,x,4,x\nY,4,x,2\nZ,x,2,x", "weight: X-Y 4, Y-Z 2");
    assert_eq!(warnings(&crosses), "f, line 2: each “x” in the matrix is taken as no edge\n");
    check("x 4 x\n4 x 2\nx 2 x", "weight: 1-2 4, 2-3 2");
    check("x 4 7\n4 x 2\n7 2 x", "weight: 1-2 4, 1-3 7, 2-3 2");
    let misspelt = check(",A,Bee,C\nA,0,1,0\nB,2,0,3\nC,0,4,0", "weight: A>B 1, B>A 2, B>C 3, C>B 4");
    assert!(warnings(&misspelt).contains("in the same order: “Bee” is “B”"));
    let flow = check(",A,B,T\nA,,2,3\nB,,,4\nS,5,6,", "weight: A>B 2, A>T 3, B>T 4, S>A 5, S>B 6");
    assert!(warnings(&flow).contains("column “T” and row “S” are taken as two vertices"));
    let typo = open(",A,B,C,D\nA,0,1,2,3\nB,1,0,45,5\nC,2,54,0,6\nD,3,5,6,0");
    assert!(warnings(&typo).starts_with("f, line 3: “B” to “C” is “45” and the way back is “54”"));
    let gap = open(",A,B,C,D\nA,0,1,2,3\nB,1,0,,5\nC,2,4,0,6\nD,3,5,6,0");
    assert!(warnings(&gap).starts_with("f, line 4: “C” to “B” is “4” and there is no way back"));
}

#[test]
fn row_numbers_are_never_the_weight() {
    let import = check("1,Porto,Faro,07:10,08:15\n2,Faro,Porto,09:00,10:05", ": Porto-Faro, Faro-Porto");
    assert!(!warnings(&import).contains("weight"), "{}", warnings(&import));
    check("1,A,B\n2,B,C\n3,A,C", ": A-B, B-C, A-C");
}

#[test]
fn stops_in_order_are_not_edges() {
    for text in [
        "Line,Stop,Minutes\nRed,Quay,0\nRed,Mill,4\nRed,Heath,9\nBlue,Mill,0\nBlue,Lido,5\nBlue,Zoo,7",
        "Station name,Zone,km\nQuay,Inner,0\nMill,Inner,1.5\nHeath,Outer,4",
    ] {
        let error = refusal(text);
        assert!(error.needs_ends() && error.to_string().contains("consecutive rows"), "{error}");
    }
    check(
        "Line,Stop,Then,km\nRed,Quay,Mill,1\nRed,Mill,Heath,2\nRed,Heath,Zoo,3",
        "km: Quay-Mill 1, Mill-Heath 2, Heath-Zoo 3",
    );
}

#[test]
fn the_first_row_of_a_symmetric_matrix_is_not_its_labels() {
    let row = |from: i32| (0..8).map(|to: i32| (from * from - to * to).abs().to_string()).collect::<Vec<_>>().join(" ");
    let graph = open((0..8).map(row).collect::<Vec<_>>().join("\n")).graph;
    assert_eq!((graph.vertex_count(), graph.edges().len()), (8, 28));
}

#[test]
fn a_stand_in_for_no_edge_is_questioned() {
    for (text, offer) in [
        ("from,to,w\nA,B,4\nB,C,99999", "--no-edge 99999 3/1"),
        (",A,B,C\nA,0,4,-1\nB,4,0,3\nC,-1,3,0", "--no-edge -1 3/2"),
    ] {
        assert_eq!(offers(&open(text)), [offer]);
    }
    assert_eq!(warnings(&open("from,to,fare\nA,B,450\nB,C,999")), "");
}

#[test]
fn counts_are_taken_when_they_agree_with_the_rows() {
    for text in ["3 2 1 3\n1 2 5\n2 3 6", "3\n2\n1 2 5\n2 3 6", "3\n1 2 5\n2 3 6", "3 2\n1 2 5\n2 3 6\n2\n1 3\n2 1"] {
        check(text, "weight: 1-2 5, 2-3 6");
    }
    assert_eq!(open("6 2\n0 1 5\n1 2 6").graph.vertex_count(), 6);
    assert_eq!(offers(&open("3 4 1\n1 2 5\n2 3 6\n1 3 9\n1 2 7")), ["--header no 4/5"]);
    let wrong_counts = "4 9\n1 2 3\n2 3 4\n3 4 5";
    assert_eq!(offers(&open(wrong_counts)), ["--header yes 4/3"]);
    let chosen = open_all(&[file("f", wrong_counts)], &options(|options| options.header = Some(true)));
    assert_eq!(edges(&chosen.graph), "weight: 1-2 3, 2-3 4, 3-4 5");
    assert_eq!(check("A\nB\nC\nD\nA B 5\nB C 6", "weight: A-B 5, B-C 6").graph.vertex_count(), 4);
}

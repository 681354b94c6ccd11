//! Edge lists and vertex tables, as people save them.

use pathlens::formats::{Options, Part, read, read_pairs};

use super::support::*;

const CLEAN: &str = "source,target,km\nZürich,Genève,1234.5\nGenève,Besançon,7\n";
const MEANING: &str = "km: Zürich-Genève 1234.5, Genève-Besançon 7";

#[test]
fn encodings_and_line_ends_change_nothing() {
    let utf16 = |text: &str, order: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(order).collect::<Vec<_>>();
    let marked = format!("\u{FEFF}{CLEAN}");
    for order in [u16::to_le_bytes, u16::to_be_bytes] {
        check(utf16(&marked, order), MEANING);
        check(utf16(CLEAN, order), MEANING);
    }
    for text in [CLEAN, &marked, &CLEAN.replace('\n', "\r"), &CLEAN.replace('\n', "\r\n"), CLEAN.trim_end()] {
        assert_eq!(warnings(&check(text, MEANING)), "");
    }
    let western: Vec<u8> = CLEAN.chars().map(|letter| letter as u8).collect();
    assert!(warnings(&check(western, MEANING)).contains("line 2: not UTF-8, so read as windows-1252"));
    let cyrillic = open_all(&[file("f", b"\xC0,\xC1,1")], &options(|options| options.encoding = Some("cp1251".into())));
    assert_eq!(edges(&cyrillic.graph), "weight: А-Б 1");
}

#[test]
fn layouts_change_nothing() {
    for text in [
        "source;target;km\nZürich;Genève;1.234,5\nGenève;Besançon;7\n",
        "sep=|\nsource|target|km\nZürich|Genève|1 234,5\nGenève|Besançon|7\n",
        " SOURCE \t Target\tkm \nZürich\tGenève\t1'234.50\nGenève\tBesançon\t7e0\n",
        "Roads from here to there\n\nfrom  to km\nZürich Genève 1234,5\nGenève   Besançon 7 # short\n",
        "Roads, 2024,,\n,,,\n,From node,To node,km\n,Zürich,Genève,1234.5\n\n# a \"note\n,Genève,Besançon,7,\n",
        "\"source\", \"target\", \"km\"\n\"Zürich\", \"Genève\", \"1,234.5\"\nGenève, Besançon, 7\n",
        "# source,target,km\nZürich,Genève,1234.5\nGenève,Besançon,7\n",
        ",km,target,source\n0,1234.5,Genève,Zürich\n1,7,Besançon,Genève\n",
        "| city1 | city2 | km |\n|---|---|---|\n| Zürich | Genève | 1234.5 |\n| Genève | Besançon | 7 |\n",
        "id,here,there,km\n1,Zürich,Genève,1234.5\n2,Genève,Besançon,7\n",
        "Zürich Genève {'km': 1234.5, 'road': 'A1'}\nGenève Besançon {'km': 7}\n",
        "source,target,km\nZürich,Genève,1234.5\nsource,target,km\nGenève,Besançon,7\n,,1241.5\n",
    ] {
        check(text, MEANING);
    }
}

#[test]
fn lists_need_no_header() {
    check("a b 5\nb c 6", "weight: a-b 5, b-c 6");
    check("1,2,5\n2,3,6\n3,4,7\n007,7,1", "weight: 1-2 5, 2-3 6, 3-4 7, 007-7 1");
    check("a b 1,5\nb c 2,5", "weight: a-b 1.5, b-c 2.5");
    check("a,b\nb,c,6\nc,d,7", "weight: a-b _, b-c 6, c-d 7");
    check("source,target,3\nsource,a,1\na,target,2", "weight: source-target 3, source-a 1, a-target 2");
    check("3 2\n1 2 5\n2 3 6", "weight: 1-2 5, 2-3 6");
    check("a -> b 5\nb -- c 6", "weight: a>b 5, b-c 6");
    check("Ann,Bob\nBob,Cy", ": Ann-Bob, Bob-Cy");
    check("#go,#rust,2\n#rust,#zig,3", "weight: #go-#rust 2, #rust-#zig 3");
    check(sample("list.txt"), "km: 1-2 7.5, 2-3 4, 3-1 2, 3-4 1");
}

#[test]
fn direction_units_and_blanks() {
    let import =
        check(sample("edges.csv"), "fare bag: Oslo>Rome 1234.5 23, Rome-Zürich, HB 80 _, Zürich, HB>Oslo 1000 20");
    assert_eq!(import.graph.weights().map(|(column, _)| column.unit()).collect::<Vec<_>>(), ["$", "kg"]);
    assert!(import.preview.direction_stated && import.warnings.is_empty());
    check("u,v,key,oneway,w\na,b,0,1,\\N\nb,c,0,-1,-\nc,d,1,no,(2)", "w: a>b _, c>b _, c-d -2");
    assert!(!check("from,to,type\na,b,road", ": a-b").preview.direction_stated);
    let forced = open_all(&[file("f", "a,b")], &options(|options| options.directed = Some(true)));
    assert_eq!(edges(&forced.graph), ": a>b");
}

#[test]
fn ids_that_look_alike() {
    check("from,to,w\nZo\u{EB},a,１２．５\nZoe\u{308},b,1", "w: Zoë-a 12.5, Zoë-b 1");
    assert!(warnings(&open("from,to\nOslo,Rome\nRome,OSLO.")).contains("line 3: “Oslo” and “OSLO.” look alike"));
    assert_eq!(refusal("a,b,five\nb,c,6\nc,a,7\nc,d,8").choices()[0].flag, "--header yes");
}

#[test]
fn each_lookalike_is_compared_with_the_first_of_its_kind() {
    let expected = "f, line 3: “Le Puy” and “LePuy” look alike, and are two vertices\n\
                    f, line 3: “Évry” and “ÉVRY.” look alike, and are two vertices\n\
                    f, line 4: “Évry” and “éｖｒｙ” look alike, and are two vertices\n";
    assert_eq!(warnings(&open("from,to\nÉvry,Le Puy\nLePuy,ÉVRY.\néｖｒｙ,Évry")), expected);
}

#[test]
fn a_long_list_keeps_its_ends_across_skipped_rows() {
    let name = |row: usize| if row.is_multiple_of(2) { format!("{}", row % 300) } else { format!("v{}", row % 300) };
    let mut text = "from,to\n".to_owned();
    let mut expected = vec![];
    for row in 0..1000 {
        let from = name(row);
        let to = name(row * 7 + 1);
        text += &format!("{from},{to}\n{}", ["from,to\n", "lone,\n", ""][row % 3]);
        expected.push(format!("{from}-{to}"));
    }
    assert_eq!(check(text, &format!(": {}", expected.join(", "))).graph.vertex_count(), 300);
}

#[test]
fn plain_numbers_are_stored_as_any_others() {
    let longest = "999999999999999999";
    for cells in [["1.50", "", "20.0"], ["100", "0", "0.00"], [longest, "7", ""], [longest, "0.5", "7."]] {
        let [plain, signed] = ["", "+"].map(|sign| {
            let [first, second, third] = cells;
            open(format!("from,to,w\na,b,{sign}{first}\nb,c,{second}\nc,d,{third}"))
        });
        assert_eq!((&plain.graph, warnings(&plain)), (&signed.graph, warnings(&signed)), "{cells:?}");
    }
}

#[test]
fn the_formula_guard_is_undone() {
    check("source,target\n'=a,''+b\n'c,'-", ": =a-'+b, 'c--");
}

#[test]
fn ambiguity_is_asked_about() {
    let marks = [("--decimal-mark point", "w: a-b 1234"), ("--decimal-mark comma", "w: a-b 1.234")];
    check_asks("from,to,w\na,b,\"1,234\"", &marks);
    check_asks("from;to;w\na;b;1.234", &[("--decimal-mark point", marks[1].1), ("--decimal-mark comma", marks[0].1)]);
    check("from;to;w;v\na;b;1,234;2,5", "w v: a-b 1.234 2.5");
    check("from,to,w\na,b,1.234", "w: a-b 1.234");
    let units = [("--mixed-units text", ": a-b, b-c"), ("--mixed-units ignore", "d: a-b 2, b-c 500")];
    check_asks("from,to,d\na,b,2 km\nb,c,500 m", &units);
    check_asks("Boss,Clerk\nAnn,Bob", &[("--header yes", ": Ann-Bob"), ("--header no", ": Boss-Clerk, Ann-Bob")]);
}

#[test]
fn what_is_lost_is_reported_with_its_line() {
    let import = check("from,to,w\na,b,1\n\nb,c,ten\nc,d,3\nd,,4", "w: a-b 1, b-c _, c-d 3");
    let expected = "f, line 6: skipped, as it lacks an end: “d, , 4”\n\
                    f, line 4: “ten” in column “w” is not a number, so it is left blank\n";
    assert_eq!(warnings(&import), expected);
    assert!(warnings(&open("a,b,1e17\nb,c,0.25")).contains("line 2: column “weight” needs more than 18 digits"));
    assert!(
        warnings(&open("id,from,to,w\n1,1,2,5\n2,2,3,7\nTotal,3,5,12")).contains("line 4: “Total” looks like a row of")
    );
    assert!(warnings(&open("A 5\nB 6")).contains("from column 1 to column 2"));
    assert!(warnings(&open("from,to,time\na,b,soon")).contains("line 2: “soon” is not a number"));
    let many = open(format!("from,to\n{}{}", "a,b\n".repeat(20), "a,\n".repeat(9)));
    assert_eq!((many.warnings.len(), many.warnings[4].more), (5, 4));
}

#[test]
fn bad_tables_are_refused_with_their_line() {
    check_refused("from,to,w\na,b,1\nb,c,1,234", "f, line 3: this row has 4 cells and the header 3");
    check_refused("from,to\na,b\n\"b,c\nc,d", "line 3: a quotation mark");
    check_refused("from to w\nNew York Boston 5\nSan Diego Boston 6", "line 2: this row has 4 cells");
    check_refused("from,to\n", "a header and no edges");
    check_refused(" \n", "empty");
    check_refused("id,lat,lon\na,1,2\nb,3,4", "table of vertices");
    check_refused(b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "neither text nor");
}

#[test]
fn a_note_in_a_column_with_no_heading_is_skipped() {
    let rows = "a,b,1,\nb,c,2,closed in winter";
    let saved_as_csv = format!("from,to,km,\n{rows}").into_bytes();
    for content in [workbook(&[("Roads", &format!("from,to,km\n{rows}"))], &[]), saved_as_csv] {
        let expected = "f, line 3: “closed in winter” is in a column with no heading, so it is skipped\n";
        assert_eq!(warnings(&check(content, "km: a-b 1, b-c 2")), expected);
    }
    check_refused("from,to,km,\na,b,1,234,", "line 2: this row has 4 cells and the header 3");
}

#[test]
fn parts_can_be_chosen() {
    let files = [file("f", "p,q,r,n\na,b,c,1\nd,e,f,2")];
    assert_eq!(read(&files, &Options::default()).unwrap_err().preview().unwrap().rows[1], ["d", "e", "f", "2"]);
    let named = options(|options| (options.from_column, options.to_column) = (Some("R".into()), Some("1".into())));
    assert_eq!(edges(&open_all(&files, &named).graph), "n: c-a 1, f-d 2");
    let parts = vec![(0, Part::Skip), (1, Part::To), (2, Part::From), (3, Part::Text)];
    let import = open_all(&files, &options(|options| options.parts = parts.clone()));
    assert_eq!(edges(&import.graph), ": c-b, f-e");
    assert!(import.preview.columns.iter().map(|column| column.1).eq(parts.iter().map(|part| part.1)));
    assert_eq!(postcard::from_bytes(&postcard::to_allocvec(&import).unwrap()), Ok(import));
}

#[test]
fn a_vertex_table_joins_any_graph_in_any_order() {
    let table = file("v", "Name,ID,Latitude,lng\nTwo,2,48.5,15\nOne,1,47,16\nNine,9,0,0");
    for graph in ["from,to\n1,2\n2,3", "1 2\n2 3\n3 1", "graph { 1 -- 2 -- 3 }", "0 1 0\n1 0 1\n0 1 0"] {
        let [first, second] = [[file("e", graph), table.clone()], [table.clone(), file("e", graph)]]
            .map(|files| open_all(&files, &Options::default()));
        assert_eq!(first.graph, second.graph);
        let cells = ["label", "lat", "lon"].map(|column| vertices(&first.graph, column));
        assert_eq!(cells, ["One|Two||Nine", "47|48.5||0", "16|15||0"]);
        assert!(warnings(&first).contains("v, line 4: vertex “9” is on no edge\nv: vertex “3” is not in this table"));
    }
    let refused =
        |table| read(&[file("e", "from,to\na,b"), file("v", table)], &Options::default()).unwrap_err().to_string();
    assert_eq!(refused("id,d\na,1\na,2"), "v, line 3: vertex “a” is also on line 2, with other values");
    assert!(refused("id,d\nx,1").contains("fits no vertex"));
    assert!(refused("from,to\nb,c").contains("one graph at a time"));
}

#[test]
fn a_vertex_table_is_joined_by_its_key_and_not_by_its_row_numbers() {
    let labels = "Harbour|Market|Castle|Airfield|Zoo";
    for name in ["stops_from_pandas.csv", "stops_name_first.csv", "stops_with_row_numbers.csv"] {
        let import = open_all(&[input("links.csv"), input(name)], &Options::default());
        assert_eq!(vertices(&import.graph, "label"), labels, "{name}");
        assert_eq!(warnings(&import).contains("holds vertex ids too"), name == "stops_with_row_numbers.csv");
    }
    for table in [
        "No,Name,zone_id\n1,A,2\n2,B,2\n3,C,1",
        "Name,Floors,Station\nA,3,1\nB,1,2\nC,2,3",
        "#,Name,Stop\n1,C,3\n2,A,1\n3,B,2",
    ] {
        let import = open_all(&[file("e", "from,to\n1,2\n2,3"), file("v", table)], &Options::default());
        assert_eq!(vertices(&import.graph, "label"), "A|B|C", "{table}");
    }
}

#[test]
fn a_sheet_of_vertices_is_found_by_its_content() {
    let import = open(input("edges_and_vertices_sheets.xlsx").bytes);
    assert_eq!(vertices(&import.graph, "Residents"), "6|11|5|12|3");
    let roads = ("Roads", "from,to,km,owner\na,b,1,X\nb,c,2,Y");
    let owners = ("Owners", "owner,staff\nX,5\nY,6");
    let towns = ("Towns", "Area,Town,Homes\n2.5,c,30\n1.5,a,10\n4,b,20");
    let import = open(workbook(&[towns, owners, roads], &[]));
    assert_eq!(vertices(&import.graph, "Homes"), "10|20|30");
    assert_eq!(warnings(&import), "f: sheet “Towns” is read as a table of the vertices\n");
    assert!(open(workbook(&[roads, owners], &[])).graph.vertex_columns().is_empty());
}

#[test]
fn pieces_of_baggage_are_added_up() {
    let import = check(
        "from,to,bags\na,b,2x23kg\nb,c,1 PC × 20 kg\nc,d,15 kg x 3\nd,e,7 kg",
        "bags: a-b 46, b-c 20, c-d 45, d-e 7",
    );
    assert!(warnings(&import).contains("“2x23kg” is read as 46 kg"));
}

#[test]
fn routes_get_distances_from_airports() {
    let airports = "1,\"A\",\"Ay\",\"X\",\"AAA\",\"XAAA\",0,0,5,0,\"U\",\\N\n2,\"B\",\"Bee\",\"X\",\"BBB\",\"XBBB\",0,90,5,0,\"U\",\\N";
    let import = open_all(&[file("a", airports), file("r", sample("routes.dat"))], &Options::default());
    assert_eq!(edges(&import.graph), "distance stops: AAA>BBB 10007.6 0, BBB>ZZZ _ 0");
    assert_eq!(vertices(&import.graph, "lon"), "0|90|");
    assert!(warnings(&import).starts_with("r, line 2: airport “ZZZ” is not in the airport table"));
}

#[test]
fn workbooks() {
    let sheets =
        [("Read me", "Notes"), ("Nodes", "id,demand\na,4"), ("Roads", "Title\nfrom,to,km\na,b,0.30000000000000004")];
    let import = check(workbook(&sheets, &[]), "km: a-b 0.3");
    assert_eq!(vertices(&import.graph, "demand"), "4|");
    assert_eq!((import.preview.sheets.len(), import.preview.sheet.as_deref()), (3, Some("Roads")));
    let years = workbook(&[("Old", "from,to\na,b"), ("New", ",a,b\na,,1.234\nb,,")], &[]);
    check_asks(years, &[("--sheet \"Old\"", ": a-b"), ("--sheet \"New\"", "weight: a>b 1.234")]);
}

#[test]
fn pairs_have_an_optional_header() {
    for text in ["to;from\n2;1\n4;3", "1 2\n3 4"] {
        assert_eq!(read_pairs(&file("p", text)).unwrap(), [("1".into(), "2".into()), ("3".into(), "4".into())]);
    }
    assert!(read_pairs(&file("p", "a,b\nc,d\ne")).unwrap_err().to_string().starts_with("p, line 3"));
}

#[test]
fn direction_is_told_by_arrows_in_routes_and_by_any_reverse_cost_and_asked_of_flights() {
    check("Route,km\nA -> B,3\nB → C,4\nC <-> A,5", "km: A>B 3, B>C 4, C-A 5");
    check("source,target,cost_s,reverse_cost_s\n10,11,9,8\n11,12,6,-6", "cost_s: 10>11 9, 11>10 8, 11>12 6");
    let flights = check("From,To,Airline,Price\nJFK,LAX,Gull,300\nLAX,SFO,Tern,90", "Price: JFK-LAX 300, LAX-SFO 90");
    assert!(warnings(&flights).contains("looks one-way: its column “Airline” suggests flights"));
}

#[test]
fn a_pivot_table_may_name_its_values_above_its_labels() {
    let pivot = "to,A,B,C\nfrom,,,\nA,,5.0,7.0\nB,4.0,,2.0\nC,7.0,2.0,";
    for top in [",km,km,km", ",sum,sum,sum\n,km,km,km"] {
        check(format!("{top}\n{pivot}"), "weight: A>B 5, A>C 7, B>A 4, B>C 2, C>A 7, C>B 2");
    }
}

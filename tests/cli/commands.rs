//! Each command's answers, as JSON and as tables, on graphs small enough to work by hand.

use serde_json::{Value, json};

use super::program::Folder;

const FLIGHTS: &str = "from,to,fare,bag,airline
A,B,0.1,20,red
B,C,0.2,25,red
A,C,0.3,15,blue
A,D,4,30,blue
D,C,5,32,blue
C,E,,10,red
";
const STOPS: &str = "id,label,fee,people\nA,Alpha,9,1\nB,Beta,1,0\nC,,9,0\nD,,0,4\nE,,0,0\n";

fn flights(test: &str) -> Folder {
    Folder::new(test, &[("f.csv", FLIGHTS), ("v.csv", STOPS)])
}

fn field_of_each(list: &Value, field: &str) -> Value {
    list.as_array().unwrap().iter().map(|item| item[field].clone()).collect()
}

#[test]
fn info_counts_and_sums_exactly() {
    let folder = flights("info");
    let info = folder.json("info f.csv");
    assert_eq!((&info["directed"], &info["vertices"], &info["edges"]), (&json!(false), &json!(5), &json!(6)));
    assert_eq!(info["columns"][0], json!({"name": "fare", "unit": "", "count": 5, "min": 0.1, "max": 5, "sum": 9.6}));
    assert_eq!(folder.json("info f.csv --directed")["directed"], true);
    assert!(folder.text("info f.csv").contains("fare         numbers      5  0.1    5  9.6\n"));
}

#[test]
fn deviant_counts_tests_for_every_method_but_auto() {
    let folder = flights("deviant");
    let path = json!({"vertices": ["B", "C", "A", "D"], "edges": [1, 2, 3]});
    let auto = folder.json("deviant f.csv --from A --to E --weight bag");
    assert_eq!([&auto["deviation"], &auto["low"], &auto["high"]], [5, 10, 15]);
    assert!(auto.get("tests").is_none());
    for method in ["integers", "ranks", "binary", "quadrants", "staircase"] {
        let answer = folder.json(&format!("deviant f.csv --from B --to D --weight bag --method {method}"));
        assert_eq!(answer["deviation"], 7);
        assert!(answer["tests"].as_u64().unwrap() > 0);
    }
    assert_eq!(folder.json("deviant f.csv --vertices v.csv --from Beta --to D --weight fare")["path"], path);
    let table = "Deviation: 0 (bag from 20 to 20)\n\nedge  from  to  bag\n   0  B     A    20\n";
    assert_eq!(folder.text("deviant f.csv --from B --to A --weight bag"), table);
}

#[test]
fn no_path_is_an_answer_with_its_reason() {
    let folder = flights("no-path");
    for (command, list) in [
        ("deviant --weight fare", None),
        ("sequential --by sum:fare", Some("stages")),
        ("pareto --by sum:fare --by hops", Some("front")),
        ("tolerance --weight fare", Some("edges")),
        ("near --weight fare --top 3", Some("paths")),
    ] {
        let command = format!("{command} f.csv --from A --to E");
        let answer = folder.json(&command);
        assert_eq!((&answer["path"], &answer["left_out"]), (&Value::Null, &json!(1)), "{command}");
        assert!(answer["reason"].as_str().unwrap().contains("blank"));
        assert!(list.is_none_or(|list| answer[list] == json!([])), "{answer}");
        assert!(folder.text(&command).starts_with("No path from A to E."));
        assert!(folder.run(&command).stderr.contains("1 edge was left out"));
    }
}

#[test]
fn sequential_gives_stages_ties_and_stop_costs() {
    let folder = flights("sequential");
    let answer = folder.json("sequential f.csv --from A --to C --by sum:fare --by widest:bag");
    assert_eq!(answer["walks"], "3");
    assert_eq!(answer["stages"], json!([{"value": 0.3, "walks": "2"}, {"value": 20, "walks": "1"}]));
    let tied = folder.json("sequential f.csv --from A --to C --by sum:fare --ties 5");
    assert_eq!((field_of_each(&tied["ties"], "edges"), &tied["more_ties"]), (json!([[2], [0, 1]]), &json!(false)));
    let command = "sequential f.csv --vertices v.csv --from A --to C --by sum:fare --vertex-cost fee --avoid-edge 2";
    assert_eq!(folder.json(command)["stages"][0]["value"], 1.3);
    assert!(folder.text(command).starts_with("Path: Alpha → Beta → C\n"));
}

#[test]
fn pareto_looks_up_and_avoids() {
    let folder = flights("pareto");
    let ask = |flags: &str| folder.json(&format!("pareto f.csv --from A --to C --by sum:fare --by widest:bag {flags}"));
    let answer = ask("--at-most 8 --at-least 21");
    assert_eq!(
        (field_of_each(&answer["front"], "values"), &answer["complete"]),
        (json!([[0.3, 20], [9, 30]]), &json!(true))
    );
    assert_eq!([&answer["at_most"], &answer["at_least"]], [&answer["front"][0], &answer["front"][1]]);
    assert_eq!(ask("--at-least 31").get("at_least"), Some(&Value::Null));
    for flags in ["--avoid B", "--avoid-edge 1", "--avoid-value airline=red", "--avoid-value bag=25.0"] {
        assert_eq!(field_of_each(&ask(flags)["front"], "values"), json!([[0.3, 15], [9, 30]]), "{flags}");
    }
    let table = folder.text("pareto f.csv --from A --to C --by widest:bag --by sum:fare --at-most 1");
    assert!(table.contains("With sum:fare at most 1: widest:bag is 20, by A → B → C\n"), "{table}");
}

#[test]
fn tolerance_lists_every_edge_in_file_order() {
    let files = [("g.csv", "from,to,c\ns,a,1\na,t,3\na,b,4\nb,t,2\ns,t,\n"), ("p.csv", "from,to\ns,t\nb,t\n")];
    let folder = Folder::new("tolerance", &files);
    let answer = folder.json("tolerance g.csv --from s --to t --weight c");
    assert_eq!((&answer["value"], &answer["path"]["edges"]), (&json!(1), &json!([0, 1])));
    assert_eq!(field_of_each(&answer["edges"], "down"), json!([null, 2, null, null, null]));
    assert_eq!(answer["edges"][4], json!({"edge": 4, "down": null, "up": null, "left_out": true}));
    for (flags, value) in [("minimax --from s --to t", 3), ("shortest --from s --to t", 4), ("tree", 8)] {
        assert_eq!(folder.json(&format!("tolerance g.csv --weight c --objective {flags}"))["value"], value);
    }
    let batch = folder.json("tolerance g.csv --pairs p.csv --weight c");
    assert_eq!(batch["pairs"][0], answer);
    assert_eq!(field_of_each(&batch["pairs"], "value"), json!([1, 3]));
    let tightest = batch["tightest"].as_array().unwrap().iter().find(|limit| limit["edge"] == 1).unwrap();
    assert_eq!([&tightest["down"], &tightest["pairs"]], [1, 2]);
    assert!(folder.text("tolerance g.csv --pairs p.csv --weight c").contains("b     t       3  b → a → t\n"));
}

#[test]
fn near_orders_by_centre_and_then_by_attitude() {
    let folder = Folder::new("near", &[("g.csv", "from,to,lo,mid,hi\ns,t,4,5,6\ns,t,1,2,9\ns,t,7,8,8\n")]);
    let ask = |flags: &str, field| {
        field_of_each(&folder.json(&format!("near g.csv --from s --to t {flags}"))["paths"], field)
    };
    assert_eq!(ask("--low lo --high hi --top 2", "low"), json!([4, 1]));
    assert_eq!(ask("--low lo --high hi --attitude optimist --within 0.5", "low"), json!([1, 4, 7]));
    assert_eq!(ask("--low lo --peak mid --high hi", "centre"), json!([2, 5, 8]));
    assert_eq!(ask("--weight hi --within 0.4", "centre"), json!([6, 8]));
}

#[test]
fn median_ranks_or_gives_a_front_and_offers_the_spanning_tree() {
    let folder = flights("median");
    let command = "median f.csv --vertices v.csv --length bag --demand people";
    assert!(folder.refusal(command).contains("--spanning-tree"));
    let ranking = folder.json(&format!("{command} --spanning-tree --max-length 0 --top 2"));
    assert_eq!(field_of_each(&ranking["paths"], "cost"), json!([30, 120]));
    assert_eq!(ranking["paths"][0], json!({"cost": 30, "length": 0, "path": {"vertices": ["D"], "edges": []}}));
    let front = folder.json(&format!("{command} --spanning-tree --max-length 0 --demand fee"));
    assert_eq!(field_of_each(&front["front"], "values"), json!([[30, 725], [120, 155]]));
    assert_eq!(field_of_each(&front["front"], "supported"), json!([true, true]));
}

#[test]
fn generate_repeats_for_a_seed() {
    let folder = Folder::new("generate", &[]);
    let command = "generate random 9 20 --directed --column fare=5..9 --column bag=-1..1 --seed 7";
    let graph = folder.text(command);
    assert_eq!(graph, folder.text(command));
    assert_ne!(graph, folder.text(&command.replace('7', "8")));
    assert!(graph.starts_with("source,target,type,fare,bag\n") && graph.matches(",Directed,").count() == 20);
    assert_eq!(folder.text("generate grid 3 4").lines().count(), 1 + 17);
    assert!(folder.text("generate tree 4 --vertex-column demand=2..2 --to vertex-csv").ends_with("D,2\n"));
}

#[test]
fn convert_writes_every_format_and_the_data_reads_back() {
    let folder = flights("convert");
    for format in ["csv", "graphml", "gexf", "gml", "dot", "json", "pathlens"] {
        folder.save("copy", &folder.text(&format!("convert f.csv --to {format}")));
        assert_eq!(folder.json("info copy")["columns"], folder.json("info f.csv")["columns"], "{format}");
    }
    assert!(folder.text("convert f.csv --to svg --label airline --highlight 0,1").contains("#0b63d6"));
    assert!(folder.text("convert f.csv --to tikz").contains(r"\begin{tikzpicture}"));
    assert!(
        folder.run("convert f.csv --vertices v.csv --to csv").stderr.contains("vertex columns (label, fee, people)")
    );
}

//! Travellers' questions on the command line. The flights are illustrative.

use serde_json::{Value, json};

use super::program::Folder;

const FLIGHTS: &str = "from,to,airline,flight,fare,bag,departs,arrives
LHR,SIN,Kestrel,K1,500,20,2030-05-01 09:00,2030-05-02 05:00
LHR,SIN,Kestrel,K3,550,30,2030-05-01 12:00,2030-05-02 08:00
LHR,SIN,Heron,H7,600,30,2030-05-01 08:00,2030-05-02 04:30
SIN,SYD,Heron,H2,200,25,2030-05-02 06:00,2030-05-02 16:00
LHR,SYD,Petrel,P9,1200,23,2030-05-01 21:00,2030-05-03 05:00
LGW,SIN,Tern,T4,300,10,2030-05-01 07:00,2030-05-02 03:00
";
const FRONT: &str = "pareto f.csv --directed --from LHR --to SYD --by sum:fare --by widest:bag";
const TIMES: &str = "--departs departs --arrives arrives";

fn flights(test: &str) -> Folder {
    Folder::new(test, &[("f.csv", FLIGHTS), ("v.csv", "id,fee\nSIN,40\n")])
}

fn values(folder: &Folder, flags: &str) -> Value {
    folder.json(&format!("{FRONT} {flags}"))["front"]
        .as_array()
        .unwrap()
        .iter()
        .map(|point| point["values"].clone())
        .collect()
}

#[test]
fn pareto_takes_more_criteria_limits_and_several_starts() {
    let folder = flights("criteria");
    assert_eq!(values(&folder, "--by hops"), json!([[700, 20, 2], [750, 25, 2], [1200, 23, 1]]));
    assert_eq!(values(&folder, "--limit hops=1"), json!([[1200, 23]]));
    assert_eq!(values(&folder, "--limit widest:bag=21 --limit sum:fare=750"), json!([[750, 25]]));
    assert_eq!(values(&folder, "--vertices v.csv --vertex-cost fee --limit sum:fare=750"), json!([[740, 20]]));
    assert_eq!(
        folder.json(&format!("{FRONT} --from LGW"))["front"][0]["path"]["vertices"],
        json!(["LGW", "SIN", "SYD"])
    );
    let none = folder.text(&format!("{FRONT} --from LGW --limit sum:fare=9"));
    assert_eq!(none, "No path from LHR or LGW to SYD. Every route breaks one of this question's limits.\n");
    let cheapest = folder.text("sequential f.csv --directed --from LHR --from LGW --to SYD --by sum:fare");
    assert!(cheapest.starts_with("Path: LGW → SIN → SYD\n"), "{cheapest}");
    assert!(folder.refusal(&format!("{FRONT} --limit hops")).contains("CRITERION=NUMBER"));
    assert!(folder.refusal(&format!("{FRONT} --by hops --by hops --by hops")).contains("four times"));
}

#[test]
fn connections_show_their_times_and_waits() {
    let folder = flights("connections");
    assert_eq!(values(&folder, TIMES), json!([[700, 20], [800, 25]]));
    assert_eq!(values(&folder, &format!("{TIMES} --layover 61")), json!([[800, 25]]));
    let command = format!("{FRONT} {TIMES} --layover 90");
    let second = json!({"edge": 3, "departs": "2030-05-02 06:00", "arrives": "2030-05-02 16:00", "wait": 90});
    assert_eq!(folder.json(&command)["front"][0]["legs"][1], second);
    let table = folder.text(&command);
    assert!(
        table.ends_with("    1     3  SIN   SYD          1 h 30 min  2030-05-02 06:00  2030-05-02 16:00\n"),
        "{table}"
    );
    assert!(folder.run(&command.replace("--directed", "--undirected")).stderr.contains("6 edges are two-way"));
    assert!(folder.refusal(&format!("{FRONT} --layover 30")).contains("--departs"));
    assert!(
        folder
            .refusal(&format!("{FRONT} --departs fare --arrives arrives"))
            .contains("Edge 0 (LHR → SIN) has fare “500”")
    );
}

#[test]
fn an_answer_that_does_not_check_the_times_says_so() {
    let folder = flights("unchecked");
    let warns = |command: &str| folder.run(command).stderr.contains("does not check the times in departs and arrives");
    for command in ["deviant --weight fare", "sequential --by hops", "tolerance --weight bag", "near --weight fare"] {
        assert!(warns(&format!("{command} f.csv --directed --from LHR --to SYD")), "{command}");
    }
    assert!(warns(FRONT) && !warns(&format!("{FRONT} {TIMES}")));
    assert!(folder.run(FRONT).stderr.contains(r#"--departs "departs" --arrives "arrives""#));
}

#[test]
fn parallel_edges_are_named_or_listed_once() {
    let folder = flights("parallel");
    let command = "near f.csv --directed --from LHR --to SYD --weight fare";
    let routes = |flags: &str| -> Vec<String> {
        folder.text(&format!("{command} {flags}")).lines().skip(3).map(|row| row[12..].to_owned()).collect()
    };
    let all =
        ["LHR → SIN (Kestrel, K1) → SYD", "LHR → SIN (Kestrel, K3) → SYD", "LHR → SIN (Heron) → SYD", "LHR → SYD"];
    assert_eq!(routes(""), all);
    assert_eq!(routes("--distinct-routes"), [all[0], all[3]]);
    folder.save("g.csv", "from,to,km\nA,B,1\nB,A,2\n");
    assert!(folder.text("near g.csv --undirected --from A --to B --weight km").ends_with("A → B (edge 1)\n"));
    assert!(folder.text("near g.csv --directed --from A --to B --weight km").ends_with("A → B\n"));
}

#[test]
fn every_search_that_is_cut_short_says_so_and_a_larger_budget_finishes_it() {
    let edges = "from,to,a,b\ns,m,1,9\ns,m,2,8\ns,m,1,1\nm,t,5,5\nm,t,5,2\nm,x,3,1\nx,t,3,9\n";
    let tree = "from,to,a\ns,m,1\nm,t,2\n";
    let folder =
        Folder::new("budget", &[("g.csv", edges), ("t.csv", tree), ("v.csv", "id,p,q\ns,1,0\nm,0,0\nt,0,1\n")]);
    let between = "g.csv --directed --from s --to t";
    for command in [
        format!("deviant {between} --weight b"),
        format!("sequential {between} --by sum:a --ties 9"),
        format!("pareto {between} --by sum:a --by sum:b --by hops"),
        format!("tolerance {between} --weight a --objective shortest"),
        format!("near {between} --weight a"),
        "median t.csv --vertices v.csv --length a --demand p --demand q".to_owned(),
    ] {
        let cut_short = folder.json(&format!("{command} --budget 0"));
        assert_eq!([&cut_short["complete"], &cut_short["out_of_budget"]], [false, true], "{command}");
        let stderr = folder.run(&format!("{command} --budget 0")).stderr;
        assert!(stderr.starts_with("warning") && stderr.contains("--budget none"), "{stderr}");
        let whole = folder.json(&format!("{command} --budget none"));
        assert_eq!((&whole["complete"], &whole), (&json!(true), &folder.json(&command)), "{command}");
    }
    let look_up = |budget| {
        folder.text(&format!("pareto {between} --by sum:a --by sum:b --by hops --at-most 9 --budget {budget}"))
    };
    assert!(look_up("0").contains("With sum:a at most 9, among the points found so far: "));
    assert!(look_up("none").contains("With sum:a at most 9: sum:b is 3"));
    assert!(folder.refusal(&format!("near {between} --weight a --budget lots")).contains("none or a whole number"));
}

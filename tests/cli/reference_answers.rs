//! Compares the program's answers on real networks with reference answers that were computed with networkx.

use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};
use std::process::Command;

use pathlens::graph::Decimal;
use serde::Deserialize;
use serde_json::Value;
use serde_json::value::RawValue;

#[derive(Deserialize)]
struct Case {
    args: String,
    field: String,
    expect: Box<RawValue>,
}

/// JSON whose numbers are compared digit for digit.
#[derive(Debug, PartialEq)]
enum Exact {
    Number(Decimal),
    List(Vec<Exact>),
}

/// Returns the value at the path `field` in `json`. In a list, the path is looked up in every item.
fn pick(json: &str, field: &[&str]) -> Exact {
    if let Ok(items) = serde_json::from_str::<Vec<&RawValue>>(json) {
        return Exact::List(items.iter().map(|item| pick(item.get(), field)).collect());
    }
    let Some((name, rest)) = field.split_first() else { return Exact::Number(crate::common::number(json)) };
    pick(serde_json::from_str::<HashMap<&str, &RawValue>>(json).unwrap()[name].get(), rest)
}

/// Runs the program in a folder of the reference collection, and gives its JSON.
fn run(folder: &str, args: &str) -> String {
    let mut program = Command::new(env!("CARGO_BIN_EXE_pathlens"));
    let output = program.args(args.split(' ')).arg("--json").current_dir(shared(folder)).output().unwrap();
    assert!(output.status.success(), "{args}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

fn shared(name: &str) -> PathBuf {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("../shared").join(name);
    assert!(path.exists(), "../shared/{name} is absent");
    path
}

#[test]
#[ignore = "needs ../shared"]
fn shared_every_reference_answer_matches() {
    let cases: Vec<Case> = serde_json::from_slice(&std::fs::read(shared("networks/answers.json")).unwrap()).unwrap();
    assert!(!cases.is_empty());
    for Case { args, field, expect } in cases {
        let field: Vec<_> = field.split('.').collect();
        assert_eq!(pick(&run("networks", &args), &field), pick(expect.get(), &[]), "{args}");
    }
}

#[test]
#[ignore = "needs ../shared"]
fn shared_distinct_routes_on_openflights_repeat_no_sequence_of_airports() {
    let args = "near routes.dat airports.dat --from LHR --to AKL --weight distance --top 12 --distinct-routes";
    let answer: Value = serde_json::from_str(&run("networks", args)).unwrap();
    let routes = answer["paths"].as_array().unwrap().iter().map(|ranked| ranked["path"]["vertices"].to_string());
    assert_eq!(routes.collect::<HashSet<_>>().len(), 12);
}

#[test]
#[ignore = "needs ../shared"]
fn shared_no_leg_of_a_timetable_leaves_before_the_last_has_landed() {
    let mut changes = 0;
    for to in ["BOM", "HND", "SFO", "DFW", "AMS"] {
        let args = format!(
            "pareto advanced_flights.csv --directed --from JFK --to {to} --by sum:Cost --by hops \
             --departs DepartureDateTimeUTC --arrives ArrivalDateTimeUTC"
        );
        let answer: Value = serde_json::from_str(&run("formats/messy", &args)).unwrap();
        for legs in
            answer["front"].as_array().unwrap().iter().flat_map(|point| point["legs"].as_array().unwrap().windows(2))
        {
            // These times sort as text.
            assert!(legs[0]["arrives"].as_str().unwrap() <= legs[1]["departs"].as_str().unwrap(), "{args}");
            changes += 1;
        }
    }
    assert!(changes > 0);
}

//! The reference answers on real networks, computed elsewhere with networkx, through the program itself.
#![cfg(feature = "cli")]

mod common;

use std::collections::HashMap;
use std::process::Command;

use pathlens::graph::Decimal;
use serde::Deserialize;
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

/// What `field` names in `json`. A name is looked up in every item of a list.
fn pick(json: &str, field: &[&str]) -> Exact {
    if let Ok(items) = serde_json::from_str::<Vec<&RawValue>>(json) {
        return Exact::List(items.iter().map(|item| pick(item.get(), field)).collect());
    }
    let Some((name, rest)) = field.split_first() else { return Exact::Number(common::number(json)) };
    pick(serde_json::from_str::<HashMap<&str, &RawValue>>(json).unwrap()[name].get(), rest)
}

#[test]
fn every_reference_answer_matches() {
    let Some(file) = common::shared_file("networks/answers.json") else { return };
    let cases: Vec<Case> = serde_json::from_slice(&std::fs::read(&file).unwrap()).unwrap();
    assert!(!cases.is_empty());
    for Case { args, field, expect } in cases {
        let mut program = Command::new(env!("CARGO_BIN_EXE_pathlens"));
        let output = program.args(args.split(' ')).arg("--json").current_dir(file.parent().unwrap()).output().unwrap();
        assert!(output.status.success(), "{args}: {}", String::from_utf8_lossy(&output.stderr));
        let field: Vec<_> = field.split('.').collect();
        assert_eq!(pick(str::from_utf8(&output.stdout).unwrap(), &field), pick(expect.get(), &[]), "{args}");
    }
}

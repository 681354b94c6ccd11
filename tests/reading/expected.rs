//! The command line against tables of what each file must give. `inputs/README.md` explains them.

use std::path::Path;
use std::process::Command;

use serde_json::Value;

/// The JSON of `info`, unless it exits with 2, and standard error.
fn info(folder: &Path, words: &str) -> (Option<Value>, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_pathlens"));
    let output = command.args(["info", "--json"]).args(words.split(' ')).current_dir(folder).output().unwrap();
    let stderr = String::from_utf8(output.stderr).unwrap();
    assert!(matches!(output.status.code(), Some(0 | 2)), "{words}: {stderr}");
    (serde_json::from_slice(&output.stdout).ok(), stderr)
}

fn agrees(info: Option<Value>, [vertices, edges, one_way, sum]: [&str; 4]) -> bool {
    let Some(info) = info else { return false };
    let is = |found: &Value, wanted: &str| (found.as_f64().unwrap() - wanted.parse::<f64>().unwrap()).abs() < 1e-6;
    let counts = [("vertices", vertices), ("edges", edges), ("one_way", one_way)];
    counts.iter().all(|(name, wanted)| wanted.is_empty() || is(&info[name], wanted))
        && (sum.is_empty() || info["columns"].as_array().unwrap().iter().any(|column| is(&column["sum"], sum)))
}

fn holds(folder: &Path, record: &str) -> Result<(), String> {
    let [files, expect, vertices, edges, one_way, sum, mention, ..] = record.split('\t').collect::<Vec<_>>()[..] else {
        panic!("{record}")
    };
    let wanted = [vertices, edges, one_way, sum];
    let (found, stderr) = info(folder, files);
    let flags: Vec<_> = stderr.lines().filter_map(|line| line.strip_prefix("  try: ")?.split("  ").next()).collect();
    let failure = format!("{record}\n{found:?}\n{stderr}");
    let is_right = match expect {
        "refuse" => found.is_none() && stderr.contains(mention),
        "warn" => stderr.contains(mention),
        _ if agrees(found, wanted) => true,
        "ask" => {
            stderr.contains(mention)
                && flags.iter().any(|flag| agrees(info(folder, &format!("{files} {flag}")).0, wanted))
        }
        _ => false,
    };
    if is_right { Ok(()) } else { Err(failure) }
}

fn check_folder(path: &str, least: usize) {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join(path);
    let table = std::fs::read_to_string(folder.join("expected.tsv")).unwrap();
    let failures: Vec<_> = table.lines().skip(1).filter_map(|record| holds(&folder, record).err()).collect();
    assert!(failures.is_empty() && table.lines().count() > least, "{}", failures.join("\n"));
}

#[test]
fn small_inputs_of_each_kind() {
    check_folder("tests/reading/inputs", 60);
}

#[test]
#[ignore = "needs ../shared"]
fn shared_real_files_of_the_same_kinds() {
    check_folder("../shared/formats/messy", 10);
}

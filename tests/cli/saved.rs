//! Whatever the command line saves, it opens; of an export that it would not, it warns.

#[allow(dead_code)]
use super::program::Folder;

#[test]
fn a_saved_graph_opens_though_it_is_over_the_limit_for_other_files() {
    // Each edge repeats its two ids, which a matrix gives once.
    let ids: Vec<_> = (0..24).map(|vertex| format!("v{vertex}{}", "x".repeat(100_000))).collect();
    let row = |(from, id): (usize, &String)| {
        let cells = (0..ids.len()).map(|to| if to == from { String::new() } else { (from * 30 + to).to_string() });
        format!("{id},{}\n", cells.collect::<Vec<_>>().join(","))
    };
    let matrix = format!(",{}\n{}", ids.join(","), ids.iter().enumerate().map(row).collect::<String>());
    let folder = Folder::new("large-saved", &[("matrix.csv", &matrix)]);
    let saved = folder.text("convert --to pathlens --shape matrix matrix.csv");
    assert!(saved.len() > pathlens::formats::MAX_FILE_BYTES);
    folder.save("large.pathlens.json", &saved);
    assert!(folder.text("convert --to pathlens large.pathlens.json") == saved);
    let export = folder.run("convert --to csv --shape matrix matrix.csv");
    assert!(export.stderr.contains("will not open it again"), "{}", export.stderr);
    std::fs::remove_dir_all(&folder.0).unwrap();
}

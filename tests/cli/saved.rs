//! The command line can open every saved file that it writes. It warns about an export that is too large to open.

use super::program::Folder;

#[test]
fn a_saved_graph_opens_though_it_is_over_the_limit_for_other_files() {
    // The matrix has each id only twice, but the saved file repeats two ids for every edge.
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

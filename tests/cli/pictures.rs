//! Saved questions, and pictures of answers, on the command line.

use super::program::Folder;

fn examples(test: &str) -> Folder {
    let folder = Folder::new(test, &[("edges.csv", "from,to,Fare,kg\nA,B,30,23\nB,<C>,40,30\nA,<C>,90,25\n")]);
    for id in ["steady-route", "fourteen-cities", "pipeline", "commute", "valley"] {
        folder.save(
            id,
            &std::fs::read_to_string(format!("{}/assets/examples/{id}.pathlens.json", env!("CARGO_MANIFEST_DIR")))
                .unwrap(),
        );
    }
    folder
}

fn picture(folder: &Folder, line: &str) -> String {
    folder.text(&format!("{line} --svg out.svg"));
    std::fs::read_to_string(folder.0.join("out.svg")).unwrap()
}

#[test]
fn a_saved_file_answers_its_own_question() {
    let folder = examples("saved");
    assert_eq!(folder.json("deviant steady-route")["deviation"], 5);
    assert_eq!(folder.json("pareto fourteen-cities")["front"].as_array().unwrap().len(), 6);
    assert_eq!(folder.json("sequential fourteen-cities")["stages"][0]["value"], 1062);
    assert_eq!(folder.json("tolerance pipeline")["value"], 50);
    assert_eq!(folder.json("near commute")["paths"][0]["centre"], 30);
    assert_eq!(folder.json("median valley")["paths"][0]["cost"], 86);
}

#[test]
fn one_flag_changes_a_saved_question_and_a_full_set_of_flags_replaces_it() {
    let folder = examples("mixed");
    assert_eq!(folder.json("deviant steady-route --to w")["deviation"], 1);
    assert_eq!(folder.json("near commute --top 2")["paths"].as_array().unwrap().len(), 2);
    assert_eq!(folder.json("median valley --length length --demand residents")["paths"].as_array().unwrap().len(), 1);
}

#[test]
fn any_other_file_needs_its_flags() {
    let folder = examples("unsaved");
    for (line, flag) in [
        ("deviant edges.csv --from A --to B", "--weight"),
        ("pareto edges.csv", "--by"),
        ("median edges.csv", "--demand"),
    ] {
        assert!(folder.refusal(line).contains(flag), "{line}");
    }
}

#[test]
fn a_picture_carries_the_headline_the_legend_the_cut_and_the_ends() {
    let svg = picture(&examples("whole"), "tolerance pipeline");
    for part in [
        "The widest path carries 50",
        ">Bottleneck<",
        "side of the cut",
        "across this",
        ">start<",
        ">end<",
        "down to 35",
        "illustrative",
    ] {
        assert!(svg.contains(part), "{part}");
    }
    assert!(!svg.contains("var(--"));
}

#[test]
fn every_command_draws_the_answer_that_it_prints() {
    let folder = examples("each");
    for (line, headline) in [
        ("deviant edges.csv --from A --to <C> --weight fare", "has a range of 0"),
        ("pareto edges.csv --from A --to <C> --by sum:fare --by widest:kg", "2 routes are worth considering"),
        ("pareto edges.csv --from A --to <C> --by sum:fare --by widest:kg --limit hops=1", "One route is best"),
        ("sequential edges.csv --from A --to <C> --by sum:fare", "The best is 70"),
        ("tolerance edges.csv --weight kg --objective tree", "tree totals 55"),
        ("near edges.csv --from A --to <C> --weight fare --top 2", "The 2 cheapest paths"),
        ("median valley", "The median path costs 86"),
    ] {
        let svg = picture(&folder, line);
        assert!(svg.contains(headline) && !svg.contains("<C>"), "{line}: {svg}");
    }
    assert!(folder.refusal("deviant steady-route --svg no/such/folder.svg").contains("cannot be written"));
}

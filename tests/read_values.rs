//! Durations, stops, ranges and decimal marks.
#![cfg(feature = "files")]

mod reading;

use pathlens::formats::{DecimalMark, Part};
use reading::*;

#[test]
fn durations_are_minutes() {
    for [first, second] in [["2h 50m", "45m"], ["2 hr 50 min", "45 mins"], ["2:50", "0:45"], ["PT2H50M", "PT45M"]] {
        let import = check(format!("from,to,duration\nA,B,{first}\nB,C,{second}"), "duration: A-B 170, B-C 45");
        assert!(import.graph.edge_columns()[0].unit() == "min" && import.warnings.is_empty(), "{first}");
    }
    check(",A,B\nA,-,2:50\nB,2:50,-", "weight: A-B 170");
    check("from,to,t\nA,B,2 h\nB,C,3 h", "t: A-B 2, B-C 3");
    assert!(
        warnings(&check("from,to,duration\nA,B,0:01:20", "duration: A-B 1.3333")).contains("rounded to 1.3333 min")
    );
}

#[test]
fn a_time_of_day_is_no_duration() {
    check("from,to,dep_time,arrives\nA,B,2:50,4:10", ": A-B");
    let text = "from,to,time\nA,B,08:15\nB,C,14:30";
    assert!(warnings(&check(text, ": A-B, B-C")).contains("“08:15” is taken as a date or a time of day"));
    let chosen = open_all(&[file("f", text)], &options(|options| options.parts = vec![(2, Part::Number)]));
    assert_eq!(edges(&chosen.graph), "time: A-B 495, B-C 870");
}

#[test]
fn stops_and_ranges() {
    check("from,to,n\nA,B,non-stop\nB,C,1 stop\nC,D,2 Stops", "n: A-B 0, B-C 1, C-D 2");
    check("from,to,kind\nA,B,direct", ": A-B");
    check("A B 10..15\nB C 4, 5, 7\nC D 2", "weight weight low weight high: A-B 12.5 10 15, B-C 5 4 7, C-D 2 2 2");
    check("from,to,lanes\nA,B,\"[1, 2]\"", ": A-B");
}

#[test]
fn a_column_has_one_decimal_mark_in_every_format() {
    check(r#"[{"from":"a","to":"b","w":"120,5"},{"from":"b","to":"c","w":"1.320"}]"#, "w: a-b 120.5, b-c 1320");
    // The workbook stores 1.234 as a number, and the fare with a currency as text.
    let sheet = workbook(&[("Fares", "from,to,w\na,b,1.234\nb,c,€1.320")], &[]);
    let import = open_all(&[file("f", sheet)], &options(|options| options.decimal_mark = Some(DecimalMark::Comma)));
    assert_eq!(edges(&import.graph), "w: a-b 1.234, b-c 1320");
    let doubtful = check("a b 1.200\nb c 850", "weight: a-b 1.2, b-c 850");
    assert_eq!(doubtful.warnings[0].choices[0].flag, "--decimal-mark comma");
    assert_eq!(warnings(&open("a b 1.200\nb c 0.850")), "");
}

#[test]
fn rounding_is_never_silent() {
    assert!(warnings(&open("from,to,x\na,b,1e17\nb,c,0.25")).contains("so it is rounded"));
    assert!(warnings(&open(workbook(&[("S", "from,to,w\na,b,0.12345678901234567")], &[]))).contains("15 digits"));
}

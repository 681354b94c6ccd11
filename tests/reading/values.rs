//! Durations, stops, ranges and decimal marks.

use pathlens::formats::{DecimalMark, Part};

use super::support::*;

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

#[test]
fn ranges_are_read_as_the_page_writes_them_and_without_spaces() {
    let expected = "weight weight low weight high: S-A 5 4 7, A-B 12.5 10 15, B-C 2 2 2";
    for [triangle, interval] in [["4,5,7", "10..15"], ["(4, 5, 7)", "[10, 15]"], ["(4,5,7)", "[10,15]"]] {
        for text in [
            format!("S A {triangle}\nA B {interval}\nB C 2"),
            format!("from,to,weight\nS,A,\"{triangle}\"\nA,B,\"{interval}\"\nB,C,2"),
        ] {
            assert_eq!(warnings(&check(&text, expected)), "", "{text}");
        }
    }
    check("S A [10, 15]\nA C [6, 9]", "weight weight low weight high: S-A 12.5 10 15, A-C 7.5 6 9");
    check("S A 1,234,567\nA C 2,000,000", "weight: S-A 1234567, A-C 2000000");
}

#[test]
fn what_looks_like_weights_is_never_text_in_silence() {
    for (text, cause) in [
        ("S A 7,5,4\nA C 9,6,1", "“7,5,4” is no range, as it does not run from low to high"),
        ("S A 1,2,3,4\nA C 2,3,4,5", "“1,2,3,4” is not a number"),
        ("S A 10-15\nA C 6-9", "“10-15” is not a number"),
        ("from,to,guess\nS,A,\"4,5,7\"\nA,C,\"6,9,14\"", "“4,5,7” could be a list or a range"),
        ("S A 4,5,7\nA C 100,200,300", "“100,200,300” in column “weight” is read as one number"),
    ] {
        let said = warnings(&open(text));
        assert!(said.contains(cause), "{text}: {said}");
    }
}

#[test]
fn an_early_timetable_holds_no_durations() {
    check("from,to,leaves,gets in,fare\nA,B,02:50,04:00,120\nB,C,05:15,05:55,80", "fare: A-B 120, B-C 80");
    let unknown = check("from,to,vertrek\nA,B,02:50\nB,C,05:15", ": A-B, B-C");
    assert!(warnings(&unknown).contains("“vertrek” is read as times of day"));
    check("from,to,time\nA,B,02:50\nB,C,00:45", "time: A-B 170, B-C 45");
}

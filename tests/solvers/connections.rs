//! Fronts over a timetable: which connections count, and how times are read.

use pathlens::graph::Column;
use pathlens::query::NoPath;
use pathlens::query::multicriteria::{Question, answer};
use proptest::collection::vec;
use proptest::prelude::*;

use crate::common::fronts::*;
use crate::common::trade_offs::*;
use crate::common::{ENDS, seeded, sketch};

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn connections_agree_with_brute_force(
        graph in graphs_with_fees(0),
        hours in prop_oneof![timetables(0), timetables(-9)],
        criteria in vec(criteria(STAGE_AIMS), 2..=4),
        limits in prop_oneof![Just(vec![]), limits()],
        layover in proptest::sample::select(&[0, 60, 61][..]),
        steps in 0..150u64,
    ) {
        let mut question = Question::new(ENDS, criteria);
        question.limits = limits;
        question.connections = connections(layover);
        check(&with_times(&graph, &hours), &question, &hours, steps);
    }
}

#[test]
fn a_round_trip_back_in_time_makes_no_connection() {
    let hours = [[0, 10], [10, 11], [11, 2], [5, 6], [12, 13]].map(Some);
    let graph = with_times(&sketch("s>m 1, m>x 1, x>m 1, m>t 1, m>t 50"), &hours);
    let mut question = from_s_to_t(&graph, &["sum:a", "hops"], &[]);
    assert!(ask(&graph, &question).notes[0].contains("does not check the times in departs and arrives"));
    question.connections = connections(0);
    let found = ask(&graph, &question);
    assert!(found.notes.is_empty());
    assert_eq!(found.finding.unwrap().front.iter().map(|point| &point.path.edges).collect::<Vec<_>>(), [&[0, 4]]);

    question.limits.push("sum:a=50".parse().unwrap());
    assert_eq!(ask(&graph, &question).finding, Err(NoPath::Limits));
    question.connections = connections(121);
    assert_eq!(ask(&graph, &question).finding, Err(NoPath::Connections));
}

/// Returns the wait between an arrival and a departure in minutes, or the refusal.
fn wait_between(arrives: &str, departs: &str) -> Result<i64, String> {
    let times = |name, cells: [&str; 2]| Column::of_texts(name, cells.into_iter().collect());
    let graph = with_edge_columns(
        &sketch("s>m 1, m>t 1"),
        [times("departs", [arrives, departs]), times("arrives", [arrives, departs])],
    );
    let mut question = from_s_to_t(&graph, &["sum:a", "hops"], &[]);
    question.connections = connections(0);
    let found = answer(&graph, &question, &mut |_| {}).map_err(|error| error.to_string())?;
    Ok(found.finding.unwrap().front[0].waits[0] / 60)
}

#[test]
fn times_are_read_in_their_common_spellings() {
    for (arrives, departs, minutes) in [
        ("2030-12-31T23:30", "2031-01-01 00:15:00", 45),
        ("2032-02-28", "2032/3/1 12:00 AM", 2 * 24 * 60),
        ("2030-05-01 11:50 am", "2030-05-01 12:10PM", 20),
        ("2030-05-01T14:00+05:30", "2030-05-01T09:00:00.000Z", 30),
        ("2030-05-01 10:00 UTC", "2030-05-01 06:00 -0430", 30),
        ("2030-05-01T10:00+02", "2030-05-01T10:00-01:00", 180),
    ] {
        assert_eq!(wait_between(arrives, departs), Ok(minutes), "{arrives}");
    }
    for bad in [
        "14:05",
        "05/01/2030 14:05",
        "1/5/30",
        "2030-02-30 10:00",
        "2030-05-01 25:00",
        "2030-05-01 13:00 PM",
        "2030-05-01 10:00 EST",
        "é",
    ] {
        let expected = format!("Edge 1 (m → t) has departs “{bad}”, which is not a date and time.");
        assert!(wait_between("2030-05-01", bad).unwrap_err().starts_with(&expected), "{bad}");
    }
    assert!(
        wait_between("2030-05-01 10:00", "2030-05-01 11:00Z").unwrap_err().ends_with("Give all times a zone, or none.")
    );
}

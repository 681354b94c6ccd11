//! The queue of questions: what is sent, what is dropped, and what a halt leaves.

use pathlens::controls::Input;
use pathlens::document::Panel;
use pathlens::page::{Message, Program, WorkerEvent};
use pathlens::problems::presenter;
use pathlens::query::WorkLimit;
use strum::VariantArray;

use super::browser::{Arrival, Tab};
use crate::common::sketch;

fn square() -> Tab {
    Tab::showing(sketch("a-b 1, b-c 5, c-d 2, d-a 9"))
}

fn request_size(tab: &Tab) -> usize {
    let [Arrival::Reply(Program::Solver, request, _)] = &tab.arrivals[..] else { panic!("{:?}", tab.arrivals) };
    request.len()
}

#[test]
fn the_graph_is_sent_again_only_when_it_changes() {
    let mut tab = Tab::at("example=pipeline");
    let asked = request_size(tab.keys("ArrowRight ArrowRight t"));
    tab.settle();
    assert!(asked < 50 && request_size(tab.keys("n")) > 150);
}

#[test]
fn questions_overtaken_while_the_worker_is_busy_are_never_sent() {
    let replies_after = |clicks: &[&str]| {
        let mut tab = square();
        for vertex in clicks {
            tab.click(vertex);
        }
        std::iter::from_fn(|| (!tab.arrivals.is_empty()).then(|| tab.deliver(0))).count()
    };
    assert_eq!(replies_after(&["b", "d", "a", "c", "b", "d"]), replies_after(&["b", "d"]));
}

#[test]
fn slow_work_shows_progress_and_is_ended_once_nobody_wants_it() {
    let mut tab = square();
    tab.click("b").wait(300);
    tab.send(Message::Worker(Program::Solver, WorkerEvent::Progress(0.5)));
    tab.assert_says("Working…");
    assert_eq!(tab.click("d").arrivals, [Arrival::Ready(Program::Solver)]);
    tab.settle();
    assert!(tab.panel().answer.detail.contains("b → ") && !tab.text().contains("Working…"));
}

#[test]
fn try_again_asks_the_side_questions_too() {
    for &panel in Panel::VARIANTS {
        let example = if panel == Panel::Median { "valley" } else { "pipeline" };
        let mut tab = Tab::at(&format!("example={example}&panel={}", presenter(panel).slug));
        let whole = (tab.headline().to_owned(), tab.panel().details.iter().map(size).sum::<usize>());
        tab.keys("n").command("z").wait(1_000);
        tab.press("Cancel");
        assert_eq!(tab.headline(), "No answer yet");
        tab.press("Try again").settle();
        assert_eq!((tab.headline().to_owned(), tab.panel().details.iter().map(size).sum()), whole, "{panel:?}");
    }
}

/// A tab that has answered again with a budget that is far too small, and what it showed before.
fn starved(fragment: &str) -> (Tab, (String, String, usize)) {
    let mut tab = Tab::at(fragment);
    let whole = shown(&tab);
    assert!(!tab.has("Keep going"));
    tab.budget = WorkLimit::Steps(1);
    tab.press("Swap start and end").settle();
    tab.press("Swap start and end").settle();
    assert!(shown(&tab) != whole && tab.has("Keep going"), "{fragment}");
    (tab, whole)
}

fn shown(tab: &Tab) -> (String, String, usize) {
    (tab.headline().to_owned(), tab.panel().answer.notes.clone(), tab.panel().details.iter().map(size).sum())
}

#[test]
fn keep_going_finishes_a_search_that_was_cut_short_and_only_that_one() {
    for fragment in ["example=fourteen-cities", "example=commute", "example=fourteen-cities&panel=deviant"] {
        let (mut tab, whole) = starved(fragment);
        tab.press("Keep going").settle();
        assert!(shown(&tab) == whole && !tab.has("Keep going"), "{fragment}");
        tab.press("Swap start and end").settle();
        assert!(tab.has("Keep going"), "{fragment}");
    }
}

#[test]
fn a_search_that_was_cut_short_claims_only_what_it_found() {
    let (tab, _) = starved("example=commute");
    assert!(tab.headline().starts_with("The search stopped after it found"), "{}", tab.headline());

    let (mut tab, _) = starved("example=fourteen-cities");
    for (limit, whole_verdict) in [(1, "No route meets that."), (9_000, "The best minimum baggage is")] {
        let bound = Input::Number(Some(limit.into()));
        tab.give("Limit on the first criterion", bound.clone()).assert_says("The search was cut short");
        Tab::at("example=fourteen-cities").give("Limit on the first criterion", bound).assert_says(whole_verdict);
    }
}

#[test]
fn what_was_found_stays_when_going_on_is_cancelled_or_crashes() {
    let (mut tab, _) = starved("example=fourteen-cities");
    let part = shown(&tab);
    tab.press("Keep going").wait(1_000);
    tab.press("Cancel").settle();
    assert_eq!(shown(&tab), part);
    tab.press("Keep going").deliver(0);
    tab.send(Message::Worker(Program::Solver, WorkerEvent::Failed));
    assert!(tab.headline() == part.0 && tab.panel().answer.notes.contains("memory") && !tab.has("Keep going"));
}

/// How many widgets show something.
fn size(widget: &pathlens::page::Control) -> usize {
    usize::from(*widget.kind() != Default::default()) + widget.children().iter().map(size).sum::<usize>()
}

#[test]
fn a_crash_loses_nothing_and_the_next_question_gets_a_new_worker() {
    let mut tab = square();
    tab.click("b").fail(0);
    tab.settle();
    assert!(tab.panel().answer.detail.contains("crashed"));
    tab.click("d").settle();
    assert!(tab.has("Watch it step by step"));
}

#[test]
fn a_worker_that_cannot_load_is_reported_and_not_asked_for_again_and_again() {
    let mut tab = Tab::at("example=pipeline");
    tab.press("More").press("Circle layout").fail(0);
    tab.assert_says("could not be loaded");
    assert_eq!(tab.arrivals, []);
}

#[test]
fn a_layout_for_an_earlier_graph_is_dropped() {
    let mut tab = square();
    tab.press("More").press("Circle layout").keys("n");
    let before = tab.page.document().placement.clone();
    tab.settle();
    assert_eq!(tab.page.document().placement, before);
}

#[test]
fn a_side_question_that_crashes_can_be_tried_again() {
    let mut tab = square();
    tab.settle();
    let headline = tab.headline().to_owned();
    let shown = tab.panel().details.iter().map(size).sum::<usize>();
    tab.keys("n").command("z").wait(100);
    while tab.headline() != headline {
        tab.deliver(0);
    }
    tab.fail(0);
    tab.settle();
    assert!(tab.headline() == headline && tab.panel().answer.notes.contains("not worked out"));
    tab.press("Try again").settle();
    assert_eq!((tab.panel().details.iter().map(size).sum::<usize>(), tab.has("Try again")), (shown, false));
}

//! Gestures, keys and the selection.

use pathlens::layout::Point;
use pathlens::page::{KeyTarget, Message, Pointer, PointerKind};
use pathlens::render::Item;

use super::browser::Tab;
use super::user::{SHIFT, key, mouse};
use crate::common::{number, sketch, weight};

const ASIDE: Point = Point { x: 30.0, y: 30.0 };

fn square() -> Tab {
    Tab::showing(sketch("a-b 1, b-c 5, c-d 2, d-a 9"))
}

fn finger(id: i32, x: f64) -> Pointer {
    Pointer { id, kind: PointerKind::Touch, is_primary: id == 1, ..mouse(Point::new(x, 20.0)) }
}

fn ends(tab: &Tab) -> [&str; 2] {
    let settings = &tab.page.document().settings;
    [settings.from, settings.to].map(|end| tab.graph().name(end.unwrap()))
}

#[test]
fn a_drag_draws_a_vertex_an_edge_and_its_weight_as_one_undo_step() {
    let mut tab = Tab::blank();
    tab.click_at(Point::new(200.0, 300.0)).drag(Point::new(200.0, 300.0), Point::new(500.0, 300.0)).enter("7").settle();
    assert_eq!((tab.graph().vertex_count(), weight(tab.graph(), "weight", 0)), (2, Some(number("7"))));
    assert!(tab.has("Watch it step by step"), "{}", tab.headline());
    tab.command("z");
    assert_eq!((tab.graph().vertex_count(), tab.graph().edges().len()), (1, 0));
}

#[test]
fn the_keyboard_alone_draws_a_graph() {
    let mut tab = Tab::blank();
    tab.keys("n c n").enter("4").keys("c n").enter("6").settle();
    assert_eq!([0, 1].map(|edge| weight(tab.graph(), "weight", edge)), ["4", "6"].map(|text| Some(number(text))));
    assert_eq!(ends(&tab), ["A", "C"]);
}

#[test]
fn a_weight_that_is_no_number_is_refused_and_its_field_stays_open() {
    let mut tab = Tab::blank();
    tab.keys("n c n").enter("heavy").assert_says("heavy");
    assert_eq!(weight(tab.graph(), "weight", 0), None);
    tab.enter("3");
    assert!(!tab.text().contains("heavy") && tab.screen.canvas.inline.is_none());
}

#[test]
fn clicks_choose_the_start_and_the_end_in_turn() {
    let mut tab = square();
    tab.click("b").assert_says("Now click the end");
    assert_eq!(ends(tab.click("d")), ["b", "d"]);
    assert_eq!(ends(tab.click("d")), ["d", "b"], "taking the other end's vertex swaps the two");
}

#[test]
fn a_double_click_renames_and_leaves_the_ends() {
    let mut tab = square();
    tab.click("a").click("c").click("b").click("b");
    tab.send(Message::DoubleClick(tab.point("b")));
    assert_eq!(ends(tab.enter("Bath")), ["a", "c"]);
    assert_eq!(tab.graph().name(1), "Bath");
}

#[test]
fn a_box_selects_vertices_which_then_move_together() {
    let mut tab = square();
    tab.drag_with(Point::new(2.0, 2.0), Point::new(998.0, 698.0), SHIFT);
    assert_eq!(tab.page.selection(), [0, 1, 2, 3].map(Item::Vertex));
    let (grabbed, other) = (tab.point("a"), tab.point("c"));
    tab.drag(grabbed, grabbed + ASIDE);
    assert!((tab.point("c") - other - ASIDE).length() < 1.0, "{:?}", tab.point("c") - other);
    tab.keys("Escape");
    assert_eq!(tab.page.selection(), []);
}

#[test]
fn deleting_drops_the_selection_and_undo_brings_the_graph_back() {
    let mut tab = square();
    let before = tab.graph().clone();
    tab.click("d").keys("Delete");
    assert_eq!((tab.graph().edges().len(), tab.page.selection()), (2, &[][..]));
    assert_eq!(*tab.command("z").graph(), before);
}

#[test]
fn a_drag_on_the_ground_pans_and_edits_nothing() {
    let mut tab = square();
    let before = tab.point("a");
    let placement = tab.page.document().placement.clone();
    tab.drag(Point::new(5.0, 5.0), Point::new(5.0, 5.0) + ASIDE).settle();
    assert!((tab.point("a") - before - ASIDE).length() < 1e-6);
    assert_eq!(tab.page.document().placement, placement);
}

#[test]
fn two_fingers_zoom_by_how_far_they_spread() {
    let mut tab = square();
    let span = |tab: &Tab| (tab.point("a") - tab.point("c")).length();
    let before = span(&tab);
    tab.send(Message::PointerDown(finger(1, 100.0)));
    tab.send(Message::PointerDown(finger(2, 200.0)));
    tab.send(Message::PointerMove(finger(2, 300.0)));
    tab.settle();
    assert!((span(&tab) / before - 2.0).abs() < 1e-6);
}

#[test]
fn a_long_press_opens_the_menu_and_is_no_click() {
    let mut tab = square();
    let touch = Pointer { at: tab.point("b"), ..finger(1, 0.0) };
    let before = tab.page.document().settings.clone();
    tab.send(Message::PointerDown(touch));
    tab.wait(600);
    tab.send(Message::PointerUp(touch));
    assert_eq!(tab.page.document().settings, before);
    assert_eq!(ends(tab.press("End here"))[1], "b");
}

#[test]
fn single_letters_act_only_on_the_canvas() {
    let mut tab = square();
    for target in [KeyTarget::Typing, KeyTarget::Field, KeyTarget::Button, KeyTarget::Other] {
        assert!(!tab.send(Message::Key(key("n"), target)));
    }
    assert!(tab.send(Message::Key(key("n"), KeyTarget::Canvas)));
    assert_eq!(tab.graph().vertex_count(), 5);
}

#[test]
fn a_long_route_across_a_large_graph_is_one_element() {
    let chain: Vec<_> = (0..2000).map(|vertex| format!("v{vertex}-v{} 1", vertex + 1)).collect();
    let mut tab = Tab::showing(crate::common::sketch(&chain.join(", ")));
    tab.search("Start", "v0");
    for (end, elements) in [("v30", 30), ("v900", 1)] {
        tab.search("End", end).settle();
        let route = &tab.screen.canvas.drawing.painting.0.stressed_edges.0;
        assert_eq!(route.matches("data-on-path").count(), elements, "to {end}");
    }
}

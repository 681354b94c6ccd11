//! The frame of the page.

use super::data_table::data_table;
use super::element::{Element, div, element};
use super::fields::input;
use super::overlays::{dialog, inline_editor, menu};
use super::sheet::sheet;
use super::side::side;
use super::states::WidgetStates;
use super::widgets::widgets;
use crate::page::screen::{Messages, Screen};
use crate::text::t;

/// The children of the page's body. `has_licences` says whether the site has its file of licences.
pub fn page_elements(screen: &Screen, has_licences: bool, states: &mut WidgetStates) -> Vec<Element> {
    states.begin(screen.side.panel.as_ref().map(|panel| panel.key));
    let header = element("header", "")
        .child(element("h1", "").text("Pathlens"))
        .child(element("nav", "").label(&t!("Problems")).children(widgets(&screen.tabs, states)))
        .child(div("nav-buttons").children(widgets(&screen.nav_buttons, states)));
    let welcome = element("section", "welcome").label(&t!("Welcome")).flag("hidden", screen.welcome.is_empty());
    let mut body = vec![
        header,
        welcome.children(widgets(&screen.welcome, states)),
        element("main", "").child(stage(screen, states)).child(side(&screen.side, has_licences, states)),
        messages(&screen.messages, states),
        input("file").attr("id", "file").flag("multiple", true).flag("hidden", true),
        div("drop-overlay").text(&t!("Drop to open. Your files never leave this browser.")),
        dialog(screen.dialog.as_ref(), states),
    ];
    body.extend(screen.menu.as_ref().map(menu));
    if !screen.sheet.is_empty() {
        body.push(sheet(&screen.sheet));
    }
    body
}

/// The app puts the canvas at the start of `.scene`.
fn stage(screen: &Screen, states: &mut WidgetStates) -> Element {
    let scene = div("scene")
        .child(inline_editor(screen.canvas.inline.as_ref()))
        .child(div("over").children(widgets(&screen.over, states)));
    let stage = div("stage").child(scene).children(widgets(std::slice::from_ref(&screen.legend_line), states));
    match &screen.table {
        Some(table) => stage.child(data_table(table, states)),
        None => stage,
    }
}

fn messages(messages: &Messages, states: &mut WidgetStates) -> Element {
    element("section", "messages")
        .label(&t!("Messages"))
        .child(div("").role("alert").children(widgets(&messages.alerts, states)))
        .child(div("").role("status").children(widgets(&messages.statuses, states)))
        .child(element("p", "unseen").attr("aria-live", "polite").text(&messages.announcement))
}

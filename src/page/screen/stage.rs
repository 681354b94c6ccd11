//! What floats over the canvas, and the line under it.

use crate::controls::{Button, Kind, button, group, paragraph, segmented, sign_button, text, toggle, when};
use crate::document::{Edit, Table};
use crate::layout::arrange::Arrangement;
use crate::page::canvas::{actions, camera, follow};
use crate::page::dialogs::about::AboutGraph;
use crate::page::dialogs::keys::KeyList;
use crate::page::dialogs::unsaved;
use crate::page::effect::Effect;
use crate::page::learn::player;
use crate::page::model::canvas::Tool;
use crate::page::model::queue::Purpose;
use crate::page::state::{Control, Menu, MenuPlace, Page};
use crate::page::storage::store::{is_dark, switch_theme};
use crate::page::{data_table, editing, jobs};
use crate::protocol::jobs::Arrange;
use crate::render::LegendKey;

const REDUCED: &str = "The drawing is reduced at this zoom. Answers use the whole graph.";
const LAYOUTS: [(Arrangement, &str); 5] = [
    (Arrangement::Force, "Force layout"),
    (Arrangement::Circle, "Circle layout"),
    (Arrangement::Tree, "Tree layout"),
    (Arrangement::Grid, "Grid layout"),
    (Arrangement::Map, "Map layout"),
];

fn arrange(page: &mut Page, arrangement: Arrangement) {
    let purpose = Purpose::Graph(page.work.revisions.graph);
    let job = Arrange(page.graph().clone(), arrangement);
    jobs::run(page, purpose, &job, |page, placement| _ = editing::apply(page, Edit::Place(placement)));
}

fn open_more(page: &mut Page) {
    let has_coordinates = page.graph().vertex_column("lat").is_some();
    let layouts = LAYOUTS.into_iter().filter(|&(arrangement, _)| arrangement != Arrangement::Map || has_coordinates);
    let mut entries: Vec<_> =
        layouts.map(|(layout, name)| button("", name, move |page| arrange(page, layout))).collect();
    let present = if page.shell.is_presenting { "Stop presenting" } else { "Present" };
    entries.extend([
        button("", present, |page: &mut Page| page.shell.is_presenting ^= true),
        button("", if is_dark(page) { "Light theme" } else { "Dark theme" }, switch_theme),
        button("", "Keys", |page: &mut Page| _ = page.open_dialog(KeyList)),
    ]);
    page.shell.menu = Some(Menu { place: MenuPlace::Under(".toolbar .more"), entries });
}

fn toggle_table(page: &mut Page) {
    if page.shell.table.take().is_none() {
        data_table::show(page, Table::Edges);
    }
}

fn toolbar(page: &Page) -> Control {
    let history = |label, is_possible: bool, act: fn(&mut Page)| {
        Button { is_disabled: !is_possible, ..Button::new("quiet", label) }.on_press(act)
    };
    let tools = vec![
        segmented(&[(Tool::Select, "Select"), (Tool::Draw, "Draw")], page.tools.tool, actions::set_tool),
        toggle("Table", page.shell.table.is_some(), toggle_table),
        history("Undo", page.work.editor.can_undo(), editing::undo),
        history("Redo", page.work.editor.can_redo(), editing::redo),
        button("quiet", "Fit", follow::fit),
        button("quiet more", "More", open_more),
    ];
    group("toolbar float", tools)
}

fn title(page: &Page) -> Control {
    let about = &page.document().about;
    let name = if about.title.is_empty() { "Untitled" } else { &about.title };
    let label = format!("{name}{}", if about.illustrative { " · illustrative" } else { "" });
    let title = button("title float", &label, |page: &mut Page| _ = page.open_dialog(AboutGraph));
    group("named", vec![unsaved::mark(page), title])
}

fn hint(page: &Page) -> &'static str {
    if page.tools.tool == Tool::Draw && page.graph().vertex_count() > 0 {
        "Click to add a vertex. Drag from one to add an edge, then type its weight."
    } else if page.tools.picks_end {
        "Start chosen. Now click the end."
    } else {
        ""
    }
}

/// What to notice in an example, until the user moves on from its opening question.
fn example_notice(page: &Page) -> &str {
    let open = page.open_document();
    let is_as_opened = open.address.as_ref().is_some_and(|address| address.starts_with("example"))
        && open.unchanged_address(page.document()) == open.address;
    let is_free = page.player().is_none() && page.quiz().is_none() && !page.shell.is_presenting;
    if is_as_opened && is_free { &page.document().about.notice } else { "" }
}

fn first_strokes(tool: Tool) -> Control {
    let start = match tool {
        Tool::Draw => "Click anywhere to add a vertex, or press N.",
        Tool::Select => "Choose Draw, then click to add a vertex.",
    };
    let more = "Drag from a vertex to add an edge, and type its weight. Or drop a file here, paste lines such as “A B 7”, \
                or look in Examples.";
    group("first-strokes", vec![paragraph("lead", start), text("", more)])
}

/// The legend, and the way in to the steps.
pub fn legend_line(page: &Page, keys: Vec<LegendKey>) -> Control {
    let is_exercise = page.quiz().is_some_and(|quiz| quiz.spec.is_some());
    let watch = when(page.panel.is_found && page.player().is_none() && !is_exercise, || {
        button("watch float", "Watch it step by step", |page: &mut Page| {
            if page.quiz().is_some() {
                page.learning.activity = None;
            }
            player::open_at(page, 0);
            page.effect(Effect::FocusWhenShown(".player".into()));
        })
    });
    group("bottom", vec![when(!keys.is_empty(), || Control::showing(Kind::Legend(keys))), watch])
}

pub fn over(page: &Page, is_reduced: bool) -> Vec<Control> {
    let direction = when(page.tools.tool == Tool::Draw, || {
        let set = |page: &mut Page, one_way| page.tools.draws_one_way = one_way;
        group("float", vec![segmented(&[(false, "Two-way"), (true, "One-way")], page.tools.draws_one_way, set)])
    });
    let zoom = vec![
        sign_button("+", "Zoom in", |page| camera::zoom_middle(page, 1.5)),
        sign_button("−", "Zoom out", |page| camera::zoom_middle(page, 1.0 / 1.5)),
    ];
    vec![
        group("top", vec![toolbar(page), paragraph("notice", example_notice(page)), title(page)]),
        group("under-top", vec![direction, paragraph("tip float", hint(page))]),
        when(page.graph().vertex_count() == 0 && page.pending.opening.is_none(), || first_strokes(page.tools.tool)),
        group("zoom float", zoom),
        paragraph("tip float reduced", if is_reduced { REDUCED } else { "" }),
    ]
}

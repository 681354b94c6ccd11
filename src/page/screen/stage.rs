//! The controls that lie over the canvas, and the line under it.

use crate::controls::{
    Button, Kind, button, group, paragraph, quiet_button, segmented, sign_button, text, toggle, when,
};
use crate::document::{Edit, Table};
use crate::layout::arrange::Arrangement;
use crate::page::canvas::{actions, camera, follow};
use crate::page::dialogs::about::AboutGraph;
use crate::page::dialogs::keys::KeyList;
use crate::page::dialogs::unsaved;
use crate::page::effect::Effect;
use crate::page::learn::player;
use crate::page::model::canvas::Tool;
use crate::page::model::documents::shown_title;
use crate::page::model::queue::Purpose;
use crate::page::state::{Control, Menu, MenuPlace, Page};
use crate::page::storage::store::{is_dark, switch_theme};
use crate::page::{data_table, editing, jobs};
use crate::protocol::jobs::Arrange;
use crate::render::LegendKey;
use crate::text::{Message, message, t};

const TOOLS: [(Tool, &str, Message); 2] = [
    (Tool::Select, "tool-select", message!(context = "tool", "Select")),
    (Tool::Draw, "tool-draw", message!(context = "tool", "Draw")),
];
const DIRECTIONS: [(bool, &str, Message); 2] =
    [(false, "tool-two-way", message!("Two-way")), (true, "tool-one-way", message!("One-way"))];
const LAYOUTS: [(Arrangement, &str, Message); 5] = [
    (Arrangement::Force, "layout-force", message!("Force layout")),
    (Arrangement::Circle, "layout-circle", message!("Circle layout")),
    (Arrangement::Tree, "layout-tree", message!("Tree layout")),
    (Arrangement::Grid, "layout-grid", message!("Grid layout")),
    (Arrangement::Map, "layout-map", message!("Map layout")),
];

fn arrange(page: &mut Page, arrangement: Arrangement) {
    let purpose = Purpose::Graph(page.work.revisions.graph);
    let job = Arrange(page.graph().clone(), arrangement);
    jobs::run(page, purpose, &job, |page, placement| _ = editing::apply(page, Edit::Place(placement)));
}

fn open_more(page: &mut Page) {
    let has_coordinates = page.graph().vertex_column("lat").is_some();
    let layouts = LAYOUTS.into_iter().filter(|&(arrangement, ..)| arrangement != Arrangement::Map || has_coordinates);
    let mut entries: Vec<_> =
        layouts.map(|(layout, id, name)| button(id, name.text(), move |page| arrange(page, layout))).collect();
    let present = if page.shell.is_presenting { t!("Stop presenting") } else { t!("Present") };
    entries.extend([
        button("present", present, |page: &mut Page| page.shell.is_presenting ^= true),
        button("theme", if is_dark(page) { t!("Light theme") } else { t!("Dark theme") }, switch_theme),
        button("keys", t!("Keys"), |page: &mut Page| _ = page.open_dialog(KeyList)),
    ]);
    page.shell.menu = Some(Menu { place: MenuPlace::Under(".toolbar .more"), entries });
}

fn toggle_table(page: &mut Page) {
    if page.shell.table.take().is_none() {
        data_table::show(page, Table::Edges);
    }
}

fn toolbar(page: &Page) -> Control {
    let history = |id: &'static str, label, is_possible: bool, act: fn(&mut Page)| {
        Button { is_disabled: !is_possible, ..Button::new("quiet", label) }.on_press(id, act)
    };
    let tools = vec![
        segmented(&TOOLS, page.tools.tool, actions::set_tool),
        toggle("table", t!("Table"), page.shell.table.is_some(), toggle_table),
        history("undo", t!("Undo"), page.work.editor.can_undo(), editing::undo),
        history("redo", t!("Redo"), page.work.editor.can_redo(), editing::redo),
        quiet_button("fit", t!("Fit"), follow::fit),
        Button::new("quiet more", t!("More")).on_press("more", open_more),
    ];
    group("toolbar float", tools)
}

fn title(page: &Page) -> Control {
    let about = &page.document().about;
    let name = shown_title(&about.title);
    let label = if about.illustrative { t!("{name} · illustrative", name) } else { name };
    let title = Button::new("title float", label).on_press("title", |page: &mut Page| _ = page.open_dialog(AboutGraph));
    group("named", vec![unsaved::mark(page), title])
}

fn hint(page: &Page) -> String {
    if page.tools.tool == Tool::Draw && page.graph().vertex_count() > 0 {
        t!("Click to add a vertex. Drag from one to add an edge, then type its weight.")
    } else if page.tools.picks_end {
        t!("Start chosen. Now click the end.")
    } else {
        String::new()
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

fn empty_canvas_help(tool: Tool) -> Control {
    let start = match tool {
        Tool::Draw => t!("Click anywhere to add a vertex, or press N."),
        Tool::Select => t!("Choose Draw, then click to add a vertex."),
    };
    let more = t!(
        "Drag from a vertex to add an edge, and type its weight. Or drop a file here, paste lines such as “A B 7”, \
                or look in Examples."
    );
    group("first-strokes", vec![paragraph("lead", start), text("", more)])
}

/// The legend, and the way in to the steps.
pub fn legend_line(page: &Page, keys: Vec<LegendKey>) -> Control {
    let is_exercise = page.quiz().is_some_and(|quiz| quiz.spec.is_some());
    let watch = when(page.panel.has_steps && page.player().is_none() && !is_exercise, || {
        Button::new("watch float", t!("Watch it step by step")).on_press("watch", |page: &mut Page| {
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
        group("float", vec![segmented(&DIRECTIONS, page.tools.draws_one_way, set)])
    });
    let zoom = vec![
        sign_button("zoom-in", '+', t!("Zoom in"), |page| camera::zoom_middle(page, 1.5)),
        sign_button("zoom-out", '−', t!("Zoom out"), |page| camera::zoom_middle(page, 1.0 / 1.5)),
    ];
    vec![
        group("top", vec![toolbar(page), paragraph("notice", example_notice(page).to_owned()), title(page)]),
        group("under-top", vec![direction, paragraph("tip float", hint(page))]),
        when(page.graph().vertex_count() == 0 && page.pending.opening.is_none(), || empty_canvas_help(page.tools.tool)),
        group("zoom float", zoom),
        paragraph(
            "tip float reduced",
            if is_reduced {
                t!("The drawing is reduced at this zoom. Answers use the whole graph.")
            } else {
                String::new()
            },
        ),
    ]
}

//! The screen's parts together.

use strum::VariantArray;

use super::canvas::{CanvasScreen, Drawing};
use super::messages::{DialogScreen, Messages};
use super::side::{PanelScreen, SideScreen};
use super::{stage, welcome};
use crate::controls::{button, primary_button, toggle};
use crate::document::Panel;
use crate::page::data_table::{self, TableScreen};
use crate::page::dialogs::export::Exports;
use crate::page::dialogs::{examples, import, learn, share};
use crate::page::learn::sheet::{self, SheetPart};
use crate::page::state::{Control, Hold, Menu, Page, UndoGroup};
use crate::page::{editing, jobs};
use crate::problems::presenter;
use crate::text::t;

#[derive(Clone, Default, PartialEq)]
pub struct Screen {
    pub root: Root,
    pub tabs: Vec<Control>,
    pub nav_buttons: Vec<Control>,
    /// Empty after the first visit.
    pub welcome: Vec<Control>,
    pub canvas: CanvasScreen,
    /// What floats over the canvas.
    pub over: Vec<Control>,
    /// Under the canvas, where it can cover no vertex.
    pub legend_line: Control,
    pub table: Option<TableScreen>,
    pub side: SideScreen,
    pub messages: Messages,
    pub dialog: Option<DialogScreen>,
    pub menu: Option<Menu>,
    pub sheet: Vec<SheetPart>,
    /// Whether the drawing and the panel are those of the previous screen, kept until the expected answer arrives.
    pub is_held: bool,
    /// They are kept up only while this stays the same: the panel's key, and whether steps or an exercise show.
    subject: Option<((u32, Panel), bool, bool)>,
}

/// What concerns the whole window.
#[derive(Clone, Default, PartialEq)]
pub struct Root {
    pub title: String,
    pub is_presenting: bool,
    pub is_embedded: bool,
    /// While steps are shown, which picture has the larger place: `graph` or `figure`.
    pub stepping: Option<&'static str>,
    /// `None` follows the system.
    pub theme: Option<&'static str>,
}

impl Screen {
    /// `last` is the screen before this one.
    pub fn of(page: &Page, last: &Self) -> Self {
        let subject = Some((page.panel_key(), page.player().is_some(), page.quiz().is_some()));
        let is_held = page.panel.hold == Hold::On && last.subject == subject;
        let (drawing, panel, legend_line) = if is_held {
            let panel = last.side.panel.clone().map(|panel| PanelScreen { is_busy: true, ..panel });
            (last.canvas.drawing.clone(), panel, last.legend_line.clone())
        } else {
            let drawing = Drawing::of(page);
            let legend_line = stage::legend_line(page, drawing.painting.0.legend.clone());
            (drawing, PanelScreen::of(page), legend_line)
        };
        let player = panel.as_ref().and_then(|panel| panel.player.as_ref());
        let stepping = player.map(|player| if player.leads_with_figure { "figure" } else { "graph" });
        let title = &page.document().about.title;
        Self {
            root: Root {
                title: if title.is_empty() { "Pathlens".into() } else { format!("{title} · Pathlens") },
                is_presenting: page.shell.is_presenting,
                is_embedded: page.shell.is_embedded,
                stepping,
                theme: page.shell.is_dark.map(|is_dark| if is_dark { "dark" } else { "light" }),
            },
            tabs: Panel::VARIANTS.iter().map(|&panel| tab(page, panel)).collect(),
            nav_buttons: vec![
                button("new", t!("New"), examples::draw_new),
                button("examples", t!("Examples"), examples::open),
                button("open", t!("Open…"), |page| jobs::pick_files(page, import::begin)),
                button("export", t!("Export"), |page: &mut Page| _ = page.open_dialog(Exports)),
                button("learn", t!("Learn"), learn::open),
                primary_button("share", t!("Share"), share::open),
            ],
            welcome: welcome::banner(page),
            over: stage::over(page, drawing.is_reduced),
            canvas: CanvasScreen::of(page, drawing),
            table: data_table::screen(page),
            side: SideScreen::of(page, panel),
            messages: Messages::of(page),
            dialog: DialogScreen::of(page),
            menu: page.shell.menu.clone(),
            sheet: sheet::parts(page),
            is_held,
            subject,
            legend_line,
        }
    }
}

fn tab(page: &Page, panel: Panel) -> Control {
    let presenter = presenter(panel);
    toggle(
        format!("tab-{}", presenter.slug),
        presenter.title.text(),
        page.document().settings.panel == panel,
        move |page: &mut Page| {
            page.learning.player.take_if(|player| player.basic.is_some());
            editing::change_settings(page, Some(UndoGroup::Tabs), |settings| settings.panel = panel)
        },
    )
}

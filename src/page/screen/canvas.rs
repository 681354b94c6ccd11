//! The canvas.

use crate::controls::Shared;
use crate::layout::{Camera, Point};
use crate::page::canvas::inline;
use crate::page::learn::player;
use crate::page::model::canvas::Tool;
use crate::page::scene;
use crate::page::state::Page;
use crate::render::{Markup, Painting, Role, overlay};

#[derive(Clone, Default, PartialEq)]
pub struct CanvasScreen {
    pub drawing: Drawing,
    /// A CSS transform, which makes the drawing follow a gesture until it is redrawn.
    pub transform: String,
    /// It says which cursor to show.
    pub class: &'static str,
    /// Under the graph: what is selected or pointed at.
    pub glow: Markup,
    /// Over it: the gesture under way, or a tip.
    pub top: Markup,
    pub inline: Option<InlineField>,
}

#[derive(Clone, Default, PartialEq)]
pub struct Drawing {
    pub land: Shared<Markup>,
    pub backdrop: Shared<Markup>,
    pub backdrop_class: &'static str,
    pub painting: Shared<Painting>,
    pub(super) is_reduced: bool,
    pub camera: Camera,
}

#[derive(Clone, Default, PartialEq)]
pub struct InlineField {
    /// The field takes its text and the focus when this changes, and is the user's until the next.
    pub serial: u32,
    pub at: Point,
    pub caption: String,
    pub text: String,
    pub selects_all: bool,
}

impl Drawing {
    pub(super) fn of(page: &Page) -> Self {
        let (backdrop, is_reduced) = scene::backdrop(page);
        let is_dimmed = scene::scene(page).highlights.other_edges == Role::Dimmed;
        Self {
            land: scene::land(page),
            backdrop,
            backdrop_class: if is_dimmed { "backdrop dimmed" } else { "backdrop" },
            painting: scene::painting(page),
            is_reduced,
            camera: page.viewport.drawn,
        }
    }
}

impl CanvasScreen {
    pub(super) fn of(page: &Page, drawing: Drawing) -> Self {
        let frame = scene::frame(page);
        let scene = scene::scene(page);
        let interaction = &page.interaction;
        let inline = interaction.inline.as_ref().zip(inline::field(page)).map(|(edit, (caption, value))| {
            let at = frame.centre_of(edit.item);
            let room = frame.screen.grown(-60.0);
            let at = Point::new(at.x.min(room.max.x).max(room.min.x), at.y.min(room.max.y + 40.0).max(room.min.y));
            InlineField {
                serial: edit.serial,
                at,
                caption,
                selects_all: edit.typed.is_none(),
                text: edit.typed.clone().unwrap_or(value),
            }
        });
        Self {
            transform: page.viewport.transform_from(drawing.camera),
            drawing,
            class: match (page.tools.tool, interaction.hover) {
                (Tool::Draw, _) => "surface drawing",
                (Tool::Select, Some(_)) => "surface pointing",
                (Tool::Select, None) => "surface",
            },
            glow: overlay::glow(
                &frame,
                &scene,
                &[&interaction.selection, player::lit_items(page)].concat(),
                interaction.hover,
            ),
            top: overlay::top(&frame, &scene, interaction.sketch, interaction.hover),
            inline,
        }
    }
}

//! One panel for each problem. A panel turns its settings into a question, and the answer into words, a scene,
//! charts and tables.

mod deviant;
mod median;
mod near;
mod parts;
mod tolerances;
mod trade_offs;

use leptos::prelude::*;
use pathlens::document::Panel;

use crate::controls::Getter;
use crate::scene::Scene;
use crate::workers::Asked;
pub use trade_offs::{axes, is_avoided, set_avoided};

pub struct PanelView {
    /// The question, as a sentence of controls.
    pub sentence: Vec<AnyView>,
    /// The main question and its reply.
    pub asked: Asked,
    /// The answer in words, a headline and its detail, when something was found.
    pub words: Getter<Option<(String, String)>>,
    pub scene: Getter<Scene>,
    pub body: Vec<AnyView>,
}

pub fn build(panel: Panel, is_sequential: bool) -> PanelView {
    match panel {
        Panel::Deviant => deviant::panel(),
        Panel::TradeOffs => trade_offs::panel(is_sequential),
        Panel::Tolerances => tolerances::panel(),
        Panel::Near => near::panel(),
        Panel::Median => median::panel(),
    }
}

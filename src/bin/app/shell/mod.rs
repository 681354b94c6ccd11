//! The frame of the page: header, stage, side panel and messages.

mod answer;
mod header;
pub mod messages;
mod shortcuts;
mod side;
mod stage;

use leptos::prelude::*;

use crate::browser::root;
use crate::keeping::{address, autosave, files};
use crate::state::app;

pub fn page() -> AnyView {
    app().solver.warm_up();
    Effect::new(|| {
        _ = root().toggle_attribute_with_force("data-presenting", app().presenting.get());
        _ = root().toggle_attribute_with_force("data-embedded", app().embedded.get());
    });
    Effect::new(|| {
        document().set_title([app().about.read().title.as_str(), "Pathlens"].join(" · ").trim_start_matches(" · "))
    });
    shortcuts::start();
    autosave::start();
    let stage = stage::view();
    address::start();
    header::restore_theme();
    view! {
        {header::view()}
        <main>{stage} {side::view()}</main>
        {vec![messages::view(), crate::dialogs::view(), crate::controls::menu_view(), files::view(), crate::learn::paper()]}
    }
    .into_any()
}

//! Reloading into a new version of Pathlens, once that would lose nothing.

use super::addresses::share_link;
use super::autosave;
use crate::page::effect::Effect;
use crate::page::model::documents::Update;
use crate::page::state::Page;
use crate::text::t;

pub fn offer(page: &mut Page) {
    if page.work.saving.update == Update::None {
        page.work.saving.update = Update::Offered;
    }
}

pub fn accept(page: &mut Page) {
    if page.shell.is_embedded {
        return reload_embedded(page);
    }
    page.work.saving.update = Update::Accepted;
    autosave::save_all(page);
}

pub fn follow(page: &mut Page) {
    if page.work.saving.update != Update::Accepted {
        return;
    }
    if autosave::unsaved(page).next().is_none() {
        page.work.saving.update = Update::Offered;
        page.effect(Effect::Reload);
    } else if autosave::failed_saves(page).next().is_some() {
        page.work.saving.update = Update::Offered;
    }
}

/// An embedded page has no storage, so it keeps the work in its address during the reload.
fn reload_embedded(page: &mut Page) {
    if page.document().rows() > 0 {
        let Ok(link) = share_link(page) else {
            return page.warn(t!(
                "This graph is too large to carry across. Download it under “Not saved”, then reload the page."
            ));
        };
        let url = format!("{link}&embed{}", if page.shell.is_presenting { "&present" } else { "" });
        page.effect(Effect::ShowAddress { url, saved: None });
    }
    page.effect(Effect::Reload);
}

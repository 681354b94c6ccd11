//! The address that leads back to what is on the page: for this tab's history, and for others.

use crate::document::{LinkError, to_link};
use crate::page::effect::Effect;
use crate::page::state::Page;

/// Makes this history entry lead back to the current document. A saved one is named in the entry's state and not in
/// the address, which would mean nothing to anyone it was sent to.
pub fn show_address(page: &mut Page) {
    // This history entry may name a document that is still loading, and must not be overwritten.
    let is_arriving = page.pending.opening.as_ref().is_some_and(|opening| opening.dialog.is_none());
    if page.shell.is_embedded || is_arriving {
        return;
    }
    let open = page.open_document();
    let mut url = page.work.location.page_url().to_owned();
    let record = open.record.as_ref().filter(|_| open.is_unsaved || open.is_stored());
    url.extend(open.unchanged_address(page.document()).map(|address| format!("#{address}")));
    page.effect(Effect::ShowAddress { url, saved: record.map(|record| record.entry.key()) });
}

/// Returns the link to what is on the page, including the current step.
pub fn share_link(page: &Page) -> Result<String, LinkError> {
    let (open, document) = (page.open_document(), page.document());
    let address = match open.example_address(document).or_else(|| open.unchanged_address(document)) {
        Some(address) => address,
        None => format!("graph={}", to_link(document)?),
    };
    let step = page.learning.player.as_ref().map(|player| format!("&step={}", player.wanted + 1)).unwrap_or_default();
    let basic = page.learning.player.as_ref().and_then(|player| player.basic).filter(|_| !address.starts_with("basic"));
    let step = basic.map(|basic| format!("&basic={}", basic.slug())).unwrap_or_default() + &step;
    let hidden = if page.quiz().is_some() && !address.starts_with("exercise") { "&try" } else { "" };
    Ok(format!("{}#{address}{step}{hidden}", page.work.location.page_url()))
}

//! The link, the embedding snippet and the file.

use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::HtmlInputElement;

use super::heading;
use crate::browser::find;
use crate::controls::{block, button, checkbox, dynamic, live_text, text};
use crate::keeping::address::share_link;
use crate::keeping::files::download_document;
use crate::markup::escape;
use crate::state::app;

/// Copies a field, which stays selected so that it can be copied by hand where the browser refuses.
fn copy(id: &str, copied: RwSignal<bool>) {
    let Some(field) = find(&format!("#{id}")).map(JsCast::unchecked_into::<HtmlInputElement>) else { return };
    field.select();
    if window().is_secure_context() {
        let written = wasm_bindgen_futures::JsFuture::from(window().navigator().clipboard().write_text(&field.value()));
        leptos::task::spawn_local(async move { _ = copied.try_set(written.await.is_ok()) });
    }
}

fn copyable(id: &'static str, name: &'static str, value: Memo<String>) -> AnyView {
    let copied = RwSignal::new(false);
    Effect::new(move || value.with(|_| copied.set(false)));
    let select = |event: web_sys::FocusEvent| event_target::<HtmlInputElement>(&event).select();
    let field =
        view! { <input id=id type="text" readonly aria-label=name prop:value=move || value.get() on:focus=select /> };
    let label = move || if copied.get() { "Copied".to_owned() } else { format!("Copy {}", name.to_ascii_lowercase()) };
    block("copyable", vec![field.into_any(), dynamic(move || vec![button("", label(), move || copy(id, copied))])])
}

pub fn content() -> Vec<AnyView> {
    let file = block("line", vec![button("", "Download the file", || download_document(app().document()))]);
    let link = match share_link() {
        Ok(link) => link,
        Err(error) => return vec![live_text("caveat", move || error.to_string()), file],
    };
    let presents = RwSignal::new(app().presenting.get_untracked());
    let link = Memo::new(move |_| format!("{link}{}", if presents.get() { "&present" } else { "" }));
    let snippet = Memo::new(move |_| {
        let (mut source, mut title) = (String::new(), String::new());
        escape(&mut source, &format!("{}&embed", link.get()));
        escape(&mut title, format!("Pathlens {}", app().about.read().title).trim_end());
        format!(
            "<iframe src=\"{source}\" title=\"{title}\" width=\"100%\" height=\"560\" style=\"border:0\" loading=\"lazy\"></iframe>"
        )
    });
    vec![
        text("hint", "The link holds the graph and the question. Nothing is sent to a server."),
        copyable("share-link", "Link", link),
        checkbox("Open with large type, for a projector", move || presents.get(), move |on| presents.set(on)),
        heading("In a course page or a slide"),
        copyable("share-embed", "Snippet", snippet),
        heading("As a file"),
        file,
    ]
}

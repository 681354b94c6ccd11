//! The link, the embedding snippet and the file.

use crate::controls::{Kind, button, checkbox, group, heading, line, paragraph, text};
use crate::document::LinkError;
use crate::page::downloads::download_current_document;
use crate::page::effect::Effect;
use crate::page::state::{Control, Dialog, Page};
use crate::page::storage::autosave::share_link;
use crate::render::xml::escape;

struct Sharing {
    link: Result<String, LinkError>,
    presents: bool,
    /// The id of the field last copied.
    copied: Option<&'static str>,
}

pub fn open(page: &mut Page) {
    page.open_dialog(Sharing { link: share_link(page), presents: page.shell.is_presenting, copied: None });
}

pub fn on_copied(page: &mut Page, id: &'static str) {
    page.change_dialog(|sharing: &mut Sharing| sharing.copied = Some(id));
}

fn snippet(link: &str, graph_title: &str) -> String {
    let (mut source, mut title) = (String::new(), String::new());
    escape(&mut source, &format!("{link}&embed"));
    escape(&mut title, format!("Pathlens {graph_title}").trim_end());
    format!(
        r#"<iframe src="{source}" title="{title}" width="100%" height="560" style="border:0" loading="lazy"></iframe>"#
    )
}

impl Sharing {
    fn copyable(&self, id: &'static str, name: &'static str, text: String) -> Control {
        let label =
            if self.copied == Some(id) { "Copied".to_owned() } else { format!("Copy {}", name.to_ascii_lowercase()) };
        let copy = button("", &label, move |page: &mut Page| page.effect(Effect::CopyField(id)));
        group("copyable", vec![Control::showing(Kind::Copyable { id, name, text }), copy])
    }
}

impl Dialog for Sharing {
    fn title(&self) -> &'static str {
        "Share"
    }

    fn content(&self, page: &Page) -> Vec<Control> {
        let file = line(vec![button("", "Download the file", download_current_document)]);
        let link = match &self.link {
            Ok(link) => format!("{link}{}", if self.presents { "&present" } else { "" }),
            Err(error) => return vec![paragraph("caveat", &error.to_string()), file],
        };
        let snippet = snippet(&link, &page.document().about.title);
        vec![
            text("hint", "The link holds the graph and the question. Nothing is sent to a server."),
            self.copyable("share-link", "Link", link),
            checkbox("Open with large type, for a projector", self.presents, |page: &mut Page, presents| {
                page.change_dialog(|sharing: &mut Self| (sharing.presents, sharing.copied) = (presents, None))
            }),
            heading("In a course page or a slide"),
            self.copyable("share-embed", "Snippet", snippet),
            heading("As a file"),
            file,
        ]
    }
}

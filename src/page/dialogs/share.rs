//! The link, its QR code, the embedding snippet and the file.

use std::sync::Arc;

use crate::controls::{Kind, button, checkbox, group, heading, line, paragraph, text, when};
use crate::document::LinkError;
use crate::page::downloads::download_current_document;
use crate::page::effect::Effect;
use crate::page::jobs;
use crate::page::learn::score;
use crate::page::state::{Control, Dialog, Page};
use crate::page::storage::addresses::share_link;
use crate::protocol::jobs::DrawQrCode;
use crate::render::xml::escape;
use crate::text::t;

/// Chat and mail programs begin to cut a longer link.
const MAX_SAFE_LENGTH: usize = 2_000;
/// A longer link makes a code too fine to scan across a room.
const MAX_QR_LENGTH: usize = 1_200;

struct Sharing {
    link: Result<String, LinkError>,
    presents: bool,
    /// Whether the snippet asks for an exercise's score.
    is_scored: bool,
    /// The id of the field last copied.
    copied: Option<&'static str>,
    qr_code: Option<String>,
    /// Whether the code fills the window.
    is_enlarged: bool,
}

pub fn open(page: &mut Page) {
    let link = share_link(page);
    let presents = page.shell.is_presenting;
    // The QR code is for phones, so its link never asks for large type.
    let scanned = link.clone().ok().filter(|link| link.len() <= MAX_QR_LENGTH);
    // An empty picture keeps the code's place, so that no button moves when the code arrives.
    let qr_code = scanned.as_ref().map(|_| "<g/>".to_owned());
    let purpose =
        page.open_dialog(Sharing { link, presents, is_scored: false, copied: None, qr_code, is_enlarged: false });
    if let Some(link) = scanned {
        let show = |page: &mut Page, code: Result<_, _>| {
            page.change_dialog(|sharing: &mut Sharing| sharing.qr_code = code.ok())
        };
        jobs::try_run(page, purpose, &DrawQrCode(link), vec![], Box::new(show));
    }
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
    fn qr_card(&self, thumbnail: String) -> Control {
        let about = if self.is_enlarged {
            t!("Press to go back.")
        } else {
            t!("Press to fill the screen, for a class to scan.")
        };
        let is_on = Some(self.is_enlarged);
        let card = Kind::Card { title: t!("QR code"), kind: String::new(), about, thumbnail, is_on };
        let toggle = |page: &mut Page, _| page.change_dialog(|sharing: &mut Self| sharing.is_enlarged ^= true);
        group("qr", vec![Control::new("qr-code".into(), card, vec![], Some(Arc::new(toggle)))])
    }

    fn copyable(&self, id: &'static str, name: String, copy_label: String, text: String) -> Control {
        let label = if self.copied == Some(id) { t!("Copied") } else { copy_label };
        let copy = button(format!("copy-{id}"), label, move |page: &mut Page| page.effect(Effect::CopyField(id)));
        group("copyable", vec![Control::new(id.into(), Kind::Copyable { name, text }, vec![], None), copy])
    }
}

impl Dialog for Sharing {
    fn title(&self) -> String {
        t!("Share")
    }

    fn content(&self, page: &Page) -> Vec<Control> {
        let file = line(vec![button("download-file", t!("Download the file"), download_current_document)]);
        let link = match &self.link {
            Ok(link) => format!("{link}{}", if self.presents { "&present" } else { "" }),
            Err(error) => return vec![paragraph("caveat", error.to_string()), file],
        };
        let is_exercise = link.contains("#exercise=");
        let asking = if self.is_scored && is_exercise { format!("&{}", score::PARAMETER) } else { String::new() };
        let snippet = snippet(&format!("{link}{asking}"), &page.document().about.title);
        let warning = when(link.len() > MAX_SAFE_LENGTH, || {
            let caveat = t!(
                "This link has {count} character, and chat and mail programs may cut it. The file is safer to send."
                    | "This link has {count} characters, and chat and mail programs may cut it. The file is safer to send.",
                count = link.len()
            );
            paragraph("caveat", caveat)
        });
        vec![
            text("hint", t!("The link opens this graph at this question. Nothing is sent to a server.")),
            self.copyable("share-link", t!("Link"), t!("Copy link"), link),
            warning,
            checkbox(
                "large-type",
                t!("Open with large type, for a projector"),
                self.presents,
                |page: &mut Page, presents| {
                    page.change_dialog(|sharing: &mut Self| (sharing.presents, sharing.copied) = (presents, None))
                },
            ),
            self.qr_code.clone().map(|code| self.qr_card(code)).unwrap_or_default(),
            heading(t!("In a course page or a slide")),
            self.copyable("share-embed", t!("Snippet"), t!("Copy snippet"), snippet),
            when(is_exercise, || {
                let label =
                    t!("Report the score to the course page (SPLICE). It can be forged, so it is for practice only");
                checkbox("report-score", label, self.is_scored, |page: &mut Page, is_scored| {
                    page.change_dialog(|sharing: &mut Self| (sharing.is_scored, sharing.copied) = (is_scored, None))
                })
            }),
            heading(t!("As a file")),
            file,
        ]
    }
}

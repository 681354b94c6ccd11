//! The graphs that are saved in this browser, as a section of the dialog of examples.

use crate::controls::{button, card, group, line, section, sign_button, text, when};
use crate::document::{Entry, Packed, StoreRequest};
use crate::page::downloads::file_stem;
use crate::page::effect::Effect;
use crate::page::jobs;
use crate::page::model::documents::shown_title;
use crate::page::model::queue::Purpose;
use crate::page::state::{Control, Page, RecentList};
use crate::page::storage::opening::Visit;
use crate::page::storage::{autosave, recent};
use crate::protocol::jobs::{Archive, Archived};
use crate::text::{comma_list, edge_count, t, vertex_count};

/// Fetches the list for the dialog that is open.
pub fn list(page: &mut Page) {
    page.shell.recent = RecentList::default();
    autosave::save_all(page);
    request_list(page, StoreRequest::List);
}

fn request_list(page: &mut Page, request: StoreRequest) {
    let forgotten = if let StoreRequest::Forget(id) = &request { Some(id.clone()) } else { None };
    jobs::store(page, Purpose::Always, request, move |page, reply| {
        if let Ok(stored) = &reply {
            let dated = |entry: &Entry| (entry.clone(), page.host.local_time(entry.saved_at as f64));
            page.shell.recent.entries = stored.entries.iter().map(dated).collect();
        }
        match (forgotten, reply) {
            (Some(id), Ok(_)) => recent::on_forgotten(page, &id),
            (Some(_), Err(error)) => page.warn(t!("That graph was not deleted. {error}", error)),
            (None, _) => {}
        }
    });
}

fn download_all(page: &mut Page) {
    let keys = page.shell.recent.entries.iter().rev().map(|(entry, _)| entry.key()).collect();
    gather(page, keys, vec![]);
}

/// Loads the records one after another, and then has them archived along with what is not saved.
fn gather(page: &mut Page, mut keys: Vec<String>, mut records: Vec<(String, Packed)>) {
    let Some(key) = keys.pop() else {
        let unsaved = autosave::unsaved(page).map(|document| (file_stem(&document.about.title), document.clone()));
        return jobs::run(page, Purpose::Always, &Archive(records, unsaved.collect()), |page, Archived(bytes)| {
            page.effect(Effect::DownloadBytes { name: "pathlens-graphs.zip", media_type: "application/zip", bytes })
        });
    };
    jobs::store(page, Purpose::Always, StoreRequest::Load(key), move |page, reply| match reply {
        Ok(stored) => {
            records.extend(stored.entries.first().map(|entry| (file_stem(&entry.title), stored.packed)));
            gather(page, keys, records);
        }
        Err(error) => page.warn(error.to_string()),
    });
}

fn row(page: &Page, (entry, when): &(Entry, String)) -> Control {
    let title = shown_title(&entry.title);
    let key = entry.key();
    let id = entry.id.clone();
    let opener = if entry.damaged {
        card(
            format!("recent-{id}"),
            [title.clone(), t!("Damaged"), t!("Download the record as it is stored.")],
            move |page| recent::download_record(page, key.clone()),
        )
    } else {
        let size = comma_list(&[vertex_count(entry.vertices as usize), edge_count(entry.edges as usize)]);
        card(format!("recent-{id}"), [title.clone(), when.clone(), size], move |page| {
            recent::open(page, key.clone(), Visit::New)
        })
    };
    let remover = if page.shell.recent.pending_delete.as_ref() == Some(&id) {
        button(format!("delete-{id}"), t!("Delete for good"), move |page| {
            request_list(page, StoreRequest::Forget(id.clone()))
        })
    } else {
        sign_button(format!("delete-{id}"), '×', t!("Delete {title}", title), move |page: &mut Page| {
            page.shell.recent.pending_delete = Some(id.clone())
        })
    };
    group("recent", vec![opener, remover])
}

pub fn content(page: &Page) -> Control {
    let entries = &page.shell.recent.entries;
    when(!entries.is_empty(), || {
        let backup = line(vec![
            button("download-all", t!("Download all my graphs"), download_all),
            text("hint", t!("A browser may clear what it stores, so keep a copy of what matters.")),
        ]);
        let rows = entries.iter().map(|entry| row(page, entry)).collect();
        section(t!("Recent graphs, saved in this browser"), vec![group("cards", rows), backup])
    })
}

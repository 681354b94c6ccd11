//! Saving in the browser loses nothing, whatever other tabs and the storage do.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;

use pathlens::document::{Document, Edit, Editor, RecentError, Revision, Store, StoreError, from_link, pack, recent};

#[derive(Default)]
struct Memory {
    items: RefCell<BTreeMap<String, String>>,
    fault: Cell<Option<StoreError>>,
}

impl Memory {
    fn readable(&self) -> Result<(), StoreError> {
        self.fault.get().filter(|&fault| fault == StoreError::Blocked).map_or(Ok(()), Err)
    }

    fn save(&self, revision: Option<&Revision>, fresh_id: &str, now: f64, title: &str) -> Result<Revision, StoreError> {
        let mut editor = Editor::new(Document::default());
        editor.apply(Edit::AppendLines("A B 1\nB C 2".into())).unwrap();
        editor.apply(Edit::Retitle(title.into())).unwrap();
        recent::save(self, revision, fresh_id, now, editor.document(), &pack(editor.document()))
    }

    /// The titles inside the sound records, newest first.
    fn titles(&self) -> Vec<String> {
        let sound = recent::list(self).unwrap().into_iter().filter(|entry| !entry.damaged);
        sound.map(|entry| from_link(&recent::load(self, &entry.id).unwrap().1).unwrap().about.title).collect()
    }
}

impl Store for Memory {
    fn keys(&self) -> Result<Vec<String>, StoreError> {
        self.readable().map(|()| self.items.borrow().keys().cloned().collect())
    }

    fn get(&self, key: &str) -> Result<Option<String>, StoreError> {
        self.readable().map(|()| self.items.borrow().get(key).cloned())
    }

    fn set(&self, key: &str, value: &str) -> Result<(), StoreError> {
        self.fault.get().map_or(Ok(()), Err).map(|()| drop(self.items.borrow_mut().insert(key.into(), value.into())))
    }

    fn remove(&self, key: &str) {
        self.items.borrow_mut().remove(key);
    }
}

#[test]
fn records_list_newest_first_among_other_keys() {
    let store = Memory::default();
    store.set("theme", "dark").unwrap();
    let first = store.save(None, "a", 1.0, "First").unwrap();
    store.save(None, "b", 2.0, "Tab\tand\nbreak").unwrap();
    assert_eq!(store.titles(), ["Tab\tand\nbreak", "First"]);
    store.save(Some(&first), "c", 3.0, "First, edited").unwrap();
    let entry = &recent::list(&store).unwrap()[0];
    assert_eq!(
        (&*entry.id, &*entry.title, entry.saved_at, entry.vertices, entry.edges),
        ("a", "First, edited", 3.0, 3, 2)
    );
    recent::forget(&store, "b");
    assert_eq!(store.titles(), ["First, edited"]);
    assert_eq!(recent::load(&store, "b"), Err(RecentError::Missing));
}

#[test]
fn two_tabs_both_keep_their_work() {
    let store = Memory::default();
    let left = store.save(None, "a", 1.0, "Shared").unwrap();
    let (right, _) = recent::load(&store, "a").unwrap();
    let right = store.save(Some(&right), "b", 2.0, "Shared").unwrap();
    let left = store.save(Some(&left), "c", 3.0, "Left").unwrap();
    let right = store.save(Some(&right), "d", 4.0, "Right").unwrap();
    assert_eq!([&*left.id, &*right.id], ["a", "d"]);
    store.save(Some(&right), "e", 5.0, "Right again").unwrap();
    store.save(None, "a", 6.0, "Same id by chance").unwrap();
    assert_eq!(store.titles(), ["Same id by chance", "Right again", "Left"]);
}

#[test]
fn a_tab_whose_record_was_deleted_saves_it_afresh() {
    let store = Memory::default();
    let revision = store.save(None, "a", 1.0, "Open").unwrap();
    recent::forget(&store, "a");
    store.save(Some(&revision), "b", 2.0, "Open").unwrap();
    assert_eq!(store.titles(), ["Open"]);
}

#[test]
fn full_or_blocked_storage_keeps_what_it_has() {
    for fault in [StoreError::Full, StoreError::Blocked] {
        let store = Memory::default();
        let revision = store.save(None, "a", 1.0, "Kept").unwrap();
        store.fault.set(Some(fault));
        assert_eq!(store.save(Some(&revision), "b", 2.0, "Later"), Err(fault));
        assert_eq!(recent::list(&store).is_err(), fault == StoreError::Blocked);
        store.fault.set(None);
        assert_eq!(store.titles(), ["Kept"]);
        assert_eq!(store.save(Some(&revision), "b", 3.0, "Later").unwrap().id, "a");
    }
}

#[test]
fn a_damaged_record_is_listed_and_never_overwritten() {
    let damages: [fn(&str) -> String; 3] =
        [|record| record[..record.len() - 9].into(), |record| record.replace("\ne", "\nf"), |_| "{".into()];
    for damage in damages {
        let store = Memory::default();
        let revision = store.save(None, "a", 1.0, "Before").unwrap();
        let damaged = damage(&recent::raw(&store, "a").unwrap());
        store.set("pathlens.graph.a", &damaged).unwrap();
        assert!(recent::list(&store).unwrap()[0].damaged);
        assert_eq!(recent::load(&store, "a"), Err(RecentError::Damaged));
        store.save(Some(&revision), "a", 2.0, "After").unwrap();
        assert_eq!((store.titles(), recent::raw(&store, "a")), (vec!["After".into()], Some(damaged)));
    }
}

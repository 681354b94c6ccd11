//! What tabs share: the clock, and a stand-in for `web/storage.js`, which `e2e/storage.spec.ts` tests.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::rc::Rc;

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use pathlens::document::{Entry, Packed, Store, StoreError, StoreRequest, Stored};
use pathlens::page::Host;

#[derive(Clone, Default)]
pub struct Profile {
    /// Of `localStorage`.
    pub items: Rc<RefCell<BTreeMap<String, String>>>,
    /// Of the database, newest first.
    pub records: Rc<RefCell<Vec<(Entry, Packed)>>>,
    /// Whether both are full.
    pub is_full: Rc<Cell<bool>>,
    pub is_database_full: Rc<Cell<bool>>,
    pub is_touch: Rc<Cell<bool>>,
    pub now: Rc<Cell<u32>>,
    draws: Rc<Cell<u32>>,
}

impl Profile {
    pub fn titles(&self) -> Vec<String> {
        self.records.borrow().iter().map(|(entry, _)| entry.title.clone()).collect()
    }

    pub fn serve(&self, request: StoreRequest) -> Result<Stored, StoreError> {
        match request {
            StoreRequest::Save(..) if self.is_full.get() || self.is_database_full.get() => {
                return Err(StoreError::Full);
            }
            StoreRequest::Save(entry, packed) => {
                return Ok(Stored { entries: vec![self.write(entry, packed)], ..Stored::default() });
            }
            StoreRequest::Hold(..) => return Ok(Stored::default()),
            _ => self.move_last_moment_saves(),
        }
        let mut records = self.records.borrow_mut();
        if let StoreRequest::Load(key) = &request {
            let (id, writer) = key.split_once(' ').unwrap_or((key, ""));
            let own = records.iter().find(|(entry, _)| entry.writer == writer);
            let found = own.or_else(|| records.iter().find(|(entry, _)| id.is_empty() || entry.id == id)).cloned();
            return Ok(found.map(|(entry, packed)| Stored { entries: vec![entry], packed }).unwrap_or_default());
        }
        records.retain(|(entry, _)| request != StoreRequest::Forget(entry.id.clone()));
        Ok(Stored { entries: records.iter().map(|(entry, _)| entry.clone()).collect(), ..Stored::default() })
    }

    fn move_last_moment_saves(&self) {
        self.items.borrow_mut().retain(|_, text| {
            let Some((entry, payload)) = text.split_once('\n') else { return true };
            self.write(serde_json::from_str(entry).unwrap(), Packed(URL_SAFE_NO_PAD.decode(payload).unwrap()));
            false
        });
    }

    fn write(&self, mut entry: Entry, packed: Packed) -> Entry {
        let mut records = self.records.borrow_mut();
        match records.iter().find(|(there, _)| there.writer == entry.writer) {
            Some((own, _)) if own.serial > entry.serial => return own.clone(),
            Some((own, _)) => entry.id.clone_from(&own.id),
            None if records.iter().any(|(there, _)| there.id == entry.id && there.stamp() != entry.base) => {
                entry.id = format!("{}-{}", entry.writer, entry.serial);
            }
            None => {}
        }
        records.retain(|(there, _)| there.id != entry.id);
        records.insert(0, (entry.clone(), packed));
        entry
    }
}

impl Store for Profile {
    fn get(&self, key: &str) -> Result<Option<String>, StoreError> {
        Ok(self.items.borrow().get(key).cloned())
    }

    fn set(&self, key: &str, value: &str) -> Result<(), StoreError> {
        if self.is_full.get() {
            return Err(StoreError::Full);
        }
        self.items.borrow_mut().insert(key.into(), value.into());
        Ok(())
    }

    fn remove(&self, key: &str) {
        self.items.borrow_mut().remove(key);
    }
}

impl Host for Profile {
    fn store(&self) -> &dyn Store {
        self
    }

    fn now(&self) -> f64 {
        self.now.get().into()
    }

    fn local_time(&self, milliseconds: f64) -> String {
        format!("{milliseconds} ms")
    }

    fn random(&self) -> f64 {
        f64::from(self.draws.replace(self.draws.get() + 1) % 997) / 997.0
    }

    fn is_touch(&self) -> bool {
        self.is_touch.get()
    }

    fn prefers_dark(&self) -> bool {
        false
    }
}

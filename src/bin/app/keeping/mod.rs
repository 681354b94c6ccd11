//! Where documents come from and where they are kept: addresses, examples, files and browser storage.

pub mod address;
pub mod autosave;
pub mod files;
pub mod recent;
pub mod sittings;
pub mod storage;

//! All of a user's graphs as one zip archive of saved files.

use std::collections::HashSet;
use std::error::Error;
use std::io::{Cursor, Write};

use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use super::jobs::Archived;
use crate::document::{Document, Packed};
use crate::graph::limits::MAX_SAVED_BYTES;

/// A record that is damaged goes in as it is stored.
pub fn write(stored: Vec<(String, Packed)>, open: &[(String, Document)]) -> Result<Archived, Box<dyn Error>> {
    let (mut archive, mut taken) = (ZipWriter::new(Cursor::new(vec![])), HashSet::new());
    let mut add = |stem: &str, extension: &str, bytes: &[u8]| -> Result<(), Box<dyn Error>> {
        let mut name = format!("{stem}.{extension}");
        // Some file systems take two names that differ only in case for one.
        for copy in 2.. {
            if taken.insert(name.to_lowercase()) {
                break;
            }
            name = format!("{stem}-{copy}.{extension}");
        }
        archive.start_file(name, SimpleFileOptions::default())?;
        Ok(archive.write_all(bytes)?)
    };
    for (stem, document) in open {
        add(stem, "pathlens.json", document.to_file()?.as_bytes())?;
    }
    for (stem, packed) in stored {
        match packed.expand(MAX_SAVED_BYTES) {
            Ok(json) => add(&stem, "pathlens.json", json.as_bytes())?,
            Err(_) => add(&stem, "txt", &packed.0)?,
        }
    }
    Ok(Archived(archive.finish()?.into_inner()))
}

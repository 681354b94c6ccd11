//! Writes all of a user's graphs as one zip archive of saved files, and reads such an archive.

use std::collections::HashSet;
use std::error::Error;
use std::io::{Cursor, Read, Write};

use zip::write::SimpleFileOptions;
use zip::{ZipArchive, ZipWriter};

use super::jobs::Archived;
use crate::document::{Document, Packed};
use crate::formats::Source;
use crate::graph::limits::MAX_SAVED_BYTES;
use crate::text::t;

const EXTENSION: &str = "pathlens.json";
const MAX_FILES: usize = 1_000;

/// Writes the archive. A damaged record is added as a text file with its raw bytes.
pub fn write(stored: Vec<(String, Packed)>, open: &[(String, Document)]) -> Result<Archived, Box<dyn Error>> {
    let mut archive = ZipWriter::new(Cursor::new(vec![]));
    let mut taken = HashSet::new();
    let mut add = |stem: &str, extension: &str, bytes: &[u8]| -> Result<(), Box<dyn Error>> {
        let mut name = format!("{stem}.{extension}");
        // Some file systems treat names that differ only in letter case as the same name.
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
        add(stem, EXTENSION, document.to_file()?.as_bytes())?;
    }
    for (stem, packed) in stored {
        match packed.expand(MAX_SAVED_BYTES) {
            Ok(json) => add(&stem, EXTENSION, json.as_bytes())?,
            Err(_) => add(&stem, "txt", &packed.0)?,
        }
    }
    Ok(Archived(archive.finish()?.into_inner()))
}

/// Returns the saved files in a zip archive, with the last file first. For any other file it returns an empty list.
pub fn saved_files(bytes: &[u8]) -> Result<Vec<Source>, Box<dyn Error>> {
    if !bytes.starts_with(b"PK") {
        return Ok(vec![]);
    }
    let Ok(mut archive) = ZipArchive::new(Cursor::new(bytes)) else { return Ok(vec![]) };
    let is_saved = |name: &String| name.ends_with(EXTENSION) && !name.starts_with("__MACOSX");
    let names: Vec<_> = archive.file_names().flatten().map(String::from).filter(is_saved).collect();
    let mut files = vec![];
    let mut bytes_left = MAX_SAVED_BYTES;
    for name in names.into_iter().rev() {
        let mut bytes = vec![];
        archive.by_name(&name)?.take(bytes_left as u64 + 1).read_to_end(&mut bytes)?;
        if bytes.len() > bytes_left || files.len() >= MAX_FILES {
            return Err(t!(
                "This archive holds too much to open at once. Unpack it, and open its files one at a time."
            )
            .into());
        }
        bytes_left -= bytes.len();
        files.push(Source::new(name, bytes));
    }
    Ok(files)
}

//! gzip and zip. The size limit is applied while unpacking, whatever sizes an archive claims.

use std::borrow::Cow;
use std::io::{Cursor, ErrorKind, Read};

use flate2::read::MultiGzDecoder;
use zip::ZipArchive;
use zip::result::ZipError;

use super::limits::{FILES, UNPACKED_BYTES};
use super::report::{Report, Result, WHOLE_FILE, error_at, quoted};
use super::unsupported;
use crate::formats::{ReadError, Source};
use crate::notation::words::{is_among, words};
use crate::text::t;

/// The deepest nesting that people use is a gzipped file in a zip archive.
const MAX_LAYERS: usize = 2;

/// The number of bytes unpacked from one file so far.
#[derive(Default)]
pub struct UnpackedSize(u64);

impl UnpackedSize {
    fn read(&mut self, reader: impl Read) -> Result<Vec<u8>> {
        let mut bytes = vec![];
        reader
            .take(UNPACKED_BYTES.max + 1 - self.0)
            .read_to_end(&mut bytes)
            .map_err(|error| unreadable(error.into()))?;
        self.0 += bytes.len() as u64;
        UNPACKED_BYTES.check_u64(self.0, WHOLE_FILE).map(|()| bytes)
    }
}

fn unreadable(error: ZipError) -> ReadError {
    let is_unsupported = match &error {
        ZipError::Io(error) => error.kind() == ErrorKind::Unsupported,
        error => matches!(error, ZipError::UnsupportedArchive(_) | ZipError::CompressionMethodNotSupported(_)),
    };
    let cause = match error {
        ZipError::InvalidPassword | ZipError::UnsupportedArchive(ZipError::PASSWORD_REQUIRED) => {
            t!("this archive needs a password; unpack it first, and open the files in it")
        }
        _ if is_unsupported => {
            t!("this archive uses a kind of compression that is not read; unpack it first, and open the files in it")
        }
        _ => t!("this file is damaged or incomplete; download or save it again"),
    };
    error_at(WHOLE_FILE, cause)
}

/// After [`unpack`], the only zip files left are workbooks.
pub fn is_zip(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04")
}

/// Gives each file of a zip archive to `take`, with its path.
pub fn each_member(
    bytes: &[u8],
    unpacked_size: &mut UnpackedSize,
    take: &mut dyn FnMut(&str, Vec<u8>) -> Result<()>,
) -> Result<()> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(unreadable)?;
    for index in 0..archive.len() {
        let member = archive.by_index(index).map_err(unreadable)?;
        UNPACKED_BYTES.check_u64(unpacked_size.0.saturating_add(member.size()), WHOLE_FILE)?;
        let name = member.name().map_err(unreadable)?.into_owned();
        take(&name, unpacked_size.read(member)?)?;
    }
    Ok(())
}

/// The files, with each archive replaced by what it holds.
pub fn unpack<'a>(files: &'a [Source], report: &mut Report) -> Result<Vec<Cow<'a, Source>>> {
    let mut unpacked = vec![];
    for file in files {
        add(Cow::Borrowed(file), 0, &mut UnpackedSize::default(), &mut unpacked, report)?;
    }
    Ok(unpacked)
}

fn add<'a>(
    file: Cow<'a, Source>,
    depth: usize,
    unpacked_size: &mut UnpackedSize,
    unpacked: &mut Vec<Cow<'a, Source>>,
    report: &mut Report,
) -> Result<()> {
    report.set_file(&file.name);
    super::limits::BYTES.check(file.bytes.len(), WHOLE_FILE)?;
    let is_gzip = file.bytes.starts_with(&[0x1F, 0x8B]);
    if !is_gzip && (!is_zip(&file.bytes) || is_workbook(&file.bytes)?) {
        unpacked.push(file);
        return Ok(());
    } else if depth == MAX_LAYERS {
        return Err(error_at(WHOLE_FILE, "this is an archive inside archives; unpack it first"));
    }
    let mut members = vec![];
    if is_gzip {
        members.push((file.name.clone(), unpacked_size.read(MultiGzDecoder::new(&file.bytes[..]))?));
    } else {
        each_member(&file.bytes, unpacked_size, &mut |path, bytes| {
            if is_documentation(path) {
                report.warn("member", WHOLE_FILE, format_args!("{} is not data, so it is skipped", quoted(path)));
            } else if !is_system_file(path) {
                members.push((format!("{}/{path}", file.name), bytes));
            }
            FILES.check(members.len(), WHOLE_FILE)
        })?;
    }
    if members.is_empty() {
        return Err(error_at(WHOLE_FILE, "this archive holds no data"));
    }
    members.into_iter().try_for_each(|(name, bytes)| {
        let member = Source { name, bytes, is_vertex_table: file.is_vertex_table };
        add(Cow::Owned(member), depth + 1, unpacked_size, unpacked, report)
    })
}

fn is_workbook(bytes: &[u8]) -> Result<bool> {
    let archive = ZipArchive::new(Cursor::new(bytes)).map_err(unreadable)?;
    archive.file_names().flatten().try_for_each(|path| unsupported::refuse_member(&path))?;
    Ok(archive.file_names().flatten().any(|path| path.eq_ignore_ascii_case("xl/workbook.xml")))
}

/// Whether this is a folder, or a hidden file that an operating system added.
fn is_system_file(path: &str) -> bool {
    path.ends_with('/') || path.split('/').any(|part| part == "__MACOSX" || (part.starts_with('.') && part.len() > 2))
}

fn is_documentation(path: &str) -> bool {
    let name = path.rsplit('/').next().unwrap_or(path);
    let is_notice = words(name).next().is_some_and(|first| is_among(first, "readme license licence citation copying"));
    let is_document = name.rsplit_once('.').is_some_and(|(_, kind)| is_among(kind, "md pdf png jpg jpeg svg html"));
    (is_notice || is_document) && !is_system_file(path)
}

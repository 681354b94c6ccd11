//! The saved form compressed: zlib for browser storage, and that in base64url for links.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::deflate::compress_to_vec_zlib;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_zlib_with_limit};
use serde::{Deserialize, Serialize};

use super::{Document, OpenError, SaveError};
use crate::graph::limits::{MAX_FILE_BYTES, MAX_SAVED_BYTES};

/// The most characters in a link's payload.
pub const MAX_LINK_LENGTH: usize = 32_000;
/// No graph with more rows compresses into a link, so it is refused without trying.
const MAX_LINK_ROWS: usize = 50_000;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, thiserror::Error)]
pub enum LinkError {
    #[error("This graph is too large for a link. Download the file and send that instead.")]
    TooLarge,
}

/// A saved file as a zlib stream, whose checksum catches any change.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Packed(#[serde(with = "crate::graph::bulk")] pub Vec<u8>);

impl Packed {
    pub fn of(document: &Document) -> Result<Self, SaveError> {
        Ok(Self(compress_to_vec_zlib(document.to_file()?.as_bytes(), 1)))
    }

    pub fn open(&self) -> Result<Document, OpenError> {
        Document::from_json(&self.expand(MAX_SAVED_BYTES)?)
    }

    /// The file's text, if it has at most `limit` bytes.
    pub fn expand(&self, limit: usize) -> Result<String, OpenError> {
        let json = decompress_to_vec_zlib_with_limit(&self.0, limit).map_err(|error| match error.status {
            TINFLStatus::HasMoreOutput => OpenError::TooLarge,
            _ => OpenError::Damaged,
        })?;
        String::from_utf8(json).map_err(|_| OpenError::Damaged)
    }

    pub fn to_text(&self) -> String {
        URL_SAFE_NO_PAD.encode(&self.0)
    }
}

/// The payload of a share link.
pub fn to_link(document: &Document) -> Result<String, LinkError> {
    let json = (document.rows() <= MAX_LINK_ROWS).then(|| document.to_file().ok()).flatten();
    let payload = json.map(|json| Packed(compress_to_vec_zlib(json.as_bytes(), 7)).to_text());
    payload.filter(|payload| payload.len() <= MAX_LINK_LENGTH).ok_or(LinkError::TooLarge)
}

/// Opens what [`to_link`] wrote. A link comes from anyone, so it may expand only as far as any other file.
pub fn from_link(payload: &str) -> Result<Document, OpenError> {
    let packed = URL_SAFE_NO_PAD.decode(payload.trim().trim_end_matches('=')).map_err(|_| OpenError::BrokenLink)?;
    match Packed(packed).expand(MAX_FILE_BYTES) {
        Err(OpenError::Damaged) => Err(OpenError::BrokenLink),
        json => Document::from_json(&json?),
    }
}

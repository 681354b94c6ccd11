//! Compresses the saved form. Browser storage holds it as zlib, and a link holds that zlib stream in base64url.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::deflate::compress_to_vec_zlib;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_zlib_with_limit};
use serde::{Deserialize, Serialize};

use super::{Document, OpenError, SaveError};
use crate::graph::limits::{MAX_FILE_BYTES, MAX_SAVED_BYTES};

/// The most characters in a link's payload.
pub const MAX_LINK_LENGTH: usize = 32_000;
/// A graph with more rows than this never fits in a link, so we refuse it without compressing it.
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

    /// Returns the file's text, or an error if the text has more than `limit` bytes.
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

/// Returns the payload of a share link.
pub fn to_link(document: &Document) -> Result<String, LinkError> {
    if document.rows() > MAX_LINK_ROWS {
        return Err(LinkError::TooLarge);
    }
    let json = document.to_file().map_err(|_| LinkError::TooLarge)?;
    let payload = Packed(compress_to_vec_zlib(json.as_bytes(), 7)).to_text();
    if payload.len() <= MAX_LINK_LENGTH { Ok(payload) } else { Err(LinkError::TooLarge) }
}

/// Opens what [`to_link`] wrote. Anyone can make a link, so its text has the same size limit as an imported file.
pub fn from_link(payload: &str) -> Result<Document, OpenError> {
    let packed = URL_SAFE_NO_PAD.decode(payload.trim().trim_end_matches('=')).map_err(|_| OpenError::BrokenLink)?;
    match Packed(packed).expand(MAX_FILE_BYTES) {
        Err(OpenError::Damaged) => Err(OpenError::BrokenLink),
        json => Document::from_json(&json?),
    }
}

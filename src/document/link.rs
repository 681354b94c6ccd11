//! The saved form as short text for links and browser storage: zlib, then base64url.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::deflate::compress_to_vec_zlib;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_zlib_with_limit};
use serde::{Deserialize, Serialize};

use super::{Document, OpenError};
use crate::graph::limits::MAX_FILE_BYTES;

/// The most characters in a link's payload.
pub const MAX_LINK_LENGTH: usize = 32_000;
/// No graph with more rows compresses into a link, so it is refused without trying.
const MAX_LINK_ROWS: usize = 50_000;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, thiserror::Error)]
pub enum LinkError {
    #[error("This graph is too large for a link. Download the file and send that instead.")]
    TooLarge,
}

/// The payload of a share link.
pub fn to_link(document: &Document) -> Result<String, LinkError> {
    let payload = (document.rows() <= MAX_LINK_ROWS).then(|| encode(document, 7));
    payload.filter(|payload| payload.len() <= MAX_LINK_LENGTH).ok_or(LinkError::TooLarge)
}

/// As [`to_link`], but quicker and of any length.
pub fn pack(document: &Document) -> String {
    encode(document, 1)
}

fn encode(document: &Document, effort: u8) -> String {
    URL_SAFE_NO_PAD.encode(compress_to_vec_zlib(document.to_json().as_bytes(), effort))
}

/// Opens what [`to_link`] or [`pack`] wrote. The stream's checksum catches a changed character.
pub fn from_link(payload: &str) -> Result<Document, OpenError> {
    let packed = URL_SAFE_NO_PAD.decode(payload.trim().trim_end_matches('=')).map_err(|_| OpenError::BrokenLink)?;
    let json = decompress_to_vec_zlib_with_limit(&packed, MAX_FILE_BYTES).map_err(|error| match error.status {
        TINFLStatus::HasMoreOutput => OpenError::TooLarge,
        _ => OpenError::BrokenLink,
    })?;
    Document::from_json(str::from_utf8(&json).map_err(|_| OpenError::BrokenLink)?)
}

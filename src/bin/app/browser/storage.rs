//! The user's graphs, which `web/storage.js` keeps.

use js_sys::{Array, Promise, Uint8Array};
use pathlens::document::{Packed, StoreError, StoreRequest, Stored};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;

#[wasm_bindgen(raw_module = "./storage.js")]
extern "C" {
    fn request(verb: &str, text: &str, bytes: Uint8Array) -> Promise;
}

/// The request is made at once, since a closing tab may never poll the future.
pub fn carry_out(asked: StoreRequest) -> impl Future<Output = Result<Stored, StoreError>> {
    let (verb, text, Packed(bytes)) = match asked {
        StoreRequest::List => ("list", String::new(), Packed::default()),
        StoreRequest::Load(key) => ("load", key, Packed::default()),
        StoreRequest::Save(entry, packed) => ("save", entry.to_json(), packed),
        StoreRequest::Hold(entry, packed) => ("hold", entry.to_json(), packed),
        StoreRequest::Forget(id) => ("forget", id, Packed::default()),
    };
    let reply = JsFuture::from(request(verb, &text, Uint8Array::from(&bytes[..])));
    async move {
        let failure = |is_full: JsValue| if is_full.is_truthy() { StoreError::Full } else { StoreError::Blocked };
        let parts: Array = reply.await.map_err(failure)?.unchecked_into();
        let packed = Packed(parts.get(1).unchecked_into::<Uint8Array>().to_vec());
        Stored::read(&parts.get(0).as_string().unwrap_or_default(), packed)
    }
}

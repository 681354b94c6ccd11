//! The message loop of a Web Worker. A request is an array of its bytes and then any files. Bytes are a reply, a
//! number is progress, and a string is "ready".

use js_sys::{Array, Date, Uint8Array};
use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

/// Every message makes the page work out its screen again, which would hold up a quick answer.
const PROGRESS_MILLISECONDS: f64 = 100.0;

/// A failure here traps, which the page sees as a crash and answers by starting a new worker.
pub fn serve(mut handle: impl FnMut(&[u8], Array, &mut dyn FnMut(f32)) -> Vec<u8> + 'static) {
    console_error_panic_hook::set_once();
    let scope: DedicatedWorkerGlobalScope = js_sys::global().unchecked_into();
    let page = scope.clone();
    let on_message = Closure::<dyn FnMut(MessageEvent)>::new(move |event: MessageEvent| {
        let parts: Array = event.data().unchecked_into();
        let request = Uint8Array::new(&parts.shift()).to_vec();
        let mut last_told = Date::now();
        let mut tell = |share: f32| {
            if Date::now() - last_told >= PROGRESS_MILLISECONDS {
                last_told = Date::now();
                page.post_message(&share.into()).unwrap_throw();
            }
        };
        let reply = handle(&request, parts, &mut tell);
        let bytes = Uint8Array::from(&reply[..]);
        page.post_message_with_transfer(&bytes, &Array::of1(&bytes.buffer())).unwrap_throw();
    });
    scope.set_onmessage(Some(on_message.into_js_value().unchecked_ref()));
    scope.post_message(&"ready".into()).unwrap_throw();
}

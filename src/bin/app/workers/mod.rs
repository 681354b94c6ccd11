//! The page's side of its two Web Workers.

mod channel;
#[path = "../../common/errand.rs"]
pub mod errand;
mod solver;

pub use channel::{Channel, Halt};
pub use solver::{Asked, Solved, ask, ask_at_leisure};

use errand::Errand;
use serde::de::DeserializeOwned;
use web_sys::File;

use crate::browser::after;
use crate::state::app;

/// Has the toolbox run `errand`, whose documentation names the `Reply`. A halt is reported to the user.
pub fn send<Reply: DeserializeOwned + 'static>(errand: Errand, then: impl FnOnce(Reply) + 'static) {
    send_files(errand, vec![], then);
}

/// As [`send`], with files that the toolbox reads for itself, so that their size costs the page nothing.
pub fn send_files<Reply: DeserializeOwned + 'static>(
    errand: Errand,
    files: Vec<File>,
    then: impl FnOnce(Reply) + 'static,
) {
    dispatch(errand, files, move |reply| reply.map_or_else(|halt| app().warn(halt.to_string()), then));
}

/// As [`send_files`], for a caller that deals with a halt itself.
pub fn dispatch<Reply: DeserializeOwned + 'static>(
    errand: Errand,
    files: Vec<File>,
    then: impl FnOnce(Result<Reply, Halt>) + 'static,
) {
    // Receiving a large document, decoding it and drawing it are each slow enough to need a task of their own.
    let deliver = move |bytes: Result<Vec<u8>, Halt>| {
        after(0, move || {
            let reply = bytes.map(|bytes| decode(&bytes));
            after(0, move || then(reply));
        });
    };
    submit(errand, files, Box::new(deliver));
}

fn submit(errand: Errand, files: Vec<File>, reply: Box<dyn FnOnce(Result<Vec<u8>, Halt>)>) {
    app().toolbox.submit(None, Box::new(move |_| (encode(&errand), files)), reply);
}

/// Passes a result on to `then`, or shows why it was refused.
pub fn or_warn<Reply>(then: impl FnOnce(Reply)) -> impl FnOnce(Result<Reply, String>) {
    |reply| reply.map_or_else(|refusal| app().warn(refusal), then)
}

fn encode(request: &impl serde::Serialize) -> Vec<u8> {
    postcard::to_allocvec(request).expect("a request that serialises")
}

fn decode<Reply: DeserializeOwned>(bytes: &[u8]) -> Reply {
    postcard::from_bytes(bytes).expect("the reply that its request documents")
}

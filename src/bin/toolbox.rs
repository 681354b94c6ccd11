//! The Web Worker for everything that the first answer does not need: files, layouts and teaching material.

#[path = "common/serve.rs"]
mod serve;

use js_sys::{Array, Uint8Array};
use pathlens::formats::Source;
use pathlens::protocol::{Environment, Toolbox};
use wasm_bindgen::JsCast;
use web_sys::{DedicatedWorkerGlobalScope, File, FileReaderSync};

struct Browser {
    files: Array,
}

impl Environment for Browser {
    fn files(&self) -> Result<Vec<Source>, String> {
        let load = |file: File| match FileReaderSync::new().and_then(|reader| reader.read_as_array_buffer(&file)) {
            Ok(buffer) => Ok(Source::new(file.name(), Uint8Array::new(&buffer).to_vec())),
            Err(_) => Err(format!(
                "{} could not be read. It may be a folder, or have changed since you chose it.",
                file.name()
            )),
        };
        self.files.iter().map(JsCast::unchecked_into).map(load).collect()
    }

    fn milliseconds(&self) -> f64 {
        let scope: DedicatedWorkerGlobalScope = js_sys::global().unchecked_into();
        scope.performance().map_or_else(js_sys::Date::now, |clock| clock.now())
    }
}

fn main() {
    let mut toolbox = Toolbox::default();
    serve::serve(move |request, files, _progress| toolbox.serve(request, &Browser { files }));
}

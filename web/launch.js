// Starts the WebAssembly program that this worker is named after.

importScripts(`${self.name}.js`);
// A rejected promise would go unseen; a reported error reaches the page.
wasm_bindgen({ module_or_path: `${self.name}_bg.wasm` }).catch((error) => self.reportError(error));
